//! A transient excitation, seen as the stationary one that Basu and Gupta assume, and the linear system under it.

use std::cell::RefCell;

use super::assumptions::{Assumptions, LARGEST_EQUIVALENT, equivalent};
use crate::error::{Error, Result};
use crate::excitation::Excitation;
use crate::numerics::roots;
use crate::spectra::Transient;
use crate::spectra::stationary::{ModalCovariance, Mode, Moments, PERIODS};

/// Steady shaking at the envelope's full strength, for as long as it takes to bring the same energy.
#[doc(hidden)]
pub struct SteadyShaking<'a> {
    excitation: &'a Excitation,
    /// The largest value of the envelope.
    strength: f64,
    /// ∫a² dt over the largest a², in s.
    pub duration: f64,
    /// The last build-up found, which a sweep over anything but the modes asks for again.
    last: RefCell<(Vec<Mode>, Vec<f64>)>,
}

/// The linear system that stands for a structure, with its response.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct Linear {
    /// The ductility that the modes stand for.
    pub ductility: f64,
    pub modes: Vec<Mode>,
    /// The factor κ by which each mode's response was corrected for non-stationarity.
    pub build_up: Vec<f64>,
    pub(super) covariance: ModalCovariance,
}

impl<'a> SteadyShaking<'a> {
    pub fn new(excitation: &'a Excitation) -> Self {
        let strength = excitation.largest_amplitude(excitation.duration());
        Self { excitation, strength, duration: excitation.strong_duration(), last: RefCell::default() }
    }

    /// The structure's own `modes`, or if so assumed, the equivalent ones that `demand` the ductility they stand for.
    pub fn linearise(
        &self,
        modes: &[Mode],
        given: &Assumptions,
        demand: &dyn Fn(&Linear) -> Result<f64>,
    ) -> Result<Linear> {
        let softened = |ductility: f64| modes.iter().map(|&mode| equivalent(mode, ductility)).collect::<Vec<_>>();
        let linear = |ductility: f64, build_up: &[f64]| {
            let modes = softened(ductility);
            let mut covariance = ModalCovariance::new(self.excitation.psd(), &modes);
            covariance.scale(&build_up.iter().map(|factor| factor * self.strength).collect::<Vec<_>>());
            Linear { ductility, modes, build_up: build_up.to_vec(), covariance }
        };
        // A long trial period can have too few peaks to give an answer. That sends the search back.
        let miss = |trial: &Linear| demand(trial).map(|mu| mu.min(LARGEST_EQUIVALENT) - trial.ductility);
        let settle = |build_up: &[f64]| match given.equivalent_linear {
            true => {
                roots::last_above_zero(&|mu| miss(&linear(mu, build_up)).unwrap_or(-1.0), 1.0, LARGEST_EQUIVALENT, 1e-3)
            }
            false => 1.0,
        };
        // κ is costly and changes slowly, so it is held during each search and renewed between them.
        let mut build_up = vec![1.0; modes.len()];
        let mut ductility = settle(&build_up);
        for _ in 0..if given.nonstationary { 8 } else { 0 } {
            build_up = self.build_up(&softened(ductility))?;
            let before = std::mem::replace(&mut ductility, settle(&build_up));
            if (ductility - before).abs() < 0.01 {
                break;
            }
        }
        let settled = linear(ductility, &build_up);
        if given.equivalent_linear && miss(&settled)?.abs() > 0.05 {
            let allowed = "off: no equivalent period and damping give back the ductility that they assume";
            return Err(Error::invalid("equivalent_linear", "on", allowed));
        }
        Ok(settled)
    }

    /// κ = √(sup S_E / S_E(∞)) for each mode. In steady shaking the energy density S_E tends to m₂ + ω²m₀.
    fn build_up(&self, modes: &[Mode]) -> Result<Vec<f64>> {
        if self.last.borrow().0 != modes {
            // Once a mode keeps up with the envelope to 0.5%, so does any that decays faster.
            let mut keeps_up = f64::INFINITY;
            let factor = |&mode: &Mode| {
                let Mode { omega, damping } = mode;
                if damping * omega >= keeps_up || mode.period() < *PERIODS.start() {
                    return Ok(1.0);
                }
                let damped = (1.0 - damping * damping).sqrt();
                let largest =
                    Transient::new(self.excitation, omega * damped, damping / damped)?.draft().maximum().energy;
                let steady = Moments::of_mode(self.excitation.psd(), mode);
                let factor = (largest / (steady.m2 + omega * omega * steady.m0)).sqrt() / self.strength;
                if (factor - 1.0).abs() < 0.005 {
                    keeps_up = damping * omega;
                }
                Ok(factor)
            };
            self.last.replace((modes.to_vec(), modes.iter().map(factor).collect::<Result<_>>()?));
        }
        Ok(self.last.borrow().1.clone())
    }
}
