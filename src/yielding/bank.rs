//! Sixteen yielding oscillators side by side in single precision, each under a load of its own.

use std::f64::consts::TAU;

use wide::{f32x4, u32x4};

use super::demand::Outcome;
use super::real::Real;
use super::springs::{Flag, Kinematic, PeakOriented, Shape, Spring};
use super::step::{LONGEST_TAIL, Mass, RUNAWAY, Step};
use super::structure::{Rule, Structure};

/// A step waits on the one before it, so several vectors are needed to keep the processor busy.
pub const VECTORS: usize = 4;
pub const LANES: usize = 4 * VECTORS;

/// The steps that are taken between checks. A collapsing mass cannot overflow in so few.
const CHUNK: usize = 128;

/// Motion smaller than this is set to rest, because arithmetic on subnormal numbers is very slow.
const NEGLIGIBLE: f32 = 1e-20;

/// One number for each oscillator.
pub type Row = [f32x4; VECTORS];

/// Writes the next steps' loads, over the yield force and times a given factor. Returns how many it wrote: 0 at the end.
pub type Source<'a> = &'a mut dyn FnMut(&mut [Row], f64) -> usize;

/// How a structure is to be integrated.
#[derive(Clone, Copy)]
pub struct Bank {
    pub structure: Structure,
    /// Of a step during the shaking, in s.
    pub step: f64,
    /// In free vibration.
    pub steps_per_period: usize,
}

/// What the oscillators did.
pub struct Outcomes {
    pub lanes: [Outcome; LANES],
    /// Whether one was still sliding when its free vibration was given up.
    pub ran_away: bool,
}

impl Bank {
    /// Runs the loads of `source`, and the free vibration after them. Excursions are left at 0 unless `counts`.
    pub fn run(&self, source: Source, counts: bool) -> Outcomes {
        match self.structure.hysteresis.rule {
            Rule::Bilinear => self.run_with::<Kinematic<f32x4>>(source, counts),
            Rule::PeakOriented => self.run_with::<PeakOriented<f32x4>>(source, counts),
            Rule::Flag(_) => self.run_with::<Flag<f32x4>>(source, counts),
        }
    }

    fn run_with<S: Spring<f32x4>>(&self, source: Source, counts: bool) -> Outcomes {
        let hysteresis = self.structure.hysteresis;
        let (shape, collapse) = (Shape::new(&hysteresis), hysteresis.collapse_ductility().unwrap_or(f64::INFINITY));
        let mut lanes = [Lanes::<S>::at_rest(); VECTORS];
        let advance = |lanes: &mut [Lanes<S>; VECTORS], step: &Step<f32x4>, loads: &[Row]| {
            let mut standing = [(f32x4::ZERO, u32x4::ZERO); VECTORS];
            for (before, lanes) in standing.iter_mut().zip(&*lanes) {
                *before = (f32x4::of(collapse).exceeds(lanes.peak), lanes.excursions);
            }
            let kernel = if counts { advance::<S, true> } else { advance::<S, false> };
            kernel(lanes, &shape, step, loads);
            for (lanes, (stood, counted)) in lanes.iter_mut().zip(standing) {
                lanes.excursions = stood.to_bits().select(lanes.excursions, counted);
                lanes.tidy(collapse);
            }
        };
        let forced = Step::new::<S>(&self.structure, self.step * self.structure.omega());
        let mut loads = [[f32x4::ZERO; VECTORS]; CHUNK];
        while let count @ 1.. = source(&mut loads, forced.gain) {
            advance(&mut lanes, &forced, &loads[..count]);
        }

        let free = Step::new::<S>(&self.structure, TAU / self.steps_per_period as f64);
        lanes.iter_mut().for_each(|lanes| lanes.mass.retime(&forced, &free));
        loads.fill([f32x4::ZERO; VECTORS]);
        let (mut halfway, mut ran_away) = (lanes, false);
        for periods in 1..=LONGEST_TAIL {
            let before = lanes.map(|lanes| (lanes.mass.unrest(&shape, &free).exceeds(f32x4::ZERO), lanes));
            for done in (0..self.steps_per_period).step_by(CHUNK) {
                advance(&mut lanes, &free, &loads[..CHUNK.min(self.steps_per_period - done)]);
            }
            for (lanes, (is_restless, earlier)) in lanes.iter_mut().zip(&before) {
                // An undamped mass can go on grazing yield.
                lanes.excursions = is_restless.to_bits().select(lanes.excursions, earlier.excursions);
            }
            if before.iter().all(|(is_restless, _)| is_restless.none()) {
                break;
            }
            if periods == LONGEST_TAIL / 2 {
                halfway = lanes;
            } else if periods == LONGEST_TAIL {
                ran_away =
                    lanes.iter().zip(&halfway).any(|(now, then)| now.peak.exceeds(then.peak * RUNAWAY as f32).any());
            }
        }
        let outcome = |lane: usize| lanes[lane / 4].outcome(&shape, &free, lane % 4, collapse);
        Outcomes { lanes: std::array::from_fn(outcome), ran_away }
    }
}

/// Four oscillators, with what they have done so far.
#[derive(Clone, Copy)]
struct Lanes<S> {
    mass: Mass<f32x4, S>,
    peak: f32x4,
    yielding: f32x4,
    excursions: u32x4,
}

impl<S: Spring<f32x4>> Lanes<S> {
    fn at_rest() -> Self {
        Self { mass: Mass::at_rest(), peak: f32x4::ZERO, yielding: f32x4::ZERO, excursions: u32x4::ZERO }
    }

    /// Sets to rest whatever has collapsed or died away. The peak remembers a collapse.
    fn tidy(&mut self, collapse: f64) {
        let stands = f32x4::of(collapse).exceeds(self.peak);
        let kept = |value: f32x4| value & stands & value.abs().exceeds(f32x4::splat(NEGLIGIBLE));
        let Mass { u, moved, spring } = &mut self.mass;
        (*u, *moved) = (kept(*u), kept(*moved));
        spring.each(kept);
    }

    fn outcome(&self, shape: &Shape<f32x4>, step: &Step<f32x4>, lane: usize, collapse: f64) -> Outcome {
        let rest = self.mass.rest(shape, step);
        let [peak, rest] = [self.peak, rest].map(|all| f64::from(all.as_array()[lane]));
        let collapsed = peak >= f64::from(collapse as f32);
        let (ductility, residual) = if collapsed { (collapse, collapse) } else { (peak, rest.abs()) };
        Outcome {
            ductility,
            excursions: self.excursions.as_array()[lane] as usize,
            residual: if peak > 1.0 { residual } else { 0.0 },
            collapsed,
        }
    }
}

#[inline(never)]
fn advance<S: Spring<f32x4>, const COUNTS: bool>(
    all: &mut [Lanes<S>; VECTORS],
    shape: &Shape<f32x4>,
    step: &Step<f32x4>,
    loads: &[Row],
) {
    let (mut local, shape, step) = (*all, *shape, *step);
    for row in loads {
        for (lanes, &load) in local.iter_mut().zip(row) {
            let yielding = lanes.mass.advance(&shape, &step, load);
            lanes.peak = lanes.mass.u.abs().fast_max(lanes.peak);
            if COUNTS {
                // A true mask is −1 as an integer.
                lanes.excursions -= (yielding & !lanes.yielding).to_bits();
                lanes.yielding = yielding;
            }
        }
    }
    *all = local;
}
