//! The records that figures show: as loaded, then trimmed, filtered and scaled as the user asks.

use std::rc::Rc;

use crate::error::{Error, Result};
use crate::figures::blame::at_control;
use crate::figures::{Colour, Context, Dash, Series, examples};
use crate::parameters::Parameter;
use crate::parameters::common::RECORD;
use crate::parameters::record::{CORNER, CUT_END, CUT_START, HIGH_PASS, OVERLAY, PROCESSING, REMOVE_MEAN, SCALE};
use crate::record::{Processing, Record};
use crate::text::short;

/// With the chosen record, one for each colour.
const MOST_OVERLAID: usize = 5;

/// The chosen record after processing, whose name tells what was done. Every view uses this.
pub fn chosen(cx: &Context) -> Result<Rc<Record>> {
    let missing = || Error::new("The chosen record is not loaded. Open its file, or choose another.").at(RECORD.key);
    cx.cached("record.chosen", &|cx| {
        let original = loaded(cx, chosen_id(cx)).ok_or_else(missing)?;
        processed(original, &|parameter| Ok(cx.number(parameter)))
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
            let other = processed(record, &|parameter| own_number(cx, id, parameter));
            records.push(other.map_err(|error| Error::new(format!("{}: {error}", record.name())).at(OVERLAY.key))?);
            taken.push(id);
        }
        Ok(records)
    })
}

fn chosen_id(cx: &Context) -> u64 {
    cx.number(&RECORD) as u64
}

fn loaded(cx: &Context, id: u64) -> Option<&Record> {
    cx.records().iter().find(|loaded| loaded.0 == id).map(|loaded| &loaded.1).or_else(|| examples::find(id))
}

/// The value that a record other than the chosen one has for a number or a flag of its own.
fn own_number(cx: &Context, id: u64, parameter: &Parameter) -> Result<f64> {
    let mut records = cx.text(&PROCESSING).split(';').filter_map(|record| record.split_once(':'));
    let pairs = records.find(|record| record.0.parse() == Ok(id)).map_or("", |record| record.1);
    let own = pairs.split(',').filter_map(|pair| pair.split_once('=')).find(|pair| pair.0 == parameter.key);
    Ok(parameter.check(own.map_or(parameter.default, |pair| pair.1), false)?.parse().unwrap_or_default())
}

/// Gives `series` the look of the k-th of `count` shown records. A lone record needs no legend.
pub fn style(series: Series, k: usize, count: usize) -> Series {
    let series = series.colour(Colour::nth(k)).dash(Dash::nth(k));
    if count == 1 { series.unlisted() } else { series }
}

fn processed(original: &Record, number: &dyn Fn(&Parameter) -> Result<f64>) -> Result<Record> {
    let mut steps = Processing::default();
    (steps.cut_start, steps.cut_end, steps.scale) = (number(&CUT_START)?, number(&CUT_END)?, number(&SCALE)?);
    steps.remove_mean = number(&REMOVE_MEAN)? == 1.0;
    steps.high_pass = (number(&HIGH_PASS)? == 1.0).then(|| number(&CORNER)).transpose()?;
    let changes = [
        (steps.cut_start + steps.cut_end > 0.0).then(|| "trimmed".to_owned()),
        steps.remove_mean.then(|| "mean removed".to_owned()),
        steps.high_pass.map(|corner| format!("high-pass {} Hz", short(corner))),
        (steps.scale != 1.0).then(|| format!("× {}", short(steps.scale))),
    ];
    let changes: Vec<String> = changes.into_iter().flatten().collect();
    if changes.is_empty() {
        return Ok(original.clone());
    }
    let record = steps.apply(original).map_err(|error| match error.path() {
        Some("high_pass") => error.called(CORNER.name).at(CORNER.key),
        Some("scale") => error.called(SCALE.name).at(SCALE.key),
        _ => at_control(error),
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
