//! The global maximum of S_E over time.
//!
//! The whole history is scanned, because Newton's iteration (Eq. 251) can settle on a local maximum.

use num_complex::Complex64;

use super::closed::ClosedForm;
use super::solver::{Solver, Window};
use crate::excitation::{Excitation, Profile};
use crate::numerics::roots;

/// The largest energy spectral density of an oscillator, and when it comes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct EnergyMaximum {
    /// τ_max, in s. Where S_E has levelled off to six digits, this is the end of the level stretch.
    pub time: f64,
    /// sup S_E, in m²/s².
    pub energy: f64,
}

/// Values that differ by less than this fraction count as equal, and the later one wins.
const TIE: f64 = 1e-6;

/// Each window on the start of the shaking is this many times shorter than the last, and takes over its beginning.
const ZOOM: usize = 4;

/// Finds the maximum for one oscillator after another.
pub struct MaximumFinder<'a> {
    solver: Solver<'a>,
    /// Set only for white noise, whose S_E has a single maximum.
    closed: Option<ClosedForm>,
    /// The length of the shaking, without a tail too weak to matter.
    length: f64,
    /// The envelope in each window on the start that has been needed so far.
    amplitudes: Vec<Vec<f64>>,
    largest_density: f64,
    variance: f64,
    /// Two or three digits, from a coarse scan alone.
    is_draft: bool,
}

/// The highest point of a scan, and whether it is too sharp for the scan's `step` to be trusted.
#[derive(Clone, Copy)]
struct Summit {
    maximum: EnergyMaximum,
    step: f64,
    is_sharp: bool,
}

impl<'a> MaximumFinder<'a> {
    pub fn new(excitation: &'a Excitation, is_draft: bool) -> Self {
        let (solver, psd) = (Solver::new(excitation), excitation.psd());
        let last_kink = excitation.envelope().kinks().pop().unwrap_or(0.0);
        Self {
            closed: ClosedForm::of(excitation).filter(|_| psd.is_white()),
            length: solver.end.min(last_kink + 9.0 / excitation.envelope().decay_rate().abs()) - solver.start,
            amplitudes: Vec::new(),
            largest_density: 1.2 * psd.largest_density().max(psd.density(1e50)),
            variance: psd.variance().unwrap_or(f64::INFINITY),
            solver,
            is_draft,
        }
    }

    pub fn find(&mut self, pole: Complex64) -> EnergyMaximum {
        if let Some(closed) = &self.closed {
            let at = |time: f64| closed.at(pole, time, false).unwrap_or_default();
            let time = match *closed {
                ClosedForm::SqrtExp { alpha, .. } if pole.re < 0.0 && alpha * self.length > 1.0 => {
                    let growth = |time: f64| at(time).power / at(time).energy;
                    roots::last_above_zero(&growth, 1.0 / alpha, self.length, 1e-9)
                }
                _ => self.solver.end,
            };
            return EnergyMaximum { time, energy: at(time).energy };
        }
        let summit = self.scan(pole);
        let mut maximum = if summit.is_sharp && !self.is_draft { self.close_in(pole, summit) } else { summit.maximum };
        if pole.re == 0.0 && maximum.time >= self.solver.start + self.length * (1.0 - TIE) {
            maximum.time = self.solver.end;
        }
        maximum
    }

    /// Scans the whole shaking, then ever shorter windows on its start, where an abrupt onset can cause an overshoot.
    fn scan(&mut self, pole: Complex64) -> Summit {
        let is_step = self.solver.excitation.envelope().0 == Profile::Step;
        let mut window = Window { origin: self.solver.start, length: self.length };
        let mut best = Summit { maximum: EnergyMaximum::default(), step: 0.0, is_sharp: false };
        for level in 0..16 {
            if level == self.amplitudes.len() {
                let (least, most, tolerance) = match level {
                    _ if self.is_draft => (64, 512, 1e-2),
                    0 if !is_step => (512, 8192, 1.5e-4),
                    _ => (128, 8192, 5e-4),
                };
                self.amplitudes.push(self.solver.resolve(window, least, most, tolerance));
            }
            let (amplitudes, early) = (&self.amplitudes[level], window.length / ZOOM as f64);
            let first = (amplitudes.len() - 1) / ZOOM;
            // Under a step, a window adds nothing if the response is already steady within the next one.
            if !(is_step && -pole.re * early > 16.0) {
                let (cells, problem) = self.solver.pose(pole, window.length, amplitudes);
                let mut summit = highest(&cells.energy(&problem), window, first - 1, usize::MAX);
                if is_step && best.maximum.energy == 0.0 && summit.maximum.time >= window.length * (1.0 - TIE) {
                    summit.maximum.time = self.solver.end;
                }
                if summit.maximum.energy > best.maximum.energy * (1.0 + TIE) {
                    best = summit;
                }
            }
            // S_E cannot have exceeded sup S·∫a² dt, nor R(0)·(∫a dt)².
            let strongest = amplitudes[..=first].iter().fold(0.0, |strongest: f64, &a| strongest.max(a));
            if strongest * strongest * early * self.largest_density.min(self.variance * early) < best.maximum.energy {
                break;
            }
            window.length = early;
        }
        best
    }

