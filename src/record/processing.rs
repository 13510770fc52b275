//! Scaling, trimming and filtering. Each returns a new record.

use std::f64::consts::{PI, SQRT_2};
use std::ops::RangeInclusive;

use super::{MAX_SAMPLES, Record};
use crate::error::rounded;
use crate::error::{Error, Result, quote, within};

/// The rest added at each end before filtering, in periods of the corner. The filter's ringing falls to 2·10⁻⁶ in that
/// time.
const PAD_PERIODS: f64 = 3.0;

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
        Self::padded(self.name(), self.dt(), self.acceleration()[first..=last].to_vec(), 0.0)
    }

    /// The record less the mean of its samples.
    pub fn without_mean(&self) -> Result<Self> {
        let mean = self.acceleration().iter().sum::<f64>() / self.acceleration().len() as f64;
        self.with_samples(self.acceleration().iter().map(|a| a - mean).collect())
    }

    /// The record with frequencies below `corner`, in Hz, filtered out. The gain is f⁴/(f⁴ + corner⁴).
    ///
    /// A two-pole Butterworth filter runs backwards and then forwards, which shifts no phase. Such a filter spreads
    /// motion both ways in time, so the result is longer by 3/`corner` seconds of [padding](Self::padding) at each end.
    /// Cutting that off would make the velocity and displacement wrong.
    pub fn high_passed(&self, corner: f64) -> Result<Self> {
        let nyquist = 0.5 / self.dt();
        if !(corner > 0.0 && corner < nyquist) {
            let allowed = format!("above 0 and below {} Hz, half the sampling rate", rounded(nyquist, 6));
            return Err(Error::invalid("corner", quote(corner), allowed));
        }
        let pad = (PAD_PERIODS / corner / self.dt()).ceil();
        if pad > MAX_SAMPLES as f64 {
            let least = rounded(1.01 * PAD_PERIODS / self.dt() / MAX_SAMPLES as f64, 3);
            return Err(Error::invalid("corner", quote(corner), format!("at least {least} Hz at this time step")));
        }
        // Two trapezoidal integrators in a loop: the bilinear transform, in a form that keeps its digits at low corners.
        let step = (PI * corner * self.dt()).tan();
        let gain = 1.0 / (1.0 + step * (SQRT_2 + step));
        let rest = vec![0.0; pad as usize];
        let mut samples = [&rest, self.acceleration(), &rest].concat();
        for _ in 0..2 {
            samples.reverse();
            let (mut first, mut second) = (0.0, 0.0);
            for sample in &mut samples {
                *sample = gain * (*sample - (SQRT_2 + step) * first - second);
                second += 2.0 * step * (first + step * *sample);
                first += 2.0 * step * *sample;
            }
        }
        Self::padded(self.name(), self.dt(), samples, self.padding() + pad * self.dt())
    }

    fn with_samples(&self, acceleration: Vec<f64>) -> Result<Self> {
        Self::padded(self.name(), self.dt(), acceleration, self.padding())
    }
}
