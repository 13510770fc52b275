//! Random ground motions: spectra, envelopes and synthesis.
//!
//! The ground acceleration is a(t)·ψ(t) for 0 ≤ t ≤ `duration` and zero outside (Kobori and Minai, Eqs. 21, 22):
//! an [`Envelope`] a times a stationary Gaussian process ψ whose spectrum is a [`Psd`].

mod envelope;
mod psd;
mod rational;
mod synthesis;
mod table;

pub use envelope::Envelope;
pub use psd::Psd;
pub use rational::Factor;
pub use synthesis::Synthesizer;

pub(crate) use envelope::Profile;
pub(crate) use psd::Shape;
pub(crate) use synthesis::{highest_felt, variances};

use std::f64::consts::PI;
use std::ops::RangeInclusive;

use crate::error::{Error, Result, quote, within};
use crate::numerics::quadrature::{Integral, integrate};

/// A random ground acceleration of finite duration.
///
/// ```
/// use peakscope::excitation::{Envelope, Excitation, Psd};
///
/// let firm_ground = Psd::kanai_tajimi(1.0, 15.6, 0.6)?.with_band(0.3, 157.0)?.with_rms(0.98)?;
/// let excitation = Excitation::new(firm_ground, Envelope::jennings(2.0, 10.0, 0.25)?, 25.0)?;
/// assert_eq!(excitation.amplitude(1.0), 0.25);
/// assert_eq!(excitation.amplitude(26.0), 0.0);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Excitation {
    psd: Psd,
    envelope: Envelope,
    duration: f64,
}

impl Excitation {
    /// The durations allowed, in s.
    pub const DURATIONS: RangeInclusive<f64> = 0.01..=600.0;

    /// ωᵢ, β and α of each factor of the paper's example, and its band.
    pub(crate) const EXAMPLE_FACTORS: [(f64, i32, i32); 4] =
        [(2.0 * PI, 2, 1), (3.6 * PI, 1, 2), (10.4 * PI, 1, 3), (22.0 * PI, 3, 1)];
    pub(crate) const EXAMPLE_BAND: (f64, f64) = (0.9 * PI, 35.5 * PI);

    /// Shaking that lasts `duration` seconds. An envelope that stays at zero for all that time is refused.
    pub fn new(psd: Psd, envelope: Envelope, duration: f64) -> Result<Self> {
        let excitation = Self { psd, envelope, duration: within("duration", duration, Self::DURATIONS)? };
        if !(excitation.largest_amplitude(duration) >= 1e-20 && excitation.energy().checked()? >= 1e-6) {
            return Err(Error::invalid("duration", quote(duration), "long enough for the envelope to rise above 0"));
        }
        Ok(excitation)
    }

    /// The example on which Kobori and Minai calibrate their method (Eqs. 291–293), with c² = 1 m²/s³.
    pub fn kobori_minai_example() -> Self {
        let factors = Self::EXAMPLE_FACTORS.map(|(omega, beta, alpha)| Factor { omega, beta, alpha }).to_vec();
        let psd = Psd { level: 1.0, shape: Shape::Rational(factors), band: Some(Self::EXAMPLE_BAND) };
        Self { psd, envelope: Envelope::step(), duration: 30.0 }
    }

    /// The spectrum of the stationary process ψ.
    pub fn psd(&self) -> &Psd {
        &self.psd
    }

    /// The envelope a, which knows nothing of the duration.
    pub fn envelope(&self) -> &Envelope {
        &self.envelope
    }

    /// How long the shaking lasts, τ_d, in s.
    pub fn duration(&self) -> f64 {
        self.duration
    }

    /// The envelope at `time`, cut off after the duration.
    pub fn amplitude(&self, time: f64) -> f64 {
        if time > self.duration { 0.0 } else { self.envelope.value(time) }
    }

    /// Rising times from 0 to the duration, both included, between which the envelope is smooth and monotonic.
    pub fn breaks(&self) -> Vec<f64> {
        let mut breaks = vec![0.0];
        breaks.extend(self.envelope.kinks().into_iter().filter(|&time| time > 0.0 && time < self.duration));
        breaks.push(self.duration);
        breaks.dedup();
        breaks
    }

    /// The largest value of the envelope up to `time`.
    #[doc(hidden)]
    pub fn largest_amplitude(&self, time: f64) -> f64 {
        self.breaks().into_iter().fold(0.0, |largest, at| self.amplitude(at.min(time)).max(largest))
    }

    /// ∫a² dt over the largest a², in s: how long steady shaking at full strength would take to bring the same energy.
    pub fn strong_duration(&self) -> f64 {
        self.energy().unchecked()
    }

    /// The constructor checks that this converges.
    fn energy(&self) -> Integral {
        let mut breaks = self.breaks();
        // A fast decay can be over before the first node of a long last piece.
        let (last, rate) = (breaks[breaks.len() - 2], self.envelope.decay_rate());
        if rate * (self.duration - last) > 20.0 {
            breaks.insert(breaks.len() - 1, last + 20.0 / rate);
        }
        let largest = self.largest_amplitude(self.duration);
        integrate(&|time| (self.amplitude(time) / largest).powi(2), &breaks, 1e-8)
    }
}
