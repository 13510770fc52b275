//! The distribution of the n-th peak, in the two models that have one.

use std::f64::consts::SQRT_2;

use super::single::Peak;
use crate::error::{Result, probability};
use crate::numerics::beta::{OrderStatistic, Split, ln_power};
use crate::numerics::hump::{self, Hump};
use crate::numerics::quadrature::Integral;
use crate::numerics::roots;

/// For up to 10⁶ peaks, no ranked peak lies further from zero than this many σ, to within a probability of 1e-25.
const REACH: f64 = 12.0;

/// The relative tolerance of the moments' integrals.
const PRECISE: f64 = 1e-11;

/// The distribution of a ranked peak. Heights are in units of ā = √2·σ.
#[derive(Clone, Copy, Debug)]
pub struct RankDistribution {
    peak: Peak,
    law: Law,
}

#[derive(Clone, Copy, Debug)]
enum Law {
    /// Exceeds η with probability I_Q(n, N − n + 1).
    Order(OrderStatistic),
    /// Exceeds η with probability (1 − P^N)ⁿ: Amini and Trifunac, Eqs. 24 and 36.
    SmallestMaximum { peaks: f64, rank: f64 },
}

impl RankDistribution {
    pub(super) fn order(peak: Peak, peaks: f64, rank: usize) -> Self {
        Self { peak, law: Law::Order(OrderStatistic::new(rank, peaks)) }
    }

    pub(super) fn smallest_maximum(peak: Peak, peaks: f64, rank: usize) -> Self {
        Self { peak, law: Law::SmallestMaximum { peaks, rank: rank as f64 } }
    }

    /// The probability density at `height`.
    pub fn density(&self, height: f64) -> f64 {
        SQRT_2 * self.ln_density(SQRT_2 * height).exp()
    }

    /// The probability that the ranked peak is at most `height`.
    pub fn distribution(&self, height: f64) -> f64 {
        self.split(SQRT_2 * height).below
    }

    /// The probability that the ranked peak is above `height`, and so that at least `rank` peaks are.
    pub fn exceedance(&self, height: f64) -> f64 {
        self.split(SQRT_2 * height).above
    }

    /// The height that the ranked peak stays below with probability `p`, where 0 < `p` < 1.
    pub fn quantile(&self, p: f64) -> Result<f64> {
        let p = probability("probability", p)?;
        let miss = |eta: f64| if p < 0.5 { self.split(eta).below - p } else { (1.0 - p) - self.split(eta).above };
        Ok(roots::root(&miss, -super::HIGHEST, super::HIGHEST, 1e-13)? / SQRT_2)
    }

    /// The expected height.
    pub fn mean(&self) -> f64 {
        self.mean_to(PRECISE).unchecked()
    }

    /// The [mean](Self::mean), or an error if its integral does not converge.
    pub fn checked_mean(&self) -> Result<f64> {
        self.mean_to(PRECISE).checked()
    }

    /// The most probable height.
    pub fn mode(&self) -> f64 {
        hump::mode(&|eta| self.slope(eta), -4.0, 6.0) / SQRT_2
    }

    /// The standard deviation of the height.
    pub fn standard_deviation(&self) -> f64 {
        self.scatter().unchecked()
    }

    /// The [standard deviation](Self::standard_deviation), or an error if its integral does not converge.
    pub fn checked_standard_deviation(&self) -> Result<f64> {
        self.scatter().checked()
    }

    fn scatter(&self) -> Integral {
        let mean = self.mean();
        self.expect(self.mode(), &|height| (height - mean).powi(2), PRECISE).map(f64::sqrt)
    }

    /// The mean and the mode, to about five digits.
    pub(super) fn quick_mean_and_mode(&self) -> Result<(f64, f64)> {
        let mode = roots::last_above_zero(&|eta| self.slope(eta), -4.0, 6.0, 1e-6);
        Ok((self.quick_mean(mode)?, mode / SQRT_2))
    }

