//! Volume 1, the uncorrected data of CSMIP, RENADIC, USC and BHRC: for each channel 13 lines of text, 7 of integers
//! and 7 of reals, then either even values or pairs of time and value.

use super::block;
use super::section::{Reader, Section};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::format::Format;
use crate::formats::lines::{Line, Lines};
use crate::formats::orientation::{Orientation, azimuth, orientation};
use crate::formats::{header, number, settings, timing};
use crate::record::{MAX_SAMPLES, Unit};

pub const CSMIP: Reader = Reader {
    format: Format::CsmipVolume1,
    recognise: |opening| opening[0].starts_with("uncorrected accelerogram") && is_counted(opening),
    section: |lines, warnings| {
        let head = Head::read(lines)?;
        let (station, component) = csmip_names(&head.text);
        let direction = component.split_once(':').map_or(component, |(_, direction)| direction);
        let data =
            if lines.peek_filled().is_some_and(|line| line.lowercase().contains("points")) { even } else { pairs };
        Ok(named(data(lines, &head, warnings)?, station, component, orientation(direction)))
    },
};

pub const USC: Reader = Reader {
    format: Format::UscVolume1,
    recognise: |opening| opening[0].contains("of uncorrected accelerogram data") && is_counted(opening),
    section: |lines, warnings| {
        let head = Head::read(lines)?;
        let (station, component) = usc_names(&head.text);
        Ok(named(pairs(lines, &head, warnings)?, station, component, orientation(component)))
    },
};

pub const BHRC: Reader =
    Reader { format: Format::Bhrc, recognise: |opening| opening[0].contains("vol1ds"), section: bhrc };

const REAL_LINES: usize = 7;
const ENDS: [&str; 3] = ["/&", "accelerogram", "vol1ds"];

fn is_counted(opening: &[String]) -> bool {
    opening.iter().any(|line| line.contains("no. of points"))
}

struct Head<'a> {
    text: Vec<Line<'a>>,
    reals: Vec<Line<'a>>,
    count: (Line<'a>, usize),
    unit: Option<Unit>,
}

impl<'a> Head<'a> {
    fn read(lines: &mut Lines<'a>) -> Result<Self> {
        let text = block::through(lines, "no. of points")?;
        let counted = text[text.len() - 1];
        let count = block::count(counted, number::after(&counted.lowercase(), "points"))?;
        // "UNITS ARE SEC AND G/10. MAX = .132 G": the peak is in g even when the data are not.
        let units = lines.next_filled().ok_or_else(|| lines.ended("the line that gives the unit"))?.lowercase();
        let unit =
            units.split_once(" and ").and_then(|(_, rest)| rest.split([' ', '.', ',']).find(|word| !word.is_empty()));
        let unit = unit.and_then(|unit| header::unit(&format!("({unit})")));
        let is_real = |line: &Line| {
            line.text.contains('.') && !line.text.contains(|c: char| c.is_alphabetic() && !"Ee".contains(c))
        };
        let reals: Vec<Line> =
            lines.filter(|line| !line.is_blank()).skip_while(|line| !is_real(line)).take(REAL_LINES).collect();
        if reals.len() < REAL_LINES {
            return Err(lines.ended("the rest of the header"));
        }
        Ok(Self { text, reals, count, unit })
    }
}

/// The station and the channel in CSMIP's header, which Volume 2 repeats.
pub fn csmip_names<'a>(head: &[Line<'a>]) -> (&'a str, &'a str) {
    let left = |text: &'a str| text.get(..40).unwrap_or(text).split('(').next().unwrap_or("").trim_ascii();
    let station = block::starting(head, "station no").map_or("", |(_, name)| name.get(..40).unwrap_or(name));
    let channel = head.iter().rev().find(|line| line.lowercase().starts_with("chan") && line.text.contains(':'));
    (station, channel.map_or("", |line| left(line.text.trim_ascii())))
}

/// The station and the component in USC's header, whose lines end in a code for their length.
pub fn usc_names<'a>(head: &[Line<'a>]) -> (&'a str, &'a str) {
    let station = block::starting(head, "station").and_then(|(_, name)| name.split("   ").next());
    let component = block::starting(head, "comp ").and_then(|(line, _)| line.split_ascii_whitespace().nth(1));
    (station.unwrap_or(""), component.unwrap_or(""))
}

fn named(channel: Channel, station: &str, component: &str, orientation: Option<Orientation>) -> Section {
    let channel = Channel { name: block::name(&[station, component]), ..channel };
    Section::Acceleration(channel.facing(orientation).at_station(station).uncorrected(true))
}

/// Ten fields of 7 to a row. The count is of pairs.
fn pairs(lines: &mut Lines, head: &Head, warnings: &mut Vec<String>) -> Result<Channel> {
    let (counted, count) = head.count;
    let first_row = lines.peek_filled().map_or(0, |line| line.number);
    let mut pairs = block::numbers(lines, 2 * count, 7, &ENDS, 2 * MAX_SAMPLES + 10)?;
    block::stop_at(&mut pairs, (counted, 2 * count), 10, warnings)
        .map_err(|_| counted.wrong_count(count, pairs.len() / 2))?;
    let (values, dt) = timing::from_pairs(&pairs, &|k| first_row + k / 5, warnings)?;
    Ok(Channel::new(String::new(), values, head.unit, Some(dt)))
}

/// A line that gives the count, step and unit, then eight fields of 9 to a row.
fn even(lines: &mut Lines, head: &Head, warnings: &mut Vec<String>) -> Result<Channel> {
    let counted = block::text(lines, 1)?[0];
    let text = counted.lowercase();
    let count = block::count(counted, number::after(&text, ""))?;
    let values = block::counted(lines, count, block::width(&text).unwrap_or(9), &ENDS)?;
    let dt = settings::step(&text).or_else(|| settings::step(&head.count.0.lowercase()));
    Ok(Channel::new(String::new(), values, header::unit(&text).or(head.unit), block::step(counted, dt, warnings)))
}

/// Ten fields of 13 to a row. The rate opens the second line of reals.
fn bhrc(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let head = Head::read(lines)?;
    let values = block::counted(lines, head.count, 13, &ENDS)?;
    let rate = number::after(head.reals[1].text, "").filter(|&rate| rate > 0.0);
    let spread = number::after(&head.count.0.lowercase(), "duration").map(|duration| duration / values.len() as f64);
    let dt = block::step(head.reals[1], rate.map(f64::recip).or(spread), warnings);

    let (component, site) = block::starting(&head.text, "comp ").unwrap_or_default();
    let (component, lowercase) = (component.get(5..).unwrap_or("").trim_ascii(), site.to_ascii_lowercase());
    // "Azimuth L 352 T 82".
    let azimuths = lowercase.split_once("azimuth").map_or("", |(_, rest)| rest);
    let axis = component.get(..1).unwrap_or("?").to_ascii_lowercase();
    let direction = number::after(azimuths, &axis).and_then(azimuth).or(orientation(component));
    let station = &site[..lowercase.find("station").unwrap_or(0)];
    Ok(named(Channel::new(String::new(), values, head.unit, dt), station, component, direction))
}
