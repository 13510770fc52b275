//! The true answer along an axis, with its range and the shortcuts beside it.

use super::compared::{self, Shortcuts};
use super::source::Demands;
use super::wording::{RANGE, RANGE_NAME};
use crate::figures::yielding::thumb::Shortcut;
use crate::figures::{Chart, Dash, Series, Weight};

/// The answers at one place along an axis. Any that does not exist is NaN, and leaves a gap.
#[derive(Clone, Copy)]
pub struct Point {
    pub own: f64,
    /// The ends of a ductility's range.
    pub range: [f64; 2],
    /// A second true strength: for the limits on average, or for the random motions like a record.
    pub second: f64,
    pub shortcuts: [f64; 4],
}

impl Point {
    pub const GAP: Self = Self { own: f64::NAN, range: [f64::NAN; 2], second: f64::NAN, shortcuts: [f64::NAN; 4] };

    /// The mean ductility, or the median if any motion can cause collapse. A range that ends in collapse ends there.
    pub fn of_ductility(demands: &Demands, shortcuts: &Shortcuts, collapse: Option<f64>) -> Self {
        let own = if collapse.is_some() { demands.own.quantile(0.5) } else { Some(demands.own.mean()) };
        let end = |share: f64| demands.many().and_then(|many| many.quantile(share).or(collapse)).unwrap_or(f64::NAN);
        let shortcuts = Shortcut::ALL.map(|shortcut| shortcuts.ductility(shortcut, demands.own.yield_displacement()));
        Self { own: own.unwrap_or(f64::NAN), range: RANGE.map(end), shortcuts, ..Self::GAP }
    }
}

pub struct Curves {
    pub x: Vec<f64>,
    pub points: Vec<Point>,
    pub is_single: bool,
}

impl Curves {
    fn column(&self, read: &dyn Fn(&Point) -> f64) -> Vec<f64> {
        self.points.iter().map(read).collect()
    }

    /// The least and the greatest of the true answers, unless there are none.
    pub fn extent(&self) -> Option<(f64, f64)> {
        let values = || self.points.iter().flat_map(|p| [p.own, p.second, p.range[0], p.range[1]]).filter(|y| *y > 0.0);
        values().reduce(f64::min).zip(values().reduce(f64::max))
    }

    /// Adds every curve that has an answer anywhere. `names` are those of the first and second true answers.
    pub fn draw(&self, chart: Chart, [own, second]: [&str; 2]) -> Chart {
        let range = if self.is_single { "Motions like it, 5% to 95%" } else { RANGE_NAME };
        let [low, high] = [0, 1].map(|end| self.column(&|point| point.range[end]));
        let truths = [
            Series::line(own, self.x.clone(), self.column(&|point| point.own)).weight(Weight::Bold),
            Series::line(second, self.x.clone(), self.column(&|point| point.second)).dash(Dash::Dashed),
            Series::band(range, self.x.clone(), low, high),
        ];
        let shortcuts = compared::lines(&self.x, &self.points.iter().map(|point| point.shortcuts).collect::<Vec<_>>());
        chart.with_all(truths.into_iter().filter(|series| series.y.iter().any(|y| y.is_finite()))).with_all(shortcuts)
    }

    /// The name of the true ductility's curve.
    pub fn ductility_name(&self, collapse: Option<f64>) -> &'static str {
        match collapse {
            _ if self.is_single => "This record",
            Some(_) => "True median",
            None => "True mean",
        }
    }

    /// The shortcut that falls furthest below the true ductility, the place, and its share of the truth there.
    pub fn least_safe(&self) -> Option<(Shortcut, f64, f64)> {
        let shares = self.x.iter().zip(&self.points).flat_map(|(&x, point)| {
            Shortcut::ALL.map(|shortcut| (shortcut, x, point.shortcuts[shortcut as usize] / point.own))
        });
        shares.filter(|found| found.2 < 0.9).min_by(|a, b| a.2.total_cmp(&b.2))
    }
}
