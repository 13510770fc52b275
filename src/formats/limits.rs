//! How much a file may hold, and the refusals of more.

use super::lines::refusal;
use crate::error::{Error, Result};
use crate::record::MAX_SAMPLES;

/// The size of the largest file that is read: 64 MB.
pub const MAX_FILE_BYTES: usize = 64 << 20;

/// The most channels that a file may hold, other than an archive.
pub const MAX_CHANNELS: usize = 200;

/// Samples in all channels: about as many as the largest file could hold as text.
pub const MAX_TOTAL_SAMPLES: usize = 32_000_000;

/// What an archive or workbook may expand to, with all that is nested in it.
pub const MAX_EXPANDED_BYTES: u64 = 256 << 20;
pub const MAX_MEMBERS: u64 = 2000;
pub const MAX_NESTING: usize = 3;

/// Refuses a file that is too large, before it is copied or read.
pub fn check_size(bytes: f64) -> Result<()> {
    if bytes <= MAX_FILE_BYTES as f64 {
        return Ok(());
    }
    let megabytes = (bytes / f64::from(1 << 20) * 10.0).ceil() / 10.0;
    Err(refusal(format!("the file is {megabytes} MB, which is over the limit of 64 MB")))
}

/// Refuses a channel that is too short or too long.
pub fn check_samples(count: usize) -> Result<()> {
    match count {
        0 => Err(refusal("the file holds no samples")),
        1 => Err(refusal("the file holds only one sample, but a record needs at least 2 samples")),
        2..=MAX_SAMPLES => Ok(()),
        _ => Err(too_many_samples()),
    }
}

pub fn too_many_samples() -> Error {
    refusal("a channel has more than the limit of 2 million samples; trim the record or sample it less often")
}

pub fn too_many_channels() -> Error {
    refusal(format!("the file has more than the limit of {MAX_CHANNELS} channels; split it"))
}

pub fn too_much_in_all() -> Error {
    refusal("the file has more than the limit of 32 million numbers in all; split it")
}
