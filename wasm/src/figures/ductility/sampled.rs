//! Ductilities drawn at random, under the theory's density.

use super::case::{Case, Variable};
use super::curves::{self, axis, reach};
use crate::ductility::sampling;
use crate::error::Result;
use crate::figures::histogram::Histogram;
use crate::figures::{Axis, Batches, Chart, Context, Figure, Series};
use crate::parameters::common::SEED;
use crate::parameters::peaks::TRIALS;
use crate::peaks::Peak;
use crate::text::{counted, fixed, percent};

pub const ID: &str = "ductility.sample";

/// The case with a whole number of peaks, and the bins for its ductilities.
fn set_up(cx: &Context) -> Result<(Case, Histogram)> {
    let case = Case::chosen(cx);
    let case = case.with(Variable::Peaks, case.get(Variable::Peaks).ceil());
    let law = case.law()?;
    let high = reach(&law, case.cap)?;
    Ok((case, Histogram { low: law.quantile(1e-4)?.filter(|&low| low < high).unwrap_or(1.0), high }))
}

/// The tally is a histogram of the ductilities within the cap, then the number of trials.
pub fn prepare(cx: &Context) -> Result<Batches> {
    let (case, histogram) = set_up(cx)?;
    let (peak, level, excursions) =
        (Peak::new(case.get(Variable::Epsilon))?, case.get(Variable::Level), case.get(Variable::Excursions) as usize);
    let mut below = vec![0.0; (case.get(Variable::Peaks) as usize).saturating_sub(1)];
    let plan = (cx.count(&TRIALS), below.len() + excursions + 50, cx.count(&SEED) as u64);
    Ok(Batches::of_trials(
        plan,
        Histogram::LENGTH + 1,
        Box::new(move |rng, tally| {
            tally[Histogram::LENGTH] += 1.0;
            if !case.given_maximum {
                return histogram.add(tally, sampling::given_yield(&peak, level, excursions, rng));
            }
            let mu = sampling::given_maximum(&peak, level, excursions, &mut below, rng);
            if mu > 0.0 && mu <= case.cap {
                histogram.add(tally, mu);
            }
        }),
    ))
}

pub fn figure(cx: &Context) -> Result<Figure> {
    let (case, histogram) = set_up(cx)?;
    let law = case.law()?;
    let curve =
        Series::curve(if case.given_maximum { "Eq. 14" } else { "Eq. 9" }, &curves::samples(&law, case.cap)?, &|mu| {
            law.density(mu)
        });
    let tallest = curve.y.iter().fold(0.0, |tallest, &y| y.max(tallest));
    let sample =
        cx.tally(ID).map(|tally| (histogram.read("Trials", tally, tally[Histogram::LENGTH]), tally[Histogram::LENGTH]));
    let theory = fixed(law.checked_mean()?, 3);
    let summary = sample.as_ref().map_or(
        format!("The theory expects a ductility of {theory}. Press Run to put it to the test."),
        |(sample, trials)| {
            let left_out = 1.0 - sample.count / trials;
            let beyond =
                format!(" {} passed the cap, against {} in theory.", percent(left_out), percent(law.beyond_cap()));
            let mean = format!("{} ± {}", fixed(sample.mean, 3), fixed(sample.standard_error, 3));
            format!(
                "In {} the ductility averages {mean}, against {theory} in theory.{}",
                counted(*trials, "trial"),
                if left_out > 0.0 { &beyond } else { "" }
            )
        },
    );
    let chart = Chart::new(axis(histogram.high), Axis::linear("Density f(µ)", "").near(0.0, 1.1 * tallest));
    let note = if case.given_maximum {
        "Each trial draws the other N − 1 peaks below a, sorts them, and divides a by the i-th."
    } else {
        "Each trial draws the i peaks above b, and divides the largest by b."
    };
    let is_fractional = Case::chosen(cx).get(Variable::Peaks).fract() != 0.0;
    Ok(Figure::new(format!("Sampled ductility, {}", case.condition()), summary)
        .chart(chart.with_all(sample.map(|(sample, _)| sample.bars)).with(curve))
        .warn(is_fractional.then_some("Peaks are drawn whole, so N is rounded up here."))
        .note(note))
}
