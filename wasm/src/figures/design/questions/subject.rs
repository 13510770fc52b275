//! The structure in question: one of a given strength, or the one that the limits call for.

use std::rc::Rc;

use super::source::{Demands, FOR_ONE, Ground, Trial, effort};
use crate::error::{Error, Result};
use crate::figures::Context;
use crate::figures::yielding::structure::structure;
use crate::parameters::Parameter;
use crate::parameters::common::{EXCURSIONS, PERIOD};
use crate::parameters::design::{DRIFT_LIMIT, HEIGHT, MASS, YIELD_DISPLACEMENT};
use crate::parameters::ductility::TARGET;
use crate::parameters::yielding::*;
use crate::yielding::{Limit, MOST_REDUCTION, Motions, Statistic, Strength};

pub struct Subject {
    /// In m.
    pub yields_at: f64,
    pub elastic_peak: f64,
    pub demands: Demands,
    /// What each limit calls for, if the question is of strength.
    pub needs: Vec<(Limit, Strength)>,
}

/// The allowed peak displacement, in m.
pub fn allowed(cx: &Context) -> f64 {
    cx.si(&DRIFT_LIMIT) * cx.si(&HEIGHT)
}

pub fn limits(cx: &Context) -> Result<Vec<Limit>> {
    let limits = [
        cx.flag(&LIMITS_DUCTILITY).then(|| Limit::Ductility(cx.number(&TARGET))),
        cx.flag(&LIMITS_DRIFT).then(|| Limit::Displacement(allowed(cx))),
        cx.flag(&LIMITS_EXCURSIONS).then(|| Limit::Excursions(cx.count(&EXCURSIONS))),
    ];
    let limits: Vec<Limit> = limits.into_iter().flatten().collect();
    if limits.is_empty() {
        return Err(Error::new("Choose at least one limit.").at(LIMITS_DUCTILITY.key));
    }
    Ok(limits)
}

pub fn confidence(cx: &Context) -> Statistic {
    Statistic::Quantile(cx.number(&CONFIDENCE))
}

/// The strength that meets several needs at once.
pub fn governing(needs: &[(Limit, Strength)]) -> Strength {
    needs.iter().fold(Strength::Any, |both, &(_, need)| match (both, need) {
        (Strength::Unreachable, _) | (_, Strength::Unreachable) => Strength::Unreachable,
        (Strength::Needed(a), Strength::Needed(b)) => Strength::Needed(a.max(b)),
        (Strength::Any, other) | (other, Strength::Any) => other,
    })
}

/// What each of `limits` calls for.
pub fn needs(motions: &dyn Motions, limits: &[Limit], statistic: Statistic) -> Result<Vec<(Limit, Strength)>> {
    let needs = limits.iter().map(|&limit| Ok((limit, motions.strength(limit, statistic)?)));
    reconciled(motions, needs.collect::<Result<_>>()?, statistic)
}

/// A drift limit that only yielding meets is out of reach if another limit calls for too much strength.
fn reconciled(
    motions: &dyn Motions,
    mut needs: Vec<(Limit, Strength)>,
    statistic: Statistic,
) -> Result<Vec<(Limit, Strength)>> {
    let Strength::Needed(yields_at) = governing(&needs) else { return Ok(needs) };
    for (limit, need) in &mut needs {
        let is_outdone = matches!(limit, Limit::Displacement(_)) && *need != Strength::Needed(yields_at);
        if is_outdone && !limit.is_met(&motions.demand(yields_at)?, statistic) {
            *need = Strength::Unreachable;
        }
    }
    Ok(needs)
}

/// The governing strength alone, given the `fixed` needs of every limit but a `drift` limit.
///
/// The peak under random motions is smooth, so a design that already meets the drift limit needs no search for it.
pub fn with_drift(
    motions: &dyn Motions,
    statistic: Statistic,
    fixed: &[(Limit, Strength)],
    drift: Option<f64>,
) -> Result<Strength> {
    let (Some(drift), need) = (drift.map(Limit::Displacement), governing(fixed)) else { return Ok(governing(fixed)) };
    let demand = need.needed().map(|yields_at| motions.demand(yields_at)).transpose()?;
    if demand.is_some_and(|demand| demand.outcomes().len() > 1 && drift.is_met(&demand, statistic)) {
        return Ok(need);
    }
    let needs = [fixed, &[(drift, motions.strength(drift, statistic)?)]].concat();
    Ok(governing(&reconciled(motions, needs, statistic)?))
}

/// Every limit but that on drift, and the allowed peak if there is one.
pub fn drift_apart(cx: &Context) -> Result<(Vec<Limit>, Option<f64>)> {
    let others = limits(cx)?.into_iter().filter(|limit| !matches!(limit, Limit::Displacement(_)));
    Ok((others.collect(), cx.flag(&LIMITS_DRIFT).then(|| allowed(cx))))
}

/// The control that gives the strength.
fn strength_control(cx: &Context) -> &'static Parameter {
    [&COEFFICIENT, &FORCE, &REDUCTION, &YIELD_DISPLACEMENT][cx.choice::<StrengthAs>() as usize]
}

/// The given strength as a yield displacement, in m, at any `period`.
pub fn given_strength(cx: &Context, period: f64, elastic_peak: f64) -> Result<f64> {
    let (value, stiffness) = (cx.si(strength_control(cx)), structure(cx, period)?.stiffness());
    Ok(match cx.choice() {
        StrengthAs::Coefficient => value / stiffness,
        StrengthAs::Force => value / cx.si(&MASS) / stiffness,
        StrengthAs::Reduction => elastic_peak / value,
        StrengthAs::Displacement => value,
    })
}

/// Lays the refusal of a yield displacement at the control that gave it.
fn at_strength(cx: &Context, error: Error, reduction: f64) -> Error {
    let problem = match reduction {
        _ if cx.is(Question::Strength) => return error.at(LIMITS_DUCTILITY.key),
        ..1.0 => "This strength is beyond any that can be followed. Lower it.".to_owned(),
        ..=MOST_REDUCTION => {
            "This structure is too weak to stop its mass, or too small to follow. Raise its strength.".to_owned()
        }
        _ => format!("This is under 1/{MOST_REDUCTION} of the strength that would stay elastic. Raise it."),
    };
    Error::new(problem).at(strength_control(cx).key)
}

/// The subject on the motions of a `trial` at the page's period.
pub fn find(cx: &Context, trial: &Trial) -> Result<Subject> {
    let elastic_peak = trial.own.elastic_peak().map_err(|error| error.at(PERIOD.key))?;
    let needs = if cx.is(Question::Strength) { needs(&*trial.own, &limits(cx)?, confidence(cx))? } else { Vec::new() };
    let yields_at = match cx.choice() {
        Question::Behaviour => given_strength(cx, cx.number(&PERIOD), elastic_peak)?,
        // Where the limits give no strength, the one with R = 1 shows why.
        Question::Strength => needs.iter().filter_map(|need| need.1.needed()).reduce(f64::max).unwrap_or(elastic_peak),
    };
    let demands = trial.demands(yields_at).map_err(|error| at_strength(cx, error, elastic_peak / yields_at))?;
    Ok(Subject { yields_at, elastic_peak, demands, needs })
}

pub fn current(cx: &Context) -> Result<Rc<Subject>> {
    cx.refined("questions.subject", &|cx, is_draft| {
        find(cx, &Ground::of(cx)?.trial(cx, cx.number(&PERIOD), effort(FOR_ONE, is_draft))?)
    })
}
