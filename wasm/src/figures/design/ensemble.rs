//! The true ductility in many simulated motions, against the theory's.

use std::rc::Rc;

use super::{hysteresis, inputs, oscillator, procedure};
use crate::design::{DuctilityEstimate, OscillatorDemand, SteadyShaking};
use crate::error::Result;
use crate::figures::blame::at_control;
use crate::figures::{Axis, Batches, Chart, Colour, Context, Figure, Series, Weight};
use crate::numerics::batching::Batching;
use crate::numerics::grid;
use crate::numerics::tally::{self, SUMS, Tally};
use crate::parameters::common::PERIOD;
use crate::parameters::design::*;
use crate::text::fill;
use crate::text::{above_or_below, counted, fixed, percent};
use crate::units::PLAIN;

pub const ID: &str = "design.yielding";

/// A tally has a row for each number of excursions from 0, and a last one for more than are kept apart. A row is
/// a tally of µ, whose last bin has no upper edge, and then the sum of the excursions.
const ROWS: usize = MOST_COUNTED + 2;
const BINS: usize = 160;
const ROW: usize = SUMS + BINS + 1;

/// The bins' edges are e^(SPREAD·(k/BINS)²), which is fine near 1 and reaches 150.
const SPREAD: f64 = 5.0;

/// The time steps in one batch.
const BATCH_STEPS: f64 = 2e6;

/// The fewest motions with one number of excursions that are worth comparing with the theory.
const ENOUGH: f64 = 20.0;

/// The gap between the means at which theory and simulation are said to part ways.
const PARTING: f64 = 0.1;

const NOT_RUN: &str = "Run the ensemble to set the true ductility beside it.";

fn edge(bin: usize) -> f64 {
    (SPREAD * (bin as f64 / BINS as f64).powi(2)).exp()
}

pub fn prepare(cx: &Context) -> Result<Batches> {
    let (ensemble, motions) = (hysteresis::ensemble(cx)?, cx.count(&MOTIONS));
    let batching = Batching::new(motions, ensemble.steps(), BATCH_STEPS).at_most(100);
    Ok(Batches::new(batching.count(), move |batch| {
        let mut tally = vec![0.0; ROWS * ROW];
        for response in ensemble.responses(batching.members(batch))? {
            let (row, mu) = (&mut tally[response.excursions.min(ROWS - 1) * ROW..], response.ductility);
            tally::add(row, mu, Some(((BINS as f64 * (mu.max(1.0).ln() / SPREAD).sqrt()) as usize).min(BINS - 1)));
            row[ROW - 1] += response.excursions as f64;
        }
        Ok(tally)
    }))
}

/// The motions that made one number of excursions.
#[derive(Clone, Copy)]
struct Group<'a>(&'a [f64]);

impl Group<'_> {
    fn count(self) -> f64 {
        Tally(self.0).count()
    }

    fn mean(self) -> f64 {
        Tally(self.0).mean()
    }

    /// Whether the mean is further from `theory` than both the allowed gap and chance would explain.
    fn parts_from(self, theory: f64) -> bool {
        let error = Tally(self.0).standard_error();
        let gap = (self.mean() - theory).abs();
        self.count() >= ENOUGH && gap > PARTING * theory && gap > 2.0 * error
    }

    /// The outline of the histogram, as a density, in about 2·∛count bins of nearly equal width.
    fn outline(self) -> (Vec<f64>, Vec<f64>) {
        let bins = &Tally(self.0).bins()[..BINS - 1];
        let mut occupied = (0..bins.len()).filter(|&k| bins[k] > 0.0);
        let Some(first) = occupied.next() else { return Default::default() };
        let last = occupied.next_back().unwrap_or(first);
        let width = (edge(last + 1) - edge(first)) / (2.0 * self.count().cbrt());
        let (mut points, mut from) = (vec![(edge(first), 0.0)], first);
        for to in first + 1..=last + 1 {
            if edge(to) - edge(from) >= 0.85 * width || to > last {
                let right = edge(to).max(edge(from) + 0.85 * width);
                let density = bins[from..to].iter().sum::<f64>() / (self.count() * (right - edge(from)));
                points.extend([(edge(from), density), (right, density), (right, 0.0)]);
                from = to;
            }
        }
        points.into_iter().unzip()
    }
}

fn groups(cx: &Context) -> Vec<Group<'_>> {
    cx.tally(ID).unwrap_or_default().chunks_exact(ROW).map(Group).collect()
}

/// The theory's ductility for 1, 2, … excursions, and the number of excursions that it expects.
fn theory(cx: &Context) -> Result<Rc<(Vec<DuctilityEstimate>, f64)>> {
    cx.cached("design.theory", &|cx| {
        let (excitation, yields_at) = (inputs::excitation(cx)?, hysteresis::yields_at(cx)?);
        let (shaking, structure) = (SteadyShaking::new(&excitation), oscillator::structure(cx, cx.number(&PERIOD))?);
        let assess = |i: usize| structure.assess_in(&shaking, yields_at, &inputs::assumptions_with(cx, i));
        let demands = (1..=MOST_COUNTED).map(assess).collect::<Result<Vec<_>>>().map_err(at_control)?;
        // With the equivalent-linear option the expectation depends on the number assumed. Take the nearest to itself.
        let is_reached = |(i, demand): &(usize, &OscillatorDemand)| demand.expected_excursions < *i as f64 + 1.5;
        let consistent = demands.iter().enumerate().find(is_reached).map_or(MOST_COUNTED - 1, |found| found.0);
        Ok((demands.iter().map(|demand| demand.ductility).collect(), demands[consistent].expected_excursions))
    })
}

