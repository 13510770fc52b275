//! The n-th largest half-cycle peak in every direction.

use wide::f64x4;

use super::lanes::{Group, LANES};
use super::leaps::Block;
use super::plan::{COMPASS, DIRECTIONS, Follower, States, Stretch, along, step_through};
use super::ranking::Ranking;

/// The arcs that a lane follows between looks at how much of the path it can pass over.
const REVIEW_INTERVAL: usize = 48;

/// The cubic through an arc's ends errs by about 0.1%, so one that comes this near a peak is followed.
const NEAR: f64 = 0.98;

struct Fan {
    rankings: [Vec<Ranking>; LANES],
    /// Within this radius no turning point can be ranked, or end a half cycle that will be.
    quiet: [f64; LANES],
    followed: [usize; LANES],
    /// A third of an arc's length.
    third: f64x4,
}

/// Calls `each(index, peaks)` for each member of `groups`, with that `rank` of ω²|u| along each direction.
pub fn ranked(
    groups: &[Group],
    blocks: &[Vec<Block>; 2],
    rank: usize,
    each: &mut dyn FnMut(usize, &[f64; DIRECTIONS]),
) {
    let mut rankings = [(); LANES].map(|()| vec![Ranking::default(); DIRECTIONS]);
    for group in groups {
        rankings.iter_mut().flatten().for_each(|ranking| ranking.reset(rank, f64::INFINITY));
        let mut fan = Fan { rankings, quiet: [0.0; LANES], followed: [0; LANES], third: group.length * (1.0 / 3.0) };
        let end = blocks[0].iter().zip(&blocks[1]).fold(States::default(), |states, (first, second)| {
            step_through(group, states, [&first.loads, &second.loads], &mut fan)
        });
        for (lane, (&(index, _), rankings)) in group.members.iter().zip(&mut fan.rankings).enumerate() {
            let peaks = std::array::from_fn(|direction| {
                let state = along(end.map(|state| state.lane(lane)), COMPASS[direction]);
                let ranking = &mut rankings[direction];
                if state.x.hypot(state.y) > ranking.threshold() {
                    state.free_turning_points(group.h).take(rank + 1).for_each(|(_, x)| ranking.turn(x));
                }
                ranking.close_half_cycle();
                ranking.threshold()
            });
            each(index, &peaks);
        }
        rankings = fan.rankings;
    }
}

impl Follower for Fan {
    #[inline(always)]
    fn is_near(&self, [first, second]: &States) -> f64x4 {
        let [x, y] = [first, second].map(|state| state.x.abs() + self.third * state.y.abs());
        let quiet = f64x4::from(self.quiet);
        (x * x + y * y).simd_gt(quiet * quiet)
    }

    #[inline(never)]
    fn follow(&mut self, lane: usize, stretch: &Stretch) {
        let (compass, rankings) = (&*COMPASS, &mut self.rankings[lane]);
        for direction in stretch.turning_directions() {
            let ranking = &mut rankings[direction];
            let arc = stretch.along(compass[direction]);
            if arc.may_turn() {
                ranking.cross(&arc);
            }
        }
        self.followed[lane] += 1;
        let is_settled =
            self.followed[lane].is_multiple_of(REVIEW_INTERVAL) && !rankings.iter().any(Ranking::is_pending);
        self.quiet[lane] =
            if is_settled { NEAR * rankings.iter().map(Ranking::threshold).fold(f64::MAX, f64::min) } else { 0.0 };
    }
}
