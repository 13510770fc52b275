//! ESM ASCII: lines of `KEY: value`, then one value to a line.

use super::block;
use super::section::{Reader, Section};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::format::Format;
use crate::formats::lines::{Lines, excerpt};
use crate::formats::orientation::orientation;
use crate::formats::{header, number};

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
    if kind.contains("spectr") {
        return Err(typed.not_acceleration(header::SPECTRUM));
    } else if !matches!(kind.as_str(), "acceleration" | "acc") {
        return Err(typed.not_acceleration(&format!("data of type “{kind}”")));
    }
    let (counted, count) = field("NDATA")?;
    let (stepped, dt) = field("SAMPLING_INTERVAL_S")?;
    let unit = header::unit(&excerpt(field("UNITS")?.1, 40).to_ascii_lowercase());
    let [event, station, stream, processing] =
        ["EVENT_NAME", "STATION_CODE", "STREAM", "PROCESSING"].map(|key| find(key).map_or("", |found| found.1));
    let values = block::counted(lines, block::count(counted, number::parse(count))?, block::FREE, &["event_name"])?;
    let dt = block::step(stepped, number::parse(dt), warnings);
    let channel = Channel::new(block::name(&[event, station, stream]), values, unit, dt).facing(orientation(stream));
    let is_raw = header::has_any(&processing.to_ascii_lowercase(), &["none", "unprocessed", "not processed"]);
    Ok(Section::Acceleration(channel.at_station(station).uncorrected(is_raw)))
}
