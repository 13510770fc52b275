//! Fixed ground motions on an even grid, and their exact covariance.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;
use rustfft::algorithm::Radix4;
use rustfft::{Fft, FftDirection};
use wide::f32x4;

use super::noise::Noise;
use super::response::Ground;
use super::shaking::{Shaking, cell_integrals};

/// The fewest terms of the Fourier series. Short grids need it to repeat rarely, to place a band's edges well.
const FEWEST_TERMS: usize = 1024;

/// The most motions that are cut from one period of the series. Each has the exact law of the excitation, but under a
/// narrow spectrum they resemble each other, so more would add little.
const MOST_STRETCHES: usize = 4;

/// Samples fₖ = aₖ·ψₖ of the ground acceleration, in the middle of equal cells, with ψ scaled to unit variance.
pub struct Motions {
    /// The time between samples, in s.
    pub step: f64,
    /// The rms of ψ that was divided out.
    pub scale: f64,
    /// aₖ, the rms of the envelope over each cell.
    pub amplitudes: Vec<f64>,
    /// The correlation of ψ at each lag.
    pub correlations: Vec<f64>,
    /// The samples of each group of paths in turn.
    samples: Vec<f32x4>,
    fft: Radix4<f64>,
    /// The transform of `amplitudes`, padded to twice its length.
    transformed: Vec<Complex64>,
}

impl Motions {
    /// `count` samples, a power of two, of each of `groups` groups of paths.
    pub fn new(ground: &Ground, shaking: &Shaking, count: usize, groups: usize) -> Self {
        let (step, terms) = (shaking.span / count as f64, (2 * count).max(FEWEST_TERMS));
        let spacing = TAU / (terms as f64 * step);
        let density = |omega: f64| ground.psd.density(omega) / PI;
        let halves = cell_integrals(&density, &ground.breaks, 0.0, 0.5 * spacing, terms - 1);
        // The variance of each harmonic, for one sign of its frequency.
        let mut powers = vec![halves[0]];
        powers.extend(halves[1..].chunks(2).map(|pair| 0.5 * (pair[0] + pair[1])));
        let variance = halves.iter().sum::<f64>() + 1e-300;
        powers.iter_mut().for_each(|power| *power /= variance);

        let two_sided = |k: usize| powers.get(k.min(terms - k)).copied().unwrap_or(0.0);
        let mut correlations: Vec<Complex64> = (0..terms).map(|k| two_sided(k).into()).collect();
        let fft = Radix4::new(2 * count, FftDirection::Forward);
        if terms == 2 * count {
            fft.process(&mut correlations);
        } else {
            Radix4::new(terms, FftDirection::Forward).process(&mut correlations);
        }

        let amplitudes: Vec<f64> =
            shaking.cell_energies(count).into_iter().map(|energy| (energy / step).sqrt().max(1e-9)).collect();
        let mut transformed: Vec<Complex64> = amplitudes.iter().map(Complex64::from).collect();
        transformed.resize(2 * count, Complex64::ZERO);
        fft.process(&mut transformed);

        Self {
            step,
            scale: variance.sqrt(),
            samples: synthesise(&powers, &amplitudes, groups),
            amplitudes,
            correlations: correlations[..count].iter().map(|correlation| correlation.re).collect(),
            fft,
            transformed,
        }
    }

    pub fn groups(&self) -> usize {
        self.samples.len() / self.amplitudes.len()
    }

    pub fn samples(&self, group: usize) -> &[f32x4] {
        &self.samples[group * self.amplitudes.len()..][..self.amplitudes.len()]
    }

    /// Σⱼ `kernel`ⱼ·aₖ₋ⱼ for each sample k.
    pub fn convolve(&self, mut kernel: Vec<Complex64>) -> Vec<Complex64> {
        let size = self.transformed.len();
        kernel.resize(size, Complex64::ZERO);
        self.fft.process(&mut kernel);
        kernel.iter_mut().zip(&self.transformed).for_each(|(x, a)| *x = (*x * a).conj());
        self.fft.process(&mut kernel);
        kernel[..size / 2].iter().map(|x| x.conj() / size as f64).collect()
    }
}

