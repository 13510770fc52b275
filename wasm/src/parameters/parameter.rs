//! The declaration of one parameter, from which its control, its validation and its place in links all follow.

use serde::Serialize;

use crate::error::{Error, Result, quote};
use crate::text::significant;
use crate::units::{PLAIN, Unit};

/// The longest text that a parameter may hold, in bytes. It has to fit in a link.
const LONGEST_TEXT: usize = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Number,
    Whole,
    Choice,
    Flag,
    Text,
}

/// A ceiling set by another parameter, which the control shows. The engine is what enforces it.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Limit {
    pub key: &'static str,
    /// Whether the ceiling itself is ruled out.
    pub strict: bool,
}

/// Every value is text, as it stands in a link. Saved links outlive releases, so never change a key's meaning or
/// default, and never narrow its range.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Parameter {
    pub key: &'static str,
    pub kind: Kind,
    /// `_{…}` makes a subscript.
    pub symbol: &'static str,
    pub name: &'static str,
    /// The unit that the value is stored in.
    #[serde(skip)]
    pub unit: Unit,
    /// The glossary's sentence.
    pub about: &'static str,
    pub default: &'static str,
    pub range: (f64, f64),
    /// The part of the range that the slider spans. Without one, there is only a number box.
    pub slider: Option<(f64, f64)>,
    /// The slider's step, in decades if it is logarithmic.
    pub step: f64,
    pub logarithmic: bool,
    /// Each choice's value and label.
    pub options: &'static [(&'static str, &'static str)],
    pub limit: Option<Limit>,
    /// The unit shown when `system` is `us`. The value stays in `unit`.
    #[serde(skip)]
    pub us: Option<Unit>,
    /// Whether each record has a value of its own. The state holds the chosen record's, and `processing` the others'.
    pub per_record: bool,
}

impl Parameter {
    const fn new(kind: Kind, key: &'static str, name: &'static str, default: &'static str) -> Self {
        let (symbol, unit, about) = ("", PLAIN, "");
        let (range, slider, step, logarithmic) = ((0.0, 0.0), None, 1.0, false);
        Self {
            key,
            kind,
            symbol,
            name,
            unit,
            about,
            default,
            range,
            slider,
            step,
            logarithmic,
            options: &[],
            limit: None,
            us: None,
            per_record: false,
        }
    }

    /// A number from `range.0` to `range.1`. It has a box alone until given a slider.
    pub const fn number(key: &'static str, name: &'static str, range: (f64, f64), default: &'static str) -> Self {
        Self { range, ..Self::new(Kind::Number, key, name, default) }
    }

    pub const fn whole(key: &'static str, name: &'static str, range: (u32, u32), default: &'static str) -> Self {
        Self { range: (range.0 as f64, range.1 as f64), ..Self::new(Kind::Whole, key, name, default) }
    }

    /// One of `options`, each a value and its label. The first is the default.
    pub const fn choice(
        key: &'static str,
        name: &'static str,
        options: &'static [(&'static str, &'static str)],
    ) -> Self {
        Self { options, ..Self::new(Kind::Choice, key, name, options[0].0) }
    }

    pub const fn flag(key: &'static str, name: &'static str, default: bool) -> Self {
        Self::new(Kind::Flag, key, name, if default { "1" } else { "0" })
    }

    /// Free text, such as a pasted table. The figure that reads it reports its faults, with `Error::at(key)`.
    pub const fn text(key: &'static str, name: &'static str, default: &'static str) -> Self {
        Self::new(Kind::Text, key, name, default)
    }

    pub const fn symbol(self, symbol: &'static str) -> Self {
        Self { symbol, ..self }
    }

    pub const fn unit(self, unit: Unit) -> Self {
        Self { unit, ..self }
    }

    pub const fn us(self, unit: Unit) -> Self {
        Self { us: Some(unit), ..self }
    }

    pub const fn per_record(self) -> Self {
        Self { per_record: true, ..self }
    }

    pub const fn about(self, about: &'static str) -> Self {
        Self { about, ..self }
    }

    pub const fn slider(self, from: f64, to: f64, step: f64) -> Self {
        Self { slider: Some((from, to)), step, ..self }
    }

