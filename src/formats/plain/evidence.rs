//! Tests that the numbers themselves can pass: even times, smoothness, and one column being another's integral.

use crate::record::Unit;

/// Whether `column` advances as time does. A few faults are allowed, so that they can be reported as faults in time.
pub fn advances(column: &[f64]) -> bool {
    let steps = || column.windows(2).map(|pair| pair[1] - pair[0]);
    let count = column.len().saturating_sub(1);
    let (forward, backward) = (steps().filter(|&step| step > 0.0).count(), steps().filter(|&step| step < 0.0).count());
    if count >= 20 {
        return (backward * 10 <= count && forward * 5 >= count * 2) || (backward == count && is_steady(column));
    }
    // A few rows of anything can happen to rise.
    count > 0 && backward <= count.min(4) / 3 && forward * 2 >= count && (column[0] == 0.0 || is_steady(column))
}

/// Whether there are several steps, and at least half are alike.
pub fn is_steady(column: &[f64]) -> bool {
    let mut steps: Vec<f64> = column.windows(2).take(1000).map(|pair| pair[1] - pair[0]).collect();
    steps.sort_unstable_by(f64::total_cmp);
    let Some(&median) = steps.get(steps.len() / 2) else { return false };
    let alike = steps.iter().filter(|&&step| (step - median).abs() < 0.01 * median.abs()).count();
    alike >= 2 && alike * 2 >= steps.len()
}

/// Whether `column` numbers the rows, or the first sample in each.
pub fn counts(column: &[f64]) -> bool {
    let [first, second, ..] = *column else { return false };
    let step = second - first;
    first.fract() == 0.0
        && step.fract() == 0.0
        && step >= 1.0
        && column.windows(2).all(|pair| pair[1] - pair[0] == step)
}

/// Whether times rise from each to the next, but for a few that are stored too coarsely.
pub fn rises(times: impl Iterator<Item = f64> + Clone) -> bool {
    let steps = times.clone().zip(times.skip(1));
    let (count, stalled) = steps.fold((0, 0), |(count, stalled), (a, b)| (count + 1, stalled + usize::from(b <= a)));
    count >= 3 && stalled * 10 <= count
}

/// Whether every other one of `cells` is a time, and those between are not.
pub fn alternates_with_time(cells: &[f64]) -> bool {
    let every_other = |offset| cells.iter().copied().skip(offset).step_by(2);
    let is_sure = cells.len() >= 20 || is_steady(&every_other(0).collect::<Vec<_>>());
    is_sure && rises(every_other(0)) && !rises(every_other(1))
}

/// How much the values of a table change from one to the next, read in each direction. Each is a mean square change over
/// twice the variance, so that it is 0 for a smooth record and 1 for values that have nothing to do with each other.
#[derive(Clone, Copy, Debug)]
pub struct Roughness {
    pub down: f64,
    pub along: f64,
    /// The change from the end of a row to the start of the next, over the mean change within rows. One series has no
    /// seam there, so this is near 1.
    pub seam: f64,
}

impl Roughness {
    /// Of `values` in rows of `width`, which is at least 2. Nothing if they are too few to tell.
    pub fn of(values: &[f64], width: usize) -> Option<Self> {
        const FEWEST_VALUES: usize = 40;
        const FEWEST_ROWS: usize = 4;
        let mean = |terms: &mut dyn Iterator<Item = f64>| {
            let (sum, count) = terms.fold((0.0, 0.0), |(sum, count), term| (sum + term, count + 1.0));
            sum / f64::max(count, 1.0)
        };
        let changes = |lag: usize| values.iter().zip(values.iter().skip(lag)).map(|(a, b)| (a - b).powi(2));
        let centre = mean(&mut values.iter().copied());
        let spread = 2.0 * mean(&mut values.iter().map(|value| (value - centre).powi(2)));
        let across = mean(&mut changes(1).skip(width - 1).step_by(width));
        let within =
            mean(&mut changes(1).enumerate().filter(|(k, _)| k % width != width - 1).map(|(_, change)| change));
        let (down, along) = (mean(&mut changes(width)) / spread, mean(&mut changes(1)) / spread);
        let is_enough = values.len() >= FEWEST_VALUES.max(FEWEST_ROWS * width) && (down + along).is_finite();
        is_enough.then_some(Self { down, along, seam: across / within })
    }

    /// Whether the values plainly run along the rows.
    pub fn favours_rows(self) -> bool {
        self.down > 1.3 * self.along && self.along < 0.75 && self.has_no_seam()
    }

    /// Whether they plainly run down the columns.
    pub fn favours_columns(self) -> bool {
        self.along > 1.5 * self.down
            && self.down < 0.6
            && (self.along > 0.75 || self.along > 4.0 * self.down || !self.has_no_seam())
    }

    fn has_no_seam(self) -> bool {
        (1.0 / 3.0..=3.0).contains(&self.seam)
    }
}

/// Whether `integral` is `values` integrated over time, in any usual pair of units.
///
/// The test is a regression of the one's changes on the other's sums, over a few steps at a time so that rounding
/// matters little. Without the step `dt`, the slope cannot be checked, and a closer fit is asked for.
pub fn is_integral(values: &[f64], integral: &[f64], dt: Option<f64>) -> bool {
    const STEPS: usize = 4;
    const WINDOW: usize = 4000;
    let length = values.len().min(integral.len());
    if length < 8 * STEPS {
        return false;
    }
    let crest = (0..length).fold(0, |crest, k| if values[k].abs() > values[crest].abs() { k } else { crest });
    let window = crest.saturating_sub(WINDOW / 2)..(crest + WINDOW / 2).min(length - STEPS);
    let sizes = || Unit::KEYS.iter().take(6).map(|(_, unit)| unit.in_si());
    // The weight of the later end of each step: the rule of trapezoids, or of rectangles from either side.
    [0.5, 0.0, 1.0].into_iter().any(|late: f64| {
        let [mut x, mut y, mut xx, mut xy, mut yy] = [0.0; 5];
        for k in window.clone() {
            let sum = values[k..k + STEPS].iter().sum::<f64>() + late * (values[k + STEPS] - values[k]);
            let change = integral[k + STEPS] - integral[k];
            (x, y, xx, xy, yy) = (x + sum, y + change, xx + sum * sum, xy + sum * change, yy + change * change);
        }
        let count = window.len() as f64;
        let (xx, xy, yy) = (xx - x * x / count, xy - x * y / count, yy - y * y / count);
        let (correlation, slope) = (xy / (xx * yy).sqrt(), xy / xx);
        let is_ratio_of_units = |ratio: f64| sizes().any(|a| sizes().any(|b| (ratio * b / a - 1.0).abs() < 0.04));
        dt.map_or(correlation > 0.995, |dt| correlation > 0.97 && is_ratio_of_units(slope / dt))
    })
}
