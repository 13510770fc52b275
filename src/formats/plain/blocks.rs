//! Divides a text file into blocks, each a header and the rows of numbers under it. No line is lost on the way.

use super::dialect::Cell;
use super::shape::{Kind, Shape, WIDEST_ROW, content};
use crate::error::Result;
use crate::formats::header::{self, words};
use crate::formats::limits::{MAX_CHANNELS, MAX_TOTAL_SAMPLES, too_many_channels, too_many_samples, too_much_in_all};
use crate::formats::lines::{Line, Lines, excerpt};
use crate::formats::orientation::orientation;
use crate::formats::settings;
use crate::record::MAX_SAMPLES;

/// Header lines beyond this many from the top are not examined, but for those just above the data.
const LONGEST_HEADER: usize = 500;

/// The most rows of bare numbers that can be part of a header.
pub const HEADER_ROWS: usize = 16;

/// What stands among a block's numbers for a cell that holds none.
pub const EMPTY: f64 = f64::NAN;
pub const VOID: f64 = f64::INFINITY;
pub const TEXT: f64 = f64::NEG_INFINITY;

#[derive(Debug, Default)]
pub struct Block<'a> {
    /// The lines above the data that are not blank.
    pub header: Vec<Line<'a>>,
    /// Each row's line, and the end of its cells.
    pub rows: Vec<(Line<'a>, usize)>,
    pub cells: Vec<f64>,
}

impl<'a> Block<'a> {
    pub fn row(&self, index: usize) -> &[f64] {
        &self.cells[index.checked_sub(1).map_or(0, |above| self.rows[above].1)..self.rows[index].1]
    }

    /// Moves the first `count` rows into the header.
    pub fn lift(&mut self, count: usize) {
        let Some(&(_, end)) = count.checked_sub(1).and_then(|last| self.rows.get(last)) else { return };
        self.header.extend(self.rows.drain(..count).map(|row| row.0));
        self.rows.iter_mut().for_each(|row| row.1 -= end);
        self.cells.drain(..end);
    }
}

/// A whole file.
#[derive(Debug, Default)]
pub struct Blocks<'a> {
    pub blocks: Vec<Block<'a>>,
    /// The lines among the rows that were passed over: comments, and the headings of pages.
    pub comments: Vec<Line<'a>>,
    /// The first line of text after the last row.
    pub footer: Option<Line<'a>>,
}

/// What the text between two rows turns out to be.
enum Break {
    /// The rows above it were part of the header.
    Header,
    NewBlock,
    Comment,
}

impl<'a> Blocks<'a> {
    pub fn split(lines: Lines<'a>, shape: &Shape) -> Result<Self> {
        let (mut file, mut block, mut stored) = (Self::default(), Block::default(), 0);
        let (mut text, mut cells, mut is_in_text) = (Vec::new(), Vec::new(), true);
        for line in lines {
            shape.dialect.read_row(content(line), WIDEST_ROW + 1, &mut cells);
            if !is_row(shape, line, &cells, is_in_text) {
                if !line.text.bytes().all(|byte| b",;| \t".contains(&byte)) && !line.is_blank() {
                    is_in_text |= !cells.is_empty();
                    if text.len() == LONGEST_HEADER {
                        text.remove(LONGEST_HEADER - 4);
                    }
                    text.push(line);
                }
                continue;
            }
            if block.rows.is_empty() {
                block.header.append(&mut text);
            } else if !text.is_empty() {
                match file.judge(&block, &text, &cells)? {
                    Break::Header => {
                        block.lift(block.rows.len());
                        block.header.truncate(2 * LONGEST_HEADER);
                        block.header.append(&mut text);
                    }
                    Break::NewBlock => {
                        let header = std::mem::take(&mut text);
                        file.blocks.push(std::mem::replace(&mut block, Block { header, ..Block::default() }));
                    }
                    Break::Comment => file.comments.append(&mut text),
                }
            }
            is_in_text = false;
            stored += cells.len();
            if stored > MAX_TOTAL_SAMPLES {
                return Err(too_much_in_all());
            } else if block.rows.len() > MAX_SAMPLES + HEADER_ROWS || cells.len() > WIDEST_ROW {
                return Err(too_many_samples());
            } else if file.blocks.len() >= 3 * MAX_CHANNELS {
                return Err(too_many_channels());
            }
            block.cells.extend(cells.iter().map(|&cell| match cell {
                Cell::Number(value) | Cell::Clock(value) => value,
                Cell::Empty => EMPTY,
                Cell::Void => VOID,
                Cell::Text => TEXT,
            }));
            block.rows.push((line, block.cells.len()));
        }
        file.footer = text.iter().copied().find(|&line| !content(line).is_empty());
        file.comments.extend(text.into_iter().take_while(|&line| content(line).is_empty()));
        file.blocks.push(block);
        Ok(file)
    }

