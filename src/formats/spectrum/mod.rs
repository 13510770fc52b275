//! Reads a design spectrum from a table, in whatever quantity, unit and order its heading gives.

mod heading;
mod unit;

use self::heading::Heading;
use self::unit::Abscissa;
pub use self::unit::{Length, SpectrumUnit};
use super::draft::PLAUSIBLE_PEAK;
use super::lines::{Line, excerpt, refusal};
use super::pasted::Pasted;
use super::plain::names::{Names, without_series};
use super::workbook::Workbook;
use super::{decode, limits, number, zip};
use crate::error::{Error, Result, count_within, quote, rounded, within};
use crate::record::{GRAVITY, Unit};

/// As many as a design spectrum can have.
const MOST_ROWS: usize = 2000;

/// The damping ratio of a design spectrum.
const DAMPING: f64 = 0.05;

/// A spectrum as it was read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SpectrumReading {
    /// In s, rising.
    pub periods: Vec<f64>,
    /// Pseudo-accelerations, in m/s².
    pub accelerations: Vec<f64>,
    /// The unit in which the table's ordinates were read.
    pub unit: SpectrumUnit,
    /// A sentence that says how the table was read.
    pub understood: String,
    /// Whatever was skipped or is doubtful, in sentences for the user.
    pub warnings: Vec<String>,
}

/// Reads a response spectrum from text, CSV or an xlsx workbook.
///
/// The heading says whether the table has periods or frequencies; accelerations, pseudo-velocities or displacements; in
/// which units; and in which order. Where it is silent, they are periods in s and accelerations in g. `unit` overrides
/// the unit of the ordinates.
///
/// ```
/// let spectrum = peakscope::formats::read_spectrum(b"Frequency (Hz), Sa (m/s2)\n0.5, 1.2\n4, 7.5", None)?;
/// assert_eq!((spectrum.periods, spectrum.accelerations), (vec![0.25, 2.0], vec![7.5, 1.2]));
/// # Ok::<(), peakscope::Error>(())
/// ```
pub fn read_spectrum(bytes: &[u8], unit: Option<SpectrumUnit>) -> Result<SpectrumReading> {
    limits::check_size(bytes.len() as f64)?;
    let outcome = if zip::is_zip(bytes) {
        from_workbook(bytes, unit)
    } else if bytes.trim_ascii().is_empty() {
        from_text("", unit)
    } else {
        from_text(&decode::text(bytes)?, unit)
    };
    outcome.map_err(|error| if error.path() == Some("unit") { error } else { error.at("bytes") })
}

/// The spectrum on the first sheet that has one.
fn from_workbook(bytes: &[u8], unit: Option<SpectrumUnit>) -> Result<SpectrumReading> {
    zip::check_limits(bytes)?;
    let members = zip::members(bytes)?;
    let mut workbook =
        Workbook::open(&members)?.ok_or_else(|| refusal("this is an archive; unpack it, and open the spectrum"))?;
    let mut first_fault = None;
    for (name, sheet) in std::mem::take(&mut workbook.sheets) {
        match from_text(&decode::plain_text(&workbook.text(sheet)?), unit) {
            Ok(reading) => {
                return Ok(SpectrumReading {
                    understood: format!("Sheet “{name}”: {}", reading.understood),
                    ..reading
                });
            }
            Err(error) => first_fault = first_fault.or(Some(error)),
        }
    }
    Err(first_fault.unwrap_or_else(|| refusal("the workbook has no sheets")))
}

