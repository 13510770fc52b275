//! Finds the step of a column of times, and resamples where there is no single step.

use super::limits::check_samples;
use super::lines::{at_line, refusal};
use crate::error::{Result, quote, rounded};
use crate::record::MAX_SAMPLES;

/// Increasing sample times, and the even step that stands for them.
#[derive(Debug)]
pub struct Timing {
    /// In s.
    pub dt: f64,
    /// The times from the first, if their steps differ by more than rounding explains.
    uneven: Option<Vec<f64>>,
}

impl Timing {
    /// Examines `times` in s. `line_of` gives the line on which each stands, for messages.
    pub fn new(mut times: Vec<f64>, line_of: &dyn Fn(usize) -> usize) -> Result<Self> {
        check_samples(times.len())?;
        if let Some(k) = (1..times.len()).find(|&k| times[k] <= times[k - 1]) {
            let (earlier, later) = (quote(times[k - 1]), quote(times[k]));
            let problem = if times[k] == times[k - 1] {
                format!(
                    "time repeats at {later} s; the row is there twice, or the times were saved with too few digits"
                )
            } else {
                format!("time runs backwards, from {earlier} s to {later} s")
            };
            return Err(at_line(line_of(k), &problem));
        }
        let (first, last) = (times[0], times[times.len() - 1]);
        if first.abs().max(last.abs()) > 1e15 {
            return Err(refusal(format!(
                "the times run from {} to {}, which cannot be seconds",
                quote(first),
                quote(last)
            )));
        }
        let resolution = resolution(&times);
        times.iter_mut().for_each(|time| *time -= first);
        let (slope, scatter) = fit(&times);
        // Times printed no finer than the step show a lost row just as they would show rounding.
        let (least, most) = step_range(&times);
        let is_rounded = resolution < 0.9 * slope && scatter.max(most - least) <= 1.2 * resolution;
        if is_rounded || scatter <= 0.02 * slope {
            let doubt = scatter + 4.0 * f64::EPSILON * first.abs();
            return Ok(Self { dt: simplest(slope, doubt / (times.len() - 1) as f64), uneven: None });
        }
        let mut steps: Vec<f64> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
        steps.sort_unstable_by(f64::total_cmp);
        // The shortest step keeps the most detail, but one stray pair of times must not multiply the samples.
        let (span, median) = (last - first, steps[steps.len() / 2]);
        let dt = steps[0].max(median / 4.0).max(median.min(1.01 * span / MAX_SAMPLES as f64));
        let dt = simplest(dt, 1e-3 * dt);
        if span / dt >= MAX_SAMPLES as f64 {
            let (span, dt) = (quote(rounded(span, 6)), quote(dt));
            return Err(refusal(format!(
                "the time steps are uneven, and resampling {span} s at {dt} s would pass the limit of 2 million samples"
            )));
        }
        Ok(Self { dt, uneven: Some(times) })
    }

    /// Even timing with each step cut into so many `parts`.
    pub fn divided(self, parts: usize) -> Self {
        Self { dt: simplest(self.dt / parts as f64, 0.0), uneven: None }
    }

    /// The samples that resampling makes of each channel, or 0 if there is none.
    pub fn resampled_length(&self) -> usize {
        self.uneven.as_ref().map_or(0, |times| (times[times.len() - 1] / self.dt + 1e-6) as usize + 1)
    }

    /// `values` at even steps: as they are, or interpolated linearly.
    pub fn even(&self, values: Vec<f64>) -> Vec<f64> {
        let Some(times) = &self.uneven else { return values };
        let mut k = 0;
        let at = |index: usize| {
            let time = index as f64 * self.dt;
            while k + 2 < times.len() && times[k + 1] <= time {
                k += 1;
            }
            let fraction = ((time - times[k]) / (times[k + 1] - times[k])).min(1.0);
            (1.0 - fraction) * values[k] + fraction * values[k + 1]
        };
        (0..self.resampled_length()).map(at).collect()
    }

