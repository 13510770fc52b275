//! Turns the page's parameters into the engine's values.

use std::rc::Rc;

use super::pasted;
use crate::design::{
    Assumptions, DesignSpectrum, EurocodeType, GroundType, ReductionRule, SpectrumFit, estimate_excitation,
};
use crate::error::Result;
use crate::excitation::{Envelope, Excitation};
use crate::figures::blame::at_control;
use crate::figures::record::chosen;
use crate::figures::{Context, spectra};
use crate::parameters::common::{EXCURSIONS, RECORD};
use crate::parameters::design::*;
use crate::text::fill;

/// The fitted motion's rise and fade, in s, and its rate of decay, which takes it down to 2% in that time.
pub const RISE: f64 = 2.0;
pub const FADE: f64 = 13.0;
const DECAY: f64 = 0.3;

pub fn eurocode_class(cx: &Context) -> (EurocodeType, GroundType) {
    let kind = match cx.choice() {
        Seismicity::Large => EurocodeType::One,
        Seismicity::Small => EurocodeType::Two,
    };
    let ground = match cx.choice() {
        Ground::A => GroundType::A,
        Ground::B => GroundType::B,
        Ground::C => GroundType::C,
        Ground::D => GroundType::D,
        Ground::E => GroundType::E,
    };
    (kind, ground)
}

fn eurocode(cx: &Context, ag: f64) -> Result<DesignSpectrum> {
    let (kind, ground) = eurocode_class(cx);
    DesignSpectrum::eurocode8(kind, ground, ag)
}

/// The design spectrum, if the ground motion comes from one.
pub fn target(cx: &Context) -> Result<Option<DesignSpectrum>> {
    match cx.choice::<Source>() {
        Source::Eurocode8 => eurocode(cx, cx.si(&AG)),
        Source::Asce7 => DesignSpectrum::asce7(cx.si(&SDS), cx.si(&SD1), cx.number(&TL)).map_err(at_control),
        Source::Table => pasted::design_spectrum(cx.text(&TARGET)).map_err(|error| error.at(TARGET.key)),
        Source::Record | Source::Spectra => return Ok(None),
    }
    .map(Some)
}

/// The fit to the design spectrum, if there is one.
pub fn fit(cx: &Context) -> Result<Rc<Option<SpectrumFit>>> {
    let fit_to = |cx: &Context, target: DesignSpectrum| {
        let (hold, range) = (RISE + cx.number(&STRONG_SHAKING), (cx.number(&FITTED_FROM), cx.number(&FITTED_TO)));
        SpectrumFit::new(&target, &Envelope::jennings(RISE, hold, DECAY)?, hold + FADE, range)
    };
    cx.cached("design.fit", &|cx| {
        if !cx.is(Source::Eurocode8) {
            return target(cx)?.map(|target| fit_to(cx, target).map_err(|error| error.at(TARGET.key))).transpose();
        }
        // The shape does not depend on a_g, so that slider needs no new fit.
        cx.cached("design.unit-fit", &|cx| fit_to(cx, eurocode(cx, 1.0)?))?.scaled(cx.si(&AG)).map(Some)
    })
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
    let text = |parameter| cx.text(parameter).to_owned();
    Ok(match cx.choice::<Source>() {
        Source::Eurocode8 => fill(
            "fitted to the elastic spectrum of Eurocode 8 (EN 1998-1:2004), type #, ground #, a_{g} = # g",
            &[text(&EUROCODE_TYPE), text(&GROUND_TYPE), text(&AG)],
        ),
        Source::Asce7 => fill(
            "fitted to the design spectrum of ASCE/SEI 7-16, S_{DS} = # g, S_{D1} = # g, T_{L} = # s",
            &[text(&SDS), text(&SD1), text(&TL)],
        ),
        Source::Table => "fitted to the pasted spectrum".to_owned(),
        Source::Record => format!("estimated from the record {}", chosen(cx)?.name()),
        Source::Spectra => "as set in the Spectra view".to_owned(),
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
