//! The largest peak in every direction, which only the outermost loops of the path can hold.
//!
//! A first pass leaps through the record, and spans an octagon between the outermost points that it lands on. The
//! second steps through only those blocks that may leave the octagon, and searches only the arcs that do.
//! Nor can a peak lie within the circle of the least peak so far, which is the quicker test.

use wide::f64x4;

use super::lanes::{Group, LANES};
use super::leaps::{Block, Leaper};
use super::motion::State;
use super::plan::{COMPASS, DIRECTIONS, Follower, NEAR, States, Stretch, along, leaves_circle, step_through};

/// A path narrower than this share of its length counts as a straight line.
const FLAT: f64 = 1e-11;

type Point = [f64; 2];

/// The points p with |normal·p| ≤ `reach`, for each lane.
#[derive(Clone, Copy, Default)]
struct Strip {
    normal: [f64x4; 2],
    reach: f64x4,
}

struct Search {
    /// Four make the octagon. The fifth closes its ends if it is flat.
    strips: [Strip; 5],
    /// A third of an arc's length.
    third: f64x4,
    peaks: [[f64; DIRECTIONS]; LANES],
    /// A little under the least of each lane's peaks, and whether any has risen since it was found.
    radius: [f64; LANES],
    has_risen: [bool; LANES],
}

/// Calls `each(index, peaks)` for each member of `groups`, with the largest ω²|u| along each direction.
pub fn largest(groups: &[Group], blocks: &[Vec<Block>; 2], each: &mut dyn FnMut(usize, &[f64; DIRECTIONS])) {
    let count = blocks[0].len();
    let mut states = [(); 2].map(|()| vec![State::default(); count + 1]);
    for group in groups {
        let leaper = Leaper::new(group);
        blocks.iter().zip(&mut states).for_each(|(blocks, states)| leaper.leap(blocks, states));
        let mut search = Search::new(group, &states);
        for k in 0..count {
            let bound = |c: usize| leaper.bounds(&blocks[c][k], states[c][k], states[c][k + 1])[0];
            if search.could_leave([bound(0), bound(1)]) {
                search.widen_circles();
                let loads = [&blocks[0][k].loads[..], &blocks[1][k].loads[..]];
                step_through(group, [states[0][k], states[1][k]], loads, &mut search);
            }
        }
        for (lane, (&(index, _), peaks)) in group.members.iter().zip(&mut search.peaks).enumerate() {
            let end = [states[0][count].lane(lane), states[1][count].lane(lane)];
            for (peak, &direction) in peaks.iter_mut().zip(&*COMPASS) {
                let state = along(end, direction);
                if state.x * state.x + state.y * state.y > *peak * *peak {
                    state.free_turning_points(group.h).take(1).for_each(|(_, x)| *peak = peak.max(x.abs()));
                }
            }
            each(index, peaks);
        }
    }
}

impl Search {
    fn new(group: &Group, states: &[Vec<State<f64x4>>; 2]) -> Self {
        let points = || states[0].iter().zip(&states[1]).map(|(first, second)| [first.x, second.x]);
        // The longest radius and the furthest point to its side are axes in which even a thin path looks round.
        let long = furthest(points(), |[x, y]| x * x + y * y);
        let wide = furthest(points(), |point| cross(long, point));
        let diagonal = |sign: f64| furthest(points(), |point| sign * cross(point, wide) + cross(long, point));
        let corners = [long, diagonal(1.0), wide, diagonal(-1.0), [-long[0], -long[1]]];

        let size = long[0] * long[0] + long[1] * long[1];
        let mut strips = [Strip { normal: long, reach: size * NEAR }; 5];
        for (strip, ends) in strips.iter_mut().zip(corners.windows(2)) {
            let normal = [ends[1][1] - ends[0][1], ends[0][0] - ends[1][0]];
            *strip = Strip { normal, reach: cross(ends[0], ends[1]).abs() * NEAR + size * FLAT };
        }
        // A path that the leaps never found away from rest has no octagon, and is searched throughout.
        strips[4].normal[0] += size.simd_eq(f64x4::ZERO) & f64x4::ONE;
        strips[3].normal[1] += size.simd_eq(f64x4::ZERO) & f64x4::ONE;
        let peaks = std::array::from_fn(|lane| {
            let corners: [Point; 5] = corners.map(|corner| corner.map(|part| part.as_array()[lane]));
            COMPASS.map(|[cos, sin]| corners.iter().fold(0.0, |peak, [x, y]| (cos * x + sin * y).abs().max(peak)))
        });
        Self { strips, third: group.length * (1.0 / 3.0), peaks, radius: [0.0; LANES], has_risen: [true; LANES] }
    }

    fn widen_circles(&mut self) {
        for ((radius, has_risen), peaks) in self.radius.iter_mut().zip(&mut self.has_risen).zip(&self.peaks) {
            if std::mem::take(has_risen) {
                *radius = NEAR * peaks.iter().fold(f64::MAX, |least, &peak| if peak < least { peak } else { least });
            }
        }
    }

    /// Whether some lane may leave its octagon, if its components stay within these `bounds`.
    #[inline(always)]
    fn could_leave(&self, bounds: [f64x4; 2]) -> bool {
        let radius = f64x4::from(self.radius);
        let is_outside = (bounds[0] * bounds[0] + bounds[1] * bounds[1]).simd_gt(radius * radius);
        self.strips.iter().any(|Strip { normal, reach }| {
            (is_outside & (normal[0].abs() * bounds[0] + normal[1].abs() * bounds[1]).simd_gt(*reach)).any()
        })
    }
}

impl Follower for Search {
    #[inline(always)]
    fn is_near(&self, states: &States) -> f64x4 {
        let (is_outside, [first, second]) = (leaves_circle(states, self.third, self.radius.into()), states);
        if !is_outside.any() {
            return is_outside;
        }
        let tangent = [self.third * first.y, self.third * second.y];
        let leaves = |near: f64x4, Strip { normal: [a, b], reach }: &Strip| {
            near | ((*a * first.x + *b * second.x).abs() + (*a * tangent[0] + *b * tangent[1]).abs()).simd_gt(*reach)
        };
        is_outside & self.strips.iter().fold(f64x4::ZERO, leaves)
    }

    #[inline(never)]
    fn follow(&mut self, lane: usize, stretch: &Stretch) {
        let (compass, outline) = (&*COMPASS, stretch.outline());
        for direction in stretch.turning_directions() {
            let peak = &mut self.peaks[lane][direction];
            if outline.nears(compass[direction], *peak) {
                stretch.along(compass[direction]).turning_points(&mut |_, x, _| {
                    if x.abs() > *peak {
                        (*peak, self.has_risen[lane]) = (x.abs(), true);
                    }
                });
            }
        }
    }
}

#[inline(always)]
fn cross(first: [f64x4; 2], second: [f64x4; 2]) -> f64x4 {
    first[0] * second[1] - first[1] * second[0]
}

/// For each lane, the one of `points`, or its opposite, at which `measure` is largest.
#[inline(always)]
fn furthest(points: impl Iterator<Item = [f64x4; 2]>, measure: impl Fn([f64x4; 2]) -> f64x4) -> [f64x4; 2] {
    let (mut best, mut found) = (f64x4::ZERO, [f64x4::ZERO; 2]);
    for point in points {
        let value = measure(point);
        let is_further = value.abs().simd_gt(best);
        if is_further.any() {
            best = best.fast_max(value.abs());
            found = [0, 1].map(|k| is_further.select(point[k].flipsign(value), found[k]));
        }
    }
    found
}
