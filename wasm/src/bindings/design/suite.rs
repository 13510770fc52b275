//! Bindings for scaling a suite, and for artificial accelerograms.

use wasm_bindgen::prelude::*;

use super::ground::target;
use crate::bindings::args::Args;
use crate::bindings::record::record_argument;
use crate::bindings::reply::Reply;
use crate::design::{ArtificialMotions, Scaling, Suite, SuiteFit};
use crate::error::{Result, count_within, within};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface ScaleSuiteArguments {
  records: Accelerogram[];
  target: DesignSpectrum;
  /** The range over which the suite is fitted and checked, in s. */
  shortestPeriod: number;
  longestPeriod: number;
  /** How each record gets its own factor: by least squares (the default), to `pga`, or to the target at `period`. */
  method?: "least-squares" | "pga" | "period";
  pga?: number;
  period?: number;
  /** If the mean falls below this share of the target within the range, every factor is raised until it does not. */
  share?: number;
}
/** The mean 5%-damped spectrum over the target, at its least and greatest within the range. */
export interface SuiteFit {
  lowest: number;
  governingPeriod: number;
  highest: number;
  highestPeriod: number;
}
export interface ScaledSuite extends SuiteFit {
  /** With the lift included. */
  factors: Float64Array;
  /** What `share` multiplied every factor by: at least 1. */
  lift: number;
}
export interface ArtificialArguments extends FitArguments {
  /** From 1 to 100. */
  count: number;
  /** In s: by default 0.01. */
  dt?: number;
  seed?: number;
}
export interface ArtificialMotions extends SuiteFit {
  records: { acceleration: Float64Array; dt: number }[];
}
"#;

/// The factors that scale records to a design spectrum, and how the scaled suite fits it.
#[wasm_bindgen(js_name = scaleSuite, unchecked_return_type = "ScaledSuite")]
pub fn scale_suite(#[wasm_bindgen(unchecked_param_type = "ScaleSuiteArguments")] args: &JsValue) -> Result<JsValue> {
    let keys = ["records", "target", "shortestPeriod", "longestPeriod", "method", "pga", "period", "share"];
    let args = Args::new(args, &keys)?;
    let record = |(k, own): (usize, &Args)| record_argument(own).map_err(|error| error.under(&format!("records[{k}]")));
    let records = args.get::<Vec<Args>>("records")?.iter().enumerate().map(record).collect::<Result<Vec<_>>>()?;
    type Method = fn(&Args) -> Result<Scaling>;
    let methods: [(&str, Method); 3] = [
        ("least-squares", |_| Ok(Scaling::LeastSquares)),
        ("pga", |args| args.get("pga").map(Scaling::Pga)),
        ("period", |args| args.get("period").map(Scaling::AtPeriod)),
    ];
    let method =
        if args.optional::<String>("method")?.is_some() { args.choice("method", &methods)? } else { methods[0].1 };
    let (target, share) = (target(&args)?, within("share", args.optional("share")?.unwrap_or(0.0), 0.0..=10.0)?);
    let suite = Suite::new(&records, &target, (args.get("shortestPeriod")?, args.get("longestPeriod")?))?;
    let mut factors = suite.factors(method(&args)?)?;
    // Rounding must not leave the mean a hair short.
    let lift = (share * (1.0 + 1e-12) / suite.fit(&factors)?.lowest).max(1.0);
    factors.iter_mut().for_each(|factor| *factor *= lift);
    Ok(described(suite.fit(&factors)?).numbers("factors", &factors).with("lift", lift).into())
}

/// Accelerograms that match a design spectrum and end at rest, and how their mean fits it.
#[wasm_bindgen(js_name = artificialMotions, unchecked_return_type = "ArtificialMotions")]
pub fn artificial_motions(
    #[wasm_bindgen(unchecked_param_type = "ArtificialArguments")] args: &JsValue,
) -> Result<JsValue> {
    let keys = ["target", "envelope", "duration", "shortestPeriod", "longestPeriod", "count", "dt", "seed"];
    let args = Args::new(args, &keys)?;
    let range = (args.optional("shortestPeriod")?.unwrap_or(0.05), args.optional("longestPeriod")?.unwrap_or(4.0));
    let (target, dt) = (target(&args)?, args.optional("dt")?.unwrap_or(0.01));
    let (count, seed) =
        (count_within("count", args.get("count")?, 1..=100)?, args.optional::<usize>("seed")?.unwrap_or(1));
    let motions = ArtificialMotions::new(&target, &args.get("envelope")?, args.get("duration")?, range, dt)?;
    let records = (0..count).map(|k| motions.motion(seed as u64, k as u64)).collect::<Result<Vec<_>>>()?;
    let fit = Suite::new(&records, &target, motions.range())?.fit(&vec![1.0; count])?;
    let listed = records.iter().map(|record| Reply::of(&[("dt", dt)]).numbers("acceleration", record.acceleration()));
    Ok(described(fit).list("records", listed).into())
}

fn described(fit: SuiteFit) -> Reply {
    Reply::of(&[
        ("lowest", fit.lowest),
        ("governingPeriod", fit.governing_period),
        ("highest", fit.highest),
        ("highestPeriod", fit.highest_period),
    ])
}
