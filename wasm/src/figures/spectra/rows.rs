//! Reads a small table that was typed, or pasted from a spreadsheet.

use std::f64::consts::PI;

use crate::error::{Error, Result};

/// The columns of `text`, which has `N` numbers on each line.
///
/// Blank lines, lines that start with `#` and one heading are skipped. A number may end in π or pi.
pub fn columns<const N: usize>(text: &str) -> Result<[Vec<f64>; N]> {
    let mut columns = [(); N].map(|()| Vec::new());
    let lines = (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
    for (place, (number, line)) in lines.enumerate() {
        match row(line, N) {
            Some(row) => columns.iter_mut().zip(row).for_each(|(column, value)| column.push(value)),
            None if place == 0
                && line.starts_with(|first: char| !first.is_ascii_digit() && !"+-−.π".contains(first)) => {}
            None => {
                let shown = format!("“{}”", line.chars().take(40).collect::<String>());
                return Err(Error::invalid(&format!("Line {number}"), shown, format!("{N} numbers")));
            }
        }
    }
    Ok(columns)
}

/// A comma is a decimal mark if the line has enough fields without it.
fn row(line: &str, count: usize) -> Option<Vec<f64>> {
    [false, true].into_iter().find_map(|commas_separate| {
        let fields = line.split(|c: char| c.is_whitespace() || c == ';' || (commas_separate && c == ','));
        let fields = fields.map(|field| field.trim_matches(',')).filter(|field| !field.is_empty());
        fields.map(number).collect::<Option<Vec<f64>>>().filter(|row| row.len() == count)
    })
}

fn number(field: &str) -> Option<f64> {
    let field = field.replace(',', ".").replace('−', "-");
    let value = match field.strip_suffix('π').or(field.strip_suffix("pi")) {
        Some("") => PI,
        Some(multiple) => PI * multiple.parse::<f64>().ok()?,
        None => field.parse().ok()?,
    };
    value.is_finite().then_some(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_common_layout_is_read() {
        for text in ["1 0.5\n2 3", "ω\tS\r\n1\t0,5\r\n2\t3\r\n", "# note\n1,0.5\n\n2, 3", "1;0,5\n2;3e0"] {
            assert_eq!(columns(text).unwrap(), [[1.0, 2.0], [0.5, 3.0]], "{text}");
        }
        assert_eq!(columns("2π pi").unwrap(), [[2.0 * PI], [PI]]);
    }

    #[test]
    fn a_bad_line_is_named() {
        assert_eq!(columns::<2>("1 2\n\n3 NaN").unwrap_err().to_string(), "Line 3 is “3 NaN”, but must be 2 numbers");
        assert!(columns::<2>("1 2 3\n4 5").is_err());
    }
}
