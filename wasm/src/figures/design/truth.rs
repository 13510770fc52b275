//! What a structure designed or assessed by Basu and Gupta's procedure really does, in words to set beside its numbers.

use std::rc::Rc;

use super::cautions::chance;
use super::oscillator::{allowed, current};
use super::questions::source::{FOR_ONE, Ground, effort};
use super::questions::wording::range;
use crate::error::Result;
use crate::figures::Context;
use crate::figures::units::Units;
use crate::figures::yielding::structure::{describe, structure};
use crate::parameters::common::{EXCURSIONS, PERIOD};
use crate::parameters::design::{MASS, OVERSTRENGTH};
use crate::text::{fill, fixed};
use crate::units::PLAIN;
use crate::yielding::{Limit, Statistic, Strength};

/// Each is empty where the truth is not known.
#[derive(Default)]
pub struct Truth {
    pub ductility: String,
    pub reduction: String,
    pub peak: String,
    pub excursions: String,
    pub chance_of_excursions: String,
    /// The design force at which the mean peak is the allowed one.
    pub force: String,
    pub sentence: String,
}

/// The theory's value, with the truth on a line below it.
pub fn beside(theory: String, truth: &str) -> String {
    if truth.is_empty() { theory } else { [&theory, truth].join("\n") }
}

impl Truth {
    pub fn of(cx: &Context) -> Result<Rc<Self>> {
        cx.refined("design.truth", &|cx, is_draft| {
            // The procedure's answer stands without the truth.
            let unknown = |error| fill(" The true outcome cannot be found: #.", &[format!("{error}")]);
            Ok(Self::find(cx, is_draft).unwrap_or_else(|error| Self { sentence: unknown(error), ..Self::default() }))
        })
    }

    fn find(cx: &Context, is_draft: bool) -> Result<Self> {
        let (ground, period, units) = (Ground::of(cx)?, cx.number(&PERIOD), Units::of(cx));
        let (trial, yields_at) = (ground.trial(cx, period, effort(FOR_ONE, is_draft))?, current(cx)?.yields_at);
        let demands = trial.demands(yields_at)?;
        let (ductility, kind) = demands.typical();
        let truly = |value: String| ["truly ", &value].concat();
        let standing = |show: &dyn Fn(f64) -> String| ductility.map_or("it collapses".to_owned(), |mu| truly(show(mu)));
        let need =
            allowed(cx).map(|most| trial.own.strength(Limit::Displacement(most), Statistic::Mean)).transpose()?;
        let per_metre = structure(cx, period)?.stiffness() * cx.si(&MASS) / cx.number(&OVERSTRENGTH);

        let whose =
            if demands.is_single() { "the record's own answer" } else { &["the true ", &kind.to_lowercase()].concat() };
        let text = " Under each number is #, for a structure of this strength that is #.";
        let mut sentence = fill(text, &[whose.to_owned(), describe(cx)]);
        if let Some(many) = demands.many() {
            sentence += &fill(" In nine random motions out of ten its ductility is #", &[range(many)]);
            let risk = allowed(cx).map(|most| chance(Limit::Displacement(most).exceedance(many)));
            sentence +=
                &risk.map_or(".".to_owned(), |risk| fill(", and its chance of passing the limit is #.", &[risk]));
        }
        let fewer = Limit::Excursions(cx.count(&EXCURSIONS) - 1);
        Ok(Self {
            ductility: standing(&|mu| PLAIN.show(mu)),
            reduction: truly(PLAIN.show(trial.own.elastic_peak()? / yields_at)),
            peak: standing(&|mu| units.displacement.show(mu * yields_at)),
            excursions: truly(fixed(demands.own.excursions(), usize::from(!demands.is_single()))),
            chance_of_excursions: demands.many().map(|many| truly(chance(fewer.exceedance(many)))).unwrap_or_default(),
            force: match need {
                Some(Strength::Needed(at)) => fill("d truly needs #", &[units.force.show(per_metre * at)]),
                Some(Strength::Unreachable) => "no force meets d".to_owned(),
                Some(Strength::Any) => "d does not govern".to_owned(),
                None => String::new(),
            },
            sentence,
        })
    }
}
