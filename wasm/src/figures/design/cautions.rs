//! What a design assumes, and when to doubt it.

use std::f64::consts::TAU;

use super::inputs;
use crate::design::{DuctilityEstimate, LARGEST_EQUIVALENT, ReductionRule, SpectrumFit};
use crate::error::Result;
use crate::figures::{Context, Figure};
use crate::parameters::design::*;
use crate::spectra::Moments;
use crate::text::fill;
use crate::text::{above_or_below, percent, short};
use crate::units::{PLAIN, SECONDS};

pub const DISCLAIMER: &str = "This supports an engineer's judgement. It is not a code check.";

/// The ductility above which yielding is no longer called mild.
const MILD: f64 = 2.0;

/// A probability, never rounded to certainty.
pub fn chance(probability: f64) -> String {
    match probability {
        p if p < 0.001 => "under 0.1%".to_owned(),
        p if p > 0.999 => "over 99.9%".to_owned(),
        p => percent(p),
    }
}

pub fn misfit(fit: &SpectrumFit) -> Option<String> {
    let text = "The ground motion does not meet its target: at # it is # it. No motion with this envelope was found that \
                does, so the results are for the motion as fitted. Smooth the spectrum, or narrow the periods fitted.";
    (!fit.converged()).then(|| fill(text, &[SECONDS.show(fit.worst_period), above_or_below(fit.worst_misfit)]))
}

/// Warns if the motion misses its target, or was not fitted at this `period`.
pub fn about_the_fit(mut figure: Figure, cx: &Context, period: f64) -> Result<Figure> {
    if let Some(fit) = &*inputs::fit(cx)? {
        let (from, to) = (fit.periods[0], fit.periods[fit.periods.len() - 1]);
        figure = figure.warn(misfit(fit));
        if !(from..=to).contains(&period) {
            let text = "The period, #, is outside the # to # s over which the motion was fitted to the spectrum. The \
                        response there may be much too low.";
            figure = figure.warn([fill(text, &[SECONDS.show(period), short(from), short(to)])]);
        }
        let longer = (1.25 * period).ceil().min(FITTED_TO.range.1);
        if period > to && to == cx.number(&FITTED_TO) && longer > to {
            figure = figure.action(format!("Fit up to {longer} s"), &[(&FITTED_TO, longer.to_string())]);
        }
    }
    Ok(figure)
}

/// The fundamental mode of the linear system that a design rests on.
pub struct Fundamental {
    pub period: f64,
    pub damping: f64,
    pub duration: f64,
    pub linearised_at: f64,
}

/// Adds the warnings that an oscillator and a frame share, each with its remedy where there is one.
pub fn add(mut figure: Figure, cx: &Context, mode: &Fundamental, ductility: &DuctilityEstimate) -> Result<Figure> {
    figure = about_the_fit(figure, cx, mode.period)?;
    // Under steady white noise the variance builds up as 1 − e^(−2hωt). Here the rms is then over 3% short.
    if !cx.flag(&NONSTATIONARY) && 2.0 * mode.damping * TAU / mode.period * mode.duration < 3.0 {
        let text = "The shaking is too brief for this structure to reach its steady response, so the rms is too high.";
        figure = figure.warn([text]).action(NONSTATIONARY.name, &[(&NONSTATIONARY, "1".to_owned())]);
    }
    // Where the response more than doubles as the period grows by half, softening draws in ever more energy.
    let excitation = inputs::excitation(cx)?;
    let rms =
        |period: f64| Moments::of_oscillator(excitation.psd(), period, mode.damping).map_or(f64::NAN, |m| m.rms());
    if ductility.mean > 1.5 && ductility.level < 5.0 && rms(1.5 * mode.period) > 2.0 * rms(mode.period) {
        figure = figure
            .warn(["The period is short for this ground motion. There the theory errs on the unsafe side: a \
                               structure that yields can need several times the ductility shown."]);
    }
    if mode.linearised_at > LARGEST_EQUIVALENT - 0.01 {
        figure = figure.warn(["The equivalent period and damping are held at those for a ductility of 8."]);
    }
    if ductility.beyond_cap() > 1e-3 {
        let text = "There are so few peaks that in # of cases the yield level is near zero or below. The mean leaves \
                    those cases out: allow fewer excursions.";
        figure = figure.warn([fill(text, &[percent(ductility.beyond_cap())])]);
    }
    Ok(figure)
}

pub fn strong_yielding(ductility: f64) -> Option<String> {
    let text = "A ductility of # is more than the mild yielding that the theory assumes. Go by the true outcome.";
    (ductility > MILD).then(|| fill(text, &[PLAIN.show(ductility)]))
}

/// Adds the notes that say what the random motion is.
pub fn about_the_motion(mut figure: Figure, cx: &Context) -> Result<Figure> {
    figure = figure.note(fill("The ground motion is a Gaussian random process, #.", &[inputs::source(cx)?]));
    if inputs::target(cx)?.is_some() {
        let text = "It rises for # s, holds for # s and fades over # s. Its predicted mean spectrum at 5% damping is \
                    what was fitted.";
        figure = figure.note(fill(text, &[inputs::RISE, cx.number(&STRONG_SHAKING), inputs::FADE].map(short)));
    }
    Ok(figure)
}

/// The calculation sheet's list of assumptions.
pub fn assumptions(cx: &Context) -> Result<Figure> {
    let (given, is_frame) = (inputs::assumptions(cx), cx.is(Sheet::Frame));
    let figure = about_the_motion(Figure::new("Assumptions", DISCLAIMER), cx)?;
    let statements = [
        (
            true,
            "The method is Basu and Gupta's. The response is linear and Gaussian, which holds for mild yielding only. \
                Its peaks are independent, and the yield level is the (i + 1)-th largest, in either direction.",
        ),
        (
            true,
            "The shaking is taken as steady at its full strength, for as long as it takes to bring the same energy.",
        ),
        (
            given.nonstationary,
            "Each mode's rms is scaled by κ, to the most that its energy density S_{E} builds up to.",
        ),
        (!given.nonstationary, "No correction is made for the time that the response takes to build up."),
        (
            given.equivalent_linear,
            "Period and damping are Iwan's equivalent-linear ones. Forces use the initial stiffness.",
        ),
        (!given.equivalent_linear, "Period and damping are the elastic ones."),
        (
            given.rule == ReductionRule::EqualEnergy,
            "R is by equal energy, so a limit applies to the elastic peak, and the yielding structure goes further.",
        ),
        (
            is_frame,
            "The frame is plane, with fixed bases, floor masses and no axial or shear strain. The theory leaves out \
             gravity and P–Δ. The simulation with hinges includes P–Δ if the inputs say so.",
        ),
        (true, "Predicted peaks allow for the envelope and for clumps of peaks. They are shown for comparison."),
    ];
    Ok(statements.into_iter().filter(|statement| statement.0).fold(figure, |figure, (_, text)| figure.note(text)))
}
