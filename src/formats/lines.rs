//! Numbered lines of text, and the messages that point at them.

use std::fmt::Display;

use crate::error::Error;

/// One line, without its end.
#[derive(Clone, Copy, Debug)]
pub struct Line<'a> {
    /// From 1, as an editor counts.
    pub number: usize,
    pub text: &'a str,
}

impl Line<'_> {
    /// Reads "line 12: `problem`".
    pub fn error(&self, problem: impl Display) -> Error {
        at_line(self.number, &problem)
    }

    /// Whether it holds nothing, or just the code fence that comes along when text is copied from a web page.
    pub fn is_blank(&self) -> bool {
        let text = self.text.trim_ascii_start();
        text.is_empty() || text.starts_with("```")
    }

    /// The start of the line, trimmed and in lower case, for matching header words.
    pub fn lowercase(&self) -> String {
        self.text.trim_ascii().chars().take(400).map(|c| c.to_ascii_lowercase()).collect()
    }

    /// The refusal of a `cell` that should have been a number.
    pub fn not_a_number(&self, cell: &str) -> Error {
        self.error(format!("“{}” stands where a sample should, but is not a finite number", excerpt(cell, 30)))
    }

    /// The refusal of a count, stated on this line, that the data do not bear out.
    pub fn wrong_count(&self, stated: usize, found: usize) -> Error {
        self.error(format!("the header gives a count of {stated} samples, but the file holds {found}"))
    }

    /// The refusal of a file that this line shows to hold another `quantity`.
    pub fn not_acceleration(&self, quantity: &str) -> Error {
        self.error(not_acceleration(quantity))
    }
}

/// A cursor over lines that end in LF, CRLF or CR. Clone it to look ahead.
#[derive(Clone, Debug)]
pub struct Lines<'a> {
    rest: &'a str,
    passed: usize,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, passed: 0 }
    }

    /// Moves to the next line that is not blank, and shows it without passing it.
    pub fn peek_filled(&mut self) -> Option<Line<'a>> {
        loop {
            let mut ahead = self.clone();
            let line = ahead.next()?;
            if !line.is_blank() {
                return Some(line);
            }
            *self = ahead;
        }
    }

    /// Passes the next line that is not blank.
    pub fn next_filled(&mut self) -> Option<Line<'a>> {
        self.find(|line| !line.is_blank())
    }

    /// The number of the last line that was passed.
    pub fn passed(&self) -> usize {
        self.passed
    }

    /// The refusal of a file that stops before `what`.
    pub fn ended(&self, what: &str) -> Error {
        at_line(self.passed, &format!("the file is cut short or damaged: {what} is missing"))
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        if self.rest.is_empty() {
            return None;
        }
        let end = self.rest.bytes().position(|byte| byte == b'\n' || byte == b'\r').unwrap_or(self.rest.len());
        let (text, rest) = self.rest.split_at(end);
        // CR CR LF is what a second conversion to CRLF leaves.
        self.rest = match rest.as_bytes() {
            [b'\r', b'\r', b'\n', ..] => &rest[3..],
            [b'\r', b'\n', ..] => &rest[2..],
            [] => rest,
            _ => &rest[1..],
        };
        self.passed += 1;
        Some(Line { number: self.passed, text })
    }
}

/// The words that refuse a file of another `quantity`.
pub fn not_acceleration(quantity: &str) -> String {
    format!("this file holds {quantity}, not acceleration against time; open the record's acceleration file")
}

/// "Line 3" or "Lines 3–7".
pub fn span(first: usize, last: usize) -> String {
    if first == last { format!("Line {first}") } else { format!("Lines {first}–{last}") }
}

/// The refusal of a file as a whole.
pub fn refusal(problem: impl Into<String>) -> Error {
    Error::new(problem).at("bytes")
}

/// Reads "line `number`: `problem`".
pub fn at_line(number: usize, problem: &dyn Display) -> Error {
    refusal(format!("line {number}: {problem}"))
}

/// Up to `limit` characters of a file's text, with single blanks between words.
pub fn excerpt(text: &str, limit: usize) -> String {
    let mut characters = text.split_ascii_whitespace().flat_map(|word| " ".chars().chain(word.chars())).skip(1);
    let mut shown: String = characters.by_ref().take(limit).collect();
    shown.extend(characters.next().map(|_| '…'));
    shown
}
