//! Yielding oscillators, against closed forms, a plain second solver, a textbook and large ensembles.

mod bilinear;
mod plain;
mod predicted;
mod rules;
mod spectrum;
mod strength;

#[path = "../support/structures.rs"]
mod support;
