//! The ensemble behind the view's spectra, and how far a method lies from it.

use super::ground::excitation;
use super::methods::{Quantity, STRIDE, periods};
use crate::error::Result;
use crate::figures::{Batches, Colour, Context, Series, Weight};
use crate::parameters::common::{DAMPING, RANK, SEED};
use crate::parameters::spectra::{ACCELEROGRAMS, SCATTER};
use crate::spectra::{EnsembleStatistics, Simulation};
use crate::text::{percent, significant};

pub const ID: &str = "spectra.simulation";

fn own_periods(cx: &Context) -> Result<Vec<f64>> {
    Ok(periods(cx)?.into_iter().step_by(STRIDE).collect())
}

/// The tally is of the largest peak at each period, then of the chosen rank.
pub fn prepare(cx: &Context) -> Result<Batches> {
    let (damping, samples, seed) = (cx.number(&DAMPING), cx.count(&ACCELEROGRAMS), cx.count(&SEED) as u64);
    let mut simulation =
        Simulation::new(&*excitation(cx)?, &own_periods(cx)?, damping, cx.count(&RANK), samples, seed)?;
    Ok(Batches::new(simulation.batches(), move |batch| Ok(simulation.batch(batch, true))))
}

/// The statistics so far of one rank of peak.
pub struct Simulated {
    pub periods: Vec<f64>,
    pub statistics: Vec<EnsembleStatistics>,
}

/// A method's relative error at each simulated period.
pub struct Errors {
    pub values: Vec<f64>,
    /// The mean of their sizes.
    pub mean: f64,
    /// The largest in size, and its period.
    pub worst: (f64, f64),
}

impl Simulated {
    pub fn read(cx: &Context, is_largest: bool) -> Result<Option<Self>> {
        let periods = own_periods(cx)?;
        Ok(cx.tally(ID).and_then(|tally| {
            let (largest, ranked) = tally.split_at(tally.len() / 2);
            let statistics = Simulation::statistics(if is_largest { largest } else { ranked });
            (statistics.len() == periods.len()).then_some(Self { periods, statistics })
        }))
    }

    pub fn samples(&self) -> usize {
        self.statistics[0].samples()
    }

    /// The band that holds the chosen share of the samples, and the narrow one of the mean's uncertainty.
    pub fn bands(&self, cx: &Context, quantity: Quantity) -> [Series; 2] {
        let values = |value: &dyn Fn(&EnsembleStatistics) -> f64| {
            quantity.values(&self.periods, &|k| value(&self.statistics[k]))
        };
        let band = |name: String, edge: &dyn Fn(&EnsembleStatistics, f64) -> f64| {
            Series::band(name, self.periods.clone(), values(&|at| edge(at, -1.0)), values(&|at| edge(at, 1.0)))
        };
        let share = cx.number(&SCATTER);
        [
            band(format!("{share}% of the motions"), &|at, side| {
                at.quantile(0.5 + side * share / 200.0).unwrap_or(f64::NAN)
            })
            .colour(Colour::Grey),
            band("Mean ± 2 standard errors".to_owned(), &|at, side| at.mean() + 2.0 * side * at.standard_error())
                .colour(Colour::Ink),
        ]
    }

    pub fn means(&self, quantity: Quantity) -> Series {
        let means = quantity.values(&self.periods, &|k| self.statistics[k].mean());
        Series::points("Simulated mean", self.periods.clone(), means).colour(Colour::Ink).weight(Weight::Thin)
    }

    /// The errors of a method that gives ω·Sd at each place among the theories' periods.
    pub fn errors(&self, method: &dyn Fn(usize) -> f64) -> Errors {
        let values: Vec<f64> =
            self.statistics.iter().enumerate().map(|(k, at)| method(k * STRIDE) / at.mean() - 1.0).collect();
        let known = || values.iter().copied().zip(self.periods.iter().copied()).filter(|pair| pair.0.is_finite());
        let worst = known()
            .fold((0.0_f64, self.periods[0]), |worst, pair| if pair.0.abs() > worst.0.abs() { pair } else { worst });
        Errors { mean: known().map(|pair| pair.0.abs()).sum::<f64>() / known().count() as f64, worst, values }
    }

    /// The typical standard error, relative to the mean.
    pub fn uncertainty(&self) -> f64 {
        let relative = self.statistics.iter().map(|at| at.standard_error() / at.mean().max(f64::MIN_POSITIVE));
        relative.sum::<f64>() / self.periods.len() as f64
    }
}

impl Errors {
    /// "0.8% on average and 2.1% at worst (T = 0.5 s)".
    pub fn in_words(&self) -> String {
        if !self.mean.is_finite() {
            return "an unknown share, as the response comes to rest before it has so many peaks".to_owned();
        }
        let (worst, period) = self.worst;
        format!(
            "{} on average and {} at worst (T = {} s)",
            percent(self.mean),
            percent(worst.abs()),
            significant(period, 2)
        )
    }
}
