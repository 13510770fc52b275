//! The three models of independent peaks and the model of clumped ones, behind one face.

use crate::error::{Error, Result};
use crate::figures::{Colour, Context, Dash, Figure, Series};
use crate::numerics::roots;
use crate::parameters::common::{DAMPING, EPSILON, PEAKS};
use crate::parameters::peaks::{SHOW_ASYMPTOTIC, SHOW_CLUMPED, SHOW_ORDER, SHOW_PUBLISHED};
use crate::peaks::{Model, RankDistribution, RankedPeak};
use crate::prediction::ClumpedPeaks;

#[derive(Clone, Copy, PartialEq)]
pub enum Theory {
    Independent(Model),
    Clumped,
}

pub const ORDER: Theory = Theory::Independent(Model::Order);
pub const PUBLISHED: Theory = Theory::Independent(Model::AminiTrifunac);
pub const ASYMPTOTIC: Theory = Theory::Independent(Model::Asymptotic);

#[derive(Clone, Copy, PartialEq)]
pub enum Statistic {
    Mean,
    Mode,
}

/// A theory with its inputs, ready to be asked about any rank up to the highest that it was made for.
pub enum Ranking {
    Independent { model: Model, epsilon: f64, peaks: f64 },
    Clumped(ClumpedPeaks),
}

/// The distribution of one rank.
pub enum Law<'a> {
    Independent(RankDistribution),
    Clumped(&'a ClumpedPeaks, usize),
}

impl Statistic {
    pub fn symbol(self) -> &'static str {
        if self == Self::Mean { "E(aⁿ)/ā" } else { "µ(aⁿ)/ā" }
    }
}

impl Theory {
    /// The theories that the user has ticked.
    pub fn chosen(cx: &Context) -> Result<Vec<Self>> {
        let all = [
            (&SHOW_ORDER, ORDER),
            (&SHOW_PUBLISHED, PUBLISHED),
            (&SHOW_ASYMPTOTIC, ASYMPTOTIC),
            (&SHOW_CLUMPED, Self::Clumped),
        ];
        let chosen: Vec<Self> = all.into_iter().filter(|(flag, _)| cx.flag(flag)).map(|(_, theory)| theory).collect();
        if chosen.is_empty() {
            return Err(Error::new("Tick at least one model.").at(SHOW_ORDER.key));
        }
        Ok(chosen)
    }

    /// The ticked theories that have a distribution, and a remark if any has none.
    pub fn with_laws(cx: &Context) -> Result<(Vec<Self>, Option<&'static str>)> {
        let mut chosen = Self::chosen(cx)?;
        let remark = chosen.contains(&ASYMPTOTIC).then_some(
            "The asymptotic model is a pair of formulas for the mean and mode, not a distribution, so it has no curve here.",
        );
        chosen.retain(|&theory| theory != ASYMPTOTIC);
        if chosen.is_empty() {
            chosen.push(PUBLISHED);
        }
        Ok((chosen, remark))
    }

    pub fn name(self) -> &'static str {
        match self {
            ORDER => "True order statistic",
            PUBLISHED => "Amini–Trifunac",
            Self::Independent(_) => "Asymptotic",
            Self::Clumped => "Oscillator",
        }
    }

    /// Its name inside a sentence.
    pub fn phrase(self) -> &'static str {
        match self {
            ORDER => "the true order statistic",
            PUBLISHED => "Amini and Trifunac's model",
            Self::Independent(_) => "the asymptotic form",
            Self::Clumped => "the oscillator model",
        }
    }

    /// Gives `series` this theory's colour, dash and entry in the legend.
    pub fn style(self, series: Series) -> Series {
        let (colour, dash) = match self {
            ORDER => (Colour::Blue, Dash::Solid),
            PUBLISHED => (Colour::Orange, Dash::Dashed),
            Self::Independent(_) => (Colour::Purple, Dash::Dotted),
            Self::Clumped => (Colour::Green, Dash::DashDot),
        };
        let legend = if series.legend.is_empty() { "" } else { self.name() };
        series.colour(colour).dash(dash).legend(legend)
    }

    /// This theory at the page's ε and N, for ranks up to `highest`.
    pub fn at_state(self, cx: &Context, highest: usize) -> Result<Ranking> {
        self.at(cx, None, cx.number(&PEAKS), highest)
    }

    /// This theory for `peaks` peaks and ranks up to `highest`, at the page's ε unless another is given.
    pub fn at(self, cx: &Context, epsilon: Option<f64>, peaks: f64, highest: usize) -> Result<Ranking> {
        // Whatever the theory, this refuses a rank above the number of peaks in the same words.
        RankedPeak::new(Model::Order, 0.0, peaks, highest)?;
        Ok(match self {
            Self::Independent(model) => {
                Ranking::Independent { model, epsilon: epsilon.unwrap_or_else(|| cx.number(&EPSILON)), peaks }
            }
            Self::Clumped => Ranking::Clumped(ClumpedPeaks::new(cx.number(&DAMPING), peaks, highest)?),
        })
    }

    /// Adds the formula behind this theory's `statistic`, or behind its distribution.
    pub fn cite(self, statistic: Option<Statistic>, figure: Figure) -> Figure {
        match (self, statistic) {
            (ORDER, _) => figure.formula("True order statistic, by the incomplete beta function", r"\Pr(a^n > η σ) = I_{Q(η)}(n, N - n + 1)"),
            (PUBLISHED, Some(Statistic::Mean)) => figure.formula(
                "Amini and Trifunac, Eq. 38, which is Eq. 8 when ε = 0",
                r"\frac{E(a^n)}{\bar{a}} = -\frac{1}{\sqrt{2}} \int_{-∞}^{∞} η \, d{[1 - {P(η)}^N]}^n",
            ),
            (PUBLISHED, Some(Statistic::Mode)) => figure.formula(
                "Amini and Trifunac, Eq. 37. Its maximum is Eq. 12 when ε = 0",
                r"p_n(η) = n N p(η) {P(η)}^{N-1} {[1 - {P(η)}^N]}^{n-1}",
            ),
            (PUBLISHED, None) => figure.formula("Amini and Trifunac, Eqs. 24 and 36", r"\Pr(a^n > η σ) = {[1 - {P(η)}^N]}^n"),
            (ASYMPTOTIC, Some(Statistic::Mean)) => figure.formula(
                "Amini and Trifunac, Eq. 10, which is Eq. 9 when ε = 0",
                r"\frac{E(a^n)}{\bar{a}} = \sum_{k=1}^{n} {(-1)}^{k+1} \binom{n}{k} \\ \left[ \sqrt{\ln(k s N)} + \frac{γ}{2 \sqrt{\ln(k s N)}} \right]",
            ),
            (ASYMPTOTIC, Some(Statistic::Mode)) => figure.formula(
                "Amini and Trifunac, Eq. 13: µ(aⁿ)/ā is the r that maximises",
                r"r q {(1 - q)}^{N-1} {[1 - {(1 - q)}^N]}^{n-1}, \\ q = s e^{-r^2}",
            ),
            _ => figure,
        }
    }
}

