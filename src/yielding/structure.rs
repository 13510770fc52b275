//! A structure that can yield: everything about it but its strength.

use std::f64::consts::TAU;
use std::ops::RangeInclusive;

use crate::error::{Result, damping_ratio, within};

/// The yield displacements that may be given, in m.
pub(super) const YIELD_DISPLACEMENTS: RangeInclusive<f64> = 1e-9..=1e6;

/// How the restoring force f follows the displacement u, both in units of their values at yield.
///
/// Every rule has the backbone ±[1 + α·(|u| − 1)], where α is the hardening.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Rule {
    /// Steel: f moves with slope 1 between the lines α·u ± (1 − α).
    #[default]
    Bilinear,
    /// Concrete: unloading has slope 1, and reloading aims from the last zero of force at the furthest point yet
    /// reached on that side.
    PeakOriented,
    /// A self-centring system, whose unloading branch lies β below yield. β is from 0 to 1.
    Flag(f64),
}

/// A rule of hysteresis, with its hardening and the loss of stiffness to gravity. The default is elastoplastic.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Hysteresis {
    pub(super) rule: Rule,
    pub(super) hardening: f64,
    pub(super) stability: f64,
}

impl Hysteresis {
    /// `hardening` α is the stiffness after yield over that before, from 0 to 1. `stability` θ is the P–Δ coefficient,
    /// from 0 to 0.9: gravity takes θ·u off the restoring force.
    pub fn new(rule: Rule, hardening: f64, stability: f64) -> Result<Self> {
        if let Rule::Flag(depth) = rule {
            within("flag", depth, 0.0..=1.0)?;
        }
        let hardening = within("hardening", hardening, 0.0..=1.0)?;
        Ok(Self { rule, hardening, stability: within("stability", stability, 0.0..=0.9)? })
    }

    /// The ductility (1 − α)/(θ − α) at which gravity has used up all the strength, if θ > α. To pass it is to collapse.
    pub fn collapse_ductility(&self) -> Option<f64> {
        (self.stability > self.hardening).then(|| (1.0 - self.hardening) / (self.stability - self.hardening))
    }
}

/// A mass on a yielding spring, which obeys ü + 2hω·u̇ + ω²·(f − θ·u) = −a(t).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Structure {
    pub(super) period: f64,
    pub(super) damping: f64,
    pub(super) hysteresis: Hysteresis,
}

impl Structure {
    /// `period` (0.001 to 1,000 s) and `damping` (0 ≤ h < 1) are those before yield, and without P–Δ.
    pub fn new(period: f64, damping: f64, hysteresis: Hysteresis) -> Result<Self> {
        let period = within("period", period, 1e-3..=1e3)?;
        Ok(Self { period, damping: damping_ratio("damping", damping)?, hysteresis })
    }

    /// In s.
    pub fn period(&self) -> f64 {
        self.period
    }

    /// The rule of hysteresis, with its hardening and P–Δ.
    pub fn hysteresis(&self) -> Hysteresis {
        self.hysteresis
    }

    /// ω², in 1/s²: the yield force per unit mass is this times the yield displacement.
    pub fn stiffness(&self) -> f64 {
        self.omega().powi(2)
    }

    pub(super) fn omega(&self) -> f64 {
        TAU / self.period
    }
}
