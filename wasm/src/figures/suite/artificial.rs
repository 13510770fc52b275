//! A set of artificial accelerograms for the target.

use std::rc::Rc;

use super::scaling::at_least;
use super::spectra::{chart, lowest_point, plotted_periods};
use crate::design::{ArtificialMotions, Suite, SuiteMember};
use crate::error::Result;
use crate::figures::design::{inputs, target};
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Chart, Colour, Context, Figure, Series, Weight};
use crate::parameters::common::SEED;
use crate::parameters::design::{AG, TARGET};
use crate::parameters::suite::{Code, SET_SIZE, SET_STEP};
use crate::record::Record;
use crate::text::{above_or_below, counted, short};
use crate::units::{SECONDS, Unit};

/// A mean that strays further than this from the target is warned of.
const TOLERANCE: f64 = 0.1;

/// For Eurocode 8 it makes motions for an a_g of 1 m/s², so that a change of a_g only rescales them.
fn maker(cx: &Context) -> Result<Rc<ArtificialMotions>> {
    cx.cached("suite.maker", &|cx| {
        let (envelope, duration, range) = inputs::shaking(cx)?;
        let target = if cx.is(Code::Eurocode8) { target::eurocode(cx, 1.0) } else { target::spectrum(cx, cx.choice()) };
        let made = ArtificialMotions::new(&target?, &envelope, duration, range, cx.number(&SET_STEP));
        made.map_err(|error| match error.path() {
            Some("dt") => error.called(SET_STEP.name).at(SET_STEP.key),
            _ => error.at(TARGET.key),
        })
    })
}

/// The whole set.
pub fn motions(cx: &Context) -> Result<Rc<Vec<Record>>> {
    cx.cached("suite.artificial", &|cx| {
        let made: Rc<Vec<Record>> = cx.cached("suite.made", &|cx| {
            let maker = maker(cx)?;
            (0..cx.count(&SET_SIZE)).map(|k| maker.motion(cx.count(&SEED) as u64, k as u64)).collect()
        })?;
        let factor = if cx.is(Code::Eurocode8) { cx.si(&AG) } else { 1.0 };
        made.iter().map(|record| record.scaled(factor)).collect()
    })
}

pub fn spectra(cx: &Context) -> Result<Figure> {
    let (records, range, target) = (motions(cx)?, maker(cx)?.range(), target::spectrum(cx, cx.choice())?);
    let (suite, ones) = (Suite::new(&records, &target, range)?, vec![1.0; records.len()]);
    let (fit, periods, unit) = (suite.fit(&ones)?, plotted_periods(range), MotionUnits::of(cx).acceleration);
    let spectrum = |record: &Record| Ok((record.name().to_owned(), unit.all(&record.spectrum(&periods)?)));
    let (chart, _) = chart(&periods, &records.iter().map(spectrum).collect::<Result<Vec<_>>>()?, &target, unit);
    let (misfit, period) = match fit.highest - 1.0 > 1.0 - fit.lowest {
        true => (fit.highest - 1.0, fit.highest_period),
        false => (fit.lowest - 1.0, fit.governing_period),
    };
    let summary = format!(
        "They are matched from {} to {} s to {}. Each lasts {} s at a step of {} s. The misfit is that of their mean \
         spectrum, measured after each was corrected to end at rest.",
        short(range.0),
        short(range.1),
        target::described(cx, cx.choice()),
        short(records[0].duration()),
        short(records[0].dt())
    );
    let missed = "The mean misses the target by more than 10%. Make more motions, lengthen the shaking, or narrow the \
                  range of periods.";
    let figure = Figure::new(counted(records.len() as f64, "artificial accelerogram"), summary)
        .fact("Worst misfit of the mean", format!("{}, at {}", above_or_below(misfit), SECONDS.show(period)))
        .fact("Mean ÷ target", [fit.lowest, fit.highest].map(at_least).join(" to "));
    let figure = match suite.pga_ratio(&ones)? {
        Some(pga) => figure.fact("Mean PGA ÷ target's", at_least(pga)),
        None => figure,
    };
    Ok(figure
        .chart(chart.x_strip(range.0, range.1, "Matched", Colour::Grey).with(lowest_point(&fit, &target, unit)))
        .warn((misfit.abs() > TOLERANCE).then_some(missed))
        .note(
            "Matched motions scatter far less than real records, and hold more cycles. They suit a mean, not a range.",
        ))
}

fn trace(record: &Record, quantity: &str, unit: Unit, values: &[f64], summary: String) -> Figure {
    let times = (0..values.len()).map(|k| k as f64 / record.dt().recip()).collect();
    let chart = Chart::new(Axis::linear("Time", "s").range(0.0, record.duration()), Axis::linear(quantity, unit.name))
        .with(Series::line(record.name(), times, unit.all(values)).weight(Weight::Thin).unlisted());
    Figure::new(format!("{quantity} of the first"), summary).chart(chart)
}

pub fn acceleration(cx: &Context) -> Result<Figure> {
    let (record, unit) = (&motions(cx)?[0], MotionUnits::of(cx).acceleration);
    let summary = format!("It peaks at {}.", unit.show(record.peak_acceleration()));
    Ok(trace(record, "Acceleration", unit, record.acceleration(), summary))
}

pub fn displacement(cx: &Context) -> Result<Figure> {
    let (record, unit) = (&motions(cx)?[0], MotionUnits::of(cx).length);
    let summary = format!("It reaches {}, and ends still, where it began.", unit.show(record.peak_displacement()));
    Ok(trace(record, "Displacement", unit, &record.displacement(), summary))
}
