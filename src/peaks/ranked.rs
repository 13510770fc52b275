//! The n-th largest of N peaks, in three models.

use super::asymptotic;
use super::distribution::RankDistribution;
use super::single::Peak;
use crate::error::{Error, Result, count_within, quote, within};

/// The most peaks for which the results are checked, and so allowed.
pub const MAX_PEAKS: f64 = 1e6;

/// The highest rank for which the results are checked, and so allowed.
pub const MAX_RANK: usize = 200;

/// A theory of the n-th largest of N independent peaks. The first two agree for n = 1 only.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Model {
    /// The true order statistic.
    Order,
    /// Amini and Trifunac's Eqs. 24 and 36, which describe the smallest of n independent maxima.
    AminiTrifunac,
    /// Their large-N Eqs. 10 and 13: a mean and a mode but no distribution. It needs s·N > 1.
    Asymptotic,
}

impl Model {
    /// Every model, with its name in JavaScript and in links.
    #[doc(hidden)]
    pub const NAMED: [(&str, Self); 3] =
        [("order", Self::Order), ("amini-trifunac", Self::AminiTrifunac), ("asymptotic", Self::Asymptotic)];
}

/// The n-th largest of N peaks. Heights are in units of ā = √2·σ, and good to 1e-7.
#[derive(Clone, Copy, Debug)]
pub struct RankedPeak {
    model: Model,
    peak: Peak,
    peaks: f64,
    rank: usize,
}

impl RankedPeak {
    /// `epsilon` is the spectral width, from 0 to 1. `peaks` (N) may be fractional. `rank` (n) is 1 for the largest.
    pub fn new(model: Model, epsilon: f64, peaks: f64, rank: usize) -> Result<Self> {
        let peak = Peak::new(epsilon)?;
        let peaks = within("peaks", peaks, 1.0..=MAX_PEAKS)?;
        let rank = count_within("rank", rank, 1..=MAX_RANK)?;
        if rank as f64 > peaks {
            return Err(Error::invalid("rank", rank, format!("at most the number of peaks, {}", quote(peaks))));
        }
        let ranked = Self { model, peak, peaks, rank };
        if model == Model::Asymptotic {
            check_crossings(ranked.crossings())?;
        }
        Ok(ranked)
    }

    /// E(aⁿ)/ā, the expected height.
    pub fn mean(&self) -> f64 {
        match self.distribution() {
            Some(distribution) => distribution.mean(),
            None => asymptotic::mean(self.crossings(), self.rank),
        }
    }

    /// The [mean](Self::mean), or an error if its integral does not converge.
    pub fn checked_mean(&self) -> Result<f64> {
        self.distribution().map_or_else(|| Ok(self.mean()), |law| law.checked_mean())
    }

    /// µ(aⁿ)/ā, the most probable height.
    pub fn mode(&self) -> f64 {
        match self.distribution() {
            Some(distribution) => distribution.mode(),
            None => asymptotic::mode(self.peak.regularity(), self.peaks, self.rank),
        }
    }

    /// The whole distribution, which [`Model::Asymptotic`] lacks.
    pub fn distribution(&self) -> Option<RankDistribution> {
        match self.model {
            Model::Order => Some(RankDistribution::order(self.peak, self.peaks, self.rank)),
            Model::AminiTrifunac => Some(RankDistribution::smallest_maximum(self.peak, self.peaks, self.rank)),
            Model::Asymptotic => None,
        }
    }

    /// Why the result should be doubted, if it should.
    pub fn warning(&self) -> Option<&'static str> {
        (self.model == Model::Asymptotic && self.crossings() < 3.0)
            .then_some("Below s·N ≈ 3 the asymptotic mean is unreliable, and can even rise with rank.")
    }

    /// The mean and the mode to about five digits, at a tenth of the cost, for the many points of a curve.
    #[doc(hidden)]
    pub fn quick_mean_and_mode(&self) -> Result<(f64, f64)> {
        self.distribution().map_or_else(|| Ok((self.mean(), self.mode())), |law| law.quick_mean_and_mode())
    }

    fn crossings(&self) -> f64 {
        self.peak.regularity() * self.peaks
    }
}

/// Eq. 10 with s·N rounded down to a whole number, which is how Amini and Trifunac's Table 2 was computed.
pub fn rounded_asymptotic_mean(epsilon: f64, peaks: f64, rank: usize) -> Result<f64> {
    let crossings = RankedPeak::new(Model::Asymptotic, epsilon, peaks, rank)?.crossings();
    // The nudge keeps a product such as 0.6 × 10 from landing just under its whole number.
    Ok(asymptotic::mean(check_crossings((crossings + 1e-9).floor())?, rank))
}

fn check_crossings(crossings: f64) -> Result<f64> {
    if crossings > 1.0 {
        return Ok(crossings);
    }
    let message = format!("peaks × √(1 − epsilon²) is {crossings:.3}, but must be above 1 for the asymptotic model");
    Err(Error::new(message).at("peaks"))
}
