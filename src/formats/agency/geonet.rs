//! GeoNet V2A: for each channel 16 lines of text, 40 integers and 60 reals, then acceleration in mm/s², velocity and
//! displacement with nothing between them.

use super::{Reader, Section, block};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::lines::Lines;
use crate::formats::{Format, number};
use crate::record::{MAX_SAMPLES, Unit};

pub const READER: Reader = Reader { format: Format::GeoNet, recognise, section };

const FIELD_WIDTH: usize = 8;

fn recognise(opening: &[String]) -> bool {
    let is_counted = opening.get(9).is_some_and(|line| line.starts_with("number of points"));
    opening[0].starts_with("corrected accelerogram") && (opening[0].contains("gns science") || is_counted)
}

fn section(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let mut head = block::through(lines, "number of points")?;
    let counted = head[head.len() - 1];
    let count = block::count(counted, number::after(counted.text, ""))?.1;
    head.extend(block::through(lines, "displacement")?);
    let integers = block::header(lines, 40, FIELD_WIDTH)?;
    block::header(lines, 60, FIELD_WIDTH)?;

    // Integers 35 and 36 count the velocities and displacements.
    let others = (integers[34] + integers[35]).clamp(0.0, 2.0 * MAX_SAMPLES as f64) as usize;
    let mut values = block::numbers(lines, count + others, FIELD_WIDTH, &["accelerogram"], 3 * MAX_SAMPLES)?;
    if values.len() != count + others {
        return Err(counted.error(format!(
            "the header gives a count of {count} samples, or {} with velocity and displacement, but the channel holds {}",
            count + others,
            values.len()
        )));
    }
    values.truncate(count);
    values.shrink_to_fit();

    let find = |part: &str| head.iter().find(|line| line.lowercase().contains(part));
    let stepped = *find("intervals").unwrap_or(&counted);
    let dt = block::step(stepped, number::after(&stepped.lowercase(), "data at"), warnings);
    let component = find("component ").and_then(|line| line.text.split_ascii_whitespace().nth(1));
    let name = block::name(&[head.get(2).map_or("", |line| line.text), component.unwrap_or("")]);
    Ok(Section::Acceleration(Channel { name, values, unit: Some(Unit::MillimetresPerSecond2), dt }))
}
