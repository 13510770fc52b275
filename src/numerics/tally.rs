//! A stream of values kept in constant memory, as numbers that merge by plain addition.
//!
//! A tally is the count, the sum and the sum of squares, and then a histogram whose bins its owner defines.

/// How many numbers come before the bins.
pub const SUMS: usize = 3;

/// Adds `value` to `tally`, and counts it in `bin` if it falls in one.
pub fn add(tally: &mut [f64], value: f64, bin: Option<usize>) {
    tally.iter_mut().zip([1.0, value, value * value]).for_each(|(sum, term)| *sum += term);
    if let Some(bin) = bin {
        tally[SUMS + bin] += 1.0;
    }
}

/// Reads a tally.
#[derive(Clone, Copy, Debug)]
pub struct Tally<'a>(pub &'a [f64]);

impl<'a> Tally<'a> {
    pub fn count(self) -> f64 {
        self.0[0]
    }

    pub fn mean(self) -> f64 {
        self.0[1] / self.count()
    }

    pub fn standard_deviation(self) -> f64 {
        ((self.0[2] - self.0[1] * self.mean()).max(0.0) / (self.count() - 1.0).max(1.0)).sqrt()
    }

    pub fn standard_error(self) -> f64 {
        self.standard_deviation() / self.count().sqrt()
    }

    /// Everything after the sums.
    pub fn bins(self) -> &'a [f64] {
        &self.0[SUMS..]
    }
}
