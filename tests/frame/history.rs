use std::f64::consts::TAU;

use peakscope::frame::{Frame, HingedFrame, Hinges, MemberKind, Quantity, Storey};
use peakscope::record::{GRAVITY, Record};

use crate::frames::{STOREY, designed, random, regular};
use crate::support::assert_close;

/// Each mode's displacement and absolute acceleration at a fine step, by Runge and Kutta's method.
fn modal_histories(frame: &Frame, record: &Record) -> Vec<Vec<(f64, f64)>> {
    let (samples, dt) = (record.acceleration(), record.dt() / 20.0);
    let sample = |k: usize| samples.get(k).copied().unwrap_or(0.0);
    let ground = |step: f64| {
        let (k, fraction) = ((step / 20.0) as usize, (step / 20.0).fract());
        sample(k) + fraction * (sample(k + 1) - sample(k))
    };
    let mode = |period: &f64| {
        let restoring = |u: f64, v: f64| -0.1 * TAU / period * v - (TAU / period).powi(2) * u;
        let (mut u, mut v) = (0.0, 0.0);
        let advance = |step: usize| {
            let slope = |part: f64, (du, dv): (f64, f64)| {
                (v + part * dt * dv, restoring(u + part * dt * du, v + part * dt * dv) - ground(step as f64 + part))
            };
            let a = slope(0.0, (0.0, 0.0));
            let b = slope(0.5, a);
            let c = slope(0.5, b);
            let d = slope(1.0, c);
            u += dt / 6.0 * (a.0 + 2.0 * (b.0 + c.0) + d.0);
            v += dt / 6.0 * (a.1 + 2.0 * (b.1 + c.1) + d.1);
            (u, restoring(u, v))
        };
        (0..20 * samples.len()).map(advance).collect()
    };
    frame.periods().iter().map(mode).collect()
}

#[test]
fn a_frame_too_strong_to_yield_gives_the_linear_result() {
    let (frame, record) = (regular(6), Record::el_centro());
    let (history, modes) =
        (designed(6, 50.0, 1.0, 0.03, false).history(&record).unwrap(), modal_histories(&frame, &record));
    let peak = |quantity: Quantity, part: fn(&(f64, f64)) -> f64| {
        let weights = frame.modal_coefficients(quantity).unwrap();
        let at = |step: usize| modes.iter().zip(&weights).map(|(mode, w)| w * part(&mode[step])).sum::<f64>().abs();
        (0..modes[0].len()).map(at).fold(0.0, f64::max)
    };
    assert_close(history.roof_peak, peak(Quantity::Floor(5), |state| state.0), 1e-3);
    for k in 0..6 {
        assert_close(history.drift_peak[k], peak(Quantity::Drift(k), |state| state.0), 0.01);
        assert_close(history.shear_peak[k], peak(Quantity::Shear(k), |state| state.0), 0.01);
        assert_close(history.acceleration_peak[k], peak(Quantity::Floor(k), |state| state.1), 0.04);
    }
    assert!(history.rotation.iter().chain(&history.residual_drift).all(|&value| value == 0.0));
    assert_eq!(history.excursions.iter().sum::<usize>(), 0);
}

#[test]
fn a_step_in_the_ground_gives_a_portal_the_ductility_that_energy_demands() {
    // With a rigid beam the portal is elastoplastic. A sudden force F takes it to µ = 1/(2 − 2F/F_y), here 2.5.
    let frame = Frame::new(&[Storey { beam_ei: 1e14, ..STOREY }], &[6.0], &[0.001]).unwrap();
    let hinged = HingedFrame::new(&frame, &Hinges::new(&[1e9], &[1e5], 1e-6).unwrap(), false).unwrap();
    let (strength, stiffness) = (4e5 / STOREY.height, 24.0 * STOREY.column_ei / STOREY.height.powi(3));
    // The force then fades slowly, and so causes no more yielding.
    let force = |k: usize| 0.8 * strength * (2.0 - k as f64 / 200.0).min(1.0);
    let record = Record::new("", 0.01, (0..=400).map(|k| -force(k) / STOREY.mass).collect()).unwrap();
    let (history, foot) = (hinged.history(&record).unwrap(), hinged.index(MemberKind::Column, 0, 1, 0));
    assert_close(history.roof_peak, 2.5 * strength / stiffness, 0.01);
    assert_close(history.residual_drift[0], 1.5 * strength / stiffness, 0.015);
    assert_close(hinged.hinges()[foot].ductility(history.rotation[foot]), 2.5, 0.01);
    assert_close(history.shear_peak[0], strength, 1e-4);
    assert_eq!(history.excursions[foot], 1);
}

#[test]
fn energy_balances_in_any_frame() {
    let record =
        Record::new("", 0.02, Record::el_centro().acceleration()[..400].iter().map(|a| 1.5 * a).collect()).unwrap();
    for number in 0..150 {
        let energy = random(number).history(&record).unwrap_or_else(|error| panic!("{number}: {error}")).energy;
        let spent = energy.damping + energy.hysteretic + energy.stored + energy.kinetic;
        assert!(energy.hysteretic > 0.0, "{number}");
        assert!((spent / (energy.input + energy.gravity) - 1.0).abs() < 3e-3, "{number}: {energy:?}");
    }
}

#[test]
fn only_p_delta_brings_a_collapse() {
    let record = Record::el_centro().scaled(0.8 * GRAVITY / Record::el_centro().peak_acceleration()).unwrap();
    let fallen = designed(6, 0.05, 0.5, 1e-4, true).history(&record).unwrap();
    assert_eq!(fallen.collapse.map(|collapse| collapse.storey), Some(0));
    assert!(fallen.residual_drift.is_empty() && fallen.drift_peak[0] < 0.21 * STOREY.height);
    assert_eq!(designed(6, 0.05, 0.5, 1e-4, false).history(&record).unwrap().collapse, None);
}

#[test]
fn the_residual_drift_is_where_the_frame_comes_to_rest() {
    let (frame, record) = (designed(4, 0.1, 1.0, 0.05, true), Record::el_centro());
    let long = Record::new("", record.dt(), [record.acceleration(), &[0.0; 3000]].concat()).unwrap();
    let (history, poses) = (frame.history(&record).unwrap(), frame.trace(&long, 1.0).unwrap().1);
    assert_close(history.residual_drift.iter().sum(), poses[poses.len() - 1].floors[3], 1e-4);
}
