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
    /// `count` samples, a power of two, of an even number of `groups`.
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
        Radix4::new(terms, FftDirection::Forward).process(&mut correlations);

        let amplitudes: Vec<f64> =
            shaking.cell_energies(count).into_iter().map(|energy| (energy / step).sqrt().max(1e-9)).collect();
        let fft = Radix4::new(2 * count, FftDirection::Forward);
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

/// One complex Fourier series gives two groups: its real and imaginary parts are independent.
fn synthesise(powers: &[f64], amplitudes: &[f64], groups: usize) -> Vec<f32x4> {
    let terms = 2 * powers.len();
    let reversed = |k: usize| (k % terms).reverse_bits() >> (usize::BITS - terms.ilog2());
    let harmonics: Vec<(usize, usize, f32)> =
        powers.iter().enumerate().map(|(k, power)| (reversed(k), reversed(terms - k), power.sqrt() as f32)).collect();
    let turns: Vec<[f32; 2]> = (0..terms / 2)
        .map(|k| (TAU * k as f64 / terms as f64).sin_cos())
        .map(|(sine, cosine)| [cosine as f32, sine as f32])
        .collect();
    let mut series = vec![[f32x4::ZERO; 2]; terms];
    let mut samples = Vec::with_capacity(groups * amplitudes.len());
    for pair in 0..groups / 2 {
        // Coefficients are drawn from the lowest frequency up, so a finer grid refines the same motions.
        let mut noise = Noise::new(pair);
        series[1] = [f32x4::ZERO; 2];
        for &(positive, negative, deviation) in &harmonics {
            let [a, b, c, d] = noise.draw();
            series[positive] = [a * deviation, b * deviation];
            series[negative] = [c * deviation, d * deviation];
        }
        transform(&mut series, &turns);
        for part in 0..2 {
            samples.extend(series.iter().zip(amplitudes).map(|(value, &amplitude)| value[part] * amplitude as f32));
        }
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
    let (evens, odds) = series.split_at_mut(half);
    transform(evens, turns);
    transform(odds, turns);
    let stride = turns.len() >> half.trailing_zeros();
    for (k, (even, odd)) in evens.iter_mut().zip(odds).enumerate() {
        let [cosine, sine] = turns[k * stride];
        let turned = [odd[0] * cosine - odd[1] * sine, odd[0] * sine + odd[1] * cosine];
        *odd = [even[0] - turned[0], even[1] - turned[1]];
        *even = [even[0] + turned[0], even[1] + turned[1]];
    }
}
