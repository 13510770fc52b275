//! Volume 2, as CSMIP and USC write it: for each channel a header, then blocks of acceleration, velocity and
//! displacement. Volume 3 holds spectra under the same header.

use super::block;
use super::section::{Reader, Section};
use super::volume1::{csmip_names, usc_names};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::format::Format;
use crate::formats::lines::{Line, Lines};
use crate::formats::orientation::orientation;
use crate::formats::{header, number};
use crate::record::Unit;

pub const CSMIP: Reader = Reader {
    format: Format::Csmip,
    recognise: |opening| {
        opening[0].starts_with(TITLE) && opening.iter().any(|line| header::has_any(line, &["chan", "station no"]))
    },
    section: |lines, warnings| {
        let (head, mut channel) = acceleration(lines, warnings)?;
        let (station, component) = csmip_names(&head);
        channel.name = block::name(&[station, component]);
        let direction = component.split_once(':').map_or(component, |(_, direction)| direction);
        Ok(Section::Acceleration(channel.facing(orientation(direction)).at_station(station)))
    },
};

pub const USC: Reader = Reader {
    format: Format::UscVolume2,
    recognise: |opening| opening[0].starts_with(TITLE) && opening.iter().any(|line| line.contains("data of volume i")),
    section: usc,
};

pub const SPECTRA: Reader = Reader {
    format: Format::Csmip,
    recognise: |opening| {
        let is_above_title =
            opening[0].contains("spectra") && opening.get(1).is_some_and(|line| line.starts_with(TITLE));
        opening[0].starts_with("response and fourier") || (opening[0].starts_with("response") && is_above_title)
    },
    section: |lines, _| {
        let first = block::text(lines, 1)?[0];
        lines.find(|&line| block::is_end_mark(line));
        let problem = "this is a Volume 3 file, which holds response spectra; open the record's V2 file instead";
        Ok(Section::Other(first.error(problem)))
    },
};

const TITLE: &str = "corrected accelerogram";
const FIELD_WIDTH: usize = 10;

fn usc(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let (head, mut channel) = acceleration(lines, warnings)?;
    // The data are in cm/s², as the printed peak is. Where the two disagree, the user is asked.
    let printed = block::starting(&head, "peak acceleration").and_then(|(line, _)| number::after(line, "="));
    let peak = channel.values.iter().fold(0.0, |peak, value| value.abs().max(peak));
    let agrees = printed.is_none_or(|printed| (printed.abs() - peak).abs() <= 0.05 * peak);
    channel.unit = channel.unit.or(agrees.then_some(Unit::CentimetresPerSecond2));
    let (station, component) = usc_names(&head);
    channel.name = block::name(&[station, component]);
    Ok(Section::Acceleration(channel.facing(orientation(component)).at_station(station)))
}

/// Passes a whole channel, and gives its header and its acceleration, as yet unnamed.
fn acceleration<'a>(lines: &mut Lines<'a>, warnings: &mut Vec<String>) -> Result<(Vec<Line<'a>>, Channel)> {
    let head = block::through(lines, "points of acc")?;
    let counted = head[head.len() - 1];
    let text = counted.lowercase();
    let count = block::count(counted, number::after(&text, ""))?;
    let values = block::counted(lines, count, block::width(&text).unwrap_or(FIELD_WIDTH), &["points of", "/&"])?;
    // Passes the velocity and displacement, but never the start of another channel.
    while lines.peek_filled().is_some_and(|line| !line.lowercase().starts_with(TITLE)) {
        if lines.next().is_some_and(block::is_end_mark) {
            break;
        }
    }
    let dt = block::step(counted, number::after(&text, "spaced at"), warnings);
    Ok((head, Channel::new(String::new(), values, header::unit(&text), dt)))
}
