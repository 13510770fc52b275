//! What will this structure do?

use super::subject::{self, Subject, allowed};
use super::wording::{self, drift, range};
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
    let mut summary = fill("It yields at # or #, which is R = # and a displacement of #. ", &strength);
    if let Some(many) = subject.demands.many() {
        let motions = if subject.demands.is_single() { "random motions like this record" } else { "motions" };
        summary += &fill("In nine # out of ten, the ductility is #. ", &[motions.to_owned(), range(many)]);
    }
    let figure = outcome(Figure::new("What this structure will do", summary + &wording::setting(cx)?), cx, &subject)?;
    wording::qualify(figure, cx, &subject.demands)
}

/// Adds the headline numbers of what the subject does.
fn outcome(figure: Figure, cx: &Context, subject: &Subject) -> Result<Figure> {
    let Subject { yields_at, demands, .. } = subject;
    let ((ductility, kind), is_single) = (demands.typical(), demands.is_single());
    let standing = |show: &dyn Fn(f64) -> String| ductility.map_or(COLLAPSE.to_owned(), show);
    let mean = if is_single { kind } else { "Mean" };
    let residual =
        if demands.own.collapse_chance() > 0.0 { " residual drift, if it stands" } else { " residual drift" };
    let figure = figure
        .fact([kind, " ductility µ"].concat(), standing(&|ductility| PLAIN.show(ductility)))
        .fact([kind, " peak drift"].concat(), standing(&|ductility| drift(cx, ductility * yields_at)))
        .fact(
            [mean, residual].concat(),
            demands.own.residual_displacement().map_or(COLLAPSE.to_owned(), |r| drift(cx, r)),
        )
        .fact([mean, " yield excursions"].concat(), fixed(demands.own.excursions(), usize::from(!is_single)));
    let Some(many) = demands.many() else { return Ok(figure) };
    let among = if is_single { ", in motions like it" } else { "" };
    let collapse = hysteresis(cx)?.collapse_ductility().map(|_| chance(many.collapse_chance()));
    let passing = fill("Chance of passing #% drift#", &[short(cx.number(&DRIFT_LIMIT)), among.to_owned()]);
    let figure = figure.fact(passing, chance(many.exceedance(allowed(cx) / yields_at)));
    Ok(match collapse {
        Some(collapse) => figure.fact(["Chance of collapse", among].concat(), collapse),
        None => {
            figure.fact("Collapse by P–Δ", if cx.number(&STABILITY) > 0.0 { "None: θ ≤ α" } else { "Not modelled" })
        }
    })
}
