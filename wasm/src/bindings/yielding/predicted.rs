//! Bindings for the ductility under a random excitation, and its inverse.

use wasm_bindgen::prelude::*;

use super::{arguments, structure};
use crate::bindings::reply::Reply;
use crate::error::{Result, count_within, positive, probability};
use crate::yielding::{self, Statistic};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface PredictedDuctilityArguments extends BilinearOscillator {
  excitation: Excitation;
  /** Up to 10,000, each above 0 and below 1, for `quantiles`. */
  probabilities?: ArrayLike<number>;
  /** Up to 10,000 ductilities, for `density` and `exceedance`. */
  mu?: ArrayLike<number>;
}
/** In `mean` and `quantiles`, a motion that causes collapse counts as `collapseDuctility`. */
export interface PredictedDuctility {
  mean: number;
  /** Of the mean. */
  standardError: number;
  /** The scatter from one motion to the next. */
  standardDeviation: number;
  quantiles: Float64Array;
  density: Float64Array;
  /** The chance of a greater ductility, or of collapse. */
  exceedance: Float64Array;
  /** Their mean number. */
  excursions: number;
  /** Its mean size in m, unless every motion causes collapse. */
  residualDisplacement?: number;
  collapseChance: number;
  /** Where gravity has used up all the strength, if the stability is above the hardening. */
  collapseDuctility?: number;
}
export interface PredictedStrengthArguments extends YieldingStructure {
  excitation: Excitation;
  /** From 0.1 to 200, and below the ductility at collapse. */
  ductility: number;
  /** The share of motions, from 0.001 to 0.999, that must stay under it. Without this, it is the mean. */
  probability?: number;
}
export interface PredictedStrength {
  /** In m. */
  yieldDisplacement: number;
  /** The yield force per unit mass, in m/s². */
  yieldAcceleration: number;
}
"#;

/// The most points at which a distribution is read.
const MOST_QUERIES: usize = 10_000;

/// The distribution of a yielding oscillator's ductility over the random motions of an excitation.
#[wasm_bindgen(js_name = predictedDuctility, unchecked_return_type = "PredictedDuctility")]
pub fn predicted_ductility(
    #[wasm_bindgen(unchecked_param_type = "PredictedDuctilityArguments")] args: &JsValue,
) -> Result<JsValue> {
    let args = arguments(args, &["excitation", "period", "yieldDisplacement", "probabilities", "mu"])?;
    let queries = |key: &str, check: fn(&str, f64) -> Result<f64>| {
        let values: Vec<f64> = args.optional(key)?.unwrap_or_default();
        count_within(&format!("the length of {key}"), values.len(), 0..=MOST_QUERIES).map_err(|error| error.at(key))?;
        values.iter().enumerate().map(|(k, &value)| check(&format!("{key}[{k}]"), value)).collect::<Result<Vec<_>>>()
    };
    let (probabilities, mu, structure) =
        (queries("probabilities", probability)?, queries("mu", positive)?, structure(&args)?);
    let demand = yielding::predicted_ductility(&args.get("excitation")?, &structure, args.get("yieldDisplacement")?)?;
    let collapse = structure.hysteresis().collapse_ductility();
    Ok(Reply::of(&[
        ("mean", demand.mean()),
        ("standardError", demand.standard_error()),
        ("standardDeviation", demand.standard_deviation()),
        ("excursions", demand.excursions()),
        ("collapseChance", demand.collapse_chance()),
    ])
    .numbers("quantiles", &probabilities.iter().filter_map(|&p| demand.quantile(p).or(collapse)).collect::<Vec<_>>())
    .numbers("density", &demand.density(&mu))
    .numbers("exceedance", &mu.iter().map(|&mu| demand.exceedance(mu)).collect::<Vec<_>>())
    .with("residualDisplacement", demand.residual_displacement())
    .with("collapseDuctility", collapse)
    .into())
}

/// The strength at which the predicted ductility has a given mean, or a given quantile.
#[wasm_bindgen(js_name = predictedStrength, unchecked_return_type = "PredictedStrength")]
pub fn predicted_strength(
    #[wasm_bindgen(unchecked_param_type = "PredictedStrengthArguments")] args: &JsValue,
) -> Result<JsValue> {
    let args = arguments(args, &["excitation", "period", "ductility", "probability"])?;
    let (structure, statistic) =
        (structure(&args)?, args.optional("probability")?.map_or(Statistic::Mean, Statistic::Quantile));
    let yields_at =
        yielding::predicted_strength(&args.get("excitation")?, &structure, args.get("ductility")?, statistic)?;
    Ok(Reply::of(&[("yieldDisplacement", yields_at), ("yieldAcceleration", structure.stiffness() * yields_at)]).into())
}
