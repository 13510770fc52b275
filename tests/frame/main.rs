//! The frame with plastic hinges, against hand calculations, the linear frame and OpenSees.

mod ensemble;
mod frames;
mod history;
mod pushover;
mod refusals;

#[path = "../support/structures.rs"]
mod support;
