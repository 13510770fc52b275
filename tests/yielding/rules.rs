use std::f64::consts::TAU;

use peakscope::oscillator::response_spectrum;
use peakscope::record::Record;
use peakscope::yielding::{Hysteresis, Motions, RecordedMotion, Rule, YieldingHistory, YieldingOscillator};

use crate::plain::{LOOPS, Loop, solve, structure};
use crate::support::{assert_close, blamed};

/// A period, a damping ratio and a yield displacement, at which El Centro causes yield.
const CASES: [(f64, f64, f64); 3] = [(0.2, 0.05, 0.003), (0.7, 0.02, 0.025), (2.0, 0.05, 0.04)];

fn history(record: &Record, (period, damping, at): (f64, f64, f64), shape: Loop) -> YieldingHistory {
    let oscillator = YieldingOscillator::new(structure(period, damping, shape), at).unwrap();
    oscillator.history(record.acceleration(), record.dt()).unwrap()
}

#[test]
fn every_rule_matches_a_plain_solver_alone_and_in_lanes() {
    let record = Record::el_centro();
    for (shape, case @ (period, damping, at)) in LOOPS.into_iter().flat_map(|shape| CASES.map(|case| (shape, case))) {
        let (ductility, rest) = solve(&record, period, damping, at, shape);
        let response = history(&record, case, shape).response;
        assert_close(response.ductility, ductility, 2e-3);
        assert!((response.residual_displacement / at - rest).abs() < 0.02, "{shape:?} {case:?}: {rest}, {response:?}");

        let demand = RecordedMotion::new(&record, &structure(period, damping, shape)).unwrap().demand(at).unwrap();
        assert_close(demand.mean(), ductility, 4e-3);
        assert!((demand.outcomes()[0].residual - rest.abs()).abs() < 0.03, "{shape:?} {case:?}");
        assert!((demand.excursions() - response.excursions as f64).abs() <= 1.0, "{shape:?} {case:?}");
    }
}

#[test]
fn the_energy_balance_closes_at_every_instant() {
    let record = Record::el_centro();
    for (shape, case) in LOOPS.into_iter().flat_map(|shape| CASES.map(|case| (shape, case))) {
        let YieldingHistory { response, path, .. } = history(&record, case, shape);
        let mut lost = 0.0;
        for energy in path.iter().map(|point| point.energy) {
            let stored = energy.damping + energy.hysteretic + energy.kinetic + energy.strain;
            assert!((stored - energy.input).abs() < 2e-3 * response.energy.input, "{shape:?} {case:?}: {energy:?}");
            assert!(energy.hysteretic > lost - 1e-3 * response.energy.input, "yielding gave energy back: {shape:?}");
            lost = energy.hysteretic.max(lost);
        }
    }
}

#[test]
fn an_elastoplastic_spring_absorbs_its_yield_force_times_its_excursions() {
    let case @ (period, _, at) = CASES[1];
    let YieldingHistory { response, excursions, .. } = history(&Record::el_centro(), case, LOOPS[0]);
    let travel: f64 = excursions.iter().map(|excursion| excursion.size.abs()).sum();
    assert_close(response.energy.hysteretic, (TAU / period).powi(2) * at * travel, 2e-3);
    assert_close(excursions.iter().map(|excursion| excursion.size).sum(), response.residual_displacement, 1e-3);
    assert_eq!(excursions.len(), response.excursions);
}

#[test]
fn a_flag_with_no_depth_absorbs_nothing_and_recentres() {
    let response = history(&Record::el_centro(), CASES[1], (Rule::Flag(0.0), 0.1, 0.0)).response;
    assert!(response.ductility > 2.0 && response.energy.hysteretic < 1e-3 * response.energy.input);
    assert_eq!(response.residual_displacement, 0.0);
}

#[test]
fn while_elastic_its_velocity_and_acceleration_are_the_exact_ones() {
    let record = Record::el_centro();
    for (shape, (period, damping, _)) in [LOOPS[0], LOOPS[2], LOOPS[4]].into_iter().zip(CASES) {
        let exact = response_spectrum(&record, &[period], damping, 1).unwrap();
        let response = history(&record, (period, damping, 10.0), shape).response;
        assert_close(response.peak_velocity, exact.sv[0], 2e-3);
        assert_close(response.peak_acceleration, exact.sa[0], 2e-3);
        assert_eq!((response.energy.hysteretic, response.residual_displacement), (0.0, 0.0));
    }
}

#[test]
fn an_impulse_causes_collapse_once_it_brings_the_energy_under_the_backbone() {
    // With θ = 0.1 the backbone is a triangle, 0.9 high and 10 long, so collapse takes v = 3ω·u_y.
    for rule in [Rule::Bilinear, Rule::PeakOriented, Rule::Flag(0.5)] {
        for (speed, collapses) in [(2.97, false), (3.03, true)] {
            let impulse = Record::new("", 1e-4, vec![0.0, speed * TAU * 0.01 / 1e-4]).unwrap();
            let shape = (rule, 0.0, 0.1);
            let response = history(&impulse, (1.0, 0.0, 0.01), shape).response;
            let demand = RecordedMotion::new(&impulse, &structure(1.0, 0.0, shape)).unwrap().demand(0.01).unwrap();
            assert_eq!((response.collapsed, demand.outcomes()[0].collapsed), (collapses, collapses), "{rule:?}");
            assert!(response.ductility <= 10.0 && demand.mean() <= 10.0);
            assert_eq!(demand.quantile(0.5).is_none(), collapses);
        }
    }
}

#[test]
fn a_hysteresis_out_of_range_is_refused() {
    assert_eq!(blamed(Hysteresis::new(Rule::Flag(1.1), 0.0, 0.0)), "flag");
    assert_eq!(blamed(Hysteresis::new(Rule::Bilinear, 0.0, 1.0)), "stability");
    assert_eq!(blamed(Hysteresis::new(Rule::PeakOriented, f64::NAN, 0.0)), "hardening");
}
