//! Mexico's ASA 2.0: lines of `KEY : value`, with `/a/b/c` for the channels, then a column for each under two rules.

use super::block;
use super::section::{Reader, Section};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::format::Format;
use crate::formats::lines::{Line, Lines};
use crate::formats::orientation::orientation;
use crate::formats::{header, number};

pub const READER: Reader = Reader {
    format: Format::Asa,
    recognise: |opening| opening.iter().any(|line| line.starts_with("archivo estandar de acelera")),
    section,
};

const RULE: &str = "---------+";
const MOST_CHANNELS: usize = 12;

/// Some files hold a few more rows than they state.
const SURPLUS_ROWS: usize = 10;

fn section(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let head = block::through(lines, RULE)?;
    block::through(lines, RULE)?;
    let (components, steps, counts) = (
        listed(&head, &["orientaci"]),
        listed(&head, &["intervalo", "muestreo"]),
        listed(&head, &["total", "muestras"]),
    );
    if components.is_empty() {
        return Err(lines.ended("the header line “ORIENTACION”"));
    }
    let value = |key: &str| block::keyed(&head, key).map_or("", |(_, value)| value);
    let unit = header::unit(&format!("({})", value("unidades de los datos").to_ascii_lowercase()));
    let (station, site) = (value("clave de la estaci"), value("nombre de la estaci"));
    let width = block::width(&format!("({}", value("formato datos").to_ascii_lowercase().trim_start_matches('(')));

    let columns = block::side_by_side(lines, components.len(), width.unwrap_or(10), &["***"])?;
    let mut channels = Vec::new();
    for (k, (mut values, (line, component))) in columns.into_iter().zip(components).enumerate() {
        if let Some(&(counted, count)) = counts.get(k).or(counts.first()) {
            block::stop_at(&mut values, block::count(counted, number::parse(count))?, SURPLUS_ROWS, warnings)?;
        }
        let (stepped, dt) = steps.get(k).or(steps.first()).copied().unwrap_or((line, ""));
        let dt = block::step(stepped, number::parse(dt), warnings);
        let channel = Channel::new(block::name(&[site, station, component]), values, unit, dt);
        channels.push(channel.facing(orientation(component)).at_station(station).uncorrected(true));
    }
    Ok(Section::Columns(channels))
}

/// The channels' entries in the lines whose key has all of `parts`: one line for channels 1–6, and one for 7–12.
fn listed<'a>(head: &[Line<'a>], parts: &[&str]) -> Vec<(Line<'a>, &'a str)> {
    let lists = head.iter().filter_map(|&line| {
        let (key, list) = line.text.split_once(':')?;
        let key = key.to_ascii_lowercase();
        (parts.iter().all(|part| key.contains(part)) && list.contains('/')).then_some((line, list))
    });
    let entries =
        lists.flat_map(|(line, list)| list.split('/').map(move |entry| (line, entry.trim_matches([' ', '\t', ';']))));
    entries.filter(|(_, entry)| !entry.is_empty()).take(MOST_CHANNELS).collect()
}
