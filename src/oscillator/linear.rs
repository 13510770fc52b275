//! A linear oscillator's two properties.

use std::f64::consts::TAU;
use std::ops::RangeInclusive;

use crate::error::{Result, damping_ratio, within};

/// The natural periods that an oscillator may have, in s.
pub(crate) const PERIODS: RangeInclusive<f64> = 1e-4..=1e4;

/// A mass on a linear spring with viscous damping.
///
/// ```
/// use peakscope::oscillator::{Oscillator, PeakDefinition};
/// use peakscope::record::Record;
///
/// let response = Oscillator::new(2.0, 0.02)?.response(&Record::el_centro())?;
/// let peaks = response.ranked_peaks(PeakDefinition::HalfCycle, 3)?;
/// assert!((peaks[0].height - 0.19).abs() < 1e-3);
/// assert!(peaks[2].height < peaks[1].height);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Oscillator {
    period: f64,
    damping: f64,
}

impl Oscillator {
    /// An oscillator of undamped natural `period` (10⁻⁴ to 10⁴ s) and `damping` ratio (0 ≤ h < 1).
    pub fn new(period: f64, damping: f64) -> Result<Self> {
        Ok(Self { period: within("period", period, PERIODS)?, damping: damping_ratio("damping", damping)? })
    }

    /// One oscillator for each of `periods`. A refusal names the place in the list.
    pub(crate) fn family(periods: &[f64], damping: f64) -> Result<Vec<Self>> {
        damping_ratio("damping", damping)?;
        if let Some(k) = periods.iter().position(|period| !PERIODS.contains(period)) {
            within(&format!("periods[{k}]"), periods[k], PERIODS).map_err(|error| error.at("periods"))?;
        }
        Ok(periods.iter().map(|&period| Self { period, damping }).collect())
    }

    /// The undamped natural period T, in s.
    pub fn period(&self) -> f64 {
        self.period
    }

    /// The damping ratio h.
    pub fn damping(&self) -> f64 {
        self.damping
    }

    /// The undamped natural frequency ω = 2π/T, in rad/s.
    pub fn omega(&self) -> f64 {
        TAU / self.period
    }
}
