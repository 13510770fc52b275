//! Response spectra of a record.

use std::f64::consts::TAU;

use super::ranking::Ranking;
use super::{Bank, MAX_RANK, Oscillator, extremes};
use crate::error::{Error, Result, count_within, positive};
use crate::record::Record;

/// The most periods in one spectrum.
const MAX_PERIODS: usize = 100_000;

/// The most vector steps in one spectrum: some ten seconds' work at worst.
const MAX_WORK: f64 = 1e9;

/// Peak responses, one for each period, in SI units.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ResponseSpectrum {
    /// The half-cycle peak of relative displacement that has the rank asked for, in m.
    pub sd: Vec<f64>,
    /// Pseudo-velocity ω·Sd, in m/s.
    pub psv: Vec<f64>,
    /// Pseudo-acceleration ω²·Sd, in m/s².
    pub psa: Vec<f64>,
    /// The largest relative velocity, whatever the rank, in m/s.
    pub sv: Vec<f64>,
    /// The largest absolute acceleration, whatever the rank, in m/s².
    pub sa: Vec<f64>,
}

/// The exact response spectrum of `record`, with peaks between samples and in free vibration counted.
///
/// `rank` 1 gives the usual spectrum, and n the n-th largest half-cycle peak of |u|. A period of 0 is a rigid
/// structure, whose acceleration is the ground's.
///
/// ```
/// use peakscope::oscillator::response_spectrum;
/// use peakscope::record::Record;
///
/// let record = Record::el_centro();
/// let spectrum = response_spectrum(&record, &[0.001, 2.0], 0.02, 1)?;
/// assert!((spectrum.psa[0] / record.peak_acceleration() - 1.0).abs() < 0.01);
/// assert!((spectrum.sd[1] - 0.19).abs() < 1e-3);
/// # Ok::<(), peakscope::Error>(())
/// ```
pub fn response_spectrum(record: &Record, periods: &[f64], damping: f64, rank: usize) -> Result<ResponseSpectrum> {
    count_within("rank", rank, 1..=MAX_RANK)?;
    let (places, flexible) = flexible(periods, damping)?;
    let ground = || Ranking::of_samples(record.acceleration().iter().copied(), rank);
    let rigid = if places.len() < periods.len() { [ground(), record.peak_acceleration()] } else { [0.0; 2] };
    let [mut sd, mut psv, mut sv, mut psa, mut sa] =
        [0.0, 0.0, 0.0, rigid[0], rigid[1]].map(|a| vec![a; periods.len()]);
    if !flexible.is_empty() {
        let mut bank = Bank::for_record(record, &flexible, damping)?;
        extremes::find(&bank.groups, record.acceleration(), &mut |k, [x, y, total]| {
            let (place, omega) = (places[k], TAU / flexible[k]);
            (sd[place], sv[place], sa[place]) = (x / (omega * omega), y / omega, total);
        });
        if rank > 1 {
            bank.ranked_peaks(record.acceleration(), rank, &mut |k, peaks| sd[places[k]] = peaks[rank - 1]);
        }
    }
    for k in places {
        psv[k] = sd[k] * TAU / periods[k];
        psa[k] = psv[k] * TAU / periods[k];
    }
    Ok(ResponseSpectrum { sd, psv, psa, sv, sa })
}

/// The places and values of those `periods` that are not 0, once all have been checked.
pub(super) fn flexible(periods: &[f64], damping: f64) -> Result<(Vec<usize>, Vec<f64>)> {
    check_count(periods)?;
    let stand_ins: Vec<f64> = periods.iter().map(|&period| if period == 0.0 { 1.0 } else { period }).collect();
    Oscillator::family(&stand_ins, damping)?;
    Ok(periods.iter().copied().enumerate().filter(|(_, period)| *period != 0.0).unzip())
}

fn check_count(periods: &[f64]) -> Result<()> {
    if (1..=MAX_PERIODS).contains(&periods.len()) {
        return Ok(());
    }
    Err(Error::invalid("periods", format!("a list of {}", periods.len()), format!("a list of 1 to {MAX_PERIODS}")))
}

/// For each period, the number of half cycles whose peak pseudo-acceleration ω²|u| exceeds `level`, in m/s².
///
/// Free vibration counts, so the number is infinite for an undamped oscillator that is left swinging above the level.
pub fn excursion_counts(record: &Record, periods: &[f64], damping: f64, level: f64) -> Result<Vec<f64>> {
    positive("level", level)?;
    Ok(Bank::for_record(record, periods, damping)?.excursions(record.acceleration(), &|_| level))
}

impl Bank {
    /// A bank for one record, unless that would be too much work.
    #[doc(hidden)]
    pub fn for_record(record: &Record, periods: &[f64], damping: f64) -> Result<Self> {
        Self::within_work(record, periods, damping, 1.0)
    }

    /// The same, for work that is `cost` times that of a plain spectrum.
    pub(super) fn within_work(record: &Record, periods: &[f64], damping: f64, cost: f64) -> Result<Self> {
        check_count(periods)?;
        let bank = Self::new(periods, damping, record.dt())?;
        let excess = cost * bank.steps_per_sample() * record.acceleration().len() as f64 / MAX_WORK;
        if excess > 1.0 {
            let advice = "ask for fewer periods, leave out those far below the time step, or trim the record";
            let problem =
                format!("periods would take {excess:.1} times the most work allowed for one spectrum; {advice}");
            return Err(Error::new(problem).at("periods"));
        }
        Ok(bank)
    }
}
