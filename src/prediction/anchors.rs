//! Reads the prediction at any period from anchor periods, two to an octave, where the models are run.
//!
//! A cheap formula, the guide, follows the detail of the spectrum. The models' ratio to it changes slowly, and a cubic
//! through four anchors gives it in between. That is quick, and leaves the curve with none of the ripple of an average
//! over paths. Where the anchors cannot follow the response, the models are run at the period itself.

use super::blend::Problem;
use super::estimate::Estimate;
use super::plan::{LONGEST_TURN, Plan, Ramp};

const ANCHORS_PER_OCTAVE: f64 = 2.0;

/// The anchors that are read, counted upwards in frequency from the one just below the oscillator. A model's cost grows
/// with frequency, so only one lies above.
const OFFSETS: [i32; 4] = [-2, -1, 0, 1];

/// How far an oscillator's [`traits`] lie from the cubic through those of the anchors. This and the next two give the
/// weight of the models at the period itself, and start where the cubic's error outgrows the scatter of the paths.
const UNEXPECTED: Ramp = Ramp { zero: 0.04, one: 0.08 };
/// The third difference of the logarithm of the ratio, which is some twenty times the cubic's error.
const UNEVEN: Ramp = Ramp { zero: 0.12, one: 0.24 };
/// With so few half cycles, a peak depends on the phase at which the shaking ends, and ripples with the period.
const FEW_HALF_CYCLES: Ramp = Ramp { zero: 4.0, one: 3.0 };

/// An anchor's place among all anchors, and the rank that it is solved for.
type Key = (i32, usize);

/// How one oscillator is read from the anchors.
struct Reading {
    /// Its anchors' indices, and their weights in the cubic.
    anchors: [usize; 4],
    weights: [f64; 4],
    /// The weight of the models at the period itself.
    own: f64,
}

/// The ranked peak of ω·u for each of `plans`, under shaking of unit strength.
pub fn solve(problem: &Problem, plans: &[Plan]) -> Vec<Estimate> {
    // Every other anchor makes full use of a grid.
    let base = LONGEST_TURN / problem.shaking.span;
    let position = |plan: &Plan| ANCHORS_PER_OCTAVE * (plan.omega / base).log2();
    let keys_of = |plan: &Plan| OFFSETS.map(|offset| (position(plan).floor() as i32 + offset, plan.rank));
    let mut keys: Vec<Key> = plans.iter().flat_map(keys_of).collect();
    keys.sort_unstable();
    keys.dedup();
    let anchor = |&(place, rank): &Key| problem.plan(base * (f64::from(place) / ANCHORS_PER_OCTAVE).exp2(), rank);
    let anchors: Vec<Plan> = keys.iter().map(anchor).collect();
    let reading = |plan: &Plan| {
        let near = keys_of(plan).map(|key| keys.partition_point(|known| *known < key));
        Reading::new(plan, &anchors, near, position(plan) - position(plan).floor())
    };
    let mut readings: Vec<Reading> = plans.iter().map(reading).collect();

    // One pass solves the anchors, and the periods that are already known to need it.
    let is_read = |index: usize| readings.iter().any(|reading| reading.own < 1.0 && reading.anchors.contains(&index));
    let wanted_anchors = anchors.iter().enumerate().map(|(index, anchor)| is_read(index).then_some(anchor));
    let wanted_periods = plans.iter().zip(&readings).map(|(plan, reading)| (reading.own > 0.0).then_some(plan));
    let mut at_anchors = solve_some(problem, wanted_anchors.chain(wanted_periods).collect());
    let at_periods = at_anchors.split_off(anchors.len());

    let ratio = |(anchor, solved): (&Plan, Option<Estimate>)| scaled(solved.unwrap_or_default(), guide(anchor).recip());
    let ratios: Vec<Estimate> = anchors.iter().zip(at_anchors).map(ratio).collect();
    let read: Vec<Estimate> = readings.iter_mut().map(|reading| reading.ratio(&ratios)).collect();
    let is_missing = |k: usize| readings[k].own > 0.0 && at_periods[k].is_none();
    let late = solve_some(problem, (0..plans.len()).map(|k| is_missing(k).then_some(&plans[k])).collect());
    let blend = |k: usize| {
        let own = readings[k].own;
        scaled(read[k], (1.0 - own) * guide(&plans[k])).plus(own, at_periods[k].or(late[k]).unwrap_or_default())
    };
    (0..plans.len()).map(blend).collect()
}

