//! The semi-empirical factors that turn √(sup S_E) into a response spectrum.

use crate::error::{Result, within};

/// The mean of a Rayleigh variable over its rms, √π/2 (Eq. 141).
pub const RAYLEIGH_MEAN: f64 = 0.886_226_925_452_758;

/// Its standard deviation over its rms, √(1 − π/4) (Eq. 141).
pub const RAYLEIGH_DEVIATION: f64 = 0.463_251_375_176_104_26;

/// The mean spectrum over √(sup S_E), for a peak `lambda` standard deviations above the mean envelope (Eq. 154).
pub fn multiplier(lambda: f64) -> f64 {
    RAYLEIGH_MEAN + lambda * RAYLEIGH_DEVIATION
}

/// λ(h) = λ(∞) − (λ(∞) − λ(0))·e^(−α(h)·h), with α(h) = α(∞) + (α(0) − α(∞))·e^(−βh) (Eqs. 275, 277).
///
/// ```
/// use peakscope::spectra::LambdaCurve;
///
/// assert_eq!(LambdaCurve::PUBLISHED.lambda(0.0), 1.0);
/// assert!((LambdaCurve::PUBLISHED.q(1.0) - 1.69).abs() < 0.005);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LambdaCurve(pub(super) [f64; 5]);

impl LambdaCurve {
    /// The paper's rounded constants (Eq. 299).
    pub const PUBLISHED: Self = Self([1.0, 3.0, 75.0, 15.0, 30.0]);

    /// The name and range of each constant: λ(0), λ(∞), α(0), α(∞) and β.
    #[doc(hidden)]
    pub const CONSTANTS: [(&str, f64, f64); 5] = [
        ("lambda_zero", -1.5, 10.0),
        ("lambda_infinity", -1.5, 10.0),
        ("alpha_zero", 0.1, 2000.0),
        ("alpha_infinity", 0.1, 2000.0),
        ("beta", 0.1, 2000.0),
    ];

    /// The curve with the constants λ(0), λ(∞), α(0), α(∞) and β.
    pub fn new(constants: [f64; 5]) -> Result<Self> {
        for (value, (name, low, high)) in constants.into_iter().zip(Self::CONSTANTS) {
            within(name, value, low..=high)?;
        }
        Ok(Self(constants))
    }

    /// λ(0), λ(∞), α(0), α(∞) and β.
    pub fn constants(&self) -> [f64; 5] {
        self.0
    }

    /// λ at the paper's damping `h`.
    pub fn lambda(&self, h: f64) -> f64 {
        self.slowed(h, 1.0)
    }

    /// λ with α(h) multiplied by `share`, as in the short-duration form (Eqs. 300, 301).
    pub(super) fn slowed(&self, h: f64, share: f64) -> f64 {
        let [lambda_zero, lambda_infinity, alpha_zero, alpha_infinity, beta] = self.0;
        let alpha = alpha_infinity + (alpha_zero - alpha_infinity) * (-beta * h).exp();
        lambda_infinity - (lambda_infinity - lambda_zero) * (-share * alpha * h).exp()
    }

    /// q(h): the mean spectrum over √(sup S_E), relative to the same with no damping (Eq. 296).
    pub fn q(&self, h: f64) -> f64 {
        multiplier(self.lambda(h)) / multiplier(self.lambda(0.0))
    }
}

/// δ(h): how far the upper and lower limits lie from the mean, as a fraction of it (Eq. 318).
pub fn published_delta(h: f64) -> f64 {
    let gamma = 30.0 + 80.0 * (-40.0 * h).exp();
    0.45 * (1.0 + (-gamma * h).exp())
}
