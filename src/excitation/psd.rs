//! The power spectral density of the stationary process.

use std::f64::consts::PI;
use std::ops::RangeInclusive;

use super::rational::{self, CORNERS, Factor};
use super::table::Table;
use crate::error::{Error, Result, count_within, quote, within};
use crate::numerics::quadrature::{Integral, integrate};

/// The highest frequency of a band or a table, in rad/s.
const HIGHEST: f64 = 1e5;

const LEVELS: RangeInclusive<f64> = 1e-60..=1e60;

/// A two-sided spectrum S(ω) of ground acceleration, in m²/s³, with ω in rad/s.
///
/// The correlation is R(τ) = (1/2π)∫S(ω)·e^(jωτ) dω over the whole line, so the one-sided spectrum is S/π. Each kind is
/// a `level` times a shape, and may be cut to a band.
///
/// ```
/// use peakscope::excitation::Psd;
///
/// let white = Psd::white(0.5)?;
/// assert_eq!(white.variance(), None);
/// let banded = white.with_band(0.0, std::f64::consts::TAU)?;
/// assert!((banded.variance().unwrap() - 1.0).abs() < 1e-12);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Psd {
    pub(super) level: f64,
    pub(crate) shape: Shape,
    pub(super) band: Option<(f64, f64)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    White,
    Rational(Vec<Factor>),
    /// Kanai–Tajimi, which is Clough–Penzien if it has a high-pass filter.
    Ground(Filter, Option<Filter>),
    Table(Table),
}

/// A second-order filter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Filter {
    pub omega: f64,
    pub damping: f64,
}

impl Filter {
    fn new(omega: (&str, f64), damping: (&str, f64)) -> Result<Self> {
        Ok(Self { omega: within(omega.0, omega.1, CORNERS)?, damping: within(damping.0, damping.1, 0.01..=10.0)? })
    }

    /// r², 4ζ²r² and (1 − r²)² + 4ζ²r², with r = `omega` over the filter's frequency.
    fn terms(self, omega: f64) -> (f64, f64, f64) {
        let square = (omega.min(1e60) / self.omega).powi(2);
        let viscous = 4.0 * self.damping * self.damping * square;
        (square, viscous, (1.0 - square).powi(2) + viscous)
    }
}

impl Psd {
    /// The most factors of a rational spectrum.
    pub const MOST_FACTORS: usize = 8;

    fn new(level: f64, shape: Shape) -> Result<Self> {
        Ok(Self { level: within("level", level, LEVELS)?, shape, band: None })
    }

    /// S = `level` at every frequency.
    pub fn white(level: f64) -> Result<Self> {
        Self::new(level, Shape::White)
    }

    /// `level` times the product of `factors` (Kobori and Minai, Eq. 194). It must be proper: Σβ ≤ Σα.
    pub fn rational(level: f64, factors: &[Factor]) -> Result<Self> {
        count_within("the number of factors", factors.len(), 0..=Self::MOST_FACTORS).map_err(|e| e.at("factors"))?;
        let (beta, alpha) = factors.iter().fold((0, 0), |sums, factor| (sums.0 + factor.beta, sums.1 + factor.alpha));
        if beta > alpha {
            let allowed = format!("at most the sum of alpha, {alpha}: an improper spectrum grows without limit");
            return Err(Error::invalid("the factors' sum of beta", beta, allowed).at("factors"));
        }
        let at_corners = factors.iter().map(|factor| rational::product(factors, factor.omega));
        match at_corners.into_iter().find(|value| !(1e-30..=1e30).contains(value)) {
            Some(value) => {
                let name = "the product of the factors at one corner";
                Err(Error::invalid(name, quote(value), "from 1e-30 to 1e30").at("factors"))
            }
            None => Self::new(level, Shape::Rational(factors.to_vec())),
        }
    }

    /// `level`·(1 + 4ζ²r²)/((1 − r²)² + 4ζ²r²), with r = ω/`omega` and ζ = `damping`: a soil layer over white noise.
    pub fn kanai_tajimi(level: f64, omega: f64, damping: f64) -> Result<Self> {
        Self::new(level, Shape::Ground(Filter::new(("omega", omega), ("damping", damping))?, None))
    }

