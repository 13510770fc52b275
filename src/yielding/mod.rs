//! Oscillators that yield, integrated in time.

mod bilinear;
mod ensemble;

pub use bilinear::{Bilinear, HysteresisPoint, YieldingResponse};
pub use ensemble::YieldingEnsemble;
