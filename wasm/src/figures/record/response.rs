//! One oscillator's response to the chosen record, with its peaks numbered and listed.

use std::rc::Rc;

use super::source::{chosen, plotted_times};
use super::spectrum::unresolved;
use super::traces::{with_unzoom, zoomed};
use crate::error::{Error, Result};
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Cell, Chart, Colour, Context, Figure, Series, Side, Weight, building};
use crate::oscillator::{Oscillator, PeakDefinition, Response, ResponsePeak};
use crate::parameters::common::{DAMPING, PERIOD, RANK};
use crate::parameters::record::{Definition, ZOOM_FROM, ZOOM_TO};
use crate::text::{fixed, nth_largest, short};
use crate::units::Unit;

/// The peaks that are numbered on the trace, besides the n-th.
const NUMBERED: usize = 8;

pub fn definition(cx: &Context) -> PeakDefinition {
    if cx.is(Definition::Maxima) { PeakDefinition::LocalMaxima } else { PeakDefinition::HalfCycle }
}

/// The response at the page's period and damping.
pub fn current(cx: &Context) -> Result<Rc<Response>> {
    cx.cached("record.response", &|cx| {
        Oscillator::new(cx.number(&PERIOD), cx.number(&DAMPING))?.response(&*chosen(cx)?)
    })
}

/// The largest peaks, at least one, free vibration included.
fn ranked(cx: &Context) -> Result<Rc<Vec<ResponsePeak>>> {
    cx.cached("record.peaks", &|cx| {
        let peaks = current(cx)?.ranked_peaks(definition(cx), cx.count(&RANK).max(NUMBERED))?;
        if peaks.is_empty() { Err(Error::new("The record is too weak to move the oscillator.")) } else { Ok(peaks) }
    })
}

/// The response over the times `from` `to`, with the first of its ranked `peaks` numbered and the n-th picked out.
pub fn numbered(
    response: &Response,
    peaks: &[ResponsePeak],
    rank: usize,
    (from, to): (f64, f64),
    unit: Unit,
) -> Result<Figure> {
    let padding = response.record().padding();
    let history = response.history(from + padding..=to + padding, 1500)?;
    let (times, displacements): (Vec<f64>, _) = history.into_iter().map(|(t, u)| (t - padding, unit.of(u))).unzip();
    let since = |times: &[f64]| times.iter().map(|time| time - from).collect::<Vec<f64>>();
    let marks = |name: &str, keep: &dyn Fn(usize) -> bool| {
        let peaks = || (1..).zip(peaks).take(rank.max(NUMBERED)).filter(|(n, _)| keep(*n));
        let (x, y): (Vec<f64>, _) = peaks().map(|(_, peak)| (peak.time - padding, unit.of(peak.displacement))).unzip();
        let arrivals = since(&x);
        Series::points(name, x, y)
            .arriving(arrivals)
            .labels(peaks().map(|(n, _)| n.to_string()).collect())
            .colour(Colour::Ink)
    };
    let reach = 1.25 * unit.of(peaks[0].height);
    let y = Axis::linear("Displacement", unit.name).including(-reach, reach);
    let chart = Chart::new(Axis::linear("Time", "s").range(from, to), y)
        .filmed_between(from, to)
        .with_scene(Side::Left, building::swaying(response, from + padding, to + padding))
        .with(Series::line("Response", times.clone(), displacements).weight(Weight::Thin).arriving(since(&times)))
        .with(marks("Largest peaks", &|n| n <= NUMBERED && n != rank))
        .with(marks(&format!("Peak n = {rank}"), &|n| n == rank).colour(Colour::Orange).weight(Weight::Bold));
    let nth = peaks.get(rank - 1).filter(|_| rank > 1);
    let summary = format!(
        "At T = {} s and h = {}, the largest peak is {}, at {} s.{}",
        short(response.oscillator().period()),
        short(response.oscillator().damping()),
        unit.show(peaks[0].height),
        fixed(peaks[0].time - padding, 2),
        nth.map_or(String::new(), |peak| format!(" The {} is {}.", nth_largest(rank), unit.show(peak.height)))
    );
    Ok(Figure::new(format!("Response to {}", response.record().name()), summary).chart(chart))
}

pub fn figure(cx: &Context) -> Result<Figure> {
    let (response, peaks, rank) = (current(cx)?, ranked(cx)?, cx.count(&RANK));
    let (record, period) = (response.record(), response.oscillator().period());
    let (start, duration) = plotted_times(record);
    // The plot runs on as far as the numbered peaks do, but heavy damping can put faint ones very late.
    let visible = (1..)
        .zip(peaks.iter())
        .filter(|(n, peak)| (*n <= NUMBERED || *n == rank) && peak.height > 0.01 * peaks[0].height);
    let end = visible.map(|(_, peak)| peak.time - record.padding() + 0.25 * period).fold(duration, f64::max);
    let zoom = zoomed(cx, (start, end));
    let mut figure = numbered(&response, &peaks, rank, zoom.unwrap_or((start, end)), MotionUnits::of(cx).length)?;
    figure.chart = figure.chart.map(|chart| {
        let chart = chart.zooms(&ZOOM_FROM, &ZOOM_TO);
        if end > duration { chart.x_strip(duration, end, "Free vibration", Colour::Grey) } else { chart }
    });
    let figure = figure.warn(unresolved(response.record(), period)).formula(
        "The peaks are ranked a¹ ≥ a² ≥ …, and measured against their rms: Amini and Trifunac, Eq. 5",
        r"\bar{a} = \sqrt{\frac{(a^1)^2 + (a^2)^2 + … + (a^N)^2}{N}}",
    );
    Ok(if zoom.is_some() { with_unzoom(figure) } else { figure })
}

pub fn table(cx: &Context) -> Result<Figure> {
    let (response, peaks, units) = (current(cx)?, ranked(cx)?, MotionUnits::of(cx));
    let stiffness = response.oscillator().omega().powi(2);
    let row = |(n, peak): (usize, &ResponsePeak)| {
        let share = peak.height / peaks[0].height;
        vec![
            Cell::fixed(n as f64, 0),
            Cell::number(units.length.of(peak.height)),
            Cell::text(if peak.displacement < 0.0 { "−" } else { "+" }),
            Cell::fixed(peak.time - response.record().padding(), 3),
            Cell::number(units.acceleration.of(stiffness * peak.height)),
            Cell::fixed(100.0 * share, 1),
        ]
    };
    let (peak, force) = (units.length.heading("Peak"), units.acceleration.heading("PSA"));
    let summary = match definition(cx) {
        PeakDefinition::HalfCycle => "Each is the largest |u| between two zero crossings.",
        PeakDefinition::LocalMaxima => "Every local maximum of u or of −u counts, so one half cycle can have several.",
    };
    let headers = ["Rank", &peak, "Sign", "Time (s)", &force, "Of the 1st (%)"];
    Ok(Figure::new("The largest peaks", summary).table("", &headers, (1..).zip(peaks.iter()).map(row).collect()))
}
