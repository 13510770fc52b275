//! A counted block of numbers in Fortran fields.

use crate::error::{Result, quote};
use crate::formats::limits::too_many_samples;
use crate::formats::lines::{Line, Lines};
use crate::formats::number;
use crate::record::{MAX_SAMPLES, STEPS};

/// The width of fields that only blanks and signs divide.
pub const FREE: usize = usize::MAX;

/// Reads exactly the `count` numbers that the line `stated` announces.
///
/// The block ends at the file's end, before a line that starts with or contains one of `ends`, or before any text
/// once the count is reached.
pub fn counted(lines: &mut Lines, (stated, count): (Line, usize), width: usize, ends: &[&str]) -> Result<Vec<f64>> {
    let values = numbers(lines, count, width, ends, MAX_SAMPLES)?;
    if values.len() == count { Ok(values) } else { Err(stated.wrong_count(count, values.len())) }
}

/// Reads a block that ends as in [`counted`], of any length up to `limit`.
pub fn numbers(lines: &mut Lines, expected: usize, width: usize, ends: &[&str], limit: usize) -> Result<Vec<f64>> {
    let mut values = Vec::new();
    while let Some(line) = lines.peek_filled() {
        let before = values.len();
        if let Err(error) = push_row(line, width, &mut values, limit) {
            let is_text = values.len() == before && before >= expected;
            if !is_text && !crate::formats::header::has_any(&line.lowercase(), ends) {
                return Err(error);
            }
            values.truncate(before);
            break;
        }
        lines.next();
    }
    Ok(values)
}

/// Keeps the first `count` of `values`, which may be followed by up to `allowed` stale or padding ones.
pub fn stop_at(
    values: &mut Vec<f64>,
    (stated, count): (Line, usize),
    allowed: usize,
    warnings: &mut Vec<String>,
) -> Result<()> {
    if !(count..=count + allowed).contains(&values.len()) {
        return Err(stated.wrong_count(count, values.len()));
    }
    if values.len() > count {
        let (surplus, line) = (values.len() - count, stated.number);
        warnings.push(format!("{surplus} more values follow the count that line {line} states, and were skipped."));
    }
    values.truncate(count);
    Ok(())
}

/// Reads rows of one value for each of the channels, to the end of the numbers.
pub fn side_by_side(lines: &mut Lines, channels: usize, width: usize, ends: &[&str]) -> Result<Vec<Vec<f64>>> {
    let (mut columns, mut row) = (vec![Vec::new(); channels], Vec::new());
    while let Some(line) = lines.peek_filled() {
        row.clear();
        match push_row(line, width, &mut row, MAX_SAMPLES) {
            Err(_) if crate::formats::header::has_any(&line.lowercase(), ends) => break,
            outcome => outcome?,
        }
        if row.len() != channels {
            return Err(line.error(format!("this row has {} numbers, but the file has {channels} channels", row.len())));
        }
        columns.iter_mut().zip(&row).for_each(|(column, &value)| column.push(value));
        lines.next();
    }
    Ok(columns)
}

/// Whether `line` only closes a channel.
pub fn is_end_mark(line: Line) -> bool {
    let text = line.lowercase();
    text.starts_with("/&") || text.starts_with("end-of-data")
}

/// The first of `head` that starts with `start`, and the line after it.
pub fn starting<'a>(head: &[Line<'a>], start: &str) -> Option<(&'a str, &'a str)> {
    let k = head.iter().position(|line| line.lowercase().starts_with(start))?;
    Some((head[k].text.trim_ascii(), head.get(k + 1).map_or("", |line| line.text.trim_ascii())))
}

/// The first of `head` whose key, before its colon, has `part`, and its value.
pub fn keyed<'a>(head: &[Line<'a>], part: &str) -> Option<(Line<'a>, &'a str)> {
    head.iter().find_map(|&line| {
        let (key, value) = line.text.split_once(':')?;
        key.to_ascii_lowercase().contains(part).then_some((line, value.trim_ascii()))
    })
}

