//! The strengths of a frame's plastic hinges, and where each hinge is.

use std::ops::RangeInclusive;

use super::structure::Frame;
use crate::error::{Error, Result, within};
use crate::record::GRAVITY;

/// The yield moments allowed, in N·m.
const MOMENTS: RangeInclusive<f64> = 1e-6..=1e30;

/// Without hardening, the share of a joint's rotation that each of its yielding hinges takes would be undefined.
const HARDENINGS: RangeInclusive<f64> = 1e-6..=0.99;

/// The share of the base shear that [`Hinges::for_base_shear`] puts at the roof. It allows for the higher modes, which
/// would otherwise make the top storeys the weakest.
const ROOF_SHARE: f64 = 0.25;

/// Which way a member runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemberKind {
    /// Across a bay, at the top of its storey.
    Beam,
    /// Up a storey.
    Column,
}

/// One end of one member. Everything counts from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hinge {
    /// Whether it is in a beam or a column.
    pub kind: MemberKind,
    /// The column's storey, or the storey that the beam tops.
    pub storey: usize,
    /// The bay or the column line, from the left.
    pub place: usize,
    /// 0 at the left end or the foot, and 1 at the right end or the head.
    pub end: usize,
    /// M_y, in N·m.
    pub yield_moment: f64,
    /// θ_y = M_y·L/(6EI), in rad: the end's rotation from the chord when both ends reach M_y in sway.
    pub yield_rotation: f64,
}

impl Hinge {
    /// The rotation ductility 1 + θ_p/θ_y that goes with a plastic rotation in rad.
    pub fn ductility(&self, plastic_rotation: f64) -> f64 {
        1.0 + plastic_rotation / self.yield_rotation
    }
}

/// The yield moments of a frame's members, and their hardening.
///
/// A hinge is rigid while |M − k_h·θ_p| < M_y, with k_h = α/(1 − α)·6EI/L. So a member in sway keeps the share α of
/// its stiffness after both its ends have yielded.
#[derive(Clone, Debug, PartialEq)]
pub struct Hinges {
    /// By storey. A row has one moment for all its members, or one for each.
    beams: Vec<Vec<f64>>,
    columns: Vec<Vec<f64>>,
    pub(super) hardening: f64,
}

impl Hinges {
    /// One yield moment in N·m for each storey's beams and one for its columns, from the ground up. `hardening` is α,
    /// from 10⁻⁶ to 0.99.
    pub fn new(beam_moments: &[f64], column_moments: &[f64], hardening: f64) -> Result<Self> {
        let rows = |moments: &[f64]| moments.iter().map(|&moment| vec![moment]).collect();
        Self::by_member(rows(beam_moments), rows(column_moments), hardening)
    }

    /// A yield moment for each member: by storey, and then from the left.
    pub fn by_member(beams: Vec<Vec<f64>>, columns: Vec<Vec<f64>>, hardening: f64) -> Result<Self> {
        for (name, rows) in [("beam_moments", &beams), ("column_moments", &columns)] {
            for (storey, row) in rows.iter().enumerate() {
                row.iter().try_for_each(|&moment| within(&format!("{name}[{storey}]"), moment, MOMENTS).map(drop))?;
            }
        }
        Ok(Self { beams, columns, hardening: within("hardening", hardening, HARDENINGS)? })
    }

    /// Strengths for a base shear of `coefficient` times the weight, with columns at least `ratio` times as strong as
    /// the beams at any inner joint below the roof.
    ///
    /// A quarter of the shear acts at the roof, and the rest in proportion to mass times height. With points of
    /// contraflexure at mid-length, the columns of a storey share V·h/2 at each end, and the beams of a floor share
    /// what the columns above and below bring to it. The columns keep one section all the way up: that of the
    /// storey that needs most. The roof's beams are sized as if the top storey were repeated, unless it is the only one.
    /// Whichever kind the ratio makes the stronger is then scaled up.
    pub fn for_base_shear(frame: &Frame, coefficient: f64, ratio: f64, hardening: f64) -> Result<Self> {
        let (storeys, bays) = (frame.storeys(), frame.spans().len() as f64);
        let weight = GRAVITY * storeys.iter().map(|storey| storey.mass).sum::<f64>();
        let base_shear = within("base_shear_coefficient", coefficient, 1e-4..=100.0)? * weight;
        let mut level = 0.0;
        let mut levers = Vec::new();
        for storey in storeys {
            level += storey.height;
            levers.push(storey.mass * level);
        }
        let share = |k: usize| levers[k..].iter().sum::<f64>() / levers.iter().sum::<f64>();
        let shear = |k: usize| base_shear * (ROOF_SHARE + (1.0 - ROOF_SHARE) * share(k));
        let end_moments = |k: usize| storeys.get(k).map_or(0.0, |storey| 0.5 * shear(k) * storey.height);

        // An inner joint has two beams, so it takes more than an even share of its floor's beam moments.
        let crowding = bays.min(2.0) * (bays + 1.0) / (2.0 * bays);
        let surplus = within("strength_ratio", ratio, 0.01..=100.0)? * crowding;
        let above = |k: usize| end_moments((k + 1).min(storeys.len() - 1).max(1));
        let beam = |k: usize| (end_moments(k) + above(k)) / (2.0 * bays) / surplus.min(1.0);
        let column = (0..storeys.len()).map(end_moments).fold(0.0, f64::max) / (bays + 1.0) * surplus.max(1.0);
        Self::new(&(0..storeys.len()).map(beam).collect::<Vec<_>>(), &vec![column; storeys.len()], hardening)
    }

    /// Refuses strengths that do not fit a frame of so many `storeys` and `bays`.
    pub(super) fn check(&self, storeys: usize, bays: usize) -> Result<()> {
        for (name, rows, across) in [("beam_moments", &self.beams, bays), ("column_moments", &self.columns, bays + 1)] {
            let each = format!("{storeys} long: one for each storey");
            if rows.len() < storeys {
                let allowed = format!("given, so that the list is {each}");
                return Err(Error::invalid(&format!("{name}[{}]", rows.len()), "missing", allowed));
            } else if rows.len() > storeys {
                return Err(Error::invalid(name, format!("{} long", rows.len()), each));
            }
            if let Some(k) = rows.iter().position(|row| row.len() != 1 && row.len() != across) {
                let allowed = format!("one value, or {across}: one for each member");
                return Err(Error::invalid(&format!("{name}[{k}]"), format!("{} long", rows[k].len()), allowed));
            }
        }
        Ok(())
    }

    /// The yield moment of a member, in N·m, if it has been given one.
    pub fn moment(&self, kind: MemberKind, storey: usize, place: usize) -> Option<f64> {
        let row = (if kind == MemberKind::Beam { &self.beams } else { &self.columns }).get(storey)?;
        row.get(if row.len() == 1 { 0 } else { place }).copied()
    }
}
