//! Draws one series.

use plotters::style::Color;

use super::frame::Frame;
use super::geometry::{Point, Rect, clip, clip_polygon, straighten, thin};
use super::surface::Surface;
use super::theme::Theme;
use crate::figures::{Mark, Series, Weight};

/// The opacity of a band or a bar.
pub fn fill_opacity(series: &Series) -> f64 {
    match (series.mark, series.weight) {
        (_, Weight::Bold) => 0.8,
        (_, Weight::Faint) => 0.1,
        (Mark::Bars, _) => 0.45,
        _ => 0.18,
    }
}

/// Draws `series` at `fade` times its usual opacity, and returns the last point of its line that shows.
pub fn draw(surface: &mut dyn Surface, frame: &Frame, theme: &Theme, series: &Series, fade: f64) -> Option<Point> {
    let colour = theme.colour(series.colour);
    let (width, opacity) = theme.stroke(series.weight);
    let pixels = || series.x.iter().zip(&series.y).map(|(&x, &y)| frame.pixel((x, y)));
    let mut end = None;
    if matches!(series.mark, Mark::Line | Mark::Joined) {
        let pattern = theme.dashes(series.dash);
        for path in thin(pixels()).iter().flat_map(|path| clip(path, &frame.area)) {
            surface.dashed(&straighten(&path), &pattern, colour.mix(opacity * fade), width);
            end = path.last().copied();
        }
    }
    if matches!(series.mark, Mark::Points | Mark::Joined) {
        let radius = if series.mark == Mark::Joined { 1.1 * theme.zoom + 0.8 * width } else { 1.8 * width };
        let radii = (0..).map(|k| radius * series.sizes.get(k).unwrap_or(&1.0));
        for (point, radius) in pixels().zip(radii).filter(|&(point, radius)| radius > 0.0 && frame.area.contains(point))
        {
            if series.weight == Weight::Bold && fade == 1.0 {
                surface.disc(point, radius + 1.5 * theme.zoom, theme.paper().into());
            }
            surface.disc(point, radius, colour.mix(opacity * fade));
            end = Some(point);
        }
    }
    let outlines = match series.mark {
        Mark::Bars => bars(frame, series),
        Mark::Band => bands(frame, series),
        _ => Vec::new(),
    };
    for outline in outlines.into_iter().map(|outline| clip_polygon(outline, &frame.area)) {
        if outline.len() > 2 {
            surface.fill(&outline, colour.mix(fill_opacity(series) * fade));
        }
    }
    end
}

/// The pixel for a filled region's lower edge. On a logarithmic axis, zero lies below the bottom.
fn floor(frame: &Frame, x: f64, y: f64) -> Point {
    let pixel = frame.pixel((x, y));
    if y <= 0.0 && pixel.1.is_nan() { (pixel.0, frame.area.bottom) } else { pixel }
}

fn bars(frame: &Frame, series: &Series) -> Vec<Vec<Point>> {
    let half = 0.46 * series.bar_width();
    let bar = |(x, y): Point| {
        let ((left, top), (right, bottom)) = (frame.pixel((x - half, y)), floor(frame, x + half, 0.0));
        (y != 0.0 && (left + top + right + bottom).is_finite())
            .then(|| Rect { left, top, right, bottom }.corners().to_vec())
    };
    series.vertices().filter_map(bar).collect()
}

fn bands(frame: &Frame, series: &Series) -> Vec<Vec<Point>> {
    // Either edge's gap must break both, so that their pieces pair off.
    let edges = || {
        series.x.iter().zip(series.y.iter().zip(&series.lower)).map(|(&x, (&upper, &lower))| {
            let edges = (frame.pixel((x, upper)), floor(frame, x, lower));
            if (edges.0.1 + edges.1.1).is_finite() { edges } else { ((f64::NAN, 0.0), (f64::NAN, 0.0)) }
        })
    };
    let (uppers, lowers) = (thin(edges().map(|edge| edge.0)), thin(edges().map(|edge| edge.1)));
    uppers
        .into_iter()
        .zip(lowers)
        .map(|(upper, lower)| straighten(&upper).into_iter().chain(straighten(&lower).into_iter().rev()).collect())
        .collect()
}
