//! Inelastic response spectra of a record.

use super::demand::Outcome;
use super::motions::{Limit, MOST_DUCTILITY, MOST_REDUCTION, Motions, Statistic};
use super::recorded::{RecordedMotion, STEPS_PER_PERIOD};
use super::step::{Stepped, runaway};
use super::structure::{Hysteresis, Structure};
use crate::error::{Error, Result, count_within, quote, within};
use crate::record::Record;

/// The most periods in one spectrum.
const MOST_PERIODS: usize = 2000;

/// The most steps in one spectrum, each of sixteen strengths: some ten seconds' work.
const MOST_WORK: f64 = 1e9;

/// How many times a scan passes through the record, on a generous average.
const PASSES: f64 = 8.0;

/// What is the same at every period of an inelastic spectrum.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constant {
    /// This ductility, from 1 to [`MOST_DUCTILITY`]. The greatest strength that reaches it is found.
    Ductility(f64),
    /// This R, the elastic peak over the yield displacement, from 0.01 to [`MOST_REDUCTION`].
    Reduction(f64),
}

/// The strength and the response of a yielding oscillator, period by period.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct InelasticSpectrum {
    /// R: the peak of the linear oscillator, without P–Δ, over the yield displacement.
    pub reduction: Vec<f64>,
    /// The peak displacement over the yield displacement.
    pub ductility: Vec<f64>,
    /// The strength: the yield force per unit mass, in m/s².
    pub yield_acceleration: Vec<f64>,
    /// In m.
    pub yield_displacement: Vec<f64>,
    /// In m.
    pub peak_displacement: Vec<f64>,
    /// At constant strength, whether the oscillator collapsed, in which case its ductility is that at collapse. At
    /// constant ductility, whether collapse came first, in which case the strength is the least that stands.
    pub collapsed: Vec<bool>,
}

/// The inelastic spectrum of `record` at up to 2,000 `periods`, each from 0.001 to 1,000 s.
///
/// Ductility does not rise steadily as strength falls. So for a given ductility R is scanned upward from 1, in steps
/// down to 0.3%, and the smallest that reaches it is taken.
///
/// ```
/// use peakscope::record::Record;
/// use peakscope::yielding::{Constant, Hysteresis, inelastic_spectrum};
///
/// let spectrum = inelastic_spectrum(&Record::el_centro(), &[0.5], 0.05, Hysteresis::default(), Constant::Reduction(4.0))?;
/// assert!((spectrum.ductility[0] - 3.11).abs() < 0.02);
/// # Ok::<(), peakscope::Error>(())
/// ```
pub fn inelastic_spectrum(
    record: &Record,
    periods: &[f64],
    damping: f64,
    hysteresis: Hysteresis,
    constant: Constant,
) -> Result<InelasticSpectrum> {
    let passes = match constant {
        Constant::Ductility(ductility) => within("ductility", ductility, 1.0..=MOST_DUCTILITY).map(|_| PASSES)?,
        Constant::Reduction(reduction) => within("reduction", reduction, 0.01..=MOST_REDUCTION).map(|_| 1.0)?,
    };
    check_work(record, periods, passes)?;
    let mut spectrum = InelasticSpectrum::default();
    for &period in periods {
        let structure = Structure::new(period, damping, hysteresis)?;
        let motion = RecordedMotion::new(record, &structure)?;
        let (reduction, Outcome { ductility, collapsed, .. }) = match constant {
            Constant::Ductility(ductility) => at_ductility(&motion, ductility, period)?,
            Constant::Reduction(reduction) => {
                let result = &motion.run(&[reduction], false)[0];
                if result.ran_away {
                    return Err(runaway(motion.elastic_peak()? / reduction).at("reduction"));
                }
                (reduction, result.lanes[0])
            }
        };
        let yield_displacement = motion.elastic_peak()? / reduction;
        spectrum.reduction.push(reduction);
        spectrum.ductility.push(ductility);
        spectrum.yield_acceleration.push(structure.stiffness() * yield_displacement);
        spectrum.yield_displacement.push(yield_displacement);
        spectrum.peak_displacement.push(ductility * yield_displacement);
        spectrum.collapsed.push(collapsed);
    }
    Ok(spectrum)
}

fn at_ductility(motion: &RecordedMotion, ductility: f64, period: f64) -> Result<(f64, Outcome)> {
    match motion.scan(Limit::Ductility(ductility), Statistic::Mean)[..] {
        [.., met, passed] if passed.passes() => {
            Ok((met.log_reduction.exp(), Outcome { collapsed: passed.outcome.collapsed, ..met.outcome }))
        }
        _ => {
            let allowed = format!("one that some R up to {MOST_REDUCTION} gives at a period of {} s", quote(period));
            Err(Error::invalid("ductility", quote(ductility), allowed))
        }
    }
}

fn check_work(record: &Record, periods: &[f64], passes: f64) -> Result<()> {
    count_within("the number of periods", periods.len(), 1..=MOST_PERIODS).map_err(|error| error.at("periods"))?;
    let mut steps = 0.0;
    for (k, &period) in periods.iter().enumerate() {
        let longest = within(&format!("periods[{k}]"), period, 1e-3..=1e3)? / STEPS_PER_PERIOD as f64;
        steps += passes * Stepped::parts(record.dt(), longest) * record.acceleration().len() as f64;
    }
    if steps > MOST_WORK {
        let allowed = format!("fewer or longer: they would take {:.1} times the most work allowed", steps / MOST_WORK);
        return Err(Error::invalid("periods", format!("a list of {}", periods.len()), allowed));
    }
    Ok(())
}
