//! The split of a response into a resonant part and a background.

use std::f64::consts::PI;

use num_complex::Complex64;
use wide::f32x4;

use super::response::{Node, moment};
use super::shaking::Shaking;

/// A stationary response written as that to white noise, which builds up and rings, plus a remainder that follows the
/// envelope at once. Variances are those of ω·u at full strength, and frequencies are in units of ω.
pub struct Decomposition {
    /// The resonant variance gained per radian of ω·t: S₀/(2ω), for white noise of level S₀.
    pub inflow: f64,
    /// The variance of the remainder, or zero if that is negative.
    pub background: f64,
    /// The background's rms frequency.
    pub background_frequency: f64,
    /// The background's rms distance from resonance.
    pub detuning: f64,
    /// λ such that the background's analytic signal has the correlation e^(λ·ωt).
    pub background_pole: Complex64,
    /// The correlation, over one half cycle, of the noise that drives the resonance. It stands in for a negative
    /// remainder: a spectrum that peaks at resonance makes the envelope smoother than white noise does.
    pub persistence: f64,
    /// The share of the resonant variance that such noise leaves.
    pub kept: f64,
    /// The rms frequency of the whole stationary response.
    pub frequency: f64,
    /// ∫(r² − 1)·S·|H|²: how far the remainder pulls the second moment from that of pure resonance.
    pub pull: f64,
}

impl Decomposition {
    /// Splits the response on `nodes`, which were laid out for the damping `width`.
    pub fn new(nodes: &[Node], omega: f64, width: f64) -> Self {
        // S₀ is the mean of S under the square of the resonance curve. That makes S₀/(4hω) + remainder the tangent, at
        // h = `width`, to the true variance as a function of 1/h.
        let (mut level, mut total) = (0.0, 0.0);
        for node in nodes {
            let weight = node.weight * node.gain * node.ratio * node.ratio;
            level += weight * node.density;
            total += weight;
        }
        let level = level / total;
        let variance = moment(nodes, 0);
        let remainder: f64 = nodes.iter().map(|node| (node.density - level) * node.weight).sum();
        let second = moment(nodes, 2);
        let frequency = (second / variance).sqrt();
        let half_cycle = PI / frequency;

        // The background takes its shape from where S exceeds S₀. The seed keeps that defined for white noise.
        let seed = 1e-9 * variance;
        let (mut sums, mut phasors) = ([seed; 3], Vec::with_capacity(nodes.len()));
        for node in nodes.iter().filter(|node| node.density > level) {
            let power = (node.density - level) * node.weight;
            sums = [sums[0] + power, sums[1] + power * node.ratio, sums[2] + power * node.ratio * node.ratio];
            phasors.push([(power / variance) as f32, (node.ratio * half_cycle).min(1e5) as f32]);
        }
        let (mean, mean_square) = (sums[1] / sums[0], sums[2] / sums[0]);
        let correlation = (resultant(&phasors) * variance / sums[0]).clamp(1e-3, 1.0);

        // Noise with the correlation β leaves (1 − β)(1 + ρβ)/((1 + β)(1 − ρβ)) of the variance that white noise gives.
        let kept = variance / (variance - remainder.min(0.0));
        let decay = (-width * half_cycle).exp();
        let slope = (1.0 + kept) * (1.0 - decay);
        let persistence = 2.0 * (1.0 - kept) / (slope + (slope * slope + 4.0 * decay * (1.0 - kept).powi(2)).sqrt());

        Self {
            inflow: 0.5 * level / omega,
            background: remainder.max(0.0),
            background_frequency: mean_square.sqrt(),
            detuning: (mean_square - 2.0 * mean + 1.0).max(1e-12).sqrt(),
            background_pole: Complex64::new(correlation.ln() / half_cycle, mean),
            persistence,
            kept,
            frequency,
            pull: second - variance,
        }
    }

    /// Roughly the largest variance that the response reaches.
    pub fn reference(&self, shaking: &Shaking, omega: f64, damping: f64) -> f64 {
        self.background + self.inflow / (2.0 * damping + 1.0 / (omega * shaking.energy()))
    }

    /// The least and greatest rms frequency that the response can have while it builds up and dies away.
    pub fn frequency_range(&self) -> (f64, f64) {
        let (a, b) = (self.frequency, self.background_frequency);
        (a.min(b).min(1.0), a.max(b).max(1.0))
    }
}

/// The length of a sum of `phasors`, each a length and an angle.
fn resultant(phasors: &[[f32; 2]]) -> f64 {
    let (mut along, mut across) = (f32x4::ZERO, f32x4::ZERO);
    for four in phasors.chunks(4) {
        let lanes = |part: usize| f32x4::from_array(std::array::from_fn(|k| four.get(k).map_or(0.0, |it| it[part])));
        let (sine, cosine) = lanes(1).sin_cos();
        (along, across) = (along + lanes(0) * cosine, across + lanes(0) * sine);
    }
    f64::from(along.reduce_add()).hypot(across.reduce_add().into())
}
