//! The two factorisations that a frame needs.
//!
//! The joints' stiffness is narrowly banded, which a dense solver would waste, and Jacobi's method keeps the relative
//! accuracy of the long periods when the storeys differ greatly.

/// A symmetric positive definite matrix that is zero further than `width` from its diagonal.
pub struct Banded {
    width: usize,
    /// Each row's entries from the diagonal leftwards.
    entries: Vec<f64>,
}

impl Banded {
    pub fn zero(size: usize, width: usize) -> Self {
        Self { width, entries: vec![0.0; size * (width + 1)] }
    }

    /// The entry at `row` and `column`, where `column` ≤ `row`.
    pub fn entry(&mut self, row: usize, column: usize) -> &mut f64 {
        &mut self.entries[row * (self.width + 1) + row - column]
    }

    fn get(&self, row: usize, column: usize) -> f64 {
        self.entries[row * (self.width + 1) + row - column]
    }

    /// Factorises the matrix by Cholesky's method, and returns a function that solves with it in place.
    pub fn solver(mut self) -> impl Fn(&mut [f64]) {
        let size = self.entries.len() / (self.width + 1);
        for row in 0..size {
            let first = row.saturating_sub(self.width);
            for column in first..=row {
                let known: f64 = (first..column).map(|k| self.get(row, k) * self.get(column, k)).sum();
                let rest = self.get(row, column) - known;
                *self.entry(row, column) = if column == row { rest.sqrt() } else { rest / self.get(column, column) };
            }
        }
        move |x| {
            for row in 0..size {
                let known: f64 = (row.saturating_sub(self.width)..row).map(|k| self.get(row, k) * x[k]).sum();
                x[row] = (x[row] - known) / self.get(row, row);
            }
            for row in (0..size).rev() {
                x[row] /= self.get(row, row);
                for k in row.saturating_sub(self.width)..row {
                    x[k] -= self.get(row, k) * x[row];
                }
            }
        }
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

pub fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(a, b)| a * b).sum()
}
