//! Judges from the numbers themselves what the columns of a table hold.

use super::table::Table;

/// Whether `column` advances as time does. A few faults are allowed, so that they can be reported as faults in time.
pub fn advances(column: &[f64]) -> bool {
    let steps = || column.windows(2).map(|pair| pair[1] - pair[0]);
    let count = column.len().saturating_sub(1);
    let (forward, backward) = (steps().filter(|&step| step > 0.0).count(), steps().filter(|&step| step < 0.0).count());
    if count >= 20 {
        return (backward * 10 <= count && forward * 5 >= count * 2) || (backward == count && is_steady(column));
    }
    // A few rows of anything can happen to rise.
    count > 0 && backward <= count.min(4) / 3 && forward * 2 >= count && (column[0] == 0.0 || is_steady(column))
}

/// Whether there are several steps, and at least half are alike.
pub fn is_steady(column: &[f64]) -> bool {
    let mut steps: Vec<f64> = column.windows(2).take(1000).map(|pair| pair[1] - pair[0]).collect();
    steps.sort_unstable_by(f64::total_cmp);
    let Some(&median) = steps.get(steps.len() / 2) else { return false };
    let alike = steps.iter().filter(|&&step| (step - median).abs() < 0.01 * median.abs()).count();
    alike >= 2 && alike * 2 >= steps.len()
}

/// Whether `column` numbers the rows.
pub fn counts(column: &[f64]) -> bool {
    column.len() > 1 && column[0].fract() == 0.0 && column.windows(2).all(|pair| pair[1] - pair[0] == 1.0)
}

/// The mean square change down the columns, over that along the rows. A record changes little from one sample to
/// the next, so this is small for channels in columns and large for one series.
pub fn roughness_ratio(table: &Table) -> f64 {
    let values = &table.values;
    let roughness = |lag: usize| values.iter().zip(values.iter().skip(lag)).map(|(a, b)| (a - b).powi(2)).sum::<f64>();
    if table.rows() < 20 { 1.0 } else { roughness(table.width) / roughness(1).max(f64::MIN_POSITIVE) }
}

/// Turns a table whose first row is time, as a matrix of row vectors is saved, into columns.
pub fn transpose_if_sideways(table: &mut Table) {
    let (rows, width) = (table.rows(), table.width);
    if !(2..=10).contains(&rows) || width < 20 || table.is_cut_short() {
        return;
    }
    let first = &table.values[..width];
    if first.is_sorted_by(|a, b| a < b) && is_steady(first) && !table.values.is_sorted() {
        table.values = (0..rows * width).map(|k| table.values[k % rows * width + k / rows]).collect();
        table.lines = vec![table.lines[0]; width];
        (table.width, table.shape.width) = (rows, rows);
        table.shape.kinds.clear();
    }
}
