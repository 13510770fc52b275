//! The periods of the view's spectra, and each method's values there, as ω·Sd in m/s.

use std::f64::consts::TAU;

use super::ground::{strength, unit_excitation};
use super::sketch::{scaled, sketch};
use crate::error::{Error, Result};
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Colour, Context, Dash, Series};
use crate::numerics::grid;
use crate::parameters::Parameter;
use crate::parameters::common::{DAMPING, RANK};
use crate::parameters::spectra::*;
use crate::prediction::{ClassicalSpectrum, PeakFactor, PredictedSpectrum, classical_spectrum, predicted_peaks};
use crate::spectra::{LambdaCurve, Ordinate, Published};
use crate::units::{G, Unit};

/// The simulation takes every so many of the theories' periods.
pub const STRIDE: usize = 3;

pub fn periods(cx: &Context) -> Result<Vec<f64>> {
    let (shortest, longest) = (cx.number(&SHORTEST), cx.number(&LONGEST));
    if longest <= shortest {
        let allowed = format!("above the shortest, {shortest} s");
        return Err(Error::invalid("The longest period", format!("{longest} s"), allowed).at(LONGEST.key));
    }
    Ok(grid::logarithmic(shortest, longest, 24 * STRIDE + 1))
}

pub fn period_axis(periods: &[f64]) -> Axis {
    Axis::log("Natural period T", "s").range(periods[0], periods[periods.len() - 1])
}

/// What the spectra are shown as.
#[derive(Clone, Copy)]
pub struct Quantity {
    pub label: &'static str,
    pub unit: Unit,
    /// The power of ω by which it differs from ω·Sd.
    power: i32,
    is_logarithmic: bool,
}

impl Quantity {
    pub fn chosen(cx: &Context) -> Self {
        let (label, unit, power) = match cx.choice::<Spectral>() {
            Spectral::Sd => ("Displacement S_{d}", MotionUnits::large(cx).length, -1),
            Spectral::Sv => ("Pseudo-velocity S_{v}", MotionUnits::large(cx).velocity, 0),
            Spectral::Sa => ("Pseudo-acceleration S_{a}", G, 1),
        };
        Self { label, unit, power, is_logarithmic: cx.flag(&LOG_ORDINATE) }
    }

    pub fn axis(self) -> Axis {
        if self.is_logarithmic {
            Axis::log(self.label, self.unit.name)
        } else {
            Axis::linear(self.label, self.unit.name).from(0.0)
        }
    }

    /// Converts the ω·Sd that `velocity` gives for each place among `periods`.
    pub fn values(self, periods: &[f64], velocity: &dyn Fn(usize) -> f64) -> Vec<f64> {
        (0..periods.len()).map(|k| self.unit.of(velocity(k)) * (TAU / periods[k]).powi(self.power)).collect()
    }

    pub fn line(self, name: &str, periods: &[f64], velocity: &dyn Fn(usize) -> f64) -> Series {
        Series::line(name, periods.to_vec(), self.values(periods, velocity))
    }
}

/// The prediction for the largest peak, or for the chosen rank.
pub fn predicted(cx: &Context, is_largest: bool) -> Result<PredictedSpectrum> {
    let strength = strength(cx)?;
    let unit =
        cx.refined(if is_largest { "spectra.predicted" } else { "spectra.predicted-rank" }, &|cx, is_draft| {
            let rank = if is_largest { 1 } else { cx.count(&RANK) };
            predicted_peaks(&*unit_excitation(cx)?, &periods(cx)?, cx.number(&DAMPING), &[rank], is_draft)
        })?;
    let mut spectrum = PredictedSpectrum::clone(&unit);
    spectrum.mean.iter_mut().chain(&mut spectrum.standard_deviation).for_each(|value| *value *= strength);
    Ok(spectrum)
}

