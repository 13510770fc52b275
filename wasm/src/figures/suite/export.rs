//! Whole records as files for another program, and the table that goes with a set of them.

use super::artificial::motions;
use super::listing::{headings, measured};
use super::members::{Channel, ticked};
use crate::error::Result;
use crate::figures::record::own::chosen_id;
use crate::figures::record::source::{described, of_record};
use crate::figures::{Cell, Context, Figure};
use crate::formats::{RecordFormat, write_record};
use crate::record::{Processing, Unit};

/// The most letters of a record's name that its file keeps.
const LONGEST_NAME: usize = 100;

/// Which records are written.
#[derive(Clone, Copy, PartialEq)]
pub enum Exported {
    Chosen,
    Suite,
    Artificial,
}

/// How they are written.
#[derive(Clone, Copy)]
pub struct Writing {
    pub format: RecordFormat,
    pub unit: Unit,
    /// In s, unless each keeps its own.
    pub step: Option<f64>,
}

/// Each file's name and text, and a figure whose table lists them.
pub fn files(cx: &Context, exported: Exported, writing: Writing) -> Result<(Vec<(String, String)>, Figure)> {
    let channels: Vec<Channel> = match exported {
        Exported::Chosen => vec![Channel::new(cx, chosen_id(cx))?],
        Exported::Suite => ticked(cx)?.into_iter().map(|id| Channel::new(cx, id)).collect::<Result<_>>()?,
        Exported::Artificial => motions(cx)?
            .iter()
            .map(|record| Channel { id: 0, original: record.clone(), steps: Processing::default() })
            .collect(),
    };
    let (mut files, mut rows) = (Vec::<(String, String)>::new(), Vec::new());
    for channel in &channels {
        let record = channel.record(channel.steps.scale)?;
        let resampled = writing.step.map_or(Ok(record.clone()), |step| record.resampled(step));
        let record = resampled.map_err(|error| of_record(&channel.original, error))?;
        let ending = match writing.format {
            RecordFormat::At2 => ".AT2".to_owned(),
            RecordFormat::Csv => ".csv".to_owned(),
            // A bare column has nowhere else to say these.
            _ => format!("_{}_dt{}.txt", writing.unit.key().replace('/', "-"), record.dt()),
        };
        let mut stem = stem(channel.original.name());
        // The file must not pass for the one that was downloaded.
        stem += if channel.steps.scale != 1.0 {
            "_scaled"
        } else if channel.steps != Processing::default() {
            "_processed"
        } else {
            ""
        };
        let numbered = |k: usize| if k == 1 { format!("{stem}{ending}") } else { format!("{stem}_{k}{ending}") };
        let is_free = |name: &String| !files.iter().any(|file| file.0.eq_ignore_ascii_case(name));
        let name = (1..=files.len() + 1).map(numbered).find(is_free).unwrap_or_default();
        let mut row = vec![Cell::text(&name), Cell::text(channel.original.name())];
        row.extend([channel.steps.scale, record.dt(), record.acceleration().len() as f64].map(Cell::number));
        row.extend([Cell::text(writing.unit.key()), Cell::text(described(&channel.steps).join(", "))]);
        rows.push(if exported == Exported::Suite { [row, measured(cx, channel)?].concat() } else { row });
        files.push((name, write_record(&record, writing.format, writing.unit)));
    }
    let mut headers = ["File", "Record", "Scale factor (already applied)", "Step (s)", "Samples", "Unit", "Processing"]
        .map(str::to_owned)
        .to_vec();
    headers.extend(headings(cx).into_iter().filter(|_| exported == Exported::Suite));
    Ok((files, Figure::new("Factors", "").table("", &headers, rows)))
}

/// A record's name with only what any file system takes, and without the ending of the file that it came from.
fn stem(name: &str) -> String {
    let is_ending =
        |word: &str| ["at2", "txt", "csv", "dat", "zip"].iter().any(|ending| word.eq_ignore_ascii_case(ending));
    let words = name
        .split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && c != '-' || c.is_whitespace() || c.is_control());
    let words: Vec<&str> =
        words.map(|word| word.trim_matches('-')).filter(|word| !word.is_empty() && !is_ending(word)).collect();
    let letters: Vec<char> = words.join("_").chars().collect();
    match letters.len() {
        0 => "record".to_owned(),
        // The end of a name is what tells one channel from another.
        length => letters[length.saturating_sub(LONGEST_NAME)..].iter().collect(),
    }
}
