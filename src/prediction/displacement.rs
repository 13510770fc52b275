//! The displacement itself, followed on a grid, for responses that an envelope does not describe.
//!
//! With few cycles, phase matters; with a strong background, ripples ride on slow waves without crossing zero. Here
//! the oscillator is stepped through fixed ground motions and its half cycles are picked as in a record. The exact
//! transient variance supplies the control variates. The state is (ω·u, v), and each sample is an impulse on v.

use std::f64::consts::PI;

use num_complex::Complex64;
use wide::f32x4;

use super::average::{Paths, average};
use super::estimate::Estimate;
use super::motions::Motions;
use super::ranking::nth_largest;
use crate::numerics::normal;
use crate::oscillator::Transition;

/// The samples of free vibration that join the control variates, and the radians between them.
const FREE_SAMPLES: usize = 16;
const FREE_TURN: f64 = 0.3 * PI;

/// Predicts the `rank`-th peak of ω·u under shaking of unit strength. Its crests turn by `crest_turn` in a sample.
pub fn predict(motions: &Motions, omega: f64, damping: f64, crest_turn: f64, rank: usize) -> Estimate {
    let turn = omega * motions.step;
    let mut response = Response {
        motions,
        damping,
        rank,
        forced: FreeStep::new(damping, turn),
        free: FreeStep::new(damping, FREE_TURN),
        // Impulses give too little static displacement, by this much for each unit of load.
        direct: if turn < 1e-2 { turn / 12.0 } else { 1.0 / turn - 0.5 / (0.5 * turn).tan() },
        rounding: rounding(crest_turn),
        variances: Vec::new(),
        last_energy: 0.0,
        peaks: Vec::new(),
        scratch: Vec::new(),
        squares: vec![f32x4::ZERO; motions.amplitudes.len() + FREE_SAMPLES + 2],
    };
    response.propagate_covariance();
    Estimate::default().plus(motions.scale * motions.step, average(&mut response, motions.groups() as f64))
}

/// A parabola through three samples rises by slope²/(8·bend) between them. This replaces the 1/8 with the factor that
/// is right on average for a sine wave that advances `turn` radians in a sample.
fn rounding(turn: f64) -> f32 {
    let half = 0.5 * turn.clamp(0.01, 2.0);
    let (sine, cosine) = half.sin_cos();
    let parabola = 0.5 * cosine * cosine * (0.5 * ((1.0 + sine) / (1.0 - sine)).ln() - sine);
    (0.125 * (half - sine) / parabola) as f32
}

/// Free vibration over a fixed angle: u ← keep_u·u + exchange·v, v ← keep_v·v − exchange·u.
#[derive(Clone, Copy)]
struct FreeStep {
    keep_u: f64,
    keep_v: f64,
    exchange: f64,
}

impl FreeStep {
    fn new(damping: f64, angle: f64) -> Self {
        let [from_u, from_v, ..] = Transition::new(damping, angle).columns;
        Self { keep_u: from_u.x, keep_v: from_v.y, exchange: from_v.x }
    }

    fn apply(self, u: f64, v: f64) -> (f64, f64) {
        (self.keep_u * u + self.exchange * v, self.keep_v * v - self.exchange * u)
    }

    /// Carries the covariances (uu, uv, vv) along.
    fn carry(self, [uu, uv, vv]: [f64; 3]) -> [f64; 3] {
        let (with_u, with_v) = (self.apply(uu, uv), self.apply(uv, vv));
        let (uu, uv) = self.apply(with_u.0, with_v.0);
        [uu, uv, self.apply(with_u.1, with_v.1).1]
    }

    fn lanes(self) -> impl Fn(f32x4, f32x4) -> (f32x4, f32x4) {
        let splat = |x: f64| f32x4::splat(x as f32);
        let (keep_u, keep_v, exchange) = (splat(self.keep_u), splat(self.keep_v), splat(self.exchange));
        move |u, v| (keep_u * u + exchange * v, keep_v * v - exchange * u)
    }
}

/// One oscillator's response to the motions.
struct Response<'a> {
    motions: &'a Motions,
    damping: f64,
    rank: usize,
    forced: FreeStep,
    free: FreeStep,
    direct: f64,
    rounding: f32,
    /// The variance of each sample of the displacement.
    variances: Vec<f64>,
    /// The mean of (ω·u)² + v² when the shaking is over.
    last_energy: f64,
    /// The half-cycle peaks of the group last followed, among zeros.
    peaks: Vec<f32x4>,
    squares: Vec<f32x4>,
    scratch: Vec<f32x4>,
}

