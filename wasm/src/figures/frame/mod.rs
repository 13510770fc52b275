//! The figures of a plane frame.

mod capacity;
mod columns;
mod comparison;
mod drawing;
mod film;
mod hinged;
mod inputs;
mod outline;
mod plots;
mod push;
mod shaking;
mod steps;
mod tables;
mod theory;
mod truth;

use super::{Entry, Experiment};

/// All are slow, because any of them may have to wait for a spectrum to be fitted.
pub const FIGURES: &[Entry] = &[
    Entry::slow("design.frame", theory::answer),
    Entry::slow("design.frame-steps", steps::frame),
    Entry::slow("design.drawing", drawing::drawing),
    Entry::slow("design.drifts", plots::drifts),
    Entry::slow("design.beams", plots::beams),
    Entry::slow("design.transfer", plots::transfer),
    Entry::slow("design.storeys", tables::storeys),
    Entry::slow("design.modes", tables::modes),
    Entry::slow("design.statistics", tables::statistics),
    Entry::slow("design.members", tables::members),
    Entry::slow("design.frame-inputs", tables::inputs),
    Entry::slow("design.sway", shaking::sway),
    Entry::slow("design.sway-history", shaking::history),
    Entry::slow("design.opensees", shaking::script),
    Entry::slow("design.mechanism", push::mechanism),
    Entry::slow("design.hinge-order", push::order),
    // These share one ensemble, which must not hold the others up.
    Entry::background("design.frame-truth", truth::answer),
    Entry::background("design.true-drifts", truth::drifts),
    Entry::background("design.true-storeys", truth::storeys),
    Entry::background("design.hinge-ductility", comparison::by_storey),
    Entry::background("design.hinges", comparison::by_member),
    Entry::background("design.capacity", capacity::curve),
];

pub const EXPERIMENTS: &[Experiment] = &[Experiment { id: hinged::ENSEMBLE, prepare: hinged::prepare }];
