//! Where a frame's members lie, at rest or bent.

use crate::figures::{Axis, Chart, Colour, Role, Series, Weight};
use crate::frame::{Frame, MemberKind};
use crate::units::Unit;

/// A member's kind, its storey, and its place from the left.
pub type Member = (MemberKind, usize, usize);

/// A bent frame, as in [`crate::frame::Pose`], to be drawn `scale` times as bent.
pub struct Shape<'a> {
    pub floors: &'a [f64],
    pub joints: &'a [f64],
    pub scale: f64,
}

/// Where the column lines stand, and the levels from the ground up.
pub struct Outline {
    lines: Vec<f64>,
    levels: Vec<f64>,
}

fn running_sum(lengths: impl Iterator<Item = f64>) -> Vec<f64> {
    lengths.fold(vec![0.0], |mut sums, length| {
        sums.push(sums[sums.len() - 1] + length);
        sums
    })
}

impl Outline {
    pub fn new(frame: &Frame) -> Self {
        let heights = frame.storeys().iter().map(|storey| storey.height);
        Self { lines: running_sum(frame.spans().iter().copied()), levels: running_sum(heights) }
    }

    /// The columns up each line, and then the beams along each floor, so that most start where the last one ends.
    pub fn members(&self) -> impl Iterator<Item = Member> + use<> {
        let (storeys, bays) = (self.levels.len() - 1, self.lines.len() - 1);
        let columns = (0..storeys * (bays + 1)).map(move |k| (MemberKind::Column, k % storeys, k / storeys));
        columns.chain((0..storeys * bays).map(move |k| (MemberKind::Beam, k / bays, k % bays)))
    }

    /// The point a fraction `s` along a member whose hinges have turned by `plastic`, by Hermite's cubic.
    pub fn along(&self, shape: &Shape, (kind, storey, place): Member, plastic: [f64; 2], s: f64) -> (f64, f64) {
        let (from, to) = match kind {
            MemberKind::Column => ((storey, place), (storey + 1, place)),
            MemberKind::Beam => ((storey + 1, place), (storey + 1, place + 1)),
        };
        let turn = |(level, line): (usize, usize)| shape.joints[level * self.lines.len() + line];
        let sway = |level: usize| level.checked_sub(1).map_or(0.0, |k| shape.floors[k]);
        let (run, rise) = (self.lines[to.1] - self.lines[from.1], self.levels[to.0] - self.levels[from.0]);
        let bow = s * (1.0 - s) * ((1.0 - s) * (turn(from) - plastic[0]) - s * (turn(to) - plastic[1]));
        let across = sway(from.0) + (sway(to.0) - sway(from.0)) * s * s * (3.0 - 2.0 * s) + bow * rise;
        (self.lines[from.1] + s * run + shape.scale * across, self.levels[from.0] + s * rise - shape.scale * bow * run)
    }

    /// A drawing to scale, with the frame at rest faintly in it.
    pub fn backdrop(&self, unit: Unit) -> Chart {
        let (right, top) = (self.lines[self.lines.len() - 1], self.levels[self.levels.len() - 1]);
        let floors = self.levels[1..].iter().map(|&y| [(0.0, y), (right, y)]);
        let grid: Vec<_> = self.lines.iter().map(|&x| [(x, 0.0), (x, top)]).chain(floors).collect();
        let at_rest = line("At rest".to_owned(), &mut grid.iter().map(|ends| &ends[..]), unit);
        Chart::new(
            Axis::hidden("Across", unit.name),
            Axis::hidden("Height", unit.name).range(unit.of(-0.01 * top), unit.of(1.04 * top)),
        )
        .drawn_to_scale()
        .with(at_rest.colour(Colour::Grey).weight(Weight::Faint).role(Role::Highlight).unlisted())
    }

    /// The ground, wide enough for a `sway` to either side.
    pub fn ground(&self, sway: f64, unit: Unit) -> Series {
        let margin = sway.max(0.3 * self.lines[1]);
        let ends = unit.all(&[-margin, self.lines[self.lines.len() - 1] + margin]);
        Series::line("Ground", ends, vec![0.0; 2]).colour(Colour::Ink).role(Role::Highlight).unlisted()
    }
}

/// One line through `paths`, with a gap wherever one does not start at the end of the last.
pub fn line(name: String, paths: &mut dyn Iterator<Item = &[(f64, f64)]>, unit: Unit) -> Series {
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
