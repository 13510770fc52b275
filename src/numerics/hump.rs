//! The mode and moments of a density with a single maximum, however narrow.

use super::quadrature::{self, Integral};
use super::roots;

/// A density, given by its logarithm, on the interval from `low` to `high`.
pub struct Hump<'a> {
    pub ln_density: &'a dyn Fn(f64) -> f64,
    pub low: f64,
    pub high: f64,
    pub mode: f64,
}

/// Where a falling `slope` passes through zero, or the end of `low..high` that it points to.
pub fn mode(slope: &dyn Fn(f64) -> f64, low: f64, high: f64) -> f64 {
    roots::last_above_zero(slope, low, high, 1e-13)
}

impl Hump<'_> {
    /// The integral of `g` times the density, with extra breaks at those `kinks` that matter.
    pub fn expect(&self, g: &dyn Fn(f64) -> f64, kinks: &[f64], tolerance: f64) -> Integral {
        let floor = (self.ln_density)(self.mode) + tolerance.ln() - 7.0;
        let mut breaks = vec![self.reach(self.low, floor), self.mode, self.reach(self.high, floor)];
        let extent = breaks[0]..breaks[2];
        breaks.extend(kinks.iter().filter(|kink| extent.contains(kink)));
        breaks.sort_unstable_by(f64::total_cmp);
        breaks.dedup();
        quadrature::integrate(&|x| g(x) * (self.ln_density)(x).exp(), &breaks, tolerance)
    }

    /// A point towards `end` where the logarithm is below `floor`, at most twice as far as the nearest such point.
    fn reach(&self, end: f64, floor: f64) -> f64 {
        let mut far = end;
        for _ in 0..60 {
            let halfway = 0.5 * (self.mode + far);
            if (self.ln_density)(halfway) > floor {
                break;
            }
            far = halfway;
        }
        far
    }
}
