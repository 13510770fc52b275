//! A hinged frame in motion, with hinges that light up and grow.

use super::hinged::{colour, plural};
use super::inputs::KINDS;
use super::outline::{Member, Outline, Shape};
use crate::figures::{Chart, Colour, Poses, Role, Series, Weight};
use crate::frame::{HingedFrame, MemberKind, Pose};
use crate::text::{fill, short};
use crate::units::Unit;

/// The sway is magnified until a storey leans by the first of these, or a floor moves by the second of the height.
const STEEPEST: f64 = 0.25;
const FURTHEST: f64 = 0.12;

/// A hinge's disc has twice the least radius at this plastic rotation, in rad, and stops growing at ten times it.
const DOUBLING: f64 = 0.005;

/// How far along its member a hinge is drawn, as a share of a storey's height.
const INSET: f64 = 0.17;

/// Frames with more members than this are drawn with straight ones.
const MOST_CURVED: usize = 130;

/// A frame's poses, `step` apart, to be played. The one numbered `still` shows until then.
pub struct Film<'a> {
    pub frame: &'a HingedFrame,
    pub poses: &'a [Pose],
    pub step: f64,
    pub still: usize,
}

/// Each storey's drift over its height.
pub fn drift_ratios<'a>(frame: &'a HingedFrame, pose: &'a Pose) -> impl Iterator<Item = f64> + 'a {
    let below = |k: usize| k.checked_sub(1).map_or(0.0, |below| pose.floors[below]);
    frame.frame().storeys().iter().enumerate().map(move |(k, storey)| (pose.floors[k] - below(k)) / storey.height)
}

impl Film<'_> {
    /// The drawing, and a note on how to read it.
    pub fn draw(&self, unit: Unit) -> (Chart, String) {
        let (outline, storeys) = (Outline::new(self.frame.frame()), self.frame.frame().storeys());
        let largest = |values: &mut dyn Iterator<Item = f64>| values.fold(1e-12, |most, x| x.abs().max(most));
        let lean = largest(&mut self.poses.iter().flat_map(|pose| drift_ratios(self.frame, pose)));
        let sway = largest(&mut self.poses.iter().flat_map(|pose| pose.floors.iter().copied()));
        let scale =
            crate::error::rounded((STEEPEST / lean).min(FURTHEST * self.frame.frame().height() / sway), 1).max(1.0);
        let place = |pose: &Pose, member: Member, s: f64| {
            let first = self.frame.index(member.0, member.1, member.2, 0);
            let shape = Shape { floors: &pose.floors, joints: &pose.joints, scale };
            let (x, y) = outline.along(&shape, member, [pose.plastic[first], pose.plastic[first + 1]], s);
            (unit.of(x), unit.of(y))
        };

        // A point that is not a number parts one line of members from the next.
        let pieces = if self.frame.hinges().len() > 2 * MOST_CURVED { 1 } else { 4 };
        let mut stations = Vec::new();
        for member in outline.members() {
            if (member.0, member.1) == (MemberKind::Column, 0) || (member.0, member.2) == (MemberKind::Beam, 0) {
                stations.extend([(member, f64::NAN), (member, 0.0)]);
            }
            stations.extend((1..=pieces).map(|k| (member, f64::from(k) / f64::from(pieces))));
        }
        let (mut members, mut poses) = self.follow("Frame", &stations, &place);
        poses.y =
            self.poses.iter().flat_map(|pose| stations.iter().map(|at| place(pose, at.0, at.1).1 as f32)).collect();
        members = Series::line(members.name, members.x, members.y).posed(poses).colour(Colour::Ink).unlisted();
        let weight = if storeys.len() > 12 { Weight::Thin } else { Weight::Normal };
        let mut chart = outline.backdrop(unit).with(outline.ground(scale * sway, unit)).with(members.weight(weight));

        let shrink = (6.0 / storeys.len().max(self.frame.frame().spans().len()) as f64).powf(0.7).min(1.0);
        let size = |turn: f64| if turn > 0.0 { 0.7 * shrink * (1.0 + (turn / DOUBLING).min(10.0).sqrt()) } else { 0.0 };
        let mut discs = Vec::new();
        for kind in KINDS {
            let has_turned = |k: &usize| self.poses.iter().any(|pose| pose.plastic[*k] != 0.0);
            let all = self.frame.hinges();
            let shown: Vec<usize> = (0..all.len()).filter(|&k| all[k].kind == kind).filter(has_turned).collect();
            let station = |&k: &usize| {
                let (hinge, height) = (all[k], storeys[all[k].storey].height);
                let length = if kind == MemberKind::Beam { self.frame.frame().spans()[hinge.place] } else { height };
                let inset = (INSET * height / length).min(0.3);
                ((kind, hinge.storey, hinge.place), [inset, 1.0 - inset][hinge.end])
            };
            let stations: Vec<_> = shown.iter().map(station).collect();
            let (series, mut grown) = self.follow(&format!("Hinges in {}", plural(kind)), &stations, &place);
            let (mut lit, mut peaks) = (grown.clone(), vec![0.0_f64; shown.len()]);
            for (pose, before) in self.poses.iter().zip(self.poses[..1].iter().chain(self.poses)) {
                for (peak, &k) in peaks.iter_mut().zip(&shown) {
                    *peak = peak.max(pose.plastic[k].abs());
                    grown.sizes.push(size(*peak) as f32);
                    lit.sizes.push(if pose.plastic[k] == before.plastic[k] {
                        0.0
                    } else {
                        (size(*peak) + 0.5 + 0.5 * shrink) as f32
                    });
                }
            }
            if !shown.is_empty() {
                let halo = series.clone().sized(vec![0.0; shown.len()]).posed(lit).role(Role::Backdrop);
                chart = chart.with(halo.colour(Colour::Amber).legend("Turning now"));
                discs.push(series.sized(peaks.into_iter().map(size).collect()).posed(grown).colour(colour(kind)));
            }
        }
        let note =
            "The sway is drawn at # times its size. A disc grows with its hinge's largest plastic rotation so far.";
        (chart.with_all(discs), fill(note, &[short(scale)]))
    }

    /// Points at these fractions along these members, and how they move across.
    fn follow(
        &self,
        name: &str,
        stations: &[(Member, f64)],
        place: &dyn Fn(&Pose, Member, f64) -> (f64, f64),
    ) -> (Series, Poses) {
        let (x, y) = stations.iter().map(|at| place(&self.poses[self.still], at.0, at.1)).unzip();
        let across = self.poses.iter().flat_map(|pose| stations.iter().map(|at| place(pose, at.0, at.1).0 as f32));
        (Series::points(name, x, y), Poses { step: self.step, x: across.collect(), ..Poses::default() })
    }
}
