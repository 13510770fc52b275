//! Finds the smallest reduction R that passes a limit, though the response rises and falls on the way.

use super::bank::LANES;
use super::demand::Outcome;

/// Every ln R that is tried is a multiple of this, so two limits that fail at one place give exactly one strength.
const LATTICE: f64 = 1.0 / 2048.0;

/// The first spacing of a scan, in ln R, and the finest at which it looks for a hump.
const COARSE: f64 = 256.0 * LATTICE;
const FINEST: f64 = 6.0 * LATTICE;

/// The steepest rise or fall of ln µ with ln R that a hump is taken to have.
const STEEPEST: f64 = 10.0;

/// One strength that a scan has tried.
#[derive(Clone, Copy)]
pub struct Trial {
    pub log_reduction: f64,
    /// The worst, if there are several motions.
    pub outcome: Outcome,
    /// The logarithm of the response over the limit.
    pub excess: f64,
}

impl Trial {
    pub fn passes(&self) -> bool {
        self.excess > 0.0
    }
}

/// Scans ln R upward from `first` to `weakest`. `run` tries up to sixteen values at once.
///
/// The last trial is the first that passes the limit, if any does, and is just beyond the one before it.
pub fn scan(first: f64, weakest: f64, run: &dyn Fn(&[f64]) -> Vec<Trial>) -> Vec<Trial> {
    let mut wanted: Vec<f64> = (0..LANES).map(|k| on_lattice(first) + k as f64 * COARSE).collect();
    let mut trials: Vec<Trial> = Vec::new();
    while !wanted.is_empty() {
        for new in run(&wanted) {
            trials.insert(trials.partition_point(|trial| trial.log_reduction < new.log_reduction), new);
        }
        trials.truncate(trials.iter().position(Trial::passes).map_or(trials.len(), |first| first + 1));
        wanted = next_trials(&trials, weakest);
    }
    trials
}

/// Up to sixteen more values of ln R: first wherever a hump could hide, then towards the crossing or beyond the last.
fn next_trials(trials: &[Trial], weakest: f64) -> Vec<f64> {
    let mut wanted = Vec::new();
    for pair in trials.windows(2) {
        let (from, width, room) =
            (pair[0].log_reduction, pair[1].log_reduction - pair[0].log_reduction, LANES - wanted.len());
        let pieces = match pair[1] {
            end if end.passes() => width / LATTICE,
            end if end.outcome.ductility <= 1.0 => 1.0,
            end => (STEEPEST * width / (pair[0].excess + end.excess).abs()).min(width / FINEST).ceil(),
        };
        let pieces = (pieces as usize).min(room + 1);
        wanted.extend((1..pieces).map(|k| on_lattice(from + width * k as f64 / pieces as f64)));
    }
    if let Some(last) = trials.last().filter(|last| !last.passes()) {
        let beyond = (1..=LANES - wanted.len()).map(|k| last.log_reduction + k as f64 * COARSE);
        wanted.extend(beyond.take_while(|&log| log <= weakest));
    }
    wanted
}

fn on_lattice(log_reduction: f64) -> f64 {
    (log_reduction / LATTICE).floor() * LATTICE
}
