//! The ground's acceleration, velocity and displacement against time.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::source::{before, before_line, plotted_times, shown, style};
use crate::error::Result;
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::parameters::record::{CUT_END, CUT_START, ZOOM_FROM, ZOOM_TO};
use crate::record::{Record, outline};
use crate::text::fixed;
use crate::units::Unit;

/// A trace with more samples in view than this is thinned.
const MOST_POINTS: usize = 20_000;
const THINNED_COLUMNS: usize = 3000;

/// The axis grows to hold the record before processing, up to this many times the reach of the record after it.
const MOST_REACH: f64 = 3.0;

/// The three traces.
#[derive(Clone, Copy)]
pub enum Quantity {
    Acceleration,
    Velocity,
    Displacement,
}

impl Quantity {
    fn title(self) -> &'static str {
        ["Acceleration", "Velocity", "Displacement"][self as usize]
    }

    fn unit(self, cx: &Context) -> Unit {
        let units = MotionUnits::of(cx);
        [units.acceleration, units.velocity, units.length][self as usize]
    }

    fn of(self, motion: &Motion) -> &[f64] {
        [motion.record.acceleration(), &motion.velocity, &motion.displacement][self as usize]
    }
}

/// What is worked out once for each shown record.
struct Motion {
    record: Record,
    velocity: Vec<f64>,
    displacement: Vec<f64>,
    peak_velocity: f64,
    strong: RangeInclusive<f64>,
}

fn motion(record: &Record) -> Motion {
    Motion {
        record: record.clone(),
        velocity: record.velocity(),
        displacement: record.displacement(),
        peak_velocity: record.peak_velocity(),
        strong: record.strong_motion_window(),
    }
}

fn motions(cx: &Context) -> Result<Rc<Vec<Motion>>> {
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

pub fn acceleration(cx: &Context) -> Result<Figure> {
    let motions = motions(cx)?;
    let (strong, padding) = (&motions[0].strong, motions[0].record.padding());
    let (start, end) = (strong.start() - padding, strong.end() - padding);
    let mut figure = trace(cx, &motions, Quantity::Acceleration)?;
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
    let mut figure = trace(cx, &motions, Quantity::Velocity)?;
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
                   drift from an offset or from noise: correct the baseline, or filter the record.";
    let figure = trace(cx, &motions, Quantity::Displacement)?;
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

/// The points from `from` to `to` of a motion whose first sample is at `start`, and whether they were thinned.
fn points(values: &[f64], (start, dt): (f64, f64), (from, to): (f64, f64), unit: Unit) -> (Vec<f64>, Vec<f64>, bool) {
    let last = (((to - start) / dt).ceil() as usize).min(values.len() - 1);
    let first = (((from - start) / dt) as usize).min(last);
    let columns = if last - first < MOST_POINTS { MOST_POINTS } else { THINNED_COLUMNS };
    let kept = outline(&values[first..=last], columns).into_iter().map(|k| first + k);
    let (x, y) = kept.map(|k| (start + k as f64 * dt, unit.of(values[k]))).unzip();
    (x, y, columns == THINNED_COLUMNS)
}

fn trace(cx: &Context, motions: &[Motion], quantity: Quantity) -> Result<Figure> {
    let (window, unit) = (zoomed(cx, longest(motions)).unwrap_or(longest(motions)), quantity.unit(cx));
    let (mut series, mut reach, mut is_thinned) = (Vec::new(), 0.0_f64, false);
    for (k, motion) in motions.iter().enumerate() {
        let (x, y, thinned) = points(quantity.of(motion), (-motion.record.padding(), motion.record.dt()), window, unit);
        (reach, is_thinned) = (reach.max(largest(&y).1.abs()), is_thinned || thinned);
        let line = style(Series::line(motion.record.name(), x, y), k, motions.len());
        series.push(line.dash(Dash::Solid).weight(Weight::Thin));
    }
    let (k, peak) = largest(quantity.of(&motions[0]));
    let time = k as f64 * motions[0].record.dt() - motions[0].record.padding();
    let mut summary = format!("It peaks at {}, at {} s.", unit.show(peak), fixed(time, 2));
    let mut y = Axis::linear(quantity.title(), unit.name).including(-reach, reach);
    if let Some(before) = &*cx.cached("record.motion-before", &|cx| Ok(Option::as_ref(&*before(cx)?).map(motion)))? {
        let dt = before.record.dt();
        let cut = (cx.number(&CUT_START) / dt - 1e-6).ceil() * dt;
        let (x, values, _) = points(quantity.of(before), (-cut, dt), window, unit);
        let reach = largest(&values).1.abs().min(MOST_REACH * reach).max(reach);
        y = y.near(-reach, reach);
        series = [before_line(x, values), series.remove(0).legend("After")].into();
        summary += &format!(" Before processing it peaked at {}.", unit.show(largest(quantity.of(before)).1));
    }
    let chart = Chart::new(Axis::linear("Time", "s").range(window.0, window.1), y);
    let figure = Figure::new(format!("Ground {}", quantity.title().to_ascii_lowercase()), summary)
        .chart(chart.with_all(series).zooms(&ZOOM_FROM, &ZOOM_TO));
    let thinned = "The plot keeps the highest and lowest of each run of samples. Its CSV file holds them all.";
    Ok(if is_thinned { figure.note(thinned) } else { figure })
}

/// Every sample of a trace, whatever the zoom, for its CSV file.
pub fn whole(cx: &Context, quantity: Quantity) -> Result<Figure> {
    let unit = quantity.unit(cx);
    let line = |motion: &Motion| {
        let (values, record) = (unit.all(quantity.of(motion)), &motion.record);
        let lead = (record.padding() / record.dt()).round();
        // Dividing by the rate keeps round times round.
        Series::line(
            record.name(),
            (0..values.len()).map(|k| (k as f64 - lead) / record.dt().recip()).collect(),
            values,
        )
    };
    let chart = Chart::new(Axis::linear("Time", "s"), Axis::linear(quantity.title(), unit.name));
    Ok(Figure::new(quantity.title(), "Every sample.").chart(chart.with_all(motions(cx)?.iter().map(line))))
}
