//! Turns the page's parameters into the engine's values.

use std::rc::Rc;

use super::target;
use crate::design::{Assumptions, DesignSpectrum, ReductionRule, SpectrumFit, estimate_excitation};
use crate::error::Result;
use crate::excitation::{Envelope, Excitation};
use crate::figures::record::chosen;
use crate::figures::{Context, spectra};
use crate::parameters::common::{EXCURSIONS, RECORD};
use crate::parameters::design::*;
use crate::parameters::suite::Code;

/// The fitted motion's rise and fade, in s, and its rate of decay, which takes it down to 2% in that time.
pub const RISE: f64 = 2.0;
pub const FADE: f64 = 13.0;
const DECAY: f64 = 0.3;

/// The design spectrum, if the ground motion comes from one.
pub fn target(cx: &Context) -> Result<Option<DesignSpectrum>> {
    target::code(cx).map(|code| target::spectrum(cx, code)).transpose()
}

/// The envelope and duration of a motion that is made for a design spectrum, and the periods over which it is fitted.
pub fn shaking(cx: &Context) -> Result<(Envelope, f64, (f64, f64))> {
    let hold = RISE + cx.number(&STRONG_SHAKING);
    Ok((Envelope::jennings(RISE, hold, DECAY)?, hold + FADE, (cx.number(&FITTED_FROM), cx.number(&FITTED_TO))))
}

/// The fit to the design spectrum, if there is one.
pub fn fit(cx: &Context) -> Result<Rc<Option<SpectrumFit>>> {
    cx.cached("design.fit", &|cx| target::code(cx).map(|code| fit_to(cx, code)).transpose())
}

/// The fit to one kind of design spectrum.
pub fn fit_to(cx: &Context, code: Code) -> Result<SpectrumFit> {
    let fitted = |cx: &Context, target: DesignSpectrum, is_draft: bool| {
        let (envelope, duration, range) = shaking(cx)?;
        SpectrumFit::drafted(&target, &envelope, duration, range, is_draft)
    };
    if code != Code::Eurocode8 {
        let fit = cx.refined(&format!("design.fit-{}", code as usize), &|cx, is_draft| {
            fitted(cx, target::spectrum(cx, code)?, is_draft).map_err(|error| error.at(TARGET.key))
        })?;
        return Ok(SpectrumFit::clone(&fit));
    }
    // The shape does not depend on a_g, so that slider needs no new fit.
    cx.refined("design.unit-fit", &|cx, is_draft| fitted(cx, target::eurocode(cx, 1.0)?, is_draft))?.scaled(cx.si(&AG))
}

pub fn recorded_excitation(cx: &Context) -> Result<Rc<Excitation>> {
    cx.cached("design.estimate", &|cx| estimate_excitation(&*chosen(cx)?).map_err(|error| error.at(RECORD.key)))
}

pub fn excitation(cx: &Context) -> Result<Rc<Excitation>> {
    match &*fit(cx)? {
        Some(fit) => Ok(Rc::new(fit.excitation.clone())),
        None if cx.is(Source::Record) => recorded_excitation(cx),
        None => spectra::excitation(cx),
    }
}

/// Where the ground motion comes from, to follow "fitted to", or as a phrase of its own.
pub fn source(cx: &Context) -> Result<String> {
    Ok(match target::code(cx) {
        Some(code) if cx.is(Source::Suite) => format!("fitted to the suite's target, {}", target::described(cx, code)),
        Some(code) => format!("fitted to {}", target::described(cx, code)),
        None if cx.is(Source::Record) => format!("estimated from the record {}", chosen(cx)?.name()),
        None => "as set in the Spectra view".to_owned(),
    })
}

/// The assumptions, with a number of excursions that need not be the page's.
pub fn assumptions_with(cx: &Context, excursions: usize) -> Assumptions {
    let mut assumptions = Assumptions::default();
    assumptions.excursions = excursions;
    assumptions.nonstationary = cx.flag(&NONSTATIONARY);
    assumptions.equivalent_linear = cx.flag(&EQUIVALENT_LINEAR);
    assumptions.rule = match cx.choice() {
        Rule::EqualDisplacement => ReductionRule::EqualDisplacement,
        Rule::EqualEnergy => ReductionRule::EqualEnergy,
    };
    assumptions.overstrength = cx.number(&OVERSTRENGTH);
    assumptions
}

pub fn assumptions(cx: &Context) -> Assumptions {
    assumptions_with(cx, cx.count(&EXCURSIONS))
}

/// The periods, in s, over which an answer is plotted.
pub fn period_range(cx: &Context) -> Result<(f64, f64)> {
    let fitted = fit(cx)?.as_ref().as_ref().map(|fit| (fit.periods[0], fit.periods[fit.periods.len() - 1]));
    let (from, to) = fitted.unwrap_or((0.1, 5.0));
    Ok((from.max(0.1_f64.min(0.2 * to)), to))
}
