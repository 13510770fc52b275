//! The distribution of the number of peaks that exceed a level.

use std::f64::consts::PI;

use super::passage::{dispersion, hazard};
use crate::numerics::roots::last_above_zero;

/// The number K of N peaks that exceed a level, at any level.
#[derive(Clone, Debug)]
pub struct Count {
    peaks: f64,
    /// −ln P(K = 0), over its value for a single peak.
    hazard: Curve,
    /// The variance of K, over its value for a single peak.
    variance: Curve,
}

impl Count {
    /// For levels up to `top`. The squares of successive peaks have the correlation e^(−`rate`).
    pub fn new(rate: f64, peaks: f64, top: f64) -> Self {
        // Below the level at which P(K = 0) is e⁻¹², that chance no longer matters, and soon has no digits left.
        let excess = |logarithm: f64| (hazard(logarithm.exp(), rate, peaks) / 12.0).ln();
        let lowest = last_above_zero(&excess, 2e-3_f64.ln(), (0.8 * top).ln(), 0.02).exp();
        Self {
            peaks,
            hazard: Curve::new(&|level| hazard(level, rate, peaks) / hazard(level, rate, 1.0), lowest, top),
            variance: Curve::new(&|level| peaks * dispersion(level, rate, peaks), 0.03, top),
        }
    }

    /// Adds `weight` times P(K ≥ 1), P(K ≥ 2), … to `out`.
    pub fn add_tails(&self, level: f64, weight: f64, out: &mut [f64]) {
        let (hazard_ratio, variance_ratio) = (self.hazard.at(level), self.variance.at(level));
        let single = (-level * level).exp();
        let (mean, trials) = (self.peaks * single, self.peaks - 1.0);
        let any = -(hazard_ratio.clamp(1.0, self.peaks) * (-single).ln_1p()).exp_m1();

        // Given K ≥ 1, K − 1 is beta-binomial: N − 1 trials with a mean chance p and a correlation between trials.
        let given = mean / any;
        let variance = variance_ratio * single * (1.0 - single) / any - (1.0 - any) * given * given;
        let p = ((given - 1.0) / trials.max(1.0)).clamp(1e-300, 1.0 - 1e-12);
        let inflation = variance / (trials.max(1.0) * p * (1.0 - p));
        let correlation = ((inflation - 1.0) / (trials - 1.0).max(1.0)).clamp(1e-4 / self.peaks, 1.0 - 1e-9);
        let (alpha, beta) = (p * (1.0 / correlation - 1.0), (1.0 - p) * (1.0 / correlation - 1.0));
        let mut chance = (log_rising(beta, trials) - log_rising(alpha + beta, trials)).exp();
        let mut tail = 1.0;
        for (k, out) in out.iter_mut().enumerate() {
            *out += weight * any * tail;
            let k = k as f64;
            tail = (tail - chance).max(0.0);
            chance *= (trials - k) * (k + alpha) / ((k + 1.0) * (trials - k - 1.0 + beta));
        }
    }
}

/// ln[x·(x + 1)…(x + `count` − 1)].
fn log_rising(x: f64, count: f64) -> f64 {
    if x < 1e4 {
        return libm::lgamma(x + count) - libm::lgamma(x);
    }
    // Stirling's series, arranged so that nothing large cancels.
    (x - 0.5) * (count / x).ln_1p() + count * ((x + count).ln() - 1.0) - count / (12.0 * x * (x + count))
}

/// A positive function of the level, as a polynomial in the logarithms of both. It is constant beyond its ends.
#[derive(Clone, Debug)]
struct Curve {
    ends: (f64, f64),
    /// At each Chebyshev point: ln of the level, ln of the value, and the barycentric weight.
    knots: [[f64; 3]; Self::KNOTS],
}

impl Curve {
    const KNOTS: usize = 16;

    fn new(f: &dyn Fn(f64) -> f64, from: f64, to: f64) -> Self {
        let knots = std::array::from_fn(|k| {
            let (sine, cosine) = (PI * (k as f64 + 0.5) / Self::KNOTS as f64).sin_cos();
            let at = from.ln() + 0.5 * (1.0 - cosine) * (to / from).ln();
            [at, f(at.exp()).ln(), if k % 2 == 0 { sine } else { -sine }]
        });
        Self { ends: (from, to), knots }
    }

    fn at(&self, level: f64) -> f64 {
        let x = level.clamp(self.ends.0, self.ends.1).ln();
        let (mut sum, mut total) = (0.0, 0.0);
        for [at, value, weight] in self.knots {
            let weight = weight / (x - at + 1e-100);
            (sum, total) = (sum + weight * value, total + weight);
        }
        (sum / total).exp()
    }
}
