//! Either answer against the intensity of the shaking, and the fragility curves.
//!
//! Stronger shaking is only a lower yield level, so one set of motions serves every intensity.

use std::rc::Rc;

use super::compared::{NOTE, Shortcuts};
use super::curves::{Curves, Point};
use super::source::{FOR_A_CURVE, FOR_ONE, Ground, effort};
use super::subject::{self, allowed};
use super::wording::strength_names;
use crate::error::Result;
use crate::figures::yielding::structure::{hysteresis, structure};
use crate::figures::yielding::thumb::Shortcut;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series};
use crate::numerics::grid;
use crate::parameters::common::PERIOD;
use crate::parameters::design::{AG, Source};
use crate::parameters::yielding::Question;
use crate::text::fill;
use crate::units::G;
use crate::yielding::{Limit, Motions, Statistic, Strength};

/// The number of intensities in a draft and in full.
const LEVELS: [usize; 2] = [12, 24];

/// The strongest shaking plotted, over the present: for one structure, and for the strength that is needed.
const STRONGEST: f64 = 3.0;
const STRONGEST_DESIGNED: f64 = 2.0;

/// An incremental analysis of the subject.
struct Incremental {
    /// The present intensity, in g.
    present: f64,
    /// In m, and in g.
    yields_at: f64,
    strength: f64,
    ductility: Curves,
    /// Each limit's name, and the chance of passing it at each intensity.
    fragility: Vec<(&'static str, Vec<f64>)>,
}

fn factors(strongest: f64, is_draft: bool) -> Vec<f64> {
    let count = effort(LEVELS, is_draft);
    grid::linear(strongest / count as f64, strongest, count)
}

/// The measure of intensity, in g: a_g for Eurocode 8, and otherwise the elastic spectral acceleration.
fn intensity(cx: &Context, elastic_peak: f64) -> Result<f64> {
    Ok(if cx.is(Source::Eurocode8) {
        cx.number(&AG)
    } else {
        G.of(structure(cx, cx.number(&PERIOD))?.stiffness() * elastic_peak)
    })
}

fn chart(cx: &Context, present: f64, curves: &Curves, y: Axis) -> Chart {
    let name =
        if cx.is(Source::Eurocode8) { "Ground acceleration on rock" } else { "Elastic spectral acceleration at T" };
    let chart = Chart::new(Axis::linear(name, "g").range(0.0, curves.x[curves.x.len() - 1]), y).x_line(
        present,
        "Now",
        Colour::Ink,
    );
    if cx.is(Source::Eurocode8) { chart.picks(&AG) } else { chart }
}

fn incremental(cx: &Context) -> Result<Rc<Incremental>> {
    cx.refined("questions.incremental", &|cx, is_draft| {
        let (ground, period) = (Ground::of(cx)?, cx.number(&PERIOD));
        let trial = ground.trial(cx, period, effort(FOR_A_CURVE, is_draft))?;
        // A design is found on all the motions, so that it is the same structure as in the headline.
        let subject = match cx.choice() {
            Question::Strength if !is_draft => subject::current(cx)?,
            _ => Rc::new(subject::find(cx, &trial)?),
        };
        let (yields_at, collapse) = (subject.yields_at, hysteresis(cx)?.collapse_ductility());
        let mut limits = vec![("Yield", Limit::Ductility(1.0))];
        let given =
            if cx.is(Question::Strength) { subject::limits(cx)? } else { vec![Limit::Displacement(allowed(cx))] };
        limits.extend(given.into_iter().map(|limit| match limit {
            Limit::Displacement(most) => ("Drift limit", Limit::Ductility(most / yields_at)),
            Limit::Ductility(_) => ("Target ductility", limit),
            _ => ("Limit on excursions", limit),
        }));
        limits.extend(collapse.map(|collapse| ("Collapse", Limit::Ductility(collapse))));

        let (shortcuts, factors) =
            (Shortcuts::new(cx, &ground, period, subject.elastic_peak), factors(STRONGEST, is_draft));
        let mut fragility: Vec<_> = limits.iter().map(|limit| (limit.0, vec![0.0])).collect();
        let mut points = vec![Point { own: 0.0, range: [0.0; 2], shortcuts: [0.0; 4], ..Point::GAP }];
        for factor in &factors {
            let demands = trial.demands(yields_at / factor).ok();
            points.push(
                demands.as_ref().map_or(Point::GAP, |demands| Point::of_ductility(demands, &shortcuts, collapse)),
            );
            for (curve, limit) in fragility.iter_mut().zip(&limits) {
                let many = demands.as_ref().and_then(|demands| demands.many());
                curve.1.push(many.map_or(f64::NAN, |many| 100.0 * limit.1.exceedance(many)));
            }
        }
        let (present, strength) =
            (intensity(cx, subject.elastic_peak)?, G.of(structure(cx, period)?.stiffness() * yields_at));
        let x = [0.0].iter().chain(&factors).map(|factor| factor * present).collect();
        Ok(Incremental {
            present,
            yields_at,
            strength,
            ductility: Curves { x, points, is_single: trial.is_single },
            fragility,
        })
    })
}

pub fn figure(cx: &Context) -> Result<Figure> {
    if cx.is(Question::Strength) {
        return strength(cx);
    }
    let (analysis, collapse) = (incremental(cx)?, hysteresis(cx)?.collapse_ductility());
    let (curves, limit) = (&analysis.ductility, allowed(cx) / analysis.yields_at);
    let most = curves.extent().map_or(1.0, |extent| extent.1);
    let chart = chart(cx, analysis.present, curves, Axis::linear("Ductility µ", "").near(0.0, most).from(0.0));
    let mut chart = curves.draw(chart, [curves.ductility_name(collapse), ""]);
    for (level, label, colour) in [(Some(limit), "Drift limit", Colour::Amber), (collapse, "Collapse", Colour::Purple)]
    {
        if let Some(level) = level.filter(|&level| level <= most) {
            chart = chart.y_line(level, label, colour);
        }
    }
    let summary =
        "An incremental analysis: the same structure, with the shaking scaled up to three times its present strength.";
    Ok(Figure::new("Ductility against intensity", summary).chart(chart).note(NOTE))
}

fn strength(cx: &Context) -> Result<Figure> {
    let swept = cx.refined("questions.strengths", &|cx, is_draft| {
        let (ground, period, limits) = (Ground::of(cx)?, cx.number(&PERIOD), subject::limits(cx)?);
        // The curve ends abruptly, so it needs the headline's motions if the two are to agree.
        let trial = ground.trial(cx, period, effort([FOR_A_CURVE[0], FOR_ONE[1]], is_draft))?;
        let (elastic_peak, per_metre) = (trial.own.elastic_peak()?, G.of(structure(cx, period)?.stiffness()));
        let (shortcuts, factors) =
            (Shortcuts::new(cx, &ground, period, elastic_peak), factors(STRONGEST_DESIGNED, is_draft));
        let curve = |case: Option<(&dyn Motions, Statistic)>| -> Result<Vec<f64>> {
            let Some((motions, statistic)) = case else { return Ok(vec![f64::NAN; factors.len()]) };
            // Only a limit on displacement is harder to meet in proportion as the shaking grows.
            let (others, drift) = subject::drift_apart(cx)?;
            let (fixed, mut need) = (subject::needs(motions, &others, statistic)?, Strength::Any);
            let at = |factor: &f64| {
                if need != Strength::Unreachable {
                    need = subject::with_drift(motions, statistic, &fixed, drift.map(|most| most / factor))?;
                }
                Ok(need.needed().map_or(f64::NAN, |at| factor * at * per_metre))
            };
            factors.iter().map(at).collect()
        };
        let [own, second] = trial.strength_cases(subject::confidence(cx)).map(curve);
        let (own, second, present) = (own?, second?, intensity(cx, elastic_peak)?);
        let point = |k: usize| {
            let shortcuts = Shortcut::ALL.map(|shortcut| per_metre * shortcuts.strength(shortcut, &limits, factors[k]));
            Point { own: own[k], second: second[k], shortcuts, ..Point::GAP }
        };
        let (x, points) =
            (factors.iter().map(|factor| factor * present).collect(), (0..factors.len()).map(point).collect());
        Ok((Curves { x, points, is_single: trial.is_single }, present))
    })?;
    let (curves, present) = (&swept.0, swept.1);
    let (names, most) = (strength_names(cx, curves.is_single), curves.extent().map_or(1.0, |extent| extent.1));
    let y = Axis::linear("Yield strength", "g").near(0.0, 1.1 * most).from(0.0);
    let mut summary = "The least strength that meets every limit, as the shaking is scaled.".to_owned();
    if let Some(last) =
        curves.points.iter().rposition(|point| point.own.is_finite()).filter(|&k| k + 1 < curves.x.len())
    {
        summary += &fill(" By #, no strength meets the drift limit.", &[G.show(G.to_si(curves.x[last + 1]))]);
    }
    let chart = curves.draw(chart(cx, present, curves, y), [&names[0], &names[1]]);
    Ok(Figure::new("Strength needed against intensity", summary).chart(chart).note(NOTE))
}

pub fn fragility(cx: &Context) -> Result<Figure> {
    let analysis = incremental(cx)?;
    let (x, in_g) = (&analysis.ductility.x, |value: f64| G.show(G.to_si(value)));
    let title = fill("Fragility at a strength of #", &[in_g(analysis.strength)]);
    if analysis.fragility[0].1[1].is_nan() {
        return Ok(Figure::new(title, "This record cannot stand for random motions, so it has no fragility."));
    }
    let mut chart =
        chart(cx, analysis.present, &analysis.ductility, Axis::linear("Chance of reaching it", "%").range(0.0, 100.0));
    let mut medians = Vec::new();
    for (k, (name, chances)) in analysis.fragility.iter().enumerate() {
        let colour =
            [("Drift limit", Colour::Amber), ("Target ductility", Colour::Green), ("Collapse", Colour::Purple)];
        let colour =
            colour.iter().find(|known| known.0 == *name).map_or([Colour::Blue, Colour::Sky][k.min(1)], |known| known.1);
        chart = chart.with(Series::line(*name, x.clone(), chances.clone()).colour(colour).dash(Dash::nth(k)));
        if let Some(k @ 1..) = chances.iter().position(|&chance| chance >= 50.0) {
            let median = x[k - 1] + (x[k] - x[k - 1]) * (50.0 - chances[k - 1]) / (chances[k] - chances[k - 1]);
            medians.push(fill("# at #", &[name.to_lowercase(), in_g(median)]));
        }
    }
    let motions = if analysis.ductility.is_single { "random motions like the record" } else { "motions" };
    let summary = if medians.is_empty() {
        fill("Fewer than half of the # cause yield, even at three times their strength.", &[motions.to_owned()])
    } else {
        fill("Half of the # reach: #.", &[motions.to_owned(), medians.join("; ")])
    };
    Ok(Figure::new(title, summary).chart(chart))
}
