//! Keeps the largest half-cycle peaks as turning points arrive.

use super::turning::Arc;

/// The largest half-cycle peaks of one oscillator so far.
#[derive(Clone, Debug, Default)]
pub struct Ranking {
    /// Largest first.
    pub largest: Vec<f64>,
    /// The extreme of the half cycle under way, with its sign.
    current: f64,
    /// The half cycles so far whose peak exceeded `level`.
    pub excursions: usize,
    pub level: f64,
}

impl Ranking {
    /// The `rank`-th largest half-cycle peak of a motion that is straight between `samples`.
    pub fn of_samples(samples: impl Iterator<Item = f64>, rank: usize) -> f64 {
        let mut ranking = Self::default();
        ranking.reset(rank, f64::INFINITY);
        samples.for_each(|sample| ranking.turn(sample));
        ranking.close_half_cycle();
        ranking.threshold()
    }

    /// Whether the half cycle under way will be ranked.
    pub fn is_pending(&self) -> bool {
        self.current.abs() > self.threshold()
    }

    pub fn reset(&mut self, ranks: usize, level: f64) {
        self.largest.clear();
        self.largest.resize(ranks, 0.0);
        (self.current, self.excursions, self.level) = (0.0, 0, level);
    }

    /// What a peak must exceed to be ranked or counted.
    pub fn threshold(&self) -> f64 {
        self.largest.last().copied().unwrap_or(self.level)
    }

    #[inline(always)]
    pub fn cross(&mut self, arc: &Arc) {
        // Of a turning point that is too small to be ranked only the sign matters, and the arc's start often shows it.
        let (size, reach) = (arc.start.x.abs(), arc.reach());
        if reach < size && size + reach < self.threshold().max(self.current * arc.start.x.signum()) {
            self.turn(arc.start.x);
        } else {
            arc.turning_points(&mut |_, x, _| self.turn(x));
        }
    }

    pub fn turn(&mut self, x: f64) {
        if x != 0.0 && (x > 0.0) != (self.current > 0.0) {
            self.close_half_cycle();
        }
        if x.abs() > self.current.abs() {
            self.current = x;
        }
    }

    pub fn close_half_cycle(&mut self) {
        let peak = std::mem::take(&mut self.current).abs();
        self.excursions += usize::from(peak > self.level);
        if self.largest.pop_if(|least| peak > *least).is_some() {
            self.largest.insert(self.largest.partition_point(|&other| other >= peak), peak);
        }
    }
}
