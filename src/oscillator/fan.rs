//! The n-th largest half-cycle peak in every direction.

use wide::f64x4;

use super::lanes::{Group, LANES};
use super::leaps::Block;
use super::plan::{COMPASS, DIRECTIONS, Follower, NEAR, States, Stretch, along, leaves_circle, step_through};
use super::ranking::Ranking;

struct Fan {
    rankings: [Vec<Ranking>; LANES],
    /// Within this radius no turning point can be ranked, or end a half cycle that will be.
    quiet: [f64; LANES],
    /// How many of its directions are in such a half cycle.
    pending: [usize; LANES],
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
        let mut fan = Fan { rankings, quiet: [0.0; LANES], pending: [0; LANES], third: group.length * (1.0 / 3.0) };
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
    fn is_near(&self, states: &States) -> f64x4 {
        leaves_circle(states, self.third, self.quiet.into())
    }

    #[inline(never)]
    fn follow(&mut self, lane: usize, stretch: &Stretch) {
        let (compass, outline, rankings) = (&*COMPASS, stretch.outline(), &mut self.rankings[lane]);
        let (pending, mut has_changed) = (&mut self.pending[lane], false);
        for direction in stretch.turning_directions() {
            let ranking = &mut rankings[direction];
            let was_pending = ranking.is_pending();
            if was_pending || outline.nears(compass[direction], ranking.threshold()) {
                ranking.cross(&stretch.along(compass[direction]));
                *pending = *pending + usize::from(ranking.is_pending()) - usize::from(was_pending);
                has_changed |= was_pending;
            }
        }
        if *pending > 0 {
            self.quiet[lane] = 0.0;
        } else if has_changed {
            self.quiet[lane] = NEAR * rankings.iter().map(Ranking::threshold).fold(f64::MAX, f64::min);
        }
    }
}
