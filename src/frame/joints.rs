//! Keeps the joints of a hinged frame in balance while its storeys sway.
//!
//! The joints have no inertia, so at each step their rotations minimise a convex, piecewise quadratic energy. Newton's
//! method lands on that minimum exactly once it has the right hinges turning, which is nearly always at the first try.
//! The matrix is banded, and is factorised only when a hinge starts or stops. So a step costs in proportion to the
//! number of storeys.

use super::hinged::HingedFrame;
use super::matrix::{Banded, dot};
use super::member::{Ends, Member, RIGID, Tangent};
use crate::error::{Error, Result};

/// Far more than a step has been seen to need.
const MOST_ITERATIONS: usize = 200;

/// A joint is in balance once its moments cancel to this share of the largest moment in the frame.
const BALANCE: f64 = 1e-11;

/// A step along Newton's direction is long enough once the energy's slope has fallen to this share.
const SLOPE_LEFT: f64 = 0.25;

/// The halvings that bring a step's length down to rounding error.
const MOST_HALVINGS: usize = 50;

pub struct Joints<'a> {
    members: &'a [Member],
    lines: usize,
    pub ends: Vec<Ends>,
    /// Those of the ground come first, and stay 0.
    pub rotations: Vec<f64>,
    chords: Vec<f64>,
    /// The sum of the end moments of each storey's columns.
    pub sway_moments: Vec<f64>,
    /// Σ M_y·|Δθ_p|, in J.
    pub dissipated: f64,
    /// The sum of the moments at each joint. Those of the ground mean nothing.
    unbalanced: Vec<f64>,
    /// Newton's step, with its sign reversed.
    correction: Vec<f64>,
    factors: Banded,
    /// Each member's tangent in `factors`.
    tangents: Vec<Tangent>,
    /// How many members have a hinge turning in `factors`.
    turning: usize,
    /// Whether any hinge turned in the last step.
    pub is_yielding: bool,
}

impl<'a> Joints<'a> {
    pub fn at_rest(frame: &'a HingedFrame) -> Self {
        let (members, lines, levels) = (&frame.members[..], frame.lines(), frame.leaning.len() + 1);
        let [rotations, unbalanced, correction] = [(); 3].map(|()| vec![0.0; levels * lines]);
        let mut joints = Self {
            members,
            lines,
            ends: vec![Ends::default(); members.len()],
            rotations,
            chords: vec![0.0; levels],
            sway_moments: vec![0.0; levels],
            dissipated: 0.0,
            unbalanced,
            correction,
            factors: Banded::zero((levels - 1) * lines, lines),
            tangents: members.iter().map(|member| member.tangent(RIGID)).collect(),
            turning: 0,
            is_yielding: false,
        };
        joints.factorise();
        joints
    }

    /// Takes one step, to these rotations of the storeys' chords.
    pub fn sway_to(&mut self, chords: &[f64]) -> Result<()> {
        // The first try supposes that the same hinges go on turning.
        let (lines, per_storey) = (self.lines, 2 * self.lines - 1);
        for (storey, (old, new)) in self.chords.iter_mut().zip(chords).enumerate() {
            let change = std::mem::replace(old, *new) - new;
            let (feet, heads) = self.unbalanced[storey * lines..].split_at_mut(lines);
            for ((foot, head), tangent) in feet.iter_mut().zip(heads).zip(&self.tangents[storey * per_storey..]) {
                *foot += (tangent.own[0] + tangent.across) * change;
                *head += (tangent.own[1] + tangent.across) * change;
            }
        }
        self.aim();
        let mut is_settled = self.advance(1.0);
        for _ in 0..MOST_ITERATIONS {
            if is_settled {
                self.commit();
                return Ok(());
            }
            self.factorise();
            is_settled = self.is_balanced() || self.improve();
        }
        Err(Error::new("The joints could not be balanced. Raise the hardening, or make the members less unlike.")
            .at("hardening"))
    }

    /// The energy in the bent members and in the hinges' hardening, in J.
    pub fn stored_energy(&self) -> f64 {
        let of = |(member, ends): (&Member, &Ends)| {
            let rotations = member.rotations(&self.rotations, &self.chords);
            let (moments, elastic) =
                (member.moments(rotations, ends.plastic), [0, 1].map(|k| rotations[k] - ends.plastic[k]));
            0.5 * (dot(&moments, &elastic) + member.hardening * dot(&ends.plastic, &ends.plastic))
        };
        self.members.iter().zip(&self.ends).map(of).sum()
    }

