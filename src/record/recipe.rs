//! The steps by which a record is processed, in their one order.

use super::Record;
use crate::error::{Error, Result, quote, rounded, within};

/// What is done to a record, in the order of the fields. Start from the default, which does nothing.
///
/// ```
/// use peakscope::record::{Processing, Record};
///
/// let mut processing = Processing::default();
/// processing.cut_end = 11.18;
/// processing.high_pass = Some(0.2);
/// let record = processing.apply(&Record::el_centro())?;
/// assert!((record.duration() - 2.0 * record.padding() - 20.0).abs() < 1e-9);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Processing {
    /// The seconds at the start whose [mean is subtracted](Record::without_pre_event_mean) from the whole.
    pub pre_event: Option<f64>,
    /// The seconds cut from the start.
    pub cut_start: f64,
    /// The seconds cut from the end.
    pub cut_end: f64,
    /// Whether the mean is subtracted.
    pub remove_mean: bool,
    /// The degree of the [polynomial that is subtracted](Record::without_baseline).
    pub baseline: Option<usize>,
    /// The share of the length that is [faded](Record::tapered) at each end.
    pub taper: f64,
    /// The step at which it is [resampled](Record::resampled), in s.
    pub step: Option<f64>,
    /// The corner of the [low-pass filter](Record::low_passed), in Hz.
    pub low_pass: Option<f64>,
    /// The corner of the [high-pass filter](Record::high_passed), in Hz.
    pub high_pass: Option<f64>,
    /// Whether it is [corrected to end at rest](Record::ended_at_rest).
    pub end_at_rest: bool,
    /// The factor on the acceleration.
    pub scale: f64,
}

impl Default for Processing {
    fn default() -> Self {
        Self {
            pre_event: None,
            cut_start: 0.0,
            cut_end: 0.0,
            remove_mean: false,
            baseline: None,
            taper: 0.0,
            step: None,
            low_pass: None,
            high_pass: None,
            end_at_rest: false,
            scale: 1.0,
        }
    }
}

impl Processing {
    /// The processed record. A refusal names the field at fault.
    pub fn apply(&self, original: &Record) -> Result<Record> {
        let mut record = match self.pre_event {
            Some(seconds) => self.trim(&original.without_pre_event_mean(seconds)?)?,
            None => self.trim(original)?,
        };
        if self.remove_mean {
            record = record.without_mean()?;
        }
        if let Some(degree) = self.baseline {
            record = record.without_baseline(degree)?;
        }
        if self.taper != 0.0 {
            record = record.tapered(self.taper)?;
        }
        if let Some(dt) = self.step {
            record = record.resampled(dt)?;
        }
        if let Some(corner) = self.low_pass {
            if let Some(lower) = self.high_pass.filter(|&lower| corner <= lower) {
                let allowed = format!("above the high-pass corner, {} Hz", quote(lower));
                return Err(Error::invalid("low_pass", quote(corner), allowed));
            }
            record = record.low_passed(corner).map_err(|error| error.called("low_pass").at("low_pass"))?;
        }
        if let Some(corner) = self.high_pass {
            record = record.high_passed(corner).map_err(|error| error.called("high_pass").at("high_pass"))?;
        }
        if self.end_at_rest {
            record = record.ended_at_rest()?;
        }
        if self.scale != 1.0 {
            record = record.scaled(self.scale)?;
        }
        Ok(record)
    }

    fn trim(&self, record: &Record) -> Result<Record> {
        let (start, end) =
            (within("cut_start", self.cut_start, 0.0..=1e9)?, within("cut_end", self.cut_end, 0.0..=1e9)?);
        if start + end == 0.0 {
            return Ok(record.clone());
        }
        record.trimmed(start..=record.duration() - end).map_err(|_| {
            let [cut, length] = [start + end, record.duration()].map(|seconds| quote(rounded(seconds, 6)));
            Error::new(format!("cutting {cut} s leaves too little of a record that lasts {length} s"))
                .at(if end > start { "cut_end" } else { "cut_start" })
        })
    }
}
