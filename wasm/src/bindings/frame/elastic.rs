//! Bindings for the elastic frame and its design.

use wasm_bindgen::prelude::*;

use super::shared::{array, one_or_many, read};
use crate::bindings::args::Args;
use crate::bindings::design::{assumptions, estimate, statistics};
use crate::bindings::reply::Reply;
use crate::design::{FrameBrief, Limit, MemberDemand, StoreyDesign, YieldCurvatures};
use crate::error::{Result, count_within, within};
use crate::frame::Quantity;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** Up to 40 storeys from the ground up, and 8 bays from the left. Bases are fixed, and EI is per member. */
export interface Frame {
  heights: ArrayLike<number>;
  spans: ArrayLike<number>;
  masses: ArrayLike<number>;
  columnEI: ArrayLike<number>;
  beamEI: ArrayLike<number>;
  /** For all modes, or for each, longest period first: from 0.001 to 0.5. */
  damping: number | ArrayLike<number>;
}
export interface FrameArguments {
  frame: Frame;
  psd: Psd;
  /** In s. With it come ε and N, and a spectrum whose m₄ diverges is refused. */
  duration?: number;
  /** Up to 10,000 frequencies, in rad/s, for `floorTransfer`. */
  omegas?: ArrayLike<number>;
}
/** The stationary response. A member's two ends run from left to right, or from foot to head. */
export interface FrameResponse {
  periods: Float64Array;
  massShares: Float64Array;
  /** [mode][floor], times the mode's participation factor. */
  modeShapes: number[][];
  floorRms: number[];
  driftRms: number[];
  /** [floor][floor]. */
  floorCovariance: number[][];
  /** [floor][column line]. */
  rotationRms: number[][];
  /** [floor][bay][end]. */
  beamCurvatureRms: number[][][];
  /** [storey][column line][end]. */
  columnCurvatureRms: number[][][];
  /** Given `duration`. */
  statistics?: { floors: ResponseStatistics[]; drifts: ResponseStatistics[]; rotations: ResponseStatistics[][] };
  /** For each floor, from ground acceleration to displacement at each of `omegas`. */
  floorTransfer: { real: Float64Array; imaginary: Float64Array }[];
}
export interface FrameDesignArguments extends DesignAssumptions {
  frame: Frame;
  /** The roof's allowed displacement over the frame's height. */
  roofLimit: number;
  /** The allowed drift over the storey's height, for all storeys or for each. */
  driftLimit: number | ArrayLike<number>;
  /** In 1/m, for all storeys or for each. By default they come from a static analysis under the design forces. */
  yieldCurvatures?: { beams: number | ArrayLike<number>; columns: number | ArrayLike<number> };
}
/** The roof's limit, or the index of the storey whose drift limit governs. */
export type GoverningLimit = "roof" | number;
export interface StoreyDesign {
  drift: ResponseStatistics;
  governedBy: GoverningLimit;
  ductility: DuctilityEstimate;
  allowedDrift: number;
  yieldDrift: number;
  reduction: number;
  shear: number;
  /** On the floor above. */
  force: number;
}
export interface MemberDemand {
  yieldCurvature: number;
  ends: ResponseStatistics[];
  /** The expected curvature ductility at each end. */
  ductility: Float64Array;
}
export interface FrameDesign {
  roof: ResponseStatistics;
  governedBy: GoverningLimit;
  /** Of the roof's displacement, when the governing limit is reached. */
  ductility: DuctilityEstimate;
  storeys: StoreyDesign[];
  /** [floor][bay]. */
  beams: MemberDemand[][];
  /** [storey][column line]. */
  columns: MemberDemand[][];
}
"#;

