//! The frame with its hinges, the ensemble that shakes it, and the words for its parts.

use std::rc::Rc;

use super::{inputs, theory};
use crate::error::{Error, Result};
use crate::figures::blame::at_control;
use crate::figures::design::inputs::excitation;
use crate::figures::{Batches, Colour, Context, Figure};
use crate::frame::{FrameEnsemble, FrameOutcome, Hinge, HingedFrame, Hinges, MemberKind};
use crate::numerics::batching::Batching;
use crate::parameters;
use crate::parameters::common::SEED;
use crate::parameters::frame::{FRAME_MOTIONS, HINGE_HARDENING, P_DELTA, STRENGTHS, Strengths};
use crate::text::fill;

pub const ENSEMBLE: &str = "design.frame-ensemble";

/// The motions behind an answer that nobody has asked to run, and the work that may go into them, in steps times
/// members: while a slider moves, and once it rests.
const DRAFT: (usize, f64) = (12, 2e6);
const SETTLED: (usize, f64) = (100, 6e7);

/// The work in one batch of a run.
const BATCH_WORK: f64 = 3e6;

/// The fractions of the motions that a range and its middle stand for.
pub const RANGE: [f64; 3] = [0.05, 0.5, 0.95];

/// Lays a refusal at its control, or at the choice of strengths if it has none.
pub fn blamed(error: Error) -> Error {
    let error = if error.path() == Some("hardening") { error.at(HINGE_HARDENING.key) } else { at_control(error) };
    let control = error.path().and_then(|path| parameters::find(path.split('[').next()?));
    if control.is_some() { error } else { error.at(STRENGTHS.key) }
}

pub fn frame(cx: &Context) -> Result<Rc<HingedFrame>> {
    cx.cached("design.hinged", &|cx| {
        let hinges = match inputs::moments(cx)? {
            Some([beams, columns]) => Hinges::new(&beams, &columns, cx.number(&HINGE_HARDENING)),
            None => theory::design(cx)?.hinges(cx.number(&HINGE_HARDENING)),
        };
        HingedFrame::new(&*inputs::frame(cx)?, &hinges.map_err(blamed)?, cx.flag(&P_DELTA)).map_err(blamed)
    })
}

pub fn ensemble(cx: &Context) -> Result<Rc<FrameEnsemble>> {
    cx.cached("design.hinged-ensemble", &|cx| {
        let ensemble = FrameEnsemble::new(&*frame(cx)?, &*excitation(cx)?, cx.count(&SEED) as u64).map_err(blamed)?;
        Ok(ensemble.without_hinge_quantiles())
    })
}

pub fn prepare(cx: &Context) -> Result<Batches> {
    let ensemble = ensemble(cx)?;
    let batching = Batching::new(cx.count(&FRAME_MOTIONS), ensemble.work(), BATCH_WORK).at_most(20);
    Ok(Batches::new(batching.count(), move |batch| ensemble.tally(batching.members(batch)).map_err(blamed)))
}

fn affordable(ensemble: &FrameEnsemble, (most, budget): (usize, f64)) -> usize {
    ((budget / ensemble.work()) as usize).clamp(1, most)
}

/// The number of motions that the answer rests on without a run.
pub fn settled_count(ensemble: &FrameEnsemble) -> usize {
    affordable(ensemble, SETTLED)
}

/// What the ensemble does to the frame: in the first few motions, until a run has overtaken them.
pub fn outcome(cx: &Context) -> Result<FrameOutcome> {
    let first = cx.refined("design.first-motions", &|cx, is_draft| {
        let ensemble = ensemble(cx)?;
        ensemble.run(affordable(&ensemble, if is_draft { DRAFT } else { SETTLED })).map_err(blamed)
    })?;
    let run = ensemble(cx)?.outcome(cx.tally(ENSEMBLE).unwrap_or_default());
    let enough = |run: &FrameOutcome| run.samples >= first.samples || run.samples == cx.count(&FRAME_MOTIONS);
    Ok(run.filter(enough).unwrap_or_else(|| FrameOutcome::clone(&first)))
}

/// Adds a button that brings out the slider for the ratio of strengths, if the design now sets them.
pub fn offer_ratio(figure: Figure, cx: &Context) -> Figure {
    let changes = [(&STRENGTHS, Strengths::Coefficient.value().to_owned())];
    if cx.is(Strengths::Designed) { figure.action("Try weaker or stronger columns", &changes) } else { figure }
}

pub fn colour(kind: MemberKind) -> Colour {
    if kind == MemberKind::Beam { Colour::Blue } else { Colour::Orange }
}

pub fn plural(kind: MemberKind) -> &'static str {
    if kind == MemberKind::Beam { "beams" } else { "columns" }
}

pub fn place(hinge: &Hinge) -> String {
    theory::place(hinge.kind, hinge.storey, hinge.place, hinge.end)
}

/// "columns of storey 1".
pub fn group(kind: MemberKind, storey: usize) -> String {
    fill(if kind == MemberKind::Beam { "beams of floor #" } else { "columns of storey #" }, &[(storey + 1).to_string()])
}
