//! The formats in which agencies publish records, and the loop over sections that they share.

mod afad;
mod asa;
mod block;
mod cosmos;
mod esm;
mod geonet;
mod knet;
mod knet_csv;
mod peer;
mod section;
mod smc;
mod volume1;
mod volume2;

use self::section::{Reader, Section};
use super::draft::Draft;
use super::limits::{MAX_CHANNELS, MAX_TOTAL_SAMPLES, too_many_channels, too_much_in_all};
use super::lines::{Lines, excerpt, span};
use crate::error::Result;

/// Where two formats share a first line, the one that is harder to satisfy comes first.
const READERS: [Reader; 16] = [
    cosmos::READER,
    geonet::CORRECTED,
    geonet::UNCORRECTED,
    volume2::SPECTRA,
    volume2::USC,
    volume2::CSMIP,
    volume1::CSMIP,
    volume1::USC,
    volume1::BHRC,
    smc::READER,
    knet::READER,
    knet_csv::READER,
    esm::READER,
    afad::READER,
    asa::READER,
    peer::READER,
];

/// Lines that [`Reader::recognise`] is shown.
const OPENING_LINES: usize = 12;

/// Lines of banner, title or comment that may stand above an agency's header.
const ADDED_LINES: usize = 10;

/// Reads the file if it is in an agency's format.
pub fn read(mut lines: Lines) -> Option<Result<Draft>> {
    find_section(&mut lines).map(|reader| read_sections(reader, lines))
}

/// Moves to the start of a section, if one is near, and gives its reader.
fn find_section(lines: &mut Lines) -> Option<&'static Reader> {
    let mut ahead = lines.clone();
    for _ in 0..=ADDED_LINES {
        ahead.peek_filled()?;
        let opening: Vec<String> = ahead.clone().take(OPENING_LINES).map(|line| line.lowercase()).collect();
        if let Some(reader) = READERS.iter().find(|reader| (reader.recognise)(&opening)) {
            *lines = ahead;
            return Some(reader);
        }
        ahead.next();
    }
    None
}

fn read_sections(mut reader: &Reader, mut lines: Lines) -> Result<Draft> {
    let mut draft = Draft::new(reader.format);
    let mut other = None;
    for sections in 1.. {
        let first = lines.passed() + 1;
        match (reader.section)(&mut lines, &mut draft.warnings)? {
            Section::Acceleration(channel) => draft.channels.push(channel),
            Section::Columns(channels) => draft.channels.extend(channels),
            Section::Other(refusal) => {
                draft
                    .warnings
                    .push(format!("{} do not hold acceleration, and were skipped.", span(first, lines.passed())));
                other = other.or(Some(refusal));
            }
        }
        if draft.channels.len() > MAX_CHANNELS || sections > 3 * MAX_CHANNELS {
            return Err(too_many_channels());
        }
        if draft.samples() > MAX_TOTAL_SAMPLES {
            return Err(too_much_in_all());
        }
        while lines.peek_filled().is_some_and(|line| block::is_end_mark(line)) {
            lines.next();
        }
        let Some(stray) = lines.peek_filled() else { break };
        let text = excerpt(stray.text, 30);
        let Some(next) = find_section(&mut lines) else {
            draft.warnings.push(format!("The text from line {} on (“{text}”) was ignored.", stray.number));
            break;
        };
        if lines.passed() >= stray.number {
            draft.warnings.push(format!("The text between channels at line {} (“{text}”) was ignored.", stray.number));
        }
        reader = next;
    }
    draft.warnings.dedup();
    draft.skipped.push("The headers, and any velocity and displacement that follow them, are not samples.".to_owned());
    other.filter(|_| draft.channels.is_empty()).map_or(Ok(draft), Err)
}
