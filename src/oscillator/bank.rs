//! The ranked half-cycle peaks of many oscillators under one accelerogram.

use wide::f64x4;

use super::lanes::{Group, LANES};
use super::motion::{State, loads};
use super::ranking::Ranking;
use crate::error::Result;

/// Steps between checks for negligible motion.
const FLUSH_INTERVAL: usize = 64;

/// Oscillators of one damping ratio, ready for any number of accelerograms of one time step.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct Bank {
    pub(super) groups: Vec<Group>,
    rankings: [Ranking; LANES],
}

impl Bank {
    /// A bank for accelerograms sampled every `dt` seconds. Neighbouring periods share SIMD lanes, so it is fastest
    /// when `periods` are in order.
    pub(crate) fn new(periods: &[f64], damping: f64, dt: f64) -> Result<Self> {
        Ok(Self { groups: Group::all(periods, damping, dt)?, rankings: Default::default() })
    }

    /// The vector steps that each sample costs, for callers that limit their work. One takes about 10 ns.
    pub(crate) fn steps_per_sample(&self) -> f64 {
        self.groups.iter().map(|group| group.arcs as f64).sum()
    }

    /// Calls `each(index, peaks)` for each period in order, with its `ranks` ≥ 1 largest half-cycle peaks of |u| in
    /// m, largest first. Free vibration counts; ranks that a response lacks are 0.
    #[doc(hidden)]
    pub fn ranked_peaks(&mut self, acceleration: &[f64], ranks: usize, each: &mut dyn FnMut(usize, &[f64])) {
        for group in &self.groups {
            self.rankings.iter_mut().for_each(|ranking| ranking.reset(ranks, f64::INFINITY));
            let end = run(group, acceleration, &mut self.rankings);
            for (lane, (&(index, omega), ranking)) in group.members.iter().zip(&mut self.rankings).enumerate() {
                end.lane(lane).free_turning_points(group.h).take(ranks + 1).for_each(|(_, x)| ranking.turn(x));
                ranking.close_half_cycle();
                ranking.largest.iter_mut().for_each(|x| *x /= omega * omega);
                each(index, &ranking.largest);
            }
        }
    }

    /// For each period, the half cycles whose peak of ω²|u| exceeds `level(ω)` > 0, free vibration included. That is
    /// infinite for an undamped oscillator left swinging above the level.
    pub(crate) fn excursions(&mut self, acceleration: &[f64], level: &dyn Fn(f64) -> f64) -> Vec<f64> {
        let mut counts = Vec::new();
        for group in &self.groups {
            group
                .members
                .iter()
                .zip(&mut self.rankings)
                .for_each(|(member, ranking)| ranking.reset(0, level(member.1)));
            let end = run(group, acceleration, &mut self.rankings);
            let decrement = std::f64::consts::PI * group.h / (1.0 - group.h * group.h).sqrt();
            for (lane, ranking) in self.rankings.iter_mut().enumerate().take(group.members.len()) {
                let first = end.lane(lane).free_turning_points(group.h).next().map_or(0.0, |(_, x)| x);
                ranking.turn(first);
                ranking.close_half_cycle();
                let excess = (first.abs() / ranking.level).ln();
                let later = if excess > 0.0 { (excess / decrement).ceil() - 1.0 } else { 0.0 };
                counts.push(ranking.excursions as f64 + later);
            }
        }
        counts
    }
}

/// Feeds each lane's turning points to its ranking, and returns the states in which free vibration starts.
fn run(group: &Group, acceleration: &[f64], rankings: &mut [Ranking; LANES]) -> State<f64x4> {
    let (secant, share) = (3.0 / group.length, 1.0 / group.arcs as f64);
    let mut start = State::<f64x4>::default();
    for (k, (mut load, to)) in loads(acceleration).enumerate() {
        let rise = (to - load) * share;
        for _ in 0..group.arcs {
            let end = group.transition.apply(start, f64x4::splat(load), f64x4::splat(load + rise));
            // The same test of signs with which `Arc::turning_points` starts.
            let middle = secant * (end.x - start.x) - start.y - end.y;
            let turning = group.marked((start.y ^ end.y) | (start.y ^ middle));
            if turning != 0 {
                group.each_arc(turning, [start, end], (load, rise), |lane, arc| rankings[lane].cross(arc));
            }
            (start, load) = (end, load + rise);
        }
        if k % FLUSH_INTERVAL == 0 {
            start = start.flushed();
        }
    }
    start
}
