//! A hinged frame under an accelerogram, by central differences.

use super::hinged::{HingedFrame, Pose, drifts};
use super::joints::Joints;
use super::matrix::{Banded, dot};
use crate::error::{Error, Result, rounded};
use crate::record::Record;

/// With P–Δ, a frame has collapsed once a storey's drift passes this share of its height. A storey that has lost its
/// strength runs away exponentially, so the verdict hardly depends on the figure.
pub const COLLAPSE_DRIFT: f64 = 0.2;

/// The fewest steps in the longest period, which is then right to (2π/100)²/24 = 2·10⁻⁴.
const STEPS_IN_LONGEST: f64 = 100.0;

/// The fewest steps in the shortest period. Stability needs π, and yielding only lengthens the periods.
const STEPS_IN_SHORTEST: f64 = 6.0;

/// Free vibration is followed until no hinge has turned for the first of these numbers of first periods, or for the
/// second in all.
const QUIET_PERIODS: f64 = 1.5;
const LONGEST_TAIL: f64 = 100.0;

/// The most steps, times members, that one record may take: some ten seconds' work.
const MOST_WORK: f64 = 5e8;

/// When and where a frame fell.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Collapse {
    /// In s.
    pub time: f64,
    /// The first storey to pass [`COLLAPSE_DRIFT`], from 0.
    pub storey: usize,
}

/// Where the energy has gone by the end, in J, for motion measured from the ground. The first two sum to the rest.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct FrameEnergy {
    /// Put in by the ground.
    pub input: f64,
    /// Given up by the weight as the storeys lean, with P–Δ.
    pub gravity: f64,
    /// Lost to viscous damping.
    pub damping: f64,
    /// Lost in the hinges.
    pub hysteretic: f64,
    /// Left in the bent members and in the hinges' hardening.
    pub stored: f64,
    /// Left in the moving floors.
    pub kinetic: f64,
}

/// What one ground motion does to a [`HingedFrame`], free vibration included. After a collapse, the peaks are those up
/// to that instant. Lists run from the ground up, or follow [`HingedFrame::hinges`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct FrameHistory {
    /// The roof's largest displacement, in m.
    pub roof_peak: f64,
    /// Each storey's largest drift, in m.
    pub drift_peak: Vec<f64>,
    /// Each storey's drift once the frame is at rest, in m, with its sign. It is empty after a collapse.
    pub residual_drift: Vec<f64>,
    /// Each floor's largest absolute acceleration, in m/s².
    pub acceleration_peak: Vec<f64>,
    /// Each storey's largest shear, in N: that of its columns, less what P–Δ takes.
    pub shear_peak: Vec<f64>,
    /// Each hinge's largest plastic rotation, in rad.
    pub rotation: Vec<f64>,
    /// How many times each hinge began to turn.
    pub excursions: Vec<usize>,
    /// Only a frame with P–Δ can collapse.
    pub collapse: Option<Collapse>,
    /// The balance of energy at the last step.
    pub energy: FrameEnergy,
    /// The time that was followed, in s.
    pub duration: f64,
}

/// Is shown each step: its time, the floors' displacements and the joints.
type Watcher<'a> = &'a mut dyn FnMut(f64, &[f64], &Joints);

impl HingedFrame {
    /// Shakes the frame from rest. Damping is the constant matrix that gives each elastic mode its ratio.
    pub fn history(&self, record: &Record) -> Result<FrameHistory> {
        self.integrate(record, &mut |_, _, _| {})
    }

