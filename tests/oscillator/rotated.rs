//! Two components, against the slow way: turn the record itself, and find one spectrum for each direction.

use peakscope::oscillator::{directional_peaks, response_spectrum, rotated_spectrum};
use peakscope::record::{Pair, Record};

use super::reference::assert_close;

const PERIODS: [f64; 9] = [0.0, 0.007, 0.05, 0.13, 0.4, 1.0, 3.0, 12.0, 200.0];

fn record(samples: impl Iterator<Item = f64>) -> Record {
    Record::new("", 0.02, samples.collect()).unwrap()
}

/// El Centro's first 8 s, with `share` of its next 8 s across them.
fn pair(share: f64) -> Pair {
    let whole = Record::el_centro();
    let (first, second) = (&whole.acceleration()[..400], &whole.acceleration()[400..800]);
    Pair::new(&record(first.iter().copied()), &record(second.iter().map(|a| share * a))).unwrap()
}

fn along(pair: &Pair, degrees: usize) -> Record {
    let (sin, cos) = (degrees as f64).to_radians().sin_cos();
    record(pair.first().acceleration().iter().zip(pair.second().acceleration()).map(|(x, y)| cos * x + sin * y))
}

fn turned(pair: &Pair, degrees: usize) -> Pair {
    Pair::new(&along(pair, degrees), &along(pair, degrees + 90)).unwrap()
}

#[test]
fn every_direction_has_the_spectrum_of_the_record_along_it() {
    let pulse = Pair::new(&record([0.0, 1.0, -0.3].into_iter()), &record([0.5, 0.0, 1.0].into_iter())).unwrap();
    for pair in [pair(2.0), turned(&pair(1e-3), 31), turned(&pair(0.0), 17), pulse] {
        for (damping, rank) in [(0.05, 1), (0.0, 1), (0.7, 1), (0.05, 3), (0.01, 12)] {
            let all = PERIODS.map(|period| directional_peaks(&pair, period, damping, rank).unwrap());
            for degrees in (0..180).step_by(7).chain([90, 107, 121]) {
                let expected = response_spectrum(&along(&pair, degrees), &PERIODS, damping, rank).unwrap().psa;
                for (k, peaks) in all.iter().enumerate() {
                    let (error, top) = ((peaks[degrees] - expected[k]).abs(), peaks.iter().fold(0.0, |a, &b| b.max(a)));
                    let case = format!("T = {}, h = {damping}, rank {rank}, {degrees}°", PERIODS[k]);
                    assert!(error <= 1e-5 * expected[k] + 1e-9 * top, "{case}: {} for {}", peaks[degrees], expected[k]);
                }
            }
        }
    }
}

#[test]
fn turning_a_pair_by_any_whole_angle_leaves_its_rotd_unchanged() {
    let pair = pair(2.0);
    for (rank, step) in [(1, 1), (3, 23)] {
        let before = rotated_spectrum(&pair, &PERIODS, 0.05, rank).unwrap();
        for degrees in (1..360).step_by(step) {
            let after = rotated_spectrum(&turned(&pair, degrees), &PERIODS, 0.05, rank).unwrap();
            for k in 0..PERIODS.len() {
                assert_close(after.rot_d00[k], before.rot_d00[k], 1e-7);
                assert_close(after.rot_d50[k], before.rot_d50[k], 1e-7);
                assert_close(after.rot_d100[k], before.rot_d100[k], 1e-7);
            }
        }
    }
}

#[test]
fn motion_along_one_line_has_a_median_of_one_over_root_two() {
    let (pair, periods) = (pair(0.0), [0.0, 0.5]);
    let alone = response_spectrum(pair.first(), &periods, 0.05, 1).unwrap().psa;
    let spectrum = rotated_spectrum(&pair, &periods, 0.05, 1).unwrap();
    for (k, &alone) in alone.iter().enumerate() {
        assert_close(spectrum.rot_d50[k], alone * 0.5_f64.sqrt(), 1e-6);
        assert_close(spectrum.srss[k], alone, 1e-6);
        assert_eq!((spectrum.rot_d00[k], spectrum.geometric_mean[k]), (0.0, 0.0));
    }
}

#[test]
fn a_period_of_zero_gives_the_ground_and_a_negative_one_is_refused() {
    let record = record([0.0, 3.0, 1.0, -2.0, 0.5, 0.0].into_iter());
    let spectrum = response_spectrum(&record, &[1.0, 0.0], 0.05, 2).unwrap();
    assert_eq!([spectrum.sd[1], spectrum.psv[1], spectrum.psa[1], spectrum.sa[1]], [0.0, 0.0, 2.0, 3.0]);
    let refusal = response_spectrum(&record, &[0.0, -1.0], 0.05, 1).unwrap_err();
    assert!(refusal.to_string().starts_with("periods[1] is -1"), "{refusal}");
}

#[test]
fn a_filtered_component_keeps_its_time_beside_one_that_is_not() {
    let record = Record::el_centro();
    let pair = Pair::new(&record, &record.high_passed(0.01).unwrap()).unwrap();
    let spectrum = rotated_spectrum(&pair, &[0.3], 0.05, 1).unwrap();
    assert!(spectrum.rot_d00[0] < 0.01 * spectrum.rot_d100[0]);
}
