//! Whether the suite meets its rule as it stands, and the button that scales it.

use super::members::{Member, members, ticked};
use super::rule::Rule;
use crate::design::{DesignSpectrum, Scaling, Suite, SuiteFit};
use crate::error::{Result, quote, rounded};
use crate::figures::design::target;
use crate::figures::record::own::{changes, partner};
use crate::figures::{Context, Figure};
use crate::parameters::common::PERIOD;
use crate::parameters::record::SCALE;
use crate::parameters::suite::{Code, Combination, LIFT, Method, PGA, Requirement};
use crate::text::{counted, fixed, percent, short, significant};
use crate::units::SECONDS;

/// A factor beyond this, or below its reciprocal, is warned of. The limit is customary, and no rule of either code.
const LARGE_FACTOR: f64 = 4.0;

/// Factors are rounded to this many digits. A lift is larger by this margin, which covers that and the gaps between
/// the periods at which the mean is measured.
const DIGITS: usize = 4;
const MARGIN: f64 = 1.001;

/// How a suite stands to its rule.
pub struct Standing {
    pub fit: SuiteFit,
    /// The mean PGA over the target's, if the rule asks for it.
    pga: Option<f64>,
    share: f64,
}

impl Standing {
    pub fn new(rule: &Rule, suite: &Suite<Member>, factors: &[f64]) -> Result<Self> {
        let pga = if rule.checks_pga() { suite.pga_ratio(factors)? } else { None };
        Ok(Self { fit: suite.fit(factors)?, pga, share: rule.share })
    }

    /// With the members' present factors.
    pub fn present(rule: &Rule, members: &[Member], target: &DesignSpectrum) -> Result<Self> {
        Self::new(rule, &rule.suite(members, target)?, &members.iter().map(|member| member.factor).collect::<Vec<_>>())
    }

    /// What every factor must be multiplied by to just meet the rule.
    fn need(&self) -> f64 {
        (self.share / self.fit.lowest).max(self.pga.map_or(0.0, f64::recip))
    }

    fn is_met(&self) -> bool {
        self.need() <= 1.0
    }
}

/// A share as a percentage, rounded down so that a near miss never reads as a pass.
pub fn at_least(share: f64) -> String {
    fixed((1000.0 * share).floor() / 10.0, 1) + "%"
}

/// For other views: a warning unless the suite is known to meet its rule.
pub fn shortfall_warning(cx: &Context) -> Option<String> {
    let standing = Rule::of(cx).and_then(|rule| {
        Standing::present(&rule, &members(cx, rule.combination, false)?, &target::spectrum(cx, cx.choice())?)
    });
    match standing {
        Ok(standing) if standing.is_met() => None,
        Ok(Standing { fit, .. }) => Some(format!(
            "The suite does not meet its rule for this period: its mean falls to {} of the target, at {}. Scale it under Record, Suite.",
            at_least(fit.lowest),
            SECONDS.show(fit.governing_period)
        )),
        Err(error) => Some(format!("The suite could not be checked against its target. {error}.")),
    }
}

/// Each channel's id and the factor that the chosen method gives it.
fn proposal(cx: &Context, rule: &Rule, target: &DesignSpectrum) -> Result<Vec<(u64, f64)>> {
    let members = members(cx, rule.combination, !cx.is(Method::Kept))?;
    let suite = rule.suite(&members, target)?;
    let own = match cx.choice() {
        Method::LeastSquares => suite.factors(Scaling::LeastSquares)?,
        Method::AtPeriod => suite.factors(Scaling::AtPeriod(cx.number(&PERIOD)))?,
        Method::Pga => suite.factors(Scaling::Pga(cx.si(&PGA)))?,
        Method::Kept => members.iter().map(|member| member.factor).collect(),
    };
    let need = if cx.flag(&LIFT) { Standing::new(rule, &suite, &own)?.need() } else { 0.0 };
    let is_kept = cx.is(Method::Kept) && need <= 1.0;
    let lift = if need * MARGIN > 1.0 && !is_kept { need * MARGIN } else { 1.0 };
    let shares = members.iter().zip(own).flat_map(|(member, factor)| member.shares(factor * lift));
    Ok(shares.map(|(id, factor)| (id, rounded(factor, if is_kept { 12 } else { DIGITS }))).collect())
}

