//! The hinges' true ductility beside that of Basu and Gupta's theory.

use std::rc::Rc;

use super::columns::grid;
use super::hinged::{self, colour, group, plural};
use super::inputs::KINDS;
use super::theory;
use crate::design::FrameDesign;
use crate::error::Result;
use crate::figures::units::Units;
use crate::figures::{Axis, Cell, Chart, Context, Dash, Figure, Series, Weight};
use crate::frame::{FrameOutcome, HingedFrame, MemberKind};
use crate::numerics::grid::highest;
use crate::text::{fill, percent};
use crate::units::{MILLIRADIANS, PERCENT, PLAIN};

/// The ratio of two ductilities at which they are said to part.
const PARTING: f64 = 1.3;

const TWO_DUCTILITIES: &str = "The two measures differ. A hinge's rotation ductility is 1 + θ_{p}/θ_{y}, where θ_{p} is its \
    largest plastic rotation and θ_{y} = M_{y}L/6EI. The paper's curvature ductility is the peak curvature over the \
    yield curvature in a frame that stays linear, supposing that the section yields the chosen number of times. They \
    would agree if every member end turned as far as it does in the linear frame. The curvature in a real hinge is \
    higher than either, because its rotation gathers in a short length.";

/// The truth and the theory for one frame.
struct Both {
    frame: Rc<HingedFrame>,
    outcome: FrameOutcome,
    /// The simulation stands even where the theory refuses.
    design: Result<Rc<FrameDesign>>,
}

impl Both {
    fn new(cx: &Context) -> Result<Self> {
        Ok(Self { frame: hinged::frame(cx)?, outcome: hinged::outcome(cx)?, design: theory::design(cx) })
    }

    fn rotation(&self, hinge: usize) -> f64 {
        self.outcome.rotation[hinge].mean().unwrap_or(f64::NAN)
    }

    fn truth(&self, hinge: usize) -> f64 {
        self.frame.hinges()[hinge].ductility(self.rotation(hinge))
    }

    fn theory(&self, hinge: usize) -> f64 {
        let (at, Ok(design)) = (self.frame.hinges()[hinge], &self.design) else { return f64::NAN };
        let members = if at.kind == MemberKind::Beam { &design.beams } else { &design.columns };
        members[at.storey][at.place].ductility[at.end].mean
    }

    fn across(&self, kind: MemberKind) -> usize {
        self.frame.frame().spans().len() + usize::from(kind == MemberKind::Column)
    }

    /// The highest `value` among the hinges of one kind in a storey.
    fn most(&self, kind: MemberKind, storey: usize, value: &dyn Fn(usize) -> f64) -> f64 {
        let first = self.frame.index(kind, storey, 0, 0);
        (first..first + 2 * self.across(kind)).map(value).fold(f64::NAN, f64::max)
    }
}

