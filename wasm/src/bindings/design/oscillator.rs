//! Bindings for the design of one oscillator.

use wasm_bindgen::prelude::*;

use super::{Args, Reply, assumptions, estimate, statistics};
use crate::design::{LinearResponse, SingleStorey};
use crate::error::Result;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface OscillatorArguments extends DesignAssumptions {
  /** From 0.01 to 20 s. */
  period: number;
  /** From 0.001 to 0.5. */
  damping: number;
  /** In kg. The default of 1 gives forces per unit mass. */
  mass?: number;
}
/** The displacement's statistics, with the period and damping that were used: the equivalent ones, if asked for. */
export interface LinearResponse extends ResponseStatistics {
  period: number;
  damping: number;
  /** Of the strong shaking, in s. */
  duration: number;
  /** The correction for non-stationarity, already in `rms`. */
  buildUp: number;
}
export interface OscillatorDesign {
  response: LinearResponse;
  ductility: DuctilityEstimate;
  /** d/µ. */
  yieldDisplacement: number;
  /** R. */
  reduction: number;
  stiffness: number;
  /** k·d/(R·Ω). */
  force: number;
  /** d/R: where a structure of strength Ω·force yields. */
  strengthDisplacement: number;
  /** d·µ/R. */
  inelasticPeak: number;
}
export interface OscillatorDemand {
  response: LinearResponse;
  ductility: DuctilityEstimate;
  peakDisplacement: number;
  yieldForce: number;
  expectedExcursions: number;
  /** The probability of `excursions` or more, if the peaks are independent. */
  chanceOfAtLeast: number;
  chanceOfExactly: number;
}
"#;

/// The ductility, yield displacement and design force that go with an allowed displacement.
#[wasm_bindgen(js_name = oscillatorDesign, unchecked_return_type = "OscillatorDesign")]
pub fn oscillator_design(
    #[wasm_bindgen(unchecked_param_type = "OscillatorArguments & { allowedDisplacement: number }")] args: &JsValue,
) -> Result<JsValue> {
    let (args, given) = assumptions(args, &["period", "damping", "mass", "allowedDisplacement"])?;
    let design = read(&args)?.design(&args.get("excitation")?, args.get("allowedDisplacement")?, &given)?;
    let reply = Reply::of(&[
        ("yieldDisplacement", design.yield_displacement),
        ("reduction", design.reduction),
        ("stiffness", design.stiffness),
        ("force", design.force),
        ("strengthDisplacement", design.strength_displacement),
        ("inelasticPeak", design.inelastic_peak),
    ]);
    Ok(reply.with("response", response(&design.response)).with("ductility", estimate(&design.ductility)).into())
}

/// The ductility demand for a known yield displacement, and how likely that many excursions are.
#[wasm_bindgen(js_name = oscillatorDemand, unchecked_return_type = "OscillatorDemand")]
pub fn oscillator_demand(
    #[wasm_bindgen(unchecked_param_type = "OscillatorArguments & { yieldDisplacement: number }")] args: &JsValue,
) -> Result<JsValue> {
    let (args, given) = assumptions(args, &["period", "damping", "mass", "yieldDisplacement"])?;
    let demand = read(&args)?.assess(&args.get("excitation")?, args.get("yieldDisplacement")?, &given)?;
    let reply = Reply::of(&[
        ("peakDisplacement", demand.peak_displacement),
        ("yieldForce", demand.yield_force),
        ("expectedExcursions", demand.expected_excursions),
        ("chanceOfAtLeast", demand.chance_of_at_least),
        ("chanceOfExactly", demand.chance_of_exactly),
    ]);
    Ok(reply.with("response", response(&demand.response)).with("ductility", estimate(&demand.ductility)).into())
}

fn read(args: &Args) -> Result<SingleStorey> {
    SingleStorey::new(args.get("period")?, args.get("damping")?, args.optional("mass")?.unwrap_or(1.0))
}

fn response(of: &LinearResponse) -> Reply {
    let reply = statistics(&of.statistics).with("period", of.period).with("damping", of.damping);
    reply.with("duration", of.duration).with("buildUp", of.build_up)
}