/// A plane frame's modes, and its stationary response with every cross-modal term.
#[wasm_bindgen(js_name = frameResponse, unchecked_return_type = "FrameResponse")]
pub fn frame_response(#[wasm_bindgen(unchecked_param_type = "FrameArguments")] args: &JsValue) -> Result<JsValue> {
    use Quantity::{Beam, Column, Drift, Floor, Rotation};
    let args = Args::new(args, &["frame", "psd", "duration", "omegas"])?;
    let frame = read(&args)?;
    let omegas: Vec<f64> = args.optional("omegas")?.unwrap_or_default();
    count_within("the number of omegas", omegas.len(), 0..=10_000).map_err(|error| error.at("omegas"))?;
    let (response, levels, bays) = (frame.response(&args.get("psd")?), frame.storeys().len(), frame.spans().len());

    let rms = |quantity: Quantity| Ok(response.of(quantity).rms().into());
    let grid = |across: usize, item: &dyn Fn(usize, usize) -> Result<JsValue>| {
        array(levels, &|level| array(across, &|place| item(level, place)))
    };
    let described = |duration: f64| -> Result<JsValue> {
        let duration = within("duration", duration, 0.01..=1e6)?;
        let of = |quantity: Quantity| Ok(statistics(&response.of(quantity).statistics(duration)?).into());
        let reply = Reply::new().with("floors", array(levels, &|k| of(Floor(k)))?);
        let reply = reply.with("drifts", array(levels, &|k| of(Drift(k)))?);
        Ok(reply.with("rotations", grid(bays + 1, &|k, line| of(Rotation(k, line)))?).into())
    };
    let transfer = |floor: usize| {
        let (real, imaginary): (Vec<f64>, Vec<f64>) =
            frame.transfer(Floor(floor), &omegas)?.iter().map(|h| (h.re, h.im)).unzip();
        Ok(Reply::new().numbers("real", &real).numbers("imaginary", &imaginary).into())
    };
    Ok(Reply::new()
        .numbers("periods", &frame.periods())
        .numbers("massShares", &frame.mass_shares())
        .with("modeShapes", grid(levels, &|mode, floor| Ok(frame.coefficients(Floor(floor))[mode].into()))?)
        .with("floorRms", array(levels, &|k| rms(Floor(k)))?)
        .with("driftRms", array(levels, &|k| rms(Drift(k)))?)
        .with("floorCovariance", grid(levels, &|c, d| Ok(response.covariance(Floor(c), Floor(d))?.into()))?)
        .with("rotationRms", grid(bays + 1, &|k, line| rms(Rotation(k, line)))?)
        .with("beamCurvatureRms", grid(bays, &|k, bay| array(2, &|end| rms(Beam(k, bay, end as f64))))?)
        .with("columnCurvatureRms", grid(bays + 1, &|k, line| array(2, &|end| rms(Column(k, line, end as f64))))?)
        .with("statistics", args.optional("duration")?.map(described).transpose()?)
        .with("floorTransfer", array(levels, &transfer)?)
        .into())
}

/// Each storey's ductility and design shear, and each member's curvature ductility.
#[wasm_bindgen(js_name = frameDesign, unchecked_return_type = "FrameDesign")]
pub fn frame_design(#[wasm_bindgen(unchecked_param_type = "FrameDesignArguments")] args: &JsValue) -> Result<JsValue> {
    let (args, given) = assumptions(args, &["frame", "roofLimit", "driftLimit", "yieldCurvatures"])?;
    let yield_curvatures = match args.optional::<Args>("yieldCurvatures")? {
        None => YieldCurvatures::Static,
        Some(typed) => {
            let typed = typed.only(&["beams", "columns"])?;
            YieldCurvatures::Given { beams: one_or_many(&typed, "beams")?, columns: one_or_many(&typed, "columns")? }
        }
    };
    let drift_limits = one_or_many(&args, "driftLimit")?;
    let mut brief = FrameBrief::new(args.get("roofLimit")?, 0.0);
    (brief.drift_limits, brief.yield_curvatures) = (drift_limits, yield_curvatures);
    let frame = read(&args)?;
    let design = frame.design(&args.get("excitation")?, &brief, &given)?;
    let members =
        |rows: &[Vec<MemberDemand>]| array(rows.len(), &|k| array(rows[k].len(), &|j| Ok(member(&rows[k][j]))));
    Ok(Reply::new()
        .with("roof", statistics(&design.roof))
        .with("governedBy", limit(design.governed_by))
        .with("ductility", estimate(&design.ductility))
        .list("storeys", design.storeys.iter().map(storey))
        .with("beams", members(&design.beams)?)
        .with("columns", members(&design.columns)?)
        .into())
}

fn limit(limit: Limit) -> JsValue {
    match limit {
        Limit::Roof => "roof".into(),
        Limit::Drift(storey) => (storey as f64).into(),
    }
}

fn storey(of: &StoreyDesign) -> Reply {
    let reply = Reply::of(&[
        ("allowedDrift", of.allowed_drift),
        ("yieldDrift", of.yield_drift),
        ("reduction", of.reduction),
        ("shear", of.shear),
        ("force", of.force),
    ]);
    let reply = reply.with("drift", statistics(&of.drift)).with("ductility", estimate(&of.ductility));
    reply.with("governedBy", limit(of.governed_by))
}

fn member(of: &MemberDemand) -> JsValue {
    let reply = Reply::new().with("yieldCurvature", of.yield_curvature).list("ends", of.ends.iter().map(statistics));
    reply.numbers("ductility", &of.ductility.map(|end| end.mean)).into()
}
