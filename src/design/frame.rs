//! The design of a frame, by the steps that Basu and Gupta give in words after Eq. 38.

use super::assumptions::Assumptions;
use super::demand::{DuctilityEstimate, at_least};
use super::members::{MemberDemand, YieldCurvatures, member_demands};
use super::shaking::{Linear, SteadyShaking};
use crate::ductility::LEVELS;
use crate::error::{Result, within};
use crate::excitation::Excitation;
use crate::frame::one_or_each;
use crate::frame::{Frame, FrameResponse, Hinges, Quantity, Storey, check_first_period};
use crate::spectra::stationary::{Mode, PERIODS, ResponseStatistics};

/// How far a frame may sway, and how strong its members are.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FrameBrief {
    /// The roof's allowed displacement over the frame's height.
    pub roof_limit: f64,
    /// The allowed drift over the storey's height: one value for all storeys, or one for each.
    pub drift_limits: Vec<f64>,
    /// Where the members' yield curvatures come from.
    pub yield_curvatures: YieldCurvatures,
}

impl FrameBrief {
    /// One drift limit for all storeys, with yield curvatures from a static analysis. Limits are from 10⁻⁶ to 1.
    pub fn new(roof_limit: f64, drift_limit: f64) -> Self {
        Self { roof_limit, drift_limits: vec![drift_limit], yield_curvatures: YieldCurvatures::Static }
    }
}

/// A limit on a frame's sway.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// That on the roof's displacement.
    Roof,
    /// That on the drift of this storey, counted from 0.
    Drift(usize),
}

/// The design of one storey.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct StoreyDesign {
    /// The drift's rms in m, ε and N.
    pub drift: ResponseStatistics,
    /// Whichever of the roof's limit and its own is the smaller multiple of its rms.
    pub governed_by: Limit,
    /// The ductility given that multiple as the maximum a.
    pub ductility: DuctilityEstimate,
    /// a times the rms drift, in m.
    pub allowed_drift: f64,
    /// That over µ̄ (Eq. 37), in m.
    pub yield_drift: f64,
    /// The force reduction factor R.
    pub reduction: f64,
    /// a times the rms shear, over R·Ω (Eq. 38), in N.
    pub shear: f64,
    /// The design force on the floor above: this storey's shear less the next one's, in N.
    pub force: f64,
}

/// The design of a frame.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FrameDesign {
    /// The linear response that it rests on, corrected as the assumptions ask.
    pub response: FrameResponse,
    /// The ductility that the equivalent periods and damping stand for: 1 without that option, and at most 8.
    pub linearised_at: f64,
    /// The duration of the strong shaking, in s, which N is counted over.
    pub duration: f64,
    /// Each mode's correction κ for non-stationarity; 1 if it was not asked for.
    pub build_up: Vec<f64>,
    /// The roof's rms displacement in m, ε and N.
    pub roof: ResponseStatistics,
    /// The limit that is reached first.
    pub governed_by: Limit,
    /// The ductility of the roof's displacement when that limit is reached.
    pub ductility: DuctilityEstimate,
    /// From the ground up.
    pub storeys: Vec<StoreyDesign>,
    /// By floor, then by bay.
    pub beams: Vec<Vec<MemberDemand>>,
    /// By storey, then by column line.
    pub columns: Vec<Vec<MemberDemand>>,
    /// The equivalent modes, or the frame's own.
    #[doc(hidden)]
    pub modes: Vec<Mode>,
}

