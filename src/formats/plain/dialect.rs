//! How a text file divides a line into cells, and writes a number.

use crate::formats::number;

/// What one cell holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell {
    Number(f64),
    /// A time of day, in seconds from midnight.
    Clock(f64),
    Empty,
    /// NaN, or another mark that stands where a number should.
    Void,
    Text,
}

impl Cell {
    pub fn value(self) -> Option<f64> {
        match self {
            Self::Number(value) | Self::Clock(value) => Some(value),
            _ => None,
        }
    }
}

/// A separator and a decimal mark.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dialect {
    pub separator: &'static str,
    decimal: char,
}

/// Any run of blanks and tabs.
pub const BLANKS: &str = " ";

/// In order of preference where several read a file equally well.
const SEPARATORS: [&str; 6] = [BLANKS, ";", "\t", "|", ", ", ","];

/// Cells of a line that are looked at to choose a dialect.
const SAMPLED_CELLS: usize = 100;

impl Dialect {
    /// The dialect that makes the most sense of a `sample` of a file's rows.
    pub fn detect(sample: &[&str]) -> Self {
        let mut best = (Self { separator: BLANKS, decimal: '.' }, (0, 0));
        for separator in SEPARATORS {
            for decimal in ['.', ','] {
                let dialect = Self { separator, decimal };
                let score = dialect.score(sample);
                // A tie on whole rows goes to the earlier dialect, or commas would split every decimal comma.
                if score.0 > best.1.0 || (best.1.0 == 0 && score.1 > best.1.1) {
                    best = (dialect, score);
                }
            }
        }
        let (dialect, score) = best;
        let [tabs, commas] = ["\t", ","].map(|separator| Self { separator, ..dialect });
        let firsts: Vec<_> = sample.iter().filter_map(|row| commas.cell(commas.split(row).next()?).value()).collect();
        if dialect.separator == BLANKS && sample.iter().any(|row| row.contains('\t')) {
            // Tabs keep empty cells in their places, unless they only line the columns up.
            let padded = sample.iter().filter(|row| row.contains("\t\t") || row.starts_with('\t')).count();
            let count_tabs = |row: &&str| row.bytes().filter(|&byte| byte == b'\t').count();
            let usual = count_tabs(&sample[sample.len() / 2]);
            let is_sheet = sample.iter().filter(|row| count_tabs(row) != usual).count() * 20 <= sample.len();
            // A title may hold numbers that only blanks divide.
            let (own, has_gaps) = (tabs.score(sample), is_sheet && padded > 0);
            if (has_gaps && own.0 + 2 >= score.0) || (own >= score && (is_sheet || padded * 2 < sample.len())) {
                return tabs;
            }
        } else if dialect.separator == BLANKS && firsts.len() > 2 && firsts.is_sorted_by(|a, b| a < b) {
            // "1,52" over "2,17" over "3,40" are a count and a reading.
            if commas.score(sample).0 >= score.0 && commas.score(sample).1 > score.1 {
                return Self { decimal: '.', ..commas };
            }
        }
        dialect
    }

    /// This dialect and, if it splits at blanks, any with a separator that all of `sample` has: blanks can be in cells.
    pub fn or_delimited(self, sample: &[&str]) -> impl Iterator<Item = Self> {
        let is_throughout = move |separator: &&str| {
            self.separator == BLANKS
                && !separator.contains(self.decimal)
                && sample.iter().all(|row| row.contains(separator))
        };
        let others = [";", ",", "\t"].into_iter().filter(is_throughout);
        std::iter::once(self).chain(others.map(move |separator| Self { separator, ..self }))
    }

    /// The rows that are wholly numbers, and the numbers in all. A file of "1,234" has decimal commas, not thousands.
    fn score(self, sample: &[&str]) -> (usize, usize) {
        let mut score = (0, 0);
        let has_mark = sample.iter().any(|row| row.contains(self.decimal));
        for row in sample {
            let (mut numbers, mut others) = (0, 0);
            for text in self.split(row).take(SAMPLED_CELLS) {
                match self.cell(text) {
                    Cell::Number(_) if !has_mark && text.contains([',', '.']) => others += 1,
                    Cell::Number(_) | Cell::Clock(_) => numbers += 1,
                    Cell::Text => match self.touching(text) {
                        Some(values) => numbers += values.len(),
                        None => others += 1,
                    },
                    Cell::Empty | Cell::Void => {}
                }
            }
            score = (score.0 + usize::from(numbers > 0 && others == 0), score.1 + numbers);
        }
        score
    }