    /// What `text` is, which stands between the rows of `block` and a row of `cells`.
    fn judge(&self, block: &Block, text: &[Line], cells: &[Cell]) -> Result<Break> {
        let stray = text.iter().find(|&&line| !content(line).is_empty());
        let first_header = &self.blocks.first().unwrap_or(block).header;
        let lowercase: Vec<String> = text.iter().map(Line::lowercase).collect();
        let is_echo = lowercase.iter().take(20).any(|line| {
            let is_alike = |other: &Line| words(&other.lowercase()).eq(words(line));
            words(line).next().is_some() && first_header.iter().rev().take(20).any(is_alike)
        });
        let is_heading = lowercase.iter().any(|line| {
            let names_channel = words(line).count() <= 3 && orientation(line).is_some() && !first_header.is_empty();
            let names_columns = line.starts_with('"') && line.contains("\",\"");
            settings::states_any(line) || header::quantity(line).is_some() || names_channel || names_columns
        });
        let (last, next) = (block.row(block.rows.len() - 1), cells.first().and_then(|cell| cell.value()));
        let is_timed = block.rows.len() > 2
            && (block.rows.len().saturating_sub(20).max(1)..block.rows.len())
                .all(|k| block.row(k - 1).first() < block.row(k).first());
        let runs_on = is_timed && cells.len() > 1 && cells.len() == last.len() && next > last.first().copied();
        let is_whole = |value: f64| value.fract() == 0.0;
        let are_settings = block.cells.iter().take(1000).all(|&value| is_whole(value)) && !next.is_none_or(is_whole);
        let is_unlike = last.len() != cells.len() || are_settings;
        if runs_on && (is_echo || stray.is_none()) {
            Ok(Break::Comment)
        } else if block.rows.len() <= HEADER_ROWS && !is_echo && (is_heading || (is_unlike && stray.is_some())) {
            Ok(Break::Header)
        } else if is_echo || is_heading {
            Ok(Break::NewBlock)
        } else if let Some(stray) = stray {
            let text = excerpt(stray.text, 30);
            Err(stray.error(format!("“{text}” stands among the samples, and is neither a number nor a known heading")))
        } else {
            Ok(Break::Comment)
        }
    }
}

/// Whether `line`, with these `cells`, is a row of data, sound or not. Titles and settings can start with a number
/// too, so more is asked of a line that follows text.
fn is_row(shape: &Shape, line: Line, cells: &[Cell], follows_text: bool) -> bool {
    let own = || cells.iter().enumerate().filter(|&(column, _)| shape.kind(column) != Kind::Text);
    let opens_as_row = match own().find(|(_, cell)| **cell != Cell::Empty) {
        Some((_, cell)) => *cell != Cell::Text,
        None => shape.width == 1 && !cells.is_empty(),
    };
    // A note may stand beside a table.
    let has_words = own().any(|(column, cell)| *cell == Cell::Text && (column < shape.width || !shape.is_delimited()));
    if !opens_as_row || (has_words && settings::states_any(&line.lowercase())) {
        false
    } else if !follows_text {
        true
    } else if cells.iter().all(|cell| cell.value().is_none()) {
        // A row of units has a dash where there is none.
        cells.len() == shape.width && !has_words && line.text.trim_ascii() != "-"
    } else if has_words {
        shape.is_delimited() && cells.len() >= shape.width && cells[0].value().is_some()
    } else {
        // pandas names the columns of an array ",0,1".
        let is_numbering = (0..).zip(&cells[1..]).all(|(column, &cell)| cell == Cell::Number(f64::from(column)));
        !(cells[0] == Cell::Empty && is_numbering && line.number == 1)
    }
}
