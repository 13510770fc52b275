//! The response spectrum of the largest peak and of the n-th, with the simulation converging on it.

use super::calibration;
use super::methods::{self, CLASSICAL, NEED_DAMPING, Quantity, period_axis};
use super::simulated::Simulated;
use crate::error::Result;
use crate::figures::{Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::parameters::common::{DAMPING, RANK};
use crate::parameters::spectra::{SHOW_BOUNDS, SHOW_LIMITS, SHOW_PUBLISHED};
use crate::spectra::{Ordinate, resonance_warning};
use crate::text::{counted, nth_largest, percent, significant};

/// The prediction and the simulation of one rank, with `others` drawn between the bands and the prediction.
fn with_simulation(cx: &Context, is_largest: bool, others: Vec<Series>) -> Result<(Figure, Option<Simulated>)> {
    let (periods, quantity) = (methods::periods(cx)?, Quantity::chosen(cx));
    let (predicted, simulated) = (methods::predicted(cx, is_largest)?, Simulated::read(cx, is_largest)?);
    let rank = nth_largest(if is_largest { 1 } else { cx.count(&RANK) });
    let line = quantity.line("Prediction", &periods, &|k| predicted.mean[k]).colour(Colour::Green).weight(Weight::Bold);
    let (period, top) =
        line.vertices().fold((periods[0], 0.0), |best, point| if point.1 > best.1 { point } else { best });
    let mut summary = format!(
        "The predicted mean reaches {} {} at T = {} s. ",
        significant(top, 3),
        quantity.unit.name,
        significant(period, 2)
    );
    summary +=
        &simulated.as_ref().map_or("Press Run to test it against random accelerograms.".to_owned(), |simulated| {
            format!(
                "Against {} (standard error {}) it is off by {}.",
                counted(simulated.samples() as f64, "accelerogram"),
                percent(simulated.uncertainty()),
                simulated.errors(&|k| predicted.mean[k]).in_words()
            )
        });
    let chart = Chart::new(period_axis(&periods), quantity.axis())
        .with_all(simulated.iter().flat_map(|simulated| simulated.bands(cx, quantity)))
        .with_all(others)
        .with(line)
        .with_all(simulated.as_ref().map(|simulated| simulated.means(quantity)));
    let title = format!("Mean spectrum of the {rank} peak, at {} damping", percent(cx.number(&DAMPING)));
    Ok((Figure::new(title, summary).chart(chart).warn(predicted.warnings.clone()), simulated))
}

pub fn largest(cx: &Context) -> Result<Figure> {
    let (periods, quantity) = (methods::periods(cx)?, Quantity::chosen(cx));
    let (mut others, mut warnings) = (Vec::new(), Vec::new());
    for classical in CLASSICAL.iter().filter(|classical| cx.flag(classical.switch)) {
        match classical.spectrum(cx)? {
            Some(spectrum) => {
                others.push(classical.style(quantity.line(classical.factor.name(), &periods, &|k| spectrum.mean[k])));
                warnings.extend(spectrum.warnings);
            }
            None => warnings.push(NEED_DAMPING.to_owned()),
        }
    }
    if !cx.flag(&SHOW_PUBLISHED) {
        return Ok(with_simulation(cx, true, others)?.0.warn(warnings));
    }

    let (published, name) = (methods::published(cx)?, methods::published_name(cx)?);
    let line = |name: &str, value: &dyn Fn(&Ordinate) -> f64| {
        quantity.line(name, &periods, &|k| value(&published[k])).colour(Colour::Orange)
    };
    let edge =
        |name: &str, dash: Dash, value: &dyn Fn(&Ordinate) -> f64| line(name, value).weight(Weight::Thin).dash(dash);
    others.push(line(&name, &|at| at.mean).dash(Dash::Dashed));
    if cx.flag(&SHOW_LIMITS) {
        let limits =
            [edge("Lower limit", Dash::Dotted, &|at| at.lower), edge("Upper limit", Dash::Dotted, &|at| at.upper)];
        others.extend(limits.map(|limit| limit.legend("Their limits (Eq. 317)")));
    }
    let mut note = None;
    if cx.flag(&SHOW_BOUNDS) {
        let bounding = calibration::bounding_lambda(cx);
        let upper =
            bounding.as_ref().ok().map(|&lambda| edge("Upper bound", Dash::DashDot, &|at| at.with_lambda(lambda)));
        let bounds = [Some(edge("Lower bound", Dash::DashDot, &|at| at.lower_bound)), upper];
        others
            .extend(bounds.into_iter().flatten().map(|bound| bound.legend("Their bounds on the mean (Eqs. 152, 153)")));
        note = Some(bounding.map_or_else(str::to_owned, |lambda| {
            format!(
                "The upper bound uses λ = {}, measured at one period. At shorter periods it can be exceeded.",
                significant(lambda, 3)
            )
        }));
    }

    let (mut figure, simulated) = with_simulation(cx, true, others)?;
    if let Some(simulated) = simulated {
        figure.summary += &format!(" {name} is off by {}.", simulated.errors(&|k| published[k].mean).in_words());
    }
    figure.notes.extend(note);
    figure.chart = figure.chart.map(|chart| {
        let runs = published
            .chunk_by(|a, b| a.is_resonant == b.is_resonant)
            .filter(|run| !run[0].is_resonant && run.len() > 1);
        runs.take(6).fold(chart, |chart, run| {
            chart.x_strip(
                run[0].period,
                run[run.len() - 1].period,
                if run.len() > 9 { "Not resonant" } else { "" },
                Colour::Orange,
            )
        })
    });
    Ok(figure.warn(resonance_warning(&published)).warn(warnings))
}

pub fn ranked(cx: &Context) -> Result<Figure> {
    let (periods, largest) = (methods::periods(cx)?, methods::predicted(cx, true)?);
    let first = Quantity::chosen(cx).line("Largest peak", &periods, &|k| largest.mean[k]);
    let (figure, _) =
        with_simulation(cx, false, vec![first.colour(Colour::Green).weight(Weight::Thin).dash(Dash::Dashed)])?;
    Ok(figure.note("There is one peak in each half cycle. The other methods give only the largest."))
}
