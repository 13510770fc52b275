//! Processing and measuring records.

mod measures;
