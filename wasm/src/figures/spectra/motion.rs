//! The ground motion itself: its spectrum, its envelope and one sample.

use std::f64::consts::TAU;

use super::ground::{self, excitation};
use crate::error::Result;
use crate::excitation::Excitation;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::numerics::grid;
use crate::parameters::spectra::{EnvelopeShape, PsdShape, SHORTEST};
use crate::text::{short, significant};
use crate::units::G;

pub fn time_axis(end: f64) -> Axis {
    Axis::linear("Time τ", "s").range(0.0, end)
}

/// The `even` points and the `corners` among them, each with a neighbour on either side so that a jump is upright.
fn with_corners(mut even: Vec<f64>, corners: &[f64]) -> Vec<f64> {
    let span = even[0]..=even[even.len() - 1];
    let beside = corners.iter().flat_map(|&corner| [corner * (1.0 - 1e-9), corner, corner * (1.0 + 1e-9)]);
    even.extend(beside.filter(|point| span.contains(point)));
    even.sort_unstable_by(f64::total_cmp);
    even.dedup();
    even
}

/// Times from 0 to `end` that follow the envelope's corners, and are closer together at the start.
pub fn times(excitation: &Excitation, end: f64, count: usize) -> Vec<f64> {
    let even = grid::linear(0.0, 1.0, count).iter().map(|x| end * x * (0.2 + 0.8 * x)).collect();
    let breaks = excitation.breaks();
    with_corners(even, if breaks.len() > 100 { &breaks[breaks.len() - 1..] } else { &breaks })
}

pub fn psd(cx: &Context) -> Result<Figure> {
    let excitation = excitation(cx)?;
    let (psd, breaks) = (excitation.psd(), excitation.psd().breaks());
    let first = breaks.iter().copied().find(|&omega| omega > 0.0).unwrap_or(1.0);
    let (low, high) = ((0.7 * first).min(0.2), (1.3 * breaks[breaks.len() - 1]).max(200.0));
    let omegas = with_corners(grid::logarithmic(low.max(1e-4), high, 400), &breaks);
    let curve = Series::curve("S(ω)", &omegas, &|omega| psd.density(omega)).unlisted();
    let (at, top) = curve.vertices().fold((0.0, 0.0), |best, point| if point.1 > best.1 { point } else { best });

    let strongest = excitation.largest_amplitude(excitation.duration());
    let strength = psd.variance().map_or("It does not decay, so its rms is infinite".to_owned(), |variance| {
        format!("At its strongest the rms acceleration is {} g", significant(G.of(strongest * variance.sqrt()), 3))
    });
    let peak = match cx.choice::<PsdShape>() {
        PsdShape::White => format!("The spectrum is flat, at {} m²/s³", significant(top, 3)),
        _ => format!(
            "The spectrum is highest at {} rad/s, a period of {} s",
            significant(at, 3),
            significant(TAU / at, 2)
        ),
    };
    let soil = r"S = c^2 \frac{1 + 4ζ_g^2 r^2}{(1 - r^2)^2 + 4ζ_g^2 r^2}";
    let formula = match cx.choice::<PsdShape>() {
        PsdShape::KanaiTajimi => Some(("Kanai and Tajimi", format!(r"{soil}, \quad r = \frac{{ω}}{{ω_g}}"))),
        PsdShape::CloughPenzien => Some((
            "Clough and Penzien",
            format!(
                r"{soil} \\ × \frac{{s^4}}{{(1 - s^2)^2 + 4ζ_f^2 s^2}}, \\ r = \frac{{ω}}{{ω_g}}, \quad s = \frac{{ω}}{{ω_f}}"
            ),
        )),
        PsdShape::Rational => Some((
            "Kobori and Minai, Eq. 194",
            r"S = c^2 \prod_i \frac{1 + (ω/ω_i)^{2β_i}}{1 + (ω/ω_i)^{2α_i}}".to_owned(),
        )),
        _ => None,
    };
    let axes = (
        Axis::log("Frequency ω", "rad/s").range(omegas[0], high),
        Axis::linear("Two-sided spectrum S", "m²/s³").from(0.0),
    );
    let figure = Figure::new("Power spectrum", format!("{peak}. {strength}."))
        .chart(Chart::new(axes.0, axes.1).with(curve.clone().shaded()).with(curve));
    Ok(formula.into_iter().fold(figure, |figure, (label, tex)| figure.formula(label, tex)))
}

