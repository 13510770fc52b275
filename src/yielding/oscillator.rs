//! One yielding oscillator, followed in full detail through one record.

use std::f64::consts::TAU;

use super::ledger::{Instant, Ledger};
use super::response::{Excursion, HysteresisPoint, YieldingHistory, YieldingResponse};
use super::springs::{Flag, Kinematic, PeakOriented, Shape, Spring};
use super::step::{LONGEST_TAIL, Mass, RUNAWAY, Step, Stepped, runaway};
use super::structure::{Rule, Structure, YIELD_DISPLACEMENTS};
use crate::error::{Result, within};

/// Steps in one elastic period. Errors are then about (2π/200)²/12, under 10⁻⁴.
const STEPS_PER_PERIOD: usize = 200;

/// The evenly spaced points of a path, and the most points in all.
const EVEN_POINTS: f64 = 4000.0;
const MOST_POINTS: usize = 40_000;

type Watcher<'a> = Option<&'a mut dyn FnMut(HysteresisPoint)>;

/// A [`Structure`] of a given strength.
///
/// ```
/// use peakscope::record::Record;
/// use peakscope::yielding::{Hysteresis, Rule, Structure, YieldingOscillator};
///
/// let concrete = Structure::new(0.5, 0.05, Hysteresis::new(Rule::PeakOriented, 0.05, 0.0)?)?;
/// let record = Record::el_centro();
/// let response = YieldingOscillator::new(concrete, 0.015)?.respond(record.acceleration(), record.dt())?;
/// assert!(response.ductility > 1.0 && response.energy.hysteretic > 0.0 && !response.collapsed);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct YieldingOscillator {
    pub(super) structure: Structure,
    yield_displacement: f64,
}

impl YieldingOscillator {
    /// `yield_displacement` is from 10⁻⁹ to 10⁶ m.
    pub fn new(structure: Structure, yield_displacement: f64) -> Result<Self> {
        Ok(Self {
            structure,
            yield_displacement: within("yield_displacement", yield_displacement, YIELD_DISPLACEMENTS)?,
        })
    }

    /// The response to `acceleration` in m/s², sampled every `dt` seconds, linear between samples and falling to rest
    /// over one more step. It takes 200 steps a period; a record that would need over 10⁸ is refused.
    pub fn respond(&self, acceleration: &[f64], dt: f64) -> Result<YieldingResponse> {
        Ok(self.integrate(acceleration, dt, None)?.0)
    }

    /// The same, with its path and the size of each excursion.
    pub fn history(&self, acceleration: &[f64], dt: f64) -> Result<YieldingHistory> {
        let interval = (acceleration.len() as f64 * dt).max(self.structure.period) / EVEN_POINTS;
        let (mut path, mut rising, mut due) = (vec![HysteresisPoint::default()], false, interval);
        let mut previous = path[0];
        let mut keep = |point: HysteresisPoint| {
            let turned = rising != (point.displacement > previous.displacement);
            // Corners stop at the limit, but the even points go on to the end of the record.
            let has_room = path.len() < MOST_POINTS;
            let is_due = point.time >= due && (has_room || point.time <= EVEN_POINTS * interval);
            if is_due || (has_room && (turned || point.yielding != previous.yielding)) {
                let kept = if turned { previous } else { point };
                if path.last().is_some_and(|last| last.time < kept.time) {
                    path.push(kept);
                }
                due = point.time + interval;
            }
            (rising, previous) = (rising != turned, point);
        };
        let (response, excursions) = self.integrate(acceleration, dt, Some(&mut keep))?;
        path.extend(path.last().is_some_and(|last| last.time < previous.time).then_some(previous));
        Ok(YieldingHistory { response, path, excursions })
    }

    pub(super) fn steps_in(&self, dt: f64) -> f64 {
        Stepped::parts(dt, self.longest_step(dt))
    }

    /// Each interval of the record takes two steps at least, so that a peak of velocity between samples is seen.
    fn longest_step(&self, dt: f64) -> f64 {
        (self.structure.period / STEPS_PER_PERIOD as f64).min(0.5 * dt)
    }

    fn integrate(&self, acceleration: &[f64], dt: f64, watch: Watcher) -> Result<(YieldingResponse, Vec<Excursion>)> {
        let record = Stepped::new(acceleration, dt, self.longest_step(dt))?;
        match self.structure.hysteresis.rule {
            Rule::Bilinear => self.follow::<Kinematic<f64>>(record, watch),
            Rule::PeakOriented => self.follow::<PeakOriented<f64>>(record, watch),
            Rule::Flag(_) => self.follow::<Flag<f64>>(record, watch),
        }
    }

    fn follow<S: Spring<f64>>(&self, record: Stepped, watch: Watcher) -> Result<(YieldingResponse, Vec<Excursion>)> {
        let hysteresis = self.structure.hysteresis;
        let mut run = Run {
            mass: Mass::<f64, S>::at_rest(),
            shape: Shape::new(&hysteresis),
            collapse: hysteresis.collapse_ductility().unwrap_or(f64::INFINITY),
            ledger: Ledger::new(self.structure, self.yield_displacement),
            watch,
        };
        let forced = Step::new::<S>(&self.structure, record.length * self.structure.omega());
        let scale = -(self.structure.stiffness() * self.yield_displacement).recip();
        let mut stands = record.loads().all(|loads| run.advance(&forced, loads.map(|load| load * scale)));

        let free = Step::new::<S>(&self.structure, TAU / STEPS_PER_PERIOD as f64);
        run.mass.retime(&forced, &free);
        let mut halfway = 0.0;
        for periods in 1..=LONGEST_TAIL {
            let has_settled = run.mass.unrest(&run.shape, &free) <= 0.0;
            let counted = run.ledger.excursions.len();
            stands = stands && (0..STEPS_PER_PERIOD).all(|_| run.advance(&free, [0.0; 3]));
            if has_settled && stands {
                // An undamped mass can go on grazing yield.
                run.ledger.excursions.truncate(counted);
            }
            if has_settled || !stands {
                break;
            }
            if periods == LONGEST_TAIL / 2 {
                halfway = run.ledger.ductility();
            } else if periods == LONGEST_TAIL && run.ledger.ductility() > RUNAWAY * halfway {
                return Err(runaway(self.yield_displacement));
            }
        }
        let response = run.ledger.close(run.mass.rest(&run.shape, &free));
        Ok((response, run.ledger.excursions))
    }
}

struct Run<'a, S> {
    mass: Mass<f64, S>,
    shape: Shape<f64>,
    collapse: f64,
    ledger: Ledger,
    watch: Watcher<'a>,
}

impl<S: Spring<f64>> Run<'_, S> {
    /// Takes a step, and says whether the structure still stands.
    #[inline(always)]
    fn advance(&mut self, step: &Step<f64>, [driving, start, end]: [f64; 3]) -> bool {
        let yielding = self.mass.advance(&self.shape, step, step.gain * driving);
        let velocity = self.mass.velocity(step, (start + 2.0 * end) * (1.0 / 3.0));
        let (u, resistance) = (self.mass.u, self.mass.resistance(step));
        self.ledger.enter(Instant { u, velocity, resistance, yielding }, step.phase, [start, end]);
        if let Some(watch) = &mut self.watch {
            watch(self.ledger.point());
        }
        u.abs() < self.collapse
    }
}
