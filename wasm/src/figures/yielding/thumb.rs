//! The rules of thumb that are drawn beside the true answer, each with the same look everywhere.

use std::f64::consts::TAU;

use crate::figures::{Colour, Dash, Series, Weight};
use crate::yielding::RuleOfThumb;

#[derive(Clone, Copy, PartialEq)]
pub enum Shortcut {
    BasuGupta,
    EqualDisplacement,
    Eurocode8,
    NassarKrawinkler,
}

impl Shortcut {
    pub const ALL: [Self; 4] = [Self::BasuGupta, Self::EqualDisplacement, Self::Eurocode8, Self::NassarKrawinkler];

    pub fn name(self) -> &'static str {
        ["Basu and Gupta", "Equal displacement", "Eurocode 8, Annex B", "Nassar and Krawinkler"][self as usize]
    }

    /// The formula, for a spectrum whose plateau ends at `corner`. Basu and Gupta's needs more than that.
    pub fn rule(self, corner: f64) -> Option<RuleOfThumb> {
        match self {
            Self::BasuGupta => None,
            Self::EqualDisplacement => Some(RuleOfThumb::EqualDisplacement),
            Self::Eurocode8 => Some(RuleOfThumb::Eurocode8 { corner }),
            Self::NassarKrawinkler => Some(RuleOfThumb::NassarKrawinkler),
        }
    }

    pub fn line(self, x: &[f64], y: Vec<f64>) -> Series {
        let (colour, dash) = [
            (Colour::Orange, Dash::Dashed),
            (Colour::Grey, Dash::Solid),
            (Colour::Purple, Dash::DashDot),
            (Colour::Green, Dash::Dotted),
        ][self as usize];
        Series::line(self.name(), x.to_vec(), y).colour(colour).dash(dash).weight(Weight::Thin)
    }
}

/// T_C of a spectrum of pseudo-`accelerations`: 2π times its largest pseudo-velocity over its largest ordinate.
pub fn corner(periods: &[f64], accelerations: &[f64]) -> f64 {
    let velocity = periods.iter().zip(accelerations).fold(0.0, |top: f64, (period, a)| top.max(a * period / TAU));
    TAU * velocity / accelerations.iter().fold(0.0, |top: f64, &a| top.max(a))
}
