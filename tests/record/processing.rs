//! The corrections and the further measures, on motions for which they have closed forms.

use std::f64::consts::{PI, TAU};

use peakscope::oscillator::{average_acceleration, intensity_measures, response_spectrum};
use peakscope::record::{GRAVITY, Processing, Record};

/// Twenty seconds at a step of 0.005 s.
fn record(acceleration: impl Fn(f64) -> f64) -> Record {
    Record::new("", 0.005, (0..=4000).map(|k| acceleration(0.005 * f64::from(k))).collect()).unwrap()
}

fn sine(hertz: f64) -> Record {
    record(|t| (TAU * hertz * t).sin())
}

/// The largest size away from the ends.
fn amplitude(record: &Record) -> f64 {
    record.trimmed(5.0..=15.0).unwrap().peak_acceleration()
}

#[track_caller]
fn assert_near(got: f64, expected: f64, tolerance: f64) {
    assert!((got - expected).abs() <= tolerance, "{got} is not within {tolerance} of {expected}");
}

#[test]
fn the_pre_event_mean_is_measured_before_the_start_is_cut() {
    let mut steps = Processing::default();
    (steps.pre_event, steps.cut_start) = (Some(2.0), 4.0);
    let processed = steps.apply(&record(|t| if t < 3.0 { 0.25 } else { 1.0 })).unwrap();
    assert!(processed.acceleration().iter().all(|&a| a == 0.75));
}

#[test]
fn a_baseline_removes_a_polynomial_of_its_degree_and_no_higher() {
    let cubic = record(|t| (0.1 * t - 1.0).powi(3) + 0.3 * t - 2.0);
    assert!(cubic.without_baseline(3).unwrap().peak_acceleration() < 1e-12);
    // What is left of x³ on −1 to 1 is 2/5 of Legendre's third polynomial.
    assert_near(cubic.without_baseline(2).unwrap().peak_acceleration(), 0.4, 1e-3);
}

#[test]
fn a_taper_is_half_a_cosine() {
    let tapered = record(|_| 1.0).tapered(0.1).unwrap();
    for (k, expected) in [(0, 0.0), (200, 0.5), (400, 1.0), (2000, 1.0), (3800, 0.5), (4000, 0.0)] {
        assert_near(tapered.acceleration()[k], expected, 1e-12);
    }
}

#[test]
fn the_low_pass_filter_has_its_stated_gain() {
    for hertz in [0.5, 2.0, 4.0] {
        assert_near(amplitude(&sine(hertz).low_passed(2.0).unwrap()), 16.0 / (16.0 + hertz.powi(4)), 1e-3);
    }
}

#[test]
fn a_finer_step_keeps_the_spectrum_and_a_coarser_one_does_not_alias() {
    let original = Record::el_centro();
    let psa = |record: &Record| response_spectrum(record, &[0.05], 0.05, 1).unwrap().psa[0];
    assert_near(psa(&original.resampled(0.005).unwrap()), psa(&original), 1e-6);
    // Sampled 50 times a second, 47 Hz would pass for 3 Hz.
    assert!(amplitude(&sine(47.0).resampled(0.02).unwrap()) < 1e-4);
    assert_near(amplitude(&sine(12.5).resampled(0.02).unwrap()), 1.0, 1e-3);
}

#[test]
fn a_record_that_is_ended_at_rest_stays_so_when_resampled() {
    let rested = record(|t| 0.01 + (7.0 * t).sin() * (-0.2 * t).exp()).ended_at_rest().unwrap();
    for record in [rested.resampled(0.013).unwrap(), rested] {
        let last = |values: &[f64]| values[values.len() - 1].abs();
        assert!(last(record.acceleration()) + last(&record.velocity()) + last(&record.displacement()) < 1e-10);
    }
}

#[test]
fn each_refusal_names_its_step() {
    type Change = fn(&mut Processing);
    let cases: [(&str, Change); 6] = [
        ("pre_event", |steps| steps.pre_event = Some(21.0)),
        ("baseline", |steps| steps.baseline = Some(11)),
        ("taper", |steps| steps.taper = 0.6),
        ("step", |steps| steps.step = Some(1e-6)),
        ("low_pass", |steps| steps.low_pass = Some(100.0)),
        ("low_pass", |steps| (steps.low_pass, steps.high_pass) = (Some(1.0), Some(2.0))),
    ];
    for (path, change) in cases {
        let mut steps = Processing::default();
        change(&mut steps);
        assert_eq!(steps.apply(&sine(1.0)).unwrap_err().path(), Some(path));
    }
}

#[test]
fn a_steady_wave_has_the_measures_of_its_formulas() {
    let measures = intensity_measures(&record(|t| (TAU * t).cos())).unwrap();
    assert_near(measures.pgd, 2.0 / (TAU * TAU), 1e-5);
    assert_near(measures.cav, 20.0 * 2.0 / PI, 2e-3);
    assert_near(measures.duration_5_75, 14.0, 1e-3);
    assert_near(measures.mean_period.unwrap(), 1.0, 0.01);

    // The threshold is half the amplitude, so a third of each half cycle is left out.
    let weak = intensity_measures(&sine(0.1).scaled(0.1).unwrap()).unwrap();
    assert_near(weak.cav5 / weak.cav, 0.75_f64.sqrt(), 1e-3);
    assert_eq!(weak.bracketed_duration, 0.0);
    let strong = intensity_measures(&sine(0.1).scaled(0.1 * GRAVITY).unwrap()).unwrap();
    assert_near(strong.bracketed_duration, 20.0 - 2.0 * 10.0 / 12.0, 0.01);
}

#[test]
fn an_impulse_has_one_pseudo_velocity_at_every_period() {
    let impulse = Record::new("1 m/s", 1e-4, vec![0.0, 1e4, 0.0]).unwrap();
    let psv = (-0.05 * 0.05_f64.acos() / (1.0 - 0.0025_f64).sqrt()).exp();
    assert_near(intensity_measures(&impulse).unwrap().housner, 2.4 * psv, 1e-5);
    assert_near(average_acceleration(&impulse, (0.5, 2.0)).unwrap(), TAU * psv, 1e-5);
}
