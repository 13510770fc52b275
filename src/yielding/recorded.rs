//! One record through a structure of sixteen strengths at a time, and the scan for the strength that it needs.

use wide::f32x4;

use super::bank::{Bank, LANES, Outcomes, Row};
use super::demand::{Demand, Outcome};
use super::motions::{Limit, Motions, Statistic, Strength};
use super::step::{Stepped, runaway};
use super::structure::{Structure, YIELD_DISPLACEMENTS};
use crate::error::{Error, Result, within};
use crate::oscillator::response_spectrum;
use crate::record::Record;

/// Steps in one elastic period. Twice as many move a ductility by under 0.1% as a rule.
pub(super) const STEPS_PER_PERIOD: usize = 100;

/// The first spacing of a scan, in ln R; the finest at which it looks for a hump; and the width to which it closes in.
const COARSE: f64 = 0.16;
const FINEST: f64 = 0.003;
const CLOSED: f64 = 3e-4;

/// The steepest rise or fall of ln µ with ln R that a hump is taken to have.
const STEEPEST: f64 = 10.0;

/// A record, prepared for one structure.
pub struct RecordedMotion<'a> {
    record: Stepped<'a>,
    bank: Bank,
    elastic_peak: f64,
}

/// One strength that a scan has tried.
#[derive(Clone, Copy)]
pub(super) struct Trial {
    pub log_reduction: f64,
    pub outcome: Outcome,
    /// The logarithm of the outcome over the limit.
    excess: f64,
}

impl<'a> RecordedMotion<'a> {
    /// A record that would take over 10⁸ steps, at 100 a period, is refused. So is one that never moves.
    pub fn new(record: &'a Record, structure: &Structure) -> Result<Self> {
        let stepped = Stepped::new(record.acceleration(), record.dt(), structure.period / STEPS_PER_PERIOD as f64)?;
        let elastic_peak = response_spectrum(record, &[structure.period], structure.damping, 1)?.sd[0];
        if elastic_peak < 1e-30 {
            return Err(Error::invalid("acceleration", "zero throughout", "strong enough to move the structure"));
        }
        let bank = Bank { structure: *structure, step: stepped.length, steps_per_period: STEPS_PER_PERIOD };
        Ok(Self { record: stepped, bank, elastic_peak })
    }

    /// The outcome at each of up to sixteen `reductions`.
    pub(super) fn run(&self, reductions: &[f64], counts: bool) -> Outcomes {
        let reduction = |lane: usize| reductions[lane.min(reductions.len() - 1)] as f32;
        let gains: Row = std::array::from_fn(|k| f32x4::from_array(std::array::from_fn(|j| reduction(4 * k + j))));
        let (mut loads, scale) = (self.record.loads(), (self.bank.structure.stiffness() * self.elastic_peak).recip());
        let mut source = |rows: &mut [Row]| {
            let written = rows.iter_mut().zip(&mut loads).map(|(row, [driving, ..])| {
                let load = f32x4::splat((driving * scale) as f32);
                *row = gains.map(|gain| gain * load);
            });
            written.count()
        };
        self.bank.run(&mut source, counts)
    }

    /// Scans upward in R. The last trial is the first that passes `limit`, if any does, and is just beyond the one before.
    pub(super) fn scan(&self, limit: Limit) -> Vec<Trial> {
        // The scan starts from a structure that stays elastic, though P–Δ or a ductility below 1 may bring its limit nearer.
        let is_plain = self.bank.structure.hysteresis.stability == 0.0 && !matches!(limit, Limit::Ductility(..1.0));
        let first = if is_plain { 0.97_f64.ln() } else { 0.05_f64.ln() };
        let mut wanted: Vec<f64> = (0..LANES).map(|k| first + k as f64 * COARSE).collect();
        let mut trials: Vec<Trial> = Vec::new();
        while !wanted.is_empty() {
            let reductions: Vec<f64> = wanted.iter().map(|log| log.exp()).collect();
            for (&log_reduction, outcome) in wanted.iter().zip(self.run(&reductions, limit.counts_excursions()).lanes) {
                let usage = limit.usage(&outcome, self.elastic_peak / log_reduction.exp());
                let excess = if outcome.collapsed { 1.0 } else { usage.ln() };
                let place = trials.partition_point(|trial| trial.log_reduction < log_reduction);
                trials.insert(place, Trial { log_reduction, outcome, excess });
            }
            trials.truncate(trials.iter().position(Trial::passes).map_or(trials.len(), |first| first + 1));
            wanted = next_trials(&trials, limit.weakest().ln());
        }
        trials
    }
}

impl Trial {
    pub(super) fn passes(&self) -> bool {
        self.excess > 0.0
    }
}

/// Up to sixteen more values of ln R: first wherever a hump could hide, then towards the crossing or beyond the last.
fn next_trials(trials: &[Trial], weakest: f64) -> Vec<f64> {
    let mut wanted = Vec::new();
    for pair in trials.windows(2) {
        let (from, width, room) =
            (pair[0].log_reduction, pair[1].log_reduction - pair[0].log_reduction, LANES - wanted.len());
        let pieces = match pair[1] {
            end if end.passes() => (width / CLOSED).ceil(),
            end if end.outcome.ductility <= 1.0 => 1.0,
            end => (STEEPEST * width / (pair[0].excess + end.excess).abs()).min(width / FINEST).ceil(),
        };
        let pieces = (pieces as usize).min(room + 1);
        wanted.extend((1..pieces).map(|k| from + width * k as f64 / pieces as f64));
    }
    if let Some(last) = trials.last().filter(|last| !last.passes()) {
        let beyond = (1..=LANES - wanted.len()).map(|k| last.log_reduction + k as f64 * COARSE);
        wanted.extend(beyond.take_while(|&log| log <= weakest));
    }
    wanted
}

impl Motions for RecordedMotion<'_> {
    fn elastic_peak(&self) -> Result<f64> {
        Ok(self.elastic_peak)
    }

    fn demand(&self, yield_displacement: f64) -> Result<Demand> {
        within("yield_displacement", yield_displacement, YIELD_DISPLACEMENTS)?;
        let result = self.run(&[self.elastic_peak / yield_displacement], true);
        if result.ran_away {
            return Err(runaway(yield_displacement));
        }
        Ok(Demand::new(yield_displacement, vec![result.lanes[0]], 1))
    }

    /// One motion is its own mean and every quantile.
    fn strength(&self, limit: Limit, _: Statistic) -> Result<Strength> {
        Ok(match self.scan(limit.checked()?)[..] {
            [.., met, passed] if passed.passes() => Strength::Needed(self.elastic_peak / met.log_reduction.exp()),
            [only] if only.passes() => Strength::Unreachable,
            _ => Strength::Any,
        })
    }
}
