//! Turns the frame's parameters into the engine's values.

use std::rc::Rc;

use crate::design::{FrameBrief, YieldCurvatures};
use crate::error::Result;
use crate::figures::Context;
use crate::figures::blame::at_control;
use crate::frame::{Frame, Storey};
use crate::parameters::Parameter;
use crate::parameters::common::DAMPING;
use crate::parameters::design::DRIFT_LIMIT;
use crate::parameters::frame::*;
use crate::spectra::stationary::stationary_damping;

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

pub fn brief(cx: &Context) -> Result<FrameBrief> {
    let mut brief = FrameBrief::new(cx.si(&ROOF_LIMIT), cx.si(&DRIFT_LIMIT));
    if cx.is(CurvatureSource::Typed) {
        let count = cx.count(&STOREYS);
        let beams = column(cx, &BEAM_YIELD, &BEAM_YIELDS, count)?;
        brief.yield_curvatures =
            YieldCurvatures::Given { beams, columns: column(cx, &COLUMN_YIELD, &COLUMN_YIELDS, count)? };
    }
    Ok(brief)
}
