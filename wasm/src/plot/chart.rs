//! Draws a whole chart, from the back to the front.

use plotters::style::Color;
use plotters::style::text_anchor::HPos;

use super::annotations::Annotator;
use super::frame::Frame;
use super::geometry::Rect;
use super::marks;
use super::surface::{Surface, Type};
use super::theme::Theme;
use crate::figures::{Chart, Colour, Dash, Guide, Role, Scale};

/// Draws all of `chart` but its axes, over the pale curves of its pinned `ghost`.
pub fn draw_data(surface: &mut dyn Surface, frame: &Frame, theme: &Theme, chart: &Chart, ghost: Option<&Chart>) {
    if let Some((side, scene)) = &chart.scene {
        draw_data(surface, &frame.of_scene(*side, scene), theme, scene, None);
    }
    let guides: Vec<_> =
        chart.guides.iter().filter_map(|guide| Some((guide, draw_guide(surface, frame, theme, guide)?))).collect();
    for series in ghost.iter().flat_map(|ghost| &ghost.series).filter(|series| series.role == Role::Data) {
        marks::draw(surface, frame, theme, series, 0.3);
    }
    let ends =
        chart.series.iter().filter_map(|series| Some((series, marks::draw(surface, frame, theme, series, 1.0)?)));
    let (in_margin, inside): (Vec<_>, Vec<_>) = ends
        .filter(|(series, _)| !series.tag.is_empty())
        .partition(|(series, end)| series.role != Role::Backdrop && end.0 > frame.area.right - 1.0);

    // What matters most gets the first choice of place.
    let mut annotator = Annotator::new(surface, frame, theme);
    annotator.margin_tags(in_margin);
    chart.series.iter().for_each(|series| annotator.avoid(series));
    chart.series.iter().rev().for_each(|series| annotator.labels(series));
    guides.into_iter().for_each(|(guide, region)| annotator.guide(guide, region));
    inside.into_iter().rev().for_each(|(series, end)| annotator.tag(series, end));
}

/// Draws the grid, the ticks and the headings, which lie behind everything else.
pub fn draw_axes(surface: &mut dyn Surface, frame: &Frame, theme: &Theme, chart: &Chart) {
    let (area, em) = (frame.area, theme.font_size());
    let style = Type::new(0.95 * em, theme.label(), HPos::Center);
    let axis_colour = theme.colour(Colour::Grey);
    let grid = |label: &str, value: f64| match (label, value) {
        ("", _) => theme.grid().mix(0.55),
        (_, 0.0) => axis_colour.mix(0.6),
        _ => theme.grid().into(),
    };
    // A line one pixel wide is sharp when it runs down the middle of a pixel.
    let sharp = |pixel: f64| (pixel - 0.01).floor() + 0.5;

    let widest = frame.x.ticks(6.0).iter().map(|tick| style.width(&tick.label)).fold(2.4 * em, f64::max);
    for tick in frame.x.ticks(area.width() / (widest + 1.4 * em)) {
        let x = sharp(area.left + frame.x.fraction(tick.value) * area.width());
        surface.stroke(&[(x, area.top), (x, area.bottom)], grid(&tick.label, tick.value), 1.0);
        if !tick.label.is_empty() {
            let x = x.min(frame.outer.right - 0.5 * style.width(&tick.label));
            surface.text(&tick.label, (x, area.bottom + em), style);
        }
    }
    for tick in frame.y_ticks(theme) {
        let y = sharp(area.bottom - frame.y.fraction(tick.value) * area.height() + 0.02);
        surface.stroke(&[(area.left, y), (area.right, y)], grid(&tick.label, tick.value), 1.0);
        if !tick.label.is_empty() {
            surface.text(&tick.label, (area.left - 0.5 * em, y), Type { align: HPos::Right, ..style });
        }
    }

    let heading = |text: &str, room: f64| {
        let style = Type::new(em, theme.colour(Colour::Ink), HPos::Center);
        Type { size: em * (room / style.width(text)).clamp(0.7, 1.0), ..style }
    };
    if frame.x.scale != Scale::Hidden {
        let text = chart.x.heading();
        surface.stroke(
            &[(area.left - 1.0, area.bottom + 0.5), (area.right, area.bottom + 0.5)],
            axis_colour.into(),
            1.0,
        );
        surface.text(
            &text,
            (0.5 * (area.left + area.right), area.bottom + 2.5 * em),
            heading(&text, area.width() + 2.0 * em),
        );
    }
    if frame.y.scale != Scale::Hidden {
        let text = chart.y.heading();
        let style = Type { upright: true, ..heading(&text, frame.outer.height()) };
        let middle = (0.5 * (area.top + area.bottom)).max(frame.outer.top + 0.5 * style.width(&text));
        surface.stroke(&[(area.left - 0.5, area.top), (area.left - 0.5, area.bottom)], axis_colour.into(), 1.0);
        surface.text(&text, (frame.outer.left + 0.75 * em, middle), style);
    }
}

/// Draws a guide's line or strip, and returns the region that it covers, if any shows.
fn draw_guide(surface: &mut dyn Surface, frame: &Frame, theme: &Theme, guide: &Guide) -> Option<Rect> {
    let (area, span) = (frame.area, if guide.on_x { frame.x } else { frame.y });
    let (from, to) = guide.extent;
    if !(from <= to && from <= span.high && to >= span.low) {
        return None;
    }
    let [from, to] = [from, to].map(|end| span.fraction(end.clamp(span.low, span.high)));
    let region = if guide.on_x {
        Rect { left: area.left + from * area.width(), right: area.left + to * area.width(), ..area }
    } else {
        Rect { top: area.bottom - to * area.height(), bottom: area.bottom - from * area.height(), ..area }
    };
    let colour = theme.colour(guide.colour);
    if guide.extent.0 == guide.extent.1 {
        let line = [(region.right, region.bottom), (region.left, region.top)];
        surface.dashed(&line, &theme.dashes(Dash::Dashed), colour.mix(0.85), 1.2 * theme.zoom);
    } else {
        surface.fill(&region.corners(), colour.mix(0.11));
    }
    Some(region)
}
