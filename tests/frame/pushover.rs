use peakscope::frame::ForcePattern::{FirstMode, Uniform};
use peakscope::frame::{Frame, HingedFrame, Hinges, Mechanism, MemberKind, Storey};
use peakscope::record::GRAVITY;

use crate::frames::{STOREY, designed, random, regular, weak_columns};
use crate::support::assert_close;

fn portal(beam: f64, column: f64, p_delta: bool) -> HingedFrame {
    let frame = Frame::new(&[Storey { height: 4.0, ..STOREY }], &[6.0], &[0.05]).unwrap();
    HingedFrame::new(&frame, &Hinges::new(&[beam], &[column], 1e-6).unwrap(), p_delta).unwrap()
}

#[test]
fn a_portal_collapses_at_the_load_that_virtual_work_gives() {
    // V·h is twice the feet's moment, and twice that of whichever member is weaker at the top.
    let weak_beam = portal(80e3, 120e3, false).pushover(FirstMode, 0.05).unwrap();
    assert_close(weak_beam.base_shear(0.05).unwrap(), (2.0 * 120e3 + 2.0 * 80e3) / 4.0, 1e-4);
    assert_eq!((weak_beam.mechanism, weak_beam.events.len()), (Mechanism::Sway { from: 0, to: 0 }, 4));

    let frame = portal(200e3, 120e3, false);
    let weak_columns = frame.pushover(Uniform, 0.05).unwrap();
    assert_close(weak_columns.base_shear(0.05).unwrap(), 4.0 * 120e3 / 4.0, 1e-4);
    assert_eq!(weak_columns.mechanism, Mechanism::SoftStorey(0));
    let order: Vec<_> = weak_columns.events.iter().map(|event| frame.hinges()[event.hinge]).collect();
    assert!(order.iter().all(|hinge| hinge.kind == MemberKind::Column));
    assert_eq!(order.iter().map(|hinge| hinge.end).collect::<Vec<_>>(), [0, 0, 1, 1]);

    // By slope-deflection the feet's moment is (V·h/2)·(3r + 1)/(6r + 1), with r the beam's EI/L over a column's.
    let r = (STOREY.beam_ei / 6.0) / (STOREY.column_ei / 4.0);
    assert_close(weak_columns.events[0].base_shear, 120e3 / 2.0 * (6.0 * r + 1.0) / (3.0 * r + 1.0), 1e-8);
}

#[test]
fn p_delta_takes_the_strength_away_and_becomes_the_oscillators_stability() {
    let (frame, weight) = (portal(200e3, 120e3, true), STOREY.mass * GRAVITY);
    let push = frame.pushover(FirstMode, 0.6).unwrap();
    assert_close(push.base_shear(0.1).unwrap(), 120e3 - weight * 0.1 / 4.0, 1e-4);
    assert_close(push.collapse_roof.unwrap(), 120e3 * 4.0 / weight, 1e-3);

    let (oscillator, period) = (frame.equivalent_oscillator(&push, 0.3).unwrap().unwrap(), frame.frame().periods()[0]);
    let stiffness = STOREY.mass * (std::f64::consts::TAU / period).powi(2);
    assert_close(oscillator.participation, 1.0, 1e-12);
    assert_close(oscillator.period, period, 1e-3);
    assert_close(oscillator.stability, weight / 4.0 / stiffness, 0.02);
    assert_close(oscillator.yield_displacement, 120e3 / stiffness, 0.01);
    assert_eq!(frame.equivalent_oscillator(&push, 0.001).unwrap(), None);
}

#[test]
fn three_storeys_match_opensees() {
    let push = weak_columns().pushover(FirstMode, 0.27).unwrap();
    for (roof, shear) in [(0.0108, 114_912.464), (0.0432, 166_672.488), (0.108, 228_410.700), (0.27, 331_510.015)] {
        assert_close(push.base_shear(roof).unwrap(), shear, 1e-3);
    }
}

#[test]
fn the_ratio_of_strengths_chooses_the_mechanism() {
    let soft = designed(6, 0.1, 0.5, 1e-6, false).pushover(Uniform, 0.6).unwrap();
    assert_eq!(soft.mechanism, Mechanism::SoftStorey(0));
    assert_close(soft.base_shear(0.6).unwrap(), 0.1 * 6.0 * STOREY.mass * GRAVITY, 1e-3);
    let strong = designed(6, 0.1, 3.0, 1e-6, false).pushover(FirstMode, 0.6).unwrap();
    assert_eq!(strong.mechanism, Mechanism::Sway { from: 0, to: 5 });
    let short = designed(6, 0.1, 3.0, 1e-6, false).pushover(FirstMode, 0.001).unwrap();
    assert_eq!(short.mechanism, Mechanism::Elastic);
}

#[test]
fn the_equivalent_oscillator_has_the_first_modes_period() {
    let frame = designed(6, 0.1, 2.0, 0.03, false);
    let oscillator = frame.equivalent_oscillator(&frame.pushover(FirstMode, 0.3).unwrap(), 0.3).unwrap().unwrap();
    assert_close(oscillator.period, regular(6).periods()[0], 1e-8);
    assert_close(
        oscillator.participation,
        regular(6).modal_coefficients(peakscope::frame::Quantity::Floor(5)).unwrap()[0],
        1e-8,
    );
}

/// Each pose is checked from scratch: no hinge is past its strength, and each storey's columns carry its shear.
#[test]
fn any_frame_stays_in_equilibrium_and_within_its_strengths() {
    for number in 0..300 {
        let hinged = random(number);
        let (frame, pattern) = (hinged.frame(), if number % 4 < 2 { FirstMode } else { Uniform });
        let push = hinged.pushover(pattern, 0.05 * frame.height()).unwrap_or_else(|error| panic!("{number}: {error}"));
        assert!(push.reach() >= 0.05 * frame.height() || push.collapse_roof.is_some(), "{number}");
        let (pose, shear) = (push.pose(push.reach()).unwrap(), push.base_shear(push.reach()).unwrap());
        let lines = frame.spans().len() + 1;
        for (k, storey) in frame.storeys().iter().enumerate() {
            let chord = (pose.floors[k] - k.checked_sub(1).map_or(0.0, |below| pose.floors[below])) / storey.height;
            let mut carried = 0.0;
            for line in 0..lines {
                let hinge = |end: usize| hinged.index(MemberKind::Column, k, line, end);
                let bent = [0, 1].map(|end| pose.joints[(k + end) * lines + line] - chord - pose.plastic[hinge(end)]);
                carried -= 6.0 * storey.column_ei / storey.height.powi(2) * (bent[0] + bent[1]);
                let foot = 2.0 * storey.column_ei / storey.height * (2.0 * bent[0] + bent[1]);
                let strength = hinged.hinges()[hinge(0)].yield_moment;
                assert!(pose.plastic[hinge(0)] != 0.0 || foot.abs() <= 1.000_001 * strength, "{number}");
            }
            let above: f64 = frame.storeys()[k..].iter().map(|storey| GRAVITY * storey.mass).sum();
            let applied =
                shear * push.shares[k..].iter().sum::<f64>() + f64::from(hinged.has_p_delta()) * above * chord;
            assert!((carried - applied).abs() < 1e-4 * push.events[0].base_shear, "{number}: {carried}, {applied}");
        }
    }
}
