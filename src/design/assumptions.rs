//! The choices that every design shares.

use crate::ductility::MAX_EXCURSIONS;
use crate::error::{Result, count_within, within};
use crate::spectra::stationary::Mode;

/// How the ductility µ̄ becomes the force reduction factor R of Eq. 38.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ReductionRule {
    /// R = µ̄: the yielding structure goes as far as the elastic one would.
    #[default]
    EqualDisplacement,
    /// R = √(2µ̄ − 1): it stores as much energy, and goes µ̄/R times as far.
    EqualEnergy,
}

impl ReductionRule {
    #[doc(hidden)]
    pub const NAMED: [(&str, Self); 2] =
        [("equal-displacement", Self::EqualDisplacement), ("equal-energy", Self::EqualEnergy)];

    #[doc(hidden)]
    pub fn reduction(self, ductility: f64) -> f64 {
        match self {
            Self::EqualDisplacement => ductility,
            Self::EqualEnergy => (2.0 * ductility - 1.0).sqrt(),
        }
    }
}

/// What a design takes for granted. Start from the default and change what differs.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Assumptions {
    /// The number i of excursions beyond yield, from 1 to 100. The default is 4.
    pub excursions: usize,
    /// Whether to lower each mode's rms to the most that it builds up to, found from S_E. Off by default.
    pub nonstationary: bool,
    /// Whether to lengthen the periods and add damping to stand for the yielding. Off by default.
    pub equivalent_linear: bool,
    /// Equal displacement by default.
    pub rule: ReductionRule,
    /// The overstrength Ω, from 1 to 10. The default is 1.
    pub overstrength: f64,
}

impl Default for Assumptions {
    fn default() -> Self {
        let rule = ReductionRule::default();
        Self { excursions: 4, nonstationary: false, equivalent_linear: false, rule, overstrength: 1.0 }
    }
}

/// The largest ductility that the equivalent period and damping follow.
pub const LARGEST_EQUIVALENT: f64 = 8.0;

impl Assumptions {
    pub(super) fn check(&self) -> Result<()> {
        count_within("excursions", self.excursions, 1..=MAX_EXCURSIONS)?;
        within("overstrength", self.overstrength, 1.0..=10.0).map(drop)
    }
}

/// Iwan's empirical equivalent of a yielding oscillator: T·[1 + 0.121(µ − 1)^0.939] and h + 0.0587(µ − 1)^0.371.
pub(super) fn equivalent(mode: Mode, ductility: f64) -> Mode {
    let excess = ductility - 1.0;
    Mode { omega: mode.omega / (1.0 + 0.121 * excess.powf(0.939)), damping: mode.damping + 0.0587 * excess.powf(0.371) }
}
