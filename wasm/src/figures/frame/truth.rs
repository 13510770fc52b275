//! What random motions really do to the frame with hinges.

use super::columns::by_storey;
use super::hinged::{self, RANGE};
use super::{shaking, theory};
use crate::error::Result;
use crate::figures::design::cautions::{self, DISCLAIMER};
use crate::figures::design::inputs::fit;
use crate::figures::units::Units;
use crate::figures::{Axis, Cell, Chart, Colour, Context, Dash, Figure, Role, Series, Weight};
use crate::frame::{FrameOutcome, HingedFrame, Spread};
use crate::numerics::grid::highest;
use crate::parameters::design::{DRIFT_LIMIT, FITTED_TO, Source};
use crate::parameters::frame::P_DELTA;
use crate::text::{above_or_below, counted, fill, fixed, percent, short};
use crate::units::{G, MILLIRADIANS, PERCENT, PLAIN, SECONDS, Unit};

/// With fewer motions than this, the ends of a range are little more than the extremes.
const FEW: usize = 20;

/// A storey is called soft when it drifts the first of these times as much as any other. The drift is said to gather
/// round it when it drifts the second times as much as the mean of the others.
const SOFT: f64 = 1.4;
const GATHERED: f64 = 1.8;

/// Drifts are said to part from the theory's beyond this share.
const PARTING: f64 = 0.2;

/// The drift over the height beyond which a model without P–Δ or loss of strength should not be believed.
const LARGE_DRIFT: f64 = 0.04;

const MODEL: &str = "Each member is elastic between two rigid-plastic hinges that harden and never weaken. There are no \
    gravity moments, and axial force does not change a hinge's strength. Damping stays that of the elastic modes.";

/// A quantile, or "collapse" where so many motions bring the frame down that there is none.
fn shown(unit: Unit, value: Option<f64>) -> String {
    value.map_or("collapse".to_owned(), |value| unit.show(value))
}

/// Each storey's drift over its height, at a fraction of the motions.
fn profile(frame: &HingedFrame, outcome: &FrameOutcome, fraction: f64) -> Vec<f64> {
    let storeys = outcome.drift_peak.iter().zip(frame.frame().storeys());
    storeys.map(|(drift, storey)| drift.quantile(fraction).unwrap_or(f64::NAN) / storey.height).collect()
}

/// A share of the motions, which claims no more than their number can show.
fn chance(share: f64, samples: usize) -> String {
    match (share * samples as f64).round() as usize {
        0 => format!("0 in {samples}"),
        count if count == samples => format!("{samples} in {samples}"),
        count if samples <= 100 => fixed(100.0 * count as f64 / samples as f64, 0) + "%",
        _ => percent(share),
    }
}

