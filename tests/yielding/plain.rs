//! A slow and obvious solver, written from the rules' definitions, and the structures that the tests share.

use std::f64::consts::TAU;

use peakscope::excitation::{Envelope, Excitation, Psd};
use peakscope::record::Record;
use peakscope::yielding::{Hysteresis, Rule, Structure};

/// A rule, its hardening and its P–Δ coefficient.
pub type Loop = (Rule, f64, f64);

pub const LOOPS: [Loop; 6] = [
    (Rule::Bilinear, 0.0, 0.0),
    (Rule::Bilinear, 0.1, 0.03),
    (Rule::PeakOriented, 0.05, 0.0),
    (Rule::PeakOriented, 0.02, 0.04),
    (Rule::Flag(0.5), 0.1, 0.0),
    (Rule::Flag(0.8), 0.0, 0.02),
];

pub fn hysteresis((rule, hardening, stability): Loop) -> Hysteresis {
    Hysteresis::new(rule, hardening, stability).unwrap()
}

pub fn structure(period: f64, damping: f64, shape: Loop) -> Structure {
    Structure::new(period, damping, hysteresis(shape)).unwrap()
}

/// Kanai–Tajimi shaking from 1 rad/s to 25 Hz, under Jennings's envelope.
pub fn ground(level: f64, omega: f64, damping: f64, duration: f64) -> Excitation {
    let psd = Psd::kanai_tajimi(level, omega, damping).unwrap().with_band(1.0, 25.0 * TAU).unwrap();
    Excitation::new(psd, Envelope::jennings(2.0, 10.0, 0.25).unwrap(), duration).unwrap()
}

pub fn firm() -> Excitation {
    ground(0.03, 15.6, 0.6, 25.0)
}

/// The ductility and the final displacement over that at yield, by Euler's symplectic method at 4,000 steps a period.
pub fn solve(record: &Record, period: f64, damping: f64, yields_at: f64, (rule, alpha, theta): Loop) -> (f64, f64) {
    let (omega, dt) = (TAU / period, period / 4000.0);
    let (mut u, mut velocity, mut force, mut peak) = (0.0_f64, 0.0, 0.0_f64, 0.0_f64);
    let (mut furthest, mut zero) = ([-1.0_f64, 1.0], 0.0);
    let backbone = |u: f64| u.signum() * (1.0 + alpha * (u.abs() - 1.0));
    let sample = |k: usize| record.acceleration().get(k).copied().unwrap_or(0.0);
    for step in 0..((record.duration() + 40.0 * period) / dt) as usize {
        let place = step as f64 * dt / record.dt();
        let ground = sample(place as usize) * (1.0 - place.fract()) + sample(place as usize + 1) * place.fract();
        velocity -= dt * (ground / yields_at + 2.0 * damping * omega * velocity + omega * omega * (force - theta * u));
        u += dt * velocity;
        let trial = force + dt * velocity;
        force = match rule {
            Rule::Flag(beta) => {
                let (x, sign) = (u.abs(), u.signum());
                let lower = x.min(1.0 - beta + alpha * (x - 1.0 + beta));
                sign * (sign * trial).max(lower).min(x.min(1.0 + alpha * (x - 1.0)))
            }
            Rule::PeakOriented => {
                if trial * force <= 0.0 {
                    zero = u - trial;
                }
                let target = &mut furthest[usize::from(trial > 0.0)];
                if u / *target > 1.0 {
                    *target = u;
                }
                let line = backbone(*target) * (u - zero) / (*target - zero);
                if trial > 0.0 { trial.min(line) } else { trial.max(line) }
            }
            _ => trial.clamp(alpha * u - (1.0 - alpha), alpha * u + (1.0 - alpha)),
        };
        peak = peak.max(u.abs());
    }
    (peak, u)
}
