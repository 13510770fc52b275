//! The design of one oscillator (Basu and Gupta, Eqs. 22–25 and 36–38).

use super::assumptions::Assumptions;
use super::demand::{DuctilityEstimate, at_least};
use super::shaking::{Linear, SteadyShaking};
use crate::ductility::LEVELS;
use crate::error::{Result, within};
use crate::excitation::Excitation;
use crate::numerics::beta::OrderStatistic;
use crate::peaks::Peak;
use crate::spectra::stationary::{Mode, PERIODS, ResponseStatistics, stationary_damping};

/// The displacements that may be given, in m.
const DISPLACEMENTS: std::ops::RangeInclusive<f64> = 1e-9..=1e3;

/// A structure with one degree of freedom.
///
/// ```
/// use peakscope::design::{Assumptions, SingleStorey};
/// use peakscope::excitation::{Envelope, Excitation, Psd};
///
/// let ground = Excitation::new(Psd::kanai_tajimi(0.03, 15.6, 0.6)?, Envelope::step(), 20.0)?;
/// let design = SingleStorey::new(1.0, 0.05, 100e3)?.design(&ground, 0.08, &Assumptions::default())?;
/// assert_eq!(design.yield_displacement, 0.08 / design.ductility.mean);
/// assert!(design.force < design.stiffness * 0.08);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SingleStorey {
    mode: Mode,
    mass: f64,
}

/// The linear response that a design rests on.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct LinearResponse {
    /// The period in s, which is the equivalent one if that was asked for.
    pub period: f64,
    /// The damping ratio, likewise.
    pub damping: f64,
    /// The ductility that those two stand for: 1 without the equivalent-linear option, and at most 8.
    pub linearised_at: f64,
    /// The duration of the strong shaking, in s, which N is counted over.
    pub duration: f64,
    /// The correction κ for non-stationarity, already in `statistics`; 1 if it was not asked for.
    pub build_up: f64,
    /// The displacement's rms in m, ε and N.
    pub statistics: ResponseStatistics,
}

/// The strength that lets an oscillator reach an allowed displacement d in a given number of excursions.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct OscillatorDesign {
    /// The linear response.
    pub response: LinearResponse,
    /// The ductility given the maximum a = d/x_rms (Eq. 36).
    pub ductility: DuctilityEstimate,
    /// d/µ̄ (Eq. 37), in m.
    pub yield_displacement: f64,
    /// The force reduction factor R.
    pub reduction: f64,
    /// The elastic stiffness k, in N/m.
    pub stiffness: f64,
    /// The design force k·d/(R·Ω) (Eq. 38), in N.
    pub force: f64,
    /// d/R, in m: where a structure of strength Ω times the design force yields. Under equal displacement it is d/µ̄.
    pub strength_displacement: f64,
    /// The yielding structure's peak d·µ̄/R, in m. Under equal energy it is above d, which is then the elastic peak.
    pub inelastic_peak: f64,
}

/// What the shaking asks of an oscillator whose yield displacement is known.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct OscillatorDemand {
    /// The linear response.
    pub response: LinearResponse,
    /// The ductility given the yield level b and exactly i excursions (Eq. 10).
    pub ductility: DuctilityEstimate,
    /// µ̄ times the yield displacement, in m.
    pub peak_displacement: f64,
    /// The yield force, in N.
    pub yield_force: f64,
    /// N·Q(b), the expected number of peaks beyond yield.
    pub expected_excursions: f64,
    /// The probability of i excursions or more, if the peaks are independent.
    pub chance_of_at_least: f64,
    /// The probability of exactly i, likewise.
    pub chance_of_exactly: f64,
}

impl SingleStorey {
    /// `period` is from 0.01 to 20 s, `damping` from 0.001 to 0.5, and `mass` from 0.001 to 10¹⁰ kg.
    pub fn new(period: f64, damping: f64, mass: f64) -> Result<Self> {
        let mode = Mode::new(within("period", period, PERIODS)?, stationary_damping("damping", damping)?);
        Ok(Self { mode, mass: within("mass", mass, 1e-3..=1e10)? })
    }

    /// Designs for an `allowed` displacement in m, which must not be below the rms.
    pub fn design(&self, excitation: &Excitation, allowed: f64, assumptions: &Assumptions) -> Result<OscillatorDesign> {
        self.design_in(&SteadyShaking::new(excitation), allowed, assumptions)
    }

