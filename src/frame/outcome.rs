//! What many motions do to a hinged frame, kept in a tally whose size does not depend on their number.

use super::hinged::HingedFrame;
use super::history::FrameHistory;
use crate::numerics::statistics::{self, EnsembleStatistics};
use crate::numerics::tally::{self, SUMS, Tally};

/// A tally starts with the numbers of motions and of collapses.
const COUNTS: usize = 2;

/// Each quantity has its sums and a count of the values above zero, and then perhaps a histogram.
const BRIEF: usize = SUMS + 1;

/// Histograms are logarithmic, so a quantity that can be all but zero is shifted first: a hinge's rotation by its
/// yield rotation, and a residual drift by this share of the storey's height.
const RESIDUAL_SHIFT: f64 = 1e-3;

/// How one quantity varies from motion to motion.
#[derive(Clone, Debug)]
pub struct Spread {
    sums: [f64; BRIEF],
    histogram: Option<EnsembleStatistics>,
    shift: f64,
    /// The share of the motions that the frame survived.
    standing: f64,
}

impl Spread {
    /// The mean over the motions that the frame survived, if there were any.
    pub fn mean(&self) -> Option<f64> {
        (self.standing > 0.0).then(|| Tally(&self.sums).mean())
    }

    /// The uncertainty of that mean.
    pub fn standard_error(&self) -> Option<f64> {
        (self.standing > 0.0).then(|| Tally(&self.sums).standard_error())
    }

    /// The share of those motions in which it was not zero.
    pub fn share_above_zero(&self) -> f64 {
        self.sums[SUMS] / Tally(&self.sums).count().max(1.0)
    }

    /// The value that this `fraction` of all the motions stay below, to about 2%. A collapse counts as beyond every
    /// value, so there is none for a fraction that the survivors do not make up.
    pub fn quantile(&self, fraction: f64) -> Option<f64> {
        Some((self.histogram.as_ref()?.quantile(fraction / self.standing)? - self.shift).max(0.0))
    }

    /// The share of all the motions that pass `level`, or end in collapse.
    pub fn chance_above(&self, level: f64) -> f64 {
        /// Enough halvings of the fraction to resolve one motion in a million.
        const HALVINGS: i32 = 24;
        let is_below = |fraction: f64| self.quantile(fraction).is_some_and(|value| value <= level);
        let below =
            (1..=HALVINGS).map(|k| 0.5_f64.powi(k)).fold(0.0, |sum, part| sum + part * f64::from(is_below(sum + part)));
        ((1.0 - below) * 1e6).round() / 1e6
    }
}

/// The fields of [`FrameHistory`] over an ensemble. Residual drifts lose their sign.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FrameOutcome {
    /// The number of motions.
    pub samples: usize,
    /// The share of them that ended in collapse.
    pub collapse_chance: f64,
    /// In m.
    pub roof_peak: Spread,
    /// The largest drift of any storey, over its height.
    pub worst_drift_ratio: Spread,
    /// The largest rotation ductility of any hinge: 1 if none yields.
    pub worst_ductility: Spread,
    /// In m.
    pub drift_peak: Vec<Spread>,
    /// In m.
    pub residual_drift: Vec<Spread>,
    /// In m/s².
    pub acceleration_peak: Vec<Spread>,
    /// In N.
    pub shear_peak: Vec<Spread>,
    /// In rad.
    pub rotation: Vec<Spread>,
    /// Each hinge's mean number of excursions in the motions that the frame survived.
    pub excursions: Vec<f64>,
}

/// Where each quantity lies in a tally.
#[derive(Clone, Debug)]
pub(super) struct Ledger {
    /// The shift of each quantity that has a histogram, in the order of [`FrameOutcome`]'s fields.
    shifts: Vec<Option<f64>>,
    storeys: usize,
    hinges: usize,
}

impl Ledger {
    pub fn new(frame: &HingedFrame, has_hinge_histograms: bool) -> Self {
        let (storeys, hinges) = (frame.frame.storeys(), &frame.hinges);
        let mut shifts = vec![Some(0.0); 3 + storeys.len()];
        shifts.extend(storeys.iter().map(|storey| Some(RESIDUAL_SHIFT * storey.height)));
        shifts.extend(vec![Some(0.0); 2 * storeys.len()]);
        shifts.extend(hinges.iter().map(|hinge| has_hinge_histograms.then_some(hinge.yield_rotation)));
        shifts.extend(vec![None; hinges.len()]);
        Self { shifts, storeys: storeys.len(), hinges: hinges.len() }
    }

    fn length(shift: &Option<f64>) -> usize {
        BRIEF + shift.map_or(0, |_| statistics::LENGTH)
    }

    pub fn empty(&self) -> Vec<f64> {
        vec![0.0; COUNTS + self.shifts.iter().map(Self::length).sum::<usize>()]
    }

    pub fn add(&self, tally: &mut [f64], frame: &HingedFrame, history: &FrameHistory) {
        tally[0] += 1.0;
        if history.collapse.is_some() {
            tally[1] += 1.0;
            return;
        }
        let ratios = history.drift_peak.iter().zip(frame.frame.storeys()).map(|(drift, of)| drift / of.height);
        let ductilities = history.rotation.iter().zip(&frame.hinges).map(|(&turn, hinge)| hinge.ductility(turn));
        let mut values = vec![history.roof_peak, ratios.fold(0.0, f64::max), ductilities.fold(1.0, f64::max)];
        let FrameHistory { drift_peak, residual_drift, acceleration_peak, shear_peak, rotation, .. } = history;
        for list in [drift_peak, residual_drift, acceleration_peak, shear_peak, rotation] {
            values.extend(list.iter().map(|value| value.abs()));
        }
        values.extend(history.excursions.iter().map(|&count| count as f64));
        let mut start = COUNTS;
        for (value, shift) in values.into_iter().zip(&self.shifts) {
            tally::add(&mut tally[start..], value, (value > 0.0).then_some(0));
            if let Some(shift) = shift {
                statistics::add(&mut tally[start + BRIEF..], if value > 0.0 { value + shift } else { 0.0 });
            }
            start += Self::length(shift);
        }
    }

    /// Reads a tally, unless it is empty or some other frame's.
    pub fn read(&self, tally: &[f64]) -> Option<FrameOutcome> {
        if tally.len() != self.empty().len() || tally[0] == 0.0 {
            return None;
        }
        let (collapse_chance, mut rest) = (tally[1] / tally[0], &tally[COUNTS..]);
        let mut spreads = self.shifts.iter().map(|shift| {
            let own;
            (own, rest) = rest.split_at(Self::length(shift));
            Spread {
                sums: std::array::from_fn(|k| own[k]),
                histogram: shift.map(|_| EnsembleStatistics::of(&own[BRIEF..])),
                shift: shift.unwrap_or(0.0),
                standing: 1.0 - collapse_chance,
            }
        });
        let (roof_peak, worst_drift_ratio, worst_ductility) = (spreads.next()?, spreads.next()?, spreads.next()?);
        let mut take = |count: usize| spreads.by_ref().take(count).collect::<Vec<_>>();
        Some(FrameOutcome {
            samples: tally[0] as usize,
            collapse_chance,
            roof_peak,
            worst_drift_ratio,
            worst_ductility,
            drift_peak: take(self.storeys),
            residual_drift: take(self.storeys),
            acceleration_peak: take(self.storeys),
            shear_peak: take(self.storeys),
            rotation: take(self.hinges),
            excursions: take(self.hinges).iter().map(|count| count.mean().unwrap_or(0.0)).collect(),
        })
    }
}
