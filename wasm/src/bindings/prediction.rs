//! Bindings for `crate::prediction`.

use wasm_bindgen::prelude::*;

use super::args::Args;
use super::reply::Reply;
use crate::prediction::{self, PeakFactor};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface PredictedSpectrumArguments {
  excitation: Excitation;
  /** Up to 2,000 natural periods, each from 0.01 to 20 s. */
  periods: ArrayLike<number>;
  /** At least 0 and below 1. */
  damping: number;
  /** Which half-cycle peak, from 1 (the largest, and the default) to 1,000. */
  rank?: number;
}

/** A ranked peak of ω·|u| in m/s, period by period. */
export interface PredictedSpectrum {
  mean: Float64Array;
  /** The scatter from one ground motion to the next. */
  standardDeviation: Float64Array;
  /** Where and why the inputs leave the range in which the prediction was validated. */
  warnings: string[];
}

export type PeakFactor = "davenport" | "cartwright-longuet-higgins" | "vanmarcke" | "der-kiureghian" | "boore-joyner";

export interface ClassicalSpectrumArguments {
  excitation: Excitation;
  /** Up to 2,000 natural periods, each from 0.01 to 20 s. */
  periods: ArrayLike<number>;
  /** At least 0.000001 and below 1. */
  damping: number;
  method: PeakFactor;
}

/** The largest peak of ω·|u| in m/s, period by period. */
export interface ClassicalSpectrum {
  mean: Float64Array;
  /** Where the shaking is too short for the formula. */
  warnings: string[];
}
"#;

/// The mean and spread of the n-th largest half-cycle peak of the response to a random ground motion.
#[wasm_bindgen(js_name = predictedSpectrum, unchecked_return_type = "PredictedSpectrum")]
pub fn predicted_spectrum(
    #[wasm_bindgen(unchecked_param_type = "PredictedSpectrumArguments")] args: &JsValue,
) -> Result<JsValue, JsValue> {
    let args = Args::new(args, &["excitation", "periods", "damping", "rank"])?;
    let (excitation, periods) = (args.get("excitation")?, args.get::<Vec<f64>>("periods")?);
    let (damping, rank) = (args.get("damping")?, args.optional("rank")?.unwrap_or(1));
    let spectrum = prediction::predicted_spectrum(&excitation, &periods, damping, rank)?;
    Ok(Reply::new()
        .numbers("mean", &spectrum.mean)
        .numbers("standardDeviation", &spectrum.standard_deviation)
        .list("warnings", spectrum.warnings)
        .into())
}

/// The mean largest peak of the response to a random ground motion, by a classical peak factor.
#[wasm_bindgen(js_name = classicalSpectrum, unchecked_return_type = "ClassicalSpectrum")]
pub fn classical_spectrum(
    #[wasm_bindgen(unchecked_param_type = "ClassicalSpectrumArguments")] args: &JsValue,
) -> Result<JsValue, JsValue> {
    let args = Args::new(args, &["excitation", "periods", "damping", "method"])?;
    let (excitation, periods) = (args.get("excitation")?, args.get::<Vec<f64>>("periods")?);
    let methods: Vec<_> = PeakFactor::ALL.iter().map(|&factor| (factor.key(), factor)).collect();
    let (damping, method) = (args.get("damping")?, args.choice("method", &methods)?);
    let spectrum = prediction::classical_spectrum(&excitation, &periods, damping, method)?;
    Ok(Reply::new().numbers("mean", &spectrum.mean).list("warnings", spectrum.warnings).into())
}
