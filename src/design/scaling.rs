//! Scales a suite of records to a design spectrum, and measures how their mean stands to it.

use super::target::DesignSpectrum;
use crate::error::{Error, Result, positive, quote, within};
use crate::numerics::grid;
use crate::oscillator::response_spectrum;
use crate::record::Record;

/// The ratio of neighbouring periods at which a suite is compared with its target.
const SPACING: f64 = 1.02;

/// This many of the deepest dips in the mean are searched again, at this many periods each.
const DIPS: usize = 4;
const DIP_PERIODS: usize = 17;

/// One ground motion of a suite. Implement it to scale a pair by its RotD100, say.
pub trait SuiteMember {
    /// Its pseudo-acceleration at 5% damping, in m/s², at each of `periods`. One of them may be 0.
    fn spectrum(&self, periods: &[f64]) -> Result<Vec<f64>>;
}

impl SuiteMember for Record {
    fn spectrum(&self, periods: &[f64]) -> Result<Vec<f64>> {
        Ok(response_spectrum(self, periods, DesignSpectrum::DAMPING, 1)?.psa)
    }
}

/// How each member gets its own factor.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Scaling {
    /// To this peak ground acceleration, in m/s².
    Pga(f64),
    /// To the target at this period, in s.
    AtPeriod(f64),
    /// So that the squared differences between the logarithms of its spectrum and the target are least over the range.
    LeastSquares,
}

/// How the mean spectrum of a scaled suite stands to the target, over the range.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SuiteFit {
    /// The least ratio of the mean to the target.
    pub lowest: f64,
    /// Where that falls, in s.
    pub governing_period: f64,
    /// The greatest ratio of the mean to the target.
    pub highest: f64,
    /// Where that falls, in s.
    pub highest_period: f64,
}

/// Ground motions beside a target, over a range of periods.
///
/// ```
/// use peakscope::design::{DesignSpectrum, EurocodeType, GroundType, Scaling, Suite};
/// use peakscope::record::Record;
///
/// let target = DesignSpectrum::eurocode8(EurocodeType::One, GroundType::C, 2.5)?;
/// let records = [Record::el_centro()];
/// let suite = Suite::new(&records, &target, (0.2, 2.0))?;
/// let factors = suite.factors(Scaling::LeastSquares)?;
/// let lift = 0.9 / suite.fit(&factors)?.lowest;
/// assert!((suite.fit(&[factors[0] * lift])?.lowest - 0.9).abs() < 1e-9);
/// # Ok::<(), peakscope::Error>(())
/// ```
pub struct Suite<'a, M> {
    members: &'a [M],
    target: &'a DesignSpectrum,
    /// Evenly spaced in their logarithm.
    periods: Vec<f64>,
    /// Each member's spectrum over the target at `periods`.
    ratios: Vec<Vec<f64>>,
}

impl<'a, M: SuiteMember> Suite<'a, M> {
    /// `range` is two periods from 0.002 to 50 s, which the target must cover.
    pub fn new(members: &'a [M], target: &'a DesignSpectrum, range: (f64, f64)) -> Result<Self> {
        if members.is_empty() {
            return Err(Error::invalid("records", "empty", "a list of at least one"));
        }
        let from = covered(target, "shortest_period", within("shortest_period", range.0, 0.002..=50.0)?)?;
        let to = covered(target, "longest_period", within("longest_period", range.1, from..=50.0)?)?;
        let periods = grid::logarithmic(from, to, ((to / from).ln() / SPACING.ln()).ceil() as usize + 1);
        let ratios = members.iter().map(|member| ratios(member, target, &periods)).collect::<Result<Vec<_>>>()?;
        if let Some(k) = ratios.iter().position(|ratios| ratios.iter().any(|&ratio| ratio < 1e-100)) {
            return Err(Error::invalid(&format!("records[{k}]"), "without motion", "a record that can be scaled"));
        }
        Ok(Self { members, target, periods, ratios })
    }

