//! Writes a record as text that other programs, and [`read`](super::read), open.

use std::fmt::Write;

use super::lines::excerpt;
use crate::error::rounded;
use crate::record::{Record, Unit};

/// A format in which a record can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RecordFormat {
    /// PEER's: four lines of header, then five values to a row.
    At2,
    /// A row of names, then a time and a value in each row.
    Csv,
    /// One value to a line and nothing else, as OpenSees reads it. The step and unit are not in the file.
    Column,
}

/// Writes every sample of `record` in `unit`: to ten digits in AT2, and in full otherwise.
///
/// ```
/// use peakscope::formats::{ReadOptions, RecordFormat, read, write_record};
/// use peakscope::record::{Record, Unit};
///
/// let text = write_record(&Record::el_centro(), RecordFormat::At2, Unit::G);
/// assert_eq!(text.lines().nth(3), Some("NPTS= 1560, DT= 0.02 SEC"));
/// assert_eq!(read(text.as_bytes(), &ReadOptions::default())?.channels[0].dt(), 0.02);
/// # Ok::<(), peakscope::Error>(())
/// ```
pub fn write_record(record: &Record, format: RecordFormat, unit: Unit) -> String {
    let (dt, count) = (record.dt(), record.acceleration().len());
    let values = record.acceleration().iter().map(|value| value / unit.in_si());
    let name = excerpt(&record.name().replace(char::is_control, " "), 100);
    let mut text = String::new();
    // Writing to a string cannot fail.
    let _ = match format {
        RecordFormat::At2 => {
            // A reader finds the count by the word NPTS.
            let name = if name.is_empty() || name.to_ascii_lowercase().contains("npts") { "Record" } else { &name };
            let unit = unit.key().to_ascii_uppercase();
            text = format!(
                "PEER FORMAT, WRITTEN BY PEAKSCOPE\n{name}\nACCELERATION TIME SERIES IN UNITS OF {unit}\nNPTS= {count}, DT= {dt} SEC\n"
            );
            (1..).zip(values).try_for_each(|(k, value)| {
                write!(text, " {:>16}{}", fortran(value), if k % 5 == 0 || k == count { "\n" } else { "" })
            })
        }
        RecordFormat::Csv => {
            // A spreadsheet runs a cell that starts with one of these, and may start a cell at a semicolon.
            let name = name.replace(['"', ';'], " ");
            let name = name.trim_start_matches(['=', '+', '-', '@', ' ']);
            text = format!(
                "Time (s),\"{name}{}Acceleration ({})\"\n",
                if name.is_empty() { "" } else { ": " },
                unit.key()
            );
            values.enumerate().try_for_each(|(k, value)| writeln!(text, "{},{value:?}", rounded(k as f64 * dt, 14)))
        }
        RecordFormat::Column => values.into_iter().try_for_each(|value| writeln!(text, "{value:?}")),
    };
    text
}

/// "-1.234567890E-03".
fn fortran(value: f64) -> String {
    let text = format!("{value:.9E}");
    let (mantissa, exponent) = text.split_once('E').unwrap_or((&text, "0"));
    format!("{mantissa}E{:+03}", exponent.parse().unwrap_or(0))
}
