//! A hinged frame pushed sideways, exactly, from one hinge's starting or stopping to the next.
//!
//! Between such events the frame is linear. The load rises while the tangent stiffness has a positive determinant, and
//! falls while P–Δ makes it negative, which follows the curve over its peak and through any snap-back.

use super::hinged::{HingedFrame, Pose};
use super::matrix::Banded;
use super::mechanism::Mechanism;
use super::member::Flow;
use crate::error::{Error, Result, quote, rounded, within};

/// A hinge locks once it has turned back by this share of its yield rotation. Past the peak many hinges reverse at
/// once, and this makes them lock one at a time.
const BACKLASH: f64 = 1e-8;

/// Strengths are made to differ by up to this share, so that twin hinges do not start at the very same instant.
const TIE_BREAK: f64 = 1e-10;

/// The events allowed for each hinge in all, and at one corner. Most hinges have one.
const MOST_EVENTS: usize = 50;
const MOST_STALLED: usize = 4;

/// How the sideways force is shared among the floors.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ForcePattern {
    /// In proportion to mass times the first mode's shape.
    #[default]
    FirstMode,
    /// In proportion to mass.
    Uniform,
}

/// A hinge's first yield.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct HingeEvent {
    /// Its place in [`HingedFrame::hinges`].
    pub hinge: usize,
    /// The roof's displacement, in m.
    pub roof: f64,
    /// In N.
    pub base_shear: f64,
}

/// A capacity curve, and what happened along it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Pushover {
    /// The curve's corners: the roof's displacement in m, and the sum of the forces in N. It is straight between them.
    pub curve: Vec<(f64, f64)>,
    /// The hinges, in the order in which they formed.
    pub events: Vec<HingeEvent>,
    /// The first to form. Hardening may spread the yielding further afterwards.
    pub mechanism: Mechanism,
    /// The roof's displacement, in m, at which it forms.
    pub mechanism_roof: Option<f64>,
    /// The roof's displacement, in m, at which P–Δ has taken all the strength or snaps the frame, if the curve gets so far.
    pub collapse_roof: Option<f64>,
    /// Each floor's share of the force.
    pub shares: Vec<f64>,
    /// At each corner.
    pub(super) poses: Vec<Pose>,
}

impl Pushover {
    /// The base shear, in N, when the roof first reaches this displacement in m.
    pub fn base_shear(&self, roof: f64) -> Result<f64> {
        let (k, fraction) = self.locate(roof)?;
        Ok(self.curve[k].1 + fraction * (self.curve[k + 1].1 - self.curve[k].1))
    }

    /// The frame's shape at the same instant.
    pub fn pose(&self, roof: f64) -> Result<Pose> {
        let (k, fraction) = self.locate(roof)?;
        Ok(self.poses[k].towards(&self.poses[k + 1], fraction))
    }

    /// The roof's furthest displacement, in m. It is short of that asked for if the frame snaps back and falls.
    pub fn reach(&self) -> f64 {
        self.curve.iter().fold(0.0, |most, corner| corner.0.max(most))
    }

    fn locate(&self, roof: f64) -> Result<(usize, f64)> {
        let found = self.curve[1..].iter().position(|corner| corner.0 >= roof).filter(|_| roof >= 0.0);
        let k = found.ok_or_else(|| {
            let allowed = format!("from 0 to {} m, which is as far as the frame goes", rounded(self.reach(), 4));
            Error::invalid("roof_displacements", quote(roof), allowed)
        })?;
        Ok((k, (roof - self.curve[k].0) / (self.curve[k + 1].0 - self.curve[k].0).max(f64::MIN_POSITIVE)))
    }
}

