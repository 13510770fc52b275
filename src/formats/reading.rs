//! What goes into reading a file, and what comes out.

use super::draft::Draft;
use crate::error::Result;
use crate::record::{Record, Unit};

/// Reads every channel of acceleration in a file, recognising its format by content.
///
/// A unit or step that neither the file nor `options` gives is never guessed: the error then blames the parameter
/// `unit` or `dt`.
///
/// ```
/// use peakscope::formats::{ReadOptions, read};
/// use peakscope::record::Unit;
///
/// let file = "0,00;0,0\n0,01;12,5\n0,02;-3,0\n".as_bytes();
/// assert_eq!(read(file, &ReadOptions::default()).unwrap_err().parameter(), Some("unit"));
///
/// let reading = read(file, &ReadOptions::default().with_unit(Unit::CentimetresPerSecond2))?;
/// assert_eq!(reading.channels[0].dt(), 0.01);
/// assert_eq!(reading.channels[0].acceleration(), [0.0, 0.125, -0.03]);
/// # Ok::<(), peakscope::Error>(())
/// ```
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading> {
    Draft::parse(bytes, options)?.finish(options)
}

/// What a file leaves unsaid, or says wrongly. Each overrides the file, with a warning if the two disagree.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ReadOptions {
    pub(super) unit: Option<Unit>,
    pub(super) dt: Option<f64>,
    pub(super) layout: Option<Layout>,
}

impl ReadOptions {
    /// Sets the unit of the file's values.
    pub fn with_unit(self, unit: impl Into<Option<Unit>>) -> Self {
        Self { unit: unit.into(), ..self }
    }

    /// Sets the time step, in s.
    pub fn with_dt(self, dt: impl Into<Option<f64>>) -> Self {
        Self { dt: dt.into(), ..self }
    }

    /// Sets what the columns of plain text hold. Other formats fix their own layout.
    pub fn with_layout(self, layout: impl Into<Option<Layout>>) -> Self {
        Self { layout: layout.into(), ..self }
    }
}

/// What the columns of plain text hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// One channel, running along each row and on into the next.
    Series,
    /// A column of times, and a channel in each other column.
    TimeAndChannels,
    /// A channel in each column.
    Channels,
}

/// A file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// PEER AT2, in any header style.
    Peer,
    /// K-NET or KiK-net ASCII.
    Knet,
    /// ESM ASCII.
    Esm,
    /// CSMIP (CDMG, CGS) Volume 2.
    Csmip,
    /// COSMOS V1c or V2c.
    Cosmos,
    /// USGS SMC.
    Smc,
    /// GeoNet V2A.
    GeoNet,
    /// Plain text or CSV.
    Text(Layout),
}

impl Format {
    /// The name by which engineers know it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Peer => "PEER AT2",
            Self::Knet => "K-NET or KiK-net",
            Self::Esm => "ESM",
            Self::Csmip => "CSMIP V2",
            Self::Cosmos => "COSMOS",
            Self::Smc => "USGS SMC",
            Self::GeoNet => "GeoNet V2A",
            Self::Text(_) => "plain text",
        }
    }
}

/// The contents of a file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The format that was recognised.
    pub format: Format,
    /// At least one, in the file's order.
    pub channels: Vec<Record>,
    /// The unit in which each channel's values were read.
    pub units: Vec<Unit>,
    /// Whatever was skipped, changed or doubtful, in sentences for the user.
    pub warnings: Vec<String>,
}
