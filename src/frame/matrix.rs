//! The two factorisations that a frame needs.
//!
//! The joints' stiffness is narrowly banded, which a dense solver would waste, and Jacobi's method keeps the relative
//! accuracy of the long periods when the storeys differ greatly.

/// A symmetric matrix that is zero further than `width` from its diagonal, or its factors L·D·Lᵀ.
#[derive(Clone, Debug)]
pub struct Banded {
    width: usize,
    /// Each row's entries up to the diagonal. Once factorised they are those of L, with 1/D on the diagonal.
    entries: Vec<f64>,
}

impl Banded {
    pub fn zero(size: usize, width: usize) -> Self {
        Self { width, entries: vec![0.0; size * (width + 1)] }
    }

    pub fn clear(&mut self) {
        self.entries.fill(0.0);
    }

    /// The entry at `row` and `column`, where `column` ≤ `row`.
    pub fn entry(&mut self, row: usize, column: usize) -> &mut f64 {
        &mut self.entries[(row + 1) * self.width + column]
    }

    /// Replaces the matrix by its factors, and returns how many of its eigenvalues are negative.
    pub fn factorise(&mut self) -> usize {
        with_width!(self.width, |width| factorise(&mut self.entries, width))
    }

    /// Solves with the factors, in place.
    pub fn solve(&self, x: &mut [f64]) {
        with_width!(self.width, |width| solve(&self.entries, width, x));
    }
}

/// Gives the commonest widths to `$work` as constants, so that its short loops are unrolled.
macro_rules! with_width {
    ($width:expr, |$name:ident| $work:expr) => {
        with_width!($width, $name, $work, 2 3 4 5 6 7)
    };
    ($width:expr, $name:ident, $work:expr, $($known:literal)*) => {
        match $width {
            $($known => {
                let $name = $known;
                $work
            })*
            $name => $work,
        }
    };
}
use with_width;

#[inline(always)]
fn factorise(entries: &mut [f64], width: usize) -> usize {
    let (stride, mut negative) = (width + 1, 0);
    for row in 0..entries.len() / stride {
        let (above, rest) = entries.split_at_mut(row * stride);
        let own = &mut rest[..stride];
        let earlier = |place: usize| (row + place).checked_sub(width).map(|other| &above[other * stride..][..stride]);
        // The row holds L·D at first.
        for place in 1..width {
            if let Some(other) = earlier(place) {
                own[place] -= dot(&own[..place], &other[width - place..width]);
            }
        }
        for place in 0..width {
            if let Some(other) = earlier(place) {
                let scaled = own[place] * other[width];
                own[width] -= scaled * own[place];
                own[place] = scaled;
            }
        }
        negative += usize::from(own[width] < 0.0);
        own[width] = own[width].recip();
    }
    negative
}

#[inline(always)]
fn solve(entries: &[f64], width: usize, x: &mut [f64]) {
    let factors = |row: usize| &entries[row * (width + 1)..][..width + 1];
    // The first rows are cut short by the matrix's edge.
    let short = width.min(x.len());
    for row in 0..short {
        x[row] -= dot(&factors(row)[width - row..], &x[..row]);
    }
    for row in short..x.len() {
        let (factors, x) = (factors(row), &mut x[row - width..][..width + 1]);
        x[width] = (0..width).fold(x[width], |rest, k| rest - factors[k] * x[k]);
    }
    x.iter_mut().zip(entries.chunks_exact(width + 1)).for_each(|(x, factors)| *x *= factors[width]);
    for row in (short..x.len()).rev() {
        let (factors, x) = (factors(row), &mut x[row - width..][..width + 1]);
        let known = x[width];
        (0..width).for_each(|k| x[k] -= factors[k] * known);
    }
    for row in (0..short).rev() {
        (0..row).for_each(|k| x[k] -= factors(row)[width - row + k] * x[row]);
    }
}

/// The eigenvalues of a symmetric matrix in rising order, each with its unit eigenvector, by Jacobi's rotations.
pub fn eigenpairs(mut matrix: Vec<Vec<f64>>) -> Vec<(f64, Vec<f64>)> {
    /// Convergence is quadratic: 40 rows take about ten sweeps.
    const MOST_SWEEPS: usize = 60;
    let size = matrix.len();
    let mut vectors: Vec<Vec<f64>> = (0..size).map(|r| (0..size).map(|c| f64::from(r == c)).collect()).collect();
    for _ in 0..MOST_SWEEPS {
        let mut settled = true;
        for (p, q) in (0..size).flat_map(|q| (0..q).map(move |p| (p, q))) {
            if matrix[p][q].abs() <= 1e-15 * (matrix[p][p] * matrix[q][q]).abs().sqrt() {
                continue;
            }
            settled = false;
            let cotangent = (matrix[q][q] - matrix[p][p]) / (2.0 * matrix[p][q]);
            let tangent = cotangent.signum() / (cotangent.abs() + cotangent.hypot(1.0));
            let cosine = tangent.hypot(1.0).recip();
            let rotate = |a: f64, b: f64| (cosine * (a - tangent * b), cosine * (b + tangent * a));
            for k in 0..size {
                (matrix[p][k], matrix[q][k]) = rotate(matrix[p][k], matrix[q][k]);
                (vectors[p][k], vectors[q][k]) = rotate(vectors[p][k], vectors[q][k]);
            }
            for row in &mut matrix {
                (row[p], row[q]) = rotate(row[p], row[q]);
            }
            (matrix[p][q], matrix[q][p]) = (0.0, 0.0);
        }
        if settled {
            break;
        }
    }
    let mut pairs: Vec<(f64, Vec<f64>)> = Vec::with_capacity(size);
    for (k, vector) in vectors.into_iter().enumerate() {
        let value = matrix[k][k];
        pairs.insert(pairs.partition_point(|pair| pair.0 < value), (value, vector));
    }
    pairs
}

#[inline]
pub fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(a, b)| a * b).sum()
}
