//! Plain text and CSV, as people save it.
//!
//! `shape` and `dialect` learn how the rows are written, `table` reads them, `labels` reads the header, and `layout`
//! judges the numbers. This file decides from all of those which column is time and which are channels.

mod dialect;
mod labels;
mod layout;
mod shape;
mod table;

use self::labels::{Labels, Role};
use self::shape::Kind;
use self::table::Table;
use super::draft::{Channel, Draft, MAX_CHANNELS, check_samples, too_many_channels};
use super::header::{self, Quantity};
use super::lines::{Line, Lines, excerpt, refusal};
use super::timing::Timing;
use super::{Format, Layout, ReadOptions};
use crate::error::Result;

/// Samples in all channels: about as many as the largest file could hold as they are.
const MOST_RESAMPLED: usize = 32_000_000;

const SECONDS_PER_DAY: f64 = 86_400.0;

pub fn read(lines: Lines, options: &ReadOptions) -> Result<Draft> {
    let mut table = Table::parse(lines)?;
    check_samples(table.values.len().min(2))?;
    if options.layout != Some(Layout::Series) {
        layout::transpose_if_sideways(&mut table);
    }
    let labels = Labels::read(&table);
    let has_step = options.dt.or(labels.dt).is_some();
    let time = time_column(&table, &labels, has_step);
    let layout = options.layout.unwrap_or_else(|| choose_layout(&mut table, &labels, time.is_some()));
    let samples = if layout == Layout::Series { table.values.len() } else { table.rows() };
    if layout != Layout::Series && table.is_cut_short() {
        return Err(table.missing_cell());
    }
    if let Some((line, count)) = labels.count.filter(|&(_, count)| count != samples) {
        return Err(line.wrong_count(count, samples));
    }
    check_samples(samples)?;
    note_skipped(&mut table);
    let channels = match layout {
        Layout::Series => vec![series(&mut table, &labels)?],
        Layout::TimeAndChannels => columns(&mut table, &labels, time.or(Some(0)))?,
        Layout::Channels => columns(&mut table, &labels, None)?,
    };
    Ok(Draft { format: Format::Text(layout), channels, warnings: table.warnings })
}

/// The column of times, or failing that of row numbers.
fn time_column(table: &Table, labels: &Labels, has_step: bool) -> Option<usize> {
    let clock = table.shape.numeric_columns().position(|column| table.shape.kind(column) == Kind::Clock);
    let is_motion = |column: usize| matches!(labels.role(column), Role::Motion(_));
    let named = (0..labels.names.len()).find(|&column| matches!(labels.role(column), Role::Time(_)));
    if table.width == 1 || table.width > MAX_CHANNELS + 1 {
        let named = named.or(labels.opens_with_time().then_some(0));
        return clock.or(named.filter(|_| layout::advances(&table.values)));
    }
    // The words of a title can pass for names, so a name counts alone only where time usually stands.
    let named = named.filter(|&column| (column == 0 && table.width <= 4) || layout::advances(&table.column(column)));
    named.or(clock).or_else(|| {
        let is_time = |column: usize| {
            let values = table.column(column);
            let is_sure = values.len() > 20 || layout::is_steady(&values);
            let is_likely = column == 0 && table.width <= 4 && !table.is_cut_short() && (!has_step || values.len() > 3);
            layout::advances(&values)
                && if is_motion(column) { layout::is_steady(&values) } else { is_sure || is_likely }
        };
        let is_lone_pair = table.values.len() == 2 && !has_step;
        if layout::counts(&table.column(0)) && table.width > 2 && is_time(1) {
            Some(1)
        } else if is_time(0) || is_lone_pair {
            Some(0)
        } else {
            Some(table.width - 1)
                .filter(|&last| table.rows() > 20 && is_time(last) && layout::is_steady(&table.column(last)))
        }
    })
}

fn choose_layout(table: &mut Table, labels: &Labels, has_time: bool) -> Layout {
    if has_time {
        return Layout::TimeAndChannels;
    }
    let is_described =
        (0..labels.names.len()).filter(|&column| labels.role(column) != Role::Unknown).count() == table.width;
    if table.width == 1 || table.width > MAX_CHANNELS || (table.is_cut_short() && !is_described) {
        return Layout::Series;
    }
    let (ratio, width) = (layout::roughness_ratio(table), table.width);
    let is_named = !labels.names.is_empty() && (width <= 4 || ratio < 0.5);
    if is_described || (is_named && ratio < 1.5) {
        Layout::Channels
    } else if ratio >= 0.5 {
        Layout::Series
    } else if width <= 3 {
        table.warnings.push(format!("The {width} columns have no names, and were read as {width} channels."));
        Layout::Channels
    } else {
        table.warnings.push(format!("The rows were read as one series, but their {width} columns may be channels."));
        Layout::Series
    }
}

