//! Accelerograms: their processing, and measures of their intensity.

mod accelerogram;
mod filter;
mod intensity;
mod outline;
mod pair;
mod processing;
mod recipe;
mod unit;

pub(crate) use accelerogram::STEPS;
pub use accelerogram::{GRAVITY, MAX_SAMPLES, Record};
pub use intensity::FourierSpectrum;
#[doc(hidden)]
pub use outline::outline;
pub use pair::Pair;
pub use recipe::Processing;
pub use unit::Unit;

// Released paths of what lives in other modules.
#[doc(no_inline)]
pub use crate::formats::{Format, Layout, MAX_FILE_BYTES, ReadOptions, Reading, read};
