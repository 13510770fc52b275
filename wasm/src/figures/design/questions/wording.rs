//! The words that stand round every answer: what was assumed, and when to doubt it.

use super::source::Demands;
use crate::error::Result;
use crate::figures::design::{cautions, inputs};
use crate::figures::record::chosen;
use crate::figures::units::Units;
use crate::figures::yielding::structure::{describe, structure};
use crate::figures::{Context, Figure};
use crate::parameters::common::PERIOD;
use crate::parameters::design::{HEIGHT, MASS, STRONG_SHAKING, Source};
use crate::parameters::yielding::CONFIDENCE;
use crate::text::{counted, fill, fixed, percent, short};
use crate::units::{G, PLAIN};
use crate::yielding::{Demand, Limit};

pub const RUNS_LOW: &str = "Random Gaussian motions run a little low: in a trial of 31 real records, their median \
                            ductility was 3–11% under the records' own.";

/// The shares of the motions between which a range runs.
pub const RANGE: [f64; 2] = [0.05, 0.95];
pub const RANGE_NAME: &str = "5% to 95%";

/// "1.8 to 5.2".
pub fn range(demand: &Demand) -> String {
    match RANGE.map(|share| demand.quantile(share).map(|ductility| PLAIN.show(ductility))) {
        [Some(low), Some(high)] => [low, high].join(" to "),
        [Some(low), None] => low + " to collapse",
        _ => "collapse".to_owned(),
    }
}

/// A displacement, and its percentage of the height, in `template`.
fn with_height(cx: &Context, template: &str, displacement: f64) -> String {
    let share = 100.0 * displacement / cx.si(&HEIGHT);
    fill(template, &[Units::of(cx).displacement.show(displacement), fixed(share, if share < 10.0 { 2 } else { 0 })])
}

/// "107 mm (1.07%)".
pub fn drift(cx: &Context, displacement: f64) -> String {
    with_height(cx, "# (#%)", displacement)
}

/// The same as a headline, whose second line is set smaller.
pub fn drift_fact(cx: &Context, displacement: f64) -> String {
    with_height(cx, "#\n#% of the height", displacement)
}

/// A strength in g, as a force, as R and as a yield displacement.
pub fn strength(cx: &Context, yields_at: f64, elastic_peak: f64) -> Result<[String; 4]> {
    let (units, acceleration) = (Units::of(cx), structure(cx, cx.number(&PERIOD))?.stiffness() * yields_at);
    Ok([
        G.show(acceleration),
        units.force.show(acceleration * cx.si(&MASS)),
        PLAIN.show(elastic_peak / yields_at),
        units.displacement.show(yields_at),
    ])
}

/// A limit's name, and its value.
pub fn limit(cx: &Context, limit: Limit) -> (&'static str, String) {
    match limit {
        Limit::Ductility(most) => ("Ductility", short(most)),
        Limit::Displacement(most) => ("Drift", drift(cx, most)),
        Limit::Excursions(most) => ("Excursions", most.to_string()),
        _ => ("Limit", String::new()),
    }
}

/// Every input that may be out of sight, in a sentence.
pub fn setting(cx: &Context) -> Result<String> {
    let units = Units::of(cx);
    let motions = match &*inputs::fit(cx)? {
        Some(fit) => fill(
            "random motions #, from # to # s, with # s of strong shaking",
            &[
                inputs::source(cx)?,
                short(fit.periods[0]),
                short(fit.periods[fit.periods.len() - 1]),
                short(cx.number(&STRONG_SHAKING)),
            ],
        ),
        None if cx.is(Source::Record) => chosen(cx)?.name().to_owned(),
        None => "the random motions of the Spectra view".to_owned(),
    };
    let values = [describe(cx), units.mass.show(cx.si(&MASS)), units.length.show(cx.si(&HEIGHT)), motions];
    Ok(fill("The structure is #. It carries # at a height of #, and is shaken by #.", &values))
}

/// Adds the warnings and notes that every answer carries.
pub fn qualify(figure: Figure, cx: &Context, demands: &Demands) -> Result<Figure> {
    let figure = cautions::about_the_fit(figure, cx, cx.number(&PERIOD))?;
    let Some(many) = demands.many() else {
        let note = "This record is too brief or too long to stand for random motions, so there is no range.";
        return Ok(figure.note(note).note(cautions::DISCLAIMER));
    };
    let values = [counted(many.outcomes().len() as f64, "random motion"), percent(many.standard_error() / many.mean())];
    let method = fill("From #, each integrated in time; their mean ductility has a standard error of #. ", &values);
    Ok(figure.note(method + RUNS_LOW + " " + cautions::DISCLAIMER))
}

/// The names of the two true strengths that a curve shows.
pub fn strength_names(cx: &Context, is_single: bool) -> [String; 2] {
    let share = [short(100.0 * cx.number(&CONFIDENCE))];
    if is_single {
        ["This record".to_owned(), fill("For #% of motions like it", &share)]
    } else {
        [fill("True, for #% of motions", &share), "True, for the mean".to_owned()]
    }
}
