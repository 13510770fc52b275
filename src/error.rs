//! The crate's one error type, and the checks that constructors share.

use std::fmt::Display;
use std::ops::RangeInclusive;

/// The result of anything in this crate that can be refused.
pub type Result<T> = std::result::Result<T, Error>;

/// Why an input was refused: which one, its value, and what is allowed.
///
/// It prints as a sentence fit to show to the person who gave the input.
///
/// ```
/// let error = peakscope::yielding::Bilinear::new(1.0, 0.05, 0.1, 2.0).unwrap_err();
/// assert_eq!((error.path(), error.value(), error.allowed()), (Some("hardening"), Some("2"), Some("from 0 to 1")));
/// assert_eq!(error.to_string(), "hardening is 2, but must be from 0 to 1");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Refusal>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Refusal {
    /// The path of the input to blame, and the same in camel case.
    blamed: Option<[String; 2]>,
    /// What the sentence is about: a path, or words such as "the number of periods".
    subject: Option<String>,
    problem: Problem,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Problem {
    Invalid { value: String, allowed: String },
    Other(String),
}

impl Error {
    /// A refusal that is not about one value.
    #[doc(hidden)]
    pub fn new(message: impl Into<String>) -> Self {
        Self(Box::new(Refusal { blamed: None, subject: None, problem: Problem::Other(message.into()) }))
    }

    /// Reads "`path` is `value`, but must be `allowed`".
    #[doc(hidden)]
    pub fn invalid(path: &str, value: impl Display, allowed: impl Display) -> Self {
        let problem = Problem::Invalid { value: value.to_string(), allowed: allowed.to_string() };
        Self(Box::new(Refusal { blamed: None, subject: Some(path.to_owned()), problem })).at(path)
    }

    /// Blames the input at `path`, and leaves the sentence alone. The page shows it at the control of that name.
    #[doc(hidden)]
    pub fn at(mut self, path: &str) -> Self {
        self.0.blamed = Some([path.to_owned(), camel_case(path)]);
        self
    }

    /// Blames a name that the caller chose, which is therefore never respelt.
    #[doc(hidden)]
    pub fn at_verbatim(mut self, name: &str) -> Self {
        self.0.blamed = Some([name; 2].map(str::to_owned));
        self
    }

    /// Speaks of the input as `subject`, and leaves the blame alone.
    #[doc(hidden)]
    pub fn called(mut self, subject: &str) -> Self {
        self.0.subject = Some(subject.to_owned());
        self
    }

    /// Places the input within the argument `parent`, so that `omega` becomes `psd.omega`.
    #[doc(hidden)]
    pub fn under(self, parent: &str) -> Self {
        let Some(path) = self.path().filter(|path| !path.starts_with(parent)) else { return self };
        let whole = format!("{parent}.{path}");
        let subject = match self.subject() {
            Some(subject) if self.is_about_its_path() => format!("{parent}.{subject}"),
            Some(subject) => format!("{parent}: {subject}"),
            None => parent.to_owned(),
        };
        self.called(&subject).at(&whole)
    }

    /// The input at fault, if there is just one, such as `yield_displacement` or `periods[3]`.
    pub fn path(&self) -> Option<&str> {
        self.0.blamed.as_ref().map(|[path, _]| path.as_str())
    }

    /// The [path](Self::path) in camel case, such as `yieldDisplacement`.
    pub fn parameter(&self) -> Option<&str> {
        self.0.blamed.as_ref().map(|[_, parameter]| parameter.as_str())
    }

    /// The value that was refused, in words, if the refusal is about one.
    pub fn value(&self) -> Option<&str> {
        if let Problem::Invalid { value, .. } = &self.0.problem { Some(value) } else { None }
    }

    /// What that value must be, in words.
    pub fn allowed(&self) -> Option<&str> {
        if let Problem::Invalid { allowed, .. } = &self.0.problem { Some(allowed) } else { None }
    }

    #[doc(hidden)]
    pub fn subject(&self) -> Option<&str> {
        self.0.subject.as_deref()
    }

