//! A figure as a picture that stands alone, with its title, legend and parameters.

use plotters::backend::SVGBackend;
use plotters::style::Color;
use plotters::style::text_anchor::HPos;

use super::frame::Frame;
use super::geometry::Point;
use super::geometry::Rect;
use super::surface::{Plotters, SUBPIXELS, Surface, Type};
use super::theme::Theme;
use super::{chart, marks};
use crate::figures::{Chart, Colour, Figure, Mark, Series, Weight};

const THEME: Theme = Theme { dark: false, zoom: 1.2 };
const WIDTH: f64 = 900.0;
const CHART_HEIGHT: f64 = 480.0;
const MARGIN: f64 = 24.0;

/// The series that stand for the legend's entries: for each entry, the last and so the topmost.
pub fn legend(chart: &Chart) -> Vec<&Series> {
    let mut entries: Vec<&Series> = Vec::new();
    for series in chart.series.iter().filter(|series| !series.legend.is_empty()) {
        match entries.iter_mut().find(|entry| entry.legend == series.legend) {
            Some(entry) if entry.weight != Weight::Bold => *entry = series,
            Some(_) => {}
            None => entries.push(series),
        }
    }
    entries
}

/// How the legend shows a series: its colour as CSS, its opacity, its line's width and its dashes.
impl Theme {
    pub fn swatch(&self, series: &Series) -> (String, f64, f64, Vec<f64>) {
        let (colour, (width, opacity)) = (self.colour(series.colour), self.stroke(series.weight));
        let opacity =
            if matches!(series.mark, Mark::Bars | Mark::Band) { marks::fill_opacity(series) + 0.08 } else { opacity };
        (format!("rgb({},{},{})", colour.0, colour.1, colour.2), opacity, width, self.dashes(series.dash))
    }
}

pub struct Sheet<'a> {
    ghost: Option<&'a Chart>,
    chart: Option<(&'a Chart, Rect)>,
    keys: Vec<(&'a Series, Point)>,
    texts: Vec<(String, Point, Type)>,
    height: f64,
}

impl<'a> Sheet<'a> {
    /// Lays out `figure`, with `parameters` as its last paragraph.
    pub fn new(figure: &'a Figure, ghost: Option<&'a Chart>, parameters: &str) -> Self {
        let mut sheet = Self { ghost, chart: None, keys: Vec::new(), texts: Vec::new(), height: MARGIN };
        let body = Type::new(14.0, THEME.colour(Colour::Ink), HPos::Left);
        sheet.paragraph(&figure.title, Type { size: 19.0, bold: true, ..body });
        sheet.paragraph(&figure.summary, body);
        if let Some(chart) = &figure.chart {
            sheet.key(legend(chart), body);
            let top = sheet.height;
            sheet.chart = Some((chart, Rect { left: MARGIN, top, right: WIDTH - MARGIN, bottom: top + CHART_HEIGHT }));
            sheet.height += CHART_HEIGHT + 10.0;
        }
        let small = Type { size: 12.0, colour: THEME.label(), ..body };
        figure.warnings.iter().for_each(|warning| sheet.paragraph(warning, small));
        sheet.paragraph(parameters, small);
        sheet.height = (sheet.height + 0.5 * MARGIN).ceil();
        sheet
    }

    /// The width and height in CSS pixels.
    pub fn size(&self) -> (f64, f64) {
        (WIDTH, self.height)
    }

    pub fn draw(&self, surface: &mut dyn Surface) {
        surface.fill(&Rect::sized(WIDTH, self.height).corners(), THEME.paper().into());
        self.texts.iter().for_each(|(text, at, style)| surface.text(text, *at, *style));
        for &(series, (x, y)) in &self.keys {
            let (_, opacity, width, pattern) = THEME.swatch(series);
            let colour = THEME.colour(series.colour).mix(opacity);
            if matches!(series.mark, Mark::Bars | Mark::Band) {
                surface.fill(&Rect { left: x, top: y - 6.0, right: x + 26.0, bottom: y + 6.0 }.corners(), colour);
            }
            if matches!(series.mark, Mark::Line | Mark::Joined) {
                surface.dashed(&[(x, y), (x + 26.0, y)], &pattern, colour, width);
            }
            if matches!(series.mark, Mark::Points | Mark::Joined) {
                surface.disc((x + 13.0, y), 4.0, colour);
            }
        }
        if let Some((chart, outer)) = self.chart {
            let frame = Frame::new(chart, self.ghost, outer, &THEME, None);
            chart::draw_axes(surface, &frame, &THEME, chart);
            chart::draw_data(surface, &frame, &THEME, chart, self.ghost);
        }
    }

    pub fn svg(&self) -> String {
        let mut svg = String::new();
        let units = ((WIDTH * SUBPIXELS) as u32, (self.height * SUBPIXELS) as u32);
        // This backend divides every type size by 1.24. It finishes the document when it is dropped.
        self.draw(&mut Plotters { backend: SVGBackend::with_string(&mut svg, units), type_scale: 1.24 });
        let size = format!(r#"width="{WIDTH}" height="{}" stroke-linejoin="round""#, self.height);
        svg.replacen(&format!(r#"width="{}" height="{}""#, units.0, units.1), &size, 1)
    }

    fn paragraph(&mut self, text: &str, style: Type) {
        let mut lines: Vec<String> = Vec::new();
        for word in text.split(' ').filter(|word| !word.is_empty()) {
            match lines.last_mut() {
                Some(line) if style.width(line) + style.width(word) < WIDTH - 2.5 * MARGIN => {
                    *line += &format!(" {word}")
                }
                _ => lines.push(word.to_owned()),
            }
        }
        for line in lines {
            self.texts.push((line, (MARGIN, self.height + 0.5 * style.size), style));
            self.height += 1.4 * style.size;
        }
        self.height += 6.0;
    }

    fn key(&mut self, entries: Vec<&'a Series>, style: Type) {
        let mut x = MARGIN;
        for series in entries {
            let width = 50.0 + style.width(&series.legend);
            if x > MARGIN && x + width > WIDTH {
                (x, self.height) = (MARGIN, self.height + 22.0);
            }
            self.keys.push((series, (x, self.height + 10.0)));
            self.texts.push((series.legend.clone(), (x + 32.0, self.height + 10.0), style));
            x += width;
        }
        self.height += if self.keys.is_empty() { 0.0 } else { 28.0 };
    }
}