pub fn answer(cx: &Context) -> Result<Figure> {
    let (frame, outcome, limit) = (hinged::frame(cx)?, hinged::outcome(cx)?, cx.si(&DRIFT_LIMIT));
    let [low, median, high] = RANGE.map(|fraction| outcome.worst_drift_ratio.quantile(fraction));
    let range = low.map_or(shown(PERCENT, None), |_| [shown(PERCENT, low), shown(PERCENT, high)].join(" to "));
    let summary = fill(
        "From #, each followed step by step with real hinges.  ",
        &[counted(outcome.samples as f64, "random motion")],
    );
    let mut figure = Figure::new("What the frame will do", summary)
        .fact("Largest drift, median", shown(PERCENT, median))
        .fact("In nine motions of ten", range)
        .fact(
            fill("Chance of passing #%", &[short(cx.number(&DRIFT_LIMIT))]),
            chance(outcome.worst_drift_ratio.chance_above(limit), outcome.samples),
        );
    if frame.has_p_delta() {
        figure = figure.fact("Chance of collapse", chance(outcome.collapse_chance, outcome.samples));
    }
    let turn = |k: usize| outcome.rotation[k].mean().unwrap_or(0.0);
    let worst = highest(frame.hinges().len(), &|k| frame.hinges()[k].ductility(turn(k)));
    if median.is_none() {
        figure.summary += "Most of them bring it down: P–Δ takes its strength faster than its hinges harden.";
    } else if turn(worst) == 0.0 {
        figure = figure.fact("Worst hinge", "None yields");
        figure.summary += "The frame stays elastic.";
    } else {
        let (hinge, drifts) = (&frame.hinges()[worst], profile(&frame, &outcome, 0.5));
        let storey = highest(drifts.len(), &|k| drifts[k]);
        let excess = drifts[storey] * (drifts.len() - 1) as f64 / (drifts.iter().sum::<f64>() - drifts[storey]);
        let others = drifts.iter().enumerate().filter(|(k, _)| *k != storey);
        let (name, lead) = ((storey + 1).to_string(), drifts[storey] / others.fold(0.0, |most, of| of.1.max(most)));
        figure = figure.fact("Worst hinge's mean ductility", PLAIN.show(hinge.ductility(turn(worst))));
        figure.summary += &match excess {
            _ if drifts.len() == 1 => String::new(),
            _ if lead >= SOFT => {
                fill("Storey # is soft: it drifts # times as much as any other. ", &[name, fixed(lead, 1)])
            }
            GATHERED.. => fill("The drift gathers round storey #. ", &[name]),
            _ => fill("The storeys share the drift, and storey # takes the most. ", &[name]),
        };
        let text = "The worst hinge is at the #, where the plastic rotation reaches # on average#.";
        let standing = if outcome.collapse_chance > 0.0 { " if the frame stands" } else { "" };
        figure.summary += &fill(text, &[hinged::place(hinge), MILLIRADIANS.show(turn(worst)), standing.to_owned()]);
    }

    let period = frame.frame().periods()[0];
    if let Some(fit) = &*fit(cx)? {
        let text = "The first period, #, is beyond those over which the motion was fitted to the spectrum. The response \
                    may be much too low.";
        figure = figure.warn(cautions::misfit(fit));
        if period > fit.periods[fit.periods.len() - 1] {
            let longer = (1.5 * period).ceil().min(FITTED_TO.range.1);
            figure = figure.warn([fill(text, &[SECONDS.show(period)])]);
            if longer > cx.number(&FITTED_TO) {
                figure = figure.action(format!("Fit up to {longer} s"), &[(&FITTED_TO, longer.to_string())]);
            }
        }
    }
    if !frame.has_p_delta() && high.is_some_and(|drift| drift > LARGE_DRIFT) {
        let text = "Drifts this large depend on P–Δ, which is left out. The frame may collapse.";
        figure = figure.warn([text]).action("Include P–Δ", &[(&P_DELTA, "1".to_owned())]);
    }
    let few = (hinged::settled_count(&*hinged::ensemble(cx)?).max(outcome.samples) < FEW)
        .then_some("So few motions give only a rough answer. Run more of them below.");
    Ok(hinged::offer_ratio(figure, cx).warn(few).note(DISCLAIMER))
}

