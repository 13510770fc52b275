//! The density of the subject's ductility.

use super::subject::{self, allowed};
use super::wording::{RANGE, RANGE_NAME, range};
use crate::error::Result;
use crate::figures::design::cautions::chance;
use crate::figures::yielding::structure::{hysteresis, structure};
use crate::figures::{Axis, Chart, Colour, Context, Figure, Series, Weight};
use crate::numerics::grid;
use crate::parameters::common::PERIOD;
use crate::parameters::ductility::TARGET;
use crate::parameters::yielding::{LIMITS_DRIFT, LIMITS_DUCTILITY, Question};
use crate::text::fill;
use crate::units::{G, PLAIN};

const POINTS: usize = 160;

pub fn figure(cx: &Context) -> Result<Figure> {
    let (subject, is_design) = (subject::current(cx)?, cx.is(Question::Strength));
    let strength = G.show(structure(cx, cx.number(&PERIOD))?.stiffness() * subject.yields_at);
    let title = fill("Ductility at a strength of #", &[strength]);
    let Some(many) = subject.demands.many() else {
        return Ok(Figure::new(title, "This record cannot stand for random motions, so it has no density."));
    };
    let collapse = hysteresis(cx)?.collapse_ductility();
    let reached = |share: f64| many.quantile(share).or(collapse).unwrap_or(1.0);
    let own = subject.demands.typical().0;
    let reach = (1.1 * reached(0.995).max(own.unwrap_or(0.0))).max(1.1);
    // The curve runs on past the axis, which may be held wider during a drag.
    let end = (1.5 * reached(0.999)).min(collapse.unwrap_or(f64::INFINITY));
    let (whole, middle) =
        (grid::linear(0.0, end, POINTS), grid::linear(reached(RANGE[0]), reached(RANGE[1]), POINTS / 2));
    let name = if subject.demands.is_single() { "Random motions like the record" } else { "Density" };
    let curve = Series::line(name, whole.clone(), many.density(&whole)).weight(Weight::Bold);
    let tallest = curve.y.iter().fold(1e-3, |tallest: f64, &y| tallest.max(y));
    let mut chart = Chart::new(
        Axis::linear("Ductility µ, peak ÷ yield displacement", "").near(0.0, reach).from(0.0),
        Axis::linear("Density", "").near(0.0, 1.2 * tallest).from(0.0),
    )
    .x_strip(0.0, 1.0, "Elastic", Colour::Grey)
    .with(Series::line(RANGE_NAME, middle.clone(), many.density(&middle)).shaded())
    .with(curve);
    let marks = [
        (own, subject.demands.typical().1.trim_end_matches("'s"), Colour::Ink),
        ((!is_design || cx.flag(&LIMITS_DRIFT)).then(|| allowed(cx) / subject.yields_at), "Drift limit", Colour::Amber),
        ((is_design && cx.flag(&LIMITS_DUCTILITY)).then(|| cx.number(&TARGET)), "Target", Colour::Green),
        (collapse, "Collapse", Colour::Purple),
    ];
    for (ductility, label, colour) in marks {
        if let Some(ductility) = ductility.filter(|&ductility| ductility < reach) {
            chart = chart.x_line(ductility, label, colour);
        }
    }
    let mut summary = fill("The middle nine motions in ten give #.", &[range(many)]);
    if let Some(median) = many.quantile(0.5) {
        summary += &fill(" The median is #.", &[PLAIN.show(median)]);
    }
    if many.exceedance(1.0) < 0.99 {
        summary += &fill(" The chance that it yields at all is #.", &[chance(many.exceedance(1.0))]);
    }
    if many.collapse_chance() > 0.0 {
        summary += &fill(" The curve leaves out the # that cause collapse.", &[chance(many.collapse_chance())]);
    }
    Ok(Figure::new(title, summary).chart(chart))
}
