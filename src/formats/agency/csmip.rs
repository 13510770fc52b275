//! CSMIP Volume 2: for each channel a header, then blocks of acceleration, velocity and displacement, then `/&`.

use super::{Reader, Section, block};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::lines::Lines;
use crate::formats::{Format, header, number};

pub const READER: Reader = Reader { format: Format::Csmip, recognise, section };

const FIELD_WIDTH: usize = 10;

fn recognise(opening: &[String]) -> bool {
    let is_titled = opening[0].trim_start_matches("un").starts_with("corrected accelerogram");
    is_titled && opening.iter().any(|line| line.contains("chan") || line.contains("station no"))
}

fn section(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    if let Some(first) = lines.peek_filled().filter(|line| line.lowercase().starts_with("un")) {
        return Err(first.error("this is an uncorrected CSMIP Volume 1 file; open the record's V2 or COSMOS V1c file"));
    }
    let head = block::through(lines, "points of accel")?;
    let counted = head[head.len() - 1];
    let text = counted.lowercase();
    let count = block::count(counted, number::after(&text, ""))?;
    let width = block::width(&text).unwrap_or(FIELD_WIDTH);
    let values = block::counted(lines, count, width, &["points of", "/&"])?;
    // Passes the velocity and displacement, but never the start of another channel.
    while lines.peek_filled().is_some_and(|line| !line.lowercase().starts_with("corrected accelerogram")) {
        if lines.next().is_some_and(|line| line.text.trim_ascii_start().starts_with("/&")) {
            break;
        }
    }
    let part = |index: usize| head.get(index).map_or("", |&line| block::columns(line, 0, 40));
    let dt = block::step(counted, number::after(&text, "spaced at"), warnings);
    Ok(Section::Acceleration(Channel { name: block::name(&[part(6), part(7)]), values, unit: header::unit(&text), dt }))
}