    /// [`Self::history`], with the frame's pose every `interval` seconds from the start, to the nearest step.
    pub fn trace(&self, record: &Record, interval: f64) -> Result<(FrameHistory, Vec<Pose>)> {
        /// A bound on the memory that the poses of the record itself take.
        const MOST_ROTATIONS: f64 = 1e7;
        let shortest = rounded(record.duration() * self.hinges.len() as f64 / MOST_ROTATIONS, 2);
        crate::error::within("interval", interval, shortest..=1e6)?;
        let (mut poses, half_step) = (Vec::new(), 0.5 * record.dt() / self.steps_in(record.dt()));
        let history = self.integrate(record, &mut |time, floors, joints| {
            while time + half_step >= poses.len() as f64 * interval {
                let plastic = joints.ends.iter().flat_map(|ends| ends.plastic).collect();
                poses.push(Pose { floors: floors.to_vec(), joints: joints.rotations.clone(), plastic });
            }
        })?;
        Ok((history, poses))
    }

    /// The time steps into which each interval `dt` of a record is cut.
    pub(super) fn steps_in(&self, dt: f64) -> f64 {
        let (longest, shortest) = (self.frame.modes[0].period(), self.frame.modes[self.leaning.len() - 1].period());
        (dt / (longest / STEPS_IN_LONGEST).min(shortest / STEPS_IN_SHORTEST)).ceil()
    }

    /// The steps times the members that so many `samples` take, as a measure of cost. Too many are refused.
    pub(super) fn work(&self, samples: usize, dt: f64) -> Result<f64> {
        let steps = (samples as f64 + QUIET_PERIODS * self.frame.modes[0].period() / dt) * self.steps_in(dt);
        let (work, most) = (steps * self.members.len() as f64, MOST_WORK / self.members.len() as f64);
        if work <= MOST_WORK {
            return Ok(work);
        }
        let shortest = rounded(self.frame.modes[self.leaning.len() - 1].period(), 2);
        let allowed = format!(
            "at most {:.1e} for this frame, whose shortest period is {shortest:e} s: shorten the motion, or check the \
             stiffnesses and masses",
            most
        );
        Err(Error::invalid("the number of time steps", format!("{steps:.1e}"), allowed).at("column_ei"))
    }

    /// (M + C·dt/2)⁻¹, row by row, from the modes that make both matrices diagonal.
    fn mobility(&self, dt: f64) -> Vec<f64> {
        let count = self.leaning.len();
        let entry = |row: usize, column: usize| {
            let modes = self.frame.shapes.iter().zip(&self.frame.modes);
            modes.map(|(of, mode)| of.floors[row] * of.floors[column] / (1.0 + mode.damping * mode.omega * dt)).sum()
        };
        (0..count * count).map(|k| entry(k / count, k % count)).collect()
    }

