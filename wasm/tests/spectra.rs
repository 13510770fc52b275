use peakscope_wasm::figures::{self, Context, Figure};

fn context(state: &str) -> Context {
    let mut cx = Context::default();
    cx.set_state(&state.split('&').filter_map(|pair| pair.split_once('=')).collect::<Vec<_>>()).unwrap();
    cx
}

fn after_running(state: &str, experiment: &str) -> Context {
    let mut cx = context(state);
    let tally = figures::prepare(experiment, &cx).unwrap().total().unwrap();
    cx.set_tally(experiment, tally);
    cx
}

fn values(figure: &Figure, name: &str) -> Vec<f64> {
    figure.chart.as_ref().unwrap().series.iter().find(|series| series.name == name).unwrap().y.clone()
}

#[test]
fn every_figure_survives_the_corners() {
    let corners = [
        "psd=white&banded=0&strength=level&envelope=step&damping=0&shortest=0.01&longest=20&period=20&duration=2",
        "psd=rational&envelope=sqrt-exp&envelope-alpha=100&duration=0.01&damping=0.999&period=0.01&rank=200",
        "psd=table&envelope=table&envelope-table=3 1\n3.5 2&duration=4&flat=1&short=1&moment=0.001&motion=record",
        "band-low=50&band-high=50.01&rise=0&hold=0&decay=100&duration=3&log-ordinate=1&cycles=400&moment=10000",
    ];
    for corner in corners {
        let mut cx = context(&format!("{corner}&accelerograms=2&show-limits=1&show-bounds=1&show-vanmarcke=1"));
        for experiment in ["spectra.simulation", "spectra.calibration"] {
            let tally = figures::prepare(experiment, &cx).and_then(|batches| batches.total());
            let tally = tally.unwrap_or_else(|error| panic!("{experiment} at {corner}: {error}"));
            assert!(!tally.is_empty() && tally.iter().all(|sum| sum.is_finite()), "{experiment} at {corner}");
            cx.set_tally(experiment, tally);
        }
        for entry in figures::entries().filter(|entry| entry.id.starts_with("spectra.")) {
            let figure = (entry.build)(&cx).unwrap_or_else(|error| panic!("{} at {corner}: {error}", entry.id));
            let is_missing = |word: &str| word.starts_with('–') || word.contains("NaN") || word == "inf";
            assert!(!figure.summary.split(' ').any(is_missing), "{} at {corner}: {}", entry.id, figure.summary);
        }
    }
}

#[test]
fn a_refusal_lands_on_the_control_that_can_mend_it() {
    let cases = [
        ("psd=white&banded=0", "banded", "rms is infinite"),
        ("band-low=200", "band-high", "empty"),
        ("psd=rational&factors=5 2 1", "factors", "improper"),
        ("psd=rational&factors=5 1 1\n6 0.5 1", "factors", "In row 2, beta is 0.5"),
        ("psd=table&psd-table=1 1\n2 -3", "psd-table", "second number of row 2 is -3"),
        ("envelope=table&envelope-table=", "envelope-table", "from 2 to 2000"),
        ("envelope=table&envelope-table=30 1\n40 1", "duration", "rise above 0"),
        ("rise=12", "hold", "12 s"),
        ("shortest=6", "longest", "above the shortest"),
    ];
    for (state, key, reason) in cases {
        let error = figures::build("spectra.largest", &context(state)).unwrap_err();
        assert!(error.parameter() == Some(key) && error.to_string().contains(reason), "{state}: {error:?}");
    }
}

#[test]
fn the_rms_is_that_of_the_strongest_shaking() {
    let figure = figures::build("spectra.sample", &context("envelope=sqrt-exp&envelope-alpha=0.1&rms=0.2")).unwrap();
    assert_close(values(&figure, "Twice the rms").into_iter().fold(0.0, f64::max), 0.4, 1e-9);
}

#[test]
fn the_errors_are_those_of_the_curves_that_are_drawn() {
    let cx = after_running("accelerograms=20&ordinate=sd", "spectra.simulation");
    let [spectrum, errors] = ["spectra.largest", "spectra.errors"].map(|id| figures::build(id, &cx).unwrap());
    for name in ["Prediction", "Kobori–Minai"] {
        let ratio = values(&spectrum, name).last().unwrap() / values(&spectrum, "Simulated mean").last().unwrap();
        assert_close(*values(&errors, name).last().unwrap(), 100.0 * (ratio - 1.0), 1e-9);
    }
    assert_eq!(errors.tables[0].rows.len(), 8);
}

fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found / expected - 1.0).abs() <= tolerance, "{found} against {expected}");
}
