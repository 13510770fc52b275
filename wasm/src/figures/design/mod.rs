//! The Design view's figures.

pub(super) mod cautions;
mod ensemble;
mod ground;
mod hysteresis;
pub(super) mod inputs;
pub(super) mod oscillator;
mod pasted;
mod procedure;
mod questions;
pub(super) mod steps;
mod sweeps;
pub(super) mod target;
mod truth;

use super::{Entry, Experiment};

/// All are slow, because any of them may have to wait for a spectrum to be fitted.
pub const FIGURES: &[Entry] = &[
    Entry::slow("question.behaviour", questions::behaviour::figure),
    Entry::slow("question.strength", questions::required::figure),
    Entry::slow("question.suite", questions::suite::figure),
    Entry::slow("question.density", questions::density::figure),
    Entry::background("question.period", questions::by_period::figure),
    Entry::background("question.intensity", questions::by_intensity::figure),
    Entry::background("question.fragility", questions::by_intensity::fragility),
    Entry::slow("question.assumptions", questions::sheet::assumptions),
    Entry::slow("question.steps", questions::sheet::working),
    Entry::slow("design.fit", ground::response_spectrum),
    Entry::slow("design.psd", ground::power_spectrum),
    Entry::slow("design.motion", ground::accelerogram),
    Entry::slow("design.answer", procedure::answer),
    Entry::slow("design.steps", steps::oscillator),
    Entry::slow("design.period", sweeps::against_period),
    Entry::slow("design.excursions", sweeps::against_excursions),
    Entry::slow("design.loop", hysteresis::hysteresis),
    Entry::slow("design.history", hysteresis::history),
    Entry::slow("design.histogram", ensemble::histogram),
    Entry::slow("design.by-count", ensemble::by_count),
    Entry::slow("design.assumptions", cautions::assumptions),
];

pub const EXPERIMENTS: &[Experiment] = &[Experiment { id: ensemble::ID, prepare: ensemble::prepare }];
