//! A histogram with bins of one width, kept in a tally.

use super::{Colour, Series};
use crate::numerics::tally::{self, SUMS, Tally};

#[derive(Clone, Copy)]
pub struct Histogram {
    pub low: f64,
    pub high: f64,
}

/// What a histogram's tally says of its values.
pub struct Sample {
    pub count: f64,
    pub mean: f64,
    pub standard_error: f64,
    /// Bars whose areas are shares of all the values, including any that fell outside the bins.
    pub bars: Series,
}

impl Histogram {
    const BINS: usize = 60;
    /// The number of places that one histogram takes in a tally.
    pub const LENGTH: usize = SUMS + Self::BINS;

    pub fn add(&self, tally: &mut [f64], value: f64) {
        let place = (value - self.low) / (self.high - self.low);
        tally::add(tally, value, (0.0..1.0).contains(&place).then_some((place * Self::BINS as f64) as usize));
    }

    /// `total` is the number of trials, which is more than the count if some gave no value.
    pub fn read(&self, name: &str, tally: &[f64], total: f64) -> Sample {
        let (tally, width) = (Tally(&tally[..Self::LENGTH]), (self.high - self.low) / Self::BINS as f64);
        let (count, mean, standard_error) = (tally.count(), tally.mean(), tally.standard_error());
        let centres = (0..Self::BINS).map(|k| self.low + (k as f64 + 0.5) * width).collect();
        let densities = tally.bins().iter().map(|hits| hits / total / width).collect();
        Sample { count, mean, standard_error, bars: Series::bars(name, centres, densities).colour(Colour::Grey) }
    }
}
