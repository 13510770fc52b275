//! The Record view's figures.

mod fourier;
mod inelastic;
mod ordinate;
mod pair;
mod ranked;
mod spectrum;
mod theory;
mod traces;

pub(super) mod measures;
pub(super) mod own;
pub(super) mod periods;
pub(super) mod response;
pub(super) mod source;

pub(super) use source::{chosen, plotted_times};

use super::{Entry, Experiment};
use traces::Quantity;

/// All are slow, because a record may have two million samples.
pub const FIGURES: &[Entry] = &[
    Entry::slow("record.measures", measures::headline),
    Entry::slow("record.intensity", measures::table),
    Entry::slow("record.acceleration", traces::acceleration),
    Entry::slow("record.velocity", traces::velocity),
    Entry::slow("record.displacement", traces::displacement),
    Entry::slow("whole.acceleration", |cx| traces::whole(cx, Quantity::Acceleration)),
    Entry::slow("whole.velocity", |cx| traces::whole(cx, Quantity::Velocity)),
    Entry::slow("whole.displacement", |cx| traces::whole(cx, Quantity::Displacement)),
    Entry::slow("record.fourier", fourier::figure),
    Entry::slow("record.spectrum", spectrum::figure),
    Entry::slow("record.ordinates", spectrum::ordinates),
    Entry::slow("record.ranked", ranked::spectra),
    Entry::slow("record.excursions", ranked::excursions),
    Entry::slow("record.response", response::figure),
    Entry::slow("record.peaks", response::table),
    Entry::slow("record.rotated", pair::spectra),
    Entry::slow("record.plan", pair::plan),
    Entry::slow("record.directions", pair::directions),
    Entry::slow("record.yielding", inelastic::ordinates),
    Entry::background("record.strength", inelastic::strength),
    Entry::background("record.ductility", inelastic::ratio),
    Entry::background("record.inelastic-displacement", inelastic::displacements),
    Entry::slow("record.ratios", theory::ratios),
    Entry::slow("record.heights", theory::heights),
    Entry::slow("record.misfit", theory::misfit),
];

pub const EXPERIMENTS: &[Experiment] = &[];
