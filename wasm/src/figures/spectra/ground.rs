//! The random ground motion that the page's parameters describe.

use std::rc::Rc;

use crate::error::{Error, Result, quote};
use crate::excitation::{Envelope, Excitation, Factor, Psd, Synthesizer};
use crate::figures::Context;
use crate::figures::blame::{in_table, opening};
use crate::formats::pasted_columns;
use crate::parameters::Parameter;
use crate::parameters::common::SEED;
use crate::parameters::spectra::*;
use crate::record::Record;

/// The chosen excitation. A refusal is blamed on the control that can mend it.
pub fn excitation(cx: &Context) -> Result<Rc<Excitation>> {
    cx.cached("spectra.excitation", &|cx| {
        let unit = unit_excitation(cx)?;
        let (shape, duration) = (unit.psd().clone(), unit.duration());
        let psd = if cx.is(Strength::Level) {
            shape.with_level(cx.number(&LEVEL))?
        } else if shape.variance().is_none() {
            let reason =
                "This spectrum does not decay, so its rms is infinite. Limit it to a band, or set its spectral level.";
            return Err(Error::new(reason).at(BANDED.key));
        } else {
            let rms = cx.si(&RMS) / unit.largest_amplitude(duration);
            shape.with_rms(rms).map_err(|error| error.at(RMS.key))?
        };
        Excitation::new(psd, unit.envelope().clone(), duration)
    })
}

/// The chosen excitation at a level of 1. What is computed from it outlasts a change of [`strength`].
pub fn unit_excitation(cx: &Context) -> Result<Rc<Excitation>> {
    cx.cached("spectra.unit-excitation", &|cx| shaken_by(cx, shape(cx)?))
}

/// The chosen envelope and duration, with any spectrum.
pub fn shaken_by(cx: &Context, psd: Psd) -> Result<Excitation> {
    Excitation::new(psd, envelope(cx)?, cx.number(&DURATION)).map_err(|error| error.at(DURATION.key))
}

/// The factor from a response to [`unit_excitation`] to the response to the chosen one.
pub fn strength(cx: &Context) -> Result<f64> {
    Ok(excitation(cx)?.psd().level().sqrt())
}

/// The chosen member of the ensemble of `excitation`, fine enough for oscillators down to the `shortest` period.
pub fn sample(cx: &Context, excitation: &Excitation, shortest: f64) -> Result<Record> {
    let (synthesizer, member) = (Synthesizer::new(excitation, shortest)?, cx.count(&MEMBER));
    let acceleration = synthesizer.sample(cx.count(&SEED) as u64, member as u64 - 1);
    Record::new(&format!("sample {member}"), synthesizer.dt(), acceleration)
}

/// The spectrum at a level of 1.
fn shape(cx: &Context) -> Result<Psd> {
    let soil = || (cx.number(&GROUND_OMEGA), cx.number(&GROUND_DAMPING));
    let psd = match cx.choice::<PsdShape>() {
        PsdShape::White => Psd::white(1.0),
        PsdShape::Rational => rational(cx.text(&FACTORS)).map_err(|error| error.at(FACTORS.key)),
        PsdShape::Table => table(cx, &PSD_TABLE, &|omegas, values| Psd::table(1.0, omegas, values)),
        PsdShape::CloughPenzien => {
            Psd::clough_penzien(1.0, soil().0, soil().1, cx.number(&FILTER_OMEGA), cx.number(&FILTER_DAMPING))
        }
        PsdShape::KanaiTajimi => Psd::kanai_tajimi(1.0, soil().0, soil().1),
    }?;
    if !cx.flag(&BANDED) {
        return Ok(psd);
    }
    psd.with_band(cx.number(&BAND_LOW), cx.number(&BAND_HIGH)).map_err(|error| opening("The", error).at(BAND_HIGH.key))
}

fn rational(text: &str) -> Result<Psd> {
    let [omegas, betas, alphas] = pasted_columns(text)?;
    let order = |name: &str, value: f64| match value {
        0.0..=1e6 if value.fract() == 0.0 => Ok(value as usize),
        _ => Err(Error::invalid(name, quote(value), format!("a whole number from 0 to {}", Factor::HIGHEST_ORDER))),
    };
    let factor = |row: usize| Factor::new(omegas[row], order("beta", betas[row])?, order("alpha", alphas[row])?);
    let factors =
        (0..omegas.len()).map(|row| factor(row).map_err(|error| opening(&format!("In row {},", row + 1), error)));
    Psd::rational(1.0, &factors.collect::<Result<Vec<_>>>()?).map_err(|error| opening("Here", error))
}

fn envelope(cx: &Context) -> Result<Envelope> {
    match cx.choice::<EnvelopeShape>() {
        EnvelopeShape::Step => Ok(Envelope::step()),
        EnvelopeShape::SqrtExp => Envelope::sqrt_exp(cx.number(&ALPHA)),
        EnvelopeShape::Table => table(cx, &ENVELOPE_TABLE, &Envelope::table),
        EnvelopeShape::Jennings => {
            let (rise, hold) = (cx.number(&RISE), cx.number(&HOLD));
            let too_early = || {
                Error::invalid(
                    "The end of the hold",
                    format!("{hold} s"),
                    format!("at or after the end of the rise, {rise} s"),
                )
            };
            Envelope::jennings(rise, hold, cx.number(&DECAY)).map_err(|_| too_early().at(HOLD.key))
        }
    }
}

/// Builds something from two columns.
type FromColumns<T> = dyn Fn(&[f64], &[f64]) -> Result<T>;

/// Builds from a pasted table.
fn table<T>(cx: &Context, parameter: &Parameter, build: &FromColumns<T>) -> Result<T> {
    let [points, values] = pasted_columns(cx.text(parameter)).map_err(|error| error.at(parameter.key))?;
    build(&points, &values).map_err(|error| in_table(error, parameter))
}
