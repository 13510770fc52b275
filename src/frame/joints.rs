//! Keeps the joints of a hinged frame in balance while its storeys sway.
//!
//! The joints have no inertia, so at each step their rotations minimise a convex, piecewise quadratic energy. Newton's
//! method lands on that minimum exactly once it has the right hinges turning, which is nearly always at the first try.
//! The matrix is banded, and is factorised only when a hinge starts or stops. So a step costs in proportion to the
//! number of storeys.

use super::hinged::HingedFrame;
use super::matrix::{Banded, dot};
use super::member::{Flow, Member, RIGID, Tangent};
use crate::error::{Error, Result};

/// Far more than a step has been seen to need.
const MOST_ITERATIONS: usize = 200;

/// A joint is in balance once its moments cancel to this share of the largest moment in the frame.
const BALANCE: f64 = 1e-11;

/// A step along Newton's direction is long enough once the energy's slope has fallen to this share.
const SLOPE_LEFT: f64 = 0.25;

/// The halvings that bring a step's length down to rounding error.
const MOST_HALVINGS: usize = 50;

/// What a member's hinges have done.
#[derive(Clone, Copy, Default)]
pub struct Ends {
    /// θ_p at the end of the last step.
    pub plastic: [f64; 2],
    /// The largest |θ_p|.
    pub peak: [f64; 2],
    pub excursions: [usize; 2],
    /// The change of θ_p in this step, and its sign in this step and in the last.
    slip: [f64; 2],
    flow: Flow,
    last_flow: Flow,
}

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
    /// The sum of the moments at each joint.
    unbalanced: Vec<f64>,
    /// Newton's step, with its sign reversed.
    correction: Vec<f64>,
    factors: Banded,
    /// Each member's flow and tangent in `factors`.
    factored: Vec<(Flow, Tangent)>,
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
            factored: members.iter().map(|member| (RIGID, member.tangent(RIGID))).collect(),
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
            for ((foot, head), (_, tangent)) in feet.iter_mut().zip(heads).zip(&self.factored[storey * per_storey..]) {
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
        self.unbalanced.fill(0.0);
        self.sway_moments.fill(0.0);
        let mut is_as_factored = true;
        for ((member, ends), factored) in self.members.iter().zip(&mut self.ends).zip(&self.factored) {
            let (rotations, plastic) = (member.rotations(&self.rotations, &self.chords), ends.plastic);
            let mut moments = member.moments(rotations, plastic);
            let trial = [moments[0] - member.hardening * plastic[0], moments[1] - member.hardening * plastic[1]];
            ends.flow = RIGID;
            if trial[0].abs() > member.strength || trial[1].abs() > member.strength {
                let slip = member.slip(trial);
                moments = member.moments(rotations, [plastic[0] + slip[0], plastic[1] + slip[1]]);
                let sign = |value: f64| i8::from(value > 0.0) - i8::from(value < 0.0);
                (ends.slip, ends.flow) = (slip, [sign(slip[0]), sign(slip[1])]);
            }
            is_as_factored &= ends.flow == factored.0;
            self.unbalanced[member.joints[0]] += moments[0];
            self.unbalanced[member.joints[1]] += moments[1];
            self.sway_moments[member.chord] += moments[0] + moments[1];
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
        for ((member, ends), factored) in self.members.iter().zip(&self.ends).zip(&mut self.factored) {
            if factored.0 != ends.flow {
                *factored = (ends.flow, member.tangent(ends.flow));
            }
            let (tangent, second) = (factored.1, member.joints[1] - self.lines);
            *self.factors.entry(second, second) += tangent.own[1];
            if let Some(first) = member.joints[0].checked_sub(self.lines) {
                *self.factors.entry(first, first) += tangent.own[0];
                *self.factors.entry(second, first) += tangent.across;
            }
        }
        self.factors.factorise();
    }

    fn commit(&mut self) {
        self.is_yielding = false;
        for (member, ends) in self.members.iter().zip(&mut self.ends) {
            let last_flow = std::mem::replace(&mut ends.last_flow, ends.flow);
            if ends.flow == RIGID {
                continue;
            }
            self.is_yielding = true;
            for end in [0, 1] {
                ends.plastic[end] += ends.slip[end];
                if ends.plastic[end].abs() > ends.peak[end] {
                    ends.peak[end] = ends.plastic[end].abs();
                }
                ends.excursions[end] += usize::from(ends.flow[end] != 0 && ends.flow[end] != last_flow[end]);
                self.dissipated += member.strength * ends.slip[end].abs();
            }
        }
    }
}
