//! Made-up ground motions that stand beside El Centro, so that resonance and duration can be taught with no file.

use std::f64::consts::{PI, TAU};
use std::sync::OnceLock;

use crate::IS_WHOLE;
use crate::error::Result;
use crate::excitation::{Envelope, Excitation, Psd, Synthesizer};
use crate::record::{GRAVITY, Record};

pub struct Example {
    /// Saved links hold it, so neither it nor the motion may change. It lies between the places of format 1, which
    /// reach 500, and the ids of loaded records, which start at 1,000.
    pub id: u64,
    pub name: &'static str,
    /// The engine of the first screen has only the names.
    make: Option<fn() -> Result<Samples>>,
    made: OnceLock<Option<Record>>,
}

/// The time step in s, and the acceleration in m/s².
type Samples = (f64, Vec<f64>);

const STEP: f64 = 0.01;

const fn example(id: u64, name: &'static str, make: fn() -> Result<Samples>) -> Example {
    Example { id, name, make: if IS_WHOLE { Some(make) } else { None }, made: OnceLock::new() }
}

pub static EXAMPLES: [Example; 5] = [
    example(901, "Sine wave of 1 s", sine),
    example(902, "One pulse of 1 s", pulse),
    example(903, "Near a fault (synthetic)", near_fault),
    example(904, "Long shaking (synthetic)", || random(15.6, 0.6, [8.0, 50.0, 80.0], 0.2, 4)),
    example(905, "Soft soil (synthetic)", || random(PI, 0.15, [6.0, 24.0, 50.0], 0.17, 2)),
];

/// The example with this id, if there is one.
pub fn find(id: u64) -> Option<&'static Record> {
    let example = EXAMPLES.iter().find(|example| example.id == id)?;
    let make = || example.make?().and_then(|(dt, samples)| Record::new(example.name, dt, samples)).ok();
    example.made.get_or_init(make).as_ref()
}

/// The acceleration of ground that follows `displacement`, which starts and ends at rest, for `duration` seconds.
fn following(displacement: &dyn Fn(f64) -> f64, dt: f64, duration: f64) -> Vec<f64> {
    let bend = |time: f64| (displacement(time - dt) - 2.0 * displacement(time) + displacement(time + dt)) / (dt * dt);
    (0..=(duration / dt).round() as usize).map(|k| bend(k as f64 * dt)).collect()
}

/// Rises smoothly from 0 at `x` = 0 to 1 at `x` = 1.
fn eased(x: f64) -> f64 {
    let x = x.clamp(0.0, 1.0);
    x - (TAU * x).sin() / TAU
}

/// Fifteen cycles at 0.1 g, of which the first and last fade, and then rest.
fn sine() -> Result<Samples> {
    let wave = |t: f64| 0.1 * GRAVITY / (TAU * TAU) * (TAU * t).sin() * eased(t / 2.0) * eased((15.0 - t) / 2.0);
    Ok((STEP, following(&wave, STEP, 22.0)))
}

/// One cycle of sine at 0.3 g, which moves the ground over and leaves it there.
fn pulse() -> Result<Samples> {
    Ok((STEP, following(&|t| 0.3 * GRAVITY / TAU * eased(t - 1.0), STEP, 12.0)))
}

/// A short burst, on a swing out and back that lasts 3 s and reaches about 0.9 m/s.
fn near_fault() -> Result<Samples> {
    let (dt, burst) = random(15.6, 0.6, [2.0, 5.0, 20.0], 0.3, 1)?;
    let swing = following(&|t| 0.68 * eased((t - 2.0) / 1.5) * eased((5.0 - t) / 1.5), dt, 20.0);
    Ok((dt, burst.iter().zip(swing).map(|(burst, swing)| burst + swing).collect()))
}

/// One sample of shaking on soil with this `omega` and `damping`, scaled to a `peak` in g and ending at rest.
fn random(omega: f64, damping: f64, [rise, hold, duration]: [f64; 3], peak: f64, seed: u64) -> Result<Samples> {
    let psd = Psd::clough_penzien(1.0, omega, damping, 1.2, 0.7)?.with_band(0.3, 80.0)?;
    let excitation = Excitation::new(psd, Envelope::jennings(rise, hold, 4.0 / (duration - hold))?, duration)?;
    let synthesizer = Synthesizer::new(&excitation, 0.2)?;
    let drawn = Record::new("", synthesizer.dt(), synthesizer.sample(seed, 0))?.high_passed(0.1)?;
    // Its displacement, faded at both ends, is followed at a round step.
    let path = drawn.displacement();
    let at = |time: f64| {
        let place = (time + drawn.padding()) / drawn.dt();
        let (k, x) = (place as usize, place.fract());
        let bends = [k, k + 1].map(|k| drawn.acceleration()[k] * drawn.dt().powi(2) / 6.0);
        let cubic =
            path[k] + x * (path[k + 1] - path[k]) - x * (1.0 - x) * ((2.0 - x) * bends[0] + (1.0 + x) * bends[1]);
        cubic * eased(time / rise) * eased((duration - time) / 4.0)
    };
    let samples = following(&at, STEP, duration);
    let scale = peak * GRAVITY / samples.iter().fold(0.0, |largest: f64, a| a.abs().max(largest));
    Ok((STEP, samples.iter().map(|a| a * scale).collect()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oscillator::response_spectrum;

    #[test]
    fn each_example_ends_at_rest() {
        for example in &EXAMPLES {
            let record = find(example.id).unwrap();
            assert!(record.velocity().last().unwrap().abs() < 1e-3 * record.peak_velocity(), "{}", example.name);
        }
    }

    #[test]
    fn the_sine_resonates_at_its_period_and_soft_soil_near_two_seconds() {
        // At resonance the steady pseudo-acceleration is the ground's over 2h.
        let psa = response_spectrum(find(901).unwrap(), &[1.0], 0.2, 1).unwrap().psa[0];
        assert!((psa / (0.1 * GRAVITY / 0.4) - 1.0).abs() < 0.01, "{psa}");
        let psa = response_spectrum(find(905).unwrap(), &[0.5, 2.0, 4.0], 0.05, 1).unwrap().psa;
        assert!(psa[1] > 2.0 * psa[0].max(psa[2]), "{psa:?}");
    }
}
