use peakscope::numerics::grid;
use peakscope::record::Record;
use peakscope::yielding::{
    Limit, Motions, RandomMotions, RecordedMotion, Rule, Statistic, Strength, predicted_ductility, predicted_strength,
};

use crate::plain::{LOOPS, firm, structure};
use crate::support::{assert_close, blamed};

// The ensemble of 12,000 accelerograms gives a mean ductility of 3.7053 at 13.1 mm.
#[test]
fn the_strength_matches_a_large_ensemble() {
    let found = predicted_strength(&firm(), &structure(0.64, 0.02, LOOPS[4]), 3.7053, Statistic::Mean);
    assert_close(found.unwrap(), 0.0131, 0.015);
}

#[test]
fn a_design_fed_back_meets_its_target() {
    for ((shape, period), target) in
        LOOPS.into_iter().zip([0.3, 0.5, 0.7, 1.0, 2.0, 4.0]).zip([8.0, 1.2, 4.0, 6.0, 2.0, 3.0])
    {
        let structure = structure(period, 0.05, shape);
        let fed_back = |statistic| {
            let found = predicted_strength(&firm(), &structure, target, statistic).unwrap();
            predicted_ductility(&firm(), &structure, found).unwrap()
        };
        for reached in [fed_back(Statistic::Mean).mean(), fed_back(Statistic::Quantile(0.9)).quantile(0.9).unwrap()] {
            assert!((0.995..=1.0).contains(&(reached / target)), "{shape:?}: {reached} for {target}");
        }
    }
}

/// Checks each family of limits from loose to tight. Returns how many called for a definite strength.
fn check_tightening(motions: &dyn Motions, statistic: Statistic) -> usize {
    let elastic = motions.elastic_peak().unwrap();
    let families: [Vec<Limit>; 3] = [
        grid::logarithmic(10.0, 1.0, 16).into_iter().map(Limit::Ductility).collect(),
        grid::logarithmic(3.0 * elastic, 0.5 * elastic, 24).into_iter().map(Limit::Displacement).collect(),
        [12, 8, 5, 3, 2, 1].map(Limit::Excursions).to_vec(),
    ];
    let mut definite = 0;
    for limits in families {
        let strength = |&limit: &Limit| match motions.strength(limit, statistic).unwrap() {
            Strength::Any => 0.0,
            Strength::Unreachable => f64::INFINITY,
            Strength::Needed(at) => {
                assert!(limit.is_met(&motions.demand(at).unwrap(), statistic), "{limit:?} is passed at {at}");
                definite += 1;
                at
            }
        };
        let strengths: Vec<f64> = limits.iter().map(strength).collect();
        assert!(strengths.is_sorted(), "{limits:?}: {strengths:?}");
    }
    definite
}

#[test]
fn a_tighter_limit_never_lowers_the_strength_and_each_is_met() {
    let record = Record::el_centro();
    let suite = [1.0, 0.7, 1.4].map(|factor| record.scaled(factor).unwrap());
    for (shape, period) in [(LOOPS[0], 0.4), (LOOPS[2], 1.0), ((Rule::Bilinear, 0.0, 0.1), 2.0)] {
        let structure = structure(period, 0.05, shape);
        let random = RandomMotions::new(&firm(), &structure, 256).unwrap();
        assert!(check_tightening(&random, Statistic::Quantile(0.9)) >= 18);
        assert!(check_tightening(&RecordedMotion::new(&record, &structure).unwrap(), Statistic::Mean) >= 18);
        assert!(check_tightening(&RecordedMotion::suite(&suite, &structure).unwrap(), Statistic::Quantile(0.5)) >= 18);
    }
}

#[test]
fn a_drift_limit_is_out_of_reach_only_if_no_strength_meets_it() {
    let motions = RandomMotions::new(&firm(), &structure(1.5, 0.02, LOOPS[0]), 512).unwrap();
    let elastic = motions.elastic_peak().unwrap();
    let peak = |&reduction: &f64| motions.demand(elastic / reduction).unwrap().mean() * elastic / reduction;
    let least = grid::logarithmic(0.5, 10.0, 40).iter().map(peak).fold(f64::INFINITY, f64::min);
    assert!(least < 0.97 * elastic, "yielding should lower the peak here");
    let need = |limit: f64| motions.strength(Limit::Displacement(limit), Statistic::Mean).unwrap();
    assert!(need(1.01 * least).needed().is_some());
    assert_eq!((need(0.99 * least), need(20.0 * elastic)), (Strength::Unreachable, Strength::Any));
}

#[test]
fn refusals_name_the_field() {
    let leaning = structure(1.0, 0.05, (Rule::Bilinear, 0.0, 0.2));
    let refusal = |ductility, statistic| blamed(predicted_strength(&firm(), &leaning, ductility, statistic));
    assert_eq!(refusal(5.0, Statistic::Mean), "ductility");
    assert_eq!(refusal(f64::NAN, Statistic::Mean), "ductility");
    assert_eq!(refusal(2.0, Statistic::Quantile(1.0)), "probability");
}
