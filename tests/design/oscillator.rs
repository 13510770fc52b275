use std::f64::consts::{PI, TAU};

use peakscope::design::{Assumptions, Moments, ReductionRule, SingleStorey};
use peakscope::excitation::{Envelope, Excitation, Psd};
use peakscope::oscillator::{Oscillator, PeakDefinition};
use peakscope::{excitation::Synthesizer, record::Record};

use crate::support::{assert_close, blamed, firm_ground, steady};

fn one_second() -> SingleStorey {
    SingleStorey::new(1.0, 0.05, 1000.0).unwrap()
}

fn assuming(change: impl Fn(&mut Assumptions)) -> Assumptions {
    let mut assumptions = Assumptions::default();
    change(&mut assumptions);
    assumptions
}

#[test]
fn white_noise_gives_the_closed_form_moments() {
    for period in [0.01, 0.3, 1.0, 20.0] {
        for damping in [0.001, 0.05, 0.5] {
            let moments = Moments::of_oscillator(&Psd::white(0.7).unwrap(), period, damping).unwrap();
            let omega = TAU / period;
            assert_close(moments.m0, 0.7 / (4.0 * damping * omega.powi(3)), 1e-8);
            assert_close(moments.m2, 0.7 / (4.0 * damping * omega), 1e-8);
            assert_eq!(moments.m4, None);
        }
    }
}

#[test]
fn a_very_narrow_band_acts_as_a_sine() {
    let moments =
        Moments::of_oscillator(&Psd::white(1.0).unwrap().with_band(10.0, 10.001).unwrap(), 1.0, 0.05).unwrap();
    assert!(moments.epsilon().unwrap() < 1e-3);
    assert_close(moments.peaks(20.0).unwrap(), 20.0 * 10.0005 / PI, 1e-6);
}

// The expected values in the next two tests are SciPy's `quad` of Eqs. 25, 15 and 10, and its `betainc`.
#[test]
fn a_design_matches_scipy() {
    let ground = steady(firm_ground(), 20.0);
    for (allowed, ductility) in [(0.08, 1.361_834_686), (0.4, 6.565_536_609)] {
        let design = one_second().design(&ground, allowed, &assuming(|a| a.overstrength = 1.5)).unwrap();
        let statistics = design.response.statistics;
        assert_close(statistics.rms, 0.028_098_691_948, 1e-8);
        assert_close(statistics.epsilon, 0.517_476_963_4, 1e-8);
        assert_close(statistics.peaks, 47.080_552_05, 1e-8);
        assert_close(design.ductility.mean, ductility, 1e-4);
        assert_close(design.force, 1000.0 * TAU * TAU * allowed / (ductility * 1.5), 1e-4);
        let [low, high] = design.ductility.range().map(Option::unwrap);
        assert!(1.0 < low && low < ductility && ductility < high);
    }
}

#[test]
fn a_demand_matches_scipy() {
    let assess = |at| one_second().assess(&steady(firm_ground(), 20.0), at, &Assumptions::default()).unwrap();
    let demand = assess(0.05);
    assert_close(demand.ductility.mean, 1.503_758_030, 1e-4);
    assert_close(demand.expected_excursions, 8.271_777_540, 1e-7);
    assert_close(demand.chance_of_at_least, 0.975_557_295_8, 1e-7);
    assert_close(demand.chance_of_exactly, 0.041_538_864_03, 1e-7);
    assert_close(assess(0.4).ductility.mean, 1.010_211_435, 1e-4);
}

#[test]
fn a_density_has_its_mean_however_high_the_level() {
    let (ground, given) = (steady(firm_ground(), 20.0), Assumptions::default());
    for at in [0.08, 0.4] {
        let design = one_second().design(&ground, at, &given).unwrap().ductility;
        for estimate in [design, one_second().assess(&ground, at, &given).unwrap().ductility] {
            let step = (estimate.mean - 1.0) / 1000.0;
            let midpoints = (0..20_000).map(|k| 1.0 + (f64::from(k) + 0.5) * step);
            assert_close(midpoints.map(|mu| mu * estimate.density(mu) * step).sum(), estimate.mean, 1e-4);
        }
    }
}

