//! Cuts a simulation into numbered batches, whose tallies are added in order.

use std::ops::Range;

/// A number of samples, in batches of one size.
#[derive(Clone, Copy, Debug)]
pub struct Batching {
    samples: usize,
    size: usize,
}

impl Batching {
    /// Each batch holds as many samples as `budget` pays for at `cost` each, and at least one.
    pub fn new(samples: usize, cost: f64, budget: f64) -> Self {
        Self { samples, size: ((budget / cost) as usize).max(1) }
    }

    /// Keeps the batches small enough for their sum to be watched as it grows.
    pub fn at_most(self, size: usize) -> Self {
        Self { size: self.size.min(size).max(1), ..self }
    }

    pub fn count(self) -> usize {
        self.samples.div_ceil(self.size)
    }

    /// The numbers of the samples in a `batch`. A batch past the last is empty.
    pub fn members(self, batch: usize) -> Range<usize> {
        let first = batch.saturating_mul(self.size).min(self.samples);
        first..first.saturating_add(self.size).min(self.samples)
    }
}

/// The sum of the tallies of `count` ≥ 1 batches, added in order.
pub fn total<E>(count: usize, run: &mut dyn FnMut(usize) -> Result<Vec<f64>, E>) -> Result<Vec<f64>, E> {
    let mut total = run(0)?;
    for batch in 1..count {
        total.iter_mut().zip(run(batch)?).for_each(|(sum, part)| *sum += part);
    }
    Ok(total)
}
