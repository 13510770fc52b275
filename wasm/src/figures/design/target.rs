//! The design spectrum that the parameters describe, for the Design view and for a suite alike.

use super::pasted;
use crate::design::{DesignSpectrum, EurocodeType, GroundType, SoilType, SubsoilClass};
use crate::error::Result;
use crate::figures::Context;
use crate::figures::blame::at_control;
use crate::parameters::Parameter;
use crate::parameters::design::{AG, EUROCODE_TYPE, GROUND_TYPE, Ground, SD1, SDS, Seismicity, Source, TARGET, TL};
use crate::parameters::suite::{ALPHA_MAX, Code, FAULT_DISTANCE, HAZARD, SOIL, SUBSOIL, Soil, Subsoil, TG, ZONE};
use crate::text::fill;

/// The kind of spectrum that the Design view's ground motion comes from, if it comes from one.
pub fn code(cx: &Context) -> Option<Code> {
    match cx.choice() {
        Source::Eurocode8 => Some(Code::Eurocode8),
        Source::Asce7 => Some(Code::Asce7),
        Source::Nzs1170 => Some(Code::Nzs1170),
        Source::Is1893 => Some(Code::Is1893),
        Source::Gb50011 => Some(Code::Gb50011),
        Source::Table => Some(Code::Table),
        Source::Suite => Some(cx.choice()),
        Source::Record | Source::Spectra => None,
    }
}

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

pub fn eurocode(cx: &Context, ag: f64) -> Result<DesignSpectrum> {
    let (kind, ground) = eurocode_class(cx);
    DesignSpectrum::eurocode8(kind, ground, ag)
}

pub fn spectrum(cx: &Context, code: Code) -> Result<DesignSpectrum> {
    match code {
        Code::Eurocode8 => eurocode(cx, cx.si(&AG)),
        Code::Asce7 => DesignSpectrum::asce7(cx.si(&SDS), cx.si(&SD1), cx.number(&TL)).map_err(at_control),
        Code::Nzs1170 => {
            let class = match cx.choice() {
                Subsoil::Rock => SubsoilClass::Rock,
                Subsoil::Shallow => SubsoilClass::Shallow,
                Subsoil::Deep => SubsoilClass::Deep,
                Subsoil::VerySoft => SubsoilClass::VerySoft,
            };
            DesignSpectrum::nzs1170(class, cx.si(&HAZARD), Some(cx.si(&FAULT_DISTANCE)))
        }
        Code::Is1893 => {
            let soil = match cx.choice() {
                Soil::Hard => SoilType::Hard,
                Soil::Medium => SoilType::Medium,
                Soil::Soft => SoilType::Soft,
            };
            DesignSpectrum::is1893(soil, cx.si(&ZONE))
        }
        Code::Gb50011 => DesignSpectrum::gb50011(cx.si(&ALPHA_MAX), cx.number(&TG)),
        Code::Table => pasted::design_spectrum(cx.text(&TARGET)).map_err(|error| error.at(TARGET.key)),
    }
}

/// The spectrum and its settings, as a phrase.
pub fn described(cx: &Context, code: Code) -> String {
    let (template, parameters): (_, &[&Parameter]) = match code {
        Code::Eurocode8 => (
            "the elastic spectrum of Eurocode 8 (EN 1998-1:2004), type #, ground #, a_{g} = # g",
            &[&EUROCODE_TYPE, &GROUND_TYPE, &AG],
        ),
        Code::Asce7 => {
            ("the design spectrum of ASCE/SEI 7-16, S_{DS} = # g, S_{D1} = # g, T_{L} = # s", &[&SDS, &SD1, &TL])
        }
        Code::Nzs1170 => (
            "the elastic site spectrum of NZS 1170.5:2004, subsoil #, Z·R = #, # km from a major fault",
            &[&SUBSOIL, &HAZARD, &FAULT_DISTANCE],
        ),
        Code::Is1893 => ("the elastic spectrum of IS 1893 (Part 1):2016, soil #, Z·I/2 = #", &[&SOIL, &ZONE]),
        Code::Gb50011 => ("the spectrum of GB 50011-2010, α_{max} = #, T_{g} = # s", &[&ALPHA_MAX, &TG]),
        Code::Table => ("the pasted spectrum", &[]),
    };
    fill(template, &parameters.iter().map(|parameter| cx.text(parameter).to_owned()).collect::<Vec<_>>())
}
