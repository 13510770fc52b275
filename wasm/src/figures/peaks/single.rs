//! One peak's density, and a motion whose peaks follow it.

use crate::error::Result;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::numerics::grid;
use crate::numerics::random::stream;
use crate::parameters::common::{EPSILON, SEED};
use crate::peaks::Peak;
use crate::peaks::sampling::{self, WIDEST_HISTORY};
use crate::text::{fixed, percent, short};

pub fn density(cx: &Context) -> Result<Figure> {
    let epsilon = cx.number(&EPSILON);
    let (peak, rayleigh, normal) = (Peak::new(epsilon)?, Peak::new(0.0)?, Peak::new(1.0)?);
    let heights = grid::linear(-3.5, 4.5, 201);
    let curve = |name: &str, peak: Peak, heights: &[f64]| Series::curve(name, heights, &|eta| peak.density(eta));
    let chart = Chart::new(
        Axis::linear("Height of a maximum η", "σ").range(-3.5, 4.5),
        Axis::linear("Density p(η)", "").range(0.0, 0.7),
    )
    .with(curve("Maxima below zero", peak, &grid::linear(-3.5, 0.0, 90)).shaded().colour(Colour::Orange))
    .with(curve("Rayleigh (ε = 0)", rayleigh, &heights).colour(Colour::Grey).dash(Dash::Dashed).weight(Weight::Thin))
    .with(curve("Normal (ε = 1)", normal, &heights).colour(Colour::Grey).dash(Dash::Dotted).weight(Weight::Thin))
    .with(curve(&format!("ε = {}", short(epsilon)), peak, &heights).weight(Weight::Bold));
    let summary = format!(
        "At ε = {} a maximum is expected at {} σ, and {} of maxima lie below zero.",
        short(epsilon),
        fixed(peak.mean(), 2),
        percent(peak.distribution(0.0))
    );
    Ok(Figure::new("The height of one peak", summary).chart(chart).formula(
        "Cartwright and Longuet-Higgins; Amini and Trifunac's Eq. 16. φ and Φ are the normal density and distribution",
        r"p(η) = ε φ\left(\frac{η}{ε}\right) + s η e^{-η^2/2} Φ\left(\frac{η s}{ε}\right), \\ s = \sqrt{1 - ε^2}",
    ))
}

pub fn history(cx: &Context) -> Result<Figure> {
    const SPAN: f64 = 40.0;
    let epsilon = cx.number(&EPSILON);
    let times = grid::linear(0.0, SPAN, 1201);
    let values =
        sampling::history(epsilon.min(WIDEST_HISTORY), SPAN, times.len(), &mut stream(cx.count(&SEED) as u64, 0));
    let maxima = |name: &str, keep: fn(f64) -> bool| {
        let is_maximum = |&k: &usize| values[k] > values[k - 1] && values[k] >= values[k + 1] && keep(values[k]);
        let (x, y) = (1..values.len() - 1).filter(is_maximum).map(|k| (times[k], values[k])).unzip();
        Series::points(name, x, y)
    };
    let (above, below) = (maxima("Maxima above zero", |y| y >= 0.0), maxima("Maxima below zero", |y| y < 0.0));
    let (count, negative) = (above.x.len() + below.x.len(), below.x.len());
    let character = match epsilon {
        ..0.25 => "A narrow band is nearly one sine wave, whose amplitude drifts slowly.",
        ..0.65 => "A moderate width makes one cycle unlike the next.",
        _ => "In a wide band, ripples ride on slower waves.",
    };
    let time = Axis::linear("Time", "mean intervals between maxima").range(0.0, SPAN);
    let chart = Chart::new(time, Axis::linear("Response", "σ").including(-3.0, 3.0))
        .with(Series::line("Sample", times.clone(), values.clone()).colour(Colour::Ink).weight(Weight::Thin).unlisted())
        .with(above)
        .with(below.colour(Colour::Orange));
    let limit = format!("No finite range of frequencies reaches ε = 1, so this sample has ε = {WIDEST_HISTORY}.");
    Ok(Figure::new(
        "A motion of that width",
        format!("{character} Of this sample's {count} maxima, {negative} lie below zero."),
    )
    .chart(chart)
    .warn((epsilon > WIDEST_HISTORY).then_some(limit))
    .formula("Amini and Trifunac, Eq. 2. m_{k} is the k-th moment of the spectrum", r"ε^2 = 1 - \frac{m_2^2}{m_0 m_4}"))
}
