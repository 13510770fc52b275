//! The predicted spectrum: its inputs, its limits, and what to warn of.

use std::f64::consts::{PI, TAU};

use super::blend::Problem;
use super::estimate::Estimate;
use super::plan::Plan;
use super::response::Ground;
use super::shaking::Shaking;
use super::{anchors, check_periods, describe_periods};
use crate::error::{Error, Result, count_within, damping_ratio, quote};
use crate::excitation::Excitation;

/// The highest rank that can be predicted.
pub const MOST_RANKS: usize = 1000;

/// The most half cycles of one oscillator, which bounds the memory at about 60 MB.
const MOST_HALF_CYCLES: f64 = 5e5;

/// The most half cycles of all oscillators together, which bounds the time at a few seconds.
const MOST_HALF_CYCLES_IN_ALL: f64 = 2e7;

/// Ranks are validated down to this fraction of the largest peak.
const FAINTEST: f64 = 0.25;

/// A ranked peak of ω·|u| in m/s, period by period.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PredictedSpectrum {
    /// Its mean over all ground motions of the excitation.
    pub mean: Vec<f64>,
    /// Its standard deviation from one ground motion to the next.
    pub standard_deviation: Vec<f64>,
    /// Where and why the inputs leave the range in which the prediction was validated.
    pub warnings: Vec<String>,
}

/// Predicts the `rank`-th largest half-cycle peak of each oscillator's response, free vibration included.
///
/// `periods` are up to 2,000 values from 0.01 to 20 s, 0 ≤ `damping` < 1, and `rank` is from 1 to [`MOST_RANKS`]. The
/// same input always gives the same output, and the result for one period does not depend on the others.
///
/// ```
/// use peakscope::excitation::{Envelope, Excitation, Psd};
/// use peakscope::prediction::predicted_spectrum;
///
/// let excitation = Excitation::new(Psd::kanai_tajimi(0.03, 15.6, 0.6)?, Envelope::jennings(2.0, 10.0, 0.25)?, 25.0)?;
/// let largest = predicted_spectrum(&excitation, &[0.2, 1.0], 0.05, 1)?;
/// let fifth = predicted_spectrum(&excitation, &[0.2, 1.0], 0.05, 5)?;
/// assert!(fifth.mean[1] < largest.mean[1] && fifth.warnings.is_empty());
/// # Ok::<(), peakscope::Error>(())
/// ```
pub fn predicted_spectrum(
    excitation: &Excitation,
    periods: &[f64],
    damping: f64,
    rank: usize,
) -> Result<PredictedSpectrum> {
    predicted_peaks(excitation, periods, damping, &[rank], false)
}

/// [`predicted_spectrum`] for each of `ranks` in turn, which costs less than a call for each.
///
/// A draft takes half the time and lies within a few percent. It is for a plot whose slider is being dragged.
pub fn predicted_peaks(
    excitation: &Excitation,
    periods: &[f64],
    damping: f64,
    ranks: &[usize],
    is_draft: bool,
) -> Result<PredictedSpectrum> {
    check_periods(periods)?;
    damping_ratio("damping", damping)?;
    ranks.iter().try_for_each(|&rank| count_within("rank", rank, 1..=MOST_RANKS).map(drop))?;
    let (ground, shaking) = (Ground::new(excitation.psd()), Shaking::new(excitation));
    let problem = Problem { ground, shaking, damping, is_draft };
    let oscillators = ranks.iter().flat_map(|&rank| periods.iter().map(move |period| (TAU / period, rank)));
    let plans: Vec<Plan> = oscillators.map(|(omega, rank)| problem.plan(omega, rank)).collect();
    check_work(&plans, &problem.shaking, excitation.duration())?;
    let (estimates, strength) = (anchors::solve(&problem, &plans), problem.shaking.largest);
    Ok(PredictedSpectrum {
        mean: estimates.iter().map(|estimate| strength * estimate.mean).collect(),
        standard_deviation: estimates.iter().map(|estimate| strength * estimate.deviation).collect(),
        warnings: warnings(&periods.repeat(ranks.len()), &estimates),
    })
}

fn warnings(periods: &[f64], estimates: &[Estimate]) -> Vec<String> {
    let warning = |applies: &dyn Fn(&Estimate) -> bool, reason: &str| {
        let found = periods.iter().zip(estimates).filter(|(_, estimate)| applies(estimate));
        describe_periods(&found.map(|(&period, _)| period).collect::<Vec<_>>()).map(|at| format!("{at} {reason}"))
    };
    let faint = warning(
        &|estimate| estimate.mean < FAINTEST * estimate.largest,
        "this peak is under a quarter of the largest, which is outside the validated range. The prediction can be \
         out by 10% or more there; a simulation will settle it.",
    );
    let unresolved = warning(
        &|estimate| estimate.doubtful > 0.5 * estimate.mean,
        "the shaking is too long to follow a response that is not mainly resonant, which is outside the validated \
         range. The prediction can be out by 10% or more there; a simulation will settle it.",
    );
    faint.into_iter().chain(unresolved).collect()
}

fn check_work(plans: &[Plan], shaking: &Shaking, duration: f64) -> Result<()> {
    let half_cycles = |plan: &Plan| (plan.split.frequency_range().1 * plan.omega * shaking.span / PI).ceil();
    let chains = plans.iter().map(half_cycles);
    let (most, total) = chains.fold((0.0, 0.0), |(most, total), count| (count.max(most), total + count));
    if most > MOST_HALF_CYCLES {
        let allowed = format!("shorter: one response has {} half cycles, and the limit is 500000", quote(most));
        return Err(Error::invalid("duration", quote(duration), allowed));
    }
    if total > MOST_HALF_CYCLES_IN_ALL {
        let allowed = format!("fewer or longer: they make {} half cycles, and the limit is 20000000", quote(total));
        return Err(Error::invalid("periods", format!("a list of {}", plans.len()), allowed));
    }
    Ok(())
}
