//! How strong must it be?

use super::source::{FOR_ONE, Ground, effort};
use super::subject::{self, Subject, allowed, governing};
use super::wording::{self, drift};
use crate::error::{Result, rounded};
use crate::figures::design::cautions::chance;
use crate::figures::units::Units;
use crate::figures::yielding::structure::{hysteresis, structure};
use crate::figures::{Cell, Context, Figure};
use crate::parameters::common::PERIOD;
use crate::parameters::design::MASS;
use crate::parameters::ductility::CONFIDENCE;
use crate::parameters::yielding::*;
use crate::text::{fill, short};
use crate::units::{G, PLAIN, SECONDS};
use crate::yielding::{Limit, Motions, Strength};

const TITLE: &str = "How strong it must be";

/// A structure this many times stronger than the elastic force never yields.
const UNYIELDING: f64 = 100.0;

/// What a record's random likenesses call for, and whether it is collapse that the design is held back by.
struct Further {
    alike: Option<Strength>,
    is_collapse: bool,
}

fn further(cx: &Context, is_draft: bool) -> Result<Further> {
    let (ground, subject) = (Ground::of(cx)?, subject::current(cx)?);
    let can_collapse = hysteresis(cx)?.collapse_ductility().is_some();
    if !can_collapse && !subject.demands.is_single() {
        return Ok(Further { alike: None, is_collapse: false });
    }
    let trial = ground.trial(cx, cx.number(&PERIOD), effort(FOR_ONE, is_draft))?;
    let needs = trial.alike.as_deref().map(|alike| subject::needs(cx, alike)).transpose()?;
    let weaker = can_collapse.then(|| trial.own.demand(0.995 * subject.yields_at).ok()).flatten();
    Ok(Further {
        alike: needs.map(|needs| governing(needs.into_iter().map(|need| need.1))),
        is_collapse: weaker.is_some_and(|demand| demand.collapse_chance() >= 1.0 - cx.number(&CONFIDENCE)),
    })
}

pub fn figure(cx: &Context) -> Result<Figure> {
    let subject = subject::current(cx)?;
    let mut figure = match governing(subject.needs.iter().map(|need| need.1)) {
        Strength::Needed(_) => needed(cx, &subject)?,
        Strength::Unreachable => unreachable(cx)?,
        Strength::Any => {
            let summary = "The limits are still met at a thirtieth of the elastic strength. Limit the ductility too. ";
            Figure::new(TITLE, summary).fact("Yield strength needed", "No limit governs")
        }
    };
    figure.summary += &wording::setting(cx)?;
    wording::qualify(table(figure, cx, &subject)?, cx, &subject.demands)
}

/// "95% of".
fn share(cx: &Context) -> String {
    fill("#% of", &[short(100.0 * cx.number(&CONFIDENCE))])
}

fn needed(cx: &Context, subject: &Subject) -> Result<Figure> {
    let further = cx.refined("questions.further", &further)?;
    let [in_g, force, reduction, displacement] = wording::strength(cx, subject.yields_at, subject.elastic_peak)?;
    let limit = subject.needs.iter().find(|need| need.1 == Strength::Needed(subject.yields_at));
    let governs = limit.filter(|_| !further.is_collapse).map_or("Collapse", |need| wording::limit(cx, need.0).0);
    let under =
        if subject.demands.is_single() { "under this record".to_owned() } else { fill("in # motions", &[share(cx)]) };
    let mut summary = fill("At this strength, or any greater, each limit is met #. ", &[under]);
    if let Some(alike) = further.alike {
        let stiffness = structure(cx, cx.number(&PERIOD))?.stiffness();
        let answer = match alike {
            Strength::Needed(yields_at) => fill("takes #", &[G.show(stiffness * yields_at)]),
            Strength::Any => "takes next to no strength".to_owned(),
            Strength::Unreachable => "is beyond any strength".to_owned(),
        };
        summary += &fill("To meet them in # random motions like it #. ", &[share(cx), answer]);
    }
    let (ductility, kind) = subject.demands.typical();
    // Rounding up keeps the design within its limits.
    let exact = G.of(structure(cx, cx.number(&PERIOD))?.stiffness() * subject.yields_at);
    let changes = [
        (&QUESTION, Question::Behaviour.value().to_owned()),
        (&STRENGTH_AS, StrengthAs::Coefficient.value().to_owned()),
        (&COEFFICIENT, rounded(1.0005 * exact, 4).to_string()),
    ];
    Ok(Figure::new(TITLE, summary)
        .fact("Yield strength needed", in_g)
        .fact("Yield force", force)
        .fact("Governed by", governs)
        .fact("Reduction factor R", reduction)
        .fact("Yield displacement", displacement)
        .fact([kind, " ductility µ"].concat(), ductility.map_or("Collapse".to_owned(), |mu| PLAIN.show(mu)))
        .action("See what this design does", &changes))
}

