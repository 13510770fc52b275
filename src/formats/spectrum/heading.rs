//! What the heading of a spectrum, or the name of one of its columns, says.

use super::unit::{Abscissa, SpectrumUnit};
use crate::formats::header::{self, has_any, is_part, respelt};
use crate::formats::number;
use crate::record::Unit;

/// Each part is with its place in the text, where the order of the columns depends on it.
#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub abscissa: Option<(usize, Abscissa)>,
    /// The ordinate's name, as the power of ω that makes it an acceleration.
    pub ordinate: Option<(usize, i32)>,
    pub unit: Option<(usize, SpectrumUnit)>,
    /// What stands in brackets as if it were a unit, but is none that is known.
    pub unknown_unit: Option<String>,
    /// As a ratio.
    pub damping: Option<f64>,
    /// Whether it names time, and no ordinate that only a spectrum has.
    pub is_history: bool,
    /// Whether it names a Fourier spectrum or a power spectrum.
    pub is_of_motion: bool,
}

impl Heading {
    pub fn read(text: &str) -> Self {
        let lowercase = text.chars().take(400).collect::<String>().to_ascii_lowercase();
        let spellings = [
            ("(t)", ""),
            ("% g", "%g"),
            ("s_", "s"),
            ("ω", " omega "),
            ("周期", " period "),
            ("频率", " hz "),
            ("加速度", " acc "),
            ("位移", " disp "),
            ("速度", " vel "),
        ];
        let text = spellings.iter().fold(respelt(&lowercase), |text, (from, to)| text.replace(from, to));
        let mut heading = Self {
            damping: damping(&text),
            is_of_motion: has_any(&text, &["fourier", "density", "psd"]),
            ..Self::default()
        };
        let (units, mut end) = (SpectrumUnit::keys(), 0);
        let (mut is_spectral, mut is_abscissa_unit_known) = (false, false);
        for token in text.split(|c| !is_part(c)).filter(|token| !token.is_empty()) {
            let start = end + text[end..].find(token).unwrap_or(0);
            end = start + token.len();
            let (before, after) = (text[..start].trim_end(), text[end..].trim_start());
            let is_bracketed = before.ends_with(['(', '[']);
            // "ag = 0.25 g" gives a value, and not the unit of a column.
            let last_word = before.rsplit(|c: char| !is_part(c) && c != '.').next().unwrap_or("");
            if number::parse(last_word).is_some() {
                continue;
            }
            // "Sa/g" and "T/s" divide a quantity by its unit.
            let divided =
                token.split_once('/').filter(|(name, _)| ordinate(name).is_some() || abscissa(name).is_some());
            let (name, unit) = divided.unwrap_or((token, token));
            let measure = match unit {
                "hz" | "cps" => Some(Abscissa::Hertz),
                "rad/s" | "rad" => Some(Abscissa::RadiansPerSecond),
                "ms" | "msec" => Some(Abscissa::Milliseconds),
                "s" | "sec" | "seg" if is_bracketed || divided.is_some() => Some(Abscissa::Seconds),
                _ => None,
            };
            if let Some(found) = measure.or(abscissa(name)).filter(|_| !is_abscissa_unit_known) {
                let first = heading.abscissa.filter(|_| measure.is_none());
                heading.abscissa = first.or(Some((heading.abscissa.map_or(start, |(place, _)| place), found)));
                is_abscissa_unit_known = measure.is_some();
            }
            heading.is_history |= name == "time";
            if let Some(order) = ordinate(name).filter(|_| !is_spectral) {
                is_spectral = name.len() <= 3 && name.contains('s');
                heading.ordinate = Some((heading.ordinate.map_or(start, |(place, _)| place), order));
            }
            let known = match unit {
                "gal" | "gals" => Some(SpectrumUnit::Acceleration(Unit::CentimetresPerSecond2)),
                "kine" => units.iter().find(|(key, _)| *key == "cm/s").map(|pair| pair.1),
                "in" if !is_bracketed && !after.is_empty() && !after.starts_with([',', ';']) => None,
                _ => units.iter().find(|(key, _)| *key == if unit == "inch" { "in" } else { unit }).map(|pair| pair.1),
            };
            heading.unit = heading.unit.or(known.map(|unit| (start, unit)));
            let follows_ordinate = header::words(before).last().and_then(ordinate).is_some();
            let is_alone = after.starts_with([')', ']']) && !token.starts_with(|c: char| c.is_ascii_digit());
            if known.is_none() && is_bracketed && follows_ordinate && is_alone && abscissa(name).is_none() {
                heading.unknown_unit = Some(token.to_owned());
            }
        }
        heading.is_history &= !is_spectral && !text.contains("spectr") && !text.contains("period");
        heading
    }

    /// Whether the ordinates are named before the periods, if both are named.
    pub fn is_swapped(&self) -> Option<bool> {
        let ordinate = self.ordinate.map(|(place, _)| place).or(self.unit.map(|(place, _)| place))?;
        Some(ordinate < self.abscissa?.0)
    }
}

fn abscissa(word: &str) -> Option<Abscissa> {
    match word {
        "t" | "tn" | "per" | "time" => Some(Abscissa::Seconds),
        _ if word.starts_with("period") => Some(Abscissa::Seconds),
        "f" | "fn" => Some(Abscissa::Hertz),
        _ if word.starts_with("freq") || word.starts_with("frec") => Some(Abscissa::Hertz),
        "w" | "wn" | "omega" | "circular" | "angular" => Some(Abscissa::RadiansPerSecond),
        _ => None,
    }
}

fn ordinate(word: &str) -> Option<i32> {
    match word {
        "sa" | "se" | "sae" | "psa" | "spa" | "paa" => Some(0),
        _ if word.starts_with("acc") || word.starts_with("acel") => Some(0),
        "sv" | "psv" | "spv" | "psrv" | "vel" => Some(1),
        _ if word.starts_with("veloc") => Some(1),
        "sd" | "sde" => Some(2),
        _ if word.starts_with("disp") || word.starts_with("desp") => Some(2),
        _ => None,
    }
}

/// "5%", "2 % damping" or "h = 0.05".
fn damping(text: &str) -> Option<f64> {
    let is_about_chance = has_any(text, &["year", " yr", "exceed"]);
    let percent = number::in_prose(text).find(|(_, rest)| rest.trim_start().starts_with('%') && !rest.contains("%g"));
    let ratio =
        ["h =", "h=", "ξ", "ζ", "damping"].iter().find_map(|key| number::after(text, key)).filter(|&ratio| ratio < 1.0);
    percent.filter(|_| !is_about_chance).map(|(percent, _)| percent.abs() / 100.0).or(ratio)
}
