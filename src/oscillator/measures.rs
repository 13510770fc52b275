//! The measures of a record's intensity, gathered in one place because two of them need its spectrum.

use super::response_spectrum;
use crate::error::{Result, within};
use crate::numerics::grid;
use crate::record::{GRAVITY, Record};

/// The damping ratio of both spectral measures.
const DAMPING: f64 = 0.05;

/// The acceleration that CAV₅ leaves out, in m/s² (Kramer and Mitchell, 2006).
const CAV_THRESHOLD: f64 = 0.05;

/// The acceleration that brackets a duration, in m/s² (Bolt, 1973).
const BRACKET: f64 = 0.05 * GRAVITY;

/// Housner's periods, in s, and the number of points that takes them 0.025 s apart.
const HOUSNER_PERIODS: (f64, f64, usize) = (0.1, 2.5, 97);

/// The periods that [`average_acceleration`] takes.
const AVERAGED_PERIODS: usize = 40;

/// How strong and how long a record is, in SI units.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct IntensityMeasures {
    /// The peak ground acceleration.
    pub pga: f64,
    /// The peak ground velocity.
    pub pgv: f64,
    /// The peak ground displacement.
    pub pgd: f64,
    /// The [Arias intensity](Record::arias_intensity), in m/s.
    pub arias: f64,
    /// The cumulative absolute velocity ∫|a| dt, in m/s.
    pub cav: f64,
    /// The same, without accelerations under 5 cm/s².
    pub cav5: f64,
    /// The time from 5% to 75% of the Arias intensity.
    pub duration_5_75: f64,
    /// The time from 5% to 95% of the Arias intensity.
    pub duration_5_95: f64,
    /// The time from the first sample that reaches 0.05 g to the last.
    pub bracketed_duration: f64,
    /// Housner's intensity: the area under the 5%-damped pseudo-velocity from 0.1 to 2.5 s, in m.
    pub housner: f64,
    /// The mean of 1/f from 0.25 to 20 Hz, weighted by the squared Fourier amplitude, unless there is no motion there.
    pub mean_period: Option<f64>,
}

/// Measures `record` as it is, with no correction.
pub fn intensity_measures(record: &Record) -> Result<IntensityMeasures> {
    let (from, to, count) = HOUSNER_PERIODS;
    let psv = response_spectrum(record, &grid::linear(from, to, count), DAMPING, 1)?.psv;
    let early = record.arias_window(0.05, 0.75);
    Ok(IntensityMeasures {
        pga: record.peak_acceleration(),
        pgv: record.peak_velocity(),
        pgd: record.peak_displacement(),
        arias: record.arias_intensity(),
        cav: record.cumulative_velocity(0.0),
        cav5: record.cumulative_velocity(CAV_THRESHOLD),
        duration_5_75: early.end() - early.start(),
        duration_5_95: record.significant_duration(),
        bracketed_duration: record.bracketed_duration(BRACKET),
        housner: psv.windows(2).map(|v| 0.5 * (v[0] + v[1])).sum::<f64>() * (to - from) / (count - 1) as f64,
        mean_period: record.mean_period(),
    })
}

/// The geometric mean of the 5%-damped pseudo-acceleration, in m/s², at 40 periods that rise in a constant ratio over
/// `range`, in s.
pub fn average_acceleration(record: &Record, range: (f64, f64)) -> Result<f64> {
    let from = within("shortest_period", range.0, 1e-3..=100.0)?;
    let periods = grid::logarithmic(from, within("longest_period", range.1, from..=100.0)?, AVERAGED_PERIODS);
    let psa = response_spectrum(record, &periods, DAMPING, 1)?.psa;
    Ok((psa.iter().map(|a| a.ln()).sum::<f64>() / AVERAGED_PERIODS as f64).exp())
}
