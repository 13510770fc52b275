//! What the shortcuts say of the same structure.

use std::f64::consts::TAU;

use super::source::Ground;
use crate::design::{DesignSpectrum, LinearResponse, SingleStorey};
use crate::error::Result;
use crate::figures::design::inputs;
use crate::figures::yielding::thumb::{self, Shortcut};
use crate::figures::{Context, Series};
use crate::numerics::grid;
use crate::numerics::roots::last_above_zero;
use crate::oscillator::response_spectrum;
use crate::parameters::common::DAMPING;
use crate::prediction::predicted_spectrum;
use crate::yielding::Limit;

pub const NOTE: &str = "The thin lines are shortcuts to the mean ductility of an elastoplastic structure without P–Δ. \
                        Basu and Gupta's is given the number of excursions that their theory expects.";

/// The reductions over which a shortcut is followed, and the number of steps between them.
const REDUCTIONS: (f64, f64, usize) = (0.5, 100.0, 24);

/// What the shortcuts need to know of one period.
pub struct Shortcuts {
    period: f64,
    corner: f64,
    elastic_peak: f64,
    /// `None` where Basu and Gupta's theory does not apply, as without damping.
    linear: Option<LinearResponse>,
}

/// T_C of the source's spectrum.
fn corner(cx: &Context) -> Result<f64> {
    let corner = cx.cached("questions.corner", &|cx| {
        let (ground, mut periods) = (Ground::of(cx)?, grid::logarithmic(0.05, 4.0, 40));
        let accelerations = match (inputs::target(cx)?, &ground.record) {
            (Some(target), _) => {
                periods.extend(target.corners());
                periods.iter().map(|&period| target.acceleration(period).unwrap_or(0.0)).collect()
            }
            (None, Some(record)) => response_spectrum(record, &periods, DesignSpectrum::DAMPING, 1)?.psa,
            (None, None) => {
                let spectrum = predicted_spectrum(&*inputs::excitation(cx)?, &periods, DesignSpectrum::DAMPING, 1)?;
                spectrum.mean.iter().zip(&periods).map(|(velocity, period)| velocity * TAU / period).collect::<Vec<_>>()
            }
        };
        Ok(thumb::corner(&periods, &accelerations))
    });
    Ok(*corner?)
}

impl Shortcuts {
    pub fn new(cx: &Context, ground: &Ground, period: f64, elastic_peak: f64) -> Self {
        let structure = SingleStorey::new(period, cx.number(&DAMPING), 1.0).ok();
        let linear =
            structure.zip(ground.excitation.as_ref()).and_then(|(s, excitation)| s.linear_response(excitation).ok());
        Self { period, corner: corner(cx).unwrap_or(f64::NAN), elastic_peak, linear }
    }

    /// The mean ductility at a yield displacement, or NaN if the shortcut has no answer.
    pub fn ductility(&self, shortcut: Shortcut, yields_at: f64) -> f64 {
        let reduction = self.elastic_peak / yields_at;
        match shortcut.rule(self.corner) {
            Some(rule) => rule.ductility(reduction, self.period),
            None => self.linear.and_then(|linear| linear.expected_ductility(yields_at, reduction)).unwrap_or(f64::NAN),
        }
    }

    /// The yield displacement that the limits call for under shaking `factor` times as strong, or NaN if none does.
    ///
    /// No shortcut counts excursions truly, so a limit on those is left out.
    pub fn strength(&self, shortcut: Shortcut, limits: &[Limit], factor: f64) -> f64 {
        let margin = |reduction: f64| {
            let yields_at = self.elastic_peak / reduction;
            let ductility = self.ductility(shortcut, yields_at);
            let usage = |limit: &Limit| match *limit {
                Limit::Ductility(most) => ductility / most,
                Limit::Displacement(most) => factor * ductility * yields_at / most,
                _ => 0.0,
            };
            1.0 - limits.iter().map(usage).fold(0.0, f64::max)
        };
        let reductions = grid::logarithmic(REDUCTIONS.0, REDUCTIONS.1, REDUCTIONS.2);
        match reductions.iter().position(|&reduction| margin(reduction) < 0.0) {
            Some(k @ 1..) => {
                factor * self.elastic_peak / last_above_zero(&margin, reductions[k - 1], reductions[k], 1e-2)
            }
            _ => f64::NAN,
        }
    }
}

/// One line for each shortcut that has an answer anywhere. `rows` holds the four answers at each of `x`.
pub fn lines(x: &[f64], rows: &[[f64; 4]]) -> Vec<Series> {
    let line = |shortcut: Shortcut| shortcut.line(x, rows.iter().map(|row| row[shortcut as usize]).collect());
    Shortcut::ALL.map(line).into_iter().filter(|line| line.y.iter().any(|y| y.is_finite())).collect()
}
