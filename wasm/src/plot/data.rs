//! A figure's numbers as columns, for the page's data table and for CSV.

use std::fmt::Write;

use crate::figures::{Cell, Chart, Figure, Mark, Role};
use crate::text::plain;

pub struct Column<'a> {
    pub header: String,
    pub values: &'a [f64],
}

/// A column for each series, each run of series that share their x led by a column of it.
pub fn columns(chart: &Chart) -> Vec<Column<'_>> {
    let mut columns = Vec::new();
    let mut shared_x: &[f64] = &[];
    for series in chart.series.iter().filter(|series| series.role == Role::Data && !series.x.is_empty()) {
        if series.x != shared_x {
            shared_x = &series.x;
            columns.push(Column { header: chart.x.heading(), values: shared_x });
        }
        let header = |edge: &str| format!("{}{edge}: {}", series.name, chart.y.heading());
        if series.mark == Mark::Band {
            columns.push(Column { header: header(", lower"), values: &series.lower });
        }
        columns
            .push(Column { header: header(if series.mark == Mark::Band { ", upper" } else { "" }), values: &series.y });
    }
    columns
}

/// The chart's columns and then each table, with an empty line between them, and every number in full.
pub fn csv(figure: &Figure) -> String {
    let mut blocks = Vec::new();
    if let Some(chart) = &figure.chart {
        let columns = columns(chart);
        let mut block = text_row(columns.iter().map(|column| column.header.as_str()));
        for row in 0..columns.iter().map(|column| column.values.len()).max().unwrap_or(0) {
            for column in &columns {
                push_number(&mut block, column.values.get(row).copied().unwrap_or(f64::NAN));
            }
            end_row(&mut block);
        }
        blocks.push(block);
    }
    for table in &figure.tables {
        let mut block = text_row(table.headers.iter().map(String::as_str));
        for row in &table.rows {
            for Cell { text, value } in row {
                match value {
                    Some(value) => push_number(&mut block, *value),
                    None => push_text(&mut block, text),
                }
            }
            end_row(&mut block);
        }
        blocks.push(block);
    }
    if !figure.facts.is_empty() {
        blocks.push(figure.facts.iter().map(|(label, value)| text_row([label.as_str(), value].into_iter())).collect());
    }
    blocks.join("\r\n")
}

fn text_row<'a>(cells: impl Iterator<Item = &'a str>) -> String {
    let mut row = String::new();
    cells.for_each(|cell| push_text(&mut row, cell));
    end_row(&mut row);
    row
}

fn push_number(row: &mut String, value: f64) {
    // Writing to a string cannot fail.
    let _ = if value.is_finite() { write!(row, "{value:?},") } else { write!(row, ",") };
}

/// A spreadsheet runs a cell that starts with one of `=+-@`, unless an apostrophe comes first. One that is set to
/// split at semicolons also starts a cell after each of those, quotes or no quotes.
fn push_text(row: &mut String, text: &str) {
    let defuse = |part: &str| {
        let is_formula =
            part.trim_start_matches(|c: char| c.is_whitespace() || c == '"').starts_with(['=', '+', '-', '@']);
        format!("{}{}", if is_formula { "'" } else { "" }, part.replace('"', "\"\""))
    };
    let _ = write!(row, "\"{}\",", plain(text).split(';').map(defuse).collect::<Vec<_>>().join(";"));
}

fn end_row(row: &mut String) {
    if row.ends_with(',') {
        row.pop();
    }
    row.push_str("\r\n");
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figures::{Axis, Series};

    #[test]
    fn csv_has_units_every_digit_gaps_and_no_formulas() {
        let series = Series::line("=cmd(\"x\"); +1\n", vec![1.0, 2.0], vec![0.1 + 0.2, f64::NAN]);
        let chart = Chart::new(Axis::linear("Time", "s"), Axis::linear("S_{d}", "m")).with(series);
        let expected = "\"Time (s)\",\"'=cmd(\"\"x\"\");' +1 : Sd (m)\"\r\n1.0,0.30000000000000004\r\n2.0,\r\n";
        assert_eq!(csv(&Figure::new("", "").chart(chart)), expected);
    }
}
