//! Plots of a frame's response.

use std::f64::consts::TAU;

use super::{inputs, theory};
use crate::design::Limit;
use crate::error::Result;
use crate::figures::units::Units;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::frame::Quantity;
use crate::numerics::grid;
use crate::parameters::design::DRIFT_LIMIT;
use crate::parameters::frame::FLOOR;
use crate::text::counted;
use crate::text::fill;
use crate::units::{G, PERCENT, SECONDS};

pub fn drifts(cx: &Context) -> Result<Figure> {
    let (frame, design, peaks) = (inputs::frame(cx)?, theory::design(cx)?, theory::predicted(cx)?);
    let (storeys, count) = (&design.storeys, design.storeys.len());
    let profile = |name: &str, drift: &dyn Fn(usize) -> f64| {
        let ratios = (0..count).map(|k| PERCENT.of(drift(k) / frame.storeys()[k].height)).collect();
        let line = Series::line(name, ratios, (1..=count).map(|k| k as f64).collect());
        if count <= 15 { line.joined() } else { line }
    };
    let chart =
        Chart::new(Axis::linear("Storey drift", "%").from(0.0), Axis::whole("Storey").range(0.5, count as f64 + 0.5))
            .x_line(PERCENT.of(cx.si(&DRIFT_LIMIT)), "Drift limit", Colour::Grey)
            .with(profile("Rms", &|k| storeys[k].drift.rms).colour(Colour::Purple).dash(Dash::DashDot))
            .with(profile("Yield", &|k| storeys[k].yield_drift))
            .with(profile("Predicted peak", &|k| peaks[k]).colour(Colour::Green).dash(Dash::Dotted))
            .with(profile("Allowed peak", &|k| storeys[k].allowed_drift).colour(Colour::Orange).dash(Dash::Dashed));
    let by_roof = storeys.iter().filter(|storey| storey.governed_by == Limit::Roof).count();
    let summary = fill(
        "A storey's ductility is its allowed peak over its yield drift. The drift limit governs #, and the roof's limit #.",
        &[counted((count - by_roof) as f64, "storey"), by_roof.to_string()],
    );
    Ok(Figure::new("Drift, storey by storey", summary).chart(chart))
}

/// The floor to show, counted from 0, and a warning if the frame does not reach the one asked for.
fn floor(cx: &Context, count: usize) -> (usize, Option<&'static str>) {
    let asked = cx.count(&FLOOR);
    (asked.min(count) - 1, (asked > count).then_some("The frame is not that tall, so this is its top floor."))
}

pub fn beams(cx: &Context) -> Result<Figure> {
    let (frame, design, units) = (inputs::frame(cx)?, theory::design(cx)?, Units::of(cx));
    let (floor, warning) = floor(cx, design.storeys.len());
    let along = |name: &str, curvature: &dyn Fn(usize, f64) -> f64| {
        let (mut x, mut y, mut left) = (Vec::new(), Vec::new(), 0.0);
        for (bay, span) in frame.spans().iter().enumerate() {
            for s in grid::linear(0.0, 1.0, 61).into_iter().chain([f64::NAN]) {
                x.push(units.length.of(left + s * span));
                y.push(units.curvature.of(if s.is_nan() { s } else { curvature(bay, s) }));
            }
            left += span;
        }
        Series::line(name, x, y)
    };
    let (rms, beams) = (|quantity| design.response.of(quantity).rms(), &design.beams[floor]);
    let x = Axis::linear("Distance along the floor", units.length.name)
        .range(0.0, units.length.of(frame.spans().iter().sum()));
    let chart = Chart::new(x, Axis::linear("Curvature", units.curvature.name).from(0.0))
        .with(
            along("Yield", &|bay, _| beams[bay].yield_curvature)
                .colour(Colour::Ink)
                .dash(Dash::Dotted)
                .weight(Weight::Thin),
        )
        .with(
            along("Rms by Eq. 35 as published", &|bay, s| rms(Quantity::PublishedBeam(floor, bay, s)))
                .colour(Colour::Orange)
                .dash(Dash::Dashed),
        )
        .with(along("Rms", &|bay, s| rms(Quantity::Beam(floor, bay, s))));
    let largest = beams.iter().flat_map(|beam| beam.ends).fold(0.0, |largest, end| end.rms.max(largest));
    let summary = "The rms reaches # at a beam's end, and nearly vanishes about mid-span. The published form mixes two \
                   sign conventions, and is right only at the ends.";
    let figure = Figure::new(
        format!("Curvature along the beams of floor {}", floor + 1),
        fill(summary, &[units.curvature.show(largest)]),
    );
    Ok(figure.chart(chart).warn(warning))
}

pub fn transfer(cx: &Context) -> Result<Figure> {
    let (frame, unit) = (inputs::frame(cx)?, Units::of(cx).displacement);
    let periods = frame.periods();
    let (floor, warning) = floor(cx, periods.len());
    let (from, to) = (0.1 / periods[0], (2.0 / periods[periods.len() - 1]).min(100.0 / periods[0]));
    let mut hertz = grid::logarithmic(from, to, 500);
    hertz.extend(periods.iter().map(|period| period.recip()).filter(|&resonance| resonance < to));
    hertz.sort_unstable_by(f64::total_cmp);
    let omegas: Vec<f64> = hertz.iter().map(|f| TAU * f).collect();
    let gain = |name: String, quantity: Quantity| -> Result<Series> {
        let gains = frame.transfer(quantity, &omegas)?.iter().map(|h| unit.of(h.norm()) / G.of(1.0)).collect();
        Ok(Series::line(name, hertz.clone(), gains))
    };
    let chart =
        Chart::new(Axis::log("Frequency", "Hz").range(from, to), Axis::log("Gain |H|", &[unit.name, "/g"].concat()))
            .with(gain("Roof displacement".to_owned(), Quantity::Floor(periods.len() - 1))?)
            .with(
                gain(format!("Drift of storey {}", floor + 1), Quantity::Drift(floor))?
                    .colour(Colour::Orange)
                    .dash(Dash::Dashed),
            );
    let summary =
        "The elastic frame's steady response to a sine wave of ground acceleration (Eq. 27). It resonates first at #.";
    Ok(Figure::new("Transfer functions", fill(summary, &[SECONDS.show(periods[0])])).chart(chart).warn(warning))
}
