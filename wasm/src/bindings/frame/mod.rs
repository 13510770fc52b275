//! Bindings for frames.

mod elastic;
mod hinged;
mod shared;
