//! Crosses a record in exact leaps of 16 steps, and bounds the response within each.

use wide::f64x4;

use super::lanes::{self, Group};
use super::motion::State;

pub const BLOCK: usize = 16;

/// The load over one block, and the measures of it that bound a response.
pub struct Block {
    pub loads: [f64; BLOCK + 1],
    /// Of |p|: the largest, and a bound on the integral over time in steps.
    largest: f64,
    area: f64,
    /// The largest change of p in one step.
    steepest: f64,
    /// The sum of the changes of slope within the block.
    bends: f64,
}

impl Block {
    /// The blocks of a whole record.
    pub fn all(acceleration: &[f64]) -> Vec<Self> {
        (0..acceleration.len()).step_by(BLOCK).map(|k| Self::new(&acceleration[k..])).collect()
    }

    /// The block that starts at the first of `samples`. After the last, the ground is at rest.
    fn new(samples: &[f64]) -> Self {
        let loads: [f64; BLOCK + 1] = std::array::from_fn(|k| samples.get(k).map_or(0.0, |a| -a));
        let largest = |most: f64, size: f64| if size > most { size } else { most };
        Self {
            loads,
            largest: loads.iter().map(|p| p.abs()).fold(0.0, largest),
            area: loads.windows(2).map(|p| 0.5 * (p[0].abs() + p[1].abs())).sum(),
            steepest: loads.windows(2).map(|p| (p[1] - p[0]).abs()).fold(0.0, largest),
            bends: loads.windows(3).map(|p| (p[2] - 2.0 * p[1] + p[0]).abs()).sum(),
        }
    }
}

/// A group of oscillators, ready to leap.
pub struct Leaper {
    h: f64,
    /// The radians in one step of the record, and their reciprocal.
    phase: f64x4,
    per_phase: f64x4,
    two_h: f64x4,
    /// √(1 + 4h²), the most that |x + 2hy| can be when x² + y² = 1.
    gain: f64x4,
}

impl Leaper {
    pub fn new(group: &Group) -> Self {
        let (phase, two_h) = (group.length * group.arcs as f64, f64x4::splat(2.0 * group.h));
        Self { h: group.h, phase, per_phase: 1.0 / phase, two_h, gain: (1.0 + two_h * two_h).sqrt() }
    }

    /// Fills `states` with the state at the start of each block and at the end of the last.
    pub fn leap(&self, blocks: &[Block], states: &mut [State<f64x4>]) {
        let step = lanes::transition(self.h, self.phase);
        let [of_x, of_y, ..] = lanes::transition(self.h, self.phase * BLOCK as f64).columns;
        // What a unit of each load leaves at the block's end, through the step before it and the step after.
        let mut weights = [State::<f64x4>::default(); BLOCK + 1];
        let [.., mut falling, mut rising] = step.columns;
        for k in (0..BLOCK).rev() {
            weights[k + 1] = State { x: weights[k + 1].x + rising.x, y: weights[k + 1].y + rising.y };
            weights[k] = falling;
            [falling, rising] = [falling, rising].map(|state| step.apply(state, f64x4::ZERO, f64x4::ZERO));
        }
        let mut state = states[0];
        for (block, end) in blocks.iter().zip(&mut states[1..]) {
            let (mut x, mut y) = (f64x4::ZERO, f64x4::ZERO);
            for (weight, &load) in weights.iter().zip(&block.loads) {
                (x, y) = (x + weight.x * load, y + weight.y * load);
            }
            state = State { x: of_x.x * state.x + of_y.x * state.y + x, y: of_x.y * state.x + of_y.y * state.y + y };
            state = state.flushed();
            *end = state;
        }
    }

    /// Upper bounds on |x|, |y| and |x + 2hy| within `block`.
    #[inline(always)]
    pub fn bounds(&self, block: &Block, start: State<f64x4>, end: State<f64x4>) -> [f64x4; 3] {
        let norm = |x: f64x4, y: f64x4| (x * x + y * y).sqrt();
        // √(x² + y²) grows no faster than |p|. This is tight for slow oscillators.
        let amplitude = norm(start.x, start.y) + self.phase * block.area;
        // A stiff one follows the load, and rings about it with an amplitude that grows only where the load bends.
        let slope = self.per_phase * (block.loads[1] - block.loads[0]);
        let ringing = norm(start.x - block.loads[0] + self.two_h * slope, start.y - slope)
            + self.gain * self.per_phase * block.bends;
        let steepest = self.per_phase * block.steepest;

        let y = amplitude.fast_min(steepest + ringing);
        let travelled = 0.5 * (start.x.abs() + end.x.abs() + self.phase * BLOCK as f64 * y);
        let x = amplitude.fast_min(block.largest + self.two_h * steepest + ringing).fast_min(travelled);
        let total = (self.gain * amplitude).fast_min(block.largest + self.gain * ringing).fast_min(x + self.two_h * y);
        [x, y, total]
    }
}
