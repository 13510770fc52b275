//! An oscillator's response to the chosen record, and its peaks beside the theory.

use std::rc::Rc;

use crate::error::Result;
use crate::figures::peaks::theory::{ORDER, PUBLISHED, Statistic, Theory};
use crate::figures::record::plotted_times;
use crate::figures::record::response::{current, numbered};
use crate::figures::{Axis, Chart, Colour, Context, Figure, Series};
use crate::oscillator::{MeasuredPeaks, PeakDefinition};
use crate::parameters::common::RANK;
use crate::text::{counted, fixed, nth_largest};
use crate::units::CENTIMETRES;

fn measured(cx: &Context) -> Result<Rc<MeasuredPeaks>> {
    cx.cached("overview.measured", &|cx| current(cx)?.measure(PeakDefinition::HalfCycle))
}

pub fn response(cx: &Context) -> Result<Figure> {
    let (response, measured, unit) = (current(cx)?, measured(cx)?, CENTIMETRES);
    let figure = numbered(&response, &measured.peaks, cx.count(&RANK), plotted_times(response.record()), unit)?;
    let later = response
        .ranked_peaks(PeakDefinition::HalfCycle, 1)?
        .pop()
        .filter(|peak| peak.height > measured.peaks[0].height);
    Ok(figure.warn(later.map(|peak| format!("After the record ends, the swing grows to {}.", unit.show(peak.height)))))
}

pub fn ranks(cx: &Context) -> Result<Figure> {
    let (measured, rank) = (measured(cx)?, cx.count(&RANK));
    let count = measured.peaks.len();
    let ranks: Vec<f64> = (1..=rank.max(15).min(count)).map(|n| n as f64).collect();
    let height = |n: usize| measured.peaks.get(n - 1).map_or(f64::NAN, |peak| peak.height / measured.a_bar);
    let mut chart =
        Chart::new(Axis::whole("Rank n").near(0.0, ranks.len() as f64), Axis::linear("aⁿ/ā", "").including(0.0, 2.0));
    // One peak for each half cycle goes with ε = 0. A theory has no curve beyond its limit on N.
    let theory = |theory: Theory| Some((theory, theory.at(cx, Some(0.0), count as f64, ranks.len()).ok()?));
    let theories: Vec<_> = [ORDER, PUBLISHED].into_iter().filter_map(theory).collect();
    for (theory, ranking) in &theories {
        chart = chart
            .with(theory.style(Series::curve(theory.name(), &ranks, &|n| ranking.value(Statistic::Mean, n as usize))));
    }
    let chart = chart
        .with(
            Series::points("Record", ranks.clone(), ranks.iter().map(|&n| height(n as usize)).collect())
                .colour(Colour::Ink),
        )
        .with(Series::marker("Record", rank as f64, height(rank)).colour(Colour::Ink));
    let measures = format!(
        "The response has {} and ā = {}.",
        counted(count as f64, "half cycle"),
        CENTIMETRES.show(measured.a_bar)
    );
    let comparison = match theories.first().filter(|_| rank <= count) {
        Some((_, order)) => {
            let expected = fixed(order.value(Statistic::Mean, rank), 2);
            format!(
                "Its {} peak is {} ā; steady shaking would give {expected} ā.",
                nth_largest(rank),
                fixed(height(rank), 2)
            )
        }
        None => format!("There is no {} peak to compare.", nth_largest(rank)),
    };
    Ok(Figure::new("Those peaks against the theory", format!("{measures} {comparison}")).chart(chart))
}
