//! Which model predicts an oscillator. Shares change smoothly, so the prediction has no step where one hands over.

use std::f64::consts::PI;

use super::decomposition::Decomposition;
use super::response::{Ground, Node, moment};
use super::shaking::Shaking;

/// The grids on which the displacement can be followed: samples in the shaking, and groups of paths.
pub const GRIDS: [(usize, usize); 9] =
    [(128, 256), (256, 160), (512, 96), (1024, 64), (2048, 48), (4096, 40), (8192, 32), (16384, 32), (32768, 32)];

/// The most radians through which the oscillator may turn in a sample. Crests can still be rebuilt from that.
pub const LONGEST_TURN: f64 = 1.6;

/// A change from one model to another, which runs smoothly from a share of 0 at one value to 1 at the other.
///
/// Each was placed by comparing the chain with simulations: it starts where the chain's error begins to grow.
#[derive(Clone, Copy)]
pub struct Ramp {
    pub zero: f64,
    pub one: f64,
}

/// The chain takes one step to a half cycle, so a short response has too few steps to place its peak.
const ENOUGH_HALF_CYCLES: Ramp = Ramp { zero: 16.0, one: 26.0 };
/// The background's share of the variance. It has no envelope of its own, so the chain can carry it only as a minority.
const LITTLE_BACKGROUND: Ramp = Ramp { zero: 0.55, one: 0.3 };
/// Bandwidth times the share of the half cycles that the rank reaches into. The smallest do not follow the envelope.
const LITTLE_CROWDING: Ramp = Ramp { zero: 0.025, one: 0.012 };
/// The driving noise's correlation over a half cycle. One such number cannot stand for a narrow spectral peak.
const LITTLE_PERSISTENCE: Ramp = Ramp { zero: 0.38, one: 0.25 };
/// The response's rms frequency over the oscillator's. Far above 1, it follows the ground and no longer rings.
const NEAR_RESONANCE: Ramp = Ramp { zero: 2.0, one: 1.6 };
/// With more damping the amplitude changes within a half cycle, so a peak is no longer a sample of the envelope.
const LIGHT_DAMPING: Ramp = Ramp { zero: 0.35, one: 0.2 };

/// With no grid to fall back on, these are where the chain alone is out by more than a few percent, and is warned of.
const WARNED_CROWDING: f64 = 0.04;
const WARNED_PERSISTENCE: f64 = 0.3;

/// The radians that the oscillator turns in a sample. A grid hands over to the next just past its limit.
const FOLLOWS_OSCILLATOR: Ramp = Ramp { zero: 1.2 * LONGEST_TURN, one: 1.001 * LONGEST_TURN };
/// Frequencies that turn further than this in a sample are at the grid's limit, and count as if they turned this far.
const FASTEST_RESOLVED_TURN: f64 = 2.0;

impl Ramp {
    /// The radians that the whole response turns in a sample of grid `index`. A coarse grid is cheap to outgrow, so it
    /// is held to a stricter limit.
    fn follows_response(index: usize) -> Self {
        let most = (0.6 + 0.15 * index as f64).min(1.2);
        Self { zero: most, one: 0.87 * most }
    }

    pub fn at(self, value: f64) -> f64 {
        let x = ((value - self.zero) / (self.one - self.zero)).clamp(0.0, 1.0);
        x * x * (3.0 - 2.0 * x)
    }
}

/// How one oscillator is to be predicted.
pub struct Plan {
    pub omega: f64,
    pub rank: usize,
    pub split: Decomposition,
    /// The stationary variance of ω·u, with the resonance blurred by the finite duration.
    pub variance: f64,
    /// How many half cycles the response makes in the strong shaking.
    pub half_cycles: f64,
    /// The background's share of the variance.
    pub background: f64,
    /// δ² = 1 − m₁²/(m₀m₂).
    pub bandwidth: f64,
    /// From 1 where the chain is to be used alone, to 0.
    pub trust: f64,
    /// Whether no grid is fine enough, and the chain alone may be out by more than a few percent.
    pub is_beyond_reach: bool,
    /// All weight goes to the coarsest grid that follows the response. The shares add up to less than 1 if none does.
    pub grids: [Grid; GRIDS.len()],
}

/// An oscillator's use of one grid.
#[derive(Clone, Copy, Default)]
pub struct Grid {
    pub share: f64,
    /// The radians per sample of the response's crests, √(m₄/m₂).
    pub crest_turn: f64,
}

impl Plan {
    pub fn new(ground: &Ground, shaking: &Shaking, omega: f64, damping: f64, rank: usize) -> Self {
        // Shaking of finite length blurs the resonance as damping does.
        let width = damping.hypot(1.0 / (omega * shaking.energy()));
        let nodes = ground.nodes(omega, width);
        let split = Decomposition::new(&nodes, omega, width);

        let variance = moment(&nodes, 0);
        let half_cycles = split.frequency * omega * shaking.energy() / PI;
        let background = split.background / split.reference(shaking, omega, damping);
        let bandwidth = 1.0 - (moment(&nodes, 1) / (variance * split.frequency)).powi(2);
        // The chain knows nothing of the small half cycles of a broad band, which a rank near their number runs into.
        let crowding = bandwidth * (rank as f64 / half_cycles).min(1.0);
        let trust = ENOUGH_HALF_CYCLES.at(half_cycles)
            * LITTLE_BACKGROUND.at(background)
            * LITTLE_CROWDING.at(crowding)
            * LITTLE_PERSISTENCE.at(split.persistence)
            * NEAR_RESONANCE.at(split.frequency)
            * LIGHT_DAMPING.at(damping);
        let grids = grids(&nodes, variance, omega * shaking.span);
        let is_beyond_reach = grids.iter().map(|grid| grid.share).sum::<f64>() < 0.5
            && (half_cycles < ENOUGH_HALF_CYCLES.zero
                || background > LITTLE_BACKGROUND.zero
                || crowding > WARNED_CROWDING
                || split.persistence > WARNED_PERSISTENCE
                || split.frequency > NEAR_RESONANCE.zero);
        Self { omega, rank, split, variance, half_cycles, background, bandwidth, trust, is_beyond_reach, grids }
    }

    /// The weight of grid `index` in the result.
    pub fn grid_weight(&self, index: usize) -> f64 {
        (1.0 - self.trust) * self.grids[index].share
    }
}

/// Shares out the grids for a response on `nodes` with this `variance`, whose oscillator turns through `angle` during the shaking.
fn grids(nodes: &[Node], variance: f64, angle: f64) -> [Grid; GRIDS.len()] {
    let mut left = 1.0;
    let mut grids = [Grid::default(); GRIDS.len()];
    for (index, grid) in grids.iter_mut().enumerate() {
        let turn = angle / GRIDS[index].0 as f64;
        let follows_oscillator = FOLLOWS_OSCILLATOR.at(turn);
        if left * follows_oscillator == 0.0 {
            continue;
        }
        let (mut second, mut fourth) = (0.0, 0.0);
        for node in nodes {
            let (power, square) = (node.density * node.weight, (node.ratio * turn).min(FASTEST_RESOLVED_TURN).powi(2));
            (second, fourth) = (second + power * square, fourth + power * square * square);
        }
        let follows_response = Ramp::follows_response(index).at((fourth / variance).sqrt().sqrt());
        *grid = Grid { share: left * follows_oscillator * follows_response, crest_turn: (fourth / second).sqrt() };
        left -= grid.share;
    }
    grids
}
