//! The Design view's two questions: their answers move the right way, and their figures survive the ends of every range.

use peakscope_wasm::figures::{self, Context, Figure};
use peakscope_wasm::parameters::{self, Kind};
use rand::{RngExt, SeedableRng};

type State<'a> = [(&'a str, &'a str)];

fn figure(cx: &mut Context, id: &str, state: &State) -> Figure {
    cx.set_state(state).unwrap();
    figures::build(id, cx).unwrap()
}

fn fact(figure: &Figure, label: &str) -> String {
    figure
        .facts
        .iter()
        .find(|fact| fact.0.contains(label))
        .unwrap_or_else(|| panic!("no {label} in {figure:?}"))
        .1
        .clone()
}

/// The number that `text` opens with.
fn number(text: &str) -> f64 {
    let digits = text.split(|c: char| !c.is_ascii_digit() && c != '.').next();
    digits.and_then(|digits| digits.parse().ok()).unwrap_or_else(|| panic!("{text} is no number"))
}

/// What an action sets, on top of `state`.
fn after<'a>(state: &State<'a>, figure: &'a Figure) -> Vec<(&'a str, &'a str)> {
    let changes = figure.actions[0].changes.iter().map(|(key, value)| (key.as_str(), value.as_str()));
    let mut next: Vec<_> = changes.collect();
    next.extend(state.iter().filter(|(key, _)| figure.actions[0].changes.iter().all(|change| change.0 != *key)));
    next
}

#[test]
fn stronger_shaking_raises_the_ductility() {
    let mut cx = Context::default();
    let ductility = |ag| number(&fact(&figure(&mut cx, "question.behaviour", &[("ag", ag)]), "ductility"));
    let ductilities = ["0.1", "0.2", "0.3", "0.5"].map(ductility);
    assert!(ductilities.windows(2).all(|pair| pair[1] > 1.3 * pair[0]), "{ductilities:?}");
}

#[test]
fn the_four_ways_to_give_a_strength_agree() {
    // 0.2 g on 500 t is 980.665 kN, and yields at 49.68 mm. Eurocode 8's spectrum is 0.43125 g at 1 s.
    let mut cx = Context::default();
    let ways = [
        ("coefficient", "yield-strength", "0.2"),
        ("force", "yield-force", "980.665"),
        ("displacement", "yield-displacement", "49.68"),
        ("reduction", "reduction", "2.156"),
    ];
    let ductilities = ways.map(|(way, key, value)| {
        number(&fact(&figure(&mut cx, "question.behaviour", &[("strength-as", way), (key, value)]), "ductility"))
    });
    assert!(ductilities.iter().all(|mu| (mu / ductilities[0] - 1.0).abs() < 0.02), "{ductilities:?}");
}

#[test]
fn a_tighter_drift_limit_needs_more_strength_and_then_a_shorter_period() {
    let (mut cx, mut least) = (Context::default(), 0.0);
    for (limit, governs) in [("3", "Ductility"), ("1.45", "Drift"), ("1.35", "Drift")] {
        let state = [("question", "strength"), ("drift-limit", limit)];
        let design = figure(&mut cx, "question.strength", &state);
        assert_eq!(fact(&design, "Governed by"), governs);
        assert!(number(&fact(&design, "strength needed")) > least);
        least = number(&fact(&design, "strength needed"));
        let outcome = figure(&mut cx, "question.behaviour", &after(&state, &design));
        let chance = fact(&outcome, "excess drift");
        assert!(governs != "Drift" || (9.0..=10.0).contains(&number(&chance)), "{chance}");
    }
    let state = [("question", "strength"), ("drift-limit", "0.5")];
    let refused = figure(&mut cx, "question.strength", &state);
    assert!(fact(&refused, "strength needed").starts_with("None"));
    let stiffened = figure(&mut cx, "question.strength", &after(&state, &refused));
    assert!(number(&fact(&stiffened, "strength needed")) > least);
}

// Chopra's El Centro at 0.5 s and 5%, where R = 4 gives 3.11.
#[test]
fn a_record_gives_its_own_answer() {
    let state = [("design-motion", "record"), ("period", "0.5"), ("strength-as", "reduction"), ("reduction", "4")];
    let answer = figure(&mut Context::default(), "question.behaviour", &state);
    assert!((number(&fact(&answer, "Ductility")) - 3.11).abs() < 0.025);
}

#[test]
fn collapse_is_a_word_and_never_a_number() {
    let answer =
        figure(&mut Context::default(), "question.behaviour", &[("stability", "0.3"), ("yield-strength", "0.05")]);
    assert!(fact(&answer, "ductility").starts_with("Collapse"));
    assert_eq!(fact(&answer, "Chance of collapse"), "over 99.9%");
}

#[test]
fn a_draft_says_that_it_is_one_until_the_full_answer_is_kept() {
    let mut cx = Context::default();
    let mut is_draft = |state: &State| {
        figure(&mut cx, "question.density", state);
        cx.take_reads().contains(&"@draft".to_owned())
    };
    let asked = [("@draft", "1")];
    assert_eq!([is_draft(&asked), is_draft(&[]), is_draft(&asked)], [true, false, false]);
    assert!(is_draft(&[asked[0], ("period", "2")]));
}

#[test]
fn every_figure_is_drawn_or_refused_at_a_control() {
    let (mut generator, mut cx, mut drawn) = (rand_pcg::Pcg64Mcg::seed_from_u64(1), Context::default(), 0);
    let shared =
        ["period", "damping", "excursions", "hardening", "target-ductility", "drift-limit", "ag", "mass", "system"];
    let controls = [parameters::yielding::ALL, &shared.map(|key| parameters::find(key).unwrap())].concat();
    for round in 0..16 {
        let source = ["eurocode8", "record"][round % 2];
        let mut state = vec![("@draft", "1".to_owned()), ("design-motion", source.to_owned())];
        for parameter in &controls {
            let value = match parameter.kind {
                Kind::Choice => parameter.options[generator.random_range(0..parameter.options.len())].0.to_owned(),
                Kind::Flag => generator.random_range(0..2).to_string(),
                _ if generator.random_bool(0.8) => continue,
                _ => [parameter.range.0, parameter.range.1][generator.random_range(0..2)].to_string(),
            };
            state.push((parameter.key, value));
        }
        cx.set_state(&state).unwrap();
        for entry in figures::entries().filter(|entry| entry.id.starts_with("question.")) {
            match (entry.build)(&cx) {
                Ok(figure) => {
                    let words = format!("{:?}", (&figure.title, &figure.summary, &figure.facts, &figure.formulas));
                    assert!(!["NaN", "inf ", "#"].iter().any(|bad| words.contains(bad)), "{words} {state:?}");
                    drawn += 1;
                }
                Err(error) => assert!(error.parameter().and_then(parameters::find).is_some(), "{error:?}: {state:?}"),
            }
        }
    }
    assert!(drawn > 80, "only {drawn} figures were drawn");
}
