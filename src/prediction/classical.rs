//! The classical peak factors: the mean largest peak of a stationary response, from its spectral moments.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::response::{Ground, moment};
use super::shaking::Shaking;
use super::{check_periods, describe_periods};
use crate::error::{Error, Result, damping_ratio, quote};
use crate::excitation::Excitation;
use crate::numerics::quadrature::integrate;

const EULER: f64 = 0.577_215_664_901_532_9;

/// e^(γ/2). Davenport's factor is least at this many zero crossings, and meaningless below it.
const FEWEST_CROSSINGS: f64 = 1.334_568_251_529_384;

/// A formula for the mean largest |u| over its rms.
///
/// With the spectral moments mₖ and a duration D, the response has N = (D/π)·√(m₂/m₀) zero crossings and
/// Nₑ = (D/π)·√(m₄/m₂) extrema, and its bandwidth is δ = √(1 − m₁²/(m₀m₂)).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PeakFactor {
    /// Davenport (1964): √(2 ln N) + γ/√(2 ln N), with Euler's γ. Crossings are taken as independent.
    Davenport,
    /// Cartwright and Longuet-Higgins (1956): ∫₀^∞ 1 − [1 − (N/Nₑ)·e^(−x²/2)]^Nₑ dx. Extrema are taken as independent.
    CartwrightLonguetHiggins,
    /// Vanmarcke (1975): ∫₀^∞ 1 − (1 − e^(−x²/2))·exp[−N·(1 − e^(−√(π/2)·δ^1.2·x))/(e^(x²/2) − 1)] dx, for clumps.
    Vanmarcke,
    /// Der Kiureghian (1980): Davenport's, with N replaced by max(2.1, 2δN) up to δ = 0.1, and by
    /// (1.63·δ^0.45 − 0.38)·N up to δ = 0.69.
    DerKiureghian,
    /// Boore and Joyner (1984): Cartwright and Longuet-Higgins's, with the energy spread over the longer duration
    /// D + g³/((g³ + 1/3)·hω), where g = D/T.
    BooreJoyner,
}

impl PeakFactor {
    /// Every formula.
    pub const ALL: &[Self] =
        &[Self::Davenport, Self::CartwrightLonguetHiggins, Self::Vanmarcke, Self::DerKiureghian, Self::BooreJoyner];

    /// Its name in a legend.
    pub fn name(self) -> &'static str {
        self.names().0
    }

    /// Its name in JavaScript and in links.
    pub fn key(self) -> &'static str {
        self.names().1
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Davenport => ("Davenport", "davenport"),
            Self::CartwrightLonguetHiggins => ("Cartwright–Longuet-Higgins", "cartwright-longuet-higgins"),
            Self::Vanmarcke => ("Vanmarcke", "vanmarcke"),
            Self::DerKiureghian => ("Der Kiureghian", "der-kiureghian"),
            Self::BooreJoyner => ("Boore–Joyner", "boore-joyner"),
        }
    }

    /// The factor for N = `crossings`, Nₑ = `extrema` and δ = `bandwidth`.
    pub(crate) fn value(self, crossings: f64, extrema: f64, bandwidth: f64) -> Result<f64> {
        let asymptote = |count: f64| {
            let root = (2.0 * count.max(FEWEST_CROSSINGS).ln()).sqrt();
            Ok(root + EULER / root)
        };
        let mean = |distribution: &dyn Fn(f64) -> f64| {
            integrate(&|x| 1.0 - distribution(x), &[0.0, 3.0, 10.0], 1e-7).checked()
        };
        match self {
            Self::Davenport => asymptote(crossings),
            Self::DerKiureghian if bandwidth <= 0.1 => asymptote((2.0 * bandwidth * crossings).max(2.1)),
            Self::DerKiureghian if bandwidth <= 0.69 => asymptote((1.63 * bandwidth.powf(0.45) - 0.38) * crossings),
            Self::DerKiureghian => asymptote(crossings),
            Self::Vanmarcke => {
                let clumping = FRAC_PI_2.sqrt() * bandwidth.powf(1.2);
                mean(&|x| {
                    -(-0.5 * x * x).exp_m1() * (crossings * (-clumping * x).exp_m1() / (0.5 * x * x).exp_m1()).exp()
                })
            }
            Self::CartwrightLonguetHiggins | Self::BooreJoyner => {
                mean(&|x| (extrema * (-(crossings / extrema).min(1.0) * (-0.5 * x * x).exp()).ln_1p()).exp())
            }
        }
    }
}