impl Ranking {
    /// The statistic for one rank, or a gap where the theory has none.
    pub fn value(&self, statistic: Statistic, rank: usize) -> f64 {
        let value = match (self, statistic) {
            (&Self::Independent { model, epsilon, peaks }, _) => {
                RankedPeak::new(model, epsilon, peaks, rank).and_then(|peak| {
                    Ok(if statistic == Statistic::Mean { peak.quick_mean_and_mode()?.0 } else { peak.mode() })
                })
            }
            (Self::Clumped(clumped), Statistic::Mean) => clumped.mean(rank),
            (Self::Clumped(clumped), Statistic::Mode) => clumped.mode(rank),
        };
        value.unwrap_or(f64::NAN)
    }

    /// The mean and the mode together, which costs less than the two apart.
    pub fn mean_and_mode(&self, rank: usize) -> (f64, f64) {
        match *self {
            Self::Independent { model, epsilon, peaks } => RankedPeak::new(model, epsilon, peaks, rank)
                .and_then(|peak| peak.quick_mean_and_mode())
                .unwrap_or((f64::NAN, f64::NAN)),
            Self::Clumped(_) => (self.value(Statistic::Mean, rank), self.value(Statistic::Mode, rank)),
        }
    }

    pub fn law(&self, rank: usize) -> Result<Law<'_>> {
        match *self {
            Self::Independent { model, epsilon, peaks } => {
                let distribution = RankedPeak::new(model, epsilon, peaks, rank)?.distribution();
                distribution
                    .map(Law::Independent)
                    .ok_or_else(|| Error::new("The asymptotic model has no distribution."))
            }
            Self::Clumped(ref clumped) => Ok(Law::Clumped(clumped, rank)),
        }
    }
}

impl Law<'_> {
    pub fn density(&self, height: f64) -> f64 {
        match *self {
            Self::Independent(law) => law.density(height),
            Self::Clumped(clumped, rank) => clumped.density(rank, height.max(0.0)).unwrap_or(f64::NAN),
        }
    }

    pub fn exceedance(&self, height: f64) -> f64 {
        match *self {
            Self::Independent(law) => law.exceedance(height),
            Self::Clumped(clumped, rank) => clumped.exceedance(rank, height.max(0.0)).unwrap_or(f64::NAN),
        }
    }

    /// The height that is exceeded with probability `chance`.
    pub fn height(&self, chance: f64) -> Result<f64> {
        roots::root(&|height| self.exceedance(height) - chance, -5.0, 6.0, 1e-7)
    }

    /// The heights between which its density shows on a plot.
    pub fn extent(&self) -> Result<(f64, f64)> {
        Ok((self.height(1.0 - 2e-4)?, self.height(2e-4)?))
    }
}

/// Why the asymptotic curves have a gap or should be doubted at the page's ε and N, and what the oscillator's ignore.
pub fn cautions(cx: &Context, theories: &[Theory], rank: usize) -> Vec<String> {
    let mut cautions = Vec::new();
    if theories.contains(&ASYMPTOTIC) {
        cautions.extend(match RankedPeak::new(Model::Asymptotic, cx.number(&EPSILON), cx.number(&PEAKS), 1) {
            Ok(peak) => peak.warning().map(str::to_owned),
            Err(_) => Some(
                "The asymptotic form needs s·N > 1, where s = √(1 − ε²), so it has no value at this ε and N."
                    .to_owned(),
            ),
        });
    }
    if theories.contains(&Theory::Clumped) {
        cautions.extend(clumping_caution(cx, rank));
    }
    if theories.contains(&Theory::Clumped) && theories.len() > 1 && cx.number(&EPSILON) > 0.45 {
        cautions.push(
            "The oscillator's N counts half cycles, and it ignores ε. Set ε to 0 to compare like with like.".to_owned(),
        );
    }
    cautions
}

/// Why the oscillator model should be doubted for `rank`, if it should.
pub fn clumping_caution(cx: &Context, rank: usize) -> Option<String> {
    ClumpedPeaks::new(cx.number(&DAMPING), cx.number(&PEAKS), 1).ok()?.warning(rank)
}
