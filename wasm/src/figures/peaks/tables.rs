//! Amini and Trifunac's Tables 1 to 3, computed afresh.

use super::theory::{ASYMPTOTIC, PUBLISHED, Statistic};
use crate::error::Result;
use crate::figures::{Cell, Context, Figure};
use crate::parameters::common::EPSILON;
use crate::parameters::peaks::ROUNDING;
use crate::peaks::{Model, RankedPeak, rounded_asymptotic_mean};
use crate::text::short;

/// The numbers of peaks in the printed tables. Only the first has 2.
const PEAK_COUNTS: [f64; 7] = [2.0, 4.0, 6.0, 8.0, 10.0, 100.0, 1000.0];

pub fn first(cx: &Context) -> Result<Figure> {
    let (epsilon, as_printed) = (cx.number(&EPSILON), cx.flag(&ROUNDING));
    let exact = |peaks, rank| RankedPeak::new(Model::AminiTrifunac, epsilon, peaks, rank)?.checked_mean();
    let value =
        |peaks, rank| if as_printed { rounded_asymptotic_mean(epsilon, peaks, rank) } else { exact(peaks, rank) };
    let summary = "The printed table, for ε = 0, is labelled exact but follows the asymptotic Eq. 9: at N = 10 and n = 1 \
                   it has 1.71, where Eq. 8 gives 1.676. It also has misprints of its own.";
    let figure =
        table(cx, Figure::new("Table 1: the expected n-th peak", summary), Statistic::Mean, &PEAK_COUNTS, 8, &value);
    Ok(if as_printed { ASYMPTOTIC } else { PUBLISHED }.cite(Some(Statistic::Mean), figure))
}

pub fn second(cx: &Context) -> Result<Figure> {
    let (epsilon, as_printed) = (cx.number(&EPSILON), cx.flag(&ROUNDING));
    let exact = |peaks, rank| Ok(RankedPeak::new(Model::Asymptotic, epsilon, peaks, rank)?.mean());
    let value =
        |peaks, rank| if as_printed { rounded_asymptotic_mean(epsilon, peaks, rank) } else { exact(peaks, rank) };
    let summary = "The printed table rounds s·N down to a whole number without saying so. With that rounding, 237 of \
                   its 240 entries come within 0.01, and without it 157.";
    let figure = Figure::new("Table 2: the expected n-th peak, asymptotic form", summary);
    Ok(ASYMPTOTIC.cite(Some(Statistic::Mean), table(cx, figure, Statistic::Mean, &PEAK_COUNTS[1..], 10, &value)))
}

pub fn third(cx: &Context) -> Result<Figure> {
    let value = |peaks, rank| Ok(RankedPeak::new(Model::Asymptotic, cx.number(&EPSILON), peaks, rank)?.mode());
    let summary = "Of the 240 printed entries, 238 come within 0.01. One of the others prints 0.12 for 2.12.";
    let figure = Figure::new("Table 3: the most probable n-th peak", summary);
    Ok(ASYMPTOTIC.cite(Some(Statistic::Mode), table(cx, figure, Statistic::Mode, &PEAK_COUNTS[1..], 10, &value)))
}

/// Adds a table with a row for each N and a column for each rank.
fn table(
    cx: &Context,
    figure: Figure,
    statistic: Statistic,
    counts: &[f64],
    ranks: usize,
    value: &dyn Fn(f64, usize) -> Result<f64>,
) -> Figure {
    let decimals = if cx.flag(&ROUNDING) { 2 } else { 3 };
    let cell = |peaks: f64, rank: usize| {
        if rank as f64 > peaks {
            Cell::text("")
        } else {
            Cell::fixed_or_gap(value(peaks, rank).unwrap_or(f64::NAN), decimals)
        }
    };
    let row = |&peaks: &f64| {
        [Cell::fixed(peaks, 0)].into_iter().chain((1..=ranks).map(|rank| cell(peaks, rank))).collect::<Vec<_>>()
    };
    let rows: Vec<_> = counts.iter().map(row).collect();
    let has_gap = rows.iter().flatten().any(|cell| cell.value.is_some_and(f64::is_nan));
    let headers: Vec<String> =
        ["N".to_owned()].into_iter().chain((1..=ranks).map(|rank| format!("n\u{a0}=\u{a0}{rank}"))).collect();
    figure.table(format!("{} at ε = {}", statistic.symbol(), short(cx.number(&EPSILON))), &headers, rows).warn(
        has_gap
            .then_some("A dash marks s·N ≤ 1, where the asymptotic form has no value. Below s·N ≈ 3 it is unreliable."),
    )
}
