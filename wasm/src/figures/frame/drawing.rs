//! The frame, bent into a mode shape and coloured by demand.

use super::outline::{Outline, Shape, line};
use super::{inputs, theory};
use crate::design::MemberDemand;
use crate::error::Result;
use crate::figures::units::Units;
use crate::figures::{Colour, Context, Figure, Weight};
use crate::frame::{Frame, MemberKind, Quantity};
use crate::parameters::frame::{Colouring, MODE};
use crate::text::fill;
use crate::text::percent;
use crate::units::{PLAIN, SECONDS};

/// The number of colours.
const CLASSES: usize = 5;

/// The straight pieces that draw half a member.
const PIECES: usize = 4;

/// Half a member, with the demand at its end.
struct Stroke {
    points: [(f64, f64); PIECES + 1],
    demand: f64,
}

/// The frame in `mode`, counted from 0, at a size that is easy to see; or at rest.
fn in_mode(frame: &Frame, mode: Option<usize>) -> (Vec<f64>, Vec<f64>) {
    let (count, lines) = (frame.storeys().len(), frame.spans().len() + 1);
    let value = |quantity| mode.map_or(0.0, |mode| frame.in_mode(mode, quantity));
    let steepest = |k: usize| (value(Quantity::Drift(k)) / frame.storeys()[k].height).abs();
    let size = (0..count).map(|k| (steepest(k) / 0.3).max(value(Quantity::Floor(k)).abs() / (0.16 * frame.height())));
    let size = size.fold(f64::MIN_POSITIVE, f64::max);
    let turn =
        |joint: usize| (joint / lines).checked_sub(1).map_or(0.0, |k| value(Quantity::Rotation(k, joint % lines)));
    let floors = (0..count).map(|k| value(Quantity::Floor(k)) / size).collect();
    (floors, (0..(count + 1) * lines).map(|joint| turn(joint) / size).collect())
}

pub fn drawing(cx: &Context) -> Result<Figure> {
    let (frame, design, units) = (inputs::frame(cx)?, theory::design(cx)?, Units::of(cx));
    let (asked, count) = (cx.count(&MODE), design.storeys.len());
    let mode = asked.min(count).checked_sub(1);
    let member = |k: usize, place: usize, is_beam: bool| -> &MemberDemand {
        &(if is_beam { &design.beams } else { &design.columns })[k][place]
    };
    let (quantity, unit, demand): (_, _, &dyn Fn(usize, usize, bool, usize) -> f64) = match cx.choice::<Colouring>() {
        Colouring::Curvature => {
            ("rms curvature at its end", units.curvature, &|k, j, beam, end| member(k, j, beam).ends[end].rms)
        }
        Colouring::Ductility => {
            ("curvature ductility at its end", PLAIN, &|k, j, beam, end| member(k, j, beam).ductility[end].mean)
        }
        Colouring::Storey => ("ductility of its storey", PLAIN, &|k, _, _, _| design.storeys[k].ductility.mean),
    };
    let (outline, (floors, joints)) = (Outline::new(&frame), in_mode(&frame, mode));
    let (shape, mut strokes) = (Shape { floors: &floors, joints: &joints, scale: 1.0 }, Vec::new());
    for (member, end) in outline.members().flat_map(|member| [(member, 0), (member, 1)]) {
        let at = |j: usize| outline.along(&shape, member, [0.0; 2], 0.5 * (end as f64 + j as f64 / PIECES as f64));
        let demand = demand(member.1, member.2, member.0 == MemberKind::Beam, end);
        strokes.push(Stroke { points: std::array::from_fn(at), demand });
    }
    let (least, most) = strokes.iter().fold((f64::MAX, 0.0), |ends, s| (s.demand.min(ends.0), s.demand.max(ends.1)));
    // Differences under 2% get no colour of their own.
    let width = ((most - least) / CLASSES as f64).max(0.02 * most);
    let class = |stroke: &Stroke| (((stroke.demand - least) / width) as usize).min(CLASSES - 1);

    let mut chart = outline.backdrop(units.length);
    for k in (0..CLASSES).filter(|&k| strokes.iter().any(|stroke| class(stroke) == k)) {
        let [from, to] = [k, k + 1].map(|edge| (least + edge as f64 * width).min(most));
        let name = [PLAIN.show(unit.of(from)), unit.show(to)].join("–");
        let series = line(
            name,
            &mut strokes.iter().filter(|stroke| class(stroke) == k).map(|stroke| &stroke.points[..]),
            units.length,
        );
        chart = chart.with(series.colour(Colour::ramp(k, CLASSES)).weight(if k < 3 {
            Weight::Normal
        } else {
            Weight::Bold
        }));
    }
    chart = chart.with(outline.ground(0.0, units.length));

    let title = mode.map_or("The frame at rest".to_owned(), |mode| {
        let values = [(mode + 1).to_string(), SECONDS.show(frame.periods()[mode]), percent(frame.mass_shares()[mode])];
        fill("Mode #: #, moving # of the mass", &values)
    });
    let summary = "Each half of a member is coloured by the #, in all modes together: from # to #.";
    let figure =
        Figure::new(title, fill(summary, &[quantity.to_owned(), unit.show(least), unit.show(most)])).chart(chart);
    Ok(figure.warn((asked > count).then_some("The frame has one mode for each storey, so this is its last.")))
}
