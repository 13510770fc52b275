//! The curvature ductility of a frame's beams and columns.

use super::assumptions::Assumptions;
use super::demand::{DuctilityEstimate, at_least};
use crate::ductility::LEVELS;
use crate::error::{Result, within};
use crate::frame::one_or_each;
use crate::frame::{FrameResponse, Quantity};
use crate::spectra::stationary::ResponseStatistics;

/// Where the members' yield curvatures come from.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum YieldCurvatures {
    /// Each member yields at the larger of its end curvatures under Ω times the design forces. Gravity is left out.
    Static,
    /// In 1/m, from 10⁻⁹ to 10: one value for all storeys, or one for each.
    Given {
        /// Of the beams.
        beams: Vec<f64>,
        /// Of the columns.
        columns: Vec<f64>,
    },
}

/// The demand on one beam or column. Pairs run from left to right, or from foot to head.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct MemberDemand {
    /// The rms in 1/m, ε and N of the curvature at each end.
    pub ends: [ResponseStatistics; 2],
    /// In 1/m.
    pub yield_curvature: f64,
    /// The curvature ductility at each end, given the yield level (Eq. 10).
    pub ductility: [DuctilityEstimate; 2],
}

impl MemberDemand {
    /// The end, 0 or 1, with the higher expected ductility.
    pub fn worse_end(&self) -> usize {
        usize::from(self.ductility[1].mean > self.ductility[0].mean * (1.0 + 1e-9))
    }
}

type Members = Vec<Vec<MemberDemand>>;

/// The demand on every beam and every column in strong shaking of this `duration`, given the design `forces`.
pub(super) fn member_demands(
    response: &FrameResponse,
    duration: f64,
    forces: &[f64],
    source: &YieldCurvatures,
    given: &Assumptions,
) -> Result<(Members, Members)> {
    let frame = &response.frame;
    let (levels, bays) = (frame.storeys.len(), frame.spans.len());
    let at_yield: Vec<f64> = forces.iter().map(|force| given.overstrength * force).collect();
    let statics = frame.under_forces(&at_yield);

    let members = |kind: &str, across: usize, section: fn(usize, usize, f64) -> Quantity, typed: Option<&[f64]>| {
        let name = format!("{kind}_yield_curvature");
        let typed = typed.map(|values| one_or_each(&name, values, levels, "storey")).transpose()?;
        let member = |level: usize, place: usize| {
            let (name, sections) = (format!("{name}[{level}]"), [0.0, 1.0].map(|end| section(level, place, end)));
            let yield_curvature = match &typed {
                Some(values) => within(&name, values[level], 1e-9..=10.0)?,
                None => statics(sections[0]).abs().max(statics(sections[1]).abs()),
            };
            let end = |section: Quantity| -> Result<(ResponseStatistics, DuctilityEstimate)> {
                let statistics = response.of(section).statistics(duration)?;
                let multiple = yield_curvature / statistics.rms;
                let subject = format!("the {kind}s' yield curvature in storey {}", level + 1);
                at_least(
                    if typed.is_some() { &name } else { "yield_curvatures" },
                    &subject,
                    multiple,
                    *LEVELS.start(),
                )?;
                Ok((statistics, DuctilityEstimate::given_yield(&statistics, multiple, given.excursions)?))
            };
            let (first, second) = (end(sections[0])?, end(sections[1])?);
            Ok(MemberDemand { ends: [first.0, second.0], yield_curvature, ductility: [first.1, second.1] })
        };
        (0..levels).map(|level| (0..across).map(|place| member(level, place)).collect()).collect::<Result<Members>>()
    };
    let (beams, columns) = match source {
        YieldCurvatures::Static => (None, None),
        YieldCurvatures::Given { beams, columns } => (Some(&beams[..]), Some(&columns[..])),
    };
    Ok((members("beam", bays, Quantity::Beam, beams)?, members("column", bays + 1, Quantity::Column, columns)?))
}
