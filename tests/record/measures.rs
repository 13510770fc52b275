//! Expected values are closed forms.

use std::f64::consts::{PI, TAU};

use peakscope::record::{GRAVITY, Record};

fn sampled(dt: f64, count: usize, motion: impl Fn(f64) -> f64) -> Record {
    Record::new("test", dt, (0..count).map(|k| motion(k as f64 * dt)).collect()).unwrap()
}

#[test]
fn a_pulse_of_one_g_for_one_second_has_the_textbook_intensity() {
    let amid_zeros = sampled(0.001, 3000, |t| if (0.9995..1.9995).contains(&t) { GRAVITY } else { 0.0 });
    for pulse in [sampled(0.01, 101, |_| GRAVITY), amid_zeros] {
        assert!((pulse.arias_intensity() - PI * GRAVITY / 2.0).abs() < 1e-9);
        assert!((pulse.significant_duration() - 0.9).abs() < 1e-9);
        assert!((pulse.peak_velocity() - GRAVITY).abs() < 1e-9);
    }
}

#[test]
fn integration_is_exact_for_a_ramp_and_finds_a_crest_between_samples() {
    let ramp = sampled(0.4, 5, |t| 1.0 - t);
    assert!((ramp.velocity()[4] - (1.6 - 1.28)).abs() < 1e-12);
    assert!((ramp.displacement()[4] - (1.28 - 4.096 / 6.0)).abs() < 1e-12);
    assert!((ramp.peak_velocity() - 0.5).abs() < 1e-12);
}

#[test]
fn the_fourier_spectrum_of_a_gaussian_is_a_gaussian() {
    let spectrum = sampled(0.01, 1500, |t| (-PI * (t - 7.0).powi(2)).exp()).fourier_spectrum();
    assert_eq!(spectrum.df * (spectrum.amplitude.len() - 1) as f64, 50.0);
    for (k, amplitude) in spectrum.amplitude.iter().enumerate() {
        assert!((amplitude - (-PI * (k as f64 * spectrum.df).powi(2)).exp()).abs() < 1e-12);
    }
}

#[test]
fn the_high_pass_has_its_stated_gain_and_no_phase_shift() {
    for frequency in [0.1_f64, 0.2, 1.0] {
        let wave = sampled(0.005, 40_000, |t| (TAU * frequency * t).sin());
        let gain = frequency.powi(4) / (frequency.powi(4) + 0.2_f64.powi(4));
        let filtered = wave.high_passed(0.2).unwrap();
        let samples = &filtered.acceleration()[(filtered.padding() / wave.dt()).round() as usize..];
        assert!((15_000..25_000).all(|k| (samples[k] - gain * wave.acceleration()[k]).abs() < 1e-5));
    }
}

/// The figures come from multiplying the Fourier transform, on a very long pad, by the stated gain.
#[test]
fn the_high_pass_keeps_what_it_spreads_before_the_start() {
    for lead in [0.0, 0.5, 40.0] {
        let cycle = sampled(0.01, 2001 + (100.0 * lead) as usize, |t| {
            f64::from((lead..=lead + 2.0).contains(&t)) * (PI * (t - lead)).sin()
        });
        let peak = cycle.high_passed(0.1).unwrap().displacement().iter().fold(0.0, |peak, d| d.abs().max(peak));
        assert!((peak - 0.2103).abs() < 1e-4, "{peak} after {lead} s of rest");
    }
    let filtered = Record::el_centro().high_passed(0.1).unwrap();
    let sd = peakscope::oscillator::response_spectrum(&filtered, &[10.0], 0.05, 1).unwrap().sd[0];
    assert!((sd - 0.1882).abs() < 1e-4, "{sd}");
    assert_eq!(Record::el_centro().high_passed(1e-9).unwrap_err().parameter(), Some("corner"));
}

#[test]
fn the_high_pass_stops_an_offset_from_drifting() {
    let offset = sampled(0.01, 10_000, |_| 0.1);
    assert!(offset.displacement()[9999] > 499.0);
    assert!(offset.high_passed(0.2).unwrap().displacement().iter().all(|d| d.abs() < 0.1));
    assert!(offset.without_mean().unwrap().peak_acceleration() < 1e-12);
    assert_eq!(offset.high_passed(50.0).unwrap_err().parameter(), Some("corner"));
}

#[test]
fn trimming_keeps_both_ends_and_scaling_multiplies() {
    let record = Record::new("test", 0.1, (0..10).map(f64::from).collect()).unwrap();
    assert_eq!(record.trimmed(0.3..=0.6).unwrap().scaled(-2.0).unwrap().acceleration(), [-6.0, -8.0, -10.0, -12.0]);
    assert_eq!(record.trimmed(0.75..=f64::INFINITY).unwrap().acceleration(), [8.0, 9.0]);
    for window in [0.9..=5.0, f64::NAN..=1.0, 0.0..=f64::NAN, -1.0..=1.0] {
        assert_eq!(record.trimmed(window).unwrap_err().parameter(), Some("window"));
    }
}
