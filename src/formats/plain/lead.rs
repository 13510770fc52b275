//! Finds a bare count and step above the samples, as programs in Fortran and C often write them.

use super::blocks::Block;
use crate::formats::number;

/// The most rows, and the most numbers, that such settings take.
const MOST_ROWS: usize = 3;
const MOST_NUMBERS: usize = 6;

/// How many of the first rows are settings, and not samples.
pub fn settings_rows(block: &Block) -> usize {
    let mut leads =
        (1..=MOST_ROWS).filter(|&lead| lead + 2 <= block.rows.len() && block.rows[lead - 1].1 <= MOST_NUMBERS);
    let borne_out = leads.clone().rfind(|&lead| is_borne_out(block, lead));
    borne_out.or_else(|| leads.rfind(|&lead| is_shaped_unlike_data(block, lead) || towers(block, lead))).unwrap_or(0)
}

pub fn is_step(value: f64) -> bool {
    value > 0.0 && value < 1.0
}

fn counts(cells: &[f64]) -> impl Iterator<Item = usize> {
    cells.iter().filter_map(|&cell| number::as_count(cell)).filter(|&count| count >= 2)
}

/// Whether the first rows count the rest: as rows, as values, as pairs, or as values beside a time or number in each row.
fn is_borne_out(block: &Block, lead: usize) -> bool {
    let (cells, rest) = block.cells.split_at(block.rows[lead - 1].1);
    let rows = block.rows.len() - lead;
    let pairs = if rest.len() % 2 == 0 { rest.len() / 2 } else { 0 };
    let sizes = [rows, rest.len(), pairs, rest.len().saturating_sub(rows)];
    let has_step = cells.iter().any(|&cell| is_step(cell));
    // Among whole numbers, one can match by chance.
    let stands_out = has_step || rest.iter().any(|cell| cell.fract() != 0.0) || (cells.len() == 1 && rest.len() > rows);
    let is_bare = lead == 1 || (has_step && cells.len() - counts(cells).count() == 1);
    stands_out && is_bare && counts(cells).any(|count| sizes.contains(&count) && (count > 10 || has_step))
}

fn is_shaped_unlike_data(block: &Block, lead: usize) -> bool {
    let width = block.row(lead).len();
    let is_setting = |row: &[f64]| {
        let is_likely = counts(row).next().is_some() || matches!(row, [step] if is_step(*step));
        row.len() != width && is_likely && row.iter().all(|cell| cell.is_finite())
    };
    width == block.row(lead + 1).len() && (0..lead).all(|k| is_setting(block.row(k)))
}

/// Whether the first rows are a count that is nearly right and far above any sample, with or without a step.
fn towers(block: &Block, lead: usize) -> bool {
    let (cells, rest) = block.cells.split_at(block.rows[lead - 1].1);
    let is_near = |count: usize| count.abs_diff(block.rows.len()).min(count.abs_diff(rest.len())) < count / 5;
    let is_shaped = cells.len() == 1 || (cells.len() == 2 && cells.iter().any(|&cell| is_step(cell) && cell >= 1e-3));
    is_shaped && counts(cells).any(|count| is_near(count) && rest.iter().all(|cell| 5.0 * cell.abs() < count as f64))
}
