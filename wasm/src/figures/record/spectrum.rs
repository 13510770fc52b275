//! Response spectra of the shown records.

use std::rc::Rc;

use super::ordinate::{Ordinate, RESOLVED_STEPS, at_shortest, interpolation_note, spectrum_chart};
use super::periods::{periods_from_zero as periods, typed, typed_numbers};
use super::source::{before, before_line, chosen, shown, style};
use crate::error::{Error, Result, damping_ratio};
use crate::figures::units::MotionUnits;
use crate::figures::{Cell, Colour, Context, Dash, Figure, Series, Weight};
use crate::oscillator::{ResponseSpectrum, response_spectrum};
use crate::parameters::common::{DAMPING, PERIOD};
use crate::parameters::record::{Axes, OTHER_DAMPINGS};
use crate::record::Record;
use crate::text::{short, significant};

const MOST_DAMPINGS: usize = 6;

fn spectrum(record: &Record, periods: &[f64], damping: f64) -> Result<ResponseSpectrum> {
    response_spectrum(record, periods, damping, 1).map_err(at_shortest)
}

/// The dampings drawn beside h, in order.
fn other_dampings(cx: &Context) -> Result<Vec<f64>> {
    let typed = typed_numbers(cx.text(&OTHER_DAMPINGS), "A damping", true)?;
    let mut dampings = typed.into_iter().map(|h| damping_ratio("A damping", h)).collect::<Result<Vec<_>>>()?;
    if dampings.len() > MOST_DAMPINGS {
        return Err(Error::invalid("The number of dampings", dampings.len(), format!("at most {MOST_DAMPINGS}")));
    }
    dampings.sort_unstable_by(f64::total_cmp);
    dampings.dedup();
    Ok(dampings)
}

/// The chosen record's spectra at the other dampings, which the slider for h leaves alone.
fn family(cx: &Context) -> Result<Rc<Vec<(f64, ResponseSpectrum)>>> {
    cx.cached("record.family", &|cx| {
        let (record, periods) = (chosen(cx)?, periods(cx)?);
        let dampings = other_dampings(cx).map_err(|error| error.at(OTHER_DAMPINGS.key))?;
        dampings.into_iter().map(|h| Ok((h, spectrum(&record, &periods, h)?))).collect()
    })
}

pub fn figure(cx: &Context) -> Result<Figure> {
    let (records, grid, h) = (shown(cx)?, periods(cx)?, cx.number(&DAMPING));
    let spectra: Rc<Vec<ResponseSpectrum>> = cx.cached("record.spectra", &|cx| {
        shown(cx)?.iter().map(|record| spectrum(record, &periods(cx)?, cx.number(&DAMPING))).collect()
    })?;
    let ordinate = Ordinate::chosen(cx);
    let unit = ordinate.unit(MotionUnits::of(cx));
    let line = |name: &str, spectrum| Series::line(name, grid.clone(), unit.all(ordinate.of(spectrum)));
    let mut series = Vec::new();
    let unprocessed = cx.cached("record.spectrum-before", &|cx| {
        Option::as_ref(&*before(cx)?).map(|record| spectrum(record, &periods(cx)?, cx.number(&DAMPING))).transpose()
    })?;
    series.extend(unprocessed.iter().map(|spectrum| before_line(grid.clone(), unit.all(ordinate.of(spectrum)))));
    // Several records at several dampings would be a tangle.
    let family = if records.len() == 1 { family(cx)? } else { Rc::default() };
    for (k, (other, spectrum)) in family.iter().enumerate().filter(|(_, member)| member.0 != h) {
        let curve = line(&format!("h = {}", short(*other)), spectrum);
        series.push(curve.colour(Colour::nth(k % 5 + 1)).dash(Dash::nth(k % 3 + 1)).weight(Weight::Thin));
    }
    for (k, (record, spectrum)) in records.iter().zip(spectra.iter()).enumerate() {
        series.push(match records.len() {
            1 => line(&format!("h = {}", short(h)), spectrum).weight(Weight::Bold),
            count => style(line(record.name(), spectrum), k, count),
        });
    }
    let period = cx.number(&PERIOD);
    let here = ordinate.of(&spectrum(&records[0], &[period], h)?)[0];
    if (grid[0]..=grid[grid.len() - 1]).contains(&period) {
        series.push(Series::marker(format!("h = {}", short(h)), period, unit.of(here)));
    }

    let values = ordinate.of(&spectra[0]);
    let crest = (0..grid.len()).fold(0, |crest, k| if values[k] > values[crest] { k } else { crest });
    let summary = format!(
        "At h = {}, {} is {} at T = {} s. It is largest near {} s, at {}.",
        short(h),
        ordinate.symbol(),
        unit.show(here),
        short(period),
        significant(grid[crest], 2),
        unit.show(values[crest])
    );
    let chart = spectrum_chart(cx, &records, ordinate, series);
    let mut figure = Figure::new(format!("Response spectrum of {}", records[0].name()), summary);
    figure.notes.extend(interpolation_note(&chart));
    if cx.is(Axes::Tripartite) {
        figure = figure.note("Read Sd against the lines that fall to the right, and PSA against those that rise.");
    }
    Ok(figure.chart(chart))
}

