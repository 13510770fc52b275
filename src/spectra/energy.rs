//! How the response builds up and dies away: its energy spectral density and its covariances.

use num_complex::Complex64;

use super::closed::ClosedForm;
use super::complex_moments::ComplexMoments;
use super::maximum::{EnergyMaximum, MaximumFinder};
use super::moments::{Request, moments};
use super::peak_density::PeakDensity;
use crate::error::{Result, count_within, damping_ratio, within};
use crate::excitation::Excitation;
use crate::numerics::grid;

/// The paper's system, whose impulse response is e^(−hωτ)·sin ωτ, under a random excitation.
///
/// Its output J is ω′ times the displacement of the real oscillator of Eq. 2, and |A| is the envelope of J.
///
/// ```
/// use peakscope::excitation::{Envelope, Excitation, Psd};
/// use peakscope::spectra::Transient;
///
/// // With no damping, white noise supplies energy at a steady rate (Eq. 183).
/// let excitation = Excitation::new(Psd::white(0.5)?, Envelope::step(), 20.0)?;
/// let transient = Transient::new(&excitation, 31.4, 0.0)?;
/// assert_eq!(transient.energy(&[6.0, 25.0])?.energy, [3.0, 10.0]);
/// assert_eq!(transient.maximum().time, 20.0);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Transient<'a> {
    excitation: &'a Excitation,
    pole: Complex64,
    draft: bool,
}

/// The spectral densities of the response at a list of times.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct EnergyHistory {
    /// S_E = E|A|² (Eq. 58), in m²/s².
    pub energy: Vec<f64>,
    /// S_H = dS_E/dτ (Eq. 60), in m²/s³. It jumps when the shaking ends; at that time it has the earlier value.
    pub power: Vec<f64>,
}

/// The covariances of J and its rate J̇ at one time (Eqs. 96–110).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Covariance {
    /// The variance of J, in m²/s².
    pub response: f64,
    /// The covariance of J and J̇, in m²/s³.
    pub cross: f64,
    /// The variance of J̇, in m²/s⁴.
    pub rate: f64,
    /// The correlation ρ of J and J̇ (Eq. 68). It is 0 while there is no response.
    pub rho: f64,
    /// ξ = ρ/√(1 − ρ²) (Eq. 71), which measures how far the response is from stationary.
    pub xi: f64,
}

impl Covariance {
    /// The density of a peak at this time, in units of the standard deviation of J.
    pub fn peak_density(&self) -> PeakDensity {
        PeakDensity(self.xi)
    }
}

impl<'a> Transient<'a> {
    /// The most times in one call.
    pub const MOST_TIMES: usize = 10_000;

    /// The system with the paper's own `omega` (0.01 to 1,000 rad/s) and `h`.
    pub fn new(excitation: &'a Excitation, omega: f64, h: f64) -> Result<Self> {
        let (omega, h) = (within("omega", omega, 0.01..=1000.0)?, damping_ratio("h", h)?);
        Ok(Self { excitation, pole: Complex64::new(-h * omega, omega), draft: false })
    }

    /// The system of a real oscillator, with its `period` in s (Eq. 2).
    pub fn of_oscillator(excitation: &'a Excitation, period: f64, damping: f64) -> Result<Self> {
        Ok(Self { excitation, pole: super::pole("period", period, damping)?, draft: false })
    }

    /// The same system, solved only as finely as a plot needs.
    #[doc(hidden)]
    pub fn draft(self) -> Self {
        Self { draft: true, ..self }
    }

    /// S_E and S_H at `times` from 0 to 10⁶ s, during the shaking or after it.
    pub fn energy(&self, times: &[f64]) -> Result<EnergyHistory> {
        let (energy, power) = self.moments(times, false)?.iter().map(|at| (at.energy, at.power)).unzip();
        Ok(EnergyHistory { energy, power })
    }

    /// The global maximum of S_E.
    pub fn maximum(&self) -> EnergyMaximum {
        let scanned = MaximumFinder::new(self.excitation, false).find(self.pole);
        if self.draft || ClosedForm::of(self.excitation).is_some_and(|_| self.excitation.psd().is_white()) {
            return scanned;
        }
        // The scan is built for speed. The history near its result has the last digits.
        let mut times = grid::linear(0.9 * scanned.time, (1.1 * scanned.time).min(self.excitation.duration()), 41);
        times.push(scanned.time);
        let request = Request { pole: self.pole, with_square: false, draft: false };
        let mut best = EnergyMaximum::default();
        for closeness in [5e-3, 2.5e-4, 0.0] {
            for (&time, at) in times.iter().zip(moments(self.excitation, request, &times)).rev() {
                if at.energy > best.energy * (1.0 + 1e-6) {
                    best = EnergyMaximum { time, energy: at.energy };
                }
            }
            times = grid::linear(best.time * (1.0 - closeness), best.time * (1.0 + closeness), 41);
        }
        best
    }

    /// The covariances at `times` from 0 to 10⁶ s, during the shaking or after it.
    pub fn covariances(&self, times: &[f64]) -> Result<Vec<Covariance>> {
        let pole = self.pole;
        // J = Im Z and J̇ = Im λZ, and Im x·Im y = Re(x·ȳ − x·y)/2.
        let covariance = |&ComplexMoments { energy, square, .. }: &ComplexMoments| {
            let mean = |x: Complex64, y: Complex64| 0.5 * (x * y.conj() * energy - x * y * square).re;
            let one = Complex64::ONE;
            let (response, cross, rate) = (mean(one, one).max(0.0), mean(one, pole), mean(pole, pole).max(0.0));
            // The determinant is (ω·S_E/2)²·(1 − |E Z²|²/S_E²). Rounding decides it when J and J̇ move as one.
            let independent = || (1.0 - (square / energy).norm_sqr()).max(1e-15).sqrt();
            let xi = if energy > 1e-290 { cross / energy / (0.5 * pole.im * independent()) } else { 0.0 };
            Covariance { response, cross, rate, rho: xi / xi.hypot(1.0), xi }
        };
        Ok(self.moments(times, true)?.iter().map(covariance).collect())
    }

    fn moments(&self, times: &[f64], with_square: bool) -> Result<Vec<ComplexMoments>> {
        count_within("the number of times", times.len(), 0..=Self::MOST_TIMES).map_err(|error| error.at("times"))?;
        if let Some(index) = times.iter().position(|time| !(0.0..=1e6).contains(time)) {
            within(&format!("times[{index}]"), times[index], 0.0..=1e6)?;
        }
        Ok(moments(self.excitation, Request { pole: self.pole, with_square, draft: self.draft }, times))
    }
}
