//! The three models of ranked peaks against the chosen record, after Amini and Trifunac's Figs. 4–9.

use std::rc::Rc;

use super::response::definition;
use super::source::chosen;
use super::spectrum::unresolved;
use crate::error::Result;
use crate::figures::peaks::theory::{ASYMPTOTIC, ORDER, PUBLISHED, Statistic, Theory};
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Cell, Chart, Colour, Context, Figure, Series, Weight};
use crate::oscillator::{MeasuredPeaks, Oscillator, PeakDefinition};
use crate::parameters::common::PERIOD;
use crate::parameters::record::{COMPARED, Compared, Window};
use crate::peaks::{Model, RankedPeak};
use crate::text::{fixed, nth_largest, percent, short};

/// The paper's five.
const DAMPINGS: [f64; 5] = [0.01, 0.02, 0.05, 0.07, 0.1];

/// The place among them of the one whose N and ε the plotted models take.
const PLOTTED: usize = 2;

const THEORIES: [Theory; 3] = [ORDER, PUBLISHED, ASYMPTOTIC];

/// The peaks at one damping, over ā and largest first: the record's, and each theory's at the measured N and ε.
struct Comparison {
    heights: Vec<f64>,
    /// NaN where a theory has no value.
    theories: [Vec<f64>; 3],
}

impl Comparison {
    /// The rms, over the ranks, of a theory's difference from the record, as a fraction of the record's rms height.
    fn misfit(&self, theory: usize) -> f64 {
        let errors =
            self.theories[theory].iter().zip(&self.heights).map(|(expected, height)| (expected - height).powi(2));
        (errors.sum::<f64>() / self.heights.iter().map(|height| height * height).sum::<f64>()).sqrt()
    }
}

fn measurements(cx: &Context) -> Result<Rc<Vec<MeasuredPeaks>>> {
    cx.cached("record.measurements", &|cx| {
        let record = chosen(cx)?;
        let window = if cx.is(Window::Strong) { record.strong_motion_window() } else { record.unpadded_window() };
        let measure = |h| {
            Oscillator::new(cx.number(&PERIOD), h)?.response(&record)?.measure_within(definition(cx), window.clone())
        };
        DAMPINGS.into_iter().map(measure).collect()
    })
}

fn statistic(cx: &Context) -> Statistic {
    if cx.is(Compared::Mode) { Statistic::Mode } else { Statistic::Mean }
}

fn comparisons(cx: &Context) -> Result<Rc<Vec<Comparison>>> {
    cx.cached("record.comparisons", &|cx| {
        let compare = |measured: &MeasuredPeaks| {
            let (count, ranks) = (measured.peaks.len(), measured.peaks.len().min(cx.count(&COMPARED)));
            let expected = |theory: Theory| {
                let ranking = theory.at(cx, Some(measured.epsilon), count as f64, ranks).ok();
                (1..=ranks)
                    .map(|n| ranking.as_ref().map_or(f64::NAN, |ranking| ranking.value(statistic(cx), n)))
                    .collect()
            };
            let heights = measured.peaks[..ranks].iter().map(|peak| peak.height / measured.a_bar).collect();
            Comparison { heights, theories: THEORIES.map(expected) }
        };
        Ok(measurements(cx)?.iter().map(compare).collect())
    })
}

/// The figure of `plotted(heights, k)` against rank k + 1, for the record at each damping and for each theory.
fn against_rank(cx: &Context, title: &str, y: Axis, plotted: fn(&[f64], usize) -> f64) -> Result<Figure> {
    let (comparisons, measured) = (comparisons(cx)?, &measurements(cx)?[PLOTTED]);
    let line = |name: &str, heights: &[f64]| {
        let (x, y) = (0..heights.len()).map(|k| ((k + 1) as f64, plotted(heights, k))).unzip();
        Series::line(name, x, y)
    };
    let mut chart = Chart::new(Axis::whole("Rank n").range(0.5, cx.number(&COMPARED) + 0.5), y);
    for (k, (comparison, h)) in comparisons.iter().zip(DAMPINGS).enumerate() {
        let record = line(&format!("h = {h}"), &comparison.heights);
        chart = chart.with(record.joined().colour(Colour::ramp(k, DAMPINGS.len())).weight(Weight::Thin));
    }
    let Comparison { heights, theories } = &comparisons[PLOTTED];
    for (theory, expected) in THEORIES.into_iter().zip(theories) {
        chart = chart.with(theory.style(line(theory.name(), expected)).weight(Weight::Bold));
    }
    let last = heights.len() - 1;
    let [record, order, published] = [heights, &theories[0], &theories[1]].map(|all| fixed(plotted(all, last), 2));
    let summary = format!(
        "At h = {} the record gives {record} for the {} peak. The true order statistic gives {order}, and Amini and \
         Trifunac {published}.",
        DAMPINGS[PLOTTED],
        nth_largest(last + 1)
    );
    let drawn = format!(
        "Points are the record at T = {} s. The models are drawn for its response at h = {}, with N = {} and ε = {}.",
        short(cx.number(&PERIOD)),
        DAMPINGS[PLOTTED],
        measured.peaks.len(),
        fixed(measured.epsilon, 2)
    );
    Ok(PUBLISHED.cite(Some(statistic(cx)), Figure::new(title, summary).chart(chart).note(drawn)))
}

