//! Bindings for `crate::yielding`.

mod predicted;
mod response;
mod spectrum;

use wasm_bindgen::prelude::*;

use super::args::Args;
use crate::error::Result;
use crate::yielding::{Hysteresis, Rule, Structure};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface Hysteresis {
  /** Steel (the default), concrete, or a self-centring system. */
  hysteresis?: "bilinear" | "peak-oriented" | "flag";
  /** The stiffness after yield over that before, from 0 (the default: elastoplastic) to 1. */
  hardening?: number;
  /** The depth of a flag's loop over the yield force, from 0 to 1. The default is 0.5. Other rules have none. */
  flag?: number;
  /** The P–Δ coefficient, from 0 (the default) to 0.9. Above the hardening, it makes collapse possible. */
  stability?: number;
}
export interface YieldingStructure extends Hysteresis {
  /** Before yield, in s. */
  period: number;
  damping: number;
}
export interface BilinearOscillator extends YieldingStructure {
  /** In m. */
  yieldDisplacement: number;
}
"#;

/// The depth of a flag's loop, unless it is given.
const USUAL_FLAG: f64 = 0.5;

/// Arguments that may hold a function's `own` keys, the damping and a hysteresis.
fn arguments(args: &JsValue, own: &[&str]) -> Result<Args> {
    Args::new(args, &[own, &["damping", "hysteresis", "hardening", "flag", "stability"]].concat())
}

fn hysteresis(args: &Args) -> Result<Hysteresis> {
    let flag = Rule::Flag(args.optional("flag")?.unwrap_or(USUAL_FLAG));
    let rules = [("bilinear", Rule::Bilinear), ("peak-oriented", Rule::PeakOriented), ("flag", flag)];
    let rule = args.optional::<String>("hysteresis")?.map(|_| args.choice("hysteresis", &rules)).transpose()?;
    let (hardening, stability) = (args.optional("hardening")?, args.optional("stability")?);
    // A depth out of range is a mistake, whichever rule is chosen.
    Hysteresis::new(flag, 0.0, 0.0)?;
    Hysteresis::new(rule.unwrap_or_default(), hardening.unwrap_or_default(), stability.unwrap_or_default())
}

fn structure(args: &Args) -> Result<Structure> {
    Structure::new(args.get("period")?, args.get("damping")?, hysteresis(args)?)
}

/// One field of each of `items`.
fn column<T>(items: &[T], field: fn(&T) -> f64) -> Vec<f64> {
    items.iter().map(field).collect()
}
