//! A test of Eq. 21: once the yield level is known, the peaks below it say nothing more about the ductility.
//!
//! Each trial draws N peaks with no condition, and finds where its ductility falls in Eq. 9 for its own yield level.
//! That place is uniform. If the property holds, it stays uniform when trials are sorted by the next peak down. As a
//! control, it must not when they are sorted by the next peak up.

use crate::error::{Error, Result};
use crate::figures::{Axis, Batches, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::parameters::common::{EPSILON, EXCURSIONS, PEAKS, SEED};
use crate::parameters::peaks::TRIALS;
use crate::peaks::Peak;
use crate::peaks::sampling::rank_largest;
use crate::text::{counted, fixed, short};

pub const ID: &str = "ductility.markov";

const BINS: usize = 10;
/// The 99% point of χ² with `BINS` − 1 degrees of freedom.
const CRITICAL: f64 = 21.67;

/// The tally has a run of bins for each of these groups of trials.
const GROUPS: [(&str, Colour, Dash); 4] = [
    ("Next peak down is near", Colour::Blue, Dash::Solid),
    ("Next peak down is far", Colour::Orange, Dash::Dashed),
    ("Control: next peak up is near", Colour::Grey, Dash::Dotted),
    ("Control: next peak up is far", Colour::Grey, Dash::DashDot),
];

fn excursions(cx: &Context) -> Result<usize> {
    let excursions = cx.count(&EXCURSIONS);
    if excursions + 2 > cx.count(&PEAKS) {
        let allowed =
            format!("at most N − 2 = {} to leave a peak below the yield level", short(cx.number(&PEAKS) - 2.0));
        return Err(Error::invalid("excursions", excursions, allowed));
    }
    Ok(excursions)
}

pub fn prepare(cx: &Context) -> Result<Batches> {
    let (peak, i, mut peaks) = (Peak::new(cx.number(&EPSILON))?, excursions(cx)?, vec![0.0; cx.count(&PEAKS)]);
    let plan = (cx.count(&TRIALS), peaks.len(), cx.count(&SEED) as u64);
    Ok(Batches::of_trials(
        plan,
        GROUPS.len() * BINS,
        Box::new(move |rng, tally| {
            peaks.fill_with(|| peak.sample(rng));
            rank_largest(&mut peaks, i + 2);
            let above = |rank: usize| peak.exceedance(peaks[rank - 1]) / peak.exceedance(peaks[i]);
            let place = (1.0 - above(1)).powi(i as i32);
            // "Far" is beyond the median gap for this yield level.
            let is_far_down = (peak.distribution(peaks[i + 1]) / peak.distribution(peaks[i]))
                .powi((peaks.len() - i - 1) as i32)
                < 0.5;
            let is_far_up = above(i).powi(i as i32) < 0.5;
            for group in [usize::from(is_far_down), 2 + usize::from(is_far_up)] {
                tally[group * BINS + ((place * BINS as f64) as usize).min(BINS - 1)] += 1.0;
            }
        }),
    ))
}

pub fn figure(cx: &Context) -> Result<Figure> {
    excursions(cx)?;
    let mut chart = Chart::new(
        Axis::linear("Where the ductility falls in Eq. 9", "quantile").range(0.0, 1.0),
        Axis::linear("Density", "").including(0.0, 2.0),
    )
    .with(Series::line("Eq. 21", vec![0.0, 1.0], vec![1.0, 1.0]).colour(Colour::Ink).weight(Weight::Thin));
    let mut summary = "If the peaks below the yield level do not matter, both groups of trials will lie on the level line. Press Run.".to_owned();
    if let Some(tally) = cx.tally(ID) {
        let groups: Vec<&[f64]> = tally.chunks(BINS).collect();
        let centres: Vec<f64> = (0..BINS).map(|k| (k as f64 + 0.5) / BINS as f64).collect();
        for (k, (counts, (name, colour, dash))) in groups.iter().zip(GROUPS).enumerate() {
            let total: f64 = counts.iter().sum();
            let series =
                Series::line(name, centres.clone(), counts.iter().map(|count| count * BINS as f64 / total).collect());
            chart =
                chart.with(if k < 2 { series.joined() } else { series.weight(Weight::Thin) }.colour(colour).dash(dash));
        }
        let (test, control) = (chi_squared(groups[0], groups[1]), chi_squared(groups[2], groups[3]));
        let verdict = if test <= CRITICAL {
            "makes no difference"
        } else {
            "seems to matter, as it will by chance in one run in 100"
        };
        summary = format!(
            "In {}, the next peak down {verdict}: χ² = {}, where chance alone stays below {CRITICAL}. For the next peak up, χ² = {}.",
            counted(tally.iter().sum::<f64>() / 2.0, "trial"),
            fixed(test, 1),
            fixed(control, 0)
        );
    }
    Ok(Figure::new("The Markov property", summary)
        .chart(chart)
        .formula("Basu and Gupta, Eq. 21", r"f(µ \, | \, x_N, …, x_{i+2}, b) = f(µ \, | \, b)")
        .note("Each trial draws N peaks and takes the (i + 1)-th as its yield level. The control sorts the same trials by a peak that should matter."))
}

/// Pearson's statistic for the hypothesis that two sets of counts come from one distribution.
fn chi_squared(first: &[f64], second: &[f64]) -> f64 {
    let (m, n): (f64, f64) = (first.iter().sum(), second.iter().sum());
    let terms = first.iter().zip(second).filter(|&(a, b)| a + b > 0.0 && m * n > 0.0);
    terms.map(|(a, b)| (a * n - b * m).powi(2) / (m * n * (a + b))).sum()
}
