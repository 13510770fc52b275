//! K-NET and KiK-net CSV: under each `#` line of names a `#` line of values, then a clock time, a relative time and the
//! components, which still carry their offsets.

use super::block;
use super::section::{Reader, Section};
use crate::error::Result;
use crate::formats::draft::Channel;
use crate::formats::format::Format;
use crate::formats::limits::MAX_CHANNELS;
use crate::formats::lines::{Line, Lines};
use crate::formats::orientation::orientation;
use crate::formats::{header, number};

pub const READER: Reader = Reader { format: Format::KnetCsv, recognise: |opening| is_title(&opening[0]), section };

/// The columns before the components.
const TIMES: usize = 2;

fn is_title(line: &str) -> bool {
    line.starts_with("#k-net csv") || line.starts_with("#kik-net csv")
}

fn cells(line: Line<'_>) -> impl Iterator<Item = &str> {
    line.text.trim_ascii().trim_start_matches('#').trim_end_matches(',').split(',').map(str::trim_ascii)
}

fn section(lines: &mut Lines, warnings: &mut Vec<String>) -> Result<Section> {
    let mut head = block::through(lines, "relativetime")?;
    head.retain(|line| !line.is_blank());
    let named = head[head.len() - 1];
    let names: Vec<&str> = cells(named).skip(TIMES).take(MAX_CHANNELS + 1).collect();
    let below = |name: &str| {
        head.windows(2).find_map(|pair| {
            let column = cells(pair[0]).position(|cell| cell.to_ascii_lowercase().starts_with(name))?;
            cells(pair[1]).nth(column)
        })
    };
    let dt = block::step(named, below("samplingfreq").and_then(number::parse).map(f64::recip), warnings);
    let station = below("code").or(below("stationcode")).unwrap_or("");
    let listed = head.iter().skip_while(|line| !line.lowercase().starts_with("#offset")).take(3);
    let offsets = listed.filter_map(|&line| cells(line).map(number::parse).collect::<Option<Vec<f64>>>()).next();
    let offsets = offsets.filter(|offsets| offsets.len() == names.len());
    warnings.push(match offsets {
        Some(_) => "The offsets that the header states were subtracted.".to_owned(),
        None => "The header states no offset for each component, so none was subtracted.".to_owned(),
    });

    let mut columns = vec![Vec::new(); names.len()];
    while let Some(line) = lines.peek_filled().filter(|line| !line.text.starts_with('#')) {
        if cells(line).count() != TIMES + names.len() {
            return Err(line.error(format!("this row should have two times and {} components", names.len())));
        }
        for (k, cell) in cells(line).skip(TIMES).enumerate() {
            let value = number::parse(cell).ok_or_else(|| line.not_a_number(cell))?;
            columns[k].push(value - offsets.as_ref().map_or(0.0, |offsets| offsets[k]));
        }
        lines.next();
    }
    let channels = columns.into_iter().zip(names).map(|(values, name)| {
        let component = name.split('(').next().unwrap_or(name);
        let channel =
            Channel::new(block::name(&[station, component]), values, header::unit(&name.to_ascii_lowercase()), dt);
        channel.facing(orientation(component)).at_station(station).uncorrected(true)
    });
    Ok(Section::Columns(channels.collect()))
}
