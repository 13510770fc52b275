//! One local maximum of a stationary Gaussian process (Cartwright and Longuet-Higgins).

use rand::{Rng, RngExt};
use rand_distr::{Exp1, StandardNormal};

use crate::error::{Result, probability, within};
use crate::numerics::beta::Split;
use crate::numerics::{normal, roots};

/// No peak lies further than this from zero, in units of σ, with a probability that an `f64` can hold.
pub const HIGHEST: f64 = 38.0;

/// The height η of one peak, in units of the process's rms σ.
///
/// With s = √(1 − ε²), η is ε·(normal) + s·(Rayleigh): Rayleigh for a narrow band (ε = 0) and normal for ε = 1.
///
/// ```
/// let rayleigh = peakscope::peaks::Peak::new(0.0)?;
/// assert!((rayleigh.exceedance(2.0) - (-2.0_f64).exp()).abs() < 1e-15);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Peak {
    epsilon: f64,
    s: f64,
}

/// Everything about the distribution at one height, which costs little more than any one part.
pub struct Point {
    /// Q(η) and P(η).
    pub split: Split,
    /// p(η).
    pub density: f64,
    /// p′(η).
    pub slope: f64,
}

impl Peak {
    /// The distribution for a spectral width `epsilon` from 0 to 1.
    pub fn new(epsilon: f64) -> Result<Self> {
        let epsilon = within("epsilon", epsilon, 0.0..=1.0)?;
        Ok(Self { epsilon, s: ((1.0 - epsilon) * (1.0 + epsilon)).sqrt() })
    }

    pub(crate) fn epsilon(&self) -> f64 {
        self.epsilon
    }

    /// s = √(1 − ε²), the number of upward zero crossings per maximum.
    pub fn regularity(&self) -> f64 {
        self.s
    }

    /// p(η) = ε·φ(η/ε) + s·η·e^(−η²/2)·Φ(ηs/ε).
    pub fn density(&self, eta: f64) -> f64 {
        self.at(eta).density
    }

    /// Q(η) = Φ(−η/ε) + s·e^(−η²/2)·Φ(ηs/ε), accurate far into the tail.
    pub fn exceedance(&self, eta: f64) -> f64 {
        self.at(eta).split.above
    }

    /// P(η) = 1 − Q(η).
    pub fn distribution(&self, eta: f64) -> f64 {
        self.at(eta).split.below
    }

    /// The height that a peak stays below with probability `p`, where 0 < `p` < 1.
    pub fn quantile(&self, p: f64) -> Result<f64> {
        let p = probability("probability", p)?;
        Ok(self.height_at(Split { above: 1.0 - p, below: p }))
    }

    /// E(η) = s·√(π/2).
    pub fn mean(&self) -> f64 {
        self.s * std::f64::consts::FRAC_PI_2.sqrt()
    }

    /// The height with the given chances of a peak above and below it. No chance in an `f64` lies beyond the ends.
    pub(crate) fn height_at(&self, target: Split) -> f64 {
        let miss = |eta: f64| {
            let split = self.at(eta).split;
            if target.above < 0.5 { (split.above / target.above).ln() } else { (target.below / split.below).ln() }
        };
        roots::last_above_zero(&miss, -HIGHEST * self.epsilon, HIGHEST, 1e-14)
    }

    #[doc(hidden)]
    pub fn sample(&self, rng: &mut impl Rng) -> f64 {
        let (normal, exponential): (f64, f64) = (rng.sample(StandardNormal), rng.sample(Exp1));
        self.epsilon * normal + self.s * (2.0 * exponential).sqrt()
    }

    /// Heights that bracket the rounded corner which a narrow band leaves at zero.
    pub(crate) fn corner(&self) -> Vec<f64> {
        if self.epsilon < 0.2 { vec![-6.0 * self.epsilon, 6.0 * self.epsilon] } else { Vec::new() }
    }

    #[doc(hidden)]
    pub fn at(&self, eta: f64) -> Point {
        let Self { epsilon, s } = *self;
        if eta > HIGHEST || eta <= -HIGHEST * epsilon {
            let below = if eta > 0.0 { 1.0 } else { 0.0 };
            return Point { split: Split { above: 1.0 - below, below }, density: 0.0, slope: 0.0 };
        }
        let envelope = s * (-0.5 * eta * eta).exp();
        let z = eta / epsilon;
        // Beyond nine standard deviations of the normal part, only the Rayleigh part is left.
        let (tail, bell, gate) = if z * s > 9.0 {
            (0.0, 0.0, 1.0)
        } else {
            (normal::distribution(-z.abs()), epsilon * normal::density(z), normal::distribution(z * s))
        };
        let rayleigh = envelope * gate;
        let split = if eta < 0.0 {
            let below = (tail - rayleigh).max(0.0);
            Split { above: 1.0 - below, below }
        } else if tail == 0.0 && rayleigh > 0.5 {
            Split { above: rayleigh, below: -(0.5 * ((-epsilon * epsilon).ln_1p() - eta * eta)).exp_m1() }
        } else {
            Split { above: tail + rayleigh, below: (1.0 - tail - rayleigh).max(0.0) }
        };
        Point { split, density: (bell + eta * rayleigh).max(0.0), slope: (1.0 - eta * eta) * rayleigh - eta * bell }
    }
}
