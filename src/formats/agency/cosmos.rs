//! COSMOS V1c and V2c: sections of text, integers, reals, comments and data, each announcing its length.

use super::block;
use super::section::{Reader, Section};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::format::Format;
use crate::formats::header::{self, Quantity};
use crate::formats::lines::{Line, Lines};
use crate::formats::orientation::{Orientation, azimuth, orientation};
use crate::formats::{number, timing};
use crate::record::{MAX_SAMPLES, Unit};

pub const READER: Reader = Reader { format: Format::Cosmos, recognise, section };

/// Real value 62 is the step of the data, in ms. Value 34 is the recorder's, and can differ.
const STEP_INDEX: usize = 61;

/// Integer 54 is the sensor's azimuth, or from 400 to 402 if it is vertical.
const AZIMUTH_INDEX: usize = 53;

/// The code for pairs of a time in seconds and a value in g.
const PAIRS: usize = 3;

fn recognise(opening: &[String]) -> bool {
    opening[0].contains("(format v01.")
}

fn section(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let head = block::through(lines, "real-header values")?;
    let (first, reals_line) = (head[0], head[head.len() - 1]);
    let quantity = header::quantity(first.lowercase().split('(').next().unwrap_or(""));
    if quantity == Some(Quantity::Other(header::SPECTRUM)) {
        return Err(first.not_acceleration(header::SPECTRUM));
    }
    let text = reals_line.lowercase();
    let count = block::count(reals_line, number::after(&text, ""))?.1;
    let reals = block::header(lines, count, block::width(&text).unwrap_or(block::FREE))?;

    block::through(lines, "comment line")?;
    let mut stream = "";
    let counted = lines.find(|line| {
        // "|<SCNL>BMR.BNZ.AK.--" gives the station, channel, network and location.
        stream = line.text.split_once("<SCNL>").and_then(|(_, codes)| codes.split('.').nth(1)).unwrap_or(stream);
        !line.is_blank() && !line.text.trim_ascii_start().starts_with('|')
    });
    let counted = counted.ok_or_else(|| lines.ended("the line that announces the data"))?;
    let text = counted.lowercase();
    let units = text.split_once("units").map_or("", |(_, rest)| rest.split("format").next().unwrap_or(""));
    let code = number::after(units, "(").and_then(number::as_count);
    let count = block::count(counted, number::after(&text, ""))?.1;
    let width = block::width(&text).unwrap_or(block::FREE);
    let mut values = block::numbers(lines, count, width, &["end-of-data", "/&"], 2 * MAX_SAMPLES)?;
    if values.len() != count && !(code == Some(PAIRS) && values.len() == 2 * count) {
        return Err(counted.wrong_count(count, values.len()));
    }
    let unit = match (quantity, code) {
        (Some(Quantity::Other(quantity)), _) => return Ok(Section::Other(first.not_acceleration(quantity))),
        (_, Some(2 | PAIRS)) => Some(Unit::G),
        (_, Some(4 | 10)) => Some(Unit::CentimetresPerSecond2),
        (_, Some(7)) => Some(Unit::InchesPerSecond2),
        (_, Some(11)) => Some(Unit::MilliG),
        (_, Some(12)) => Some(Unit::MicroG),
        (_, Some(5 | 8)) => return Ok(Section::Other(counted.not_acceleration("velocity"))),
        (_, Some(6 | 9)) => return Ok(Section::Other(counted.not_acceleration("displacement"))),
        _ if code == Some(50) || header::has_any(units, &["count", "volt"]) => {
            return Err(counted.error("the values are raw counts or volts, not acceleration; open the V1c or V2c file"));
        }
        (_, Some(20..)) => return Ok(Section::Other(counted.not_acceleration("rotation, pressure or strain"))),
        _ => header::unit(units),
    };

    let declared = block::starting(&head, "values used when").and_then(|(line, _)| number::in_prose(line).last());
    let unknown = declared.map_or(-999.0, |(marker, _)| marker);
    let dt = if code == Some(PAIRS) {
        let known: Vec<f64> =
            values.chunks_exact(2).filter(|pair| !pair.contains(&unknown)).flatten().copied().collect();
        if known.len() < values.len() {
            warnings
                .push(format!("{} points are marked as unknown, and were skipped.", (values.len() - known.len()) / 2));
        }
        let dt;
        (values, dt) = timing::from_pairs(&known, &|_| counted.number, warnings)?;
        Some(dt)
    } else {
        trim_unknown(&mut values, unknown, counted, warnings)?;
        block::step(reals_line, reals.get(STEP_INDEX).map(|ms| ms / 1000.0), warnings)
    };

    let part = |index: usize, from, to| head.get(index).map_or("", |&line| block::columns(line, from, to));
    let station = head.get(4).and_then(|line| line.text.split_once("Code:")?.1.split(' ').next()).unwrap_or("");
    let component = part(8, 4, 80).split('(').next().unwrap_or("");
    let written = component.split_once(':').and_then(|(_, direction)| orientation(direction));
    let direction = coded_direction(&head).or(written).or(orientation(stream));
    let channel = Channel::new(block::name(&[part(4, 40, 80), station, component]), values, unit, dt).facing(direction);
    Ok(Section::Acceleration(channel.at_station(station).uncorrected(!first.lowercase().starts_with("corrected"))))
}

fn coded_direction(head: &[Line]) -> Option<Orientation> {
    let rows = head.iter().skip_while(|line| !line.lowercase().contains("integer-header")).skip(1);
    match rows.flat_map(|line| number::in_prose(line.text)).nth(AZIMUTH_INDEX)?.0 {
        400.0..=402.0 => Some(Orientation::Vertical),
        degrees => azimuth(degrees).filter(|_| degrees > 0.0),
    }
}

/// Drops the marks for an unknown value from both ends. One among the samples is a gap, which is refused.
fn trim_unknown(values: &mut Vec<f64>, unknown: f64, counted: Line, warnings: &mut Vec<String>) -> Result<()> {
    let (stored, is_known) = (values.len(), |value: &f64| *value != unknown || unknown == 0.0);
    values.truncate(values.iter().rposition(is_known).map_or(0, |last| last + 1));
    let first = values.iter().position(is_known).unwrap_or(0);
    values.drain(..first);
    if let Some(gap) = values.iter().position(|value| !is_known(value)) {
        let place = first + gap + 1;
        return Err(
            counted.error(format!("the record has a gap: sample {place} is missing, marked as unknown by {unknown}"))
        );
    }
    if values.len() < stored {
        warnings.push(format!("{} values at the ends are marked as unknown, and were skipped.", stored - values.len()));
    }
    Ok(())
}
