//! Bindings for `crate::record` and `crate::oscillator`.

use wasm_bindgen::prelude::*;

use super::args::Args;
use super::reply::Reply;
use crate::error::Result;
use crate::oscillator;
use crate::record::{Processing, Record};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** Ground acceleration: linear between samples, and falling to rest over one more step. */
export interface Accelerogram {
  /** In m/s²: 2 to 2,000,000 samples. */
  acceleration: ArrayLike<number>;
  /** In s, from 10⁻⁶ to 10. */
  dt: number;
}
/** The steps are taken in this order, and each only if it is given. */
export interface ProcessRecordArguments extends Accelerogram {
  /** Seconds cut from the start. */
  cutStart?: number;
  /** Seconds cut from the end. */
  cutEnd?: number;
  removeMean?: boolean;
  /** The corner of a zero-phase filter of four poles, in Hz. It pads each end by 3/highPass seconds. */
  highPass?: number;
  scale?: number;
}
export interface ProcessedRecord extends Accelerogram {
  acceleration: Float64Array;
  /** The seconds that filtering added at each end. */
  padding: number;
}
export interface ResponseSpectrumArguments extends Accelerogram {
  /** In s, each from 10⁻⁴ to 10⁴. */
  periods: ArrayLike<number>;
  /** At least 0 and below 1. */
  damping: number;
  /** Which half-cycle peak of |u| gives `sd`, `psv` and `psa`: from 1 (the largest, and the default) to 10,000. */
  rank?: number;
}
/** In SI units, one value for each period. */
export interface ResponseSpectrum {
  sd: Float64Array;
  psv: Float64Array;
  psa: Float64Array;
  /** The largest relative velocity, whatever the rank. */
  sv: Float64Array;
  /** The largest absolute acceleration, whatever the rank. */
  sa: Float64Array;
}
"#;

/// Trims, corrects, filters and scales a record, as the page does.
#[wasm_bindgen(js_name = processRecord, unchecked_return_type = "ProcessedRecord")]
pub fn process_record(
    #[wasm_bindgen(unchecked_param_type = "ProcessRecordArguments")] args: &JsValue,
) -> Result<JsValue> {
    let args = Args::new(args, &["acceleration", "dt", "cutStart", "cutEnd", "removeMean", "highPass", "scale"])?;
    let mut processing = Processing::default();
    processing.cut_start = args.optional("cutStart")?.unwrap_or_default();
    processing.cut_end = args.optional("cutEnd")?.unwrap_or_default();
    processing.remove_mean = args.optional("removeMean")?.unwrap_or_default();
    processing.high_pass = args.optional("highPass")?;
    processing.scale = args.optional("scale")?.unwrap_or(1.0);
    let record = processing.apply(&record_argument(&args)?)?;
    let reply = Reply::of(&[("dt", record.dt()), ("padding", record.padding())]);
    Ok(reply.numbers("acceleration", record.acceleration()).into())
}

/// The exact response spectrum of a record, with peaks between samples and in free vibration counted.
#[wasm_bindgen(js_name = responseSpectrum, unchecked_return_type = "ResponseSpectrum")]
pub fn response_spectrum(
    #[wasm_bindgen(unchecked_param_type = "ResponseSpectrumArguments")] args: &JsValue,
) -> Result<JsValue> {
    let args = Args::new(args, &["acceleration", "dt", "periods", "damping", "rank"])?;
    let (record, periods) = (record_argument(&args)?, args.get::<Vec<f64>>("periods")?);
    let rank = args.optional("rank")?.unwrap_or(1);
    let spectrum = oscillator::response_spectrum(&record, &periods, args.get("damping")?, rank)?;
    let reply = Reply::new().numbers("sd", &spectrum.sd).numbers("psv", &spectrum.psv).numbers("psa", &spectrum.psa);
    Ok(reply.numbers("sv", &spectrum.sv).numbers("sa", &spectrum.sa).into())
}

/// The record that the keys `acceleration` and `dt` describe.
pub(super) fn record_argument(args: &Args) -> Result<Record> {
    Record::new("", args.get("dt")?, args.get("acceleration")?)
}
