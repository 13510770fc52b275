//! Reads a small table that was typed, or pasted from a spreadsheet.

use std::f64::consts::PI;

use super::lines::{Line, Lines, excerpt};
use super::plain::dialect::{Cell, Dialect, is_void};
use crate::error::{Error, Result};

/// Lines of heading beyond this many are taken as rows, and so refused.
const LONGEST_HEADING: usize = 100;

/// No pasted table is nearly so long.
const MOST_LINES: usize = 100_000;
const MOST_COLUMNS: usize = 200;

/// The columns of `text`, which has `N` numbers on each line.
///
/// Blank lines, lines that start with `#` and a heading are skipped. A number may end in π or pi.
#[doc(hidden)]
pub fn pasted_columns<const N: usize>(text: &str) -> Result<[Vec<f64>; N]> {
    let mut columns = Pasted::new(text)?.columns(N)?.into_iter();
    Ok([(); N].map(|()| columns.next().unwrap_or_default()))
}

pub struct Pasted<'a> {
    /// The lines above the first that starts with a number.
    pub heading: Vec<Line<'a>>,
    pub rows: Vec<Line<'a>>,
}

impl<'a> Pasted<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let mut table = Self { heading: vec![], rows: vec![] };
        for line in Lines::new(text).filter(|line| !line.is_blank() && !line.text.chars().all(is_separator)) {
            let first = line.text.split(is_separator).find(|field| !field.is_empty()).unwrap_or("");
            // "5% damping" is a heading, and "0.1 oops" a faulty row.
            let is_gap = first.contains(char::is_alphabetic) && is_void(first);
            let is_row = is_gap
                || number(first).is_some()
                || (first.starts_with(|c: char| c.is_ascii_digit()) && !line.text.contains('%'));
            if table.rows.is_empty() && !is_row && table.heading.len() < LONGEST_HEADING {
                table.heading.push(line);
            } else if is_gap || !first.starts_with('#') {
                table.rows.push(line);
            }
            if table.rows.len() > MOST_LINES {
                return Err(Error::invalid("The table", "over 100,000 lines long", "shorter"));
            }
        }
        Ok(table)
    }

    /// The columns of rows that have `count` numbers each, however each row divides them.
    pub fn columns(&self, count: usize) -> Result<Vec<Vec<f64>>> {
        let (dialect, mut columns) = (self.dialect(), vec![Vec::new(); count]);
        let uniform = |line: &Line| {
            let numbers = dialect.split(line.text).take(count + 1).map(|text| dialect.cell(text).value());
            numbers.collect::<Option<Vec<f64>>>().filter(|row| row.len() == count)
        };
        // Only rows that are all written alike can show that a mark groups thousands.
        let is_uniform = self.rows.iter().all(|line| uniform(line).is_some());
        for line in &self.rows {
            let row = if is_uniform { uniform(line) } else { row(line.text, count) };
            let row = row.ok_or_else(|| faulty(line, &format!("{count} numbers")))?;
            columns.iter_mut().zip(row).for_each(|(column, value)| column.push(value));
        }
        Ok(columns)
    }

    /// The last line of the heading, if it ends in a number as a row does.
    pub fn doubtful_heading(&self) -> Option<&Line<'a>> {
        let ends_in_number =
            |text: &str| text.rsplit(is_separator).find(|field| !field.is_empty()).and_then(number).is_some();
        self.heading.last().filter(|line| !line.text.contains(['#', ':', '=']) && ends_in_number(line.text))
    }

    /// How most rows are written.
    pub fn dialect(&self) -> Dialect {
        Dialect::detect(&self.rows.iter().take(300).map(|line| line.text).collect::<Vec<_>>())
    }

    /// The cells of two `places` in a wider sheet, as far down as both go.
    pub fn pick(&self, places: [usize; 2]) -> Result<Vec<Vec<f64>>> {
        let (dialect, mut columns, mut cells) = (self.dialect(), vec![Vec::new(); 2], Vec::new());
        for line in &self.rows {
            dialect.read_row(line.text, MOST_COLUMNS, &mut cells);
            match places.map(|place| cells.get(place).copied().unwrap_or(Cell::Empty)) {
                [Cell::Number(first), Cell::Number(second)] => {
                    columns[0].push(first);
                    columns[1].push(second);
                }
                [Cell::Empty, _] | [_, Cell::Empty] => {}
                // Another table may follow, after an empty line.
                [Cell::Text, _]
                    if columns[0].len() > 1 && !self.rows.iter().any(|above| above.number + 1 == line.number) =>
                {
                    break;
                }
                _ => return Err(faulty(line, "a row of numbers")),
            }
        }
        Ok(columns)
    }
}

fn faulty(line: &Line, allowed: &str) -> Error {
    Error::invalid(&format!("Line {}", line.number), format!("“{}”", excerpt(line.text, 40)), allowed)
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ';' | ',' | '|' | '"')
}

/// A comma is a decimal mark if the line has enough fields without it.
fn row(line: &str, count: usize) -> Option<Vec<f64>> {
    [false, true].into_iter().find_map(|commas_separate| {
        let fields = line.split(|c: char| is_separator(c) && (commas_separate || c != ','));
        let fields = fields.map(|field| field.trim_matches(',')).filter(|field| !field.is_empty());
        fields.take(count + 1).map(number).collect::<Option<Vec<f64>>>().filter(|row| row.len() == count)
    })
}

fn number(field: &str) -> Option<f64> {
    let field = field.replace(',', ".").replace('−', "-");
    match field.strip_suffix('π').or(field.strip_suffix("pi")) {
        Some("") => Some(PI),
        Some(multiple) => {
            super::number::parse(multiple).map(|multiple| PI * multiple).filter(|value| value.is_finite())
        }
        None => super::number::parse(&field),
    }
}
