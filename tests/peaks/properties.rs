//! What must hold for any input.

use std::f64::consts::SQRT_2;

use peakscope::peaks::{Model, Peak, RankDistribution, RankedPeak};
use proptest::prelude::*;

use crate::support::{assert_follows, integral, nth_largest, random_peaks, seeded, width};

fn law(model: Model, epsilon: f64, peaks: f64, rank: usize) -> RankDistribution {
    RankedPeak::new(model, epsilon, peaks, rank).unwrap().distribution().unwrap()
}

/// A model, ε, N and n, with room for one more rank and a tenth more peaks.
fn cases() -> impl Strategy<Value = (Model, f64, f64, usize)> {
    let model = prop_oneof![Just(Model::Order), Just(Model::AminiTrifunac)];
    (model, width(), -3.0..5.9, prop_oneof![1..6_usize, 1..200_usize])
        .prop_map(|(model, epsilon, power, rank)| (model, epsilon, rank as f64 + 1.0 + 10_f64.powf(power), rank))
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn one_peaks_density_integrates_to_its_distribution(epsilon in width(), p in 0.001..0.999) {
        let peak = Peak::new(epsilon).unwrap();
        let height = peak.quantile(p).unwrap();
        prop_assert!((peak.distribution(height) - p).abs() < 1e-12);
        prop_assert!((integral(|eta| peak.density(eta), height, 9.0) - (1.0 - p)).abs() < 1e-7);
    }

    #[test]
    fn the_quick_mean_and_mode_are_good_to_five_digits(
        (model, epsilon, _, rank) in cases(),
        extras in proptest::collection::vec(prop_oneof![Just(0.0), 0.0..5.0, 0.0..1e3, 0.0..9e5], 20),
    ) {
        for extra in extras {
            let peak = RankedPeak::new(model, epsilon, rank as f64 + extra, rank).unwrap();
            let (mean, mode) = peak.quick_mean_and_mode().unwrap();
            for error in [mean - peak.mean(), mode - peak.mode()] {
                prop_assert!(error.abs() < 2e-5, "{peak:?}: {error}");
            }
        }
    }

    #[test]
    fn densities_integrate_to_one_and_to_their_moments((model, epsilon, peaks, rank) in cases()) {
        let law = law(model, epsilon, peaks, rank);
        let (low, high, mean) = (law.quantile(1e-11).unwrap(), law.quantile(1.0 - 1e-11).unwrap(), law.mean());
        let moment = |power: i32| integral(|x| (x - mean).powi(power) * law.density(x), low, high);
        prop_assert!((moment(0) - 1.0).abs() < 1e-7);
        prop_assert!(moment(1).abs() < 1e-8);
        prop_assert!((moment(2).sqrt() - law.standard_deviation()).abs() < 1e-7);
    }

    #[test]
    fn means_fall_with_rank_and_rise_with_peaks((model, epsilon, peaks, rank) in cases()) {
        let mean = law(model, epsilon, peaks, rank).mean();
        prop_assert!(law(model, epsilon, peaks, rank + 1).mean() < mean);
        prop_assert!(law(model, epsilon, 1.1 * peaks, rank).mean() > mean);
    }

    #[test]
    fn quantiles_invert_distributions((model, epsilon, peaks, rank) in cases(), p in 1e-6..1.0) {
        let law = law(model, epsilon, peaks, rank);
        prop_assert!((law.distribution(law.quantile(p).unwrap()) - p).abs() < 1e-9);
    }

    #[test]
    fn the_mode_is_the_top_of_the_density((model, epsilon, peaks, rank) in cases()) {
        let law = law(model, epsilon, peaks, rank);
        let (mode, step) = (law.mode(), 1e-3 * law.standard_deviation());
        prop_assert!(law.density(mode) > law.density(mode - step).max(law.density(mode + step)));
    }

    #[test]
    fn any_height_has_a_finite_density((model, epsilon, peaks, rank) in cases(), height in prop_oneof![-40.0..40.0, any::<f64>()]) {
        let law = law(model, epsilon, peaks - 1.0, rank);
        prop_assert!(law.density(height).is_finite() && (0.0..=1.0).contains(&law.exceedance(height)));
    }
}

#[test]
fn sorted_peaks_follow_the_order_statistic_and_the_least_of_maxima_follows_eq_24() {
    for (epsilon, peaks, rank) in [(0.0, 10, 5), (0.4, 40, 3), (1.0, 6, 6)] {
        let mut source = random_peaks(epsilon).map(|eta| eta / SQRT_2);
        let mut draw = |rank| nth_largest(source.by_ref().take(peaks), rank);
        let [order, published] =
            [Model::Order, Model::AminiTrifunac].map(|model| law(model, epsilon, peaks as f64, rank));
        assert_follows((0..10_000).map(|_| draw(rank)).collect(), |x| order.distribution(x));
        assert_follows((0..10_000).map(|_| nth_largest((0..rank).map(|_| draw(1)), rank)).collect(), |x| {
            published.distribution(x)
        });
    }
}
