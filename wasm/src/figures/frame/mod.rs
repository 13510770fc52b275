//! The figures of a plane frame.

mod drawing;
mod inputs;
mod plots;
mod steps;
mod tables;
mod theory;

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
];

pub const EXPERIMENTS: &[Experiment] = &[];
