//! The chosen record and its partner: their spectra over every direction, and the oscillator's path in plan.

use std::rc::Rc;
use std::slice;

use super::ordinate::{Ordinate, at_shortest, interpolation_note, spectrum_chart};
use super::own::{chosen_id, partner};
use super::periods::periods_from_zero;
use super::source::{another, chosen, loaded, steps};
use crate::error::{Error, Result};
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Role, Series, Weight};
use crate::numerics::grid;
use crate::oscillator::{Oscillator, PeakDefinition, RotatedSpectrum, directional_peaks, rotated_spectrum};
use crate::parameters::common::{DAMPING, PERIOD};
use crate::parameters::record::{PAIR_RANK, PARTNER};
use crate::record::Pair;
use crate::text::{fixed, nth_largest, short};

/// The points of the path in each natural period, the fewest in all, and the most.
const POINTS_A_CYCLE: f64 = 32.0;
const POINTS: (f64, f64) = (2000.0, 12_000.0);

struct Paired {
    pair: Pair,
    /// What was done to bring the two together, and why they may not belong together.
    notes: Vec<String>,
    warnings: Vec<String>,
    /// The first component's azimuth, and 1 or −1 as the second lies clockwise of it or not.
    compass: Option<(f64, f64)>,
}

fn paired(cx: &Context) -> Result<Rc<Option<Paired>>> {
    cx.cached("record.pair", &|cx| {
        let (id, first) = (chosen_id(cx), chosen(cx)?);
        let Some((other, original)) = partner(cx, id)?.and_then(|other| Some((other, loaded(cx, other)?))) else {
            return Ok(None);
        };
        let second = another(cx, other, original)?;
        let pair =
            Pair::new(&first, &second).map_err(|error| Error::new(format!("These two cannot be paired: {error}")))?;
        let (mut notes, mut warnings) = (Vec::new(), Vec::new());
        for (own, aligned) in [(&*first, pair.first()), (&second, pair.second())] {
            let (name, [from, to]) = (own.name(), [own.dt(), aligned.dt()].map(short));
            warnings.extend(
                (from != to).then(|| format!("The steps differ, so {name} was resampled from {from} s to {to} s.")),
            );
            let added = aligned.duration() - own.duration();
            notes.extend(
                (added > 0.5 * own.dt())
                    .then(|| format!("The lengths differ, so {name} was padded with {} s of zeros.", short(added))),
            );
        }
        if steps(cx, id)? != steps(cx, other)? {
            warnings
                .push("The two components are processed or scaled differently, which distorts the path.".to_owned());
        }
        let origins = [id, other].map(|id| cx.origin(id).cloned().unwrap_or_default());
        let skew = origins[0].skew(&origins[1]);
        warnings.extend(
            skew.map(|skew| {
                format!("Their azimuths miss a right angle by {}°. They are taken to make one.", short(skew))
            }),
        );
        if origins.iter().any(|origin| origin.is_vertical) {
            warnings
                .push("One of the two is vertical. RotD spectra are meant for two horizontal components.".to_owned());
        }
        let azimuths = origins[0].azimuth.zip(origins[1].azimuth).filter(|_| skew.is_none());
        let compass = azimuths.map(|(one, other)| (one, (other - one).to_radians().sin().signum()));
        Ok(Some(Paired { pair, notes, warnings, compass }))
    })
}

fn rotated(cx: &Context, pair: &Pair, periods: &[f64]) -> Result<RotatedSpectrum> {
    rotated_spectrum(pair, periods, cx.number(&DAMPING), cx.count(&PAIR_RANK)).map_err(at_shortest)
}