fn from_text(text: &str, given: Option<SpectrumUnit>) -> Result<SpectrumReading> {
    let (table, mut warnings) = (Pasted::new(text)?, Vec::new());
    let skipped = |line: &Line| format!("Line {} (“{}”) was taken as a heading.", line.number, excerpt(line.text, 30));
    warnings.extend(table.doubtful_heading().map(skipped));
    // The lines nearest the numbers speak first. "Depth (m): 30" is about something else.
    let titles =
        table.heading.iter().rev().map(|line| (line.text, Heading::read(without_series_names(line.text).as_str())));
    let is_about_table = |(text, heading): &(&str, Heading)| {
        let has_value = text.split([' ', '\t', ':', '=', ',', ';']).any(|word| number::parse(word).is_some());
        !has_value || heading.is_swapped().is_some() || heading.damping.is_some()
    };
    let mut headings: Vec<Heading> = titles.filter(is_about_table).map(|(_, heading)| heading).collect();
    let columns = match table.columns(2) {
        Ok(mut columns) => {
            let evidence = |values: &[f64]| {
                let is_steady = values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b);
                usize::from(is_steady) + usize::from(values.contains(&0.0))
            };
            // A title such as "Sa against T" says nothing of the order.
            let is_title = table
                .heading
                .last()
                .is_some_and(|line| [" vs", " versus", " against"].iter().any(|word| line.lowercase().contains(word)));
            let stated = headings.iter().find_map(Heading::is_swapped).filter(|_| !is_title);
            if stated.unwrap_or_else(|| evidence(&columns[1]) > evidence(&columns[0])) {
                columns.reverse();
            }
            columns
        }
        Err(error) => {
            let (places, named) = choose_columns(&table, &mut warnings).ok_or(error)?;
            headings.retain(|heading| heading.abscissa.is_none());
            headings.splice(..0, named);
            table.pick(places)?
        }
    };
    count_within("the number of rows", columns[0].len(), 2..=MOST_ROWS)?;
    if headings.iter().take(2).any(|heading| heading.is_history || heading.is_of_motion) {
        return Err(refusal(
            "the heading names a time history, or a Fourier or power spectrum, and not a response spectrum",
        ));
    }
    if let Some(damping) = headings.iter().find_map(|heading| heading.damping).filter(|&damping| damping != DAMPING) {
        warnings.push(format!(
            "The heading gives {}% damping, but a design spectrum is taken to be for 5%.",
            rounded(100.0 * damping, 4)
        ));
    }
    let abscissa = headings.iter().find_map(|heading| heading.abscissa).map(|(_, abscissa)| abscissa);
    let unit = ordinate_unit(&headings, given, &mut warnings)?;
    let note = |is_assumed: bool| if is_assumed { " (assumed)" } else { "" };
    let (read_as, read_in) =
        (abscissa.unwrap_or(Abscissa::Seconds), unit.unwrap_or(SpectrumUnit::Acceleration(Unit::G)));
    let (periods, accelerations) = convert(&columns, read_as, read_in, &mut warnings)?;
    let understood = format!(
        "Read as {}{} against {}{}.",
        read_in.phrase(),
        note(unit.is_none()),
        read_as.phrase(),
        note(abscissa.is_none())
    );
    let peak = accelerations.iter().fold(0.0, |peak, value| value.max(peak)) / GRAVITY;
    if peak > PLAUSIBLE_PEAK {
        warnings.push(format!(
            "The spectrum peaks at {} g. Is its unit really {}?",
            quote(rounded(peak, 3)),
            read_in.key()
        ));
    }
    Ok(SpectrumReading { periods, accelerations, unit: read_in, understood, warnings })
}

/// A line of a plot's CSV without the names of its series, which can be any words at all.
fn without_series_names(line: &str) -> String {
    if !line.starts_with('"') {
        return line.to_owned();
    }
    line.split("\",\"").take(3).map(without_series).collect::<Vec<_>>().join(", ")
}

