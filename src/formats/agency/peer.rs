//! PEER AT2: a title, the record's name, its quantity and unit, its count and step, and then the values.

use super::{Reader, Section, block};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::header::{self, Quantity, has_any};
use crate::formats::lines::Lines;
use crate::formats::{Format, number};

pub const READER: Reader = Reader { format: Format::Peer, recognise, section };

fn recognise(opening: &[String]) -> bool {
    let Some(counted) = opening.iter().position(|line| line.contains("npts") && line.contains("dt")) else {
        return false;
    };
    // A table under a copied header has column names, comment marks or separators, and is plain text.
    let first_row = opening[counted + 1..].iter().find(|line| !line.is_empty());
    let is_table = first_row.is_some_and(|row| row.starts_with(['#', '%', 't', '"']) || row.contains([',', ';']));
    let is_peer = |line: &String| line.starts_with("peer") || has_any(line, &["in units of"]);
    !is_table && opening[..counted].iter().any(is_peer)
}

fn section(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let mut head = block::through(lines, "npts")?;
    head.retain(|line| !line.is_blank());
    let [.., described, counted] = head[..] else { return Err(lines.ended("the line that gives the unit")) };
    let text = counted.lowercase();
    // Either "NPTS= 5346, DT= .0100 SEC" or "4096 0.0100 NPTS, DT".
    let (count, dt) = if text.starts_with(|c: char| c.is_ascii_digit()) {
        let mut numbers = text.split([' ', '\t', ',']).filter(|token| !token.is_empty()).map(number::parse);
        (numbers.next().flatten(), numbers.next().flatten())
    } else {
        (header::count(&text).map(|count| count as f64), number::after(&text, "dt"))
    };
    let values = block::counted(lines, block::count(counted, count)?, block::FREE, &["peer", "end"])?;
    let unit = match header::quantity(&described.lowercase()) {
        Some(Quantity::Other(quantity)) => return Ok(Section::Other(described.not_acceleration(quantity))),
        Some(Quantity::Acceleration(unit)) => unit,
        None => None,
    };
    let name = head.iter().rev().nth(2).map_or("PEER record", |line| line.text).to_owned();
    Ok(Section::Acceleration(Channel { name, values, unit, dt: block::step(counted, dt, warnings) }))
}
