//! Many cycles: the response's complex envelope as a Gauss–Markov chain, sampled once per half cycle.
//!
//! In a frame that turns with the oscillator, one step is
//!
//! ```text
//! w ← β·w + (1 − β)·ξ        the noise that drives the resonance
//! z ← ρ·(z + d·y) + g·w      the resonant part; d·y is the kick of a sudden start or stop
//! y ← c·y + √(1 − |c|²)·η    the background, of unit variance
//! ```
//!
//! and the half cycle's peak is |z + e·y|. ξ and η are complex white noise. Time is ω·t throughout.

use std::f64::consts::PI;

use num_complex::Complex64;
use wide::f32x4;

use super::average::{Paths, average};
use super::decomposition::Decomposition;
use super::estimate::Estimate;
use super::noise::Noise;
use super::ranking::nth_largest;
use super::shaking::Shaking;

/// The coefficients of one half cycle.
#[derive(Clone, Copy)]
struct Step {
    /// ρ.
    decay: f32,
    /// d.
    kick: f32,
    /// g·(1 − β).
    drive: f32,
    /// c, as its real and imaginary parts.
    turn: [f32; 2],
    /// √(1 − |c|²).
    renewal: f32,
    /// e.
    background: f32,
}

/// The exact covariances of the chain's state, for each of its two real components.
#[derive(Default)]
struct Covariance {
    resonant: f64,
    with_drive: f64,
    with_background: Complex64,
}

/// The chain of one oscillator, in units of a reference standard deviation.
struct Chain {
    persistence: f64,
    has_background: bool,
    rank: usize,
    steps: Vec<Step>,
    covariance: Covariance,
    /// The variance of the response at each step.
    variances: Vec<f64>,
    /// The squared peaks of the group last followed.
    squares: Vec<f32x4>,
    scratch: Vec<f32x4>,
}

/// Predicts the `rank`-th peak of ω·u under shaking of unit strength, from one in `thinning` of the paths.
pub fn predict(
    split: &Decomposition,
    shaking: &Shaking,
    omega: f64,
    damping: f64,
    rank: usize,
    thinning: usize,
) -> Estimate {
    let reference = split.reference(shaking, omega, damping);
    let mut chain = Chain {
        persistence: split.persistence,
        has_background: split.background > 0.0,
        rank,
        steps: Vec::new(),
        covariance: Covariance::default(),
        variances: Vec::new(),
        squares: Vec::new(),
        scratch: Vec::new(),
    };
    let half_cycles = chain.lay_out(split, reference, shaking, omega, damping);
    // The more peaks a path has, the less its ranked peak scatters.
    let groups = (64.0 * (200.0 / half_cycles).sqrt()).clamp(32.0, 128.0) / thinning as f64;
    Estimate::default().plus(reference.sqrt(), average(&mut chain, groups))
}

impl Chain {
    /// Adds a step for each half cycle of the shaking and of the free vibration after it. Returns the first number.
    fn lay_out(&mut self, split: &Decomposition, reference: f64, shaking: &Shaking, omega: f64, damping: f64) -> f64 {
        let (inflow, background, pull) =
            (split.inflow / reference, split.background / reference, split.pull / reference);
        let damped = (1.0 - damping * damping).sqrt();
        let end = omega * shaking.span;
        let mean_square = |start: f64, length: f64| shaking.mean_square(start / omega, length / omega);
        let pole = split.background_pole - Complex64::I * damped;
        let (slowest, fastest) = split.frequency_range();
        // ∫e^(−2ht) dt: what is left of a steady inflow.
        let filled =
            |length: f64| if damping > 1e-12 { -(-2.0 * damping * length).exp_m1() / (2.0 * damping) } else { length };
        let usual = PI / split.frequency;
        let (usual_decay, usual_gain) = ((-2.0 * damping * usual).exp(), inflow * split.kept * filled(usual));

        // A start or stop that is sudden on the scale of the detuning hands the background's energy to the resonance.
        let sudden = (0.5 * PI / split.detuning).min(end);
        let kick = |start: f64| {
            (0.5 * background * (1.0 + split.background_frequency.powi(2)) * mean_square(start, sudden)).sqrt()
        };
        let (mut time, mut pending_kick) = (0.0, -kick(0.0));
        loop {
            // Rice's rate of zero crossings, from the moments as they stand.
            let strength = mean_square(time, usual);
            let variance = self.covariance.resonant * usual_decay + strength * (background + usual_gain);
            let frequency = (1.0 + strength * pull / (variance + 1e-300)).max(0.0).sqrt().clamp(slowest, fastest);
            let half_cycle = PI / frequency;

            // The last half cycle is shaken only in part, and rings freely for the rest.
            let shaken = ((end - time) / half_cycle).min(1.0);
            let (length, free) = (shaken * half_cycle, (1.0 - shaken) * PI / damped);
            let strength = mean_square(time, length.max(1e-9));
            let fade = (-damping * free).exp();
            let is_last = time + half_cycle >= end;
            let last_kick = if is_last { fade * kick(end - sudden) } else { 0.0 };
            self.push(
                pending_kick,
                fade * (-damping * length).exp(),
                fade * (inflow * strength * filled(length)).sqrt().max(1e-12),
                (pole * length).exp(),
                shaken * (background * strength).sqrt() + (1.0 - shaken) * last_kick,
            );
            (time, pending_kick) = (time + half_cycle, last_kick);
            if is_last {
                let half_cycles = self.steps.len() as f64 - 1.0 + shaken;
                for _ in 0..self.rank {
                    let decay = (-PI * damping / damped).exp();
                    self.push(std::mem::take(&mut pending_kick), decay, 0.0, Complex64::ZERO, 0.0);
                }
                return half_cycles;
            }
        }
    }

