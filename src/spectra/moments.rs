//! The second moments of the complex response at any times: in closed form, or by interpolating a solved window.

use num_complex::Complex64;

use super::closed::ClosedForm;
use super::complex_moments::ComplexMoments;
use super::solver::{Solver, Window};
use crate::excitation::{Excitation, Profile};

/// What to compute, and how finely.
#[derive(Clone, Copy)]
pub struct Request {
    pub pole: Complex64,
    pub with_square: bool,
    /// Three digits, which is all that a plot can show, in a small part of the time.
    pub draft: bool,
}

/// What came before a window is forgotten once it has shrunk by this factor.
const FORGOTTEN: f64 = 1e-7;

/// The moments at each of `times`, which are not negative and may come in any order.
pub fn moments(excitation: &Excitation, request: Request, times: &[f64]) -> Vec<ComplexMoments> {
    let closed = ClosedForm::of(excitation);
    let mut general = General::new(excitation, request);
    let (pole, end) = (request.pole, general.solver.end);
    let mut evaluate = |time: f64| {
        let exact = closed.as_ref().and_then(|closed| closed.at(pole, time.min(end), request.with_square));
        let (driven, moments) = exact.map_or_else(|| general.at(time.min(end)), |exact| (time.min(end), exact));
        if time <= driven {
            return moments;
        }
        let energy = moments.energy * (2.0 * pole.re * (time - driven)).exp();
        ComplexMoments {
            energy,
            power: 2.0 * pole.re * energy,
            square: moments.square * (2.0 * pole * (time - driven)).exp(),
        }
    };
    // In rising order, neighbouring times share a window.
    let mut sorted = times.to_vec();
    sorted.sort_unstable_by(f64::total_cmp);
    let results: Vec<ComplexMoments> = sorted.iter().map(|&time| evaluate(time)).collect();
    times.iter().map(|time| results[sorted.partition_point(|earlier| earlier < time)]).collect()
}

/// The path that works for every excitation.
struct General<'a> {
    solver: Solver<'a>,
    request: Request,
    largest_amplitude: f64,
    last_kink: f64,
    window: Option<Window>,
    energy: Vec<f64>,
    square: Vec<Complex64>,
}

impl<'a> General<'a> {
    fn new(excitation: &'a Excitation, request: Request) -> Self {
        Self {
            solver: Solver::new(excitation),
            request,
            largest_amplitude: excitation.largest_amplitude(excitation.duration()),
            last_kink: excitation.envelope().kinks().pop().unwrap_or(0.0),
            window: None,
            energy: Vec::new(),
            square: Vec::new(),
        }
    }

    /// The last moment up to `time` at which the shaking still matters, and the moments then.
    fn at(&mut self, time: f64) -> (f64, ComplexMoments) {
        if time <= self.solver.start {
            return (time, ComplexMoments::default());
        }
        let (from, to) = self.remembered(time);
        let window = self.window_around(from, to);
        if self.window != Some(window) {
            self.solve(window);
        }
        let count = self.energy.len() - 1;
        let position = (to - window.origin) / window.length * count as f64;
        let first = (position as usize).clamp(1, count - 2) - 1;
        let mut moments = ComplexMoments::default();
        for (node, (weight, slope)) in (first..).zip(cubic_weights(position - first as f64)) {
            moments.energy += weight * self.energy[node];
            moments.power += slope * self.energy[node] * count as f64 / window.length;
            moments.square += weight * self.square.get(node).copied().unwrap_or_default();
        }
        moments.energy = moments.energy.max(0.0);
        let excitation = self.solver.excitation;
        if excitation.psd().is_white() {
            let supplied = excitation.psd().level() * excitation.amplitude(to).powi(2);
            moments.power = supplied + 2.0 * self.request.pole.re * moments.energy;
        }
        (to, moments)
    }

    /// The stretch of shaking that the oscillator still feels at `time`.
    fn remembered(&self, time: f64) -> (f64, f64) {
        let (excitation, start, rate) = (self.solver.excitation, self.solver.start, -self.request.pole.re);
        let felt = |at: f64| excitation.amplitude(at) * (rate * (at - time)).exp();
        let mut memory = 17.0 / rate.abs();
        while memory < time - start {
            let strongest = (0..16).map(|k| felt(time - memory * f64::from(k) / 16.0)).fold(0.0, f64::max);
            // Energy that has decayed below the smallest number is forgotten, whatever came after it.
            if self.largest_amplitude * (-rate * memory).exp() <= FORGOTTEN * strongest || rate * memory > 400.0 {
                break;
            }
            memory *= 1.5;
        }
        // An envelope that dies away faster than the response leaves it to vibrate freely.
        let excess = excitation.envelope().decay_rate() - rate;
        let from = (time - memory).max(start);
        (from, if excess > 0.0 { time.min(self.last_kink.max(from) + 24.0 / excess) } else { time })
    }

