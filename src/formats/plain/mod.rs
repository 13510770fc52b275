//! Plain text and CSV, as people save it.
//!
//! The first steps only gather: `shape` and `dialect` learn how rows are written, `blocks` and `grid` collect every
//! number, and `names` and `labels` collect what the headers say. Then `plan` lists the readings that the numbers allow,
//! `verdict` tests each against the evidence, and `channels` carries out the one that survives.

mod blocks;
mod channels;
pub mod dialect;
mod evidence;
mod grid;
mod labels;
mod lead;
pub mod names;
mod plan;
mod shape;
mod times;
mod verdict;

use self::blocks::{Block, Blocks};
use self::channels::Builder;
use self::grid::Grid;
use self::labels::Labels;
use self::names::{Role, role};
use self::plan::Table;
use self::shape::Shape;
use self::verdict::Verdict;
use super::draft::Draft;
use super::format::{Format, Layout};
use super::limits::check_samples;
use super::lines::{Line, Lines, excerpt, refusal, span};
use super::options::ReadOptions;
use crate::error::Result;

/// So many samples that are never negative are unlikely to be shaking.
const FEWEST_ONE_SIDED: usize = 6;

pub fn read(lines: Lines, options: &ReadOptions) -> Result<Draft> {
    let shape = Shape::detect(&lines)?;
    let Blocks { blocks, comments, footer } = Blocks::split(lines, &shape)?;
    let mut draft = Draft::new(Format::Text(Layout::Series));
    let mut builder = Builder { options, channels: vec![], warnings: vec![], objection: None, has_left_out: false };
    let (count, longest) = (blocks.len(), blocks.iter().map(|block| block.rows.len()).max().unwrap_or(0));
    for (k, block) in blocks.into_iter().enumerate() {
        let before = builder.channels.len();
        match &block.rows[..] {
            [(first, _), .., (last, _)] | [(first @ last, _)]
                if k > 0 && block.rows.len() * 10 < longest && block.rows.len() < 50 =>
            {
                builder.warnings.push(format!(
                    "The small table at {} was ignored.",
                    span(first.number, last.number).to_lowercase()
                ));
            }
            _ => read_block(block, &shape, &mut builder, &mut draft)?,
        }
        for channel in builder.channels[before..].iter_mut().filter(|_| count > 1) {
            channel.name = format!("Block {}, {}", k + 1, channel.name);
        }
    }
    let Builder { channels, mut warnings, objection, has_left_out, .. } = builder;
    if channels.is_empty() {
        return Err(objection.unwrap_or_else(|| refusal("the file has no column of acceleration")));
    }
    if let Some(line) = footer {
        warnings.push(format!("The text from line {} on (“{}”) was ignored.", line.number, excerpt(line.text, 30)));
    }
    if let [first, .., last] | [first @ last] = &comments[..] {
        draft.skipped.push(format!(
            "{} of comment among the samples ({}).",
            lines_of(comments.len()),
            span(first.number, last.number).to_lowercase()
        ));
    }
    let is_one_sided = |values: &[f64]| {
        values.len() >= FEWEST_ONE_SIDED
            && values.iter().all(|&value| value >= 0.0)
            && values.iter().any(|&value| value > 0.0)
    };
    if let Some(channel) = channels.iter().find(|channel| is_one_sided(&channel.values)) {
        let name = excerpt(&channel.name, 40);
        warnings
            .push(format!("“{name}” is never negative, so it may be a spectrum or an envelope, or have an offset."));
        draft.is_one_sided = true;
    }
    for warning in warnings {
        if !draft.warnings.contains(&warning) {
            draft.warnings.push(warning);
        }
    }
    Ok(Draft { channels, has_left_out, ..draft })
}

fn lines_of(count: usize) -> String {
    if count == 1 { "One line".to_owned() } else { format!("{count} lines") }
}