    /// Appends the step with coefficients d, ρ, g, c and e, and carries the covariances through it.
    fn push(&mut self, kick: f64, decay: f64, drive: f64, turn: Complex64, background: f64) {
        let (beta, old) = (self.persistence, &self.covariance);
        let drive_variance = (1.0 - beta) / (1.0 + beta);
        let kicked = old.resonant + kick * (kick + 2.0 * old.with_background.re);
        let carried = decay * beta * old.with_drive;
        let new = Covariance {
            resonant: decay * decay * kicked + drive * (drive * drive_variance + 2.0 * carried),
            with_drive: carried + drive * drive_variance,
            with_background: decay * (old.with_background + kick) * turn.conj(),
        };
        self.variances.push(new.resonant + background * (background + 2.0 * new.with_background.re));
        self.covariance = new;
        self.steps.push(Step {
            decay: decay as f32,
            kick: kick as f32,
            drive: (drive * (1.0 - beta)) as f32,
            turn: [turn.re as f32, turn.im as f32],
            renewal: (1.0 - turn.norm_sqr()).max(0.0).sqrt() as f32,
            background: background as f32,
        });
    }
}

impl Paths for Chain {
    fn follow(&mut self, group: usize) -> f32x4 {
        let mut noise = Noise::new(group);
        let [w0, w1, y0, y1] = noise.draw();
        let mut z = [f32x4::ZERO; 2];
        self.squares.resize(self.steps.len(), f32x4::ZERO);
        let steps = self.steps.iter().zip(&mut self.squares);
        // The remainder is either positive or negative, so a chain has a background or a persistent drive, never both.
        if self.has_background {
            let mut y = [y0, y1];
            for (step, square) in steps {
                let fresh = noise.draw();
                z = [
                    (z[0] + y[0] * step.kick) * step.decay + fresh[0] * step.drive,
                    (z[1] + y[1] * step.kick) * step.decay + fresh[1] * step.drive,
                ];
                y = [
                    y[0] * step.turn[0] - y[1] * step.turn[1] + fresh[2] * step.renewal,
                    y[0] * step.turn[1] + y[1] * step.turn[0] + fresh[3] * step.renewal,
                ];
                let peak = [z[0] + y[0] * step.background, z[1] + y[1] * step.background];
                *square = peak[0] * peak[0] + peak[1] * peak[1];
            }
        } else {
            // `w` is kept without its factor 1 − β, which `drive` holds.
            let spread = (1.0 - self.persistence * self.persistence).max(1e-12).sqrt().recip() as f32;
            let (beta, mut w) = (f32x4::splat(self.persistence as f32), [w0 * spread, w1 * spread]);
            for (step, square) in steps {
                let fresh = noise.draw();
                w = [w[0] * beta + fresh[0], w[1] * beta + fresh[1]];
                z = [z[0] * step.decay + w[0] * step.drive, z[1] * step.decay + w[1] * step.drive];
                *square = z[0] * z[0] + z[1] * z[1];
            }
        }
        nth_largest(&self.squares, self.rank, &mut self.scratch)
    }

    fn squares(&self) -> (&[f32x4], f32x4) {
        (&self.squares, self.squares[self.steps.len() - self.rank])
    }

    fn expected_last_energy(&self) -> f64 {
        2.0 * self.variances[self.steps.len() - self.rank]
    }

    /// A squared peak is exponential, with a mean of twice the variance.
    fn expected_excess(&self, knot: f64) -> f64 {
        let means = self.variances.iter().map(|variance| 2.0 * variance);
        means.filter(|&mean| 30.0 * mean > knot).map(|mean| mean * (-knot / mean).exp()).sum()
    }
}
