//! Processing and measuring records.

mod measures;
mod processing;
