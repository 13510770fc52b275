//! Names the formats that are not read, and says how to convert each.

use super::lines::refusal;
use crate::error::Result;

const EXPORT_SHEET: &str = "save the sheet as xlsx or CSV, or copy its columns and paste them";
const UNPACK: &str = "unpack it, and open the files inside";

/// Refuses a file whose first bytes show it to be of such a format.
pub fn refuse(bytes: &[u8]) -> Result<()> {
    let has = |offset: usize, mark: &[u8]| {
        bytes.get(offset..offset + mark.len()).is_some_and(|found| found.eq_ignore_ascii_case(mark))
    };
    let (what, remedy) = match bytes {
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            ("an old or password-protected Excel workbook (xls), or another Office document", EXPORT_SHEET)
        }
        [0x1F, 0x8B, ..] => ("a compressed binary archive (gzip)", UNPACK),
        [b'7', b'z', 0xBC, 0xAF, ..] => ("a 7z archive", UNPACK),
        [b'R', b'a', b'r', b'!', 0x1A, ..] => ("a RAR archive", UNPACK),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] | [0xFD, b'7', b'z', b'X', b'Z', ..] => {
            ("a compressed archive (bzip2 or xz)", UNPACK)
        }
        _ if has(257, b"ustar") => ("a tar archive", UNPACK),
        _ if has(0, b"MATLAB ") && has(10, b" MAT-file") => (
            "a MATLAB MAT file, which is not read",
            "convert it to CSV with writematrix in MATLAB, or with scipy.io.loadmat and numpy.savetxt in Python",
        ),
        _ if has(0, b"\x89HDF") || has(512, b"\x89HDF") => (
            "an HDF5 file (such as ASDF), which is not read",
            "convert the channel to CSV with h5py or pyasdf in Python, or export it from HDFView",
        ),
        _ if is_seed(bytes) => (
            "a miniSEED or SEED file, which is not read",
            "with ObsPy, remove the instrument's response to get acceleration, then convert it with write(name, format=\"SAC\")",
        ),
        _ if has(0, b"\x93NUMPY") => ("a NumPy array, which is not read", "convert it to text with numpy.savetxt"),
        _ if has(0, b"%PDF-") => ("a PDF, a binary file", "export the record as text or CSV"),
        _ if has(0, b"{\\rtf") => ("a rich-text document", "export it as plain text"),
        _ if has(0, b"\x89PNG") || has(0, b"\xFF\xD8\xFF") || has(0, b"<svg") => {
            ("a picture", "open the record that it shows, as text or CSV")
        }
        _ if has(0, b"<?xml") || has(0, b"<!doc") || has(0, b"<html") => {
            ("a web page, a drawing or an XML workbook", "download the record itself, or save the sheet as xlsx or CSV")
        }
        _ => return Ok(()),
    };
    Err(refusal(format!("this is {what}; {remedy}")))
}

/// Version 2 opens with a sequence number and a letter for quality, and version 3 with "MS".
fn is_seed(bytes: &[u8]) -> bool {
    let Some(head) = bytes.get(..48) else { return false };
    let is_numbered = head[..6].iter().all(|&byte| byte.is_ascii_digit() || byte == b' ' || byte == 0);
    let is_data = b"DRQM".contains(&head[6]) && head[20..].iter().any(|&byte| byte < 9);
    head.starts_with(b"MS\x03") || head.starts_with(b"000001V 0") || (is_numbered && is_data)
}
