//! National spectra, the scaling of a suite, and artificial accelerograms.

use std::f64::consts::TAU;

use peakscope::design::{
    ArtificialMotions, DesignSpectrum, EurocodeType, GroundType, Scaling, SoilType, SubsoilClass, Suite, SuiteMember,
};
use peakscope::excitation::Envelope;
use peakscope::numerics::grid;
use peakscope::record::Record;

fn eurocode() -> DesignSpectrum {
    DesignSpectrum::eurocode8(EurocodeType::One, GroundType::C, 2.5).unwrap()
}

/// The least and greatest of the mean spectrum over the target, by brute force.
fn extremes(records: &[Record], target: &DesignSpectrum, (from, to): (f64, f64)) -> (f64, f64) {
    let periods = grid::logarithmic(from, to, 3000);
    let spectra: Vec<_> = records.iter().map(|record| record.spectrum(&periods).unwrap()).collect();
    let mean = |k: usize| spectra.iter().map(|own| own[k]).sum::<f64>() / records.len() as f64;
    let ratios = periods.iter().enumerate().map(|(k, &period)| mean(k) / target.acceleration(period).unwrap());
    ratios.fold((f64::MAX, 0.0), |(low, high), ratio| (low.min(ratio), ratio.max(high)))
}

/// Worked by hand from each code's formulas, to two decimals.
#[test]
fn national_spectra_have_their_codes_values() {
    let nzs = |class, distance| DesignSpectrum::nzs1170(class, 1.0, distance).unwrap();
    let cases = [
        (nzs(SubsoilClass::Rock, None), [1.0, 2.35, 0.95, 0.53, 0.2]),
        (nzs(SubsoilClass::Shallow, None), [1.33, 2.93, 1.19, 0.66, 0.25]),
        (nzs(SubsoilClass::Deep, None), [1.12, 3.0, 1.93, 1.07, 0.4]),
        (nzs(SubsoilClass::VerySoft, None), [1.12, 3.0, 3.0, 1.66, 0.62]),
        (nzs(SubsoilClass::VerySoft, Some(11e3)), [1.12, 3.0, 3.0, 1.66 * 1.06, 0.6225 * 1.3]),
        (DesignSpectrum::is1893(SoilType::Hard, 1.0).unwrap(), [1.0, 2.5, 1.0, 0.5, 0.25]),
        (DesignSpectrum::is1893(SoilType::Soft, 1.0).unwrap(), [1.0, 2.5, 1.67, 0.835, 0.42]),
        (DesignSpectrum::gb50011(1.0, 0.4).unwrap(), [0.45, 1.0, 0.44, 0.235, 0.195]),
    ];
    for (spectrum, values) in cases {
        for (period, expected) in [0.0, 0.2, 1.0, 2.0, 4.0].into_iter().zip(values) {
            assert!((spectrum.acceleration(period).unwrap() - expected).abs() < 0.0051, "{spectrum:?} at {period} s");
        }
    }
    assert_eq!(DesignSpectrum::gb50011(1.0, 0.4).unwrap().acceleration(6.1), None);
}

#[test]
fn each_method_meets_its_own_condition() {
    let (records, periods) = ([Record::el_centro()], grid::logarithmic(0.1, 3.0, 1500));
    let tripled =
        DesignSpectrum::table(&periods, &records[0].scaled(3.0).unwrap().spectrum(&periods).unwrap()).unwrap();
    let suite = Suite::new(&records, &tripled, (0.2, 2.0)).unwrap();
    for scaling in [Scaling::LeastSquares, Scaling::AtPeriod(0.7), Scaling::Pga(3.0 * records[0].peak_acceleration())] {
        assert!((suite.factors(scaling).unwrap()[0] - 3.0).abs() < 1e-3, "{scaling:?}");
    }
    assert_eq!(Suite::new(&records, &tripled, (0.2, 4.0)).err().unwrap().path(), Some("longest_period"));
}

#[test]
fn the_lowest_ratio_is_the_one_that_a_far_finer_search_finds() {
    let whole = Record::el_centro();
    for records in [vec![whole.clone()], vec![whole.trimmed(0.0..=8.0).unwrap(), whole.trimmed(8.0..=30.0).unwrap()]] {
        for range in [(0.1, 1.0), (0.3, 3.0)] {
            let target = eurocode();
            let fit = Suite::new(&records, &target, range).unwrap().fit(&vec![1.0; records.len()]).unwrap();
            assert!((fit.lowest / extremes(&records, &target, range).0 - 1.0).abs() < 2e-3);
        }
    }
}

#[test]
fn artificial_motions_end_at_rest_and_their_mean_follows_the_target() {
    let envelope = Envelope::jennings(2.0, 12.0, 0.3).unwrap();
    for target in [eurocode(), DesignSpectrum::gb50011(5.0, 0.4).unwrap()] {
        let motions = ArtificialMotions::new(&target, &envelope, 25.0, (0.05, 4.0), 0.01).unwrap();
        let records: Vec<Record> = (0..7).map(|k| motions.motion(1, k).unwrap()).collect();
        for record in &records {
            assert_eq!((record.dt(), record.acceleration().len()), (0.01, 2501));
            assert!(record.velocity()[2500].abs() + record.displacement()[2500].abs() < 1e-9);
            // Nor does it wander on the way: it stays of the size of the target's own displacement at 4 s.
            assert!(record.peak_displacement() < 3.0 * target.acceleration(4.0).unwrap() * (4.0 / TAU).powi(2));
        }
        let (low, high) = extremes(&records, &target, (0.05, 4.0));
        assert!(low > 0.9 && high < 1.1, "{low} to {high}");
        assert_eq!(records[3], motions.motion(1, 3).unwrap());
    }
    assert_eq!(
        ArtificialMotions::new(&eurocode(), &envelope, 25.0, (0.05, 4.0), 0.05).err().unwrap().path(),
        Some("dt")
    );
}