pub fn drifts(cx: &Context) -> Result<Figure> {
    let (frame, outcome, limit) = (hinged::frame(cx)?, hinged::outcome(cx)?, cx.si(&DRIFT_LIMIT));
    let storeys = frame.frame().storeys();
    let [low, median, high] = RANGE.map(|fraction| profile(&frame, &outcome, fraction));
    let levels: Vec<f64> = (1..=storeys.len()).map(|k| k as f64).collect();
    let line = |name: &str, ratios: &[f64]| {
        let line = Series::line(name, PERCENT.all(ratios), levels.clone());
        if storeys.len() <= 15 { line.joined() } else { line }
    };
    let ratios = |drifts: &[f64]| storeys.iter().zip(drifts).map(|(of, drift)| drift / of.height).collect::<Vec<_>>();
    let linear = theory::predicted(cx).map_or(vec![f64::NAN; storeys.len()], |peaks| ratios(&peaks));

    // A band runs between two heights, so the range is drawn as a closed path over a floor of no width.
    let round = |first: &[f64], second: &[f64]| -> Vec<f64> {
        first.iter().chain(second.iter().rev()).chain(&first[..1]).copied().collect()
    };
    // A range that ends in collapse runs off the chart.
    let (name, far) =
        if high[0].is_nan() { ("5% to collapse", vec![1.0; high.len()]) } else { ("5% to 95%", high.clone()) };
    let (x, y) = (PERCENT.all(&round(&low, &far)), round(&levels, &levels));
    let band =
        x.iter().all(|x| x.is_finite()).then(|| Series::band(name, x, vec![1.0; y.len()], y).role(Role::Backdrop));
    let edge = |name: &str, ratios: &[f64]| match storeys.len() {
        1 => line(name, ratios).weight(Weight::Thin).unlisted(),
        _ => Series::line(name, PERCENT.all(ratios), levels.clone()).weight(Weight::Faint).unlisted(),
    };
    let y = Axis::whole("Storey").range(0.5, storeys.len() as f64 + 0.5);
    let mut chart =
        Chart::new(Axis::linear("Largest drift", "%").including(0.0, 1.05 * PERCENT.of(limit)).from(0.0), y)
            .x_line(PERCENT.of(limit), "Limit", Colour::Grey)
            .with_all(band)
            .with_all([edge("5%", &low), edge("95%", &high)])
            .with(line("Linear theory", &linear).colour(Colour::Green).dash(Dash::Dashed))
            .with(line("True median", &median).weight(Weight::Bold));
    if cx.is(Source::Record) {
        let own = &shaking::traced(cx)?.history;
        let series = line("The record itself", &ratios(&own.drift_peak)).colour(Colour::Ink).dash(Dash::Dotted);
        chart = chart.with_all(own.collapse.is_none().then_some(series));
    }

    let gap = |k: usize| median[k] / linear[k] - 1.0;
    let (most, least) = (highest(storeys.len(), &gap), highest(storeys.len(), &|k| -gap(k)));
    let at = |k: usize| fill("# it in storey #", &[above_or_below(gap(k)), (k + 1).to_string()]);
    let parted: Vec<String> =
        [(most, gap(most)), (least, -gap(least))].iter().filter(|of| of.1 > PARTING).map(|of| at(of.0)).collect();
    let summary = if median[0].is_nan() {
        "The frame collapses in most motions, so it has no median drift. The linear theory cannot show that.".to_owned()
    } else if gap(most).is_nan() {
        "The linear theory has no prediction for this frame.".to_owned()
    } else if parted.is_empty() {
        fill(
            "The true median is within # of the linear theory in every storey.",
            &[percent(gap(most).max(-gap(least)))],
        )
    } else {
        fill("The truth parts from the linear theory: the median is #.", &[parted.join(", and ")])
    };
    Ok(Figure::new("True drift, storey by storey", summary).chart(chart))
}

pub fn storeys(cx: &Context) -> Result<Figure> {
    let (frame, outcome, units) = (hinged::frame(cx)?, hinged::outcome(cx)?, Units::of(cx));
    let (storeys, limit) = (frame.frame().storeys(), cx.si(&DRIFT_LIMIT));
    let linear = theory::predicted(cx).ok();
    let mut table = by_storey(storeys.len(), "Storey");
    let cell = |unit: Unit, value: Option<f64>| match value {
        Some(value) => Cell::of(unit, value),
        None if outcome.collapse_chance > 0.0 => Cell::text("collapse"),
        None => Cell::missing(),
    };
    let ratio = |of: &[Spread], k: usize, fraction: f64| {
        cell(PERCENT, of[k].quantile(fraction).map(|drift| drift / storeys[k].height))
    };
    table
        .cells("Drift (%)", &|k| ratio(&outcome.drift_peak, k, RANGE[1]))
        .cells("At 5%", &|k| ratio(&outcome.drift_peak, k, RANGE[0]))
        .cells("At 95%", &|k| ratio(&outcome.drift_peak, k, RANGE[2]))
        .some_numbers("Linear theory (%)", 2, &|k| {
            PERCENT.of(linear.as_ref().map_or(f64::NAN, |peaks| peaks[k] / storeys[k].height))
        })
        .cells("Past the limit (%)", &|k| {
            Cell::fixed(PERCENT.of(outcome.drift_peak[k].chance_above(limit * storeys[k].height)), 0)
        })
        .cells("Residual drift (%)", &|k| ratio(&outcome.residual_drift, k, RANGE[1]))
        .cells(&G.heading("Floor acceleration"), &|k| cell(G, outcome.acceleration_peak[k].quantile(0.5)))
        .cells(&units.force.heading("Shear"), &|k| cell(units.force, outcome.shear_peak[k].quantile(0.5)));
    let summary = "Medians of the largest values in #. The residual drift is what is left at rest. A collapse counts as \
                   beyond every value.";
    Ok(table
        .add_to(Figure::new("Storey by storey", fill(summary, &[counted(outcome.samples as f64, "motion")])), "")
        .note(MODEL))
}
