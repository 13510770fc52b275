//! The mean and mode of a family of ranks, against N, n or ε.

use super::theory::{ASYMPTOTIC, ORDER, PUBLISHED, Ranking, Statistic, Theory, cautions};
use crate::error::Result;
use crate::figures::{Axis, Bound, Chart, Context, Figure, Scale, Series, Weight};
use crate::numerics::grid;
use crate::parameters::common::{EPSILON, PEAKS, RANK};
use crate::parameters::peaks::{Against, Ranks};
use crate::peaks::MAX_PEAKS;
use crate::text::{above_or_below, counted, fixed, nth_largest};

/// The most curves in a family, for each theory.
const MOST_RANKS: usize = 10;

/// Rank n among a few others, in rising order.
pub fn few_ranks(rank: usize) -> Vec<usize> {
    let others = [1, 20, 100].into_iter();
    others.clone().filter(|&other| other < rank).chain([rank]).chain(others.filter(|&other| other > rank)).collect()
}

/// Ranks 1 to n, or as many as are legible.
pub fn ranks_up_to(rank: usize) -> Vec<usize> {
    let mut ranks: Vec<usize> =
        grid::linear(1.0, rank as f64, MOST_RANKS).iter().map(|rank| rank.round() as usize).collect();
    ranks.dedup();
    ranks
}

/// The ranks along a horizontal axis: from 1 to n or 10, whichever is more, and at most N.
pub fn rank_axis(cx: &Context) -> Vec<f64> {
    let last = cx.count(&RANK).max(10).min(cx.count(&PEAKS));
    let mut ranks: Vec<f64> =
        if last <= 30 { grid::linear(1.0, last as f64, last) } else { grid::logarithmic(1.0, last as f64, 36) };
    ranks.iter_mut().for_each(|rank| *rank = rank.round());
    ranks.dedup();
    ranks
}

/// Values of N from `first` up, crowded where the curves bend, which is just after they start.
pub fn peak_counts(first: usize) -> Vec<f64> {
    let before = (first - 1) as f64;
    let near = grid::logarithmic(1.0, 1e3 - before, 28).into_iter().map(|extra| before + extra);
    near.chain(grid::logarithmic(1e3, MAX_PEAKS, 7).into_iter().skip(1)).collect()
}

/// The axis of N, as far as the paper's 1000 or as far as it must go to show `peaks`.
pub fn peaks_axis(peaks: f64) -> Axis {
    Axis::log("Number of peaks N", "").near(1.0, if peaks <= 1e3 { 1e3 } else { MAX_PEAKS }).from(1.0)
}

/// The Peaks view's figure, as its controls set it.
pub fn chosen(cx: &Context, statistic: Statistic) -> Result<Figure> {
    fn ranks(cx: &Context) -> Vec<usize> {
        match (cx.choice::<Ranks>(), cx.count(&RANK)) {
            (Ranks::All, rank) => ranks_up_to(rank),
            (Ranks::One, rank) => vec![rank],
            (Ranks::Few, rank) => few_ranks(rank),
        }
    }
    let theories = Theory::chosen(cx)?;
    let (axis, x, curves) = match cx.choice::<Against>() {
        Against::Peaks => {
            (peaks_axis(cx.number(&PEAKS)), cx.number(&PEAKS), against_peaks(cx, statistic, &theories, &ranks(cx)))
        }
        Against::Rank => (Axis::whole("Rank n").from(1.0), cx.number(&RANK), against_rank(cx, statistic, &theories)?),
        Against::Epsilon => (
            Axis::linear("Spectral width ε", "").range(0.0, 1.0),
            cx.number(&EPSILON),
            against_width(cx, statistic, &theories, &ranks(cx)),
        ),
    };
    let mut figure = figure(cx, statistic, &theories, axis, x, curves)?;
    if theories.contains(&ASYMPTOTIC) {
        figure = figure
            .note("The asymptotic curves leave a gap where s·N ≤ 1, because the formulas take the root of ln(s·N).");
    }
    Ok(theories.iter().fold(figure, |figure, theory| theory.cite(Some(statistic), figure)))
}