    /// Whether the sentence calls the input by its path, or by that of an item in it.
    #[doc(hidden)]
    pub fn is_about_its_path(&self) -> bool {
        self.subject().zip(self.path()).is_some_and(|(subject, path)| subject.starts_with(path))
    }
}

impl Display for Error {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match (&self.0.problem, self.subject()) {
            (Problem::Invalid { value, allowed }, subject) => {
                write!(out, "{} is {value}, but must be {allowed}", subject.unwrap_or_default())
            }
            (Problem::Other(message), Some(subject)) => write!(out, "{subject}: {message}"),
            (Problem::Other(message), None) => out.write_str(message),
        }
    }
}

impl std::error::Error for Error {}

/// `column_ei[2]` becomes `columnEI[2]`.
fn camel_case(path: &str) -> String {
    let capitalised = |word: &str| {
        let letters = word.find(|c: char| !c.is_ascii_lowercase()).unwrap_or(word.len());
        let capitals = if &word[..letters] == "ei" { 2 } else { letters.min(1) };
        word[..capitals].to_uppercase() + &word[capitals..]
    };
    let mut words = path.split('_');
    words.next().map(str::to_owned).into_iter().chain(words.map(capitalised)).collect()
}

/// Rust's orphan rule keeps this edge here, and out of the bindings.
#[cfg(feature = "wasm")]
impl From<Error> for wasm_bindgen::JsValue {
    fn from(error: Error) -> Self {
        let error = match error.subject().filter(|_| error.is_about_its_path()).map(camel_case) {
            Some(subject) => error.called(&subject),
            None => error,
        };
        let thrown = js_sys::Error::new(&error.to_string());
        for (key, text) in [("parameter", error.parameter()), ("value", error.value()), ("allowed", error.allowed())] {
            // Setting a property of a fresh object cannot fail.
            let _ = js_sys::Reflect::set(&thrown, &key.into(), &text.into());
        }
        thrown.into()
    }
}

/// A number as a message quotes it: every digit, but never hundreds of zeros.
pub fn quote(value: f64) -> String {
    if value != 0.0 && value.is_finite() && !(1e-6..1e12).contains(&value.abs()) {
        format!("{value:e}")
    } else if value.is_nan() {
        "not a number".to_owned()
    } else if value.is_infinite() {
        "infinite".to_owned()
    } else {
        value.to_string()
    }
}

/// `value` to so many significant `digits`.
pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// Passes `value` on if it lies in `range`.
pub fn within(parameter: &str, value: f64, range: RangeInclusive<f64>) -> Result<f64> {
    if range.contains(&value) {
        return Ok(value);
    }
    Err(Error::invalid(parameter, quote(value), format!("from {} to {}", quote(*range.start()), quote(*range.end()))))
}

/// Passes a count on if it lies in `range`.
pub fn count_within(parameter: &str, value: usize, range: RangeInclusive<usize>) -> Result<usize> {
    if range.contains(&value) {
        return Ok(value);
    }
    Err(Error::invalid(parameter, value, format!("a whole number from {} to {}", range.start(), range.end())))
}

/// Passes `value` on if it is finite and above zero.
pub fn positive(parameter: &str, value: f64) -> Result<f64> {
    if value > 0.0 && value.is_finite() {
        return Ok(value);
    }
    Err(Error::invalid(parameter, quote(value), "a finite number above 0"))
}

/// Passes `value` on if it lies strictly between 0 and 1.
pub fn probability(parameter: &str, value: f64) -> Result<f64> {
    if value > 0.0 && value < 1.0 {
        return Ok(value);
    }
    Err(Error::invalid(parameter, quote(value), "above 0 and below 1"))
}

/// Passes a damping ratio on if the oscillator it describes vibrates: 0 ≤ h < 1.
pub fn damping_ratio(parameter: &str, value: f64) -> Result<f64> {
    if (0.0..1.0).contains(&value) {
        return Ok(value);
    }
    Err(Error::invalid(parameter, quote(value), "at least 0 and below 1"))
}
