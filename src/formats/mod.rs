//! Reads records from the files that agencies serve and people type.

mod agency;
mod decode;
mod draft;
mod header;
mod inspection;
mod lines;
mod number;
mod plain;
mod reading;
mod timing;

pub use decode::MAX_FILE_BYTES;
pub use reading::{Format, Layout, ReadOptions, Reading, read};
#[doc(hidden)]
pub use {decode::check_size, inspection::Inspection};
