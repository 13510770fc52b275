use std::f64::consts::TAU;

use peakscope::excitation::{Envelope, Excitation, Psd};
use peakscope::numerics::grid;
use peakscope::spectra::Simulation;
use peakscope::yielding::{Motions, RandomMotions, Rule, YieldingEnsemble, YieldingOscillator, predicted_ductility};

use crate::plain::{LOOPS, firm, ground, structure};
use crate::support::{assert_close, blamed, firm_ground, steady};

// Ensembles of 12,000 accelerograms, drawn and integrated by a separate program. Their own error is about 0.4%.
#[test]
fn the_mean_and_quantiles_match_large_ensembles() {
    for (period, damping, at, shape, mean, quantiles) in [
        (0.25, 0.02, 0.00419, LOOPS[1], 2.3717, [1.7412, 2.3161, 3.1899]),
        (0.64, 0.02, 0.0131, LOOPS[4], 3.7053, [2.3381, 3.5591, 5.6030]),
        (1.62, 0.05, 0.0313, LOOPS[2], 3.1129, [1.8327, 2.9653, 4.9428]),
    ] {
        let demand = predicted_ductility(&firm(), &structure(period, damping, shape), at).unwrap();
        assert_close(demand.mean(), mean, 0.015);
        assert!((0.001..0.01).contains(&(demand.standard_error() / mean)));
        for (share, expected) in [0.05, 0.5, 0.95].into_iter().zip(quantiles) {
            assert_close(demand.quantile(share).unwrap(), expected, 0.035);
        }
    }
}

#[test]
fn excursions_residuals_and_collapse_match_motions_followed_one_by_one() {
    let (excitation, structure, at) =
        (steady(firm_ground(), 6.0), structure(0.8, 0.05, (Rule::Bilinear, 0.0, 0.12)), 0.018);
    let ensemble = YieldingEnsemble::of(&excitation, YieldingOscillator::new(structure, at).unwrap(), 3).unwrap();
    let (responses, demand) =
        (ensemble.responses(0..2500).unwrap(), predicted_ductility(&excitation, &structure, at).unwrap());
    let standing: Vec<f64> = responses.iter().filter(|r| !r.collapsed).map(|r| r.residual_displacement.abs()).collect();
    let fallen = 1.0 - standing.len() as f64 / 2500.0;
    // Each tolerance is about three standard errors of the difference.
    assert!(fallen > 0.1 && (demand.collapse_chance() - fallen).abs() < 0.035, "{fallen}");
    assert_close(demand.excursions(), responses.iter().map(|r| r.excursions as f64).sum::<f64>() / 2500.0, 0.04);
    assert_close(demand.residual_displacement().unwrap(), standing.iter().sum::<f64>() / standing.len() as f64, 0.08);
    assert_eq!(demand.quantile(1.0 - 0.5 * fallen), None);
}

#[test]
fn out_of_reach_of_yield_it_is_the_exact_linear_simulation() {
    let narrow = Psd::kanai_tajimi(0.03, 6.0, 0.03).unwrap();
    let burst = Excitation::new(Psd::white(0.02).unwrap(), Envelope::sqrt_exp(4.0).unwrap(), 2.0).unwrap();
    for (excitation, period, damping) in [
        (firm(), 0.3, 0.0),
        (firm(), 8.0, 0.05),
        (steady(narrow, 10.0), 1.0, 0.02),
        (burst.clone(), 0.04, 0.05),
        (burst, 1.0, 0.3),
    ] {
        let demand = RandomMotions::new(&excitation, &structure(period, damping, LOOPS[0]), 2048)
            .unwrap()
            .demand(100.0)
            .unwrap();
        let exact = &Simulation::new(&excitation, &[period], damping, 1, 1000, 1).unwrap().run().unwrap()[0];
        let error = (exact.standard_error() / exact.mean()).hypot(demand.standard_error() / demand.mean());
        assert_close(100.0 * demand.mean(), exact.mean() * period / TAU, 3.0 * error);
        assert_eq!(demand.excursions(), 0.0);
    }
}

#[test]
fn stronger_shaking_never_lowers_the_mean() {
    for (shape, period) in LOOPS.into_iter().zip([0.2, 0.4, 0.7, 1.0, 2.0, 3.0]) {
        let mean = |&level: &f64| {
            let motions =
                RandomMotions::new(&ground(level, 15.6, 0.6, 25.0), &structure(period, 0.05, shape), 256).unwrap();
            // Once nearly every motion causes collapse, a stronger one can by chance leave a structure standing.
            Some(motions.demand(0.02 * period).unwrap())
                .filter(|demand| demand.collapse_chance() < 0.95)
                .map(|demand| demand.mean())
        };
        let means: Vec<f64> = grid::logarithmic(0.001, 3.0, 80).iter().map_while(mean).collect();
        assert!(means.is_sorted() && means[0] < 1.0 && means[means.len() - 1] > 10.0, "{shape:?}: {means:?}");
    }
}

#[test]
fn it_is_repeatable_and_smooth_in_the_period() {
    let mean = |&period: &f64| predicted_ductility(&firm(), &structure(period, 0.05, LOOPS[0]), 0.02).unwrap().mean();
    let means: Vec<f64> = grid::linear(0.8, 0.84, 9).iter().map(mean).collect();
    assert!(means.windows(3).all(|three| (three[0] - 2.0 * three[1] + three[2]).abs() < 1e-3 * three[1]), "{means:?}");
    // Other motions come between, and push these out of memory.
    predicted_ductility(&ground(0.03, 5.0, 0.25, 40.0), &structure(1.0, 0.05, LOOPS[0]), 0.02).unwrap();
    assert_eq!(mean(&0.8), means[0]);
}

#[test]
fn the_density_holds_the_probability_that_the_quantiles_say() {
    let demand = predicted_ductility(&firm(), &structure(1.0, 0.05, LOOPS[0]), 0.02).unwrap();
    let area = |to: f64| demand.density(&grid::linear(0.0, to, 2001)).iter().sum::<f64>() * to / 2000.0;
    assert_close(area(30.0), 1.0, 2e-3);
    assert_close(area(demand.quantile(0.5).unwrap()), 0.5, 0.02);
}

#[test]
fn a_structure_that_loses_no_energy_is_not_taken_for_one_that_slides_away() {
    let lossless = RandomMotions::new(&firm(), &structure(1.0, 0.0, (Rule::Flag(0.0), 0.0, 0.0)), 256).unwrap();
    assert!(lossless.demand(0.02).unwrap().mean() > lossless.elastic_peak().unwrap() / 0.02);
}

#[test]
fn refusals_name_the_field() {
    let refusal = |excitation: &Excitation, period, at| {
        blamed(predicted_ductility(excitation, &structure(period, 0.05, LOOPS[0]), at))
    };
    assert_eq!(refusal(&firm(), 30.0, 0.02), "period");
    assert_eq!(refusal(&firm(), 1.0, 0.0), "yieldDisplacement");
    assert_eq!(refusal(&firm(), 1.0, 1e-6), "yieldDisplacement");
    assert_eq!(refusal(&steady(firm_ground(), 600.0), 0.01, 0.02), "duration");
}
