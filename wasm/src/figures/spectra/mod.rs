//! The Spectra view's figures: the response spectrum of a random ground motion, by theory and by simulation.

mod build_up;
mod calibration;
mod covariance;
mod errors;
mod factors;
mod ground;
mod methods;
mod motion;
mod response;
mod simulated;
mod sketch;
mod spectrum;

pub(crate) use ground::excitation;

use super::{Entry, Experiment};

pub const FIGURES: &[Entry] = &[
    Entry::slow("spectra.largest", spectrum::largest),
    Entry::slow("spectra.ranked", spectrum::ranked),
    Entry::slow("spectra.errors", errors::figure),
    Entry::fast("spectra.psd", motion::psd),
    Entry::fast("spectra.envelope", motion::envelope),
    Entry::slow("spectra.sample", motion::sample),
    Entry::slow("spectra.energy", build_up::energy),
    Entry::slow("spectra.power", build_up::power),
    Entry::slow("spectra.covariances", covariance::covariances),
    Entry::slow("spectra.correlation", covariance::correlation),
    Entry::slow("spectra.peak", covariance::peak),
    Entry::slow("spectra.moments", covariance::moments),
    Entry::slow("spectra.response", response::history),
    Entry::slow("spectra.bound", response::bound),
    Entry::fast("spectra.lambda", factors::lambda),
    Entry::fast("spectra.q", factors::q),
    Entry::fast("spectra.delta", factors::delta),
    Entry::fast("spectra.constants", calibration::constants),
    Entry::fast("spectra.table", calibration::table),
];

pub const EXPERIMENTS: &[Experiment] = &[
    Experiment { id: simulated::ID, prepare: simulated::prepare },
    Experiment { id: calibration::ID, prepare: calibration::prepare },
];
