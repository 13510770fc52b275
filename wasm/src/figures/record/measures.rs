//! How strong and how long a record is.

use super::source::{before, shown};
use crate::error::{Error, Result};
use crate::figures::units::MotionUnits;
use crate::figures::{Cell, Context, Figure};
use crate::oscillator::{average_acceleration, intensity_measures};
use crate::parameters::record::{AVERAGED_FROM, AVERAGED_TO};
use crate::record::Record;
use crate::text::{fixed, short, significant};
use crate::units::{SECONDS, Unit};

/// The periods over which Sa is averaged.
pub fn averaged_range(cx: &Context) -> Result<(f64, f64)> {
    let (from, to) = (cx.number(&AVERAGED_FROM), cx.number(&AVERAGED_TO));
    let refusal =
        || Error::invalid(AVERAGED_TO.name, short(to), format!("at least {} s", short(from))).at(AVERAGED_TO.key);
    if from <= to { Ok((from, to)) } else { Err(refusal()) }
}

/// Each measure's name and unit, in the order of [`values`].
pub fn columns(cx: &Context) -> [(String, Unit); 12] {
    let (units, large) = (MotionUnits::of(cx), MotionUnits::large(cx).velocity);
    let averaged = format!("Average Sa, {}–{} s", cx.text(&AVERAGED_FROM), cx.text(&AVERAGED_TO));
    [
        ("PGA", units.acceleration),
        ("PGV", units.velocity),
        ("PGD", units.length),
        (&averaged, units.acceleration),
        ("Arias intensity", large),
        ("CAV", large),
        ("CAV₅", large),
        ("Housner intensity", units.length),
        ("5–95% duration", SECONDS),
        ("5–75% duration", SECONDS),
        ("Bracketed duration", SECONDS),
        ("Mean period", SECONDS),
    ]
    .map(|(name, unit)| (name.to_owned(), unit))
}

/// In SI units, with NaN for one that does not exist.
pub fn values(record: &Record, averaged: (f64, f64)) -> Result<Vec<f64>> {
    let all = intensity_measures(record)?;
    let peaks = [all.pga, all.pgv, all.pgd, average_acceleration(record, averaged)?];
    let times = [all.duration_5_95, all.duration_5_75, all.bracketed_duration, all.mean_period.unwrap_or(f64::NAN)];
    Ok([peaks, [all.arias, all.cav, all.cav5, all.housner], times].concat())
}

pub fn cell(unit: Unit, value: f64) -> Cell {
    if value.is_nan() { Cell::missing() } else { Cell::of(unit, value) }
}

/// The four that everyone asks for first.
pub fn headline(cx: &Context) -> Result<Figure> {
    let (record, units, large) = (&shown(cx)?[0], MotionUnits::of(cx), MotionUnits::large(cx).velocity);
    let duration = record.duration() - 2.0 * record.padding();
    let samples = (duration / record.dt()).round() + 1.0;
    let mut summary = format!("{samples} samples, {} s apart, lasting {} s.", short(record.dt()), short(duration));
    if record.padding() > 0.0 {
        summary += &format!(" The filter spreads a little motion over {} s more at each end.", short(record.padding()));
    }
    Ok(Figure::new(record.name(), summary)
        .fact("Peak acceleration, PGA", units.acceleration.show(record.peak_acceleration()))
        .fact("Peak velocity, PGV", units.velocity.show(record.peak_velocity()))
        .fact("Arias intensity", format!("{} {}", significant(large.of(record.arias_intensity()), 4), large.name))
        .fact("5–95% duration", format!("{} s", fixed(record.significant_duration(), 2))))
}

/// Every measure of each shown record, or of the chosen one before and after its processing.
pub fn table(cx: &Context) -> Result<Figure> {
    let (records, before) = (shown(cx)?, before(cx)?);
    let named: Vec<(&str, &Record)> = match (&*before, &records[..]) {
        (Some(before), _) => vec![("Before", before), ("After", &records[0])],
        (None, [alone]) => vec![("Value", alone)],
        (None, all) => all.iter().map(|record| (record.name(), record)).collect(),
    };
    let all = named.iter().map(|(_, record)| values(record, averaged_range(cx)?)).collect::<Result<Vec<_>>>()?;
    let row = |(k, (name, unit)): (usize, (String, Unit))| {
        [Cell::text(unit.heading(&name))].into_iter().chain(all.iter().map(|own| cell(unit, own[k]))).collect()
    };
    let headers: Vec<&str> = ["Measure"].into_iter().chain(named.iter().map(|(name, _)| *name)).collect();
    let figure = Figure::new("Measures of intensity", "The glossary defines each of them.");
    Ok(figure.table("", &headers, columns(cx).into_iter().enumerate().map(row).collect()))
}
