//! The numbers of a block as columns, each with its own length and its first fault. Nothing is decided here about
//! what they mean.

use super::blocks::{Block, TEXT};
use super::dialect::Cell;
use super::evidence;
use super::shape::{Kind, Shape, content};
use crate::error::{Error, Result};
use crate::formats::limits::{MAX_CHANNELS, too_many_channels};
use crate::formats::lines::{Line, at_line};

/// Room for every channel to have its own times, and a gap. Wider rows can only run on from one to the next.
const MOST_COLUMNS: usize = 3 * MAX_CHANNELS;

#[derive(Debug, Default)]
pub struct Column {
    /// Its place among the file's cells, from 0.
    pub place: usize,
    pub values: Vec<f64>,
    pub is_clock: bool,
    /// The first cell that is missing or is no number, above the column's last value or in its place.
    pub fault: Option<Error>,
}

#[derive(Debug, Default)]
pub struct Grid {
    pub columns: Vec<Column>,
    /// The line of each row.
    pub lines: Vec<usize>,
    /// The cells in the first row, which names would stand above. 0 if the columns are not those of the file.
    pub named_width: usize,
    /// Whether cells keep their columns when some are empty, so that columns can differ in length.
    pub is_delimited: bool,
    pub warnings: Vec<String>,
}

impl Grid {
    pub fn new(block: &Block, shape: &Shape) -> Result<Self> {
        let rows = block.rows.len();
        let widths = || (0..rows).map(|k| block.row(k).len());
        let widest = widths().max().unwrap_or(0);
        let firsts: Vec<f64> = (0..rows.min(1000)).filter_map(|k| block.row(k).first().copied()).collect();
        // A list that is wrapped to fit a page has rows that grow and shrink.
        let growths = widths().zip(widths().skip(1)).filter(|(above, below)| below > above).count();
        let is_wrapped =
            growths > 1.max(rows / 20) && !firsts.is_sorted() && !block.cells.iter().any(|cell| cell.is_nan());
        let is_sideways = (2..=10).contains(&rows) && widths().all(|width| width == widest) && widest >= 20 && {
            let times = block.row(0);
            times.is_sorted_by(|a, b| a < b) && evidence::is_steady(times) && !block.cells.is_sorted()
        };
        if is_sideways {
            refuse_gaps(block, shape)?;
            Ok(Self::reshaped((0..rows).map(|k| block.row(k).to_vec()).collect(), vec![block.rows[0].0.number; widest]))
        } else if widest > MOST_COLUMNS && rows > 20 && evidence::is_steady(&firsts) {
            Err(too_many_channels())
        } else if is_wrapped || widest > MOST_COLUMNS {
            refuse_gaps(block, shape)?;
            let step = if evidence::alternates_with_time(&block.cells) { 2 } else { 1 };
            let lines =
                block.rows.iter().zip(widths()).flat_map(|(row, width)| std::iter::repeat_n(row.0.number, width));
            let column = |offset| block.cells.iter().skip(offset).step_by(step).copied().collect();
            Ok(Self::reshaped((0..step).map(column).collect(), lines.step_by(step).collect()))
        } else {
            Self::as_written(block, shape, widest)
        }
    }

    fn reshaped(columns: Vec<Vec<f64>>, lines: Vec<usize>) -> Self {
        let columns =
            columns.into_iter().enumerate().map(|(place, values)| Column { place, values, ..Column::default() });
        Self { columns: columns.collect(), lines, ..Self::default() }
    }

