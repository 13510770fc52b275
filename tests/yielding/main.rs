//! Yielding oscillators, against closed forms and OpenSees.

mod bilinear;

#[path = "../support/structures.rs"]
mod support;