    /// Finds the demand for a `yield_displacement` in m, which must be at least 0.05 of the rms.
    pub fn assess(
        &self,
        excitation: &Excitation,
        yield_displacement: f64,
        assumptions: &Assumptions,
    ) -> Result<OscillatorDemand> {
        self.assess_in(&SteadyShaking::new(excitation), yield_displacement, assumptions)
    }

    #[doc(hidden)]
    pub fn design_in(&self, shaking: &SteadyShaking, allowed: f64, given: &Assumptions) -> Result<OscillatorDesign> {
        within("allowed_displacement", allowed, DISPLACEMENTS)?;
        let (response, ductility) = self.solve(shaking, allowed, given, DuctilityEstimate::given_maximum)?;
        at_least("allowed_displacement", "the allowed displacement d", allowed / response.statistics.rms, 1.0)?;
        let (reduction, stiffness) = (given.rule.reduction(ductility.mean), self.stiffness());
        Ok(OscillatorDesign {
            response,
            ductility,
            yield_displacement: allowed / ductility.mean,
            reduction,
            stiffness,
            force: stiffness * allowed / (reduction * given.overstrength),
            strength_displacement: allowed / reduction,
            inelastic_peak: allowed * ductility.mean / reduction,
        })
    }

    #[doc(hidden)]
    pub fn assess_in(&self, shaking: &SteadyShaking, yield_at: f64, given: &Assumptions) -> Result<OscillatorDemand> {
        within("yield_displacement", yield_at, DISPLACEMENTS)?;
        let (response, ductility) = self.solve(shaking, yield_at, given, DuctilityEstimate::given_yield)?;
        let ResponseStatistics { rms, epsilon, peaks, .. } = response.statistics;
        at_least("yield_displacement", "the yield displacement", yield_at / rms, *LEVELS.start())?;
        let one = Peak::new(epsilon)?.at(ductility.level).split;
        let chance =
            |i: usize| if peaks > (i - 1) as f64 { OrderStatistic::new(i, peaks).split(one).above } else { 0.0 };
        Ok(OscillatorDemand {
            response,
            ductility,
            peak_displacement: ductility.mean * yield_at,
            yield_force: self.stiffness() * yield_at,
            expected_excursions: peaks * one.above,
            chance_of_at_least: chance(given.excursions),
            chance_of_exactly: (chance(given.excursions) - chance(given.excursions + 1)).max(0.0),
        })
    }

    /// The linear response, with no correction for build-up or for yielding.
    pub fn linear_response(&self, excitation: &Excitation) -> Result<LinearResponse> {
        let given = Assumptions { excursions: 1, ..Assumptions::default() };
        Ok(self.solve(&SteadyShaking::new(excitation), *DISPLACEMENTS.end(), &given, DuctilityEstimate::given_yield)?.0)
    }

    /// The elastic stiffness k, in N/m.
    pub fn stiffness(&self) -> f64 {
        self.mass * self.mode.omega.powi(2)
    }

    /// The response, and the ductility that `estimate` finds in it at `displacement`, each consistent with the other.
    fn solve(
        &self,
        shaking: &SteadyShaking,
        displacement: f64,
        given: &Assumptions,
        estimate: fn(&ResponseStatistics, f64, usize) -> Result<DuctilityEstimate>,
    ) -> Result<(LinearResponse, DuctilityEstimate)> {
        given.check()?;
        let solve = |linear: &Linear| {
            let statistics = linear.covariance.of_mode(0).statistics(shaking.duration)?;
            // The callers refuse a level this low, and can say why.
            let level = (displacement / statistics.rms).max(*LEVELS.start());
            Ok((statistics, estimate(&statistics, level, given.excursions)?))
        };
        let linear = shaking.linearise(&[self.mode], given, &|trial| Ok(solve(trial)?.1.mean))?;
        let (statistics, ductility) = solve(&linear)?;
        let response = LinearResponse {
            period: linear.modes[0].period(),
            damping: linear.modes[0].damping,
            linearised_at: linear.ductility,
            duration: shaking.duration,
            build_up: linear.build_up[0],
            statistics,
        };
        Ok((response, ductility))
    }
}
