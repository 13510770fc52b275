//! Drawings of one-storey buildings that sway on moving ground, for the scene of a chart.

use super::{Axis, Chart, Colour, Drive, Role, Series, Weight};
use crate::numerics::grid;
use crate::oscillator::Response;
use crate::record::Record;

/// A film has a pose for each frame of a slow screen, unless that would make more than this many.
const POSES_PER_SECOND: f64 = 40.0;
const MOST_POSES: f64 = 2400.0;

/// The heights, in a scene that is 1 high, of the ground's underside and top, and of the roof's.
const GROUND: (f64, f64) = (0.04, 0.16);
const ROOF: (f64, f64) = (0.66, 0.9);

/// The displacements that move a scene, at the moments of its film.
pub struct Takes {
    times: Vec<f64>,
    step: f64,
}

impl Takes {
    /// For the film from `from` to `to`, in a record's own time.
    pub fn new(from: f64, to: f64) -> Self {
        let count = ((to - from) * POSES_PER_SECOND).clamp(200.0, MOST_POSES) as usize;
        Self { times: grid::linear(from, to, count + 1), step: (to - from) / count as f64 }
    }

    pub fn ground(&self, record: &Record) -> Vec<f32> {
        let path = record.displacement();
        self.times.iter().map(|time| path[((time / record.dt()) as usize).min(path.len() - 1)] as f32).collect()
    }

    pub fn sway(&self, response: &Response) -> Vec<f32> {
        self.times.iter().map(|&time| response.displacement(time) as f32).collect()
    }

    fn drive(&self, (signal, scale): (&[f32], f64), shares: impl Iterator<Item = f64>) -> Drive {
        Drive { step: self.step, signal: signal.to_vec(), weights: shares.map(|share| share * scale).collect() }
    }

    /// Ground from `left` to `right`, with marks by which its movement shows. Each signal comes with its scale.
    pub fn soil(&self, (left, right): (f64, f64), marks: usize, ground: (&[f32], f64)) -> [Series; 2] {
        let (width, pitch) = (right - left, (right - left) / marks as f64);
        let strokes = grid::linear(left - width, right + width, 3 * marks + 1).into_iter();
        let (x, y): (Vec<f64>, _) =
            strokes.flat_map(|x| [(x, GROUND.0), (x + 0.5 * pitch, GROUND.1), (f64::NAN, f64::NAN)]).unzip();
        let drive = self.drive(ground, x.iter().map(|_| 1.0));
        [
            Series::band("", vec![left, right], vec![GROUND.0; 2], vec![GROUND.1; 2]),
            Series::line("", x, y).weight(Weight::Thin).driven(vec![drive]),
        ]
        .map(|series| series.colour(Colour::Amber).role(Role::Backdrop))
    }

    /// A roof on two columns, `half` its width to each side of `centre`.
    pub fn building(&self, centre: f64, half: f64, ground: (&[f32], f64), sway: (&[f32], f64)) -> [Series; 2] {
        // A column that is fixed at both ends bends in this cubic.
        let bent = |z: f64| z * z * (3.0 - 2.0 * z);
        let column = |side: f64| {
            let points = grid::linear(0.0, 1.0, 9).into_iter();
            let points =
                points.map(move |z| ((centre + 0.72 * side * half, GROUND.1 + z * (ROOF.0 - GROUND.1)), bent(z)));
            points.chain([((f64::NAN, f64::NAN), 0.0)])
        };
        let ((x, y), shares): ((Vec<f64>, Vec<f64>), Vec<f64>) = column(-1.0).chain(column(1.0)).unzip();
        let drives = |shares: &[f64]| {
            vec![self.drive(ground, shares.iter().map(|_| 1.0)), self.drive(sway, shares.iter().copied())]
        };
        let roof = Series::band("", vec![centre - half, centre + half], vec![ROOF.0; 2], vec![ROOF.1; 2]);
        [Series::line("", x, y).colour(Colour::Ink).driven(drives(&shares)), roof.driven(drives(&[1.0; 2]))]
            .map(|series| series.weight(Weight::Bold).role(Role::Backdrop))
    }
}

/// An empty scene, 1 high, and from −1 to 1 across unless it stands above a chart.
pub fn stage() -> Chart {
    Chart::new(Axis::hidden("", "").range(-1.0, 1.0), Axis::hidden("", "").range(0.0, 1.0))
}

/// The scale at which a signal reaches `reach` at most.
pub fn scale_to(reach: f64, signal: &[f32]) -> f64 {
    reach / f64::from(signal.iter().fold(f32::MIN_POSITIVE, |largest, value| value.abs().max(largest)))
}

/// One building that acts out `response` from `from` to `to`. Its sway and the ground's each fill the room they have.
pub fn swaying(response: &Response, from: f64, to: f64) -> Chart {
    let takes = Takes::new(from, to);
    let (ground, sway) = (takes.ground(response.record()), takes.sway(response));
    let (ground, sway) = ((&ground[..], scale_to(0.2, &ground)), (&sway[..], scale_to(0.38, &sway)));
    stage().with_all(takes.soil((-1.0, 1.0), 7, ground)).with_all(takes.building(0.0, 0.42, ground, sway))
}
