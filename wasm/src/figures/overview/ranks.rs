//! The record's ranked peaks, beside the theories of steady shaking and the prediction for a motion like it.

use std::f64::consts::TAU;
use std::rc::Rc;

use super::response::measured;
use crate::design::estimate_excitation;
use crate::error::Result;
use crate::figures::peaks::theory::{ORDER, PUBLISHED, Statistic, Theory};
use crate::figures::record::chosen;
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Chart, Colour, Context, Figure, Series, Weight};
use crate::numerics::grid;
use crate::oscillator::PeakDefinition;
use crate::parameters::common::{DAMPING, PERIOD, RANK};
use crate::prediction::predicted_peaks;
use crate::text::{counted, nth_largest};

/// The ranks that are plotted, unless n is higher.
const RANKS: usize = 10;

/// The standard normal variable that 5% of cases lie above.
const TAIL: f64 = 1.644_853_6;

/// The mean and standard deviation of a ranked peak, in m.
struct Predicted {
    mean: f64,
    standard_deviation: f64,
}

/// The last rank that is plotted, and those at which the prediction is drawn.
fn ranks(cx: &Context) -> Result<(usize, Vec<usize>)> {
    let rank = cx.count(&RANK);
    let last = rank.max(RANKS).min(measured(cx, PeakDefinition::HalfCycle)?.peaks.len());
    // The curve is smooth, and each point of it costs a prediction.
    let mut ranks: Vec<usize> = grid::logarithmic(1.0, last as f64, 6).iter().map(|n| n.round() as usize).collect();
    ranks.extend((rank <= last).then_some(rank));
    ranks.sort_unstable();
    ranks.dedup();
    Ok((last, ranks))
}

/// The prediction at each of [`ranks`]. There is none for a record too short to stand for a random motion.
fn predicted(cx: &Context) -> Result<Rc<Option<Vec<Predicted>>>> {
    cx.refined("overview.predicted", &|cx, is_draft| {
        let like = cx.cached("overview.like", &|cx| Ok(estimate_excitation(&*chosen(cx)?).ok()))?;
        let (period, damping, ranks) = (cx.number(&PERIOD), cx.number(&DAMPING), ranks(cx)?.1);
        let peaks =
            Option::as_ref(&like).and_then(|like| predicted_peaks(like, &[period], damping, &ranks, is_draft).ok());
        let in_metres = |(mean, deviation): (&f64, &f64)| Predicted {
            mean: mean * period / TAU,
            standard_deviation: deviation * period / TAU,
        };
        Ok(peaks.map(|peaks| peaks.mean.iter().zip(&peaks.standard_deviation).map(in_metres).collect()))
    })
}

/// The 5% or 95% point of a peak, taken as lognormal, for a `side` of −1 or 1.
fn bound(peak: &Predicted, side: f64) -> f64 {
    let variance = (peak.standard_deviation / peak.mean.max(f64::MIN_POSITIVE)).powi(2).ln_1p();
    peak.mean * (side * TAIL * variance.sqrt() - 0.5 * variance).exp()
}

pub fn figure(cx: &Context) -> Result<Figure> {
    let (swings, rank) = (measured(cx, PeakDefinition::HalfCycle)?, cx.count(&RANK));
    let (unit, count) = (MotionUnits::of(cx).length, swings.peaks.len());
    let (last, ranks) = ranks(cx)?;
    let every: Vec<f64> = (1..=last).map(|n| n as f64).collect();
    let mut chart =
        Chart::new(Axis::whole("Rank n").near(0.0, last as f64), Axis::linear("Size of the peak", unit.name).from(0.0));

    let prediction = predicted(cx)?;
    let prediction = prediction.as_deref();
    if let Some(peaks) = prediction {
        let x: Vec<f64> = ranks.iter().map(|&n| n as f64).collect();
        let along = |of: &dyn Fn(&Predicted) -> f64| peaks.iter().map(|peak| unit.of(of(peak))).collect();
        let range = Series::band("Its 5–95% range", x.clone(), along(&|p| bound(p, -1.0)), along(&|p| bound(p, 1.0)));
        let mean = Series::line("Prediction for motions like this one", x, along(&|p| p.mean)).weight(Weight::Bold);
        chart = chart.with_all([mean, range].map(|series| series.colour(Colour::Green)));
    }

    // One peak for each half cycle goes with ε = 0. A theory has no curve beyond its limit on N.
    let steady = |theory: Theory| {
        let ranking = theory.at(cx, Some(0.0), count as f64, last).ok()?;
        Some(every.iter().map(|&n| swings.a_bar * ranking.value(Statistic::Mean, n as usize)).collect::<Vec<f64>>())
    };
    let theories = [(ORDER, "Steady shaking, exact"), (PUBLISHED, "Steady shaking, Amini and Trifunac")];
    let theories = theories.map(|(theory, name)| (theory, name, steady(theory)));
    for (theory, name, heights) in &theories {
        let curve = heights.as_ref().map(|heights| Series::line(*name, every.clone(), unit.all(heights)));
        chart = chart.with_all(curve.map(|curve| theory.style(curve).legend(*name)));
    }
    let heights: Vec<f64> = swings.peaks.iter().take(last).map(|peak| peak.height).collect();
    chart = chart.with(Series::points("This earthquake", every, unit.all(&heights)).colour(Colour::Ink));

    let mut summary = format!("The building swings {}.", counted(count as f64, "time"));
    if let Some(&height) = heights.get(rank - 1) {
        chart = chart.with(Series::marker("This earthquake", rank as f64, unit.of(height)).colour(Colour::Ink));
        summary += &format!(" Its {} peak is {}.", nth_largest(rank), unit.show(height));
        if let Some(steady) = &theories[0].2 {
            summary += &format!(" Steady shaking would give {}.", unit.show(steady[rank - 1]));
        }
        if let Some(peak) = prediction.and_then(|peaks| peaks.get(ranks.binary_search(&rank).ok()?)) {
            let [mean, low, high] = [peak.mean, bound(peak, -1.0), bound(peak, 1.0)].map(|size| unit.show(size));
            summary += &format!(" The prediction is {mean}, and nine such motions in ten give {low} to {high}.");
        }
    } else {
        summary += &format!(" There is no {} peak to compare.", nth_largest(rank));
    }
    let note = match prediction {
        Some(_) => {
            "The older theories spread the shaking evenly over the whole record, so they miss the large peaks of a short, \
             strong burst. The prediction follows this record's rise and fall and its mix of frequencies, and knows that \
             a sway takes time to build up. One earthquake is still one throw of the dice, so it can lie anywhere in the range."
        }
        None => "This record is too short or too long to stand for a random motion, so it has no prediction.",
    };
    Ok(Figure::new("Its peaks in order of size, beside the theories", summary).chart(chart).note(note))
}
