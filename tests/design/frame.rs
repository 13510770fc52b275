use std::f64::consts::{PI, TAU};

use peakscope::design::{Assumptions, Frame, FrameBrief, Limit, Quantity, SingleStorey, Storey, YieldCurvatures};
use peakscope::excitation::{Envelope, Excitation, Psd, Synthesizer};
use peakscope::oscillator::Oscillator;
use peakscope::record::Record;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::support::{assert_close, blamed, firm_ground, steady};

const STOREY: Storey = Storey { height: 3.3, mass: 8e4, column_ei: 1.6e8, beam_ei: 1.1e8 };

fn irregular() -> Frame {
    let storeys = [(4.5, 9e4, 2e8, 1.5e8), (3.2, 7e4, 1.2e8, 1e8), (3.0, 4e4, 0.8e8, 0.6e8)]
        .map(|(height, mass, column_ei, beam_ei)| Storey { height, mass, column_ei, beam_ei });
    Frame::new(&storeys, &[7.0, 4.5], &[0.02, 0.05, 0.08]).unwrap()
}

#[test]
fn three_storeys_match_opensees() {
    let storeys = [(4.2, 160e6, 110e6), (3.3, 155e6, 107e6), (3.3, 150e6, 104e6)]
        .map(|(height, column_ei, beam_ei)| Storey { height, mass: 8e4, column_ei, beam_ei });
    let periods = Frame::new(&storeys, &[6.0, 6.0], &[0.05]).unwrap().periods();
    for (period, expected) in periods.into_iter().zip([0.661_789_793, 0.191_417_099, 0.095_235_617]) {
        assert_close(period, expected, 1e-6);
    }
}

// SciPy, with the whole stiffness matrix solved at each frequency rather than by modes, and `quad` over frequency.
#[test]
fn an_irregular_frame_matches_a_direct_solution() {
    let frame = irregular();
    let response = frame.response(&firm_ground());
    for (quantity, rms, epsilon, peaks) in [
        (Quantity::Floor(2), 0.026_701_652_74, 0.260_815_804_4, 78.749_198_92),
        (Quantity::Drift(2), 0.006_001_659_856, 0.591_078_266_8, 98.352_503_41),
        (Quantity::Rotation(1, 2), 0.001_918_848_659, 0.438_833_994_9, 86.093_806_52),
        (Quantity::Column(1, 1, 0.0), 0.002_290_497_508, 0.432_502_590_2, 85.487_253_88),
        (Quantity::Shear(1), 359_504.402_3, 0.444_499_232_4, 85.920_635_95),
        (Quantity::Beam(0, 1, 0.25), 0.001_214_608_768, 0.249_281_583_1, 78.220_290_59),
    ] {
        let moments = response.moments(quantity).unwrap();
        assert_close(moments.rms(), rms, 1e-8);
        assert_close(moments.epsilon().unwrap(), epsilon, 1e-8);
        assert_close(moments.peaks(20.0).unwrap(), peaks, 1e-8);
    }
    assert_close(
        response.covariance(Quantity::Floor(0), Quantity::Rotation(2, 0)).unwrap().abs(),
        1.546_500_301e-5,
        1e-8,
    );
    let transfer = frame.transfer(Quantity::Floor(2), &[10.0]).unwrap()[0];
    assert_close(transfer.re, -0.030_859_260_16, 1e-8);
    assert_close(transfer.im, 0.003_493_085_607, 1e-8);
}

#[test]
fn stiff_beams_give_the_shear_building() {
    for (count, bays) in [(1, 1), (5, 3), (40, 8)] {
        let frame = Frame::new(&vec![Storey { beam_ei: 1e22, ..STOREY }; count], &vec![6.0; bays], &[0.05]).unwrap();
        let stiffness = (bays + 1) as f64 * 12.0 * STOREY.column_ei / STOREY.height.powi(3);
        for (j, period) in frame.periods().into_iter().enumerate() {
            let angle = (2 * j + 1) as f64 * PI / (4 * count + 2) as f64;
            assert_close(TAU / period, 2.0 * (stiffness / STOREY.mass).sqrt() * angle.sin(), 1e-9);
        }
    }
}