/// `curves`, with each theory's value for the page's rank marked at `x` and stated in words.
pub fn figure(
    cx: &Context,
    statistic: Statistic,
    theories: &[Theory],
    axis: Axis,
    x: f64,
    curves: Vec<Series>,
) -> Result<Figure> {
    let rank = cx.count(&RANK);
    let mut values = Vec::new();
    for &theory in theories {
        let value = theory.at_state(cx, rank)?.value(statistic, rank);
        values.extend(value.is_finite().then_some((theory, value)));
    }
    let (adjective, verb) =
        if statistic == Statistic::Mean { ("Expected", "expected") } else { ("Most probable", "most probably") };
    let subject = format!("The {} of {}", nth_largest(rank), counted(cx.number(&PEAKS), "peak"));
    let sentence = |(k, &(theory, value)): (usize, &(Theory, f64))| match (k, theory) {
        (0, ORDER) => format!("{subject} is {verb} at {} ā.", fixed(value, 2)),
        (0, _) => format!("{subject} is {verb} at {} ā, by {}.", fixed(value, 2), theory.phrase()),
        _ if values[0].1 < 0.05 || (value / values[0].1 - 1.0).abs() < 5e-4 => {
            format!("{}: {} ā.", theory.name(), fixed(value, 2))
        }
        _ => format!("{}: {} ā, {}.", theory.name(), fixed(value, 2), above_or_below(value / values[0].1 - 1.0)),
    };
    let summary = values.iter().enumerate().map(sentence).collect::<Vec<_>>().join(" ");

    let markers = values.iter().rev().map(|&(theory, value)| theory.style(Series::marker(theory.name(), x, value)));
    let mut height = Axis::linear(statistic.symbol(), "").including(0.0, 2.0);
    if axis.scale == Scale::Log {
        // The very start of a high rank's curve dips below zero, which is not worth a share of the plot.
        height.bounds[0] = Bound::Near(values.iter().fold(0.0, |lowest, &(_, value)| value.min(lowest)));
    }
    let chart = Chart::new(axis, height).with_all(curves).with_all(markers);
    let summary = if values.is_empty() { format!("{subject} has no value in this model.") } else { summary };
    Ok(Figure::new(format!("{adjective} size of the n-th peak"), summary)
        .chart(chart)
        .warn(cautions(cx, theories, rank)))
}

pub fn against_peaks(cx: &Context, statistic: Statistic, theories: &[Theory], ranks: &[usize]) -> Vec<Series> {
    family(cx, theories, ranks, &|theory, rank| {
        // For the largest peak, the published model is the order statistic.
        let theory = if (theory, rank) == (PUBLISHED, 1) { ORDER } else { theory };
        let counts = peak_counts(rank);
        // The plots of the mean and of the mode share one pass.
        let both = cx.cached(&format!("trends.{}.{rank}", theory.name()), &|cx| {
            let at =
                |&peaks| theory.at(cx, None, peaks, rank).map_or((f64::NAN, f64::NAN), |at| at.mean_and_mode(rank));
            Ok(counts.iter().map(at).collect::<Vec<_>>())
        });
        let pick = |&(mean, mode): &(f64, f64)| if statistic == Statistic::Mean { mean } else { mode };
        Series::line("", counts, both.unwrap_or_default().iter().map(pick).collect())
    })
}

fn against_width(cx: &Context, statistic: Statistic, theories: &[Theory], ranks: &[usize]) -> Vec<Series> {
    // Even steps in the angle whose sine is ε crowd the points towards 1, where the curves plunge.
    let widths: Vec<f64> = grid::linear(0.0, std::f64::consts::FRAC_PI_2, 28).into_iter().map(f64::sin).collect();
    family(cx, theories, ranks, &|theory, rank| {
        let value = |epsilon: f64| {
            theory
                .at(cx, Some(epsilon), cx.number(&PEAKS), rank)
                .map_or(f64::NAN, |ranking| ranking.value(statistic, rank))
        };
        let level = (theory == Theory::Clumped).then(|| value(0.0));
        Series::curve("", &widths, &|epsilon| level.unwrap_or_else(|| value(epsilon)))
    })
}

fn against_rank(cx: &Context, statistic: Statistic, theories: &[Theory]) -> Result<Vec<Series>> {
    over_ranks(cx, theories, &|ranking, rank| ranking.value(statistic, rank))
}

/// For each theory, `value` at each rank of the [`rank_axis`].
pub fn over_ranks(cx: &Context, theories: &[Theory], value: &dyn Fn(&Ranking, usize) -> f64) -> Result<Vec<Series>> {
    let ranks = rank_axis(cx);
    let curve = |theory: &Theory| {
        let ranking = theory.at_state(cx, ranks.last().map_or(1, |&last| last as usize))?;
        Ok(theory.style(Series::curve(theory.name(), &ranks, &|rank| value(&ranking, rank as usize)).joined()))
    };
    theories.iter().map(curve).collect()
}

/// One curve for each theory and rank, the page's own rank in bold.
fn family(cx: &Context, theories: &[Theory], ranks: &[usize], curve: &dyn Fn(Theory, usize) -> Series) -> Vec<Series> {
    let mut curves = Vec::new();
    for &theory in theories {
        for &rank in ranks {
            let named =
                Series { name: format!("{}, n = {rank}", theory.name()), ..curve(theory, rank) }.legend(theory.name());
            let weight = if rank == cx.count(&RANK) { Weight::Bold } else { Weight::Thin };
            // Every theory of independent peaks gives much the same largest one, so one tag serves.
            let is_tagged = rank > 1 || theory == theories[0];
            curves.push(theory.style(named).weight(weight).tag(if is_tagged {
                format!("n = {rank}")
            } else {
                String::new()
            }));
        }
    }
    curves
}
