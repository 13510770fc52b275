//! The response spectrum of an ensemble of accelerograms.

use std::f64::consts::TAU;

use super::ensemble::Ensemble;
use crate::error::{Result, count_within};
use crate::excitation::{Excitation, Synthesizer};
use crate::numerics::batching;
use crate::numerics::statistics::{self, EnsembleStatistics};
use crate::oscillator::Bank;

/// Seeded Gaussian accelerograms through exact oscillators.
///
/// Memory does not grow with the number of samples, and the result is a function of the arguments alone.
///
/// ```
/// use peakscope::excitation::Excitation;
/// use peakscope::spectra::Simulation;
///
/// let excitation = Excitation::kobori_minai_example();
/// let spectrum = Simulation::new(&excitation, &[0.2, 1.0], 0.05, 1, 50, 7)?.run()?;
/// assert!((spectrum[0].mean() - 2.31).abs() < 4.0 * spectrum[0].standard_error());
/// # Ok::<(), peakscope::Error>(())
/// ```
pub struct Simulation {
    ensemble: Ensemble,
    tiers: Vec<Tier>,
    periods: Vec<f64>,
    rank: usize,
}

/// Oscillators that share a time step. Every tier sees the same motions, but long periods need them in less detail.
struct Tier {
    synthesizer: Synthesizer,
    bank: Bank,
    /// The place of each oscillator among the periods.
    places: Vec<usize>,
}

impl Simulation {
    /// The highest rank.
    pub const HIGHEST_RANK: usize = 1000;

    /// Prepares to measure the `rank`-th largest half-cycle peak of ω·|u| at each of `periods`, in s, over `samples`
    /// accelerograms (2 to 10⁵) of `seed`. Free vibration after the shaking counts.
    pub fn new(
        excitation: &Excitation,
        periods: &[f64],
        damping: f64,
        rank: usize,
        samples: usize,
        seed: u64,
    ) -> Result<Self> {
        super::poles(periods, damping)?;
        let rank = count_within("rank", rank, 1..=Self::HIGHEST_RANK)?;
        let mut ensemble = Ensemble::new(samples, seed)?;
        let shortest = periods.iter().copied().fold(f64::INFINITY, f64::min);
        let mut groups: Vec<(Synthesizer, Vec<usize>)> = Vec::new();
        // Periods span less than 4⁶.
        for step in 0..6 {
            let range = shortest * 4.0_f64.powi(step)..shortest * 4.0_f64.powi(step + 1);
            let places: Vec<usize> = (0..periods.len()).filter(|&place| range.contains(&periods[place])).collect();
            if places.is_empty() {
                continue;
            }
            let synthesizer = Synthesizer::new(excitation, range.start)?;
            match groups.last_mut() {
                Some((finer, others)) if finer.steps() < 4 * synthesizer.steps() => others.extend(places),
                _ => groups.push((synthesizer, places)),
            }
        }
        let tier = |(synthesizer, places): (Synthesizer, Vec<usize>)| {
            let own: Vec<f64> = places.iter().map(|&place| periods[place]).collect();
            let bank = Bank::new(&own, damping, synthesizer.dt())?;
            let ranking = 10.0 * (rank * own.len()) as f64 / synthesizer.steps() as f64;
            ensemble.add_work(&synthesizer, bank.steps_per_sample() + ranking);
            Ok(Tier { synthesizer, bank, places })
        };
        let tiers = groups.into_iter().map(tier).collect::<Result<_>>()?;
        Ok(Self { ensemble, tiers, periods: periods.to_vec(), rank })
    }

    /// The statistics at each period, in m/s. A run that would take more than some minutes is refused.
    pub fn run(&mut self) -> Result<Vec<EnsembleStatistics>> {
        let tally =
            batching::total(self.ensemble.batches_in_one_go()?, &mut |batch| Result::Ok(self.batch(batch, false)))?;
        Ok(Self::statistics(&tally))
    }

    /// The number of batches.
    #[doc(hidden)]
    pub fn batches(&self) -> usize {
        self.ensemble.batches()
    }

    /// The tally of one batch, after that of the largest peak if `with_largest`. Tallies merge by addition.
    #[doc(hidden)]
    pub fn batch(&mut self, batch: usize, with_largest: bool) -> Vec<f64> {
        let (ranks, count) = (&[1, self.rank][usize::from(!with_largest)..], self.periods.len());
        let mut tallies = vec![0.0; statistics::LENGTH * count * ranks.len()];
        for index in self.ensemble.members(batch) {
            for Tier { synthesizer, bank, places } in &mut self.tiers {
                bank.ranked_peaks(&synthesizer.sample(self.ensemble.seed, index), self.rank, &mut |member, peaks| {
                    let place = places[member];
                    for (part, rank) in ranks.iter().enumerate() {
                        let start = (part * count + place) * statistics::LENGTH;
                        statistics::add(&mut tallies[start..], peaks[rank - 1] * TAU / self.periods[place]);
                    }
                });
            }
        }
        tallies
    }

    /// The statistics at each period, from a sum of batches.
    #[doc(hidden)]
    pub fn statistics(tallies: &[f64]) -> Vec<EnsembleStatistics> {
        tallies.chunks_exact(statistics::LENGTH).map(EnsembleStatistics::of).collect()
    }
}