/// The largest peak of ω·|u| in m/s, period by period, by a classical peak factor.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ClassicalSpectrum {
    /// Its mean.
    pub mean: Vec<f64>,
    /// Where the shaking is too short for the formula.
    pub warnings: Vec<String>,
}

/// The mean largest peak by `factor`, for up to 2,000 `periods` from 0.01 to 20 s and 10⁻⁶ ≤ `damping` < 1.
///
/// The formulas are for stationary shaking, so the excitation is replaced by steady shaking of the same energy. That
/// lasts for the time in which 5% to 95% of the energy arrives, over 0.9, which leaves a step envelope as it is.
///
/// ```
/// use peakscope::excitation::{Envelope, Excitation, Psd};
/// use peakscope::prediction::{PeakFactor, classical_spectrum};
///
/// let excitation = Excitation::new(Psd::white(0.02)?, Envelope::step(), 20.0)?;
/// let independent = classical_spectrum(&excitation, &[0.5], 0.02, PeakFactor::Davenport)?;
/// let clumped = classical_spectrum(&excitation, &[0.5], 0.02, PeakFactor::Vanmarcke)?;
/// assert!(clumped.mean[0] < independent.mean[0]);
/// # Ok::<(), peakscope::Error>(())
/// ```
pub fn classical_spectrum(
    excitation: &Excitation,
    periods: &[f64],
    damping: f64,
    factor: PeakFactor,
) -> Result<ClassicalSpectrum> {
    check_periods(periods)?;
    if damping_ratio("damping", damping)? < 1e-6 {
        let allowed = "at least 0.000001 for a classical peak factor: without damping no response is stationary";
        return Err(Error::invalid("damping", quote(damping), allowed));
    }
    let (ground, shaking) = (Ground::new(excitation.psd()), Shaking::new(excitation));
    let duration = (shaking.time_of(0.95) - shaking.time_of(0.05)) / 0.9;
    let (mut mean, mut too_long) = (Vec::new(), Vec::new());
    for &period in periods {
        let omega = TAU / period;
        let nodes = ground.nodes(omega, damping);
        let [m0, m1, m2, m4] = [0, 1, 2, 4].map(|order| moment(&nodes, order));
        let crossings = duration * omega * (m2 / m0).sqrt() / PI;
        if crossings < FEWEST_CROSSINGS {
            too_long.push(period);
        }
        let crossings = crossings.max(FEWEST_CROSSINGS);
        let bandwidth = (1.0 - (m1 / m0) * (m1 / m2)).max(0.0).sqrt();
        let value = factor.value(crossings, crossings * ((m4 / m2) * (m0 / m2)).sqrt(), bandwidth);
        let cubed = (duration / period).powi(3);
        let ringing =
            if factor == PeakFactor::BooreJoyner { cubed / (cubed + 1.0 / 3.0) / (damping * omega) } else { 0.0 };
        mean.push(value? * shaking.largest * (m0 * shaking.energy() / (duration + ringing)).sqrt());
    }
    let warning = describe_periods(&too_long).map(|at| {
        format!("{at} the shaking holds under 1.33 zero crossings, too few for a peak factor; 1.33 was used instead.")
    });
    Ok(ClassicalSpectrum { mean, warnings: warning.into_iter().collect() })
}