impl Response<'_> {
    fn propagate_covariance(&mut self) {
        // The covariance of the state with the next sample is the envelope, convolved with the impulse response times R.
        let mut impulse = (0.0, 1.0);
        let mut kernel = vec![Complex64::ZERO];
        for &correlation in &self.motions.correlations[1..] {
            impulse = self.forced.apply(impulse.0, impulse.1);
            if impulse.0.abs() + impulse.1.abs() < 1e-20 {
                break;
            }
            kernel.push(Complex64::new(impulse.0, impulse.1) * correlation);
        }
        let mut state = [0.0; 3];
        for (convolved, &amplitude) in self.motions.convolve(kernel).into_iter().zip(&self.motions.amplitudes) {
            let (with_load, load) = (convolved * amplitude, amplitude * amplitude);
            let [uu, uv, vv] = state;
            self.variances.push(uu + self.direct * (2.0 * with_load.re + self.direct * load));
            state = self.forced.carry([uu, uv + with_load.re, vv + 2.0 * with_load.im + load]);
        }
        self.last_energy = state[0] + state[2];
        for _ in 0..=FREE_SAMPLES {
            self.variances.push(state[0]);
            state = self.free.carry(state);
        }
    }

    /// Closes the half cycle whose largest value so far is `open`, and adds the peaks of the free vibration from (u, v).
    fn ring_out(&mut self, u: f32x4, v: f32x4, open: f32x4) {
        let damped = ((1.0 - self.damping) * (1.0 + self.damping)).sqrt();
        let (h, fading) = (self.damping as f32, (self.damping / damped) as f32);
        let (along, across) = (v + u * h, u * damped as f32);
        let turn = (v.abs() * damped as f32).atan2((u + v * h).flipsign(v));
        let next = (along * along + across * across).sqrt() * (turn * -fading).exp();
        let decay = (-PI * self.damping / damped).exp() as f32;
        let outward = (u * v).simd_gt(f32x4::ZERO);
        self.peaks.push(outward.select(open.fast_max(next), open));
        let mut peak = outward.select(next * decay, next);
        for _ in 0..self.rank {
            self.peaks.push(peak);
            peak *= decay;
        }
    }

    /// Steps one group through the shaking, and returns its state at the end. Unless its peaks are to be `RANKED`, the
    /// whole shaking counts as one half cycle, which is quicker and keeps the largest.
    fn shake<const RANKED: bool>(&mut self, group: usize) -> (f32x4, f32x4) {
        let (advance, loads) = (self.forced.lanes(), self.motions.samples(group));
        let (direct, rounding) = (f32x4::splat(self.direct as f32), f32x4::splat(self.rounding));
        let [mut u, mut v, mut before, mut now, mut open] = [f32x4::ZERO; 5];
        // Given the next sample, takes in the present one, and returns the peak of a half cycle that has just ended.
        let mut pick = |after: f32x4| {
            let (slope, bend) = (after - before, (now + now - before - after).abs());
            let crest = now.abs() + (slope.abs().simd_lt(bend) & (rounding * slope * slope / bend));
            let ended = if RANKED { (before * now).simd_lt(f32x4::ZERO) & open } else { f32x4::ZERO };
            open = if RANKED { open - ended } else { open }.fast_max(crest);
            (before, now) = (now, after);
            ended
        };
        self.peaks.resize(if RANKED { loads.len() } else { 0 }, f32x4::ZERO);
        let peaks = &mut self.peaks[..];
        for (k, (&load, square)) in loads.iter().zip(&mut self.squares).enumerate() {
            let displacement = u + load * direct;
            let ended = pick(displacement);
            *square = displacement * displacement;
            if RANKED {
                peaks[k] = ended;
            }
            (u, v) = advance(u, v + load);
        }
        self.peaks.extend([pick(u), pick(advance(u, v).0)]);
        self.ring_out(u, v, open);
        (u, v)
    }
}

impl Paths for Response<'_> {
    fn follow(&mut self, group: usize) -> f32x4 {
        let (mut u, mut v) = if self.rank > 1 { self.shake::<true>(group) } else { self.shake::<false>(group) };
        let (advance, energy) = (self.free.lanes(), u * u + v * v);
        for square in &mut self.squares[self.motions.amplitudes.len()..] {
            *square = u * u;
            (u, v) = advance(u, v);
        }
        self.squares[self.variances.len()] = energy;
        let peak = nth_largest(&self.peaks, self.rank, &mut self.scratch);
        peak * peak
    }

    fn squares(&self) -> (&[f32x4], f32x4) {
        (&self.squares[..self.variances.len()], self.squares[self.variances.len()])
    }

    /// Each sample is normal. On a fine grid neighbours have all but the same variance, so runs of them are merged.
    fn expected_excess(&self, knot: f64) -> f64 {
        if knot == 0.0 {
            return self.variances.iter().sum();
        }
        let excess = |variance: f64| {
            if 50.0 * variance <= knot {
                return 0.0;
            }
            let x = (knot / variance).sqrt();
            2.0 * variance * (x * normal::density(x) + (1.0 - x * x) * normal::distribution(-x))
        };
        let runs = self.variances.chunks(16).map(|run| {
            let mean = run.iter().sum::<f64>() / run.len() as f64;
            let is_steady = run.iter().all(|variance| (variance - mean).abs() <= 5e-3 * mean);
            if is_steady { run.len() as f64 * excess(mean) } else { run.iter().map(|&variance| excess(variance)).sum() }
        });
        runs.sum()
    }

    fn expected_last_energy(&self) -> f64 {
        self.last_energy
    }
}
