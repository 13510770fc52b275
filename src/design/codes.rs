//! The shapes of three national codes' elastic spectra at 5% damping, as multiples of their own measure of hazard.

/// The site subsoil classes of NZS 1170.5:2004.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SubsoilClass {
    /// Classes A and B, which share a spectrum.
    Rock,
    /// Class C.
    Shallow,
    /// Class D.
    Deep,
    /// Class E.
    VerySoft,
}

/// The soil types of IS 1893 (Part 1):2016.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SoilType {
    /// Type I, with rock.
    Hard,
    /// Type II.
    Medium,
    /// Type III.
    Soft,
}

/// All three rise in a straight line to their plateau at this period, in s.
const RISE: f64 = 0.1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Shape {
    /// With the distance to a major fault, in m, if the near-fault factor applies.
    NewZealand(SubsoilClass, Option<f64>),
    India(SoilType),
    /// With the characteristic period T_g, in s.
    China(f64),
}

impl Shape {
    /// C_h(T)·N(T, D), S_a/g or α/α_max.
    pub fn at(self, period: f64) -> f64 {
        let (start, plateau, end) = self.plateau();
        let flat = start + (plateau - start) * (period / RISE).min(1.0);
        match self {
            _ if period <= end => flat,
            Self::NewZealand(class, distance) => {
                let (falling, velocity) = match class {
                    SubsoilClass::Rock => (1.6 * (0.5 / period).powf(0.75), 1.05),
                    SubsoilClass::Shallow => (2.0 * (0.5 / period).powf(0.75), 1.32),
                    SubsoilClass::Deep => (2.4 * (0.75 / period).powf(0.75), 2.14),
                    SubsoilClass::VerySoft => (3.0 / period.powf(0.75), 3.32),
                };
                let shape = if period <= 1.5 { falling } else { velocity / period * (3.0 / period).min(1.0) };
                shape * distance.map_or(1.0, |distance| near_fault_factor(period, distance))
            }
            Self::India(soil) if period <= 4.0 => [1.0, 1.36, 1.67][soil as usize] / period,
            Self::India(soil) => [0.25, 0.34, 0.42][soil as usize],
            Self::China(_) if period <= 5.0 * end => (end / period).powf(0.9),
            Self::China(_) => 0.2_f64.powf(0.9) - 0.02 * (period - 5.0 * end),
        }
    }

    /// The longest period for which the shape is given, in s.
    pub fn longest(self) -> f64 {
        if matches!(self, Self::NewZealand(..)) { f64::MAX } else { 6.0 }
    }

    pub fn corners(self) -> Vec<f64> {
        let end = self.plateau().2;
        match self {
            Self::NewZealand(_, None) => vec![RISE, end, 1.5, 3.0],
            Self::NewZealand(..) => vec![RISE, end, 1.5, 3.0, 4.0, 5.0],
            Self::India(_) => vec![RISE, end, 4.0],
            Self::China(_) => vec![RISE, end, 5.0 * end],
        }
    }

    /// The value at a period of 0, that on the plateau, and the period at which the plateau ends.
    fn plateau(self) -> (f64, f64, f64) {
        match self {
            Self::NewZealand(SubsoilClass::Rock, _) => (1.0, 2.35, 0.3),
            Self::NewZealand(SubsoilClass::Shallow, _) => (1.33, 2.93, 0.3),
            Self::NewZealand(SubsoilClass::Deep, _) => (1.12, 3.0, 0.56),
            Self::NewZealand(SubsoilClass::VerySoft, _) => (1.12, 3.0, 1.0),
            Self::India(soil) => (1.0, 2.5, [0.4, 0.55, 0.67][soil as usize]),
            Self::China(tg) => (0.45, 1.0, tg),
        }
    }
}

/// N(T, D) of NZS 1170.5, 3.1.6: in full within 2 km of the fault, and gone at 20 km.
fn near_fault_factor(period: f64, distance: f64) -> f64 {
    let excess = 0.24 * (period - 1.5).clamp(0.0, 2.5) + 0.12 * (period - 4.0).clamp(0.0, 1.0);
    1.0 + excess * ((20e3 - distance) / 18e3).clamp(0.0, 1.0)
}
