//! A plane frame with fixed bases, floor masses and no axial strain.
//!
//! [`Frame`] is elastic (Basu and Gupta, Eqs. 26–35). [`HingedFrame`] gives each of its members a plastic hinge at
//! either end, and is pushed over or shaken step by step.

mod ensemble;
mod equivalent;
mod hinged;
mod hinges;
mod history;
mod joints;
mod layout;
mod matrix;
mod mechanism;
mod member;
mod modes;
mod outcome;
mod pushover;
mod response;
mod script;
mod structure;

pub use ensemble::FrameEnsemble;
pub use equivalent::EquivalentOscillator;
pub use hinged::{HingedFrame, Pose};
pub use hinges::{Hinge, Hinges, MemberKind};
pub use history::{COLLAPSE_DRIFT, Collapse, FrameEnergy, FrameHistory};
pub(crate) use layout::one_or_each;
pub use layout::{MOST_BAYS, MOST_STOREYS, Storey};
pub(crate) use matrix::dot;
pub use mechanism::Mechanism;
pub use outcome::{FrameOutcome, Spread};
pub use pushover::{ForcePattern, HingeEvent, Pushover};
pub use response::FrameResponse;
pub(crate) use structure::check_first_period;
pub use structure::{Frame, Quantity};