    /// By the trapezoidal rule from the `mode` over σ, which converges exponentially for a smooth hump.
    fn quick_mean(&self, mode: f64) -> Result<f64> {
        let width = (1e-3 / -self.slope(mode + 1e-3)).sqrt();
        // A hump that reaches down to the corner at zero needs steps that resolve the corner too.
        let corner = self.peak.epsilon();
        let step = if mode - 6.0 * width < 3.0 * corner { (0.75 * width).min(0.6 * corner) } else { 0.75 * width };
        if !(step > 0.15 * width && width > 0.0) {
            return self.mean_to(2e-3).checked();
        }
        let (top, mut mass, mut moment) = (self.ln_density(mode), 1.0, 0.0);
        for step in [-step, step] {
            let offsets = (1..400).map(|k| f64::from(k) * step);
            let points = offsets.map(|offset| (offset, (self.ln_density(mode + offset) - top).exp()));
            for (offset, density) in points.take_while(|point| point.1 > 3e-6) {
                (mass, moment) = (mass + density, moment + offset * density);
            }
        }
        Ok((mode + moment / mass) / SQRT_2)
    }

    fn mean_to(&self, tolerance: f64) -> Integral {
        let mode = self.mode();
        self.expect(mode, &|height| height - mode, tolerance).map(|excess| mode + excess)
    }

    fn expect(&self, mode: f64, g: &dyn Fn(f64) -> f64, tolerance: f64) -> Integral {
        let hump = Hump { ln_density: &|eta| self.ln_density(eta), low: -REACH, high: REACH, mode: SQRT_2 * mode };
        hump.expect(&|eta| g(eta / SQRT_2), &self.peak.corner(), tolerance)
    }

    fn split(&self, eta: f64) -> Split {
        let one = self.peak.at(eta).split;
        match self.law {
            Law::Order(order) => order.split(one),
            Law::SmallestMaximum { peaks, rank } => {
                let ln_above = rank * largest(one, peaks).ln_above();
                Split { above: ln_above.exp(), below: -ln_above.exp_m1() }
            }
        }
    }

    fn ln_density(&self, eta: f64) -> f64 {
        let point = self.peak.at(eta);
        point.density.ln()
            + match self.law {
                Law::Order(order) => order.ln_weight(point.split),
                Law::SmallestMaximum { peaks, rank } => {
                    let ln_below = point.split.ln_below();
                    let ln_largest_above = (-(peaks * ln_below).exp_m1()).ln();
                    (rank * peaks).ln() + ln_power(ln_below, peaks - 1.0) + ln_power(ln_largest_above, rank - 1.0)
                }
            }
    }

    /// The derivative of `ln_density`, which falls through zero at the mode.
    fn slope(&self, eta: f64) -> f64 {
        let point = self.peak.at(eta);
        // So far down that rounding has the last word. No mode lies here.
        if point.split.below < 1e-12 {
            return f64::INFINITY;
        }
        let weight_slope = match self.law {
            Law::Order(order) => order.weight_slope(point.split),
            Law::SmallestMaximum { peaks, rank } => smallest_maximum_slope(point.split, peaks, rank),
        };
        point.slope / point.density + point.density * weight_slope
    }
}

/// The chances that the largest of `peaks` is above and below a level, from those of one peak.
fn largest(one: Split, peaks: f64) -> Split {
    let ln_below = peaks * one.ln_below();
    Split { above: -ln_below.exp_m1(), below: ln_below.exp() }
}

/// The derivative of ln[P^(N−1)·(1 − P^N)^(n−1)] with respect to P.
pub(super) fn smallest_maximum_slope(one: Split, peaks: f64, rank: f64) -> f64 {
    let largest = largest(one, peaks);
    (peaks - 1.0 - (rank - 1.0) * peaks * largest.below / largest.above) / one.below
}
