//! Seeded Gaussian accelerograms.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;
use rand_distr::{Distribution, StandardNormal};
use rustfft::algorithm::Radix4;
use rustfft::{Fft, FftDirection};

use super::{Excitation, Psd};
use crate::error::{Error, Result, quote, within};
use crate::numerics::quadrature::{GaussLegendre, integrate};
use crate::numerics::random::stream;

/// Draws accelerograms of an [`Excitation`].
///
/// A sample is the envelope times a Fourier series with independent Gaussian coefficients. Like any record it is meant
/// to be read as linear between its points, and it is that broken line which has the spectrum asked for. The
/// coefficients are drawn from the lowest frequency up, so a shorter `shortest_period` refines the same motion.
///
/// ```
/// use peakscope::excitation::{Envelope, Excitation, Psd, Synthesizer};
///
/// let excitation = Excitation::new(Psd::kanai_tajimi(0.03, 15.6, 0.6)?, Envelope::step(), 10.0)?;
/// let synthesizer = Synthesizer::new(&excitation, 0.1)?;
/// let acceleration = synthesizer.sample(1, 0);
/// assert_eq!((acceleration.len() - 1) as f64 * synthesizer.dt(), 10.0);
/// assert_eq!(acceleration, synthesizer.sample(1, 0));
/// # Ok::<(), peakscope::Error>(())
/// ```
pub struct Synthesizer {
    dt: f64,
    /// The envelope at each point.
    envelope: Vec<f64>,
    /// For each harmonic, the standard deviation of its cosine and sine coefficients, and its turn in one step.
    harmonics: Vec<(f64, Complex64)>,
    fft: Radix4<f64>,
}

impl Synthesizer {
    /// The most steps in one accelerogram.
    pub const MOST_STEPS: usize = 1 << 20;

    /// The most points in one period of the Fourier series.
    const MOST_POINTS: usize = 1 << 22;

    /// Prepares accelerograms fine enough for oscillators of `shortest_period` seconds or longer.
    ///
    /// Frequencies too high for those oscillators to feel (under 0.5% of the variance of their response at any
    /// damping) are left out, which is what makes a spectrum of infinite variance possible to sample.
    pub fn new(excitation: &Excitation, shortest_period: f64) -> Result<Self> {
        let natural = TAU / within("period", shortest_period, 1e-3..=1e3)?;
        let (psd, duration, burst) = (excitation.psd(), excitation.duration(), excitation.strong_duration());
        let felt = highest_felt(psd, natural, 200.0 / burst)?;
        let top = psd.band().map_or(felt, |band| band.1.min(felt));
        // A broken line has images of each frequency ν at `sampling` − ν. They must stay well clear of resonance.
        let sampling = (top * if top < felt { 4.0 } else { 2.5 }).max(top + 5.0 * natural).max(200.0 / burst);
        let wanted = (sampling * duration / TAU).max(1024.0);
        let repeats = period_in_durations(psd, duration);
        let most = Self::MOST_STEPS.min(Self::MOST_POINTS / repeats);
        if wanted > most as f64 {
            let steps = format!("it would take {} steps, and the limit is {most}", quote(wanted.ceil()));
            let allowed =
                format!("shorter, to follow frequencies up to {} rad/s: {steps}", quote(top.max(natural).ceil()));
            return Err(Error::invalid("duration", quote(duration), allowed));
        }
        let steps = (wanted.ceil() as usize).next_power_of_two();
        let (dt, spacing) = (duration / steps as f64, TAU / (repeats as f64 * duration));
        let harmonic = |(k, variance): (usize, f64)| {
            let half_turn = 0.5 * k as f64 * spacing * dt;
            // Joining points by straight lines scales a harmonic by sinc² of half its turn in one step.
            let loss = if k == 0 { 1.0 } else { (half_turn.sin() / half_turn).powi(2) };
            (variance.sqrt() / loss, Complex64::cis(2.0 * half_turn))
        };
        Ok(Self {
            dt,
            envelope: (0..=steps).map(|k| excitation.amplitude(k as f64 * dt)).collect(),
            harmonics: variances(psd, spacing, top).into_iter().enumerate().map(harmonic).collect(),
            fft: Radix4::new(repeats * steps / 2, FftDirection::Inverse),
        })
    }

