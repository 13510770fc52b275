//! A yielding oscillator, integrated in time.

use std::f64::consts::TAU;

use crate::error::{Error, Result, damping_ratio, quote, within};

/// Steps in one elastic period. The period is then right to (2π/200)²/24 = 4·10⁻⁵.
const STEPS_PER_PERIOD: f64 = 200.0;

/// The fewest steps in one interval of the record, so that a peak between samples is seen.
const STEPS_PER_SAMPLE: f64 = 2.0;

/// The most steps that one record may take.
const MOST_STEPS: f64 = 1e8;

/// How many periods of free vibration are followed, at most.
const LONGEST_TAIL: usize = 500;

/// A bilinear oscillator with kinematic hardening and constant viscous damping.
///
/// Its restoring force per unit mass is ω²·[α·u + (1 − α)·z], where z follows u but stays within ±u_y.
///
/// ```
/// // Half its yield force, applied at once and held, takes an undamped oscillator just to yield.
/// let oscillator = peakscope::yielding::Bilinear::new(1.0, 0.0, 0.01, 0.0)?;
/// let half_yield = 0.5 * 0.01 * std::f64::consts::TAU.powi(2);
/// let response = oscillator.respond(&[half_yield; 100], 0.01)?;
/// assert!((response.ductility - 1.0).abs() < 1e-3);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bilinear {
    omega: f64,
    damping: f64,
    yield_displacement: f64,
    hardening: f64,
}

/// What one ground motion does to a [`Bilinear`] oscillator, free vibration included.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct YieldingResponse {
    /// The largest |u|, in m.
    pub peak_displacement: f64,
    /// The peak displacement over the yield displacement. Below 1 the oscillator stayed elastic.
    pub ductility: f64,
    /// How many times it passed from elastic to yielding, in either direction.
    pub excursions: usize,
    /// The displacement, in m, at which the restoring force vanishes once the yielding is over.
    pub residual_displacement: f64,
}

/// One instant of a [`Bilinear`] oscillator's response.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct HysteresisPoint {
    /// In s.
    pub time: f64,
    /// From the ground, in m.
    pub displacement: f64,
    /// The restoring force over the yield force.
    pub force: f64,
    /// Whether the oscillator is on a yielding branch.
    pub yielding: bool,
}

/// The state of the integration, with lengths in units of the yield displacement.
#[derive(Default)]
struct State {
    time: f64,
    u: f64,
    velocity: f64,
    z: f64,
    force: f64,
    yielding: bool,
    peak: f64,
    still_growing: bool,
    excursions: usize,
}

impl Bilinear {
    /// `period` in s and `damping` are those before yield. `yield_displacement` is in m, and `hardening` is the
    /// stiffness after yield over that before: 0 is elastoplastic.
    pub fn new(period: f64, damping: f64, yield_displacement: f64, hardening: f64) -> Result<Self> {
        Ok(Self {
            omega: TAU / within("period", period, 1e-3..=1e3)?,
            damping: damping_ratio("damping", damping)?,
            yield_displacement: within("yield_displacement", yield_displacement, 1e-9..=1e6)?,
            hardening: within("hardening", hardening, 0.0..=1.0)?,
        })
    }

    /// The response to `acceleration` in m/s², sampled every `dt` seconds, linear between samples and falling to rest
    /// over one more step. It takes 200 steps a period; a record that would need over 10⁸ is refused.
    pub fn respond(&self, acceleration: &[f64], dt: f64) -> Result<YieldingResponse> {
        self.integrate(acceleration, dt, |_| ())
    }

    /// The same, with the path: about 4,000 evenly spaced points, and every corner and turning point up to 40,000.
    pub fn trace(&self, acceleration: &[f64], dt: f64) -> Result<(YieldingResponse, Vec<HysteresisPoint>)> {
        let interval = (acceleration.len() as f64 * dt).max(TAU / self.omega) / 4000.0;
        let (mut path, mut rising, mut due) = (vec![HysteresisPoint::default()], false, interval);
        let mut previous = path[0];
        let response = self.integrate(acceleration, dt, |state| {
            let displacement = state.u * self.yield_displacement;
            let point =
                HysteresisPoint { time: state.time, displacement, force: state.force, yielding: state.yielding };
            let turned = rising != (displacement > previous.displacement);
            if path.len() < 40_000 && (turned || point.yielding != previous.yielding || point.time >= due) {
                path.push(if turned { previous } else { point });
                due = point.time + interval;
            }
            (rising, previous) = (rising != turned, point);
        })?;
        Ok((response, path))
    }

