//! What a spectrum plots against period, and the axes on which it does so.

use std::f64::consts::TAU;

use super::periods::period_range;
use crate::error::Error;
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Chart, Colour, Context, Role, Series, Weight};
use crate::oscillator::ResponseSpectrum;
use crate::parameters::common::PERIOD;
use crate::parameters::record::{Axes, LONGEST_PERIOD, RankedSpectrumOf, SHORTEST, SpectrumOf};
use crate::record::Record;
use crate::text::short;
use crate::units::Unit;

/// Below this many time steps, a period's response depends on how the record is interpolated.
pub const RESOLVED_STEPS: f64 = 10.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Ordinate {
    Sd,
    Psv,
    Psa,
    Sv,
    Sa,
}

impl Ordinate {
    pub const ALL: [Self; 5] = [Self::Sd, Self::Psv, Self::Psa, Self::Sv, Self::Sa];

    /// The one that the response spectra plot.
    pub fn chosen(cx: &Context) -> Self {
        Self::unless_tripartite(cx, || match cx.choice() {
            SpectrumOf::Psa => Self::Psa,
            SpectrumOf::Psv => Self::Psv,
            SpectrumOf::Sd => Self::Sd,
            SpectrumOf::Sa => Self::Sa,
            SpectrumOf::Sv => Self::Sv,
        })
    }

    /// The one that the ranked spectra plot.
    pub fn ranked(cx: &Context) -> Self {
        Self::unless_tripartite(cx, || match cx.choice() {
            RankedSpectrumOf::Psa => Self::Psa,
            RankedSpectrumOf::Psv => Self::Psv,
            RankedSpectrumOf::Sd => Self::Sd,
        })
    }

    /// Tripartite axes always plot pseudo-velocity.
    fn unless_tripartite(cx: &Context, chosen: impl Fn() -> Self) -> Self {
        if cx.is(Axes::Tripartite) { Self::Psv } else { chosen() }
    }

    pub fn symbol(self) -> &'static str {
        ["Sd", "PSV", "PSA", "Sv", "Sa"][self as usize]
    }

    pub fn unit(self, units: MotionUnits) -> Unit {
        [units.length, units.velocity, units.acceleration, units.velocity, units.acceleration][self as usize]
    }

    pub fn of(self, spectrum: &ResponseSpectrum) -> &[f64] {
        [&spectrum.sd, &spectrum.psv, &spectrum.psa, &spectrum.sv, &spectrum.sa][self as usize]
    }

    /// Sd, PSV or PSA for a peak `displacement` at `period`.
    pub fn of_displacement(self, displacement: f64, period: f64) -> f64 {
        displacement * (TAU / period).powi(self as i32)
    }

    /// Sd, PSV or PSA for a pseudo-`acceleration` at `period`, which may be 0.
    pub fn of_acceleration(self, acceleration: f64, period: f64) -> f64 {
        acceleration * (period / TAU).powi(2 - self as i32)
    }
}

/// Moves the engine's refusal of too many short periods to the control that can mend it.
pub fn at_shortest(error: Error) -> Error {
    if error.parameter() != Some("periods") {
        return error;
    }
    Error::new("Periods this far below the time step would take too long on this record. Raise the shortest period.")
        .at(SHORTEST.key)
}

/// A fault in the periods has stopped the figure before it comes to its chart.
fn axis_ends(cx: &Context) -> [f64; 2] {
    period_range(cx).unwrap_or(LONGEST_PERIOD.range).into()
}

/// A chart of `y` against period, on which a click sets the period, and poorly resolved periods are marked.
pub fn period_chart(cx: &Context, records: &[Record], y: Axis) -> Chart {
    let [shortest, longest] = axis_ends(cx);
    let x = match cx.choice::<Axes>() {
        Axes::Linear => Axis::linear("Period T", "s").range(0.0, longest),
        _ => Axis::log("Period T", "s").range(shortest, longest),
    };
    let resolved = RESOLVED_STEPS * records.iter().map(Record::dt).fold(0.0, f64::max);
    let chart = Chart::new(x, y).picks(&PERIOD);
    if resolved > shortest {
        chart.x_strip(shortest, resolved.min(longest), "T < 10 steps", Colour::Amber)
    } else {
        chart
    }
}

/// The sentence that explains the strip of [`period_chart`], if it has one.
pub fn interpolation_note(chart: &Chart) -> Option<String> {
    let note = "Shaded periods are under ten time steps, so they depend on interpolation. Here it is linear.";
    chart.guides.iter().any(|guide| guide.colour == Colour::Amber).then(|| note.to_owned())
}

/// A chart of spectra, on the axes that the user has chosen.
pub fn spectrum_chart(cx: &Context, records: &[Record], ordinate: Ordinate, series: Vec<Series>) -> Chart {
    let units = MotionUnits::of(cx);
    let (label, unit) = (ordinate.symbol(), ordinate.unit(units).name);
    let values = || series.iter().filter(|series| series.role == Role::Data).flat_map(|series| &series.y).copied();
    let top = values().fold(f64::MIN_POSITIVE, f64::max);
    // High ranks of a long period can be vanishingly small, and would squeeze everything else.
    let bottom = values().filter(|&value| value > 0.0).fold(top, f64::min).max(1e-5 * top);
    let y = match cx.choice::<Axes>() {
        Axes::Linear | Axes::LogPeriod => Axis::linear(label, unit).from(0.0),
        _ => Axis::log(label, unit).near(bottom, top),
    };
    let mut chart = period_chart(cx, records, y);
    if cx.is(Axes::Tripartite) {
        chart = chart.with_all(tripartite_grid(cx, units, (bottom, top)));
    }
    chart.with_all(series)
}

/// Lines of constant Sd and PSA, a decade apart, that cross the pseudo-velocities from `bottom` to `top`.
fn tripartite_grid(cx: &Context, units: MotionUnits, (bottom, top): (f64, f64)) -> Vec<Series> {
    let ends = axis_ends(cx);
    let mut lines = Vec::new();
    for (unit, power) in [(units.length, 1), (units.acceleration, -1)] {
        let velocity = |value: f64, period: f64| units.velocity.of(value / unit.of(1.0) * (TAU / period).powi(power));
        for value in (-9..=6).map(|decade| 10_f64.powi(decade)) {
            let [first, last] = ends.map(|period| velocity(value, period));
            if first.max(last) > 0.3 * bottom && first.min(last) < 3.0 * top {
                let line =
                    Series::line("", ends.to_vec(), vec![first, last]).tag(format!("{} {}", short(value), unit.name));
                lines.push(line.colour(Colour::Grey).weight(Weight::Faint).role(Role::Backdrop));
            }
        }
    }
    lines
}
