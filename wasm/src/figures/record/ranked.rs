//! Spectra of the 1st, 2nd, … n-th peak, and of the number of excursions above a level.

use std::f64::consts::TAU;
use std::slice;

use super::ordinate::{Ordinate, at_shortest, interpolation_note, period_chart, spectrum_chart};
use super::periods::periods;
use super::source::{chosen, shown, style};
use crate::error::Result;
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Colour, Context, Dash, Figure, Role, Series, Weight};
use crate::oscillator::{Bank, excursion_counts};
use crate::parameters::common::{DAMPING, PERIOD, RANK};
use crate::parameters::record::LEVEL;
use crate::record::Record;
use crate::text::{counted, nth_largest, ordinal, percent, short};

/// Up to this rank every one is drawn. Beyond it, these and the n-th.
const ALL_DRAWN: usize = 6;
const LANDMARKS: [usize; 8] = [1, 2, 3, 5, 10, 20, 50, 100];

/// For each period, the `ranks` largest half-cycle peaks of |u|.
fn peaks(record: &Record, periods: &[f64], damping: f64, ranks: usize) -> Result<Vec<Vec<f64>>> {
    let mut all = Vec::new();
    let mut bank = Bank::for_record(record, periods, damping).map_err(at_shortest)?;
    bank.ranked_peaks(record.acceleration(), ranks, &mut |_, peaks| all.push(peaks.to_vec()));
    Ok(all)
}

pub fn spectra(cx: &Context) -> Result<Figure> {
    let (record, grid, rank, period) = (chosen(cx)?, periods(cx)?, cx.count(&RANK), cx.number(&PERIOD));
    let all =
        cx.cached("record.ranked", &|cx| peaks(&*chosen(cx)?, &periods(cx)?, cx.number(&DAMPING), cx.count(&RANK)))?;
    let here = peaks(&record, &[period], cx.number(&DAMPING), rank)?.remove(0);
    let ordinate = Ordinate::ranked(cx);
    let unit = ordinate.unit(MotionUnits::of(cx));
    let shown = |displacement: f64, period: f64| unit.of(ordinate.of_displacement(displacement, period));

    let ranks: Vec<usize> = (1..=rank).filter(|n| rank <= ALL_DRAWN || *n == rank || LANDMARKS.contains(n)).collect();
    let mut series = Vec::new();
    for (k, &n) in ranks.iter().enumerate() {
        let values = all.iter().zip(&grid).map(|(peaks, &period)| shown(peaks[n - 1], period)).collect();
        let line = Series::line(format!("{} peak", ordinal(n)), grid.clone(), values).legend(ordinal(n));
        let weight = if n == rank { Weight::Normal } else { Weight::Thin };
        series.push(line.colour(Colour::ramp(k, ranks.len())).weight(weight));
    }
    let level = cx.si(&LEVEL);
    let levels = Series::curve("Level", &grid, &|period| shown(level * (period / TAU).powi(2), period));
    series.push(levels.colour(Colour::Grey).dash(Dash::Dashed).weight(Weight::Thin).role(Role::Backdrop));
    let mut chart = spectrum_chart(cx, slice::from_ref(&record), ordinate, series);
    chart = chart.x_line(period, "T", Colour::Ink);

    let text = |n: usize| unit.show(ordinate.of_displacement(here[n - 1], period));
    let mut summary = format!("At T = {} s the largest peak is {}", short(period), text(1));
    if rank > 1 {
        summary += &format!(", and the {} is {} of it", nth_largest(rank), percent(here[rank - 1] / here[0]));
    }
    let mut figure = Figure::new("Ranked spectra", summary + ". Click a period to see its response.");
    figure.notes.extend(interpolation_note(&chart));
    Ok(figure.chart(chart))
}

pub fn excursions(cx: &Context) -> Result<Figure> {
    let counts = |cx: &Context, record: &Record, periods: &[f64]| {
        excursion_counts(record, periods, cx.number(&DAMPING), cx.si(&LEVEL)).map_err(at_shortest)
    };
    let (records, grid, period) = (shown(cx)?, periods(cx)?, cx.number(&PERIOD));
    let all = cx.cached("record.excursions", &|cx| {
        shown(cx)?.iter().map(|record| counts(cx, record, &periods(cx)?)).collect::<Result<Vec<_>>>()
    })?;
    let line = |(k, (record, counts)): (usize, (&Record, &Vec<f64>))| {
        let counts = counts.iter().map(|&count| if count.is_finite() { count } else { f64::NAN }).collect();
        style(Series::line(record.name(), grid.clone(), counts), k, records.len())
    };
    let chart = period_chart(cx, &records, Axis::whole("Excursions").including(0.0, 4.0))
        .with_all(records.iter().zip(all.iter()).enumerate().map(line))
        .x_line(period, "T", Colour::Ink);

    let level = MotionUnits::of(cx).acceleration.show(cx.si(&LEVEL));
    let outcome = match counts(cx, &records[0], &[period])?[0] {
        0.0 => "never passes it".to_owned(),
        f64::INFINITY => "never stops passing it".to_owned(),
        count => format!("passes it in {}", counted(count, "half cycle")),
    };
    let endless = "Without damping, an oscillator that is left swinging above the level passes it for ever. The curve \
                   has a gap at those periods.";
    let summary = format!("At T = {} s the pseudo-acceleration {outcome}, counting both directions.", short(period));
    let figure = Figure::new(format!("Excursions above {level}"), summary).chart(chart);
    Ok(figure.warn(all.iter().flatten().any(|count| count.is_infinite()).then_some(endless)))
}
