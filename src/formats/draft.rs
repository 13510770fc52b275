//! A file as parsed, before the user has supplied what it leaves unsaid.

use super::lines::{Lines, excerpt, refusal};
use super::{Format, ReadOptions, Reading, agency, decode, plain};
use crate::error::rounded;
use crate::error::{Error, Result, quote, within};
use crate::record::STEPS;
use crate::record::{GRAVITY, MAX_SAMPLES, Record, Unit};

/// The most channels that a file may hold.
pub const MAX_CHANNELS: usize = 200;

/// A peak above this many g is more likely a wrong unit than an earthquake.
pub const PLAUSIBLE_PEAK: f64 = 5.0;

/// One channel's values as the file stores them.
#[derive(Clone, Debug)]
pub struct Channel {
    pub name: String,
    pub values: Vec<f64>,
    pub unit: Option<Unit>,
    pub dt: Option<f64>,
}

/// Everything that a file itself says.
#[derive(Clone, Debug)]
pub struct Draft {
    pub format: Format,
    pub channels: Vec<Channel>,
    pub warnings: Vec<String>,
}

impl Draft {
    /// Parses a file. Each channel of the result has at least two samples, and moves.
    pub fn parse(bytes: &[u8], options: &ReadOptions) -> Result<Self> {
        Self::from_text(&decode::text(bytes)?, options)
    }

    /// Parses a file that is already decoded.
    pub fn from_text(text: &str, options: &ReadOptions) -> Result<Self> {
        options.dt.map(|dt| within("dt", dt, STEPS)).transpose()?;
        let lines = Lines::new(text);
        let mut draft = agency::read(lines.clone()).unwrap_or_else(|| plain::read(lines, options))?;
        for channel in &mut draft.channels {
            channel.name = excerpt(&channel.name, 120);
            check_samples(channel.values.len())?;
        }
        draft.channels.retain(|channel| {
            let moves = channel.values.iter().any(|&value| value != 0.0);
            if !moves {
                draft.warnings.push(format!("“{}” is all zeros, and was left out.", channel.name));
            }
            moves
        });
        if draft.channels.is_empty() {
            return Err(refusal("the acceleration is all zeros: the file records no motion"));
        }
        Ok(draft)
    }

    /// Converts to SI, with `options` filling in or overriding the file's unit and step.
    pub fn finish(self, options: &ReadOptions) -> Result<Reading> {
        let mut reading = Reading { format: self.format, channels: vec![], units: vec![], warnings: self.warnings };
        for Channel { name, mut values, unit: stated_unit, dt: stated_dt } in self.channels {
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
        }
        Ok(reading)
    }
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

/// Refuses a channel that is too short or too long.
pub fn check_samples(count: usize) -> Result<()> {
    match count {
        0 => Err(refusal("the file holds no samples")),
        1 => Err(refusal("the file holds only one sample, but a record needs at least 2 samples")),
        2..=MAX_SAMPLES => Ok(()),
        _ => Err(too_many_samples()),
    }
}

pub fn too_many_samples() -> Error {
    refusal("a channel has more than the limit of 2 million samples; trim the record or sample it less often")
}

pub fn too_many_channels() -> Error {
    refusal(format!("the file has more than the limit of {MAX_CHANNELS} channels; split it"))
}
