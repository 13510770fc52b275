//! The step and count that the free text of a header states. All text here is in lower case.

use super::header::{has_any, words};
use super::number;

/// Each number in `text`, between the label that leads up to it and the text that follows.
fn labelled(text: &str) -> impl Iterator<Item = (&str, f64, &str)> {
    let mut start = 0;
    number::in_prose(text).map(move |(value, rest)| {
        let end = text.len() - rest.len();
        let label = text[start..end].split(|c: char| c.is_ascii_digit()).next().unwrap_or("");
        start = end;
        (label, value, rest)
    })
}

/// The word that directly follows a number, and the word after that.
fn suffixes(rest: &str) -> (Option<&str>, Option<&str>) {
    (words(rest).next().filter(|word| rest.trim_start().starts_with(word)), words(rest).nth(1))
}

/// The count and step in "4096 0.0100 NPTS, DT", where the two names stand together and the numbers apart.
fn paired(text: &str) -> Option<(f64, f64)> {
    let (count_at, step_at) = (text.find("npts")?, text.find("dt")?);
    let between = &text[count_at.min(step_at)..count_at.max(step_at)];
    let mut numbers = text.split([' ', '\t', ',', ';', ':', '=']).filter_map(number::parse);
    let (first, second) = (numbers.next()?, numbers.next()?);
    let pair = if count_at < step_at { (first, second) } else { (second, first) };
    (!between.contains(|c: char| c.is_ascii_digit())).then_some(pair)
}

/// The time step that `text` states, in s: as a step, or as a rate of sampling.
pub fn step(text: &str) -> Option<f64> {
    const STEP: [&str; 16] = [
        "dt",
        "Δt",
        "∆t",
        "delta",
        "deltat",
        "step",
        "timestep",
        "interval",
        "intervals",
        "increment",
        "spaced",
        "spacing",
        "intervalo",
        "paso",
        "incremento",
        "passo",
    ];
    const RATE: [&str; 8] = ["rate", "freq", "frequency", "hz", "per", "frecuencia", "tasa", "por"];
    if let Some((_, step)) = paired(text) {
        return Some(step);
    }
    labelled(text).find_map(|(label, value, rest)| {
        let nearest: Vec<&str> = words(label).collect();
        let nearest = &nearest[nearest.len().saturating_sub(6)..];
        let says = |names: &[&str]| nearest.iter().any(|word| names.contains(word));
        let (suffix, beyond) = suffixes(rest);
        let is_sampling = has_any(label, &["sampl", "muestr", "サンプリング", "采样"]);
        let is_rate = says(&["fs", "sps", "samplerate"])
            || (is_sampling && (says(&RATE) || suffix == Some("hz")))
            || has_any(label, &["samples/s", "muestras/s", "サンプリング周波数", "采样率", "采样频率"])
            || suffix == Some("sps")
            || (matches!(suffix, Some("samples" | "muestras" | "pts"))
                && matches!(beyond, Some("per" | "por" | "s" | "sec" | "seg")));
        let is_step = says(&STEP)
            || (is_sampling && says(&["period", "time", "periodo"]))
            || (matches!(suffix, Some("s" | "sec")) && matches!(nearest, [.., "points" | "samples" | "values", "at"]))
            || has_any(label, &["刻み", "間隔", "间隔", "步长", "采样周期"])
            || (matches!(suffix, Some("s" | "sec" | "ms")) && beyond.is_some_and(|word| STEP.contains(&word)));
        let unit = suffix.or(nearest.last().copied());
        match unit {
            Some("km" | "deg" | "degrees") => None,
            Some("khz") if is_rate => Some(0.001 / value),
            _ if is_rate => Some(1.0 / value),
            Some("ms" | "msec" | "milliseconds" | "毫秒") if is_step => Some(value / 1000.0),
            // "delta" is also a distance, and "step" a stage of processing.
            Some("s" | "sec" | "seconds") if is_step => Some(value),
            _ => (is_step && value < 1.0).then_some(value),
        }
    })
}

/// A number of samples that a header states.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Count {
    pub samples: usize,
    /// Whether the words can mean nothing else, so that data which disagree must be refused. "N = 35" may be a latitude.
    pub is_firm: bool,
}

/// The number of samples that `text` states.
pub fn count(text: &str) -> Option<Count> {
    const SAMPLES: [&str; 9] = ["points", "samples", "data", "values", "pts", "puntos", "datos", "muestras", "valores"];
    const NUMBER: [&str; 6] = ["number", "no", "num", "total", "numero", "número"];
    let found = |value: f64, is_firm| Some(Count { samples: number::as_count(value)?, is_firm });
    if let Some((count, _)) = paired(text) {
        return found(count, true);
    }
    labelled(text).find_map(|(label, value, rest)| {
        let nearest: Vec<&str> = words(label).collect();
        let last = nearest.last().copied().unwrap_or("");
        let is_numbered = nearest.iter().rev().take(4).any(|word| NUMBER.contains(word));
        let is_keyed = label.contains([':', '=']);
        let (suffix, beyond) = suffixes(rest);
        // "5,346" has been read with a decimal comma, and "5,000" would pass for 5.
        let digits = text[..text.len() - rest.len()].rsplit(|c: char| !c.is_ascii_digit() && c != ',' && c != '.');
        let is_grouped = digits.take(1).any(|digits| digits.trim_matches([',', '.']).contains([',', '.']));
        if is_grouped || nearest.iter().rev().take(3).any(|word| matches!(*word, "per" | "por")) {
            None
        } else if matches!(last, "npts" | "ndata")
            || last.ends_with("点数")
            || (SAMPLES.contains(&last) && is_numbered)
            || (matches!(last, "points" | "samples") && label.trim_end().ends_with(':'))
        {
            found(value, true)
        } else if is_keyed && (matches!(last, "n" | "np" | "npt" | "count") || SAMPLES.contains(&last)) {
            found(value, last == "n" && text.contains("dt"))
        } else {
            let is_counted = suffix.is_some_and(|word| SAMPLES.contains(&word));
            found(value, false).filter(|_| is_counted && !matches!(beyond, Some("per" | "por" | "s" | "sec" | "a")))
        }
    })
}

/// Whether `text` states a step or a count.
pub fn states_any(text: &str) -> bool {
    step(text).is_some() || count(text).is_some()
}