#[test]
fn limp_beams_give_cantilevers_and_white_noise_their_closed_form() {
    let frame = Frame::new(&[Storey { beam_ei: 1e-3, ..STOREY }], &[6.0], &[0.03]).unwrap();
    let omega = (2.0 * 3.0 * STOREY.column_ei / STOREY.height.powi(3) / STOREY.mass).sqrt();
    let moments = frame.response(&Psd::white(0.1).unwrap()).moments(Quantity::Floor(0)).unwrap();
    assert_close(moments.m0, 0.1 / (4.0 * 0.03 * omega.powi(3)), 1e-8);
}

#[test]
fn in_pure_sway_mid_span_is_straight_although_the_published_form_bends_it() {
    let frame = Frame::new(&[STOREY; 2], &[6.0], &[0.05]).unwrap();
    let response = frame.response(&firm_ground());
    let rms = |quantity| response.moments(quantity).unwrap().rms();
    let end = rms(Quantity::Beam(0, 0, 0.0));
    assert!(rms(Quantity::Beam(0, 0, 0.5)) < 1e-12 * end);
    assert_close(rms(Quantity::PublishedBeam(0, 0, 0.5)), end, 1e-12);
}

#[test]
fn a_portal_is_designed_as_one_oscillator() {
    let (frame, ground) = (Frame::new(&[STOREY], &[6.0], &[0.05]).unwrap(), steady(firm_ground(), 15.0));
    let single = SingleStorey::new(frame.periods()[0], 0.05, STOREY.mass).unwrap();
    for options in [false, true] {
        let mut given = Assumptions::default();
        (given.overstrength, given.equivalent_linear, given.nonstationary) = (1.4, options, options);
        let design = frame.design(&ground, &FrameBrief::new(0.01, 0.004), &given).unwrap();
        let expected = single.design(&ground, 0.004 * STOREY.height, &given).unwrap();
        assert_eq!(design.governed_by, Limit::Drift(0));
        assert_close(design.storeys[0].force, expected.force, 1e-6);
        // With one degree of freedom, every curvature is in step with the displacement.
        let (column, level) = (design.columns[0][0], expected.yield_displacement / expected.response.statistics.rms);
        assert_close(column.ductility[column.worse_end()].level, level, 1e-6);
        assert_close(design.beams[0][0].ductility[0].level, level, 1e-6);
        let peak = design.predicted_peaks(&ground, &[Quantity::Floor(0)]).unwrap()[0];
        assert_close(peak, expected.response.predicted_peak(&ground, 1).unwrap().mean, 1e-4);
    }
}

#[test]
fn each_storey_takes_the_tighter_of_its_two_limits() {
    // From the direct solution: the roof's limit is 4.007 times its rms, and the top storey's 3.999 or 4.049 times.
    let (frame, ground) = (irregular(), steady(firm_ground(), 20.0));
    for (top, limit, level) in [(0.008, Limit::Drift(2), 3.998_894), (0.0081, Limit::Roof, 4.007_243)] {
        let mut brief = FrameBrief::new(0.01, 0.05);
        brief.drift_limits = vec![0.05, 0.05, top];
        let design = frame.design(&ground, &brief, &Assumptions::default()).unwrap();
        assert_eq!([design.governed_by, design.storeys[2].governed_by], [limit; 2]);
        assert_eq!(design.storeys[0].governed_by, Limit::Roof);
        assert_close(design.storeys[2].ductility.level, level, 1e-5);
        assert_close(design.storeys.iter().map(|storey| storey.force).sum(), design.storeys[0].shear, 1e-12);
    }
}

#[test]
fn predicted_peaks_match_simulated_motions() {
    let frame = Frame::new(&[STOREY; 8], &[6.0, 6.0], &[0.05]).unwrap();
    let ground = Excitation::new(firm_ground(), Envelope::jennings(2.0, 10.0, 0.25).unwrap(), 20.0).unwrap();
    let quantities = [Quantity::Floor(7), Quantity::Drift(0), Quantity::Drift(4), Quantity::Drift(7)];
    let coefficients = quantities.map(|quantity| frame.modal_coefficients(quantity).unwrap());
    let (synthesizer, mut simulated) = (Synthesizer::new(&ground, 0.1).unwrap(), [0.0; 4]);
    for sample in 0..200 {
        let record = Record::new("sample", synthesizer.dt(), synthesizer.sample(4, sample)).unwrap();
        let history = |period: f64| {
            let response = Oscillator::new(period, 0.05).unwrap().response(&record).unwrap();
            (0..2000).map(|k| response.displacement(0.01 * f64::from(k))).collect::<Vec<f64>>()
        };
        let modes: Vec<Vec<f64>> = frame.periods().into_iter().map(history).collect();
        for (mean, weights) in simulated.iter_mut().zip(&coefficients) {
            let at = |k: usize| weights.iter().zip(&modes).map(|(weight, mode)| weight * mode[k]).sum::<f64>().abs();
            *mean += (0..2000).map(at).fold(0.0, f64::max) / 200.0;
        }
    }
    for (predicted, simulated) in frame.predicted_peaks(&ground, &quantities).unwrap().into_iter().zip(simulated) {
        assert_close(predicted, simulated, 0.1);
    }
}