pub fn histogram(cx: &Context) -> Result<Figure> {
    let (shown, groups) = (cx.count(&COUNT_SHOWN), groups(cx));
    let (theory, excursions) = (theory(cx)?.0[shown - 1], counted(shown as f64, "excursion"));
    let mut figure = Figure::new(
        fill("Ductility with exactly #", std::slice::from_ref(&excursions)),
        fill("The theory's mean is #. ", &[PLAIN.show(theory.mean)]),
    );
    let mut chart = Chart::new(
        Axis::linear("Ductility µ, peak ÷ yield displacement", "").from(1.0),
        Axis::linear("Density", "").from(0.0),
    );
    match groups.get(shown) {
        None => figure.summary += NOT_RUN,
        Some(group) if group.count() == 0.0 => figure.summary += "No simulated motion made that many.",
        Some(group) => {
            let (x, y) = group.outline();
            let outline = Series::line("Simulated", x, y).colour(Colour::Ink).weight(Weight::Thin);
            chart = chart.with(outline.clone().shaded()).with(outline.unlisted());
            let values = [
                counted(group.count(), "motion"),
                PLAIN.show(group.mean()),
                above_or_below(group.mean() / theory.mean - 1.0),
            ];
            figure.summary += &fill("In the # that made so many, the true mean is #, which is # it.", &values);
            figure = figure.warn((group.count() < ENOUGH).then_some("These are too few motions to judge by."));
        }
    }
    let commonest = crate::numerics::grid::highest(groups.len().saturating_sub(2), &|k| groups[k + 1].count()) + 1;
    if groups.get(commonest).is_some_and(|most| most.count() > 0.0 && groups[shown].count() < 0.2 * most.count()) {
        figure =
            figure.action(format!("Show the commonest number, {commonest}"), &[(&COUNT_SHOWN, commonest.to_string())]);
    }
    let reach = theory.range()[1].map_or(2.0, |high| 1.0 + 1.6 * (high - 1.0));
    let density = Series::curve("Theory (Eq. 9)", &grid::linear(1.0, reach, 200), &|mu| theory.density(mu));
    Ok(figure.chart(chart.with(density)))
}

pub fn by_count(cx: &Context) -> Result<Figure> {
    let (theory, groups) = (theory(cx)?, groups(cx));
    let (estimates, expected) = (&theory.0, theory.1);
    let seen: Vec<usize> = (1..groups.len().min(ROWS - 1)).filter(|&i| groups[i].count() >= ENOUGH).collect();
    let most = seen.last().map_or(0, |&i| i).max(cx.count(&COUNT_SHOWN)).max(12);
    let x: Vec<f64> = (1..=most).map(|i| i as f64).collect();
    let ranges: Vec<_> = estimates[..most].iter().map(DuctilityEstimate::range).collect();
    let [low, high] = [0, 1].map(|end| ranges.iter().map(|range| range[end].unwrap_or(f64::NAN)).collect());
    let (seen_x, means) = seen.iter().map(|&i| (i as f64, groups[i].mean())).unzip();
    let chart = Chart::new(
        Axis::whole("Excursions counted").range(0.5, most as f64 + 0.5),
        Axis::linear("Ductility µ", "").from(1.0),
    )
    .picks(&COUNT_SHOWN)
    .with(Series::band("Theory, 5% to 95%", x.clone(), low, high))
    .with(Series::line("Theory's mean", x, estimates[..most].iter().map(|estimate| estimate.mean).collect()))
    .with_all((!seen.is_empty()).then(|| Series::points("True mean", seen_x, means).colour(Colour::Ink)));
    let summary = fill("The theory expects # excursions on average. ", &[fixed(expected, 1)]);
    let mut figure = Figure::new("Where theory and simulation part ways", summary).chart(chart);
    if groups.is_empty() {
        figure.summary += NOT_RUN;
        return Ok(figure);
    }
    let total = |k: usize| groups.iter().map(|group| group.0[k]).sum::<f64>();
    figure.summary += &fill(
        "In # there were #, and # stayed elastic. The mean ductility over all of them is #.",
        &[
            counted(total(0), "motion"),
            fixed(total(ROW - 1) / total(0), 1),
            percent(groups[0].count() / total(0)),
            PLAIN.show(total(1) / total(0)),
        ],
    );
    let gap = |i: usize| groups[i].mean() / estimates[i - 1].mean - 1.0;
    let parted: Vec<usize> = seen.iter().copied().filter(|&i| groups[i].parts_from(estimates[i - 1].mean)).collect();
    if !parted.is_empty() && !cx.flag(&EQUIVALENT_LINEAR) {
        // The yield displacement is pinned, so that the same oscillator is tested.
        let changes = [&procedure::as_known(hysteresis::yields_at(cx)?)[..], &[(&EQUIVALENT_LINEAR, "1".to_owned())]];
        figure = figure.action("Try the equivalent-linear theory on it", &changes.concat());
    }
    Ok(match (parted.get(crate::numerics::grid::highest(parted.len(), &|k| gap(parted[k]).abs())), seen.len()) {
        (Some(&worst), _) => figure.warn([fill(
            "They part ways: the means differ by over # at # of the # counts compared. With # the true ductility is # the \
             theory's. The theory reads its peaks off a linear response, which knows nothing of hysteretic damping or \
             of drift to one side.",
            &[percent(PARTING), parted.len().to_string(), seen.len().to_string(), counted(worst as f64, "excursion"), above_or_below(gap(worst))],
        )]),
        (None, 0) if groups[ROWS - 1].count() > 0.5 * total(0) => {
            figure.warn(["Most motions made over 40 excursions. That is far from the mild yielding that the theory assumes."])
        }
        (None, 0) => figure.note("No number of excursions has come up in the 20 motions that a comparison needs."),
        (None, _) => figure.note("They agree: no true mean is clearly more than 10% from the theory's."),
    })
}