    /// Solves again, more finely, only as much of the shaking as bears on a sharp summit.
    fn close_in(&mut self, pole: Complex64, summit: Summit) -> EnergyMaximum {
        let (start, end, time) = (self.solver.start, self.solver.end, summit.maximum.time);
        let (from, to) = (time - 2.0 * summit.step, end.min(time + 2.0 * summit.step));
        // A corner of the envelope is the usual cause, and then it has to fall on a node.
        let corner =
            self.solver.excitation.breaks().into_iter().find(|&corner| corner > from.max(start) && corner <= to);
        let anchor = corner.unwrap_or(to);
        // Lengths are rounded so that other oscillators can use the same rule of quadrature.
        let round_up = |length: f64| self.length * (length / self.length).log2().ceil().exp2();
        let earliest = from - 12.0 / pole.re.abs();
        let length = round_up(1.01 * (to - earliest).min(to - start));
        let count = ((4.0 * length / summit.step) as usize).clamp(512, 2048).next_power_of_two();
        let window = if earliest > start + length / count as f64 {
            let step = length / count as f64;
            Window { origin: anchor - step * ((anchor - earliest) / step).ceil(), length }
        } else {
            let nodes = corner.map(|corner| (count as f64 * (corner - start) / length).floor().max(1.0));
            Window { origin: start, length: nodes.map_or(length, |nodes| (anchor - start) * count as f64 / nodes) }
        };
        let (amplitudes, step) = (self.solver.amplitudes(window, count), window.length / count as f64);
        if step > 0.75 * summit.step {
            return summit.maximum;
        }
        let (cells, problem) = self.solver.pose(pole, window.length, &amplitudes);
        let node = |time: f64| ((time - window.origin) / step + 1e-6) as usize;
        let closer = highest(&cells.energy(&problem), window, node(from).min(count), node(to));
        if closer.is_sharp { self.close_in(pole, closer) } else { closer.maximum }
    }
}

/// The summit of the `energy` of a window among the nodes from `first` to `last`, refined by a parabola.
fn highest(energy: &[f64], window: Window, first: usize, last: usize) -> Summit {
    let count = energy.len() - 1;
    let (nodes, step) = (first..=last.min(count), window.length / count as f64);
    let top = energy[nodes.clone()].iter().fold(0.0, |top: f64, &value| top.max(value));
    let node = nodes.rev().find(|&node| energy[node] >= top * (1.0 - TIE)).unwrap_or(first);
    let mut maximum = EnergyMaximum { time: window.origin + node as f64 * step, energy: top };
    let bend = |node: usize| {
        let node = node.clamp(1, count - 1);
        2.0 * energy[node] - energy[node - 1] - energy[node + 1]
    };
    if node > 0 && node < last.min(count) && bend(node) > 0.0 {
        let offset = (0.5 * (energy[node + 1] - energy[node - 1]) / bend(node)).clamp(-0.5, 0.5);
        // A parabola would overshoot at a corner, which shows as a neighbour that hardly bends.
        let gentlest = bend(node - 1).min(bend(node + 1)).max(0.0);
        maximum.energy += (0.5 * bend(node) * offset * offset).min(gentlest / 6.0);
        maximum.time += offset * step;
    }
    let is_level = top - energy[node.saturating_sub(2)] < 10.0 * TIE * top;
    let unevenness = [node.saturating_sub(1), node + 1].map(|other| (bend(other) - bend(node)).abs());
    Summit { maximum, step, is_sharp: unevenness[0].max(unevenness[1]) > 3e-4 * top && !is_level }
}