pub fn figure(cx: &Context) -> Result<Figure> {
    let (rule, target) = (Rule::of(cx)?, target::spectrum(cx, cx.choice())?);
    let members = members(cx, rule.combination, false)?;
    let standing = Standing::present(&rule, &members, &target)?;
    let SuiteFit { lowest, governing_period, .. } = standing.fit;
    let present: Vec<(u64, f64)> =
        members.iter().flat_map(|member| &member.channels).map(|own| (own.id, own.steps.scale)).collect();
    let (least, most) =
        present.iter().fold((f64::MAX, 0.0), |ends, own| (own.1.abs().min(ends.0), own.1.abs().max(ends.1)));

    let mut summary = format!(
        "The mean of {} must be at least {} of the target from {} to {} s.",
        counted(members.len() as f64, if members.len() < present.len() { "ground motion" } else { "record" }),
        short(100.0 * rule.share) + "%",
        short(rule.range.0),
        short(rule.range.1)
    );
    match standing.pga {
        Some(pga) => summary += &format!(" Their mean PGA must reach the target's, and is {} of it.", at_least(pga)),
        None if rule.checks_pga() => summary += " The target has no value at T = 0, so the mean PGA is not checked.",
        None => {}
    }
    let title =
        if standing.is_met() { "The suite's mean meets the rule" } else { "The suite's mean falls short of the rule" };
    let shortfall = (1000.0 * (1.0 - standing.need().recip())).ceil() / 1000.0;
    let governs = match standing.pga {
        Some(pga) if pga < lowest / rule.share => "0 s, the PGA".to_owned(),
        _ => SECONDS.show(governing_period),
    };
    let factors =
        if least == most { significant(most, 3) } else { [least, most].map(|end| significant(end, 3)).join(" to ") };
    let figure = Figure::new(title, summary)
        .fact("Lowest mean ÷ target", at_least(lowest))
        .fact("Governing period", governs)
        .fact("Worst shortfall", if standing.is_met() { "None".to_owned() } else { percent(shortfall) })
        .fact("Scale factors", factors)
        .warn(cautions(&rule, &members));
    let note = "ASCE 7-16 scales to the MCE_{R} spectrum, which is 1.5 times the design spectrum: enter S_{MS} and \
                S_{M1} for that. It also widens the range to hold the modes with 90% of the mass.";
    let figure = if rule.kind == Requirement::Asce7 && cx.is(Code::Asce7) { figure.note(note) } else { figure };
    let is_paired =
        |own: &(u64, f64)| partner(cx, own.0).is_ok_and(|other| present.iter().any(|ticked| Some(ticked.0) == other));
    let apart = "This rule gives each component of a station its own factor, as suits a plane model. To give a pair one \
                 factor, choose ASCE 7-16, or a rule of your own that combines pairs.";
    let is_parted = rule.combination == Combination::Alone && present.iter().any(is_paired);
    with_buttons(if is_parted { figure.note(apart) } else { figure }, cx, &present, &proposal(cx, &rule, &target)?)
}

fn with_buttons(mut figure: Figure, cx: &Context, present: &[(u64, f64)], proposed: &[(u64, f64)]) -> Result<Figure> {
    let setting = |factors: &[(u64, f64)]| {
        changes(cx, &SCALE, &factors.iter().map(|&(id, factor)| (id, quote(factor))).collect::<Vec<_>>())
    };
    if let Some((_, factor)) = proposed.iter().find(|(_, factor)| factor.abs() > SCALE.range.1) {
        let (needed, most) = (significant(factor.abs(), 3), short(SCALE.range.1));
        figure = figure.warn([format!("The suite cannot be scaled: a record would need a factor of {needed}, and the limit is {most}. Check its unit, or untick it.")]);
    } else if proposed != present {
        figure = figure.action("Scale the suite", &setting(proposed));
    }
    let ones: Vec<(u64, f64)> = ticked(cx)?.into_iter().map(|id| (id, 1.0)).collect();
    Ok(if present.iter().all(|own| own.1 == 1.0) {
        figure
    } else {
        figure.action("Set every factor to 1", &setting(&ones))
    })
}

fn cautions(rule: &Rule, members: &[Member]) -> Vec<String> {
    let channels = || members.iter().flat_map(|member| &member.channels);
    let named = |names: Vec<&str>| match names[..] {
        [] => None,
        [one] => Some(format!("{one} has")),
        [first, ..] => Some(format!("{first} and {} more have", names.len() - 1)),
    };
    let is_large = |factor: f64| !(LARGE_FACTOR.recip()..=LARGE_FACTOR).contains(&factor.abs());
    let large = channels().filter(|own| is_large(own.steps.scale)).map(|own| own.original.name());
    let filtered = channels().filter(|own| own.steps.high_pass.is_some_and(|corner| 0.5 / corner < rule.range.1));
    let single = members.iter().filter(|member| member.channels.len() == 1 && rule.combination != Combination::Alone);
    let cautions = [
        named(large.collect()).map(|who| {
            format!("{who} a factor above {LARGE_FACTOR} or below 1/{LARGE_FACTOR}. So large a change makes a motion unlike any real one of its size.")
        }),
        named(filtered.map(|own| own.original.name()).collect())
            .map(|who| format!("{who} a high-pass filter that weakens the longest periods of the range.")),
        named(single.map(|member| member.channels[0].original.name()).collect())
            .map(|who| format!("{who} no partner in the suite, so one component stands for the pair.")),
        rule.too_few(members.len()).map(str::to_owned),
    ];
    cautions.into_iter().flatten().collect()
}
