//! Reads the value under a pointer.

use super::frame::Frame;
use super::geometry::Point;
use crate::figures::{Axis, Chart, Role};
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