/// In a wider sheet, the places of the best column of ordinates and of its periods, and what their names say.
fn choose_columns(table: &Pasted, warnings: &mut Vec<String>) -> Option<([usize; 2], [Heading; 2])> {
    let dialect = table.dialect();
    let width = dialect.split(table.rows.first()?.text).count();
    let names = Names::read(&table.heading, dialect, width).names;
    let mut candidates = Vec::new();
    let mut periods: Option<(usize, Heading)> = None;
    for (place, name) in names.iter().enumerate().filter(|(_, name)| !name.is_empty() && names.len() > 2) {
        let heading = Heading { damping: Heading::read(name).damping, ..Heading::read(without_series(name)) };
        if heading.abscissa.is_some() && heading.ordinate.is_none() && heading.unit.is_none() {
            periods = Some((place, heading));
        } else if let Some(periods) = periods.clone().filter(|_| !heading.is_of_motion) {
            let is_spectral = ["sa", "se", "psa"].iter().any(|word| name.to_ascii_lowercase().starts_with(word));
            let order = heading.unit.map(|(_, unit)| unit.order()).or(heading.ordinate.map(|(_, order)| order));
            let damping = heading.damping.map_or(1, |damping| if damping == DAMPING { 0 } else { 2 });
            let rank = (periods.1.is_history && !is_spectral, !name.starts_with("Target"), damping, order.unwrap_or(3));
            candidates.push((rank, [periods.0, place], [heading, periods.1]));
        }
    }
    let count = candidates.len();
    let (_, places, headings) = candidates.into_iter().min_by_key(|candidate| candidate.0)?;
    warnings.extend((count > 1).then(|| format!("Of {count} columns, “{}” was used.", excerpt(&names[places[1]], 60))));
    Some((places, headings))
}

/// The unit of the ordinates, or nothing if they are accelerations with none stated.
fn ordinate_unit(
    headings: &[Heading],
    given: Option<SpectrumUnit>,
    warnings: &mut Vec<String>,
) -> Result<Option<SpectrumUnit>> {
    let stated = headings.iter().find_map(|heading| heading.unit).map(|(_, unit)| unit);
    if let Some(given) = given {
        let differs = stated.filter(|&stated| stated != given);
        warnings.extend(
            differs.map(|stated| {
                format!("The table gives its unit as {}, but was read in {}.", stated.key(), given.key())
            }),
        );
        return Ok(Some(given));
    }
    let order = headings.iter().find_map(|heading| heading.ordinate).map(|(_, order)| order);
    let problem = match (order, stated, headings.iter().find_map(|heading| heading.unknown_unit.as_ref())) {
        (_, None, Some(unknown)) => format!("the heading's unit “{}” is not known", excerpt(unknown, 20)),
        (Some(1 | 2), None, _) => "the heading names a velocity or displacement, but not its unit".to_owned(),
        // Eurocode 8 calls its design acceleration Sd.
        (Some(order), Some(unit), _) if order != unit.order() && (order, unit.order()) != (2, 0) => {
            format!("the heading's quantity is not measured in {}", unit.key())
        }
        _ => return Ok(stated),
    };
    Err(Error::new(format!("{problem}; write it as in “Sa (g)”, “PSV (cm/s)” or “Sd (m)”")).at("unit"))
}

/// Periods in s, rising, and their accelerations in m/s².
fn convert(
    columns: &[Vec<f64>],
    abscissa: Abscissa,
    unit: SpectrumUnit,
    warnings: &mut Vec<String>,
) -> Result<(Vec<f64>, Vec<f64>)> {
    let mut rows: Vec<(f64, f64, usize)> = Vec::new();
    for (row, (&x, &y)) in (1..).zip(columns[0].iter().zip(&columns[1])) {
        let (period, name) = (abscissa.period(x), format!("the period in row {row}"));
        if x == 0.0 && (period != 0.0 || unit.order() > 0) {
            warnings.push(format!("Row {row} was skipped, because no acceleration follows from it."));
            continue;
        }
        let acceleration = unit.acceleration(y, within(&name, period, 0.0..=1e3)?);
        within(&format!("the acceleration in row {row}"), rounded(acceleration / GRAVITY, 15), 1e-6..=100.0).map_err(
            |error| {
                if unit == SpectrumUnit::Acceleration(Unit::G) {
                    error
                } else {
                    error.called(&format!("the acceleration in row {row}, in g,"))
                }
            },
        )?;
        match rows.binary_search_by(|other| other.0.total_cmp(&period)) {
            Err(place) => rows.insert(place, (period, acceleration, row)),
            Ok(same) if rows[same].1 == acceleration => {}
            Ok(same) => {
                return Err(Error::invalid(
                    &name,
                    format!("that in row {} again", rows[same].2),
                    "given only one acceleration",
                ));
            }
        }
    }
    count_within("the number of different periods", rows.len(), 2..=MOST_ROWS)?;
    Ok(rows.into_iter().map(|(period, acceleration, _)| (period, acceleration)).unzip())
}
