//! GeoNet V1A and V2A: for each channel 16 lines of text, 40 integers and 60 reals, then acceleration in mm/s². In V2A,
//! velocity and displacement follow with nothing between them.

use super::block;
use super::section::{Reader, Section};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::format::Format;
use crate::formats::lines::Lines;
use crate::formats::number;
use crate::formats::orientation::orientation;
use crate::record::{MAX_SAMPLES, Unit};

pub const CORRECTED: Reader =
    Reader { format: Format::GeoNet, recognise: |opening| is_titled(opening, "corrected"), section };
pub const UNCORRECTED: Reader =
    Reader { format: Format::GeoNetVolume1, recognise: |opening| is_titled(opening, "uncorrected"), section };

const FIELD_WIDTH: usize = 8;

fn is_titled(opening: &[String], kind: &str) -> bool {
    let is_counted = opening.get(9).is_some_and(|line| line.starts_with("number of points"));
    opening[0].starts_with(&format!("{kind} accelerogram")) && (opening[0].contains("gns science") || is_counted)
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
    let is_raw = head[0].lowercase().starts_with("un");
    if values.len() != count + others && !(is_raw && values.len() == count) {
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
    let text = stepped.lowercase();
    let dt = block::step(stepped, number::after(&text, "intervals of").or(number::after(&text, "data at")), warnings);
    let second_word = |part: &str| find(part).and_then(|line| line.text.split_ascii_whitespace().nth(1)).unwrap_or("");
    let component = second_word("component ");
    let name = block::name(&[head.get(2).map_or("", |line| line.text), component]);
    let channel = Channel::new(name, values, Some(Unit::MillimetresPerSecond2), dt).facing(orientation(component));
    Ok(Section::Acceleration(channel.at_station(second_word("site ")).uncorrected(is_raw)))
}
