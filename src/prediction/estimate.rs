//! What a model says of a ranked peak, and the arithmetic of combining models.

/// Statistics of a ranked peak. All are in its units, so estimates can be weighted and added.
#[derive(Clone, Copy, Default)]
pub struct Estimate {
    pub mean: f64,
    pub deviation: f64,
    /// Roughly the mean of the largest peak.
    pub largest: f64,
    /// The part of `mean` that comes from a model used outside its range.
    pub doubtful: f64,
}

impl Estimate {
    /// This estimate plus `factor` times `other`.
    pub fn plus(self, factor: f64, other: Self) -> Self {
        Self {
            mean: self.mean + factor * other.mean,
            deviation: self.deviation + factor * other.deviation,
            largest: self.largest + factor * other.largest,
            doubtful: self.doubtful + factor * other.doubtful,
        }
    }
}
