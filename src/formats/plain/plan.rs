//! Lists the readings that a grid of numbers allows.

use super::evidence::{advances, alternates_with_time, counts, is_steady};
use super::grid::Grid;
use super::names::Role;
use crate::formats::format::Layout;
use crate::formats::limits::MAX_CHANNELS;

/// One channel: the columns whose numbers, read row after row, are its values, and those that are its times.
#[derive(Clone, Debug)]
pub struct Track {
    pub values: Vec<usize>,
    pub times: Vec<usize>,
}

/// One way to read a grid.
#[derive(Clone, Debug)]
pub struct Plan {
    pub layout: Layout,
    pub tracks: Vec<Track>,
}

impl Plan {
    /// Whether it reads down the columns, and not along the rows.
    pub fn reads_down(&self) -> bool {
        matches!(self.layout, Layout::Channels | Layout::TimeAndChannels)
    }

    pub fn uses(&self, column: usize) -> bool {
        self.tracks.iter().any(|track| track.values.contains(&column) || track.times.contains(&column))
    }
}

/// A grid, and what is known of each of its columns.
pub struct Table<'a> {
    pub grid: &'a Grid,
    pub roles: Vec<Role>,
    /// The columns that measure out the rows: times, periods and row numbers.
    pub rulers: Vec<usize>,
}

impl<'a> Table<'a> {
    pub fn new(grid: &'a Grid, roles: Vec<Role>, has_step: bool) -> Self {
        let mut table = Self { grid, roles, rulers: vec![] };
        let all = 0..grid.columns.len();
        let sure: Vec<usize> = all.clone().filter(|&column| table.is_ruler(column, has_step)).collect();
        // A ramp of acceleration is as steady as time is.
        let is_named = |column: &usize| matches!(table.roles[*column], Role::Time(_) | Role::Index | Role::Period);
        let keeps = |column: &usize| sure.len() < all.len() || *column == 0 || is_named(column);
        table.rulers = sure.iter().copied().filter(keeps).collect();
        table
    }

