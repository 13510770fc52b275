//! Which model predicts an oscillator. Shares change smoothly, so the prediction has no step where one hands over.

use std::f64::consts::PI;

use super::decomposition::Decomposition;
use super::response::{Ground, Node, moment};
use super::shaking::Shaking;

/// The grids on which the displacement can be followed: samples in the shaking, and groups of paths.
pub const GRIDS: [(usize, usize); 9] =
    [(128, 128), (256, 96), (512, 96), (1024, 64), (2048, 48), (4096, 40), (8192, 32), (16384, 32), (32768, 32)];

/// The most radians through which the oscillator may turn in a sample. Crests can still be rebuilt from that.
pub const LONGEST_TURN: f64 = 1.6;

/// How one oscillator is to be predicted.
pub struct Plan {
    pub omega: f64,
    pub split: Decomposition,
    /// From 1 where the chain is to be used alone, to 0.
    pub trust: f64,
    /// Whether no grid is fine enough, and the chain alone may be out by more than a few percent.
    pub is_beyond_reach: bool,
    /// From 1 where the chain's error changes too fast with the period to be interpolated, to 0.
    pub sharpness: f64,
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

        let half_cycles = split.frequency * omega * shaking.energy() / PI;
        let background = split.background / split.reference(shaking, omega, damping);
        let bandwidth = 1.0 - (moment(&nodes, 1) / (moment(&nodes, 0) * split.frequency)).powi(2);
        // The chain knows nothing of the small half cycles of a broad band, which a rank near their number runs into.
        let crowding = bandwidth * (rank as f64 / half_cycles).min(1.0);
        let trust = ramp(half_cycles, 16.0, 26.0)
            * ramp(background, 0.55, 0.3)
            * ramp(crowding, 0.025, 0.012)
            * ramp(split.persistence, 0.38, 0.25)
            * ramp(split.frequency, 2.0, 1.6)
            * ramp(damping, 0.35, 0.2);
        let grids = grids(&nodes, omega * shaking.span);
        let is_beyond_reach = grids.iter().map(|grid| grid.share).sum::<f64>() < 0.5
            && (half_cycles < 16.0
                || background > 0.55
                || crowding > 0.04
                || split.persistence > 0.3
                || split.frequency > 2.0);

        // The chain's error changes fast at a narrow peak of the spectrum, below the band, and for a narrow resonance
        // within an anchor of the band's ends.
        let ends = ground.psd.band().map_or([0.0; 2], Into::into);
        let to_end = ends.iter().fold(f64::INFINITY, |nearest, end| nearest.min((end / omega).ln().abs()));
        let sharpness = ramp(split.persistence, 0.3, 0.4)
            .max(ramp(split.frequency, 1.6, 2.2))
            .max(ramp(to_end, 0.42, 0.32) * ramp(damping, 0.04, 0.02));
        Self { omega, split, trust, is_beyond_reach, sharpness, grids }
    }
}

/// Shares out the grids for a response on `nodes`, whose oscillator turns through `angle` during the shaking.
fn grids(nodes: &[Node], angle: f64) -> [Grid; GRIDS.len()] {
    let (variance, mut left) = (moment(nodes, 0), 1.0);
    let mut grids = [Grid::default(); GRIDS.len()];
    for (index, grid) in grids.iter_mut().enumerate() {
        let turn = angle / GRIDS[index].0 as f64;
        let follows_oscillator = ramp(turn, 1.2 * LONGEST_TURN, 1.001 * LONGEST_TURN);
        if left * follows_oscillator == 0.0 {
            continue;
        }
        let (mut second, mut fourth) = (0.0, 0.0);
        for node in nodes {
            let (power, square) = (node.density * node.weight, (node.ratio * turn).min(2.0).powi(2));
            (second, fourth) = (second + power * square, fourth + power * square * square);
        }
        // A coarse grid is cheap to outgrow, so it is held to a stricter limit.
        let most = (0.6 + 0.15 * index as f64).min(1.2);
        let follows_response = ramp((fourth / variance).sqrt().sqrt(), most, 0.87 * most);
        *grid = Grid { share: left * follows_oscillator * follows_response, crest_turn: (fourth / second).sqrt() };
        left -= grid.share;
    }
    grids
}

/// Goes smoothly from 0 at `zero` to 1 at `one`.
fn ramp(value: f64, zero: f64, one: f64) -> f64 {
    let x = ((value - zero) / (one - zero)).clamp(0.0, 1.0);
    x * x * (3.0 - 2.0 * x)
}
