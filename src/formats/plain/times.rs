//! The timing that a table's column of times gives a channel.

use super::evidence::counts;
use super::names::Role;
use super::plan::{Table, Track};
use crate::error::{Result, quote};
use crate::formats::lines::refusal;
use crate::formats::timing::Timing;

const SECONDS_PER_DAY: f64 = 86_400.0;

/// The timing of the first `samples` of `track`, unless its times only number the rows or their unit is in doubt.
pub fn timing(table: &Table, track: &Track, samples: usize, warnings: &mut Vec<String>) -> Result<Option<Timing>> {
    let (grid, Some(&ruler)) = (table.grid, track.times.first()) else { return Ok(None) };
    // A row that opens with its time has several values to each.
    let values_per_time = track.values.len() / track.times.len();
    let mut times = grid.along(&track.times);
    times.truncate(samples.div_ceil(values_per_time));
    let (is_clock, place) = (grid.columns[ruler].is_clock, grid.columns[ruler].place + 1);
    let seconds = match table.roles[ruler] {
        _ if is_clock => Some(1.0),
        Role::Time(seconds) => seconds,
        _ => None,
    };
    let first = times.first().copied().unwrap_or(0.0);
    for time in &mut times {
        let is_past_midnight = is_clock && *time < first - SECONDS_PER_DAY / 2.0;
        *time = *time * seconds.unwrap_or(1.0) + if is_past_midnight { SECONDS_PER_DAY } else { 0.0 };
    }
    let are_counted = counts(&times);
    let mut timing = Timing::new(times, &|k| grid.lines[k / track.times.len()])?;
    let is_uneven = timing.resampled_length() > 0;
    if seconds.is_none() && timing.dt >= 1.0 {
        if is_uneven {
            let problem =
                "the times are uneven, and too far apart to be seconds; name their column “time (ms)” or “time (s)”";
            return Err(refusal(problem));
        }
        warnings.push(if are_counted && timing.dt == 1.0 {
            format!("Column {place} numbers the rows, and was skipped.")
        } else {
            format!("Column {place} steps by {}, which is unlikely to be seconds, so it was ignored.", quote(timing.dt))
        });
        return Ok(None);
    }
    if values_per_time > 1 {
        if is_uneven {
            return Err(refusal("the rows open with uneven times, so the times of the values along them are unknown"));
        }
        timing = timing.divided(values_per_time);
    }
    warnings.extend(timing.warning());
    Ok(Some(timing))
}
