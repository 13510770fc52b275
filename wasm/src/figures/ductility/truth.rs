//! The true density of ductility for a given yield level and number of excursions, beside the theory's.
//!
//! The theory names no structure and no motion, so these are chosen to fit it. The motion is steady white noise, in a
//! band that gives the linear response the spectral width asked for. It lasts as long as makes that number of
//! excursions the mean, and the motions that make exactly that many are kept.

use std::f64::consts::TAU;

use super::case::Case;
use super::curves::{axis, reach, samples};
use crate::error::Result;
use crate::excitation::{Envelope, Excitation, Psd};
use crate::figures::blame::at_control;
use crate::figures::yielding::structure::{describe, structure};
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::numerics::grid;
use crate::numerics::roots::last_above_zero;
use crate::parameters::common::{DAMPING, EPSILON, EXCURSIONS, YIELD};
use crate::spectra::Moments;
use crate::text::{above_or_below, counted, fill, fixed, short, significant};
use crate::units::PLAIN;
use crate::yielding::{Demand, Motions, RandomMotions};

/// In s. Nothing depends on it but the cost.
const PERIOD: f64 = 0.5;

/// The least and the most by which the band reaches to either side of the natural frequency, as factors.
const BANDS: (f64, f64) = (1.15, 20.0);

/// The shortest and the longest shaking, in periods.
const CYCLES: (f64, f64) = (1.0, 120.0);

/// The motions that set the duration, and those of a draft and of the full answer.
const MOTIONS: [usize; 3] = [128, 1024, 4096];

/// The fewest motions with the number of excursions that make a density.
const ENOUGH: usize = 30;

struct Truth {
    epsilon: f64,
    cycles: f64,
    motions: usize,
    /// The mean number of excursions in all the motions.
    excursions: f64,
    kept: Option<Demand>,
}

fn simulate(cx: &Context, is_draft: bool) -> Result<Truth> {
    let (structure, count) = (structure(cx, PERIOD)?, cx.count(&EXCURSIONS));
    let noise = |band: f64| Psd::white(1.0)?.with_band(TAU / PERIOD / band, TAU / PERIOD * band);
    let moments = |band: f64| Moments::of_oscillator(&noise(band)?, PERIOD, cx.number(&DAMPING)).map_err(at_control);
    let width = |band: f64| moments(band).ok().and_then(|moments| moments.epsilon()).unwrap_or(1.0);
    let band = last_above_zero(&|band| cx.number(&EPSILON) - width(band), BANDS.0, BANDS.1, 1e-3);
    let yields_at = cx.number(&YIELD) * moments(band)?.rms();
    let demand = |cycles: f64, motions: usize| {
        let excitation = Excitation::new(noise(band)?, Envelope::step(), cycles * PERIOD)?;
        RandomMotions::new(&excitation, &structure, motions)?.demand(yields_at).map_err(|error| error.at(YIELD.key))
    };
    let shortfall =
        |log: f64| count as f64 - demand(log.exp(), MOTIONS[0]).map_or(f64::MAX, |demand| demand.excursions());
    let cycles = last_above_zero(&shortfall, CYCLES.0.ln(), CYCLES.1.ln(), 0.02).exp();
    let motions = MOTIONS[if is_draft { 1 } else { 2 }];
    let all = demand(cycles, motions)?;
    Ok(Truth { epsilon: width(band), cycles, motions, excursions: all.excursions(), kept: all.given_excursions(count) })
}

pub fn figure(cx: &Context) -> Result<Figure> {
    let (case, truth) = (Case::of(cx, false), cx.refined("ductility.truth", &simulate)?);
    let (law, excursions) = (case.law()?, counted(cx.number(&EXCURSIONS), "excursion"));
    let (mean, mut widest) = (law.checked_mean()?, reach(&law, case.cap)?);
    let theory = Series::curve("Theory (Basu and Gupta, Eq. 9)", &samples(&law, case.cap)?, &|mu| law.density(mu));
    let mut series = vec![theory.colour(Colour::Orange).dash(Dash::Dashed).weight(Weight::Bold)];
    let title = fill("Ductility with #, yielding at b = # σ", &[excursions.clone(), short(cx.number(&YIELD))]);
    let mut figure = Figure::new(title, "").fact("Theory's mean", PLAIN.show(mean));
    if let Some(kept) = truth.kept.as_ref().filter(|kept| kept.outcomes().len() >= ENOUGH) {
        let [low, high, far] = [0.05, 0.95, 0.995].map(|share| kept.quantile(share).unwrap_or(1.0));
        let mu = grid::linear(1.0, 1.0 + 1.6 * (far - 1.0), 200);
        let density = Series::line("True", mu.clone(), kept.density(&mu)).weight(Weight::Bold);
        series.splice(..0, [density.clone().weight(Weight::Normal).shaded().unlisted(), density]);
        widest = widest.max(far);
        let values = [above_or_below(mean / kept.mean() - 1.0), PLAIN.show(low), PLAIN.show(high)];
        figure.summary = fill("The theory's mean is # the true one. Nine true cases in ten lie from # to #.", &values);
        figure = figure.fact("True mean", PLAIN.show(kept.mean()));
    } else {
        let text = "Too few motions make exactly # to draw the truth: at this yield level they make # on average.";
        figure.summary = fill(text, &[excursions, fixed(truth.excursions, 1)]);
    }
    let text = "The truth is an oscillator that is #. It is shaken from rest for # periods by white noise, in a band that \
                gives its linear response ε = #. Of #, the # that made exactly that many excursions are kept.";
    let kept = truth.kept.as_ref().map_or(0, |kept| kept.outcomes().len());
    let values = [
        describe(cx),
        significant(truth.cycles, 2),
        fixed(truth.epsilon, 2),
        counted(truth.motions as f64, "motion"),
        kept.to_string(),
    ];
    let unmatched = ((truth.epsilon - cx.number(&EPSILON)).abs() > 0.02).then(|| {
        fill("No such band gives this ε at this damping. The truth is for the nearest, #.", &[fixed(truth.epsilon, 2)])
    });
    let chart = Chart::new(axis(widest), Axis::linear("Density f(µ)", "").from(0.0)).with_all(series);
    Ok(figure.chart(chart).note(fill(text, &values)).warn(unmatched))
}