    /// The cells of `row`, trimmed and unquoted, without the empty ones at its end.
    pub fn split(self, row: &str) -> impl Iterator<Item = &str> {
        let blanks = self.separator == BLANKS;
        let mut rest = row.trim_end_matches(|c: char| c.is_ascii_whitespace() || self.separator.starts_with(c));
        std::iter::from_fn(move || {
            rest = if blanks { rest.trim_ascii_start() } else { rest.trim_start_matches(' ') };
            let quote = rest.chars().next()?;
            let quoted = matches!(quote, '"' | '\'').then(|| rest[1..].split_once(quote)).flatten();
            let from = quoted.map_or(0, |(inside, _)| inside.len() + 2);
            let tail = &rest.as_bytes()[from..];
            let length = match *self.separator.as_bytes() {
                [b' '] => tail.iter().position(u8::is_ascii_whitespace),
                [separator] => tail.iter().position(|&byte| byte == separator),
                _ => tail.windows(2).position(|pair| pair == self.separator.as_bytes()),
            };
            let cell = rest[..from + length.unwrap_or(tail.len())].trim_ascii_end();
            rest = length.map_or("", |length| &rest[from + length + self.separator.len()..]);
            Some(quoted.filter(|_| cell.len() == from).map_or(cell, |(inside, _)| inside.trim_ascii()))
        })
    }

    /// Replaces `cells` with the first `limit` or so of `row`, parting any Fortran fields that touch.
    pub fn read_row(self, row: &str, limit: usize, cells: &mut Vec<Cell>) {
        cells.clear();
        for text in self.split(row).take(limit) {
            let cell = self.cell(text);
            match (cell == Cell::Text).then(|| self.touching(text)).flatten() {
                Some(values) => cells.extend(values.into_iter().take(limit).map(Cell::Number)),
                None => cells.push(cell),
            }
        }
    }

    /// The numbers in a cell of Fortran fields that touch.
    pub fn touching(self, text: &str) -> Option<Vec<f64>> {
        (self.separator == BLANKS && self.decimal == '.').then(|| number::touching(text)).flatten()
    }

    /// What the text of a cell stands for.
    pub fn cell(self, text: &str) -> Cell {
        if text.is_empty() {
            return Cell::Empty;
        }
        if let Some(value) = number::parse_local(text, self.decimal, self.separator == ";" || self.separator == "\t") {
            return Cell::Number(value);
        }
        if is_void(text) {
            return Cell::Void;
        }
        clock(text).map_or(Cell::Text, Cell::Clock)
    }

    /// Whether commas both divide the cells of `sample` and mark their decimals, as in "0,02,0,0063".
    pub fn is_ambiguous(self, sample: &[&str]) -> bool {
        let is_fraction = |cell: &str| matches!(cell.as_bytes(), [b'0', b'0'..=b'9', ..] | [b'-', b'0']);
        let has_fraction = |row: &&str| self.split(row).skip(1).take(SAMPLED_CELLS).any(is_fraction);
        self.separator == ","
            && !sample.iter().any(|row| row.contains(['.', '"', ':']))
            && sample.iter().any(has_fraction)
    }
}

/// Whether `text`, which is no finite number, is a mark that stands where one should.
pub fn is_void(text: &str) -> bool {
    const VOIDS: [&str; 11] = ["", "nan", "na", "n/a", "null", "none", "inf", "infinity", "∞", "?", "missing"];
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    VOIDS.iter().any(|void| unsigned.eq_ignore_ascii_case(void))
        || text.parse::<f64>().is_ok()
        || is_spreadsheet_error(text)
}

/// Whether `text` starts as "#N/A", "#DIV/0!" and their kin do.
pub fn is_spreadsheet_error(text: &str) -> bool {
    let word = text.split([',', ';', '\t', ' ']).next().unwrap_or("");
    let is_shouted = word.len() > 3 && !word.bytes().any(|byte| byte.is_ascii_lowercase());
    word.starts_with('#') && is_shouted && (word.ends_with(['!', '?']) || word == "#N/A")
}

/// The seconds from midnight in a cell such as "12:30:05.02" or "2024-01-01T12:30:05.02Z".
fn clock(text: &str) -> Option<f64> {
    let (date, time) = text.rsplit_once([' ', 'T']).unwrap_or(("", text));
    let mut parts = time.split(['Z', '+', '-']).next()?.split(':');
    let (hours, minutes): (u8, u8) = (parts.next()?.parse().ok()?, parts.next()?.parse().ok()?);
    let seconds = number::parse(&parts.next()?.replace(',', "."))?;
    let is_date = date.bytes().all(|byte| byte.is_ascii_digit() || b"-/.".contains(&byte));
    is_date.then(|| 3600.0 * f64::from(hours) + 60.0 * f64::from(minutes) + seconds)
}
