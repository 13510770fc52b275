//! How one oscillator's energy builds up and dies away.

use std::f64::consts::TAU;
use std::rc::Rc;

use super::ground::{excitation, shaken_by, strength, unit_excitation};
use super::motion::{time_axis, times};
use crate::error::Result;
use crate::excitation::{Excitation, Psd};
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::parameters::common::{DAMPING, PERIOD};
use crate::spectra::{EnergyHistory, EnergyMaximum, Transient};
use crate::text::{above_or_below, significant};

/// The chosen oscillator under `excitation`, solved finely enough to plot.
pub fn transient<'a>(cx: &Context, excitation: &'a Excitation) -> Result<Transient<'a>> {
    Ok(Transient::of_oscillator(excitation, cx.number(&PERIOD), cx.number(&DAMPING))?.draft())
}

/// The chosen oscillator's damped frequency ω′, which is the paper's ω.
pub fn damped_omega(cx: &Context) -> f64 {
    TAU / cx.number(&PERIOD) * (1.0 - cx.number(&DAMPING).powi(2)).sqrt()
}

#[derive(Clone)]
struct BuildUp {
    times: Vec<f64>,
    history: EnergyHistory,
    maximum: EnergyMaximum,
    duration: f64,
}

/// The build-up under the chosen excitation, or under white noise of level 1 with the same envelope.
fn build_up(cx: &Context, is_flat: bool) -> Result<BuildUp> {
    let level = if is_flat { 1.0 } else { strength(cx)?.powi(2) };
    let unit = cx.cached(if is_flat { "spectra.flat-build-up" } else { "spectra.build-up" }, &|cx| {
        let excitation = if is_flat { Rc::new(shaken_by(cx, Psd::white(1.0)?)?) } else { unit_excitation(cx)? };
        let (transient, duration) = (transient(cx, &excitation)?, excitation.duration());
        let times = times(&excitation, 1.25 * duration, 300);
        Ok(BuildUp { history: transient.energy(&times)?, maximum: transient.maximum(), times, duration })
    })?;
    let mut scaled = BuildUp::clone(&unit);
    let EnergyHistory { energy, power, .. } = &mut scaled.history;
    energy.iter_mut().chain(power).chain([&mut scaled.maximum.energy]).for_each(|value| *value *= level);
    Ok(scaled)
}

impl BuildUp {
    fn chart(&self, axis: Axis) -> Chart {
        Chart::new(time_axis(1.25 * self.duration), axis).x_line(self.duration, "End", Colour::Grey)
    }
}

pub fn energy(cx: &Context) -> Result<Figure> {
    let (build_up, flat) = (build_up(cx, false)?, build_up(cx, true)?);
    let (maximum, density) = (build_up.maximum, excitation(cx)?.psd().density(damped_omega(cx)));
    let estimate = flat.history.energy.iter().map(|energy| density * energy).collect();
    let comparison = if density > 0.0 {
        format!(
            "The flat-spectrum estimate is {} that.",
            above_or_below(density * flat.maximum.energy / maximum.energy - 1.0)
        )
    } else {
        "The ground has no power at this frequency, so a flat spectrum would give none at all.".to_owned()
    };
    let summary = format!(
        "The mean square of the response's envelope is largest at τ_{{max}} = {} s, with {} m²/s². {comparison}",
        significant(maximum.time, 3),
        significant(maximum.energy, 3)
    );
    let chart = build_up
        .chart(Axis::linear("Energy density", "m²/s²").from(0.0))
        .with(Series::line("S_{E}", build_up.times.clone(), build_up.history.energy.clone()).weight(Weight::Bold))
        .with(
            Series::line("If the spectrum were flat", build_up.times.clone(), estimate)
                .colour(Colour::Orange)
                .dash(Dash::Dashed),
        )
        .with(Series::marker("Maximum", maximum.time, maximum.energy));
    Ok(Figure::new("Energy spectral density", summary).chart(chart).formula(
        "Kobori and Minai, Eq. 58",
        r"S_E(τ) = \frac{1}{2π} \int S(ν) \, |b|^2 \, dν, \\ b = \int_0^τ a(κ) \, e^{-[hω + j(ω - ν)](τ - κ)} \, dκ",
    ))
}

pub fn power(cx: &Context) -> Result<Figure> {
    let build_up = build_up(cx, false)?;
    let EnergyHistory { energy, power, .. } = &build_up.history;
    let rate = 2.0 * cx.number(&DAMPING) * TAU / cx.number(&PERIOD);
    let lost: Vec<f64> = energy.iter().map(|energy| rate * energy).collect();
    let supplied = power.iter().zip(&lost).map(|(power, lost)| power + lost).collect();
    let fastest = (0..power.len()).fold(0, |best, k| if power[k] > power[best] { k } else { best });
    let summary = format!(
        "The energy grows fastest at τ = {} s, by {} m²/s³. It grows for as long as the ground supplies more than damping takes.",
        significant(build_up.times[fastest], 2),
        significant(power[fastest], 3)
    );
    let line = |name: &str, values: Vec<f64>| Series::line(name, build_up.times.clone(), values);
    let chart = build_up
        .chart(Axis::linear("Power density", "m²/s³"))
        .with(line("Supplied, f", supplied).colour(Colour::Green).dash(Dash::Dashed))
        .with(line("Lost, 2hω·S_{E}", lost).colour(Colour::Orange).dash(Dash::Dotted))
        .with(line("S_{H}", power.clone()).weight(Weight::Bold));
    Ok(Figure::new("Power spectral density", summary)
        .chart(chart)
        .formula("Kobori and Minai, Eqs. 29, 60", r"S_H = \frac{dS_E}{dτ} = f - 2hω \, S_E"))
}