/// All five ordinates at the chosen period.
pub fn ordinates(cx: &Context) -> Result<Figure> {
    let (records, units, period, h) = (shown(cx)?, MotionUnits::of(cx), cx.number(&PERIOD), cx.number(&DAMPING));
    let mut cases: Vec<(&Record, f64)> = records.iter().map(|record| (record, h)).collect();
    if records.len() == 1 {
        let mut dampings = other_dampings(cx).map_err(|error| error.at(OTHER_DAMPINGS.key))?;
        dampings.retain(|&other| other != h);
        dampings.insert(dampings.partition_point(|&other| other < h), h);
        cases = dampings.into_iter().map(|h| (&records[0], h)).collect();
    }
    let row = |(record, h): (&Record, f64)| {
        let spectrum = spectrum(record, &[period], h)?;
        let case = if records.len() == 1 { Cell::shown(h, short(h)) } else { Cell::text(record.name()) };
        let cell = |ordinate: Ordinate| Cell::number(ordinate.unit(units).of(ordinate.of(&spectrum)[0]));
        Ok([case].into_iter().chain(Ordinate::ALL.map(cell)).collect())
    };
    let mut headers = vec![if records.len() == 1 { "Damping h" } else { "Record" }.to_owned()];
    headers.extend(Ordinate::ALL.map(|ordinate| ordinate.unit(units).heading(ordinate.symbol())));
    let summary = "Sd and Sv are relative to the ground, and Sa is absolute. PSV = ω·Sd and PSA = ω²·Sd.";
    let figure = Figure::new(format!("Ordinates at T = {} s", short(period)), summary)
        .table("", &headers, cases.into_iter().map(row).collect::<Result<_>>()?)
        .warn(unresolved(&records[0], period));
    let own = typed(cx)?;
    if own.is_empty() {
        return Ok(figure);
    }
    let all = spectrum(&records[0], &own, h)?;
    let row = |(k, &period): (usize, &f64)| {
        let cell = |ordinate: Ordinate| Cell::number(ordinate.unit(units).of(ordinate.of(&all)[k]));
        [Cell::shown(period, short(period))].into_iter().chain(Ordinate::ALL.map(cell)).collect()
    };
    "Period T (s)".clone_into(&mut headers[0]);
    Ok(figure.table(
        format!("At your periods, with h = {}", short(h)),
        &headers,
        own.iter().enumerate().map(row).collect(),
    ))
}

/// A warning if `period` is too short for the record's step.
pub fn unresolved(record: &Record, period: f64) -> Option<String> {
    let dt = short(record.dt());
    (period < RESOLVED_STEPS * record.dt() * (1.0 - 1e-9))
        .then(|| format!("T is under ten time steps of {dt} s, so this depends on how the record is interpolated."))
}
