//! A suite of records: its members, their scaling to a target, and artificial ones.

pub mod artificial;
pub mod export;
pub(super) mod members;
pub(super) mod scaling;

mod listing;
mod memo;
mod ranks;
mod rule;
mod spectra;

use super::Entry;

pub const FIGURES: &[Entry] = &[
    Entry::slow("suite.scaling", scaling::figure),
    Entry::slow("suite.spectra", spectra::figure),
    Entry::background("suite.records", listing::figure),
    Entry::slow("suite.partner", listing::partner_figure),
    Entry::slow("suite.ranks", ranks::figure),
    Entry::slow("suite.artificial", artificial::spectra),
    Entry::slow("suite.artificial-acceleration", artificial::acceleration),
    Entry::slow("suite.artificial-displacement", artificial::displacement),
];