    fn aim(&mut self) {
        let free = &mut self.correction[self.lines..];
        free.copy_from_slice(&self.unbalanced[self.lines..]);
        self.factors.solve(free);
    }

    /// One step of Newton's method, cut short where it would overshoot. Returns whether it reached the answer.
    fn improve(&mut self) -> bool {
        self.aim();
        let descent = |joints: &Self| dot(&joints.unbalanced, &joints.correction);
        let enough = SLOPE_LEFT * descent(self);
        if self.advance(1.0) {
            return true;
        }
        let mut stride = 1.0_f64;
        for _ in 0..MOST_HALVINGS {
            let left = descent(self);
            if left.abs() <= enough || (left > 0.0 && stride == 1.0) {
                break;
            }
            stride *= 0.5;
            self.advance(stride.copysign(left));
        }
        false
    }

    /// Turns the joints by a `share` of the correction, and finds the moments. Returns whether the hinges that then
    /// turn are those in the factors.
    fn advance(&mut self, share: f64) -> bool {
        self.rotations.iter_mut().zip(&self.correction).for_each(|(rotation, change)| *rotation -= share * change);
        let (lines, mut is_as_factored) = (self.lines, true);
        let storeys = self.members.chunks_exact(2 * lines - 1).zip(self.ends.chunks_exact_mut(2 * lines - 1));
        for (storey, (members, ends)) in storeys.enumerate() {
            let (below, above) = self.rotations[storey * lines..][..2 * lines].split_at(lines);
            let (feet, heads) = self.unbalanced[storey * lines..][..2 * lines].split_at_mut(lines);
            let ((columns, beams), (column_ends, beam_ends)) = (members.split_at(lines), ends.split_at_mut(lines));
            let (chord, mut sway, mut from_left) = (self.chords[storey], 0.0, 0.0);
            for line in 0..lines {
                let [foot, head] = column_ends[line].bend(&columns[line], [below[line] - chord, above[line] - chord]);
                is_as_factored &= column_ends[line].flow == column_ends[line].factored;
                sway += foot + head;
                feet[line] += foot;
                heads[line] = head + from_left;
                if line + 1 < lines {
                    let [left, right] = beam_ends[line].bend(&beams[line], [above[line], above[line + 1]]);
                    is_as_factored &= beam_ends[line].flow == beam_ends[line].factored;
                    heads[line] += left;
                    from_left = right;
                }
            }
            self.sway_moments[storey] = sway;
        }
        is_as_factored
    }

    /// Rounding can leave a hinge that is just at yield undecided. The moments balance all the same.
    fn is_balanced(&self) -> bool {
        let largest = |values: &[f64]| values.iter().fold(0.0, |most, x| if x.abs() > most { x.abs() } else { most });
        let (worst, turn) = (largest(&self.unbalanced[self.lines..]), largest(&self.chords));
        self.members.iter().any(|member| worst <= BALANCE * member.stiffness * turn)
    }

    fn factorise(&mut self) {
        self.factors.clear();
        self.turning = 0;
        for ((member, ends), tangent) in self.members.iter().zip(&mut self.ends).zip(&mut self.tangents) {
            if ends.factored != ends.flow {
                (ends.factored, *tangent) = (ends.flow, member.tangent(ends.flow));
            }
            self.turning += usize::from(ends.flow != RIGID);
            let second = member.joints[1] - self.lines;
            *self.factors.entry(second, second) += tangent.own[1];
            if let Some(first) = member.joints[0].checked_sub(self.lines) {
                *self.factors.entry(first, first) += tangent.own[0];
                *self.factors.entry(second, first) += tangent.across;
            }
        }
        self.factors.factorise();
    }

    fn commit(&mut self) {
        if self.is_yielding || self.turning > 0 {
            self.dissipated +=
                self.members.iter().zip(&mut self.ends).map(|(member, ends)| ends.commit(member)).sum::<f64>();
        }
        self.is_yielding = self.turning > 0;
    }
}
