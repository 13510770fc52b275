//! The formats in which agencies publish records, one to a file, and the loop over sections that they share.

mod block;
mod cosmos;
mod csmip;
mod esm;
mod geonet;
mod knet;
mod peer;
mod smc;

use super::Format;
use super::draft::{Channel, Draft, MAX_CHANNELS, too_many_channels};
use super::lines::{Lines, excerpt};
use crate::error::{Error, Result};

/// One header and its data. A file may hold several.
enum Section {
    Acceleration(Channel),
    /// Another quantity, with the refusal to give if the file has no acceleration at all.
    Other(Error),
}

struct Reader {
    format: Format,
    /// Whether a section starts here, given the next lines in lower case.
    recognise: fn(&[String]) -> bool,
    /// Passes one section, adding any warnings.
    section: fn(&mut Lines, &mut Vec<String>) -> Result<Section>,
}

/// GeoNet comes before CSMIP, whose first line it shares.
const READERS: [Reader; 7] =
    [cosmos::READER, geonet::READER, csmip::READER, smc::READER, knet::READER, esm::READER, peer::READER];

/// Lines that [`Reader::recognise`] is shown.
const OPENING_LINES: usize = 12;

/// Lines of title or comment that someone may have added above an agency's header.
const ADDED_LINES: usize = 5;

/// Reads the file if it is in an agency's format.
pub fn read(mut lines: Lines) -> Option<Result<Draft>> {
    for _ in 0..=ADDED_LINES {
        let opening = opening(&mut lines)?;
        if let Some(reader) = READERS.iter().find(|reader| (reader.recognise)(&opening)) {
            return Some(read_sections(reader, lines));
        }
        lines.next();
    }
    None
}

/// Moves to the next filled line, and gives it and the lines after it in lower case.
fn opening(lines: &mut Lines) -> Option<Vec<String>> {
    lines.peek_filled()?;
    Some(lines.clone().take(OPENING_LINES).map(|line| line.lowercase()).collect())
}

fn read_sections(reader: &Reader, mut lines: Lines) -> Result<Draft> {
    let mut draft = Draft { format: reader.format, channels: vec![], warnings: vec![] };
    let mut other = None;
    for sections in 1.. {
        match (reader.section)(&mut lines, &mut draft.warnings)? {
            Section::Acceleration(channel) => draft.channels.push(channel),
            Section::Other(refusal) => other = other.or(Some(refusal)),
        }
        if draft.channels.len() > MAX_CHANNELS || sections > 3 * MAX_CHANNELS {
            return Err(too_many_channels());
        }
        if !opening(&mut lines).is_some_and(|opening| (reader.recognise)(&opening)) {
            break;
        }
    }
    if let Some(line) = lines.peek_filled() {
        let text = excerpt(line.text, 30);
        draft.warnings.push(format!("The text from line {} on (“{text}”) was ignored.", line.number));
    }
    draft.warnings.dedup();
    other.filter(|_| draft.channels.is_empty()).map_or(Ok(draft), Err)
}
