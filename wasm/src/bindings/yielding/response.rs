//! Bindings for one yielding oscillator, under a record or under seeded motions.

use wasm_bindgen::prelude::*;

use super::{arguments, column, structure};
use crate::bindings::args::Args;
use crate::bindings::reply::Reply;
use crate::error::Result;
use crate::yielding::{Energy, HysteresisPoint, YieldingEnsemble, YieldingOscillator, YieldingResponse};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface YieldingArguments extends BilinearOscillator {
  /** In m/s². */
  acceleration: ArrayLike<number>;
  dt: number;
  /** Whether to return `path` and `excursionSizes`. */
  trace?: boolean;
}
/** In J/kg, relative to the ground. `input`, which includes gravity's work under P–Δ, is the sum of the rest. */
export interface Energies<T> {
  input: T;
  damping: T;
  hysteretic: T;
  kinetic: T;
  strain: T;
}
export interface YieldingResponse {
  /** The peak displacement over the yield displacement; below 1 if it stayed elastic. */
  ductility: number;
  excursions: number;
  peakDisplacement: number;
  residualDisplacement: number;
  /** If so, the response ends at collapse, and the ductility and displacements are those there. */
  collapsed: boolean;
  /** Relative to the ground. */
  peakVelocity: number;
  /** Absolute. */
  peakAcceleration: number;
  /** Lost to yielding, in J/kg. */
  hystereticEnergy: number;
  /** At the end. */
  energy: Energies<number>;
  /** How far the mass moved in each excursion, in m, with the sign of its direction. */
  excursionSizes?: Float64Array;
  /** `force` is the spring's force over the yield force, `velocity` is relative, and `acceleration` is absolute. */
  path?: {
    time: Float64Array;
    displacement: Float64Array;
    force: Float64Array;
    velocity: Float64Array;
    acceleration: Float64Array;
    energy: Energies<Float64Array>;
  };
}
export interface YieldingEnsembleArguments extends BilinearOscillator {
  excitation: Excitation;
  /** Up to 20,000. */
  samples: number;
  seed: number;
}
/** One value for each motion. */
export interface YieldingEnsemble {
  ductility: Float64Array;
  excursions: Float64Array;
  residualDisplacement: Float64Array;
  hystereticEnergy: Float64Array;
  collapsed: boolean[];
}
"#;

type Term = (&'static str, fn(&Energy) -> f64);

const ENERGIES: [Term; 5] = [
    ("input", |energy| energy.input),
    ("damping", |energy| energy.damping),
    ("hysteretic", |energy| energy.hysteretic),
    ("kinetic", |energy| energy.kinetic),
    ("strain", |energy| energy.strain),
];

/// Integrates a yielding oscillator through a record and the free vibration after it.
#[wasm_bindgen(js_name = yieldingResponse, unchecked_return_type = "YieldingResponse")]
pub fn yielding_response(
    #[wasm_bindgen(unchecked_param_type = "YieldingArguments")] args: &JsValue,
) -> Result<JsValue> {
    let (args, oscillator) = read(args, ["acceleration", "dt", "trace"])?;
    let (acceleration, dt): (Vec<f64>, f64) = (args.get("acceleration")?, args.get("dt")?);
    if !args.optional("trace")?.unwrap_or(false) {
        return Ok(outcome(&oscillator.respond(&acceleration, dt)?).with("path", JsValue::UNDEFINED).into());
    }
    let history = oscillator.history(&acceleration, dt)?;
    let reply = outcome(&history.response).with("path", path(&history.path));
    Ok(reply.numbers("excursionSizes", &column(&history.excursions, |excursion| excursion.size)).into())
}

fn outcome(response: &YieldingResponse) -> Reply {
    Reply::of(&[
        ("ductility", response.ductility),
        ("excursions", response.excursions as f64),
        ("peakDisplacement", response.peak_displacement),
        ("residualDisplacement", response.residual_displacement),
        ("peakVelocity", response.peak_velocity),
        ("peakAcceleration", response.peak_acceleration),
        ("hystereticEnergy", response.energy.hysteretic),
    ])
    .with("collapsed", response.collapsed)
    .with("energy", Reply::of(&ENERGIES.map(|(name, term)| (name, term(&response.energy)))))
}

fn path(points: &[HysteresisPoint]) -> Reply {
    let energies: Vec<Energy> = points.iter().map(|point| point.energy).collect();
    let energy =
        ENERGIES.iter().fold(Reply::new(), |reply, &(name, term)| reply.numbers(name, &column(&energies, term)));
    Reply::new()
        .numbers("time", &column(points, |point| point.time))
        .numbers("displacement", &column(points, |point| point.displacement))
        .numbers("force", &column(points, |point| point.force))
        .numbers("velocity", &column(points, |point| point.velocity))
        .numbers("acceleration", &column(points, |point| point.acceleration))
        .with("energy", energy)
}

/// What each of `samples` seeded motions does to a yielding oscillator.
#[wasm_bindgen(js_name = yieldingEnsemble, unchecked_return_type = "YieldingEnsemble")]
pub fn yielding_ensemble(
    #[wasm_bindgen(unchecked_param_type = "YieldingEnsembleArguments")] args: &JsValue,
) -> Result<JsValue> {
    let (args, oscillator) = read(args, ["excitation", "samples", "seed"])?;
    let ensemble = YieldingEnsemble::of(&args.get("excitation")?, oscillator, args.get::<usize>("seed")? as u64)?;
    let responses = ensemble.responses(0..args.get("samples")?)?;
    Ok(Reply::new()
        .numbers("ductility", &column(&responses, |response| response.ductility))
        .numbers("excursions", &column(&responses, |response| response.excursions as f64))
        .numbers("residualDisplacement", &column(&responses, |response| response.residual_displacement))
        .numbers("hystereticEnergy", &column(&responses, |response| response.energy.hysteretic))
        .list("collapsed", responses.iter().map(|response| response.collapsed))
        .into())
}

fn read(args: &JsValue, own: [&str; 3]) -> Result<(Args, YieldingOscillator)> {
    let args = arguments(args, &[&own[..], &["period", "yieldDisplacement"]].concat())?;
    let oscillator = YieldingOscillator::new(structure(&args)?, args.get("yieldDisplacement")?)?;
    Ok((args, oscillator))
}
