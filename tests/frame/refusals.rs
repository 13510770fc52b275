use peakscope::frame::{ForcePattern, Frame, HingedFrame, Hinges, Storey};
use peakscope::record::{GRAVITY, Record};

use crate::frames::{STOREY, designed, regular};
use crate::support::{assert_close, blamed};

#[test]
fn a_strength_that_is_zero_negative_or_missing_is_named() {
    assert_eq!(blamed(Hinges::new(&[1e5, 0.0], &[1e5; 2], 0.03)), "beamMoments[1]");
    assert_eq!(blamed(Hinges::new(&[1e5; 2], &[-1e5, 1e5], 0.03)), "columnMoments[0]");
    assert_eq!(blamed(Hinges::new(&[1e5; 2], &[1e5; 2], 0.0)), "hardening");
    let hinges = Hinges::new(&[1e5; 3], &[1e5; 2], 0.03).unwrap();
    assert_eq!(blamed(HingedFrame::new(&regular(3), &hinges, false)), "columnMoments[2]");
    assert_eq!(blamed(HingedFrame::new(&regular(2), &hinges, false)), "beamMoments");
}

#[test]
fn a_frame_that_buckles_under_its_own_weight_is_told_so() {
    // Under a rigid beam, two columns sway with a stiffness of 24EI/h³, and buckle when W/h reaches it.
    let critical = 24.0 * STOREY.column_ei / STOREY.height.powi(2) / GRAVITY;
    let portal = |share: f64| {
        let frame = Frame::new(&[Storey { mass: share * critical, beam_ei: 1e16, ..STOREY }], &[6.0], &[0.05]).unwrap();
        HingedFrame::new(&frame, &Hinges::new(&[1e5], &[1e5], 0.03).unwrap(), true)
    };
    assert_close(portal(0.99).unwrap().stability(), 0.99, 1e-6);
    assert!(portal(1.01).unwrap_err().to_string().contains("unstable under its own weight, which is 1.01 times"));
}

#[test]
fn work_past_the_limits_is_refused_before_it_starts() {
    let frame = designed(6, 0.1, 1.5, 0.03, false);
    let error = frame.history(&Record::new("", 10.0, vec![0.1; 100_000]).unwrap()).unwrap_err();
    assert!(error.to_string().starts_with("the number of time steps is"));
    assert_eq!(blamed(frame.pushover(ForcePattern::Uniform, 1e3)), "roofDisplacements");
    assert_eq!(blamed(frame.pushover(ForcePattern::Uniform, 0.1).unwrap().base_shear(-0.1)), "roofDisplacements");
}

#[test]
fn a_name_stays_a_string_in_the_script() {
    let record = Record::new("a\"\nb\\é", 0.01, vec![0.0, 1.0]).unwrap();
    let script = designed(1, 0.1, 1.5, 0.03, false).opensees_script(&record).unwrap();
    assert!(script.is_ascii() && script.contains("\nNAME = \"a\\U00000022\\U0000000ab\\U0000005c\\U000000e9\"\n"));
}
