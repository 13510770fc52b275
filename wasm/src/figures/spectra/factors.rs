//! λ, q and δ against damping: the paper's curves and table, with the ensemble over them.

use super::calibration::{Measured, measured};
use super::methods::lambda_curve;
use crate::error::Result;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series};
use crate::numerics::grid;
use crate::spectra::{Calibration, CalibrationPoint, LambdaCurve, multiplier, published_delta};
use crate::text::fixed;

const HIGHEST_DAMPING: f64 = 0.16;

/// The damping whose values the summaries quote.
const QUOTED: f64 = 0.05;

fn chart(label: &str) -> Chart {
    Chart::new(Axis::linear("Damping h", "").range(0.0, HIGHEST_DAMPING), Axis::linear(label, "").from(0.0))
}

fn curve(name: &str, f: &dyn Fn(f64) -> f64) -> Series {
    let dampings: Vec<f64> = grid::linear(0.0, 1.0, 121).iter().map(|x| HIGHEST_DAMPING * x * x).collect();
    Series::curve(name, &dampings, f)
}

fn paper(name: &str, f: &dyn Fn(f64) -> f64) -> Series {
    curve(name, f).colour(Colour::Orange).dash(Dash::Dashed)
}

/// The curve of the constants in use, unless they are the paper's.
fn in_use(cx: &Context, f: fn(&LambdaCurve, f64) -> f64) -> Result<Option<Series>> {
    let chosen = lambda_curve(cx)?;
    Ok((chosen != LambdaCurve::PUBLISHED)
        .then(|| curve("In use", &|h| f(&chosen, h)).colour(Colour::Ink).dash(Dash::Dotted)))
}

impl Measured {
    fn series(&self, name: &str, value: &dyn Fn(&CalibrationPoint) -> f64) -> Series {
        Series::points(name, self.points.iter().map(|at| at.h).collect(), self.points.iter().map(value).collect())
    }

    fn quoted(&self) -> &CalibrationPoint {
        self.points.iter().find(|at| at.h == QUOTED).unwrap_or(&self.points[0])
    }
}

pub fn lambda(cx: &Context) -> Result<Figure> {
    let table = Calibration::PUBLISHED_TABLE;
    let mut chart = chart("λ").with(paper("Paper, Eq. 299", &|h| LambdaCurve::PUBLISHED.lambda(h))).with(
        Series::points("Paper's table", table.map(|row| row[0]).into(), table.map(|row| row[3]).into())
            .colour(Colour::Orange),
    );
    chart.y = chart.y.including(0.0, 3.5);
    let mut summary = format!("At h = {QUOTED} the paper has λ = {}.", fixed(LambdaCurve::PUBLISHED.lambda(QUOTED), 2));
    if let Some(measured) = &*measured(cx)? {
        chart = chart
            .with(curve("Fit to Eq. 284", &|h| measured.corrected.lambda(h)).colour(Colour::Green).dash(Dash::DashDot))
            .with(measured.series("From each history, Eq. 284", &|at| at.corrected).colour(Colour::Green))
            .with(curve("Fit to Eq. 279", &|h| measured.from_mean.lambda(h)))
            .with(measured.series("From the mean, Eq. 279", &|at| at.from_mean));
        let at = measured.quoted();
        summary += &format!(
            " The ensemble's mean spectrum needs {} ± {}. The paper's own estimate, from the last two thirds of each history, gives {}.",
            fixed(at.from_mean, 2),
            fixed(at.standard_error, 2),
            fixed(at.corrected, 2)
        );
    }
    Ok(Figure::new("λ: how far the peak lies above the mean envelope", summary)
        .chart(chart.with_all(in_use(cx, LambdaCurve::lambda)?))
        .formula(
            "The mean spectrum: Kobori and Minai, Eq. 298",
            r"E \, S_V = \left( \frac{\sqrt{π}}{2} + λ \sqrt{1 - \frac{π}{4}} \right) \sqrt{S_E(τ_{\max})}",
        ))
}

pub fn q(cx: &Context) -> Result<Figure> {
    let mut chart = chart("q").with(paper("Paper, Eq. 296", &|h| LambdaCurve::PUBLISHED.q(h)));
    let mut summary = format!(
        "At h = {QUOTED} the paper's factor on √S_{{E}} is {} times the undamped one.",
        fixed(LambdaCurve::PUBLISHED.q(QUOTED), 2)
    );
    if let Some(measured) = &*measured(cx)? {
        let q = |at: &CalibrationPoint| multiplier(at.from_mean) / multiplier(measured.points[0].from_mean);
        chart = chart.with(curve("Fit to Eq. 279", &|h| measured.from_mean.q(h))).with(measured.series("Ensemble", &q));
        summary += &format!(" The ensemble has {}.", fixed(q(measured.quoted()), 2));
    }
    Ok(Figure::new("q: the effect of damping on the factor", summary)
        .chart(chart.with_all(in_use(cx, LambdaCurve::q)?)))
}

pub fn delta(cx: &Context) -> Result<Figure> {
    let mut chart = chart("δ").with(paper("Paper, Eq. 318", &published_delta));
    let mut summary = format!(
        "At h = {QUOTED} the paper puts the limits at the mean times 1 ± {}.",
        fixed(published_delta(QUOTED), 2)
    );
    let mut warning = None;
    if let Some(measured) = &*measured(cx)? {
        let delta = |at: &CalibrationPoint| at.delta.unwrap_or(f64::NAN);
        chart = chart.with(measured.series("Ensemble", &delta).joined());
        summary += &format!(
            " The ensemble has {}: half the range that holds 99% of its spectra.",
            fixed(delta(measured.quoted()), 2)
        );
        warning = (measured.quoted().samples < 200)
            .then_some("Fewer than 200 accelerograms cannot show that range, so δ comes out too small.");
    }
    Ok(Figure::new("δ: the scatter between motions", summary).chart(chart).warn(warning))
}
