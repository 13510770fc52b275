//! The text files of Turkey's AFAD: lines of `KEY : value`, the names `N-S E-W U-D`, then a column for each.

use super::block;
use super::section::{Reader, Section};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::format::Format;
use crate::formats::lines::Lines;
use crate::formats::orientation::orientation;
use crate::formats::{header, number};

pub const READER: Reader = Reader { format: Format::Afad, recognise: |opening| opening[0].starts_with(TITLE), section };

const TITLE: &str = "strong ground motion records of t";

fn section(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let mut head = block::through(lines, "pga values")?;
    head.extend(block::through(lines, "u-d")?);
    let field = |key: &str| block::keyed(&head, key).ok_or_else(|| lines.ended(&format!("the header line “{key}”")));
    let (counted, count) = field("number of data")?;
    let count = block::count(counted, number::parse(count))?;
    let (stepped, dt) = field("sampling interval")?;
    let dt = block::step(stepped, number::after(dt, ""), warnings);
    let unit = header::unit_of_peak(&field("pga values")?.0.lowercase());
    let station = field("station id").map_or("", |(_, code)| code);
    let place: String = field("place").map_or("", |(_, place)| place).chars().map(turkish).collect();

    let components: Vec<&str> = head[head.len() - 1].text.split_ascii_whitespace().take(3).collect();
    let mut channels = Vec::new();
    for (mut values, component) in
        block::side_by_side(lines, components.len(), block::FREE, &[TITLE])?.into_iter().zip(components)
    {
        block::stop_at(&mut values, count, 2, warnings)?;
        let channel = Channel::new(block::name(&[&place, station, component]), values, unit, dt);
        channels.push(channel.facing(orientation(component)).at_station(station).uncorrected(true));
    }
    Ok(Section::Columns(channels))
}

/// The letter of Windows-1254 that has been decoded as Windows-1252's `c`.
fn turkish(c: char) -> char {
    "ÐÝÞðýþ".chars().zip("ĞİŞğış".chars()).find(|pair| pair.0 == c).map_or(c, |pair| pair.1)
}
