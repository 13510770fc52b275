//! Every figure of the page, under settings that include the ends of every range.

use peakscope_wasm::figures::{self, Context, Figure};
use peakscope_wasm::parameters::{self, Kind, Parameter};
use peakscope_wasm::plot::{Sheet, data};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

/// Text is checked as it is written: formatting a number that is not finite stops a test.
fn assert_sound(figure: &Figure, label: &str) {
    let mut cells = figure.tables.iter().flat_map(|table| table.rows.iter().flatten());
    assert!(cells.all(|cell| cell.value.is_none_or(f64::is_finite)), "{label}: a cell is not finite");
    if let Some(chart) = &figure.chart {
        let points = || chart.series.iter().flat_map(|series| series.vertices());
        // A gap is NaN by design, but a chart of nothing but gaps must say why.
        let is_explained = chart.series.is_empty() || !(figure.notes.is_empty() && figure.warnings.is_empty());
        assert!(is_explained || points().any(|(x, y)| x.is_finite() && y.is_finite()), "{label}: nothing is plotted");
        assert!(chart.guides.iter().all(|guide| !(guide.extent.0 + guide.extent.1).is_nan()), "{label}: a guide");
    }
    let csv = data::csv(figure);
    let svg = Sheet::new(figure, None, "").svg();
    let formulas: String = figure.formulas.iter().map(|formula| formula.tex.as_str()).collect();
    for text in [csv, svg, formulas, figure.notes.concat()] {
        assert!(!text.split(|c: char| !c.is_alphabetic()).any(|word| word == "NaN" || word == "inf"), "{label}");
    }
    assert!(!figure.title.is_empty() && (figure.chart.is_none() || !figure.summary.is_empty()), "{label}");
}

fn random_value(parameter: &Parameter, rng: &mut Pcg64Mcg) -> String {
    let (low, high) = parameter.slider.unwrap_or(parameter.range);
    let number = [parameter.range.0, parameter.range.1, rng.random_range(low..=high)][rng.random_range(0..3)];
    match parameter.kind {
        Kind::Number => number.to_string(),
        Kind::Whole => number.round().to_string(),
        Kind::Choice => parameter.options[rng.random_range(0..parameter.options.len())].0.to_owned(),
        Kind::Flag => rng.random_range(0..2).to_string(),
        Kind::Text => ["", "1", "1 2\n3 x", parameter.default][rng.random_range(0..4)].to_owned(),
    }
}

/// Walks each figure through `steps` changes to the settings that it reads. It may refuse some, but not its defaults.
fn walk(prefix: &str, steps: usize) {
    let mut rng = Pcg64Mcg::seed_from_u64(1968);
    for entry in figures::entries().filter(|entry| entry.id.starts_with(prefix)) {
        let (mut cx, mut state) = (Context::default(), Vec::<(&str, String)>::new());
        assert_sound(&figures::build(entry.id, &cx).unwrap(), entry.id);
        let mut reads = cx.take_reads();
        for _ in 0..steps {
            let choices: Vec<_> = reads.iter().filter_map(|key| parameters::find(key)).collect();
            let Some(parameter) = choices.get(rng.random_range(0..choices.len().max(1))) else { break };
            let mut next = state.clone();
            next.retain(|(key, _)| *key != parameter.key);
            next.push((parameter.key, random_value(parameter, &mut rng)));
            cx.set_state(&next).unwrap();
            let label = format!("{} with {next:?}", entry.id);
            // Shown only if the test fails.
            println!("{label}");
            match (figures::build(entry.id, &cx), cx.take_reads()) {
                (Ok(figure), read) => {
                    assert_sound(&figure, &label);
                    (state, reads) = (next, read);
                }
                (Err(error), _) => assert!(!error.to_string().contains("NaN"), "{label}: {error}"),
            }
        }
    }
}

#[test]
fn overview() {
    walk("overview.", 60);
}

#[test]
fn peaks() {
    walk("peaks.", 60);
}

#[test]
fn ductility() {
    walk("ductility.", 100);
}

#[test]
fn spectra() {
    walk("spectra.", 8);
}

#[test]
fn record() {
    walk("record.", 20);
}

#[test]
fn suite() {
    walk("suite.", 15);
    walk("whole.", 5);
}

#[test]
fn design() {
    walk("design.", 8);
}
