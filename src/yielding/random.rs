//! The ductility under a random excitation, and the strength for a given one.

use std::rc::Rc;

use wide::f32x4;

use super::bank::{Bank, LANES, Row, VECTORS};
use super::demand::Demand;
use super::motions::{Limit, MOST_REDUCTION, Motions, Statistic, Strength};
use super::sampling::{self, STEPS_PER_CYCLE, WINDOWS};
use super::search::{Crossing, Search};
use super::series::Series;
use super::step::runaway;
use super::structure::{Structure, YIELD_DISPLACEMENTS};
use crate::error::{Error, Result, count_within, quote, rounded, within};
use crate::excitation::Excitation;
use crate::numerics::grid;
use crate::prediction::{Shaking, predicted_spectrum};
use crate::spectra::PERIODS;

/// The motions of one block of series.
const BLOCK: usize = LANES * WINDOWS;

/// The blocks on which a strength is first sought.
const ROUGH_BLOCKS: usize = 2;

/// How far under its limit a design may be, on those blocks and in the end.
const ROUGH_TOLERANCE: f64 = 0.03;
const TOLERANCE: f64 = 0.004;

/// The distance in ln R over which the slope of those blocks is measured and trusted.
const REACH: f64 = 0.06;

/// The dip in the peak displacement is sought up to this reduction, at so many strengths, on so many blocks at most.
const DIP: (f64, usize, usize) = (6.0, 9, 8);

/// At this reduction no motion comes near to causing yield.
const LEAST_REDUCTION: f64 = 0.01;

/// The distribution of ductility, and of all else, for a structure that yields at `yield_displacement` m.
///
/// It is taken over [`RandomMotions::FULL`] fixed motions, so it is repeatable, and smooth in every input. The period
/// is from 0.01 to 20 s.
///
/// ```
/// use peakscope::excitation::{Envelope, Excitation, Psd};
/// use peakscope::yielding::{Hysteresis, Statistic, Structure, predicted_ductility, predicted_strength};
///
/// let ground = Excitation::new(Psd::kanai_tajimi(0.03, 15.6, 0.6)?, Envelope::jennings(2.0, 10.0, 0.25)?, 25.0)?;
/// let structure = Structure::new(1.0, 0.05, Hysteresis::default())?;
/// let yields_at = predicted_strength(&ground, &structure, 4.0, Statistic::Quantile(0.9))?;
/// let demand = predicted_ductility(&ground, &structure, yields_at)?;
/// assert!((demand.exceedance(4.0) - 0.1).abs() < 0.005 && demand.mean() < 4.0);
/// # Ok::<(), peakscope::Error>(())
/// ```
pub fn predicted_ductility(excitation: &Excitation, structure: &Structure, yield_displacement: f64) -> Result<Demand> {
    within("yield_displacement", yield_displacement, YIELD_DISPLACEMENTS)?;
    RandomMotions::new(excitation, structure, RandomMotions::FULL)?.demand(yield_displacement)
}

/// The yield displacement, in m, at which `statistic` of the [predicted ductility](predicted_ductility) is
/// `ductility`, or up to 0.4% less. The ductility must be below that at collapse.
pub fn predicted_strength(
    excitation: &Excitation,
    structure: &Structure,
    ductility: f64,
    statistic: Statistic,
) -> Result<f64> {
    let limit = Limit::Ductility(ductility).checked()?;
    if let Some(collapse) = structure.hysteresis.collapse_ductility().filter(|&collapse| ductility >= collapse) {
        let allowed = format!("below {}, at which this structure collapses", quote(rounded(collapse, 4)));
        return Err(Error::invalid("ductility", quote(ductility), allowed));
    }
    let strength = RandomMotions::new(excitation, structure, RandomMotions::FULL)?.strength(limit, statistic)?;
    let allowed = format!("lower: no structure with over 1/{MOST_REDUCTION} of the elastic strength reaches it");
    strength.needed().ok_or_else(|| Error::invalid("ductility", quote(ductility), allowed))
}

/// Fixed motions of an excitation. A smaller set is the start of a larger one, and makes a quick draft of it.
pub struct RandomMotions {
    excitation: Excitation,
    bank: Bank,
    series: Rc<Series>,
    blocks: usize,
    /// For each step, the point of the series before it, and the weights of that point and the next.
    schedule: Vec<(u32, [f32; 2])>,
    /// The static displacement, in m, under a unit of the weighted series.
    scale: f64,
    /// The mean elastic peak of the first block, in m.
    rough_peak: f64,
}

impl RandomMotions {
    /// The number of motions behind a prediction.
    pub const FULL: usize = 4096;

    /// `count` motions, from 1 to 65,536, rounded up to a multiple of 64.
    pub fn new(excitation: &Excitation, structure: &Structure, count: usize) -> Result<Self> {
        within("period", structure.period, PERIODS)?;
        let blocks = count_within("count", count, 1..=65_536)?.div_ceil(BLOCK);
        let (psd, shaking) = (excitation.psd(), Shaking::new(excitation));
        let (grid, steps) = sampling::plan(excitation, &shaking, structure.omega())?;
        let (series, step) = (Series::shared(psd.clone().with_level(1.0)?, grid), shaking.span / steps as f64);
        let reading = |(k, energy): (usize, f64)| {
            let (place, amplitude) = ((k as f64 + 0.5) * step / grid.dt, (energy / step).sqrt());
            // The faintest weights would be subnormal, and slow.
            let weight = |share: f64| if share * amplitude > 1e-12 { (share * amplitude) as f32 } else { 0.0 };
            (place as u32, [weight(1.0 - place.fract()), weight(place.fract())])
        };
        let scale = psd.level().sqrt() * series.rms * shaking.largest / structure.stiffness();
        let mut motions = Self {
            excitation: excitation.clone(),
            bank: Bank { structure: *structure, step, steps_per_period: STEPS_PER_CYCLE },
            schedule: shaking.cell_energies(steps).into_iter().enumerate().map(reading).collect(),
            series,
            blocks,
            scale,
            rough_peak: 0.0,
        };
        // No resonance comes near 10⁶ times the static displacement.
        motions.rough_peak = 1e6 * scale * motions.run(1e6 * scale, 1, false).0.mean();
        if !motions.rough_peak.is_normal() {
            return Err(Error::invalid("excitation", "too faint", "strong enough to move the structure"));
        }
        Ok(motions)
    }

