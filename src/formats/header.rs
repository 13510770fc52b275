//! What the free text of a header says about unit, quantity, step and count. All text here is in lower case.

use super::number;
use crate::record::Unit;

/// What a piece of header says its numbers are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantity {
    Acceleration(Option<Unit>),
    /// Velocity, displacement or a spectrum, by name.
    Other(&'static str),
}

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
    if starts(&["spectrum", "spectra"]) && !starts(&["compatib", "match", "target", "time"]) || is(&["psa", "psv"]) {
        Some(Quantity::Other("a spectrum"))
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

/// What the units in `text` measure. One that follows a number, as in "PGA 0.3 g" or "0.001 g", declares nothing.
fn declared_unit(text: &str) -> Option<Quantity> {
    const SPELLINGS: [(&str, &str); 17] = [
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
    let text = SPELLINGS.iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to));
    let is_part = |c: char| c.is_ascii_alphanumeric() || matches!(c, '/' | '%' | '*');
    let (mut found, mut end) = (None, 0);
    for token in text.split(|c| !is_part(c)).filter(|token| !token.is_empty()) {
        let start = end + text[end..].find(token).unwrap_or(0);
        end = start + token.len();
        let (before, after) = (text[..start].trim_end(), text[end..].trim_start());
        let last_word = before.rsplit(|c: char| !is_part(c) && c != '.').next().unwrap_or("");
        // A lone letter is a unit only where nothing else would stand.
        let is_set_off = before.ends_with(['(', '[', '_', '{'])
            || (after.is_empty() && (before.is_empty() || before.contains("acc")))
            || matches!(words(before).last(), Some("unit" | "units" | "in" | "of" | "単位"));
        // "acc/g" and "a/(m/s2)" divide a quantity by its unit.
        let divided = token.split_once('/').filter(|(name, _)| name.starts_with('a')).map(|(_, unit)| unit);
        let quantity = match divided.unwrap_or(token) {
            _ if number::parse(last_word).is_some() => continue,
            "g" | "mg" | "m" | "cm" | "mm" if !is_set_off && divided.is_none() => continue,
            "gal" | "gals" => Quantity::Acceleration(Some(Unit::CentimetresPerSecond2)),
            "inch/s2" | "inches/s2" => Quantity::Acceleration(Some(Unit::InchesPerSecond2)),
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
    found.or(text.contains("ガル").then_some(Quantity::Acceleration(Some(Unit::CentimetresPerSecond2))))
}

/// The time step that `text` states, in s: as a step, or as a rate of sampling.
pub fn step(text: &str) -> Option<f64> {
    const STEP: [&str; 11] =
        ["dt", "Δt", "∆t", "delta", "deltat", "step", "timestep", "interval", "intervals", "increment", "spaced"];
    let mut start = 0;
    number::in_prose(text).find_map(|(value, rest)| {
        let end = text.len() - rest.len();
        let label = text[start..end].split(|c: char| c.is_ascii_digit()).next().unwrap_or("");
        start = end;
        let nearest: Vec<&str> = words(label).collect();
        let nearest = &nearest[nearest.len().saturating_sub(4)..];
        let says = |names: &[&str]| nearest.iter().any(|word| names.contains(word));
        let (suffix, beyond) =
            (words(rest).next().filter(|word| rest.trim_start().starts_with(word)), words(rest).nth(1));
        let is_sampling = has_any(label, &["sampl", "サンプリング"]);
        let is_rate = says(&["fs", "sps", "samplerate"])
            || (is_sampling && (says(&["rate", "freq", "frequency", "hz", "per"]) || suffix == Some("hz")))
            || label.contains("サンプリング周波数")
            || suffix == Some("sps")
            || (suffix == Some("samples") && matches!(beyond, Some("per" | "s" | "sec")));
        let is_step = says(&STEP)
            || (is_sampling && says(&["period", "time"]))
            || has_any(label, &["刻み", "間隔"])
            || (matches!(suffix, Some("s" | "sec" | "ms")) && beyond.is_some_and(|word| STEP.contains(&word)));
        let unit = suffix.or(nearest.last().copied());
        match unit {
            Some("km" | "deg" | "degrees") => None,
            Some("khz") if is_rate => Some(0.001 / value),
            _ if is_rate => Some(1.0 / value),
            Some("ms" | "msec" | "milliseconds") if is_step => Some(value / 1000.0),
            // "delta" is also a distance, and "step" a stage of processing.
            Some("s" | "sec" | "seconds") if is_step => Some(value),
            _ => (is_step && value < 1.0).then_some(value),
        }
    })
}

/// The number of samples that `text` states.
pub fn count(text: &str) -> Option<usize> {
    const KEYS: [&str; 7] =
        ["npts", "ndata", "number of points", "number of samples", "number of data", "samples:", "points:"];
    let rest = KEYS.iter().find_map(|key| Some(text.split_once(key)?.1))?;
    let rest = rest.trim_start_matches([' ', '\t', '=', ':', ',', ';', '"']);
    let digits = rest.split(|c: char| !c.is_ascii_digit()).next()?;
    let is_grouped =
        matches!(rest.as_bytes()[digits.len()..], [b',' | b'.', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', ..]);
    number::as_count(number::parse(digits).filter(|_| !is_grouped)?)
}
