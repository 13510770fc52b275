//! One oscillator's response to one record.

use std::ops::RangeInclusive;

use super::motion::{State, load, loads};
use super::peak::rank;
use super::turning::Stepper;
use super::{MAX_RANK, MeasuredPeaks, Oscillator, PeakDefinition, ResponsePeak};
use crate::error::{Error, Result, count_within, quote};
use crate::record::Record;

/// The most natural periods that a record may last. Time and memory grow with their number.
const MAX_CYCLES: f64 = 2e6;

/// The most points that [`Response::history`] spaces evenly.
const MAX_POINTS: usize = 1_000_000;

/// The exact relative displacement u(t) of an oscillator under a record, and ever after.
#[derive(Clone, Debug)]
pub struct Response {
    oscillator: Oscillator,
    record: Record,
    stepper: Stepper,
    /// At each sample, and one step after the last, where free vibration starts.
    states: Vec<State>,
    /// Those before free vibration, in order of time.
    turning_points: Vec<ResponsePeak>,
}

impl Oscillator {
    /// The response to `record`, from rest. Refused if the record lasts more than two million periods.
    pub fn response(&self, record: &Record) -> Result<Response> {
        Response::new(*self, record)
    }
}

impl Response {
    fn new(oscillator: Oscillator, record: &Record) -> Result<Self> {
        let shortest = record.duration() / MAX_CYCLES;
        if oscillator.period() < shortest {
            let allowed = format!("at least {} s for a record this long", quote(shortest));
            return Err(Error::invalid("period", quote(oscillator.period()), allowed));
        }
        let omega = oscillator.omega();
        let stepper = Stepper::new(oscillator.damping(), omega * record.dt());
        let mut turning_points = Vec::new();
        let mut states = Vec::with_capacity(record.acceleration().len() + 1);
        let mut state = State::default();
        for (k, load) in loads(record.acceleration()).enumerate() {
            states.push(state);
            state = stepper.cross(state, load, |index, arc| {
                arc.turning_points(&mut |offset, x, is_maximum| {
                    let time = k as f64 * record.dt() + (index as f64 * arc.length + offset) / omega;
                    let displacement = x / (omega * omega);
                    let height = if is_maximum { displacement } else { -displacement };
                    if displacement != 0.0 {
                        turning_points.push(ResponsePeak { time, displacement, height });
                    }
                });
            });
        }
        states.push(state);
        Ok(Self { oscillator, record: record.clone(), stepper, states, turning_points })
    }

    /// The oscillator that responds.
    pub fn oscillator(&self) -> Oscillator {
        self.oscillator
    }

    /// The record that it responds to.
    pub fn record(&self) -> &Record {
        &self.record
    }

    /// u at `time` seconds, in m. It is 0 before the record starts.
    pub fn displacement(&self, time: f64) -> f64 {
        if !(time > 0.0 && time < 1e300) {
            return 0.0;
        }
        let (omega, dt, samples) = (self.oscillator.omega(), self.record.dt(), self.record.acceleration());
        let k = ((time / dt) as usize).min(samples.len());
        let (from, to) = if k < samples.len() { load(samples, k) } else { (0.0, 0.0) };
        let phase = omega * (time - k as f64 * dt);
        self.states[k].after(self.stepper.h, from, (to - from) / (omega * dt), phase).x / (omega * omega)
    }

    /// Points (t in s, u in m) to plot over `window`: `points` evenly spaced ones (2 to 10⁶), and between each two
    /// the highest and lowest turning point, so that no peak is cut off however few the points.
    pub fn history(&self, window: RangeInclusive<f64>, points: usize) -> Result<Vec<(f64, f64)>> {
        let (from, to) = check_window(&window)?;
        count_within("points", points, 2..=MAX_POINTS)?;
        let mut history = Vec::with_capacity(points + points / 2);
        let mut forced = &self.turning_points[self.turning_points.partition_point(|point| point.time < from)..];
        let mut free = self.free_vibration(from).peekable();
        for time in crate::numerics::grid::linear(from, to, points) {
            let passed = forced.iter().take_while(|point| point.time < time).count();
            let mut extremes: Option<(ResponsePeak, ResponsePeak)> = None;
            // Free vibration only decays, so its first two turning points in an interval are its extremes there.
            let leading = [(); 2].map(|()| free.next_if(|point| point.time < time));
            for &point in forced[..passed].iter().chain(leading.iter().flatten()) {
                let (low, high) = extremes.get_or_insert((point, point));
                *low = if point.displacement < low.displacement { point } else { *low };
                *high = if point.displacement > high.displacement { point } else { *high };
            }
            if let Some((low, high)) = extremes {
                let (first, second) = if low.time < high.time { (low, high) } else { (high, low) };
                history.push((first.time, first.displacement));
                history.extend((second != first).then_some((second.time, second.displacement)));
            }
            history.push((time, self.displacement(time)));
            forced = &forced[passed..];
            if leading[1].is_some() {
                free = self.free_vibration(time).peekable();
            }
        }
        Ok(history)
    }

