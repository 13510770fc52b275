//! The two questions that any set of ground motions answers about a structure.

use super::demand::{Demand, Outcome};
use crate::error::{Result, positive, within};

/// The largest ductility that a strength can be found for.
pub const MOST_DUCTILITY: f64 = 200.0;

/// The weakest structure that is followed: its elastic peak over its yield displacement.
pub const MOST_REDUCTION: f64 = 1000.0;

/// A limit on displacement or excursions that is still met at this reduction is said to need no strength.
const IDLE_REDUCTION: f64 = 30.0;

/// Ground motions, prepared for one [`Structure`](super::Structure).
pub trait Motions {
    /// The mean peak displacement, in m, of the linear oscillator with the same period and damping.
    fn elastic_peak(&self) -> Result<f64>;

    /// What the motions do to the structure if it yields at `yield_displacement`, in m.
    fn demand(&self, yield_displacement: f64) -> Result<Demand>;

    /// The least strength at which `statistic` of the outcomes meets `limit`.
    ///
    /// A little yielding can lower the peak displacement. So a limit on that may be met at the strength found, and
    /// yet be passed by a much stronger structure.
    fn strength(&self, limit: Limit, statistic: Statistic) -> Result<Strength>;
}

/// What a structure must not pass. One that collapses has passed them all.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Limit {
    /// A ductility, from 0.1 to [`MOST_DUCTILITY`].
    Ductility(f64),
    /// A peak displacement, in m.
    Displacement(f64),
    /// A number of excursions.
    Excursions(usize),
}

/// Which part of a distribution must meet a limit.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Statistic {
    /// The mean.
    Mean,
    /// This share of the motions, from 0.001 to 0.999.
    Quantile(f64),
}

/// The strength that a limit calls for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Strength {
    /// That of this yield displacement, in m.
    Needed(f64),
    /// The weakest structure tried meets the limit.
    Any,
    /// No strength can be relied on to meet it.
    Unreachable,
}

impl Strength {
    /// The yield displacement, if one is needed.
    pub fn needed(self) -> Option<f64> {
        if let Self::Needed(yield_displacement) = self { Some(yield_displacement) } else { None }
    }
}

impl Limit {
    pub(super) fn checked(self) -> Result<Self> {
        match self {
            Self::Ductility(ductility) => within("ductility", ductility, 0.1..=MOST_DUCTILITY).map(Self::Ductility),
            Self::Displacement(length) => positive("displacement", length).map(Self::Displacement),
            Self::Excursions(_) => Ok(self),
        }
    }

    /// The share of the motions that pass this limit.
    pub fn exceedance(self, demand: &Demand) -> f64 {
        demand
            .mean_of(&|outcome| f64::from(outcome.collapsed || self.usage(outcome, demand.yield_displacement()) > 1.0))
    }

    /// Whether `statistic` of the outcomes is within this limit.
    pub fn is_met(self, demand: &Demand, statistic: Statistic) -> bool {
        self.excess(demand, statistic) <= 0.0
    }

    pub(super) fn counts_excursions(self) -> bool {
        matches!(self, Self::Excursions(_))
    }

    /// The largest reduction that a search tries.
    pub(super) fn weakest(self) -> f64 {
        if matches!(self, Self::Ductility(_)) { MOST_REDUCTION } else { IDLE_REDUCTION }
    }

    /// An outcome over the limit.
    pub(super) fn usage(self, outcome: &Outcome, yield_displacement: f64) -> f64 {
        match self {
            Self::Ductility(ductility) => outcome.ductility / ductility,
            Self::Displacement(length) => outcome.ductility * yield_displacement / length,
            Self::Excursions(count) => (outcome.excursions as f64 + 1.0) / (count as f64 + 1.0),
        }
    }

    /// The logarithm of a statistic over the limit, so positive where the limit is passed. Collapse gives 1.
    pub(super) fn excess(self, demand: &Demand, statistic: Statistic) -> f64 {
        let usage = |outcome: &Outcome| self.usage(outcome, demand.yield_displacement());
        match (self, statistic) {
            (Self::Ductility(_), Statistic::Mean) => demand.mean_of(&usage).ln(),
            (_, Statistic::Mean) => demand.mean_of(&|o| if o.collapsed { usage(o).max(2.0) } else { usage(o) }).ln(),
            (Self::Excursions(_), Statistic::Quantile(share)) => {
                // A count has no quantiles between whole numbers, but the odds of passing it are smooth.
                let margin = 0.5 / demand.outcomes().len() as f64;
                let log_odds = |chance: f64| ((chance + margin) / (1.0 - chance + margin)).ln();
                0.1 * (log_odds(self.exceedance(demand)) - log_odds(1.0 - share))
            }
            (_, Statistic::Quantile(share)) => demand.quantile_of(share, &usage).map_or(1.0, f64::ln),
        }
    }
}

impl Statistic {
    pub(super) fn checked(self) -> Result<Self> {
        match self {
            Self::Mean => Ok(self),
            Self::Quantile(share) => within("probability", share, 0.001..=0.999).map(Self::Quantile),
        }
    }
}
