//! What a response spectrum is: a row of buildings on one ground, whose largest sways rise into the curve.

use crate::error::Result;
use crate::figures::building::{Takes, scale_to, stage};
use crate::figures::record::{chosen, plotted_times};
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Poses, Role, Series, Side, Weight};
use crate::numerics::grid;
use crate::oscillator::{Oscillator, PeakDefinition, ResponsePeak};
use crate::parameters::common::{DAMPING, PERIOD};
use crate::text::short;

/// The curves have a point at every multiple of this period, in s, and a building at every tenth point.
const SPACING: f64 = 0.05;
const POINTS: usize = 85;
const PER_BUILDING: usize = 10;

/// The seconds, after the shaking, in which each lower rank is drawn.
const PER_RANK: f64 = 2.5;

/// The steps in which the curve rises.
const POSES: usize = 240;

pub fn figure(cx: &Context) -> Result<Figure> {
    let film = cx.cached("overview.spectrum", &film)?;
    let (unit, period) = (MotionUnits::of(cx).length, cx.number(&PERIOD));
    let peaks = Oscillator::new(period, cx.number(&DAMPING))?
        .response(&*chosen(cx)?)?
        .ranked_peaks(PeakDefinition::HalfCycle, 3)?;
    let [first, second, third] = [0, 1, 2].map(|k| unit.show(peaks.get(k).map_or(0.0, |peak| peak.height)));
    let summary = format!(
        "At a period of {} s the largest sway is {first}, the second {second} and the third {third}.",
        short(period)
    );
    let note = "Every building stands on the same ground. Those on the left are stiff and swing quickly; those on the right \
                are flexible and swing slowly. Each one's largest sway so far is the dot beneath it, and the curve through \
                the dots is the response spectrum. It forgets every other peak, which the lower curves bring back.";
    let curve = &film.series[0];
    let most = format!(
        "Here buildings near {} s sway most. Force is sway times stiffness, so it is often greatest for stiffer \
         ones. The Record view plots that spectrum, as PSA.",
        short(curve.x[grid::highest(curve.y.len(), &|k| curve.y[k])])
    );
    let chart = Chart::clone(&film).x_line(period, "T", Colour::Ink).picks(&PERIOD);
    Ok(Figure::new(format!("Spectrum of {}", chosen(cx)?.name()), summary).chart(chart).note(note).note(most))
}

fn film(cx: &Context) -> Result<Chart> {
    let (record, unit) = (chosen(cx)?, MotionUnits::of(cx).length);
    let (from, to) = plotted_times(&record);
    let (start, shaking) = (from + record.padding(), to - from);
    let takes = Takes::new(start, start + shaking + 2.0 * PER_RANK);
    let periods: Vec<f64> = (1..=POINTS).map(|k| k as f64 * SPACING).collect();
    let has_building = |k: usize| (k + 1).is_multiple_of(PER_BUILDING);

    let (mut peaks, mut sways) = (Vec::new(), Vec::new());
    for (k, &period) in periods.iter().enumerate() {
        let response = Oscillator::new(period, cx.number(&DAMPING))?.response(&record)?;
        // A peak that once led is nearly always among the largest few dozen.
        peaks.push(response.ranked_peaks(PeakDefinition::HalfCycle, 60)?);
        sways.extend(has_building(k).then(|| (period, takes.sway(&response))));
    }
    let ranked = |peaks: &[ResponsePeak], rank: usize| unit.of(peaks.get(rank).map_or(0.0, |peak| peak.height));
    let step = (shaking + PER_RANK) / POSES as f64;
    let rising = |name: &str, kept: &dyn Fn(usize) -> bool, mark: fn(String, Vec<f64>, Vec<f64>) -> Series| {
        let places = || (0..POINTS).filter(|&k| kept(k));
        let so_far = |k: usize, time: f64| {
            peaks[k].iter().find(|peak| peak.time <= time).map_or(0.0, |peak| unit.of(peak.height))
        };
        let y =
            (0..=POSES).flat_map(|pose| places().map(move |k| so_far(k, start + pose as f64 * step) as f32)).collect();
        mark(name.to_owned(), places().map(|k| periods[k]).collect(), places().map(|k| ranked(&peaks[k], 0)).collect())
            .posed(Poses { step, y, ..Poses::default() })
    };
    let lower = |name: &str, rank: usize, colour: Colour| {
        let begins = shaking + (rank - 1) as f64 * PER_RANK;
        let line = Series::line(name, periods.clone(), peaks.iter().map(|peaks| ranked(peaks, rank)).collect());
        line.colour(colour).dash(Dash::nth(rank)).arriving(grid::linear(begins, begins + PER_RANK, POINTS))
    };

    // One scale serves the ground and every building, so that they can be compared.
    let (ground, pitch) = (takes.ground(&record), PER_BUILDING as f64 * SPACING);
    let scale =
        sways.iter().map(|(_, sway)| scale_to(0.3 * pitch, sway)).fold(scale_to(0.45 * pitch, &ground), f64::min);
    let longest = POINTS as f64 * SPACING + 0.1;
    let row =
        sways.iter().flat_map(|(period, sway)| takes.building(*period, 0.24 * pitch, (&ground, scale), (sway, scale)));
    let scene = stage().with_all(takes.soil((0.0, longest), 34, (&ground, scale))).with_all(row);

    let x = Axis::linear("Period T: the time of one swing to and fro", "s").range(0.0, longest);
    Ok(Chart::new(x, Axis::linear("Sway", unit.name).from(0.0))
        .filmed_between(from, to + 2.0 * PER_RANK)
        .with_scene(Side::Above, scene)
        .with(rising("Largest peak", &|_| true, Series::line).weight(Weight::Bold))
        .with_all([lower("2nd largest", 1, Colour::Orange), lower("3rd largest", 2, Colour::Green)])
        .with(
            rising("Largest peak", &has_building, Series::points).weight(Weight::Bold).role(Role::Highlight).unlisted(),
        ))
}
