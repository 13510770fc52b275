//! An oscillator that yields as it is watched: the structure, its loop, its trace and its energies.

use super::shaken::{self, Shaken};
use crate::error::Result;
use crate::figures::units::Units;
use crate::figures::yielding::path::lines;
use crate::figures::yielding::structure::{describe, structure};
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Poses, Role, Series, Weight};
use crate::numerics::grid;
use crate::parameters::common::PERIOD;
use crate::text::{counted, fill, fixed, percent, short};
use crate::units::{G, JOULES_PER_KILOGRAM, PLAIN};
use crate::yielding::Energy;

/// The drawing's bay and largest sway, over its height.
const BAY: f64 = 1.0;
const SWAY: f64 = 0.4;

/// The poses in one period, and the most in a film.
const POSES_PER_PERIOD: f64 = 24.0;
const MOST_POSES: f64 = 3000.0;

/// The most excursions that are numbered. The largest are chosen.
const MOST_NUMBERED: usize = 24;

/// The least and the most seconds that a film takes to watch.
const WATCHED: (f64, f64) = (8.0, 40.0);

/// One part of the energy: its name and colour, and how to read it.
type Term = (&'static str, Colour, fn(&Energy) -> f64);

fn filmed(chart: Chart, shaken: &Shaken) -> Chart {
    chart.filmed_over(shaken.duration, "s", shaken.duration.clamp(WATCHED.0, WATCHED.1))
}

fn time_axis(shaken: &Shaken) -> Axis {
    Axis::linear("Time", "s").range(0.0, shaken.duration)
}

/// A portal frame whose roof has moved by `sway`, of which `plastic` is by its hinges and the rest by bending.
fn portal(sway: f64, plastic: f64) -> (Vec<f64>, Vec<f64>) {
    let heights = grid::linear(0.0, 1.0, 9);
    let lean = |y: f64| plastic * y + (sway - plastic) * y * y * (3.0 - 2.0 * y);
    let left = heights.iter().map(|&y| (lean(y) - 0.5 * BAY, y));
    left.chain(heights.iter().rev().map(|&y| (lean(y) + 0.5 * BAY, y))).unzip()
}

pub fn sway(cx: &Context) -> Result<Figure> {
    let (shaken, length) = (shaken::current(cx)?, Units::of(cx).displacement);
    let (response, path) = (&shaken.history.response, &shaken.history.path);
    let scale = SWAY / response.peak_displacement.max(shaken.yields_at);
    let count = (POSES_PER_PERIOD * shaken.duration / cx.number(&PERIOD)).clamp(400.0, MOST_POSES) as usize;
    let step = shaken.duration / count as f64;
    let (mut frame, mut hinges) = (Poses { step, ..Poses::default() }, Poses { step, ..Poses::default() });
    // A pose is linear in the sway and in its plastic part.
    let [upright, bent, hinged] = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0)].map(|(sway, plastic)| portal(sway, plastic).0);
    for time in grid::linear(0.0, shaken.duration, count + 1) {
        let point = &path[path.partition_point(|point| point.time <= time).max(1) - 1];
        let (sway, plastic) =
            (scale * shaken.displacement(time), scale * (point.displacement - point.force * shaken.yields_at));
        for k in 0..upright.len() {
            frame.x.push((upright[k] + sway * (bent[k] - upright[k]) + plastic * (hinged[k] - bent[k])) as f32);
        }
        hinges.x.extend([-0.5 * BAY, sway - 0.5 * BAY, sway + 0.5 * BAY, 0.5 * BAY].map(|x| x as f32));
        hinges.sizes.extend([if point.yielding { 2.2 } else { 0.0 }; 4]);
    }
    let peak = &path[grid::highest(path.len(), &|k| path[k].displacement.abs())];
    let (furthest_x, furthest_y) =
        portal(scale * peak.displacement, scale * (peak.displacement - peak.force * shaken.yields_at));
    let sway = scale * if response.collapsed { peak.displacement } else { response.residual_displacement };
    let ((x, y), (upright_x, upright_y)) = (portal(sway, sway), portal(0.0, 0.0));
    let corners = Series::points(
        "Yielding",
        vec![-0.5 * BAY, sway - 0.5 * BAY, sway + 0.5 * BAY, 0.5 * BAY],
        vec![0.0, 1.0, 1.0, 0.0],
    );
    let reach = 0.5 * BAY + SWAY + 0.1;
    let chart = Chart::new(Axis::hidden("Across", "").range(-reach, reach), Axis::hidden("Up", "").range(-0.08, 1.1))
        .drawn_to_scale()
        .with(Series::line("", vec![-reach, reach], vec![0.0; 2]).colour(Colour::Ink).role(Role::Backdrop))
        .with(
            Series::line("Upright", upright_x, upright_y).colour(Colour::Grey).dash(Dash::Dotted).weight(Weight::Thin),
        )
        .with(Series::line("Furthest lean", furthest_x, furthest_y).colour(Colour::Sky).dash(Dash::Dashed))
        .with(Series::line("The structure", x, y).weight(Weight::Bold).posed(frame))
        .with(
            corners
                .colour(Colour::Orange)
                .sized(vec![if response.excursions > 0 { 2.2 } else { 0.0 }; 4])
                .posed(hinges),
        );
    let ending = if response.collapsed {
        fill("collapses after # s", &[fixed(shaken.duration, 1)])
    } else {
        fill(
            "reaches #, and comes to rest # from where it began",
            &[response.peak_displacement, response.residual_displacement.abs()].map(|u| length.show(u)),
        )
    };
    let summary = fill("Under #, it #. The sway is exaggerated.", &[shaken.motion.name().to_owned(), ending]);
    Ok(Figure::new("The structure", summary).chart(filmed(chart, &shaken)))
}