/// The peak of a structure too strong to yield, at the chosen confidence.
fn unyielding_peak(cx: &Context, motions: &dyn Motions) -> Result<f64> {
    let yields_at = UNYIELDING * motions.elastic_peak()?;
    Ok(motions.demand(yields_at)?.quantile(cx.number(&CONFIDENCE)).map_or(f64::INFINITY, |share| share * yields_at))
}

/// That peak, and the nearest shorter period, to two digits, at which it is within the drift limit.
fn stiffened(cx: &Context, is_draft: bool) -> Result<(f64, Option<f64>)> {
    let (ground, here, count) = (Ground::of(cx)?, cx.number(&PERIOD), effort(FOR_ONE, is_draft));
    let peak = |period: f64, count: usize| unyielding_peak(cx, &*ground.trial(cx, period, count)?.own);
    let shorter = |period: f64, factor: f64| rounded(period * factor, 2).min(rounded(period - 0.01, 2));
    let mut period = shorter(here, 1.0);
    while period >= PERIOD.range.0 {
        let Ok(rough) = peak(period, FOR_ONE[0]) else { break };
        let excess = rough / allowed(cx);
        if excess < 1.03 && peak(period, count)? <= allowed(cx) {
            return Ok((peak(here, count)?, Some(period)));
        }
        // A peak falls about as fast as the square of the period at most, so this step passes over no answer.
        period = shorter(period, excess.max(1.0).powf(-0.3).min(0.97));
    }
    Ok((peak(here, count)?, None))
}

fn unreachable(cx: &Context) -> Result<Figure> {
    let (peak, period) = *cx.refined("questions.stiffened", &stiffened)?;
    let is_single = Ground::of(cx)?.record.is_some();
    let often = if is_single {
        String::new()
    } else {
        fill(" or more in #% of motions", &[short(100.0 - 100.0 * cx.number(&CONFIDENCE))])
    };
    let text =
        "No strength can be relied on to meet the drift limit of #: a structure too strong to yield reaches ##. ";
    let mut figure = Figure::new(TITLE, fill(text, &[drift(cx, allowed(cx)), drift(cx, peak), often]))
        .fact("Yield strength needed", "None meets the limit")
        .fact("Governed by", "Drift")
        .fact("Peak drift without yielding", drift(cx, peak));
    let Some(period) = period else {
        figure.summary += "Nor does any shorter period meet it: add damping, or relax the limit. ";
        return Ok(figure);
    };
    figure.summary += &fill("Stiffen it to a period of #, or add damping. ", &[SECONDS.show(period)]);
    let label = fill("Set the period to # s", &[short(period)]);
    Ok(figure
        .fact("Period that would", [short(period), "s".to_owned()].join("\u{a0}"))
        .action(label, &[(&PERIOD, period.to_string())]))
}

/// What each limit calls for, and how likely the design is to pass it.
fn table(figure: Figure, cx: &Context, subject: &Subject) -> Result<Figure> {
    let (stiffness, force) = (structure(cx, cx.number(&PERIOD))?.stiffness(), Units::of(cx).force);
    let is_designed = governing(subject.needs.iter().map(|need| need.1)).needed().is_some();
    let many = subject.demands.many().filter(|_| is_designed);
    let row = |&(limit, need): &(Limit, Strength)| {
        let (name, value) = wording::limit(cx, limit);
        let strength = match need {
            Strength::Needed(at) => [Cell::of(G, stiffness * at), Cell::of(force, stiffness * at * cx.si(&MASS))],
            Strength::Any => ["Any"; 2].map(Cell::text),
            Strength::Unreachable => ["None"; 2].map(Cell::text),
        };
        let risk = many.map(|demand| limit.exceedance(demand)).map(|risk| Cell::shown(risk, chance(risk)));
        [Cell::text([name, &value].join(" ≤ "))].into_iter().chain(strength).chain(risk).collect()
    };
    let mut headers = vec!["Limit".to_owned(), G.heading("Strength"), force.heading("Force")];
    headers.extend(many.map(|_| "Chance of exceeding it".to_owned()));
    Ok(figure.table("", &headers, subject.needs.iter().map(row).collect()))
}