pub fn by_storey(cx: &Context) -> Result<Figure> {
    let both = Both::new(cx)?;
    let count = both.frame.frame().storeys().len();
    // The beams of each floor, and then the columns of each storey.
    let each = |value: &dyn Fn(usize) -> f64| -> Vec<f64> {
        (0..2 * count).map(|k| both.most(KINDS[k / count], k % count, value)).collect()
    };
    let (truth, theory) = (each(&|k| both.truth(k)), each(&|k| both.theory(k)));
    let yielded = each(&|k| both.outcome.rotation[k].share_above_zero());

    let y = Axis::whole("Storey").range(0.5, count as f64 + 0.5);
    let mut chart = Chart::new(Axis::linear("Highest mean ductility", "").including(0.95, 2.0), y);
    for (k, (kind, name)) in KINDS.into_iter().zip(["Beams", "Columns"]).enumerate() {
        let line = |source: &str, values: &[f64]| {
            let levels = (1..=count).map(|level| level as f64).collect();
            let line = Series::line(format!("{name}, {source}"), values[k * count..][..count].to_vec(), levels);
            (if count <= 15 { line.joined() } else { line }).colour(colour(kind))
        };
        chart = chart.with(line("true", &truth).weight(Weight::Bold));
        chart = chart.with(line("theory", &theory).dash(Dash::Dashed).weight(Weight::Thin));
    }

    let ratio = |k: usize| truth[k] / theory[k];
    let (under, over) = (highest(2 * count, &ratio), highest(2 * count, &|k| -ratio(k)));
    let gap = |k: usize| {
        let (name, expected) = (group(KINDS[k / count], k % count), PLAIN.show(theory[k]));
        match yielded[k] {
            0.0 => fill("The # stay elastic, where it gives #.", &[name, expected]),
            ..0.5 => {
                fill("The # yield in only # of the motions, where it gives #.", &[name, percent(yielded[k]), expected])
            }
            _ => fill("The # reach #, where it gives #.", &[name, PLAIN.show(truth[k]), expected]),
        }
    };
    let parted: Vec<String> = [(under, ratio(under)), (over, ratio(over).recip())]
        .iter()
        .filter(|of| of.1 > PARTING)
        .map(|of| gap(of.0))
        .collect();
    let summary = match &both.design {
        _ if truth[0].is_nan() => "The frame collapses in every motion, so its hinges have no ductility.".to_owned(),
        Err(error) => fill("The theory cannot be set beside the hinges here: #.", &[error.to_string()]),
        Ok(_) if parted.is_empty() => {
            fill("Hinges and theory agree within # in every storey.", &[percent(PARTING - 1.0)])
        }
        Ok(_) => fill("The hinges part from Basu and Gupta's theory. #", &[parted.join(" ")]),
    };
    let unsafe_side = (ratio(under) > PARTING).then(|| {
        let text = "The theory errs on the unsafe side for the #. It is linear, so it cannot show the yielding gathering there.";
        fill(text, &[plural(KINDS[under / count]).to_owned()])
    });
    let fallen = both.outcome.collapse_chance;
    let survivors = (0.0 < fallen && fallen < 1.0)
        .then(|| fill("The true means leave out the # of the motions that end in collapse.", &[percent(fallen)]));
    let figure = Figure::new("Ductility: hinges beside the theory", summary).chart(chart);
    Ok(figure.warn(unsafe_side).warn(survivors).note(TWO_DUCTILITIES))
}

pub fn by_member(cx: &Context) -> Result<Figure> {
    let both = Both::new(cx)?;
    let (hinges, moment) = (both.frame.hinges(), Units::of(cx).moment);
    let summary = "Each member's worse end, with means over the motions that the frame survives. The true ductility is one \
                   of rotation, and the theory's is one of curvature.";
    let mut figure = Figure::new("Member by member", summary);
    for (kind, caption, places, ends) in [
        (MemberKind::Column, "Columns", ["Storey", "Column"], ["foot", "head"]),
        (MemberKind::Beam, "Beams", ["Floor", "Bay"], ["left", "right"]),
    ] {
        let across = both.across(kind);
        let worse = |member: usize| {
            let first = both.frame.index(kind, member / across, member % across, 0);
            first + usize::from(both.truth(first + 1) > both.truth(first) * (1.0 + 1e-9))
        };
        figure = grid(both.frame.frame().storeys().len(), across, places)
            .cells("End", &|k| Cell::text(ends[worse(k) % 2]))
            .numbers("Yield moment", moment, &|k| hinges[worse(k)].yield_moment)
            .cells("Motions that yield it (%)", &|k| {
                Cell::fixed(PERCENT.of(both.outcome.rotation[worse(k)].share_above_zero()), 0)
            })
            .cells("Excursions", &|k| Cell::fixed(both.outcome.excursions[worse(k)], 1))
            .some_numbers(&MILLIRADIANS.heading("Plastic rotation"), 2, &|k| MILLIRADIANS.of(both.rotation(worse(k))))
            .some_numbers("True ductility", 2, &|k| both.truth(worse(k)))
            .some_numbers("Theory", 2, &|k| both.theory(worse(k)))
            .add_to(figure, caption);
    }
    Ok(figure)
}
