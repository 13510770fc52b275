//! How a series changes while its chart is played.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Motion {
    Still,
    /// The time at which each point appears. Those of a line must rise.
    Arriving(Vec<f64>),
    Posed(Poses),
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

impl Poses {
    /// The `count` values of one of the lists at `time`, unless it is empty.
    pub(super) fn at(&self, list: &[f32], count: usize, time: f64) -> Option<Vec<f64>> {
        let last = list.len().checked_div(count)?.checked_sub(1)?;
        let place = (time / self.step).clamp(0.0, last as f64);
        let [before, after] = [place as usize, (place as usize + 1).min(last)].map(|k| &list[k * count..][..count]);
        Some(before.iter().zip(after).map(|(&a, &b)| f64::from(a) + place.fract() * f64::from(b - a)).collect())
    }
}

/// What the player of a chart runs through.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Film {
    /// Its time runs from 0 to this.
    pub duration: f64,
    /// The unit of that time, which need not be one of time: a pushover runs through a displacement.
    pub unit: String,
    /// How long it takes to watch.
    pub seconds: f64,
}
