//! The Record view's figures.

mod fourier;
mod inelastic;
mod ordinate;
mod ranked;
mod source;
mod spectrum;
mod theory;
mod traces;

pub(super) mod response;

pub(super) use source::{chosen, plotted_times};

use super::{Entry, Experiment};

/// All are slow, because a record may have two million samples.
pub const FIGURES: &[Entry] = &[
    Entry::slow("record.measures", traces::measures),
    Entry::slow("record.acceleration", traces::acceleration),
    Entry::slow("record.velocity", traces::velocity),
    Entry::slow("record.displacement", traces::displacement),
    Entry::slow("record.fourier", fourier::figure),
    Entry::slow("record.spectrum", spectrum::figure),
    Entry::slow("record.ordinates", spectrum::ordinates),
    Entry::slow("record.ranked", ranked::spectra),
    Entry::slow("record.excursions", ranked::excursions),
    Entry::slow("record.response", response::figure),
    Entry::slow("record.peaks", response::table),
    Entry::slow("record.yielding", inelastic::ordinates),
    Entry::background("record.strength", inelastic::strength),
    Entry::background("record.ductility", inelastic::ratio),
    Entry::background("record.inelastic-displacement", inelastic::displacements),
    Entry::slow("record.ratios", theory::ratios),
    Entry::slow("record.heights", theory::heights),
    Entry::slow("record.misfit", theory::misfit),
];

pub const EXPERIMENTS: &[Experiment] = &[];
