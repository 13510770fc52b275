//! The records that figures show: as loaded, then corrected, filtered and scaled as the user asks.

use std::rc::Rc;

use super::own::{Own, chosen_id};
use crate::error::{Error, Result};
use crate::figures::blame::at_control;
use crate::figures::{Colour, Context, Dash, Role, Series, Weight, examples};
use crate::parameters::common::RECORD;
use crate::parameters::record::*;
use crate::record::{Processing, Record};
use crate::text::short;

/// With the chosen record, one for each colour.
const MOST_OVERLAID: usize = 5;

/// The chosen record after processing, whose name tells what was done. Every view uses this.
pub fn chosen(cx: &Context) -> Result<Rc<Record>> {
    let missing = || Error::new("The chosen record is not loaded. Open its file, or choose another.").at(RECORD.key);
    cx.cached("record.chosen", &|cx| {
        processed(loaded(cx, chosen_id(cx)).ok_or_else(missing)?, &steps(cx, chosen_id(cx))?)
    })
}

/// The chosen record and then the overlaid ones, each with its own processing. Any that is not loaded is left out.
pub fn shown(cx: &Context) -> Result<Rc<Vec<Record>>> {
    cx.cached("record.shown", &|cx| {
        let (mut records, mut taken) = (vec![Record::clone(&*chosen(cx)?)], vec![chosen_id(cx)]);
        for id in cx.text(&OVERLAY).split(',').flat_map(str::parse::<u64>) {
            let Some(record) = loaded(cx, id).filter(|_| !taken.contains(&id)) else { continue };
            if records.len() > MOST_OVERLAID {
                return Err(Error::new(format!("At most {MOST_OVERLAID} records can be overlaid.")).at(OVERLAY.key));
            }
            records.push(another(cx, id, record).map_err(|error| error.at(OVERLAY.key))?);
            taken.push(id);
        }
        Ok(records)
    })
}

/// The chosen record with only its scale factor, if more was done to it, it is shown alone and the user wants it.
pub fn before(cx: &Context) -> Result<Rc<Option<Record>>> {
    cx.cached("record.before", &|cx| {
        let (steps, mut scaling) = (steps(cx, chosen_id(cx))?, Processing::default());
        scaling.scale = steps.scale;
        let is_wanted = steps != scaling && cx.flag(&BEFORE) && shown(cx)?.len() == 1;
        loaded(cx, chosen_id(cx)).filter(|_| is_wanted).map(|original| scaling.apply(original)).transpose()
    })
}

/// The line of the record [`before`] processing.
pub fn before_line(x: Vec<f64>, y: Vec<f64>) -> Series {
    Series::line("Before processing", x, y).colour(Colour::Grey).weight(Weight::Thin).role(Role::Highlight)
}

pub fn loaded(cx: &Context, id: u64) -> Option<&Record> {
    cx.records().iter().find(|loaded| loaded.0 == id).map(|loaded| &loaded.1).or_else(|| examples::find(id))
}

/// A record that may not be the chosen one, after its own processing. A refusal names it.
pub fn another(cx: &Context, id: u64, original: &Record) -> Result<Record> {
    steps(cx, id).and_then(|steps| processed(original, &steps)).map_err(|error| of_record(original, error))
}

/// Names the record in a refusal, and blames no control, since those may be another record's.
pub fn of_record(record: &Record, error: Error) -> Error {
    Error::new(format!("In {}: {error}", record.name()))
}

/// Gives `series` the look of the k-th of `count` shown records. A lone record needs no legend.
pub fn style(series: Series, k: usize, count: usize) -> Series {
    let series = series.colour(Colour::nth(k)).dash(Dash::nth(k));
    if count == 1 { series.unlisted() } else { series }
}

/// What is done to the record with this id.
pub fn steps(cx: &Context, id: u64) -> Result<Processing> {
    let (own, mut steps) = (Own::of(cx, id), Processing::default());
    let if_on = |flag, number| own.flag(flag).then(|| own.number(number)).transpose();
    steps.pre_event = Some(own.number(&PRE_EVENT)?).filter(|&seconds| seconds > 0.0);
    (steps.cut_start, steps.cut_end) = (own.number(&CUT_START)?, own.number(&CUT_END)?);
    (steps.remove_mean, steps.end_at_rest) = (own.flag(&REMOVE_MEAN), own.flag(&END_AT_REST));
    steps.baseline = Some(own.number(&BASELINE)? as usize).filter(|&degree| degree > 0);
    (steps.taper, steps.scale) = (own.number(&TAPER)?, own.number(&SCALE)?);
    steps.step = if_on(&RESAMPLE, &STEP)?;
    (steps.low_pass, steps.high_pass) = (if_on(&LOW_PASS, &LOW_CORNER)?, if_on(&HIGH_PASS, &CORNER)?);
    Ok(steps)
}

/// Each of the steps but the scaling, in a few words.
pub fn described(steps: &Processing) -> Vec<String> {
    let changes = [
        steps.pre_event.map(|seconds| format!("less the mean of {} s", short(seconds))),
        (steps.cut_start + steps.cut_end > 0.0).then(|| "trimmed".to_owned()),
        steps.remove_mean.then(|| "mean removed".to_owned()),
        steps.baseline.map(|degree| format!("baseline of degree {degree}")),
        (steps.taper > 0.0).then(|| format!("{}% taper", short(100.0 * steps.taper))),
        steps.step.map(|step| format!("resampled at {} s", short(step))),
        steps.low_pass.map(|corner| format!("low-pass {} Hz", short(corner))),
        steps.high_pass.map(|corner| format!("high-pass {} Hz", short(corner))),
        steps.end_at_rest.then(|| "ending at rest".to_owned()),
    ];
    changes.into_iter().flatten().collect()
}

pub fn processed(original: &Record, steps: &Processing) -> Result<Record> {
    let mut changes = described(steps);
    changes.extend((steps.scale != 1.0).then(|| format!("× {}", short(steps.scale))));
    if changes.is_empty() {
        return Ok(original.clone());
    }
    let record = steps.apply(original).map_err(|error| {
        let controls = [("high_pass", &CORNER), ("low_pass", &LOW_CORNER), ("step", &STEP), ("scale", &SCALE)];
        match controls.iter().find(|control| error.path() == Some(control.0)) {
            Some((_, control)) => error.called(control.name).at(control.key),
            None => at_control(error),
        }
    })?;
    let name = format!("{} ({})", original.name(), changes.join(", "));
    if record.peak_acceleration() == 0.0 {
        let error = Error::new(format!("{name} is all zeros: no motion is left."));
        return Err(if steps.scale == 0.0 { error.at(SCALE.key) } else { error });
    }
    Ok(record.renamed(&name))
}

/// The times to plot, as they were before any filter padded the record. Little moves beyond a third of the padding.
pub fn plotted_times(record: &Record) -> (f64, f64) {
    let margin = record.padding() / 3.0;
    (0.0 - margin, record.duration() - 2.0 * record.padding() + margin)
}
