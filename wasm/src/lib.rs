//! The page's side of Peakscope: its parameters, figures and plots, and the JavaScript bindings.
//!
//! It is a crate of its own so that it can be compiled for size while the engine is compiled for speed.

#![forbid(unsafe_code)]
#![cfg_attr(not(feature = "whole"), allow(dead_code, unused_imports))]

pub mod figures;
pub mod parameters;
pub mod plot;
pub mod text;
pub mod units;

mod bindings;

/// Whether this is the whole engine, and not the part that draws the first screen.
const IS_WHOLE: bool = cfg!(feature = "whole");

use peakscope::{
    Result, design, ductility, error, excitation, formats, frame, numerics, oscillator, peaks, prediction, record,
    spectra, yielding,
};