    pub const fn log_slider(self, from: f64, to: f64) -> Self {
        Self { slider: Some((from, to)), step: 0.01, logarithmic: true, ..self }
    }

    pub const fn at_most(self, other: &Parameter) -> Self {
        Self { limit: Some(Limit { key: other.key, strict: false }), ..self }
    }

    pub const fn below(self, other: &Parameter) -> Self {
        Self { limit: Some(Limit { key: other.key, strict: true }), ..self }
    }

    /// Checks a typed or linked `entry`, in US units if `us`, and returns it as it is to be stored.
    pub fn check(&self, entry: &str, us: bool) -> Result<String> {
        let refuse = |allowed: String| {
            let shown: String = entry.trim().chars().take(40).collect();
            let shown = if shown.is_empty() { "empty".to_owned() } else { format!("“{shown}”") };
            let label = format!("{} {}", self.name, self.symbol);
            Err(Error::invalid(label.trim_end(), shown, allowed).at(self.key))
        };
        match self.kind {
            Kind::Text if entry.len() > LONGEST_TEXT => refuse(format!("at most {LONGEST_TEXT} characters long")),
            Kind::Flag if !["0", "1"].contains(&entry) => refuse("0 or 1".to_owned()),
            Kind::Choice if !self.options.iter().any(|option| option.0 == entry) => {
                refuse(format!("one of {}", self.options.iter().map(|option| option.0).collect::<Vec<_>>().join(", ")))
            }
            Kind::Text | Kind::Flag | Kind::Choice => Ok(entry.to_owned()),
            Kind::Number | Kind::Whole if could_be_thousands(entry) => {
                refuse("written without a comma, which could mark thousands or decimals here".to_owned())
            }
            Kind::Number | Kind::Whole => {
                let shown = self.us.filter(|_| us).unwrap_or(self.unit);
                let (unit, size) = (shown.name, shown.size_in(self.unit));
                let ((low, high), whole) = (self.range, self.kind == Kind::Whole);
                match entry.trim().replace(',', ".").replace('−', "-").parse::<f64>().map(|value| value * size + 0.0)
                {
                    Ok(value) if (low..=high).contains(&value) && (!whole || value.fract() == 0.0) => Ok(quote(value)),
                    _ => {
                        let [low, high] =
                            [low, high].map(|end| if size == 1.0 { quote(end) } else { significant(end / size, 4) });
                        let noun = if whole { "whole number" } else { "number" };
                        refuse(format!("a {noun} from {low} to {high} {unit}").trim_end().to_owned())
                    }
                }
            }
        }
    }
}

/// Whether `entry` looks like 1,500: one and a half to some readers, and fifteen hundred to others.
fn could_be_thousands(entry: &str) -> bool {
    entry.trim().split_once(',').is_some_and(|(head, tail)| {
        let digits = head.bytes().chain(tail.bytes()).all(|byte| byte.is_ascii_digit());
        digits && (1..=3).contains(&head.len()) && !head.starts_with('0') && tail.len() == 3
    })
}

#[cfg(test)]
mod tests {
    use super::Parameter;
    use crate::units::{INCHES, METRES};

    const DRIFT: Parameter = Parameter::number("drift", "Drift", (0.0, 2000.0), "1").unit(METRES).us(INCHES);

    #[test]
    fn numbers_are_read_as_people_type_them() {
        for (entry, stored) in [("0,25", "0.25"), ("0,125", "0.125"), (" 1e3 ", "1000"), ("−0", "0"), (".5", "0.5")] {
            assert_eq!(DRIFT.check(entry, false).unwrap(), stored);
        }
        assert_eq!(DRIFT.check("100", true).unwrap(), "2.54");
    }

    #[test]
    fn a_refusal_gives_the_entry_and_the_range() {
        let message = DRIFT.check("-1", false).unwrap_err().to_string();
        assert_eq!(message, "Drift is “-1”, but must be a number from 0 to 2000 m");
        for entry in ["", "NaN", "inf", "1,500", "1.2.3"] {
            assert_eq!(DRIFT.check(entry, false).unwrap_err().parameter(), Some("drift"));
        }
    }
}
