//! The frame with hinges, pushed over.

use std::rc::Rc;

use super::columns::Columns;
use super::film::Film;
use super::hinged::{self, blamed};
use crate::error::Result;
use crate::figures::units::Units;
use crate::figures::{Cell, Chart, Context, Figure};
use crate::frame::{ForcePattern, Hinge, Mechanism, MemberKind, Pushover};
use crate::numerics::grid;
use crate::parameters::frame::{PUSH_TO, Pattern};
use crate::text::{counted, fill};
use crate::units::Unit;

/// The poses in the film of a push, and the seconds that it takes to watch.
const POSES: usize = 121;
const SECONDS_TO_WATCH: f64 = 8.0;

/// A beam mechanism has over this many hinges in beams for each one in a column above the base.
const BEAMS_LEAD: usize = 3;

pub fn pattern(cx: &Context) -> ForcePattern {
    match cx.choice() {
        Pattern::FirstMode => ForcePattern::FirstMode,
        Pattern::Uniform => ForcePattern::Uniform,
    }
}

/// The push as far as was asked, or until the frame has no strength left.
pub fn pushed(cx: &Context) -> Result<Rc<Pushover>> {
    cx.cached("design.push", &|cx| {
        let frame = hinged::frame(cx)?;
        let whole = frame.pushover(pattern(cx), cx.si(&PUSH_TO) * frame.frame().height()).map_err(blamed)?;
        let Some(end) = whole.collapse_roof.filter(|&end| 0.0 < end && end < whole.curve[whole.curve.len() - 1].0)
        else {
            return Ok(whole);
        };
        let mut push = frame.pushover(pattern(cx), end).map_err(blamed)?;
        push.collapse_roof = Some(end);
        Ok(push)
    })
}

/// Plays a chart through the roof's displacement, in `unit`.
pub fn filmed(chart: Chart, push: &Pushover, unit: Unit) -> Chart {
    chart.filmed_over(unit.of(push.reach()), unit.name, SECONDS_TO_WATCH)
}

pub fn mechanism(cx: &Context) -> Result<Figure> {
    let (frame, push, units) = (hinged::frame(cx)?, pushed(cx)?, Units::of(cx));
    let roofs = grid::linear(0.0, push.reach(), POSES);
    let poses =
        roofs.iter().map(|&roof| push.pose(roof.min(push.reach()))).collect::<Result<Vec<_>>>().map_err(blamed)?;
    let film = Film { frame: &frame, poses: &poses, step: units.displacement.of(roofs[1]), still: POSES - 1 };
    let (chart, note) = film.draw(units.length);

    let in_beams = push.events.iter().filter(|event| frame.hinges()[event.hinge].kind == MemberKind::Beam).count();
    let (top, name) = (frame.frame().storeys().len() - 1, |storey: usize| (storey + 1).to_string());
    let formed = |kind: MemberKind| {
        let early = push.events.iter().filter(|event| Some(event.roof) <= push.mechanism_roof);
        let is_base = |hinge: &Hinge| (hinge.kind, hinge.storey, hinge.end) == (MemberKind::Column, 0, 0);
        early.map(|event| frame.hinges()[event.hinge]).filter(|hinge| hinge.kind == kind && !is_base(hinge)).count()
    };
    let is_in_beams = formed(MemberKind::Beam) > BEAMS_LEAD * formed(MemberKind::Column);
    let (title, verdict) = match push.mechanism {
        Mechanism::Elastic => ("Still elastic", "No hinge has formed. Push further to see the frame yield.".to_owned()),
        Mechanism::Incomplete => {
            ("No mechanism yet", "Too few hinges are turning to let any storey sway freely.".to_owned())
        }
        Mechanism::SoftStorey(storey) => {
            ("A soft storey", fill("Every column of storey # has hinged at both ends.", &[name(storey)]))
        }
        Mechanism::Sway { from: 0, to } if to == top => (
            if is_in_beams { "A beam mechanism" } else { "A mixed mechanism" },
            "The whole frame sways on its hinges.".to_owned(),
        ),
        Mechanism::Sway { from, to } if from == to => ("A soft storey", fill("Storey # sways alone.", &[name(from)])),
        Mechanism::Sway { from, to } => {
            ("A partial mechanism", fill("Storeys # to # sway on their hinges.", &[name(from), name(to)]))
        }
    };
    let mut figure = Figure::new(title, verdict).chart(filmed(chart, &push, units.displacement)).note(note);
    if let Some(roof) = push.mechanism_roof {
        figure.summary += &fill(
            " That happens with the roof at #, and only hardening resists from then on.",
            &[units.displacement.show(roof)],
        );
    }
    if let Some(first) = push.events.first() {
        figure.summary += &fill(
            " By the end the beams have # and the columns #. The first is at the #.",
            &[
                counted(in_beams as f64, "hinge"),
                (push.events.len() - in_beams).to_string(),
                hinged::place(&frame.hinges()[first.hinge]),
            ],
        );
    }
    Ok(hinged::offer_ratio(figure, cx))
}

pub fn order(cx: &Context) -> Result<Figure> {
    let (frame, push, units) = (hinged::frame(cx)?, pushed(cx)?, Units::of(cx));
    let (events, title) = (&push.events, "The order in which the hinges form");
    if events.is_empty() {
        return Ok(Figure::new(title, "None forms in this push."));
    }
    let summary = fill("Of #, # form.", &[counted(frame.hinges().len() as f64, "hinge"), events.len().to_string()]);
    Ok(Columns::new(0..events.len())
        .places("Order", &|k| k)
        .cells("At the", &|k| Cell::text(hinged::place(&frame.hinges()[events[k].hinge])))
        .numbers("Roof", units.displacement, &|k| events[k].roof)
        .numbers("Base shear", units.force, &|k| events[k].base_shear)
        .add_to(Figure::new(title, summary), ""))
}
