//! Reads a file into records in SI units.

use super::draft::{Channel, ChannelDetails, Draft, PLAUSIBLE_PEAK};
use super::file;
use super::format::{Format, Layout};
use super::options::ReadOptions;
use crate::error::{Error, Result, quote, rounded};
use crate::record::{GRAVITY, Record, Unit};

/// Reads every channel of acceleration in a file, recognising its format by content.
///
/// A unit or step that neither the file nor `options` gives is never guessed: the error then blames the parameter
/// `unit` or `dt`. It blames `layout` if the text can be read in several ways and none is the usual one.
///
/// ```
/// use peakscope::formats::{ReadOptions, read};
/// use peakscope::record::Unit;
///
/// let file = "0,00;0,0\n0,01;12,5\n0,02;-3,0\n".as_bytes();
/// assert_eq!(read(file, &ReadOptions::default()).unwrap_err().parameter(), Some("unit"));
///
/// let reading = read(file, &ReadOptions::default().with_unit(Unit::CentimetresPerSecond2))?;
/// assert_eq!(reading.channels[0].dt(), 0.01);
/// assert_eq!(reading.channels[0].acceleration(), [0.0, 0.125, -0.03]);
/// # Ok::<(), peakscope::Error>(())
/// ```
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading> {
    Reading::new(file::parse(bytes, options)?, options)
}

/// The contents of a file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The format that was recognised.
    pub format: Format,
    /// At least one, in the file's order.
    pub channels: Vec<Record>,
    /// The unit in which each channel's values were read.
    pub units: Vec<Unit>,
    /// Whatever was skipped, changed or doubtful, in sentences for the user.
    pub warnings: Vec<String>,
    /// What else is known of each channel.
    pub details: Vec<ChannelDetails>,
    /// The parts of the file that plainly hold no samples of acceleration, such as its header, in sentences.
    pub skipped: Vec<String>,
    /// The other layouts that the evidence allows. If there are any, the layout was presumed and should be confirmed.
    pub alternatives: Vec<Layout>,
}

impl Reading {
    /// Converts to SI, with `options` filling in or overriding the file's unit and step.
    pub(super) fn new(draft: Draft, options: &ReadOptions) -> Result<Self> {
        if draft.is_undecided {
            return Err(undecided(&draft.layouts));
        }
        let Draft { format, channels, warnings, skipped, layouts, .. } = draft;
        let alternatives = layouts.into_iter().skip(1).collect();
        let mut reading =
            Self { format, channels: vec![], units: vec![], warnings, details: vec![], skipped, alternatives };
        for Channel { name, mut values, unit: stated_unit, dt: stated_dt, details } in channels {
            let (unit, dt) = match (options.unit.or(stated_unit), options.dt.or(stated_dt)) {
                (Some(unit), Some(dt)) => (unit, dt),
                (unit, dt) => return Err(missing(unit.is_none(), dt.is_none())),
            };
            values.iter_mut().for_each(|value| *value *= unit.in_si());
            let record = Record::new(&name, dt, values)?;
            let peak = record.peak_acceleration() / GRAVITY;
            let doubts = [
                stated_unit.filter(|&stated| stated != unit).map(|stated| {
                    format!("The file gives its unit as {}, but was read in {}.", stated.symbol(), unit.symbol())
                }),
                stated_dt.filter(|stated| (stated / dt - 1.0).abs() > 1e-6).map(|stated| {
                    format!("The file gives a step of {} s, but was read with {dt} s.", quote(rounded(stated, 6)))
                }),
                (peak > PLAUSIBLE_PEAK).then(|| {
                    let (peak, unit) = (quote(rounded(peak, 3)), unit.symbol());
                    format!("“{name}” peaks at {peak} g, above {PLAUSIBLE_PEAK} g. Is its unit really {unit}?")
                }),
            ];
            for doubt in doubts.into_iter().flatten() {
                if !reading.warnings.contains(&doubt) {
                    reading.warnings.push(doubt);
                }
            }
            reading.channels.push(record);
            reading.units.push(unit);
            reading.details.push(details);
        }
        Ok(reading)
    }
}

fn undecided(layouts: &[Layout]) -> Error {
    let readings: Vec<String> =
        layouts.iter().map(|layout| format!("{} ({})", layout.key(), layout.phrase())).collect();
    Error::new(format!("layout is missing, and the file can be read in several ways: give {}", readings.join(" or ")))
        .at("layout")
}

fn missing(unit: bool, dt: bool) -> Error {
    let units = Unit::KEYS.map(|(key, _)| key).join(", ");
    let no_unit = format!("unit is missing, and the file does not state one: give one of {units}");
    let no_dt = "dt is missing, and the file does not state a time step: give it in seconds";
    match (unit, dt) {
        (true, true) => Error::new(format!("{no_unit}; {no_dt}")).at("unit"),
        (true, false) => Error::new(no_unit).at("unit"),
        _ => Error::new(no_dt).at("dt"),
    }
}
