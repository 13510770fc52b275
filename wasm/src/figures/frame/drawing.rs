//! The frame, bent into a mode shape and coloured by demand.

use super::{inputs, theory};
use crate::design::MemberDemand;
use crate::error::Result;
use crate::figures::units::Units;
use crate::figures::{Axis, Chart, Colour, Context, Figure, Role, Series, Weight};
use crate::frame::{Frame, Quantity};
use crate::parameters::frame::{Colouring, MODE};
use crate::text::fill;
use crate::text::percent;
use crate::units::{PLAIN, SECONDS, Unit};

/// The number of colours.
const CLASSES: usize = 5;

/// The straight pieces that draw half a member.
const PIECES: usize = 4;

/// Half a member, with the demand at its end.
struct Stroke {
    points: [(f64, f64); PIECES + 1],
    demand: f64,
}

/// A frame's joints, displaced and turned.
struct Pose {
    /// Where the column lines stand, and the levels from the ground up.
    lines: Vec<f64>,
    levels: Vec<f64>,
    /// By level, and then by line.
    sways: Vec<f64>,
    turns: Vec<Vec<f64>>,
}

fn running_sum(lengths: impl Iterator<Item = f64>) -> Vec<f64> {
    lengths.fold(vec![0.0], |mut sums, length| {
        sums.push(sums[sums.len() - 1] + length);
        sums
    })
}

impl Pose {
    /// `mode`, counted from 0, at a size that is easy to see; or the frame at rest.
    fn new(frame: &Frame, mode: Option<usize>) -> Self {
        let lines = running_sum(frame.spans().iter().copied());
        let levels = running_sum(frame.storeys().iter().map(|storey| storey.height));
        let (count, value) = (levels.len() - 1, |quantity| mode.map_or(0.0, |mode| frame.in_mode(mode, quantity)));
        let steepest = |k: usize| (value(Quantity::Drift(k)) / frame.storeys()[k].height).abs();
        let size =
            (0..count).map(|k| (steepest(k) / 0.3).max(value(Quantity::Floor(k)).abs() / (0.16 * frame.height())));
        let size = size.fold(f64::MIN_POSITIVE, f64::max);
        let at = |level: usize, quantity: &dyn Fn(usize) -> Quantity| {
            level.checked_sub(1).map_or(0.0, |k| value(quantity(k)) / size)
        };
        let sways = (0..=count).map(|level| at(level, &Quantity::Floor)).collect();
        let turns = |level| (0..lines.len()).map(|line| at(level, &|k| Quantity::Rotation(k, line))).collect();
        Self { sways, turns: (0..=count).map(turns).collect(), lines, levels }
    }

    /// The point a fraction `s` along the member between two joints, each a level and a line, by Hermite's cubic.
    fn along(&self, from: (usize, usize), to: (usize, usize), s: f64) -> (f64, f64) {
        let (run, rise) = (self.lines[to.1] - self.lines[from.1], self.levels[to.0] - self.levels[from.0]);
        let bow = s * (1.0 - s) * ((1.0 - s) * self.turns[from.0][from.1] - s * self.turns[to.0][to.1]);
        let sway = self.sways[from.0] + (self.sways[to.0] - self.sways[from.0]) * s * s * (3.0 - 2.0 * s);
        (self.lines[from.1] + s * run + sway + bow * rise, self.levels[from.0] + s * rise - bow * run)
    }

    /// The ends of each line of columns and of each floor, at rest.
    fn grid(&self) -> Vec<[(f64, f64); 2]> {
        let (right, top) = (self.lines[self.lines.len() - 1], self.levels[self.levels.len() - 1]);
        let floors = self.levels[1..].iter().map(|&y| [(0.0, y), (right, y)]);
        self.lines.iter().map(|&x| [(x, 0.0), (x, top)]).chain(floors).collect()
    }

    /// Two strokes for each member. `demand` is given a storey, a place across, whether it is a beam, and an end.
    fn strokes(&self, demand: &dyn Fn(usize, usize, bool, usize) -> f64) -> Vec<Stroke> {
        let mut strokes = Vec::new();
        for (k, line) in (0..self.levels.len() - 1).flat_map(|k| (0..self.lines.len()).map(move |line| (k, line))) {
            let members = [((k, line), (k + 1, line), false), ((k + 1, line), (k + 1, line + 1), true)];
            for (from, to, is_beam) in members.into_iter().filter(|member| member.1.1 < self.lines.len()) {
                strokes.extend([0, 1].map(|end| Stroke {
                    points: std::array::from_fn(|j| {
                        self.along(from, to, 0.5 * (end as f64 + j as f64 / PIECES as f64))
                    }),
                    demand: demand(k, line, is_beam, end),
                }));
            }
        }
        strokes
    }
}

/// One line through `paths`, with a gap wherever one does not start at the end of the last.
fn line(name: String, paths: &mut dyn Iterator<Item = &[(f64, f64)]>, unit: Unit) -> Series {
    let mut points = Vec::new();
    for path in paths {
        if points.last() == path.first() {
            points.pop();
        } else if !points.is_empty() {
            points.push((f64::NAN, f64::NAN));
        }
        points.extend_from_slice(path);
    }
    let (x, y) = points.into_iter().map(|(x, y)| (unit.of(x), unit.of(y))).unzip();
    Series::line(name, x, y)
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
    let pose = Pose::new(&frame, mode);
    let strokes = pose.strokes(demand);
    let (least, most) = strokes.iter().fold((f64::MAX, 0.0), |ends, s| (s.demand.min(ends.0), s.demand.max(ends.1)));
    // Differences under 2% get no colour of their own.
    let width = ((most - least) / CLASSES as f64).max(0.02 * most);
    let class = |stroke: &Stroke| (((stroke.demand - least) / width) as usize).min(CLASSES - 1);

    let (right, margin) = (units.length.of(pose.lines[pose.lines.len() - 1]), units.length.of(0.3 * frame.spans()[0]));
    let outline = line("At rest".to_owned(), &mut pose.grid().iter().map(|ends| &ends[..]), units.length);
    let ground = Series::line("Ground", vec![-margin, right + margin], vec![0.0; 2]);
    let mut chart = Chart::new(Axis::hidden("Across", units.length.name), Axis::hidden("Height", units.length.name))
        .drawn_to_scale()
        .with(outline.colour(Colour::Grey).weight(Weight::Faint).role(Role::Highlight).unlisted());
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
    chart = chart.with(ground.colour(Colour::Ink).role(Role::Highlight).unlisted());

    let title = mode.map_or("The frame at rest".to_owned(), |mode| {
        let values = [(mode + 1).to_string(), SECONDS.show(frame.periods()[mode]), percent(frame.mass_shares()[mode])];
        fill("Mode #: #, moving # of the mass", &values)
    });
    let summary = "Each half of a member is coloured by the #, in all modes together: from # to #.";
    let figure =
        Figure::new(title, fill(summary, &[quantity.to_owned(), unit.show(least), unit.show(most)])).chart(chart);
    Ok(figure.warn((asked > count).then_some("The frame has one mode for each storey, so this is its last.")))
}
