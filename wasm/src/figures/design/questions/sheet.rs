//! The calculation sheet's assumptions and working, for either question.

use super::subject::{self, allowed};
use super::wording::RUNS_LOW;
use crate::error::Result;
use crate::figures::design::steps::{Steps, plain};
use crate::figures::design::{cautions, inputs};
use crate::figures::units::Units;
use crate::figures::yielding::structure::{describe, hysteresis, structure};
use crate::figures::{Context, Figure};
use crate::parameters::common::PERIOD;
use crate::parameters::design::{DRIFT_LIMIT, HEIGHT, MASS, Source};
use crate::parameters::yielding::Question;
use crate::text::fill;
use crate::units::{G, PERCENT, SECONDS};

pub fn assumptions(cx: &Context) -> Result<Figure> {
    let figure = Figure::new("Assumptions", cautions::DISCLAIMER);
    let figure = if cx.is(Source::Record) {
        let text = "The headline is the record's own. Ranges and chances are for Gaussian random motions #.";
        figure.note(fill(text, &[inputs::source(cx)?]))
    } else {
        cautions::about_the_motion(figure, cx)?
    };
    let figure = figure
        .note(RUNS_LOW)
        .note(fill("The structure is one mass on a spring that is #. Its strength does not degrade.", &[describe(cx)]))
        .note("Each motion is integrated step by step, with the free vibration after it. Damping is viscous and constant.")
        .note("Strengths are those of the structure as built. No overstrength or partial factor is applied.");
    let search = "The strength is the least at which every limit is met. A motion \
                  that causes collapse fails them all.";
    Ok(if cx.is(Question::Strength) { figure.note(search) } else { figure })
}

pub fn working(cx: &Context) -> Result<Figure> {
    let (subject, units, period) = (subject::current(cx)?, Units::of(cx), cx.number(&PERIOD));
    let (mass, length) = (cx.si(&MASS), |value: f64| units.displacement.tex(value));
    let (stiffness, yields_at) = (mass * structure(cx, period)?.stiffness(), subject.yields_at);
    let mut steps = Steps::new(cx, "From the inputs to the answer. Only the integration cannot be followed by hand.");
    let values = [units.mass.tex(mass), SECONDS.tex(period), units.stiffness.tex(stiffness)];
    steps.add("Stiffness", r"k = m{(2π/T)}^2 = #\,{(2π/#)}^2 = #", &values);
    let values = [PERCENT.tex(cx.si(&DRIFT_LIMIT)), units.length.tex(cx.si(&HEIGHT)), length(allowed(cx))];
    steps.add("Allowed peak", r"d = δ H = # \times # = #", &values);
    steps.add(
        if cx.is(Question::Strength) { "Strength, found by a search" } else { "Strength" },
        r"F_y = k\,d_y = # \times # = #,\; \\ C_y = F_y/m = #",
        &[
            units.stiffness.tex(stiffness),
            length(yields_at),
            units.force.tex(stiffness * yields_at),
            G.tex(stiffness * yields_at / mass),
        ],
    );
    let values = [length(subject.elastic_peak), length(yields_at), plain(subject.elastic_peak / yields_at)];
    steps.add("Reduction factor, from the elastic peak", r"R = S_d/d_y = #/# = #", &values);
    if let Some(collapse) = hysteresis(cx)?.collapse_ductility() {
        steps.add("Ductility at collapse", r"µ_c = \frac{1 - α}{θ - α} = #", &[plain(collapse)]);
    }
    let motion = r"\ddot{u} + 2hω\,\dot{u} + ω^2\,[f(u) - θ u] = -a(t)";
    steps.add("The equation of motion, integrated for each ground acceleration a", motion, &[]);
    if let (Some(ductility), kind) = subject.demands.typical() {
        let values = [length(ductility * yields_at), length(yields_at), plain(ductility)];
        steps.add(&[kind, " ductility"].concat(), r"µ = \max |u|/d_y = #/# = #", &values);
    }
    Ok(steps.figure)
}
