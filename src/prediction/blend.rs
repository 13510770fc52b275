//! Runs the models that each oscillator's plan calls for, and puts their results together.

use super::estimate::Estimate;
use super::motions::Motions;
use super::plan::{GRIDS, Plan};
use super::response::Ground;
use super::shaking::Shaking;
use super::{chain, displacement};

/// A draft follows one in this many of the paths.
const DRAFT_THINNING: usize = 4;

/// What all oscillators of one prediction share.
pub struct Problem<'a> {
    pub ground: Ground<'a>,
    pub shaking: Shaking<'a>,
    pub damping: f64,
    pub is_draft: bool,
}

impl Problem<'_> {
    pub fn plan(&self, omega: f64, rank: usize) -> Plan {
        Plan::new(&self.ground, &self.shaking, omega, self.damping, rank)
    }

    /// The ranked peak of ω·u for each of `plans`, under shaking of unit strength.
    pub fn solve(&self, plans: &[&Plan]) -> Vec<Estimate> {
        let thinning = if self.is_draft { DRAFT_THINNING } else { 1 };
        let mut estimates: Vec<Estimate> = plans.iter().map(|plan| self.by_chain(plan, thinning)).collect();
        // The grids are taken in turn, so that only one set of motions is in memory at a time.
        for (index, (samples, groups)) in GRIDS.into_iter().enumerate() {
            let mut motions = None;
            for (plan, sum) in plans.iter().zip(&mut estimates).filter(|(plan, _)| plan.grid_weight(index) > 0.0) {
                let motions = motions
                    .get_or_insert_with(|| Motions::new(&self.ground, &self.shaking, samples, groups / thinning));
                let crest_turn = plan.grids[index].crest_turn;
                let estimate = displacement::predict(motions, plan.omega, self.damping, crest_turn, plan.rank);
                *sum = sum.plus(plan.grid_weight(index), estimate);
            }
        }
        estimates
    }

    /// The chain's part of an estimate. It has whatever weight the grids leave.
    fn by_chain(&self, plan: &Plan, thinning: usize) -> Estimate {
        let weight = 1.0 - (0..GRIDS.len()).map(|index| plan.grid_weight(index)).sum::<f64>();
        if weight < 1e-12 {
            return Estimate::default();
        }
        let estimate = chain::predict(&plan.split, &self.shaking, plan.omega, self.damping, plan.rank, thinning);
        let doubtful = if plan.is_beyond_reach { estimate.mean } else { 0.0 };
        Estimate::default().plus(weight, Estimate { doubtful, ..estimate })
    }
}
