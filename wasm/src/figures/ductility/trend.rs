//! The expected ductility against any one input, with a band of quantiles.

use super::case::{Case, Variable, family_warning};
use crate::ductility::{Ductility, LEVELS};
use crate::error::Result;
use crate::figures::{Axis, Chart, Context, Figure, Series};
use crate::numerics::grid;
use crate::parameters::common::PEAKS;
use crate::parameters::ductility::{Against, COVERAGE};
use crate::peaks::MAX_PEAKS;
use crate::text::short;

const POINTS: usize = 36;

pub fn figure(cx: &Context) -> Result<Figure> {
    let variable = match cx.choice() {
        Against::Level => Variable::Level,
        Against::Epsilon => Variable::Epsilon,
        Against::Peaks => Variable::Peaks,
        Against::Excursions => Variable::Excursions,
    };
    let coverage = cx.number(&COVERAGE);
    let mut case = Case::chosen(cx);
    if variable == Variable::Peaks {
        case = case.with(variable, cx.number(&PEAKS));
    }
    let (law, (axis, xs)) = (case.law()?, axis(&case, variable));
    let along = |case: Case, value: &dyn Fn(Ductility) -> f64| {
        xs.iter().map(|&x| case.with(variable, x).law().map_or(f64::NAN, value)).collect::<Vec<_>>()
    };
    // A quantile beyond the cap runs off the top of the plot.
    let quantile = |p: f64| along(case, &|law| law.quantile(p).ok().flatten().unwrap_or(case.cap));
    let tail = 0.5 * (1.0 - coverage);
    let band = Series::band(
        format!("{}–{}% range", short(100.0 * tail), short(100.0 * (1.0 - tail))),
        xs.clone(),
        quantile(tail),
        quantile(1.0 - tail),
    );

    let (mut series, mut beyond_cap, mut tallest) = (Vec::new(), 0.0_f64, law.checked_mean()?);
    for member in case.family(cx, Some(variable)) {
        let means = along(member.case, &|law| law.quick_mean().unwrap_or(f64::NAN));
        beyond_cap = along(member.case, &|law| law.beyond_cap()).into_iter().fold(beyond_cap, f64::max);
        tallest = means.iter().copied().fold(tallest, f64::max);
        if member.is_current {
            series.insert(0, band.clone().colour(member.colour()));
            series.push(Series::marker(&member.name, case.get(variable), law.checked_mean()?).colour(member.colour()));
        }
        series.push(member.style(Series::line(&member.name, xs.clone(), means)));
    }
    // The band sets the scale only so far as it leaves the means legible.
    let top = band.y.iter().copied().fold(tallest, f64::max).min(1.0 + 1.5 * (tallest - 1.0));
    let chart = Chart::new(axis, Axis::linear("Expected ductility E(µ)", "").near(1.0, top).from(1.0)).with_all(series);
    let given = if case.given_maximum { "largest peak" } else { "yield level" };
    let title = if variable == Variable::Level { format!("given the {given}") } else { case.condition() };
    let figure = Figure::new(format!("Expected ductility, {title}"), case.describe(&law, coverage)?).chart(chart);
    let figure = figure.warn(law.warning().or(family_warning(beyond_cap)));
    Ok(if case.given_maximum {
        figure.formula(
            "Basu and Gupta, Eq. 15, cut off at the cap because it diverges for ε > 0",
            r"E(µ) = \int_1^{\text{cap}} µ f(µ) \, dµ \; \left/ \int_1^{\text{cap}} f(µ) \, dµ \right.",
        )
    } else {
        let figure = figure.formula(
            "Basu and Gupta, Eq. 10",
            r"E(µ) = \int_1^∞ µ \frac{i b p(b µ) {[Q(b) - Q(b µ)]}^{i-1}}{{Q(b)}^i} \, dµ",
        );
        figure.note("Given the yield level, the number of peaks N does not enter.")
    })
}

/// The axis for `variable` and the points along it. It covers the paper's range, or more if the case lies beyond.
fn axis(case: &Case, variable: Variable) -> (Axis, Vec<f64>) {
    let value = case.get(variable);
    let (least, most) = LEVELS.into_inner();
    let (axis, points) = match variable {
        Variable::Epsilon => (
            Axis::linear("Spectral width ε", ""),
            grid::linear(0.0, std::f64::consts::FRAC_PI_2, POINTS).into_iter().map(f64::sin).collect(),
        ),
        Variable::Peaks => {
            let (first, last) = (if value < 15.0 { 2.0 } else { 15.0 }, if value <= 1e3 { 1e3 } else { MAX_PEAKS });
            (Axis::log("Number of peaks N", ""), grid::logarithmic(first, last, POINTS))
        }
        Variable::Level if case.given_maximum => {
            let (first, last) = if (2.0..=6.0).contains(&value) { (2.0, 6.0) } else { (least, most) };
            (Axis::linear("Largest peak a", "σ"), grid::linear(first, last, POINTS))
        }
        Variable::Level => {
            let (first, last) = (if value < 0.25 { least } else { 0.25 }, if value <= 3.0 { 3.0 } else { most });
            (Axis::linear("Yield level b", "σ"), grid::logarithmic(first, last, POINTS))
        }
        Variable::Excursions => {
            let last = if value <= 12.0 {
                12.0
            } else if value <= 50.0 {
                50.0
            } else {
                100.0
            };
            let mut counts: Vec<f64> = grid::logarithmic(1.0, last, POINTS).into_iter().map(f64::round).collect();
            counts.dedup();
            (Axis::whole("Yield excursions i"), counts)
        }
    };
    (axis.range(points[0], points[points.len() - 1]), points)
}