fn read_block(mut block: Block, shape: &Shape, builder: &mut Builder, draft: &mut Draft) -> Result<()> {
    block.lift(lead::settings_rows(&block));
    check_samples(block.cells.len().min(2))?;
    let mut grid = Grid::new(&block, shape)?;
    let Block { header, .. } = std::mem::take(&mut block);
    check_samples(2 * grid.columns.len().min(1))?;
    builder.warnings.extend(grid.warnings.drain(..).take(5));
    let labels = Labels::read(&header, shape.dialect, grid.named_width);

    let mut roles: Vec<Role> = grid.columns.iter().map(|column| role(labels.names.get(column.place))).collect();
    // Above a lone column, the name of time may be followed by the names of empty ones.
    let first_name = labels.names.line.and_then(|line| line.text.split([',', ';', '\t']).next()).map(role);
    if let ([only], Some(time @ Role::Time(_))) = (&mut roles[..], first_name) {
        *only = time;
    }
    let table = Table::new(&grid, roles, builder.options.dt.is_some() || !labels.steps.is_empty());
    let Verdict { plans, is_undecided } = match builder.options.layout {
        Some(layout) => Verdict { plans: vec![table.plan(layout)], is_undecided: false },
        None => Verdict::new(&table, &labels),
    };
    let (plan, before) = (&plans[0], builder.channels.len());
    builder.add(&table, &labels, plan)?;
    if before == 0 {
        draft.format = Format::Text(plan.layout);
    }
    if let [_, other, ..] = &plans[..] {
        let (taken, other) = (plan.layout.phrase(), other.layout.phrase());
        builder
            .warnings
            .extend((!is_undecided).then(|| format!("The file was read as {taken}, but may hold {other}.")));
        draft.layouts = plans.iter().map(|plan| plan.layout).collect();
        draft.is_undecided |= is_undecided;
    } else if plan.layout == Layout::Channels && labels.names.line.is_none() && builder.options.layout.is_none() {
        let count = builder.channels.len() - before;
        builder
            .warnings
            .extend((count > 1).then(|| format!("The columns have no names, and were read as {count} channels.")));
    }
    note_header(&header, &labels, shape, &mut builder.warnings);
    if let [first, .., last] | [first @ last] = &header[..] {
        draft.skipped.push(format!("The header ({}).", span(first.number, last.number).to_lowercase()));
    }
    // With no times to show it, an empty cell in a single column looks just like an empty row.
    let mut gaps = grid.lines.windows(2).filter(|pair| pair[1] > pair[0] + 1);
    if let Some(gap) = gaps.next().filter(|_| grid.columns.len() == 1 && gaps.count() * 4 < grid.rows()) {
        builder
            .warnings
            .push(format!("Line {} has no sample, and was skipped. If one is missing, fill it in.", gap[0] + 1));
    }
    Ok(())
}

/// Warns of the lines of a header that may have been data.
fn note_header(header: &[Line], labels: &Labels, shape: &Shape, warnings: &mut Vec<String>) {
    let could_be_row = |line: &&Line| {
        let (row, dialect) = (shape::content(**line), shape.dialect);
        let last = row.rsplit([' ', '\t', ';']).next().and_then(|tail| dialect.split(tail).last());
        let is_setting = row.contains([':', '=']) || labels.steps.iter().any(|step| step.0.number == line.number);
        let opens_as_row = dialect
            .split(row)
            .take(3)
            .filter(|text| text.contains('.') && dialect.cell(text).value().is_some())
            .count()
            > 1;
        !is_setting
            && (opens_as_row
                || last.is_some_and(|text| text.contains(['.', ',']) && dialect.cell(text).value().is_some()))
    };
    let bare = labels.bare.iter().map(|(line, _)| line).filter(|&&line| !shape::content(line).is_empty());
    for line in bare.take(blocks::HEADER_ROWS).chain(header.last().filter(could_be_row)) {
        warnings.push(format!("Line {} (“{}”) was taken as a header.", line.number, excerpt(line.text, 30)));
    }
}
