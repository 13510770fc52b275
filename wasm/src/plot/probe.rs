//! Reads values off a chart: under a pointer, or along a trace.

use super::frame::Frame;
use super::geometry::Point;
use crate::figures::{Axis, Chart, Mark, Role};
use crate::text::{short, significant};

/// A computed point, never an interpolated one.
pub struct Reading {
    pub pixel: Point,
    /// The series' name, then each coordinate with its label and unit.
    pub lines: [String; 3],
}

pub fn probe(chart: &Chart, frame: &Frame, pointer: Point) -> Option<Reading> {
    let mut nearest = None;
    let mut least = f64::INFINITY;
    for series in chart.series.iter().filter(|series| series.role != Role::Backdrop) {
        for point in series.vertices() {
            let pixel = frame.pixel(point);
            // Sideways distance counts for more, so that the reading follows the pointer along a curve.
            let distance = 4.0 * (pixel.0 - pointer.0).powi(2) + (pixel.1 - pointer.1).powi(2);
            if distance <= least && frame.area.contains(pixel) {
                (least, nearest) = (distance, Some((series, point, pixel)));
            }
        }
    }
    let line = |axis: &Axis, value: f64| {
        let value = if value.fract() == 0.0 { short(value) } else { significant(value, 4) };
        format!("{}: {value} {}", axis.label, axis.unit)
    };
    nearest.map(|(series, (x, y), pixel)| Reading {
        pixel,
        lines: [series.name.clone(), line(&chart.x, x), line(&chart.y, y)],
    })
}

/// Where a trace is at one moment.
pub struct Pen {
    pub pixel: Point,
    /// The trace's value over the end of its axis that is further from zero.
    pub swing: f64,
}

/// The point on the chart's first line that lies `elapsed` after the start of the x axis, unless that is past its end.
pub fn follow(chart: &Chart, frame: &Frame, elapsed: f64) -> Option<Pen> {
    let trace = chart.series.iter().find(|series| series.mark == Mark::Line && series.role == Role::Data)?;
    let [start, end, low, high] = frame.ranges();
    let x = start + elapsed;
    let after = trace.x.partition_point(|&sample| sample <= x).max(1);
    let ((x0, x1), (y0, y1)) =
        ((trace.x.get(after - 1)?, trace.x.get(after)?), (trace.y.get(after - 1)?, trace.y.get(after)?));
    let y = y0 + (y1 - y0) * (x - x0) / (x1 - x0);
    (x <= end && y.is_finite()).then(|| Pen { pixel: frame.pixel((x, y)), swing: y / low.abs().max(high.abs()) })
}
