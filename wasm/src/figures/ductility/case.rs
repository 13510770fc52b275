//! One set of inputs to the ductility theory, and the families that come from varying one of them.

use crate::ductility::{DEFAULT_CAP, Ductility};
use crate::error::Result;
use crate::figures::{Colour, Context, Dash, Series, Weight};
use crate::parameters::common::{EPSILON, EXCURSIONS, MAXIMUM, PEAKS, YIELD};
use crate::parameters::ductility::{CAP, Family, Given};
use crate::text::{counted, fixed, percent, short};

#[derive(Clone, Copy, PartialEq)]
pub enum Variable {
    Epsilon,
    Peaks,
    Level,
    Excursions,
}

#[derive(Clone, Copy)]
pub struct Case {
    pub given_maximum: bool,
    /// Indexed by [`Variable`].
    values: [f64; 4],
    pub cap: f64,
}

/// One curve of a family.
pub struct Member {
    pub case: Case,
    pub name: String,
    pub is_current: bool,
    place: usize,
    count: usize,
}

impl Case {
    /// The Ductility view's case.
    pub fn chosen(cx: &Context) -> Self {
        let case = Self::of(cx, cx.is(Given::Maximum));
        if case.given_maximum { Self { cap: cx.number(&CAP), ..case } } else { case }
    }

    /// Reads only what enters this conditioning.
    pub fn of(cx: &Context, given_maximum: bool) -> Self {
        let (peaks, level) =
            if given_maximum { (cx.number(&PEAKS), cx.number(&MAXIMUM)) } else { (0.0, cx.number(&YIELD)) };
        Self { given_maximum, values: [cx.number(&EPSILON), peaks, level, cx.number(&EXCURSIONS)], cap: DEFAULT_CAP }
    }

    pub fn get(&self, variable: Variable) -> f64 {
        self.values[variable as usize]
    }

    pub fn with(mut self, variable: Variable, value: f64) -> Self {
        self.values[variable as usize] = value;
        self
    }

    pub fn law(&self) -> Result<Ductility> {
        let [epsilon, peaks, level, excursions] = self.values;
        if self.given_maximum {
            Ductility::given_maximum(level, excursions as usize, epsilon, peaks)?.with_cap(self.cap)
        } else {
            Ductility::given_yield(level, excursions as usize, epsilon)
        }
    }

    pub fn symbol(&self, variable: Variable) -> &'static str {
        ["ε", "N", if self.given_maximum { "a" } else { "b" }, "i"][variable as usize]
    }

    /// "given the largest peak a = 3 σ"
    pub fn condition(&self) -> String {
        let what = if self.given_maximum { "largest peak a" } else { "yield level b" };
        format!("given the {what} = {} σ", short(self.get(Variable::Level)))
    }

    /// The mean, and the range that holds `coverage` of the probability, in a sentence.
    pub fn describe(&self, law: &Ductility, coverage: f64) -> Result<String> {
        let tail = 0.5 * (1.0 - coverage);
        let mean = law.checked_mean()?;
        let decimals = if mean < 1.1 { 3 } else { 2 };
        let bound = |p: f64| {
            Ok(law.quantile(p)?.map_or(format!("beyond the cap of {}", short(self.cap)), |mu| fixed(mu, decimals)))
        };
        let among = if self.given_maximum {
            format!(" among {}", counted(self.get(Variable::Peaks), "peak"))
        } else {
            String::new()
        };
        let [low, high] = [tail, 1.0 - tail].map(|p| short(100.0 * p));
        Ok(format!(
            "With {}{among}, the ductility is expected at {}. Its {low}–{high}% range is {} to {}.",
            counted(self.get(Variable::Excursions), "excursion"),
            fixed(mean, decimals),
            bound(tail)?,
            bound(1.0 - tail)?
        ))
    }

    /// This case among the others of the chosen family, unless that is the variable on the `axis`.
    pub fn family(self, cx: &Context, axis: Option<Variable>) -> Vec<Member> {
        let variable = match cx.choice() {
            Family::Excursions => Some(Variable::Excursions),
            Family::Epsilon => Some(Variable::Epsilon),
            Family::Peaks => Some(Variable::Peaks),
            Family::Level => Some(Variable::Level),
            Family::Alone => None,
        }
        .filter(|&variable| Some(variable) != axis);
        let Some(variable) = variable.filter(|&variable| self.given_maximum || variable != Variable::Peaks) else {
            return vec![Member { case: self, name: "Ductility".to_owned(), is_current: true, place: 0, count: 1 }];
        };
        let mut values = match variable {
            Variable::Epsilon => vec![0.0, 0.4, 0.7, 0.9],
            Variable::Peaks => vec![20.0, 40.0, 60.0, 100.0],
            Variable::Level if self.given_maximum => vec![2.0, 3.0, 4.0, 5.0],
            Variable::Level => vec![0.5, 1.0, 1.5, 2.0],
            Variable::Excursions => vec![2.0, 4.0, 6.0, 8.0],
        };
        values.push(self.get(variable));
        values.sort_unstable_by(f64::total_cmp);
        values.dedup();
        let member = |(place, &value): (usize, &f64)| {
            let name = format!("{} = {}", self.symbol(variable), short(value));
            Member {
                case: self.with(variable, value),
                name,
                is_current: value == self.get(variable),
                place,
                count: values.len(),
            }
        };
        values.iter().enumerate().map(member).collect()
    }
}

impl Member {
    pub fn colour(&self) -> Colour {
        if self.count == 1 { Colour::Blue } else { Colour::ramp(self.place, self.count) }
    }

    /// The page's own case is bold and solid. The others differ in dash as well as in colour.
    pub fn style(&self, series: Series) -> Series {
        let (weight, dash) =
            if self.is_current { (Weight::Bold, Dash::Solid) } else { (Weight::Thin, Dash::nth(1 + self.place % 3)) };
        series.colour(self.colour()).weight(weight).dash(dash)
    }
}

/// What the cap does to the other curves of a family, if it matters.
pub fn family_warning(worst_beyond_cap: f64) -> Option<String> {
    (worst_beyond_cap > 1e-3).then(|| {
        format!(
            "Along these curves, up to {} of cases have a yield level so low, or negative, that the ductility passes \
             the cap. The means leave those cases out.",
            percent(worst_beyond_cap)
        )
    })
}