pub fn hysteresis(cx: &Context) -> Result<Figure> {
    let shaken = shaken::current(cx)?;
    let (response, stiffness) = (&shaken.history.response, structure(cx, cx.number(&PERIOD))?.stiffness());
    let chart = Chart::new(
        Axis::linear("Displacement ÷ yield displacement", "").including(-1.2, 1.2),
        Axis::linear("Force ÷ yield force", "").including(-1.1, 1.1),
    )
    .with_all(lines(&shaken.history.path, &|point| (point.displacement / shaken.yields_at, point.force)));
    let reached = if response.collapsed { "It collapses at" } else { "It reaches" };
    let values =
        [reached.to_owned(), PLAIN.show(response.ductility), G.show(stiffness * shaken.yields_at), describe(cx)];
    let summary = fill("# a ductility of #. It yields at #, and is #.", &values);
    Ok(Figure::new("Hysteresis loop", summary).chart(filmed(chart, &shaken)))
}

pub fn trace(cx: &Context) -> Result<Figure> {
    let (shaken, length) = (shaken::current(cx)?, Units::of(cx).displacement);
    let (all, response) = (&shaken.history.excursions, &shaken.history.response);
    let mut sizes: Vec<f64> = all.iter().map(|excursion| -excursion.size.abs()).collect();
    sizes.sort_unstable_by(f64::total_cmp);
    let least = sizes.get(MOST_NUMBERED).map_or(0.0, |size| -size);
    let numbered = || all.iter().zip(1..).filter(|(excursion, _)| excursion.size.abs() > least);
    let (times, ends): (Vec<f64>, _) = numbered().map(|(end, _)| (end.time, length.of(end.displacement))).unzip();
    let numbers = Series::points("End of an excursion", times.clone(), ends)
        .labels(numbered().map(|(_, k)| k.to_string()).collect());
    let chart = Chart::new(time_axis(&shaken), Axis::linear("Displacement", length.name))
        .y_strip(length.of(-shaken.yields_at), length.of(shaken.yields_at), "", Colour::Grey)
        .with_all(lines(&shaken.history.path, &|point| (point.time, length.of(point.displacement))))
        .with(numbers.colour(Colour::Ink).weight(Weight::Thin).arriving(times));
    let mut summary = fill("It makes #", &[counted(all.len() as f64, "yield excursion")]);
    summary += &sizes.first().map_or(".".to_owned(), |size| fill(", the largest of #.", &[length.show(-size)]));
    if all.len() > MOST_NUMBERED {
        summary += &fill(" The # largest are numbered.", &[MOST_NUMBERED.to_string()]);
    }
    let values =
        [length.show(shaken.yields_at), length.show(response.peak_velocity), G.show(response.peak_acceleration)];
    summary += &fill(
        " First yield is at the edge of the band, #. The mass reaches #/s relative to the ground, and feels #.",
        &values,
    );
    Ok(Figure::new("Displacement, with the excursions numbered", summary).chart(filmed(chart, &shaken)))
}

pub fn energies(cx: &Context) -> Result<Figure> {
    let shaken = shaken::current(cx)?;
    let (path, last) = (&shaken.history.path, shaken.history.response.energy);
    let times: Vec<f64> = path.iter().map(|point| point.time).collect();
    let terms: [Term; 4] = [
        ("Yielding", Colour::Orange, |energy| energy.hysteretic),
        ("Damping", Colour::Blue, |energy| energy.damping),
        ("Strain", Colour::Green, |energy| energy.strain),
        ("Kinetic", Colour::Purple, |energy| energy.kinetic),
    ];
    let mut chart = Chart::new(time_axis(&shaken), Axis::linear("Energy, stacked", JOULES_PER_KILOGRAM.name).from(0.0));
    let mut below = vec![0.0; path.len()];
    for (name, colour, term) in terms {
        let above: Vec<f64> = below.iter().zip(path).map(|(below, point)| below + term(&point.energy)).collect();
        let band = Series::band(name, times.clone(), std::mem::replace(&mut below, above.clone()), above.clone());
        let edge = Series::line("", times.clone(), above).weight(Weight::Thin).role(Role::Backdrop);
        chart = chart.with_all([band, edge].map(|series| series.colour(colour).arriving(times.clone())));
    }
    let input = Series::line("Input", times.clone(), path.iter().map(|point| point.energy.input).collect());
    let most = input.y.iter().fold(f64::MIN_POSITIVE, |most, &input| most.max(input));
    let gap = input.y.iter().zip(&below).fold(0.0, |gap: f64, (input, sum)| gap.max((input - sum).abs())) / most;
    let share = |energy: f64| percent(energy / last.input.max(f64::MIN_POSITIVE));
    let values = [
        JOULES_PER_KILOGRAM.show(last.input),
        share(last.hysteretic),
        share(last.damping),
        short((1e4 * gap).ceil() / 100.0),
    ];
    let summary = fill(
        "Of the # put in, yielding takes # and damping #. The four parts add up to the input, to within #%.",
        &values,
    );
    Ok(Figure::new("Where the energy goes", summary)
        .chart(filmed(chart.with(input.colour(Colour::Ink).arriving(times)), &shaken)))
}
