//! Rules of thumb that link the reduction R to the ductility µ of an elastoplastic structure.

use crate::numerics::roots::last_above_zero;

/// A rule that gives µ from R and the period T. Each takes µ = R below yield.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum RuleOfThumb {
    /// µ = R.
    EqualDisplacement,
    /// EN 1998-1:2004, Annex B: µ = 1 + (R − 1)·T_C/T below the spectrum's `corner` T_C, in s, and R above it.
    Eurocode8 {
        /// Where the spectrum's plateau ends.
        corner: f64,
    },
    /// Nassar and Krawinkler (1991), without hardening: µ = 1 + (Rᶜ − 1)/c, with c = T/(1 + T) + 0.42/T.
    NassarKrawinkler,
}

impl RuleOfThumb {
    /// The ductility at a positive `reduction` and `period`.
    pub fn ductility(self, reduction: f64, period: f64) -> f64 {
        match self {
            Self::Eurocode8 { corner } if reduction > 1.0 => 1.0 + (reduction - 1.0) * (corner / period).max(1.0),
            Self::NassarKrawinkler if reduction > 1.0 => {
                let power = period / (1.0 + period) + 0.42 / period;
                1.0 + (reduction.powf(power) - 1.0) / power
            }
            _ => reduction,
        }
    }

    /// The reduction that gives a positive `ductility`.
    pub fn reduction(self, ductility: f64, period: f64) -> f64 {
        let shortfall = |reduction: f64| (ductility / self.ductility(reduction, period)).ln();
        last_above_zero(&shortfall, ductility.min(1.0), ductility.max(1.0).powi(2), 1e-9)
    }
}