    /// The `count` largest peaks (1 to [`MAX_RANK`]), largest first, those of free vibration included.
    ///
    /// There are fewer only if the oscillator comes to rest first.
    pub fn ranked_peaks(&self, definition: PeakDefinition, count: usize) -> Result<Vec<ResponsePeak>> {
        count_within("rank", count, 1..=MAX_RANK)?;
        let mut peaks = self.peaks(definition, count + 1);
        rank(&mut peaks);
        peaks.truncate(count);
        Ok(peaks)
    }

    /// N, ā and ε within the record's duration, less any padding.
    pub fn measure(&self, definition: PeakDefinition) -> Result<MeasuredPeaks> {
        self.measure_within(definition, self.record.unpadded_window())
    }

    /// N, ā and ε over the part of the record that lies in `window`, in s. Refused if no peak falls there.
    pub fn measure_within(&self, definition: PeakDefinition, window: RangeInclusive<f64>) -> Result<MeasuredPeaks> {
        let (from, to) = check_window(&window)?;
        let to = to.min(self.record.duration());
        let mut peaks = self.peaks(definition, 1);
        peaks.retain(|peak| (from..=to).contains(&peak.time));
        let [m0, m2, m4] = self.mean_squares(from, to);
        if peaks.is_empty() || !(m0 > 0.0 && m4 > 0.0) {
            return Err(Error::new(format!(
                "the response has no peak from {from:.2} s to {to:.2} s; choose a shorter period or a longer record"
            ))
            .at("period"));
        }
        rank(&mut peaks);
        // The ends of a short window can carry the ratio just past 1, which no stationary process reaches.
        let spectral_width = (1.0 - (m2 / m0) * (m2 / m4)).max(0.0).sqrt();
        let rms = m0.sqrt() / self.oscillator.omega().powi(2);
        let (a_bar, epsilon) = match definition {
            PeakDefinition::HalfCycle => {
                ((peaks.iter().map(|peak| peak.height.powi(2)).sum::<f64>() / peaks.len() as f64).sqrt(), 0.0)
            }
            PeakDefinition::LocalMaxima => (std::f64::consts::SQRT_2 * rms, spectral_width),
        };
        Ok(MeasuredPeaks { peaks, a_bar, epsilon, spectral_width, rms })
    }

    /// The peaks in order of time, as far as the first `free` turning points of free vibration.
    fn peaks(&self, definition: PeakDefinition, free: usize) -> Vec<ResponsePeak> {
        definition.select(self.turning_points.iter().copied().chain(self.free_vibration(0.0).take(free)))
    }

    /// The turning points of free vibration from time `from` on, until they underflow.
    fn free_vibration(&self, from: f64) -> impl Iterator<Item = ResponsePeak> + use<> {
        let (omega, h, last) = (self.oscillator.omega(), self.stepper.h, self.states.len() - 1);
        let end = last as f64 * self.record.dt();
        let start = from.max(end);
        let state = self.states[last].after(h, 0.0, 0.0, omega * (start - end));
        let points = state.free_turning_points(h).map(move |(phase, x)| {
            let displacement = x / (omega * omega);
            ResponsePeak { time: start + phase / omega, displacement, height: displacement.abs() }
        });
        points.take_while(|point| point.height > 0.0)
    }

    /// The mean squares of x, x′ and x″ over the steps nearest to the times `from` to `to`.
    fn mean_squares(&self, from: f64, to: f64) -> [f64; 3] {
        let (dt, samples) = (self.record.dt(), self.record.acceleration());
        let first = ((from / dt).round() as usize).min(samples.len() - 2);
        let last = ((to / dt).round() as usize).max(first + 1);
        let mut sums = [0.0; 3];
        for k in first..last {
            self.stepper.cross(self.states[k], load(samples, k), |_, arc| {
                let start = arc.start.derivatives(arc.h, arc.load, arc.slope);
                let end = arc.end.derivatives(arc.h, arc.load + arc.slope * arc.length, arc.slope);
                for (order, sum) in sums.iter_mut().enumerate() {
                    let slopes = (start[order + 1] * arc.length, end[order + 1] * arc.length);
                    *sum += cubic_mean_square((start[order], end[order]), slopes);
                }
            });
        }
        sums.map(|sum| sum / ((last - first) as f64 * self.stepper.arcs as f64))
    }
}

/// The mean square on [0, 1] of the cubic with end values (a, b) and end slopes (c, d).
fn cubic_mean_square((a, b): (f64, f64), (c, d): (f64, f64)) -> f64 {
    let values = 78.0 * (a * a + b * b) + 54.0 * a * b;
    let mixed = 22.0 * (a * c - b * d) + 13.0 * (b * c - a * d);
    (values + mixed + 2.0 * (c * c + d * d) - 3.0 * c * d) * (1.0 / 210.0)
}

fn check_window(window: &RangeInclusive<f64>) -> Result<(f64, f64)> {
    let (from, to) = (*window.start(), *window.end());
    if 0.0 <= from && from < to && to <= 1e12 {
        return Ok((from, to));
    }
    let given = format!("{} s to {} s", quote(from), quote(to));
    Err(Error::invalid("window", given, "two increasing times from 0 to 1e12 s"))
}
