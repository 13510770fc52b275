//! Long simulations, cut into batches that any worker can run.

use super::Context;
use crate::error::Result;
use crate::numerics::batching::{self, Batching};
use crate::numerics::random::{Generator, stream};

/// A simulation that the page can run. Figures read its result with [`Context::tally`].
pub struct Experiment {
    pub id: &'static str,
    /// Reads every input that the batches need. The page starts again whenever one of them changes.
    pub prepare: fn(&Context) -> Result<Batches>,
}

/// Runs the batch with the given number, and returns its tally.
type Run = dyn FnMut(usize) -> Result<Vec<f64>>;

/// Runs one trial, and adds its outcome to a tally.
type Trial = dyn FnMut(&mut Generator, &mut [f64]);

/// Batches that each take about a tenth of a second or less, and return tallies of one length.
///
/// The page adds the tallies element by element in the order of their numbers. So long as a batch depends on its
/// number alone, the sum is the same however many workers share them.
pub struct Batches {
    pub count: usize,
    pub run: Box<Run>,
}

impl Batches {
    pub fn new(count: usize, run: impl FnMut(usize) -> Result<Vec<f64>> + 'static) -> Self {
        Self { count, run: Box::new(run) }
    }

    /// Batches of `trials` in all, each of which draws `draws` random peaks and adds to a tally of `length` numbers.
    pub fn of_trials((trials, draws, seed): (usize, usize, u64), length: usize, mut trial: Box<Trial>) -> Self {
        let batching = Batching::new(trials, draws as f64, 1e5).at_most(trials / 100);
        Self::new(batching.count(), move |batch| {
            let (mut rng, mut tally) = (stream(seed, batch as u64), vec![0.0; length]);
            batching.members(batch).for_each(|_| trial(&mut rng, &mut tally));
            Ok(tally)
        })
    }

    /// The sum of all the batches, run one after another.
    pub fn total(mut self) -> Result<Vec<f64>> {
        batching::total(self.count, &mut self.run)
    }
}
