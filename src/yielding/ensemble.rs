//! A yielding oscillator under many seeded motions, each followed in full detail.

use std::ops::Range;

use super::bilinear::Bilinear;
use super::oscillator::YieldingOscillator;
use super::response::YieldingResponse;
use crate::error::{Result, count_within};
use crate::excitation::{Excitation, Synthesizer};

/// Runs a yielding oscillator on the motions of one seed.
///
/// ```
/// use peakscope::yielding::{Bilinear, YieldingEnsemble};
/// use peakscope::excitation::{Envelope, Excitation, Psd};
///
/// let ground = Excitation::new(Psd::kanai_tajimi(0.03, 15.6, 0.6)?, Envelope::step(), 20.0)?;
/// let ensemble = YieldingEnsemble::new(&ground, Bilinear::new(1.0, 0.05, 0.04, 0.0)?, 1)?;
/// assert!(ensemble.responses(0..10)?.iter().all(|response| response.excursions > 0));
/// # Ok::<(), peakscope::Error>(())
/// ```
pub struct YieldingEnsemble {
    synthesizer: Synthesizer,
    oscillator: YieldingOscillator,
    seed: u64,
}

impl YieldingEnsemble {
    /// The most motions in one call.
    pub const MOST_SAMPLES: usize = 20_000;

    /// Prepares the motions of `seed`.
    pub fn new(excitation: &Excitation, oscillator: Bilinear, seed: u64) -> Result<Self> {
        Self::of(excitation, oscillator.0, seed)
    }

    /// The same for any rule of hysteresis.
    pub fn of(excitation: &Excitation, oscillator: YieldingOscillator, seed: u64) -> Result<Self> {
        Ok(Self { synthesizer: Synthesizer::new(excitation, oscillator.structure.period)?, oscillator, seed })
    }

    /// The response to each of the motions with these numbers. One call may take up to 2·10⁹ time steps.
    pub fn responses(&self, samples: Range<usize>) -> Result<Vec<YieldingResponse>> {
        let most = ((2e9 / self.steps()) as usize).clamp(1, Self::MOST_SAMPLES);
        count_within("samples", samples.len(), 1..=most)?;
        samples.map(|k| self.oscillator.respond(&self.motion(k), self.dt())).collect()
    }

    /// The time steps that one motion takes, as a measure of its cost.
    #[doc(hidden)]
    pub fn steps(&self) -> f64 {
        self.synthesizer.steps() as f64 * self.oscillator.steps_in(self.dt())
    }

    #[doc(hidden)]
    pub fn motion(&self, sample: usize) -> Vec<f64> {
        self.synthesizer.sample(self.seed, sample as u64)
    }

    #[doc(hidden)]
    pub fn dt(&self) -> f64 {
        self.synthesizer.dt()
    }
}
