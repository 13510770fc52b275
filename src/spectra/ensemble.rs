//! A seeded ensemble of accelerograms, cut into numbered batches.

use std::ops::RangeInclusive;

use crate::error::{Error, Result, count_within, quote};
use crate::excitation::Synthesizer;
use crate::numerics::batching::Batching;

/// The numbers of accelerograms allowed in an ensemble.
pub const SAMPLES: RangeInclusive<usize> = 2..=100_000;

/// Work is counted in steps of four oscillators at once, each about 10 ns. Drawing one point costs this many.
const SYNTHESIS_WORK: f64 = 8.0;

/// The work in a batch, unless a single accelerogram needs more.
const BATCH_WORK: f64 = 6e6;

/// The most work in a run that cannot be stopped: some minutes.
const MOST_WORK: f64 = 5e10;

pub struct Ensemble {
    samples: usize,
    pub seed: u64,
    /// Of one accelerogram.
    work: f64,
}

impl Ensemble {
    pub fn new(samples: usize, seed: u64) -> Result<Self> {
        Ok(Self { samples: count_within("samples", samples, SAMPLES)?, seed, work: 1.0 })
    }

    /// Counts the work of drawing each accelerogram from `synthesizer`, and `per_step` more for each of its steps.
    pub fn add_work(&mut self, synthesizer: &Synthesizer, per_step: f64) {
        self.work += (SYNTHESIS_WORK + per_step) * synthesizer.steps() as f64;
    }

    fn batching(&self) -> Batching {
        Batching::new(self.samples, self.work, BATCH_WORK)
    }

    pub fn batches(&self) -> usize {
        self.batching().count()
    }

    /// The indices of the accelerograms in a `batch`.
    pub fn members(&self, batch: usize) -> impl Iterator<Item = u64> + use<> {
        self.batching().members(batch).map(|index| index as u64)
    }

    /// The number of batches, unless running them all in one go would take too long.
    pub fn batches_in_one_go(&self) -> Result<usize> {
        if self.work * self.samples as f64 <= MOST_WORK {
            return Ok(self.batches());
        }
        let most = quote((MOST_WORK / self.work).floor());
        Err(Error::invalid(
            "samples",
            self.samples,
            format!("at most {most} in one call, for this duration and these periods"),
        ))
    }
}
