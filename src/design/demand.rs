//! The ductility that a response's statistics imply, at any level that a design can ask about.

use crate::ductility::{Ductility, LEVELS};
use crate::error::{Error, Result};
use crate::spectra::stationary::ResponseStatistics;

/// A ductility µ: the largest peak over the yield level, given one of them and the number of excursions.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct DuctilityEstimate {
    /// The given level over the rms: a in Eq. 36, or b.
    pub level: f64,
    /// The expected ductility µ̄ (Eq. 15 or Eq. 10).
    pub mean: f64,
    law: Ductility,
    given_yield: bool,
}

impl DuctilityEstimate {
    /// Given that the largest peak is `level` times the rms, where `level` is at least 0.05.
    pub(super) fn given_maximum(statistics: &ResponseStatistics, level: f64, excursions: usize) -> Result<Self> {
        let ResponseStatistics { epsilon, peaks, .. } = *statistics;
        if excursions as f64 + 1.0 > peaks {
            let allowed = format!("at least 1 below the number of peaks in the strong shaking, {peaks:.1}");
            return Err(Error::invalid("excursions", excursions, allowed));
        }
        let law = Ductility::given_maximum(level.min(*LEVELS.end()), excursions, epsilon, peaks)?;
        Self::new(law, level, false)
    }

    /// Given that yield is at `level` times the rms, where `level` is at least 0.05.
    pub(super) fn given_yield(statistics: &ResponseStatistics, level: f64, excursions: usize) -> Result<Self> {
        Self::new(Ductility::given_yield(level.min(*LEVELS.end()), excursions, statistics.epsilon)?, level, true)
    }

    fn new(law: Ductility, level: f64, given_yield: bool) -> Result<Self> {
        let estimate = Self { level, mean: 1.0, law, given_yield };
        Ok(Self { mean: estimate.extend(law.quick_mean()?), ..estimate })
    }

    /// Carries a ductility found at the highest level that [`Ductility`] takes, 10, up to a higher one.
    ///
    /// So high a maximum no longer bears on the other peaks, and µ grows in proportion to it. So high a yield level is
    /// in the Rayleigh tail, where b²(µ² − 1) has one distribution whatever b is.
    fn extend(&self, ductility: f64) -> f64 {
        match self.level / LEVELS.end() {
            ratio if ratio <= 1.0 => ductility,
            ratio if self.given_yield => (1.0 + (ductility * ductility - 1.0) / (ratio * ratio)).sqrt(),
            ratio => ductility * ratio,
        }
    }

    /// The 5% and 95% points. Given the maximum, either is `None` if it lies beyond the cap on the mean.
    pub fn range(&self) -> [Option<f64>; 2] {
        [0.05, 0.95].map(|p| self.law.quantile(p).ok().flatten().map(|ductility| self.extend(ductility)))
    }

    /// The probability that the mean leaves out, which is 0 given the yield level.
    pub fn beyond_cap(&self) -> f64 {
        self.law.beyond_cap()
    }

    /// The probability density of the ductility (Eq. 14 or Eq. 9).
    pub fn density(&self, ductility: f64) -> f64 {
        match self.level / LEVELS.end() {
            ratio if ratio <= 1.0 || ductility < 1.0 => self.law.density(ductility),
            ratio if self.given_yield => {
                let unextended = (1.0 + (ductility * ductility - 1.0) * ratio * ratio).sqrt();
                self.law.density(unextended) * ratio * ratio * ductility / unextended
            }
            ratio => self.law.density(ductility / ratio) / ratio,
        }
    }
}

/// Refuses a displacement or curvature below `least` times the rms. Ratios keep the message free of units.
pub(super) fn at_least(parameter: &str, subject: &str, level: f64, least: f64) -> Result<()> {
    if level >= least {
        return Ok(());
    }
    let value = if level < 0.005 { format!("{level:.1e}") } else { format!("{:.3}", (level * 1e3).floor() / 1e3) };
    let times = if least == 1.0 { "the rms".to_owned() } else { format!("{least} times the rms") };
    let allowed = format!("at least {times}: raise it, or make the structure stiffer or more damped");
    Err(Error::invalid(subject, format!("{value} times the rms response"), allowed).at(parameter))
}
