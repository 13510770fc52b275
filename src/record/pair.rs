//! The two horizontal components of one recording.

use super::Record;
use crate::error::Result;

/// Two records at right angles, brought to one step and one length.
///
/// ```
/// use peakscope::record::{Pair, Record};
///
/// let pair = Pair::new(&Record::el_centro(), &Record::new("short", 0.01, vec![0.0, 1.0, 0.0])?)?;
/// assert_eq!((pair.first().dt(), pair.second().duration()), (0.01, 31.18));
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Pair([Record; 2]);

impl Pair {
    /// Both are taken to start at one time, apart from any [padding](Record::padding). The coarser is
    /// [resampled](Record::resampled) at the step of the finer, and the shorter is padded with zeros.
    pub fn new(first: &Record, second: &Record) -> Result<Self> {
        let (dt, padding) = (first.dt().min(second.dt()), first.padding().max(second.padding()));
        let aligned = |record: &Record| -> Result<Vec<f64>> {
            let lead = ((padding - record.padding()) / dt).round() as usize;
            Record::check_length(lead.max(2))?;
            Ok([&vec![0.0; lead], record.resampled(dt)?.acceleration()].concat())
        };
        let (one, other) = (aligned(first)?, aligned(second)?);
        let length = one.len().max(other.len());
        let lengthened = |record: &Record, mut samples: Vec<f64>| {
            samples.resize(length, 0.0);
            Record::padded(record.name(), dt, samples, padding)
        };
        Ok(Self([lengthened(first, one)?, lengthened(second, other)?]))
    }

    /// The component along the direction 0°.
    pub fn first(&self) -> &Record {
        &self.0[0]
    }

    /// The component along the direction 90°.
    pub fn second(&self) -> &Record {
        &self.0[1]
    }
}
