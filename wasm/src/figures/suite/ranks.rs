//! Amini and Trifunac's question, asked of the suite: how large is the n-th peak beside the first?

use std::rc::Rc;

use super::members::{Channel, ticked};
use super::memo::Memo;
use super::spectra::{faint_lines, moments};
use crate::error::Result;
use crate::figures::design::inputs::fit_to;
use crate::figures::peaks::theory::{PUBLISHED, Statistic};
use crate::figures::record::source::of_record;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::oscillator::Bank;
use crate::parameters::common::{DAMPING, PERIOD};
use crate::parameters::record::COMPARED;
use crate::prediction::predicted_peaks;
use crate::text::{counted, fixed, nth_largest, short};

/// What is expected of the motion that is fitted to the target.
struct Predicted {
    /// The mean of each rank over that of the first.
    expected: Vec<f64>,
    warnings: Vec<String>,
    /// Those in its strong shaking.
    half_cycles: f64,
}

fn predicted(cx: &Context) -> Result<Rc<Predicted>> {
    cx.refined("suite.predicted-ranks", &|cx, is_draft| {
        let (fit, period) = (cx.cached("suite.fit", &|cx| fit_to(cx, cx.choice()))?, cx.number(&PERIOD));
        let ranks: Vec<usize> = (1..=cx.count(&COMPARED)).collect();
        let peaks = predicted_peaks(&fit.excitation, &[period], cx.number(&DAMPING), &ranks, is_draft)?;
        let (expected, warnings) = (peaks.mean.iter().map(|mean| mean / peaks.mean[0]).collect(), peaks.warnings);
        Ok(Predicted { expected, warnings, half_cycles: 2.0 * fit.excitation.strong_duration() / period })
    })
}

/// A record's 5–95% duration, and then aⁿ/a¹ for each rank.
fn measured(channel: &Channel, period: f64, damping: f64, ranks: usize) -> Result<Vec<f64>> {
    let record = channel.record(1.0)?;
    let mut values = vec![record.significant_duration()];
    let mut bank = Bank::for_record(&record, &[period], damping).map_err(|error| of_record(&record, error))?;
    let each = &mut |_, peaks: &[f64]| values.extend(peaks.iter().map(|peak| peak / peaks[0].max(f64::MIN_POSITIVE)));
    bank.ranked_peaks(record.acceleration(), ranks, each);
    Ok(values)
}

pub fn figure(cx: &Context) -> Result<Figure> {
    let (period, damping, count) = (cx.number(&PERIOD), cx.number(&DAMPING), cx.count(&COMPARED));
    let (mut all, mut durations) = (Vec::new(), Vec::new());
    for id in ticked(cx)? {
        let (channel, inputs) = (Channel::new(cx, id)?, [period, damping, count as f64]);
        let mut values = Memo::of(cx)?
            .recall(&(channel.key(1.0) + "ranks"), &inputs, &|| measured(&channel, period, damping, count))?;
        durations.push(values.remove(0));
        all.push((channel.original.name().to_owned(), values));
    }
    let ranks: Vec<f64> = (1..=count).map(|n| n as f64).collect();
    let at = |k: usize| moments(&all.iter().map(|(_, own)| own[k]).collect::<Vec<_>>());
    let [low, mean, high]: [Vec<f64>; 3] = [-1.0, 0.0, 1.0]
        .map(|side| (0..count).map(at).map(|(mean, spread)| (mean + side * spread).clamp(0.0, 1.0)).collect());
    let Predicted { expected, warnings, half_cycles } = &*predicted(cx)?;
    let mut chart =
        Chart::new(Axis::whole("Rank n").range(1.0, count as f64), Axis::linear("aⁿ/a¹", "").range(0.0, 1.05));
    if all.len() > 1 {
        chart = chart.with(Series::band("Scatter, ± 1σ", ranks.clone(), low, high)).with_all(faint_lines(
            &ranks,
            &all,
            "Each record",
        ));
    }
    // The paper's model has no value for a rank beyond the number of peaks.
    let within = count.min(*half_cycles as usize);
    let published =
        PUBLISHED.at(cx, Some(0.0), *half_cycles, within.max(1)).ok().filter(|_| within > 1).map(|ranking| {
            let ratio = |n: f64| ranking.value(Statistic::Mean, n as usize) / ranking.value(Statistic::Mean, 1);
            PUBLISHED.style(Series::curve(PUBLISHED.name(), &ranks[..within], &ratio))
        });
    let summary = format!(
        "At T = {} s and h = {}, the {} peak averages {} of the largest over {}. The prediction for the target is {}.",
        short(period),
        short(damping),
        nth_largest(count),
        fixed(mean[count - 1], 2),
        counted(all.len() as f64, "record"),
        fixed(expected[count - 1], 2)
    );
    let chart = chart
        .with_all(published)
        .with(
            Series::line("Predicted for the target", ranks.clone(), expected.clone())
                .colour(Colour::Green)
                .dash(Dash::Dashed)
                .weight(Weight::Bold),
        )
        .with(Series::line("The suite's mean", ranks, mean).joined().weight(Weight::Bold));
    let note = format!(
        "Scale factors do not change these ratios, but duration does. The records' 5–95% duration averages {} s, and \
         the fitted motion is strong for about {} s; set “Strong shaking” to match. Amini and Trifunac's model takes \
         the {} half cycles of that time as independent. Both curves are the mean of aⁿ over the mean of a¹.",
        fixed(moments(&durations).0, 1),
        fixed(0.5 * half_cycles * period, 1),
        fixed(*half_cycles, 0)
    );
    Ok(Figure::new("The n-th peak over the largest", summary).chart(chart).warn(warnings).note(note))
}