pub fn ratios(cx: &Context) -> Result<Figure> {
    // A local maximum can lie below zero, where the ratio means nothing.
    let ratio = |heights: &[f64], k: usize| if heights[k] > 0.0 { heights[0] / heights[k] } else { f64::NAN };
    let figure =
        against_rank(cx, "The largest peak over the n-th", Axis::linear("a¹/aⁿ", "").including(1.0, 1.5), ratio)?;
    let symbol = if statistic(cx) == Statistic::Mean { "E" } else { "µ" };
    let tex = format!(r"\frac{{a^1}}{{a^n}} ≈ \frac{{{symbol}(a^1)}}{{{symbol}(a^n)}}");
    Ok(figure.formula("What each model's curve shows, as in their Figs. 4–6", tex))
}

pub fn heights(cx: &Context) -> Result<Figure> {
    let figure =
        against_rank(cx, "The n-th peak over ā", Axis::linear("aⁿ/ā", "").including(1.0, 2.0), |heights, k| {
            heights[k]
        })?;
    Ok(ASYMPTOTIC.cite(Some(statistic(cx)), figure))
}

pub fn misfit(cx: &Context) -> Result<Figure> {
    let (measurements, comparisons, unit) = (measurements(cx)?, comparisons(cx)?, MotionUnits::of(cx).length);
    let row = |k: usize| {
        let (measured, h) = (&measurements[k], DAMPINGS[k]);
        let measures = [
            Cell::fixed(h, 2),
            Cell::fixed(measured.peaks.len() as f64, 0),
            Cell::fixed(measured.spectral_width, 2),
            Cell::number(unit.of(measured.a_bar)),
        ];
        measures
            .into_iter()
            .chain([0, 1, 2].map(|theory| Cell::fixed_or_gap(100.0 * comparisons[k].misfit(theory), 1)))
            .collect()
    };
    let mut headers = ["Damping h", "Peaks N", "Measured ε", &unit.heading("ā")].map(str::to_owned).to_vec();
    headers.extend(THEORIES.map(|theory| format!("{} misfit (%)", theory.name())));
    let mean =
        |theory| percent(comparisons.iter().map(|case| case.misfit(theory)).sum::<f64>() / DAMPINGS.len() as f64);
    let summary = format!(
        "Averaged over the five dampings, the true order statistic misses the record's peaks by {}, Amini and \
         Trifunac's model by {}, and its asymptotic form by {}.",
        mean(0),
        mean(1),
        mean(2)
    );
    let pairing = match definition(cx) {
        PeakDefinition::HalfCycle => {
            "Half cycles leave the ripples out, so the models take ε = 0 and not the measured ε, and ā is the rms of \
             the peaks (Eq. 5)."
        }
        PeakDefinition::LocalMaxima => {
            "With all local maxima, the models take the measured ε, and ā is √2 times the rms of u."
        }
    };
    let doubt = |measured: &MeasuredPeaks| match RankedPeak::new(
        Model::Asymptotic,
        measured.epsilon,
        measured.peaks.len() as f64,
        1,
    ) {
        Ok(peak) => peak.warning(),
        Err(_) => Some("A dash marks a model that has no value at this N and ε."),
    };
    Ok(Figure::new("Measured N, ε and ā, and each model's misfit", summary)
        .table("", &headers, (0..DAMPINGS.len()).map(row).collect())
        .warn(unresolved(&*chosen(cx)?, cx.number(&PERIOD)))
        .warn(measurements.iter().filter_map(doubt))
        .note(format!(
            "Misfit is the rms difference in aⁿ over the ranks compared, as a share of the record's rms aⁿ. {pairing}"
        ))
        .note(
            "The models take the peaks as independent and the shaking as steady. Light damping makes large peaks come \
             in clumps, and a record's quiet tail lowers ā; try the strong motion alone.",
        ))
}
