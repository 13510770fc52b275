//! Records through a structure of sixteen strengths at a time.

use wide::f32x4;

use super::bank::{Bank, Outcomes, Row};
use super::demand::{Demand, Outcome};
use super::motions::{Limit, Motions, Statistic, Strength};
use super::scan::{Trial, scan};
use super::step::{Stepped, runaway};
use super::structure::{Structure, YIELD_DISPLACEMENTS};
use crate::error::{Error, Result, count_within, within};
use crate::oscillator::response_spectrum;
use crate::record::Record;

/// Steps in one elastic period. Errors are then about (2π/80)²/12, or 0.05%.
pub(super) const STEPS_PER_PERIOD: usize = 80;

/// The most records in a suite.
const MOST_RECORDS: usize = 1000;

/// A record, or a suite of them, prepared for one structure.
pub struct RecordedMotion<'a> {
    structure: Structure,
    records: Vec<Stepped<'a>>,
    /// The mean of the records' elastic peaks, and the largest, in m.
    elastic_peak: f64,
    largest_peak: f64,
}

impl<'a> RecordedMotion<'a> {
    /// A record that would take over 10⁸ steps, at 80 a period, is refused. So is one that never moves.
    pub fn new(record: &'a Record, structure: &Structure) -> Result<Self> {
        Self::suite(std::slice::from_ref(record), structure)
    }

    /// The same for 1 to 1,000 `records`, each as likely as the others.
    pub fn suite(records: &'a [Record], structure: &Structure) -> Result<Self> {
        let count = count_within("the number of records", records.len(), 1..=MOST_RECORDS)
            .map_err(|error| error.at("records"))?;
        let mut suite = Self { structure: *structure, records: Vec::new(), elastic_peak: 0.0, largest_peak: 0.0 };
        for record in records {
            let longest = structure.period / STEPS_PER_PERIOD as f64;
            suite.records.push(Stepped::new(record.acceleration(), record.dt(), longest)?);
            let peak = response_spectrum(record, &[structure.period], structure.damping, 1)?.sd[0];
            if peak < 1e-30 {
                return Err(Error::invalid("acceleration", "zero throughout", "strong enough to move the structure"));
            }
            suite.elastic_peak += peak / count as f64;
            suite.largest_peak = suite.largest_peak.max(peak);
        }
        Ok(suite)
    }

    /// For each record, the outcome at each of up to sixteen `reductions`.
    pub(super) fn run(&self, reductions: &[f64], counts: bool) -> Vec<Outcomes> {
        let reduction = |lane: usize| reductions[lane.min(reductions.len() - 1)] as f32;
        let gains: Row = std::array::from_fn(|k| f32x4::from_array(std::array::from_fn(|j| reduction(4 * k + j))));
        let scale = (self.structure.stiffness() * self.elastic_peak).recip();
        let run = |record: &Stepped| {
            let mut loads = record.loads();
            let mut source = |rows: &mut [Row], factor: f64| {
                let mut written = 0;
                for (row, [driving, ..]) in rows.iter_mut().zip(&mut loads) {
                    let load = f32x4::splat((driving * (scale * factor)) as f32);
                    row.iter_mut().zip(&gains).for_each(|(lanes, &gain)| *lanes = gain * load);
                    written += 1;
                }
                written
            };
            Bank { structure: self.structure, step: record.length, steps_per_period: STEPS_PER_PERIOD }
                .run(&mut source, counts)
        };
        self.records.iter().map(run).collect()
    }

    /// The trials of a [`scan`] that starts from a structure too strong to yield.
    pub(super) fn scan(&self, limit: Limit, statistic: Statistic) -> Vec<Trial> {
        // P–Δ, or a ductility below 1, can bring the limit much nearer than R = 1.
        let is_plain = self.structure.hysteresis.stability == 0.0 && !matches!(limit, Limit::Ductility(..1.0));
        let first = self.elastic_peak / self.largest_peak * if is_plain { 0.97 } else { 0.05 };
        scan(first.ln(), limit.weakest().ln(), &|logs| {
            let results = self.run(&logs.iter().map(|log| log.exp()).collect::<Vec<_>>(), limit.counts_excursions());
            let trial = |(lane, &log_reduction): (usize, &f64)| {
                let outcomes: Vec<Outcome> = results.iter().map(|result| result.lanes[lane]).collect();
                let outcome = outcomes
                    .iter()
                    .fold(outcomes[0], |worst, &next| if next.ductility > worst.ductility { next } else { worst });
                // One motion is its own mean and every quantile.
                let is_alone = outcomes.len() == 1;
                let demand = Demand::new(self.elastic_peak / log_reduction.exp(), outcomes, 1);
                let excess = limit.excess(&demand, if is_alone { Statistic::Mean } else { statistic });
                Trial { log_reduction, outcome, excess: if is_alone && outcome.collapsed { 1.0 } else { excess } }
            };
            logs.iter().enumerate().map(trial).collect()
        })
    }
}

impl Motions for RecordedMotion<'_> {
    fn elastic_peak(&self) -> Result<f64> {
        Ok(self.elastic_peak)
    }

    fn demand(&self, yield_displacement: f64) -> Result<Demand> {
        within("yield_displacement", yield_displacement, YIELD_DISPLACEMENTS)?;
        let results = self.run(&[self.elastic_peak / yield_displacement], true);
        if results.iter().any(|result| result.ran_away) {
            return Err(runaway(yield_displacement));
        }
        Ok(Demand::new(yield_displacement, results.iter().map(|result| result.lanes[0]).collect(), 1))
    }

    /// A record's response is jagged, so the strength found is one at which every greater strength meets the limit too.
    fn strength(&self, limit: Limit, statistic: Statistic) -> Result<Strength> {
        Ok(match self.scan(limit.checked()?, statistic.checked()?)[..] {
            [.., met, passed] if passed.passes() => Strength::Needed(self.elastic_peak / met.log_reduction.exp()),
            [only] if only.passes() => Strength::Unreachable,
            _ => Strength::Any,
        })
    }
}
