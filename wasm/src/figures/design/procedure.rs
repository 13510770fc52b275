//! The answer of Basu and Gupta's procedure, with the true outcome beside each number.

use super::cautions::{self, DISCLAIMER, Fundamental, chance};
use super::inputs;
use super::oscillator::{Solution, allowed, current, range};
use super::truth::{Truth, beside};
use crate::design::{LinearResponse, OscillatorDemand, OscillatorDesign, PredictedPeak};
use crate::error::Result;
use crate::figures::units::Units;
use crate::figures::{Context, Figure};
use crate::parameters::Parameter;
use crate::parameters::common::{DAMPING, EXCURSIONS, PERIOD};
use crate::parameters::design::*;
use crate::text::{counted, fill, fixed, percent};
use crate::units::{G, PLAIN, SECONDS};

/// The `rank`-th peak of the linear oscillator, which does not depend on the limits unless that is the equivalent one.
fn predict(cx: &Context, rank: usize, is_draft: bool) -> Result<Option<PredictedPeak>> {
    let equivalent = cx.flag(&EQUIVALENT_LINEAR).then(|| current(cx)).transpose()?;
    let (period, damping) = equivalent
        .map_or((cx.number(&PERIOD), cx.number(&DAMPING)), |answer| (answer.response.period, answer.response.damping));
    // The design stands without it, as it must when the equivalent period is too long to be predicted.
    Ok(PredictedPeak::drafted(&*inputs::excitation(cx)?, period, damping, rank, is_draft).ok())
}

fn doubts(peak: Option<&PredictedPeak>) -> Vec<String> {
    peak.map_or_else(
        || vec!["This oscillator is beyond the reach of the peak prediction.".to_owned()],
        |peak| peak.warnings.clone(),
    )
}

pub fn answer(cx: &Context) -> Result<Figure> {
    let (answer, units) = (current(cx)?, Units::of(cx));
    let LinearResponse { period, damping, duration, linearised_at, .. } = answer.response;
    let largest = cx.refined("design.largest", &|cx, is_draft| predict(cx, 1, is_draft))?;
    let largest = Option::as_ref(&largest);
    let truth = Truth::of(cx)?;
    let mut figure = match answer.solution {
        Solution::Design(design) => designed(cx, &design, largest, &truth)?,
        Solution::Demand(demand) => demanded(cx, &demand, &truth)?,
    };
    let kind = if cx.flag(&EQUIVALENT_LINEAR) { "Predicted peak, equivalent-linear" } else { "Predicted elastic peak" };
    figure = figure.fact(kind, units.displacement.show(largest.map_or(f64::NAN, |peak| peak.mean)));
    figure = figure.warn(doubts(largest));
    if cx.flag(&EQUIVALENT_LINEAR) {
        let text = " The equivalent oscillator has a period of # and a damping ratio of #.";
        figure.summary += &fill(text, &[SECONDS.show(period), fixed(damping, 3)]);
    }
    figure.summary += &truth.sentence;
    let fundamental = Fundamental { period, damping, duration, linearised_at };
    Ok(cautions::add(figure, cx, &fundamental, &answer.ductility)?.note(DISCLAIMER))
}