pub fn spectra(cx: &Context) -> Result<Figure> {
    let paired = paired(cx)?;
    let Some(Paired { pair, notes, warnings, .. }) = &*paired else {
        let advice = "Open both horizontal channels of a station, and they pair themselves. Or choose the other one \
                      under “Paired with”.";
        let figure = Figure::new(format!("{} has no second component", chosen(cx)?.name()), advice);
        let stand_in = if chosen_id(cx) == 901 { "902" } else { "901" };
        return Ok(figure.action("Try it with a built-in motion", &[(&PARTNER, stand_in.to_owned())]));
    };
    let all = cx.cached("record.rotated", &|cx| {
        Option::as_ref(&*self::paired(cx)?).map(|paired| rotated(cx, &paired.pair, &periods_from_zero(cx)?)).transpose()
    })?;
    let (grid, period, ordinate) = (periods_from_zero(cx)?, cx.number(&PERIOD), Ordinate::ranked(cx));
    let unit = ordinate.unit(MotionUnits::of(cx));
    let line = |name: &str, values: &[f64]| {
        let shown = values.iter().zip(&grid).map(|(&value, &period)| unit.of(ordinate.of_acceleration(value, period)));
        Series::line(name, grid.clone(), shown.collect())
    };
    let lines = all.iter().flat_map(|all| {
        [
            line("SRSS", &all.srss).colour(Colour::Purple).dash(Dash::Dotted).weight(Weight::Thin),
            line("RotD100", &all.rot_d100).colour(Colour::Orange),
            line("RotD50", &all.rot_d50).weight(Weight::Bold),
            line("Geometric mean", &all.geometric_mean).colour(Colour::Ink).dash(Dash::Dashed).weight(Weight::Thin),
            line("RotD00", &all.rot_d00).colour(Colour::Green).dash(Dash::DashDot),
        ]
    });
    let chart =
        spectrum_chart(cx, slice::from_ref(pair.first()), ordinate, lines.collect()).x_line(period, "T", Colour::Ink);
    let here = rotated(cx, pair, &[period])?;
    let show = |values: &[f64]| unit.show(ordinate.of_acceleration(values[0], period));
    let summary = format!(
        "At T = {} s and h = {}, RotD50 is {}, between {} in the weakest direction and {} in the strongest. The pair is {} and {}.",
        short(period),
        short(cx.number(&DAMPING)),
        show(&here.rot_d50),
        show(&here.rot_d00),
        show(&here.rot_d100),
        pair.first().name(),
        pair.second().name()
    );
    let mut figure =
        Figure::new(format!("The {} peak, over every direction", nth_largest(cx.count(&PAIR_RANK))), summary);
    figure.notes.extend(notes.iter().cloned().chain(interpolation_note(&chart)));
    Ok(figure.chart(chart).warn(warnings))
}

/// The peak's pseudo-acceleration at each whole degree from 0 to 180, and the degree at which it is largest.
fn around(cx: &Context, pair: &Pair) -> Result<(Vec<f64>, usize)> {
    let mut peaks = directional_peaks(pair, cx.number(&PERIOD), cx.number(&DAMPING), cx.count(&PAIR_RANK))?;
    let strongest = grid::highest(peaks.len(), &|k| peaks[k]);
    peaks.push(peaks[0]);
    Ok((peaks, strongest))
}

