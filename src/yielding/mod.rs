//! What a structure that yields really does, found by integrating it in time.
//!
//! | To find | Use |
//! |---|---|
//! | One response in full, with its path and energies | [`YieldingOscillator`] |
//! | A record's spectrum at constant ductility or strength | [`inelastic_spectrum`] |
//! | The distribution of ductility under a random excitation | [`predicted_ductility`] |
//! | The strength that holds it to a target | [`predicted_strength`] |
//! | The strength for a limit on drift or excursions | [`Motions`]: [`RandomMotions`] or a [`RecordedMotion`] |
//!
//! `docs/theory/yielding.md` has the methods and their measured errors.

mod bank;
mod bilinear;
mod demand;
mod ensemble;
mod ledger;
mod motions;
mod oscillator;
mod random;
mod real;
mod recorded;
mod response;
mod sampling;
mod scan;
mod search;
mod series;
mod spectrum;
mod springs;
mod step;
mod structure;
mod thumb;

pub use bilinear::Bilinear;
pub use demand::{Demand, Outcome};
pub use ensemble::YieldingEnsemble;
pub use motions::{Limit, MOST_DUCTILITY, MOST_REDUCTION, Motions, Statistic, Strength};
pub use oscillator::YieldingOscillator;
pub use random::{RandomMotions, predicted_ductility, predicted_strength};
pub use recorded::RecordedMotion;
pub use response::{Energy, Excursion, HysteresisPoint, YieldingHistory, YieldingResponse};
pub use spectrum::{Constant, InelasticSpectrum, inelastic_spectrum};
pub use structure::{Hysteresis, Rule, Structure};
pub use thumb::RuleOfThumb;
