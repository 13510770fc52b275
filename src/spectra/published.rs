//! Kobori and Minai's mean response spectrum, with its limits.

use num_complex::Complex64;

use super::factors::{LambdaCurve, RAYLEIGH_MEAN, multiplier, published_delta};
use super::maximum::{EnergyMaximum, MaximumFinder};
use crate::error::{Result, within};
use crate::excitation::{Envelope, Excitation, Psd};

/// The paper's method, with its options. The default is Eqs. 298 and 299.
///
/// ```
/// use peakscope::excitation::{Envelope, Excitation, Psd};
/// use peakscope::spectra::Published;
///
/// let excitation = Excitation::new(Psd::white(0.5)?, Envelope::step(), 20.0)?;
/// let spectrum = Published::default().spectrum(&excitation, &[0.2, 1.0], 0.05)?;
/// assert!((spectrum[1].mean - 1.833).abs() < 1e-3);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Published {
    curve: LambdaCurve,
    short_duration: Option<f64>,
    is_flat: bool,
    is_draft: bool,
}

/// The spectrum at one period. Its values are ω·Sd in m/s; by Eqs. 14–16, Sv is the same and Sa is ω times it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ordinate {
    /// The natural period, in s.
    pub period: f64,
    /// Eq. 298.
    pub mean: f64,
    /// The lower limit of a single motion's spectrum (Eq. 317).
    pub lower: f64,
    /// The upper limit of a single motion's spectrum (Eq. 317).
    pub upper: f64,
    /// The lower bound on the mean, which is the mean envelope at τ_max (Eq. 153).
    pub lower_bound: f64,
    /// The λ that was used.
    pub lambda: f64,
    /// τ_max and sup S_E.
    pub maximum: EnergyMaximum,
    /// Whether the oscillator resonates with the excitation, as the theory assumes. If not, even the lower bound can
    /// be several times too high.
    pub is_resonant: bool,
}

impl Ordinate {
    /// The natural frequency, in rad/s.
    pub fn omega(&self) -> f64 {
        std::f64::consts::TAU / self.period
    }

    /// The mean with another λ. With the λ̄ of a simulation, it is the upper bound on the mean (Eq. 152).
    pub fn with_lambda(&self, lambda: f64) -> f64 {
        self.lower_bound / RAYLEIGH_MEAN * multiplier(lambda)
    }
}

impl Default for Published {
    fn default() -> Self {
        Self { curve: LambdaCurve::PUBLISHED, short_duration: None, is_flat: false, is_draft: false }
    }
}

impl Published {
    /// A value of the short-duration constant just inside the paper's limit.
    pub const SHORT_DURATION: f64 = 0.009;

    /// Uses other constants in λ(h), such as those of a [`Calibration`](super::Calibration).
    pub fn with_curve(self, curve: LambdaCurve) -> Self {
        Self { curve, ..self }
    }

    /// Multiplies α by 1 − e^(−`a`·ω·τ_max) (Eq. 301). Above 0.0097, damping would raise the spectrum (Eq. 314).
    pub fn with_short_duration(self, a: f64) -> Result<Self> {
        Ok(Self { short_duration: Some(within("short_duration", a, 1e-6..=0.0097)?), ..self })
    }

    /// Takes the excitation to be white, at its density at the oscillator's frequency. Under a step this is Eq. 192.
    pub fn with_flat_spectrum(self) -> Self {
        Self { is_flat: true, ..self }
    }

    /// The same method, solved to about 1% in a fraction of the time.
    #[doc(hidden)]
    pub fn draft(self) -> Self {
        Self { is_draft: true, ..self }
    }

    /// The spectrum of real oscillators with these `periods`, in s, and this `damping`.
    pub fn spectrum(&self, excitation: &Excitation, periods: &[f64], damping: f64) -> Result<Vec<Ordinate>> {
        let poles = super::poles(periods, damping)?;
        let white = Excitation::new(Psd::white(1.0)?, Envelope::clone(excitation.envelope()), excitation.duration())?;
        let mut finder = MaximumFinder::new(if self.is_flat { &white } else { excitation }, self.is_draft);
        let strong_duration = excitation.strong_duration();
        let largest = excitation.largest_amplitude(excitation.duration());
        let ordinate = |(pole, &period): (Complex64, &f64)| {
            let (omega, h, density) = (pole.im, pole.re.abs() / pole.im, excitation.psd().density(pole.im));
            let mut maximum = finder.find(pole);
            if self.is_flat {
                maximum.energy *= density;
            }
            let share = self.short_duration.map_or(1.0, |a| -(-a * omega * maximum.time).exp_m1());
            let (lambda, delta) = (self.curve.slowed(h, share), published_delta(h));
            let scale = maximum.energy.sqrt() * pole.norm() / omega;
            let mean = multiplier(lambda) * scale;
            // Roughly the energy that would come from the oscillator's own frequency alone.
            let resonant = density * largest * largest * strong_duration.min(0.5 / pole.re.abs());
            Ordinate {
                period,
                mean,
                lower: mean * (1.0 - delta),
                upper: mean * (1.0 + delta),
                lower_bound: RAYLEIGH_MEAN * scale,
                lambda,
                maximum,
                is_resonant: resonant > 0.3 * maximum.energy,
            }
        };
        Ok(poles.into_iter().zip(periods).map(ordinate).collect())
    }
}

/// Says at which periods of a `spectrum` the theory does not apply, if at any.
pub fn resonance_warning(spectrum: &[Ordinate]) -> Option<String> {
    let round = |period: f64| format!("{period:.1e}").parse().unwrap_or(period);
    let runs = spectrum.chunk_by(|a, b| a.is_resonant == b.is_resonant).filter(|run| !run[0].is_resonant);
    let ranges: Vec<String> = runs
        .map(|run| match (round(run[0].period), round(run[run.len() - 1].period)) {
            (first, last) if first == last => format!("{first} s"),
            (first, last) => format!("{first}–{last} s"),
        })
        .take(6)
        .collect();
    (!ranges.is_empty()).then(|| {
        format!(
            "At periods of {} the ground motion has little or no power at the oscillator's own frequency. Kobori and \
             Minai's theory is for a resonant response, and there even its lower bound can be several times too high.",
            ranges.join(" and ")
        )
    })
}
