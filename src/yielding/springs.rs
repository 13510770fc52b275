//! The three rules of hysteresis. Displacements and forces are in units of their values at yield.

use super::real::Real;
use super::structure::{Hysteresis, Rule};

/// Free vibration that passes yield by less than this factor counts as elastic.
const GRAZING: f64 = 1.001;

/// The constants of a [`Hysteresis`].
#[derive(Clone, Copy)]
pub struct Shape<T> {
    /// α, 1 − α and θ.
    hardening: T,
    yielding_share: T,
    stability: T,
    /// ∓1, and ∓(1 − β), the levels of a flag's unloading branches. WebAssembly is slow to rebuild a constant vector
    /// at every step.
    yields: [T; 2],
    unloads: [T; 2],
}

impl<T: Real> Shape<T> {
    pub fn new(&Hysteresis { rule, hardening, stability }: &Hysteresis) -> Self {
        let unloading = if let Rule::Flag(depth) = rule { 1.0 - depth } else { 0.0 };
        Self {
            hardening: T::of(hardening),
            yielding_share: T::of(1.0 - hardening),
            stability: T::of(stability),
            yields: [-1.0, 1.0].map(T::of),
            unloads: [-unloading, unloading].map(T::of),
        }
    }

    /// How far the mass is from where elastic unloading would bring its `resistance` to zero.
    pub fn offset(&self, resistance: T) -> T {
        resistance / (T::of(1.0) - self.stability)
    }

    /// The amplitude of undamped elastic vibration from this `offset` and `velocity`.
    pub fn amplitude(&self, offset: T, velocity: T) -> T {
        (offset * offset + self.offset(velocity * velocity)).root()
    }
}

/// The memory of a spring.
pub trait Spring<T: Real>: Copy {
    fn unstrained() -> Self;

    /// The resistance f − θ·u is the first of these times [`Self::level`], plus the second times u.
    fn weights(hysteresis: &Hysteresis) -> [f64; 2] {
        [1.0 - hysteresis.hardening, hysteresis.hardening - hysteresis.stability]
    }

    /// The part of the force that has a memory.
    fn level(&self) -> T;

    /// Follows a step of `moved` that ends at `u`, and says whether the spring is yielding.
    fn stretch(&mut self, shape: &Shape<T>, u: T, moved: T) -> T::Mask;

    /// Positive unless free vibration from this state is sure to stay elastic.
    fn unrest(&self, shape: &Shape<T>, u: T, resistance: T, velocity: T) -> T;

    /// Where the mass comes to rest, once it has stopped yielding.
    fn rest(&self, shape: &Shape<T>, u: T, resistance: T) -> T {
        u - shape.offset(resistance)
    }

    /// Passes every remembered number through `change`.
    fn each(&mut self, change: impl Fn(T) -> T);
}

/// f = α·u + (1 − α)·z, where z follows u but stays within ±1.
#[derive(Clone, Copy)]
pub struct Kinematic<T>(T);

impl<T: Real> Spring<T> for Kinematic<T> {
    fn unstrained() -> Self {
        Self(T::of(0.0))
    }

    #[inline(always)]
    fn level(&self) -> T {
        self.0
    }

    #[inline(always)]
    fn stretch(&mut self, shape: &Shape<T>, _: T, moved: T) -> T::Mask {
        let trial = self.0 + moved;
        self.0 = trial.between(shape.yields[0], shape.yields[1]);
        trial.size().exceeds(shape.yields[1])
    }

    fn unrest(&self, shape: &Shape<T>, _: T, resistance: T, velocity: T) -> T {
        let offset = shape.offset(resistance);
        (self.0 - offset).size() + shape.amplitude(offset, velocity) - T::of(GRAZING)
    }

    fn each(&mut self, change: impl Fn(T) -> T) {
        self.0 = change(self.0);
    }
}

/// f = α·u + (1 − α)·z, where for u ≥ 0, z follows u but stays between min(u, 1 − β) and min(u, 1).
#[derive(Clone, Copy)]
pub struct Flag<T>(T);

impl<T: Real> Flag<T> {
    #[inline(always)]
    fn confined(shape: &Shape<T>, z: T, u: T) -> T {
        z.between(u.between(shape.yields[0], shape.unloads[1]), u.between(shape.unloads[0], shape.yields[1]))
    }
}

