//! Bindings for the yielding oscillator.

use wasm_bindgen::prelude::*;

use super::args::Args;
use super::reply::Reply;
use crate::error::Result;
use crate::yielding::{Bilinear, HysteresisPoint, YieldingEnsemble, YieldingResponse};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface BilinearOscillator {
  /** Before yield, in s. */
  period: number;
  damping: number;
  /** In m. */
  yieldDisplacement: number;
  /** The stiffness after yield over that before, from 0 (the default: elastoplastic) to 1. */
  hardening?: number;
}
export interface YieldingArguments extends BilinearOscillator {
  /** In m/s². */
  acceleration: ArrayLike<number>;
  dt: number;
  /** Whether to return `path`. */
  trace?: boolean;
}
export interface YieldingResponse {
  /** The peak displacement over the yield displacement; below 1 if it stayed elastic. */
  ductility: number;
  excursions: number;
  peakDisplacement: number;
  residualDisplacement: number;
  /** The hysteresis loop. `force` is the restoring force over the yield force. */
  path?: { time: Float64Array; displacement: Float64Array; force: Float64Array };
}
export interface YieldingEnsembleArguments extends BilinearOscillator {
  excitation: Excitation;
  /** Up to 20,000. */
  samples: number;
  seed: number;
}
"#;

/// Integrates a bilinear oscillator with kinematic hardening through a record and the free vibration after it.
#[wasm_bindgen(js_name = yieldingResponse, unchecked_return_type = "YieldingResponse")]
pub fn yielding_response(
    #[wasm_bindgen(unchecked_param_type = "YieldingArguments")] args: &JsValue,
) -> Result<JsValue> {
    let (args, oscillator) = read(args, ["acceleration", "dt", "trace"])?;
    let (acceleration, dt): (Vec<f64>, f64) = (args.get("acceleration")?, args.get("dt")?);
    let (response, path) = if args.optional("trace")?.unwrap_or_default() {
        let (response, points) = oscillator.trace(&acceleration, dt)?;
        let column = |of: fn(&HysteresisPoint) -> f64| points.iter().map(of).collect::<Vec<_>>();
        let path = Reply::new().numbers("time", &column(|p| p.time)).numbers("force", &column(|p| p.force));
        (response, Some(JsValue::from(path.numbers("displacement", &column(|p| p.displacement)))))
    } else {
        (oscillator.respond(&acceleration, dt)?, None)
    };
    let reply = Reply::of(&[
        ("ductility", response.ductility),
        ("excursions", response.excursions as f64),
        ("peakDisplacement", response.peak_displacement),
        ("residualDisplacement", response.residual_displacement),
    ]);
    Ok(reply.with("path", path).into())
}

/// The ductility and the number of excursions in each of `samples` seeded motions.
#[wasm_bindgen(
    js_name = yieldingEnsemble,
    unchecked_return_type = "{ ductility: Float64Array; excursions: Float64Array }"
)]
pub fn yielding_ensemble(
    #[wasm_bindgen(unchecked_param_type = "YieldingEnsembleArguments")] args: &JsValue,
) -> Result<JsValue> {
    let (args, oscillator) = read(args, ["excitation", "samples", "seed"])?;
    let ensemble = YieldingEnsemble::new(&args.get("excitation")?, oscillator, args.get::<usize>("seed")? as u64)?;
    let responses = ensemble.responses(0..args.get("samples")?)?;
    let column = |of: fn(&YieldingResponse) -> f64| responses.iter().map(of).collect::<Vec<_>>();
    let reply = Reply::new().numbers("ductility", &column(|response| response.ductility));
    Ok(reply.numbers("excursions", &column(|response| response.excursions as f64)).into())
}

fn read(args: &JsValue, own: [&str; 3]) -> Result<(Args, Bilinear)> {
    let args = Args::new(args, &[&own[..], &["period", "damping", "yieldDisplacement", "hardening"]].concat())?;
    let hardening = args.optional("hardening")?.unwrap_or_default();
    let oscillator =
        Bilinear::new(args.get("period")?, args.get("damping")?, args.get("yieldDisplacement")?, hardening)?;
    Ok((args, oscillator))
}
