//! The ground's velocity and displacement, measures of intensity and duration, and the Fourier spectrum.

use std::f64::consts::PI;
use std::ops::RangeInclusive;

use num_complex::Complex64;
use rustfft::algorithm::Radix4;
use rustfft::{Fft, FftDirection};

use super::{GRAVITY, Record};

/// The Fourier amplitude of a record at even steps of frequency, from 0 to half the sampling rate.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FourierSpectrum {
    /// The step of frequency, in Hz.
    pub df: f64,
    /// |∫a(t)·e^(−2πift) dt|, in m/s.
    pub amplitude: Vec<f64>,
}

impl Record {
    /// The ground's velocity at each sample, from rest, in m/s.
    pub fn velocity(&self) -> Vec<f64> {
        self.accumulate(|_, from, to| 0.5 * self.dt() * (from + to))
    }

    /// The ground's displacement at each sample, from rest, in m.
    pub fn displacement(&self) -> Vec<f64> {
        let (velocity, dt) = (self.velocity(), self.dt());
        self.accumulate(|k, from, to| dt * (velocity[k] + dt * (2.0 * from + to) / 6.0))
    }

    /// The peak ground velocity (PGV), between samples too, in m/s.
    pub fn peak_velocity(&self) -> f64 {
        let velocity = self.velocity();
        let crests = self.acceleration().windows(2).zip(&velocity).filter(|(a, _)| a[0] * a[1] < 0.0);
        let crests = crests.map(|(a, v)| v + 0.5 * self.dt() * a[0] * a[0] / (a[0] - a[1]));
        crests.chain(velocity.iter().copied()).fold(0.0, |peak, v| v.abs().max(peak))
    }

    /// The peak ground displacement (PGD), between samples too, in m.
    pub fn peak_displacement(&self) -> f64 {
        let (a, v, d, dt) = (self.acceleration(), self.velocity(), self.displacement(), self.dt());
        let crests = (1..a.len()).filter(|&k| v[k - 1] * v[k] < 0.0).map(|k| {
            let share = v[k - 1] / (v[k - 1] - v[k]);
            let time = share * dt;
            d[k - 1] + time * (v[k - 1] + time * (a[k - 1] / 2.0 + share * (a[k] - a[k - 1]) / 6.0))
        });
        crests.chain(d.iter().copied()).fold(0.0, |peak, d| d.abs().max(peak))
    }

    /// ∫|a| dt by the trapezoidal rule, in m/s, counting as zero each sample smaller than `threshold` in m/s².
    pub(crate) fn cumulative_velocity(&self, threshold: f64) -> f64 {
        let size = |a: f64| if a.abs() < threshold { 0.0 } else { a.abs() };
        self.acceleration().windows(2).map(|a| 0.5 * self.dt() * (size(a[0]) + size(a[1]))).sum()
    }

    /// The seconds from the first sample that reaches `threshold`, in m/s², to the last. It is 0 if none does.
    pub(crate) fn bracketed_duration(&self, threshold: f64) -> f64 {
        let (samples, reaches) = (self.acceleration(), |a: &f64| a.abs() >= threshold);
        let ends = samples.iter().position(reaches).zip(samples.iter().rposition(reaches));
        ends.map_or(0.0, |(first, last)| (last - first) as f64 * self.dt())
    }

    /// Σ(C²/f)/ΣC² over the Fourier amplitudes C from 0.25 to 20 Hz, in s (Rathje, Abrahamson and Bray, 1998).
    pub(crate) fn mean_period(&self) -> Option<f64> {
        let FourierSpectrum { df, amplitude } = self.fourier_spectrum();
        let terms = amplitude.iter().enumerate().map(|(k, size)| (k as f64 * df, size * size));
        let (weighted, total) = terms
            .filter(|(frequency, _)| (0.25..=20.0).contains(frequency))
            .fold((0.0, 0.0), |sums, (frequency, power)| (sums.0 + power / frequency, sums.1 + power));
        (total > 0.0).then(|| weighted / total)
    }

    /// The Arias intensity π/(2g)·∫a² dt, by the trapezoidal rule, in m/s.
    ///
    /// ```
    /// use peakscope::record::{GRAVITY, Record};
    ///
    /// let pulse = Record::new("1 g for 1 s", 0.01, vec![GRAVITY; 101])?;
    /// assert!((pulse.arias_intensity() - 15.40).abs() < 0.005);
    /// assert!((pulse.significant_duration() - 0.90).abs() < 1e-9);
    /// # Ok::<(), peakscope::Error>(())
    /// ```
    pub fn arias_intensity(&self) -> f64 {
        self.arias_history().last().copied().unwrap_or(0.0)
    }

    /// The times, in s, at which 5% and 95% of the Arias intensity have arrived.
    pub fn strong_motion_window(&self) -> RangeInclusive<f64> {
        self.arias_window(0.05, 0.95)
    }

    /// The times, in s, at which these two shares of the Arias intensity have arrived.
    pub(crate) fn arias_window(&self, first: f64, last: f64) -> RangeInclusive<f64> {
        let history = self.arias_history();
        let time_of = |share: f64| {
            let target = share * history[history.len() - 1];
            match history.partition_point(|&arrived| arrived < target) {
                0 => 0.0,
                k => self.dt() * (k as f64 - (history[k] - target) / (history[k] - history[k - 1])),
            }
        };
        time_of(first)..=time_of(last)
    }

    /// The length of the [strong-motion window](Self::strong_motion_window), in s.
    pub fn significant_duration(&self) -> f64 {
        let window = self.strong_motion_window();
        window.end() - window.start()
    }

    /// The Fourier amplitude spectrum of the samples, untapered and unsmoothed.
    ///
    /// They are padded with zeros to a power of two, at least 16,384, so that a short record still gives a smooth curve.
    pub fn fourier_spectrum(&self) -> FourierSpectrum {
        let length = self.acceleration().len().next_power_of_two().max(1 << 14);
        let mut buffer: Vec<Complex64> = self.acceleration().iter().map(|&a| a.into()).collect();
        buffer.resize(length, Complex64::ZERO);
        Radix4::new(length, FftDirection::Forward).process(&mut buffer);
        let amplitude = buffer[..=length / 2].iter().map(|value| value.norm_sqr().sqrt() * self.dt()).collect();
        FourierSpectrum { df: 1.0 / (length as f64 * self.dt()), amplitude }
    }

    fn arias_history(&self) -> Vec<f64> {
        let weight = PI / (2.0 * GRAVITY) * 0.5 * self.dt();
        self.accumulate(|_, from, to| weight * (from * from + to * to))
    }

    /// The running sum, from 0, of what `gain(k, from, to)` adds over the step from each sample k.
    fn accumulate(&self, gain: impl Fn(usize, f64, f64) -> f64) -> Vec<f64> {
        let mut sum = 0.0;
        let sums = self.acceleration().windows(2).enumerate().map(|(k, a)| {
            sum += gain(k, a[0], a[1]);
            sum
        });
        std::iter::once(0.0).chain(sums).collect()
    }
}
