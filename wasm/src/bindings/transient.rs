//! Bindings for the histories in time of `crate::spectra`.

use wasm_bindgen::prelude::*;

use super::args::Args;
use super::record::record_argument;
use super::reply::Reply;
use super::spectra::tabulate;
use crate::error::count_within;
use crate::excitation::Excitation;
use crate::spectra::{PeakDensity, ResponseEnvelope, Transient};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** Kobori and Minai's system, whose impulse response is exp(−h·omega·τ)·sin(omega·τ). Its output is J. */
export interface TransientArguments {
  excitation: Excitation;
  /** From 0.01 to 1,000 rad/s. */
  omega: number;
  /** At least 0 and below 1. */
  h: number;
  /** Up to 10,000 times in s, during the shaking or after it. */
  times: ArrayLike<number>;
}

export interface EnergyHistory {
  /** S_E, the mean square of the envelope of J, in m²/s² (Eq. 58). */
  energy: Float64Array;
  /** S_H, its rate of change (Eq. 60). */
  power: Float64Array;
  /** The largest S_E at any time, and that time, τ_max. */
  maximum: number;
  timeOfMaximum: number;
}

export interface TransientCovariance {
  /** The variance of J, its covariance with its rate, and the variance of that rate (Eqs. 96–110). */
  response: Float64Array;
  cross: Float64Array;
  rate: Float64Array;
  /** Eqs. 68 and 71. Both are 0 while there is no response. */
  rho: Float64Array;
  xi: Float64Array;
}

export interface TransientPeakDensityArguments {
  xi: number;
  /** Heights of a peak, over the standard deviation of the response at that time. */
  zeta: ArrayLike<number>;
}

export interface TransientPeakDensity {
  /** Eq. 70. Beyond |xi| = 1 it is negative for small zeta. */
  density: Float64Array;
  /** Whether |xi| ≤ 1, the range in which the paper trusts the density (Eq. 79). */
  valid: boolean;
  /** Eqs. 75, 76 and 88. */
  mean: number;
  meanSquare: number;
  d1: number;
  /** Eqs. 77, 88 and 89. Undefined beyond |xi| = 1.408, where the variance comes out negative. */
  variance?: number;
  d2?: number;
  variation?: number;
}

export interface ResponseEnvelopeArguments extends Accelerogram {
  /** Of the real oscillator, from 0.01 to 20 s. */
  period: number;
  damping: number;
}

export interface ResponseEnvelope {
  /** The displacement and its envelope |A|/ω′, in m, at each sample and one step after the last (Eq. 5). */
  displacement: Float64Array;
  envelope: Float64Array;
  /** The largest displacement. */
  sd: number;
  /** The bounds on the displacement, the relative velocity and the absolute acceleration (Eqs. 8–10). */
  sdBound: number;
  svBound: number;
  saBound: number;
}
"#;

/// Reads a system and its times, and passes them to `reply`.
fn with_transient(args: &JsValue, reply: fn(Transient, &[f64]) -> crate::Result<Reply>) -> Result<JsValue, JsValue> {
    let args = Args::new(args, &["excitation", "omega", "h", "times"])?;
    let excitation: Excitation = args.get("excitation")?;
    let transient = Transient::new(&excitation, args.get("omega")?, args.get("h")?)?;
    Ok(reply(transient, &args.get::<Vec<f64>>("times")?)?.into())
}

/// The energy and power spectral densities of the response to a random ground motion, against time.
#[wasm_bindgen(js_name = energyHistory, unchecked_return_type = "EnergyHistory")]
pub fn energy_history(
    #[wasm_bindgen(unchecked_param_type = "TransientArguments")] args: &JsValue,
) -> Result<JsValue, JsValue> {
    with_transient(args, |transient, times| {
        let (history, maximum) = (transient.energy(times)?, transient.maximum());
        let reply = Reply::new().numbers("energy", &history.energy).numbers("power", &history.power);
        Ok(reply.with("maximum", maximum.energy).with("timeOfMaximum", maximum.time))
    })
}

/// The covariances of the response to a random ground motion and of its rate, against time.
#[wasm_bindgen(js_name = transientCovariance, unchecked_return_type = "TransientCovariance")]
pub fn transient_covariance(
    #[wasm_bindgen(unchecked_param_type = "TransientArguments")] args: &JsValue,
) -> Result<JsValue, JsValue> {
    with_transient(args, |transient, times| {
        Ok(tabulate(
            &transient.covariances(times)?,
            &[
                ("response", &|at| at.response),
                ("cross", &|at| at.cross),
                ("rate", &|at| at.rate),
                ("rho", &|at| at.rho),
                ("xi", &|at| at.xi),
            ],
        ))
    })
}

/// The density and moments of a peak of a non-stationary response.
#[wasm_bindgen(js_name = transientPeakDensity, unchecked_return_type = "TransientPeakDensity")]
pub fn transient_peak_density(
    #[wasm_bindgen(unchecked_param_type = "TransientPeakDensityArguments")] args: &JsValue,
) -> Result<JsValue, JsValue> {
    let args = Args::new(args, &["xi", "zeta"])?;
    let (peak, zeta) = (PeakDensity::new(args.get("xi")?)?, args.get::<Vec<f64>>("zeta")?);
    count_within("the length of zeta", zeta.len(), 0..=1_000_000)?;
    Ok(tabulate(&zeta, &[("density", &|&zeta| peak.density(zeta))])
        .with("valid", peak.is_valid())
        .with("mean", peak.mean())
        .with("meanSquare", peak.mean_square())
        .with("d1", peak.d1())
        .with("variance", peak.variance())
        .with("d2", peak.d2())
        .with("variation", peak.variation())
        .into())
}

/// The response to an accelerogram with its envelope, and the bounds that the envelope puts on the spectrum.
#[wasm_bindgen(js_name = responseEnvelope, unchecked_return_type = "ResponseEnvelope")]
pub fn response_envelope(
    #[wasm_bindgen(unchecked_param_type = "ResponseEnvelopeArguments")] args: &JsValue,
) -> Result<JsValue, JsValue> {
    let args = Args::new(args, &["acceleration", "dt", "period", "damping"])?;
    let response = ResponseEnvelope::new(&record_argument(&args)?, args.get("period")?, args.get("damping")?)?;
    Ok(Reply::new()
        .numbers("displacement", &response.displacement)
        .numbers("envelope", &response.envelope)
        .with("sd", response.sd)
        .with("sdBound", response.sd_bound)
        .with("svBound", response.sv_bound)
        .with("saBound", response.sa_bound)
        .into())
}
