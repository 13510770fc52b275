//! The paper's calibration of λ(h) and δ(h), repeated on an ensemble (Section 6).

use std::f64::consts::TAU;

use num_complex::Complex64;

use super::energy::Transient;
use super::ensemble::Ensemble;
use super::envelope::complex_response;
use super::factors::{RAYLEIGH_DEVIATION, RAYLEIGH_MEAN};
use super::solver::Solver;
use crate::error::{Error, Result, count_within, damping_ratio, quote, within};
use crate::excitation::{Excitation, Synthesizer};
use crate::numerics::batching;
use crate::numerics::statistics::{self, EnsembleStatistics};
use crate::oscillator::Bank;

/// The paper's Monte Carlo experiment at one frequency and several dampings, both in its own parameters.
///
/// ```
/// use peakscope::excitation::Excitation;
/// use peakscope::spectra::{Calibration, LambdaCurve};
///
/// let (excitation, dampings) = (Excitation::kobori_minai_example(), Calibration::DAMPINGS);
/// let points = Calibration::new(&excitation, Calibration::OMEGA, &dampings, 40, 1)?.run()?;
/// let curve = LambdaCurve::fit(&points.iter().map(|point| (point.h, point.from_mean)).collect::<Vec<_>>())?;
/// assert!(curve.lambda(0.05) > 3.0);
/// # Ok::<(), peakscope::Error>(())
/// ```
pub struct Calibration {
    ensemble: Ensemble,
    synthesizer: Synthesizer,
    systems: Vec<System>,
    /// The steps at which |A_s| is read.
    steps: Vec<usize>,
}

/// One damping of the experiment.
struct System {
    h: f64,
    pole: Complex64,
    bank: Bank,
    /// √(sup S_E).
    largest_rms: f64,
    /// √S_E at each reading.
    rms: Vec<f64>,
}

/// What the ensemble shows at one damping.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct CalibrationPoint {
    /// The paper's h.
    pub h: f64,
    /// The number of accelerograms.
    pub samples: usize,
    /// λ from the mean of the spectra (Eq. 279).
    pub from_mean: f64,
    /// Its standard error.
    pub standard_error: f64,
    /// The mean over the samples of each one's normalised maximum of |A_s| (Eq. 280).
    pub raw: f64,
    /// The mean of σ_T, the scatter in time of |A_s| over its mean (Eq. 281).
    pub variation: f64,
    /// The mean of λ corrected for σ_T alone (Eq. 284), as in the paper's table.
    pub corrected: f64,
    /// The mean of λ corrected in full (Eq. 282).
    pub fully_corrected: f64,
    /// λ̄ of Eqs. 147–152, from the largest |A_s| at any time. It gives the upper bound on the mean spectrum.
    pub bounding: f64,
    /// δ, as [`EnsembleStatistics::delta`] defines it.
    pub delta: Option<f64>,
}

/// |A_s| is read this many times during the shaking. As in the paper, its statistics are of the last 200 readings.
const READINGS: usize = 300;

/// Each damping's tally is of S_V/√(sup S_E), followed by sums of h, of what `measure` returns, and of sup |A_s|.
const SUMS: usize = 6;

impl Calibration {
    /// The paper's frequency, 10π rad/s.
    pub const OMEGA: f64 = 5.0 * TAU;

    /// The paper's dampings, with more between and beyond them to pin down all five constants.
    pub const DAMPINGS: [f64; 11] = [0.0, 0.002, 0.005, 0.01, 0.015, 0.02, 0.035, 0.05, 0.07, 0.1, 0.15];

    /// The paper's table, from one accelerogram: h, σ_T, λ by Eq. 280 and λ by Eq. 284.
    pub const PUBLISHED_TABLE: [[f64; 4]; 5] = [
        [0.0, 0.289, 1.76, 0.971],
        [0.005, 0.469, 1.73, 1.55],
        [0.01, 0.473, 2.03, 1.84],
        [0.02, 0.497, 2.33, 2.21],
        [0.05, 0.521, 2.53, 2.51],
    ];

    /// Prepares `samples` accelerograms of `seed`, for the frequency `omega` in rad/s and up to 32 `dampings`.
    pub fn new(excitation: &Excitation, omega: f64, dampings: &[f64], samples: usize, seed: u64) -> Result<Self> {
        let omega = within("omega", omega, TAU / 20.0..=TAU / 0.01)?;
        count_within("the number of dampings", dampings.len(), 1..=32).map_err(|error| error.at("dampings"))?;
        let (mut ensemble, synthesizer) = (Ensemble::new(samples, seed)?, Synthesizer::new(excitation, TAU / omega)?);
        let (dt, shaking) = (synthesizer.dt(), Solver::new(excitation));
        let time = |reading: usize| shaking.start + (shaking.end - shaking.start) * reading as f64 / READINGS as f64;
        let steps: Vec<usize> = (1..=READINGS).map(|reading| ((time(reading) / dt) as usize).max(1)).collect();
        let times: Vec<f64> = steps.iter().map(|&step| step as f64 * dt).collect();

        let system = |(index, &h): (usize, &f64)| {
            let h = damping_ratio(&format!("dampings[{index}]"), h)?;
            let (transient, pole) = (Transient::new(excitation, omega, h)?.draft(), Complex64::new(-h * omega, omega));
            let largest_rms = transient.maximum().energy.sqrt();
            let rms: Vec<f64> = transient.energy(&times)?.energy.iter().map(|energy| energy.sqrt()).collect();
            if rms[READINGS / 3..].iter().all(|&rms| rms <= FAINT * largest_rms) {
                let allowed =
                    "shorter: the response has died away before the last two thirds, which the calibration reads";
                return Err(Error::invalid("duration", quote(excitation.duration()), allowed));
            }
            Ok(System { h, pole, bank: Bank::new(&[TAU / pole.norm()], h / h.hypot(1.0), dt)?, largest_rms, rms })
        };
        let systems = dampings.iter().enumerate().map(system).collect::<Result<Vec<_>>>()?;
        ensemble.add_work(&synthesizer, 2.0 * systems.len() as f64);
        Ok(Self { ensemble, synthesizer, systems, steps })
    }

