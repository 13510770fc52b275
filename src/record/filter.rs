//! Filters that shift no phase, and resampling.

use std::f64::consts::{PI, SQRT_2};

use super::{MAX_SAMPLES, Record, STEPS};
use crate::error::{Error, Result, quote, rounded, within};

/// The rest added at each end before filtering, in periods of the corner. The filter's ringing falls to 2·10⁻⁶ in that
/// time.
const PAD_PERIODS: f64 = 3.0;

/// Before a record is thinned, a Butterworth filter of this many two-pole sections, run both ways, cuts it off at this
/// share of the new Nyquist frequency. The gain is above 0.99 at 0.6 of that frequency, and below 0.03 at it.
const ALIAS_SECTIONS: usize = 4;
const ALIAS_CORNER: f64 = 0.8;

#[derive(Clone, Copy, PartialEq)]
enum Pass {
    Low,
    High,
}

impl Record {
    /// The record with frequencies below `corner`, in Hz, filtered out. The gain is f⁴/(f⁴ + corner⁴).
    ///
    /// A two-pole Butterworth filter runs backwards and then forwards, which shifts no phase. Such a filter spreads
    /// motion both ways in time, so the result is longer by 3/`corner` seconds of [padding](Self::padding) at each end.
    /// Cutting that off would make the velocity and displacement wrong.
    pub fn high_passed(&self, corner: f64) -> Result<Self> {
        self.filtered(Pass::High, corner)
    }

    /// The record with frequencies above `corner`, in Hz, filtered out. The gain is corner⁴/(f⁴ + corner⁴) well below
    /// half the sampling rate, and falls to 0 there. It is padded as by [`Self::high_passed`].
    pub fn low_passed(&self, corner: f64) -> Result<Self> {
        self.filtered(Pass::Low, corner)
    }

    /// The record at a step of `dt` seconds, read along the straight lines between its samples.
    ///
    /// For a longer step, the frequencies that it cannot hold are first filtered out. A record that ends at rest still
    /// does afterwards.
    pub fn resampled(&self, dt: f64) -> Result<Self> {
        let ratio = within("step", dt, STEPS)? / self.dt();
        if (ratio - 1.0).abs() < 1e-9 {
            return Ok(self.clone());
        }
        let last = (self.duration() / dt - 1e-6).ceil();
        if !(3.0..MAX_SAMPLES as f64).contains(&last) {
            let [least, most] =
                [1.01 / MAX_SAMPLES as f64, 0.33].map(|share| quote(rounded(share * self.duration(), 3)));
            return Err(Error::invalid("step", quote(dt), format!("from {least} to {most} s for this record")));
        }
        let mut samples = self.acceleration().to_vec();
        for section in 0..if ratio > 1.0 { ALIAS_SECTIONS } else { 0 } {
            let damping = 2.0 * (PI * (2 * section + 1) as f64 / (4 * ALIAS_SECTIONS) as f64).sin();
            filter_both_ways(&mut samples, Pass::Low, 0.5 * ALIAS_CORNER / ratio, damping);
        }
        let sample = |k: usize| samples.get(k).copied().unwrap_or(0.0);
        let between =
            |place: f64| sample(place as usize) + place.fract() * (sample(place as usize + 1) - sample(place as usize));
        let values = (0..=last as usize).map(|k| between(k as f64 * ratio)).collect();
        let record = Self::padded(self.name(), dt, values, self.padding())?;
        if self.ends_at_rest() { record.ended_at_rest() } else { Ok(record) }
    }

    fn filtered(&self, pass: Pass, corner: f64) -> Result<Self> {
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
        let rest = vec![0.0; pad as usize];
        let mut samples = [&rest, self.acceleration(), &rest].concat();
        filter_both_ways(&mut samples, pass, corner * self.dt(), SQRT_2);
        Self::padded(self.name(), self.dt(), samples, self.padding() + pad * self.dt())
    }
}

/// Runs a section with the poles of s² + `damping`·s + 1 backwards and then forwards. `corner` is in cycles a sample.
fn filter_both_ways(samples: &mut [f64], pass: Pass, corner: f64, damping: f64) {
    // Two trapezoidal integrators in a loop: the bilinear transform, in a form that keeps its digits at low corners.
    let step = (PI * corner).tan();
    let gain = 1.0 / (1.0 + step * (damping + step));
    for _ in 0..2 {
        samples.reverse();
        let (mut first, mut second) = (0.0, 0.0);
        for sample in &mut *samples {
            let high = gain * (*sample - (damping + step) * first - second);
            let band = first + step * high;
            *sample = if pass == Pass::High { high } else { second + step * band };
            second += 2.0 * step * band;
            first += 2.0 * step * high;
        }
    }
}
