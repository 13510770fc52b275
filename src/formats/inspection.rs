//! What was understood of a file, for a person to confirm or complete.

use super::draft::{Draft, PLAUSIBLE_PEAK};
use super::lines::Lines;
use super::{Format, ReadOptions, Reading, decode};
use crate::error::Result;
use crate::record::{GRAVITY, Unit, outline};

const EXCERPT_LINES: usize = 8;
const EXCERPT_WIDTH: usize = 100;
const OUTLINE_COLUMNS: usize = 300;

#[doc(hidden)]
pub struct Inspection {
    pub format: Format,
    /// The file's first lines.
    pub excerpt: String,
    pub channels: Vec<Preview>,
    /// Whether a peak is so large that the unit may be wrong.
    pub is_doubtful: bool,
    /// The records, or what still stands in the way of them.
    pub reading: Result<Reading>,
}

/// One channel, whose unit and step may not be known yet.
#[doc(hidden)]
pub struct Preview {
    pub name: String,
    pub samples: usize,
    /// As the file states them.
    pub unit: Option<Unit>,
    pub dt: Option<f64>,
    /// The largest size, in the file's own numbers, and in g once there is a unit.
    pub peak: f64,
    pub peak_in_g: Option<f64>,
    /// The shape of the trace, as fractions of the peak.
    pub outline: Vec<f64>,
}

impl Inspection {
    pub fn new(bytes: &[u8], options: &ReadOptions) -> Result<Self> {
        let text = decode::text(bytes)?;
        let draft = Draft::from_text(&text, options)?;
        let lines = Lines::new(&text).filter(|line| !line.is_blank()).take(EXCERPT_LINES);
        let excerpt = lines.flat_map(|line| line.text.chars().take(EXCERPT_WIDTH).chain(['\n'])).collect();
        let previews = draft.channels.iter().map(|channel| {
            let peak = channel.values.iter().fold(0.0, |peak, value| value.abs().max(peak));
            Preview {
                name: channel.name.clone(),
                samples: channel.values.len(),
                unit: channel.unit,
                dt: channel.dt,
                peak,
                peak_in_g: options.unit.or(channel.unit).map(|unit| peak * (unit.in_si() / GRAVITY)),
                outline: outline(&channel.values, OUTLINE_COLUMNS).iter().map(|&k| channel.values[k] / peak).collect(),
            }
        });
        let channels: Vec<Preview> = previews.collect();
        let is_doubtful = channels.iter().any(|channel| channel.peak_in_g > Some(PLAUSIBLE_PEAK));
        Ok(Self { format: draft.format, excerpt, channels, is_doubtful, reading: draft.finish(options) })
    }
}
