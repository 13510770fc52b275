//! Carries out one reading of a table, and accounts for every column that it leaves out.

use super::evidence::counts;
use super::labels::Labels;
use super::names::{Role, without_series};
use super::plan::{Plan, Table, Track};
use super::times::timing;
use super::verdict::{fault, integrand, peak};
use crate::error::{Error, Result, quote, rounded};
use crate::formats::draft::Channel;
use crate::formats::format::Layout;
use crate::formats::header::{Quantity, SPECTRUM};
use crate::formats::limits::{MAX_CHANNELS, MAX_TOTAL_SAMPLES, check_samples, too_many_channels};
use crate::formats::lines::{excerpt, refusal};
use crate::formats::options::ReadOptions;
use crate::formats::orientation::orientation;
use crate::formats::timing::Timing;

/// Reads the blocks of one file, one after another.
pub struct Builder<'a> {
    pub options: &'a ReadOptions,
    pub channels: Vec<Channel>,
    pub warnings: Vec<String>,
    /// The refusal to give if no channel is found.
    pub objection: Option<Error>,
    pub has_left_out: bool,
}

impl Builder<'_> {
    pub fn add(&mut self, table: &Table, labels: &Labels, plan: &Plan) -> Result<()> {
        if plan.tracks.len() + self.channels.len() > MAX_CHANNELS {
            return Err(too_many_channels());
        } else if plan.tracks.is_empty() {
            return Err(refusal("the file has a column of times, but none of acceleration"));
        } else if plan.tracks[0].values.is_empty() {
            return Err(refusal(format!("the rows have too few or too many numbers to be {}", plan.layout.phrase())));
        }
        let columns: Vec<usize> = plan.tracks.iter().map(|track| track.values[0]).collect();
        let mut room = MAX_TOTAL_SAMPLES.saturating_sub(self.channels.iter().map(|channel| channel.values.len()).sum());
        let longest = plan.tracks.iter().map(|track| table.grid.count(&track.values)).max().unwrap_or(0);
        let mut shared: Option<(&[usize], usize, Option<Timing>)> = None;
        for (k, track) in plan.tracks.iter().enumerate() {
            let name = name(table, labels, plan, track);
            if let Some((quantity, error)) =
                other_quantity(table, labels, plan, track).filter(|_| !self.options.as_acceleration)
            {
                self.leave_out(&name, &format!("holds {quantity}"), Some(error));
                continue;
            }
            let mut values = self.values(table, plan, track, &name)?;
            if values.len() == longest {
                self.apply_count(labels, &mut values)?;
            }
            check_samples(values.len())?;
            let samples = values.len();
            if shared.as_ref().is_none_or(|(times, length, _)| (*times, *length) != (&track.times, samples)) {
                shared = Some((&track.times, samples, timing(table, track, samples, &mut self.warnings)?));
            }
            let timing = shared.as_ref().and_then(|(_, _, timing)| timing.as_ref());
            let resampled = timing.map_or(0, Timing::resampled_length);
            if resampled > 0 && labels.names.line.is_some_and(|line| labels.names.is_plotted(line)) {
                let problem = "these are a plot's points, thinned to its peaks, and not a whole record; save the record itself, or zoom in before saving the plot";
                self.warnings.pop_if(|warning| warning.contains("resampled"));
                self.leave_out(&name, "is a plot's thinned line", Some(refusal(problem)));
                continue;
            } else if resampled.saturating_mul(plan.tracks.len() - k) > room {
                return Err(refusal(
                    "the time steps are uneven, and resampling so many channels would take too much memory",
                ));
            }
            room -= resampled;
            let dt = self.step(labels, timing.map(|timing| timing.dt), samples);
            let role = if plan.reads_down() { table.roles[track.values[0]] } else { role_of_rows(table, track) };
            let may_be_integral =
                plan.reads_down() && !matches!(role, Role::Motion(_)) && !self.options.as_acceleration;
            if let Some(other) =
                may_be_integral.then(|| integrand(table, track.values[0], &columns, dt.or(self.options.dt))).flatten()
            {
                let place = table.grid.columns[other].place + 1;
                self.leave_out(
                    &name,
                    &format!("is the integral of column {place}, and so a velocity or displacement"),
                    None,
                );
                continue;
            }
            let peak = peak(table, &track.values);
            let stated = if let Role::Motion(Quantity::Acceleration(unit)) = role { unit } else { None };
            let unit = stated.or(labels.unit(peak));
            let is_lone = plan.tracks.len() == 1;
            if let Some(peaks) = labels.peaks.first().filter(|first| {
                is_lone
                    && first.unit.is_some()
                    && first.unit == unit
                    && !labels.peaks.iter().any(|peaks| peaks.include(peak))
            }) {
                let (line, peak) = (peaks.line.number, quote(rounded(peak, 4)));
                self.warnings.push(format!("The data peak at {peak}, which is not the peak that line {line} states."));
            }
            let direction = orientation(without_series(&name)).filter(|_| !name.starts_with("Column "));
            let direction = direction.or(labels.component.filter(|_| is_lone).map(|(_, direction)| direction));
            let values = if let Some(timing) = timing { timing.even(values) } else { values };
            let runs_on =
                k > 0 && resampled == 0 && dt.is_some_and(|dt| continues(table, &plan.tracks[k - 1], track, dt));
            if let Some(earlier) =
                self.channels.last_mut().filter(|earlier| runs_on && (earlier.dt, earlier.unit) == (dt, unit))
            {
                self.warnings.push(format!(
                    "The times of “{}” run on from the columns before, so they were joined.",
                    excerpt(&name, 40)
                ));
                earlier.values.extend(values);
                continue;
            }
            let channel = Channel::new(name, values, unit, dt).facing(direction).uncorrected(labels.is_uncorrected);
            self.channels.push(channel.at_station(labels.station.unwrap_or("")));
        }
        for column in (0..table.grid.columns.len()).filter(|&column| !plan.uses(column)) {
            let what = if counts(table.values(column)) { "numbers the rows" } else { "holds a second set of times" };
            self.warnings.push(format!("Column {} {what}, and was skipped.", table.grid.columns[column].place + 1));
        }
        Ok(())
    }

    fn leave_out(&mut self, name: &str, reason: &str, objection: Option<Error>) {
        self.warnings.push(format!("“{}” {reason}, and was left out.", excerpt(name, 40)));
        self.has_left_out = true;
        self.objection = self.objection.take().or(objection);
    }

    /// The values of `track`, if its cells are sound.
    fn values(&mut self, table: &Table, plan: &Plan, track: &Track, name: &str) -> Result<Vec<f64>> {
        let grid = table.grid;
        if !plan.reads_down() {
            fault(table, plan).map_or(Ok(()), Err)?;
            let mut values = grid.along(&track.values);
            if plan.layout == Layout::Pairs {
                let times = grid.along(&track.times);
                if times.len() != values.len() {
                    let (columns, count) = if times.len() > values.len() {
                        (&track.values, values.len())
                    } else {
                        (&track.times, times.len())
                    };
                    return Err(grid.missing_cell(columns[count % columns.len()]));
                }
                // Fortran fills the last row with zeros.
                let padding = times.iter().zip(&values).skip(1).rev().take_while(|pair| *pair == (&0.0, &0.0)).count();
                self.warnings
                    .extend((padding > 0).then(|| format!("{padding} pairs of zeros at the end were skipped.")));
                values.truncate(values.len() - padding);
            }
            return Ok(values);
        }
        let (column, ruler) = (track.values[0], track.times.first().copied());
        ruler.into_iter().chain([column]).find_map(|column| grid.columns[column].fault.clone()).map_or(Ok(()), Err)?;
        let (length, expected) = (grid.count(&[column]), ruler.map_or(grid.rows(), |ruler| grid.count(&[ruler])));
        // One missing cell is a file cut short. Blanks cannot show which of the columns has ended.
        if let Some(ruler) = ruler.filter(|_| expected < length) {
            return Err(grid.missing_cell(ruler));
        } else if length + 1 == expected || (length < grid.rows() && !grid.is_delimited) {
            return Err(grid.missing_cell(column));
        } else if length < expected {
            self.warnings.push(format!(
                "“{}” ends at line {}, before the other columns.",
                excerpt(name, 40),
                grid.lines[length.max(1) - 1]
            ));
        }
        Ok(grid.along(&track.values))
    }

    /// Holds `values` to the count that the header states. Zeros beyond it are padding.
    fn apply_count(&mut self, labels: &Labels, values: &mut Vec<f64>) -> Result<()> {
        if labels.counting(values.len()).is_some() {
            return Ok(());
        }
        let moving = values.iter().rposition(|&value| value != 0.0).map_or(0, |last| last + 1);
        if let Some((line, count)) =
            labels.counts.iter().rfind(|(_, count)| (moving.max(2)..values.len()).contains(&count.samples))
        {
            let (zeros, line) = (values.len() - count.samples, line.number);
            self.warnings.push(format!("{zeros} zeros follow the count that line {line} states, and were skipped."));
            values.truncate(count.samples);
        } else if let Some((line, count)) = labels.counts.iter().rfind(|(_, count)| count.is_firm) {
            return Err(line.wrong_count(count.samples, values.len()));
        }
        Ok(())
    }

    /// The step that the times give, or failing those the header.
    fn step(&mut self, labels: &Labels, timed: Option<f64>, samples: usize) -> Option<f64> {
        match (timed, labels.step(samples), &labels.steps[..]) {
            (Some(dt), Some(stated), _) if (stated / dt - 1.0).abs() > 0.01 => {
                self.warnings
                    .push(format!("The header gives a step of {stated} s, but the times were followed instead."));
            }
            (None, None, [(first, _), .., (last, _)]) => {
                self.warnings.push(format!("Lines {} to {} give different time steps.", first.number, last.number));
            }
            _ => {}
        }
        timed.or(labels.step(samples))
    }
}

