//! A frame with a plastic hinge at each end of every member.

use super::hinges::{Hinge, Hinges, MemberKind};
use super::matrix::{dot, eigenpairs};
use super::member::Member;
use super::structure::Frame;
use crate::error::{Error, Result, rounded};
use crate::record::GRAVITY;

/// A [`Frame`] that yields. There are no gravity moments, and axial force does not weaken a hinge.
///
/// ```
/// use peakscope::frame::{ForcePattern, Frame, HingedFrame, Hinges, Storey};
/// use peakscope::record::Record;
///
/// let storey = Storey { height: 4.0, mass: 40e3, column_ei: 140e6, beam_ei: 100e6 };
/// let portal = Frame::new(&[storey], &[6.0], &[0.05])?;
/// let hinged = HingedFrame::new(&portal, &Hinges::new(&[80e3], &[120e3], 1e-6)?, false)?;
///
/// // It collapses under (2 × 80 + 2 × 120) kN·m over 4 m.
/// assert!((hinged.pushover(ForcePattern::FirstMode, 0.1)?.base_shear(0.1)? - 100e3).abs() < 10.0);
/// assert!(hinged.history(&Record::el_centro())?.rotation.iter().any(|&rotation| rotation > 0.0));
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct HingedFrame {
    pub(super) frame: Frame,
    /// Storey by storey: its columns and then its beams, from the left.
    pub(super) members: Vec<Member>,
    /// Two for each member.
    pub(super) hinges: Vec<Hinge>,
    pub(super) hardening: f64,
    /// The shear that P–Δ takes off each storey for unit drift, W/h. All zeros without it.
    pub(super) leaning: Vec<f64>,
}

/// The shape of a [`HingedFrame`] at one instant.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pose {
    /// Each floor's displacement from the ground, in m.
    pub floors: Vec<f64>,
    /// Each joint's clockwise rotation, in rad: along each level from the left, starting with the ground's.
    pub joints: Vec<f64>,
    /// Each hinge's plastic rotation, in rad: the joint's less that of the member's end.
    pub plastic: Vec<f64>,
}

impl HingedFrame {
    /// With `p_delta`, each storey's shear loses W·drift/height, where W is the weight at and above it. A frame that
    /// would then buckle at rest is refused.
    pub fn new(frame: &Frame, strengths: &Hinges, p_delta: bool) -> Result<Self> {
        let (storeys, lines, alpha) = (frame.storeys(), frame.spans().len() + 1, strengths.hardening);
        strengths.check(storeys.len(), lines - 1)?;
        let (mut members, mut hinges) = (Vec::new(), Vec::new());
        for (storey, of) in storeys.iter().enumerate() {
            let columns = (0..lines).map(|line| (MemberKind::Column, line));
            for (kind, place) in columns.chain((0..lines - 1).map(|bay| (MemberKind::Beam, bay))) {
                let top = (storey + 1) * lines + place;
                let (joints, chord, stiffness) = match kind {
                    MemberKind::Column => ([top - lines, top], storey, 2.0 * of.column_ei / of.height),
                    MemberKind::Beam => ([top, top + 1], storeys.len(), 2.0 * of.beam_ei / frame.spans()[place]),
                };
                let yield_moment = strengths.moment(kind, storey, place).expect("the strengths fit the frame");
                let (hardening, yield_rotation) =
                    (alpha / (1.0 - alpha) * 3.0 * stiffness, yield_moment / (3.0 * stiffness));
                members.push(Member { joints, chord, stiffness, hardening, strength: yield_moment });
                hinges.extend([0, 1].map(|end| Hinge { kind, storey, place, end, yield_moment, yield_rotation }));
            }
        }
        let weight = |k: usize| GRAVITY * storeys[k..].iter().map(|storey| storey.mass).sum::<f64>();
        let leaning = (0..storeys.len()).map(|k| if p_delta { weight(k) / storeys[k].height } else { 0.0 }).collect();
        let hinged = Self { frame: frame.clone(), members, hinges, hardening: alpha, leaning };
        match hinged.stability() {
            share if share < 1.0 => Ok(hinged),
            share => Err(Error::new(format!(
                "The frame is unstable under its own weight, which is {} times the load that buckles it sideways. \
                 Stiffen it, or lighten its floors.",
                rounded(share, 3)
            ))
            .at("p_delta")),
        }
    }

    /// The elastic frame.
    pub fn frame(&self) -> &Frame {
        &self.frame
    }

    /// Every hinge, in the order that results list them: storey by storey, its columns and then its beams.
    pub fn hinges(&self) -> &[Hinge] {
        &self.hinges
    }

    /// The place of a hinge in [`Self::hinges`].
    pub fn index(&self, kind: MemberKind, storey: usize, place: usize, end: usize) -> usize {
        let before = if kind == MemberKind::Beam { self.lines() } else { 0 };
        2 * (storey * (2 * self.lines() - 1) + before + place) + end
    }

    /// Whether P–Δ is included.
    pub fn has_p_delta(&self) -> bool {
        self.leaning[0] > 0.0
    }

    /// The weight over the load at which the elastic frame buckles sideways. It is 0 without P–Δ.
    pub fn stability(&self) -> f64 {
        eigenpairs(self.modal_leaning()).last().map_or(0.0, |pair| pair.0)
    }

    /// The stiffness that P–Δ takes away, between modes scaled to a stiffness of 1.
    pub(super) fn modal_leaning(&self) -> Vec<Vec<f64>> {
        let weighted = |drifts: Vec<f64>| drifts.iter().zip(&self.leaning).map(|(d, w)| d * w.sqrt()).collect();
        let modes: Vec<Vec<f64>> = self.modal_drifts().into_iter().map(weighted).collect();
        modes.iter().map(|first| modes.iter().map(|second| dot(first, second)).collect()).collect()
    }

    /// The storeys' drifts in each mode, scaled to a stiffness of 1.
    pub(super) fn modal_drifts(&self) -> Vec<Vec<f64>> {
        self.frame.shapes.iter().map(|shape| drifts(&shape.floors).map(|d| d / shape.omega).collect()).collect()
    }

    pub(super) fn lines(&self) -> usize {
        self.frame.spans().len() + 1
    }
}

/// Each storey's drift, given the floors' displacements.
pub(super) fn drifts(floors: &[f64]) -> impl Iterator<Item = f64> {
    floors.iter().scan(0.0, |below, &floor| Some(floor - std::mem::replace(below, floor)))
}

impl Pose {
    /// The pose a `fraction` of the way to `next`.
    pub(super) fn towards(&self, next: &Self, fraction: f64) -> Self {
        let mix = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a + fraction * (b - a)).collect();
        Self {
            floors: mix(&self.floors, &next.floors),
            joints: mix(&self.joints, &next.joints),
            plastic: mix(&self.plastic, &next.plastic),
        }
    }
}
