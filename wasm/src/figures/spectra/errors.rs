//! Each method's error against the simulation.

use super::methods::{self, CLASSICAL, NEED_DAMPING, period_axis};
use super::simulated::{Errors, Simulated};
use crate::error::Result;
use crate::figures::{Axis, Cell, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::parameters::common::RANK;
use crate::text::{counted, ordinal, percent, significant};

const TITLE: &str = "Each method's error";

/// Errors beyond this many percent run off the chart, so that the small ones can still be told apart.
const WIDEST: f64 = 100.0;

pub fn figure(cx: &Context) -> Result<Figure> {
    let chart = |low: f64, high: f64| {
        let axis = Axis::linear("Error against the simulation", "%").near(low, high);
        methods::periods(cx).map(|periods| Chart::new(period_axis(&periods), axis))
    };
    let Some(simulated) = Simulated::read(cx, true)? else {
        let summary = "Press Run to measure the prediction, Kobori and Minai's method and five classical peak factors.";
        return Ok(Figure::new(TITLE, summary).chart(chart(-40.0, 40.0)?));
    };
    let mut lines: Vec<(Series, Errors)> = Vec::new();
    let mut add = |name: &str, errors: Errors, style: &dyn Fn(Series) -> Series| {
        let percents = errors.values.iter().map(|error| 100.0 * error).collect();
        lines.push((style(Series::line(name, simulated.periods.clone(), percents)), errors));
    };

    let predicted = methods::predicted(cx, true)?;
    add("Prediction", simulated.errors(&|k| predicted.mean[k]), &|line| {
        line.colour(Colour::Green).weight(Weight::Bold)
    });
    if let Some(ranked) = Simulated::read(cx, false)?.filter(|_| cx.count(&RANK) > 1) {
        let (predicted, name) =
            (methods::predicted(cx, false)?, format!("Prediction, {} peak", ordinal(cx.count(&RANK))));
        add(&name, ranked.errors(&|k| predicted.mean[k]), &|line| line.colour(Colour::Green).weight(Weight::Thin));
    }
    let published = methods::published(cx)?;
    add(&methods::published_name(cx)?, simulated.errors(&|k| published[k].mean), &|line| {
        line.colour(Colour::Orange).dash(Dash::Dashed)
    });
    let mut warning = None;
    for classical in &CLASSICAL {
        match classical.spectrum(cx)? {
            Some(spectrum) => {
                add(classical.factor.name(), simulated.errors(&|k| spectrum.mean[k]), &|line| classical.style(line))
            }
            None => warning = Some(NEED_DAMPING),
        }
    }

    let noise =
        |side: f64| simulated.statistics.iter().map(|at| 200.0 * side * at.standard_error() / at.mean()).collect();
    let noise =
        Series::band("± 2 standard errors", simulated.periods.clone(), noise(-1.0), noise(1.0)).colour(Colour::Ink);
    let (low, high) =
        lines.iter().flat_map(|line| &line.0.y).fold((-5.0_f64, 5.0_f64), |(low, high), &y| (low.min(y), high.max(y)));
    let row = |(series, errors): &(Series, Errors)| {
        let (worst, period) = errors.worst;
        let share = |fraction: f64| Cell::shown(100.0 * fraction, percent(fraction));
        vec![Cell::text(&series.name), share(errors.mean), share(worst), Cell::shown(period, significant(period, 2))]
    };
    let of_largest = lines.iter().filter(|line| line.0.weight != Weight::Thin);
    let best = of_largest.fold(&lines[0], |best, line| if line.1.mean < best.1.mean { line } else { best });
    let summary = format!(
        "Against {}, the nearest for the largest peak is “{}”, off by {} on average. The simulation's own standard error is {}.",
        counted(simulated.samples() as f64, "accelerogram"),
        best.0.name,
        percent(best.1.mean),
        percent(simulated.uncertainty())
    );
    // A rank that the response never reaches has no error to list.
    let rows = lines.iter().filter(|line| line.1.mean.is_finite()).map(row).collect();
    let chart = chart(low, high.min(WIDEST))?.with(noise).with_all(lines.into_iter().map(|line| line.0));
    Ok(Figure::new(TITLE, summary)
        .chart(chart)
        .table("", &["Method", "Mean error", "Worst", "At T (s)"], rows)
        .warn(warning))
}
