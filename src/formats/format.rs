//! The formats that are read, and the layouts of plain text.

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
    /// One channel, whose times and values alternate along each row.
    Pairs,
    /// One channel along the rows, each of which opens with the time of its first value.
    TimedRows,
    /// One channel along the rows, each of which opens or closes with its number.
    NumberedRows,
}

impl Layout {
    /// Each layout, after its name in arguments.
    #[doc(hidden)]
    pub const KEYS: [(&str, Self); 6] = [
        ("series", Self::Series),
        ("time-and-channels", Self::TimeAndChannels),
        ("channels", Self::Channels),
        ("pairs", Self::Pairs),
        ("timed-rows", Self::TimedRows),
        ("numbered-rows", Self::NumberedRows),
    ];

    /// Its name in arguments, such as "timed-rows".
    #[doc(hidden)]
    pub fn key(self) -> &'static str {
        Self::KEYS[self as usize].0
    }

    /// What it means, as a phrase.
    pub(super) fn phrase(self) -> &'static str {
        match self {
            Self::Series => "one channel running along the rows",
            Self::TimeAndChannels => "time and a channel in each other column",
            Self::Channels => "a channel in each column",
            Self::Pairs => "pairs of time and value",
            Self::TimedRows => "one channel running along rows that open with their time",
            Self::NumberedRows => "one channel running along numbered rows",
        }
    }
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
    /// Volume 1, as CSMIP and Chile's RENADIC write it.
    CsmipVolume1,
    /// Volume 1, as Iran's BHRC writes it.
    Bhrc,
    /// USC Volume 1.
    UscVolume1,
    /// USC Volume 2.
    UscVolume2,
    /// GeoNet V1A.
    GeoNetVolume1,
    /// K-NET or KiK-net CSV.
    KnetCsv,
    /// The text files of Turkey's AFAD.
    Afad,
    /// Mexico's ASA 2.0.
    Asa,
    /// Binary SAC.
    Sac,
    /// An xlsx workbook.
    Workbook,
    /// A ZIP archive of files in other formats.
    Archive,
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
            Self::CsmipVolume1 => "CSMIP or RENADIC V1",
            Self::Bhrc => "BHRC V1",
            Self::UscVolume1 => "USC Volume 1",
            Self::UscVolume2 => "USC Volume 2",
            Self::GeoNetVolume1 => "GeoNet V1A",
            Self::KnetCsv => "K-NET or KiK-net CSV",
            Self::Afad => "AFAD",
            Self::Asa => "ASA",
            Self::Sac => "SAC",
            Self::Workbook => "Excel workbook",
            Self::Archive => "ZIP archive",
        }
    }
}