/// The parameters that hold the constants of λ(h).
pub static CONSTANTS: [&Parameter; 5] = [&LAMBDA_ZERO, &LAMBDA_INFINITY, &ALPHA_ZERO, &ALPHA_INFINITY, &BETA];

pub fn lambda_curve(cx: &Context) -> Result<LambdaCurve> {
    LambdaCurve::new(CONSTANTS.map(|constant| cx.number(constant)))
}

pub fn published(cx: &Context) -> Result<Vec<Ordinate>> {
    let strength = strength(cx)?;
    let unit = cx.refined("spectra.published", &|cx, is_draft| {
        let mut method = Published::default().with_curve(lambda_curve(cx)?);
        if cx.flag(&SHORT) {
            method = method.with_short_duration(cx.number(&SHORT_CONSTANT))?;
        }
        if cx.flag(&FLAT) {
            method = method.with_flat_spectrum();
        }
        let (excitation, periods, damping) = (unit_excitation(cx)?, periods(cx)?, cx.number(&DAMPING));
        if is_draft {
            sketch(&periods, &|some| method.draft().spectrum(&excitation, some, damping))
        } else {
            method.spectrum(&excitation, &periods, damping)
        }
    })?;
    Ok(unit.iter().map(|&ordinate| scaled(ordinate, strength)).collect())
}

/// Kobori and Minai's name, with whatever departs from their Eqs. 298 and 299.
pub fn published_name(cx: &Context) -> Result<String> {
    let options = [
        (lambda_curve(cx)? != LambdaCurve::PUBLISHED, ", refitted"),
        (cx.flag(&SHORT), ", short"),
        (cx.flag(&FLAT), ", flat"),
    ];
    Ok(options.iter().filter(|option| option.0).fold("Kobori–Minai".to_owned(), |name, option| name + option.1))
}

/// One of the classical peak factors, with its switch and its look.
pub struct Classical {
    pub factor: PeakFactor,
    pub switch: &'static Parameter,
    colour: Colour,
    dash: Dash,
}

pub static CLASSICAL: [Classical; 5] = [
    Classical { factor: PeakFactor::Davenport, switch: &SHOW_DAVENPORT, colour: Colour::Purple, dash: Dash::Dotted },
    Classical {
        factor: PeakFactor::CartwrightLonguetHiggins,
        switch: &SHOW_CARTWRIGHT,
        colour: Colour::Amber,
        dash: Dash::DashDot,
    },
    Classical { factor: PeakFactor::Vanmarcke, switch: &SHOW_VANMARCKE, colour: Colour::Blue, dash: Dash::Dashed },
    Classical { factor: PeakFactor::DerKiureghian, switch: &SHOW_KIUREGHIAN, colour: Colour::Sky, dash: Dash::DashDot },
    Classical { factor: PeakFactor::BooreJoyner, switch: &SHOW_BOORE, colour: Colour::Grey, dash: Dash::Dotted },
];

/// Stands in for the classical peak factors where they refuse the damping.
pub const NEED_DAMPING: &str =
    "The classical peak factors start from a stationary response, which an undamped oscillator never reaches.";

impl Classical {
    /// Its spectrum, if the oscillator is damped enough to have one.
    pub fn spectrum(&self, cx: &Context) -> Result<Option<ClassicalSpectrum>> {
        let strength = strength(cx)?;
        let unit = cx.cached(self.switch.key, &|cx| match classical_spectrum(
            &*unit_excitation(cx)?,
            &periods(cx)?,
            cx.number(&DAMPING),
            self.factor,
        ) {
            Err(error) if error.parameter() == Some(DAMPING.key) => Ok(None),
            other => other.map(Some),
        })?;
        let mut spectrum = Option::clone(&unit);
        spectrum.iter_mut().flat_map(|spectrum| &mut spectrum.mean).for_each(|mean| *mean *= strength);
        Ok(spectrum)
    }

    pub fn style(&self, series: Series) -> Series {
        series.colour(self.colour).dash(self.dash)
    }
}
