//! Reads records and design spectra from the files that agencies serve and people type, and writes records.

mod agency;
mod collection;
mod decode;
mod draft;
mod file;
mod foreign;
mod format;
mod header;
mod inspection;
mod limits;
mod lines;
mod number;
mod options;
mod orientation;
mod pasted;
mod plain;
mod reading;
mod sac;
mod settings;
mod spectrum;
mod timing;
mod workbook;
mod write;
mod zip;

pub use draft::ChannelDetails;
pub use format::{Format, Layout};
pub use limits::MAX_FILE_BYTES;
pub use options::ReadOptions;
pub use reading::{Reading, read};
pub use spectrum::{Length, SpectrumReading, SpectrumUnit, read_spectrum};
pub use write::{RecordFormat, write_record};
pub use zip::write_zip;
#[doc(hidden)]
pub use {
    inspection::{Inspection, Preview},
    limits::check_size,
    pasted::pasted_columns,
};
