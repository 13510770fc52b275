//! The response in time of a linear oscillator to an accelerogram, and its peaks.
//!
//! The relative displacement obeys ü + 2hωu̇ + ω²u = −a(t), from rest. The solution is exact for a record that is
//! linear between samples, and peaks are those of the continuous response, free vibration included.

mod bank;
mod extremes;
mod fan;
mod hull;
mod lanes;
mod leaps;
mod linear;
mod measures;
mod motion;
mod peak;
mod plan;
mod ranking;
mod response;
mod rotated;
mod spectrum;
mod turning;

#[doc(hidden)]
pub use bank::Bank;
pub use linear::Oscillator;
pub use measures::{IntensityMeasures, average_acceleration, intensity_measures};
pub(crate) use motion::{State, Transition, loads};
pub use peak::{MAX_RANK, MeasuredPeaks, PeakDefinition, ResponsePeak};
pub use response::Response;
pub use rotated::{RotatedSpectrum, directional_peaks, rotated_spectrum};
pub use spectrum::{ResponseSpectrum, excursion_counts, response_spectrum};
