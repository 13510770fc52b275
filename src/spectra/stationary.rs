//! Spectral moments of any linear combination of modes (Basu and Gupta, Eqs. 2, 3, 24, 25 and 27–30).

use std::f64::consts::{PI, TAU};
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use crate::error::{Error, Result, quote, within};
use crate::excitation::Psd;
use crate::numerics::quadrature::GaussLegendre;

/// The natural periods allowed, in s.
pub(crate) const PERIODS: RangeInclusive<f64> = 0.01..=20.0;

/// Passes on a damping ratio for which a stationary response exists.
pub fn stationary_damping(parameter: &str, value: f64) -> Result<f64> {
    if value == 0.0 {
        let allowed = "from 0.001 to 0.5: with no damping the spectral moments diverge";
        return Err(Error::invalid(parameter, 0, allowed));
    }
    within(parameter, value, 0.001..=0.5)
}

/// A linear oscillator, or one mode of a frame.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(hidden)]
pub struct Mode {
    pub omega: f64,
    pub damping: f64,
}

impl Mode {
    pub fn new(period: f64, damping: f64) -> Self {
        Self { omega: TAU / period, damping }
    }

    pub fn period(self) -> f64 {
        TAU / self.omega
    }

    /// The real and imaginary parts of H = 1/(ωⱼ² − ω² + 2ihωⱼω).
    pub fn transfer(self, omega: f64) -> (f64, f64) {
        let (real, imaginary) = ((self.omega - omega) * (self.omega + omega), 2.0 * self.damping * self.omega * omega);
        let scale = (real * real + imaginary * imaginary).recip();
        (real * scale, -imaginary * scale)
    }

    /// The square of the distance from `omega` to the nearest pole of H.
    fn pole_distance_squared(self, omega: f64) -> f64 {
        // An overdamped oscillator's poles have left the resonance for the imaginary axis.
        let excess = self.damping * self.damping - 1.0;
        let (along, across) = (
            (-excess).max(0.0).sqrt(),
            if excess > 0.0 { (self.damping + excess.sqrt()).recip() } else { self.damping },
        );
        (omega - self.omega * along).powi(2) + (self.omega * across).powi(2)
    }
}

/// The spectral moments mₖ = ∫₀^∞ ωᵏ·G(ω)·|H(ω)|² dω of one stationary response, with G the one-sided spectrum.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Moments {
    /// m₀, the variance of the response.
    pub m0: f64,
    /// m₂, the variance of its rate.
    pub m2: f64,
    /// m₄, or `None` where it diverges, as it does under white noise with no band.
    pub m4: Option<f64>,
}

impl Moments {
    /// The moments of an oscillator's displacement (Eq. 25), with `period` in s.
    ///
    /// ```
    /// use peakscope::{excitation::Psd, spectra::Moments};
    ///
    /// // Under white noise the variance is S/(4hω³).
    /// let moments = Moments::of_oscillator(&Psd::white(0.2)?, std::f64::consts::TAU, 0.05)?;
    /// assert!((moments.rms() - 1.0).abs() < 1e-8);
    /// assert_eq!(moments.epsilon(), None);
    /// # Ok::<(), peakscope::Error>(())
    /// ```
    pub fn of_oscillator(psd: &Psd, period: f64, damping: f64) -> Result<Self> {
        let mode = Mode::new(within("period", period, PERIODS)?, stationary_damping("damping", damping)?);
        Ok(Self::of_mode(psd, mode))
    }

    pub(crate) fn of_mode(psd: &Psd, mode: Mode) -> Self {
        ModalCovariance::new(psd, &[mode]).moments(&[1.0])
    }

    /// √m₀ (Eq. 24).
    pub fn rms(&self) -> f64 {
        self.m0.sqrt()
    }

    /// The spectral width ε = √(1 − m₂²/(m₀m₄)) (Eq. 2), if m₄ is finite and the response is not nil.
    pub fn epsilon(&self) -> Option<f64> {
        self.finite_m4().map(|m4| (1.0 - (self.m2 / self.m0) * (self.m2 / m4)).max(0.0).sqrt())
    }

    /// The number of maxima and minima in `duration` seconds, N = duration·√(m₄/m₂)/π, on the same conditions.
    pub fn peaks(&self, duration: f64) -> Option<f64> {
        self.finite_m4().map(|m4| duration * (m4 / self.m2).sqrt() / PI)
    }

    fn finite_m4(&self) -> Option<f64> {
        self.m4.filter(|&m4| self.m0.min(self.m2).min(m4) > 0.0)
    }

    /// The rms, ε and N together, or the reason why the theory of peaks cannot be applied.
    #[doc(hidden)]
    pub fn statistics(&self, duration: f64) -> Result<ResponseStatistics> {
        match (self.epsilon(), self.peaks(duration), self.m4) {
            (Some(epsilon), Some(peaks), _) => {
                Ok(ResponseStatistics { moments: *self, rms: self.rms(), epsilon, peaks })
            }
            (.., None) => {
                let allowed = "given: m₄ diverges under a spectrum that does not decay, so ε and N do not exist";
                Err(Error::invalid("band", "unlimited", allowed))
            }
            _ => Err(Error::invalid("the response's rms", quote(self.rms()), "above 0 to have peaks")),
        }
    }
}

