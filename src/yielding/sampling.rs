//! How finely a random motion must be drawn and stepped for one oscillator.

use std::f64::consts::{PI, TAU};

use super::series::Grid;
use crate::error::{Error, Result, quote};
use crate::excitation::{Excitation, Psd, highest_felt};
use crate::numerics::quadrature::integrate;
use crate::prediction::Shaking;

/// Steps in one cycle of the response. Finer steps move the mean ductility by about 0.2%.
pub const STEPS_PER_CYCLE: usize = 22;

/// How many motions are cut from one series, at equal spacings.
pub const WINDOWS: usize = 4;

/// The coarsest time between points, in s. It serves every period from 0.1 s up, so these share their motions.
const COARSEST: f64 = 1.0 / 128.0;

/// The usual spacing of the windows, in s: longer than most strong shaking, so that they are all but independent.
const SPACING: f64 = 16.0;

/// The most points in a series, and steps in a motion. Either takes a few seconds for all the motions.
const MOST_POINTS: f64 = 262_144.0;
const MOST_STEPS: f64 = 500_000.0;

/// The grid of the series, and the number of steps in the shaking, for an oscillator at `omega` rad/s.
pub fn plan(excitation: &Excitation, shaking: &Shaking, omega: f64) -> Result<(Grid, usize)> {
    let (psd, burst) = (excitation.psd(), shaking.energy());
    let band = psd.band().map_or(f64::INFINITY, |band| band.1);
    let needed = if band <= 2.0 / COARSEST { band } else { highest_felt(psd, omega, 200.0 / burst)?.min(band) };
    // A broken line has an image of each frequency ν at 2π/dt − ν, which must stay clear of resonance.
    let mut dt = COARSEST;
    while 2.0 / dt < needed || TAU / dt < band.min(2.0 / dt) + 3.0 * omega {
        dt *= 0.5;
    }
    let top = band.min(2.0 / dt);
    let points = (period(psd, shaking.span) / dt).max(256.0);

    // Steps follow the response, and must not fold the highest frequencies down onto it.
    let cycling = response_frequency(psd, omega, top).max(omega);
    let rate = (STEPS_PER_CYCLE as f64 * cycling).max(top + 6.0 * cycling).max(64.0 * TAU / burst);
    let steps = (rate * shaking.span / TAU).ceil();
    let excess = (points / MOST_POINTS).max(steps / MOST_STEPS);
    if excess > 1.0 {
        let allowed = format!("shorter at this period: it would take {excess:.1} times the most work allowed");
        return Err(Error::invalid("duration", quote(excitation.duration()), allowed));
    }
    Ok((Grid { dt, points: points as usize, top }, steps as usize))
}

/// The period of the series, in s, for shaking that lasts `span`. It is a power of two, so it seldom changes.
fn period(psd: &Psd, span: f64) -> f64 {
    let spacing = (0.5 * span).max(SPACING.min(4.0 * span));
    // Twenty harmonics resolve the spectrum's peak, and the shaking is too short to tell a very narrow one's width.
    let width = psd.variance().map_or(f64::INFINITY, |variance| PI * variance / psd.largest_density());
    (WINDOWS as f64 * spacing).max((20.0 * TAU / width).min(16.0 * span)).log2().ceil().exp2()
}

/// The rms frequency of a heavily damped oscillator's response, which a yielding one's is like.
fn response_frequency(psd: &Psd, omega: f64, top: f64) -> f64 {
    let breaks: Vec<f64> = psd.breaks_up_to(top, 0.25 * omega).into_iter().map(|at| at.min(top)).collect();
    let moment = |order: i32| {
        integrate(&|at| at.powi(order) * psd.density(at) / (omega.powi(4) + at.powi(4)), &breaks, 1e-2).unchecked()
    };
    (moment(2) / moment(0)).sqrt()
}
