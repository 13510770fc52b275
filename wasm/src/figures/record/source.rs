//! The records that figures show: as loaded, then trimmed, filtered and scaled as the user asks.

use std::rc::Rc;

use crate::error::{Error, Result};
use crate::figures::{Colour, Context, Dash, Series};
use crate::parameters::common::RECORD;
use crate::parameters::record::{CORNER, CUT_END, CUT_START, HIGH_PASS, OVERLAY, REMOVE_MEAN, SCALE};
use crate::record::Record;
use crate::text::short;

/// With the chosen record, one for each colour.
const MOST_OVERLAID: usize = 5;

/// The chosen record after processing, whose name tells what was done. Every view uses this.
pub fn chosen(cx: &Context) -> Result<Rc<Record>> {
    cx.cached("record.chosen", &|cx| processed(cx, cx.record()?))
}

/// The chosen record and then the overlaid ones, all processed alike. Any that is not loaded is left out.
pub fn shown(cx: &Context) -> Result<Rc<Vec<Record>>> {
    cx.cached("record.shown", &|cx| {
        let (mut records, mut taken) = (vec![Record::clone(&*chosen(cx)?)], vec![cx.count(&RECORD)]);
        for index in cx.text(&OVERLAY).split(',').flat_map(str::parse::<usize>) {
            let Some(record) = cx.records().get(index).filter(|_| !taken.contains(&index)) else { continue };
            if records.len() > MOST_OVERLAID {
                return Err(Error::new(format!("At most {MOST_OVERLAID} records can be overlaid.")).at(OVERLAY.key));
            }
            records.push(processed(cx, record)?);
            taken.push(index);
        }
        Ok(records)
    })
}

/// Gives `series` the look of the k-th of `count` shown records. A lone record needs no legend.
pub fn style(series: Series, k: usize, count: usize) -> Series {
    let series = series.colour(Colour::nth(k)).dash(Dash::nth(k));
    if count == 1 { series.unlisted() } else { series }
}

fn processed(cx: &Context, original: &Record) -> Result<Record> {
    let (mut record, mut changes) = (original.clone(), Vec::new());
    let (start, end) = (cx.number(&CUT_START), cx.number(&CUT_END));
    if start > 0.0 || end > 0.0 {
        let duration = original.duration();
        record = record.trimmed(start..=duration - end).map_err(|_| {
            let (cut, name, length) = (short(start + end), original.name(), short(duration));
            let key = if end > start { CUT_END.key } else { CUT_START.key };
            Error::new(format!("Cutting {cut} s leaves too little of {name}, which lasts {length} s.")).at(key)
        })?;
        changes.push("trimmed".to_owned());
    }
    if cx.flag(&REMOVE_MEAN) {
        record = record.without_mean()?;
        changes.push("mean removed".to_owned());
    }
    if cx.flag(&HIGH_PASS) {
        record = record.high_passed(cx.number(&CORNER)).map_err(|error| error.at(CORNER.key))?;
        changes.push(format!("high-pass {} Hz", short(cx.number(&CORNER))));
    }
    let scale = cx.number(&SCALE);
    if scale != 1.0 {
        record = record.scaled(scale).map_err(|error| error.at(SCALE.key))?;
        changes.push(format!("× {}", short(scale)));
    }
    if changes.is_empty() {
        return Ok(record);
    }
    let name = format!("{} ({})", original.name(), changes.join(", "));
    if record.peak_acceleration() == 0.0 {
        let error = Error::new(format!("{name} is all zeros: no motion is left."));
        return Err(if scale == 0.0 { error.at(SCALE.key) } else { error });
    }
    Ok(record.renamed(&name))
}
