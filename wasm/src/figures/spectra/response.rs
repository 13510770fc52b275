//! The response to one motion with its envelope, and the bound that the envelope puts on the spectrum.

use std::f64::consts::TAU;
use std::rc::Rc;

use super::ground;
use super::methods::{self, Quantity, period_axis};
use super::motion::{thinned, time_axis};
use crate::error::Result;
use crate::excitation::Excitation;
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::numerics::grid;
use crate::oscillator::{Oscillator, response_spectrum};
use crate::parameters::common::{DAMPING, PERIOD};
use crate::parameters::spectra::{SHORTEST, Shaken};
use crate::record::Record;
use crate::spectra::{ResponseEnvelope, envelope_bounds};
use crate::text::{above_or_below, percent, short, significant};

/// Shaking weaker than this fraction of its peak adds nothing to a spectrum.
const NEGLIGIBLE: f64 = 1e-6;

/// The chosen motion, fine enough for the `shortest` period. A sample is drawn from what `excitation` gives.
fn motion(cx: &Context, excitation: fn(&Context) -> Result<Rc<Excitation>>, shortest: f64) -> Result<Record> {
    if cx.is(Shaken::Record) {
        Ok(Record::clone(&*crate::figures::record::chosen(cx)?))
    } else {
        ground::sample(cx, &*excitation(cx)?, shortest)
    }
}

/// ω·Sd and its bound at each period.
fn bounded_spectrum(cx: &Context) -> Result<Vec<(f64, f64)>> {
    let strength = if cx.is(Shaken::Record) { 1.0 } else { ground::strength(cx)? };
    let unit = cx.cached("spectra.bound", &|cx| {
        let record = cx.cached("spectra.bound-motion", &|cx| {
            let whole = motion(cx, ground::unit_excitation, cx.number(&SHORTEST))?;
            let (samples, faint) = (whole.acceleration(), NEGLIGIBLE * whole.peak_acceleration());
            let end = samples.iter().rposition(|a| a.abs() > faint).map_or(usize::MAX, |last| last + 2);
            Record::new(whole.name(), whole.dt(), samples[..end.min(samples.len())].to_vec())
        })?;
        let (periods, damping) = (methods::periods(cx)?, cx.number(&DAMPING));
        let exact = response_spectrum(&record, &periods, damping, 1)?.psv;
        Ok(exact.into_iter().zip(envelope_bounds(&record, &periods, damping)?).collect::<Vec<_>>())
    })?;
    // The true peak falls between the points at which the envelope is read, and the envelope is at least as high there.
    Ok(unit.iter().map(|&(exact, bound)| (strength * exact, strength * bound.max(exact))).collect())
}

pub fn history(cx: &Context) -> Result<Figure> {
    let (period, damping) = (cx.number(&PERIOD), cx.number(&DAMPING));
    let record = motion(cx, ground::excitation, period.min(cx.number(&SHORTEST)))?;
    let response = ResponseEnvelope::new(&record, period, damping)?;
    let (mut times, mut envelope) = thinned(&response.envelope, record.dt(), 1.0);
    let (last, end) = ((response.envelope.len() - 1) as f64 * record.dt(), 1.1 * record.duration() + period);
    for time in grid::linear(last, end.max(last), 50) {
        times.push(time);
        envelope.push(response.envelope[response.envelope.len() - 1] * (-damping * TAU / period * (time - last)).exp());
    }
    let mirrored = envelope.iter().map(|value| -value).collect();
    let (instants, displacement): (_, Vec<f64>) =
        Oscillator::new(period, damping)?.response(&record)?.history(0.0..=end, 3000)?.into_iter().unzip();
    let unit = MotionUnits::large(cx).length;
    let outline = |name: &str, values: Vec<f64>| {
        Series::line(name, times.clone(), unit.all(&values)).colour(Colour::Orange).legend("Envelope ±|A|/ω′")
    };
    let chart = Chart::new(time_axis(end), Axis::linear("Displacement u", unit.name))
        .with(outline("Envelope", envelope).weight(Weight::Thin))
        .with(outline("Minus the envelope", mirrored).weight(Weight::Thin))
        .with(Series::line("Displacement", instants, unit.all(&displacement)).weight(Weight::Thin));
    let summary = format!(
        "The largest displacement is {}. The envelope reaches {}, which is {} it.",
        unit.show(response.sd),
        unit.show(response.sd_bound),
        above_or_below(response.sd_bound / response.sd - 1.0)
    );
    Ok(Figure::new(format!("Response to {}, at T = {} s", record.name(), short(period)), summary).chart(chart).formula(
        "Kobori and Minai, Eqs. 4, 5",
        r"A = \int_0^τ f(µ) \, e^{-hω(τ - µ) - jω′µ} \, dµ, \\ \quad |u| = \frac{|A|}{ω′} \, |\sin(ω′τ + \arg A)|",
    ))
}

pub fn bound(cx: &Context) -> Result<Figure> {
    let (periods, quantity) = (methods::periods(cx)?, Quantity::chosen(cx));
    let spectrum = bounded_spectrum(cx)?;
    let gaps: Vec<f64> = spectrum.iter().map(|(exact, bound)| bound / exact - 1.0).collect();
    let widest = (0..gaps.len()).fold(0, |widest, k| if gaps[k] > gaps[widest] { k } else { widest });
    let summary = format!(
        "The bound lies {} above the spectrum on average, and {} at T = {} s. It is close where the envelope changes little in one cycle.",
        percent(gaps.iter().sum::<f64>() / gaps.len() as f64),
        percent(gaps[widest]),
        significant(periods[widest], 2)
    );
    let chart = Chart::new(period_axis(&periods), quantity.axis())
        .x_line(cx.number(&PERIOD), "T", Colour::Ink)
        .with(
            quantity
                .line("Largest envelope (Eqs. 8–10)", &periods, &|k| spectrum[k].1)
                .colour(Colour::Orange)
                .dash(Dash::Dashed),
        )
        .with(quantity.line("Spectrum of this motion", &periods, &|k| spectrum[k].0))
        .picks(&PERIOD);
    Ok(Figure::new("The envelope bounds the spectrum", summary).chart(chart))
}
