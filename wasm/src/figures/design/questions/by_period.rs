//! Either answer against the period.

use super::compared::Shortcuts;
use super::curves::{Curves, Point};
use super::source::{FOR_A_CURVE, Ground, effort};
use super::subject::{self, given_strength};
use super::wording::strength_names;
use crate::error::Result;
use crate::figures::design::inputs;
use crate::figures::yielding::structure::{hysteresis, structure};
use crate::figures::yielding::thumb::Shortcut;
use crate::figures::{Axis, Chart, Colour, Context, Figure};
use crate::numerics::grid;
use crate::parameters::common::PERIOD;
use crate::parameters::yielding::{Question, StrengthAs};
use crate::text::{fill, percent};
use crate::units::{G, SECONDS};
use crate::yielding::{Motions, Statistic, Strength};

/// The number of periods in a draft and in full. A record's answer is jagged, and needs more.
const PERIODS: [usize; 2] = [9, 25];
const RECORD_PERIODS: [usize; 2] = [16, 61];

/// The ductility above which the axis gives up on the curves.
const CEILING: f64 = 100.0;

/// The curves, and the periods at which no strength meets the limits.
fn sweep(cx: &Context, is_draft: bool) -> Result<(Curves, Vec<f64>)> {
    let (ground, (from, to)) = (Ground::of(cx)?, inputs::period_range(cx)?);
    let is_single = ground.record.is_some();
    let x = grid::logarithmic(from, to, effort(if is_single { RECORD_PERIODS } else { PERIODS }, is_draft));
    // A search runs its motions several times, and a record's range is drawn at more periods.
    let count = effort(FOR_A_CURVE, is_draft) / if is_single || cx.is(Question::Strength) { 2 } else { 1 };
    let mut unreachable = Vec::new();
    let mut point = |period: f64| -> Result<Point> {
        let trial = ground.trial(cx, period, count)?;
        let elastic_peak = trial.own.elastic_peak()?;
        let shortcuts = Shortcuts::new(cx, &ground, period, elastic_peak);
        if cx.is(Question::Behaviour) {
            let demands = trial.demands(given_strength(cx, period, elastic_peak)?)?;
            return Ok(Point::of_ductility(&demands, &shortcuts, hysteresis(cx)?.collapse_ductility()));
        }
        let (limits, per_metre) = (subject::limits(cx)?, G.of(structure(cx, period)?.stiffness()));
        let need = |(motions, statistic): (&dyn Motions, Statistic)| {
            let (others, drift) = subject::drift_apart(cx)?;
            subject::with_drift(motions, statistic, &subject::needs(motions, &others, statistic)?, drift)
        };
        let [own, second] = trial.strength_cases(subject::confidence(cx)).map(|case| case.map(need).transpose());
        let (own, second) = (own?, second?);
        unreachable.extend((own == Some(Strength::Unreachable)).then_some(period));
        let [own, second] =
            [own, second].map(|need| need.and_then(Strength::needed).map_or(f64::NAN, |at| at * per_metre));
        let shortcuts = Shortcut::ALL.map(|shortcut| per_metre * shortcuts.strength(shortcut, &limits, 1.0));
        Ok(Point { own, second, shortcuts, ..Point::GAP })
    };
    let points: Vec<Result<Point>> = x.iter().map(|&period| point(period)).collect();
    if points.iter().all(Result::is_err) {
        // With nothing to draw, the reason is what to show.
        subject::current(cx)?;
    }
    let points = points.into_iter().map(|point| point.unwrap_or(Point::GAP)).collect();
    Ok((Curves { x, points, is_single }, unreachable))
}

pub fn figure(cx: &Context) -> Result<Figure> {
    let (swept, here) = (cx.refined("questions.periods", &sweep)?, cx.number(&PERIOD));
    let (curves, unreachable) = &*swept;
    let (first, last) = (curves.x[0], curves.x[curves.x.len() - 1]);
    let (least, most) = curves.extent().unwrap_or((0.1, 1.0));
    let chart = |y: Axis| {
        let x = Axis::log("Period T", "s").range(first.min(here), last.max(here));
        Chart::new(x, y).picks(&PERIOD).x_line(here, "", Colour::Ink)
    };
    if cx.is(Question::Behaviour) {
        let collapse = hysteresis(cx)?.collapse_ductility();
        let y = Axis::log("Ductility µ", "").near(least.min(1.0), most.clamp(2.0, CEILING));
        let mut chart = curves.draw(chart(y), [curves.ductility_name(collapse), ""]);
        let held = ["strength", "strength", "R", "yield displacement"][cx.choice::<StrengthAs>() as usize];
        let mut summary = fill("Every period has the same #.", &[held.to_owned()]);
        if let Some((shortcut, period, share)) = curves.least_safe() {
            let values = [shortcut.name().to_owned(), percent(share), SECONDS.show(period)];
            summary += &fill(" The least safe shortcut is #, with # of the true ductility at #.", &values);
        }
        if let Some(collapse) = collapse.filter(|&collapse| collapse <= most) {
            chart = chart.y_line(collapse, "Collapse", Colour::Purple);
            summary += " The true curve stops where the structure collapses.";
        }
        return Ok(Figure::new("Ductility against period", summary).chart(chart));
    }
    let names = strength_names(cx, curves.is_single);
    let mut chart =
        curves.draw(chart(Axis::log("Yield strength", "g").near(0.5 * least, most)), [&names[0], &names[1]]);
    let mut summary = "The least strength that meets every limit, at each period.".to_owned();
    let ratio = (curves.x[1] / first).sqrt();
    for (k, run) in unreachable.chunk_by(|a, b| b / a < ratio.powi(3)).enumerate() {
        let (from, to) = ((run[0] / ratio).max(first), (run[run.len() - 1] * ratio).min(last));
        chart = chart.x_strip(from, to, if k == 0 { "Too flexible" } else { "" }, Colour::Grey);
    }
    if !unreachable.is_empty() {
        summary += " Where it is shaded, no strength meets the drift limit.";
    }
    Ok(Figure::new("Strength needed against period", summary).chart(chart))
}
