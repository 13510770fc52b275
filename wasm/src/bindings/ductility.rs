//! Bindings for `crate::ductility`.

use wasm_bindgen::prelude::*;

use super::args::Args;
use super::reply::Reply;
use crate::ductility::{DEFAULT_CAP, Ductility, yield_level_for};
use crate::error::Result;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface DuctilityArguments {
  /** Which level is known. */
  given: "yield" | "maximum";
  /** That level over the rms σ, from 0.05 to 10. */
  level: number;
  /** Excursions beyond yield, from 1 to 100, and fewer than `peaks`. */
  excursions: number;
  /** Spectral width ε, from 0 to 1. */
  epsilon: number;
  /** Number of peaks, up to 10⁶. Needed only given the maximum. */
  peaks?: number;
  /** Given the maximum, the mean is that of ductilities up to this. The default is 100. */
  cap?: number;
}
export interface DuctilityStatistics {
  mean: number;
  mode: number;
  /** The probability that `mean` leaves out. */
  beyondCap: number;
  /** One for each of `probabilities`; `Infinity` where it is beyond the cap. */
  quantiles: Float64Array;
  warnings: string[];
}
/** Each list follows `mu`. */
export interface DuctilityDistribution {
  density: Float64Array;
  distribution: Float64Array;
  exceedance: Float64Array;
}
export interface YieldLevelArguments {
  /** The ductility not to be passed, above 1. */
  target: number;
  /** The probability of not passing it, above 0 and below 1. */
  confidence: number;
  excursions: number;
  epsilon: number;
}
"#;

/// The mean, mode and quantiles of the ductility that a number of yield excursions implies.
#[wasm_bindgen(unchecked_return_type = "DuctilityStatistics")]
pub fn ductility(
    #[wasm_bindgen(unchecked_param_type = "DuctilityArguments & { probabilities?: ArrayLike<number> }")] args: &JsValue,
) -> Result<JsValue> {
    let (args, ductility) = read(args, "probabilities")?;
    let probabilities: Vec<f64> = args.optional("probabilities")?.unwrap_or_default();
    let quantile = |p: f64| Ok(ductility.quantile(p)?.unwrap_or(f64::INFINITY));
    let reply = Reply::new().with("mean", ductility.checked_mean()?).with("mode", ductility.mode());
    let reply = reply.with("beyondCap", ductility.beyond_cap()).list("warnings", ductility.warning());
    Ok(reply.numbers("quantiles", &probabilities.into_iter().map(quantile).collect::<Result<Vec<_>>>()?).into())
}

/// The density, distribution and exceedance of the ductility at each of `mu`.
#[wasm_bindgen(js_name = ductilityDensity, unchecked_return_type = "DuctilityDistribution")]
pub fn ductility_density(
    #[wasm_bindgen(unchecked_param_type = "DuctilityArguments & { mu: ArrayLike<number> }")] args: &JsValue,
) -> Result<JsValue> {
    let (args, law) = read(args, "mu")?;
    let mu: Vec<f64> = args.get("mu")?;
    Ok(Reply::distribution(&mu, [&|x| law.density(x), &|x| law.distribution(x), &|x| law.exceedance(x)]).into())
}

/// The lowest yield level, over σ, that keeps the ductility under a target with a given confidence.
#[wasm_bindgen(js_name = yieldLevel, unchecked_return_type = "{ level: number }")]
pub fn yield_level(#[wasm_bindgen(unchecked_param_type = "YieldLevelArguments")] args: &JsValue) -> Result<JsValue> {
    let args = Args::new(args, &["target", "confidence", "excursions", "epsilon"])?;
    let level =
        yield_level_for(args.get("target")?, args.get("confidence")?, args.get("excursions")?, args.get("epsilon")?)?;
    Ok(Reply::new().with("level", level).into())
}

fn read(args: &JsValue, extra_key: &str) -> Result<(Args, Ductility)> {
    let args = Args::new(args, &["given", "level", "excursions", "epsilon", "peaks", "cap", extra_key])?;
    let is_maximum = args.choice("given", &[("yield", false), ("maximum", true)])?;
    let (level, excursions, epsilon) = (args.get("level")?, args.get("excursions")?, args.get("epsilon")?);
    let ductility = if is_maximum {
        Ductility::given_maximum(level, excursions, epsilon, args.get("peaks")?)?
    } else {
        Ductility::given_yield(level, excursions, epsilon)?
    };
    let ductility = ductility.with_cap(args.optional("cap")?.unwrap_or(DEFAULT_CAP))?;
    Ok((args, ductility))
}
