//! The Ductility view's figures: Basu and Gupta's theory, and the yielding that it stands for.

mod choosing;
mod film;
mod markov;
mod sampled;
mod shaken;
mod trend;
mod truth;

pub(super) mod case;
pub(super) mod curves;

use super::{Entry, Experiment};

pub const FIGURES: &[Entry] = &[
    Entry::slow("ductility.truth", truth::figure),
    Entry::slow("ductility.sway", film::sway),
    Entry::slow("ductility.loop", film::hysteresis),
    Entry::slow("ductility.trace", film::trace),
    Entry::slow("ductility.energy", film::energies),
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
