//! The Design view's figures, at the ends of every control's range.

use peakscope_wasm::figures::{self, Context};
use peakscope_wasm::parameters::{self, Kind, Parameter};
use rand::{RngExt, SeedableRng};

fn extreme(parameter: &Parameter, generator: &mut impl RngExt) -> String {
    match parameter.kind {
        Kind::Choice => parameter.options[generator.random_range(0..parameter.options.len())].0.to_owned(),
        Kind::Flag => generator.random_range(0..2).to_string(),
        Kind::Text => ["", "0", "- 1e30", "0.4 - 0.3", "NaN <b>"][generator.random_range(0..5)].to_owned(),
        _ => [parameter.range.0, parameter.range.1][generator.random_range(0..2)].to_string(),
    }
}

#[test]
fn every_figure_is_drawn_or_refused_and_never_prints_a_non_number() {
    let (mut generator, mut cx, mut drawn) = (rand_pcg::Pcg64Mcg::seed_from_u64(1), Context::default(), 0);
    let common = ["period", "damping", "excursions", "system"].map(|key| parameters::find(key).unwrap());
    let controls = [parameters::design::ALL, parameters::frame::ALL, &common].concat();
    for _ in 0..20 {
        let mut state = Vec::new();
        for parameter in &controls {
            if generator.random_bool(if matches!(parameter.kind, Kind::Choice | Kind::Flag) { 0.4 } else { 0.08 }) {
                state.push((parameter.key, extreme(parameter, &mut generator)));
            }
        }
        cx.set_state(&state).unwrap();
        for entry in figures::entries().filter(|entry| entry.id.starts_with("design.")) {
            let text = match (entry.build)(&cx) {
                Ok(figure) => {
                    drawn += 1;
                    let cells = figure.tables.iter().flat_map(|table| table.rows.concat()).map(|cell| cell.text);
                    let words = (&figure.title, &figure.summary, &figure.facts, &figure.formulas, &figure.warnings);
                    format!("{words:?} {:?}", cells.collect::<Vec<_>>())
                }
                Err(error) => {
                    let key = error.parameter().and_then(|name| name.split('[').next());
                    assert!(key.and_then(parameters::find).is_some(), "{error:?} is at no control: {state:?}");
                    error.to_string().replace("“NaN”", "")
                }
            };
            assert!(!["NaN", "inf ", "#"].iter().any(|bad| text.contains(bad)), "{}: {text} {state:?}", entry.id);
        }
    }
    assert!(drawn > 200, "only {drawn} figures were drawn");
}
