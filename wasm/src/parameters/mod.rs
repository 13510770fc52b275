//! Every parameter of the page, declared once.

mod parameter;

pub mod common;
pub mod design;
pub mod ductility;
pub mod frame;
pub mod peaks;
pub mod record;
pub mod spectra;
pub mod suite;
pub mod yielding;

pub use parameter::{Kind, Parameter};

/// Every declared parameter.
pub fn all() -> impl Iterator<Item = &'static Parameter> {
    [
        common::ALL,
        peaks::ALL,
        ductility::ALL,
        spectra::ALL,
        record::ALL,
        suite::ALL,
        design::ALL,
        frame::ALL,
        yielding::ALL,
    ]
    .into_iter()
    .flatten()
    .copied()
}

/// The parameter with this key.
pub fn find(key: &str) -> Option<&'static Parameter> {
    all().find(|parameter| parameter.key == key)
}

/// Declares each parameter as a static, and `ALL` as the list of them.
macro_rules! declare {
    ($($name:ident = $parameter:expr;)*) => {
        $(pub static $name: $crate::parameters::Parameter = $parameter;)*
        pub static ALL: &[&$crate::parameters::Parameter] = &[$(&$name),*];
    };
}
use declare;

/// The options of one choice, as an enum. Figures branch on it, and never on the text in a link.
pub trait Choice: Copy + PartialEq + 'static {
    const PARAMETER: &'static Parameter;
    /// In the order of the parameter's options.
    const ALL: &'static [Self];
}

/// Declares each choice's enum. A variant is followed by its value in links, and by its label.
macro_rules! choices {
    ($($name:ident for $parameter:ident { $($variant:ident = $value:literal, $label:literal;)* })*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($variant),*
        }

        impl $name {
            pub const OPTIONS: &'static [(&'static str, &'static str)] = &[$(($value, $label)),*];

            /// As it stands in a link.
            pub fn value(self) -> &'static str {
                Self::OPTIONS[self as usize].0
            }

            pub fn label(self) -> &'static str {
                Self::OPTIONS[self as usize].1
            }
        }

        impl $crate::parameters::Choice for $name {
            const PARAMETER: &'static $crate::parameters::Parameter = &$parameter;
            const ALL: &'static [Self] = &[$(Self::$variant),*];
        }
    )*};
}
use choices;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_declaration_is_sound() {
        for parameter in all() {
            let key = parameter.key;
            assert_eq!(all().filter(|other| other.key == key).count(), 1, "{key} is declared twice");
            assert!(parameter.check(parameter.default, false).is_ok(), "{key} refuses its default");
            assert!(!["v", "view", "tab", "run", "pin", "lesson", "step"].contains(&key), "{key} is the page's own");
            if let Some((from, to)) = parameter.slider {
                assert!(parameter.range.0 <= from && from < to && to <= parameter.range.1, "{key}'s slider");
                assert!(!parameter.about.is_empty(), "{key} is missing from the glossary");
            }
        }
    }
}
