//! Draws the path of one yielding oscillator.

use crate::figures::{Colour, Series, Weight};
use crate::yielding::HysteresisPoint;

/// The whole path, and over it the stretches that are yielding. Both are drawn as they go when a chart is played.
pub fn lines(path: &[HysteresisPoint], place: &dyn Fn(&HysteresisPoint) -> (f64, f64)) -> [Series; 2] {
    let (x, y) = path.iter().map(place).unzip();
    let while_yielding = |point: &HysteresisPoint| if point.yielding { place(point) } else { (f64::NAN, f64::NAN) };
    let (yield_x, yield_y) = path.iter().map(while_yielding).unzip();
    [
        Series::line("Not yielding", x, y).weight(Weight::Thin),
        Series::line("Yielding", yield_x, yield_y).colour(Colour::Orange).weight(Weight::Bold),
    ]
    .map(|line| line.arriving(path.iter().map(|point| point.time).collect()))
}
