use std::f64::consts::{PI, TAU};

use peakscope::design::{Bilinear, YieldingEnsemble};
use peakscope::oscillator::{Oscillator, PeakDefinition};
use peakscope::record::Record;

use crate::support::{assert_close, blamed, firm_ground, steady};

fn burst() -> Vec<f64> {
    let at = |t: f64| 3.0 * (PI * t / 10.0).sin() * ((7.0 * t).sin() + 0.6 * (17.3 * t + 1.0).sin());
    (0..500).map(|k| at(0.02 * f64::from(k))).collect()
}

// Newmark's implicit average-acceleration method in NumPy, at a step of 0.0005 s.
#[test]
fn a_burst_matches_newmark() {
    for ((period, damping, at, hardening), ductility, excursions, residual) in [
        ((0.3, 0.05, 0.01, 0.0), 3.365_959, 19, 0.003_214_6),
        ((1.0, 0.02, 0.08, 0.1), 1.727_740, 18, -0.001_292_0),
        ((0.9, 0.05, 0.02, 0.03), 4.261_985, 21, 0.006_603_6),
    ] {
        let response = Bilinear::new(period, damping, at, hardening).unwrap().respond(&burst(), 0.02).unwrap();
        assert_close(response.ductility, ductility, 2e-3);
        assert_eq!(response.excursions, excursions);
        assert!((response.residual_displacement - residual).abs() < 0.01 * at);
    }
}

#[test]
fn a_held_load_reaches_the_ductility_of_the_energy_balance() {
    // The work of a load of r times the yield force is stored at µ = 1/(2(1 − r)).
    for ratio in [0.6, 0.75, 0.9] {
        let load = vec![ratio * 0.01 * TAU * TAU; 500];
        let response = Bilinear::new(1.0, 0.0, 0.01, 0.0).unwrap().trace(&load, 0.01).unwrap().1;
        let peak = response.iter().filter(|p| p.time < 4.9).fold(0.0, |peak: f64, p| peak.max(p.displacement.abs()));
        assert_close(peak / 0.01, 0.5 / (1.0 - ratio), 2e-3);
    }
}

#[test]
fn yielding_goes_on_after_an_impulse_has_ended() {
    // An initial velocity v is stopped at µ = (1 + (v/ωu_y)²)/2, several periods later.
    let response = Bilinear::new(1.0, 0.0, 0.001, 0.0).unwrap().respond(&[0.0, 1000.0], 1e-4).unwrap();
    assert_close(response.ductility, 0.5 * (1.0 + (0.1 / (TAU * 0.001)).powi(2)), 1e-3);
    assert_eq!(response.excursions, 1);
}

#[test]
fn out_of_reach_of_yield_it_is_the_exact_linear_oscillator() {
    let record = Record::el_centro();
    for (period, damping) in [(0.02, 0.05), (0.1, 0.02), (0.5, 0.0), (3.0, 0.05), (20.0, 0.05), (1.0, 0.9)] {
        let linear = Oscillator::new(period, damping).unwrap().response(&record).unwrap();
        let exact = linear.ranked_peaks(PeakDefinition::HalfCycle, 1).unwrap()[0].height;
        let stepped = Bilinear::new(period, damping, 10.0, 0.0).unwrap().respond(record.acceleration(), record.dt());
        assert_close(stepped.clone().unwrap().peak_displacement, exact, 3e-3);
        assert_eq!(stepped.unwrap().excursions, 0);
    }
}

#[test]
fn the_loop_stays_between_its_hardening_lines_and_holds_the_peak() {
    let (response, path) = Bilinear::new(0.9, 0.05, 0.02, 0.1).unwrap().trace(&burst(), 0.02).unwrap();
    assert!(path.iter().all(|point| (point.force - 0.1 * point.displacement / 0.02).abs() <= 0.9 + 1e-12));
    assert!(path.iter().any(|point| point.displacement.abs() == response.peak_displacement));
}

#[test]
fn an_ensemble_does_not_depend_on_its_batches() {
    let oscillator = Bilinear::new(0.7, 0.05, 0.02, 0.0).unwrap();
    let ensemble = YieldingEnsemble::new(&steady(firm_ground(), 10.0), oscillator, 5).unwrap();
    let whole = ensemble.responses(0..6).unwrap();
    assert_eq!(whole[2..], ensemble.responses(2..6).unwrap());
    assert_ne!(whole[0], whole[1]);
}

#[test]
fn refusals_name_the_field() {
    let oscillator = Bilinear::new(0.001, 0.0, 1e-9, 0.0).unwrap();
    assert_eq!(blamed(Bilinear::new(1.0, 0.05, 0.0, 0.0)), "yieldDisplacement");
    assert_eq!(blamed(Bilinear::new(1.0, 0.05, 0.01, -0.1)), "hardening");
    assert_eq!(blamed(oscillator.respond(&[], 0.01)), "acceleration");
    assert_eq!(blamed(oscillator.respond(&[1.0; 1000], 10.0)), "acceleration");
    assert_eq!(blamed(oscillator.respond(&[1.0, f64::NAN], 0.01)), "acceleration[1]");
    assert_eq!(blamed(oscillator.respond(&[1e6; 10], 0.01)), "yieldDisplacement");
}
