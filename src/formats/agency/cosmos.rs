//! COSMOS V1c and V2c: sections of text, integers, reals, comments and data, each announcing its length.

use super::{Reader, Section, block};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::header::{self, Quantity};
use crate::formats::lines::Lines;
use crate::formats::{Format, number};
use crate::record::Unit;

pub const READER: Reader = Reader { format: Format::Cosmos, recognise, section };

/// Real value 62 is the step of the data, in ms. Value 34 is the recorder's, and can differ.
const STEP_INDEX: usize = 61;

fn recognise(opening: &[String]) -> bool {
    opening[0].contains("(format v01.")
}

fn section(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let head = block::through(lines, "real-header values")?;
    let (first, reals_line) = (head[0], head[head.len() - 1]);
    let quantity = header::quantity(first.lowercase().split('(').next().unwrap_or(""));
    if quantity == Some(Quantity::Other("a spectrum")) {
        return Err(first.not_acceleration("a spectrum"));
    }
    let text = reals_line.lowercase();
    let count = block::count(reals_line, number::after(&text, ""))?.1;
    let reals = block::header(lines, count, block::width(&text).unwrap_or(block::FREE))?;

    block::through(lines, "comment line")?;
    let counted = lines.find(|line| !line.is_blank() && !line.text.trim_ascii_start().starts_with('|'));
    let counted = counted.ok_or_else(|| lines.ended("the line that announces the data"))?;
    let text = counted.lowercase();
    let count = block::count(counted, number::after(&text, ""))?;
    let values = block::counted(lines, count, block::width(&text).unwrap_or(block::FREE), &["end-of-data"])?;
    if lines.peek_filled().is_some_and(|line| line.lowercase().starts_with("end-of-data")) {
        lines.next();
    }
    if let Some(Quantity::Other(quantity)) = quantity {
        return Ok(Section::Other(first.not_acceleration(quantity)));
    }

    let units = text.split_once("units").map_or("", |(_, rest)| rest.split("format").next().unwrap_or(""));
    let unit = match number::after(units, "(").and_then(number::as_count) {
        Some(2) => Some(Unit::G),
        Some(4) => Some(Unit::CentimetresPerSecond2),
        _ if units.contains("count") => {
            return Err(counted.error("the values are raw counts, not acceleration; open the V1c or V2c file"));
        }
        _ => header::unit(units),
    };
    let dt = block::step(reals_line, reals.get(STEP_INDEX).map(|ms| ms / 1000.0), warnings);
    let part = |index: usize, from, to| head.get(index).map_or("", |&line| block::columns(line, from, to));
    let code = head.get(4).and_then(|line| line.text.split_once("Code:")?.1.split(' ').next()).unwrap_or("");
    let name = block::name(&[part(4, 40, 80), code, part(8, 4, 80).split('(').next().unwrap_or("")]);
    Ok(Section::Acceleration(Channel { name, values, unit, dt }))
}
