//! A building's sway in the chosen record, with the theories' symbols marked on it.

use std::f64::consts::SQRT_2;

use crate::error::{Error, Result};
use crate::figures::record::plotted_times;
use crate::figures::record::response::{current, numbered};
use crate::figures::units::MotionUnits;
use crate::figures::{Colour, Context, Dash, Figure, Role, Series, Weight};
use crate::oscillator::{MeasuredPeaks, PeakDefinition};
use crate::parameters::common::{EPSILON, MAXIMUM, PEAKS, RANK, YIELD};
use crate::text::{counted, fixed, short};

pub fn measured(cx: &Context, definition: PeakDefinition) -> Result<std::rc::Rc<MeasuredPeaks>> {
    cx.cached(&format!("overview.{definition:?}"), &|cx| current(cx)?.measure(definition))
}

pub fn figure(cx: &Context) -> Result<Figure> {
    let (response, unit, rank) = (current(cx)?, MotionUnits::of(cx).length, cx.count(&RANK));
    // Peaks are numbered one to a half cycle, but ε and σ go with the count of all local maxima.
    let (swings, maxima) = (measured(cx, PeakDefinition::HalfCycle)?, measured(cx, PeakDefinition::LocalMaxima)?);
    let (from, to) = plotted_times(response.record());
    let mut figure = numbered(&response, &swings.peaks, rank, (from, to), unit)?;
    let chart = figure.chart.as_mut().ok_or_else(|| Error::new("The response has no plot."))?;

    let (sigma, largest) = (maxima.rms, swings.peaks[0].height);
    let level = |name: &str, tag: &str, height: f64, colour: Colour| {
        let y = unit.of(height);
        let line = Series::line(name, vec![from, to, f64::NAN, from, to], vec![-y, -y, f64::NAN, y, y]);
        line.tag(tag).colour(colour).dash(Dash::Dashed).weight(Weight::Thin).role(Role::Highlight)
    };
    let b = cx.number(&YIELD) * sigma;
    let levels = [
        level("a: largest peak", "a", largest, Colour::Purple),
        level("ā: typical peak", "ā", SQRT_2 * sigma, Colour::Ink).dash(Dash::Dotted),
        level("b: yield level", "b", b, Colour::Green),
    ];
    chart.series.iter_mut().for_each(|series| series.legend.clear());
    if let Some(nth) = chart.series.last_mut() {
        (nth.legend, nth.labels) = (format!("aⁿ: peak {rank}"), vec![format!("{rank} = aⁿ")]);
    }
    chart.series.splice(0..0, levels);
    "Sway".clone_into(&mut chart.y.label);

    let passes = swings.peaks.iter().filter(|peak| peak.height > b).count();
    figure.title = format!("Sway in {}", response.record().name());
    figure.summary += &format!(" It passes the yield level b in {}.", counted(passes as f64, "swing"));
    let a = fixed(largest / sigma, 2);
    let taken = [(&EPSILON, fixed(maxima.epsilon, 2)), (&PEAKS, short(maxima.peaks.len() as f64)), (&MAXIMUM, a)];
    if taken.iter().all(|(parameter, value)| parameter.check(value, false).is_ok()) {
        let label = format!("Use this sway's ε = {}, N = {} and a = {}", taken[0].1, taken[1].1, taken[2].1);
        figure = figure.action(label, &taken);
    }
    let later = response.ranked_peaks(PeakDefinition::HalfCycle, 1)?.pop().filter(|peak| peak.height > largest);
    Ok(figure.warn(later.map(|peak| format!("After the record ends, the swing grows to {}.", unit.show(peak.height)))))
}
