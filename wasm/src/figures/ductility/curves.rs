//! The density and the exceedance of ductility.

use super::case::Case;
use crate::ductility::Ductility;
use crate::error::Result;
use crate::figures::{Axis, Chart, Colour, Context, Figure, Series, Weight};
use crate::numerics::grid;
use crate::parameters::ductility::{COVERAGE, TARGET};
use crate::text::{fixed, percent, short};

/// The ductility at which a plot may end without hiding anything of note.
pub fn reach(law: &Ductility, cap: f64) -> Result<f64> {
    let quantile = |p: f64| Ok(law.quantile(p)?.unwrap_or(cap));
    // A heavy tail is cut short, or it would squeeze the rest against the axis.
    Ok(quantile(0.998)?.min(1.0 + 1.5 * (quantile(0.95)? - 1.0)).min(1.0 + 8.0 * (quantile(0.5)? - 1.0)))
}

/// Ductilities that are close together where the probability is, and that run on well past its [`reach`].
pub fn samples(law: &Ductility, cap: f64) -> Result<Vec<f64>> {
    let reach = reach(law, cap)?;
    let start = law.quantile(1e-5)?.filter(|&start| start < reach).unwrap_or(1.0);
    let tail = grid::logarithmic(reach - 1.0, 30.0 * (reach - 1.0), 60).into_iter().skip(1).map(|excess| 1.0 + excess);
    Ok([1.0].into_iter().chain(grid::linear(start, reach, 130)).chain(tail).collect())
}

pub fn axis(reach: f64) -> Axis {
    Axis::linear("Ductility µ", "").near(1.0, reach).from(1.0)
}

/// The part of a density that holds `coverage` of the probability, shaded, and a line at its mean.
pub fn mark_spread(chart: Chart, case: &Case, coverage: f64, colour: Colour) -> Result<Chart> {
    let (law, tail) = (case.law()?, 0.5 * (1.0 - coverage));
    let (low, high) = (law.quantile(tail)?.unwrap_or(case.cap), law.quantile(1.0 - tail)?.unwrap_or(case.cap));
    let name = format!("{}–{}% range", short(100.0 * tail), short(100.0 * (1.0 - tail)));
    let range = Series::curve(name, &grid::logarithmic(low, high, 120), &|mu| law.density(mu)).shaded().colour(colour);
    let mean = law.checked_mean()?;
    Ok(chart.with(range).x_line(mean, format!("mean {}", fixed(mean, if mean < 1.1 { 3 } else { 2 })), Colour::Ink))
}

/// One density with its mean and 5–95% range.
pub fn density(case: Case, colour: Colour) -> Result<Figure> {
    let law = case.law()?;
    let curve =
        Series::curve("Density", &samples(&law, case.cap)?, &|mu| law.density(mu)).colour(colour).weight(Weight::Bold);
    let tallest = curve.y.iter().fold(0.0, |tallest, &y| y.max(tallest));
    // The headroom keeps the mean's label off the curve.
    let height = Axis::linear("Density f(µ)", "").near(0.0, 1.12 * tallest);
    let chart = mark_spread(Chart::new(axis(reach(&law, case.cap)?), height), &case, 0.9, colour)?.with(curve);
    Ok(Figure::new(format!("Ductility, {}", case.condition()), case.describe(&law, 0.9)?)
        .chart(chart)
        .warn(law.warning()))
}

pub fn densities(cx: &Context) -> Result<Figure> {
    let (case, coverage) = (Case::chosen(cx), cx.number(&COVERAGE));
    let (law, (chart, colour)) =
        (case.law()?, family(cx, Axis::linear("Density f(µ)", "").from(0.0), Ductility::density)?);
    let figure = Figure::new(format!("Density, {}", case.condition()), case.describe(&law, coverage)?);
    Ok(cite_density(&case, figure.chart(mark_spread(chart, &case, coverage, colour)?).warn(law.warning())))
}

pub fn exceedances(cx: &Context) -> Result<Figure> {
    let (case, target) = (Case::chosen(cx), cx.number(&TARGET));
    let (law, (chart, colour)) = (
        case.law()?,
        family(cx, Axis::linear("Probability of more than µ", "").range(0.0, 1.0), Ductility::exceedance)?,
    );
    let chance = law.exceedance(target);
    let in_words = if chance < 5e-4 { "below 0.05%".to_owned() } else { percent(chance) };
    let median = law.quantile(0.5)?.map_or("the cap".to_owned(), |median| fixed(median, 2));
    let summary = format!(
        "In half of all cases the ductility passes {median}. The probability that it passes {} is {in_words}.",
        short(target)
    );
    let chart = chart.with(Series::marker("Target", target, chance).colour(colour));
    let figure = Figure::new(format!("Exceedance, {}", case.condition()), summary).chart(chart);
    Ok(if case.given_maximum {
        figure.formula(
            "The integral of Eq. 14, by the incomplete beta function",
            r"\Pr(\text{ductility} > µ) = I_{P(a/µ)/P(a)}(N - i, i)",
        )
    } else {
        figure.formula(
            "The integral of Eq. 9",
            r"\Pr(\text{ductility} > µ) = 1 - {\left[1 - \frac{Q(b µ)}{Q(b)}\right]}^i",
        )
    })
}

/// A chart of `value` for each member of the family, and the colour of the page's own.
fn family(cx: &Context, y: Axis, value: fn(&Ductility, f64) -> f64) -> Result<(Chart, Colour)> {
    let (mut curves, mut widest, mut colour) = (Vec::new(), 1.0_f64, Colour::Blue);
    for member in Case::chosen(cx).family(cx, None) {
        // A member with more excursions than peaks does not exist.
        let Ok(law) = member.case.law() else { continue };
        widest = widest.max(reach(&law, member.case.cap)?);
        curves.push(member.style(Series::curve(&member.name, &samples(&law, member.case.cap)?, &|mu| value(&law, mu))));
        colour = if member.is_current { member.colour() } else { colour };
    }
    Ok((Chart::new(axis(widest), y).with_all(curves), colour))
}

pub fn cite_density(case: &Case, figure: Figure) -> Figure {
    if case.given_maximum {
        figure.formula(
            "Basu and Gupta, Eq. 14",
            r"f(µ) = \frac{(N-1)!}{(N-i-1)! (i-1)!} \frac{a}{µ^2} p(a/µ) \\ \times \frac{{P(a/µ)}^{N-i-1} {[P(a) - P(a/µ)]}^{i-1}}{{P(a)}^{N-1}}",
        )
    } else {
        figure.formula("Basu and Gupta, Eq. 9", r"f(µ) = \frac{i b p(b µ) {[Q(b) - Q(b µ)]}^{i-1}}{{Q(b)}^i}")
    }
}