    pub fn values(&self, column: usize) -> &'a [f64] {
        &self.grid.columns[column].values
    }

    fn is_ruler(&self, column: usize, has_step: bool) -> bool {
        let (values, width) = (self.values(column), self.grid.columns.len());
        let is_even = advances(values) && is_steady(values);
        match self.roles[column] {
            _ if self.grid.columns[column].is_clock => true,
            // The words of a title can pass for names, so a name counts alone only where time usually stands.
            Role::Time(_) | Role::Period => (column == 0 && (2..=4).contains(&width)) || advances(values),
            _ if width == 1 => false,
            Role::Index => advances(values),
            Role::Motion(_) => column == 0 && is_even,
            _ if column == 0 => {
                let is_likely =
                    width <= 4 && self.grid.count(&[width - 1]) == values.len() && (!has_step || values.len() > 3);
                let is_lone_pair = width == 2 && values.len() == 1 && !has_step;
                is_even || is_lone_pair || (advances(values) && (values.len() > 20 || is_likely))
            }
            // Uneven times need values to their right, and uneven times in the first column too.
            _ if !is_even => {
                column + 1 < width
                    && values.len() > 20
                    && values.is_sorted()
                    && advances(values)
                    && !is_steady(self.values(0))
            }
            _ => values.len() >= 8 || counts(values) || (column == 1 && counts(self.values(0))),
        }
    }

    /// Every reading, the most usual first.
    pub fn plans(&self) -> Vec<Plan> {
        let is_timed = !self.rulers.is_empty();
        let layouts = if is_timed {
            vec![Layout::Pairs, Layout::TimeAndChannels, Layout::TimedRows, Layout::NumberedRows]
        } else {
            vec![Layout::Pairs, Layout::Series, Layout::Channels]
        };
        let is_allowed = |plan: &Plan| match (plan.layout, &plan.tracks[..]) {
            (Layout::Pairs, [track]) => {
                let mut columns = [&track.times[..], &track.values].concat();
                columns.sort_unstable();
                let are_rows_full = columns.iter().all(|&column| self.values(column).len() + 1 >= self.grid.rows());
                track.values.len() > 1
                    && are_rows_full
                    && alternates_with_time(&self.grid.along(&columns)[usize::from(track.times[0] > track.values[0])..])
            }
            (Layout::TimedRows, [track]) => {
                self.is_beside_rows() && track.values.len() > 1 && !self.numbers_rows(track.times[0])
            }
            (Layout::NumberedRows, [track]) => {
                self.is_beside_rows()
                    && track.values.len() > 1
                    && self.rulers.iter().all(|&ruler| self.numbers_rows(ruler))
            }
            (Layout::Channels, tracks) => self.grid.rows() > 1 && (2..=MAX_CHANNELS).contains(&tracks.len()),
            _ => true,
        };
        layouts.into_iter().map(|layout| self.plan(layout)).filter(is_allowed).collect()
    }

    /// Whether no ruler stands among the values.
    fn is_beside_rows(&self) -> bool {
        let others = self.others(&self.rulers);
        others.windows(2).all(|pair| pair[1] == pair[0] + 1)
    }

    fn numbers_rows(&self, column: usize) -> bool {
        !matches!(self.roles[column], Role::Time(_))
            && !self.grid.columns[column].is_clock
            && counts(self.values(column))
    }

    fn others(&self, rulers: &[usize]) -> Vec<usize> {
        (0..self.grid.columns.len()).filter(|column| !rulers.contains(column)).collect()
    }

    /// The reading that `layout` means for this grid, whether or not the numbers suit it.
    pub fn plan(&self, layout: Layout) -> Plan {
        let rulers = if self.rulers.is_empty() { &[0] } else { &self.rulers[..] };
        let one = |values, times| vec![Track { values, times }];
        let tracks = match layout {
            Layout::Series => one(self.others(&[]), vec![]),
            Layout::Channels => {
                let is_named_ruler =
                    |column: &usize| self.rulers.contains(column) && self.roles[*column] != Role::Unknown;
                let columns = self.others(&[]).into_iter().filter(|column| !is_named_ruler(column));
                columns.map(|column| Track { values: vec![column], times: vec![] }).collect()
            }
            Layout::TimeAndChannels => self
                .others(rulers)
                .into_iter()
                .map(|column| Track { values: vec![column], times: vec![self.ruler_of(column, rulers)] })
                .collect(),
            Layout::Pairs => {
                // An odd column out must be the rows' numbers.
                let (width, last) = (self.grid.columns.len(), self.grid.columns.len() - 1);
                let spare = [last, 0].into_iter().find(|&column| width % 2 == 1 && counts(self.values(column)));
                let columns = self.others(spare.as_slice());
                let every_other = |offset| columns.iter().copied().skip(offset).step_by(2).collect();
                match columns[..] {
                    _ if columns.len() % 2 == 1 => one(vec![], vec![]),
                    [value, time, ..] if rulers.contains(&time) && !rulers.contains(&value) => {
                        one(every_other(0), every_other(1))
                    }
                    _ => one(every_other(1), every_other(0)),
                }
            }
            Layout::TimedRows => one(self.others(rulers), vec![self.best(rulers)]),
            Layout::NumberedRows => one(self.others(rulers), vec![]),
        };
        Plan { layout, tracks }
    }

    /// The ruler of `column`: the best of those just to its left, or to its right if times follow their values.
    fn ruler_of(&self, column: usize, rulers: &[usize]) -> usize {
        let runs: Vec<&[usize]> = rulers.chunk_by(|a, b| a + 1 == *b).collect();
        let (left, right) = (runs.iter().rfind(|run| run[0] < column), runs.iter().find(|run| run[0] > column));
        let last = self.grid.columns.len() - 1;
        let is_enclosed = runs.len() == 2 && rulers[0] == 0 && rulers[rulers.len() - 1] == last;
        let nearest = if rulers[0] > 0 && rulers.contains(&last) { right } else { left.or(right) };
        self.best(nearest.filter(|_| !is_enclosed).map_or(rulers, |run| run))
    }

    /// Seconds are better than a clock, and a clock is better than row numbers.
    fn best(&self, rulers: &[usize]) -> usize {
        let rank = |&column: &usize| {
            (self.numbers_rows(column), self.grid.columns[column].is_clock, counts(self.values(column)))
        };
        rulers.iter().copied().min_by_key(rank).unwrap_or(0)
    }
}