/// Reads the rows of a numeric header that hold `count` numbers.
pub fn header(lines: &mut Lines, count: usize, width: usize) -> Result<Vec<f64>> {
    let mut values = Vec::new();
    while values.len() < count {
        let line = lines.next_filled().ok_or_else(|| lines.ended("the rest of the header"))?;
        push_row(line, width, &mut values, MAX_SAMPLES)?;
        if values.len() > count {
            return Err(
                line.error(format!("this part of the header should have {count} numbers, not {}", values.len()))
            );
        }
    }
    Ok(values)
}

fn push_row(line: Line, width: usize, values: &mut Vec<f64>, limit: usize) -> Result<()> {
    for token in line.text.split_ascii_whitespace() {
        let before = values.len();
        if number::push_fields(token, width, values).is_none() {
            values.truncate(before);
            return Err(line.not_a_number(token));
        }
        if values.len() > limit {
            return Err(too_many_samples());
        }
    }
    Ok(())
}

/// The sample count that `line` states as `value`.
pub fn count(line: Line<'_>, value: Option<f64>) -> Result<(Line<'_>, usize)> {
    match value.and_then(number::as_count) {
        None => Err(line.error("the count of samples is missing, or is not a whole number")),
        Some(count) if count > MAX_SAMPLES => {
            let count = quote(value.unwrap_or_default());
            Err(line.error(format!("the header gives a count of {count} samples, over the limit of 2 million")))
        }
        Some(count) => Ok((line, count)),
    }
}

/// The step that `line` states as `value`, unless no record can have it. The user is then asked.
pub fn step(line: Line, value: Option<f64>, warnings: &mut Vec<String>) -> Option<f64> {
    let dt = value.filter(|dt| STEPS.contains(dt));
    if dt.is_none() {
        warnings.push(format!("Line {} gives no usable time step.", line.number));
    }
    dt
}

/// The field width in a Fortran format such as "(8f10.5)" or "(1p5e15.7)", the last bracket of `text`.
pub fn width(text: &str) -> Option<usize> {
    let format = text.rsplit_once('(')?.1.split([')', '.']).next()?;
    let (repeat, width) = format.split_once(['f', 'e', 'i', 'g', 'd'])?;
    let is_format = repeat.bytes().all(|byte| byte.is_ascii_digit() || byte == b'p' || byte == b',');
    width.trim_start_matches('s').parse().ok().filter(|&width| is_format && width > 0)
}

/// Passes a header of `count` lines of text, blank ones included.
pub fn text<'a>(lines: &mut Lines<'a>, count: usize) -> Result<Vec<Line<'a>>> {
    let text: Vec<Line> = lines.take(count).collect();
    if text.len() == count { Ok(text) } else { Err(lines.ended("the rest of the header")) }
}

/// Passes lines up to and including the first that has `part`, and returns them.
pub fn through<'a>(lines: &mut Lines<'a>, part: &str) -> Result<Vec<Line<'a>>> {
    const LONGEST_HEADER: usize = 2000;
    let mut passed = Vec::new();
    for line in lines.by_ref().take(LONGEST_HEADER) {
        passed.push(line);
        if line.lowercase().contains(part) {
            return Ok(passed);
        }
    }
    Err(lines.ended(&format!("the line with “{part}”")))
}

/// A channel's name from the `parts` of a header that are not empty.
pub fn name(parts: &[&str]) -> String {
    parts
        .iter()
        .map(|part| part.trim())
        .filter(|part| part.contains(char::is_alphanumeric))
        .collect::<Vec<_>>()
        .join(", ")
}

/// Columns `from` to `to` of `line`, counted from 0, or as many of them as it has.
pub fn columns(line: Line<'_>, from: usize, to: usize) -> &str {
    line.text.get(from..to.min(line.text.len())).unwrap_or("")
}
