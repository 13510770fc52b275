//! The oscillator that stands for a frame that is pushed over.

use std::f64::consts::TAU;

use super::hinged::HingedFrame;
use super::matrix::dot;
use super::pushover::Pushover;
use crate::error::{Result, positive};

/// A bilinear oscillator with a frame's capacity curve.
///
/// The frame is taken to keep the shape φ of the push's elastic start, with 1 at the roof. The two lines start at the
/// curve's own slope, end on the curve, and enclose the same area. A falling second line is put down to P–Δ.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct EquivalentOscillator {
    /// Γ = Σmφ/Σmφ²: the roof's displacement over the oscillator's.
    pub participation: f64,
    /// In s, before yield and before `stability` softens it.
    pub period: f64,
    /// The ratio that gives it the first mode's damping.
    pub damping: f64,
    /// The oscillator's own, in m.
    pub yield_displacement: f64,
    /// The stiffness after yield over that before.
    pub hardening: f64,
    /// The P–Δ coefficient θ.
    pub stability: f64,
    /// Where the two lines meet, and where they end: the roof's displacement in m, and the base shear in N.
    pub corners: [(f64, f64); 2],
}

impl HingedFrame {
    /// Fits an oscillator to a `push` of this frame, up to a displacement of the `roof` in m. There is none if the
    /// frame is still elastic there.
    pub fn equivalent_oscillator(&self, push: &Pushover, roof: f64) -> Result<Option<EquivalentOscillator>> {
        let end = (positive("roof", roof)?, push.base_shear(roof)?);
        let stiffness = push.curve[1].1 / push.curve[1].0;
        let shortfall = stiffness * end.0 - end.1;
        if shortfall <= 1e-6 * stiffness * end.0 {
            return Ok(None);
        }
        let corners: Vec<_> = push.curve.iter().copied().take_while(|corner| corner.0 < roof).chain([end]).collect();
        let area: f64 = corners.windows(2).map(|pair| 0.5 * (pair[1].0 - pair[0].0) * (pair[0].1 + pair[1].1)).sum();
        let yields_at = (2.0 * area - end.0 * end.1) / shortfall;
        let slope = (end.1 / stiffness - yields_at) / (end.0 - yields_at);
        // The oscillator's slopes are 1 − θ and α − θ.
        let stability = slope.min(0.0) / (slope.min(0.0) - 1.0) + 0.0;

        let shape: Vec<f64> = push.poses[1].floors.iter().map(|floor| floor / push.curve[1].0).collect();
        let inertia: Vec<f64> = self.frame.storeys().iter().zip(&shape).map(|(of, x)| of.mass * x).collect();
        let modal_mass = dot(&inertia, &shape);
        let omega = (stiffness * dot(&push.shares, &shape) / modal_mass / (1.0 - stability)).sqrt();
        let (participation, first) = (inertia.iter().sum::<f64>() / modal_mass, self.frame.modes[0]);
        Ok(Some(EquivalentOscillator {
            participation,
            period: TAU / omega,
            damping: first.damping * first.omega / omega,
            yield_displacement: yields_at / participation,
            hardening: slope.max(0.0),
            stability,
            corners: [(yields_at, stiffness * yields_at), end],
        }))
    }
}