#[test]
fn typed_yield_curvatures_set_the_level() {
    let (frame, mut brief) = (irregular(), FrameBrief::new(0.01, 0.02));
    brief.yield_curvatures = YieldCurvatures::Given { beams: vec![0.004], columns: vec![0.009, 0.003, 0.009] };
    let design = frame.design(&steady(firm_ground(), 20.0), &brief, &Assumptions::default()).unwrap();
    assert_close(design.columns[1][1].ductility[0].level, 0.003 / 0.002_290_497_508, 1e-8);
}

#[test]
fn refusals_name_the_entry() {
    let with = |second: Storey| Frame::new(&[STOREY, second], &[6.0], &[0.05]);
    assert_eq!(blamed(with(Storey { mass: 0.0, ..STOREY })), "masses[1]");
    assert_eq!(blamed(with(Storey { beam_ei: 0.0, ..STOREY })), "beamEI[1]");
    assert_eq!(blamed(with(Storey { column_ei: 1e25, ..STOREY })), "columnEI");
    assert_eq!(blamed(Frame::new(&[STOREY; 41], &[6.0], &[0.05])), "heights");
    assert_eq!(blamed(Frame::new(&[STOREY], &[6.0; 9], &[0.05])), "spans");
    assert_eq!(blamed(Frame::new(&[STOREY; 3], &[6.0], &[0.05; 2])), "damping");
    assert_eq!(blamed(Frame::new(&[STOREY; 2], &[6.0], &[0.05, 0.0])), "damping[1]");
    let (frame, ground) = (irregular(), steady(firm_ground(), 20.0));
    assert_eq!(blamed(frame.modal_coefficients(Quantity::Beam(0, 2, 0.0))), "quantity");
    assert_eq!(blamed(frame.design(&ground, &FrameBrief::new(0.001, 0.02), &Assumptions::default())), "roofLimit");
    assert_eq!(blamed(frame.design(&ground, &FrameBrief::new(0.02, 0.001), &Assumptions::default())), "driftLimit");
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(6), failure_persistence: None, cases: 200, ..Config::default() })]

    #[test]
    fn any_frame_is_refused_or_gives_finite_results(
        powers in prop::collection::vec((-1.0..2.0, 2.0..7.0, 5.0..12.0, 0.0..14.0), 1..6),
        bays in 1..4_usize,
        limit in -3.0..0.0,
        options: (bool, bool),
    ) {
        let ten = |power: f64| 10_f64.powf(power);
        let storey = |&(h, m, c, b): &_| Storey { height: ten(h), mass: ten(m), column_ei: ten(c), beam_ei: ten(b) };
        let Ok(frame) = Frame::new(&powers.iter().map(storey).collect::<Vec<_>>(), &vec![5.0; bays], &[0.05]) else {
            return Ok(());
        };
        prop_assert!((frame.mass_shares().iter().sum::<f64>() - 1.0).abs() < 1e-9);
        let mut given = Assumptions::default();
        (given.nonstationary, given.equivalent_linear) = options;
        if let Ok(design) = frame.design(&steady(firm_ground(), 20.0), &FrameBrief::new(ten(limit), ten(limit)), &given) {
            let members = design.beams.iter().chain(&design.columns).flatten().flat_map(|member| member.ductility);
            for ductility in members.chain(design.storeys.iter().map(|storey| storey.ductility)) {
                prop_assert!(ductility.mean >= 1.0 && ductility.mean.is_finite(), "{ductility:?}");
            }
        }
    }
}
