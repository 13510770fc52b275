//! Turns a file's bytes into text, whatever its encoding, or says what else the file is.

use std::borrow::Cow;

use super::lines::refusal;
use crate::error::Result;

/// The size of the largest file that is read: 64 MB.
pub const MAX_FILE_BYTES: usize = 64 << 20;

const EXPORT_SHEET: &str = "export the sheet as CSV (File, Save As, CSV), or copy its columns and paste them";

/// Refuses a file that is too large, before it is copied or read.
pub fn check_size(bytes: f64) -> Result<()> {
    if bytes <= MAX_FILE_BYTES as f64 {
        return Ok(());
    }
    let megabytes = (bytes / f64::from(1 << 20) * 10.0).ceil() / 10.0;
    Err(refusal(format!("the file is {megabytes} MB, which is over the limit of 64 MB")))
}

/// The file's text, with typographic and full-width forms of digits, signs and blanks made plain.
pub fn text(bytes: &[u8]) -> Result<Cow<'_, str>> {
    check_size(bytes.len() as f64)?;
    refuse_containers(bytes)?;
    let mut text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if has_blank_high_bytes(bytes, 1) => utf16(bytes, u16::from_le_bytes),
        _ if has_blank_high_bytes(bytes, 0) => utf16(bytes, u16::from_be_bytes),
        _ => str::from_utf8(bytes).map_or_else(|_| Cow::Owned(legacy(bytes)), Cow::Borrowed),
    };
    // DOS pads the end of a file with Ctrl-Z, and some recorders with NUL.
    let body = text.trim_end_matches(|c: char| c.is_whitespace() || c == '\x1a' || c == '\0');
    let controls = body.bytes().filter(|&byte| is_stray_control(byte)).count();
    if controls > 2 + body.len() / 200 || (body.is_empty() && text.contains('\0')) {
        return Err(refusal(
            "this is a binary file, not text; export the record as text or CSV (from miniSEED or SAC, with ObsPy)",
        ));
    }
    if !text.is_ascii() || text.bytes().any(is_stray_control) {
        text = Cow::Owned(body.chars().filter_map(plain).collect());
    }
    if text.trim().is_empty() {
        return Err(refusal("the file is empty"));
    }
    Ok(text)
}

fn is_stray_control(byte: u8) -> bool {
    byte < b' ' && !byte.is_ascii_whitespace()
}

fn refuse_containers(bytes: &[u8]) -> Result<()> {
    let what = match bytes {
        [b'P', b'K', 3, 4, ..] => {
            format!("an Excel workbook or a ZIP archive; {EXPORT_SHEET}; or unpack the archive and open its files")
        }
        [0xD0, 0xCF, 0x11, 0xE0, ..] => format!("a binary Excel workbook or Office document; {EXPORT_SHEET}"),
        [0x1F, 0x8B, ..] => "a compressed binary archive (gzip); unpack it, and open the files inside".to_owned(),
        [b'%', b'P', b'D', b'F', b'-', ..] => "a PDF, a binary file; export the record as text or CSV".to_owned(),
        [b'{', b'\\', b'r', b't', b'f', ..] => "a rich-text document; export it as plain text".to_owned(),
        _ if [b"<?xml", b"<!doc", b"<html"]
            .iter()
            .any(|tag| bytes.get(..5).is_some_and(|b| b.eq_ignore_ascii_case(*tag))) =>
        {
            format!("a web page or an XML workbook; download the record itself, or {EXPORT_SHEET}")
        }
        _ => return Ok(()),
    };
    Err(refusal(format!("this is {what}")))
}

/// Whether this is UTF-16 without a byte-order mark, with the high byte of each pair at `offset`.
fn has_blank_high_bytes(bytes: &[u8], offset: usize) -> bool {
    let pairs = bytes.chunks_exact(2).take(2000);
    let count = pairs.len();
    count >= 2 && pairs.filter(|pair| pair[offset] == 0 && pair[1 - offset] != 0).count() * 10 >= count * 8
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// Shift-JIS if the bytes read as Japanese. Otherwise Windows-1252, keeping any stretches that are UTF-8.
fn legacy(bytes: &[u8]) -> String {
    const WINDOWS_80_TO_9F: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    // Kana and common kanji start with these bytes, which Western text never has twice in three.
    let leads = |byte: u8| (0x81..=0x9F).contains(&byte);
    let looks_japanese = bytes.windows(3).any(|three| three[0] == 0x81 || (leads(three[0]) && leads(three[2])));
    if let Some(text) = looks_japanese.then(|| shift_jis(bytes)).flatten() {
        return text;
    }
    let western = |&byte: &u8| WINDOWS_80_TO_9F.chars().nth(usize::from(byte - 0x80)).unwrap_or(char::from(byte));
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(western));
    }
    text
}

#[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
fn shift_jis(bytes: &[u8]) -> Option<String> {
    encoding_rs::SHIFT_JIS.decode_without_bom_handling_and_without_replacement(bytes).map(Cow::into_owned)
}

// The host has a decoder, and the tables of our own would outweigh all the readers.
#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
fn shift_jis(bytes: &[u8]) -> Option<String> {
    use wasm_bindgen::prelude::*;
    #[wasm_bindgen]
    extern "C" {
        type TextDecoder;
        #[wasm_bindgen(constructor, catch)]
        fn new(label: &str, options: &JsValue) -> std::result::Result<TextDecoder, JsValue>;
        #[wasm_bindgen(method, catch)]
        fn decode(this: &TextDecoder, bytes: &[u8]) -> std::result::Result<String, JsValue>;
    }
    TextDecoder::new("shift_jis", &js_sys::JSON::parse(r#"{"fatal":true}"#).ok()?).ok()?.decode(bytes).ok()
}

fn plain(c: char) -> Option<char> {
    match c {
        '\u{2212}' | '\u{2010}'..='\u{2013}' | '\u{FE63}' => Some('-'),
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(u32::from(c) - 0xFEE0),
        '“' | '”' | '„' => Some('"'),
        '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\t' | '\n' | '\r' => Some(c),
        '\u{FEFF}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' => None,
        _ if c.is_whitespace() => Some(' '),
        _ => (!c.is_control()).then_some(c),
    }
}
