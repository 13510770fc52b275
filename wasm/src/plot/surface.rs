//! What charts are drawn on, and the calls to plotters.
//!
//! Its coordinates are whole numbers, which makes curves look stepped. So each CSS pixel is [`SUBPIXELS`] of its
//! units, and the canvas's transform or the SVG's view box scales them back.

use plotters::backend::DrawingBackend;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters::style::{Color, FontDesc, FontFamily, FontStyle, FontTransform, RGBAColor, RGBColor};

use super::geometry::{Point, dashes};
use crate::text::plain;

pub const SUBPIXELS: f64 = 16.0;

/// How a text is set. Its anchor is at mid-height.
#[derive(Clone, Copy)]
pub struct Type {
    pub size: f64,
    pub colour: RGBColor,
    pub align: HPos,
    pub bold: bool,
    /// Whether it reads from bottom to top.
    pub upright: bool,
}

impl Type {
    pub fn new(size: f64, colour: RGBColor, align: HPos) -> Self {
        Self { size, colour, align, bold: false, upright: false }
    }

    /// A generous estimate. Measuring would force the page to lay itself out, and cannot be done for an SVG file.
    pub fn width(&self, text: &str) -> f64 {
        let ems = |c: char| match c {
            ' ' | '.' | ',' | ':' | ';' | '(' | ')' | '/' | 'i' | 'l' | 'j' | 't' | 'f' | 'r' => 0.37,
            'm' | 'w' | 'M' | 'W' | '%' | '=' | '−' | '×' | '\u{2e80}'.. => 0.92,
            _ => 0.63,
        };
        self.size * if self.bold { 1.12 } else { 1.0 } * plain(text).chars().map(ems).sum::<f64>()
    }
}

/// Something to draw on, in CSS pixels.
pub trait Surface {
    fn stroke(&mut self, path: &[Point], colour: RGBAColor, width: f64);
    fn fill(&mut self, outline: &[Point], colour: RGBAColor);
    fn disc(&mut self, centre: Point, radius: f64, colour: RGBAColor);
    fn text(&mut self, text: &str, at: Point, style: Type);

    /// `pattern` has the lengths of the strokes and the spaces in turn. An empty one is a solid line.
    fn dashed(&mut self, path: &[Point], pattern: &[f64], colour: RGBAColor, width: f64) {
        dashes(path, pattern, &mut |dash| self.stroke(dash, colour, width));
    }
}

/// A plotters backend as a surface. Neither a canvas nor an SVG string can fail to be drawn on.
pub struct Plotters<B> {
    pub backend: B,
    /// Makes up for a backend that shrinks type.
    pub type_scale: f64,
}

fn units(length: f64) -> i32 {
    (length * SUBPIXELS).round() as i32
}

fn coordinates(point: &Point) -> (i32, i32) {
    (units(point.0), units(point.1))
}

impl<B: DrawingBackend> Surface for Plotters<B> {
    fn stroke(&mut self, path: &[Point], colour: RGBAColor, width: f64) {
        let _ = self.backend.draw_path(path.iter().map(coordinates), &colour.stroke_width(units(width) as u32));
    }

    fn fill(&mut self, outline: &[Point], colour: RGBAColor) {
        let _ = self.backend.fill_polygon(outline.iter().map(coordinates), &colour.filled());
    }

    fn disc(&mut self, centre: Point, radius: f64, colour: RGBAColor) {
        let _ = self.backend.draw_circle(coordinates(&centre), units(radius) as u32, &colour.filled(), true);
    }

    fn text(&mut self, text: &str, at: Point, style: Type) {
        let weight = if style.bold { FontStyle::Bold } else { FontStyle::Normal };
        let font =
            FontDesc::new(FontFamily::Name("system-ui, sans-serif"), style.size * self.type_scale * SUBPIXELS, weight);
        let font = font.transform(if style.upright { FontTransform::Rotate270 } else { FontTransform::None });
        let font = font.color(&style.colour).pos(Pos::new(style.align, VPos::Center));
        let _ = self.backend.draw_text(&plain(text), &font, coordinates(&at));
    }
}
