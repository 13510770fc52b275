//! USGS SMC: 11 lines of text, 48 integers, 50 reals, comments, then values in cm/s².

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

pub const READER: Reader = Reader { format: Format::Smc, recognise, section };

const TITLES: [&str; 7] = [
    "0 unknown",
    "1 uncorrected acc",
    "2 corrected acc",
    "3 velocity",
    "4 displacement",
    "5 response spectra",
    "6 fourier",
];

const FIELD_WIDTH: usize = 10;
/// If integer 47 is 8, the values have more digits, and stand five to a row.
const WIDE_FIELD_WIDTH: usize = 14;
const FIELDS_PER_ROW: usize = 8;

/// Reals from here up stand for "unknown", which the format writes as 1.7e38.
const UNKNOWN: f64 = 1e38;

fn recognise(opening: &[String]) -> bool {
    let title: Vec<&str> = opening[0].split_ascii_whitespace().collect();
    TITLES.iter().any(|known| title.join(" ").starts_with(known))
}

fn section(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let head = block::text(lines, 11)?;
    if let Some(Quantity::Other(quantity)) = header::quantity(&head[0].lowercase()) {
        return Err(head[0].not_acceleration(quantity));
    }
    let below_text = |rows: usize| Line { number: head[10].number + rows, text: "" };
    let integers = block::header(lines, 48, FIELD_WIDTH)?;
    let reals = block::header(lines, 50, 15)?;
    let (counted, count) = block::count(below_text(3), Some(integers[16]))?;
    // Integer 16 counts the comments, each of which should start with a bar.
    let (mut comments, mut remarks) = (integers[15], Vec::new());
    while let Some(line) = lines.peek_filled() {
        let starts_as_data =
            line.text.trim_ascii_start().starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c));
        if !line.text.starts_with('|') && (starts_as_data || comments < 1.0) {
            break;
        }
        comments -= 1.0;
        remarks.extend((remarks.len() < 100).then_some(line));
        lines.next();
    }

    let title = head[0].lowercase();
    let unit = if title.starts_with('0') { remarked_unit(&remarks)? } else { Some(Unit::CentimetresPerSecond2) };

    let first_row = lines.peek_filled().map_or(0, |line| line.number);
    let width = if integers[46] == 8.0 { WIDE_FIELD_WIDTH } else { FIELD_WIDTH };
    let mut values = block::numbers(lines, count, width, &["accelerogram", "unknown"], 2 * MAX_SAMPLES)?;
    // Without a rate the data are pairs of time and value. Files differ in which of the two they count.
    let are_pairs = reals[1] >= UNKNOWN;
    let count = if are_pairs && (count % 2 == 1 || values.len() >= 2 * count) { 2 * count } else { count };
    block::stop_at(&mut values, (counted, count), FIELDS_PER_ROW, warnings)?;
    let (values, dt) = if are_pairs {
        let (values, dt) = timing::from_pairs(&values, &|k| first_row + 2 * k / FIELDS_PER_ROW, warnings)?;
        (values, Some(dt))
    } else {
        (values, block::step(below_text(7), Some(1.0 / reals[1]), warnings))
    };

    let (station, component) = head[5].text.split_once("component=").unwrap_or((head[5].text, ""));
    let station = station.split_once('=').map_or(station, |(_, name)| name);
    // Integer 13 is the angle from straight up, and integer 14 the azimuth.
    let is_vertical = integers[12] == 0.0 || integers[12] == 180.0;
    let direction = orientation(component).or(is_vertical.then_some(Orientation::Vertical)).or(azimuth(integers[13]));
    let channel = Channel::new(block::name(&[station, component]), values, unit, dt).facing(direction);
    Ok(Section::Acceleration(channel.at_station(station).uncorrected(title.contains("uncorrected"))))
}

/// The unit of a file of type 0, which only its comments describe. PEA2SMC copies a header that says g, and then says
/// that it scaled the values by 981. Any other unit is left to the user.
fn remarked_unit(remarks: &[Line]) -> Result<Option<Unit>> {
    let mut is_in_g = false;
    for line in remarks {
        let text = line.lowercase();
        match header::quantity(&text).filter(|_| text.contains("units of")) {
            Some(Quantity::Other(quantity)) => return Err(line.not_acceleration(quantity)),
            Some(Quantity::Acceleration(unit)) => is_in_g = unit == Some(Unit::G),
            None => {}
        }
        if is_in_g && number::after(&text, "scaled by").is_some_and(|factor| (factor - 981.0).abs() <= 1.0) {
            return Ok(Some(Unit::CentimetresPerSecond2));
        }
    }
    Ok(None)
}
