//! How a series changes while its chart is played.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Motion {
    Still,
    /// The time at which each point appears. Those of a line must rise.
    Arriving(Vec<f64>),
    Posed(Poses),
    /// The points move sideways by the sum of these.
    Driven(Vec<Drive>),
}

/// A signal at even steps of time from 0, which moves each point by that point's weight times its value.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Drive {
    pub step: f64,
    pub signal: Vec<f32>,
    pub weights: Vec<f64>,
}

/// The `count` values at `time` in a `list` of them at even steps, unless it is empty.
pub(super) fn interpolated(list: &[f32], count: usize, step: f64, time: f64) -> Option<Vec<f64>> {
    let last = list.len().checked_div(count)?.checked_sub(1)?;
    let place = (time / step).clamp(0.0, last as f64);
    let [before, after] = [place as usize, (place as usize + 1).min(last)].map(|k| &list[k * count..][..count]);
    Some(before.iter().zip(after).map(|(&a, &b)| f64::from(a) + place.fract() * f64::from(b - a)).collect())
}

/// Where a series' points are at even steps of time from 0. Between poses they move in straight lines.
///
/// Each list holds every point of the first pose, then every point of the second, and so on. One that is left empty
/// keeps the series' own values.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Poses {
    pub step: f64,
    pub x: Vec<f32>,
    pub y: Vec<f32>,
    /// As in [`Series::sized`](super::Series::sized).
    pub sizes: Vec<f32>,
}

/// What the player of a chart runs through.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Film {
    /// Its time runs from 0 to this.
    pub duration: f64,
    /// What the player reads at its start.
    pub origin: f64,
    /// The unit of that time, which need not be one of time: a pushover runs through a displacement.
    pub unit: String,
    /// How long it takes to watch.
    pub seconds: f64,
}
