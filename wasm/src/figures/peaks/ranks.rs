//! The ranks side by side, at one ε and N.

use super::theory::{ASYMPTOTIC, ORDER, PUBLISHED, Ranking, Statistic, Theory, cautions, clumping_caution};
use super::trends::{over_ranks, ranks_up_to};
use crate::error::Result;
use crate::figures::{Axis, Cell, Chart, Context, Figure, Mark, Series, Weight};
use crate::numerics::grid;
use crate::parameters::common::RANK;
use crate::text::{above_or_below, fixed, nth_largest, ordinal};

/// Ratios mean little once the peak that they divide by is this close to zero, in units of ā.
const NEAR_ZERO: f64 = 0.05;
const NEAR_ZERO_GAP: &str =
    "Ranks whose expected peak is near or below zero are left out, because a ratio to it means nothing.";

fn ratio(above: f64, below: f64) -> f64 {
    if below > NEAR_ZERO { above / below } else { f64::NAN }
}

pub fn densities(cx: &Context) -> Result<Figure> {
    let ((theories, remark), rank) = (Theory::with_laws(cx)?, cx.count(&RANK));
    let ranks = ranks_up_to(rank);
    let mut chart = Chart::new(Axis::linear("Height aⁿ/ā", ""), Axis::linear("Density", "").from(0.0));
    let mut ranges = Vec::new();
    for &theory in &theories {
        let ranking = theory.at_state(cx, rank)?;
        for &n in &ranks {
            let law = ranking.law(n)?;
            let (low, high) = law.extent()?;
            let curve = Series::curve(format!("{}, n = {n}", theory.name()), &grid::linear(low, high, 70), &|height| {
                law.density(height)
            });
            let top = curve.vertices().fold((0.0, 0.0), |top, point| if point.1 > top.1 { point } else { top });
            let curve = theory.style(curve).weight(if n == rank { Weight::Bold } else { Weight::Thin });
            let label = Series::caption(n.to_string(), top.0, top.1).colour(curve.colour);
            chart = chart.with(curve).with_all((n > 1 || theory == theories[0]).then_some(label));
        }
        let law = ranking.law(rank)?;
        ranges.push(format!(
            "from {} to {} ā by {}",
            fixed(law.height(0.95)?, 2),
            fixed(law.height(0.05)?, 2),
            theory.phrase()
        ));
    }
    let summary = format!("Nine times in ten the {} peak lies {}.", nth_largest(rank), ranges.join(", and "));
    let title = if rank == 1 {
        "The density of the largest peak".to_owned()
    } else {
        format!("Densities of the 1st to {} peak", ordinal(rank))
    };
    let figure = Figure::new(title, summary)
        .chart(chart)
        .warn(remark)
        .warn(theories.contains(&Theory::Clumped).then(|| clumping_caution(cx, rank)).flatten());
    Ok(theories.iter().fold(figure, |figure, theory| theory.cite(None, figure)))
}

pub fn difference(cx: &Context) -> Result<Figure> {
    let (mut theories, rank) = (Theory::chosen(cx)?, cx.count(&RANK));
    theories.retain(|&theory| theory != ORDER);
    if theories.is_empty() {
        theories.push(PUBLISHED);
    }
    let order = ORDER.at_state(cx, rank)?;
    let excess = |ranking: &Ranking, rank: usize| {
        ratio(ranking.value(Statistic::Mean, rank), order.value(Statistic::Mean, rank)) - 1.0
    };
    let curves = over_ranks(cx, &theories, &|ranking, rank| 100.0 * excess(ranking, rank))?;
    let mut chart =
        Chart::new(Axis::whole("Rank n").from(1.0), Axis::linear("Difference in E(aⁿ)", "%").including(0.0, 1.0))
            .with_all(curves);
    let mut clauses = Vec::new();
    for &theory in &theories {
        let excess = excess(&theory.at_state(cx, rank)?, rank);
        chart = chart.with(theory.style(Series::marker(theory.name(), rank as f64, 100.0 * excess)));
        clauses.extend(excess.is_finite().then(|| format!(" {}: {}.", theory.name(), above_or_below(excess))));
    }
    let expected = order.value(Statistic::Mean, rank);
    let comparison = clauses.concat();
    let summary = format!(
        "The true order statistic expects the {} peak at {} ā.{comparison}",
        nth_largest(rank),
        fixed(expected, 2)
    );
    let reason = |theory: &Theory| match *theory {
        PUBLISHED => {
            "Eq. 24 multiplies the chance that one peak exceeds a level n times over, as if each rank had a fresh set \
             of N peaks to come from. That gives the smallest of n maxima, which is larger than the n-th of one set."
        }
        ASYMPTOTIC => "The asymptotic form shares Eq. 24's fault, and adds an error that fades slowly as N grows.",
        _ => {
            "An oscillator's large peaks come in clumps. That leaves fewer independent chances of a very large one, but \
             puts others close behind it, so the first ranks are lower and closer together."
        }
    };
    let has_gap = order.value(Statistic::Mean, rank.max(10)) <= NEAR_ZERO || expected <= NEAR_ZERO;
    let figure = Figure::new("How far each model is from the true order statistic", summary).chart(chart);
    Ok(theories
        .iter()
        .map(reason)
        .fold(figure, Figure::note)
        .warn(cautions(cx, &theories, rank))
        .warn(has_gap.then_some(NEAR_ZERO_GAP)))
}

pub fn ratios(cx: &Context) -> Result<Figure> {
    let (theories, rank) = (Theory::chosen(cx)?, cx.count(&RANK));
    let of = |statistic: Statistic| {
        move |ranking: &Ranking, rank: usize| ratio(ranking.value(statistic, 1), ranking.value(statistic, rank))
    };
    let modes = over_ranks(cx, &theories, &of(Statistic::Mode))?.into_iter().map(|series| Series {
        name: format!("{}, modes", series.name),
        mark: Mark::Line,
        ..series.weight(Weight::Faint).unlisted()
    });
    let chart = Chart::new(Axis::whole("Rank n").from(1.0), Axis::linear("a¹/aⁿ", "").including(1.0, 1.1))
        .with_all(modes)
        .with_all(over_ranks(cx, &theories, &of(Statistic::Mean))?);
    let mut rows = Vec::new();
    for theory in &theories {
        let ranking = theory.at_state(cx, rank)?;
        let values = [ranking.value(Statistic::Mean, rank), ranking.value(Statistic::Mode, rank)];
        let ratios = [Statistic::Mean, Statistic::Mode].map(|statistic| of(statistic)(&ranking, rank));
        rows.push(
            [Cell::text(theory.name())]
                .into_iter()
                .chain(values.into_iter().chain(ratios).map(|value| Cell::fixed_or_gap(value, 3)))
                .collect::<Vec<_>>(),
        );
    }
    let first = rows[0][3].value.filter(|ratio| ratio.is_finite());
    let summary = first.map_or(NEAR_ZERO_GAP.to_owned(), |ratio| {
        format!(
            "By {}, the largest peak is expected at {} times the {}.",
            theories[0].phrase(),
            fixed(ratio, 2),
            ordinal(rank)
        )
    });
    Ok(Figure::new(
        "The largest peak over the n-th",
        format!("{summary} Points are ratios of means, and pale lines of modes."),
    )
    .chart(chart)
    .table(format!("For n = {rank}"), &["Model", "E(aⁿ)/ā", "µ(aⁿ)/ā", "E(a¹)/E(aⁿ)", "µ(a¹)/µ(aⁿ)"], rows)
    .warn(cautions(cx, &theories, rank)))
}
