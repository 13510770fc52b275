//! Everything that one panel shows. In any text, `_{…}` makes a subscript.

use serde::{Deserialize, Serialize};

use super::Chart;
use crate::parameters::Parameter;
use crate::text::{MISSING, fixed, significant};
use crate::units::Unit;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Figure {
    pub title: String,
    /// The key numbers in a sentence or two. It also describes the chart to those who cannot see it.
    pub summary: String,
    /// Headline results, each a label and a value with its unit, set in large type.
    pub facts: Vec<(String, String)>,
    pub chart: Option<Chart>,
    pub tables: Vec<Table>,
    pub formulas: Vec<Formula>,
    /// Where the theory fails or the result should be doubted.
    pub warnings: Vec<String>,
    /// Explanations, in small type.
    pub notes: Vec<String>,
    pub actions: Vec<Action>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Table {
    pub caption: String,
    pub headers: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

/// The page shows `text`. A CSV file holds `value`, in full, if there is one.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Cell {
    pub text: String,
    pub value: Option<f64>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Formula {
    /// What it gives and where it comes from: "Amini and Trifunac, Eq. 24".
    pub label: String,
    /// In the subset of TeX that `www/ui/math.js` turns into MathML.
    pub tex: String,
}

/// A button that sets parameters.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Action {
    pub label: String,
    pub changes: Vec<(String, String)>,
}

impl Figure {
    pub fn new(title: impl Into<String>, summary: impl Into<String>) -> Self {
        Self { title: title.into(), summary: summary.into(), ..Self::default() }
    }

    pub fn chart(mut self, chart: Chart) -> Self {
        self.chart = Some(chart);
        self
    }

    pub fn fact(mut self, label: impl Into<String>, value: impl Into<String>) -> Self {
        self.facts.push((label.into(), value.into()));
        self
    }

    pub fn table(mut self, caption: impl Into<String>, headers: &[impl AsRef<str>], rows: Vec<Vec<Cell>>) -> Self {
        let headers = headers.iter().map(|header| header.as_ref().to_owned()).collect();
        self.tables.push(Table { caption: caption.into(), headers, rows });
        self
    }

    pub fn formula(mut self, label: impl Into<String>, tex: impl Into<String>) -> Self {
        self.formulas.push(Formula { label: label.into(), tex: tex.into() });
        self
    }

    /// Adds the warnings in a list or an `Option`, each once.
    pub fn warn<T: Into<String>>(mut self, warnings: impl IntoIterator<Item = T>) -> Self {
        for warning in warnings.into_iter().map(Into::into) {
            if !self.warnings.contains(&warning) {
                self.warnings.push(warning);
            }
        }
        self
    }

    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub fn action(mut self, label: impl Into<String>, changes: &[(&Parameter, String)]) -> Self {
        let changes = changes.iter().map(|(parameter, value)| (parameter.key.to_owned(), value.clone())).collect();
        self.actions.push(Action { label: label.into(), changes });
        self
    }
}

impl Cell {
    pub fn text(text: impl Into<String>) -> Self {
        Self { text: text.into(), value: None }
    }

    /// Shown to four significant digits.
    pub fn number(value: f64) -> Self {
        Self::shown(value, significant(value, 4))
    }

    pub fn fixed(value: f64, decimals: usize) -> Self {
        Self::shown(value, fixed(value, decimals))
    }

    /// An SI `value` in `unit`, shown to three significant digits.
    pub fn of(unit: Unit, value: f64) -> Self {
        Self::shown(unit.of(value), significant(unit.of(value), 3))
    }

    /// For a value that does not exist.
    pub fn missing() -> Self {
        Self::text(MISSING)
    }

    /// As [`Self::fixed`], for a curve's value, which may be a gap.
    pub fn fixed_or_gap(value: f64, decimals: usize) -> Self {
        if value.is_nan() { Self::missing() } else { Self::fixed(value, decimals) }
    }

    pub fn shown(value: f64, text: String) -> Self {
        Self { text, value: Some(value) }
    }
}
