//! A hinged frame under many seeded motions.

use std::ops::Range;

use super::hinged::HingedFrame;
use super::outcome::{FrameOutcome, Ledger};
use crate::error::{Result, count_within};
use crate::excitation::{Excitation, Synthesizer};
use crate::record::Record;

/// The motions serve the modes that together move this share of the mass. They reach four times the last one's frequency.
const MASS_SERVED: f64 = 0.95;

/// The most steps, times members, that one call may take: about a minute's work.
const MOST_WORK: f64 = 4e9;

/// Runs a [`HingedFrame`] on the motions of one seed.
///
/// ```
/// use peakscope::excitation::{Envelope, Excitation, Psd};
/// use peakscope::frame::{Frame, FrameEnsemble, HingedFrame, Hinges, Storey};
///
/// let frame = Frame::new(&[Storey { height: 3.3, mass: 80e3, column_ei: 140e6, beam_ei: 100e6 }; 3], &[6.0], &[0.05])?;
/// let hinged = HingedFrame::new(&frame, &Hinges::for_base_shear(&frame, 0.1, 1.5, 0.03)?, true)?;
/// let ground = Excitation::new(Psd::kanai_tajimi(0.03, 15.6, 0.6)?, Envelope::step(), 10.0)?;
/// let outcome = FrameEnsemble::new(&hinged, &ground, 1)?.run(20)?;
/// println!("{:.0}% of the motions pass a drift of 1%", 100.0 * outcome.worst_drift_ratio.chance_above(0.01));
/// # Ok::<(), peakscope::Error>(())
/// ```
pub struct FrameEnsemble {
    frame: HingedFrame,
    synthesizer: Synthesizer,
    seed: u64,
    ledger: Ledger,
    work: f64,
}

impl FrameEnsemble {
    /// Prepares the motions of `seed`.
    pub fn new(frame: &HingedFrame, excitation: &Excitation, seed: u64) -> Result<Self> {
        let (periods, shares) = (frame.frame.periods(), frame.frame.mass_shares());
        let last = (0..shares.len()).find(|&k| shares[..=k].iter().sum::<f64>() >= MASS_SERVED).unwrap_or(0);
        // A frame stiffer than any motion simply rides it.
        let synthesizer = Synthesizer::new(excitation, periods[last].max(0.01))?;
        let work = frame.work(synthesizer.steps() + 1, synthesizer.dt())?;
        Ok(Self { frame: frame.clone(), synthesizer, seed, ledger: Ledger::new(frame, true), work })
    }

    /// The outcome of the first `samples` motions.
    pub fn run(&self, samples: usize) -> Result<FrameOutcome> {
        count_within("samples", samples, 1..=(MOST_WORK / self.work) as usize)?;
        Ok(self.outcome(&self.tally(0..samples)?).expect("the tally is this ensemble's, and not empty"))
    }

    /// The motion with this number.
    pub fn motion(&self, sample: usize) -> Result<Record> {
        let name = format!("simulated motion {} of seed {}", sample + 1, self.seed);
        Record::new(&name, self.synthesizer.dt(), self.synthesizer.sample(self.seed, sample as u64))
    }

    /// Keeps only the mean of each hinge's rotation, which makes a tally several times smaller.
    #[doc(hidden)]
    pub fn without_hinge_quantiles(self) -> Self {
        Self { ledger: Ledger::new(&self.frame, false), ..self }
    }

    /// The steps times the members that one motion takes, as a measure of its cost.
    #[doc(hidden)]
    pub fn work(&self) -> f64 {
        self.work
    }

    /// The tally of the motions with these numbers. Tallies merge by addition.
    #[doc(hidden)]
    pub fn tally(&self, samples: Range<usize>) -> Result<Vec<f64>> {
        let mut tally = self.ledger.empty();
        for sample in samples {
            self.ledger.add(&mut tally, &self.frame, &self.frame.history(&self.motion(sample)?)?);
        }
        Ok(tally)
    }

    #[doc(hidden)]
    pub fn outcome(&self, tally: &[f64]) -> Option<FrameOutcome> {
        self.ledger.read(tally)
    }
}
