use std::f64::consts::{FRAC_2_PI, PI};

use peakscope::excitation::{Envelope, Excitation, Psd};
use peakscope::prediction::{predicted_peaks, predicted_spectrum};
use peakscope::spectra::Simulation;
use rand::{RngExt, SeedableRng};

use crate::{assert_near, firm_ground, shaped, steady};

/// Excitation, damping, rank, and the mean at 0.1, 0.2, 0.5, 1 and 2 s of 20,000 accelerograms that were simulated
/// outside this project. Their standard error is under 0.4%.
const ENSEMBLES: [(usize, f64, usize, [f64; 5]); 24] = [
    (0, 0.005, 1, [1.474, 5.825, 7.639, 5.380, 4.696]),
    (0, 0.005, 10, [1.247, 5.132, 6.574, 4.425, 3.878]),
    (0, 0.02, 2, [0.8586, 3.323, 4.664, 3.559, 3.322]),
    (0, 0.05, 5, [0.5719, 1.986, 2.791, 2.171, 2.011]),
    (0, 0.1, 1, [0.5658, 1.670, 2.385, 1.994, 1.748]),
    (0, 0.1, 10, [0.4309, 1.269, 1.725, 1.343, 1.130]),
    (1, 0.005, 1, [0.1242, 0.3063, 0.6827, 0.6280, 0.5843]),
    (1, 0.005, 10, [0.1021, 0.2516, 0.5556, 0.4825, 0.4297]),
    (1, 0.02, 2, [0.07511, 0.1917, 0.4671, 0.4641, 0.4578]),
    (1, 0.05, 5, [0.04818, 0.1181, 0.2815, 0.2832, 0.2766]),
    (1, 0.1, 1, [0.04899, 0.1151, 0.2638, 0.2940, 0.3258]),
    (1, 0.1, 10, [0.03400, 0.07681, 0.1630, 0.1531, 0.1173]),
    (2, 0.005, 1, [0.2421, 0.2834, 0.3251, 0.3451, 0.3536]),
    (2, 0.005, 10, [0.2078, 0.2375, 0.2603, 0.2652, 0.2612]),
    (2, 0.02, 2, [0.1459, 0.1815, 0.2286, 0.2578, 0.2772]),
    (2, 0.05, 5, [0.08752, 0.1092, 0.1389, 0.1568, 0.1653]),
    (2, 0.1, 1, [0.07822, 0.1020, 0.1403, 0.1725, 0.2034]),
    (2, 0.1, 10, [0.05483, 0.06665, 0.07925, 0.08018, 0.06616]),
    (3, 0.005, 1, [0.1263, 0.3123, 0.6853, 0.6224, 0.5724]),
    (3, 0.005, 10, [0.1035, 0.2551, 0.5506, 0.4724, 0.4218]),
    (3, 0.02, 2, [0.07644, 0.1957, 0.4738, 0.4672, 0.4563]),
    (3, 0.05, 5, [0.04919, 0.1207, 0.2857, 0.2848, 0.2732]),
    (3, 0.1, 1, [0.04987, 0.1173, 0.2687, 0.2997, 0.3311]),
    (3, 0.1, 10, [0.03492, 0.07888, 0.1662, 0.1528, 0.1055]),
];

#[test]
fn the_mean_is_within_three_percent_of_independent_ensembles() {
    let white = Psd::white(0.02).unwrap().with_band(0.3, 157.0).unwrap();
    let excitations = [
        Excitation::kobori_minai_example(),
        shaped(firm_ground()),
        Excitation::new(white, Envelope::sqrt_exp(0.4).unwrap(), 20.0).unwrap(),
        steady(firm_ground(), 10.0),
    ];
    for (index, damping, rank, expected) in ENSEMBLES {
        let found = predicted_spectrum(&excitations[index], &[0.1, 0.2, 0.5, 1.0, 2.0], damping, rank).unwrap();
        for (found, expected) in found.mean.into_iter().zip(expected) {
            assert_near(found, expected, 0.03, (index, damping, rank));
        }
    }
}

