//! The largest displacement, velocity and absolute acceleration of many oscillators, without stepping through most
//! of the record.
//!
//! A first pass leaps from block to block of 16 steps, which costs two dot products and is exact. The states at the
//! blocks' ends bound the peaks from below, and the energy that a block's load can add bounds its response from
//! above. A second pass steps through only those blocks that could still hold a peak.

use wide::f64x4;

use super::lanes::{Group, LANES};
use super::leaps::{BLOCK, Block, Leaper};
use super::motion::State;
use super::turning::Arc;

/// An arc is searched if the cubic through its ends comes this near the peak so far. The cubic errs by about 0.1%.
const NEAR: f64 = 0.98;

/// For each lane: |x|, |y| and |x + 2hy|, which are ω²|u|, ω|u̇| and the absolute acceleration.
type Sizes = [f64x4; 3];

/// Calls `each(index, [ω²·Sd, ω·Sv, Sa])` for each member of `groups`.
pub fn find(groups: &[Group], acceleration: &[f64], each: &mut dyn FnMut(usize, [f64; 3])) {
    let blocks = Block::all(acceleration);
    let mut states = vec![State::default(); blocks.len() + 1];
    for group in groups {
        let leaper = Leaper::new(group);
        leaper.leap(&blocks, &mut states);
        let mut search = Search::new(group, &states);
        search.vibrate_freely(states[blocks.len()]);
        for (block, ends) in blocks.iter().zip(states.windows(2)) {
            let ([x, y, total], peaks) = (leaper.bounds(block, ends[0], ends[1]), &search.peaks);
            if (x.simd_gt(peaks[0]) | y.simd_gt(peaks[1]) | total.simd_gt(peaks[2])).any() {
                search.step_through(block, ends[0]);
            }
        }
        for (lane, &(index, _)) in group.members.iter().enumerate() {
            each(index, search.peaks.map(|peak| peak.as_array()[lane]));
        }
    }
}

struct Search<'a> {
    group: &'a Group,
    two_h: f64x4,
    peaks: Sizes,
}

impl<'a> Search<'a> {
    /// Starts from the peaks among `states`.
    fn new(group: &'a Group, states: &[State<f64x4>]) -> Self {
        let two_h = f64x4::splat(2.0 * group.h);
        let peaks = states.iter().fold([f64x4::ZERO; 3], |[x, y, total], state| {
            [x.fast_max(state.x.abs()), y.fast_max(state.y.abs()), total.fast_max((state.x + two_h * state.y).abs())]
        });
        Self { group, two_h, peaks }
    }

    /// Takes in the first crest of each quantity in free vibration from `state`. Later ones are no larger.
    fn vibrate_freely(&mut self, state: State<f64x4>) {
        for lane in 0..LANES {
            let (h, start) = (self.group.h, state.lane(lane));
            let arc = Arc { h, length: 0.0, start, end: start, load: 0.0, slope: 0.0 };
            for (peak, arc) in self.peaks.iter_mut().zip(quantities(&arc)) {
                arc.start.free_turning_points(h).take(1).for_each(|(_, value)| raise(peak, lane, value));
            }
        }
    }

    /// Steps through `block`, and searches each arc that comes near a peak at either end.
    fn step_through(&mut self, block: &Block, mut start: State<f64x4>) {
        let (group, two_h) = (self.group, self.two_h);
        let (third, share) = (group.length * (1.0 / 3.0), 1.0 / group.arcs as f64);
        // A cubic stays within its Bézier points, which lie a third of the way along its end tangents.
        let is_near = |state: State<f64x4>, load: f64, bars: &Sizes| {
            let total = state.x + two_h * state.y;
            let relative = load - total;
            let passes = |value: f64x4, slope: f64x4, bar: f64x4| (value.abs() + third * slope.abs()).simd_gt(bar);
            passes(state.x, state.y, bars[0])
                | passes(state.y, relative, bars[1])
                | passes(total, state.y + two_h * relative, bars[2])
        };
        let mut bars = self.peaks.map(|peak| peak * NEAR);
        let mut was_near = is_near(start, block.loads[0], &bars);
        for pair in block.loads.windows(2) {
            let (mut load, rise) = (pair[0], (pair[1] - pair[0]) * share);
            for _ in 0..group.arcs {
                let end = group.transition.apply(start, f64x4::splat(load), f64x4::splat(load + rise));
                let near = is_near(end, load + rise, &bars);
                let marked = group.marked(near | was_near);
                if marked != 0 {
                    group.each_arc(marked, [start, end], (load, rise), |lane, arc| self.search_arc(lane, arc));
                    bars = self.peaks.map(|peak| peak * NEAR);
                }
                (start, load, was_near) = (end, load + rise, near);
            }
            start = if group.arcs > BLOCK { start.flushed() } else { start };
        }
    }

    #[inline(never)]
    fn search_arc(&mut self, lane: usize, arc: &Arc) {
        for (peak, arc) in self.peaks.iter_mut().zip(quantities(arc)) {
            if arc.start.x.abs() + arc.reach() > peak.as_array()[lane] {
                raise(peak, lane, arc.end.x);
                arc.turning_points(&mut |_, value, _| raise(peak, lane, value));
            }
        }
    }
}

/// The arcs of x, y and x + 2hy.
fn quantities(arc: &Arc) -> [Arc; 3] {
    [*arc, arc.of_quantity(0.0, 1.0), arc.of_quantity(1.0, 2.0 * arc.h)]
}

fn raise(peak: &mut f64x4, lane: usize, value: f64) {
    let mut lanes = peak.to_array();
    lanes[lane] = lanes[lane].max(value.abs());
    *peak = lanes.into();
}
