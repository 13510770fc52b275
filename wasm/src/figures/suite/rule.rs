//! What the mean spectrum of a suite must meet.

use super::members::Member;
use crate::design::{DesignSpectrum, Suite};
use crate::error::{Error, Result, rounded};
use crate::figures::Context;
use crate::parameters::common::PERIOD;
use crate::parameters::suite::{Combination, FROM, Requirement, SHARE, TO};
use crate::text::short;

/// EN 1998-1:2004, 3.2.3.1.2(4), and ASCE/SEI 7-16, 16.2.3: the range in periods of the structure, and the share.
const CODE_RANGE: (f64, f64) = (0.2, 2.0);
const CODE_SHARE: f64 = 0.9;

pub struct Rule {
    pub kind: Requirement,
    /// In s.
    pub range: (f64, f64),
    pub share: f64,
    pub combination: Combination,
}

impl Rule {
    pub fn of(cx: &Context) -> Result<Self> {
        let kind = cx.choice();
        let of_code = |combination| {
            let [from, to] = [CODE_RANGE.0, CODE_RANGE.1].map(|times| rounded(times * cx.number(&PERIOD), 12));
            Self { kind, range: (from, to), share: CODE_SHARE, combination }
        };
        let rule = match kind {
            Requirement::Eurocode8 => of_code(Combination::Alone),
            Requirement::Asce7 => of_code(Combination::RotD100),
            Requirement::Own => {
                Self { kind, range: (cx.number(&FROM), cx.number(&TO)), share: cx.si(&SHARE), combination: cx.choice() }
            }
        };
        if rule.range.1 < rule.range.0 {
            return Err(
                Error::invalid(TO.name, short(rule.range.1), format!("at least {} s", short(rule.range.0))).at(TO.key)
            );
        }
        Ok(rule)
    }

    /// The members beside the target. A range that the target does not cover is refused at the control that sets it.
    pub fn suite<'a>(&self, members: &'a [Member], target: &'a DesignSpectrum) -> Result<Suite<'a, Member>> {
        Suite::new(members, target, self.range).map_err(|error| {
            let (end, control) = match error.path() {
                Some("shortest_period") => ("The shortest period of the range", &FROM),
                Some("longest_period") => ("The longest period of the range", &TO),
                _ => return error,
            };
            error.called(end).at(if self.kind == Requirement::Own { control.key } else { PERIOD.key })
        })
    }

    /// Whether the mean PGA must reach the target's as well.
    pub fn checks_pga(&self) -> bool {
        self.kind == Requirement::Eurocode8
    }

    /// A warning if the code asks for more motions than `count`.
    pub fn too_few(&self, count: usize) -> Option<&'static str> {
        match (self.kind, count) {
            (Requirement::Eurocode8, ..3) => {
                Some("Eurocode 8 asks for at least 3 records, and for 7 before their mean response may be used.")
            }
            (Requirement::Asce7, ..11) => {
                Some("ASCE 7-16 asks for at least 11 ground motions, each a pair of components.")
            }
            _ => None,
        }
    }
}