/// One complex Fourier series gives several groups: its real and imaginary parts are independent, and each is at least
/// twice as long as the shaking.
fn synthesise(powers: &[f64], amplitudes: &[f64], groups: usize) -> Vec<f32x4> {
    let terms = 2 * powers.len();
    let reversed = |k: usize| (k % terms).reverse_bits() >> (usize::BITS - terms.ilog2());
    let harmonics: Vec<(usize, usize, f32)> =
        powers.iter().enumerate().map(|(k, power)| (reversed(k), reversed(terms - k), power.sqrt() as f32)).collect();
    let rotation = Complex64::cis(TAU / terms as f64);
    let turns = std::iter::successors(Some(Complex64::ONE), |turn| Some(turn * rotation));
    let turns: Vec<[f32; 2]> = turns.take(terms / 2).map(|turn| [turn.re as f32, turn.im as f32]).collect();
    let amplitudes: Vec<f32> = amplitudes.iter().map(|&amplitude| amplitude as f32).collect();
    let stretches = (terms / amplitudes.len()).min(MOST_STRETCHES);
    let mut series = vec![[f32x4::ZERO; 2]; terms];
    let mut samples = Vec::with_capacity(groups * amplitudes.len());
    for group in 0..groups {
        let (draw, place) = (group / (2 * stretches), group % (2 * stretches));
        if place == 0 {
            // Coefficients are drawn from the lowest frequency up, so a finer grid refines the same motions.
            let mut noise = Noise::new(draw);
            series[1] = [f32x4::ZERO; 2];
            for &(positive, negative, deviation) in &harmonics {
                let [a, b, c, d] = noise.draw();
                series[positive] = [a * deviation, b * deviation];
                series[negative] = [c * deviation, d * deviation];
            }
            transform(&mut series, &turns);
        }
        let stretch = &series[place / 2 * (terms / stretches)..];
        samples.extend(stretch.iter().zip(&amplitudes).map(|(value, &amplitude)| value[place % 2] * amplitude));
    }
    samples
}

/// The inverse Fourier transform, lane by lane, of coefficients in bit-reversed order.
pub fn transform(series: &mut [[f32x4; 2]], turns: &[[f32; 2]]) {
    let half = series.len() / 2;
    if half == 2 {
        // Four terms need no multiplication.
        let [a, b, c, d] = [series[0], series[1], series[2], series[3]];
        let (sums, gaps) = (
            [a[0] + b[0], a[1] + b[1], c[0] + d[0], c[1] + d[1]],
            [a[0] - b[0], a[1] - b[1], c[0] - d[0], c[1] - d[1]],
        );
        series[0] = [sums[0] + sums[2], sums[1] + sums[3]];
        series[1] = [gaps[0] - gaps[3], gaps[1] + gaps[2]];
        series[2] = [sums[0] - sums[2], sums[1] - sums[3]];
        series[3] = [gaps[0] + gaps[3], gaps[1] - gaps[2]];
        return;
    }
    let stride = turns.len() >> half.trailing_zeros();
    let (evens, odds) = series.split_at_mut(half);
    if half.trailing_zeros().is_multiple_of(2) {
        transform(evens, turns);
        transform(odds, turns);
        for (k, (even, odd)) in evens.iter_mut().zip(odds).enumerate() {
            (*even, *odd) = butterfly(*even, *odd, turns[k * stride]);
        }
        return;
    }
    // Two stages in one pass halve the traffic to memory.
    let ((a, b), (c, d)) = (evens.split_at_mut(half / 2), odds.split_at_mut(half / 2));
    for quarter in [&mut *a, &mut *b, &mut *c, &mut *d] {
        transform(quarter, turns);
    }
    for (k, ((a, b), (c, d))) in a.iter_mut().zip(b).zip(c.iter_mut().zip(d)).enumerate() {
        let (inner, [cosine, sine]) = (turns[2 * k * stride], turns[k * stride]);
        let (even, odd) = (butterfly(*a, *b, inner), butterfly(*c, *d, inner));
        (*a, *c) = butterfly(even.0, odd.0, [cosine, sine]);
        (*b, *d) = butterfly(even.1, odd.1, [-sine, cosine]);
    }
}

/// `even` plus and minus `odd` turned by an angle.
#[inline(always)]
fn butterfly(even: [f32x4; 2], odd: [f32x4; 2], [cosine, sine]: [f32; 2]) -> ([f32x4; 2], [f32x4; 2]) {
    let turned = [odd[0] * cosine - odd[1] * sine, odd[0] * sine + odd[1] * cosine];
    ([even[0] + turned[0], even[1] + turned[1]], [even[0] - turned[0], even[1] - turned[1]])
}
