//! Bindings for the frame with plastic hinges.

use wasm_bindgen::prelude::*;

use super::shared::{array, read};
use crate::bindings::args::Args;
use crate::bindings::reply::Reply;
use crate::error::{Result, count_within, positive, probability};
use crate::frame::MemberKind::{self, Beam, Column};
use crate::frame::{ForcePattern, FrameEnsemble, FrameOutcome, HingeEvent, HingedFrame, Hinges, Mechanism, Spread};
use crate::record::Record;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("hinged.d.ts");

/// Yield moments for a base shear, and for a ratio of column to beam strength.
#[wasm_bindgen(js_name = frameHinges, unchecked_return_type = "Hinges")]
pub fn frame_hinges(#[wasm_bindgen(unchecked_param_type = "HingeDesignArguments")] args: &JsValue) -> Result<JsValue> {
    let args = Args::new(args, &["frame", "baseShearCoefficient", "strengthRatio", "hardening"])?;
    let (frame, hardening) = (read(&args)?, args.get("hardening")?);
    let hinges =
        Hinges::for_base_shear(&frame, args.get("baseShearCoefficient")?, args.get("strengthRatio")?, hardening)?;
    let moments = |kind| (0..frame.storeys().len()).filter_map(|k| hinges.moment(kind, k, 0)).collect::<Vec<_>>();
    let reply = Reply::new().numbers("beamMoments", &moments(Beam)).numbers("columnMoments", &moments(Column));
    Ok(reply.with("hardening", hardening).into())
}

/// A frame's capacity curve, the order in which its hinges form, and its mechanism.
#[wasm_bindgen(unchecked_return_type = "Pushover")]
pub fn pushover(#[wasm_bindgen(unchecked_param_type = "PushoverArguments")] args: &JsValue) -> Result<JsValue> {
    let (args, frame) = hinged(args, &["roofDisplacements", "pattern"])?;
    let patterns = [("first-mode", ForcePattern::FirstMode), ("uniform", ForcePattern::Uniform)];
    let pattern = args.optional::<String>("pattern")?.map(|_| args.choice("pattern", &patterns)).transpose()?;
    let roofs: Vec<f64> = args.get("roofDisplacements")?;
    let furthest = roofs.iter().copied().fold(0.0, f64::max);
    let push = frame.pushover(pattern.unwrap_or_default(), furthest)?;
    let shears = roofs.iter().map(|&roof| push.base_shear(roof)).collect::<Result<Vec<_>>>()?;

    let event = |event: &HingeEvent| {
        let hinge = frame.hinges()[event.hinge];
        let reply = Reply::new().with("member", if hinge.kind == Beam { "beam" } else { "column" });
        let reply = reply.with("storey", hinge.storey).with("place", hinge.place).with("end", hinge.end);
        reply.with("roofDisplacement", event.roof).with("baseShear", event.base_shear)
    };
    let (kind, storeys) = match push.mechanism {
        Mechanism::Elastic => ("elastic", 0..0),
        Mechanism::Incomplete => ("incomplete", 0..0),
        Mechanism::SoftStorey(storey) => ("soft-storey", storey..storey + 1),
        Mechanism::Sway { from, to } => ("sway", from..to + 1),
    };
    let oscillator = if furthest > 0.0 { frame.equivalent_oscillator(&push, furthest)? } else { None };
    let oscillator = oscillator.map(|of| {
        JsValue::from(Reply::of(&[
            ("participation", of.participation),
            ("period", of.period),
            ("damping", of.damping),
            ("yieldDisplacement", of.yield_displacement),
            ("hardening", of.hardening),
            ("stability", of.stability),
        ]))
    });
    let (x, y): (Vec<f64>, Vec<f64>) = push.curve.iter().copied().unzip();
    Ok(Reply::new()
        .numbers("baseShear", &shears)
        .with("curve", Reply::new().numbers("roofDisplacement", &x).numbers("baseShear", &y))
        .list("events", push.events.iter().map(event))
        .with(
            "mechanism",
            Reply::new().with("kind", kind).list("storeys", storeys).with("roofDisplacement", push.mechanism_roof),
        )
        .with("collapseDisplacement", push.collapse_roof)
        .with("oscillator", oscillator)
        .into())
}

/// Integrates a frame with plastic hinges through a record and the free vibration after it.
#[wasm_bindgen(js_name = frameHistory, unchecked_return_type = "FrameHistory")]
pub fn frame_history(
    #[wasm_bindgen(unchecked_param_type = "FrameHistoryArguments")] args: &JsValue,
) -> Result<JsValue> {
    let (args, frame) = hinged(args, &["acceleration", "dt"])?;
    let history = frame.history(&Record::new("", args.get("dt")?, args.get("acceleration")?)?)?;
    let (energy, numbers) = (history.energy, |values: &[f64]| array(values.len(), &|k| Ok(values[k].into())));
    let energy = Reply::of(&[
        ("input", energy.input),
        ("gravity", energy.gravity),
        ("damping", energy.damping),
        ("hysteretic", energy.hysteretic),
        ("stored", energy.stored),
        ("kinetic", energy.kinetic),
    ]);
    let collapse =
        history.collapse.map(|at| JsValue::from(Reply::new().with("time", at.time).with("storey", at.storey)));
    let reply = Reply::new()
        .with("roofPeak", history.roof_peak)
        .with("driftPeak", numbers(&history.drift_peak)?)
        .with("residualDrift", collapse.is_none().then_some(numbers(&history.residual_drift)?))
        .with("accelerationPeak", numbers(&history.acceleration_peak)?)
        .with("shearPeak", numbers(&history.shear_peak)?)
        .with("collapsed", collapse.is_some())
        .with("collapse", collapse)
        .with("energy", energy);
    let reply = by_hinge(reply, &frame, "Rotation", &|k| history.rotation[k].into())?;
    Ok(by_hinge(reply, &frame, "Excursions", &|k| history.excursions[k].into())?.into())
}