fn designed(cx: &Context, design: &OscillatorDesign, largest: Option<&PredictedPeak>, truth: &Truth) -> Result<Figure> {
    let units = Units::of(cx);
    let (length, allowed) = (|value: f64| units.displacement.show(value), allowed(cx).unwrap_or_default());
    let mut summary = fill(
        "For a peak of # with #, design for # (# of the weight). The ductility is then # in nine cases out of ten.",
        &[
            length(allowed),
            counted(cx.number(&EXCURSIONS), "yield excursion"),
            units.force.show(design.force),
            percent(G.of(design.force / cx.si(&MASS))),
            range(&design.ductility),
        ],
    );
    let mut warnings = Vec::from_iter(cautions::strong_yielding(design.ductility.mean));
    if let Some(largest) = largest {
        let risk = largest.exceedance(allowed);
        summary += &fill(" The chance that the linear response passes the limit is #.", &[chance(risk)]);
        if largest.mean > allowed {
            let text = "The predicted peak, #, is beyond the allowed #. Strength alone is unlikely to meet this limit: \
                        shorten the period or add damping.";
            warnings.push(fill(text, &[length(largest.mean), length(allowed)]));
        } else if risk < 1e-3 {
            let text = "The limit does not govern: it is # times the predicted peak. The ductility shown is what reaching \
                        it would take, far more than this motion is likely to ask for. The yield displacement and the \
                        force still hold; start from that yield displacement to see the demand.";
            warnings = vec![fill(text, &[PLAIN.show(allowed / largest.mean)])];
        }
    }
    let mut figure = Figure::new("Design by Basu and Gupta's method", summary)
        .fact("Expected ductility µ", beside(PLAIN.show(design.ductility.mean), &truth.ductility))
        .fact("Yield displacement d/µ", length(design.yield_displacement))
        .fact("Reduction factor R", beside(PLAIN.show(design.reduction), &truth.reduction))
        .fact("Design force F_{D}", beside(units.force.show(design.force), &truth.force))
        .fact("Allowed peak d", beside(length(allowed), &truth.peak))
        .fact("Excursions i", beside(cx.text(&EXCURSIONS).to_owned(), &truth.excursions));
    if design.reduction != design.ductility.mean {
        let text =
            " By equal energy d is the elastic peak. A structure of this strength yields at d/R = #, and goes on to #.";
        figure.summary += &fill(text, &[length(design.strength_displacement), length(design.inelastic_peak)]);
        figure = figure.fact("Inelastic peak d·µ/R", beside(length(design.inelastic_peak), &truth.peak));
    }
    Ok(figure.warn(warnings).action("Find the demand on this design", &as_known(design.strength_displacement)))
}

/// The changes that make a yield displacement, in m, the thing that is known.
pub fn as_known(yields_at: f64) -> [(&'static Parameter, String); 2] {
    let millimetres = (yields_at / YIELD_DISPLACEMENT.unit.to_si(1.0)).max(YIELD_DISPLACEMENT.range.0);
    [(&KNOWN, "yield".to_owned()), (&YIELD_DISPLACEMENT, format!("{millimetres:.3e}"))]
}

fn demanded(cx: &Context, demand: &OscillatorDemand, truth: &Truth) -> Result<Figure> {
    let units = Units::of(cx);
    let (yields_at, excursions) = (cx.si(&YIELD_DISPLACEMENT), cx.count(&EXCURSIONS));
    let ranked = cx.refined("design.ranked", &|cx, is_draft| predict(cx, cx.count(&EXCURSIONS), is_draft))?;
    let ranked = Option::as_ref(&ranked);
    let likelihood = ranked.map_or(demand.chance_of_at_least, |peak| peak.exceedance(yields_at));
    let summary = fill(
        "With #, the ductility is # in nine cases out of ten. About # peaks are expected beyond yield. Were peaks \
         independent, the chance of # or more would be #, and of exactly that many #; the figure above allows for their clumping.",
        &[
            counted(excursions as f64, "yield excursion"),
            range(&demand.ductility),
            fixed(demand.expected_excursions, 1),
            excursions.to_string(),
            chance(demand.chance_of_at_least),
            chance(demand.chance_of_exactly),
        ],
    );
    let likely = demand.expected_excursions.round().clamp(1.0, EXCURSIONS.range.1);
    let mut figure = Figure::new("Demand by Basu and Gupta's method", summary)
        .fact("Ductility demand µ", beside(PLAIN.show(demand.ductility.mean), &truth.ductility))
        .fact("Yield displacement d_{y}", units.displacement.show(yields_at))
        .fact("Peak displacement µ·d_{y}", beside(units.displacement.show(demand.peak_displacement), &truth.peak))
        .fact("Yield force", units.force.show(demand.yield_force))
        .fact("Excursions i", beside(excursions.to_string(), &truth.excursions))
        .fact(format!("Chance of {excursions} or more"), beside(chance(likelihood), &truth.chance_of_excursions))
        .warn(cautions::strong_yielding(demand.ductility.mean))
        .warn(doubts(ranked));
    if demand.expected_excursions > 2.0 * excursions as f64 + 2.0 {
        figure = figure.warn(["Many more excursions are expected than were assumed, so the demand is understated."]);
    } else if likelihood < 0.05 {
        figure = figure.warn(["So many excursions are unlikely, and the demand shown holds only if they happen."]);
    }
    if likely != excursions as f64 {
        figure = figure.action(fill("Assume #", &[counted(likely, "excursion")]), &[(&EXCURSIONS, likely.to_string())]);
    }
    Ok(figure)
}
