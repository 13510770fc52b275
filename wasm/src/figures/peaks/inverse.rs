//! What ranked peaks say about levels: how far a spectrum may be lowered, and how often a level is passed.

use super::theory::{ORDER, Ranking, Statistic, Theory, cautions};
use super::trends::{peak_counts, peaks_axis};
use crate::error::{Error, Result};
use crate::figures::{Axis, Cell, Chart, Colour, Context, Figure, Series, Weight};
use crate::numerics::beta::ln_power;
use crate::numerics::grid;
use crate::parameters::common::{EPSILON, PEAKS};
use crate::parameters::peaks::{CHANCE, THRESHOLD, TIMES};
use crate::peaks::{MAX_RANK, Peak};
use crate::text::{counted, fixed, percent, short, significant};

fn in_words(times: usize) -> String {
    match times {
        1 => "once".to_owned(),
        2 => "twice".to_owned(),
        _ => format!("{times} times"),
    }
}

/// k, which must leave a (k + 1)-th peak.
fn times(cx: &Context) -> Result<usize> {
    let (times, peaks) = (cx.count(&TIMES), cx.number(&PEAKS));
    if (times + 1) as f64 > peaks {
        return Err(Error::invalid("k", times, format!("at most N − 1 = {}", short(peaks - 1.0))).at(TIMES.key));
    }
    Ok(times)
}

/// A spectrum lowered to the expected (k + 1)-th peak is expected to be exceeded by the k above it.
fn lowering(ranking: &Ranking, times: usize) -> f64 {
    let kept = ranking.value(Statistic::Mean, times + 1) / ranking.value(Statistic::Mean, 1);
    if kept > 0.0 { 1.0 - kept } else { f64::NAN }
}

pub fn reduction(cx: &Context) -> Result<Figure> {
    fn allowances(cx: &Context) -> Vec<usize> {
        [1, 2].into_iter().chain(Some(cx.count(&TIMES)).filter(|&times| times > 2)).collect()
    }
    let (theories, times, peaks) = (Theory::chosen(cx)?, times(cx)?, cx.number(&PEAKS));
    let curves = cx.cached("peaks.reduction", &|cx| {
        let curve = |theory: Theory, k: usize| {
            let value = |peaks: f64| {
                theory.at(cx, None, peaks, k + 1).map_or(f64::NAN, |ranking| 100.0 * lowering(&ranking, k))
            };
            let series = Series::curve(format!("{}, k = {k}", theory.name()), &peak_counts(k + 1), &value)
                .tag(format!("k = {k}"));
            theory.style(series).weight(if k == cx.count(&TIMES) { Weight::Bold } else { Weight::Thin })
        };
        Ok(Theory::chosen(cx)?
            .into_iter()
            .flat_map(|theory| allowances(cx).into_iter().map(move |k| curve(theory, k)))
            .collect::<Vec<_>>())
    })?;
    let mut chart =
        Chart::new(peaks_axis(peaks), Axis::linear("Reduction", "%").including(0.0, 10.0)).with_all(curves.to_vec());
    let (mut rows, mut clauses) = (Vec::new(), Vec::new());
    for &theory in &theories {
        let ranking = theory.at_state(cx, times.max(2).min(peaks as usize - 1) + 1)?;
        let cells = allowances(cx).into_iter().map(|k| Cell::fixed_or_gap(100.0 * lowering(&ranking, k), 1));
        rows.push([Cell::text(theory.name())].into_iter().chain(cells).collect());
        let lowering = lowering(&ranking, times);
        chart = chart.with(theory.style(Series::marker(theory.name(), peaks, 100.0 * lowering)));
        clauses.extend(lowering.is_finite().then(|| format!("{} by {}", percent(lowering), theory.phrase())));
    }
    let summary = if clauses.is_empty() {
        "No reduction can be given, because the next peak down is not expected above zero, or the model has no value here.".to_owned()
    } else {
        format!(
            "With {}, a spectrum that may be exceeded {} can be lowered {}.",
            counted(peaks, "peak"),
            in_words(times),
            clauses.join(", or ")
        )
    };
    let headers: Vec<String> =
        ["Reduction (%) if exceeded".to_owned()].into_iter().chain(allowances(cx).into_iter().map(in_words)).collect();
    Ok(Figure::new("How far a spectrum may be lowered", summary)
        .chart(chart)
        .table("", &headers, rows)
        .formula(
            "Amini and Trifunac's design reading. Short periods have many peaks, and long ones few",
            r"\text{reduction} = 1 - \frac{E(a^{k+1})}{E(a^1)}",
        )
        .warn(cautions(cx, &theories, times + 1)))
}

