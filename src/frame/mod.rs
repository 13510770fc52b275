//! A plane frame with fixed bases, floor masses and no axial strain (Basu and Gupta, Eqs. 26–35).

mod layout;
mod matrix;
mod modes;
mod response;
mod structure;

pub(crate) use layout::one_or_each;
pub use layout::{MOST_BAYS, MOST_STOREYS, Storey};
pub(crate) use matrix::dot;
pub use response::FrameResponse;
pub(crate) use structure::check_first_period;
pub use structure::{Frame, Quantity};