/// What the theory of peaks needs to know of one response.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ResponseStatistics {
    /// The moments that the rest come from.
    pub moments: Moments,
    /// The rms, in the response's own SI unit.
    pub rms: f64,
    /// The spectral width ε.
    pub epsilon: f64,
    /// The number N of maxima and minima.
    pub peaks: f64,
}

/// ∫ωᵏ·G·Re[Hᵣ·Hₛ*] dω for k = 0, 2, 4 and every pair of modes.
#[derive(Clone, Debug)]
pub(crate) struct ModalCovariance {
    /// The lower triangle, row by row.
    pairs: Vec<[f64; 3]>,
    m4_converges: bool,
}

impl ModalCovariance {
    pub fn new(psd: &Psd, modes: &[Mode]) -> Self {
        let mut pairs = vec![[0.0; 3]; modes.len() * (modes.len() + 1) / 2];
        let mut transfers = vec![(0.0, 0.0); modes.len()];
        for_each_node(psd, modes, &mut |omega, weight| {
            let (power, square) = (weight * psd.density(omega) / PI, omega * omega);
            let weights = [power, power * square, power * square * square];
            transfers.iter_mut().zip(modes).for_each(|(transfer, mode)| *transfer = mode.transfer(omega));
            for (r, first) in transfers.iter().enumerate() {
                for (pair, second) in pairs[r * (r + 1) / 2..].iter_mut().zip(&transfers[..=r]) {
                    let product = first.0 * second.0 + first.1 * second.1;
                    *pair = [0, 1, 2].map(|k| pair[k] + weights[k] * product);
                }
            }
        });
        Self { pairs, m4_converges: psd.decay_order() != Some(0) }
    }

    /// Multiplies each mode's response by its own factor.
    pub fn scale(&mut self, factors: &[f64]) {
        for (r, first) in factors.iter().enumerate() {
            for (pair, second) in self.pairs[r * (r + 1) / 2..].iter_mut().zip(&factors[..=r]) {
                *pair = pair.map(|moment| moment * first * second);
            }
        }
    }

    /// The moments of mode `r` alone.
    pub fn of_mode(&self, r: usize) -> Moments {
        self.gather(self.pairs[r * (r + 3) / 2])
    }

    /// The moments of the response with these modal coefficients (Eq. 30).
    pub fn moments(&self, coefficients: &[f64]) -> Moments {
        self.gather(self.form(coefficients, coefficients))
    }

    /// The covariance of two responses (Eq. 29).
    pub fn covariance(&self, first: &[f64], second: &[f64]) -> f64 {
        self.form(first, second)[0]
    }

    fn gather(&self, sums: [f64; 3]) -> Moments {
        // Rounding can leave a response that cancels across the modes a hair below zero.
        let [m0, m2, m4] = sums.map(|sum| sum.max(0.0));
        Moments { m0, m2, m4: self.m4_converges.then_some(m4) }
    }

    fn form(&self, c: &[f64], d: &[f64]) -> [f64; 3] {
        let mut sums = [0.0; 3];
        for r in 0..c.len() {
            for (s, pair) in self.pairs[r * (r + 1) / 2..][..=r].iter().enumerate() {
                let weight = if s == r { c[r] * d[r] } else { c[r] * d[s] + c[s] * d[r] };
                sums = [0, 1, 2].map(|k| sums[k] + weight * pair[k]);
            }
        }
        sums
    }
}

/// Visits the frequencies and weights of a rule for ∫₀^∞ that resolves both the spectrum and every resonance.
pub(crate) fn for_each_node(psd: &Psd, modes: &[Mode], visit: &mut dyn FnMut(f64, f64)) {
    static RULE: LazyLock<GaussLegendre> = LazyLock::new(|| GaussLegendre::new(8));
    let mut breaks = psd.breaks();
    let mut top = breaks[breaks.len() - 1];
    let unlimited = psd.band().is_none();
    if unlimited {
        // The spectrum's own poles are now near the origin, so panels may double.
        let beyond = modes.iter().fold(top, |beyond, mode| beyond.max(4.0 * mode.omega));
        while top < beyond {
            top = if top > 0.0 { 2.0 * top } else { beyond };
            breaks.push(top);
        }
    }
    resolve(&breaks, modes, &RULE, visit);
    if unlimited {
        RULE.on(0.0, 1.0).for_each(|(x, weight)| visit(top / x, weight * top / (x * x)));
    }
}

/// Visits the nodes of `rule` on panels from the first of `breaks` to the last.
///
/// No panel is longer than 0.7 of its distance from the nearest pole, so a rule of n nodes is good to about n digits.
pub(crate) fn resolve(breaks: &[f64], modes: &[Mode], rule: &GaussLegendre, visit: &mut dyn FnMut(f64, f64)) {
    let mut from = breaks[0];
    for &end in &breaks[1..] {
        while from < end {
            let nearest = modes.iter().fold(f64::INFINITY, |near, mode| near.min(mode.pole_distance_squared(from)));
            let to = end.min(from + 0.7 * nearest.sqrt());
            rule.on(from, to).for_each(|(omega, weight)| visit(omega, weight));
            from = to;
        }
    }
}
