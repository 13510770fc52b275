//! A draft of Kobori and Minai's spectrum, solved only at the periods that its shape calls for.

use crate::error::Result;
use crate::spectra::Ordinate;

/// The third difference of the mean's logarithm up to which a cubic is good to about half a percent.
const SMOOTH: f64 = 0.08;

/// `ordinate` for a motion `factor` times as strong.
pub fn scaled(mut ordinate: Ordinate, factor: f64) -> Ordinate {
    for value in [&mut ordinate.mean, &mut ordinate.lower, &mut ordinate.upper, &mut ordinate.lower_bound] {
        *value *= factor;
    }
    ordinate.maximum.energy *= factor * factor;
    ordinate
}

/// Solves every fourth of `periods`, which are in a constant ratio and number 4k + 1, for k of 3 or more. The gaps are
/// then halved twice: by a cubic where the spectrum is smooth, and else by solving again.
pub fn sketch(periods: &[f64], solve: &dyn Fn(&[f64]) -> Result<Vec<Ordinate>>) -> Result<Vec<Ordinate>> {
    let mut known = solve(&periods.iter().copied().step_by(4).collect::<Vec<_>>())?;
    for step in [2, 1] {
        let middles: Vec<f64> = periods.iter().copied().skip(step).step_by(2 * step).collect();
        let read: Vec<Option<Ordinate>> = (0..middles.len()).map(|gap| between(&known, gap, middles[gap])).collect();
        let rough: Vec<f64> = middles.iter().zip(&read).filter(|pair| pair.1.is_none()).map(|pair| *pair.0).collect();
        let mut solved = if rough.is_empty() { Vec::new() } else { solve(&rough)? }.into_iter();
        let filled = read.into_iter().map(|read| read.or_else(|| solved.next())).chain([None]);
        known = known.iter().zip(filled).flat_map(|(&left, middle)| [Some(left), middle]).flatten().collect();
    }
    Ok(known)
}

/// The ordinate at `period`, in the middle of a `gap` between `known` ones, if they are smooth enough to tell.
fn between(known: &[Ordinate], gap: usize, period: f64) -> Option<Ordinate> {
    let first = gap.saturating_sub(1).min(known.len() - 4);
    let differences = |first: usize| {
        let [a, b, c, d] = [0, 1, 2, 3].map(|k| known[first + k].mean.ln());
        [a, b - a, c - 2.0 * b + a, d - a - 3.0 * (c - b)]
    };
    // One third difference can pass through zero beside a narrow peak, so its neighbours are asked too.
    let is_smooth =
        (first.saturating_sub(1)..=(first + 1).min(known.len() - 4)).all(|k| differences(k)[3].abs() < SMOOTH);
    (is_smooth && known[gap].is_resonant == known[gap + 1].is_resonant).then(|| {
        // Newton's form of the cubic.
        let (x, [start, slope, bend, third]) = ((gap - first) as f64 + 0.5, differences(first));
        let mean = (start + x * (slope + (x - 1.0) / 2.0 * (bend + (x - 2.0) / 3.0 * third))).exp();
        let mut ordinate = scaled(known[gap], mean / known[gap].mean);
        ordinate.period = period;
        ordinate
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::excitation::{Envelope, Excitation, Psd};
    use crate::numerics::grid;
    use crate::spectra::Published;

    #[test]
    fn a_draft_lies_close_to_the_whole_spectrum() {
        let periods = grid::logarithmic(0.05, 5.0, 73);
        for (soil, damping) in [(0.6, 0.05), (0.6, 0.0), (0.05, 0.01), (0.2, 0.3)] {
            let psd = Psd::kanai_tajimi(1.0, 15.6, soil).unwrap().with_band(0.3, 157.0).unwrap();
            let excitation = Excitation::new(psd, Envelope::jennings(2.0, 10.0, 0.25).unwrap(), 25.0).unwrap();
            let whole = Published::default().spectrum(&excitation, &periods, damping).unwrap();
            let draft = sketch(&periods, &|some| Published::default().draft().spectrum(&excitation, some, damping));
            for (draft, whole) in draft.unwrap().iter().zip(&whole) {
                assert_eq!(draft.period, whole.period);
                assert!((draft.mean / whole.mean - 1.0).abs() < 0.02, "{draft:?} against {whole:?}");
            }
        }
    }
}