    /// Each member's own factor.
    pub fn factors(&self, scaling: Scaling) -> Result<Vec<f64>> {
        let factor = |(member, own): (&M, &Vec<f64>)| match scaling {
            Scaling::Pga(pga) => Ok(positive("pga", pga)? / member.spectrum(&[0.0])?[0]),
            Scaling::AtPeriod(period) => {
                Ok(1.0 / ratios(member, self.target, &[covered(self.target, "period", period)?])?[0])
            }
            Scaling::LeastSquares => Ok((-own.iter().map(|ratio| ratio.ln()).sum::<f64>() / own.len() as f64).exp()),
        };
        self.members.iter().zip(&self.ratios).map(factor).collect()
    }

    /// The fit with these `factors`, measured at periods 2% apart, at the target's corners, and eight times as finely
    /// about the deepest dips. To keep the mean above a share of the target, multiply them all by share/`lowest`.
    pub fn fit(&self, factors: &[f64]) -> Result<SuiteFit> {
        let coarse = self.mean(&self.ratios, factors)?;
        let last = coarse.len() - 1;
        let around = |k: usize| (k.saturating_sub(1), (k + 1).min(last));
        let mut dips: Vec<usize> =
            (0..=last).filter(|&k| coarse[k] <= coarse[around(k).0].min(coarse[around(k).1])).collect();
        dips.sort_unstable_by(|&a, &b| coarse[a].total_cmp(&coarse[b]));

        let (from, to) = (self.periods[0], self.periods[last]);
        let mut more = self.target.corners();
        for (before, after) in dips.into_iter().take(DIPS).map(around) {
            more.extend(grid::logarithmic(self.periods[before], self.periods[after], DIP_PERIODS));
        }
        more.retain(|period| (from..=to).contains(period));
        more.sort_unstable_by(f64::total_cmp);
        let finer = self.members.iter().map(|member| ratios(member, self.target, &more)).collect::<Result<Vec<_>>>()?;
        let finer = self.mean(&finer, factors)?;

        let all = || coarse.iter().zip(&self.periods).chain(finer.iter().zip(&more));
        let (&lowest, &governing_period) = all().min_by(|a, b| a.0.total_cmp(b.0)).unwrap_or((&0.0, &from));
        let (&highest, &highest_period) = all().max_by(|a, b| a.0.total_cmp(b.0)).unwrap_or((&0.0, &from));
        Ok(SuiteFit { lowest, governing_period, highest, highest_period })
    }

    /// The mean peak ground acceleration with these `factors` over the target's at a period of 0, if it has one.
    pub fn pga_ratio(&self, factors: &[f64]) -> Result<Option<f64>> {
        if self.target.span().0 > 0.0 {
            return Ok(None);
        }
        let all = self.members.iter().map(|member| ratios(member, self.target, &[0.0])).collect::<Result<Vec<_>>>()?;
        Ok(Some(self.mean(&all, factors)?[0]))
    }

    fn mean(&self, ratios: &[Vec<f64>], factors: &[f64]) -> Result<Vec<f64>> {
        if factors.len() != ratios.len() {
            return Err(Error::invalid("factors", format!("{} long", factors.len()), "as long as records"));
        }
        factors.iter().try_for_each(|&factor| positive("factors", factor).map(drop))?;
        let sum = |k: usize| ratios.iter().zip(factors).map(|(own, factor)| own[k] * factor).sum::<f64>();
        Ok((0..ratios[0].len()).map(|k| sum(k) / factors.len() as f64).collect())
    }
}

/// Passes `period` on if the target has a value there.
fn covered(target: &DesignSpectrum, name: &str, period: f64) -> Result<f64> {
    let (first, last) = target.span();
    let allowed = || format!("within the target, which runs from {} to {} s", quote(first), quote(last.min(1e4)));
    target.acceleration(period).map(|_| period).ok_or_else(|| Error::invalid(name, quote(period), allowed()))
}

/// A member's spectrum over the target, at periods that the target covers.
fn ratios(member: &impl SuiteMember, target: &DesignSpectrum, periods: &[f64]) -> Result<Vec<f64>> {
    let wanted = periods.iter().flat_map(|&period| target.acceleration(period));
    Ok(member.spectrum(periods)?.iter().zip(wanted).map(|(own, wanted)| own / wanted).collect())
}
