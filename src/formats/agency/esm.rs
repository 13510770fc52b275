//! ESM ASCII: lines of `KEY: value`, then one value to a line.

use super::{Reader, Section, block};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::lines::{Lines, excerpt};
use crate::formats::{Format, header, number};

pub const READER: Reader = Reader { format: Format::Esm, recognise, section };

/// The format has 64.
const LONGEST_HEADER: usize = 200;

fn recognise(opening: &[String]) -> bool {
    opening[0].starts_with("event_name:")
}

fn section(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let mut head = Vec::new();
    while let Some(line) = lines.peek_filled().filter(|_| head.len() < LONGEST_HEADER) {
        let Some((key, value)) = line.text.split_once(':') else { break };
        head.push((key.trim_ascii(), line, value.trim_ascii()));
        lines.next();
    }
    let find = |key: &str| head.iter().find(|entry| entry.0.eq_ignore_ascii_case(key)).map(|entry| (entry.1, entry.2));
    let field = |key: &str| find(key).ok_or_else(|| lines.ended(&format!("the header line “{key}”")));
    let (typed, kind) = field("DATA_TYPE")?;
    let kind = excerpt(kind, 40).to_ascii_lowercase();
    if !matches!(kind.as_str(), "acceleration" | "acc") {
        return Err(typed.not_acceleration(&format!("data of type “{kind}”")));
    }
    let (counted, count) = field("NDATA")?;
    let (stepped, dt) = field("SAMPLING_INTERVAL_S")?;
    let unit = header::unit(&excerpt(field("UNITS")?.1, 40).to_ascii_lowercase());
    let name = block::name(&["EVENT_NAME", "STATION_CODE", "STREAM"].map(|key| find(key).map_or("", |found| found.1)));
    let values = block::counted(lines, block::count(counted, number::parse(count))?, block::FREE, &["event_name"])?;
    Ok(Section::Acceleration(Channel { name, values, unit, dt: block::step(stepped, number::parse(dt), warnings) }))
}