pub fn level(cx: &Context) -> Result<Figure> {
    let ((theories, remark), times, chance) = (Theory::with_laws(cx)?, times(cx)?, cx.number(&CHANCE));
    let probability = Axis::linear(&format!("Probability of {times} or more above"), "").range(0.0, 1.0);
    let mut chart = Chart::new(Axis::linear("Level", "ā"), probability).y_line(
        chance,
        format!("p = {}", short(chance)),
        Colour::Grey,
    );
    let mut clauses = Vec::new();
    for theory in theories {
        let ranking = theory.at_state(cx, times)?;
        let law = ranking.law(times)?;
        let ((low, high), level) = (law.extent()?, law.height(chance)?);
        let curve = Series::curve(theory.name(), &grid::linear(low, high, 90), &|height| law.exceedance(height));
        chart = chart.with(theory.style(curve)).with(theory.style(Series::marker(theory.name(), level, chance)));
        clauses.push(format!("{} ā by {}", fixed(level, 2), theory.phrase()));
    }
    let summary = format!(
        "The level exceeded {} or more with probability {} is {}.",
        in_words(times),
        percent(chance),
        clauses.join(", or ")
    );
    Ok(Figure::new("The level that is exceeded k times", summary).chart(chart).warn(remark))
}

pub fn count(cx: &Context) -> Result<Figure> {
    let ((theories, remark), level, peaks) = (Theory::with_laws(cx)?, cx.number(&THRESHOLD), cx.number(&PEAKS).floor());
    let one = Peak::new(cx.number(&EPSILON))?.at(std::f64::consts::SQRT_2 * level).split;
    let binomial = |k: f64| {
        let ln_ways = libm::lgamma(peaks + 1.0) - libm::lgamma(k + 1.0) - libm::lgamma(peaks - k + 1.0);
        (ln_ways + ln_power(one.ln_above(), k) + ln_power(one.ln_below(), peaks - k)).exp()
    };
    let mean = peaks * one.above;
    let spread = 4.5 * (mean * one.below).sqrt();
    let last = (mean + spread).ceil().max(8.0).min(peaks);
    // The other models give the count through their ranks, which stop at 200.
    let is_small = last < MAX_RANK as f64;
    let first = if is_small { 0.0 } else { (mean - spread).floor().max(0.0) };
    let counts: Vec<f64> = (first as usize..=last as usize)
        .step_by(((last - first) / 200.0).ceil().max(1.0) as usize)
        .map(|k| k as f64)
        .collect();

    let mut chart = Chart::new(
        Axis::whole("Peaks above the level").range(first - 0.6, last + 0.6),
        Axis::linear("Probability", "").from(0.0),
    )
    .with(ORDER.style(Series::bars(ORDER.name(), counts.clone(), counts.iter().map(|&k| binomial(k)).collect())));
    for theory in theories.iter().filter(|&&theory| theory != ORDER && is_small) {
        let ranking = theory.at(cx, None, peaks, (last + 1.0).min(peaks) as usize)?;
        let at_least =
            |k: f64| if k == 0.0 { 1.0 } else { ranking.law(k as usize).map_or(0.0, |law| law.exceedance(level)) };
        chart = chart
            .with(theory.style(Series::curve(theory.name(), &counts, &|k| at_least(k) - at_least(k + 1.0)).joined()));
    }
    let summary = format!(
        "Of {}, if they are independent, {} are expected above {} ā. The chance that there are none is {}.",
        counted(peaks, "peak"),
        significant(mean, 3),
        short(level),
        percent(binomial(0.0))
    );
    Ok(Figure::new("The number of peaks above a level", summary)
        .chart(chart)
        .warn(remark)
        .warn(
            (!is_small && theories != [ORDER]).then_some(
                "Only the binomial law is shown, because the other models stop at 200 peaks above the level.",
            ),
        )
        .warn((peaks != cx.number(&PEAKS)).then_some("Peaks are counted whole, so N is rounded down here."))
        .formula("For independent peaks the count is binomial", r"\Pr(k) = \binom{N}{k} Q^k {(1 - Q)}^{N-k}")
        .note("Eq. 24 implies a geometric count instead, for which none is always the likeliest and more than N is possible."))
}
