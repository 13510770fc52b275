//! The Peaks view's figures, after Amini and Trifunac.

mod experiment;
mod inverse;
mod ranks;
mod single;
mod tables;

pub(super) mod theory;
pub(super) mod trends;

use super::{Entry, Experiment};
use theory::Statistic::{Mean, Mode};

pub const FIGURES: &[Entry] = &[
    Entry::fast("peaks.density", single::density),
    Entry::fast("peaks.history", single::history),
    Entry::fast("peaks.densities", ranks::densities),
    Entry::fast("peaks.difference", ranks::difference),
    Entry::fast("peaks.ratios", ranks::ratios),
    Entry::fast("peaks.expected", |cx| trends::chosen(cx, Mean)),
    Entry::fast("peaks.mode", |cx| trends::chosen(cx, Mode)),
    Entry::slow("peaks.table-1", tables::first),
    Entry::fast("peaks.table-2", tables::second),
    Entry::fast("peaks.table-3", tables::third),
    Entry::slow("peaks.reduction", inverse::reduction),
    Entry::fast("peaks.level", inverse::level),
    Entry::fast("peaks.count", inverse::count),
    Entry::fast("peaks.independent", experiment::independent),
    Entry::slow("peaks.oscillator", experiment::oscillator),
];

pub const EXPERIMENTS: &[Experiment] = &[Experiment { id: experiment::ID, prepare: experiment::prepare }];
