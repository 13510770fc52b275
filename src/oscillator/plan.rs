//! The path in plan of oscillators under two components, and its turning points along each whole degree.

use std::sync::LazyLock;

use wide::f64x4;

use super::lanes::Group;
use super::motion::State;
use super::turning::Arc;

/// The directions 0°, 1°, … 179°. The other half of the circle repeats them.
pub const DIRECTIONS: usize = 180;

/// The cosine and sine of each direction. Those of 90° are exact, so that it gives the second component alone.
pub static COMPASS: LazyLock<[[f64; 2]; DIRECTIONS]> =
    LazyLock::new(|| std::array::from_fn(|k| [(90.0 - k as f64).to_radians().sin(), (k as f64).to_radians().sin()]));

/// The cubic through an arc's ends errs by about 0.1%, so one that comes this near a peak is searched.
pub const NEAR: f64 = 0.995;

/// More than twice the error of [`bearing`], in degrees.
const SLACK: f64 = 0.2;

/// One stretch of the path: an arc of each component.
pub struct Stretch(pub [Arc; 2]);

impl Stretch {
    /// The arc of the response along a direction.
    #[inline(always)]
    pub fn along(&self, direction: [f64; 2]) -> Arc {
        let ([first, second], [cos, sin]) = (&self.0, direction);
        Arc {
            start: along([first.start, second.start], direction),
            end: along([first.end, second.end], direction),
            load: cos * first.load + sin * second.load,
            slope: cos * first.slope + sin * second.slope,
            ..*first
        }
    }

    /// The Bézier points of the cubic through its ends, between which that cubic stays.
    #[inline(always)]
    pub fn outline(&self) -> Outline {
        let third = self.0[0].length * (1.0 / 3.0);
        let points = |Arc { start, end, .. }: &Arc| [start.x, start.x + third * start.y, end.x - third * end.y, end.x];
        Outline([points(&self.0[0]).into(), points(&self.0[1]).into()])
    }

    /// The directions along which the response may turn: those at right angles to the velocity at some time.
    #[inline(always)]
    pub fn turning_directions(&self) -> impl Iterator<Item = usize> + use<> {
        let [first, second] = &self.0;
        // The velocity lies between these three vectors, as in `Arc::turning_points`.
        let middle = |arc: &Arc| 3.0 * (arc.end.x - arc.start.x) / arc.length - arc.start.y - arc.end.y;
        let start = bearing(first.start.y, second.start.y);
        let [one, other] = [bearing(middle(first), middle(second)), bearing(first.end.y, second.end.y)].map(|angle| {
            let turn = angle - start;
            turn + if turn > 180.0 {
                -360.0
            } else if turn < -180.0 {
                360.0
            } else {
                0.0
            }
        });
        // A right angle, and a whole turn to keep the sums positive.
        let across = start + 450.0;
        let from = (across + one.min(other).min(0.0) - SLACK) as usize + 1;
        let to = (across + one.max(other).max(0.0) + SLACK) as usize + 1;
        (from..to.min(from + DIRECTIONS)).map(|degrees| degrees % DIRECTIONS)
    }
}

/// Four points in plan: their first coordinates, and their second.
pub struct Outline([f64x4; 2]);

impl Outline {
    /// Whether the stretch may come near `peak` along a direction.
    #[inline(always)]
    pub fn nears(&self, [cos, sin]: [f64; 2], peak: f64) -> bool {
        (self.0[0] * cos + self.0[1] * sin).abs().simd_gt(f64x4::splat(NEAR * peak)).any()
    }
}

/// The state of the response along a direction.
#[inline(always)]
pub fn along([first, second]: [State; 2], [cos, sin]: [f64; 2]) -> State {
    State { x: cos * first.x + sin * second.x, y: cos * first.y + sin * second.y }
}

/// A mask of the lanes in which an arc that starts or ends at `states` may leave the circle of this `radius`.
///
/// A cubic stays within its Bézier points, which lie a `third` of the arc's length along its end tangents.
#[inline(always)]
pub fn leaves_circle([first, second]: &States, third: f64x4, radius: f64x4) -> f64x4 {
    let (size, speed) = (first.x * first.x + second.x * second.x, first.y * first.y + second.y * second.y);
    let outward = (first.x * first.y + second.x * second.y).abs();
    (size + third * (outward + outward + third * speed)).simd_gt(radius * radius)
}

/// The angle of a vector in degrees, from −180 to 180, to within 0.09° (Rajan, Wang, Inkol and Joyal, 2006).
#[inline(always)]
fn bearing(x: f64, y: f64) -> f64 {
    let is_steep = y.abs() > x.abs();
    let (small, large) = if is_steep { (x.abs(), y.abs()) } else { (y.abs(), x.abs()) };
    let ratio = small / (large + f64::MIN_POSITIVE);
    let octant = ratio * (45.0 + (1.0 - ratio) * (14.02 + 3.8 * ratio));
    let quadrant = if is_steep { 90.0 - octant } else { octant };
    (if x < 0.0 { 180.0 - quadrant } else { quadrant }).copysign(y)
}

/// The states of a group under each component.
pub type States = [State<f64x4>; 2];

/// What follows the path of each lane of a group.
pub trait Follower {
    /// A mask of the lanes in which an arc that starts or ends at `states` may matter.
    fn is_near(&self, states: &States) -> f64x4;

    /// Takes in a stretch that may.
    fn follow(&mut self, lane: usize, stretch: &Stretch);
}

/// Steps from `start` through the `loads` of both components, and returns the states at the last.
#[inline(always)]
pub fn step_through(group: &Group, mut start: States, loads: [&[f64]; 2], follower: &mut impl Follower) -> States {
    let share = 1.0 / group.arcs as f64;
    let mut was_near = follower.is_near(&start);
    for (first, second) in loads[0].windows(2).zip(loads[1].windows(2)) {
        let mut load = [first[0], second[0]];
        let rise = [(first[1] - first[0]) * share, (second[1] - second[0]) * share];
        for _ in 0..group.arcs {
            let next = [load[0] + rise[0], load[1] + rise[1]];
            let step = |k: usize| group.transition.apply(start[k], f64x4::splat(load[k]), f64x4::splat(next[k]));
            let end = [step(0), step(1)];
            let near = follower.is_near(&end);
            group.each_arc(group.marked(near | was_near), [start[0], end[0]], (load[0], rise[0]), |lane, arc| {
                let (start, end) = (start[1].lane(lane), end[1].lane(lane));
                let other = Arc { start, end, load: load[1], slope: rise[1] / arc.length, ..*arc };
                follower.follow(lane, &Stretch([*arc, other]));
            });
            (start, load, was_near) = (end, next, near);
        }
        if group.arcs > loads[0].len() {
            start = start.map(|state| state.flushed());
        }
    }
    start.map(|state| state.flushed())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_bearing_is_within_half_the_slack() {
        for degrees in (-1799..1800).map(|tenths| 0.1 * f64::from(tenths)) {
            let (sin, cos) = degrees.to_radians().sin_cos();
            assert!((bearing(cos, sin) - degrees).abs() < 0.5 * SLACK, "{degrees}");
        }
    }
}