/// Warns of what was skipped that may have been data.
fn note_skipped(table: &mut Table) {
    for column in (0..table.shape.kinds.len()).filter(|&column| table.shape.kinds[column] == Kind::Text).take(5) {
        table.warnings.push(format!("Column {} does not hold numbers, and was ignored.", column + 1));
    }
    let could_be_row = |line: &&Line| {
        let (row, dialect) = (shape::content(**line), table.shape.dialect);
        let last = row.rsplit([' ', '\t', ';']).next().and_then(|tail| dialect.split(tail).last());
        let is_setting = row.contains([':', '=']) || header::step(&line.lowercase()).is_some();
        !is_setting && last.is_some_and(|text| text.contains(['.', ',']) && dialect.cell(text).value().is_some())
    };
    if let Some(line) = table.header.last().filter(could_be_row) {
        table.warnings.push(format!("Line {} (“{}”) was taken as a header.", line.number, excerpt(line.text, 30)));
    }
    // With no times to show it, an empty cell in a single column looks just like an empty row.
    let mut gaps = table.lines.windows(2).filter(|pair| pair[1] > pair[0] + 1);
    if let Some(gap) = gaps.next().filter(|_| table.width == 1 && gaps.count() * 4 < table.lines.len()) {
        table
            .warnings
            .push(format!("Line {} has no sample, and was skipped. If one is missing, fill it in.", gap[0] + 1));
    }
}

fn series(table: &mut Table, labels: &Labels) -> Result<Channel> {
    let mut unit = None;
    for column in 0..labels.names.len() {
        match (labels.role(column), labels.named_at) {
            (Role::Motion(Quantity::Acceleration(stated)), _) => unit = unit.or(stated),
            (Role::Motion(Quantity::Other(quantity)), Some(line)) if table.width > 1 => {
                return Err(line.not_acceleration(quantity));
            }
            _ => {}
        }
    }
    let unit = if unit.is_some() { unit } else { labels.unit()? };
    let name = labels.names.first().filter(|_| table.width == 1).map_or("Acceleration", String::as_str).to_owned();
    Ok(Channel { name, values: std::mem::take(&mut table.values), unit, dt: labels.dt })
}

fn columns(table: &mut Table, labels: &Labels, time: Option<usize>) -> Result<Vec<Channel>> {
    if table.width > MAX_CHANNELS + usize::from(time.is_some()) {
        return Err(too_many_channels());
    }
    if let (Role::Motion(Quantity::Other(what @ "a spectrum")), Some(line)) = (labels.role(0), labels.named_at) {
        return Err(line.not_acceleration(what));
    }
    let timing = time.map(|column| timing(table, labels, column)).transpose()?.flatten();
    if timing.as_ref().is_some_and(|timing| timing.resampled_length().saturating_mul(table.width) > MOST_RESAMPLED) {
        return Err(refusal("the time steps are uneven, and resampling so many channels would take too much memory"));
    }
    let dt = timing.as_ref().map(|timing| timing.dt).or(labels.dt);
    let (mut channels, mut other) = (Vec::new(), None);
    for column in (0..table.width).filter(|&column| Some(column) != time) {
        let name = labels.names.get(column).filter(|name| !name.is_empty());
        let name = name.cloned().unwrap_or_else(|| format!("Column {}", column + 1));
        let values = table.column(column);
        let unit = match labels.role(column) {
            Role::Motion(Quantity::Acceleration(unit)) => unit.or(labels.unit().ok().flatten()),
            Role::Motion(Quantity::Other(quantity)) => {
                table.warnings.push(format!("“{}” holds {quantity}, and was left out.", excerpt(&name, 40)));
                other = other.or(labels.named_at.map(|line| line.not_acceleration(quantity)));
                continue;
            }
            Role::Time(_) | Role::Index if layout::advances(&values) => continue,
            _ if column == 0 && time.is_some() && layout::counts(&values) => continue,
            _ => labels.unit()?,
        };
        let values = if let Some(timing) = &timing { timing.even(values) } else { values };
        channels.push(Channel { name, values, unit, dt });
    }
    if channels.is_empty() {
        return Err(other.unwrap_or_else(|| refusal("the file has a column of times, but none of acceleration")));
    }
    Ok(channels)
}

/// The timing that a column gives, unless it only numbers the rows or its unit is in doubt.
fn timing(table: &mut Table, labels: &Labels, column: usize) -> Result<Option<Timing>> {
    let mut times = table.column(column);
    let is_clock = table.shape.numeric_columns().nth(column).is_some_and(|k| table.shape.kind(k) == Kind::Clock);
    let seconds = match labels.role(column) {
        _ if is_clock => Some(1.0),
        Role::Time(seconds) => seconds,
        _ => None,
    };
    let first = times[0];
    for time in &mut times {
        let is_past_midnight = is_clock && *time < first - SECONDS_PER_DAY / 2.0;
        *time = *time * seconds.unwrap_or(1.0) + if is_past_midnight { SECONDS_PER_DAY } else { 0.0 };
    }
    let are_counted = layout::counts(&times);
    let timing = Timing::new(times, &|row| table.lines[row])?;
    table.warnings.extend(timing.warning());
    if seconds.is_none() && timing.dt >= 1.0 {
        if timing.warning().is_some() {
            let problem =
                "the times are uneven, and too far apart to be seconds; name their column “time (ms)” or “time (s)”";
            return Err(refusal(problem));
        }
        let step = crate::error::quote(timing.dt);
        let doubt =
            format!("Column {} steps by {step}, which is unlikely to be seconds, so it was ignored.", column + 1);
        table.warnings.extend((!are_counted).then_some(doubt));
        return Ok(None);
    }
    if let Some(stated) = labels.dt.filter(|stated| (stated / timing.dt - 1.0).abs() > 0.01) {
        table.warnings.push(format!("The header gives a step of {stated} s, but the times were followed instead."));
    }
    Ok(Some(timing))
}
