//! One oscillator under one motion, for the Ductility view's film.

use std::f64::consts::TAU;
use std::rc::Rc;

use crate::error::{Error, Result};
use crate::excitation::Synthesizer;
use crate::figures::record::chosen;
use crate::figures::yielding::structure::structure;
use crate::figures::{Context, spectra};
use crate::oscillator::response_spectrum;
use crate::parameters::common::{DAMPING, PERIOD, SEED};
use crate::parameters::yielding::{GROUND_PERIOD, REDUCTION, Shaker};
use crate::record::Record;
use crate::text::{fill, short};
use crate::units::G;
use crate::yielding::{HysteresisPoint, YieldingHistory, YieldingOscillator};

/// The peak of a sine wave or a pulse, in g. R fixes the strength, so this only sets the scale.
const AMPLITUDE: f64 = 0.3;

/// The cycles of the sine wave, the first and last of which rise and fade, and the samples in each.
const CYCLES: usize = 8;
const SAMPLES_PER_CYCLE: usize = 200;

/// The periods of free vibration that are shown after the shaking, and after the peak.
const TAIL: f64 = 4.0;

pub struct Shaken {
    pub motion: Rc<Record>,
    /// In m.
    pub yields_at: f64,
    pub history: YieldingHistory,
    /// Where the path ends, in s.
    pub duration: f64,
}

fn motion(cx: &Context) -> Result<Rc<Record>> {
    let wave = |name: &str, cycles: usize, envelope: &dyn Fn(f64) -> f64| {
        let (period, phases) = (cx.number(&GROUND_PERIOD), 0..=cycles * SAMPLES_PER_CYCLE);
        let at = |cycle: f64| G.to_si(AMPLITUDE) * envelope(cycle) * (TAU * cycle).sin();
        let name = fill("a # of # g and # s", &[name.to_owned(), short(AMPLITUDE), short(period)]);
        Record::new(
            &name,
            period / SAMPLES_PER_CYCLE as f64,
            phases.map(|k| at(k as f64 / SAMPLES_PER_CYCLE as f64)).collect(),
        )
    };
    match cx.choice() {
        Shaker::Record => return chosen(cx),
        Shaker::Sine => wave("sine wave", CYCLES, &|cycle| cycle.min(CYCLES as f64 - cycle).min(1.0)),
        Shaker::Pulse => wave("one-cycle pulse", 1, &|_| 1.0),
        Shaker::Random => {
            let synthesizer = Synthesizer::new(&*spectra::excitation(cx)?, cx.number(&PERIOD).min(0.1))?;
            let sample = synthesizer.sample(cx.count(&SEED) as u64, 0);
            Record::new("one random motion of the Spectra view", synthesizer.dt(), sample)
        }
    }
    .map(Rc::new)
}

pub fn current(cx: &Context) -> Result<Rc<Shaken>> {
    cx.cached("ductility.shaken", &|cx| {
        let (motion, period) = (motion(cx)?, cx.number(&PERIOD));
        let blame = |error: Error| {
            let control = if error.path() == Some("yield_displacement") { &REDUCTION } else { &PERIOD };
            error.at(control.key)
        };
        let yields_at =
            response_spectrum(&motion, &[period], cx.number(&DAMPING), 1).map_err(blame)?.sd[0] / cx.number(&REDUCTION);
        let oscillator = YieldingOscillator::new(structure(cx, period)?, yields_at).map_err(blame)?;
        // A brief motion is followed by stillness, so that the structure is seen to come to rest.
        let still = if motion.acceleration().len() > CYCLES * SAMPLES_PER_CYCLE + 1 {
            0.0
        } else {
            TAIL * period / motion.dt()
        };
        let padded = [motion.acceleration(), &vec![0.0; (still as usize).min(1 << 20)]].concat();
        let mut history = oscillator.history(&padded, motion.dt()).map_err(blame)?;
        let is_peak = |point: &&HysteresisPoint| point.displacement.abs() >= history.response.peak_displacement;
        let end =
            history.path.iter().find(is_peak).map_or(0.0, |peak| peak.time).max(motion.duration()) + TAIL * period;
        history.path.truncate(history.path.partition_point(|point| point.time <= end));
        let duration = history.path[history.path.len() - 1].time;
        Ok(Shaken { motion, yields_at, history, duration })
    })
}

impl Shaken {
    /// The displacement at `time`.
    pub fn displacement(&self, time: f64) -> f64 {
        let path = &self.history.path;
        let next = path.partition_point(|point| point.time <= time).clamp(1, path.len() - 1);
        let (before, after) = (&path[next - 1], &path[next]);
        before.displacement
            + (after.displacement - before.displacement) * (time - before.time) / (after.time - before.time)
    }
}
