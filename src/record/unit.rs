//! Units of acceleration.

use super::GRAVITY;

/// A unit of acceleration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// Standard gravity, [`GRAVITY`].
    G,
    /// m/s².
    MetresPerSecond2,
    /// cm/s², or gal.
    CentimetresPerSecond2,
    /// in/s².
    InchesPerSecond2,
    /// mm/s².
    MillimetresPerSecond2,
    /// ft/s².
    FeetPerSecond2,
    /// A thousandth of standard gravity.
    MilliG,
    /// A tenth of standard gravity, the unit of Volume 1 files.
    TenthG,
    /// A millionth of standard gravity.
    MicroG,
}

impl Unit {
    /// Each unit, after its name in arguments and links.
    #[doc(hidden)]
    pub const KEYS: [(&str, Self); 9] = [
        ("g", Self::G),
        ("m/s2", Self::MetresPerSecond2),
        ("cm/s2", Self::CentimetresPerSecond2),
        ("in/s2", Self::InchesPerSecond2),
        ("mm/s2", Self::MillimetresPerSecond2),
        ("ft/s2", Self::FeetPerSecond2),
        ("mg", Self::MilliG),
        ("g/10", Self::TenthG),
        ("ug", Self::MicroG),
    ];

    /// One of this unit, in m/s².
    pub fn in_si(self) -> f64 {
        match self {
            Self::G => GRAVITY,
            Self::MetresPerSecond2 => 1.0,
            Self::CentimetresPerSecond2 => 0.01,
            Self::InchesPerSecond2 => 0.0254,
            Self::MillimetresPerSecond2 => 0.001,
            Self::FeetPerSecond2 => 0.3048,
            Self::MilliG => GRAVITY / 1000.0,
            Self::TenthG => GRAVITY / 10.0,
            Self::MicroG => GRAVITY / 1e6,
        }
    }

    /// As it is printed, such as "cm/s²".
    pub fn symbol(self) -> &'static str {
        ["g", "m/s²", "cm/s²", "in/s²", "mm/s²", "ft/s²", "mg", "g/10", "µg"][self as usize]
    }

    /// Its name in arguments and links, such as "cm/s2".
    #[doc(hidden)]
    pub fn key(self) -> &'static str {
        Self::KEYS[self as usize].0
    }
}