    /// [`Psd::kanai_tajimi`] times r⁴/((1 − r²)² + 4ζ²r²), with r = ω/`filter_omega` and ζ = `filter_damping`.
    pub fn clough_penzien(
        level: f64,
        omega: f64,
        damping: f64,
        filter_omega: f64,
        filter_damping: f64,
    ) -> Result<Self> {
        let ground = Filter::new(("omega", omega), ("damping", damping))?;
        let high_pass = Filter::new(("filter_omega", filter_omega), ("filter_damping", filter_damping))?;
        Self::new(level, Shape::Ground(ground, Some(high_pass)))
    }

    /// `level` times `values` at rising `omegas`: linear between them and zero outside. At most 2,000 rows.
    pub fn table(level: f64, omegas: &[f64], values: &[f64]) -> Result<Self> {
        Self::new(level, Shape::Table(Table::new(("omegas", omegas), ("values", values), HIGHEST)?))
    }

    /// The same spectrum for `low` ≤ |ω| ≤ `high`, and zero outside. A band that holds no power is refused.
    pub fn with_band(self, low: f64, high: f64) -> Result<Self> {
        let refuse =
            |allowed: &str| Error::invalid("band", format!("{} to {} rad/s", quote(low), quote(high)), allowed);
        if !((0.0..=HIGHEST).contains(&low) && (0.0..=HIGHEST).contains(&high)) {
            return Err(refuse("within 0 to 100000 rad/s"));
        }
        if high - low < 1e-6 * (1.0 + low) {
            return Err(refuse("from a lower frequency to a higher one: this band is empty"));
        }
        let banded = Self { band: Some((low, high)), ..self };
        if !banded.breaks().windows(2).any(|ends| banded.density(0.5 * (ends[0] + ends[1])) > 1e-100) {
            return Err(refuse("where the spectrum is above 0: this band is empty"));
        }
        Ok(banded)
    }

    /// The same shape and band at another `level`.
    pub fn with_level(self, level: f64) -> Result<Self> {
        Ok(Self { level: within("level", level, LEVELS)?, ..self })
    }

    /// The same shape and band, scaled so that the process has an rms of `rms` m/s².
    pub fn with_rms(self, rms: f64) -> Result<Self> {
        let rms = within("rms", rms, 1e-9..=1e6)?;
        let variance = self.checked_variance()?.ok_or_else(|| {
            Error::new("the rms is infinite, because this spectrum does not decay: give it a band").at("band")
        })?;
        let level = self.level * rms * rms / variance;
        self.with_level(level)
    }

    /// The factor on the shape, in m²/s³: the paper's c².
    pub fn level(&self) -> f64 {
        self.level
    }

    /// The lowest and highest frequency outside which S is zero, whether by a band or by a table's ends.
    pub fn band(&self) -> Option<(f64, f64)> {
        let Shape::Table(table) = &self.shape else { return self.band };
        let (first, last) = table.span();
        Some(self.band.map_or((first, last), |(low, high)| (low.max(first), high.min(last))))
    }

    /// S at `omega`, of either sign.
    pub fn density(&self, omega: f64) -> f64 {
        let omega = omega.abs();
        if self.band.is_some_and(|(low, high)| omega < low || omega > high) {
            return 0.0;
        }
        let shape = match &self.shape {
            Shape::White => 1.0,
            Shape::Rational(factors) => rational::product(factors, omega),
            Shape::Ground(ground, high_pass) => {
                let (_, viscous, denominator) = ground.terms(omega);
                let passed =
                    high_pass.map(|filter| filter.terms(omega)).map_or(1.0, |terms| terms.0 * terms.0 / terms.2);
                (1.0 + viscous) / denominator * passed
            }
            Shape::Table(table) => table.value(omega),
        };
        self.level * shape
    }

    /// The even power p for which S goes as ω^(−p) at high frequency, or `None` if S ends at a [band](Psd::band).
    ///
    /// The moment ∫ωᵏ·S dω is finite only if k < p − 1.
    pub fn decay_order(&self) -> Option<u32> {
        match &self.shape {
            _ if self.band.is_some() => None,
            Shape::White => Some(0),
            Shape::Rational(factors) => {
                Some(factors.iter().map(|f| 2 * (f.alpha - f.beta)).sum::<i32>().unsigned_abs())
            }
            Shape::Ground(..) => Some(2),
            Shape::Table(_) => None,
        }
    }

