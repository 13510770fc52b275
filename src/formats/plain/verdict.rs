//! Tests each reading of a table against the evidence, and keeps those that survive.

use super::evidence::{Roughness, is_integral};
use super::labels::Labels;
use super::names::Role;
use super::plan::{Plan, Table};
use crate::error::Error;
use crate::formats::format::Layout;

/// Rows of this many values are, by custom, one series.
const CARD_WIDTH: usize = 5;

/// How far apart a column and its integral can stand: three components of each of two quantities.
const INTEGRAL_REACH: usize = 6;

pub struct Verdict {
    /// At least one, the most likely first.
    pub plans: Vec<Plan>,
    /// Whether there are several, and none can be presumed.
    pub is_undecided: bool,
}

impl Verdict {
    pub fn new(table: &Table, labels: &Labels) -> Self {
        let grid = table.grid;
        let mut plans = table.plans();
        // Times that run on from pair to pair, along the rows and down them, are no coincidence.
        narrow(&mut plans, |plan| plan.layout == Layout::Pairs);
        narrow(&mut plans, |plan| plan.tracks.iter().any(|track| labels.counting(grid.count(&track.values)).is_some()));
        narrow(&mut plans, |plan| bears_out_step(table, labels, plan));
        narrow(&mut plans, |plan| {
            plan.tracks.iter().any(|track| labels.peaks.iter().any(|peaks| peaks.include(peak(table, &track.values))))
        });
        let Some(along) = plans.iter().find(|plan| !plan.reads_down()).filter(|_| plans.len() > 1) else {
            return Self { plans, is_undecided: false };
        };

        let columns = along.tracks[0].values.clone();
        let is_described = columns.iter().all(|&column| table.roles[column] != Role::Unknown);
        let has_integral =
            columns.iter().take(2 * INTEGRAL_REACH).any(|&column| integrand(table, column, &columns, None).is_some());
        let is_uneven = fault(table, along).is_some();
        let roughness = Roughness::of(&grid.along(&columns), columns.len());
        let (is_timed, is_named) =
            (!table.rulers.is_empty(), labels.names.line.is_some() && columns.len() < CARD_WIDTH);
        let is_card = !is_timed && columns.len() >= CARD_WIDTH;
        let (for_rows, for_columns) = roughness.map_or((false, false), |it| (it.favours_rows(), it.favours_columns()));
        if is_described {
            narrow(&mut plans, Plan::reads_down);
        } else if for_rows {
            narrow(&mut plans, |plan| !plan.reads_down());
        } else if has_integral || is_named || (for_columns && !is_card) || (is_uneven && grid.is_delimited) {
            narrow(&mut plans, Plan::reads_down);
        } else if for_columns {
            // A tone whose period is a row's length is as smooth down the columns as channels are.
            plans.reverse();
        } else if !is_timed {
            narrow(&mut plans, |plan| fault(table, plan).is_none());
        }
        let is_undecided = plans.len() > 1 && !is_timed && !is_card && roughness.is_some();
        Self { plans, is_undecided }
    }
}

/// Keeps the plans that pass `test`. Evidence that none passes cannot choose between them.
fn narrow(plans: &mut Vec<Plan>, test: impl Fn(&Plan) -> bool) {
    if plans.len() > 1 && plans.iter().any(&test) {
        plans.retain(test);
    }
}

fn bears_out_step(table: &Table, labels: &Labels, plan: &Plan) -> bool {
    plan.tracks.iter().any(|track| {
        let Some([first, .., last]) = track.times.first().map(|&column| table.values(column)) else { return false };
        let steps = (table.values(track.times[0]).len() - 1) * track.values.len();
        labels.steps.iter().any(|(_, dt)| ((last - first) / steps as f64 / dt - 1.0).abs() < 0.01)
    })
}

/// The largest size in `columns`.
pub fn peak(table: &Table, columns: &[usize]) -> f64 {
    columns.iter().flat_map(|&column| table.values(column)).fold(0.0, |peak, value| value.abs().max(peak))
}

/// The one of `columns` whose integral `column` is.
pub fn integrand(table: &Table, column: usize, columns: &[usize], dt: Option<f64>) -> Option<usize> {
    let near = columns.iter().copied().filter(|&other| other != column && other.abs_diff(column) <= INTEGRAL_REACH);
    near.into_iter().find(|&other| is_integral(table.values(other), table.values(column), dt))
}

/// Why the cells cannot be read along the rows as `plan` has it. Only the last row may be short.
pub fn fault(table: &Table, plan: &Plan) -> Option<Error> {
    let grid = table.grid;
    let used = || (0..grid.columns.len()).filter(|&column| plan.uses(column));
    let slack = usize::from(!plan.reads_down());
    used().find_map(|column| grid.columns[column].fault.clone()).or_else(|| {
        let short = used().find(|&column| table.values(column).len() + slack < grid.rows());
        // A gap in the last row is no less a gap.
        let gap =
            || used().zip(used().skip(1)).find(|&(left, right)| table.values(left).len() < table.values(right).len());
        short.or_else(|| gap().map(|(left, _)| left)).map(|column| grid.missing_cell(column))
    })
}