#[test]
fn responses_that_are_not_resonant_agree_with_simulation() {
    let soft = Psd::kanai_tajimi(0.03, 5.0, 0.2).unwrap();
    let narrow = Psd::kanai_tajimi(0.03, 6.0, 0.05).unwrap();
    for (what, excitation, period, damping, rank) in [
        ("ripples on a slow wave", shaped(soft), 0.1, 0.02, 10),
        ("above the band", steady(firm_ground(), 3.0), 0.02, 0.05, 5),
        ("below the band", shaped(firm_ground().with_band(3.0, 40.0).unwrap()), 8.0, 0.01, 2),
        ("tuned to a narrow peak", steady(narrow, 20.0), 1.05, 0.05, 1),
        ("heavy damping", steady(firm_ground(), 10.0), 0.5, 0.9, 8),
        ("longer than the shaking", steady(firm_ground(), 2.0), 10.0, 0.05, 3),
    ] {
        let simulated = &Simulation::new(&excitation, &[period], damping, rank, 2000, 1).unwrap().run().unwrap()[0];
        let predicted = predicted_spectrum(&excitation, &[period], damping, rank).unwrap();
        let noise = 2.0 * simulated.standard_error() / simulated.mean();
        assert_near(predicted.mean[0], simulated.mean(), 0.025 + noise, what);
        assert_near(predicted.standard_deviation[0], simulated.standard_deviation(), 0.12, what);
        assert!(predicted.warnings.is_empty(), "{what}");
    }
}

#[test]
fn a_short_burst_is_a_normal_impulse() {
    // The velocity that it leaves has the variance S·duration, and each peak is |v| times the decay until then.
    let (excitation, h) = (steady(Psd::white(3.0).unwrap(), 0.01), 0.1_f64);
    let damped = (1.0 - h * h).sqrt();
    for rank in [1, 4] {
        let scale = 0.03_f64.sqrt() * (-h * (h.acos() + PI * (rank - 1) as f64) / damped).exp();
        let found = predicted_spectrum(&excitation, &[20.0], h, rank).unwrap();
        assert_near(found.mean[0], scale * FRAC_2_PI.sqrt(), 0.01, rank);
        assert_near(found.standard_deviation[0], scale * (1.0 - FRAC_2_PI).sqrt(), 0.02, rank);
    }
}

#[test]
fn without_damping_a_high_rank_is_the_rayleigh_amplitude_left_at_the_end() {
    // After whole cycles of white noise, ω·u has the variance S·duration/2.
    let found = predicted_spectrum(&steady(Psd::white(0.2).unwrap(), 10.0), &[0.1, 0.5, 2.0], 0.0, 1000).unwrap();
    for (mean, deviation) in found.mean.into_iter().zip(found.standard_deviation) {
        assert_near(mean, (0.5 * PI).sqrt(), 0.015, "mean");
        assert_near(deviation, (2.0 - 0.5 * PI).sqrt(), 0.05, "deviation");
    }
}

#[test]
fn a_period_depends_on_nothing_but_its_own_inputs() {
    let excitation = shaped(firm_ground());
    let together = predicted_spectrum(&excitation, &[3.0, 0.05, 0.4], 0.05, 2).unwrap().mean;
    for (period, expected) in [3.0, 0.05, 0.4].into_iter().zip(together) {
        assert_eq!(predicted_spectrum(&excitation, &[period], 0.05, 2).unwrap().mean, [expected]);
    }
}

#[test]
fn the_peak_goes_as_the_root_of_the_level() {
    let at = |level| predicted_spectrum(&shaped(firm_ground().with_level(level).unwrap()), &[0.07, 0.3, 3.0], 0.05, 1);
    let unit = at(1.0).unwrap().mean;
    for level in [1e-60, 4.0, 1e60] {
        for (found, unit) in at(level).unwrap().mean.into_iter().zip(&unit) {
            assert_near(found, unit * level.sqrt(), 1e-4, level);
        }
    }
}

/// The largest relative departure of a value from the middle of its neighbours.
fn roughness(values: &[f64]) -> f64 {
    values.windows(3).map(|w| (0.5 * (w[0] + w[2]) / w[1] - 1.0).abs()).fold(0.0, f64::max)
}

