//! A ground motion whose mean response spectrum is a design spectrum.

use std::f64::consts::{E, PI, TAU};

use super::target::DesignSpectrum;
use crate::error::{Error, Result, quote, within};
use crate::excitation::{Envelope, Excitation, Psd};
use crate::frame::dot;
use crate::numerics::grid;
use crate::prediction::predicted_peaks;
use crate::spectra::stationary::{Mode, for_each_node};

/// The ratio of neighbouring fitted periods. A 5% oscillator cannot tell much finer detail apart.
const SPACING: f64 = 1.13;

/// How many times the peak factors are predicted afresh.
const PREDICTIONS: usize = 2;

/// How many times the spectrum is rescaled between predictions.
const RESCALINGS: usize = 60;

/// How many times finer than the fitted periods the misfit is measured.
const FINER: usize = 3;

/// A ground motion fitted to a [`DesignSpectrum`], and how well it fits.
///
/// ```
/// use peakscope::design::{DesignSpectrum, EurocodeType, GroundType, SpectrumFit};
/// use peakscope::excitation::Envelope;
///
/// let target = DesignSpectrum::eurocode8(EurocodeType::One, GroundType::C, 2.5)?;
/// let fit = SpectrumFit::new(&target, &Envelope::jennings(2.0, 12.0, 0.3)?, 25.0, (0.05, 4.0))?;
/// assert!(fit.converged());
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SpectrumFit {
    /// The fitted motion, whose spectrum is a table.
    pub excitation: Excitation,
    /// The periods, in s, at which the misfit was measured: three times as many as were fitted.
    pub periods: Vec<f64>,
    /// The motion's predicted mean pseudo-acceleration at `periods`, in m/s².
    pub predicted: Vec<f64>,
    /// The relative misfit of largest size, at `periods` or at a corner of the target. It is positive where the
    /// motion is too strong.
    pub worst_misfit: f64,
    /// Where that misfit falls, in s.
    pub worst_period: f64,
    /// Where the prediction that the fit rests on is outside its validated range.
    pub warnings: Vec<String>,
}

impl SpectrumFit {
    /// The largest misfit that counts as converged.
    pub const TOLERANCE: f64 = 0.05;

    /// Fits a motion with the given `envelope` and `duration` in s, over the part of `range` (two periods from 0.02 to
    /// 15 s) that the target covers. A target that no such motion can meet gives a fit that has not converged.
    pub fn new(target: &DesignSpectrum, envelope: &Envelope, duration: f64, range: (f64, f64)) -> Result<Self> {
        Self::drafted(target, envelope, duration, range, false)
    }

    /// [`SpectrumFit::new`], or a draft of it that rests on drafts of the prediction.
    #[doc(hidden)]
    pub fn drafted(
        target: &DesignSpectrum,
        envelope: &Envelope,
        duration: f64,
        range: (f64, f64),
        is_draft: bool,
    ) -> Result<Self> {
        let periods = fitted_periods(target, range)?;
        let wanted = |period: f64| target.acceleration(period).unwrap_or(f64::NAN);
        // The table's rows run from the longest period to the shortest, with a row of zero beyond each end.
        let mut omegas: Vec<f64> = periods.iter().rev().map(|period| TAU / period).collect();
        omegas.insert(0, 0.5 * omegas[0]);
        omegas.push(1.3 * omegas[omegas.len() - 1]);
        let motion = |values: &[f64]| {
            let rows = [&[0.0], values, &[0.0]].concat();
            let level = rows.iter().fold(0.0, |top: f64, &value| top.max(value));
            let rows: Vec<f64> = rows.iter().map(|value| value / level).collect();
            Excitation::new(Psd::table(level, &omegas, &rows)?, envelope.clone(), duration)
        };

        // A peak is a slowly varying factor times the stationary rms, and the variance is linear in the table's rows.
        // So the costly prediction is needed only to renew the factors.
        let mut values = vec![1.0; periods.len()];
        let flat = motion(&values)?;
        let influence: Vec<Vec<f64>> = periods.iter().map(|&period| influence(flat.psd(), &omegas, period)).collect();
        let (strength, strong) = (flat.largest_amplitude(duration), flat.strong_duration());
        let first_guess = |&period: &f64| {
            let built_up = -(-2.0 * DesignSpectrum::DAMPING * TAU * strong / period).exp_m1();
            (wanted(period) / strength).powi(2) / (2.0 * (E + strong / period).ln() * built_up)
        };
        let mut variances: Vec<f64> = periods.iter().map(first_guess).collect();
        for (k, value) in values.iter_mut().rev().enumerate() {
            *value = variances[k] / influence[k].iter().sum::<f64>();
        }
        rescale(&mut values, &influence, &variances);
        for _ in 0..PREDICTIONS {
            for (k, peak) in accelerations(&motion(&values)?, &periods, is_draft)?.0.into_iter().enumerate() {
                variances[k] = dot(&influence[k], &values) * (wanted(periods[k]) / peak).powi(2);
            }
            rescale(&mut values, &influence, &variances);
        }
        Self::measure(target, motion(&values)?, &periods, is_draft)
    }