    /// The shortest window that holds `from..to`, among those that halve the shaking and overlap by half.
    fn window_around(&self, from: f64, to: f64) -> Window {
        let (start, end) = (self.solver.start, self.solver.end);
        let mut window = Window { origin: start, length: end - start };
        for _ in 0..36 {
            let length = 0.5 * window.length;
            let origin = (start + ((from - start) / (0.5 * length)).floor() * 0.5 * length).min(end - length);
            if origin + length < to - 1e-9 * length {
                break;
            }
            window = Window { origin, length };
        }
        window
    }

    fn solve(&mut self, window: Window) {
        let Request { pole, with_square, draft } = self.request;
        // Interpolation must follow the ripple that the spectrum's edges cause, the swing of E[Z²], and any decay.
        // The infinite slope at the start of √t has high frequencies of its own, which need shorter cells still.
        let has_root = window.origin == 0.0 && matches!(self.solver.excitation.envelope().0, Profile::SqrtExp { .. });
        let per_second = if has_root { 8.0 } else { 2.0 } * (self.solver.featureless + pole.im)
            + if with_square { 12.0 * pole.im } else { 0.0 }
            + 120.0 * self.solver.excitation.envelope().decay_rate();
        let wanted = (per_second * window.length) as usize;
        let amplitudes = if draft {
            self.solver.resolve(window, wanted.clamp(128, 512), 2048, 1e-3)
        } else {
            let fine = ((2000.0 * window.length) as usize).clamp(1024, 8192);
            self.solver.resolve(window, wanted.max(fine), 1 << 16, 1e-5)
        };
        let (cells, problem) = self.solver.pose(pole, window.length, &amplitudes);
        self.energy = cells.energy(&problem);
        self.square = if with_square { cells.square(&problem) } else { Vec::new() };
        self.window = Some(window);
    }
}

/// The weights of nodes 0 to 3 in the value and in the slope, at `x`, of the cubic through them.
fn cubic_weights(x: f64) -> [(f64, f64); 4] {
    [([1.0, 2.0, 3.0], -6.0), ([0.0, 2.0, 3.0], 2.0), ([0.0, 1.0, 3.0], -2.0), ([0.0, 1.0, 2.0], 6.0)].map(
        |(others, scale): ([f64; 3], f64)| {
            let [a, b, c] = others.map(|node| x - node);
            (a * b * c / scale, (a * b + b * c + c * a) / scale)
        },
    )
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::excitation::{Envelope, Factor, Psd};

    #[test]
    fn the_general_path_agrees_with_every_closed_form() {
        let rational = |factors: &[(f64, usize, usize)]| {
            Psd::rational(0.7, &factors.iter().map(|f| Factor::new(f.0, f.1, f.2).unwrap()).collect::<Vec<_>>())
        };
        let cases = [
            (Psd::white(0.5), Envelope::step()),
            (Psd::white(0.5), Envelope::sqrt_exp(0.4).unwrap()),
            (rational(&[(2.0 * PI, 2, 1), (3.6 * PI, 1, 2), (10.4 * PI, 1, 3), (22.0 * PI, 3, 1)]), Envelope::step()),
            (rational(&[(8.0, 1, 3), (30.0, 0, 1)]), Envelope::step()),
        ];
        for (case, (psd, envelope)) in cases.into_iter().enumerate() {
            let excitation = Excitation::new(psd.unwrap(), envelope, 20.0).unwrap();
            let closed = ClosedForm::of(&excitation).unwrap();
            // The second has α = 2hω, where Eq. 267 is 0/0.
            for (omega, h) in [(31.4, 0.0), (4.0, 0.05), (0.32, 0.02), (600.0, 0.9), (600.0, 0.001)] {
                let pole = Complex64::new(-h * omega, omega);
                let mut general = General::new(&excitation, Request { pole, with_square: case < 2, draft: false });
                for time in [0.003, 0.37, 6.0, 20.0] {
                    let (exact, found) = (closed.at(pole, time, case < 2).unwrap(), general.at(time).1);
                    let context = format!("case {case}, ω {omega}, h {h}, t {time}: {found:?} against {exact:?}");
                    assert!((found.energy / exact.energy - 1.0).abs() < 3e-5, "{context}");
                    assert!((found.square - exact.square).norm() < 1e-4 * exact.energy, "{context}");
                    let supplied = exact.power.abs() + exact.energy * (2.0 * h * omega + 1.0 / time);
                    assert!((found.power - exact.power).abs() < 1e-4 * supplied, "{context}");
                }
            }
        }
    }
}