pub fn plan(cx: &Context) -> Result<Figure> {
    const TITLE: &str = "The oscillator's path in plan";
    let paired = paired(cx)?;
    let Some(Paired { pair, .. }) = &*paired else {
        return Ok(Figure::new(
            TITLE,
            "With two components, the mass wanders in loops. They are drawn here, from above.",
        ));
    };
    let (period, unit) = (cx.number(&PERIOD), MotionUnits::of(cx).length);
    let oscillator = Oscillator::new(period, cx.number(&DAMPING))?;
    let [first, second] = [oscillator.response(pair.first())?, oscillator.response(pair.second())?];
    let whole = pair.first().duration() + period;
    let length = whole.min(POINTS.1 * period / POINTS_A_CYCLE);
    let crests =
        [first.ranked_peaks(PeakDefinition::HalfCycle, 1)?, second.ranked_peaks(PeakDefinition::HalfCycle, 1)?];
    let crest = crests.iter().flatten().max_by(|a, b| a.height.total_cmp(&b.height)).map_or(0.0, |peak| peak.time);
    let start = (crest - 0.4 * length).min(whole - length).max(0.0);
    let times = grid::linear(0.0, length, (POINTS_A_CYCLE * length / period).max(POINTS.0) as usize);
    let [x, y] =
        [first, second].map(|response| times.iter().map(|time| unit.of(response.displacement(start + time))).collect());

    let (peaks, strongest) = around(cx, pair)?;
    let at = |degrees: usize| {
        let (reach, (sin, cos)) =
            (Ordinate::Sd.of_acceleration(peaks[degrees % 180], period), (degrees as f64).to_radians().sin_cos());
        (unit.of(reach * cos), unit.of(reach * sin))
    };
    let ((outline_x, outline_y), (axis_x, axis_y)) =
        ((0..=360).map(at).unzip(), [strongest, strongest + 180].map(at).into_iter().unzip());
    let chart = Chart::new(Axis::linear("Along the first", unit.name), Axis::linear("Along the second", unit.name))
        .with(Series::line("Path", x, y).weight(Weight::Thin).arriving(times))
        .with(Series::line("Peak along each direction", outline_x, outline_y).colour(Colour::Orange).dash(Dash::Dashed))
        .with(Series::line("RotD100", axis_x, axis_y).colour(Colour::Orange).role(Role::Highlight).unlisted())
        .drawn_to_scale()
        .filmed(length);
    let reach = unit.show(Ordinate::Sd.of_acceleration(peaks[strongest], period));
    let mut summary = format!(
        "At T = {} s the {} peak reaches {reach}, along the solid line.",
        short(period),
        nth_largest(cx.count(&PAIR_RANK))
    );
    if length < whole {
        let from = start - pair.first().padding();
        summary += &format!(
            " The path is drawn from {} s to {} s, about its largest swing.",
            fixed(from, 1),
            fixed(from + length, 1)
        );
    }
    Ok(Figure::new(TITLE, summary).chart(chart))
}

pub fn directions(cx: &Context) -> Result<Figure> {
    const TITLE: &str = "The peak against direction";
    let paired = paired(cx)?;
    let Some(Paired { pair, compass, .. }) = &*paired else {
        return Ok(Figure::new(
            TITLE,
            "RotD00, RotD50 and RotD100 are the least, median and greatest peak over all directions.",
        ));
    };
    let (period, ordinate, (peaks, strongest)) = (cx.number(&PERIOD), Ordinate::ranked(cx), around(cx, pair)?);
    let (unit, median) = (ordinate.unit(MotionUnits::of(cx)), rotated(cx, pair, &[period])?.rot_d50[0]);
    let shown = |peak: f64| unit.of(ordinate.of_acceleration(peak, period));
    let x = Axis::linear("From the first component towards the second", "°").range(0.0, 180.0);
    let chart = Chart::new(x, Axis::linear(ordinate.symbol(), unit.name).from(0.0))
        .with(
            Series::curve("Peak", &grid::linear(0.0, 180.0, 181), &|degrees| shown(peaks[degrees.round() as usize]))
                .unlisted(),
        )
        .with(Series::marker("RotD100", strongest as f64, shown(peaks[strongest])).colour(Colour::Orange))
        .y_line(shown(median), "RotD50", Colour::Ink);
    let bearing = compass.map(|(azimuth, sense)| (azimuth + sense * strongest as f64).rem_euclid(180.0));
    let mut summary = format!("It is largest at {strongest}° from the first component");
    summary += &bearing.map_or(String::new(), |bearing| format!(", on a bearing of {}°", fixed(bearing, 0)));
    if median > 1e-6 * peaks[strongest] {
        summary += &format!(", where it is {} times the median", fixed(peaks[strongest] / median, 2));
    }
    Ok(Figure::new(TITLE, summary + ".").chart(chart))
}
