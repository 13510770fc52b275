//! The designed oscillator, yielding under one ground motion.

use std::rc::Rc;

use super::{inputs, oscillator};
use crate::error::Result;
use crate::figures::blame::at_control;
use crate::figures::record::chosen;
use crate::figures::units::Units;
use crate::figures::yielding::path::lines;
use crate::figures::yielding::structure::structure;
use crate::figures::{Axis, Chart, Colour, Context, Figure, Series};
use crate::parameters::common::{PERIOD, SEED};
use crate::parameters::design::*;
use crate::text::fill;
use crate::text::{above_or_below, counted};
use crate::units::PLAIN;
use crate::yielding::{HysteresisPoint, YieldingEnsemble, YieldingHistory, YieldingOscillator, YieldingResponse};

/// The yield displacement of the oscillator under test, in m: the one typed, or the one designed.
pub fn yields_at(cx: &Context) -> Result<f64> {
    match oscillator::allowed(cx) {
        Some(_) => Ok(oscillator::current(cx)?.yields_at),
        None => Ok(cx.si(&YIELD_DISPLACEMENT)),
    }
}

fn tested(cx: &Context) -> Result<YieldingOscillator> {
    YieldingOscillator::new(structure(cx, cx.number(&PERIOD))?, yields_at(cx)?).map_err(at_control)
}

pub fn ensemble(cx: &Context) -> Result<YieldingEnsemble> {
    YieldingEnsemble::of(&*inputs::excitation(cx)?, tested(cx)?, cx.count(&SEED) as u64)
}

fn on_record(cx: &Context) -> bool {
    cx.is(CheckedOn::Record)
}

fn traced(cx: &Context) -> Result<Rc<YieldingHistory>> {
    cx.cached("design.trace", &|cx| {
        if on_record(cx) {
            return tested(cx)?.history(chosen(cx)?.acceleration(), chosen(cx)?.dt());
        }
        let ensemble = ensemble(cx)?;
        tested(cx)?.history(&ensemble.motion(0), ensemble.dt())
    })
}

/// The path, with its yielding stretches picked out, and a mark at the peak displacement.
fn draw(chart: Chart, path: &[HysteresisPoint], place: &dyn Fn(&HysteresisPoint) -> (f64, f64)) -> Chart {
    let (peak_x, peak_y) = place(&path[crate::numerics::grid::highest(path.len(), &|k| path[k].displacement.abs())]);
    chart
        .with_all(lines(path, place))
        .with(Series::marker("Peak displacement", peak_x, peak_y).colour(Colour::Ink).legend("Peak displacement"))
}

/// What the theory expects of the motion that was used, given the excursions that were counted.
fn comparison(cx: &Context, response: &YieldingResponse) -> Result<(String, Option<&'static str>)> {
    let excitation = if on_record(cx) { inputs::recorded_excitation(cx)? } else { inputs::excitation(cx)? };
    let given = inputs::assumptions_with(cx, response.excursions);
    let theory = oscillator::structure(cx, cx.number(&PERIOD))?.assess(&excitation, yields_at(cx)?, &given)?.ductility;
    let text = fill(
        "For that many excursions the theory expects a ductility of #, and # in nine cases out of ten. The true one is # its mean.",
        &[PLAIN.show(theory.mean), oscillator::range(&theory), above_or_below(response.ductility / theory.mean - 1.0)],
    );
    let [low, high] = theory.range();
    let inside = (low.unwrap_or(1.0)..=high.unwrap_or(f64::MAX)).contains(&response.ductility);
    Ok((text, (!inside).then_some("This is outside the theory's range. One motion proves little: run the ensemble.")))
}

pub fn hysteresis(cx: &Context) -> Result<Figure> {
    let (traced, yields_at, units) = (traced(cx)?, yields_at(cx)?, Units::of(cx));
    let (YieldingHistory { response, path, .. }, length) = (&*traced, units.displacement);
    let strength = oscillator::structure(cx, cx.number(&PERIOD))?.stiffness() * yields_at;
    let chart =
        Chart::new(Axis::linear("Displacement", length.name), Axis::linear("Restoring force", units.force.name))
            .x_line(length.of(yields_at), "", Colour::Grey)
            .x_line(length.of(-yields_at), "First yield", Colour::Grey);
    let chart = draw(chart, path, &|point| (length.of(point.displacement), units.force.of(point.force * strength)));
    let (summary, warning) = match comparison(cx, response) {
        _ if response.collapsed => ("It collapsed, which the theory cannot foresee.".to_owned(), None),
        _ if response.excursions == 0 => ("It stayed elastic, so the theory has nothing to say.".to_owned(), None),
        Ok(compared) => compared,
        Err(error) => (fill("The theory cannot be compared here: #.", &[error.to_string()]), None),
    };
    Ok(Figure::new("Hysteresis loop", summary)
        .fact("Yield displacement", length.show(yields_at))
        .fact("Peak displacement", length.show(response.peak_displacement))
        .chart(chart)
        .warn(warning))
}

pub fn history(cx: &Context) -> Result<Figure> {
    let (traced, yields_at, length) = (traced(cx)?, yields_at(cx)?, Units::of(cx).displacement);
    let YieldingHistory { response, path, .. } = &*traced;
    let x = Axis::linear("Time", "s").range(0.0, path[path.len() - 1].time);
    let chart = Chart::new(x, Axis::linear("Displacement", length.name))
        .y_line(length.of(yields_at), "First yield", Colour::Grey)
        .y_line(length.of(-yields_at), "", Colour::Grey);
    let motion = if on_record(cx) { chosen(cx)?.name().to_owned() } else { "one simulated motion".to_owned() };
    let ending = if response.collapsed {
        "Under # it makes #, and collapses at #."
    } else {
        "Under # it makes #, and comes to rest # from where it began."
    };
    let summary = fill(
        ending,
        &[motion, counted(response.excursions as f64, "excursion"), length.show(response.residual_displacement.abs())],
    );
    Ok(Figure::new("Displacement in time", summary)
        .fact("True ductility", if response.collapsed { "Collapse".to_owned() } else { PLAIN.show(response.ductility) })
        .fact("Excursions counted", response.excursions.to_string())
        .chart(draw(chart, path, &|point| (point.time, length.of(point.displacement)))))
}
