//! One channel of ground acceleration.

use std::ops::RangeInclusive;
use std::sync::{Arc, LazyLock};

use crate::error::{Error, Result, quote, within};

/// Standard gravity, in m/s².
pub const GRAVITY: f64 = 9.80665;

/// The most samples that a record may hold.
pub const MAX_SAMPLES: usize = 2_000_000;

/// The time steps that a record may have, in s.
pub(crate) const STEPS: RangeInclusive<f64> = 1e-6..=10.0;

/// In m/s². Leaves room for raw counts read in the wrong unit, and keeps every square far from overflow.
const LARGEST_ACCELERATION: f64 = 1e12;

/// Ground acceleration at even steps from t = 0.
///
/// The motion is linear between samples, and falls to rest over one more step after the last. Clones share their
/// samples.
///
/// ```
/// use peakscope::record::{GRAVITY, Record};
///
/// let record = Record::el_centro();
/// assert_eq!(record.acceleration().len(), 1560);
/// assert!((record.peak_acceleration() / GRAVITY - 0.319).abs() < 1e-3);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    name: Arc<str>,
    dt: f64,
    acceleration: Arc<Vec<f64>>,
    /// The seconds that filtering has added at each end.
    padding: f64,
}

impl Record {
    /// A record of 2 to [`MAX_SAMPLES`] values in m/s², `dt` seconds apart (10⁻⁶ to 10).
    pub fn new(name: &str, dt: f64, acceleration: Vec<f64>) -> Result<Self> {
        within("dt", dt, STEPS)?;
        Self::check_length(acceleration.len())?;
        Self::padded(name, dt, acceleration, 0.0)
    }

    /// A processed record, whose `padding` may take it past the limit on length.
    pub(super) fn padded(name: &str, dt: f64, acceleration: Vec<f64>, padding: f64) -> Result<Self> {
        let allowed = -LARGEST_ACCELERATION..=LARGEST_ACCELERATION;
        if let Some(k) = acceleration.iter().position(|a| !allowed.contains(a)) {
            let name = format!("acceleration[{k}]");
            return Err(Error::invalid(&name, quote(acceleration[k]), "from -1e12 to 1e12 m/s²").at("acceleration"));
        }
        Ok(Self { name: name.into(), dt, acceleration: Arc::new(acceleration), padding })
    }

    /// Refuses a number of samples that no record may have.
    pub(crate) fn check_length(samples: usize) -> Result<()> {
        if (2..=MAX_SAMPLES).contains(&samples) {
            return Ok(());
        }
        let length = format!("{samples} sample{} long", if samples == 1 { "" } else { "s" });
        Err(Error::invalid("acceleration", length, format!("from 2 to {MAX_SAMPLES} samples long")))
    }

    /// El Centro, north–south, in the Imperial Valley earthquake of 1940 (US Coast and Geodetic Survey).
    pub fn el_centro() -> Self {
        static RECORD: LazyLock<Record> = LazyLock::new(|| {
            let in_g = include_str!("el-centro-1940-ns.txt").split_ascii_whitespace().flat_map(str::parse);
            let acceleration = Arc::new(in_g.map(|a: f64| a * GRAVITY).collect());
            Record { name: "El Centro 1940 NS".into(), dt: 0.02, acceleration, padding: 0.0 }
        });
        RECORD.clone()
    }

    /// What the record is called. It may come from a file, so show it as text and never as markup.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The same motion under another name.
    pub fn renamed(&self, name: &str) -> Self {
        Self { name: name.into(), ..self.clone() }
    }

    /// The time step, in s.
    pub fn dt(&self) -> f64 {
        self.dt
    }

    /// The samples, in m/s².
    pub fn acceleration(&self) -> &[f64] {
        &self.acceleration
    }

    /// The time of the last sample, in s.
    pub fn duration(&self) -> f64 {
        (self.acceleration.len() - 1) as f64 * self.dt
    }

    /// The seconds that [filtering](Self::high_passed) has added at each end. Take them from a time in this record to
    /// get the time in the unfiltered one.
    pub fn padding(&self) -> f64 {
        self.padding
    }

    /// The times, in s, that the record spanned before any padding.
    pub fn unpadded_window(&self) -> RangeInclusive<f64> {
        self.padding..=self.duration() - self.padding
    }

    /// The peak ground acceleration (PGA), in m/s².
    pub fn peak_acceleration(&self) -> f64 {
        self.acceleration.iter().fold(0.0, |peak, a| a.abs().max(peak))
    }
}