#[test]
fn equal_energy_stores_the_elastic_energy() {
    let given = assuming(|a| a.rule = ReductionRule::EqualEnergy);
    let design = one_second().design(&steady(firm_ground(), 20.0), 0.15, &given).unwrap();
    let stored = design.force * (design.inelastic_peak - 0.5 * design.strength_displacement);
    assert_close(stored, 0.5 * design.stiffness * 0.15 * 0.15, 1e-12);
}

#[test]
fn the_build_up_under_a_step_is_exponential() {
    // Kobori and Minai's Eq. 181, which a band this wide changes by under 0.1%.
    let ground = steady(Psd::white(0.01).unwrap().with_band(0.0, 500.0).unwrap(), 8.0);
    let structure = SingleStorey::new(2.0, 0.02, 1.0).unwrap();
    let [plain, corrected] =
        [false, true].map(|on| structure.design(&ground, 0.2, &assuming(|a| a.nonstationary = on)));
    let ratio = corrected.unwrap().response.statistics.rms / plain.unwrap().response.statistics.rms;
    assert_close(ratio, (1.0 - (-2.0 * 0.02 * PI * 8.0).exp()).sqrt(), 2e-3);
}

#[test]
fn an_envelope_counts_by_its_strength_and_its_energy() {
    // A triangle of height 2 brings the energy of steady shaking at that strength in a third of its length.
    let envelope = Envelope::table(&[0.0, 10.0, 60.0], &[0.0, 2.0, 0.0]).unwrap();
    let ground = Excitation::new(firm_ground(), envelope, 60.0).unwrap();
    let statistics = one_second().design(&ground, 0.16, &Assumptions::default()).unwrap().response.statistics;
    assert_close(statistics.rms, 2.0 * 0.028_098_691_948, 1e-8);
    assert_close(statistics.peaks, 47.080_552_05, 1e-6);
}

#[test]
fn the_equivalent_oscillator_stands_for_the_ductility_that_it_gives() {
    for nonstationary in [false, true] {
        let given = assuming(|a| (a.equivalent_linear, a.nonstationary) = (true, nonstationary));
        let demand = one_second().assess(&steady(firm_ground(), 6.0), 0.015, &given).unwrap();
        let excess = demand.ductility.mean - 1.0;
        assert!(excess > 1.0);
        assert_close(demand.response.period, 1.0 + 0.121 * excess.powf(0.939), 1e-3);
        assert_close(demand.response.damping, 0.05 + 0.0587 * excess.powf(0.371), 1e-3);
    }
}

#[test]
fn the_chance_with_clumps_matches_simulated_motions() {
    let ground = steady(firm_ground(), 20.0);
    let demand = one_second().assess(&ground, 0.06, &Assumptions::default()).unwrap();
    let chance = demand.response.predicted_peak(&ground, 4).unwrap().exceedance(0.06);
    let synthesizer = Synthesizer::new(&ground, 1.0).unwrap();
    let passes = |&k: &u64| {
        let record = Record::new("sample", synthesizer.dt(), synthesizer.sample(3, k)).unwrap();
        let response = Oscillator::new(1.0, 0.05).unwrap().response(&record).unwrap();
        response.ranked_peaks(PeakDefinition::HalfCycle, 4).unwrap()[3].height > 0.06
    };
    // Three standard errors of 1,000 trials.
    let simulated = (0..1000).filter(passes).count() as f64 / 1000.0;
    assert!((chance - simulated).abs() < 0.048, "{chance} against {simulated}");
}

#[test]
fn refusals_name_the_field() {
    let (ground, given) = (steady(firm_ground(), 20.0), Assumptions::default());
    assert_eq!(blamed(SingleStorey::new(1.0, 0.0, 1.0)), "damping");
    assert_eq!(blamed(SingleStorey::new(1.0, 0.05, 0.0)), "mass");
    assert_eq!(blamed(SingleStorey::new(f64::NAN, 0.05, 1.0)), "period");
    assert_eq!(blamed(one_second().design(&ground, 0.028, &given)), "allowedDisplacement");
    assert_eq!(blamed(one_second().assess(&ground, 0.001, &given)), "yieldDisplacement");
    assert_eq!(blamed(one_second().design(&ground, 0.1, &assuming(|a| a.excursions = 47))), "excursions");
    assert_eq!(blamed(one_second().design(&steady(Psd::white(0.03).unwrap(), 20.0), 0.1, &given)), "band");
}
