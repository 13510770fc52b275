//! What the header of a text file says: about each column, and about the file as a whole.

use super::dialect::BLANKS;
use super::table::Table;
use crate::error::Result;
use crate::formats::draft::MAX_CHANNELS;
use crate::formats::header::{self, Quantity, has_any, words};
use crate::formats::lines::{Line, excerpt};
use crate::record::STEPS;
use crate::record::Unit;

/// The starts of words that mark a line as being about the site or the event, and not about the file's numbers.
const ASIDES: [&str; 12] =
    ["peak", "pga", "pgv", "pgd", "max", "initial", "shear", "pulse", "elev", "depth", "height", "dist"];

/// What a column's name says that it holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// With the seconds in its unit, if that is stated.
    Time(Option<f64>),
    Index,
    Motion(Quantity),
    Unknown,
}

#[derive(Debug)]
pub struct Labels<'a> {
    /// One for each column of numbers, or none.
    pub names: Vec<String>,
    /// The line that the names start on.
    pub named_at: Option<Line<'a>>,
    pub dt: Option<f64>,
    pub count: Option<(Line<'a>, usize)>,
    /// What the lines that describe the data say of it.
    quantities: Vec<(Line<'a>, Quantity)>,
}

impl<'a> Labels<'a> {
    pub fn read(table: &Table<'a>) -> Self {
        let mut labels = Self { names: vec![], named_at: None, dt: None, count: None, quantities: vec![] };
        // Names, units and group names can each have a row.
        let mut above = table.header.iter().rev().filter(|line| !is_rule(line.text));
        let mut described = table.header.len();
        for (line, cells) in above.by_ref().take(3).map_while(|line| Some((line, cells(table, line)?))) {
            let is_unit_row = labels.names.iter().all(|name| is_only_unit(name));
            if !is_unit_row {
                break;
            }
            labels.names.resize(cells.len(), String::new());
            for (name, cell) in labels.names.iter_mut().zip(cells) {
                let is_bare = !cell.is_empty() && !name.is_empty() && !name.starts_with(['(', '[']);
                *name = excerpt(&if is_bare { format!("{cell} ({name})") } else { format!("{cell} {name}") }, 200);
            }
            labels.named_at = Some(*line);
            described = table.header.partition_point(|other| other.number < line.number);
        }
        for (index, &line) in table.header.iter().enumerate() {
            let text = line.lowercase();
            labels.dt = labels.dt.or_else(|| header::step(&text).filter(|dt| STEPS.contains(dt)));
            labels.count = labels.count.or_else(|| Some((line, header::count(&text)?)));
            let is_aside =
                text.contains("vs30") || words(&text).any(|word| ASIDES.iter().any(|aside| word.starts_with(aside)));
            if !is_aside && (index < described || table.width == 1) {
                labels.quantities.extend(header::quantity(&text).map(|quantity| (line, quantity)));
            }
        }
        labels
    }

    pub fn role(&self, column: usize) -> Role {
        role(self.names.get(column).map_or("", String::as_str))
    }

    /// Whether the first name is that of time. Above a lone column, it may be followed by the names of empty ones.
    pub fn opens_with_time(&self) -> bool {
        let first = self.named_at.and_then(|line| line.text.split([',', ';', '\t']).next());
        matches!(first.map(role), Some(Role::Time(_)))
    }

    /// The one unit that the header gives for the whole file. Refuses a header that speaks only of another quantity.
    pub fn unit(&self) -> Result<Option<Unit>> {
        let mut units = self.quantities.iter().filter_map(|(_, quantity)| match quantity {
            Quantity::Acceleration(unit) => *unit,
            Quantity::Other(_) => None,
        });
        if let Some(unit) = units.next() {
            return Ok(units.all(|other| other == unit).then_some(unit));
        }
        match self.quantities.last() {
            Some((line, Quantity::Other(quantity))) => Err(line.not_acceleration(quantity)),
            _ => Ok(None),
        }
    }
}

fn role(name: &str) -> Role {
    const TIME: [&str; 10] =
        ["t", "time", "times", "timestamp", "zeit", "temps", "tiempo", "tempo", "zaman", "elapsed"];
    let name = name.to_ascii_lowercase();
    let is = |names: &[&str]| words(&name).any(|word| names.contains(&word));
    let seconds =
        [(["s", "sec", "secs", "seconds", "秒"], 1.0), (["ms", "msec", "millis", "milliseconds", "ミリ秒"], 1e-3)];
    let seconds = seconds.iter().find(|(names, _)| is(names)).map(|unit| unit.1);
    let is_time =
        is(&TIME) || has_any(&name, &["時間", "時刻", "时间"]) || (seconds.is_some() && words(&name).count() == 1);
    match header::quantity(&name) {
        Some(quantity) => Role::Motion(quantity),
        None if is_time => Role::Time(seconds),
        None if words(&name).count() <= 2 && is(&["index", "no", "sample", "step", "row", "id", "i"]) => Role::Index,
        None if is(&["period", "frequency", "freq", "hz"]) => Role::Motion(Quantity::Other("a spectrum")),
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

/// The cells of a header line above each column of numbers, if it has one cell for each column of the file.
fn cells(table: &Table, line: &Line) -> Option<Vec<String>> {
    let (shape, text) = (&table.shape, line.text.trim_start_matches(['#', '%', '!', '/', ' ']));
    if shape.is_ragged || shape.width > MAX_CHANNELS + 1 || text.len() > 100 * shape.width + 200 {
        return None;
    }
    let own: Vec<String> = shape.dialect.split(text).map(str::to_owned).collect();
    let mut candidates = Vec::new();
    if shape.width == 1 {
        // A line of settings above a single column is not its name.
        candidates
            .extend((!text.contains(['=', ':'])).then(|| vec![text.trim_matches(['"', ' ', ',', ';']).to_owned()]));
    } else if shape.dialect.separator != BLANKS && own.len() > 1 {
        candidates.push(own);
    } else {
        for separator in ["\t", "  ", ",", ";"] {
            let parts = text.split(separator).map(str::trim_ascii).filter(|part| !part.is_empty());
            candidates.push(parts.map(str::to_owned).collect());
        }
        candidates.push(with_units_joined(own));
        candidates.push(with_units_joined(text.split_ascii_whitespace().map(str::to_owned).collect()));
    }
    let fits = |cells: &Vec<String>| {
        cells.len() == shape.width || (cells.len() > shape.width && shape.dialect.separator != BLANKS)
    };
    let cells = candidates.into_iter().find(fits)?;
    // "dt,0.02" is a setting.
    let is_setting = header::step(&line.lowercase()).is_some() || header::count(&line.lowercase()).is_some();
    let is_keyed = cells[0].ends_with([':', '=']) || matches!(cells[0].to_ascii_lowercase().as_str(), "unit" | "units");
    let is_pair = shape.width == 2 && (is_keyed || (is_setting && shape.dialect.cell(&cells[1]).value().is_some()));
    let is_prose = is_setting && shape.width > 1 && shape.dialect.separator == BLANKS;
    (!is_pair && !is_prose).then(|| shape.numeric_columns().map(|column| cells[column].clone()).collect())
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
