//! The tables behind the page's own controls: every record with its measures, and the chosen record's partner.

use super::members::{Channel, is_ticked};
use super::memo::Memo;
use crate::error::Result;
use crate::figures::record::measures::{averaged_range, cell, columns, values};
use crate::figures::record::own::{chosen_id, partner};
use crate::figures::{Cell, Context, Figure};

/// The headings of [`measured`].
pub fn headings(cx: &Context) -> [String; 12] {
    columns(cx).map(|(name, unit)| unit.heading(&name))
}

/// The measures of a record as it is processed and scaled.
pub fn measured(cx: &Context, channel: &Channel) -> Result<Vec<Cell>> {
    let (range, scale) = (averaged_range(cx)?, channel.steps.scale);
    let measure = || values(&channel.record(scale)?, range);
    let all = Memo::of(cx)?.recall(&(channel.key(scale) + "measures"), &[range.0, range.1], &measure)?;
    Ok(columns(cx).iter().zip(all).map(|((_, unit), value)| cell(*unit, value)).collect())
}

/// A row for each record: its id, whether it is ticked, and its measures, unless its processing fails.
pub fn figure(cx: &Context) -> Result<Figure> {
    averaged_range(cx)?;
    let row = |&(id, _): &(u64, _)| {
        let measures = Channel::new(cx, id)
            .and_then(|channel| measured(cx, &channel))
            .unwrap_or_else(|_| vec![Cell::missing(); 12]);
        [vec![Cell::fixed(id as f64, 0), Cell::fixed(f64::from(is_ticked(cx, id)), 0)], measures].concat()
    };
    let headers = [&["Id".to_owned(), "In the suite".to_owned()][..], &headings(cx)].concat();
    Ok(Figure::new("Records", "").table("", &headers, cx.records().iter().map(row).collect()))
}

/// One row with the partner's id, or none.
pub fn partner_figure(cx: &Context) -> Result<Figure> {
    let rows = partner(cx, chosen_id(cx))?.map(|id| vec![Cell::fixed(id as f64, 0)]);
    Ok(Figure::new("Partner", "").table("", &["Id"], rows.into_iter().collect()))
}