fn name(table: &Table, labels: &Labels, plan: &Plan, track: &Track) -> String {
    let place = |column: usize| table.grid.columns[column].place;
    let own = labels.names.get(place(track.values[0]));
    // A sheet may name a pair of columns above its times.
    let above_times = track
        .times
        .first()
        .filter(|&&ruler| table.roles[ruler] == Role::Unknown || table.roles[ruler] == Role::Component);
    let own = above_times
        .filter(|&&ruler| own.is_empty() && ruler + 1 == track.values[0])
        .map_or(own, |&ruler| labels.names.get(place(ruler)));
    match (track.values.len(), labels.component) {
        (1, _) if !own.is_empty() => own.to_owned(),
        (_, Some((component, _))) if plan.tracks.len() == 1 => component.to_owned(),
        _ if plan.reads_down() => format!("Column {}", place(track.values[0]) + 1),
        _ => "Acceleration".to_owned(),
    }
}

/// What the names above a series say that it holds.
fn role_of_rows(table: &Table, track: &Track) -> Role {
    let mut roles = track.values.iter().map(|&column| table.roles[column]);
    roles.find(|role| matches!(role, Role::Motion(Quantity::Acceleration(Some(_))))).unwrap_or(Role::Unknown)
}

/// What `track` holds if that is not acceleration, and the refusal that says so.
fn other_quantity(table: &Table, labels: &Labels, plan: &Plan, track: &Track) -> Option<(&'static str, Error)> {
    let role = if plan.reads_down() { table.roles[track.values[0]] } else { role_of_rows(table, track) };
    let (line, quantity) = match role {
        _ if track.times.iter().any(|&ruler| table.roles[ruler] == Role::Period) => (labels.names.line?, SPECTRUM),
        Role::Motion(Quantity::Other(quantity)) => (labels.names.line?, quantity),
        Role::Motion(Quantity::Acceleration(_)) if table.values(track.values[0]).iter().all(|&value| value >= 0.0) => {
            (labels.spectrum_title()?, SPECTRUM)
        }
        Role::Motion(Quantity::Acceleration(_)) => return None,
        _ if track.values.len() == 1
            && matches!(table.roles[track.values[0]], Role::Motion(Quantity::Other(SPECTRUM))) =>
        {
            (labels.names.line?, SPECTRUM)
        }
        _ => labels.other_quantity()?,
    };
    Some((quantity, line.not_acceleration(quantity)))
}

/// Whether the times of `track` start one step after those of the one `before` end, as in a table printed in two halves.
fn continues(table: &Table, before: &Track, track: &Track, dt: f64) -> bool {
    let times = |track: &Track| track.times.first().map_or(&[][..], |&ruler| table.values(ruler));
    times(before).last().zip(times(track).first()).is_some_and(|(end, start)| (start - end - dt).abs() < 0.1 * dt)
}
