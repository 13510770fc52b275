//! Artificial accelerograms that match a design spectrum, and end at rest.

use std::f64::consts::TAU;

use num_complex::Complex64;
use rand::RngExt;
use rustfft::algorithm::Radix4;
use rustfft::{Fft, FftDirection, Length};

use super::fit::fitted_periods;
use super::scaling::SuiteMember;
use super::target::DesignSpectrum;
use crate::error::{Error, Result, quote, rounded, within};
use crate::excitation::Envelope;
use crate::numerics::{grid, random};
use crate::record::Record;

/// How many times each motion's spectrum is measured, and its harmonics rescaled.
const ROUNDS: usize = 14;

/// The ratio of neighbouring matched periods.
const SPACING: f64 = 1.03;

/// The share of a motion that is faded at each end, so that it starts and ends at zero.
const FADED: f64 = 0.02;

/// The fewest steps in the shortest period matched, and the most in a motion.
const LEAST_STEPS: f64 = 2.5;
const MOST_STEPS: f64 = 200_000.0;

/// Makes accelerograms whose own spectra follow a target, after Gasparini and Vanmarcke (1976).
///
/// Each is an envelope times a sum of sine waves with random phases. It is corrected to end at rest, its spectrum is
/// measured, and each wave is multiplied by the shortfall at its period. Of 14 such rounds the closest is kept.
///
/// ```
/// use peakscope::design::{ArtificialMotions, DesignSpectrum, EurocodeType, GroundType};
/// use peakscope::excitation::Envelope;
///
/// let target = DesignSpectrum::eurocode8(EurocodeType::One, GroundType::C, 2.5)?;
/// let motions = ArtificialMotions::new(&target, &Envelope::jennings(2.0, 12.0, 0.3)?, 25.0, (0.05, 4.0), 0.01)?;
/// assert!(motions.motion(1, 0)?.displacement()[2500].abs() < 1e-9);
/// # Ok::<(), peakscope::Error>(())
/// ```
pub struct ArtificialMotions {
    dt: f64,
    /// At each sample.
    envelope: Vec<f64>,
    /// Those matched, evenly spaced in their logarithm, and the target at each.
    periods: Vec<f64>,
    wanted: Vec<f64>,
    fft: Radix4<f64>,
}

impl ArtificialMotions {
    /// Motions of `duration` seconds (1 to 1000) at a step of `dt`, matched over the part of `range` (two periods from
    /// 0.02 to 15 s) that the target covers.
    pub fn new(
        target: &DesignSpectrum,
        envelope: &Envelope,
        duration: f64,
        range: (f64, f64),
        dt: f64,
    ) -> Result<Self> {
        let fitted = fitted_periods(target, range)?;
        let (from, to) = (fitted[0], fitted[fitted.len() - 1]);
        let duration = within("duration", duration, 1.0..=1000.0)?;
        let (least, most) = (duration / MOST_STEPS, (from / LEAST_STEPS).min(duration / 20.0));
        if !(least..=most * (1.0 + 1e-9)).contains(&dt) {
            let [least, most] = [least, most].map(|step| quote(rounded(step, 6)));
            let allowed = format!("from {least} to {most} s, to match periods down to {} s", quote(from));
            return Err(Error::invalid("dt", quote(dt), allowed));
        }
        let envelope: Vec<f64> =
            (0..=(duration / dt).round() as usize).map(|k| envelope.value(k as f64 * dt)).collect();
        if !envelope[1..envelope.len() - 1].iter().any(|&value| value > 1e-50) {
            return Err(Error::invalid("envelope", "zero at every step", "above zero somewhere"));
        }
        let periods = grid::logarithmic(from, to, ((to / from).ln() / SPACING.ln()).ceil() as usize + 1);
        let wanted = periods.iter().flat_map(|&period| target.acceleration(period)).collect();
        let length = (2 * envelope.len()).max((8.0 * to / dt) as usize).next_power_of_two();
        Ok(Self { dt, envelope, periods, wanted, fft: Radix4::new(length, FftDirection::Inverse) })
    }

    /// The shortest and longest periods that are matched, in s.
    pub fn range(&self) -> (f64, f64) {
        (self.periods[0], self.periods[self.periods.len() - 1])
    }

    /// The `index`-th motion of `seed`.
    pub fn motion(&self, seed: u64, index: u64) -> Result<Record> {
        let mut generator = random::stream(seed, index);
        let (places, mut waves): (Vec<f64>, Vec<Complex64>) = (1..self.fft.len() / 2)
            .map(|k| self.wave(self.fft.len() as f64 * self.dt / k as f64))
            .map(|(place, size)| (place, Complex64::from_polar(size, TAU * generator.random::<f64>())))
            .unzip();
        let mut round = || -> Result<(f64, Record)> {
            let record = self.record(&waves)?;
            let shortfalls: Vec<f64> =
                record.spectrum(&self.periods)?.iter().zip(&self.wanted).map(|(own, wanted)| wanted / own).collect();
            waves.iter_mut().zip(&places).for_each(|(wave, &place)| *wave *= between(&shortfalls, place));
            let logarithms = || shortfalls.iter().map(|shortfall| shortfall.ln());
            let bias = logarithms().sum::<f64>() / shortfalls.len() as f64;
            // The fourth power makes the worst periods count most.
            Ok((logarithms().map(|value| (value - bias).powi(4)).sum(), record.scaled(bias.exp())?))
        };
        let mut best = round()?;
        for _ in 1..ROUNDS {
            let next = round()?;
            best = if next.0 < best.0 { next } else { best };
        }
        Ok(best.1.renamed(&format!("Artificial {seed}-{}", index + 1)))
    }

    /// For a wave of this `period`, its place among the matched periods and a first guess at its size.
    fn wave(&self, period: f64) -> (f64, f64) {
        let (from, to) = self.range();
        let place = (period.clamp(from, to) / from).ln() / (to / from).ln() * (self.periods.len() - 1) as f64;
        let beyond = (period / from).min(to / period).min(1.0);
        // A lightly damped oscillator's variance is proportional to the power spectrum over its period.
        (place, 0.01 * between(&self.wanted, place) * period.sqrt() * beyond.powi(4))
    }

    fn record(&self, waves: &[Complex64]) -> Result<Record> {
        let mut buffer = vec![Complex64::ZERO; self.fft.len()];
        buffer[1..=waves.len()].copy_from_slice(waves);
        self.fft.process(&mut buffer);
        let samples = buffer.iter().zip(&self.envelope).map(|(value, envelope)| value.re * envelope).collect();
        Record::new("", self.dt, samples)?.tapered(FADED)?.ended_at_rest()
    }
}

/// The straight line through `values`, at a `place` counted from 0.
fn between(values: &[f64], place: f64) -> f64 {
    let k = (place as usize).min(values.len() - 2);
    values[k] + (place - k as f64) * (values[k + 1] - values[k])
}
