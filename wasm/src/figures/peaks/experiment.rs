//! Ranked peaks drawn at random, from independent peaks and from an oscillator, under the theories' curves.

use std::f64::consts::FRAC_1_SQRT_2;

use super::theory::{ORDER, PUBLISHED, Statistic, Theory, clumping_caution};
use crate::error::Result;
use crate::figures::histogram::Histogram;
use crate::figures::{Axis, Batches, Chart, Context, Figure, Series};
use crate::numerics::grid;
use crate::parameters::common::{DAMPING, EPSILON, PEAKS, RANK, SEED};
use crate::parameters::peaks::TRIALS;
use crate::peaks::Peak;
use crate::peaks::sampling::{SteadyOscillator, rank_largest};
use crate::text::{above_or_below, counted, fixed, nth_largest, short};

pub const ID: &str = "peaks.ranks";

/// Where the peaks come from.
#[derive(Clone, Copy, PartialEq)]
enum Source {
    Independent,
    Oscillator,
}

/// A source's theories, each with its density and mean, and a histogram wide enough for them all.
struct Expectation {
    curves: Vec<Series>,
    means: Vec<(Theory, f64)>,
    histogram: Histogram,
}

impl Source {
    fn expectation(self, cx: &Context) -> Result<std::rc::Rc<Expectation>> {
        cx.cached(if self == Self::Independent { "peaks.independent" } else { "peaks.oscillator" }, &|cx| {
            // An oscillator has one peak in each half cycle, and that count goes with ε = 0.
            let (theories, epsilon): (&[Theory], _) = match self {
                Self::Independent => (&[ORDER, PUBLISHED], None),
                Self::Oscillator => (&[ORDER, PUBLISHED, Theory::Clumped], Some(0.0)),
            };
            let (rank, histogram) = (cx.count(&RANK), Histogram { low: f64::INFINITY, high: f64::NEG_INFINITY });
            let mut expectation = Expectation { curves: Vec::new(), means: Vec::new(), histogram };
            for &theory in theories {
                let ranking = theory.at(cx, epsilon, cx.number(&PEAKS).floor(), rank)?;
                let law = ranking.law(rank)?;
                let (low, high) = law.extent()?;
                expectation.curves.push(theory.style(Series::curve(
                    theory.name(),
                    &grid::linear(low, high, 120),
                    &|height| law.density(height),
                )));
                expectation.means.push((theory, ranking.value(Statistic::Mean, rank)));
                expectation.histogram =
                    Histogram { low: low.min(expectation.histogram.low), high: high.max(expectation.histogram.high) };
            }
            Ok(expectation)
        })
    }
}

pub fn prepare(cx: &Context) -> Result<Batches> {
    let [independent, clumped] =
        [Source::Independent.expectation(cx)?.histogram, Source::Oscillator.expectation(cx)?.histogram];
    let (peak, oscillator) = (Peak::new(cx.number(&EPSILON))?, SteadyOscillator::new(cx.number(&DAMPING)));
    let (rank, mut peaks) = (cx.count(&RANK), vec![0.0; cx.count(&PEAKS)]);
    let plan = (cx.count(&TRIALS), peaks.len(), cx.count(&SEED) as u64);
    Ok(Batches::of_trials(
        plan,
        2 * Histogram::LENGTH,
        Box::new(move |rng, tally| {
            let (first, second) = tally.split_at_mut(Histogram::LENGTH);
            peaks.fill_with(|| peak.sample(rng));
            rank_largest(&mut peaks, rank);
            independent.add(first, FRAC_1_SQRT_2 * peaks[rank - 1]);
            oscillator.half_cycle_peaks(rng, &mut peaks);
            rank_largest(&mut peaks, rank);
            clumped.add(second, FRAC_1_SQRT_2 * peaks[rank - 1]);
        }),
    ))
}

pub fn independent(cx: &Context) -> Result<Figure> {
    let note = "Each trial draws N peaks from one peak's distribution and sorts them, with no formula for ranks.";
    Ok(figure(cx, Source::Independent, "Independent peaks".to_owned())?.note(note))
}

pub fn oscillator(cx: &Context) -> Result<Figure> {
    let note = "Each trial shakes an oscillator with white noise for N half cycles. One large peak brings others with \
                it, which neither model of independent peaks allows for. Those two are drawn for ε = 0 here.";
    let title = format!("An oscillator's peaks, h = {}", short(cx.number(&DAMPING)));
    Ok(figure(cx, Source::Oscillator, title)?.note(note).warn(clumping_caution(cx, cx.count(&RANK))))
}

fn figure(cx: &Context, source: Source, title: String) -> Result<Figure> {
    let expectation = source.expectation(cx)?;
    let Histogram { low, high } = expectation.histogram;
    let subject = format!("{} of {}", nth_largest(cx.count(&RANK)), counted(cx.number(&PEAKS).floor(), "peak"));
    let tally = cx.tally(ID).map(|tally| &tally[source as usize * Histogram::LENGTH..]);
    let sample = tally.map(|tally| expectation.histogram.read("Trials", tally, tally[0]));
    let summary = sample.as_ref().map_or(format!("Press Run to pile up the {subject}, trial after trial."), |sample| {
        let verdict = |&(theory, mean): &(Theory, f64)| match sample.mean - mean {
            miss if miss.abs() <= 3.0 * sample.standard_error => format!("on {}", theory.phrase()),
            miss if mean < 0.05 => format!("{} ā from {}", fixed(miss.abs(), 2), theory.phrase()),
            miss => format!("{} {}", above_or_below(miss / mean), theory.phrase()),
        };
        let verdicts: Vec<String> = expectation.means.iter().map(verdict).collect();
        let mean = format!("{} ± {}", fixed(sample.mean, 3), fixed(sample.standard_error, 3));
        format!("In {} the {subject} averages {mean} ā: {}.", counted(sample.count, "trial"), verdicts.join(", "))
    });
    let tallest = expectation.curves.iter().flat_map(|curve| &curve.y).fold(0.0, |tallest, &y| y.max(tallest));
    let chart = Chart::new(
        Axis::linear("Height aⁿ/ā", "").near(low, high),
        Axis::linear("Density", "").near(0.0, 1.1 * tallest),
    )
    .with_all(sample.map(|sample| sample.bars))
    .with_all(expectation.curves.clone());
    let is_fractional = cx.number(&PEAKS).fract() != 0.0;
    Ok(Figure::new(title, summary)
        .chart(chart)
        .warn(is_fractional.then_some("Peaks are drawn whole, so N is rounded down here.")))
}