#[test]
fn no_step_shows_where_one_model_hands_over_to_another() {
    let excitation = shaped(firm_ground());
    let periods: Vec<f64> = (0..1000).map(|k| 0.05 * 1.005_f64.powi(k)).collect();
    for (damping, rank) in [(0.0, 1), (0.05, 1), (0.02, 5)] {
        let rough = roughness(&predicted_spectrum(&excitation, &periods, damping, rank).unwrap().mean);
        assert!(rough < 0.003, "{rough} over periods at h {damping}, rank {rank}");
    }
    let one = |excitation: &Excitation, damping| predicted_spectrum(excitation, &[0.4], damping, 2).unwrap().mean[0];
    let over_damping: Vec<f64> = (0..150).map(|k| one(&excitation, 0.02 * 1.025_f64.powi(k))).collect();
    let over_duration: Vec<f64> = (0..150).map(|k| one(&steady(firm_ground(), 2.0 * 1.01_f64.powi(k)), 0.05)).collect();
    for rough in [roughness(&over_damping), roughness(&over_duration)] {
        assert!(rough < 0.003, "{rough}");
    }
}

#[test]
fn the_spectrum_of_a_smooth_excitation_has_no_ripple() {
    // Over steps of 3% in the period, a fourth difference all but removes the curve itself and leaves its ripple.
    let periods: Vec<f64> = (0..100).map(|k| 0.1 * 1.03_f64.powi(k)).collect();
    let mut generator = rand_pcg::Pcg64Mcg::seed_from_u64(7);
    for case in 0..12 {
        let mut between = |low: f64, high: f64| low * (high / low).powf(generator.random());
        let psd = Psd::kanai_tajimi(0.03, between(10.0, 30.0), between(0.5, 0.9)).unwrap();
        let excitation = if case % 2 == 0 { shaped(psd) } else { steady(psd, between(10.0, 40.0)) };
        let (damping, rank) = (between(0.01, 0.2), 1 + case % 3);
        let logs: Vec<f64> =
            predicted_spectrum(&excitation, &periods, damping, rank).unwrap().mean.iter().map(|v| v.ln()).collect();
        // Dividing by √70 gives the size of the independent errors that would make such differences.
        let squares = logs.windows(5).map(|w| (w[0] + w[4] - 4.0 * (w[1] + w[3]) + 6.0 * w[2]).powi(2) / 70.0);
        let ripple = (squares.sum::<f64>() / (logs.len() - 4) as f64).sqrt();
        assert!(ripple < 2e-4, "{ripple} in case {case}, at h {damping}, rank {rank}");
    }
}

#[test]
fn several_ranks_at_once_are_each_rank_alone_and_a_draft_lies_close() {
    let (excitation, periods, ranks) = (shaped(firm_ground()), [0.07, 0.4, 3.0], [1, 4]);
    let alone = ranks.map(|rank| predicted_spectrum(&excitation, &periods, 0.05, rank).unwrap().mean).concat();
    assert_eq!(predicted_peaks(&excitation, &periods, 0.05, &ranks, false).unwrap().mean, alone);
    let draft = predicted_peaks(&excitation, &periods, 0.05, &ranks, true).unwrap().mean;
    draft.into_iter().zip(alone).for_each(|(draft, whole)| assert_near(draft, whole, 0.03, "draft"));
}

#[test]
fn peaks_fall_with_rank() {
    let excitation = shaped(firm_ground());
    let at = |rank| predicted_spectrum(&excitation, &[0.15, 0.5, 2.0], 0.01, rank).unwrap().mean;
    let ranks: Vec<Vec<f64>> = (1..=40).map(at).collect();
    for (rank, pair) in ranks.windows(2).enumerate() {
        assert!(pair[0].iter().zip(&pair[1]).all(|(larger, smaller)| larger > smaller), "after {rank}: {pair:?}");
    }
}

#[test]
fn leaving_the_validated_range_is_warned_of() {
    let faint = predicted_spectrum(&steady(firm_ground(), 10.0), &[0.2, 5.0], 0.1, 20).unwrap().warnings;
    assert!(faint.len() == 1 && faint[0].starts_with("At a period of 5 s this peak is under"), "{faint:?}");
    let long = predicted_spectrum(&steady(firm_ground(), 600.0), &[0.02, 1.0], 0.05, 1).unwrap().warnings;
    assert!(long.len() == 1 && long[0].starts_with("At a period of 0.02 s the shaking is too long"), "{long:?}");
}
