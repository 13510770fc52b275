//! What the tests of structures share.

#![allow(dead_code)]

use peakscope::excitation::{Envelope, Excitation, Psd};

#[track_caller]
pub fn assert_close(got: f64, expected: f64, tolerance: f64) {
    assert!((got / expected - 1.0).abs() <= tolerance, "got {got}, expected {expected} within {tolerance}");
}

/// The parameter that a refusal blames.
#[track_caller]
pub fn blamed<T>(result: peakscope::Result<T>) -> String {
    result.err().expect("a refusal").parameter().expect("a parameter").to_owned()
}

pub fn firm_ground() -> Psd {
    Psd::kanai_tajimi(0.03, 15.6, 0.6).unwrap()
}

pub fn steady(psd: Psd, duration: f64) -> Excitation {
    Excitation::new(psd, Envelope::step(), duration).unwrap()
}