/// The results of `frameHistory` over seeded random motions, as means and quantiles.
#[wasm_bindgen(js_name = frameEnsemble, unchecked_return_type = "FrameEnsemble")]
pub fn frame_ensemble(
    #[wasm_bindgen(unchecked_param_type = "FrameEnsembleArguments")] args: &JsValue,
) -> Result<JsValue> {
    let (args, frame) = hinged(args, &["excitation", "samples", "seed", "probabilities", "driftLimit"])?;
    let fractions: Vec<f64> = args.optional("probabilities")?.unwrap_or(vec![0.05, 0.5, 0.95]);
    count_within("the number of probabilities", fractions.len(), 0..=100).map_err(|error| error.at("probabilities"))?;
    fractions.iter().try_for_each(|&fraction| probability("probabilities", fraction).map(drop))?;
    let limit = args.optional("driftLimit")?.map(|limit| positive("drift_limit", limit)).transpose()?;
    let ensemble = FrameEnsemble::new(&frame, &args.get("excitation")?, args.get::<usize>("seed")? as u64)?;
    let outcome = ensemble.run(args.get("samples")?)?;

    let quantile = |k: usize| {
        Ok(statistic(&frame, &outcome, &|of| of.quantile(fractions[k]))?.with("probability", fractions[k]).into())
    };
    let reply = statistic(&frame, &outcome, &Spread::mean)?
        .with("standardError", statistic(&frame, &outcome, &Spread::standard_error)?)
        .with("quantiles", array(fractions.len(), &quantile)?)
        .with("collapseChance", outcome.collapse_chance)
        .with("driftLimitChance", limit.map(|limit| outcome.worst_drift_ratio.chance_above(limit)));
    Ok(by_hinge(reply, &frame, "Excursions", &|k| outcome.excursions[k].into())?.into())
}

/// The frame and its motion as a script for OpenSeesPy, which prints its peaks beside those of `frameHistory`.
#[wasm_bindgen(js_name = frameScript, unchecked_return_type = "{ text: string }")]
pub fn frame_script(
    #[wasm_bindgen(unchecked_param_type = "FrameHistoryArguments & { name?: string }")] args: &JsValue,
) -> Result<JsValue> {
    let (args, frame) = hinged(args, &["acceleration", "dt", "name"])?;
    let name: String = args.optional("name")?.unwrap_or("A ground motion".to_owned());
    let record = Record::new(&name, args.get("dt")?, args.get("acceleration")?)?;
    Ok(Reply::new().with("text", frame.opensees_script(&record)?).into())
}

fn hinged(args: &JsValue, own: &[&str]) -> Result<(Args, HingedFrame)> {
    let args = Args::new(args, &[&["frame", "hinges", "pDelta"], own].concat())?;
    let (frame, given) =
        (read(&args)?, args.get::<Args>("hinges")?.only(&["beamMoments", "columnMoments", "hardening"])?);
    let (beams, columns): (Vec<f64>, Vec<f64>) = (given.get("beamMoments")?, given.get("columnMoments")?);
    let hinges = Hinges::new(&beams, &columns, given.get("hardening")?)?;
    let frame = HingedFrame::new(&frame, &hinges, args.optional("pDelta")?.unwrap_or_default())?;
    Ok((args, frame))
}

/// Adds a value for each hinge, as `beam…` and `column…`.
fn by_hinge(reply: Reply, frame: &HingedFrame, name: &str, value: &dyn Fn(usize) -> JsValue) -> Result<Reply> {
    let (storeys, bays) = (frame.frame().storeys().len(), frame.frame().spans().len());
    let grid = |kind: MemberKind, across: usize| {
        array(storeys, &|k| array(across, &|place| array(2, &|end| Ok(value(frame.index(kind, k, place, end))))))
    };
    let reply = reply.with(&["beam", name].concat(), grid(Beam, bays)?);
    Ok(reply.with(&["column", name].concat(), grid(Column, bays + 1)?))
}

fn statistic(frame: &HingedFrame, outcome: &FrameOutcome, of: &dyn Fn(&Spread) -> Option<f64>) -> Result<Reply> {
    let value = |spread: &Spread| of(spread).map_or(JsValue::NULL, JsValue::from);
    let list = |spreads: &[Spread]| array(spreads.len(), &|k| Ok(value(&spreads[k])));
    let reply = Reply::new()
        .with("roofPeak", value(&outcome.roof_peak))
        .with("worstDriftRatio", value(&outcome.worst_drift_ratio))
        .with("worstDuctility", value(&outcome.worst_ductility))
        .with("driftPeak", list(&outcome.drift_peak)?)
        .with("residualDrift", list(&outcome.residual_drift)?)
        .with("accelerationPeak", list(&outcome.acceleration_peak)?)
        .with("shearPeak", list(&outcome.shear_peak)?);
    by_hinge(reply, frame, "Rotation", &|k| value(&outcome.rotation[k]))
}
