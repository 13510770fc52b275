//! A frame's dimensions, masses and stiffnesses, and the checks on them.

use std::ops::RangeInclusive;

use crate::error::{Error, Result, within};

/// One storey: its columns, and the floor that they carry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Storey {
    /// From floor to floor, 0.1 to 100 m.
    pub height: f64,
    /// The floor's mass, 0.001 to 10¹⁰ kg.
    pub mass: f64,
    /// The bending stiffness of each column, 0.001 to 10³⁰ N·m².
    pub column_ei: f64,
    /// The bending stiffness of each beam, in the same range.
    pub beam_ei: f64,
}

/// The most storeys of a frame.
pub const MOST_STOREYS: usize = 40;

/// The most bays of a frame.
pub const MOST_BAYS: usize = 8;

pub(crate) const LENGTHS: RangeInclusive<f64> = 0.1..=100.0;
pub(crate) const MASSES: RangeInclusive<f64> = 1e-3..=1e10;
pub(crate) const STIFFNESSES: RangeInclusive<f64> = 1e-3..=1e30;

/// Refuses a list that is empty or longer than `most`.
fn length(name: &str, length: usize, most: usize) -> Result<()> {
    if (1..=most).contains(&length) {
        return Ok(());
    }
    Err(Error::invalid(name, format!("{length} long"), format!("from 1 to {most} long")))
}

/// Refuses the first entry that is out of range, naming its list and its place from the ground or the left.
pub(super) fn check(storeys: &[Storey], spans: &[f64]) -> Result<()> {
    length("heights", storeys.len(), MOST_STOREYS)?;
    length("spans", spans.len(), MOST_BAYS)?;
    for (k, storey) in storeys.iter().enumerate() {
        within(&format!("heights[{k}]"), storey.height, LENGTHS)?;
        within(&format!("masses[{k}]"), storey.mass, MASSES)?;
        within(&format!("column_ei[{k}]"), storey.column_ei, STIFFNESSES)?;
        within(&format!("beam_ei[{k}]"), storey.beam_ei, STIFFNESSES)?;
    }
    spans.iter().enumerate().try_for_each(|(k, &span)| within(&format!("spans[{k}]"), span, LENGTHS).map(drop))
}

/// Spreads a list of one value over `count` places, or passes on a list that has `count` already.
pub(crate) fn one_or_each(name: &str, values: &[f64], count: usize, each: &str) -> Result<Vec<f64>> {
    match values {
        &[value] => Ok(vec![value; count]),
        _ if values.len() == count => Ok(values.to_vec()),
        _ => {
            let allowed = format!("one value, or {count}: one for each {each}");
            Err(Error::invalid(name, format!("{} long", values.len()), allowed))
        }
    }
}
