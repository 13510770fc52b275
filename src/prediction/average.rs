//! The mean and spread of a ranked peak over a fixed set of paths, sharpened by control variates.

use wide::f32x4;

use super::estimate::Estimate;
use super::noise::LANES;
use super::ranking;

/// The thresholds of the controls, as fractions of the square of a typical ranked peak.
const KNOTS: [f32; 3] = [0.0, 0.6, 1.2];

/// The three sums over thresholds, and the energy left when the shaking is over.
const CONTROLS: usize = 4;
const COLUMNS: usize = CONTROLS + 2;

/// The groups of paths that settle what a typical ranked peak is.
const PILOT_GROUPS: usize = 4;

/// A model of the response that can be followed along fixed paths.
pub trait Paths {
    /// Follows one group of paths, and returns the square of each one's ranked peak.
    fn follow(&mut self, group: usize) -> f32x4;

    /// Squared samples s of the group last followed, and its energy when the shaking is over.
    fn squares(&self) -> (&[f32x4], f32x4);

    /// The exact expectation of Σ max(s − `knot`, 0).
    fn expected_excess(&self, knot: f64) -> f64;

    /// The exact expectation of that energy.
    fn expected_last_energy(&self) -> f64;
}

/// Averages over `groups` groups of paths. A fractional last group counts in part, so the result is continuous.
pub fn average(paths: &mut dyn Paths, groups: f64) -> Estimate {
    let mut pilot = Vec::new();
    for group in 0..PILOT_GROUPS {
        let (peak, (squares, energy)) = (paths.follow(group), paths.squares());
        pilot.push((peak, squares.to_vec(), energy));
    }
    let mean_root = |square: f32x4| square.sqrt().reduce_add() / (PILOT_GROUPS * LANES) as f32;
    let typical: f32 = pilot.iter().map(|group| mean_root(group.0)).sum();
    let largest: f32 = pilot.iter().map(|group| mean_root(ranking::largest(&group.1))).sum();
    let knots = KNOTS.map(|fraction| fraction * typical * typical);

    let mut rows = Vec::new();
    for group in 0..groups.ceil() as usize {
        let (peak, (squares, energy)) = match pilot.get(group) {
            Some((peak, squares, energy)) => (*peak, (&squares[..], *energy)),
            None => (paths.follow(group), paths.squares()),
        };
        let [a, b, c] = excesses(squares, knots);
        let columns = [a, b, c, energy, peak.sqrt(), peak];
        rows.extend((0..LANES).map(|lane| Row {
            weight: (groups - group as f64).min(1.0),
            values: std::array::from_fn(|k| columns[k].as_array()[lane].into()),
        }));
    }
    let [a, b, c] = knots.map(|knot| paths.expected_excess(knot.into()));
    let [peak, square] = regress(&mut rows, [a, b, c, paths.expected_last_energy()]);
    let deviation = (square - peak * peak).max(0.0).sqrt();
    Estimate { mean: peak.max(0.0), deviation, largest: largest.into(), doubtful: 0.0 }
}

fn excesses(squares: &[f32x4], knots: [f32; 3]) -> [f32x4; 3] {
    let mut sums = [f32x4::ZERO; 3];
    for &square in squares {
        // The first knot is zero.
        sums[0] += square;
        for k in 1..3 {
            sums[k] += (square - knots[k]).fast_max(f32x4::ZERO);
        }
    }
    sums
}

/// One path: its controls, then its peak and the square of that.
struct Row {
    weight: f64,
    values: [f64; COLUMNS],
}

/// Corrects the means of the peak and its square by least squares, for how far the controls' means are from `expected`.
fn regress(rows: &mut [Row], expected: [f64; CONTROLS]) -> [f64; 2] {
    let count: f64 = rows.iter().map(|row| row.weight).sum();
    let mut means = [0.0; COLUMNS];
    for row in &*rows {
        (0..COLUMNS).for_each(|k| means[k] += row.weight * row.values[k] / count);
    }
    let mut covariance = [[0.0; COLUMNS]; COLUMNS];
    for row in rows {
        (0..COLUMNS).for_each(|k| row.values[k] -= means[k]);
        for (line, value) in covariance.iter_mut().zip(row.values) {
            (0..COLUMNS).for_each(|k| line[k] += row.weight * value * row.values[k]);
        }
    }
    for k in 0..CONTROLS {
        means[k] -= expected[k];
        // The ridge keeps a control that all but repeats another from magnifying rounding errors.
        covariance[k][k] = covariance[k][k] * (1.0 + 1e-5) + 1e-200;
    }
    for control in 0..CONTROLS {
        let pivot = covariance[control];
        for other in control + 1..COLUMNS {
            let slope = pivot[other] / pivot[control];
            means[other] -= slope * means[control];
            (0..COLUMNS).for_each(|k| covariance[other][k] -= slope * pivot[k]);
        }
    }
    [means[CONTROLS], means[CONTROLS + 1]]
}
