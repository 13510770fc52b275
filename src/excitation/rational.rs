//! One factor of Kobori and Minai's rational spectrum.

use std::ops::RangeInclusive;

use crate::error::{Result, count_within, within};

/// Where a filter or a factor may have its corner, in rad/s.
pub(super) const CORNERS: RangeInclusive<f64> = 0.01..=1e4;

/// [1 + (ω/ωᵢ)^(2β)] / [1 + (ω/ωᵢ)^(2α)], one factor of Eq. 194. Above ωᵢ it goes as ω^(2(β − α)).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Factor {
    pub(crate) omega: f64,
    pub(crate) beta: i32,
    pub(crate) alpha: i32,
}

impl Factor {
    /// The largest β or α.
    pub const HIGHEST_ORDER: usize = 6;

    /// The factor with its corner at `omega` rad/s.
    pub fn new(omega: f64, beta: usize, alpha: usize) -> Result<Self> {
        Ok(Self {
            omega: within("omega", omega, CORNERS)?,
            beta: count_within("beta", beta, 0..=Self::HIGHEST_ORDER)? as i32,
            alpha: count_within("alpha", alpha, 0..=Self::HIGHEST_ORDER)? as i32,
        })
    }
}

/// The product of `factors` at `omega`.
pub(super) fn product(factors: &[Factor], omega: f64) -> f64 {
    // Above its corner a factor is a power of ω times a number near 1. The powers, which can overflow one by one
    // although their product is modest, are gathered as a logarithm.
    let (mut modest, mut exponent) = (1.0, 0.0);
    for factor in factors {
        let mut square = (omega.min(1e100) / factor.omega).powi(2);
        if square > 1e4 {
            exponent += f64::from(factor.beta - factor.alpha) * square.ln();
            square = square.recip();
        }
        modest *= (1.0 + square.powi(factor.beta)) / (1.0 + square.powi(factor.alpha));
    }
    if exponent == 0.0 { modest } else { (modest.ln() + exponent).exp() }
}