impl HingedFrame {
    /// Pushes the frame until its roof has moved by `roof` metres, which may be up to its height.
    pub fn pushover(&self, pattern: ForcePattern, roof: f64) -> Result<Pushover> {
        let target = within("roof_displacements", roof, 0.0..=rounded(self.frame.height(), 12))?;
        let (count, hinges) = (self.leaning.len(), self.hinges.len());
        let shape = |k: usize| if pattern == ForcePattern::Uniform { 1.0 } else { self.frame.shapes[0].floors[k] };
        let forces: Vec<f64> = (0..count).map(|k| self.frame.storeys[k].mass * shape(k)).collect();
        let shares: Vec<f64> = forces.iter().map(|force| force / forces.iter().sum::<f64>()).collect();

        let joints = vec![0.0; (count + 1) * self.lines()];
        let mut pose = Pose { floors: vec![0.0; count], joints, plastic: vec![0.0; hinges] };
        let (mut curve, mut poses, mut events) = (vec![(0.0, 0.0)], vec![pose.clone()], Vec::<HingeEvent>::new());
        // For each hinge: M − k_h·θ_p, how far it may turn back before it locks, and whether it has ever turned.
        let (mut moments, mut slack, mut formed) = (vec![0.0; hinges], vec![0.0; hinges], vec![false; hinges]);
        let (mut flows, mut shear, mut collapse_roof) = (vec![Flow::default(); hinges / 2], 0.0, None);
        let (mut stalled, mut first) = (0, None::<(Mechanism, f64)>);
        for _ in 0..MOST_EVENTS * hinges {
            let (rate, moment_rates, load_rate) = self.rates(&flows, &shares);
            let (roof, roof_rate) = (pose.floors[count - 1], rate.floors[count - 1]);
            // The push ends at the target, or where a frame that is snapping back has no strength left.
            let end = if roof_rate > 0.0 { (target - roof) / roof_rate } else { shear };
            let until = |k: usize| match f64::from(flows[k / 2][k % 2]) {
                0.0 if moment_rates[k] == 0.0 => f64::INFINITY,
                0.0 => {
                    let strength = self.hinges[k].yield_moment * (1.0 + TIE_BREAK * k as f64 / hinges as f64);
                    (strength.copysign(moment_rates[k]) - moments[k]) / moment_rates[k]
                }
                direction if direction * rate.plastic[k] < 0.0 => slack[k] / rate.plastic[k].abs(),
                _ => f64::INFINITY,
            };
            let sooner =
                |best: (f64, Option<usize>), k: usize| if until(k) < best.0 { (until(k), Some(k)) } else { best };
            let (length, next) = (0..hinges).fold((end, None), sooner);
            let length = length.max(0.0);

            if load_rate < 0.0 && shear > 0.0 && length >= shear {
                collapse_roof.get_or_insert(roof + shear * roof_rate);
            }
            shear += length * load_rate;
            let moving = [&mut pose.floors, &mut pose.joints, &mut pose.plastic, &mut moments];
            for (values, rates) in moving.into_iter().zip([&rate.floors, &rate.joints, &rate.plastic, &moment_rates]) {
                values.iter_mut().zip(rates).for_each(|(value, rate)| *value += length * rate);
            }
            let roof = if next.is_none() && roof_rate > 0.0 { target } else { pose.floors[count - 1] };
            // Events that all but coincide share a corner. Within one, a hinge may retrace all its turning, so that
            // the path cannot come back on itself.
            let is_corner = next.is_none() || (roof - curve[curve.len() - 1].0).abs() > 1e-6 * roof.abs();
            for (k, slack) in slack.iter_mut().enumerate() {
                *slack += f64::from(flows[k / 2][k % 2]) * length * rate.plastic[k];
                *slack = if is_corner { slack.min(BACKLASH * self.hinges[k].yield_rotation) } else { *slack };
            }
            if is_corner {
                curve.push((roof, shear));
                poses.push(pose.clone());
            }
            // Where two mechanisms are unstable at once there may be no static path onwards: the frame snaps.
            stalled = if is_corner { 0 } else { stalled + 1 };
            let has_snapped = self.has_p_delta() && stalled > MOST_STALLED * hinges;
            collapse_roof = collapse_roof.or(has_snapped.then_some(curve[curve.len() - 1].0));
            let Some(k) = next.filter(|_| !has_snapped) else {
                let unformed = if events.is_empty() { Mechanism::Elastic } else { Mechanism::Incomplete };
                let (mechanism, mechanism_roof) = (first.map_or(unformed, |of| of.0), first.map(|of| of.1));
                return Ok(Pushover { curve, events, mechanism, mechanism_roof, collapse_roof, shares, poses });
            };
            let flow = &mut flows[k / 2][k % 2];
            (*flow, slack[k]) = (if *flow == 0 { moment_rates[k].signum() as i8 } else { 0 }, 0.0);
            first = first.or_else(|| Some((self.mechanism(&flows)?, roof)));
            if !std::mem::replace(&mut formed[k], true) {
                events.push(HingeEvent { hinge: k, roof, base_shear: shear });
            }
        }
        Err(Error::new("The push could not be followed. Raise the hardening, or push less far.").at("hardening"))
    }

