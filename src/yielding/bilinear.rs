//! The commonest yielding oscillator, under a short name.

use super::oscillator::YieldingOscillator;
use super::response::{HysteresisPoint, YieldingResponse};
use super::structure::{Hysteresis, Rule, Structure};
use crate::error::Result;

/// A [`YieldingOscillator`] with the [bilinear rule](Rule::Bilinear) and no P–Δ.
///
/// ```
/// // Half its yield force, applied at once and held, takes an undamped oscillator just to yield.
/// let oscillator = peakscope::yielding::Bilinear::new(1.0, 0.0, 0.01, 0.0)?;
/// let half_yield = 0.5 * 0.01 * std::f64::consts::TAU.powi(2);
/// let response = oscillator.respond(&[half_yield; 100], 0.01)?;
/// assert!((response.ductility - 1.0).abs() < 1e-3);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bilinear(pub(super) YieldingOscillator);

impl Bilinear {
    /// `period` in s and `damping` are those before yield. `yield_displacement` is in m, and `hardening` is the
    /// stiffness after yield over that before: 0 is elastoplastic.
    pub fn new(period: f64, damping: f64, yield_displacement: f64, hardening: f64) -> Result<Self> {
        let structure = Structure::new(period, damping, Hysteresis::new(Rule::Bilinear, hardening, 0.0)?)?;
        YieldingOscillator::new(structure, yield_displacement).map(Self)
    }

    /// As [`YieldingOscillator::respond`].
    pub fn respond(&self, acceleration: &[f64], dt: f64) -> Result<YieldingResponse> {
        self.0.respond(acceleration, dt)
    }

    /// The response and the path of [`YieldingOscillator::history`].
    pub fn trace(&self, acceleration: &[f64], dt: f64) -> Result<(YieldingResponse, Vec<HysteresisPoint>)> {
        self.0.history(acceleration, dt).map(|history| (history.response, history.path))
    }
}
