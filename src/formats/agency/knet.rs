//! K-NET and KiK-net ASCII: labelled header lines, then integer counts that still carry the recorder's offset.

use super::block;
use super::section::{Reader, Section};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::format::Format;
use crate::formats::lines::Lines;
use crate::formats::orientation::orientation;
use crate::formats::{header, number};
use crate::record::Unit;

pub const READER: Reader = Reader { format: Format::Knet, recognise, section };

/// KiK-net numbers its six sensors.
const DIRECTIONS: [&str; 6] =
    ["N-S borehole", "E-W borehole", "U-D borehole", "N-S surface", "E-W surface", "U-D surface"];

fn recognise(opening: &[String]) -> bool {
    opening[0].starts_with("origin time") && opening.iter().any(|line| line.starts_with("station code"))
}

fn section(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let head = block::through(lines, "memo")?;
    let field = |label: &str| {
        let line = head.iter().find(|line| line.lowercase().starts_with(&label.to_ascii_lowercase()));
        let line = *line.ok_or_else(|| lines.ended(&format!("the header line “{label}”")))?;
        Ok((line, line.text.trim_ascii()[label.len()..].trim_ascii()))
    };
    let positive = |label: &str, place: usize| {
        let (line, text) = field(label)?;
        let value = number::in_prose(text).nth(place).map(|(value, _)| value).filter(|&value| value > 0.0);
        Ok((line, value.ok_or_else(|| line.error(format!("“{label}” lacks a number above 0")))?))
    };
    let (rated, rate) = positive("Sampling Freq", 0)?;
    let (timed, duration) = positive("Duration Time", 0)?;
    let (scaled, full_scale) = positive("Scale Factor", 0)?;
    let scale = full_scale / positive("Scale Factor", 1)?.1;
    let direction = field("Dir.")?.1;
    let numbered = direction.parse().ok().and_then(|sensor: usize| DIRECTIONS.get(sensor.checked_sub(1)?));
    let date = field("Origin Time")?.1.split(' ').next().unwrap_or("");
    let (station, direction) = (field("Station Code")?.1, numbered.copied().unwrap_or(direction));
    let name = block::name(&[station, date, direction]);
    let unit: Option<Unit> = header::unit(&scaled.lowercase());

    let count = block::count(timed, Some((rate * duration).round()))?;
    let mut values = block::counted(lines, count, block::FREE, &["origin time"])?;
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    values.iter_mut().for_each(|value| *value = (*value - mean) * scale);
    warnings.push("The mean was removed, because this format stores counts with an offset.".to_owned());
    let channel = Channel::new(name, values, unit, block::step(rated, Some(1.0 / rate), warnings));
    Ok(Section::Acceleration(channel.facing(orientation(direction)).at_station(station).uncorrected(true)))
}
