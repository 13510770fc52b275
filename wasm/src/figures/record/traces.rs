//! The ground's acceleration, velocity and displacement against time, and the measures of each record.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::source::{plotted_times, shown, style};
use crate::error::Result;
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Cell, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::parameters::record::{CUT_END, CUT_START, ZOOM_FROM, ZOOM_TO};
use crate::record::{Record, outline};
use crate::text::{fixed, short, significant};
use crate::units::Unit;

/// A trace with more samples in view than this is thinned.
const MOST_POINTS: usize = 20_000;
const THINNED_COLUMNS: usize = 3000;

/// What is worked out once for each shown record.
struct Motion {
    record: Record,
    velocity: Vec<f64>,
    displacement: Vec<f64>,
    peak_velocity: f64,
    arias: f64,
    strong: RangeInclusive<f64>,
}

fn motions(cx: &Context) -> Result<Rc<Vec<Motion>>> {
    let motion = |record: &Record| Motion {
        record: record.clone(),
        velocity: record.velocity(),
        displacement: record.displacement(),
        peak_velocity: record.peak_velocity(),
        arias: record.arias_intensity(),
        strong: record.strong_motion_window(),
    };
    cx.cached("record.motions", &|cx| Ok(shown(cx)?.iter().map(motion).collect()))
}

/// The zoomed part of the times from `start` to `end`. A zoom that misses them is ignored.
pub fn zoomed(cx: &Context, (start, end): (f64, f64)) -> Option<(f64, f64)> {
    // The default, 0, stands for the start.
    let from = Some(cx.number(&ZOOM_FROM)).filter(|&from| from != 0.0).map_or(start, |from| from.max(start));
    let to = cx.number(&ZOOM_TO).min(end);
    (to - from > 1e-7 * end && to - from < end - start).then_some((from, to))
}

/// Adds the button that undoes a zoom.
pub fn with_unzoom(figure: Figure) -> Figure {
    figure.action("Zoom out", &[(&ZOOM_FROM, ZOOM_FROM.default.to_owned()), (&ZOOM_TO, ZOOM_TO.default.to_owned())])
}

pub fn measures(cx: &Context) -> Result<Figure> {
    let (motions, units) = (motions(cx)?, MotionUnits::of(cx));
    let Motion { record, peak_velocity, arias, strong, .. } = &motions[0];
    let duration = record.duration() - 2.0 * record.padding();
    let samples = (duration / record.dt()).round() + 1.0;
    let mut summary = format!("{samples} samples, {} s apart, lasting {} s.", short(record.dt()), short(duration));
    if record.padding() > 0.0 {
        summary += &format!(" The filter spreads a little motion over {} s more at each end.", short(record.padding()));
    }
    let figure = Figure::new(record.name(), summary)
        .fact("Peak acceleration, PGA", units.acceleration.show(record.peak_acceleration()))
        .fact("Peak velocity, PGV", units.velocity.show(*peak_velocity))
        .fact("Arias intensity", format!("{} m/s", significant(*arias, 4)))
        .fact("5–95% duration", format!("{} s", fixed(strong.end() - strong.start(), 2)));
    if motions.len() == 1 {
        return Ok(figure);
    }
    let row = |motion: &Motion| {
        vec![
            Cell::text(motion.record.name()),
            Cell::number(units.acceleration.of(motion.record.peak_acceleration())),
            Cell::number(units.velocity.of(motion.peak_velocity)),
            Cell::number(motion.arias),
            Cell::fixed(motion.strong.end() - motion.strong.start(), 2),
        ]
    };
    let (pga, pgv) = (units.acceleration.heading("PGA"), units.velocity.heading("PGV"));
    let headers = ["Record", &pga, &pgv, "Arias intensity (m/s)", "5–95% duration (s)"];
    Ok(figure.table("", &headers, motions.iter().map(row).collect()))
}

