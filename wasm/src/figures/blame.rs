//! Lays the engine's refusals at the page's controls, and calls each input what its control calls it.

use crate::error::Error;
use crate::parameters::spectra::BANDED;
use crate::parameters::{self, Parameter};

/// The name and the index in a path such as `column_ei[2]`.
fn parts(path: &str) -> (&str, Option<usize>) {
    match path.strip_suffix(']').and_then(|path| path.rsplit_once('[')) {
        Some((name, index)) => (name, index.parse().ok()),
        None => (path, None),
    }
}

/// Blames the parameter whose key is the refused input's name with hyphens, if there is one.
pub fn at_control(error: Error) -> Error {
    let Some((name, index)) = error.path().map(parts) else { return error };
    if name == "band" {
        return error.at(BANDED.key);
    }
    let Some(parameter) = parameters::find(&name.replace('_', "-")) else { return error };
    let place = index.map_or(parameter.key.to_owned(), |index| format!("{}[{index}]", parameter.key));
    if error.is_about_its_path() { error.called(parameter.name) } else { error }.at(&place)
}

/// Blames a pasted `table` of two columns, whose second is the engine's `values`.
pub fn in_table(error: Error, table: &Parameter) -> Error {
    let subject = match error.path().filter(|_| error.is_about_its_path()).map(parts) {
        Some(("values", Some(row))) => format!("The second number of row {}", row + 1),
        Some((_, Some(row))) => format!("The first number of row {}", row + 1),
        Some((_, None)) => "The table".to_owned(),
        None => return error.at(table.key),
    };
    error.called(&subject).at(table.key)
}

/// Opens the sentence with `words`, such as "In row 2,".
pub fn opening(words: &str, error: Error) -> Error {
    match error.subject().map(|subject| format!("{words} {subject}")) {
        Some(subject) => error.called(&subject),
        None => error,
    }
}
