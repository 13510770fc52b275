//! The figures of the first screen.

mod record;

use super::ductility::case::Case;
use super::ductility::curves::density;
use super::peaks::theory::{ORDER, PUBLISHED, Statistic};
use super::peaks::trends;
use super::{Colour, Context, Entry, Figure};
use crate::error::Result;
use crate::parameters::common::{PEAKS, RANK};

pub const FIGURES: &[Entry] = &[
    Entry::fast("overview.expected", |cx| ranked(cx, Statistic::Mean)),
    Entry::fast("overview.mode", |cx| ranked(cx, Statistic::Mode)),
    Entry::fast("overview.maximum", |cx| density(Case::of(cx, true), Colour::Purple)),
    Entry::fast("overview.yield", |cx| density(Case::of(cx, false), Colour::Green)),
    Entry::fast("overview.response", record::response),
    Entry::fast("overview.ranks", record::ranks),
];

fn ranked(cx: &Context, statistic: Statistic) -> Result<Figure> {
    let theories = [ORDER, PUBLISHED];
    let curves = trends::against_peaks(cx, statistic, &theories, &trends::few_ranks(cx.count(&RANK)));
    let peaks = cx.number(&PEAKS);
    trends::figure(cx, statistic, &theories, trends::peaks_axis(peaks), peaks, curves)
}
