//! A file as parsed, before the user has supplied what it leaves unsaid.

use super::format::{Format, Layout};
use super::limits::check_samples;
use super::lines::{excerpt, refusal};
use super::orientation::Orientation;
use crate::error::Result;
use crate::record::Unit;

/// A peak above this many g is more likely a wrong unit than an earthquake.
pub const PLAUSIBLE_PEAK: f64 = 5.0;

/// What a file says of a channel, besides its samples.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ChannelDetails {
    /// Whether the file says that it is vertical.
    pub vertical: bool,
    /// The direction of a horizontal channel, in degrees clockwise from north, from 0 to below 360.
    pub azimuth: Option<f64>,
    /// The station's name or code.
    pub station: Option<String>,
    /// Whether the file says that it has not been filtered or corrected for its baseline.
    pub uncorrected: bool,
    /// The file of an archive, or the sheet of a workbook, that it came from.
    pub member: Option<String>,
}

/// One channel's values as the file stores them.
#[derive(Clone, Debug)]
pub struct Channel {
    pub name: String,
    pub values: Vec<f64>,
    pub unit: Option<Unit>,
    pub dt: Option<f64>,
    pub details: ChannelDetails,
}

impl Channel {
    pub fn new(name: String, values: Vec<f64>, unit: Option<Unit>, dt: Option<f64>) -> Self {
        Self { name, values, unit, dt, details: ChannelDetails::default() }
    }

    pub fn facing(mut self, orientation: Option<Orientation>) -> Self {
        self.details.vertical = orientation == Some(Orientation::Vertical);
        if let Some(Orientation::Horizontal(azimuth)) = orientation {
            self.details.azimuth = azimuth.map(|degrees| degrees.rem_euclid(360.0));
        }
        self
    }

    pub fn at_station(mut self, station: &str) -> Self {
        self.details.station = Some(excerpt(station, 80)).filter(|station| station.contains(char::is_alphanumeric));
        self
    }

    pub fn uncorrected(mut self, uncorrected: bool) -> Self {
        self.details.uncorrected = uncorrected;
        self
    }
}

/// Everything that a file itself says.
#[derive(Clone, Debug)]
pub struct Draft {
    pub format: Format,
    pub channels: Vec<Channel>,
    pub warnings: Vec<String>,
    pub skipped: Vec<String>,
    /// The layouts that the evidence allows, if there are several. The channels are those of the first.
    pub layouts: Vec<Layout>,
    /// Whether none of those layouts can be presumed.
    pub is_undecided: bool,
    /// Whether a channel is never negative, as a spectrum is.
    pub is_one_sided: bool,
    /// Whether a column was judged not to be acceleration, and left out.
    pub has_left_out: bool,
}

impl Draft {
    pub fn new(format: Format) -> Self {
        let (channels, warnings, skipped, layouts) = Default::default();
        Self {
            format,
            channels,
            warnings,
            skipped,
            layouts,
            is_undecided: false,
            is_one_sided: false,
            has_left_out: false,
        }
    }

    /// Keeps the channels that move, each of which must have at least two samples.
    pub fn checked(mut self) -> Result<Self> {
        for channel in &mut self.channels {
            channel.name = excerpt(if channel.name.is_empty() { "Acceleration" } else { &channel.name }, 120);
            check_samples(channel.values.len())?;
        }
        self.channels.retain(|channel| {
            let moves = channel.values.iter().any(|&value| value != 0.0);
            if !moves {
                self.warnings.push(format!("“{}” is all zeros, and was left out.", channel.name));
            }
            moves
        });
        if self.channels.is_empty() {
            return Err(refusal("the acceleration is all zeros: the file records no motion"));
        }
        Ok(self)
    }

    pub fn samples(&self) -> usize {
        self.channels.iter().map(|channel| channel.values.len()).sum()
    }
}