pub fn envelope(cx: &Context) -> Result<Figure> {
    let excitation = excitation(cx)?;
    let (duration, end) = (excitation.duration(), 1.08 * excitation.duration());
    let times = with_corners(times(&excitation, end, 300), &excitation.breaks());
    let curve = Series::curve("a(τ)", &times, &|time| excitation.amplitude(time)).unlisted();
    let left = excitation.amplitude(duration) / excitation.largest_amplitude(duration);
    let summary = format!(
        "The shaking lasts {} s, and brings as much energy as {} s at full strength.",
        short(duration),
        significant(excitation.strong_duration(), 3)
    );
    let is_cut_short = left > 0.5 && !cx.is(EnvelopeShape::Step);
    let chart = Chart::new(
        time_axis(end),
        Axis::linear("Envelope a", "").near(0.0, 1.05 * excitation.largest_amplitude(duration)),
    );
    Ok(Figure::new("Envelope", summary)
        .chart(chart.with(curve.clone().shaded()).with(curve))
        .formula("Ground acceleration: Kobori and Minai, Eqs. 21, 22", r"f(τ) = a(τ) \, ψ(τ), \quad 0 ≤ τ ≤ τ_d")
        .warn(is_cut_short.then_some("The duration cuts the shaking off while it is still strong.")))
}

pub fn sample(cx: &Context) -> Result<Figure> {
    let (excitation, shortest) = (excitation(cx)?, cx.number(&SHORTEST));
    // A finer step than the spectrum needs keeps the drawn peaks true.
    let is_banded = excitation.psd().band().is_some_and(|band| band.1 * excitation.duration() < 2e4);
    let record = ground::sample(cx, &excitation, if is_banded { shortest.min(0.02) } else { shortest })?;
    let (times, values) = thinned(record.acceleration(), record.dt(), G.of(1.0));
    let summary = format!("Its peak acceleration is {} g.", significant(G.of(record.peak_acceleration()), 3));
    let knots = self::times(&excitation, excitation.duration(), 200);
    let outline = excitation.psd().variance().into_iter().flat_map(|variance| {
        [("Twice the rms", 2.0), ("Minus twice the rms", -2.0)].map(|(name, multiple)| {
            let curve =
                Series::curve(name, &knots, &|time| G.of(multiple * excitation.amplitude(time) * variance.sqrt()));
            curve.colour(Colour::Orange).dash(Dash::Dashed).legend("± twice the rms")
        })
    });
    let chart = Chart::new(time_axis(excitation.duration()), Axis::linear("Ground acceleration", "g"))
        .with(Series::line("Accelerogram", times, values).weight(Weight::Thin))
        .with_all(outline);
    let unbounded = format!(
        "With no band, this spectrum has no highest frequency. The sample has those that a period of {} s can feel, and \
         its peak would grow if it had more.",
        short(shortest)
    );
    Ok(Figure::new(format!("One accelerogram: {}", record.name()), summary)
        .chart(chart)
        .warn(excitation.psd().variance().is_none().then_some(unbounded)))
}

/// Times and values, times `scale`, of samples `dt` apart. Of a long series, each short run gives its two extremes.
pub fn thinned(samples: &[f64], dt: f64, scale: f64) -> (Vec<f64>, Vec<f64>) {
    let run = (samples.len() / 10_000).max(1);
    let extremes = samples.chunks(run).enumerate().flat_map(|(index, chunk)| {
        let find =
            |sign: f64| (0..chunk.len()).fold(0, |best, k| if sign * chunk[k] > sign * chunk[best] { k } else { best });
        let (low, high) = (find(-1.0), find(1.0));
        [Some(low.min(high)), (low != high).then_some(low.max(high))]
            .into_iter()
            .flatten()
            .map(move |k| index * run + k)
    });
    extremes.map(|k| (k as f64 * dt, samples[k] * scale)).unzip()
}
