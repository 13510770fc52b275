//! How far from stationary the response is, and what that does to the density of its peaks.

use std::rc::Rc;

use super::build_up::{damped_omega, transient};
use super::ground::excitation;
use super::motion::time_axis;
use crate::error::Result;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::numerics::grid;
use crate::parameters::common::PERIOD;
use crate::parameters::spectra::{CYCLES, MOMENT};
use crate::spectra::{Covariance, PeakDensity};
use crate::text::{fixed, short, significant};

/// The covariances at times just after 0 and up to the chosen number of cycles.
struct History {
    times: Vec<f64>,
    values: Vec<Covariance>,
}

fn history(cx: &Context) -> Result<Rc<History>> {
    cx.cached("spectra.covariances", &|cx| {
        let cycles = cx.number(&CYCLES);
        let (end, count) = (cycles * cx.number(&PERIOD), ((16.0 * cycles) as usize).max(400));
        let times = grid::linear(end / count as f64, end, count);
        Ok(History { values: transient(cx, &*excitation(cx)?)?.covariances(&times)?, times })
    })
}

impl History {
    fn line(&self, name: &str, value: &dyn Fn(&Covariance) -> f64) -> Series {
        Series::line(name, self.times.clone(), self.values.iter().map(value).collect())
    }

    fn chart(&self, axis: Axis) -> Chart {
        Chart::new(time_axis(self.times[self.times.len() - 1]), axis)
    }

    /// The first and last time of each stretch in which the density of a peak is not valid.
    fn invalid(&self) -> Vec<(f64, f64)> {
        let mut stretches: Vec<(f64, f64)> = Vec::new();
        for k in (0..self.times.len()).filter(|&k| !self.values[k].peak_density().is_valid()) {
            let before = k.checked_sub(1).map_or(0.0, |k| self.times[k]);
            match stretches.last_mut() {
                Some(last) if last.1 == before => last.1 = self.times[k],
                _ => stretches.push((before, self.times[k])),
            }
        }
        stretches
    }
}

fn at_moment(cx: &Context) -> Result<Rc<Covariance>> {
    cx.cached("spectra.moment", &|cx| Ok(transient(cx, &*excitation(cx)?)?.covariances(&[cx.number(&MOMENT)])?[0]))
}

pub fn covariances(cx: &Context) -> Result<Figure> {
    let (history, omega) = (history(cx)?, damped_omega(cx));
    let last = history.values[history.values.len() - 1];
    let summary = format!(
        "After {} cycles the response J has a variance of {} m²/s². Once it is stationary, J and its rate V are uncorrelated.",
        short(cx.number(&CYCLES)),
        significant(last.response, 3)
    );
    let chart = history
        .chart(Axis::linear("Covariance", "m²/s²"))
        .with(history.line("K_{JV}/ω", &|at| at.cross / omega).colour(Colour::Green).dash(Dash::DashDot))
        .with(history.line("K_{VV}/ω²", &|at| at.rate / (omega * omega)).colour(Colour::Orange).dash(Dash::Dashed))
        .with(history.line("K_{JJ}", &|at| at.response));
    Ok(Figure::new("Transient covariances", summary)
        .chart(chart)
        .note("J is the displacement times the damped frequency ω, and V = dJ/dτ (Kobori and Minai, Eqs. 96–110)."))
}

pub fn correlation(cx: &Context) -> Result<Figure> {
    let history = history(cx)?;
    let invalid = history.invalid();
    let summary =
        invalid.last().map_or("The density of a peak is valid throughout, as |ξ| ≤ 1.".to_owned(), |last| {
            format!(
                "The density of a peak is not valid where |ξ| > 1 (shaded), which last happens at τ = {} s.",
                significant(last.1, 2)
            )
        });
    let lowest = history.values.iter().fold(0.0_f64, |lowest, at| lowest.min(at.xi)).max(-3.0);
    let chart = history
        .chart(Axis::linear("ρ and ξ", "").near(lowest, 2.0))
        .y_line(PeakDensity::VALID_XI, "ξ = 1", Colour::Grey)
        .x_line(cx.number(&MOMENT), "τ", Colour::Ink)
        .with(history.line("ρ", &|at| at.rho).colour(Colour::Green).dash(Dash::Dashed))
        .with(history.line("ξ", &|at| at.xi))
        .picks(&MOMENT);
    let chart = invalid.iter().fold(chart, |chart, &(from, to)| chart.x_strip(from, to, "", Colour::Orange));
    Ok(Figure::new("How far from stationary", summary).chart(chart).formula(
        "Kobori and Minai, Eqs. 68, 71",
        r"ρ = \frac{K_{JV}}{\sqrt{K_{JJ} K_{VV}}}, \quad ξ = \frac{ρ}{\sqrt{1 - ρ^2}}",
    ))
}

