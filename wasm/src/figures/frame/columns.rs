//! Builds the frame's tables. Like the frame, they have the roof at the top.

use crate::figures::{Cell, Figure};
use crate::spectra::ResponseStatistics;
use crate::units::{PLAIN, Unit};

/// A table built column by column.
pub struct Columns {
    headers: Vec<String>,
    /// Each row with the index that its cells are made from.
    rows: Vec<(usize, Vec<Cell>)>,
}

impl Columns {
    pub fn new(indices: impl Iterator<Item = usize>) -> Self {
        Self { headers: Vec::new(), rows: indices.map(|k| (k, Vec::new())).collect() }
    }

    pub fn cells(&mut self, header: &str, cell: &dyn Fn(usize) -> Cell) -> &mut Self {
        self.headers.push(header.to_owned());
        self.rows.iter_mut().for_each(|(k, row)| row.push(cell(*k)));
        self
    }

    /// A column of places, shown counting from 1.
    pub fn places(&mut self, header: &str, place: &dyn Fn(usize) -> usize) -> &mut Self {
        self.cells(header, &|k| Cell::fixed(place(k) as f64 + 1.0, 0))
    }

    pub fn numbers(&mut self, label: &str, unit: Unit, value: &dyn Fn(usize) -> f64) -> &mut Self {
        self.cells(&if unit.name.is_empty() { label.to_owned() } else { unit.heading(label) }, &|k| {
            Cell::of(unit, value(k))
        })
    }

    /// Numbers of which some may not exist, and are then not finite.
    pub fn some_numbers(&mut self, header: &str, decimals: usize, value: &dyn Fn(usize) -> f64) -> &mut Self {
        self.cells(header, &|k| if value(k).is_finite() { Cell::fixed(value(k), decimals) } else { Cell::missing() })
    }

    pub fn statistics(&mut self, label: &str, unit: Unit, of: &[ResponseStatistics]) -> &mut Self {
        self.numbers(label, unit, &|k| of[k].rms)
            .numbers("ε", PLAIN, &|k| of[k].epsilon)
            .numbers("N", PLAIN, &|k| of[k].peaks)
    }

    pub fn add_to(&mut self, figure: Figure, caption: &str) -> Figure {
        figure.table(caption, &self.headers, self.rows.drain(..).map(|row| row.1).collect())
    }
}

/// The rows of a grid with `across` places on each of `levels`, top level first, and the columns that name them.
pub fn grid(levels: usize, across: usize, [level, place]: [&str; 2]) -> Columns {
    let mut table = Columns::new((0..levels).rev().flat_map(|level| level * across..(level + 1) * across));
    table.places(level, &|k| k / across).places(place, &|k| k % across);
    table
}

pub fn by_storey(count: usize, header: &str) -> Columns {
    let mut table = Columns::new((0..count).rev());
    table.places(header, &|k| k);
    table
}
