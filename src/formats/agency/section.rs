//! What each agency's reader provides.

use crate::error::{Error, Result};
use crate::formats::draft::Channel;
use crate::formats::format::Format;
use crate::formats::lines::Lines;

/// One header and its data. A file may hold several.
pub enum Section {
    Acceleration(Channel),
    /// Channels that stand side by side under one header.
    Columns(Vec<Channel>),
    /// Another quantity, with the refusal to give if the file has no acceleration at all.
    Other(Error),
}

pub struct Reader {
    pub format: Format,
    /// Whether a section starts here, given the next lines in lower case.
    pub recognise: fn(&[String]) -> bool,
    /// Passes one section, adding any warnings.
    pub section: fn(&mut Lines, &mut Vec<String>) -> Result<Section>,
}
