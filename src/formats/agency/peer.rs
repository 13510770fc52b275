//! PEER AT2: a title, the record's name, its quantity and unit, its count and step, and then the values.

use super::block;
use super::section::{Reader, Section};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::format::Format;
use crate::formats::header::{self, Quantity, has_any};
use crate::formats::lines::Lines;
use crate::formats::orientation::orientation;
use crate::formats::{number, settings};

pub const READER: Reader = Reader { format: Format::Peer, recognise, section };

fn recognise(opening: &[String]) -> bool {
    let Some(counted) = opening.iter().position(|line| line.contains("npts") && line.contains("dt")) else {
        return false;
    };
    // A table under a copied header has column names, comment marks or separators, and is plain text.
    let first_row = opening[counted + 1..].iter().find(|line| !line.is_empty());
    let is_table = first_row.is_some_and(|row| row.starts_with(['#', '%', 't', '"']) || row.contains([',', ';']));
    let is_peer = |line: &String| line.starts_with("peer") || has_any(line, &["in units of"]);
    // Numbers above the title belong to something else.
    let is_led_by_data = opening[0].split_ascii_whitespace().all(|word| number::parse(word).is_some());
    !is_table && !is_led_by_data && opening[..counted].iter().any(is_peer)
}

fn section(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let mut head = block::through(lines, "npts")?;
    // A header may quote an older one. The count and step that hold are those nearest the data.
    while head.len() < 100 && is_above_another_count(lines) {
        let older = head[head.len() - 1].number;
        warnings.push(format!("Line {older} belongs to an older header, and was skipped."));
        head.extend(block::through(lines, "npts")?);
    }
    head.retain(|line| !line.is_blank());
    let [.., _, counted] = head[..] else { return Err(lines.ended("the line that gives the unit")) };
    let text = counted.lowercase();
    let count = settings::count(&text).map(|count| count.samples as f64);
    let dt = settings::step(&text).or_else(|| number::after(&text, "dt"));
    let values = block::counted(lines, block::count(counted, count)?, block::FREE, &["peer", "end"])?;

    let above = &head[..head.len() - 1];
    let described =
        above.iter().rposition(|line| has_any(&line.lowercase(), &["units of", "time hist", "time series"]));
    let described = described.unwrap_or(above.len() - 1);
    let unit = match header::quantity(&above[described].lowercase()) {
        Some(Quantity::Other(quantity)) => return Ok(Section::Other(above[described].not_acceleration(quantity))),
        Some(Quantity::Acceleration(unit)) => unit,
        None => None,
    };
    // "Event, date, station, component (operator)".
    let name = above[..described].last().map_or("PEER record", |line| line.text);
    let mut parts = name.trim_ascii().trim_end_matches(',').rsplit(',');
    let component = parts.next().and_then(|part| part.split('(').next()).filter(|_| name.contains(','));
    let station = parts.next().filter(|_| parts.next().is_some());
    let channel = Channel::new(name.to_owned(), values, unit, block::step(counted, dt, warnings));
    Ok(Section::Acceleration(channel.facing(component.and_then(orientation)).at_station(station.unwrap_or(""))))
}

/// Whether another line with `NPTS` comes before any data.
fn is_above_another_count(lines: &Lines) -> bool {
    let is_data = |text: &str| {
        !text.contains(|c: char| c.is_alphabetic() && !"de".contains(c)) && text.contains(|c: char| c.is_ascii_digit())
    };
    lines
        .clone()
        .take(50)
        .map(|line| line.lowercase())
        .take_while(|text| !is_data(text))
        .any(|text| text.contains("npts"))
}
