//! The names above the columns of a table, and what each says that its column holds.

use super::dialect::{BLANKS, Dialect};
use crate::formats::header::{self, Quantity, SPECTRUM, has_any, words};
use crate::formats::lines::{Line, excerpt};
use crate::formats::orientation::orientation;
use crate::formats::settings;

/// What a column's name says that it holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// With the seconds in its unit, if that is stated.
    Time(Option<f64>),
    Index,
    /// A period or a frequency, which makes a spectrum of the columns beside it.
    Period,
    Motion(Quantity),
    /// A direction, such as "NS".
    Component,
    Unknown,
}

#[derive(Debug, Default)]
pub struct Names<'a> {
    /// One for each cell of a row, or none.
    pub names: Vec<String>,
    /// The line that the names start on.
    pub line: Option<Line<'a>>,
}

impl<'a> Names<'a> {
    /// Finds names for rows of `width` cells in the `header` above them.
    pub fn read(header: &[Line<'a>], dialect: Dialect, width: usize) -> Self {
        let mut found = Self::default();
        // Names, units and group names can each have a row.
        let above = header.iter().rev().filter(|line| !is_rule(line.text)).take(3);
        for (line, cells) in above.map_while(|line| Some((line, cells(line, dialect, width)?))) {
            if !found.names.iter().all(|name| is_only_unit(name)) {
                break;
            }
            found.names.resize(cells.len().max(found.names.len()), String::new());
            for (name, cell) in found.names.iter_mut().zip(cells) {
                let is_bare = !cell.is_empty() && !name.is_empty() && !name.starts_with(['(', '[']);
                *name = excerpt(&if is_bare { format!("{cell} ({name})") } else { format!("{cell} {name}") }, 200);
            }
            found.line = Some(*line);
        }
        if found.names.iter().all(|name| role(name) == Role::Unknown) {
            return header.iter().rev().take(50).find_map(|&line| Self::listed(line, width)).unwrap_or(found);
        }
        found
    }

    /// Names in a list after a key, as in "#DataSequence: Time U(+); N(+); E(+)".
    fn listed(line: Line<'a>, width: usize) -> Option<Self> {
        let list = line.text.split_once([':', '='])?.1;
        let parts = list.split([' ', '\t', ',', ';']).filter(|part| !part.is_empty()).take(2 * width + 1);
        let names = with_units_joined(parts.map(|part| excerpt(part.trim_end_matches("(+)"), 200)).collect());
        let are_names = width > 1 && names.len() == width && names.iter().all(|name| role(name) != Role::Unknown);
        are_names.then_some(Self { names, line: Some(line) })
    }

    /// Whether `line` is the row of names in a plot's CSV, whose series can be called anything at all.
    pub fn is_plotted(&self, line: Line) -> bool {
        let is_quoted =
            line.text.trim_start_matches('"').starts_with("Time") && line.text.trim_ascii_end().ends_with('"');
        is_quoted
            && self.line.is_some_and(|named| named.number == line.number)
            && self.names.iter().any(|name| without_series(name) != name)
    }

    pub fn get(&self, place: usize) -> &str {
        self.names.get(place).map_or("", String::as_str)
    }
}

/// `name` without the series that a plot's data put before it, as in "El Centro: Acceleration (g)".
pub fn without_series(name: &str) -> &str {
    name.rsplit_once(": ").map(|(_, own)| own).filter(|own| own.contains(' ')).unwrap_or(name)
}

pub fn role(name: &str) -> Role {
    const TIME: [&str; 11] =
        ["t", "time", "times", "timestamp", "relativetime", "zeit", "temps", "tiempo", "tempo", "zaman", "elapsed"];
    const PERIOD: [&str; 8] = ["period", "periods", "periodo", "per", "tn", "frequency", "freq", "hz"];
    const OTHERS: [&str; 10] =
        ["strain", "stress", "arias", "housner", "intensity", "force", "pressure", "temperature", "energy", "envelope"];
    let name = without_series(name).to_ascii_lowercase();
    let is = |names: &[&str]| words(&name).any(|word| names.contains(&word));
    let seconds = [
        (["s", "sec", "secs", "seconds", "seg", "秒"], 1.0),
        (["ms", "msec", "millis", "milliseconds", "ミリ秒", "毫秒"], 1e-3),
    ];
    let seconds = seconds.iter().find(|(names, _)| is(names)).map(|unit| unit.1);
    let is_time =
        is(&TIME) || has_any(&name, &["時間", "時刻", "时间"]) || (seconds.is_some() && words(&name).count() == 1);
    // "SE" alone is a direction.
    let is_ordinate = matches!(words(&name).next(), Some("sa" | "sv" | "sd")) || has_any(&name, &["se(t", "fourier"]);
    match header::quantity(&name) {
        _ if is_ordinate => Role::Motion(Quantity::Other(SPECTRUM)),
        _ if is(&OTHERS) => Role::Motion(Quantity::Other("another quantity")),
        Some(quantity) => Role::Motion(quantity),
        None if is(&PERIOD) || has_any(&name, &["周期", "频率"]) => Role::Period,
        None if is_time => Role::Time(seconds),
        None if words(&name).count() <= 2 && is(&["index", "no", "sample", "step", "row", "id", "i"]) => Role::Index,
        None if words(&name).next().is_some() && orientation(&name).is_some() => Role::Component,
        None => Role::Unknown,
    }
}

/// Whether a line only underlines the names above it.
fn is_rule(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii() && !c.is_ascii_alphanumeric())
}

