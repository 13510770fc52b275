//! Predictions of a response's ranked peaks that allow for clumping and build-up, and the classical peak factors.
//!
//! - [`predicted_spectrum`] gives the mean and spread of the n-th largest half-cycle peak under any excitation.
//! - [`ClumpedPeaks`] gives the whole distribution of every rank for a stationary response.
//! - [`classical_spectrum`] gives the largest peak by a published [`PeakFactor`], for comparison.
//!
//! `docs/theory/prediction.md` has the method and its measured errors.

mod anchors;
mod average;
mod blend;
mod chain;
mod classical;
mod clumped;
mod counts;
mod decomposition;
mod displacement;
mod estimate;
mod motions;
mod noise;
mod passage;
mod plan;
mod ranking;
mod response;
mod shaking;
mod spectrum;

pub use classical::{ClassicalSpectrum, PeakFactor, classical_spectrum};
pub use clumped::ClumpedPeaks;
#[doc(hidden)]
pub use spectrum::predicted_peaks;
pub use spectrum::{MOST_RANKS, PredictedSpectrum, predicted_spectrum};

pub(crate) use {motions::transform, noise::Noise, shaking::Shaking};

use crate::error::{Result, count_within, within};
use crate::spectra::{MOST_PERIODS, PERIODS};

fn check_periods(periods: &[f64]) -> Result<()> {
    count_within("the number of periods", periods.len(), 1..=MOST_PERIODS).map_err(|error| error.at("periods"))?;
    periods.iter().enumerate().try_for_each(|(k, &period)| within(&format!("periods[{k}]"), period, PERIODS).map(drop))
}

/// The opening of a warning about `periods`, if there are any.
fn describe_periods(periods: &[f64]) -> Option<String> {
    let shortest = periods.iter().copied().reduce(f64::min)?;
    let longest = periods.iter().copied().reduce(f64::max)?;
    let [from, to] = [shortest, longest].map(|period| (period * 1e3).round() / 1e3);
    Some(if from == to {
        format!("At a period of {from} s")
    } else {
        format!("At {} periods from {from} to {to} s", periods.len())
    })
}
