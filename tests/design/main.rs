//! The design engine, against closed forms, SciPy and OpenSees.

mod frame;
mod ground;
mod oscillator;
mod suite;

#[path = "../support/structures.rs"]
mod support;
