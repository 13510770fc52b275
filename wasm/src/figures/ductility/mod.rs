//! The Ductility view's figures, after Basu and Gupta.

mod choosing;
mod markov;
mod sampled;
mod trend;

pub(super) mod case;
pub(super) mod curves;

use super::{Entry, Experiment};

pub const FIGURES: &[Entry] = &[
    Entry::fast("ductility.density", curves::densities),
    Entry::fast("ductility.exceedance", curves::exceedances),
    Entry::slow("ductility.mean", trend::figure),
    Entry::fast("ductility.fit", choosing::fit),
    Entry::fast("ductility.inverse", choosing::inverse),
    Entry::fast("ductility.sample", sampled::figure),
    Entry::fast("ductility.markov", markov::figure),
];

pub const EXPERIMENTS: &[Experiment] = &[
    Experiment { id: sampled::ID, prepare: sampled::prepare },
    Experiment { id: markov::ID, prepare: markov::prepare },
];
