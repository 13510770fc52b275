//! Bindings for `crate::design`.

mod ground;
mod oscillator;
mod suite;

use wasm_bindgen::prelude::*;

use super::args::Args;
use super::reply::Reply;
use crate::design::{Assumptions, DuctilityEstimate, ReductionRule};
use crate::error::Result;
use crate::spectra::ResponseStatistics;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface DesignAssumptions {
  excitation: Excitation;
  /** Excursions beyond yield, from 1 to 100. */
  excursions: number;
  /** Lowers each mode's rms to the most that it builds up to. Off by default. */
  nonstationary?: boolean;
  /** Lengthens the periods and adds damping to stand for the yielding. Off by default. */
  equivalentLinear?: boolean;
  /** R is the ductility µ (the default), or √(2µ − 1). */
  rule?: "equal-displacement" | "equal-energy";
  /** Ω, from 1 (the default) to 10. */
  overstrength?: number;
}
export interface ResponseStatistics {
  rms: number;
  epsilon: number;
  /** The number of maxima and minima in the strong shaking. */
  peaks: number;
}
export interface DuctilityEstimate {
  /** The given maximum or yield level, over the rms. */
  level: number;
  mean: number;
  /** The 5% and 95% points; `Infinity` where one is beyond the cap on the mean. */
  range: Float64Array;
  /** The probability that `mean` leaves out. */
  beyondCap: number;
}
"#;

/// Reads the arguments of a function that takes `DesignAssumptions` and its `own` keys.
pub(super) fn assumptions(args: &JsValue, own: &[&str]) -> Result<(Args, Assumptions)> {
    let shared = ["excitation", "excursions", "nonstationary", "equivalentLinear", "rule", "overstrength"];
    let args = Args::new(args, &[own, &shared].concat())?;
    let rule = args.optional::<String>("rule")?.map(|_| args.choice("rule", &ReductionRule::NAMED));
    let mut assumptions = Assumptions::default();
    assumptions.excursions = args.get("excursions")?;
    assumptions.nonstationary = args.optional("nonstationary")?.unwrap_or_default();
    assumptions.equivalent_linear = args.optional("equivalentLinear")?.unwrap_or_default();
    assumptions.rule = rule.transpose()?.unwrap_or_default();
    assumptions.overstrength = args.optional("overstrength")?.unwrap_or(1.0);

    Ok((args, assumptions))
}

pub(super) fn statistics(of: &ResponseStatistics) -> Reply {
    Reply::of(&[("rms", of.rms), ("epsilon", of.epsilon), ("peaks", of.peaks)])
}

pub(super) fn estimate(of: &DuctilityEstimate) -> Reply {
    Reply::of(&[("level", of.level), ("mean", of.mean), ("beyondCap", of.beyond_cap())])
        .numbers("range", &of.range().map(|end| end.unwrap_or(f64::INFINITY)))
}
