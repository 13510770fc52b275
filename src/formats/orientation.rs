//! The direction of a channel, from the many ways in which files name it.

use super::header::has_any;
use super::number;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Orientation {
    Vertical,
    /// With its azimuth in degrees clockwise from north, if that is known.
    Horizontal(Option<f64>),
}

use Orientation::{Horizontal, Vertical};

/// The direction that a label such as "UP", "N-S (gal)", "S05W", "90 deg" or "HNE" names.
pub fn orientation(label: &str) -> Option<Orientation> {
    let label = label.trim().to_ascii_lowercase();
    if has_any(&label, &["上下", "竖", "垂直", "鉛直"]) {
        return Some(Vertical);
    }
    let spellings = [("南北", " ns "), ("东西", " ew "), ("東西", " ew "), ("n-s", "ns"), ("e-w", "ew"), ("u-d", "ud")];
    let label = spellings.iter().fold(label, |label, (from, to)| label.replace(from, to));
    let degrees = number::in_prose(&label).find(|(_, rest)| rest.trim_start().starts_with("deg"));
    let degrees = degrees.map(|(degrees, _)| degrees).or_else(|| number::parse(&label));
    let mut words = label.split(|c: char| !c.is_ascii_alphanumeric() && c != '.').map(|word| word.trim_matches('.'));
    degrees.and_then(azimuth).or_else(|| words.clone().find_map(bearing)).or_else(|| words.find_map(named))
}

/// A horizontal direction, if `degrees` can be one.
pub fn azimuth(degrees: f64) -> Option<Orientation> {
    (0.0..=360.0).contains(&degrees).then_some(Horizontal(Some(degrees)))
}

/// A surveyor's bearing: "s05w" is 5° west of south.
fn bearing(word: &str) -> Option<Orientation> {
    let degrees = number::parse(word.get(1..word.len().checked_sub(1)?)?).filter(|&degrees| degrees <= 180.0)?;
    match word.as_bytes() {
        [b'n', .., b'e'] => azimuth(degrees),
        [b's', .., b'e'] => azimuth(180.0 - degrees),
        [b's', .., b'w' | b'o'] => azimuth(180.0 + degrees),
        [b'n', .., b'w' | b'o'] => azimuth(360.0 - degrees),
        _ => None,
    }
}

fn named(word: &str) -> Option<Orientation> {
    // A SEED code is a band, an instrument and a direction.
    let word = match word.as_bytes() {
        [b'h' | b'b' | b'e', b'n' | b'l' | b'g' | b'h', b'z' | b'n' | b'e'] => &word[2..],
        [b'h' | b'b' | b'e', b'n' | b'l' | b'g' | b'h', b'1' | b'2'] | [b'h', b'1' | b'2'] => "x",
        _ => word.trim_end_matches(['1', '2', '3']),
    };
    match word {
        "up" | "down" | "dwn" | "dn" | "ud" | "u" | "v" | "z" | "az" | "accz" | "ver" | "vrt" => Some(Vertical),
        _ if word.starts_with("vert") => Some(Vertical),
        "ns" | "n" | "north" | "norte" => azimuth(0.0),
        "ew" | "we" | "eo" | "e" | "east" | "este" => azimuth(90.0),
        "south" => azimuth(180.0),
        "west" => azimuth(270.0),
        "x" | "y" | "l" | "t" | "long" | "longitudinal" | "tran" | "transverse" | "horizontal" => {
            Some(Horizontal(None))
        }
        _ => None,
    }
}