pub fn peak(cx: &Context) -> Result<Figure> {
    let at = at_moment(cx)?;
    let (density, rayleigh, zetas) = (at.peak_density(), PeakDensity::new(0.0)?, grid::linear(0.0, 5.0, 251));
    let curve = Series::curve("Eq. 70", &zetas, &|zeta| density.density(zeta)).weight(Weight::Bold);
    let negative = Series::curve("Negative", &zetas, &|zeta| density.density(zeta).min(0.0)).colour(Colour::Orange);
    let summary = format!(
        "Here ξ = {}, and the mean peak is {} standard deviations, against {} for a stationary response.",
        fixed(at.xi, 3),
        significant(density.mean(), 4),
        fixed(rayleigh.mean(), 3)
    );
    let warning = if at.response == 0.0 {
        Some("There is no response at this time.")
    } else {
        (!density.is_valid()).then_some(
            "|ξ| is above 1, so this formula is negative for small peaks and is not a valid density (Eq. 79).",
        )
    };
    let chart =
        Chart::new(Axis::linear("Peak over the rms at that time, ζ", "").range(0.0, 5.0), Axis::linear("Density", ""))
            .with(negative.shaded().unlisted())
            .with(
                Series::curve("Rayleigh", &zetas, &|zeta| rayleigh.density(zeta))
                    .colour(Colour::Grey)
                    .dash(Dash::Dashed),
            )
            .with(curve);
    Ok(Figure::new(format!("Density of a peak at τ = {} s", short(cx.number(&MOMENT))), summary).chart(chart).warn(warning).formula(
        "Kobori and Minai, Eq. 70",
        r"p = ζ \, e^{-(1 + ξ^2) ζ^2/2} \\ + \; ξ \sqrt{\frac{π}{2}} \, (ζ^2 - 1) \, e^{-ζ^2/2} \erf \frac{ξζ}{\sqrt{2}}",
    ))
}

pub fn moments(cx: &Context) -> Result<Figure> {
    const WIDEST: f64 = 2.0;
    let at = at_moment(cx)?;
    let (density, xis) = (at.peak_density(), grid::linear(0.0, WIDEST, 501));
    let curve = |name: &str, value: &dyn Fn(PeakDensity) -> Option<f64>| {
        Series::curve(name, &xis, &|xi| PeakDensity::new(xi).ok().and_then(value).unwrap_or(f64::NAN))
    };
    let summary = density.d2().zip(density.variation()).map_or(
        format!("At |ξ| = {} the variance of Eq. 77 is negative, so d_{{2}} and σ do not exist.", fixed(at.xi.abs(), 3)),
        |(d2, variation)| {
            let [xi, d1, d2, variation] = [at.xi.abs(), density.d1(), d2, variation].map(|value| fixed(value, 3));
            format!("At |ξ| = {xi}, d_{{1}} = {d1}, d_{{2}} = {d2} and σ = {variation}. The mean spectrum uses the values at ξ = 0.")
        },
    );
    let chart = Chart::new(Axis::linear("|ξ|", "").range(0.0, WIDEST), Axis::linear("Ratio", "").range(0.0, 1.2))
        .x_strip(PeakDensity::VALID_XI, WIDEST, "Not valid", Colour::Orange)
        .x_line(at.xi.abs(), "τ", Colour::Ink)
        .with(curve("d_{1}, mean over rms", &|density| Some(density.d1())))
        .with(curve("d_{2}, deviation over rms", &|density| density.d2()).colour(Colour::Green).dash(Dash::Dashed))
        .with(
            curve("σ, deviation over mean", &|density| density.variation()).colour(Colour::Purple).dash(Dash::DashDot),
        );
    Ok(Figure::new("Moments of that density", summary)
        .chart(chart)
        .note("Kobori and Minai, Eqs. 88, 89. The variance vanishes at ξ = 1.408, not at the 1.261 of their Eq. 78."))
}
