//! The distribution of ductility, given the yield level or given the maximum.

use std::ops::RangeInclusive;

use crate::error::{Error, Result, count_within, probability, quote, within};
use crate::numerics::beta::{OrderStatistic, Split};
use crate::numerics::hump::{self, Hump};
use crate::numerics::quadrature::Integral;
use crate::numerics::roots;
use crate::peaks::{HIGHEST, MAX_PEAKS, Peak, Point};

/// The yield levels and maxima, over σ, for which the results are checked, and so allowed.
pub const LEVELS: RangeInclusive<f64> = 0.05..=10.0;

/// The most excursions for which the results are checked, and so allowed.
pub const MAX_EXCURSIONS: usize = 100;

/// The ductility at which the mean given the maximum is cut off, unless [`Ductility::with_cap`] says otherwise.
pub const DEFAULT_CAP: f64 = 100.0;

/// The distribution of the ductility µ ≥ 1, good to 1e-6.
///
/// One of the largest peak and the yield level is given. The other, called the free peak here, is an order statistic
/// of the peaks that lie on its side of the given level.
#[derive(Clone, Copy, Debug)]
pub struct Ductility {
    peak: Peak,
    level: f64,
    /// The chances that one peak is above and below `level`.
    at_level: Split,
    free_peak: OrderStatistic,
    given: Given,
}

#[derive(Clone, Copy, Debug)]
enum Given {
    Yield,
    Maximum { cap: f64 },
}

impl Ductility {
    /// Eq. 9: the yield level is `level`·σ, and `excursions` peaks pass it. The number of peaks does not enter.
    pub fn given_yield(level: f64, excursions: usize, epsilon: f64) -> Result<Self> {
        let excursions = count_within("excursions", excursions, 1..=MAX_EXCURSIONS)?;
        Self::new(Given::Yield, level, epsilon, OrderStatistic::new(1, excursions as f64))
    }

    /// Eq. 14: the largest of `peaks` is `level`·σ, and `excursions` of them pass the yield level.
    pub fn given_maximum(level: f64, excursions: usize, epsilon: f64, peaks: f64) -> Result<Self> {
        let excursions = count_within("excursions", excursions, 1..=MAX_EXCURSIONS)?;
        let peaks = within("peaks", peaks, 1.0..=MAX_PEAKS)?;
        if excursions as f64 >= peaks {
            let allowed = format!("below the number of peaks, {}", quote(peaks));
            return Err(Error::invalid("excursions", excursions, allowed));
        }
        Self::new(Given::Maximum { cap: DEFAULT_CAP }, level, epsilon, OrderStatistic::new(excursions, peaks - 1.0))
    }

    fn new(given: Given, level: f64, epsilon: f64, free_peak: OrderStatistic) -> Result<Self> {
        let (peak, level) = (Peak::new(epsilon)?, within("level", level, LEVELS)?);
        Ok(Self { peak, level, at_level: peak.at(level).split, free_peak, given })
    }

    /// Sets the cap, above 1 and at most 10⁶. Given the yield level, nothing is capped and this changes nothing.
    ///
    /// Given the maximum, the yield level can be zero or negative if ε > 0, and the uncapped mean (Eq. 15) diverges.
    pub fn with_cap(mut self, cap: f64) -> Result<Self> {
        if !(cap > 1.0 && cap <= 1e6) {
            return Err(Error::invalid("cap", quote(cap), "above 1 and at most 1000000"));
        }
        if let Given::Maximum { .. } = self.given {
            self.given = Given::Maximum { cap };
            if self.distribution(cap) < 1e-280 {
                return Err(Error::invalid("cap", quote(cap), "high enough to leave some probability below it"));
            }
        }
        Ok(self)
    }

    /// The density f(µ), which is zero below 1. The cap does not change it.
    pub fn density(&self, mu: f64) -> f64 {
        let height = self.height(mu);
        if mu < 1.0 || height == 0.0 {
            return 0.0;
        }
        // Either way, |d height/dµ| = height/µ.
        let density = self.ln_density(height).exp();
        if density > 0.0 { density * height / mu } else { 0.0 }
    }

    /// The probability of a ductility from 1 to `mu`.
    pub fn distribution(&self, mu: f64) -> f64 {
        self.split(mu).below
    }

    /// The probability of a ductility above `mu`, counting a yield level at or below zero as such.
    pub fn exceedance(&self, mu: f64) -> f64 {
        self.split(mu).above
    }

    /// The probability that [`Self::mean`] leaves out.
    pub fn beyond_cap(&self) -> f64 {
        match self.given {
            Given::Yield => 0.0,
            Given::Maximum { cap } => self.exceedance(cap),
        }
    }

    /// What the cap leaves out, in words, once that passes 0.1%.
    pub fn warning(&self) -> Option<String> {
        let (left_out, cap) = (100.0 * self.beyond_cap(), self.largest());
        (left_out > 0.1).then(|| {
            format!(
                "In {left_out:.1}% of cases the yield level is so low, or even negative, that the ductility passes \
                 {cap} or means nothing. The mean leaves those cases out."
            )
        })
    }

