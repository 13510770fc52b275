//! Response spectra of random ground motions, by theory and by simulation.
//!
//! The theory is that of Kobori and Minai, "Response Spectra of Quasi-Stationary Random Excitations" (1968), and
//! equation numbers are theirs. [`Transient`] follows one oscillator through time and [`Published`] gives the spectrum.
//! [`Simulation`] measures the spectrum that they estimate, and [`Calibration`] the constants that they rely on.

mod calibration;
mod cells;
mod closed;
mod complex_moments;
mod energy;
mod ensemble;
mod envelope;
mod factors;
mod fit;
mod maximum;
mod moments;
mod peak_density;
mod published;
mod quadrature;
mod simulation;
mod solver;

#[doc(hidden)]
pub mod stationary;

pub use calibration::{Calibration, CalibrationPoint};
pub use energy::{Covariance, EnergyHistory, Transient};
pub use ensemble::SAMPLES;
pub use envelope::ResponseEnvelope;
#[doc(hidden)]
pub use envelope::envelope_bounds;
pub use factors::{LambdaCurve, published_delta};
pub use maximum::EnergyMaximum;
pub use peak_density::PeakDensity;
#[doc(hidden)]
pub use published::resonance_warning;
pub use published::{Ordinate, Published};
pub use simulation::Simulation;
pub use stationary::{Moments, ResponseStatistics};

pub use crate::numerics::statistics::EnsembleStatistics;
/// The released name of [`EnsembleStatistics`].
pub type Statistics = EnsembleStatistics;

#[doc(hidden)]
pub use factors::multiplier;

use std::f64::consts::TAU;
use std::ops::RangeInclusive;

use num_complex::Complex64;

use crate::error::{Result, count_within, damping_ratio, within};

/// The periods allowed, in s.
pub const PERIODS: RangeInclusive<f64> = 0.01..=20.0;

/// The most periods in one spectrum.
pub const MOST_PERIODS: usize = 2000;

/// The pole −hω + jω′ of a real oscillator, which is also −h′ω′ + jω′ in the paper's parameters (Eq. 2).
fn pole(name: &str, period: f64, damping: f64) -> Result<Complex64> {
    let (omega, h) = (TAU / within(name, period, PERIODS)?, damping_ratio("damping", damping)?);
    Ok(Complex64::new(-h * omega, omega * ((1.0 - h) * (1.0 + h)).sqrt()))
}

/// Checks the arguments of a spectrum, and returns the pole of each oscillator.
fn poles(periods: &[f64], damping: f64) -> Result<Vec<Complex64>> {
    count_within("the number of periods", periods.len(), 1..=MOST_PERIODS).map_err(|error| error.at("periods"))?;
    periods.iter().enumerate().map(|(index, &period)| pole(&format!("periods[{index}]"), period, damping)).collect()
}