    fn as_written(block: &Block, shape: &Shape, widest: usize) -> Result<Self> {
        let column = |place| Column { place, is_clock: shape.kind(place) == Kind::Clock, ..Column::default() };
        let (mut columns, mut texts): (Vec<Column>, _) = ((0..widest).map(column).collect(), vec![0; widest]);
        let mut first_lines = vec![None; widest];
        for (k, &(line, _)) in block.rows.iter().enumerate() {
            for (column, &cell) in columns.iter_mut().zip(block.row(k)).filter(|(_, cell)| !cell.is_nan()) {
                let place = column.place;
                texts[place] += usize::from(cell == TEXT);
                if column.fault.is_none() && column.values.len() < k {
                    let gap = block.rows[column.values.len()].0;
                    column.fault = Some(gap.error(format!("the cell in column {} is missing", place + 1)));
                } else if column.fault.is_none() && !cell.is_finite() {
                    column.fault = Some(not_a_number(line, shape, place));
                }
                if cell.is_finite() {
                    column.values.push(cell);
                    first_lines[place].get_or_insert(line);
                }
            }
        }
        let lines = block.rows.iter().map(|row| row.0.number).collect();
        let named_width = if block.rows.is_empty() { 0 } else { block.row(0).len().min(shape.width.max(2)) };
        let named_width = if shape.is_delimited() || block.rows.is_empty() { named_width } else { block.row(0).len() };
        let mut grid = Self { lines, named_width, is_delimited: shape.is_delimited(), ..Self::default() };
        for column in columns {
            let (place, count) = (column.place, column.values.len());
            let is_sparse =
                count * 2 < block.rows.len() && (column.fault.is_some() || count <= 2) && place >= shape.width;
            let is_faulty = |&k: &usize| block.row(k).get(place).is_some_and(|cell| cell.is_infinite());
            let adjoins = grid.columns.last().is_some_and(|left| left.place + 1 == place);
            if texts[place] > 3 * count && (shape.is_delimited() || !is_sparse) {
                grid.warnings.push(format!("Column {} does not hold numbers, and was ignored.", place + 1));
            } else if let Some(line) = first_lines[place].filter(|_| is_sparse) {
                if adjoins || !shape.is_delimited() {
                    let problem =
                        format!("this row has more than the {} numbers that the others have", grid.columns.len());
                    return Err(line.error(problem));
                }
                grid.warnings
                    .push(format!("The few numbers in column {} stand beside the table, and were ignored.", place + 1));
            } else if let Some(k) =
                (is_sparse && column.fault.is_some()).then(|| (0..block.rows.len()).find(is_faulty)).flatten()
            {
                return Err(not_a_number(block.rows[k].0, shape, place));
            } else if count > 0 || column.fault.is_some() {
                grid.columns.push(column);
            }
        }
        grid.realign_last_number();
        Ok(grid)
    }

    /// Where rows close with their number, a short last row has its number under the values. Moves it back.
    fn realign_last_number(&mut self) {
        let rows = self.rows();
        let Some((numbers, others)) = self.columns.split_last_mut() else { return };
        let Some(ending) = others.iter_mut().rev().find(|column| column.values.len() == rows) else { return };
        let [.., before, last] = numbers.values[..] else { return };
        if numbers.values.len() + 1 == rows
            && evidence::counts(&numbers.values)
            && ending.values[rows - 1] == 2.0 * last - before
        {
            numbers.values.extend(ending.values.pop());
        }
    }

    pub fn rows(&self) -> usize {
        self.lines.len()
    }

    /// The numbers of `columns`, row after row.
    pub fn along(&self, columns: &[usize]) -> Vec<f64> {
        if let [column] = columns {
            return self.columns[*column].values.clone();
        }
        let mut values = Vec::with_capacity(self.count(columns));
        for row in 0..self.rows() {
            values.extend(columns.iter().filter_map(|&column| self.columns[column].values.get(row)));
        }
        values
    }

    pub fn count(&self, columns: &[usize]) -> usize {
        columns.iter().map(|&column| self.columns[column].values.len()).sum()
    }

    /// The refusal of a `column` that stops too soon.
    pub fn missing_cell(&self, column: usize) -> Error {
        let Column { place, values, .. } = &self.columns[column];
        let line = self.lines.get(values.len()).or(self.lines.last()).copied().unwrap_or(0);
        at_line(line, &format!("the cell in column {} is missing", place + 1))
    }
}

fn refuse_gaps(block: &Block, shape: &Shape) -> Result<()> {
    for (k, &(line, _)) in block.rows.iter().enumerate() {
        match block.row(k).iter().enumerate().find(|(_, cell)| !cell.is_finite()) {
            Some((place, cell)) if cell.is_nan() => {
                return Err(line.error(format!("the cell in column {} is missing", place + 1)));
            }
            Some((place, _)) => return Err(not_a_number(line, shape, place)),
            None => {}
        }
    }
    Ok(())
}

fn not_a_number(line: Line, shape: &Shape, place: usize) -> Error {
    let dialect = shape.dialect;
    let mut passed = 0;
    let text = dialect.split(content(line)).find(|text| {
        passed += (dialect.cell(text) == Cell::Text)
            .then(|| dialect.touching(text))
            .flatten()
            .map_or(1, |values| values.len());
        passed > place
    });
    line.not_a_number(text.unwrap_or(line.text))
}
