//! Bindings for `crate::record` and `crate::oscillator`.

use wasm_bindgen::prelude::*;

use super::args::Args;
use super::reply::Reply;
use crate::error::Result;
use crate::oscillator;
use crate::record::{Pair, Processing, Record};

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
  /** The mean of this many seconds at the start is subtracted from the whole. */
  preEvent?: number;
  /** Seconds cut from the start. */
  cutStart?: number;
  /** Seconds cut from the end. */
  cutEnd?: number;
  removeMean?: boolean;
  /** The degree, 0 to 10, of a polynomial that is fitted to the acceleration and subtracted. */
  baseline?: number;
  /** The share of the length, up to 0.5, that half a cosine fades at each end. */
  taper?: number;
  /** A new time step, in s. For a longer one, the frequencies that it cannot hold are filtered out first. */
  step?: number;
  /** As `highPass`, for the frequencies above this. */
  lowPass?: number;
  /** The corner of a zero-phase filter of four poles, in Hz. It pads each end by 3/highPass seconds. */
  highPass?: number;
  /** Subtracts a slow wave, so that the ground ends still and where it began. */
  endAtRest?: boolean;
  scale?: number;
}
export interface ProcessedRecord extends Accelerogram {
  acceleration: Float64Array;
  /** The seconds that filtering added at each end. */
  padding: number;
}
export interface ResponseSpectrumArguments extends Accelerogram {
  /** In s, each from 10⁻⁴ to 10⁴, or 0 for the ground itself. */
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
export interface RotatedSpectrumArguments extends Omit<ResponseSpectrumArguments, "acceleration"> {
  /** Two components at right angles, in m/s², which start together. The shorter is padded with zeros. */
  first: ArrayLike<number>;
  second: ArrayLike<number>;
  /** The step of `second`, if it differs. The coarser is resampled. */
  secondDt?: number;
}
/** Pseudo-accelerations in m/s², one for each period. */
export interface RotatedSpectrum {
  /** The least, median and greatest over each whole degree of direction. */
  rotD00: Float64Array;
  rotD50: Float64Array;
  rotD100: Float64Array;
  /** Of the two components as given. */
  geometricMean: Float64Array;
  srss: Float64Array;
}
export interface IntensityArguments extends Accelerogram {
  /** The range of `averageSa`: by default 0.2 to 2 s. */
  shortestPeriod?: number;
  longestPeriod?: number;
}
/** In SI units. */
export interface IntensityMeasures {
  pga: number;
  pgv: number;
  pgd: number;
  arias: number;
  /** ∫|a| dt, and the same without accelerations under 5 cm/s². */
  cav: number;
  cav5: number;
  /** From 5% of the Arias intensity to 75%, and to 95%. */
  duration575: number;
  duration595: number;
  /** From the first sample that reaches 0.05 g to the last. */
  bracketedDuration: number;
  /** The area under the 5%-damped pseudo-velocity from 0.1 to 2.5 s. */
  housner: number;
  /** Missing if there is no motion from 0.25 to 20 Hz. */
  meanPeriod: number | undefined;
  /** The geometric mean of the 5%-damped pseudo-acceleration over the range. */
  averageSa: number;
}
"#;

/// Trims, corrects, filters and scales a record, as the page does.
#[wasm_bindgen(js_name = processRecord, unchecked_return_type = "ProcessedRecord")]
pub fn process_record(
    #[wasm_bindgen(unchecked_param_type = "ProcessRecordArguments")] args: &JsValue,
) -> Result<JsValue> {
    let corrections = ["preEvent", "cutStart", "cutEnd", "removeMean", "baseline", "taper"];
    let rest = ["step", "lowPass", "highPass", "endAtRest", "scale"];
    let args = Args::new(args, &[&["acceleration", "dt"][..], &corrections, &rest].concat())?;
    let mut processing = Processing::default();
    processing.pre_event = args.optional("preEvent")?;
    processing.cut_start = args.optional("cutStart")?.unwrap_or_default();
    processing.cut_end = args.optional("cutEnd")?.unwrap_or_default();
    processing.remove_mean = args.optional("removeMean")?.unwrap_or_default();
    processing.baseline = args.optional("baseline")?;
    processing.taper = args.optional("taper")?.unwrap_or_default();
    processing.step = args.optional("step")?;
    processing.low_pass = args.optional("lowPass")?;
    processing.high_pass = args.optional("highPass")?;
    processing.end_at_rest = args.optional("endAtRest")?.unwrap_or_default();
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

/// The spectra of two horizontal components, over every direction.
#[wasm_bindgen(js_name = rotatedSpectrum, unchecked_return_type = "RotatedSpectrum")]
pub fn rotated_spectrum(
    #[wasm_bindgen(unchecked_param_type = "RotatedSpectrumArguments")] args: &JsValue,
) -> Result<JsValue> {
    let args = Args::new(args, &["first", "second", "dt", "secondDt", "periods", "damping", "rank"])?;
    let component = |key: &str, step: &str| {
        Record::new("", args.get(step)?, args.get(key)?).map_err(|error| {
            let name = if error.path() == Some("dt") { step } else { key };
            error.called(name).at_verbatim(name)
        })
    };
    let second_step = if args.optional::<f64>("secondDt")?.is_some() { "secondDt" } else { "dt" };
    let pair = Pair::new(&component("first", "dt")?, &component("second", second_step)?)?;
    let (periods, rank) = (args.get::<Vec<f64>>("periods")?, args.optional("rank")?.unwrap_or(1));
    let spectrum = oscillator::rotated_spectrum(&pair, &periods, args.get("damping")?, rank)?;
    let reply = Reply::new().numbers("rotD00", &spectrum.rot_d00).numbers("rotD50", &spectrum.rot_d50);
    let reply = reply.numbers("rotD100", &spectrum.rot_d100).numbers("geometricMean", &spectrum.geometric_mean);
    Ok(reply.numbers("srss", &spectrum.srss).into())
}

/// How strong and how long a record is, as it stands.
#[wasm_bindgen(js_name = intensityMeasures, unchecked_return_type = "IntensityMeasures")]
pub fn intensity_measures(
    #[wasm_bindgen(unchecked_param_type = "IntensityArguments")] args: &JsValue,
) -> Result<JsValue> {
    let args = Args::new(args, &["acceleration", "dt", "shortestPeriod", "longestPeriod"])?;
    let range = (args.optional("shortestPeriod")?.unwrap_or(0.2), args.optional("longestPeriod")?.unwrap_or(2.0));
    let record = record_argument(&args)?;
    let measures = oscillator::intensity_measures(&record)?;
    let reply = Reply::of(&[
        ("pga", measures.pga),
        ("pgv", measures.pgv),
        ("pgd", measures.pgd),
        ("arias", measures.arias),
        ("cav", measures.cav),
        ("cav5", measures.cav5),
        ("duration575", measures.duration_5_75),
        ("duration595", measures.duration_5_95),
        ("bracketedDuration", measures.bracketed_duration),
        ("housner", measures.housner),
        ("averageSa", oscillator::average_acceleration(&record, range)?),
    ]);
    Ok(reply.with("meanPeriod", measures.mean_period).into())
}

/// The record that the keys `acceleration` and `dt` describe.
pub(super) fn record_argument(args: &Args) -> Result<Record> {
    Record::new("", args.get("dt")?, args.get("acceleration")?)
}
