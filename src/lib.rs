//! The peaks of a structure's response to earthquakes, by theory, by simulation and from real records.
//!
//! | To find | Use |
//! |---|---|
//! | The n-th largest of N independent peaks (Amini and Trifunac) | [`peaks`] |
//! | The ductility that i yield excursions imply (Basu and Gupta) | [`ductility`], [`design`] |
//! | The spectrum of a random ground motion (Kobori and Minai), or its simulation | [`excitation`], [`spectra`] |
//! | A spectrum of any rank that allows for clumps and build-up | [`prediction`] |
//! | The peaks of the response to an accelerogram | [`formats`], [`record`], [`oscillator`] |
//! | What a structure that yields really does | [`yielding`], [`frame`] |
//!
//! Quantities are in SI units. Bad input gives an [`Error`] that names the parameter, its value and the allowed range.
//!
//! ```
//! use peakscope::oscillator::{Oscillator, PeakDefinition};
//! use peakscope::peaks::{Model, RankedPeak};
//! use peakscope::record::Record;
//!
//! // El Centro's third largest peak at a period of 2.5 s, beside what theory expects of so many peaks.
//! let response = Oscillator::new(2.5, 0.07)?.response(&Record::el_centro())?;
//! let measured = response.measure(PeakDefinition::HalfCycle)?;
//! let theory = RankedPeak::new(Model::Order, measured.epsilon, measured.peaks.len() as f64, 3)?;
//! println!("{:.2} ā against {:.2} ā", measured.peaks[2].height / measured.a_bar, theory.mean());
//!
//! assert_eq!(Oscillator::new(2.5, 1.5).unwrap_err().parameter(), Some("damping"));
//! # Ok::<(), peakscope::Error>(())
//! ```

#![warn(missing_docs)]
#![forbid(unsafe_code)]

pub mod design;
pub mod ductility;
pub mod excitation;
pub mod formats;
pub mod frame;
pub mod oscillator;
pub mod peaks;
pub mod prediction;
pub mod record;
pub mod spectra;
pub mod yielding;

// Hidden items, here and elsewhere, serve the page's crate. They are not part of the interface.
#[doc(hidden)]
pub mod error;
#[doc(hidden)]
pub mod numerics;

pub use error::{Error, Result};