    /// With v the mean of the velocities half a step before and after, M·(v₊ − v₋)/dt + C·v = f gives
    /// v = (M + C·dt/2)⁻¹·(M·v₋ + f·dt/2).
    fn integrate(&self, record: &Record, watch: Watcher) -> Result<FrameHistory> {
        let (samples, storeys, count) = (record.acceleration(), self.frame.storeys(), self.leaning.len());
        self.work(samples.len(), record.dt())?;
        let parts = self.steps_in(record.dt()) as usize;
        let (dt, shaken) = (record.dt() / parts as f64, samples.len() * parts);
        let periods = |number: f64| (number * self.frame.modes[0].period() / dt) as usize;
        let (quiet, last) = (periods(QUIET_PERIODS), shaken + periods(LONGEST_TAIL));
        let (mobility, mut joints) = (self.mobility(dt), Joints::at_rest(self));
        let zeros = || vec![0.0; count];
        let [mut floors, mut velocities, mut momenta, mut chords] = [(); 4].map(|()| zeros());
        let [mut drift_peak, mut acceleration_peak, mut shear_peak] = [(); 3].map(|()| zeros());
        let (mut shears, mut history, mut calm_from) = (vec![0.0; count + 1], FrameHistory::default(), shaken);
        let limit = if self.has_p_delta() { COLLAPSE_DRIFT } else { f64::INFINITY };
        let raise = |peak: &mut f64, value: f64| *peak = if value.abs() > *peak { value.abs() } else { *peak };

        let ground_at = |step: usize| {
            let (index, sample) = (step / parts, |k: usize| samples.get(k).copied().unwrap_or(0.0));
            sample(index) + (step % parts) as f64 / parts as f64 * (sample(index + 1) - sample(index))
        };
        let (mut now, mut after) = (0.0, ground_at(0));

        for step in 0.. {
            history.duration = step as f64 * dt;
            watch(history.duration, &floors, &joints);
            if history.collapse.is_some() || step >= last.min(calm_from + quiet) {
                break;
            }
            // The second difference of a displacement is the mean of its acceleration under a triangle two steps wide.
            let before = now;
            (now, after) = (after, ground_at(step + 1));
            let ground = (if step == 0 { 0.0 } else { before + 2.0 * now } + 2.0 * now + after) / 6.0;
            for (k, storey) in storeys.iter().enumerate() {
                momenta[k] = storey.mass * (velocities[k] - 0.5 * dt * ground) + 0.5 * dt * (shears[k + 1] - shears[k]);
            }
            for (k, (storey, row)) in storeys.iter().zip(mobility.chunks_exact(count)).enumerate() {
                let velocity = dot(row, &momenta);
                let change = 2.0 * (velocity - velocities[k]);
                raise(&mut acceleration_peak[k], change / dt + ground);
                history.energy.input -= storey.mass * ground * velocity * dt;
                history.energy.damping += 2.0 * velocity * (momenta[k] - storey.mass * velocity);
                velocities[k] += change;
                floors[k] += dt * velocities[k];
            }
            raise(&mut history.roof_peak, floors[count - 1]);
            for (k, drift) in drifts(&floors).enumerate() {
                raise(&mut drift_peak[k], drift);
                chords[k] = drift / storeys[k].height;
                if chords[k].abs() > limit {
                    history.collapse.get_or_insert(Collapse { time: history.duration + dt, storey: k });
                }
            }
            joints.sway_to(&chords)?;
            for (k, storey) in storeys.iter().enumerate() {
                shears[k] = -joints.sway_moments[k] / storey.height - self.leaning[k] * chords[k] * storey.height;
                raise(&mut shear_peak[k], shears[k]);
            }
            calm_from = if joints.is_yielding { calm_from.max(step) } else { calm_from };
        }

        let energy = &mut history.energy;
        for (k, drift) in drifts(&floors).enumerate() {
            let (mass, force) = (storeys[k].mass, shears[k + 1] - shears[k]);
            energy.gravity += 0.5 * self.leaning[k] * drift * drift;
            // The velocities are half a step behind.
            energy.kinetic += 0.5 * mass * (velocities[k] + 0.5 * dt * force / mass).powi(2);
        }
        (energy.hysteretic, energy.stored) = (joints.dissipated, joints.stored_energy());
        history.rotation = joints.ends.iter().flat_map(|ends| ends.peak).collect();
        history.excursions = joints.ends.iter().flat_map(|ends| ends.excursions).collect();
        if history.collapse.is_none() {
            history.residual_drift = if joints.dissipated > 0.0 { self.at_rest(&floors, &shears) } else { zeros() };
        }
        Ok(FrameHistory { drift_peak, acceleration_peak, shear_peak, ..history })
    }

    /// The drifts that are left when the storeys' `shears` are released elastically.
    fn at_rest(&self, floors: &[f64], shears: &[f64]) -> Vec<f64> {
        let (modes, count) = (self.modal_drifts(), floors.len());
        let mut stiffness = Banded::zero(count, count - 1);
        for (row, leaning) in self.modal_leaning().iter().enumerate() {
            (0..=row).for_each(|column| *stiffness.entry(row, column) = f64::from(row == column) - leaning[column]);
        }
        stiffness.factorise();
        let mut amplitudes: Vec<f64> = modes.iter().map(|mode| dot(mode, shears)).collect();
        stiffness.solve(&mut amplitudes);
        let elastic = |k: usize| modes.iter().zip(&amplitudes).map(|(mode, q)| mode[k] * q).sum::<f64>();
        drifts(floors).enumerate().map(|(k, drift)| drift - elastic(k)).collect()
    }
}
