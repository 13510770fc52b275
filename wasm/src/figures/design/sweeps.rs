//! One oscillator's results against its period, and against the number of excursions.

use std::f64::consts::TAU;

use super::inputs;
use super::oscillator::{self, Answer, Solution};
use crate::design::{OscillatorDemand, SteadyShaking};
use crate::error::Result;
use crate::figures::units::Units;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series};
use crate::numerics::grid::{self, highest};
use crate::parameters::common::{DAMPING, EXCURSIONS, PERIOD};
use crate::parameters::design::*;
use crate::prediction::predicted_peaks;
use crate::text::counted;
use crate::text::fill;
use crate::units::{PERCENT, PLAIN, SECONDS, Unit};

/// The multiple of the rms beyond which a level is all but never reached: by fewer than one peak in 250,000.
const REMOTE: f64 = 5.0;

type Reading = fn(&Answer) -> f64;

/// Answers along an axis, with a gap wherever there is none.
struct Sweep {
    x: Vec<f64>,
    answers: Vec<Option<Answer>>,
}

/// What is plotted: its name and unit, and its curves. The first curve is the one that the summary quotes.
struct Plotted {
    name: &'static str,
    unit: Unit,
    curves: &'static [(&'static str, Reading)],
}

fn chance(answer: &Answer, of: fn(&OscillatorDemand) -> f64) -> f64 {
    if let Solution::Demand(demand) = &answer.solution { of(demand) } else { f64::NAN }
}

fn plotted(cx: &Context) -> Plotted {
    let units = Units::of(cx);
    let (name, unit, curves): (_, _, &'static [(&str, Reading)]) = match cx.choice::<Outcome>() {
        Outcome::Displacement if oscillator::allowed(cx).is_some() => {
            ("Displacement", units.displacement, &[YIELD, PEAK])
        }
        Outcome::Displacement => ("Displacement", units.displacement, &[PEAK, YIELD]),
        Outcome::Reduction => ("Reduction factor R", PLAIN, &[("Reduction factor", |a| a.reduction)]),
        Outcome::Force => ("Design force", units.force, &[("Design force", |a| a.force)]),
        Outcome::Chance if oscillator::allowed(cx).is_none() => (
            "Probability",
            PERCENT,
            &[
                ("Chance of i or more independent peaks beyond yield", |a| chance(a, |d| d.chance_of_at_least)),
                ("Exactly i", |a| chance(a, |d| d.chance_of_exactly)),
            ],
        ),
        Outcome::Ductility | Outcome::Chance => ("Ductility µ", PLAIN, &[(EXPECTED, |a| a.ductility.mean)]),
    };
    Plotted { name, unit, curves }
}

const YIELD: (&str, Reading) = ("Yield displacement", |answer| answer.yields_at);
const PEAK: (&str, Reading) = ("Peak displacement", |answer| answer.peak);
const EXPECTED: &str = "Expected ductility";

impl Sweep {
    fn values(&self, read: &dyn Fn(&Answer) -> f64) -> Vec<f64> {
        self.answers.iter().map(|answer| answer.as_ref().map_or(f64::NAN, read)).collect()
    }

    /// The figure of this sweep, with a mark at `here`. `place` says where along the axis a value falls.
    fn figure(&self, cx: &Context, axis: Axis, here: f64, place: &dyn Fn(f64) -> String) -> Result<Figure> {
        if self.answers.iter().all(Option::is_none) {
            // With nothing to draw, the reason is what to show.
            oscillator::current(cx)?;
        }
        let Plotted { name, unit, curves } = plotted(cx);
        let values: Vec<Vec<f64>> = curves.iter().map(|curve| self.values(&|a| unit.of(curve.1(a)))).collect();
        let current = oscillator::current(cx).ok();
        let (least, most) = values.iter().flatten().fold((f64::MAX, 0.0), |ends, &y| (y.min(ends.0), y.max(ends.1)));
        // A ductility far above the present one, and above any that is built for, is left off the top.
        let ceiling = current.as_ref().map_or(0.0, |answer| (1.5 * curves[0].1(answer)).ceil()).max(6.0);
        let y = match unit.name {
            "" if most > ceiling => Axis::linear(name, "").range(1.0, ceiling),
            "" => Axis::linear(name, "").from(1.0),
            _ if most > 12.0 * least && unit.name != "%" => Axis::log(name, unit.name),
            _ => Axis::linear(name, unit.name).from(0.0),
        };
        let title = [name, " against ", if axis.unit.is_empty() { "excursions" } else { "period" }].concat();
        let mut chart = Chart::new(axis, y);
        if curves[0].0 == EXPECTED {
            let ranges: Vec<_> = self.answers.iter().map(|answer| answer.map(|a| a.ductility.range())).collect();
            let [low, high] =
                [0, 1].map(|end| ranges.iter().map(|r| r.and_then(|r| r[end]).unwrap_or(f64::NAN)).collect());
            chart = chart.with(Series::band("5% to 95%", self.x.clone(), low, high));
        }
        for (k, (&(label, read), y)) in curves.iter().zip(values).enumerate() {
            // Yield and peak keep their looks, whichever comes first.
            let k = if curves[0].0 == PEAK.0 { 1 - k } else { k };
            chart = chart.with(Series::line(label, self.x.clone(), y).colour(Colour::nth(k)).dash(Dash::nth(k)));
            chart = chart.with_all(
                current.as_ref().map(|a| Series::marker(label, here, unit.of(read(a))).colour(Colour::nth(k))),
            );
        }
        let known: Vec<(f64, f64)> = self
            .x
            .iter()
            .zip(self.values(&curves[0].1))
            .filter(|point| point.1.is_finite())
            .map(|(&x, y)| (x, y))
            .collect();
        let mut summary = String::new();
        if let (Some(answer), Some(lowest)) = (current, known.get(highest(known.len(), &|k| known[k].1.recip()))) {
            let values = [
                curves[0].0.to_owned(),
                unit.show(curves[0].1(&answer)),
                place(here),
                unit.show(lowest.1),
                place(lowest.0),
            ];
            summary = fill("#: # #. The lowest on this plot is #, #.", &values);
        }
        if known.len() < self.x.len() {
            summary += " There is no answer where the limit is too far below the response, or the peaks are too few.";
        }
        Ok(Figure::new(title, summary).chart(chart))
    }
}

