//! Every public Rust path of the first release. The check is that this compiles.

#![allow(unused_imports, dead_code)]

macro_rules! members {
    ($type:ident: $($member:ident),*) => { $(let _ = $type::$member;)* };
}

macro_rules! fields {
    ($type:ident: $($field:ident),*) => { let _ = |value: &$type| { $(let _ = &value.$field;)* }; };
}

pub fn design() {
    use peakscope::design::{
        Assumptions, Bilinear, DesignSpectrum, DuctilityEstimate, EurocodeType, Frame, FrameBrief, FrameDesign,
        FrameResponse, GroundType, HysteresisPoint, Limit, LinearResponse, MOST_BAYS, MOST_STOREYS, MemberDemand,
        Moments, OscillatorDemand, OscillatorDesign, PredictedPeak, Quantity, ReductionRule, SingleStorey, SpectrumFit,
        Statistics, Storey, StoreyDesign, YieldCurvatures, YieldingEnsemble, YieldingResponse, estimate_excitation,
    };
    fields!(Assumptions: excursions, nonstationary, equivalent_linear, rule, overstrength);
    members!(ReductionRule: EqualDisplacement, EqualEnergy);
    members!(Bilinear: new, respond, trace);
    fields!(HysteresisPoint: time, displacement, force, yielding);
    fields!(YieldingResponse: peak_displacement, ductility, excursions, residual_displacement);
    fields!(DuctilityEstimate: level, mean);
    members!(DuctilityEstimate: range, beyond_cap, density);
    members!(YieldingEnsemble: MOST_SAMPLES, new, responses);
    let _ = estimate_excitation;
    fields!(SpectrumFit: excitation, periods, predicted, worst_misfit, worst_period, warnings);
    members!(SpectrumFit: TOLERANCE, new, converged);
    members!(Frame: design, predicted_peaks, new, storeys, spans, height, periods, mass_shares, modal_coefficients, transfer, response);
    fields!(FrameBrief: roof_limit, drift_limits, yield_curvatures);
    members!(FrameBrief: new);
    fields!(FrameDesign: response, linearised_at, duration, build_up, roof, governed_by, ductility, storeys, beams, columns);
    members!(FrameDesign: predicted_peaks);
    members!(FrameResponse: moments, covariance);
    members!(Limit: Roof, Drift);
    let _ = MOST_BAYS;
    let _ = MOST_STOREYS;
    fields!(MemberDemand: ends, yield_curvature, ductility);
    members!(MemberDemand: worse_end);
    members!(Quantity: Floor, Drift, Shear, Rotation, Beam, PublishedBeam, Column);
    fields!(Storey: height, mass, column_ei, beam_ei);
    fields!(StoreyDesign: drift, governed_by, ductility, allowed_drift, yield_drift, reduction, shear, force);
    let _ = |value: &YieldCurvatures| matches!(value, YieldCurvatures::Given { beams: _, columns: _ });
    members!(YieldCurvatures: Static);
    fields!(Moments: m0, m2, m4);
    members!(Moments: of_oscillator, rms, epsilon, peaks);
    fields!(Statistics: moments, rms, epsilon, peaks);
    fields!(LinearResponse: period, damping, linearised_at, duration, build_up, statistics);
    members!(LinearResponse: predicted_peak);
    fields!(OscillatorDemand: response, ductility, peak_displacement, yield_force, expected_excursions, chance_of_at_least, chance_of_exactly);
    fields!(OscillatorDesign: response, ductility, yield_displacement, reduction, stiffness, force, strength_displacement, inelastic_peak);
    fields!(PredictedPeak: mean, standard_deviation, warnings);
    members!(PredictedPeak: exceedance);
    members!(SingleStorey: new, design, assess, stiffness);
    members!(DesignSpectrum: DAMPING, MOST_ROWS, eurocode8, asce7, table, acceleration, span);
    members!(EurocodeType: One, Two);
    members!(GroundType: A, B, C, D, E);
}

pub fn ductility() {
    use peakscope::ductility::{DEFAULT_CAP, Ductility, InverseFit, LEVELS, MAX_EXCURSIONS, yield_level_for};
    let _ = DEFAULT_CAP;
    members!(Ductility: given_yield, given_maximum, with_cap, density, distribution, exceedance, beyond_cap, warning, quantile, mean, mode);
    let _ = LEVELS;
    let _ = MAX_EXCURSIONS;
    fields!(InverseFit: k, worst_error, worst_level);
    members!(InverseFit: new);
    let _ = yield_level_for;
}

pub fn excitation() {
    use peakscope::excitation::{Envelope, Excitation, Factor, Psd, Synthesizer};
    members!(Envelope: step, sqrt_exp, jennings, table, value);
    members!(Psd: MOST_FACTORS, white, rational, kanai_tajimi, clough_penzien, table, with_band, with_level, with_rms, level, band, density, decay_order, breaks, variance);
    members!(Factor: HIGHEST_ORDER, new);
    members!(Synthesizer: MOST_STEPS, new, dt, steps, sample);
    members!(Excitation: DURATIONS, new, kobori_minai_example, psd, envelope, duration, amplitude, breaks, strong_duration);
}

