//! The random response of a frame.

use std::f64::consts::PI;

use super::{Frame, Quantity};
use crate::error::Result;
use crate::excitation::{Excitation, Psd};
use crate::prediction::{PeakFactor, predicted_spectrum};
use crate::spectra::stationary::{ModalCovariance, Moments, PERIODS};

/// How many modes have their peaks predicted one by one.
const PREDICTED_MODES: usize = 4;

/// The response of a [`Frame`], with the covariance of every pair of modes kept.
#[derive(Clone, Debug)]
pub struct FrameResponse {
    pub(crate) frame: Frame,
    pub(crate) covariance: ModalCovariance,
}

impl FrameResponse {
    /// The spectral moments of `quantity` (Eq. 30), which give its rms, ε and N.
    pub fn moments(&self, quantity: Quantity) -> Result<Moments> {
        Ok(self.covariance.moments(&self.frame.modal_coefficients(quantity)?))
    }

    /// The covariance of two quantities (Eq. 29).
    pub fn covariance(&self, first: Quantity, second: Quantity) -> Result<f64> {
        Ok(self.covariance.covariance(&self.frame.modal_coefficients(first)?, &self.frame.modal_coefficients(second)?))
    }

    /// [`FrameResponse::moments`] of a quantity known to be in the frame.
    #[doc(hidden)]
    pub fn of(&self, quantity: Quantity) -> Moments {
        self.covariance.moments(&self.frame.coefficients(quantity))
    }
}

impl Frame {
    /// The stationary response to ground acceleration with this spectrum.
    pub fn response(&self, psd: &Psd) -> FrameResponse {
        FrameResponse { frame: self.clone(), covariance: ModalCovariance::new(psd, &self.modes) }
    }

    /// The expected largest peak of each of `quantities` in the elastic frame, from [`crate::prediction`].
    ///
    /// The modes' predicted peaks are combined with their stationary correlations. A mixture of modes crosses zero more
    /// often and clumps less than its parts, which is allowed for by the ratio of their Der Kiureghian peak factors.
    /// Modes after the fourth, and any stiffer than 0.01 s, take the last mode's correction to that factor.
    pub fn predicted_peaks(&self, excitation: &Excitation, quantities: &[Quantity]) -> Result<Vec<f64>> {
        let (mut response, duration) = (self.response(excitation.psd()), excitation.strong_duration());
        let own: Vec<Moments> = (0..self.modes.len()).map(|r| response.covariance.of_mode(r)).collect();
        // The peak factor of a sum of modes with these weights on their variances. One mode's δ² is about 4h/π.
        let peak_factor = |weight: &dyn Fn(usize) -> f64| {
            let [m0, m1, m2] = own.iter().zip(&self.modes).enumerate().fold([0.0; 3], |sums, (r, (of, mode))| {
                let m1 = (of.m0 * of.m2 * (1.0 - 4.0 * mode.damping / PI)).sqrt();
                [sums[0] + weight(r) * of.m0, sums[1] + weight(r) * m1, sums[2] + weight(r) * of.m2]
            });
            let crossings = duration * (m2 / m0).sqrt() / PI;
            PeakFactor::DerKiureghian.value(crossings, crossings, (1.0 - m1 / m0 * m1 / m2).max(0.0).sqrt())
        };
        let count = self.modes.partition_point(|mode| mode.period() >= *PERIODS.start()).clamp(1, PREDICTED_MODES);
        let mut corrections = Vec::new();
        for alike in self.modes[..count].chunk_by(|a, b| a.damping == b.damping) {
            let periods: Vec<f64> = alike.iter().map(|mode| mode.period()).collect();
            for (mode, peak) in alike.iter().zip(predicted_spectrum(excitation, &periods, alike[0].damping, 1)?.mean) {
                let r = corrections.len();
                corrections.push(peak / mode.omega / own[r].rms() / peak_factor(&|s| f64::from(s == r))?);
            }
        }
        corrections.resize(self.modes.len(), corrections[count - 1]);
        response.covariance.scale(&corrections);
        let peak = |&quantity: &Quantity| {
            let c = self.modal_coefficients(quantity)?;
            Ok(peak_factor(&|r| (c[r] * corrections[r]).powi(2))? * response.covariance.moments(&c).rms())
        };
        quantities.iter().map(peak).collect()
    }
}
