//! The running account of one oscillator's response: its peaks, excursions and energies.

use super::response::{Energy, Excursion, HysteresisPoint, YieldingResponse};
use super::springs::strain_energy;
use super::structure::Structure;

/// The end of a step, in the units of [`super::step`].
#[derive(Clone, Copy, Default)]
pub struct Instant {
    pub u: f64,
    pub velocity: f64,
    /// f − θ·u.
    pub resistance: f64,
    pub yielding: bool,
}

pub struct Ledger {
    structure: Structure,
    yield_displacement: f64,
    phase: f64,
    now: Instant,
    /// The largest displacement, velocity and absolute acceleration.
    peaks: [f64; 3],
    /// The work of the load, of the damper and against the resistance.
    work: [f64; 3],
    pub excursions: Vec<Excursion>,
}

impl Ledger {
    pub fn new(structure: Structure, yield_displacement: f64) -> Self {
        let (now, peaks, work, excursions) = Default::default();
        Self { structure, yield_displacement, phase: 0.0, now, peaks, work, excursions }
    }

    /// Enters a step of this `phase`, over which the load went from `start` to `end`.
    #[inline(always)]
    pub fn enter(&mut self, next: Instant, phase: f64, [start, end]: [f64; 2]) {
        let (last, damping) = (std::mem::replace(&mut self.now, next), self.structure.damping);
        let moved = next.u - last.u;
        self.phase += phase;
        // The second term makes the load's work exact for a velocity that is quadratic in time.
        self.work[0] += 0.5 * (start + end) * moved + (end - start) * (next.velocity - last.velocity) * phase / 12.0;
        self.work[1] += damping * (last.velocity + next.velocity) * moved;
        self.work[2] += 0.5 * (last.resistance + next.resistance) * moved;
        for (peak, value) in
            self.peaks.iter_mut().zip([next.u, next.velocity, next.resistance + 2.0 * damping * next.velocity])
        {
            if value.abs() > *peak {
                *peak = value.abs();
            }
        }
        if next.yielding {
            self.extend_excursion(&last, moved);
        }
    }

    fn extend_excursion(&mut self, last: &Instant, moved: f64) {
        let goes_on = last.yielding && self.excursions.last().is_some_and(|excursion| excursion.size * moved > 0.0);
        let (hardening, stability) = (self.structure.hysteresis.hardening, self.structure.hysteresis.stability);
        let (earlier, yielded) = if goes_on {
            (self.excursions.pop().map_or(0.0, |excursion| excursion.size), moved)
        } else {
            // Only the part of the first step that fell short of the elastic force was yielding.
            let shortfall = (1.0 - stability) * moved - (self.now.resistance - last.resistance);
            let share = shortfall / ((1.0 - hardening) * moved);
            (0.0, if share > 0.0 && share < 1.0 { share * moved } else { moved })
        };
        self.excursions.push(Excursion {
            time: self.time(),
            displacement: self.now.u * self.yield_displacement,
            size: earlier + yielded * self.yield_displacement,
        });
    }

    pub fn ductility(&self) -> f64 {
        self.peaks[0]
    }

    pub fn time(&self) -> f64 {
        self.phase / self.structure.omega()
    }

    pub fn point(&self) -> HysteresisPoint {
        let Instant { u, velocity, resistance, yielding } = self.now;
        let (omega, hysteresis) = (self.structure.omega(), &self.structure.hysteresis);
        let (speed, force) = (omega * self.yield_displacement, resistance + hysteresis.stability * u);
        let (gravity, strain) = (0.5 * hysteresis.stability * u * u, strain_energy(hysteresis, u, force));
        let dissipated = if self.excursions.is_empty() { 0.0 } else { (self.work[2] + gravity - strain).max(0.0) };
        let [input, damping, hysteretic, kinetic, strain] =
            [self.work[0] + gravity, self.work[1], dissipated, 0.5 * velocity * velocity, strain]
                .map(|e| e * speed * speed);
        HysteresisPoint {
            time: self.time(),
            displacement: u * self.yield_displacement,
            force,
            yielding,
            velocity: velocity * speed,
            acceleration: -(resistance + 2.0 * self.structure.damping * velocity) * speed * omega,
            energy: Energy { input, damping, hysteretic, kinetic, strain },
        }
    }

    /// The outcome, for a mass that comes to rest at `rest` unless it has collapsed.
    pub fn close(&self, rest: f64) -> YieldingResponse {
        let collapse = self.structure.hysteresis.collapse_ductility().filter(|&limit| self.ductility() >= limit);
        let (ductility, omega) = (collapse.unwrap_or(self.ductility()), self.structure.omega());
        let rest = if self.excursions.is_empty() { 0.0 } else { rest };
        YieldingResponse {
            peak_displacement: ductility * self.yield_displacement,
            ductility,
            excursions: self.excursions.len(),
            residual_displacement: collapse.map_or(rest, |limit| limit.copysign(self.now.u)) * self.yield_displacement,
            collapsed: collapse.is_some(),
            peak_velocity: self.peaks[1] * omega * self.yield_displacement,
            peak_acceleration: self.peaks[2] * omega * omega * self.yield_displacement,
            energy: self.point().energy,
        }
    }
}