pub fn acceleration(cx: &Context) -> Result<Figure> {
    let motions = motions(cx)?;
    let (strong, padding) = (&motions[0].strong, motions[0].record.padding());
    let (start, end) = (strong.start() - padding, strong.end() - padding);
    let mut figure = trace(cx, &motions, "Acceleration", MotionUnits::of(cx).acceleration, |m| m.record.acceleration());
    figure.chart = figure.chart.map(|chart| chart.x_strip(start, end, "Strong motion", Colour::Grey));
    figure.summary += &format!(" The strong motion lasts from {} s to {} s.", fixed(start, 2), fixed(end, 2));
    let window = |from: String, to: String| [(&ZOOM_FROM, from), (&ZOOM_TO, to)];
    let Some((from, to)) = zoomed(cx, longest(&motions)) else {
        figure.summary += " Drag across a trace to zoom.";
        return Ok(figure.action("Zoom to the strong motion", &window(format!("{start:.6}"), format!("{end:.6}"))));
    };
    let cuts = [
        cx.number(&CUT_START) + from.max(0.0),
        cx.number(&CUT_END) + (motions[0].record.duration() - 2.0 * padding - to).max(0.0),
    ];
    let [first, last] = window(ZOOM_FROM.default.to_owned(), ZOOM_TO.default.to_owned());
    let trim = [(&CUT_START, format!("{:.3}", cuts[0])), (&CUT_END, format!("{:.3}", cuts[1])), first, last];
    Ok(with_unzoom(figure).action("Trim to this view", &trim))
}

pub fn velocity(cx: &Context) -> Result<Figure> {
    let (motions, unit) = (motions(cx)?, MotionUnits::of(cx).velocity);
    let mut figure = trace(cx, &motions, "Velocity", unit, |motion| &motion.velocity);
    // The crest can fall between samples, and the two panels should quote one number.
    figure.summary =
        format!("Integrated from rest. Its largest size, the PGV, is {}.", unit.show(motions[0].peak_velocity));
    Ok(figure)
}

pub fn displacement(cx: &Context) -> Result<Figure> {
    let motions = motions(cx)?;
    let values = &motions[0].displacement;
    let drifts = values[values.len() - 1].abs() > 0.8 * largest(values).1.abs();
    let caution = "The displacement ends far from where it began. Unless the ground really moved for good, that is \
                   drift from an offset or from noise: remove the mean, or filter the record.";
    let figure = trace(cx, &motions, "Displacement", MotionUnits::of(cx).length, |motion| &motion.displacement);
    Ok(figure.warn(drifts.then_some(caution)))
}

fn longest(motions: &[Motion]) -> (f64, f64) {
    let spans = motions.iter().map(|motion| plotted_times(&motion.record));
    spans.fold((0.0, 0.0), |all, (start, end)| (start.min(all.0), end.max(all.1)))
}

/// The place and value of the first of the `values` that are largest in size.
fn largest(values: &[f64]) -> (usize, f64) {
    values
        .iter()
        .enumerate()
        .fold((0, 0.0), |most, (k, &value)| if value.abs() > most.1.abs() { (k, value) } else { most })
}

fn trace(cx: &Context, motions: &[Motion], title: &str, unit: Unit, values: fn(&Motion) -> &[f64]) -> Figure {
    let (from, to) = zoomed(cx, longest(motions)).unwrap_or(longest(motions));
    let (mut series, mut reach, mut is_thinned) = (Vec::new(), 0.0_f64, false);
    for (k, motion) in motions.iter().enumerate() {
        let (values, dt, padding) = (values(motion), motion.record.dt(), motion.record.padding());
        let last = (((to + padding) / dt).ceil() as usize).min(values.len() - 1);
        let first = (((from + padding) / dt) as usize).min(last);
        let columns = if last - first < MOST_POINTS { MOST_POINTS } else { THINNED_COLUMNS };
        let kept = outline(&values[first..=last], columns).into_iter().map(|k| first + k);
        let (x, y): (_, Vec<f64>) = kept.map(|k| (k as f64 * dt - padding, unit.of(values[k]))).unzip();
        (reach, is_thinned) = (reach.max(largest(&y).1.abs()), is_thinned || columns == THINNED_COLUMNS);
        let line = style(Series::line(motion.record.name(), x, y), k, motions.len());
        series.push(line.dash(Dash::Solid).weight(Weight::Thin));
    }
    let chart =
        Chart::new(Axis::linear("Time", "s").range(from, to), Axis::linear(title, unit.name).including(-reach, reach));
    let (k, peak) = largest(values(&motions[0]));
    let summary = format!(
        "It peaks at {}, at {} s.",
        unit.show(peak),
        fixed(k as f64 * motions[0].record.dt() - motions[0].record.padding(), 2)
    );
    let figure = Figure::new(format!("Ground {}", title.to_ascii_lowercase()), summary)
        .chart(chart.with_all(series).zooms(&ZOOM_FROM, &ZOOM_TO));
    let thinned = "The plot and its data keep the highest and lowest of each run of samples. Zoom in to have them all.";
    if is_thinned { figure.note(thinned) } else { figure }
}
