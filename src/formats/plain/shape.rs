//! The shape of a text file's rows of data, judged from a sample spread over the file.

use super::dialect::{BLANKS, Cell, Dialect, is_spreadsheet_error};
use crate::error::Result;
use crate::formats::limits::{MAX_CHANNELS, too_many_samples};
use crate::formats::lines::{Line, Lines, excerpt, refusal};
use crate::record::MAX_SAMPLES;

const SAMPLED_ROWS: usize = 300;

/// The most numbers in one row: a whole record, as pairs of time and value.
pub const WIDEST_ROW: usize = 2 * MAX_SAMPLES;

/// What a column holds in most rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Numbers,
    Clock,
    Text,
}

#[derive(Debug)]
pub struct Shape {
    pub dialect: Dialect,
    /// The cells in a usual row.
    pub width: usize,
    /// Of the first columns. Any beyond hold numbers.
    kinds: Vec<Kind>,
}

impl Shape {
    pub fn detect(lines: &Lines) -> Result<Self> {
        let sample = sample(lines);
        let dialect = Dialect::detect(&sample);
        if dialect.is_ambiguous(&sample) {
            return Err(refusal(
                "commas both divide the cells and mark decimals; save the file with semicolons or tabs",
            ));
        }
        let cells = |row: &&str| {
            let mut cells = Vec::new();
            dialect.read_row(row, MAX_CHANNELS + 1, &mut cells);
            let width = cells.len().max(dialect.split(row).count());
            cells.truncate(MAX_CHANNELS + 1);
            (width, cells)
        };
        let mut rows: Vec<(usize, Vec<Cell>)> = sample.iter().map(cells).collect();
        if let Some(text) = dialect.or_delimited(&sample).find_map(|dialect| number_with_unit(dialect, &sample)) {
            let text = excerpt(text, 30);
            return Err(refusal(format!("cells such as “{text}” hold more than a number; keep units in the header")));
        }
        rows.retain(|(_, cells)| cells.iter().any(|cell| cell.value().is_some()));
        let widths: Vec<usize> = rows.iter().map(|row| row.0).collect();
        let alike = |width: usize| widths.iter().filter(|&&other| other == width).count();
        let Some(width) = widths.iter().copied().max_by_key(|&width| (alike(width), width)) else {
            return Err(refusal("no rows of numbers were found: the file has no samples, or is not a record"));
        };
        if width > WIDEST_ROW {
            return Err(too_many_samples());
        }
        let kind = |column: usize| {
            let count = |test: fn(&Cell) -> bool| rows.iter().filter(|row| row.1.get(column).is_some_and(test)).count();
            let numbers = count(|cell| matches!(cell, Cell::Number(_) | Cell::Void));
            if count(|cell| matches!(cell, Cell::Clock(_))) > numbers {
                Kind::Clock
            } else if count(|cell| *cell == Cell::Text) > 3 * numbers {
                Kind::Text
            } else {
                Kind::Numbers
            }
        };
        Ok(Self { dialect, width, kinds: (0..width.min(MAX_CHANNELS + 1)).map(kind).collect() })
    }

    pub fn kind(&self, column: usize) -> Kind {
        self.kinds.get(column).copied().unwrap_or(Kind::Numbers)
    }

    /// Whether the cells keep their columns when some are empty.
    pub fn is_delimited(&self) -> bool {
        self.dialect.separator != BLANKS
    }
}

/// The cells' part of a line: without a comment, or the brackets around a pasted list. Empty if it has no cells.
pub fn content(line: Line<'_>) -> &str {
    let start = line.text.trim_ascii_start();
    let is_comment = start.starts_with(['#', '%', '!', '$']) || start.starts_with("//");
    let is_bare =
        start.bytes().all(|byte| b",;| \t".contains(&byte)) || start.starts_with("\"\",") && !has_digit(start);
    if line.is_blank() || is_bare || (is_comment && !is_spreadsheet_error(start)) {
        return "";
    }
    let text = line.text.split_once(" # ").map_or(line.text, |(cells, _)| cells);
    if has_digit(text) { text.trim_start_matches('[').trim_end_matches([']', ' ']) } else { text }
}

/// A cell such as "0.02 s", if most rows have one.
fn number_with_unit<'a>(dialect: Dialect, sample: &[&'a str]) -> Option<&'a str> {
    let has_unit = |text: &&str| {
        let (number, unit) = text.split_at(text.find(|c: char| c.is_alphabetic() && c != 'e' && c != 'E').unwrap_or(0));
        let is_decimal = number.contains(['.', ',']) && dialect.cell(number.trim_end()).value().is_some();
        is_decimal && unit.len() < 12 && dialect.cell(text) == Cell::Text
    };
    let found: Vec<&str> =
        sample.iter().filter_map(|row| dialect.split(row).take(MAX_CHANNELS).find(has_unit)).collect();
    found.first().copied().filter(|_| found.len() * 2 > sample.len())
}

fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// Rows that start as numbers do. If there are few such, the data must start with a label, and any row with a digit counts.
fn sample<'a>(lines: &Lines<'a>) -> Vec<&'a str> {
    let starts_as_number = |row: &str| {
        row.trim_start_matches([' ', '\t', '"', '\'', '+', '-', '.', ',', ';', '|'])
            .starts_with(|c: char| c.is_ascii_digit())
    };
    let rows = || lines.clone().map(content).filter(|row| has_digit(row));
    let (all, numeric) =
        rows().fold((0, 0), |(all, numeric), row| (all + 1, numeric + usize::from(starts_as_number(row))));
    let are_labelled = numeric == 0 || (all > 100 && numeric * 10 < all);
    let stride = if are_labelled { all } else { numeric } / SAMPLED_ROWS + 1;
    rows().filter(|row| are_labelled || starts_as_number(row)).step_by(stride).collect()
}
