//! Evenly spaced points.

/// `count` points from `from` to `to`, both included exactly.
pub fn linear(from: f64, to: f64, count: usize) -> Vec<f64> {
    let last = count.saturating_sub(1);
    (0..count).map(|k| if k == last { to } else { from + (to - from) * k as f64 / last as f64 }).collect()
}

/// `count` points from `from` to `to`, both positive and included exactly, in a constant ratio.
pub fn logarithmic(from: f64, to: f64, count: usize) -> Vec<f64> {
    let last = count.saturating_sub(1);
    (0..count).map(|k| if k == last { to } else { from * (to / from).powf(k as f64 / last as f64) }).collect()
}

/// The first place at which `value` is highest, with differences of rounding ignored.
pub fn highest(count: usize, value: &dyn Fn(usize) -> f64) -> usize {
    (0..count).fold(0, |best, k| if value(k) > value(best) * (1.0 + 1e-9) { k } else { best })
}
