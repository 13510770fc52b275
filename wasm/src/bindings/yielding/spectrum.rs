//! The binding for inelastic spectra.

use wasm_bindgen::prelude::*;

use super::{arguments, hysteresis};
use crate::bindings::record::record_argument;
use crate::bindings::reply::Reply;
use crate::error::{Error, Result};
use crate::yielding::{self, Constant};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type InelasticSpectrumArguments = Accelerogram & Hysteresis & {
  /** Up to 2,000, each from 0.001 to 1,000 s. */
  periods: ArrayLike<number>;
  damping: number;
} & (
  /** From 1 to 200. The greatest strength that reaches it is found. */
  | { ductility: number; reduction?: undefined }
  /** R, the elastic peak over the yield displacement, from 0.01 to 1,000. */
  | { reduction: number; ductility?: undefined }
);
/** In SI units, one value for each period. */
export interface InelasticSpectrum {
  reduction: Float64Array;
  ductility: Float64Array;
  /** The strength: the yield force per unit mass. */
  yieldAcceleration: Float64Array;
  yieldDisplacement: Float64Array;
  peakDisplacement: Float64Array;
  /** At constant strength, whether it collapsed. At constant ductility, whether collapse set the strength. */
  collapsed: boolean[];
}
"#;

/// The spectrum of a record for a yielding oscillator, at constant ductility or at constant strength.
#[wasm_bindgen(js_name = inelasticSpectrum, unchecked_return_type = "InelasticSpectrum")]
pub fn inelastic_spectrum(
    #[wasm_bindgen(unchecked_param_type = "InelasticSpectrumArguments")] args: &JsValue,
) -> Result<JsValue> {
    let args = arguments(args, &["acceleration", "dt", "periods", "ductility", "reduction"])?;
    let constant = match (args.optional("ductility")?, args.optional("reduction")?) {
        (Some(ductility), None) => Constant::Ductility(ductility),
        (None, Some(reduction)) => Constant::Reduction(reduction),
        (None, None) => return Err(Error::invalid("ductility", "missing", "given, or else reduction")),
        (Some(_), Some(_)) => {
            return Err(Error::invalid("reduction", "given as well as ductility", "given in its place"));
        }
    };
    let (record, periods) = (record_argument(&args)?, args.get::<Vec<f64>>("periods")?);
    let spectrum = yielding::inelastic_spectrum(&record, &periods, args.get("damping")?, hysteresis(&args)?, constant)?;
    Ok(Reply::new()
        .numbers("reduction", &spectrum.reduction)
        .numbers("ductility", &spectrum.ductility)
        .numbers("yieldAcceleration", &spectrum.yield_acceleration)
        .numbers("yieldDisplacement", &spectrum.yield_displacement)
        .numbers("peakDisplacement", &spectrum.peak_displacement)
        .list("collapsed", spectrum.collapsed)
        .into())
}
