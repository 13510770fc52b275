//! Scaling, trimming and filtering. Each returns a new record.

use std::f64::consts::{PI, SQRT_2};
use std::ops::RangeInclusive;

use super::Record;
use crate::error::rounded;
use crate::error::{Error, Result, quote, within};

impl Record {
    /// The record times `factor`, from −10⁶ to 10⁶.
    pub fn scaled(&self, factor: f64) -> Result<Self> {
        within("scale", factor, -1e6..=1e6)?;
        self.with_samples(self.acceleration().iter().map(|a| a * factor).collect())
    }

    /// The samples whose times lie in `window`, in s, with time starting again from 0. At least two must.
    pub fn trimmed(&self, window: RangeInclusive<f64>) -> Result<Self> {
        let (from, to) = (*window.start(), *window.end());
        // A time that is a whole number of steps must not be lost to rounding.
        let first = (from / self.dt() - 1e-6).ceil() as usize;
        let last = ((to / self.dt() + 1e-6) as usize).min(self.acceleration().len() - 1);
        if !(from >= 0.0 && first < last) {
            let given = format!("{} s to {} s", quote(from), quote(to));
            let allowed = format!("at least two samples of the record's 0 s to {} s", rounded(self.duration(), 9));
            return Err(Error::invalid("window", given, allowed));
        }
        self.with_samples(self.acceleration()[first..=last].to_vec())
    }

    /// The record less the mean of its samples.
    pub fn without_mean(&self) -> Result<Self> {
        let mean = self.acceleration().iter().sum::<f64>() / self.acceleration().len() as f64;
        self.with_samples(self.acceleration().iter().map(|a| a - mean).collect())
    }

    /// The record with frequencies below `corner`, in Hz, filtered out. The gain is f⁴/(f⁴ + corner⁴).
    ///
    /// A two-pole Butterworth filter runs backwards and then forwards, which shifts no phase. Because the last pass
    /// starts from rest, velocity and displacement do not drift, and the record needs no padding.
    pub fn high_passed(&self, corner: f64) -> Result<Self> {
        let nyquist = 0.5 / self.dt();
        if !(corner > 0.0 && corner < nyquist) {
            let allowed = format!("above 0 and below {} Hz, half the sampling rate", rounded(nyquist, 6));
            return Err(Error::invalid("corner", quote(corner), allowed));
        }
        // Two trapezoidal integrators in a loop: the bilinear transform, in a form that keeps its digits at low corners.
        let step = (PI * corner * self.dt()).tan();
        let gain = 1.0 / (1.0 + step * (SQRT_2 + step));
        let mut samples = self.acceleration().to_vec();
        for _ in 0..2 {
            samples.reverse();
            let (mut first, mut second) = (0.0, 0.0);
            for sample in &mut samples {
                *sample = gain * (*sample - (SQRT_2 + step) * first - second);
                second += 2.0 * step * (first + step * *sample);
                first += 2.0 * step * *sample;
            }
        }
        self.with_samples(samples)
    }

    fn with_samples(&self, acceleration: Vec<f64>) -> Result<Self> {
        Self::new(self.name(), self.dt(), acceleration)
    }
}
