//! Splits a text file into its header and a table of numbers.

use super::dialect::{BLANKS, Cell};
use super::shape::{Kind, Shape, content};
use crate::error::{Error, Result};
use crate::formats::draft::too_many_samples;
use crate::formats::lines::{Line, Lines, at_line, excerpt};
use crate::formats::number;
use crate::record::MAX_SAMPLES;

/// Header lines beyond this many from the top are dropped, but for those just above the data.
const LONGEST_HEADER: usize = 500;

#[derive(Debug)]
pub struct Table<'a> {
    pub shape: Shape,
    /// The lines above the data that are not blank.
    pub header: Vec<Line<'a>>,
    /// The numbers in a full row.
    pub width: usize,
    /// Row after row. The last row may be short.
    pub values: Vec<f64>,
    /// The line of each row.
    pub lines: Vec<usize>,
    pub warnings: Vec<String>,
}

impl<'a> Table<'a> {
    pub fn parse(mut lines: Lines<'a>) -> Result<Self> {
        let shape = Shape::detect(&lines)?;
        let width = if shape.is_ragged { 1 } else { shape.numeric_columns().count() };
        let mut table = Self { shape, header: vec![], width, values: vec![], lines: vec![], warnings: vec![] };
        while let Some(line) = lines.peek_filled().filter(|&line| !table.starts_data(line)) {
            if table.header.len() == LONGEST_HEADER {
                table.header.remove(LONGEST_HEADER - 4);
            }
            table.header.push(line);
            lines.next();
        }
        // Text ends the data, but is a fault in it if more data follow. So is a short row.
        let mut footer: Option<Line> = None;
        for line in lines.filter(|&line| !content(line).is_empty()) {
            if !table.is_row(line) {
                footer = footer.or(Some(line));
            } else if let Some(text) = footer {
                return Err(table.push_row(text).err().unwrap_or_else(|| text.not_a_number(text.text)));
            } else if table.is_cut_short() {
                return Err(table.missing_cell());
            } else {
                table.push_row(line)?;
            }
        }
        if let Some(line) = footer {
            let text = excerpt(line.text, 30);
            table.warnings.push(format!("The text from line {} on (“{text}”) was ignored.", line.number));
        }
        table.drop_leading_count();
        Ok(table)
    }

    pub fn rows(&self) -> usize {
        self.values.len() / self.width.max(1)
    }

    /// Whether the last row lacks some cells.
    pub fn is_cut_short(&self) -> bool {
        !self.values.len().is_multiple_of(self.width)
    }

    /// The refusal of a last row that lacks some cells.
    pub fn missing_cell(&self) -> Error {
        let (found, width) = (self.values.len() % self.width, self.width);
        let line = self.lines.last().copied().unwrap_or(0);
        at_line(line, &format!("a cell is missing: this row has {found} of the {width} numbers that the others have"))
    }

    /// The numbers of one column, in the full rows.
    pub fn column(&self, index: usize) -> Vec<f64> {
        self.values.chunks_exact(self.width).map(|row| row[index]).collect()
    }

    fn cells(&self, line: Line<'a>) -> impl Iterator<Item = Cell> {
        self.shape.dialect.split(content(line)).map(|text| self.shape.dialect.cell(text))
    }

    /// Whether `line` is a row of data, sound or not: it opens with a number, or with a gap where one should be.
    fn is_row(&self, line: Line<'a>) -> bool {
        let mut cells = self.cells(line).enumerate().filter(|&(column, _)| self.shape.kind(column) != Kind::Text);
        match cells.find(|&(_, cell)| cell != Cell::Empty) {
            Some((_, cell)) => cell != Cell::Text || self.touching(line).is_some(),
            None => self.shape.width == 1 && !content(line).is_empty(),
        }
    }

    /// Whether the data start at `line`. Titles and settings can start with a number too.
    fn starts_data(&self, line: Line<'a>) -> bool {
        let (mut count, mut words, mut first) = (0, 0, None);
        for (column, cell) in self.cells(line).enumerate() {
            count += 1;
            words += usize::from(cell == Cell::Text && self.shape.kind(column) != Kind::Text);
            first = first.or(cell.value());
        }
        // A row of units has a dash where there is none.
        if !self.is_row(line) || line.text.trim_ascii() == "-" || (first.is_none() && count != self.shape.width) {
            false
        } else if words > 0 {
            let is_whole_row = count == self.shape.width && self.shape.dialect.separator != BLANKS;
            let opens_with_number = self.cells(line).next().is_some_and(|cell| cell.value().is_some());
            (is_whole_row && opens_with_number) || self.touching(line).is_some()
        } else {
            // pandas names the columns of an array ",0,1".
            let is_numbering = self.cells(line).enumerate().all(|(column, cell)| match column {
                0 => cell == Cell::Empty && self.shape.kind(0) == Kind::Numbers,
                _ => cell == Cell::Number(column as f64 - 1.0),
            });
            let opens_with_count = first.and_then(number::as_count).is_some_and(|count| count >= 2);
            !is_numbering && (count == self.shape.width || self.shape.is_ragged || !opens_with_count)
        }
    }

    /// The numbers of a line in which Fortran fields touch, as in "1.2E-3-4.5E-3".
    fn touching(&self, line: Line) -> Option<Vec<f64>> {
        let mut values = Vec::new();
        for token in content(line).split_ascii_whitespace() {
            number::push_fields(token, usize::MAX, &mut values).filter(|()| token.contains('.'))?;
        }
        Some(values).filter(|values| values.len() > 1)
    }

    fn push_row(&mut self, line: Line<'a>) -> Result<()> {
        let start = self.values.len();
        if let Err(error) = self.push_cells(line) {
            self.values.truncate(start);
            self.values.extend(self.touching(line).ok_or(error)?);
        }
        let count = self.values.len() - start;
        if count > self.width && !self.shape.is_ragged {
            return Err(line.error(format!("this row has {count} numbers, but the others have {}", self.width)));
        }
        self.lines.push(line.number);
        if self.rows() > MAX_SAMPLES + 1 { Err(too_many_samples()) } else { Ok(()) }
    }

    fn push_cells(&mut self, line: Line) -> Result<()> {
        for (column, text) in self.shape.dialect.split(content(line)).enumerate() {
            match (self.shape.kind(column), self.shape.dialect.cell(text)) {
                (Kind::Text, _) | (Kind::Empty, Cell::Empty | Cell::Text) => {}
                (Kind::Clock, Cell::Clock(value)) | (Kind::Numbers | Kind::Empty, Cell::Number(value)) => {
                    self.values.push(value);
                }
                // A note beside the table.
                (_, Cell::Empty | Cell::Text)
                    if column >= self.shape.width && self.shape.dialect.separator != BLANKS => {}
                (_, Cell::Empty) => return Err(line.error(format!("the cell in column {} is missing", column + 1))),
                _ => return Err(line.not_a_number(text)),
            }
        }
        Ok(())
    }

    /// Drops a first row that only counts the rows below it, as programs in Fortran and C often write.
    fn drop_leading_count(&mut self) {
        let rows = self.rows();
        let is_whole = |value: &f64| value.fract() == 0.0;
        if rows > 10 && self.values[0] == (rows - 1) as f64 && !self.values.iter().all(is_whole) {
            self.values.drain(..self.width);
            self.warnings.push(format!("Line {} was taken as a count of the rows.", self.lines.remove(0)));
        }
    }
}
