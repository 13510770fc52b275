//! The envelope of the response to one accelerogram (Eqs. 4–13).

use std::f64::consts::TAU;

use num_complex::Complex64;
use wide::f64x4;

use crate::error::Result;
use crate::oscillator::{Oscillator, PeakDefinition, State, Transition, loads};
use crate::record::Record;

/// The envelope |A(τ)| of an oscillator's response to a record, and the bounds that it puts on the spectrum.
///
/// ```
/// use peakscope::record::Record;
/// use peakscope::spectra::ResponseEnvelope;
///
/// let response = ResponseEnvelope::new(&Record::el_centro(), 1.0, 0.02)?;
/// // In m, as SciPy's `lfilter` gives them on a grid a hundred times as fine.
/// assert!((response.sd - 0.1516).abs() < 1e-4 && (response.sd_bound - 0.1695).abs() < 1e-4);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ResponseEnvelope {
    /// The relative displacement u at each sample, and one step after the last, in m.
    pub displacement: Vec<f64>,
    /// |A|/ω′ at the same times, in m (Eq. 5). From then on it decays as e^(−hωτ).
    pub envelope: Vec<f64>,
    /// The largest |u|, in m.
    pub sd: f64,
    /// The bound on it (Eq. 8).
    pub sd_bound: f64,
    /// The bound on the relative velocity (Eq. 9), in m/s.
    pub sv_bound: f64,
    /// The bound on the absolute acceleration (Eq. 10), in m/s².
    pub sa_bound: f64,
}

impl ResponseEnvelope {
    /// The response of the real oscillator with this `period`, in s, and `damping`.
    pub fn new(record: &Record, period: f64, damping: f64) -> Result<Self> {
        let pole = super::pole("period", period, damping)?;
        let peaks = Oscillator::new(period, damping)?.response(record)?.ranked_peaks(PeakDefinition::HalfCycle, 1)?;
        let sd = peaks.first().map_or(0.0, |peak| peak.height);

        let (mut displacement, mut envelope, mut largest) = (vec![0.0], vec![0.0], 0.0_f64);
        let parts = ((8.0 * pole.norm() * record.dt()).ceil() as usize).max(4);
        for (step, value) in (1..).zip(complex_response(pole, record.acceleration(), record.dt(), parts)) {
            largest = largest.max(value.norm_sqr());
            if step % parts == 0 {
                displacement.push(-value.im / pole.im);
                envelope.push(value.norm() / pole.im);
            }
        }
        // The true peak falls between the points, and the envelope is at least as high there.
        let (sd_bound, omega) = ((largest.sqrt() / pole.im).max(sd), pole.norm());
        Ok(Self {
            displacement,
            envelope,
            sd,
            sd_bound,
            sv_bound: omega * sd_bound,
            sa_bound: omega * omega * sd_bound,
        })
    }
}

/// The largest ω·|A|/ω′ at each of `periods`, in m/s (Eq. 9), from as few points as a plot needs.
pub fn envelope_bounds(record: &Record, periods: &[f64], damping: f64) -> Result<Vec<f64>> {
    /// The most radians that an oscillator turns between the points at which its envelope is read.
    const LONGEST_TURN: f64 = 0.25;
    super::poles(periods, damping)?;
    let mut bounds = Vec::with_capacity(periods.len());
    for group in periods.chunks(4) {
        let omegas: [f64; 4] = std::array::from_fn(|k| TAU / group[k.min(group.len() - 1)]);
        let parts = (omegas.into_iter().fold(0.0, f64::max) * record.dt() / LONGEST_TURN).ceil();
        let steps = omegas.map(|omega| Transition::new(damping, omega * record.dt() / parts).columns);
        let column = |k: usize| State {
            x: f64x4::from_array(steps.map(|step| step[k].x)),
            y: f64x4::from_array(steps.map(|step| step[k].y)),
        };
        let transition = Transition { columns: std::array::from_fn(column) };
        let (mut state, mut largest) = (State { x: f64x4::ZERO, y: f64x4::ZERO }, f64x4::ZERO);
        for (mut load, end) in loads(record.acceleration()) {
            let rise = (end - load) / parts;
            for _ in 0..parts as usize {
                // A trace of load keeps a response that has died away from becoming subnormal, which is slow.
                state = transition.apply(state, f64x4::splat(load + 1e-100), f64x4::splat(load + rise));
                largest = largest.fast_max(state.x * state.x + state.y * (state.y + state.x * (2.0 * damping)));
                load += rise;
            }
        }
        let damped = ((1.0 - damping) * (1.0 + damping)).sqrt();
        bounds.extend((0..group.len()).map(|k| largest.as_array()[k].sqrt() / (omegas[k] * damped)));
    }
    Ok(bounds)
}

/// A·e^(jωτ) of Eq. 13 after each of `parts` equal parts of each step, the final fall to rest included.
pub(super) fn complex_response(
    pole: Complex64,
    acceleration: &[f64],
    dt: f64,
    parts: usize,
) -> impl Iterator<Item = Complex64> {
    let (omega, share) = (pole.norm(), 1.0 / parts as f64);
    let (h, damped) = (-pole.re / omega, pole.im / omega);
    let transition = Transition::new(h, omega * dt * share);
    let loads = loads(acceleration).flat_map(move |(from, to)| {
        let rise = (to - from) * share;
        (0..parts).map(move |part| (from + rise * part as f64, rise))
    });
    loads.scan(State::default(), move |state: &mut State, (load, rise)| {
        *state = transition.apply(state.flushed(), load, load + rise);
        Some(Complex64::new(state.y + h * state.x, damped * state.x) / -omega)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bounds_of_many_periods_agree_with_each_one_alone() {
        let (record, periods) = (Record::el_centro(), [0.02, 0.1, 0.3, 0.5, 1.0, 2.0, 20.0]);
        for damping in [0.0, 0.05, 0.9] {
            for (period, bound) in periods.into_iter().zip(envelope_bounds(&record, &periods, damping).unwrap()) {
                let alone = ResponseEnvelope::new(&record, period, damping).unwrap().sv_bound;
                assert!((bound / alone - 1.0).abs() < 0.01, "{bound} against {alone} at {period} s, h {damping}");
            }
        }
    }
}
