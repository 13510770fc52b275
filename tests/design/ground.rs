use std::f64::consts::TAU;

use peakscope::design::{DesignSpectrum, EurocodeType, GroundType, SpectrumFit, estimate_excitation};
use peakscope::excitation::{Envelope, Excitation, Synthesizer};
use peakscope::oscillator::{Oscillator, PeakDefinition};
use peakscope::record::Record;

use crate::support::{assert_close, blamed, firm_ground};

fn fit(target: &DesignSpectrum) -> SpectrumFit {
    SpectrumFit::new(target, &Envelope::jennings(2.0, 12.0, 0.3).unwrap(), 25.0, (0.05, 4.0)).unwrap()
}

// Each value is the code's formula for that branch, written out.
#[test]
fn the_codes_follow_their_four_branches() {
    let eurocode = DesignSpectrum::eurocode8(EurocodeType::One, GroundType::D, 2.0).unwrap();
    let small = DesignSpectrum::eurocode8(EurocodeType::Two, GroundType::C, 1.0).unwrap();
    let asce = DesignSpectrum::asce7(10.0, 6.0, 8.0).unwrap();
    for (spectrum, period, expected) in [
        (&eurocode, 0.0, 2.0 * 1.35),
        (&eurocode, 0.1, 2.0 * 1.35 * (1.0 + 0.1 / 0.2 * 1.5)),
        (&eurocode, 0.5, 2.0 * 1.35 * 2.5),
        (&eurocode, 1.5, 2.0 * 1.35 * 2.5 * 0.8 / 1.5),
        (&eurocode, 3.0, 2.0 * 1.35 * 2.5 * 0.8 * 2.0 / 9.0),
        (&small, 2.0, 1.5 * 2.5 * 0.25 * 1.2 / 4.0),
        (&asce, 0.03, 10.0 * (0.4 + 0.6 * 0.03 / 0.12)),
        (&asce, 0.6, 10.0),
        (&asce, 2.0, 6.0 / 2.0),
        (&asce, 10.0, 6.0 * 8.0 / 100.0),
    ] {
        assert_close(spectrum.acceleration(period).unwrap(), expected, 1e-12);
    }
}

#[test]
fn a_table_may_come_in_either_order_with_or_without_zero() {
    let rising = DesignSpectrum::table(&[0.0, 0.2, 0.5, 4.0], &[4.0, 10.0, 10.0, 1.25]).unwrap();
    let falling = DesignSpectrum::table(&[4.0, 0.5, 0.2], &[1.25, 10.0, 10.0]).unwrap();
    assert_eq!(
        [rising.acceleration(0.1), falling.acceleration(0.1), rising.acceleration(5.0)],
        [Some(7.0), None, None]
    );
    for table in [rising, falling] {
        assert_close(table.acceleration(2.0).unwrap(), 5.0 / 2.0, 1e-12);
        let fit = fit(&table);
        assert!(fit.converged(), "{} at {}", fit.worst_misfit, fit.worst_period);
    }
}

#[test]
fn motions_simulated_from_a_fit_match_the_target_within_a_tenth() {
    let targets = [
        DesignSpectrum::eurocode8(EurocodeType::One, GroundType::C, 2.5),
        DesignSpectrum::eurocode8(EurocodeType::Two, GroundType::A, 1.0),
        DesignSpectrum::asce7(9.8, 5.9, 8.0),
    ];
    for target in targets.map(Result::unwrap) {
        let fit = fit(&target);
        assert!(fit.converged());
        let synthesizer = Synthesizer::new(&fit.excitation, 0.1).unwrap();
        let records: Vec<Record> =
            (0..200).map(|k| Record::new("sample", synthesizer.dt(), synthesizer.sample(1, k)).unwrap()).collect();
        for period in [0.1, 0.15, 0.2, 0.25, 0.4, 0.6, 0.9, 1.2, 1.6, 2.0, 2.5, 3.0] {
            let oscillator = Oscillator::new(period, 0.05).unwrap();
            let peak =
                |record| oscillator.response(record).unwrap().ranked_peaks(PeakDefinition::HalfCycle, 1).unwrap();
            let mean = records.iter().map(|record| peak(record)[0].height).sum::<f64>() / 200.0;
            assert_close(mean * (TAU / period).powi(2), target.acceleration(period).unwrap(), 0.1);
        }
    }
}

#[test]
fn a_target_that_cannot_be_met_is_not_called_converged() {
    // A notch too narrow for any grid to land in; and a short-period value far below what the ground itself must reach.
    let notch = DesignSpectrum::table(&[0.1, 0.5, 0.999, 1.0, 1.001, 4.0], &[10.0, 10.0, 5.0, 2.5, 5.0, 1.25]).unwrap();
    let missed = fit(&notch);
    assert!(!missed.converged() && missed.worst_misfit > 0.8 && missed.worst_period == 1.0);
    let weak = fit(&DesignSpectrum::table(&[0.05, 0.3, 0.5, 4.0], &[0.5, 0.5, 10.0, 1.25]).unwrap());
    assert!(!weak.converged() && weak.worst_misfit > 0.5);
}

#[test]
fn an_estimate_recovers_the_motion_that_a_record_was_drawn_from() {
    let truth = Excitation::new(firm_ground(), Envelope::jennings(20.0, 200.0, 0.05).unwrap(), 300.0).unwrap();
    let synthesizer = Synthesizer::new(&truth, 0.1).unwrap();
    let estimate =
        estimate_excitation(&Record::new("long", synthesizer.dt(), synthesizer.sample(2, 0)).unwrap()).unwrap();
    assert_close(estimate.strong_duration(), truth.strong_duration(), 0.1);
    // Three standard errors of a mean over the 60 or more independent lines in each band.
    for omega in [10.0, 15.0, 25.0, 50.0] {
        assert_close(estimate.psd().density(omega), truth.psd().density(omega), 0.4);
    }
}

#[test]
fn an_estimate_keeps_the_energy_of_the_record() {
    let record = Record::el_centro();
    let estimate = estimate_excitation(&record).unwrap();
    let energy = record.acceleration().iter().map(|a| a * a).sum::<f64>() * record.dt();
    assert_close(estimate.psd().variance().unwrap() * estimate.strong_duration(), energy, 0.02);
}

#[test]
fn refusals_name_the_field() {
    assert_eq!(blamed(DesignSpectrum::asce7(1.0, 6.0, 4.0)), "tl");
    assert_eq!(blamed(DesignSpectrum::table(&[1.0, 2.0], &[1.0, 0.0])), "accelerations[1]");
    assert_eq!(blamed(DesignSpectrum::table(&[1.0, 2.0, 1.0], &[1.0, 1.0, 2.0])), "periods[2]");
    let far = DesignSpectrum::table(&[5.0, 9.0], &[1.0, 1.0]).unwrap();
    assert_eq!(blamed(SpectrumFit::new(&far, &Envelope::step(), 20.0, (0.05, 4.0))), "periods");
    for acceleration in [vec![0.0; 100], vec![1.0; 5], vec![1.0; 40_000]] {
        assert_eq!(blamed(estimate_excitation(&Record::new("odd", 0.02, acceleration).unwrap())), "acceleration");
    }
}
