//! A canvas as a surface. Plotters draws on it, in the ways that a browser paints fastest.

use plotters::style::RGBAColor;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::geometry::Point;
use super::surface::{Plotters, SUBPIXELS, Surface, Type};

/// A line with more corners than this is jagged, as an accelerogram is. A smooth one has far fewer, once straightened.
const JAGGED: usize = 160;

/// The segments of a jagged line that are stroked at once. The cost of a stroke grows faster than its crossings.
const RUN: usize = 16;

pub struct Canvas {
    plotters: Plotters<CanvasBackend>,
    context: CanvasRenderingContext2d,
}

impl Canvas {
    pub fn new(canvas: HtmlCanvasElement) -> Option<Self> {
        let context = canvas.get_context("2d").ok()??.unchecked_into();
        let backend = CanvasBackend::with_canvas_object(canvas)?;
        Some(Self { plotters: Plotters { backend, type_scale: 1.0 }, context })
    }

    fn set_dashes(&self, pattern: &[f64]) {
        let lengths: js_sys::Array = pattern.iter().map(|length| JsValue::from(length * SUBPIXELS)).collect();
        // Only a length that is not a number could be refused.
        let _ = self.context.set_line_dash(&lengths);
    }
}

impl Surface for Canvas {
    fn stroke(&mut self, path: &[Point], colour: RGBAColor, width: f64) {
        if path.len() <= JAGGED {
            return self.plotters.stroke(path, colour, width);
        }
        // A line of one pixel is painted directly, and not as an outline to be filled: some tens of times sooner.
        let width = if width < 1.5 { 1.0 } else { width };
        // Runs share a segment so that every corner is joined, unless that would show through.
        let shared = usize::from(colour.3 == 1.0);
        for start in (0..path.len() - 1).step_by(RUN) {
            self.plotters.stroke(&path[start..path.len().min(start + RUN + 1 + shared)], colour, width);
        }
    }

    fn dashed(&mut self, path: &[Point], pattern: &[f64], colour: RGBAColor, width: f64) {
        if pattern.is_empty() {
            return self.stroke(path, colour, width);
        }
        self.set_dashes(pattern);
        self.plotters.stroke(path, colour, width);
        self.set_dashes(&[]);
    }

    fn fill(&mut self, outline: &[Point], colour: RGBAColor) {
        self.plotters.fill(outline, colour);
    }

    fn disc(&mut self, centre: Point, radius: f64, colour: RGBAColor) {
        self.plotters.disc(centre, radius, colour);
    }

    fn text(&mut self, text: &str, at: Point, style: Type) {
        self.plotters.text(text, at, style);
    }
}