pub fn oscillator() {
    use peakscope::oscillator::{
        MAX_RANK, MeasuredPeaks, Oscillator, PeakDefinition, Response, ResponsePeak, ResponseSpectrum,
        excursion_counts, response_spectrum,
    };
    members!(Oscillator: new, period, damping, omega, response);
    let _ = MAX_RANK;
    fields!(MeasuredPeaks: peaks, a_bar, epsilon, spectral_width, rms);
    members!(PeakDefinition: HalfCycle, LocalMaxima);
    fields!(ResponsePeak: time, displacement, height);
    members!(Response: oscillator, record, displacement, history, ranked_peaks, measure, measure_within);
    fields!(ResponseSpectrum: sd, psv, psa, sv, sa);
    let _ = excursion_counts;
    let _ = response_spectrum;
}

pub fn peaks() {
    use peakscope::peaks::{MAX_PEAKS, MAX_RANK, Model, Peak, RankDistribution, RankedPeak, rounded_asymptotic_mean};
    members!(RankDistribution: density, distribution, exceedance, quantile, mean, mode, standard_deviation);
    let _ = MAX_PEAKS;
    let _ = MAX_RANK;
    members!(Model: Order, AminiTrifunac, Asymptotic);
    members!(RankedPeak: new, mean, mode, distribution, warning);
    let _ = rounded_asymptotic_mean;
    members!(Peak: new, regularity, density, exceedance, distribution, quantile, mean);
}

pub fn prediction() {
    use peakscope::prediction::{
        ClassicalSpectrum, ClumpedPeaks, MOST_RANKS, PeakFactor, PredictedSpectrum, classical_spectrum,
        predicted_spectrum,
    };
    fields!(ClassicalSpectrum: mean, warnings);
    members!(PeakFactor: Davenport, CartwrightLonguetHiggins, Vanmarcke, DerKiureghian, BooreJoyner, ALL, name, key);
    let _ = classical_spectrum;
    members!(ClumpedPeaks: MOST_RANKS, new, mean, standard_deviation, mode, exceedance, density, warning);
    let _ = MOST_RANKS;
    fields!(PredictedSpectrum: mean, standard_deviation, warnings);
    let _ = predicted_spectrum;
}

pub fn record() {
    use peakscope::record::{
        Format, FourierSpectrum, GRAVITY, Layout, MAX_FILE_BYTES, MAX_SAMPLES, ReadOptions, Reading, Record, Unit, read,
    };
    let _ = GRAVITY;
    let _ = MAX_SAMPLES;
    members!(Record: new, el_centro, name, renamed, dt, acceleration, duration, peak_acceleration, velocity, displacement, peak_velocity, arias_intensity, strong_motion_window, significant_duration, fourier_spectrum, scaled, trimmed, without_mean, high_passed);
    let _ = MAX_FILE_BYTES;
    fields!(FourierSpectrum: df, amplitude);
    members!(Format: Peer, Knet, Esm, Csmip, Cosmos, Smc, GeoNet, Text, name);
    members!(Layout: Series, TimeAndChannels, Channels);
    let _ = ReadOptions::default().with_unit(Unit::G).with_dt(0.01).with_layout(Layout::Series);
    fields!(Reading: format, channels, units, warnings);
    let _ = read;
    members!(Unit: G, MetresPerSecond2, CentimetresPerSecond2, InchesPerSecond2, MillimetresPerSecond2, FeetPerSecond2, MilliG, in_si, symbol);
}

pub fn spectra() {
    use peakscope::spectra::{
        Calibration, CalibrationPoint, Covariance, EnergyHistory, EnergyMaximum, LambdaCurve, MOST_PERIODS, Ordinate,
        PERIODS, PeakDensity, Published, ResponseEnvelope, SAMPLES, Simulation, Statistics, Transient, published_delta,
    };
    members!(Calibration: OMEGA, DAMPINGS, PUBLISHED_TABLE, new, run);
    fields!(CalibrationPoint: h, samples, from_mean, standard_error, raw, variation, corrected, fully_corrected, bounding, delta);
    fields!(Covariance: response, cross, rate, rho, xi);
    members!(Covariance: peak_density);
    fields!(EnergyHistory: energy, power);
    members!(Transient: MOST_TIMES, new, of_oscillator, energy, maximum, covariances);
    let _ = SAMPLES;
    fields!(ResponseEnvelope: displacement, envelope, sd, sd_bound, sv_bound, sa_bound);
    members!(ResponseEnvelope: new);
    members!(LambdaCurve: PUBLISHED, new, constants, lambda, q, fit);
    let _ = published_delta;
    fields!(EnergyMaximum: time, energy);
    members!(PeakDensity: VALID_XI, DEGENERATE_XI, new, is_valid, density, mean, mean_square, variance, d1, d2, variation);
    fields!(Ordinate: period, mean, lower, upper, lower_bound, lambda, maximum, is_resonant);
    members!(Ordinate: omega, with_lambda);
    members!(Published: SHORT_DURATION, with_curve, with_short_duration, with_flat_spectrum, spectrum);
    members!(Simulation: HIGHEST_RANK, new, run);
    members!(Statistics: samples, mean, standard_deviation, standard_error, quantile, delta);
    let _ = PERIODS;
    let _ = MOST_PERIODS;
}
