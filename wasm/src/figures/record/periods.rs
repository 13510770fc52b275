//! The periods at which spectra are computed: round numbers, or the user's own.

use crate::error::{Error, Result, rounded, within};
use crate::figures::Context;
use crate::parameters::record::{Axes, LONGEST_PERIOD, OWN_PERIODS, SHORTEST};
use crate::text::short;

/// Within each decade, in hundredths of its start: from, to and step.
const ROUND: [(u32, u32, u32); 3] = [(100, 300, 5), (300, 600, 10), (600, 1000, 25)];

/// A range that holds fewer round periods than this gets them five times as close, up to twice.
const FEWEST: usize = 60;

const MOST_TYPED: usize = 2000;

/// Round periods from `from` to `to`, both included, at most 5% apart.
pub fn round_periods(from: f64, to: f64) -> Vec<f64> {
    let mut periods = Vec::new();
    for closeness in [1, 5, 25] {
        periods = vec![from];
        for decade in from.log10().floor() as i32..=to.log10().floor() as i32 {
            let counts = ROUND
                .iter()
                .flat_map(|&(start, end, step)| (start * closeness..end * closeness).step_by(step as usize));
            let all = counts.map(|count| f64::from(count) / f64::from(100 * closeness) * 10_f64.powi(decade));
            periods.extend(all.map(|period| rounded(period, 9)).filter(|&period| from < period && period < to));
        }
        if periods.len() >= FEWEST {
            break;
        }
    }
    periods.extend((to > from).then_some(to));
    periods
}

/// The numbers in a typed list. Blanks, semicolons or commas divide them, and "5%" is 0.05. Where there is no point,
/// a comma between two digits is a decimal one if `has_decimal_commas`.
pub fn typed_numbers(text: &str, name: &str, has_decimal_commas: bool) -> Result<Vec<f64>> {
    let text = text.replace(" %", "%");
    let has_decimal_commas = has_decimal_commas && !text.contains(['.', '%']);
    let entries = text.split(|c: char| c.is_whitespace() || c == ';' || (c == ',' && !has_decimal_commas));
    let number = |entry: &str| {
        let (number, divisor) = entry.strip_suffix('%').map_or((entry, 1.0), |number| (number, 100.0));
        let shown = || format!("“{}”", entry.chars().take(20).collect::<String>());
        let value: f64 = number.replace(',', ".").parse().map_err(|_| Error::invalid(name, shown(), "a number"))?;
        Ok(value / divisor)
    };
    entries.map(|entry| entry.trim_matches(',')).filter(|entry| !entry.is_empty()).map(number).collect()
}

/// The user's own periods, in order, or none.
pub fn typed(cx: &Context) -> Result<Vec<f64>> {
    let read = |text: &str| {
        // "0,5 1,5" holds two periods, and "1,2,3" three.
        let has_decimal_commas =
            text.split([' ', '\n', '\t', ';']).all(|entry| entry.trim_matches(',').matches(',').count() < 2);
        let mut periods = typed_numbers(text, "A period", has_decimal_commas)?;
        for &period in periods.iter().filter(|&&period| period != 0.0) {
            within("A period other than 0", period, SHORTEST.range.0..=SHORTEST.range.1)?;
        }
        if periods.len() > MOST_TYPED {
            return Err(Error::invalid("The number of periods", periods.len(), format!("at most {MOST_TYPED}")));
        }
        periods.sort_unstable_by(f64::total_cmp);
        periods.dedup();
        Ok(periods)
    };
    read(cx.text(&OWN_PERIODS)).map_err(|error| error.at(OWN_PERIODS.key))
}

/// The shortest and longest periods on the axis: those typed, if there are two above 0.
pub fn period_range(cx: &Context) -> Result<(f64, f64)> {
    if let [0.0, first, .., last] | [first @ (1e-9..), .., last] = typed(cx)?[..] {
        return Ok((first, last));
    }
    let (shortest, longest) = (cx.number(&SHORTEST), cx.number(&LONGEST_PERIOD));
    if longest <= shortest {
        let allowed = format!("above the shortest, {} s", short(shortest));
        return Err(Error::invalid(LONGEST_PERIOD.name, short(longest), allowed).at(LONGEST_PERIOD.key));
    }
    Ok((shortest, longest))
}

/// At least two rising periods, all above 0.
pub fn periods(cx: &Context) -> Result<Vec<f64>> {
    let ((from, to), mut own) = (period_range(cx)?, typed(cx)?);
    own.retain(|&period| period > 0.0);
    Ok(if own.len() < 2 { round_periods(from, to) } else { own })
}

/// The same, after a period of 0 if that was typed, or if none were and the axis starts there.
pub fn periods_from_zero(cx: &Context) -> Result<Vec<f64>> {
    let has_zero = typed(cx)?.first().map_or_else(|| cx.is(Axes::Linear), |&first| first == 0.0);
    Ok(has_zero.then_some(0.0).into_iter().chain(periods(cx)?).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_periods_are_among_the_round_ones() {
        let periods = round_periods(0.02, 10.0);
        assert!([0.02, 0.075, 0.1, 0.15, 0.3, 0.75, 1.0, 4.0, 10.0].iter().all(|period| periods.contains(period)));
        assert!(periods.windows(2).all(|pair| pair[0] < pair[1] && pair[1] < 1.051 * pair[0]));
    }
}
