//! What the free text of a header says about quantity and unit. All text here is in lower case.

use super::number;
use crate::record::Unit;

/// What a piece of header says its numbers are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantity {
    Acceleration(Option<Unit>),
    /// Velocity, displacement or a spectrum, by name.
    Other(&'static str),
}

pub const SPECTRUM: &str = "a spectrum";

pub fn has_any(text: &str, parts: &[&str]) -> bool {
    parts.iter().any(|part| text.contains(part))
}

/// The runs of letters in `text`.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_ascii() && !c.is_ascii_alphabetic()).filter(|word| !word.is_empty())
}

/// The quantity that `text` names. Where it names two, its unit decides: "velocity from acceleration, cm/s".
pub fn quantity(text: &str) -> Option<Quantity> {
    let starts = |stems: &[&str]| words(text).any(|word| stems.iter().any(|stem| word.starts_with(stem)));
    let is = |names: &[&str]| words(text).any(|word| names.contains(&word));
    let says_acceleration = starts(&["acc", "acel", "beschl", "ivme"]) || text.contains("加速度");
    let says_velocity = starts(&["veloc", "vitesse", "geschw"]) || is(&["vel"]) || text.contains("速度");
    let says_displacement =
        starts(&["displac", "desplaz", "spostam"]) || is(&["disp", "displ", "dis"]) || has_any(text, &["変位", "位移"]);
    let declared = declared_unit(text);
    let says_spectrum = starts(&["spectrum", "spectra", "espectr", "spettr"]) || text.contains("反应谱");
    if says_spectrum && !starts(&["compatib", "match", "target", "time"]) || is(&["psa", "psv"]) {
        Some(Quantity::Other(SPECTRUM))
    } else if !says_acceleration && says_velocity != says_displacement {
        Some(Quantity::Other(if says_velocity { "velocity" } else { "displacement" }))
    } else if !says_acceleration || says_velocity || says_displacement {
        declared.or(says_acceleration.then_some(Quantity::Acceleration(None)))
    } else {
        Some(Quantity::Acceleration(unit(text)))
    }
}

/// The unit of acceleration that `text` declares.
pub fn unit(text: &str) -> Option<Unit> {
    match declared_unit(text)? {
        Quantity::Acceleration(unit) => unit,
        Quantity::Other(_) => None,
    }
}

/// `text` with each unit in one spelling, such as "cm/s2".
pub fn respelt(text: &str) -> String {
    const SPELLINGS: [(&str, &str); 23] = [
        ("µg", "ug"),
        ("μg", "ug"),
        ("micro-g", "ug"),
        ("cms/", "cm/"),
        ("/seg", "/s"),
        ("inches", "inch"),
        ("²", "2"),
        ("⁻", "-"),
        ("^", ""),
        ("**", ""),
        (" / ", "/"),
        ("seconds", "s"),
        ("second", "s"),
        ("sec", "s"),
        ("/s/s", "/s2"),
        ("/ss", "/s2"),
        ("·", " "),
        (" s-2", "/s2"),
        (".s-2", "/s2"),
        ("s-2", "/s2"),
        ("_s2", "/s2"),
        ("ps2", "/s2"),
        ("milli-g", "mg"),
    ];
    SPELLINGS.iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to)).replace("inch/", "in/")
}

/// Whether `c` can be part of a unit.
pub fn is_part(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '/' | '%' | '*')
}

/// What the units in `text` measure. One that follows a number, as in "PGA 0.3 g" or "0.001 g", declares nothing.
fn declared_unit(text: &str) -> Option<Quantity> {
    const LEADS: [&str; 9] = ["unit", "units", "in", "of", "en", "em", "unidad", "unidades", "unidade"];
    let text = respelt(text);
    let (mut found, mut end) = (None, 0);
    for token in text.split(|c| !is_part(c)).filter(|token| !token.is_empty()) {
        let start = end + text[end..].find(token).unwrap_or(0);
        end = start + token.len();
        let (before, after) = (text[..start].trim_end(), text[end..].trim_start());
        let last_word = before.rsplit(|c: char| !is_part(c) && c != '.').next().unwrap_or("");
        let is_listed =
            (before.is_empty() || before.ends_with([';', ','])) && (after.is_empty() || after.starts_with([';', ',']));
        // A lone letter is a unit only where nothing else would stand.
        let is_set_off = before.ends_with(['(', '[', '_', '{'])
            || (after.is_empty() && (before.is_empty() || before.contains("acc")))
            || words(before).last().is_some_and(|word| LEADS.contains(&word) || has_any(word, &["単位", "单位"]))
            || (is_listed && has_any(&text, &["dt", "npts", "step"]));
        // "acc/g" and "a/(m/s2)" divide a quantity by its unit.
        let divided = token.split_once('/').filter(|(name, _)| name.starts_with('a')).map(|(_, unit)| unit);
        let quantity = match divided.unwrap_or(token) {
            _ if number::parse(last_word).is_some() => continue,
            "g" | "mg" | "ug" | "m" | "cm" | "mm" if !is_set_off && divided.is_none() => continue,
            "gal" | "gals" => Quantity::Acceleration(Some(Unit::CentimetresPerSecond2)),
            "m/s" | "cm/s" | "mm/s" | "in/s" | "ft/s" | "kine" => Quantity::Other("velocity"),
            "m" | "cm" | "mm" => Quantity::Other("displacement"),
            token => match Unit::KEYS.iter().find(|(key, _)| *key == token) {
                Some(&(_, unit)) => Quantity::Acceleration(Some(unit)),
                None => continue,
            },
        };
        found = match (found, quantity) {
            (Some(Quantity::Acceleration(first)), Quantity::Acceleration(unit)) if first != unit => {
                Some(Quantity::Acceleration(None))
            }
            (Some(Quantity::Acceleration(_)), _) | (Some(_), Quantity::Other(_)) => found,
            _ => Some(quantity),
        };
    }
    let is_gal = has_any(&text, &["ガル", "厘米/秒2"]);
    found.or(is_gal.then_some(Quantity::Acceleration(Some(Unit::CentimetresPerSecond2))))
}

/// The one unit of acceleration in a line that gives a peak, whether it stands before the number or after it.
pub fn unit_of_peak(text: &str) -> Option<Unit> {
    let text = respelt(text);
    let tokens = text.split(|c| !is_part(c)).map(|token| token.trim_start_matches(|c: char| c.is_ascii_digit()));
    let mut units = tokens.filter_map(|token| unit(&format!("({token})")));
    units.next().filter(|&first| units.all(|other| other == first))
}
