use peakscope::numerics::grid;
use peakscope::record::Record;
use peakscope::yielding::{Constant, Hysteresis, InelasticSpectrum, Rule, RuleOfThumb, inelastic_spectrum};

use crate::plain::{LOOPS, Loop, hysteresis, solve};
use crate::support::{assert_close, blamed};

fn at(period: f64, shape: Loop, constant: Constant) -> InelasticSpectrum {
    inelastic_spectrum(&Record::el_centro(), &[period], 0.05, hysteresis(shape), constant).unwrap()
}

// Chopra, Dynamics of Structures, section 7.4: El Centro at 0.5 s and 5%.
#[test]
fn el_centro_gives_the_textbook_ductilities() {
    for (reduction, ductility) in [(2.0, 1.44), (4.0, 3.11), (8.0, 7.36)] {
        assert_close(at(0.5, LOOPS[0], Constant::Reduction(reduction)).ductility[0], ductility, 6e-3);
    }
}

#[test]
fn the_strength_found_gives_its_ductility_in_a_plain_solver() {
    for (shape, period) in LOOPS.into_iter().zip([0.15, 0.3, 0.5, 1.0, 2.0, 3.0]) {
        let found = at(period, shape, Constant::Ductility(4.0));
        assert_close(solve(&Record::el_centro(), period, 0.05, found.yield_displacement[0], shape).0, 4.0, 6e-3);
        assert_close(found.peak_displacement[0], 4.0 * found.yield_displacement[0], 5e-3);
    }
}

#[test]
fn no_stronger_structure_reaches_the_ductility() {
    let mut dips = 0;
    for period in [0.25, 0.5, 1.0, 2.0, 2.5] {
        let reductions = grid::logarithmic(1.0, 8.0, 260);
        let scan: Vec<f64> =
            reductions.iter().map(|&r| at(period, LOOPS[0], Constant::Reduction(r)).ductility[0]).collect();
        // A target just under each hump is the one that a root finder would miss.
        for hump in (1..scan.len() - 1).filter(|&k| scan[k] > scan[k - 1].max(scan[k + 1]).max(1.1)) {
            let target = 0.998 * scan[hump];
            let first = reductions[scan.iter().position(|&ductility| ductility >= target).unwrap()];
            assert_close(at(period, LOOPS[0], Constant::Ductility(target)).reduction[0], 0.996 * first, 5e-3);
            dips += 1;
        }
    }
    assert!(dips >= 10, "only {dips} humps were tried");
}

#[test]
fn a_ductility_of_one_is_the_elastic_spectrum() {
    assert_close(at(0.8, LOOPS[2], Constant::Ductility(1.0)).reduction[0], 1.0, 2e-3);
}

#[test]
fn collapse_is_reported_and_can_set_the_strength() {
    let shape = (Rule::Bilinear, 0.0, 0.2);
    let fallen = at(1.0, shape, Constant::Reduction(8.0));
    assert_eq!((fallen.collapsed[0], fallen.ductility[0]), (true, 5.0));
    let found = at(1.0, shape, Constant::Ductility(8.0));
    assert!(found.collapsed[0] && found.ductility[0] < 5.0);
    assert!(at(1.0, shape, Constant::Reduction(1.001 * found.reduction[0])).collapsed[0]);
}

#[test]
fn refusals_name_the_field() {
    let (record, plain) = (Record::el_centro(), Hysteresis::default());
    let refusal =
        |record: &Record, periods: &[f64], constant| blamed(inelastic_spectrum(record, periods, 0.05, plain, constant));
    assert_eq!(refusal(&record, &[1.0], Constant::Ductility(0.5)), "ductility");
    assert_eq!(refusal(&record, &[1.0], Constant::Reduction(0.0)), "reduction");
    assert_eq!(refusal(&record, &[1.0, 0.0], Constant::Ductility(2.0)), "periods[1]");
    assert_eq!(refusal(&record, &[], Constant::Ductility(2.0)), "periods");
    assert_eq!(refusal(&record, &[0.001; 100], Constant::Ductility(2.0)), "periods");
}

#[test]
fn the_rules_of_thumb_follow_their_formulas_both_ways() {
    // At 1 s, c = 0.92, and 1 + (4^0.92 − 1)/0.92 = 3.8044.
    let rules = [(RuleOfThumb::NassarKrawinkler, 1.0, 3.8044), (RuleOfThumb::Eurocode8 { corner: 0.6 }, 0.2, 10.0)];
    for (rule, period, ductility) in rules.into_iter().chain([(RuleOfThumb::EqualDisplacement, 0.2, 4.0)]) {
        assert_close(rule.ductility(4.0, period), ductility, 1e-4);
        assert_close(rule.reduction(ductility, period), 4.0, 1e-4);
    }
}
