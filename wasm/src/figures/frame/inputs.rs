//! Turns the frame's parameters into the engine's values.

use std::rc::Rc;

use crate::design::{FrameBrief, YieldCurvatures};
use crate::error::Result;
use crate::figures::Context;
use crate::figures::blame::at_control;
use crate::frame::{Frame, Hinges, MemberKind, Storey};
use crate::parameters::Parameter;
use crate::parameters::common::DAMPING;
use crate::parameters::design::DRIFT_LIMIT;
use crate::parameters::frame::*;
use crate::spectra::stationary::stationary_damping;

pub const KINDS: [MemberKind; 2] = [MemberKind::Beam, MemberKind::Column];

/// The first `count` entries of a column of the frame's table, in the engine's unit. A fault is laid at its cell.
fn column(cx: &Context, typical: &Parameter, list: &Parameter, count: usize) -> Result<Vec<f64>> {
    let mut entries = cx.text(list).split_whitespace();
    let value = |k: usize| match entries.next().filter(|&entry| entry != "-") {
        None => Ok(cx.si(typical)),
        Some(entry) => match typical.check(entry, false) {
            Ok(checked) => Ok(typical.unit.to_si(checked.parse().unwrap_or_default())),
            Err(error) => Err(error.at(&format!("{}[{k}]", typical.key))),
        },
    };
    (0..count).map(value).collect()
}

pub fn dampings(cx: &Context) -> Result<Vec<f64>> {
    let ratios = column(cx, &DAMPING, &DAMPINGS, cx.count(&STOREYS))?;
    for (k, &ratio) in ratios.iter().enumerate() {
        if ratio == cx.number(&DAMPING) {
            stationary_damping(DAMPING.key, ratio).map_err(at_control)?;
        }
        stationary_damping(&format!("the damping of mode {}", k + 1), ratio)
            .map_err(|error| error.at(&format!("{}[{k}]", DAMPING.key)))?;
    }
    Ok(ratios)
}

pub fn frame(cx: &Context) -> Result<Rc<Frame>> {
    cx.cached("design.structure", &|cx| {
        let count = cx.count(&STOREYS);
        let (heights, masses) =
            (column(cx, &STOREY_HEIGHT, &STOREY_HEIGHTS, count)?, column(cx, &FLOOR_MASS, &FLOOR_MASSES, count)?);
        let (columns, beams) = (column(cx, &COLUMN_EI, &COLUMN_EIS, count)?, column(cx, &BEAM_EI, &BEAM_EIS, count)?);
        let storey =
            |k: usize| Storey { height: heights[k], mass: masses[k], column_ei: columns[k], beam_ei: beams[k] };
        let storeys: Vec<Storey> = (0..count).map(storey).collect();
        Frame::new(&storeys, &column(cx, &SPAN, &SPANS, cx.count(&BAYS))?, &dampings(cx)?).map_err(at_control)
    })
}

/// The yield moments of each storey's beams and of its columns, unless they are for the design to find.
pub fn moments(cx: &Context) -> Result<Option<[Vec<f64>; 2]>> {
    let (frame, count) = (frame(cx)?, cx.count(&STOREYS));
    Ok(Some(match cx.choice() {
        Strengths::Designed => return Ok(None),
        Strengths::Moments => {
            [column(cx, &BEAM_MOMENT, &BEAM_MOMENTS, count)?, column(cx, &COLUMN_MOMENT, &COLUMN_MOMENTS, count)?]
        }
        Strengths::Curvatures => by_stiffness(&frame, typed_curvatures(cx)?, |curvature, ei| curvature * ei),
        Strengths::Coefficient => {
            // The moments are the same at any hardening, so the theory need not depend on that slider.
            let hinges = Hinges::for_base_shear(&frame, cx.number(&BASE_SHEAR), cx.number(&STRENGTH_RATIO), 0.5)
                .map_err(|error| error.at(BASE_SHEAR.key))?;
            KINDS.map(|kind| (0..count).filter_map(|k| hinges.moment(kind, k, 0)).collect())
        }
    }))
}

fn typed_curvatures(cx: &Context) -> Result<[Vec<f64>; 2]> {
    let count = cx.count(&STOREYS);
    Ok([column(cx, &BEAM_YIELD, &BEAM_YIELDS, count)?, column(cx, &COLUMN_YIELD, &COLUMN_YIELDS, count)?])
}

/// Combines a value for each storey's beams, and one for its columns, with their EI.
fn by_stiffness(frame: &Frame, [beams, columns]: [Vec<f64>; 2], with: fn(f64, f64) -> f64) -> [Vec<f64>; 2] {
    let storeys = || frame.storeys().iter().enumerate();
    [
        storeys().map(|(k, storey)| with(beams[k], storey.beam_ei)).collect(),
        storeys().map(|(k, storey)| with(columns[k], storey.column_ei)).collect(),
    ]
}

pub fn brief(cx: &Context) -> Result<FrameBrief> {
    let mut brief = FrameBrief::new(cx.si(&ROOF_LIMIT), cx.si(&DRIFT_LIMIT));
    let [beams, columns] = match moments(cx)? {
        None => return Ok(brief),
        Some(_) if cx.is(Strengths::Curvatures) => typed_curvatures(cx)?,
        Some(moments) => by_stiffness(&*frame(cx)?, moments, |moment, ei| moment / ei),
    };
    brief.yield_curvatures = YieldCurvatures::Given { beams, columns };
    Ok(brief)
}
