//! Fixed stationary ground motions, kept between calls.
//!
//! A block is sixteen periodic Fourier series with Gaussian coefficients. At each frequency the sixteen are scaled
//! together to exactly their expected power, which removes much of the sampling error of any mean taken over them.
//! The series depend on neither the spectrum's level nor the envelope, so a change of those needs no new ones.

use std::cell::RefCell;
use std::f64::consts::{PI, TAU};
use std::rc::Rc;

use wide::f32x4;

use super::bank::{Row, VECTORS};
use crate::excitation::{Psd, variances};
use crate::prediction::{Noise, transform};

/// The most memory that is kept, in bytes. Blocks beyond it are drawn again whenever they are needed.
const MOST_KEPT: usize = 48 << 20;

thread_local! {
    /// The series last used comes last.
    static KEPT: RefCell<Vec<Rc<Series>>> = const { RefCell::new(Vec::new()) };
}

/// Where a series is sampled.
#[derive(Clone, Copy, PartialEq)]
pub struct Grid {
    /// The time between points, in s.
    pub dt: f64,
    /// In one period of the series: a power of two.
    pub points: usize,
    /// The highest frequency, in rad/s.
    pub top: f64,
}

/// Samples of a process of unit variance, meant to be read as linear between their points.
pub struct Series {
    shape: Psd,
    pub grid: Grid,
    /// The rms that was divided out, for a spectrum of level 1.
    pub rms: f64,
    /// The standard deviation of each harmonic's coefficients.
    deviations: Vec<f32>,
    turns: Vec<[f32; 2]>,
    blocks: RefCell<Vec<Rc<Vec<Row>>>>,
}

impl Series {
    /// The series of a spectrum whose level is 1.
    pub fn shared(shape: Psd, grid: Grid) -> Rc<Self> {
        KEPT.with_borrow_mut(|kept| {
            let found = kept.iter().position(|series| series.grid == grid && series.shape == shape);
            let series = found.map_or_else(|| Rc::new(Self::new(shape, grid)), |place| kept.remove(place));
            // A sweep over period can need three grids.
            kept.drain(..kept.len().saturating_sub(3));
            kept.push(series.clone());
            series
        })
    }

    fn new(shape: Psd, grid: Grid) -> Self {
        let variances = variances(&shape, TAU / (grid.points as f64 * grid.dt), grid.top);
        let total = variances.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        let deviation = |(k, variance): (usize, &f64)| {
            // Joining points by straight lines scales a harmonic by sinc² of half its turn in one step.
            let half_turn = PI * k as f64 / grid.points as f64;
            let gain = if k == 0 { 1.0 } else { 0.5_f64.sqrt() * (half_turn / half_turn.sin()).powi(2) };
            (gain * (variance / total).sqrt()) as f32
        };
        let turn = |k: usize| (TAU * k as f64 / grid.points as f64).sin_cos();
        Self {
            shape,
            grid,
            rms: total.sqrt(),
            deviations: variances.iter().enumerate().map(deviation).collect(),
            turns: (0..grid.points / 2).map(turn).map(|(sine, cosine)| [cosine as f32, sine as f32]).collect(),
            blocks: RefCell::default(),
        }
    }

    /// The block with this number.
    pub fn block(&self, number: usize) -> Rc<Vec<Row>> {
        if let Some(block) = self.blocks.borrow().get(number) {
            return block.clone();
        }
        let block = Rc::new(self.draw(number));
        if self.blocks.borrow().len() == number && self.makes_room() {
            self.blocks.borrow_mut().push(block.clone());
        }
        block
    }

    fn bytes(&self, blocks: usize) -> usize {
        blocks * self.grid.points * size_of::<Row>()
    }

    /// Frees other series' blocks, oldest first, until one more of this one's fits. Says whether it does.
    fn makes_room(&self) -> bool {
        KEPT.with_borrow(|kept| {
            let held = || kept.iter().map(|series| series.bytes(series.blocks.borrow().len())).sum::<usize>();
            let fits = || held() + self.bytes(1) <= MOST_KEPT;
            for other in kept.iter().filter(|other| !std::ptr::eq(&***other, self)) {
                while !fits() && other.blocks.borrow_mut().pop().is_some() {}
            }
            fits()
        })
    }

    /// The real and imaginary parts of a complex series are independent, so each transform gives two vectors.
    fn draw(&self, number: usize) -> Vec<Row> {
        let points = self.grid.points;
        let reversed = |k: usize| (k % points).reverse_bits() >> (usize::BITS - points.ilog2());
        let mut halves = [(); VECTORS / 2].map(|()| vec![[f32x4::ZERO; 2]; points]);
        let mut noise = Noise::new(number);
        // Coefficients are drawn from the lowest frequency up, so a finer grid refines the same motions.
        for (k, deviation) in self.deviations.iter().enumerate() {
            let draws = [(); VECTORS / 2].map(|()| noise.draw());
            let power = draws.iter().flatten().fold(f32x4::ZERO, |sum, &draw| sum + draw * draw).to_array();
            let scale = deviation * ((8 * VECTORS) as f32 / power.iter().sum::<f32>()).sqrt();
            for (half, [a, b, c, d]) in halves.iter_mut().zip(draws) {
                half[reversed(k)] = [a * scale, b * scale];
                half[reversed(points - k)] = [c * scale, d * scale];
            }
        }
        halves.iter_mut().for_each(|half| transform(half, &self.turns));
        halves[0].iter().zip(&halves[1]).map(|(&[a, b], &[c, d])| [a, b, c, d]).collect()
    }
}
