//! The one time step of every yielding oscillator: central differences, in summed form.
//!
//! Time is the phase ωt, displacements are in units of the yield displacement, and loads in units of the yield force.

use super::real::Real;
use super::springs::{Shape, Spring};
use super::structure::Structure;
use crate::error::{Error, Result, within};

/// How many periods of free vibration are followed, at most.
pub const LONGEST_TAIL: usize = 500;

/// A peak that grows by this factor over the second half of those is of a mass that has not stopped. Friction alone
/// would give 4/3 or more.
pub const RUNAWAY: f64 = 1.2;

/// Vibration that is smaller than this is over.
const STILL: f64 = 0.005;

/// The most steps that one record may take.
const MOST_STEPS: f64 = 1e8;

/// A step of one length, for one structure.
#[derive(Clone, Copy)]
pub struct Step<T> {
    pub phase: f64,
    damping: f64,
    /// How far a unit load moves the mass.
    pub gain: f64,
    /// The share of the last step's movement that is carried into this one.
    carry: T,
    /// The spring's weights, and the same times the gain.
    weights: [T; 2],
    pulls: [T; 2],
}

impl<T: Real> Step<T> {
    /// The coefficients give free elastic vibration its exact period and decay, however long the step.
    pub fn new<S: Spring<T>>(structure: &Structure, phase: f64) -> Self {
        let (damping, weights) = (structure.damping, S::weights(&structure.hysteresis));
        let (lost, half_turn) = (-(-damping * phase).exp_m1(), 0.5 * phase * (1.0 - damping * damping).sqrt());
        let gain = lost * lost + 4.0 * (1.0 - lost) * half_turn.sin().powi(2);
        let (carry, pulls) = (T::of((1.0 - lost).powi(2)), weights.map(|weight| T::of(gain * weight)));
        Self { phase, damping, gain, carry, weights: weights.map(T::of), pulls }
    }
}

/// A mass on a spring, at the end of a step.
#[derive(Clone, Copy)]
pub struct Mass<T, S> {
    pub u: T,
    /// In the last step.
    pub moved: T,
    pub spring: S,
}

impl<T: Real, S: Spring<T>> Mass<T, S> {
    pub fn at_rest() -> Self {
        Self { u: T::of(0.0), moved: T::of(0.0), spring: S::unstrained() }
    }

    /// Takes a step, and says whether the spring yielded in it. `push` is the load at its start, times its gain.
    #[inline(always)]
    pub fn advance(&mut self, shape: &Shape<T>, step: &Step<T>, push: T) -> T::Mask {
        // The spring's level is the last to be ready, so it comes last.
        self.moved = (push + step.carry * self.moved - step.pulls[1] * self.u) - step.pulls[0] * self.spring.level();
        self.u = self.u + self.moved;
        self.spring.stretch(shape, self.u, self.moved)
    }

    /// f − θ·u.
    #[inline(always)]
    pub fn resistance(&self, step: &Step<T>) -> T {
        step.weights[0] * self.spring.level() + step.weights[1] * self.u
    }

    /// The velocity now, given the mean `load` over the second half of the last step.
    #[inline(always)]
    pub fn velocity(&self, step: &Step<T>, load: T) -> T {
        let unimpeded =
            self.moved * T::of(step.phase.recip()) + T::of(0.5 * step.phase) * (load - self.resistance(step));
        unimpeded * T::of((1.0 + step.damping * step.phase).recip())
    }

    /// Prepares a mass in free vibration for steps of another length.
    pub fn retime(&mut self, from: &Step<T>, to: &Step<T>) {
        let velocity = self.velocity(from, T::of(0.0));
        let midway = velocity * T::of(1.0 + to.damping * to.phase) + T::of(0.5 * to.phase) * self.resistance(to);
        self.moved = midway * T::of(to.phase);
    }

    /// Positive unless one more period of free vibration holds all that is left to happen.
    pub fn unrest(&self, shape: &Shape<T>, step: &Step<T>) -> T {
        let (velocity, resistance) = (self.velocity(step, T::of(0.0)), self.resistance(step));
        let motion = shape.amplitude(shape.offset(resistance), velocity) - T::of(STILL);
        self.spring.unrest(shape, self.u, resistance, velocity).lesser(motion)
    }

    /// Where the mass comes to rest, once it has stopped yielding.
    pub fn rest(&self, shape: &Shape<T>, step: &Step<T>) -> T {
        self.spring.rest(shape, self.u, self.resistance(step))
    }
}

/// A record, linear between its samples and falling to rest over one more, cut into equal steps.
#[derive(Clone, Copy)]
pub struct Stepped<'a> {
    acceleration: &'a [f64],
    parts: usize,
    /// Of one step, in s.
    pub length: f64,
}

impl<'a> Stepped<'a> {
    /// How many steps, none longer than `longest`, an interval of `dt` takes.
    pub fn parts(dt: f64, longest: f64) -> f64 {
        (dt / longest).ceil().max(1.0)
    }

    /// Checks a record, and cuts it into steps of at most `longest` seconds.
    pub fn new(acceleration: &'a [f64], dt: f64, longest: f64) -> Result<Self> {
        let parts = Self::parts(within("dt", dt, 1e-6..=10.0)?, longest);
        let most = (MOST_STEPS / parts).floor();
        if acceleration.is_empty() || acceleration.len() as f64 > most {
            let allowed = format!("from 1 to {most} long at this period and time step");
            return Err(Error::invalid("acceleration", format!("{} long", acceleration.len()), allowed));
        }
        if let Some(k) = acceleration.iter().position(|a| a.is_nan() || a.abs() > 1e12) {
            within(&format!("acceleration[{k}]"), acceleration[k], -1e12..=1e12)?;
        }
        Ok(Self { acceleration, parts: parts as usize, length: dt / parts })
    }

    pub fn steps(&self) -> usize {
        self.acceleration.len() * self.parts + 1
    }

    /// For each step, the acceleration that drives it, and those at its start and end.
    ///
    /// The first is the mean under a triangle that spans the two neighbouring steps, which is exact for a free mass.
    pub fn loads(self) -> impl Iterator<Item = [f64; 3]> + 'a {
        let at = move |k: usize| self.acceleration.get(k).copied().unwrap_or(0.0);
        let (mut sample, mut part, mut change, mut carried) = (0, 0, 0.0, 0.0);
        (0..self.steps()).map(move |_| {
            if part == 0 {
                change = (at(sample + 1) - at(sample)) / self.parts as f64;
            }
            let start = at(sample) + part as f64 * change;
            let end = start + change;
            let driving = carried + (2.0 * start + end) * (1.0 / 6.0);
            carried = (start + 2.0 * end) * (1.0 / 6.0);
            (sample, part) = if part + 1 == self.parts { (sample + 1, 0) } else { (sample, part + 1) };
            [driving, start, end]
        })
    }
}

/// The refusal of a structure so weak that it is still sliding when the free vibration is given up.
pub fn runaway(yield_displacement: f64) -> Error {
    let allowed = format!("large enough to stop the mass within {LONGEST_TAIL} periods of the shaking's end");
    Error::invalid("yield_displacement", crate::error::quote(yield_displacement), allowed)
}