    /// The sentence that tells of resampling, if there is any.
    pub fn warning(&self) -> Option<String> {
        let (least, most) = step_range(self.uneven.as_ref()?);
        let [least, most, dt] = [least, most, self.dt].map(|step| quote(rounded(step, 4)));
        Some(format!(
            "The time steps are uneven ({least} s to {most} s), so the record was resampled linearly at {dt} s."
        ))
    }
}

/// Even samples and their step, from an agency's alternating times and values.
///
/// Digitised film stores too few digits to keep every time apart. Of points that share a time the largest is kept,
/// and a point that is out of order is dropped.
pub fn from_pairs(
    pairs: &[f64],
    line_of: &dyn Fn(usize) -> usize,
    warnings: &mut Vec<String>,
) -> Result<(Vec<f64>, f64)> {
    let (mut times, mut values, mut backward) = (Vec::<f64>::new(), Vec::<f64>::new(), 0);
    for (k, pair) in pairs.chunks_exact(2).enumerate() {
        let latest = times.last().copied().unwrap_or(f64::MIN);
        let is_ahead =
            [2, 4].iter().all(|by| pairs.get(2 * k + by).is_some_and(|&next| latest < next && next < pair[0]));
        if pair[0] < latest || is_ahead {
            backward += 1;
            if backward > 2 + pairs.len() / 100 {
                return Err(at_line(line_of(k), &format!("time runs backwards, to {} s", quote(pair[0]))));
            }
        } else if let Some(kept) = values.last_mut().filter(|_| pair[0] == latest) {
            *kept = if pair[1].abs() > kept.abs() { pair[1] } else { *kept };
        } else {
            times.push(pair[0]);
            values.push(pair[1]);
        }
    }
    let dropped = pairs.len() / 2 - times.len();
    if dropped > 0 {
        warnings.push(format!("The time fails to advance at {dropped} of the points, which were skipped."));
    }
    let timing = Timing::new(times, line_of)?;
    warnings.extend(timing.warning());
    Ok((timing.even(values), timing.dt))
}

/// The shortest and longest step.
fn step_range(times: &[f64]) -> (f64, f64) {
    let steps = times.windows(2).map(|pair| pair[1] - pair[0]);
    steps.fold((f64::MAX, 0.0), |(least, most), step| (step.min(least), step.max(most)))
}

/// The last decimal place to which the latest times are printed. They have the fewest decimals if digits are fixed.
fn resolution(times: &[f64]) -> f64 {
    let latest = &times[times.len().saturating_sub(50)..];
    let is_multiple = |time: f64, place: f64| (time / place - (time / place).round()).abs() < 1e-3;
    let mut places = (0..10).map(|decimals| 0.1_f64.powi(decimals));
    places.find(|&place| latest.iter().all(|&time| is_multiple(time, place))).unwrap_or(0.0)
}

/// The least-squares step, and the range of the times' departures from it.
fn fit(times: &[f64]) -> (f64, f64) {
    let count = times.len() as f64;
    let chord = times[times.len() - 1] / (count - 1.0);
    let departures = |slope: f64| times.iter().enumerate().map(move |(k, time)| (k as f64, time - k as f64 * slope));
    let moment: f64 = departures(chord).map(|(k, departure)| (k - 0.5 * (count - 1.0)) * departure).sum();
    let slope = chord + moment * 12.0 / (count * (count * count - 1.0));
    let (low, high) = departures(slope).fold((0.0, 0.0), |(low, high), (_, d)| (d.min(low), d.max(high)));
    (slope, high - low)
}

/// The step within `doubt` of `dt` that has the fewest digits, either itself or as a rate.
fn simplest(dt: f64, doubt: f64) -> f64 {
    let mut candidates = (1..=12).flat_map(|digits| [rounded(dt, digits), 1.0 / rounded(1.0 / dt, digits)]);
    candidates.find(|candidate| (candidate - dt).abs() <= doubt + 1e-11 * dt).unwrap_or(dt)
}
