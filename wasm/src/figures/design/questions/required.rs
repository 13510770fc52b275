//! How strong must it be?

use super::margins::{margins, stiffened};
use super::source::Ground;
use super::subject::{self, Subject, allowed, governing};
use super::wording::{self, drift, drift_fact};
use crate::error::{Result, rounded};
use crate::figures::design::cautions::chance;
use crate::figures::units::Units;
use crate::figures::yielding::structure::structure;
use crate::figures::{Cell, Context, Figure};
use crate::parameters::common::PERIOD;
use crate::parameters::design::MASS;
use crate::parameters::yielding::*;
use crate::text::{fill, short};
use crate::units::{G, PLAIN};
use crate::yielding::{Limit, Strength};

const TITLE: &str = "How strong it must be";

pub fn figure(cx: &Context) -> Result<Figure> {
    let subject = subject::current(cx)?;
    let mut figure = match governing(&subject.needs) {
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
    let margins = margins(cx)?;
    let [in_g, force, reduction, displacement] = wording::strength(cx, subject.yields_at, subject.elastic_peak)?;
    let limit = subject.needs.iter().find(|need| need.1 == Strength::Needed(subject.yields_at));
    let governs = limit.filter(|_| !margins.is_collapse).map_or("Collapse", |need| wording::limit(cx, need.0).0);
    let under =
        if subject.demands.is_single() { "under this record".to_owned() } else { fill("in # motions", &[share(cx)]) };
    let stiffness = structure(cx, cx.number(&PERIOD))?.stiffness();
    let ceiling = margins.ceiling.map(|most| G.show(stiffness * most));
    let mut summary = match &ceiling {
        None => fill("At this strength, or any greater, each limit is met #. ", &[under]),
        Some(most) => fill(
            "At this strength each limit is met #. It is yielding that keeps the drift down, so above about # the drift limit is passed again. A shorter period would leave more room. ",
            &[under, most.clone()],
        ),
    };
    if let Some(alike) = margins.alike {
        let answer = match alike {
            Strength::Needed(yields_at) => fill("takes #", &[G.show(stiffness * yields_at)]),
            Strength::Any => "takes next to no strength".to_owned(),
            Strength::Unreachable => "is beyond any strength".to_owned(),
        };
        summary += &fill("To meet them in # random motions like it #. ", &[share(cx), answer]);
    }
    let (ductility, kind) = subject.demands.typical();
    // Rounding up keeps the design within its limits.
    let exact = G.of(stiffness * subject.yields_at);
    let changes = [
        (&QUESTION, Question::Behaviour.value().to_owned()),
        (&STRENGTH_AS, StrengthAs::Coefficient.value().to_owned()),
        (&COEFFICIENT, rounded(1.0005 * exact, 4).to_string()),
    ];
    Ok(Figure::new(TITLE, summary)
        .fact("Yield strength needed", in_g + &ceiling.map(|most| fill("\nand at most #", &[most])).unwrap_or_default())
        .fact("Yield force", force)
        .fact("Governed by", governs)
        .fact("Reduction factor R", reduction)
        .fact("Yield displacement", displacement)
        .fact([kind, " ductility µ"].concat(), ductility.map_or("Collapse".to_owned(), |mu| PLAIN.show(mu)))
        .action("See what this design does", &changes))
}

fn unreachable(cx: &Context) -> Result<Figure> {
    let (peak, period) = *stiffened(cx)?;
    let others = if subject::limits(cx)?.len() > 1 { " along with the others" } else { "" };
    let is_single = Ground::of(cx)?.record.is_some();
    let often = if is_single {
        String::new()
    } else {
        fill(" or more in #% of motions", &[short(100.0 - 100.0 * cx.number(&CONFIDENCE))])
    };
    let text =
        "No strength can be relied on to meet the drift limit of ##: a structure too strong to yield reaches ##. ";
    let mut figure =
        Figure::new(TITLE, fill(text, &[drift(cx, allowed(cx)), others.to_owned(), drift(cx, peak), often]))
            .fact("Yield strength needed", "None meets the limit")
            .fact("Governed by", "Drift")
            .fact("Peak drift without yielding", drift_fact(cx, peak));
    let Some(period) = period else {
        figure.summary += "Nor does any shorter period meet it: add damping, or relax the limit. ";
        return Ok(figure);
    };
    figure.summary += &fill("Stiffen it to a period of # s, or add damping. ", &[short(period)]);
    let label = fill("Set the period to # s", &[short(period)]);
    Ok(figure
        .fact("Period that would", [short(period), "s".to_owned()].join("\u{a0}"))
        .action(label, &[(&PERIOD, period.to_string())]))
}

/// What each limit calls for, and how likely the design is to pass it.
fn table(figure: Figure, cx: &Context, subject: &Subject) -> Result<Figure> {
    let (stiffness, force) = (structure(cx, cx.number(&PERIOD))?.stiffness(), Units::of(cx).force);
    let is_designed = governing(&subject.needs).needed().is_some();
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
