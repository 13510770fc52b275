//! Finds the turning points of the continuous response between samples.

use super::motion::{LONGEST_ARC, State, Transition, series};

/// A stretch of the response, no longer than [`LONGEST_ARC`], under a linear load.
#[derive(Clone, Copy, Debug)]
pub struct Arc {
    pub h: f64,
    /// In radians.
    pub length: f64,
    pub start: State,
    pub end: State,
    /// The load at the start, and its growth per radian.
    pub load: f64,
    pub slope: f64,
}

impl Arc {
    /// Calls `found(phase, x, is_maximum)` for each turning point of x, in order.
    #[inline(always)]
    pub fn turning_points(&self, found: &mut impl FnMut(f64, f64, bool)) {
        let (first, last) = (self.start.y, self.end.y);
        // The slope of the cubic through both ends has these three Bernstein coefficients, and lies between them.
        let middle = 3.0 * (self.end.x - self.start.x) / self.length - first - last;
        let (falls_first, falls_last) = (first < 0.0, last < 0.0);
        if falls_first == falls_last && falls_first == (middle < 0.0) {
            return;
        }
        let (a, b) = (first - 2.0 * middle + last, middle - first);
        let discriminant = middle * middle - first * last;
        let mut report = |is_maximum: bool| {
            let radical = discriminant.max(0.0).sqrt() * if is_maximum { -1.0 } else { 1.0 };
            let fraction = if b * radical > 0.0 { -first / (b + radical) } else { (radical - b) / a };
            let (phase, x) = self.refine(if fraction > 0.0 { fraction.min(1.0) * self.length } else { 0.0 });
            found(phase, x, is_maximum);
        };
        if falls_first != falls_last {
            report(falls_last);
        } else if discriminant > 0.0 {
            report(!falls_first);
            report(falls_first);
        }
    }

    /// The same stretch of the quantity `of_x`·x + `of_y`·y, which obeys the same equation under another load.
    pub fn of_quantity(&self, of_x: f64, of_y: f64) -> Self {
        let mixed = |state: State, load: f64| State {
            x: of_x * state.x + of_y * state.y,
            y: of_x * state.y + of_y * state.acceleration(self.h, load),
        };
        let (start, end) = (mixed(self.start, self.load), mixed(self.end, self.load + self.slope * self.length));
        Self { start, end, load: of_x * self.load + of_y * self.slope, slope: of_x * self.slope, ..*self }
    }

    /// A bound on how far x strays from its starting value.
    ///
    /// x″ vibrates freely, so √(x″² + x‴²) never grows, and bounds x‴.
    #[inline(always)]
    pub fn reach(&self) -> f64 {
        let [_, first, second, third] = self.start.derivatives(self.h, self.load, self.slope).map(f64::abs);
        self.length * (first + self.length * (0.5 * second + self.length * (second + third) * (1.0 / 6.0)))
    }

    /// Moves from the cubic's turning point to the true one, by a Newton step on the exact solution.
    fn refine(&self, phase: f64) -> (f64, f64) {
        let [x, slope, curvature] = series(self.start.derivatives(self.h, self.load, self.slope), self.h, phase);
        let shift = -slope / curvature;
        if shift.abs() < 0.05 * self.length { (phase + shift, x + 0.5 * slope * shift) } else { (phase, x) }
    }
}

/// Crosses a record's time step in equal arcs.
#[derive(Clone, Copy, Debug)]
pub struct Stepper {
    pub h: f64,
    pub arcs: usize,
    /// Of one arc, in radians.
    pub length: f64,
    transition: Transition,
}

impl Stepper {
    /// The fewest arcs that cross a step of `phase` radians.
    pub fn arcs_in(phase: f64) -> usize {
        (phase / LONGEST_ARC).ceil().max(1.0) as usize
    }

    /// Crosses steps of `phase` radians.
    pub fn new(h: f64, phase: f64) -> Self {
        let arcs = Self::arcs_in(phase);
        let length = phase / arcs as f64;
        Self { h, arcs, length, transition: Transition::new(h, length) }
    }

    /// Calls `visit(index, arc)` for each arc of a step whose load goes `from` `to`, and returns the end state.
    #[inline(always)]
    pub fn cross(&self, mut start: State, (from, to): (f64, f64), mut visit: impl FnMut(usize, &Arc)) -> State {
        let rise = (to - from) * (1.0 / self.arcs as f64);
        let slope = rise * (1.0 / self.length);
        for index in 0..self.arcs {
            let load = from + rise * index as f64;
            let end = self.transition.apply(start, load, load + rise).flushed();
            visit(index, &Arc { h: self.h, length: self.length, start, end, load, slope });
            start = end;
        }
        start
    }
}
