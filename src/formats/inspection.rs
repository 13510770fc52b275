//! What was understood of a file, for a person to confirm, complete or overrule.

use super::draft::{Channel, Draft, PLAUSIBLE_PEAK};
use super::format::{Format, Layout};
use super::lines::Lines;
use super::options::ReadOptions;
use super::reading::Reading;
use super::spectrum::{SpectrumReading, read_spectrum};
use super::{decode, file};
use crate::error::Result;
use crate::record::{GRAVITY, Unit, outline};

const EXCERPT_LINES: usize = 8;
const EXCERPT_WIDTH: usize = 100;
const OUTLINE_COLUMNS: usize = 300;

#[doc(hidden)]
pub struct Inspection {
    /// Nothing if the file can only be used as a spectrum.
    pub format: Option<Format>,
    /// The file's first lines, if it is text.
    pub excerpt: String,
    pub channels: Vec<Preview>,
    /// Each layout that the evidence allows, if there are several, with the channels that it gives.
    pub choices: Vec<(Layout, Vec<Preview>)>,
    /// Whether a person should look before the records are used.
    pub is_doubtful: bool,
    /// Whether the file is refused as a record, whatever its unit and step.
    pub is_refused: bool,
    /// Whether it, or a column of it, was judged not to be acceleration.
    pub can_overrule: bool,
    /// The file as a design spectrum, if it seems to be one.
    pub spectrum: Option<SpectrumReading>,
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
    /// Fails if nothing that the user could say would make the file usable.
    pub fn new(bytes: &[u8], options: &ReadOptions) -> Result<Self> {
        let parsed = file::parse(bytes, options);
        let overruled = parsed.is_err().then(|| file::parse(bytes, &options.with_as_acceleration(true)).ok()).flatten();
        let draft = parsed.as_ref().ok().or(overruled.as_ref());
        let may_be_spectrum = draft.is_none_or(|draft| draft.is_one_sided);
        let spectrum = may_be_spectrum.then(|| read_spectrum(bytes, None).ok()).flatten();
        let previews =
            |draft: &Draft| draft.channels.iter().map(|channel| Preview::new(channel, options)).collect::<Vec<_>>();
        let channels = draft.map(previews).unwrap_or_default();
        let layouts = draft.iter().flat_map(|draft| &draft.layouts).filter(|_| parsed.is_ok());
        let choices: Vec<_> = layouts
            .filter_map(|&layout| Some((layout, previews(&file::parse(bytes, &options.with_layout(layout)).ok()?))))
            .collect();
        let is_doubtful = choices.len() > 1
            || spectrum.is_some()
            || channels.iter().any(|channel| channel.peak_in_g > Some(PLAUSIBLE_PEAK));
        let (format, is_refused) = (draft.map(|draft| draft.format), parsed.is_err());
        let can_overrule = draft.is_some_and(|draft| is_refused || draft.has_left_out);
        let reading = match parsed {
            Err(error) if !can_overrule && spectrum.is_none() => return Err(error),
            parsed => parsed.and_then(|draft| Reading::new(draft, options)),
        };
        Ok(Self {
            format,
            excerpt: excerpt(bytes),
            channels,
            choices,
            is_doubtful,
            is_refused,
            can_overrule,
            spectrum,
            reading,
        })
    }
}

fn excerpt(bytes: &[u8]) -> String {
    let text = decode::text(bytes).unwrap_or_default();
    let lines = Lines::new(&text).filter(|line| !line.is_blank()).take(EXCERPT_LINES);
    lines.flat_map(|line| line.text.chars().take(EXCERPT_WIDTH).chain(['\n'])).collect()
}

impl Preview {
    fn new(channel: &Channel, options: &ReadOptions) -> Self {
        let peak = channel.values.iter().fold(0.0, |peak, value| value.abs().max(peak));
        Self {
            name: channel.name.clone(),
            samples: channel.values.len(),
            unit: channel.unit,
            dt: channel.dt,
            peak,
            peak_in_g: options.unit.or(channel.unit).map(|unit| peak * (unit.in_si() / GRAVITY)),
            outline: outline(&channel.values, OUTLINE_COLUMNS).iter().map(|&k| channel.values[k] / peak).collect(),
        }
    }
}
