//! Scaling, trimming and corrections of the baseline. Each returns a new record.

use std::f64::consts::PI;
use std::ops::RangeInclusive;

use super::Record;
use crate::error::{Error, Result, count_within, quote, rounded, within};
use crate::numerics::grid;

/// Of a baseline. A higher one would follow the shaking itself.
const HIGHEST_DEGREE: usize = 10;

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

    /// The record less the mean of its first `seconds`, which should hold no shaking.
    pub fn without_pre_event_mean(&self, seconds: f64) -> Result<Self> {
        if !(seconds > 0.0 && seconds <= self.duration()) {
            let allowed = format!("above 0 and at most the record's {} s", rounded(self.duration(), 9));
            return Err(Error::invalid("pre_event", quote(seconds), allowed));
        }
        let quiet = &self.acceleration()[..=(seconds / self.dt() + 1e-6) as usize];
        let mean = quiet.iter().sum::<f64>() / quiet.len() as f64;
        self.with_samples(self.acceleration().iter().map(|a| a - mean).collect())
    }

    /// The record less the polynomial of this `degree`, 0 to 10, that fits its acceleration by least squares.
    pub fn without_baseline(&self, degree: usize) -> Result<Self> {
        let count = self.acceleration().len();
        count_within("baseline", degree, 0..=HIGHEST_DEGREE.min(count - 2))?;
        // Polynomials that are orthogonal over the samples can be taken out one at a time (Forsythe's recurrence).
        let places = grid::linear(-1.0, 1.0, count);
        let (mut samples, mut lower, mut current) = (self.acceleration().to_vec(), vec![0.0; count], vec![1.0; count]);
        let mut lower_norm = 1.0;
        for _ in 0..=degree {
            let norm: f64 = current.iter().map(|p| p * p).sum();
            let weight = samples.iter().zip(&current).map(|(a, p)| a * p).sum::<f64>() / norm;
            for k in 0..count {
                samples[k] -= weight * current[k];
                (lower[k], current[k]) = (current[k], places[k] * current[k] - norm / lower_norm * lower[k]);
            }
            lower_norm = norm;
        }
        self.with_samples(samples)
    }

    /// The record faded in and out by half a cosine, over this `share` of its length at each end: 0 to 0.5.
    pub fn tapered(&self, share: f64) -> Result<Self> {
        let last = self.acceleration().len() - 1;
        let length = within("taper", share, 0.0..=0.5)? * last as f64;
        let faded = |(k, a): (usize, &f64)| match k.min(last - k) as f64 {
            inset if inset < length => a * 0.5 * (1.0 - (PI * inset / length).cos()),
            _ => *a,
        };
        self.with_samples(self.acceleration().iter().enumerate().map(faded).collect())
    }

    /// The record less the slow wave sin²(πs)·(α + βs), where s runs from 0 to 1 over it, with α and β such that the
    /// ground ends still and where it began. A sample of zero is added if the last is not one.
    pub fn ended_at_rest(&self) -> Result<Self> {
        let mut samples = self.acceleration().to_vec();
        if samples.len() < 4 {
            return Err(Error::invalid("end_at_rest", "on", "off for a record of fewer than 4 samples"));
        }
        samples.extend((samples.last() != Some(&0.0)).then_some(0.0));
        let places = grid::linear(0.0, 1.0, samples.len());
        let even: Vec<f64> = places.iter().map(|s| (PI * s.min(1.0 - s)).sin().powi(2)).collect();
        let odd: Vec<f64> = even.iter().zip(&places).map(|(wave, s)| wave * (s - 0.5)).collect();
        let [(v, d), (v_even, d_even), (_, d_odd)] = [&samples, &even, &odd].map(|a| final_state(a, self.dt()));
        // The odd wave leaves no velocity.
        let alpha = v / v_even;
        let beta = (d - alpha * d_even) / d_odd;
        self.with_samples((0..samples.len()).map(|k| samples[k] - alpha * even[k] - beta * odd[k]).collect())
    }

    /// Whether the last velocity and displacement are under a ten-thousandth of their peaks.
    pub(super) fn ends_at_rest(&self) -> bool {
        let (velocity, displacement) = final_state(self.acceleration(), self.dt());
        velocity.abs() < 1e-4 * self.peak_velocity() && displacement.abs() < 1e-4 * self.peak_displacement()
    }

    fn with_samples(&self, acceleration: Vec<f64>) -> Result<Self> {
        Self::padded(self.name(), self.dt(), acceleration, self.padding())
    }
}

/// The velocity and displacement at the last of `samples`, from rest.
fn final_state(samples: &[f64], dt: f64) -> (f64, f64) {
    let step =
        |(v, d): (f64, f64), a: &[f64]| (v + 0.5 * dt * (a[0] + a[1]), d + dt * (v + dt * (2.0 * a[0] + a[1]) / 6.0));
    samples.windows(2).fold((0.0, 0.0), step)
}
