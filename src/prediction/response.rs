//! The spectrum of an oscillator's stationary response.

use std::f64::consts::PI;

use crate::excitation::Psd;
use crate::numerics::quadrature::GaussLegendre;
use crate::spectra::stationary::{Mode, resolve};

/// One node of a quadrature over frequency.
pub struct Node {
    /// r, the frequency over the oscillator's.
    pub ratio: f64,
    /// The ground's spectrum S there.
    pub density: f64,
    /// |H|² = 1/((1 − r²)² + 4h²r²).
    pub gain: f64,
    /// The variance of ω·u that the node stands for, per unit of S.
    pub weight: f64,
}

/// A spectrum made ready for integration against many oscillators.
pub struct Ground<'a> {
    pub psd: &'a Psd,
    pub breaks: Vec<f64>,
    rule: GaussLegendre,
}

impl<'a> Ground<'a> {
    pub fn new(psd: &'a Psd) -> Self {
        let breaks = psd.breaks();
        // A long table's pieces are short and straight.
        let order = if breaks.len() > 200 { 3 } else { 5 };
        Self { psd, breaks, rule: GaussLegendre::new(order) }
    }

    /// Nodes for the oscillator of frequency `omega` and `damping` > 0. They cover all frequencies, not just the band.
    pub fn nodes(&self, omega: f64, damping: f64) -> Vec<Node> {
        let top = (1e4 * damping.max(1.0) * omega).max(self.breaks[self.breaks.len() - 1]);
        let breaks = [&[0.0], &self.breaks[..], &[top]].concat();
        let mut nodes = Vec::with_capacity(512);
        resolve(&breaks, &[Mode { omega, damping }], &self.rule, &mut |at, width| {
            let ratio = at / omega;
            let gain = 1.0 / ((1.0 - ratio * ratio).powi(2) + (2.0 * damping * ratio).powi(2));
            nodes.push(Node {
                ratio,
                density: self.psd.density(at),
                gain,
                weight: gain * width / (PI * omega * omega),
            });
        });
        nodes
    }
}

/// The spectral moment ∫rᵏ·S·|H|² of ω·u, for k = `order`.
#[inline(always)]
pub fn moment(nodes: &[Node], order: i32) -> f64 {
    nodes.iter().map(|node| node.density * node.weight * node.ratio.powi(order)).sum()
}
