//! Spectra of two horizontal components that do not depend on how the instrument was turned (Boore, 2010).

use super::leaps::Block;
use super::plan::{COMPASS, DIRECTIONS};
use super::ranking::Ranking;
use super::spectrum::flexible;
use super::{Bank, MAX_RANK, fan, hull};
use crate::error::{Result, count_within};
use crate::record::Pair;

/// The work of a pair over that of one record, at worst: for the largest peak, and for a lower one.
const COSTS: [f64; 2] = [4.0, 40.0];

/// Pseudo-accelerations ω²|u| in m/s², one for each period.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RotatedSpectrum {
    /// The least over all directions.
    pub rot_d00: Vec<f64>,
    /// The median over all directions.
    pub rot_d50: Vec<f64>,
    /// The greatest over all directions.
    pub rot_d100: Vec<f64>,
    /// √(S₁·S₂), of the two components as recorded.
    pub geometric_mean: Vec<f64>,
    /// √(S₁² + S₂²), of the two components as recorded.
    pub srss: Vec<f64>,
}

/// The spectra of the `rank`-th largest half-cycle peak of u₁·cos φ + u₂·sin φ, over each whole degree φ.
///
/// They are as exact as a [`response_spectrum`](super::response_spectrum), and take the same periods.
///
/// ```
/// use peakscope::oscillator::rotated_spectrum;
/// use peakscope::record::{Pair, Record};
///
/// // Equal components shake along the diagonal alone.
/// let record = Record::el_centro();
/// let spectrum = rotated_spectrum(&Pair::new(&record, &record)?, &[1.0], 0.05, 1)?;
/// assert!((spectrum.rot_d100[0] / spectrum.srss[0] - 1.0).abs() < 1e-6 && spectrum.rot_d00[0] < 1e-9);
/// # Ok::<(), peakscope::Error>(())
/// ```
pub fn rotated_spectrum(pair: &Pair, periods: &[f64], damping: f64, rank: usize) -> Result<RotatedSpectrum> {
    let mut columns = [(); 5].map(|()| vec![0.0; periods.len()]);
    each_period(pair, periods, damping, rank, &mut |k, peaks| {
        let (first, second, mut sorted) = (peaks[0], peaks[DIRECTIONS / 2], *peaks);
        sorted.sort_unstable_by(f64::total_cmp);
        let median = 0.5 * (sorted[DIRECTIONS / 2 - 1] + sorted[DIRECTIONS / 2]);
        let row = [sorted[0], median, sorted[DIRECTIONS - 1], (first * second).sqrt(), first.hypot(second)];
        columns.iter_mut().zip(row).for_each(|(column, value)| column[k] = value);
    })?;
    let [rot_d00, rot_d50, rot_d100, geometric_mean, srss] = columns;
    Ok(RotatedSpectrum { rot_d00, rot_d50, rot_d100, geometric_mean, srss })
}

/// That peak's pseudo-acceleration, in m/s², at 0°, 1°, … 179° from the first component towards the second.
pub fn directional_peaks(pair: &Pair, period: f64, damping: f64, rank: usize) -> Result<Vec<f64>> {
    let mut all = Vec::new();
    each_period(pair, &[period], damping, rank, &mut |_, peaks| all = peaks.to_vec())?;
    Ok(all)
}

fn each_period(
    pair: &Pair,
    periods: &[f64],
    damping: f64,
    rank: usize,
    each: &mut dyn FnMut(usize, &[f64; DIRECTIONS]),
) -> Result<()> {
    count_within("rank", rank, 1..=MAX_RANK)?;
    let (places, flexible) = flexible(periods, damping)?;
    let [first, second] = [pair.first(), pair.second()].map(|record| record.acceleration());
    if !flexible.is_empty() {
        let bank = Bank::within_work(pair.first(), &flexible, damping, COSTS[usize::from(rank > 1)])?;
        let blocks = [first, second].map(Block::all);
        let each = &mut |k: usize, peaks: &[f64; DIRECTIONS]| each(places[k], peaks);
        if rank == 1 {
            hull::largest(&bank.groups, &blocks, each)
        } else {
            fan::ranked(&bank.groups, &blocks, rank, each)
        }
    }
    if places.len() < periods.len() {
        let ground = COMPASS
            .map(|[cos, sin]| Ranking::of_samples(first.iter().zip(second).map(|(x, y)| cos * x + sin * y), rank));
        (0..periods.len()).filter(|&k| periods[k] == 0.0).for_each(|k| each(k, &ground));
    }
    Ok(())
}
