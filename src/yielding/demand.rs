//! What a set of ground motions asks of one structure.

use crate::numerics::normal;
use crate::numerics::tally::{self, SUMS, Tally};

/// What one motion did, in units of the yield displacement.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The largest |u|, or the ductility at collapse.
    pub ductility: f64,
    /// How many times the structure began to yield.
    pub excursions: usize,
    /// How far from the centre it came to rest.
    pub residual: f64,
    /// Whether it collapsed.
    pub collapsed: bool,
}

/// The distribution of the outcomes of one or more motions.
#[derive(Clone, Debug, PartialEq)]
pub struct Demand {
    yield_displacement: f64,
    outcomes: Vec<Outcome>,
    /// How many neighbouring motions depend on each other.
    group: usize,
}

impl Demand {
    /// There is at least one outcome, and the groups of `group` are independent of each other.
    pub(super) fn new(yield_displacement: f64, outcomes: Vec<Outcome>, group: usize) -> Self {
        Self { yield_displacement, outcomes, group }
    }

    /// In m. A ductility times this is a displacement.
    pub fn yield_displacement(&self) -> f64 {
        self.yield_displacement
    }

    /// What each motion did.
    pub fn outcomes(&self) -> &[Outcome] {
        &self.outcomes
    }

    /// Those of the motions that made exactly so many `excursions` and stood, if any did.
    pub fn given_excursions(&self, excursions: usize) -> Option<Self> {
        let kept = self.outcomes.iter().filter(|outcome| outcome.excursions == excursions && !outcome.collapsed);
        Some(Self::new(self.yield_displacement, kept.copied().collect(), 1))
            .filter(|demand| !demand.outcomes.is_empty())
    }

    /// The mean ductility. A motion that causes collapse counts as the ductility at collapse.
    pub fn mean(&self) -> f64 {
        self.mean_of(&|outcome| outcome.ductility)
    }

    /// The standard error of the [mean](Self::mean), from the scatter of independent groups. It is 0 for one motion.
    pub fn standard_error(&self) -> f64 {
        let mut sums = [0.0; SUMS];
        for group in self.outcomes.chunks(self.group) {
            tally::add(
                &mut sums,
                group.iter().map(|outcome| outcome.ductility).sum::<f64>() / group.len() as f64,
                None,
            );
        }
        Tally(&sums).standard_error()
    }

    /// The scatter of the ductility from one motion to the next.
    pub fn standard_deviation(&self) -> f64 {
        let mean = self.mean();
        self.mean_of(&|outcome| (outcome.ductility - mean).powi(2)).sqrt()
    }

    /// The mean number of excursions.
    pub fn excursions(&self) -> f64 {
        self.mean_of(&|outcome| outcome.excursions as f64)
    }

    /// The mean size of the residual displacement, in m, of the structures that stand, if any do.
    pub fn residual_displacement(&self) -> Option<f64> {
        let (standing, sum) =
            (1.0 - self.collapse_chance(), self.mean_of(&|o| if o.collapsed { 0.0 } else { o.residual }));
        (standing > 0.0).then(|| self.yield_displacement * sum / standing)
    }

    /// The share of the motions that cause collapse.
    pub fn collapse_chance(&self) -> f64 {
        self.mean_of(&|outcome| f64::from(outcome.collapsed))
    }

    /// The share of the motions that cause collapse, or ask for more than this `ductility`.
    pub fn exceedance(&self, ductility: f64) -> f64 {
        self.mean_of(&|outcome| f64::from(outcome.collapsed || outcome.ductility > ductility))
    }

    /// The ductility that this share of the motions stay under, or `None` if so many do not stand. A `probability`
    /// that is not from 0 to 1 gives `None` too.
    pub fn quantile(&self, probability: f64) -> Option<f64> {
        self.quantile_of(probability, &|outcome| outcome.ductility)
    }

    /// The same for any `measure` of an outcome.
    pub fn quantile_of(&self, probability: f64, measure: &dyn Fn(&Outcome) -> f64) -> Option<f64> {
        let last = self.outcomes.len() - 1;
        let place = (0.0..=1.0).contains(&probability).then_some(probability * last as f64)?;
        let value = |outcome: &Outcome| if outcome.collapsed { f64::INFINITY } else { measure(outcome) };
        let mut values: Vec<f64> = self.outcomes.iter().map(value).collect();
        let (below, &mut upper, _) = values.select_nth_unstable_by(place.ceil() as usize, f64::total_cmp);
        let lower = below.iter().copied().reduce(f64::max).unwrap_or(upper);
        upper.is_finite().then(|| upper - (place.ceil() - place) * (upper - lower))
    }

    /// The mean of any `measure` of an outcome.
    pub fn mean_of(&self, measure: &dyn Fn(&Outcome) -> f64) -> f64 {
        self.outcomes.iter().map(measure).sum::<f64>() / self.outcomes.len() as f64
    }

    /// The probability density at each of `ductilities`. Its area is the chance that the structure stands.
    ///
    /// It is a Gaussian kernel estimate in ln µ, whose width is by Silverman's rule.
    pub fn density(&self, ductilities: &[f64]) -> Vec<f64> {
        let standing = self.outcomes.iter().filter(|outcome| !outcome.collapsed);
        let logs: Vec<f64> = standing.map(|outcome| outcome.ductility.max(1e-30).ln()).collect();
        let mut sums = [0.0; SUMS];
        logs.iter().for_each(|&log| tally::add(&mut sums, log, None));
        let width = (1.06 * Tally(&sums).standard_deviation() * Tally(&sums).count().powf(-0.2)).max(1e-3);
        // Counting the values into cells a quarter of that wide leaves few kernels to evaluate.
        let (least, cell) = (logs.iter().copied().fold(f64::INFINITY, f64::min), 0.25 * width);
        let mut counts = Vec::new();
        for place in logs.iter().map(|log| ((log - least) / cell).round() as usize) {
            counts.resize(counts.len().max(place + 1), 0.0);
            counts[place] += 1.0;
        }
        let density = |&ductility: &f64| {
            let place = (ductility.ln() - least) / cell;
            let near = counts.iter().enumerate().skip((place - 16.0) as usize).take(33);
            let sum: f64 = near.map(|(k, count)| count * normal::density(0.25 * (k as f64 - place))).sum();
            if sum > 0.0 { sum / (self.outcomes.len() as f64 * width * ductility) } else { 0.0 }
        };
        ductilities.iter().map(density).collect()
    }
}
