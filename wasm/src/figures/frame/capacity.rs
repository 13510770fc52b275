//! The capacity curve, with its equivalent oscillator's demand beside the frame's own.

use std::rc::Rc;

use super::hinged::{self, RANGE, blamed, colour, plural};
use super::inputs::KINDS;

use super::{push, theory};
use crate::error::Result;
use crate::figures::design::inputs::excitation;
use crate::figures::units::Units;
use crate::figures::{Axis, Cell, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::frame::{COLLAPSE_DRIFT, EquivalentOscillator, Mechanism};
use crate::text::{above_or_below, fill, percent};
use crate::units::{G, PERCENT, PLAIN, SECONDS};
use crate::yielding::{Hysteresis, Motions, RandomMotions, Rule, Structure};

/// The oscillator is fitted up to the larger of these multiples of the linear frame's mean peak, and of the roof's
/// displacement at the first hinge. It stops half way from the greatest strength to collapse.
const OF_PEAK: f64 = 1.5;
const OF_FIRST_HINGE: f64 = 2.0;

/// The oscillator's motions while a slider moves.
const DRAFT_MOTIONS: usize = 256;

/// The roof's displacement at each fraction of [`RANGE`], and the chance of collapse.
#[derive(Clone, Copy)]
struct Demand {
    roof: [Option<f64>; 3],
    collapse: f64,
}

fn oscillator(cx: &Context) -> Result<Option<EquivalentOscillator>> {
    let frame = hinged::frame(cx)?;
    let push = frame.pushover(push::pattern(cx), COLLAPSE_DRIFT * frame.frame().height()).map_err(blamed)?;
    let Some(first) = push.events.first() else { return Ok(None) };
    let linear = theory::predicted(cx).map_or(0.0, |peaks| peaks[peaks.len() - 1]);
    let strongest = push.curve[crate::numerics::grid::highest(push.curve.len(), &|k| push.curve[k].1)].0;
    let most = push.collapse_roof.map_or(f64::MAX, |end| 0.5 * (strongest + end)).min(push.reach());
    frame.equivalent_oscillator(&push, (OF_PEAK * linear).max(OF_FIRST_HINGE * first.roof).min(most)).map_err(blamed)
}

/// The oscillator, which is worth showing even if its demand cannot be predicted.
type Prediction = (EquivalentOscillator, Result<Demand>);

fn predicted(cx: &Context) -> Result<Rc<Option<Prediction>>> {
    cx.refined("design.equivalent-oscillator", &|cx, is_draft| {
        let (Some(of), excitation) = (oscillator(cx)?, excitation(cx)?) else { return Ok(None) };
        let demand = || {
            let structure =
                Structure::new(of.period, of.damping, Hysteresis::new(Rule::Bilinear, of.hardening, of.stability)?)?;
            let count = if is_draft { DRAFT_MOTIONS } else { RandomMotions::FULL };
            let demand = RandomMotions::new(&excitation, &structure, count)?.demand(of.yield_displacement)?;
            let roof = RANGE.map(|fraction| demand.quantile(fraction).map(|ductility| ductility * of.corners[0].0));
            Ok(Demand { roof, collapse: demand.collapse_chance() })
        };
        Ok(Some((of, demand())))
    })
}

pub fn curve(cx: &Context) -> Result<Figure> {
    let (frame, push, outcome, units) = (hinged::frame(cx)?, push::pushed(cx)?, hinged::outcome(cx)?, Units::of(cx));
    let (length, force, predicted) = (units.displacement, units.force, predicted(cx)?);
    let points = |corners: &[(f64, f64)]| -> (Vec<f64>, Vec<f64>) {
        corners.iter().map(|&(roof, shear)| (length.of(roof), force.of(shear))).unzip()
    };
    let ((x, y), strength) = (points(&push.curve), push.curve.iter().fold(0.0, |most, corner| corner.1.max(most)));
    // A curve that snaps back is still played in the order of the roof's furthest reach.
    let reached = (0..x.len()).map(|k| x[..=k].iter().copied().fold(0.0, f64::max)).collect();
    let mut chart = Chart::new(
        Axis::linear("Roof displacement", length.name).from(0.0),
        Axis::linear("Base shear", force.name).from(0.0),
    )
    .with(Series::line("Capacity", x, y).arriving(reached).colour(Colour::Ink));
    for kind in KINDS {
        let events = push.events.iter().filter(|event| frame.hinges()[event.hinge].kind == kind);
        let (x, y) = points(&events.map(|event| (event.roof, event.base_shear)).collect::<Vec<_>>());
        let hinges = Series::points(format!("Hinges in {}", plural(kind)), x.clone(), y).colour(colour(kind));
        chart = chart.with_all((!x.is_empty()).then(|| hinges.arriving(x)));
    }

    let truth =
        Demand { roof: RANGE.map(|fraction| outcome.roof_peak.quantile(fraction)), collapse: outcome.collapse_chance };
    let (mut demands, mut notes) = (vec![("The frame's demand", truth, Colour::Purple)], Vec::new());
    let weight: f64 = frame.frame().storeys().iter().map(|storey| G.to_si(storey.mass)).sum();
    let mut summary =
        fill("The base shear reaches #, or # of the weight", &[force.show(strength), percent(strength / weight)]);
    summary += &push
        .collapse_roof
        .map_or(". ".to_owned(), |end| fill(", and P–Δ has taken it all by #. ", &[length.show(end)]));
    if let Some((of, demand)) = &*predicted {
        let (x, y) = points(&[(0.0, 0.0), of.corners[0], of.corners[1]]);
        chart = chart.with(Series::line("Equivalent oscillator", x, y).colour(Colour::Green).dash(Dash::Dashed));
        let text = "The oscillator has a period of #, yields at #, and has a hardening of # and a P–Δ coefficient of #. The \
                    roof moves # times as far as it does. Each bar spans nine motions in ten, with a dot at the median.";
        let values = [
            SECONDS.show(of.period),
            length.show(of.yield_displacement),
            PLAIN.show(of.hardening),
            PLAIN.show(of.stability),
        ];
        notes.push(fill(text, &[&values[..], &[PLAIN.show(of.participation)]].concat()));
        match demand {
            Err(error) => summary += &fill("The oscillator's demand cannot be predicted: #.", &[error.to_string()]),
            Ok(demand) => {
                demands.push(("The oscillator's demand", *demand, Colour::Green));
                summary += &match (demand.roof[1], truth.roof[1]) {
                    (Some(own), Some(whole)) => fill(
                        "The oscillator puts the roof's median demand at #, which is # the frame's own.",
                        &[length.show(own), above_or_below(own / whole - 1.0)],
                    ),
                    (None, None) => "Both the oscillator and the frame collapse in most motions.".to_owned(),
                    (None, _) => "The oscillator collapses in most motions, but the frame does not.".to_owned(),
                    (_, None) => "The frame collapses in most motions, which the oscillator misses.".to_owned(),
                };
            }
        }
    }
    let mut rows = Vec::new();
    for (k, &(name, demand, colour)) in demands.iter().enumerate() {
        // A range that ends in collapse runs to the end of the curve.
        let [low, median, high] = demand.roof.map(|roof| roof.unwrap_or(f64::NAN));
        let (high, level) =
            (if high.is_nan() { push.reach().max(low).max(median) } else { high }, (0.1 + 0.1 * k as f64) * strength);
        let (x, y) = points(&[(low, level), (high, level)]);
        chart = chart.with(Series::line(name, x, y).colour(colour).weight(Weight::Bold));
        chart = chart.with(Series::marker(name, length.of(median), force.of(level)).colour(colour));
        let roofs = demand.roof.map(|roof| roof.map_or(Cell::text("collapse"), |roof| Cell::of(length, roof)));
        let collapse = frame.has_p_delta().then(|| Cell::fixed(PERCENT.of(demand.collapse), 0));
        rows.push([Cell::text(["Frame", "Oscillator"][k])].into_iter().chain(roofs).chain(collapse).collect());
    }
    let headers = [&length.heading("Roof"), "5%", "Median", "95%", "Collapse (%)"];
    let is_soft = matches!(push.mechanism, Mechanism::SoftStorey(_)) && frame.frame().storeys().len() > 1;
    let figure = Figure { notes, ..Figure::new("Capacity curve", summary) }
        .chart(push::filmed(chart, &push, length))
        .table("", &headers[..4 + usize::from(frame.has_p_delta())], rows);
    Ok(figure
        .warn(is_soft.then_some("One oscillator knows only the roof. It cannot say that one storey takes the drift.")))
}
