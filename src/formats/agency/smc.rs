//! USGS SMC: 11 lines of text, 48 integers, 50 reals, comments, then values in cm/s².

use super::{Reader, Section, block};
use crate::error::Result;
use crate::formats::Format;
use crate::formats::draft::Channel;
use crate::formats::header::{self, Quantity};
use crate::formats::lines::{Line, Lines};
use crate::formats::timing::Timing;
use crate::record::{MAX_SAMPLES, Unit};

pub const READER: Reader = Reader { format: Format::Smc, recognise, section };

const TITLES: [&str; 6] =
    ["1 uncorrected acc", "2 corrected acc", "3 velocity", "4 displacement", "5 response spectra", "6 fourier"];

const FIELD_WIDTH: usize = 10;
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
    let mut comments = integers[15];
    while let Some(line) = lines.peek_filled() {
        let starts_as_data =
            line.text.trim_ascii_start().starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c));
        if !line.text.starts_with('|') && (starts_as_data || comments < 1.0) {
            break;
        }
        comments -= 1.0;
        lines.next();
    }

    let first_row = lines.peek_filled().map_or(0, |line| line.number);
    let (values, dt) = if reals[1] < UNKNOWN {
        let values = block::counted(lines, (counted, count), FIELD_WIDTH, &["accelerogram"])?;
        (values, block::step(below_text(7), Some(1.0 / reals[1]), warnings))
    } else {
        // Without a rate the data are pairs of time and value. Files differ in which of the two they count.
        let pairs = block::numbers(lines, count, FIELD_WIDTH, &["accelerogram"], 2 * MAX_SAMPLES)?;
        if pairs.len() % 2 == 1 || (pairs.len() != count && pairs.len() != 2 * count) {
            return Err(counted.wrong_count(count, pairs.len()));
        }
        let column = |offset: usize| pairs.iter().skip(offset).step_by(2).copied().collect();
        let timing = Timing::new(column(0), &|k| first_row + 2 * k / FIELDS_PER_ROW)?;
        warnings.extend(timing.warning());
        (timing.even(column(1)), Some(timing.dt))
    };
    if head[0].lowercase().contains("uncorrected") {
        warnings.push("This record is uncorrected and keeps its offset; consider removing the mean.".to_owned());
    }
    let (station, component) = head[5].text.split_once("component=").unwrap_or((head[5].text, ""));
    let name = block::name(&[station.split_once('=').map_or(station, |(_, name)| name), component]);
    Ok(Section::Acceleration(Channel { name, values, unit: Some(Unit::CentimetresPerSecond2), dt }))
}