    /// Rising frequencies that part S into pieces smooth enough for an 8-point Gauss rule.
    ///
    /// They run from one end of the band to the other. With no band they run from 0 to where S has become the power
    /// law of [`Psd::decay_order`]; for white noise that is the single break 0.
    pub fn breaks(&self) -> Vec<f64> {
        // Each corner, with the distance from the real line of the pole beside it.
        let corners: Vec<(f64, f64)> = match &self.shape {
            Shape::White | Shape::Table(_) => Vec::new(),
            Shape::Rational(factors) => {
                factors.iter().map(|f| (f.omega, f.omega / f64::from(f.alpha.max(f.beta).max(2)))).collect()
            }
            Shape::Ground(ground, high_pass) => [Some(ground), high_pass.as_ref()]
                .into_iter()
                .flatten()
                .flat_map(|f| {
                    [f.omega, f.omega / (2.0 * f.damping).max(1.0), f.omega * (2.0 * f.damping).max(1.0)]
                        .map(|at| (at, at * f.damping.min(0.7)))
                })
                .collect(),
        };
        let (low, high) =
            self.band().unwrap_or((0.0, corners.iter().fold(0.0, |top: f64, corner| top.max(8.0 * corner.0))));
        let mut breaks = vec![low];
        if let Shape::Table(table) = &self.shape {
            breaks.extend(table.points.iter().filter(|&&point| point > low && point < high));
        }
        let mut omega = low;
        while omega < high {
            let to_nearest_pole = corners.iter().fold(f64::INFINITY, |near, c| near.min((omega - c.0).hypot(c.1)));
            omega = high.min(omega + 0.7 * to_nearest_pole);
            breaks.push(omega);
        }
        breaks
    }

    /// [`Psd::breaks`], carried on if S has no band until they pass `top`, and refined for integrands that
    /// go as a power of ω: no piece is longer than 0.6 times its distance from 0, or than `finest` if it starts there.
    pub(crate) fn breaks_up_to(&self, top: f64, finest: f64) -> Vec<f64> {
        let mut ends = self.breaks();
        if self.band().is_none() && top > ends[ends.len() - 1] {
            ends.push(top);
        }
        let mut breaks = vec![ends[0]];
        for &end in &ends[1..] {
            let mut omega = breaks[breaks.len() - 1];
            while omega < end {
                omega = end.min(if omega > 1e-9 { 1.6 * omega } else { omega + finest });
                breaks.push(omega);
            }
        }
        breaks
    }

    /// Whether S is the same at every frequency, with no band.
    pub(crate) fn is_white(&self) -> bool {
        self.shape == Shape::White && self.band.is_none()
    }

    /// The largest value of S, to within a few percent.
    pub(crate) fn largest_density(&self) -> f64 {
        let breaks = self.breaks();
        let middles = breaks.windows(2).map(|ends| 0.5 * (ends[0] + ends[1]));
        breaks.iter().copied().chain(middles).fold(0.0, |largest, omega| self.density(omega).max(largest))
    }

    /// The variance R(0) = (1/π)∫₀^∞ S dω in m²/s⁴, or `None` where it is infinite.
    pub fn variance(&self) -> Option<f64> {
        self.variance_parts().map(|parts| parts.map(Integral::unchecked).iter().sum())
    }

    /// The [variance](Self::variance), or an error if it is finite but its integral does not converge.
    pub fn checked_variance(&self) -> Result<Option<f64>> {
        self.variance_parts().map(|[body, tail]| Ok(body.checked()? + tail.checked()?)).transpose()
    }

    /// The variance up to the last break, and beyond it.
    fn variance_parts(&self) -> Option<[Integral; 2]> {
        let breaks = self.breaks();
        let last = breaks[breaks.len() - 1];
        let tail = match self.decay_order() {
            None => Integral::exact(0.0),
            Some(0) => return None,
            Some(_) => integrate(&|x| self.density(last / x) * last / (x * x), &[0.0, 1.0], 1e-10),
        };
        Some([integrate(&|omega| self.density(omega), &breaks, 1e-10), tail].map(|part| part.map(|sum| sum / PI)))
    }
}
