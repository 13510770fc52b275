//! The linear oscillator against closed forms and an independent integrator.

mod reference;
mod response;
mod rotated;
mod spectrum;