    /// The steps in one motion, as a measure of its cost.
    #[doc(hidden)]
    pub fn steps(&self) -> usize {
        self.schedule.len()
    }

    /// The demand of the first `blocks`, and whether any mass ran away.
    fn run(&self, yield_displacement: f64, blocks: usize, counts: bool) -> (Demand, bool) {
        let (points, gain) = (self.series.grid.points, self.scale / yield_displacement);
        let (mut outcomes, mut ran_away) = (Vec::with_capacity(blocks * BLOCK), false);
        for block in (0..blocks).map(|number| self.series.block(number)) {
            for start in (0..points).step_by(points / WINDOWS) {
                let mut schedule = self.schedule.iter();
                let mut source = |loads: &mut [Row], factor: f64| {
                    let gain = (gain * factor) as f32;
                    let count = loads.len().min(schedule.len());
                    for (load, &(point, weights)) in loads.iter_mut().zip(&mut schedule) {
                        let at = |k: usize| &block[(start + point as usize + k) & (points - 1)];
                        let (before, after, [a, b]) =
                            (at(0), at(1), [f32x4::splat(weights[0] * gain), f32x4::splat(weights[1] * gain)]);
                        for k in 0..VECTORS {
                            load[k] = a * before[k] + b * after[k];
                        }
                    }
                    count
                };
                let result = self.bank.run(&mut source, counts);
                outcomes.extend(result.lanes);
                ran_away |= result.ran_away;
            }
        }
        (Demand::new(yield_displacement, outcomes, BLOCK), ran_away)
    }
}

impl Motions for RandomMotions {
    fn elastic_peak(&self) -> Result<f64> {
        let structure = &self.bank.structure;
        Ok(predicted_spectrum(&self.excitation, &[structure.period], structure.damping, 1)?.mean[0] / structure.omega())
    }

    fn demand(&self, yield_displacement: f64) -> Result<Demand> {
        let least = self.rough_peak / MOST_REDUCTION;
        if within("yield_displacement", yield_displacement, YIELD_DISPLACEMENTS)? < least {
            let allowed = format!("at least 1/{MOST_REDUCTION} of the elastic peak");
            return Err(Error::invalid("yield_displacement", quote(yield_displacement), allowed));
        }
        let (demand, ran_away) = self.run(yield_displacement, self.blocks, true);
        if ran_away { Err(runaway(yield_displacement)) } else { Ok(demand) }
    }

    fn strength(&self, limit: Limit, statistic: Statistic) -> Result<Strength> {
        let (limit, statistic) = (limit.checked()?, statistic.checked()?);
        let yields_at = |log_reduction: f64| self.rough_peak * (-log_reduction).exp();
        let excess = |log_reduction: f64, blocks: usize| {
            limit.excess(&self.run(yields_at(log_reduction), blocks, limit.counts_excursions()).0, statistic)
        };
        let guess = if let Limit::Ductility(ductility) = limit { 0.5 * ductility.ln() } else { 0.0 };
        let mut search = Search { range: (LEAST_REDUCTION.ln(), limit.weakest().ln()), at: guess, slope: 1.0 };
        if matches!(limit, Limit::Displacement(_)) && excess(search.range.0, self.blocks) > 0.0 {
            // The elastic peak is too large, so the limit can be met only in the dip that a little yielding makes.
            let trials = grid::linear(0.0, DIP.0.ln(), DIP.1);
            let depths: Vec<f64> = trials.iter().map(|&at| -excess(at, self.blocks.div_ceil(4).min(DIP.2))).collect();
            let bottom = trials[(0..DIP.1).fold(0, |best, k| if depths[k] > depths[best] { k } else { best })];
            if excess(bottom, self.blocks) > 0.0 {
                return Ok(Strength::Unreachable);
            }
            (search.range.0, search.at) = (bottom, bottom + REACH);
        }
        if self.blocks > ROUGH_BLOCKS {
            let is_found = matches!(search.run(&|at| excess(at, ROUGH_BLOCKS), ROUGH_TOLERANCE), Crossing::Found);
            let [below, above] = [-REACH, REACH].map(|offset| excess(search.at + offset, ROUGH_BLOCKS));
            search.slope = ((above - below) / (2.0 * REACH)).max(0.05);
            // A mean ductility is so smooth that one run of all the motions is enough.
            let is_smooth = is_found && statistic == Statistic::Mean && matches!(limit, Limit::Ductility(_));
            if is_smooth && search.settle(excess(search.at, self.blocks), REACH, TOLERANCE) {
                return Ok(Strength::Needed(yields_at(search.at)));
            }
        }
        Ok(match search.run(&|at| excess(at, self.blocks), TOLERANCE) {
            Crossing::Found => Strength::Needed(yields_at(search.at)),
            Crossing::Above => Strength::Any,
            Crossing::Below => Strength::Unreachable,
        })
    }
}
