//! Turns a file's bytes into text, whatever its encoding, or says what else the file is.

use std::borrow::Cow;

use super::foreign;
use super::header::has_any;
use super::limits::check_size;
use super::lines::refusal;
use crate::error::Result;

/// The file's text, with typographic and full-width forms of digits, signs and blanks made plain.
pub fn text(bytes: &[u8]) -> Result<Cow<'_, str>> {
    check_size(bytes.len() as f64)?;
    foreign::refuse(bytes)?;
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
            "this is a binary file of a kind that is not read; export the record as text or CSV from the program that made it",
        ));
    }
    if !text.is_ascii() || text.bytes().any(is_stray_control) {
        text = Cow::Owned(plain_text(body));
    }
    if text.trim().is_empty() {
        return Err(refusal("the file is empty"));
    }
    Ok(text)
}

/// `text` with typographic and full-width forms made plain.
pub fn plain_text(text: &str) -> String {
    text.chars().filter_map(plain).collect()
}

fn is_stray_control(byte: u8) -> bool {
    byte < b' ' && !byte.is_ascii_whitespace()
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

/// GBK or Shift-JIS if the bytes read as Chinese or Japanese. Otherwise Windows-1252, keeping any stretches that are UTF-8.
fn legacy(bytes: &[u8]) -> String {
    const WINDOWS_80_TO_9F: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    // Kana and common kanji start with these bytes, which Western text never has twice in three.
    let leads = |byte: u8| (0x81..=0x9F).contains(&byte);
    let looks_japanese = bytes.windows(3).any(|three| three[0] == 0x81 || (leads(three[0]) && leads(three[2])));
    // Common Chinese characters are pairs of high bytes. Western text has its high bytes one or two at a time.
    let runs = || bytes.split(u8::is_ascii).map(<[u8]>::len);
    let is_paired = !looks_japanese && runs().all(|run| run % 2 == 0) && runs().any(|run| run >= 4);
    let is_chinese = |text: &String| is_paired || has_any(text, &["时间", "单位", "加速度", "点数", "步长", "地震"]);
    let chinese = runs().any(|run| run >= 4).then(|| decode("gbk", bytes)).flatten().filter(is_chinese);
    if let Some(text) = chinese.or_else(|| looks_japanese.then(|| decode("shift_jis", bytes)).flatten()) {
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
fn decode(encoding: &str, bytes: &[u8]) -> Option<String> {
    encoding_rs::Encoding::for_label(encoding.as_bytes())?
        .decode_without_bom_handling_and_without_replacement(bytes)
        .map(Cow::into_owned)
}

// The host has a decoder, and the tables of our own would outweigh all the readers.
#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
fn decode(encoding: &str, bytes: &[u8]) -> Option<String> {
    use wasm_bindgen::prelude::*;
    #[wasm_bindgen]
    extern "C" {
        type TextDecoder;
        #[wasm_bindgen(constructor, catch)]
        fn new(label: &str, options: &JsValue) -> std::result::Result<TextDecoder, JsValue>;
        #[wasm_bindgen(method, catch)]
        fn decode(this: &TextDecoder, bytes: &[u8]) -> std::result::Result<String, JsValue>;
    }
    TextDecoder::new(encoding, &js_sys::JSON::parse(r#"{"fatal":true}"#).ok()?).ok()?.decode(bytes).ok()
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
