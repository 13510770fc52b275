//! The ground motion that the design rests on.

use std::f64::consts::TAU;

use super::target::{code, eurocode_class};
use super::{cautions, inputs};
use crate::design::{DesignSpectrum, SpectrumFit};
use crate::error::Result;
use crate::excitation::{Excitation, Synthesizer};
use crate::figures::record::chosen;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Role, Series, Weight};
use crate::numerics::grid;
use crate::oscillator::response_spectrum as exact_spectrum;
use crate::parameters::common::SEED;
use crate::parameters::design::*;
use crate::parameters::suite::Code;
use crate::prediction::predicted_peaks;
use crate::record::Record;
use crate::text::fill;
use crate::text::{above_or_below, percent, short};
use crate::units::{G, SECONDS};

/// The round numbers of samples a second, of which a sample takes the first that loses nothing.
const RATES: [f64; 8] = [50.0, 100.0, 200.0, 500.0, 1e3, 2e3, 5e3, 1e4];

fn spectrum_chart() -> Chart {
    Chart::new(Axis::log("Period T", "s"), Axis::linear("Sa at 5% damping", "g").from(0.0))
}

fn in_g(values: impl IntoIterator<Item = f64>) -> Vec<f64> {
    values.into_iter().map(|value| G.of(value)).collect()
}

pub fn response_spectrum(cx: &Context) -> Result<Figure> {
    if let (Some(fit), Some(target)) = (&*inputs::fit(cx)?, inputs::target(cx)?) {
        return fitted(cx, fit, &target);
    }
    let periods = grid::logarithmic(0.05, 5.0, 60);
    let predicted = cx.refined("design.spectrum", &|cx, is_draft| {
        predicted_peaks(&*inputs::excitation(cx)?, &periods, DesignSpectrum::DAMPING, &[1], is_draft)
    })?;
    let at = |k: usize, spread: f64| (predicted.mean[k] + spread * predicted.standard_deviation[k]) * TAU / periods[k];
    let [low, mean, high] = [-1.0, 0.0, 1.0].map(|spread| in_g((0..periods.len()).map(|k| at(k, spread))));
    let mut chart =
        spectrum_chart().with(Series::band("± 1 standard deviation", periods.clone(), low, high).colour(Colour::Green));
    chart = chart.with(Series::line("Predicted mean", periods.clone(), mean).colour(Colour::Green));
    if cx.is(Source::Record) {
        let own = exact_spectrum(&*chosen(cx)?, &periods, DesignSpectrum::DAMPING, 1)?.psa;
        chart = chart.with(Series::line("The record", periods, in_g(own)).colour(Colour::Ink).dash(Dash::Dashed));
    }
    let summary = fill("The design uses a random motion #.", &[inputs::source(cx)?]);
    Ok(Figure::new("Response spectrum of the ground motion", summary).chart(chart).warn(&predicted.warnings))
}

fn fitted(cx: &Context, fit: &SpectrumFit, target: &DesignSpectrum) -> Result<Figure> {
    let (from, to) = (fit.periods[0], fit.periods[fit.periods.len() - 1]);
    let mut periods = [fit.periods.clone(), target.corners()].concat();
    periods.retain(|period| (from..=to).contains(period));
    periods.sort_unstable_by(f64::total_cmp);
    let wanted = |period: f64| G.of(target.acceleration(period).unwrap_or(f64::NAN));
    let reached = wanted(fit.worst_period) * (1.0 + fit.worst_misfit);
    let chart = spectrum_chart()
        .with(
            Series::line("Mean of the fitted motion", fit.periods.clone(), in_g(fit.predicted.clone()))
                .colour(Colour::Green)
                .weight(Weight::Bold),
        )
        .with(Series::curve("Target", &periods, &wanted).colour(Colour::Ink).dash(Dash::Dashed))
        .with(Series::marker("Worst misfit", fit.worst_period, reached).colour(Colour::Orange).legend("Worst misfit"));
    let summary = fill(
        "The motion is #. The fit #: from # to # s its worst misfit is # the target, at #.",
        &[
            inputs::source(cx)?,
            if fit.converged() { "has converged" } else { "has not converged" }.to_owned(),
            short(from),
            short(to),
            above_or_below(fit.worst_misfit),
            SECONDS.show(fit.worst_period),
        ],
    );
    let mut figure =
        Figure::new("Fit to the design spectrum", summary).chart(chart).warn(cautions::misfit(fit)).warn(&fit.warnings);
    if code(cx) == Some(Code::Eurocode8) {
        let (kind, ground) = eurocode_class(cx);
        let constants = "Recommended values: S = #, T_{B} = # s, T_{C} = # s, T_{D} = # s. Where a national annex sets \
                         others, paste its spectrum.";
        figure = figure.note(fill(constants, &ground.constants(kind).map(short)));
    }
    let method = "The misfit is measured at # periods, three times as finely as was fitted, and at the target's corners. \
                  Converged means within #.";
    Ok(figure.note(fill(method, &[fit.periods.len().to_string(), percent(SpectrumFit::TOLERANCE)])))
}

pub fn power_spectrum(cx: &Context) -> Result<Figure> {
    let excitation = inputs::excitation(cx)?;
    let (psd, power) = (excitation.psd(), excitation.largest_amplitude(excitation.duration()).powi(2));
    let density = |hertz: f64| G.of(G.of(2.0 * power * psd.density(TAU * hertz)));
    let chart = Chart::new(Axis::log("Frequency", "Hz"), Axis::linear("One-sided density", "g²/Hz").from(0.0))
        .with(Series::curve("Power spectrum", &grid::logarithmic(0.05, 50.0, 400), &density).unlisted());
    let summary = match psd.variance() {
        Some(variance) => {
            fill("At full strength the ground's acceleration has an rms of #.", &[G.show((power * variance).sqrt())])
        }
        None => "This spectrum does not decay, so the ground's acceleration has no finite rms.".to_owned(),
    };
    Ok(Figure::new("Power spectrum", summary).chart(chart))
}

pub fn accelerogram(cx: &Context) -> Result<Figure> {
    let excitation: &Excitation = &*inputs::excitation(cx)?;
    let synthesizer = Synthesizer::new(excitation, 0.1)?;
    let drawn = Record::new("", synthesizer.dt(), synthesizer.sample(cx.count(&SEED) as u64, 0))?;
    let rate = RATES.into_iter().find(|rate| rate * drawn.dt() >= 1.0).unwrap_or(drawn.dt().recip());
    let sample = G.all(drawn.resampled(rate.recip())?.ended_at_rest()?.acceleration());
    let rms = excitation.psd().variance().map_or(f64::NAN, f64::sqrt);
    let times = (0..sample.len()).map(|k| k as f64 / rate).collect();
    let envelope =
        Series::curve("Rms", &grid::linear(0.0, excitation.duration(), 300), &|t| G.of(rms * excitation.amplitude(t)));
    let chart =
        Chart::new(Axis::linear("Time", "s").range(0.0, excitation.duration()), Axis::linear("Acceleration", "g"))
            .with(Series::line("One sample", times, sample).weight(Weight::Thin))
            .with(envelope.colour(Colour::Orange).dash(Dash::Dashed).role(Role::Highlight));
    let summary = fill(
        "It lasts #. Peaks are counted over #, in which steady shaking at full strength would bring the same energy.",
        &[SECONDS.show(excitation.duration()), SECONDS.show(excitation.strong_duration())],
    );
    let note = "It is corrected to end at rest. For accelerograms that each match a design spectrum, see Record, Suite, Artificial.";
    Ok(Figure::new("A sample of the ground motion", summary).chart(chart).note(note))
}
