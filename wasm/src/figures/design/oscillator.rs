//! Basu and Gupta's solution for one oscillator.

use std::rc::Rc;

use super::inputs;
use crate::design::{
    Assumptions, DuctilityEstimate, LinearResponse, OscillatorDemand, OscillatorDesign, SingleStorey, SteadyShaking,
};
use crate::error::{Error, Result};
use crate::figures::Context;
use crate::figures::blame::at_control;
use crate::parameters::common::{DAMPING, PERIOD};
use crate::parameters::design::*;
use crate::units::PLAIN;

/// A design from an allowed displacement, or the demand on a known yield displacement.
#[derive(Clone, Copy)]
pub enum Solution {
    Design(OscillatorDesign),
    Demand(OscillatorDemand),
}

/// A [`Solution`], with the results that both kinds have. Lengths are in m and the force in N.
#[derive(Clone, Copy)]
pub struct Answer {
    pub solution: Solution,
    pub response: LinearResponse,
    pub ductility: DuctilityEstimate,
    /// Where a structure of this strength yields.
    pub yields_at: f64,
    pub peak: f64,
    pub reduction: f64,
    pub force: f64,
}

/// The allowed displacement d, unless the yield displacement is what is known.
pub fn allowed(cx: &Context) -> Option<f64> {
    match cx.choice::<Known>() {
        Known::Drift => Some(cx.si(&DRIFT_LIMIT) * cx.number(&HEIGHT)),
        Known::Allowed => Some(cx.si(&ALLOWED)),
        Known::Yield => None,
    }
}

pub fn structure(cx: &Context, period: f64) -> Result<SingleStorey> {
    SingleStorey::new(period, cx.number(&DAMPING), cx.si(&MASS)).map_err(at_control)
}

/// The answer for the page's oscillator, but with this `period` and these assumptions.
pub fn solve(cx: &Context, shaking: &SteadyShaking, period: f64, given: &Assumptions) -> Result<Answer> {
    let structure = structure(cx, period)?;
    let Some(allowed) = allowed(cx) else {
        let yields_at = cx.si(&YIELD_DISPLACEMENT);
        let demand = structure.assess_in(shaking, yields_at, given).map_err(at_control)?;
        let OscillatorDemand { response, ductility, peak_displacement: peak, .. } = demand;
        let (reduction, force) = (given.rule.reduction(ductility.mean), demand.yield_force / given.overstrength);
        return Ok(Answer {
            solution: Solution::Demand(demand),
            response,
            ductility,
            yields_at,
            peak,
            reduction,
            force,
        });
    };
    let is_drift = |error: &Error| error.parameter() == Some(ALLOWED.key) && cx.is(Known::Drift);
    let design = structure.design_in(shaking, allowed, given).map_err(at_control);
    let design = design.map_err(|error| if is_drift(&error) { error.at(DRIFT_LIMIT.key) } else { error })?;
    let OscillatorDesign { response, ductility, reduction, force, .. } = design;
    let (yields_at, peak) = (design.strength_displacement, design.inelastic_peak);
    Ok(Answer { solution: Solution::Design(design), response, ductility, yields_at, peak, reduction, force })
}

pub fn current(cx: &Context) -> Result<Rc<Answer>> {
    cx.cached("design.answer", &|cx| {
        let excitation = inputs::excitation(cx)?;
        solve(cx, &SteadyShaking::new(&excitation), cx.number(&PERIOD), &inputs::assumptions(cx))
    })
}

/// "1.3 to 2.2".
pub fn range(ductility: &DuctilityEstimate) -> String {
    match ductility.range().map(|end| end.map(|value| PLAIN.show(value))) {
        [Some(low), Some(high)] => [low, high].join(" to "),
        [Some(low), None] => low + " and up",
        _ => "unbounded".to_owned(),
    }
}