    /// The result at each damping. A run that would take more than some minutes is refused.
    pub fn run(&mut self) -> Result<Vec<CalibrationPoint>> {
        let tally = batching::total(self.ensemble.batches_in_one_go()?, &mut |batch| Result::Ok(self.batch(batch)))?;
        Ok(Self::points(&tally))
    }

    /// The number of batches.
    #[doc(hidden)]
    pub fn batches(&self) -> usize {
        self.ensemble.batches()
    }

    /// The tally of one batch. Tallies merge by addition.
    #[doc(hidden)]
    pub fn batch(&mut self, batch: usize) -> Vec<f64> {
        let mut tallies = vec![0.0; (statistics::LENGTH + SUMS) * self.systems.len()];
        let (mut response, mut readings) = (Vec::new(), Vec::new());
        for index in self.ensemble.members(batch) {
            let acceleration = self.synthesizer.sample(self.ensemble.seed, index);
            for (system, tally) in self.systems.iter_mut().zip(tallies.chunks_exact_mut(statistics::LENGTH + SUMS)) {
                let scale = system.pole.im / system.largest_rms;
                system.bank.ranked_peaks(&acceleration, 1, &mut |_, peaks| statistics::add(tally, peaks[0] * scale));

                response.clear();
                response.extend(
                    complex_response(system.pole, &acceleration, self.synthesizer.dt(), 1).map(|z| z.norm_sqr()),
                );
                let read = |(&step, &rms): (&usize, &f64)| {
                    (rms > FAINT * system.largest_rms).then(|| response[step - 1].sqrt() / rms)
                };
                readings.clear();
                readings.extend(self.steps.iter().zip(&system.rms).map(read));
                // The largest |A_s| of all falls between readings.
                let between = |(steps, rms): (&[usize], &[f64])| {
                    let largest =
                        response[steps[0] - 1..steps[1]].iter().fold(0.0, |largest: f64, &value| largest.max(value));
                    largest.sqrt() / rms[0].max(rms[1]).max(FAINT * system.largest_rms)
                };
                let largest = self.steps.windows(2).zip(system.rms.windows(2)).map(between).fold(0.0, f64::max);
                let terms = [system.h].into_iter().chain(measure(&readings)).chain([largest]);
                tally[statistics::LENGTH..].iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
            }
        }
        tallies
    }

    /// The result at each damping, from a sum of batches.
    #[doc(hidden)]
    pub fn points(tallies: &[f64]) -> Vec<CalibrationPoint> {
        let point = |tally: &[f64]| {
            let statistics = EnsembleStatistics::of(tally);
            let mean = |index: usize| tally[statistics::LENGTH + index] / statistics.samples() as f64;
            CalibrationPoint {
                h: (mean(0) * 1e10).round() / 1e10,
                samples: statistics.samples(),
                from_mean: equivalent_lambda(statistics.mean()),
                standard_error: statistics.standard_error() / RAYLEIGH_DEVIATION,
                raw: mean(1),
                variation: mean(2),
                corrected: mean(3),
                fully_corrected: mean(4),
                bounding: equivalent_lambda(mean(5)),
                delta: statistics.delta(),
            }
        };
        tallies.chunks_exact(statistics::LENGTH + SUMS).map(point).collect()
    }
}

/// Where the rms response is below this fraction of its largest, |A_s| is not read.
const FAINT: f64 = 1e-4;

/// The λ at which a Rayleigh variable is `ratio` times its rms (Eq. 279).
fn equivalent_lambda(ratio: f64) -> f64 {
    (ratio - RAYLEIGH_MEAN) / RAYLEIGH_DEVIATION
}

/// From one sample's `readings` of |A_s|: Eq. 280, σ_T of Eq. 281, Eq. 284 and Eq. 282.
fn measure(readings: &[Option<f64>]) -> [f64; 4] {
    let late = || readings[READINGS / 3..].iter().flatten();
    let count = late().count() as f64;
    let mean = late().sum::<f64>() / count;
    let deviation = (late().map(|value| (value - mean).powi(2)).sum::<f64>() / count).sqrt();
    let largest = late().fold(0.0, |largest: f64, &value| largest.max(value));
    let ratio = |above: f64, below: f64| if below > 0.0 { above / below } else { 0.0 };
    [
        ratio(largest - mean, deviation),
        ratio(deviation, mean),
        ratio(largest - mean, mean) * RAYLEIGH_MEAN / RAYLEIGH_DEVIATION,
        // Eq. 282 reduces to this, as the mean and the deviation in time cancel.
        equivalent_lambda(ratio(largest, mean.hypot(deviation))),
    ]
}