    /// The inverse of [`Self::distribution`] for 0 < `p` < 1, or `None` if that is beyond the cap.
    pub fn quantile(&self, p: f64) -> Result<Option<f64>> {
        let p = probability("probability", p)?;
        let miss = |ln_mu: f64| {
            let split = self.split(ln_mu.exp());
            if p < 0.5 { split.below - p } else { (1.0 - p) - split.above }
        };
        let end = self.largest().ln();
        (miss(end) >= 0.0).then(|| roots::root(&miss, 0.0, end, 1e-14).map(f64::exp)).transpose()
    }

    /// The expected ductility: Eq. 10, or Eq. 15 on the condition that 1 ≤ µ ≤ cap.
    pub fn mean(&self) -> f64 {
        self.mean_to(1e-10).unchecked()
    }

    /// The [mean](Self::mean), or an error if its integral does not converge.
    pub fn checked_mean(&self) -> Result<f64> {
        self.mean_to(1e-10).checked()
    }

    /// The most probable ductility up to the cap.
    pub fn mode(&self) -> f64 {
        let (low, high) = self.heights();
        // In terms of the height, f(µ) is the height's density times a constant (yield) or times height² (maximum).
        let stretch = if matches!(self.given, Given::Yield) { 0.0 } else { 2.0 };
        self.ductility(hump::mode(&|height| self.slope(height) + stretch / height, low, high))
    }

    /// The mean to about five digits at a fraction of the cost, for the many points of a curve.
    #[doc(hidden)]
    pub fn quick_mean(&self) -> Result<f64> {
        self.mean_to(1e-3).checked()
    }

    fn mean_to(&self, tolerance: f64) -> Integral {
        let (low, high) = self.heights();
        let (ln_kept, mode) = (self.distribution(self.largest()).ln(), self.mode());
        // Integrating over ln(height) tames the 1/height in µ = a/height.
        let ln_density = |ln_height: f64| self.ln_density(ln_height.exp().clamp(low, high)) + ln_height - ln_kept;
        let hump = Hump { ln_density: &ln_density, low: low.ln(), high: high.ln(), mode: self.height(mode).ln() };
        // A high cap gives weight to a thin tail, which the integral must then follow further.
        let tolerance = tolerance * (DEFAULT_CAP / self.largest()).min(1.0);
        let corner: Vec<f64> = self.peak.corner().into_iter().filter(|&height| height > 0.0).map(f64::ln).collect();
        hump.expect(&|ln_height| self.ductility(ln_height.exp()) - mode, &corner, tolerance).map(|excess| mode + excess)
    }

    /// The largest ductility that counts.
    fn largest(&self) -> f64 {
        match self.given {
            // Q(η) is at most e^(−η²/2), so this leaves out less than 1e-20.
            Given::Yield => self.level.hypot(11.0) / self.level,
            Given::Maximum { cap } => cap,
        }
    }

    /// The range of the free peak's height that counts.
    fn heights(&self) -> (f64, f64) {
        let far = self.height(self.largest());
        (far.min(self.level), far.max(self.level))
    }

    fn height(&self, mu: f64) -> f64 {
        match self.given {
            Given::Yield => (self.level * mu).min(2.0 * HIGHEST),
            Given::Maximum { .. } => self.level / mu,
        }
    }

    fn ductility(&self, height: f64) -> f64 {
        match self.given {
            Given::Yield => height / self.level,
            Given::Maximum { .. } => self.level / height,
        }
    }

    /// One peak's distribution at `height`, on the condition that it lies on the free peak's side of the level.
    fn conditioned(&self, height: f64) -> Point {
        let (Point { split, density, slope }, level) = (self.peak.at(height), self.at_level);
        let between = if level.above < 0.5 { split.above - level.above } else { split.below - level.below }.abs();
        let (side, above, below) = match self.given {
            Given::Yield => (level.above, split.above, between),
            Given::Maximum { .. } => (level.below, between, split.below),
        };
        Point {
            split: Split { above: above / side, below: below / side },
            density: density / side,
            slope: slope / side,
        }
    }

    fn split(&self, mu: f64) -> Split {
        if mu <= 1.0 {
            return Split { above: 1.0, below: 0.0 };
        }
        let height = self.free_peak.split(self.conditioned(self.height(mu)).split);
        match self.given {
            Given::Yield => height,
            Given::Maximum { .. } => Split { above: height.below, below: height.above },
        }
    }

    /// The logarithm of the free peak's density.
    fn ln_density(&self, height: f64) -> f64 {
        let point = self.conditioned(height);
        if point.split.below == 0.0 && height < self.level {
            return f64::NEG_INFINITY;
        }
        point.density.ln() + self.free_peak.ln_weight(point.split)
    }

    /// The derivative of `ln_density`.
    fn slope(&self, height: f64) -> f64 {
        let point = self.conditioned(height);
        point.slope / point.density + point.density * self.free_peak.weight_slope(point.split)
    }
}
