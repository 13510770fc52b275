//! What else can be said of the linear response that a design rests on.

use std::f64::consts::TAU;

use super::demand::DuctilityEstimate;
use super::oscillator::LinearResponse;
use crate::ductility::{LEVELS, MAX_EXCURSIONS};
use crate::error::Result;
use crate::excitation::Excitation;
use crate::numerics::normal;
use crate::peaks::Peak;
use crate::prediction::predicted_peaks;

/// A ranked peak of the linear response, from [`crate::prediction`], which allows for clumps and for the envelope.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PredictedPeak {
    /// In m.
    pub mean: f64,
    /// In m.
    pub standard_deviation: f64,
    /// Why the prediction is outside its validated range, if it is.
    pub warnings: Vec<String>,
}

impl PredictedPeak {
    #[doc(hidden)]
    pub fn new(excitation: &Excitation, period: f64, damping: f64, rank: usize) -> Result<Self> {
        Self::drafted(excitation, period, damping, rank, false)
    }

    /// The same, or a draft of it.
    #[doc(hidden)]
    pub fn drafted(excitation: &Excitation, period: f64, damping: f64, rank: usize, is_draft: bool) -> Result<Self> {
        let (spectrum, scale) = (predicted_peaks(excitation, &[period], damping, &[rank], is_draft)?, period / TAU);
        let (mean, standard_deviation) = (spectrum.mean[0] * scale, spectrum.standard_deviation[0] * scale);
        Ok(Self { mean, standard_deviation, warnings: spectrum.warnings })
    }

    /// The probability that the peak is above `level` m, taking it as lognormal.
    pub fn exceedance(&self, level: f64) -> f64 {
        if level <= 0.0 || self.mean <= 0.0 || self.standard_deviation <= 0.0 {
            return f64::from(self.mean > level);
        }
        let variance = (self.standard_deviation / self.mean).powi(2).ln_1p();
        normal::distribution(((self.mean / level).ln() - 0.5 * variance) / variance.sqrt())
    }
}

impl LinearResponse {
    /// The `rank`-th largest half-cycle peak of this oscillator under `excitation`.
    pub fn predicted_peak(&self, excitation: &Excitation, rank: usize) -> Result<PredictedPeak> {
        PredictedPeak::new(excitation, self.period, self.damping, rank)
    }

    /// Basu and Gupta's mean ductility (Eq. 10) for the number of excursions that they expect, N·Q(b), read between
    /// whole numbers. With none it is the `reduction`, or 1 if that is less. It is `None` beyond the theory's range.
    pub fn expected_ductility(&self, yield_displacement: f64, reduction: f64) -> Option<f64> {
        let level = Some(yield_displacement / self.statistics.rms).filter(|level| level >= LEVELS.start())?;
        let expected = self.statistics.peaks * Peak::new(self.statistics.epsilon).ok()?.at(level).split.above;
        let count = expected.min(MAX_EXCURSIONS as f64);
        let given = |count: f64| match count as usize {
            0 => Some(reduction.min(1.0)),
            count => DuctilityEstimate::given_yield(&self.statistics, level, count).ok().map(|estimate| estimate.mean),
        };
        Some((1.0 - count.fract()) * given(count.floor())? + count.fract() * given(count.ceil())?)
    }
}
