//! The mean and quantiles of a quantity that is never negative, from a tally that needs no scale in advance.

use super::tally::{self, SUMS, Tally};

/// The histogram is even in the logarithm and wraps around, so it needs no scale in advance.
const BINS_PER_OCTAVE: f64 = 32.0;
const BINS: usize = 320;

/// When the histogram is unwrapped, this many of its ten octaves go below the geometric mean.
const OCTAVES_BELOW: f64 = 6.5;

/// Values whose logarithms scatter by more than this, in octaves, do not fit in the histogram.
const WIDEST: f64 = 1.7;

/// After the histogram come the count of zeros, and the sums of log₂ x and of its square.
const EXTRAS: usize = SUMS + BINS;

/// How many numbers one tally takes.
pub const LENGTH: usize = EXTRAS + 3;

/// Adds a `value`, which is not negative, to a `tally`.
pub fn add(tally: &mut [f64], value: f64) {
    let octave = if value > 0.0 { value.log2() } else { 0.0 };
    tally::add(tally, value, (value > 0.0).then(|| wrapped((octave * BINS_PER_OCTAVE).floor())));
    let terms = [f64::from(value <= 0.0), octave, octave * octave];
    tally[EXTRAS..].iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
}

fn wrapped(bin: f64) -> usize {
    (bin as i32).rem_euclid(BINS as i32) as usize
}

/// What an ensemble shows about one quantity.
#[derive(Clone, Debug, PartialEq)]
pub struct EnsembleStatistics(Vec<f64>);

impl EnsembleStatistics {
    /// Reads the tally at the start of `tally`.
    #[doc(hidden)]
    pub fn of(tally: &[f64]) -> Self {
        Self(tally[..LENGTH].to_vec())
    }

    /// The number of samples.
    pub fn samples(&self) -> usize {
        Tally(&self.0).count() as usize
    }

    /// The ensemble mean.
    pub fn mean(&self) -> f64 {
        Tally(&self.0).mean()
    }

    /// The scatter from one sample to the next.
    pub fn standard_deviation(&self) -> f64 {
        Tally(&self.0).standard_deviation()
    }

    /// The uncertainty of the mean.
    pub fn standard_error(&self) -> f64 {
        Tally(&self.0).standard_error()
    }

    /// The value that this `fraction` of the samples lie below, read from bins 2.2% wide.
    ///
    /// It is `None` for a fraction outside 0 to 1, and where the samples scatter over several orders of magnitude, as
    /// do peaks of so high a rank that they come long after the shaking.
    pub fn quantile(&self, fraction: f64) -> Option<f64> {
        let (count, zeros) = (Tally(&self.0).count(), self.0[EXTRAS]);
        let mut remaining = Some(fraction).filter(|fraction| (0.0..=1.0).contains(fraction))? * count - zeros;
        if zeros > 0.0 && remaining <= 0.0 {
            return Some(0.0);
        }
        let centre = self.0[EXTRAS + 1] / (count - zeros);
        if self.0[EXTRAS + 2] / (count - zeros) - centre * centre > WIDEST * WIDEST {
            return None;
        }
        let first = ((centre - OCTAVES_BELOW) * BINS_PER_OCTAVE).floor();
        (0..BINS).map(|offset| first + offset as f64).find_map(|bin| {
            let held = self.0[SUMS + wrapped(bin)];
            remaining -= held;
            (held > 0.0 && remaining <= 0.0).then(|| ((bin + 1.0 + remaining / held) / BINS_PER_OCTAVE).exp2())
        })
    }

    /// Half the range from the 0.5th to the 99.5th percentile, over the mean: the ensemble's own δ (Eq. 315).
    pub fn delta(&self) -> Option<f64> {
        Some(0.5 * (self.quantile(0.995)? - self.quantile(0.005)?) / self.mean()).filter(|delta| delta.is_finite())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(values: impl Iterator<Item = f64>) -> EnsembleStatistics {
        let mut tally = vec![0.0; LENGTH];
        values.for_each(|value| add(&mut tally, value));
        EnsembleStatistics(tally)
    }

    #[test]
    fn quantiles_of_a_rayleigh_variable_hold_at_any_scale() {
        let rayleigh = |fraction: f64| (-2.0 * (-fraction).ln_1p()).sqrt();
        for scale in [1e-30, 1.0, 777.0] {
            let statistics = of((0..20_000).map(|k| scale * rayleigh((f64::from(k) + 0.5) / 20_000.0)));
            for fraction in [0.005, 0.05, 0.5, 0.95, 0.995] {
                let error = statistics.quantile(fraction).unwrap() / (scale * rayleigh(fraction)) - 1.0;
                assert!(error.abs() < 0.01, "{fraction} at {scale}: {error}");
            }
        }
    }

    #[test]
    fn zeros_count_and_a_wild_scatter_has_no_quantiles() {
        assert_eq!(of([0.0, 0.0, 0.0, 2.0].into_iter()).quantile(0.5), Some(0.0));
        assert_eq!(of((0..40).map(|k| 2.0_f64.powi(k))).quantile(0.5), None);
    }
}
