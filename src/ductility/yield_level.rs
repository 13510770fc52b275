//! How ductility depends on the yield level b: the inverse question, and the paper's fit.

use super::conditional::{Ductility, LEVELS};
use crate::error::{Error, Result, probability, quote};
use crate::numerics::{grid, roots};

/// The lowest yield level, over σ, at which the ductility stays at or below `target` with probability `confidence`.
///
/// Fails if that level lies outside [`LEVELS`].
pub fn yield_level_for(target: f64, confidence: f64, excursions: usize, epsilon: f64) -> Result<f64> {
    let confidence = probability("confidence", confidence)?;
    if !(target > 1.0 && target.is_finite()) {
        return Err(Error::invalid("target", quote(target), "a finite number above 1"));
    }
    let (low, high) = LEVELS.into_inner();
    let reach = |level: f64| Ductility::given_yield(level, excursions, epsilon)?.quantile(confidence);
    let (most, least) = (reach(low)?.unwrap_or(f64::INFINITY), reach(high)?.unwrap_or(f64::INFINITY));
    if !(least..=most).contains(&target) {
        let allowed = format!("from {least:.3} to {most:.1} for a yield level from {low} to {high} to answer it");
        return Err(Error::invalid("target", quote(target), allowed));
    }
    let miss =
        |level: f64| Ductility::given_yield(level, excursions, epsilon).map(|d| d.distribution(target) - confidence);
    roots::root(&|level| miss(level).unwrap_or(f64::NAN), low, high, 1e-12)
}

/// Basu and Gupta's E(µ) ≈ 1 + k/b, fitted by least squares on the relative error.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct InverseFit {
    /// The fitted constant.
    pub k: f64,
    /// The relative error of largest size, positive where the fit is too high.
    pub worst_error: f64,
    /// The yield level where that error falls.
    pub worst_level: f64,
}

impl InverseFit {
    /// Fits the mean at evenly spaced yield levels from `low` to `high`.
    pub fn new(low: f64, high: f64, excursions: usize, epsilon: f64) -> Result<Self> {
        let mean = |b: f64| Ok((b, Ductility::given_yield(b, excursions, epsilon)?.quick_mean()?));
        let means = grid::linear(low, high, 24).into_iter().map(mean).collect::<Result<Vec<_>>>()?;
        let k = means.iter().map(|(b, mean)| (mean - 1.0) / (b * mean * mean)).sum::<f64>()
            / means.iter().map(|(b, mean)| (b * mean).powi(-2)).sum::<f64>();
        let errors = means.iter().map(|&(b, mean)| (b, (1.0 + k / b) / mean - 1.0));
        let (worst_level, worst_error) = errors.fold((low, 0.0_f64), |a, b| if b.1.abs() > a.1.abs() { b } else { a });
        Ok(Self { k, worst_error, worst_level })
    }
}