/// Whether `name` still lacks a name proper, which the row above may then hold.
fn is_only_unit(name: &str) -> bool {
    const PARTS: [&str; 16] =
        ["s", "sec", "secs", "seconds", "ms", "g", "mg", "gal", "m", "cm", "mm", "in", "ft", "s²", "sec²", "秒"];
    words(&name.to_ascii_lowercase()).all(|word| PARTS.contains(&word)) || name.starts_with(['(', '['])
}

/// The cells of a header line, if it has one for each of the `width` cells of a row.
fn cells(line: &Line, dialect: Dialect, width: usize) -> Option<Vec<String>> {
    let text = line.text.trim_start_matches(['#', '%', '!', '$', '/', ' ']);
    let is_delimited = dialect.separator != BLANKS;
    if width == 0 || text.len() > 200 * width + 4000 {
        return None;
    }
    let mut own: Vec<String> = dialect.split(text).map(str::to_owned).collect();
    let (mut candidates, is_divided) = (Vec::new(), is_delimited && own.len() > 1);
    if width == 1 {
        // A line of settings above a single column is not its name.
        candidates
            .extend((!text.contains(['=', ':'])).then(|| vec![text.trim_matches(['"', ' ', ',', ';']).to_owned()]));
    } else if is_divided {
        own.resize(own.len().max(text.matches(dialect.separator).count().min(width - 1) + 1), String::new());
        candidates.push(own);
    } else {
        for separator in ["\t", "  ", ",", ";"] {
            let parts = text.split(separator).map(str::trim_ascii).filter(|part| !part.is_empty());
            candidates.push(parts.map(str::to_owned).collect());
        }
        candidates.push(with_units_joined(own));
        candidates.push(with_units_joined(text.split_ascii_whitespace().map(str::to_owned).collect()));
    }
    let cells = candidates.into_iter().find(|cells| cells.len() == width || (cells.len() > width && is_divided))?;
    // "dt,0.02" is a setting, and so is "240 0.02".
    let is_number = |cell: &String| dialect.cell(cell).value().is_some();
    let is_setting = settings::states_any(&line.lowercase());
    let is_keyed = cells[0].ends_with([':', '=']) || matches!(cells[0].to_ascii_lowercase().as_str(), "unit" | "units");
    let is_pair = width == 2 && (is_keyed || (is_setting && is_number(&cells[1])));
    let is_prose = is_setting && !matches!(role(&cells[0]), Role::Time(_)) && !(is_delimited && cells.len() > 2);
    let is_bare =
        !text.contains(|c: char| c.is_alphabetic() && !"eE".contains(c)) && text.contains(|c: char| c.is_ascii_digit());
    let is_sentence =
        !is_divided && cells.iter().any(|cell| ["in", "en", "of", "de"].contains(&cell.to_ascii_lowercase().as_str()));
    (!is_pair && !is_prose && !is_sentence && !is_bare).then_some(cells)
}

/// Makes "Time (s) Acc (g)" two cells, but leaves "(s) (g)" as it is.
fn with_units_joined(words: Vec<String>) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();
    for word in words {
        match cells.last_mut() {
            Some(last) if word.starts_with(['(', '[']) && !last.ends_with([')', ']']) => last.extend([" ", &word]),
            _ => cells.push(word),
        }
    }
    cells
}