fn solve_some(problem: &Problem, plans: Vec<Option<&Plan>>) -> Vec<Option<Estimate>> {
    let mut solved = problem.solve(&plans.iter().flatten().copied().collect::<Vec<_>>()).into_iter();
    plans.iter().map(|plan| plan.and_then(|_| solved.next())).collect()
}

fn scaled(estimate: Estimate, factor: f64) -> Estimate {
    Estimate::default().plus(factor, estimate)
}

/// σ·√ln(2 + 2Nδ/√n): the stationary rms times a peak factor for N half cycles of bandwidth δ, at rank n.
fn guide(plan: &Plan) -> f64 {
    let clumps = plan.half_cycles * (plan.bandwidth.max(0.0) / plan.rank as f64).sqrt();
    (plan.variance * (2.0 + 2.0 * clumps).ln()).sqrt()
}

/// What the ratio to the guide depends on, each scaled by how strongly.
fn traits(plan: &Plan) -> [f64; 4] {
    [guide(plan).ln(), 0.3 * plan.bandwidth.max(1e-12).ln(), plan.split.persistence, 0.5 * plan.background]
}

impl Reading {
    /// For an oscillator that lies `x` of the way from the third of the anchors `near` it to the fourth.
    fn new(plan: &Plan, anchors: &[Plan], near: [usize; 4], x: f64) -> Self {
        let lagrange = |node: i32| {
            let others = OFFSETS.into_iter().filter(|&other| other != node);
            others.map(|other| (x - f64::from(other)) / f64::from(node - other)).product()
        };
        let (weights, mut surprise): ([f64; 4], _) = (OFFSETS.map(lagrange), traits(plan));
        for (index, weight) in near.into_iter().zip(weights) {
            surprise.iter_mut().zip(traits(&anchors[index])).for_each(|(left, value)| *left -= weight * value);
        }
        let surprise = surprise.iter().map(|part| part * part).sum::<f64>().sqrt();
        Self { anchors: near, weights, own: UNEXPECTED.at(surprise).max(FEW_HALF_CYCLES.at(plan.half_cycles)) }
    }

    /// The ratio to the guide, from those at all anchors. If they are uneven, it gives up some of its weight.
    fn ratio(&mut self, ratios: &[Estimate]) -> Estimate {
        let near = self.anchors.map(|index| ratios[index]);
        // A peak that has died away at an anchor has no logarithm.
        if self.own == 1.0 || !near.iter().all(|ratio| ratio.mean > 0.0) {
            self.own = 1.0;
            return Estimate::default();
        }
        let [a, b, c, d] = near.map(|ratio| ratio.mean.ln());
        self.own = self.own.max(UNEVEN.at((d - a - 3.0 * (c - b)).abs()));
        let cubic = |of: &dyn Fn(Estimate) -> f64| (0..4).map(|k| self.weights[k] * of(near[k])).sum::<f64>();
        let mean = cubic(&|ratio| ratio.mean.ln()).exp();
        let share = |of: fn(Estimate) -> f64| mean * cubic(&|ratio| of(ratio) / ratio.mean).max(0.0);
        Estimate {
            mean,
            deviation: share(|ratio| ratio.deviation),
            largest: share(|ratio| ratio.largest),
            doubtful: share(|ratio| ratio.doubtful),
        }
    }
}
