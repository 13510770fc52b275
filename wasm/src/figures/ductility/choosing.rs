//! Choosing a yield level: the paper's fit and recommended band, and the level that meets a target.

use super::case::{Case, Variable};
use crate::ductility::{Ductility, InverseFit, LEVELS, yield_level_for};
use crate::error::Result;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::numerics::grid;
use crate::parameters::common::{EPSILON, EXCURSIONS, YIELD};
use crate::parameters::ductility::{CONFIDENCE, TARGET};
use crate::text::{above_or_below, counted, fixed, percent, short};

/// The yield levels over which 1 + k/b is fitted.
const FITTED: (f64, f64) = (0.25, 3.0);
/// The yield levels that Basu and Gupta find most efficient.
const RECOMMENDED: (f64, f64) = (0.5, 1.0);

fn recommend(chart: Chart) -> Chart {
    chart.x_strip(RECOMMENDED.0, RECOMMENDED.1, "recommended", Colour::Green)
}

pub fn fit(cx: &Context) -> Result<Figure> {
    let case = Case::of(cx, false);
    let (level, excursions) = (case.get(Variable::Level), cx.count(&EXCURSIONS));
    let fit = InverseFit::new(FITTED.0, FITTED.1, excursions, cx.number(&EPSILON))?;
    let mean =
        |b: f64| case.with(Variable::Level, b).law().map_or(f64::NAN, |law| law.quick_mean().unwrap_or(f64::NAN));
    let levels = grid::logarithmic(*LEVELS.start(), *LEVELS.end(), 80);
    let chart = Chart::new(
        Axis::linear("Yield level b", "σ").near(0.0, level.max(FITTED.1)),
        Axis::linear("Expected ductility E(µ)", "").near(0.0, mean(level.min(FITTED.0))),
    )
    .with(Series::curve("Eq. 10", &levels, &mean).weight(Weight::Bold))
    .with(
        Series::curve(format!("1 + {}/b", fixed(fit.k, 2)), &levels, &|b| 1.0 + fit.k / b)
            .colour(Colour::Orange)
            .dash(Dash::Dashed),
    )
    .with(Series::marker("Eq. 10", level, mean(level)));
    let summary = format!(
        "With {}, k = {} fits best from b = {} to {}. At worst the fit is {} the theory, at b = {}. At b = {} it gives {} for {}.",
        counted(excursions as f64, "excursion"),
        fixed(fit.k, 2),
        FITTED.0,
        FITTED.1,
        above_or_below(fit.worst_error),
        fixed(fit.worst_level, 2),
        short(level),
        fixed(1.0 + fit.k / level, 2),
        fixed(mean(level), 2),
    );
    let band = format!(
        "Basu and Gupta recommend 0.5 ≤ b ≤ 1. There the expected ductility runs from {} down to {}.",
        fixed(mean(RECOMMENDED.0), 1),
        fixed(mean(RECOMMENDED.1), 1)
    );
    Ok(Figure::new("The paper's fit, 1 + k/b", summary)
        .chart(recommend(chart))
        .formula(
            "Basu and Gupta's fit to Eq. 10, given with their Fig. 11. It is a fit, not a law",
            r"E(µ) ≈ 1 + \frac{k}{b}",
        )
        .note(band))
}

pub fn inverse(cx: &Context) -> Result<Figure> {
    let (target, confidence) = (cx.number(&TARGET), cx.number(&CONFIDENCE));
    let (excursions, epsilon) = (cx.count(&EXCURSIONS), cx.number(&EPSILON));
    let answer = yield_level_for(target, confidence, excursions, epsilon);
    let level = answer.as_ref().copied().unwrap_or(f64::NAN);
    let quantile = |b: f64| {
        let law = Ductility::given_yield(b, excursions, epsilon);
        law.and_then(|law| law.quantile(confidence)).ok().flatten().unwrap_or(f64::NAN)
    };
    let name = format!("Not passed in {} of cases", percent(confidence));
    let chart = Chart::new(
        Axis::linear("Yield level b", "σ").near(0.0, level.max(FITTED.1)),
        Axis::linear("Ductility µ", "").near(0.0, (1.3 * target).max(10.0)),
    )
    .with(Series::curve(name, &grid::logarithmic(*LEVELS.start(), *LEVELS.end(), 80), &quantile).weight(Weight::Bold))
    .with(Series::marker("Yield level needed", level, target))
    .y_line(target, format!("target {}", short(target)), Colour::Ink);
    let aim = format!("keep the ductility under {} with {} confidence", short(target), percent(confidence));
    let figure = Figure::new(
        "The yield level that meets a target",
        match &answer {
            Ok(level) => format!(
                "To {aim}, given {}, yield at b = {} σ or above.",
                counted(excursions as f64, "excursion"),
                fixed(*level, 3)
            ),
            Err(_) if quantile(1.0) > target => format!("No yield level up to {} σ can {aim}.", LEVELS.end()),
            Err(_) => format!("Every yield level down to {} σ will {aim}.", LEVELS.start()),
        },
    );
    let figure = figure
        .chart(recommend(chart))
        .formula("From the integral of Eq. 9", r"{\left[1 - \frac{Q(b µ)}{Q(b)}\right]}^i = \text{confidence}");
    Ok(answer.into_iter().fold(figure, |figure, level| {
        // Rounding up keeps the target met.
        figure.action("Use this yield level", &[(&YIELD, fixed((level * 1e3).ceil() / 1e3, 3))])
    }))
}