impl Frame {
    /// Finds the ductility and design shear of each storey, then the curvature ductility of each member.
    ///
    /// The equivalent-linear option changes every mode alike, by the ductility of the roof's displacement.
    pub fn design(&self, excitation: &Excitation, brief: &FrameBrief, given: &Assumptions) -> Result<FrameDesign> {
        given.check()?;
        check_first_period(self.modes[0].period(), PERIODS)?;
        let roof_limit = within("roof_limit", brief.roof_limit, 1e-6..=1.0)?;
        let drift_limits = one_or_each("drift_limit", &brief.drift_limits, self.storeys.len(), "storey")?;
        drift_limits.iter().try_for_each(|&limit| within("drift_limit", limit, 1e-6..=1.0).map(drop))?;
        let (height, shaking) = (self.height(), SteadyShaking::new(excitation));

        // The multiple of its rms that each limit is, and the roof's ductility when the lowest is reached.
        let floors = self.coefficients(Quantity::Floor(self.storeys.len() - 1));
        let drifts: Vec<_> = (0..self.storeys.len()).map(|k| self.coefficients(Quantity::Drift(k))).collect();
        let sway = |linear: &Linear| {
            let roof = linear.covariance.moments(&floors).statistics(shaking.duration)?;
            let level =
                |k: usize| drift_limits[k] * self.storeys[k].height / linear.covariance.moments(&drifts[k]).rms();
            let (roof_level, levels) =
                (roof_limit * height / roof.rms, (0..drifts.len()).map(level).collect::<Vec<_>>());
            let (governed_by, level) = levels.iter().enumerate().fold((Limit::Roof, roof_level), lower);
            let ductility = DuctilityEstimate::given_maximum(&roof, level.max(*LEVELS.start()), given.excursions)?;
            Ok((ductility, roof, governed_by, roof_level, levels))
        };
        let linear = shaking.linearise(&self.modes, given, &|trial| Ok(sway(trial)?.0.mean))?;
        let (ductility, roof, governed_by, roof_level, levels) = sway(&linear)?;
        let mut design = FrameDesign {
            response: FrameResponse { frame: self.clone(), covariance: linear.covariance },
            linearised_at: linear.ductility,
            duration: shaking.duration,
            build_up: linear.build_up,
            roof,
            governed_by,
            ductility,
            storeys: Vec::new(),
            beams: Vec::new(),
            columns: Vec::new(),
            modes: linear.modes,
        };

        at_least("roof_limit", "the roof's allowed displacement", roof_level, 1.0)?;
        for (k, level) in levels.iter().enumerate() {
            at_least("drift_limit", &format!("the allowed drift of storey {}", k + 1), *level, 1.0)?;
            let storey = design.storey(k, lower((Limit::Roof, roof_level), (k, level)), given)?;
            if let Some(below) = design.storeys.last_mut() {
                below.force -= storey.shear;
            }
            design.storeys.push(storey);
        }
        let forces: Vec<f64> = design.storeys.iter().map(|storey| storey.force).collect();
        (design.beams, design.columns) =
            member_demands(&design.response, design.duration, &forces, &brief.yield_curvatures, given)?;
        Ok(design)
    }
}

/// Whichever is lower of a limit so far and that on storey `k`.
fn lower(so_far: (Limit, f64), (k, &level): (usize, &f64)) -> (Limit, f64) {
    if level < so_far.1 { (Limit::Drift(k), level) } else { so_far }
}

impl FrameDesign {
    fn storey(&self, k: usize, (governed_by, level): (Limit, f64), given: &Assumptions) -> Result<StoreyDesign> {
        let drift = self.response.of(Quantity::Drift(k)).statistics(self.duration)?;
        let ductility = DuctilityEstimate::given_maximum(&drift, level, given.excursions)?;
        let (allowed_drift, reduction) = (level * drift.rms, given.rule.reduction(ductility.mean));
        let shear = level * self.response.of(Quantity::Shear(k)).rms() / (reduction * given.overstrength);
        let yield_drift = allowed_drift / ductility.mean;
        Ok(StoreyDesign { drift, governed_by, ductility, allowed_drift, yield_drift, reduction, shear, force: shear })
    }

    /// Hinges that yield where this design says that each member does: at its EI times its yield curvature.
    pub fn hinges(&self, hardening: f64) -> Result<Hinges> {
        let moments = |rows: &[Vec<MemberDemand>], ei: fn(&Storey) -> f64| {
            let rows = rows.iter().zip(self.response.frame.storeys());
            rows.map(|(row, storey)| row.iter().map(|member| ei(storey) * member.yield_curvature).collect()).collect()
        };
        Hinges::by_member(moments(&self.beams, |of| of.beam_ei), moments(&self.columns, |of| of.column_ei), hardening)
    }

    /// [`Frame::predicted_peaks`] of the linear frame that the design rests on, which may be the equivalent one.
    pub fn predicted_peaks(&self, excitation: &Excitation, quantities: &[Quantity]) -> Result<Vec<f64>> {
        self.response.frame.with_modes(self.modes.clone()).predicted_peaks(excitation, quantities)
    }
}
