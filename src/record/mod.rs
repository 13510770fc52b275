//! Accelerograms: their processing, and measures of their intensity.

mod accelerogram;
mod intensity;
mod outline;
mod processing;
mod recipe;
mod unit;

pub(crate) use accelerogram::STEPS;
pub use accelerogram::{GRAVITY, MAX_SAMPLES, Record};
pub use intensity::FourierSpectrum;
#[doc(hidden)]
pub use outline::outline;
pub use recipe::Processing;
pub use unit::Unit;

// Released paths of what lives in other modules.
#[doc(no_inline)]
pub use crate::formats::{Format, Layout, MAX_FILE_BYTES, ReadOptions, Reading, read};
