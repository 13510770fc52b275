//! Every member's spectrum, with their mean, median and scatter, over the target.

use super::members::members;
use super::rule::Rule;
use super::scaling::{Standing, at_least};
use crate::design::{DesignSpectrum, SuiteFit, SuiteMember};
use crate::error::Result;
use crate::figures::design::target;
use crate::figures::record::periods::round_periods;
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Role, Series, Weight};
use crate::parameters::suite::Combination;
use crate::text::{fixed, short};
use crate::units::{SECONDS, Unit};

/// The periods plotted, in s, unless the rule's range is wider.
const PLOTTED: (f64, f64) = (0.05, 5.0);

/// More motions than this have a smooth mean, and are plotted at every second period. The rule is checked as finely.
const CROWD: usize = 40;

/// The periods to plot for a `range`. They stay the same while it moves within the usual ones.
pub fn plotted_periods((from, to): (f64, f64)) -> Vec<f64> {
    round_periods(from.min(PLOTTED.0), to.max(PLOTTED.1))
}

/// The mean and the standard deviation of a sample, which is 0 for one value.
pub fn moments(values: &[f64]) -> (f64, f64) {
    let (count, mean) = (values.len() as f64, values.iter().sum::<f64>() / values.len() as f64);
    (mean, (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0).max(1.0)).sqrt())
}

/// A faint line for each of `all` at `x`, under one entry in the legend.
pub fn faint_lines(x: &[f64], all: &[(String, Vec<f64>)], legend: &str) -> Vec<Series> {
    let line = |(name, values): &(String, Vec<f64>)| Series::line(name, x.to_vec(), values.clone());
    all.iter().map(|own| line(own).colour(Colour::Grey).weight(Weight::Faint).legend(legend)).collect()
}

/// Named spectra in `unit` at `periods`, over a target. It also returns their log standard deviation at each period.
pub fn chart(periods: &[f64], all: &[(String, Vec<f64>)], target: &DesignSpectrum, unit: Unit) -> (Chart, Vec<f64>) {
    let (from, to) = (periods[0], periods[periods.len() - 1]);
    let [mut mean, mut median, mut low, mut high, mut scatter] = [(); 5].map(|()| Vec::new());
    for k in 0..periods.len() {
        let mut values: Vec<f64> = all.iter().map(|(_, own)| own[k]).collect();
        values.sort_unstable_by(f64::total_cmp);
        let (centre, spread) = moments(&values.iter().map(|value| value.max(1e-300).ln()).collect::<Vec<_>>());
        mean.push(moments(&values).0);
        median.push(0.5 * (values[(values.len() - 1) / 2] + values[values.len() / 2]));
        low.push((centre - spread).exp());
        high.push((centre + spread).exp());
        scatter.push(spread);
    }
    let top = mean.iter().chain(&high).fold(0.0, |top: f64, &value| top.max(value));
    let wanted = target_line(target, (from, to), 1.0, unit);
    let top = 1.15 * wanted.y.iter().fold(top, |top, &value| top.max(value));
    let y = Axis::linear("PSA at 5% damping", unit.name).near(0.0, top).from(0.0);
    let mut chart = Chart::new(Axis::log("Period T", "s").range(from, to), y);
    if all.len() > 1 {
        chart = chart
            .with(
                Series::band("± 1 standard deviation of the logarithm", periods.to_vec(), low, high)
                    .legend("Scatter, ± 1σ"),
            )
            .with_all(faint_lines(periods, all, "Each motion"))
            .with(
                Series::line("Median", periods.to_vec(), median)
                    .colour(Colour::Green)
                    .dash(Dash::DashDot)
                    .weight(Weight::Thin),
            );
    }
    let name = if let [(name, _)] = all { name } else { "Mean" };
    (chart.with(Series::line(name, periods.to_vec(), mean).weight(Weight::Bold)).with(wanted), scatter)
}

/// A `share` of the target, over as much of `range` as it covers.
fn target_line(target: &DesignSpectrum, (from, to): (f64, f64), share: f64, unit: Unit) -> Series {
    let mut periods = [round_periods(from, to), target.corners()].concat();
    periods.retain(|&period| (from..=to).contains(&period) && target.acceleration(period).is_some());
    periods.sort_unstable_by(f64::total_cmp);
    periods.dedup();
    let wanted = |period: f64| unit.of(share * target.acceleration(period).unwrap_or_default());
    Series::curve("Target", &periods, &wanted).colour(Colour::Ink)
}

/// Marks where the mean is lowest beside the target.
pub fn lowest_point(fit: &SuiteFit, target: &DesignSpectrum, unit: Unit) -> Series {
    let reached = unit.of(fit.lowest * target.acceleration(fit.governing_period).unwrap_or_default());
    Series::marker("Lowest", fit.governing_period, reached).colour(Colour::Orange).legend("Lowest")
}

pub fn figure(cx: &Context) -> Result<Figure> {
    let (rule, target, unit) = (Rule::of(cx)?, target::spectrum(cx, cx.choice())?, MotionUnits::of(cx).acceleration);
    let (members, mut periods) = (members(cx, rule.combination, false)?, plotted_periods(rule.range));
    if members.len() > CROWD {
        let last = periods.len() - 1;
        periods = (0..last).step_by(2).chain([last]).map(|k| periods[k]).collect();
    }
    let fit = Standing::present(&rule, &members, &target)?.fit;
    let mut all = Vec::new();
    for member in &members {
        all.push((member.name(), member.spectrum(&periods)?.iter().map(|a| unit.of(a * member.factor)).collect()));
    }
    let (chart, scatter) = chart(&periods, &all, &target, unit);
    let floor = target_line(&target, rule.range, rule.share, unit).colour(Colour::Orange).dash(Dash::Dashed);
    let chart = chart
        .x_strip(rule.range.0, rule.range.1, "Range checked", Colour::Grey)
        .with(floor.role(Role::Highlight).legend(format!("{}% of it", short(100.0 * rule.share))))
        .with(lowest_point(&fit, &target, unit));
    let mut summary = format!(
        "Within the range, the mean runs from {} of the target, at {}, to {}, at {}.",
        at_least(fit.lowest),
        SECONDS.show(fit.governing_period),
        at_least(fit.highest),
        SECONDS.show(fit.highest_period)
    );
    let within = periods.iter().zip(scatter).filter(|(period, _)| (rule.range.0..=rule.range.1).contains(*period));
    let within: Vec<f64> = within.map(|(_, scatter)| scatter).collect();
    if all.len() > 1 && !within.is_empty() {
        summary += &format!(
            " The logarithms of the spectra have a standard deviation of {} on average.",
            fixed(moments(&within).0, 2)
        );
    }
    let figure = Figure::new("The suite's spectra, over the target", summary).chart(chart);
    let mut note = format!("The target is {}.", target::described(cx, cx.choice()));
    if rule.combination != Combination::Alone {
        note += &format!(" Pairs are taken {}.", rule.combination.label().replacen('T', "t", 1));
    }
    Ok(figure.note(note))
}