    /// How the pose and each hinge's M − k_h·θ_p change for a newton of base shear, and whether that is gained or lost.
    fn rates(&self, flows: &[Flow], shares: &[f64]) -> (Pose, Vec<f64>, f64) {
        let (storeys, lines, count) = (self.frame.storeys(), self.lines(), shares.len());
        // Each storey's chord rotation comes before the joints at its top, which keeps the band narrow.
        let (chord_row, joint_row) =
            (|k: usize| k * (lines + 1), |joint: usize| joint.checked_sub(lines).map(|j| j + j / lines + 1));
        let (mut matrix, mut x) = (Banded::zero(count * (lines + 1), lines + 1), vec![0.0; count * (lines + 1)]);
        for (k, storey) in storeys.iter().enumerate() {
            *matrix.entry(chord_row(k), chord_row(k)) -= self.leaning[k] * storey.height.powi(2);
            x[chord_row(k)] = shares[k..].iter().sum::<f64>() * storey.height;
        }
        for (member, &flow) in self.members.iter().zip(flows) {
            let (tangent, [first, second]) = (member.tangent(flow), member.joints.map(joint_row));
            let (chord, sway) = ((member.chord < count).then(|| chord_row(member.chord)), tangent.times([1.0; 2]));
            for (row, column, value) in [
                (first, first, tangent.own[0]),
                (second, second, tangent.own[1]),
                (second, first, tangent.across),
                (chord, first, -sway[0]),
                (second, chord, -sway[1]),
                (chord, chord, sway[0] + sway[1]),
            ] {
                if let Some((row, column)) = row.zip(column) {
                    *matrix.entry(row, column) += value;
                }
            }
        }
        let sign = if matrix.factorise().is_multiple_of(2) { 1.0 } else { -1.0 };
        matrix.solve(&mut x);

        let joints: Vec<f64> =
            (0..(count + 1) * lines).map(|j| joint_row(j).map_or(0.0, |row| sign * x[row])).collect();
        let chords: Vec<f64> = (0..count).map(|k| sign * x[chord_row(k)]).chain([0.0]).collect();
        let (mut floors, mut plastic, mut moments) = (Vec::new(), Vec::new(), Vec::new());
        for (storey, chord) in storeys.iter().zip(&chords) {
            floors.push(floors.last().unwrap_or(&0.0) + chord * storey.height);
        }
        for (member, &flow) in self.members.iter().zip(flows) {
            let change = member.tangent(flow).times(member.rotations(&joints, &chords));
            plastic.extend([0, 1].map(|end| if flow[end] == 0 { 0.0 } else { change[end] / member.hardening }));
            moments.extend([0, 1].map(|end| if flow[end] == 0 { change[end] } else { 0.0 }));
        }
        (Pose { floors, joints, plastic }, moments, sign)
    }
}