    fn integrate(&self, acceleration: &[f64], dt: f64, mut watch: impl FnMut(&State)) -> Result<YieldingResponse> {
        let period = self.period();
        let parts = self.steps_per_sample(acceleration, dt)?;
        let mut state = State::default();
        let (step, scale) = (dt / parts as f64, -self.yield_displacement.recip());
        for (k, &from) in acceleration.iter().enumerate() {
            let change = scale * (acceleration.get(k + 1).unwrap_or(&0.0) - from) / parts as f64;
            for part in 0..parts {
                self.advance(&mut state, step, scale * from + part as f64 * change, change);
                watch(&state);
            }
        }
        // Once it can no longer yield, one more period holds every peak that is left.
        for _ in 0..LONGEST_TAIL {
            let settled = self.has_settled(&state).then_some(state.excursions);
            let before = state.peak;
            for _ in 0..STEPS_PER_PERIOD as usize {
                self.advance(&mut state, period / STEPS_PER_PERIOD, 0.0, 0.0);
                watch(&state);
            }
            state.excursions = settled.unwrap_or(state.excursions);
            state.still_growing = state.peak > before && settled.is_none();
            if settled.is_some() {
                break;
            }
        }
        if state.still_growing {
            let allowed = format!("large enough to stop the mass within {LONGEST_TAIL} periods of the record's end");
            return Err(Error::invalid("yield_displacement", quote(self.yield_displacement), allowed));
        }
        Ok(YieldingResponse {
            peak_displacement: state.peak * self.yield_displacement,
            ductility: state.peak,
            excursions: state.excursions,
            residual_displacement: (state.u - state.force) * self.yield_displacement,
        })
    }

    pub(super) fn period(&self) -> f64 {
        TAU / self.omega
    }

    pub(super) fn steps_in(&self, dt: f64) -> f64 {
        (dt / self.period() * STEPS_PER_PERIOD).ceil().max(STEPS_PER_SAMPLE)
    }

    /// Checks a record, and says into how many steps each of its intervals is cut.
    fn steps_per_sample(&self, acceleration: &[f64], dt: f64) -> Result<usize> {
        let parts = self.steps_in(within("dt", dt, 1e-6..=10.0)?);
        let most = (MOST_STEPS / parts).floor();
        if acceleration.is_empty() || acceleration.len() as f64 > most {
            let allowed = format!("from 1 to {most} long at this period and time step");
            return Err(Error::invalid("acceleration", format!("{} long", acceleration.len()), allowed));
        }
        match acceleration.iter().position(|a| a.is_nan() || a.abs() > 1e12) {
            Some(k) => within(&format!("acceleration[{k}]"), acceleration[k], -1e12..=1e12).map(|_| 0),
            None => Ok(parts as usize),
        }
    }

    /// One step of velocity Verlet, with the damping implicit and the linear load integrated exactly.
    #[inline]
    fn advance(&self, state: &mut State, step: f64, load: f64, change: f64) {
        let (stiffness, viscosity) = (self.omega * self.omega, 2.0 * self.damping * self.omega);
        let halfway = state.velocity + 0.5 * step * (load - viscosity * state.velocity - stiffness * state.force);
        let moved = step * (halfway + step * change / 6.0);
        let trial = state.z + moved;
        let yielding = trial.abs() > 1.0;
        state.excursions += usize::from(yielding && !(state.yielding && trial * state.z > 0.0));
        (state.time, state.u, state.z, state.yielding) =
            (state.time + step, state.u + moved, trial.clamp(-1.0, 1.0), yielding);
        state.force = self.hardening * state.u + (1.0 - self.hardening) * state.z;
        state.velocity =
            (halfway + 0.5 * step * (load + change - stiffness * state.force)) / (1.0 + 0.5 * step * viscosity);
        state.peak = state.peak.max(state.u.abs());
    }

    /// Whether free vibration from this state stays elastic, to within 0.1% of the yield displacement.
    fn has_settled(&self, state: &State) -> bool {
        (state.z - state.force).abs() + state.force.hypot(state.velocity / self.omega) <= 1.001
    }
}
