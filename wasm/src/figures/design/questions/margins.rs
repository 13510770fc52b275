//! What lies round a design: what else would do, and what holds it back.

use std::rc::Rc;

use super::source::{FOR_ONE, Ground, effort};
use super::subject::{self, allowed, governing};
use crate::error::{Result, rounded};
use crate::figures::Context;
use crate::figures::yielding::structure::hysteresis;
use crate::numerics::roots::last_above_zero;
use crate::parameters::common::PERIOD;
use crate::parameters::yielding::{CONFIDENCE, LIMITS_DRIFT};
use crate::yielding::{Motions, Strength};

/// A structure this many times stronger than the mean elastic force never yields.
const UNYIELDING: f64 = 20.0;

pub struct Margins {
    /// What the random motions like a record call for.
    pub alike: Option<Strength>,
    /// Whether it is collapse that a weaker structure would fail by.
    pub is_collapse: bool,
    /// The greatest yield displacement that meets the drift limit, if only a structure that yields does.
    pub ceiling: Option<f64>,
}

pub fn margins(cx: &Context) -> Result<Rc<Margins>> {
    cx.refined("questions.margins", &|cx, is_draft| {
        let (ground, subject) = (Ground::of(cx)?, subject::current(cx)?);
        let trial = ground.trial(cx, cx.number(&PERIOD), effort(FOR_ONE, is_draft))?;
        let (limits, confidence) = (subject::limits(cx)?, subject::confidence(cx));
        let needs = trial.alike.as_deref().map(|alike| subject::needs(alike, &limits, confidence)).transpose()?;
        let weaker =
            hysteresis(cx)?.collapse_ductility().and_then(|_| trial.own.demand(0.995 * subject.yields_at).ok());
        let room = |log: f64| peak(cx, &*trial.own, log.exp()).map_or(-1.0, |peak| allowed(cx) / peak - 1.0);
        let strongest = (UNYIELDING * subject.elastic_peak).ln();
        let has_ceiling = cx.flag(&LIMITS_DRIFT) && room(strongest) < 0.0;
        Ok(Margins {
            alike: needs.map(|needs| governing(&needs)),
            is_collapse: weaker.is_some_and(|demand| demand.collapse_chance() >= 1.0 - cx.number(&CONFIDENCE)),
            ceiling: has_ceiling
                .then(|| last_above_zero(&room, (1.05 * subject.yields_at).ln(), strongest, 0.02).exp()),
        })
    })
}

/// The peak displacement at the chosen confidence, which is infinite if that is collapse.
fn peak(cx: &Context, motions: &dyn Motions, yields_at: f64) -> Result<f64> {
    Ok(motions.demand(yields_at)?.quantile(cx.number(&CONFIDENCE)).map_or(f64::INFINITY, |share| share * yields_at))
}

/// The peak of a structure too strong to yield, and the nearest shorter period, to two digits, at which that is within
/// the drift limit.
pub fn stiffened(cx: &Context) -> Result<Rc<(f64, Option<f64>)>> {
    cx.refined("questions.stiffened", &|cx, is_draft| {
        let (ground, here, count) = (Ground::of(cx)?, cx.number(&PERIOD), effort(FOR_ONE, is_draft));
        let unyielding = |period: f64, count: usize| {
            let motions = ground.trial(cx, period, count)?.own;
            peak(cx, &*motions, UNYIELDING * motions.elastic_peak()?)
        };
        let shorter = |period: f64, factor: f64| rounded(period * factor, 2).min(rounded(period - 0.01, 2));
        let mut period = shorter(here, 0.96);
        while period >= PERIOD.range.0 {
            let Ok(excess) = unyielding(period, FOR_ONE[0]).map(|rough| rough / allowed(cx)) else { break };
            if excess < 1.03 && unyielding(period, count)? <= allowed(cx) {
                return Ok((unyielding(here, count)?, Some(period)));
            }
            // A peak seldom falls faster than the cube of the period, so this step passes over no answer.
            period = shorter(period, excess.powf(-0.3).clamp(0.5, 0.95));
        }
        Ok((unyielding(here, count)?, None))
    })
}