fn periods(cx: &Context) -> Result<Vec<f64>> {
    inputs::period_range(cx).map(|(from, to)| grid::logarithmic(from, to, 41))
}

pub fn against_period(cx: &Context) -> Result<Figure> {
    let sweep = cx.cached("design.periods", &|cx| {
        let (excitation, given, x) = (inputs::excitation(cx)?, inputs::assumptions(cx), periods(cx)?);
        let shaking = SteadyShaking::new(&excitation);
        Ok(Sweep { answers: x.iter().map(|&period| oscillator::solve(cx, &shaking, period, &given).ok()).collect(), x })
    })?;
    let place = |period: f64| fill("at #", &[SECONDS.show(period)]);
    let (here, x) = (cx.number(&PERIOD), &sweep.x);
    let axis = Axis::log("Period T", "s").range(x[0].min(here), x[x.len() - 1].max(here));
    let mut figure = sweep.figure(cx, axis, here, &place)?;
    let mut chart = figure.chart.take().map(|chart| chart.picks(&PERIOD));
    let is_remote = |answer: &&Option<Answer>| answer.is_some_and(|answer| answer.ductility.level > REMOTE);
    if let Some(last) = sweep.answers.iter().take_while(is_remote).count().checked_sub(1) {
        let label = if oscillator::allowed(cx).is_some() { "Limit out of reach" } else { "Stays elastic" };
        chart = chart.map(|chart| chart.x_strip(x[0], x[last], label, Colour::Grey));
    }
    if cx.is(Outcome::Displacement) {
        let predicted = cx.refined("design.predicted", &|cx, is_draft| {
            Ok(predicted_peaks(&*inputs::excitation(cx)?, &periods(cx)?, cx.number(&DAMPING), &[1], is_draft)?.mean)
        })?;
        let unit = Units::of(cx).displacement;
        let peaks =
            sweep.x.iter().zip(&*predicted).map(|(period, velocity)| unit.of(velocity * period / TAU)).collect();
        let line = Series::line("Predicted elastic peak", sweep.x.clone(), peaks);
        chart = chart.map(|chart| chart.with(line.colour(Colour::Green).dash(Dash::Dotted)));
    }
    Ok(Figure { chart, ..figure })
}

pub fn against_excursions(cx: &Context) -> Result<Figure> {
    let (excitation, here) = (inputs::excitation(cx)?, cx.count(&EXCURSIONS));
    let (shaking, most) = (SteadyShaking::new(&excitation), here.next_multiple_of(4).max(12));
    // Past 24 excursions, every few are enough.
    let counts: Vec<usize> = (1..=most).filter(|&i| i == 1 || most <= 24 || i % 4 == 0).collect();
    let solve = |&i: &usize| oscillator::solve(cx, &shaking, cx.number(&PERIOD), &inputs::assumptions_with(cx, i)).ok();
    let sweep = Sweep { x: counts.iter().map(|&i| i as f64).collect(), answers: counts.iter().map(solve).collect() };
    let place = |i: f64| fill("with #", &[counted(i, "excursion")]);
    let figure = sweep.figure(cx, Axis::whole("Yield excursions i").range(1.0, most as f64), here as f64, &place)?;
    Ok(Figure { chart: figure.chart.map(|chart| chart.picks(&EXCURSIONS)), ..figure })
}
