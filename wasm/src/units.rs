//! Every unit that the page stores or shows a number in. The engine's own are SI.

use crate::record::{self, GRAVITY};
use crate::text::significant;

/// A unit, and its size in the engine's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub name: &'static str,
    size: f64,
}

const fn unit(name: &'static str, size: f64) -> Unit {
    Unit { name, size }
}

pub const PLAIN: Unit = unit("", 1.0);
pub const PERCENT: Unit = unit("%", 0.01);
pub const SIGMAS: Unit = unit("σ", 1.0);
pub const RMS_PEAKS: Unit = unit("ā", 1.0);

pub const SECONDS: Unit = unit("s", 1.0);
pub const PER_SECOND: Unit = unit("1/s", 1.0);
pub const HERTZ: Unit = unit("Hz", 1.0);
pub const RADIANS_PER_SECOND: Unit = unit("rad/s", 1.0);

pub const METRES: Unit = unit("m", 1.0);
pub const KILOMETRES: Unit = unit("km", 1e3);
pub const CENTIMETRES: Unit = unit("cm", 0.01);
pub const MILLIMETRES: Unit = unit("mm", 1e-3);
pub const INCHES: Unit = unit("in", 0.0254);
pub const FEET: Unit = unit("ft", 0.3048);

pub const METRES_PER_SECOND: Unit = unit("m/s", METRES.size);
pub const CENTIMETRES_PER_SECOND: Unit = unit("cm/s", CENTIMETRES.size);
pub const INCHES_PER_SECOND: Unit = unit("in/s", INCHES.size);

pub const G: Unit = unit("g", GRAVITY);
pub const SPECTRAL_DENSITY: Unit = unit("m²/s³", 1.0);

pub const TONNES: Unit = unit("t", 1e3);
/// The mass that weighs a kip.
pub const KIPS_OF_WEIGHT: Unit = unit("kip", 453.592_37);
pub const KILONEWTONS: Unit = unit("kN", 1e3);
pub const KIPS: Unit = unit("kip", KIPS_OF_WEIGHT.size * GRAVITY);
pub const KILONEWTONS_PER_MILLIMETRE: Unit = unit("kN/mm", KILONEWTONS.size / MILLIMETRES.size);
pub const KIPS_PER_INCH: Unit = unit("kip/in", KIPS.size / INCHES.size);
pub const KILONEWTON_METRES: Unit = unit("kN·m", KILONEWTONS.size);
pub const KIP_FEET: Unit = unit("kip·ft", KIPS.size * FEET.size);
pub const MEGANEWTON_SQUARE_METRES: Unit = unit("MN·m²", 1e6);
pub const MILLION_KIP_SQUARE_INCHES: Unit = unit("10⁶ kip·in²", 1e6 * KIPS.size * INCHES.size * INCHES.size);
/// Energy over mass.
pub const JOULES_PER_KILOGRAM: Unit = unit("J/kg", 1.0);

pub const MILLIRADIANS: Unit = unit("mrad", 1e-3);
pub const MILLIRADIANS_PER_METRE: Unit = unit("mrad/m", 1e-3);
pub const MICRORADIANS_PER_INCH: Unit = unit("µrad/in", 1e-6 / INCHES.size);

impl From<record::Unit> for Unit {
    fn from(acceleration: record::Unit) -> Self {
        unit(acceleration.symbol(), acceleration.in_si())
    }
}

impl Unit {
    /// An SI `value` in this unit.
    pub fn of(self, value: f64) -> f64 {
        value / self.size
    }

    pub fn all(self, values: &[f64]) -> Vec<f64> {
        values.iter().map(|&value| self.of(value)).collect()
    }

    /// A `value` in this unit, in SI.
    pub fn to_si(self, value: f64) -> f64 {
        value * self.size
    }

    /// One of this unit in `other`, free of the rounding that would show in a link.
    pub fn size_in(self, other: Self) -> f64 {
        crate::error::rounded(self.size / other.size, 15)
    }

    /// "12.3 mm".
    pub fn show(self, value: f64) -> String {
        [&significant(self.of(value), 3), self.gap("\u{a0}"), self.name].concat()
    }

    /// The same in a formula, with a digit more, so that the arithmetic can be followed.
    pub fn tex(self, value: f64) -> String {
        let number = significant(self.of(value), 4);
        let (digits, power) = number.split_at(number.find('×').unwrap_or(number.len()));
        ["{", digits, "\\text{", power, self.gap(" "), self.name, "}}"].concat()
    }

    /// "Drift (mm)".
    pub fn heading(self, label: &str) -> String {
        [label, " (", self.name, ")"].concat()
    }

    fn gap(self, space: &str) -> &str {
        if self == PLAIN || self == PERCENT { "" } else { space }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The factors of NIST Special Publication 811, appendix B.
    #[test]
    fn us_units_have_their_defined_sizes() {
        for (unit, size) in [(KIPS, 4448.222), (KIPS_PER_INCH, 175_126.8), (KIP_FEET, 1355.818), (FEET, 0.3048)] {
            assert!((unit.to_si(1.0) / size - 1.0).abs() < 1e-6, "{}", unit.name);
        }
    }
}