    /// The time between points, in s.
    pub fn dt(&self) -> f64 {
        self.dt
    }

    /// The number of steps in each accelerogram, which has one more point than that.
    pub fn steps(&self) -> usize {
        self.envelope.len() - 1
    }

    /// The `index`-th accelerogram of `seed`, in m/s², from t = 0 to the duration.
    pub fn sample(&self, seed: u64, index: u64) -> Vec<f64> {
        let mut generator = stream(seed, index);
        // One transform of half the length gives the even points as real parts and the odd ones as imaginary parts.
        let size = rustfft::Length::len(&self.fft);
        let mut pairs = vec![Complex64::ZERO; size];
        for (k, &(deviation, turn)) in self.harmonics.iter().enumerate() {
            let normal = Complex64::new(StandardNormal.sample(&mut generator), StandardNormal.sample(&mut generator));
            let even = 0.5 * deviation * normal;
            let odd = even * turn;
            pairs[k] += even + Complex64::I * odd;
            pairs[(size - k) % size] += even.conj() + Complex64::I * odd.conj();
        }
        self.fft.process(&mut pairs);
        pairs.iter().flat_map(|pair| [pair.re, pair.im]).zip(&self.envelope).map(|(value, a)| value * a).collect()
    }
}

/// A frequency, `at_least` or more, above which lies under 0.5% of the response of an oscillator at `natural` rad/s.
pub(crate) fn highest_felt(psd: &Psd, natural: f64, at_least: f64) -> Result<f64> {
    // Heavy damping gives the high frequencies their largest share.
    let response = |omega: f64| psd.density(omega) / (natural.powi(4) + omega.powi(4));
    let breaks = psd.breaks_up_to(1e3 * natural.max(at_least), 0.25 * natural);
    let mut top = at_least.max(4.0 * natural);
    let whole = integrate(&response, &breaks, 1e-3).checked()?;
    loop {
        let above: Vec<f64> = breaks.iter().map(|omega| omega.max(top)).collect();
        if integrate(&response, &above, 1e-3).checked()? <= 0.005 * whole {
            return Ok(top);
        }
        top *= 1.25;
    }
}

/// How many durations long the period of the Fourier series is: enough for its harmonics to resolve the spectrum.
fn period_in_durations(psd: &Psd, duration: f64) -> usize {
    let width = psd.variance().map_or(f64::INFINITY, |variance| PI * variance / psd.largest_density());
    let wanted = (50.0 * TAU / width).max(64.0) / duration;
    let least = if duration > 100.0 { 2.0 } else { 4.0 };
    (wanted.clamp(least, 32.0).ceil() as usize).next_power_of_two()
}

/// The variance within half a `spacing` of each multiple of it, up to `top`.
pub(crate) fn variances(psd: &Psd, spacing: f64, top: f64) -> Vec<f64> {
    let rule = GaussLegendre::new(3);
    let mut variances = vec![0.0; (top / spacing).round() as usize + 1];
    for ends in psd.breaks_up_to(top, spacing).windows(2) {
        let cells = (ends[0] / spacing).round() as usize..=(ends[1] / spacing).round() as usize;
        for (k, variance) in variances.iter_mut().enumerate().take(cells.end() + 1).skip(*cells.start()) {
            let (from, to) = (ends[0].max((k as f64 - 0.5) * spacing), ends[1].min((k as f64 + 0.5) * spacing));
            *variance += rule.integrate(&|omega| psd.density(omega), from, to.max(from)) / PI;
        }
    }
    variances
}
