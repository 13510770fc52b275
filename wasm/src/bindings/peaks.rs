//! Bindings for `crate::peaks`.

use wasm_bindgen::prelude::*;

use super::args::Args;
use super::reply::Reply;
use crate::error::{Error, Result};
use crate::peaks::{Model, Peak, RankedPeak};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** The n-th largest of N independent peaks. */
export interface RankedPeakArguments {
  /** `order` is the true order statistic. The other two are Amini and Trifunac's. */
  model: "order" | "amini-trifunac" | "asymptotic";
  /** Spectral width ε, from 0 to 1. */
  epsilon: number;
  /** Number of peaks N, from 1 to 10⁶. It may be fractional. */
  peaks: number;
  /** Rank n, from 1 (the largest) to 200, and at most N. */
  rank: number;
}
/** Heights are over ā = √2·σ. */
export interface PeakStatistics {
  expected: number;
  mode: number;
  /** Undefined for the `asymptotic` model, which is not a distribution. */
  standardDeviation: number | undefined;
  warnings: string[];
}
/** Where to evaluate a distribution of heights. */
export interface HeightQueries {
  heights?: ArrayLike<number>;
  /** Each above 0 and below 1. */
  probabilities?: ArrayLike<number>;
}
/** The first three lists follow `heights`, and the last follows `probabilities`. */
export interface HeightDistribution {
  density: Float64Array;
  distribution: Float64Array;
  exceedance: Float64Array;
  quantiles: Float64Array;
}
"#;

/// The mean, mode and standard deviation of the n-th largest of N peaks, over ā.
#[wasm_bindgen(js_name = peakStatistics, unchecked_return_type = "PeakStatistics")]
pub fn peak_statistics(
    #[wasm_bindgen(unchecked_param_type = "RankedPeakArguments")] args: &JsValue,
) -> Result<JsValue> {
    let ranked = ranked_peak(&Args::new(args, &["model", "epsilon", "peaks", "rank"])?)?;
    let reply = Reply::new().with("expected", ranked.checked_mean()?).with("mode", ranked.mode());
    let deviation = ranked.distribution().map(|distribution| distribution.checked_standard_deviation()).transpose()?;
    Ok(reply.with("standardDeviation", deviation).list("warnings", ranked.warning()).into())
}

/// The distribution of the n-th largest of N peaks, over ā. The `asymptotic` model has none.
#[wasm_bindgen(js_name = rankDistribution, unchecked_return_type = "HeightDistribution")]
pub fn rank_distribution(
    #[wasm_bindgen(unchecked_param_type = "RankedPeakArguments & HeightQueries")] args: &JsValue,
) -> Result<JsValue> {
    let args = Args::new(args, &["model", "epsilon", "peaks", "rank", "heights", "probabilities"])?;
    let refusal = || Error::invalid("model", "asymptotic", "order or amini-trifunac to have a distribution");
    let law = ranked_peak(&args)?.distribution().ok_or_else(refusal)?;
    evaluate(&args, [&|x| law.density(x), &|x| law.distribution(x), &|x| law.exceedance(x)], &|p| law.quantile(p))
}

/// The distribution of one peak, over the process's rms σ.
#[wasm_bindgen(js_name = peakDistribution, unchecked_return_type = "HeightDistribution")]
pub fn peak_distribution(
    #[wasm_bindgen(unchecked_param_type = "{ epsilon: number } & HeightQueries")] args: &JsValue,
) -> Result<JsValue> {
    let args = Args::new(args, &["epsilon", "heights", "probabilities"])?;
    let law = Peak::new(args.get("epsilon")?)?;
    evaluate(&args, [&|x| law.density(x), &|x| law.distribution(x), &|x| law.exceedance(x)], &|p| law.quantile(p))
}

fn ranked_peak(args: &Args) -> Result<RankedPeak> {
    RankedPeak::new(args.choice("model", &Model::NAMED)?, args.get("epsilon")?, args.get("peaks")?, args.get("rank")?)
}

fn evaluate(args: &Args, curves: [&dyn Fn(f64) -> f64; 3], quantile: &dyn Fn(f64) -> Result<f64>) -> Result<JsValue> {
    let list = |key: &str| args.optional::<Vec<f64>>(key).map(Option::unwrap_or_default);
    let quantiles = list("probabilities")?.into_iter().map(quantile).collect::<Result<Vec<_>>>()?;
    Ok(Reply::distribution(&list("heights")?, curves).numbers("quantiles", &quantiles).into())
}
