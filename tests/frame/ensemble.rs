use peakscope::excitation::Psd;
use peakscope::frame::FrameEnsemble;

use crate::frames::designed;
use crate::support::{assert_close, firm_ground, steady};

#[test]
fn the_tally_gives_what_the_motions_give_one_by_one() {
    let frame = designed(3, 0.15, 1.0, 0.03, false);
    let ensemble = FrameEnsemble::new(&frame, &steady(firm_ground(), 8.0), 7).unwrap();
    let histories: Vec<_> = (0..101).map(|k| frame.history(&ensemble.motion(k).unwrap()).unwrap()).collect();
    let outcome = ensemble.run(101).unwrap();
    let mut roofs: Vec<f64> = histories.iter().map(|history| history.roof_peak).collect();
    let mut turns: Vec<f64> = histories.iter().map(|history| history.rotation[0]).collect();
    let mut rests: Vec<f64> = histories.iter().map(|history| history.residual_drift[0].abs()).collect();
    for (values, spread) in
        [(&mut roofs, &outcome.roof_peak), (&mut turns, &outcome.rotation[0]), (&mut rests, &outcome.residual_drift[0])]
    {
        values.sort_by(f64::total_cmp);
        assert_close(spread.mean().unwrap(), values.iter().sum::<f64>() / 101.0, 1e-10);
        assert_close(spread.quantile(0.5).unwrap(), values[50], 0.04);
        assert!((spread.chance_above(values[75]) - 0.25).abs() < 0.03);
    }
    assert_eq!([0.0, 10.0].map(|level| outcome.roof_peak.chance_above(level)), [1.0, 0.0]);
    assert_eq!(ensemble.tally(0..1).unwrap().len(), ensemble.tally(0..20).unwrap().len());
}

#[test]
fn a_collapse_counts_as_beyond_every_value() {
    let ground = steady(Psd::kanai_tajimi(0.1, 15.6, 0.6).unwrap(), 10.0);
    let outcome = FrameEnsemble::new(&designed(3, 0.08, 0.5, 1e-4, true), &ground, 1).unwrap().run(60).unwrap();
    let (fallen, drift) = (outcome.collapse_chance, &outcome.worst_drift_ratio);
    assert!(0.05 < fallen && fallen < 0.95, "{fallen}");
    assert!(drift.quantile(0.99 - fallen).is_some() && drift.quantile(1.01 - fallen).is_none());
    assert_close(drift.chance_above(1.0), fallen, 1e-4);
}
