//! Names the paper wherever a figure cites one of its equations, figures or tables.

use super::Figure;

/// Each paper's authors and year, after the ids of the figures that follow it.
const PAPERS: [(&[&str], &str, &str); 3] = [
    (&["overview.", "peaks.", "record."], "Amini and Trifunac", " (1981)"),
    (&["ductility.", "design.", "frame."], "Basu and Gupta", ""),
    (&["spectra."], "Kobori and Minai", " (1968)"),
];

/// Whether `text` has a citation such as "Eq. 24" or "Table 2".
fn cites(text: &str) -> bool {
    let is_numbered = |word: &str| text.split(word).skip(1).any(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    ["Eq. ", "Eqs. ", "Fig. ", "Figs. ", "Table "].into_iter().any(is_numbered)
}

/// Adds a note that names the paper, if any sentence of the figure cites it with no name.
pub fn credited(id: &str, figure: Figure) -> Figure {
    let labels = figure.formulas.iter().map(|formula| &formula.label);
    let tables = figure.tables.iter().flat_map(|table| table.headers.iter().chain([&table.caption]));
    let legends = figure.chart.iter().flat_map(|chart| &chart.series).map(|series| &series.legend);
    let prose = [&figure.title, &figure.summary].into_iter().chain(&figure.warnings).chain(&figure.notes);
    let is_bare = |text: &String| cites(text) && !PAPERS.iter().any(|paper| text.contains(paper.1));
    let is_owed = prose.chain(labels).chain(tables).chain(legends).any(is_bare);
    match PAPERS.iter().find(|paper| is_owed && paper.0.iter().any(|start| id.starts_with(start))) {
        Some((_, authors, year)) => {
            figure.note(format!("Equations and figures are numbered as in the paper by {authors}{year}."))
        }
        None => figure,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_bare_citation_gets_a_note() {
        let notes = |summary: &str| credited("spectra.energy", Figure::new("", summary)).notes;
        assert!(notes("By Eq. 58 it is 3.").concat().contains("Kobori and Minai (1968)"));
        assert!(notes("Kobori and Minai, Eq. 58").is_empty() && notes("Table of values").is_empty());
    }
}
