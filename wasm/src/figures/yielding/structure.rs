//! The page's yielding structure, and the words for it.

use crate::error::Result;
use crate::figures::Context;
use crate::figures::blame::at_control;
use crate::parameters::common::DAMPING;
use crate::parameters::design::HARDENING;
use crate::parameters::yielding::{FLAG, Loop, STABILITY};
use crate::text::{fill, short};
use crate::yielding::{Hysteresis, Rule, Structure};

pub fn hysteresis(cx: &Context) -> Result<Hysteresis> {
    let rule = match cx.choice() {
        Loop::Bilinear => Rule::Bilinear,
        Loop::PeakOriented => Rule::PeakOriented,
        Loop::Flag => Rule::Flag(cx.number(&FLAG)),
    };
    Hysteresis::new(rule, cx.number(&HARDENING), cx.number(&STABILITY)).map_err(at_control)
}

/// The page's structure, but with this `period`.
pub fn structure(cx: &Context, period: f64) -> Result<Structure> {
    Structure::new(period, cx.number(&DAMPING), hysteresis(cx)?).map_err(at_control)
}

/// "elastoplastic, with 5% damping and no P–Δ".
pub fn describe(cx: &Context) -> String {
    let (hardening, stability) = (cx.number(&HARDENING), cx.number(&STABILITY));
    let rule = match cx.choice() {
        Loop::Bilinear if hardening == 0.0 => "elastoplastic".to_owned(),
        Loop::Bilinear => "bilinear".to_owned(),
        Loop::PeakOriented => "peak-oriented".to_owned(),
        Loop::Flag => fill("self-centring (β = #)", &[short(cx.number(&FLAG))]),
    };
    let hardens = if hardening == 0.0 { String::new() } else { fill(", #% hardening", &[short(100.0 * hardening)]) };
    let gravity = if stability == 0.0 { "no P–Δ".to_owned() } else { fill("P–Δ of θ = #", &[short(stability)]) };
    fill("#, with #% damping# and #", &[rule, short(100.0 * cx.number(&DAMPING)), hardens, gravity])
}
