//! The frame with hinges under one ground motion.

use std::rc::Rc;

use super::film::{Film, drift_ratios};
use super::hinged::{self, blamed};
use crate::error::Result;
use crate::figures::record::chosen;
use crate::figures::units::Units;
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::frame::{FrameHistory, Pose};
use crate::numerics::grid::highest;
use crate::parameters::design::{DRIFT_LIMIT, Source};
use crate::record::Record;
use crate::text::{counted, fill, percent};
use crate::units::{G, PERCENT, SECONDS};

/// The poses in the first period, and the most in a film times the frame's hinges.
const POSES_A_PERIOD: f64 = 24.0;
const MOST_HINGE_POSES: f64 = 3e5;
const MOST_POSES: f64 = 2500.0;

/// The response to one motion, with a pose every `step` seconds.
pub struct Traced {
    pub history: FrameHistory,
    name: String,
    poses: Vec<Pose>,
    step: f64,
}

impl Traced {
    fn duration(&self) -> f64 {
        self.step * (self.poses.len() - 1).max(1) as f64
    }
}

/// The record, if that is the ground motion's source, or else the ensemble's first motion.
fn motion(cx: &Context) -> Result<Record> {
    if cx.is(Source::Record) {
        Ok(Record::clone(&*chosen(cx)?))
    } else {
        hinged::ensemble(cx)?.motion(0).map_err(blamed)
    }
}

pub fn traced(cx: &Context) -> Result<Rc<Traced>> {
    cx.cached("design.hinged-trace", &|cx| {
        let (frame, record) = (hinged::frame(cx)?, motion(cx)?);
        let most = (MOST_HINGE_POSES / frame.hinges().len() as f64).min(MOST_POSES);
        let fine = (frame.frame().periods()[0] / POSES_A_PERIOD).min(record.duration() / 50.0);
        // The free vibration is filmed too, and lasts for some periods however brief the record.
        let step = fine.max((record.duration() + 2.0 * frame.frame().periods()[0]) / most);
        let (history, poses) = frame.trace(&record, step).map_err(blamed)?;
        Ok(Traced { history, name: record.name().to_owned(), poses, step })
    })
}

pub fn sway(cx: &Context) -> Result<Figure> {
    let (frame, traced) = (hinged::frame(cx)?, traced(cx)?);
    let Traced { history, poses, step, name } = &*traced;
    let still = highest(poses.len(), &|k| drift_ratios(&frame, &poses[k]).fold(0.0, |most, x| x.abs().max(most)));
    let (chart, note) = Film { frame: &frame, poses, step: *step, still }.draw(Units::of(cx).length);
    let formed = history.rotation.iter().filter(|&&turn| turn > 0.0).count();
    let summary = match history.collapse {
        Some(at) => fill(
            "Under #, storey # collapses at #.",
            &[name.clone(), (at.storey + 1).to_string(), SECONDS.show(at.time)],
        ),
        None if formed == 0 => fill("Under # it stays elastic.", std::slice::from_ref(name)),
        None => fill(
            "Under #, # of its # form. Until it is played, it is shown leaning furthest, at #.",
            &[
                name.clone(),
                formed.to_string(),
                counted(history.rotation.len() as f64, "hinge"),
                SECONDS.show(still as f64 * step),
            ],
        ),
    };
    Ok(Figure::new("The frame in one motion", summary).chart(chart.filmed(traced.duration())).note(note))
}

pub fn history(cx: &Context) -> Result<Figure> {
    let (frame, traced, units) = (hinged::frame(cx)?, traced(cx)?, Units::of(cx));
    let (history, storeys, limit) = (&traced.history, frame.frame().storeys(), cx.number(&DRIFT_LIMIT));
    let ratio = |k: usize| history.drift_peak[k] / storeys[k].height;
    let (worst, roof) = (highest(storeys.len(), &ratio), storeys.len() - 1);
    let times: Vec<f64> = (0..traced.poses.len()).map(|k| k as f64 * traced.step).collect();
    let line = |name: String, of: &dyn Fn(&Pose) -> f64| {
        Series::line(name, times.clone(), traced.poses.iter().map(|pose| PERCENT.of(of(pose))).collect())
            .arriving(times.clone())
    };
    let whole = line("Roof, over the whole height".to_owned(), &|pose| pose.floors[roof] / frame.frame().height());
    let chart = Chart::new(
        Axis::linear("Time", "s").range(0.0, traced.duration()),
        Axis::linear("Drift", "%").including(-1.1 * limit, 1.1 * limit),
    )
    .y_line(limit, "Limit", Colour::Grey)
    .y_line(-limit, "", Colour::Grey)
    .with(whole.colour(Colour::Green).dash(Dash::Dashed).weight(Weight::Thin))
    .with(line(format!("Storey {}", worst + 1), &|pose| drift_ratios(&frame, pose).nth(worst).unwrap_or_default()))
    .filmed(traced.duration());
    let mut figure = Figure::new("Drift in that motion", "").chart(chart);
    if let Some(at) = history.collapse {
        figure.summary =
            fill("The drift of storey # runs away to one side, and the frame falls.", &[(at.storey + 1).to_string()]);
        return Ok(figure.fact("Collapse at", SECONDS.show(at.time)));
    }
    let (energy, shaken) = (history.energy, history.acceleration_peak.iter().copied().fold(0.0, f64::max));
    figure.summary = fill(
        "The roof reaches #, the base shear #, and a floor's acceleration #. The hinges absorb # of the energy put in.",
        &[
            units.displacement.show(history.roof_peak),
            units.force.show(history.shear_peak[0]),
            G.show(shaken),
            percent(energy.hysteretic / (energy.input + energy.gravity).max(f64::MIN_POSITIVE)),
        ],
    );
    let residual = history.residual_drift[worst].abs() / storeys[worst].height;
    Ok(figure.fact("Largest drift", PERCENT.show(ratio(worst))).fact("Left at rest", PERCENT.show(residual)))
}

/// A figure that is never shown. The page saves its one note as a file.
pub fn script(cx: &Context) -> Result<Figure> {
    Ok(Figure::new("Script for OpenSeesPy", "").note(hinged::frame(cx)?.opensees_script(&motion(cx)?).map_err(blamed)?))
}
