//! What the two columns of a spectrum can measure, and their conversion to period and pseudo-acceleration.

use std::f64::consts::TAU;

use crate::record::{GRAVITY, Unit};

/// A unit of length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Length {
    /// m.
    Metres,
    /// cm.
    Centimetres,
    /// mm.
    Millimetres,
    /// in.
    Inches,
    /// ft.
    Feet,
}

impl Length {
    const ALL: [Self; 5] = [Self::Metres, Self::Centimetres, Self::Millimetres, Self::Inches, Self::Feet];

    /// The unit of acceleration that is this length per second squared.
    fn per_second2(self) -> Unit {
        match self {
            Self::Metres => Unit::MetresPerSecond2,
            Self::Centimetres => Unit::CentimetresPerSecond2,
            Self::Millimetres => Unit::MillimetresPerSecond2,
            Self::Inches => Unit::InchesPerSecond2,
            Self::Feet => Unit::FeetPerSecond2,
        }
    }
}

/// The unit of a spectrum's ordinates, which also says what they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SpectrumUnit {
    /// Pseudo-acceleration.
    Acceleration(Unit),
    /// Pseudo-acceleration, in hundredths of g.
    PercentG,
    /// Pseudo-velocity, in this length per second. PSA = ω·PSV.
    Velocity(Length),
    /// Displacement. PSA = ω²·Sd.
    Displacement(Length),
}

impl SpectrumUnit {
    /// Each unit, after its name in arguments.
    #[doc(hidden)]
    pub fn keys() -> Vec<(&'static str, Self)> {
        let lengths = Length::ALL.map(Self::Velocity).into_iter().chain(Length::ALL.map(Self::Displacement));
        let units =
            Unit::KEYS.map(|(_, unit)| Self::Acceleration(unit)).into_iter().chain([Self::PercentG]).chain(lengths);
        units.map(|unit| (unit.key(), unit)).collect()
    }

    /// Its name in arguments, such as "cm/s".
    #[doc(hidden)]
    pub fn key(self) -> &'static str {
        match self {
            Self::Acceleration(unit) => unit.key(),
            Self::PercentG => "%g",
            Self::Velocity(length) => length.per_second2().key().trim_end_matches('2'),
            Self::Displacement(length) => length.per_second2().key().trim_end_matches("/s2"),
        }
    }

    /// The power of ω that turns an ordinate into an acceleration.
    pub(super) fn order(self) -> i32 {
        match self {
            Self::Acceleration(_) | Self::PercentG => 0,
            Self::Velocity(_) => 1,
            Self::Displacement(_) => 2,
        }
    }

    /// The pseudo-acceleration, in m/s², of an ordinate `value` at `period`.
    pub(super) fn acceleration(self, value: f64, period: f64) -> f64 {
        match self {
            Self::Acceleration(unit) => value * unit.in_si(),
            Self::PercentG => value * GRAVITY / 100.0,
            Self::Velocity(length) | Self::Displacement(length) => {
                value * length.per_second2().in_si() * (TAU / period).powi(self.order())
            }
        }
    }

    /// "pseudo-velocity in cm/s".
    pub(super) fn phrase(self) -> String {
        let symbol = if let Self::Acceleration(unit) = self { unit.symbol() } else { self.key() };
        format!("{} in {symbol}", ["acceleration", "pseudo-velocity", "displacement"][self.order() as usize])
    }
}

/// What a spectrum is given against.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Abscissa {
    Seconds,
    Milliseconds,
    Hertz,
    RadiansPerSecond,
}

impl Abscissa {
    pub fn period(self, value: f64) -> f64 {
        match self {
            Self::Seconds => value,
            Self::Milliseconds => value / 1000.0,
            Self::Hertz => 1.0 / value,
            Self::RadiansPerSecond => TAU / value,
        }
    }

    pub fn phrase(self) -> &'static str {
        ["period in s", "period in ms", "frequency in Hz", "frequency in rad/s"][self as usize]
    }
}
