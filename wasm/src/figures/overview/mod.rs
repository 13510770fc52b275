//! The figures of the first screen.

mod ranks;
mod response;
mod spectrum;

use super::ductility::case::Case;
use super::ductility::curves::density;
use super::peaks::theory::{ORDER, PUBLISHED, Statistic};
use super::peaks::trends;
use super::{Colour, Context, Entry, Figure, Weight};
use crate::error::Result;
use crate::parameters::common::{PEAKS, RANK};
use crate::text::{counted, fixed, nth_largest};

/// What a visitor sees first.
pub const FIRST: &[Entry] = &[
    Entry::fast("overview.expected", |cx| ranked(cx, Statistic::Mean)),
    Entry::fast("overview.mode", |cx| ranked(cx, Statistic::Mode)),
    Entry::fast("overview.maximum", |cx| ductility(cx, true)),
    Entry::fast("overview.yield", |cx| ductility(cx, false)),
    Entry::fast("overview.response", response::figure),
];

pub const FIGURES: &[Entry] =
    &[Entry::slow("overview.ranks", ranks::figure), Entry::slow("overview.spectrum", spectrum::figure)];

/// The n-th peak by both theories, under the largest, for which they agree.
fn ranked(cx: &Context, statistic: Statistic) -> Result<Figure> {
    let (rank, peaks) = (cx.count(&RANK), cx.number(&PEAKS));
    let mut curves = trends::against_peaks(cx, statistic, &[ORDER], &[1, rank][usize::from(rank == 1)..]);
    if rank > 1 {
        curves.extend(trends::against_peaks(cx, statistic, &[PUBLISHED], &[rank]));
    }
    let axis = trends::peaks_axis(peaks);
    let mut figure = trends::figure(cx, statistic, &[ORDER, PUBLISHED], axis, peaks, curves)?;
    let (adjective, verb) =
        if statistic == Statistic::Mean { ("Average", "expected") } else { ("Likeliest", "most probably") };
    let [exact, published] =
        [ORDER, PUBLISHED].map(|theory| Ok(fixed(theory.at_state(cx, rank)?.value(statistic, rank), 2)));
    figure.title = format!("{adjective} n-th peak");
    figure.summary = format!("The {} of {} is {verb} at {} ā.", nth_largest(rank), counted(peaks, "peak"), exact?);
    if rank > 1 {
        figure.summary += &format!(" Amini and Trifunac's formula says {} ā.", published?);
    }
    // The plots are narrow, so the legend does the work of the tags.
    for series in figure.chart.iter_mut().flat_map(|chart| &mut chart.series) {
        let tag = std::mem::take(&mut series.tag);
        if series.legend == ORDER.name() {
            series.colour = if series.weight == Weight::Bold { series.colour } else { Colour::Grey };
            series.legend = tag;
        }
    }
    Ok(figure)
}

fn ductility(cx: &Context, given_maximum: bool) -> Result<Figure> {
    let (colour, known) = if given_maximum { (Colour::Purple, "a") } else { (Colour::Green, "b") };
    Ok(Figure { title: format!("Ductility, given {known}"), ..density(Case::of(cx, given_maximum), colour)? })
}
