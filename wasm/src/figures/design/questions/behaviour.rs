//! What will this structure do?

use super::subject::{self, Subject, allowed};
use super::wording::{self, drift_fact, range};
use crate::error::Result;
use crate::figures::design::cautions::chance;
use crate::figures::yielding::structure::hysteresis;
use crate::figures::{Context, Figure};
use crate::parameters::design::DRIFT_LIMIT;
use crate::parameters::yielding::STABILITY;
use crate::text::{fill, fixed, short};
use crate::units::PLAIN;

const COLLAPSE: &str = "Collapse";

pub fn figure(cx: &Context) -> Result<Figure> {
    let subject = subject::current(cx)?;
    let strength = wording::strength(cx, subject.yields_at, subject.elastic_peak)?;
    let summary =
        fill("It yields at # or #, which is R = # and a displacement of #. ", &strength) + &wording::setting(cx)?;
    let title = if subject.demands.is_single() {
        "What this structure does in this record"
    } else {
        "What this structure will do"
    };
    wording::qualify(outcome(Figure::new(title, summary), cx, &subject)?, cx, &subject.demands)
}

/// Adds the headline numbers of what the subject does. A second line is set smaller.
fn outcome(figure: Figure, cx: &Context, subject: &Subject) -> Result<Figure> {
    let Subject { yields_at, demands, .. } = subject;
    let ((ductility, kind), is_single) = (demands.typical(), demands.is_single());
    let standing = |show: &dyn Fn(f64) -> String| ductility.map_or(COLLAPSE.to_owned(), show);
    let named =
        |kind: &str, name: &str| if is_single { name.to_owned() } else { [kind, &name.to_lowercase()].join(" ") };
    let spread = if is_single { "\nmotions like it: #" } else { "\n9 in 10: #" };
    let spread = demands.many().map(|many| fill(spread, &[range(many)])).unwrap_or_default();
    let residual =
        if demands.own.collapse_chance() > 0.0 && !is_single { "Residual (standing)" } else { "Residual drift" };
    let figure = figure
        .fact(named(kind, "Ductility") + " µ", standing(&|ductility| PLAIN.show(ductility)) + &spread)
        .fact(named(kind, "Peak drift"), standing(&|ductility| drift_fact(cx, ductility * yields_at)))
        .fact(
            named("Mean", residual),
            demands.own.residual_displacement().map_or(COLLAPSE.to_owned(), |r| drift_fact(cx, r)),
        )
        .fact(named("Mean", "Excursions"), fixed(demands.own.excursions(), usize::from(!is_single)) + "\nbeyond yield");
    let Some(many) = demands.many() else { return Ok(figure) };
    let among = if is_single { "\nin motions like it" } else { "" };
    let passing = if is_single { among.to_owned() } else { fill("\nof passing #%", &[short(cx.number(&DRIFT_LIMIT))]) };
    let collapse = match hysteresis(cx)?.collapse_ductility() {
        Some(_) => chance(many.collapse_chance()) + among,
        None if cx.number(&STABILITY) > 0.0 => "None\nwhile θ ≤ α".to_owned(),
        None => "None\nwithout P–Δ".to_owned(),
    };
    Ok(figure
        .fact("Chance of excess drift", chance(many.exceedance(allowed(cx) / yields_at)) + &passing)
        .fact("Chance of collapse", collapse))
}