    /// Whether the worst misfit is within [`SpectrumFit::TOLERANCE`].
    pub fn converged(&self) -> bool {
        self.worst_misfit.abs() <= Self::TOLERANCE
    }

    /// The fit to a target `factor` times as strong, which is exact and costs nothing.
    #[doc(hidden)]
    pub fn scaled(&self, factor: f64) -> Result<Self> {
        let psd = self.excitation.psd().clone().with_level(self.excitation.psd().level() * factor * factor)?;
        let excitation = Excitation::new(psd, self.excitation.envelope().clone(), self.excitation.duration())?;
        Ok(Self { excitation, predicted: self.predicted.iter().map(|a| a * factor).collect(), ..self.clone() })
    }

    fn measure(target: &DesignSpectrum, excitation: Excitation, fitted: &[f64], is_draft: bool) -> Result<Self> {
        let between = |ends: &[f64]| grid::logarithmic(ends[0], ends[1], FINER + 1).into_iter().skip(1);
        let periods: Vec<f64> = fitted[..1].iter().copied().chain(fitted.windows(2).flat_map(between)).collect();
        let (predicted, warnings) = accelerations(&excitation, &periods, is_draft)?;
        // The prediction is smooth, so it can be read between its points at a corner of the target, which need not be.
        let smooth = DesignSpectrum::through(&periods, &predicted);
        let misfit = |period: f64| Some((period, smooth.acceleration(period)? / target.acceleration(period)? - 1.0));
        let misfits = periods.iter().copied().chain(target.corners()).filter_map(misfit);
        let worse = |a: (f64, f64), b: (f64, f64)| if b.1.abs() > a.1.abs() || b.1.is_nan() { b } else { a };
        let (worst_period, worst_misfit) = misfits.fold((periods[0], 0.0), worse);
        Ok(Self { excitation, periods, predicted, worst_misfit, worst_period, warnings })
    }
}

/// Rising periods, evenly spaced in their logarithm, over the part of `range` that the target covers.
pub(super) fn fitted_periods(target: &DesignSpectrum, range: (f64, f64)) -> Result<Vec<f64>> {
    let shortest = within("shortest_period", range.0, 0.02..=10.0)?;
    let longest = within("longest_period", range.1, 1.25 * shortest..=15.0)?;
    let (first, last) = target.span();
    let (from, to) = (shortest.max(first), longest.min(last));
    if to < 1.25 * from {
        let given = format!("from {} to {} s", quote(first), quote(last));
        let allowed = format!("spread over a factor of 1.25 or more within the fitted {shortest} to {longest} s");
        return Err(Error::invalid("the table's range of periods", given, allowed).at("periods"));
    }
    Ok(grid::logarithmic(from, to, ((to / from).ln() / SPACING.ln()).ceil() as usize + 1))
}

/// The predicted mean pseudo-accelerations, and the prediction's warnings.
fn accelerations(excitation: &Excitation, periods: &[f64], is_draft: bool) -> Result<(Vec<f64>, Vec<String>)> {
    let spectrum = predicted_peaks(excitation, periods, DesignSpectrum::DAMPING, &[1], is_draft)?;
    Ok((
        spectrum.mean.iter().zip(periods).map(|(velocity, period)| velocity * TAU / period).collect(),
        spectrum.warnings,
    ))
}

/// The stationary variance of an oscillator's pseudo-acceleration per unit of each inner row of a table at `omegas`.
fn influence(table: &Psd, omegas: &[f64], period: f64) -> Vec<f64> {
    let mode = Mode::new(period, DesignSpectrum::DAMPING);
    let mut rows = vec![0.0; omegas.len()];
    for_each_node(table, &[mode], &mut |omega, weight| {
        let (real, imaginary) = mode.transfer(omega);
        let gain = weight * mode.omega.powi(4) * (real * real + imaginary * imaginary) / PI;
        let right = omegas.partition_point(|&row| row < omega).clamp(1, omegas.len() - 1);
        let fraction = (omega - omegas[right - 1]) / (omegas[right] - omegas[right - 1]);
        rows[right - 1] += (1.0 - fraction) * gain;
        rows[right] += fraction * gain;
    });
    rows[1..omegas.len() - 1].to_vec()
}

/// Moves `values` towards giving `variances`. Each row is multiplied by the mean shortfall of the oscillators that
/// feel it (Richardson and Lucy's step), so none turns negative, and an impossible target is met as a compromise.
fn rescale(values: &mut [f64], influence: &[Vec<f64>], variances: &[f64]) {
    for _ in 0..RESCALINGS {
        let mut sums = vec![(0.0, 0.0); values.len()];
        for (row, wanted) in influence.iter().zip(variances) {
            let variance = dot(row, values);
            let shortfall = (wanted / variance).ln();
            for (sum, gain) in sums.iter_mut().zip(row) {
                *sum = (sum.0 + gain / variance * shortfall, sum.1 + gain / variance);
            }
        }
        values.iter_mut().zip(sums).for_each(|(value, sum)| *value *= (sum.0 / sum.1).exp());
    }
}