impl<T: Real> Spring<T> for Flag<T> {
    fn unstrained() -> Self {
        Self(T::of(0.0))
    }

    #[inline(always)]
    fn level(&self) -> T {
        self.0
    }

    #[inline(always)]
    fn stretch(&mut self, shape: &Shape<T>, u: T, moved: T) -> T::Mask {
        let trial = self.0 + moved;
        self.0 = Self::confined(shape, trial, u);
        trial.size().exceeds(shape.yields[1])
    }

    fn unrest(&self, shape: &Shape<T>, u: T, _: T, velocity: T) -> T {
        // Gravity can hold a leaning mass inside the loop, so it must be back on the elastic line too.
        (shape.amplitude(u, velocity) - T::of(GRAZING)).greater((u - self.0).size() - T::of(GRAZING - 1.0))
    }

    fn rest(&self, shape: &Shape<T>, u: T, resistance: T) -> T {
        let (rest, z) = (u - shape.offset(resistance), self.0 - shape.offset(resistance));
        // A mass that meets the unloading branch on its way to rest slides down it to the centre.
        let slides = (Self::confined(shape, z, rest) - z).size().exceeds(T::of(1e-4));
        T::pick(slides, T::of(0.0), T::pick(rest.size().exceeds(T::of(2.0 * (GRAZING - 1.0))), rest, T::of(0.0)))
    }

    fn each(&mut self, change: impl Fn(T) -> T) {
        self.0 = change(self.0);
    }
}

/// Distances are measured towards the side on which the force now is, so that both sides share one formula.
#[derive(Clone, Copy)]
pub struct PeakOriented<T> {
    force: T,
    /// The sign of the force.
    side: T,
    /// Where the force was last zero.
    origin: T,
    /// The furthest reached on this side and on the other, or 1 before yield.
    ahead: T,
    behind: T,
}

impl<T: Real> Spring<T> for PeakOriented<T> {
    fn unstrained() -> Self {
        let (zero, one) = (T::of(0.0), T::of(1.0));
        Self { force: zero, side: one, origin: zero, ahead: one, behind: one }
    }

    fn weights(hysteresis: &Hysteresis) -> [f64; 2] {
        [1.0, -hysteresis.stability]
    }

    #[inline(always)]
    fn level(&self) -> T {
        self.force
    }

    #[inline(always)]
    fn stretch(&mut self, shape: &Shape<T>, u: T, moved: T) -> T::Mask {
        let trial = self.force + moved;
        let crossed = T::of(0.0).exceeds(self.side * trial);
        let side = T::pick(crossed, -self.side, self.side);
        let origin = T::pick(crossed, side * (u - trial), self.origin);
        let (ahead, behind) = (T::pick(crossed, self.behind, self.ahead), T::pick(crossed, self.ahead, self.behind));
        // Beyond the furthest point the target moves with the mass, which puts the force on the backbone.
        let (along, target) = (side * u, ahead.greater(side * u));
        let reloading = (shape.yielding_share + shape.hardening * target) * (along - origin) / (target - origin);
        *self = Self { force: side * trial.size().lesser(reloading), side, origin, ahead: target, behind };
        along.exceeds(ahead)
    }

    fn unrest(&self, shape: &Shape<T>, u: T, _: T, velocity: T) -> T {
        // Once it has yielded, every swing moves its centre.
        (shape.amplitude(u, velocity) - T::of(GRAZING)).greater(self.ahead.greater(self.behind) - T::of(GRAZING))
    }

    fn each(&mut self, change: impl Fn(T) -> T) {
        (self.force, self.origin) = (change(self.force), change(self.origin));
    }
}

/// The energy that unloading would give back from a `force` f at `u`.
pub fn strain_energy(hysteresis: &Hysteresis, u: f64, force: f64) -> f64 {
    let (Rule::Flag(depth), share @ 1e-9..) = (hysteresis.rule, 1.0 - hysteresis.hardening) else {
        return 0.5 * force * force;
    };
    // A flag unloads with slope 1 until it meets its lower branch, this far along it, and then follows that home.
    let slip = (u.abs() - force.abs()).max(0.0);
    0.5 * force * force + slip * (1.0 - depth + 0.5 * hysteresis.hardening * slip / share)
}
