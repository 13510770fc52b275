//! Writes on a chart without writing over what is already written.

use plotters::style::Color;
use plotters::style::text_anchor::HPos;

use super::frame::Frame;
use super::geometry::{Point, Rect};
use super::surface::{Surface, Type};
use super::theme::Theme;
use crate::figures::{Guide, Mark, Role, Series, Weight};

pub struct Annotator<'a> {
    surface: &'a mut dyn Surface,
    frame: &'a Frame,
    theme: &'a Theme,
    taken: Vec<Rect>,
}

impl<'a> Annotator<'a> {
    pub fn new(surface: &'a mut dyn Surface, frame: &'a Frame, theme: &'a Theme) -> Self {
        Self { surface, frame, theme, taken: Vec::new() }
    }

    /// Names the lines that end at the right edge, in their own order, spread apart and tied to their ends.
    pub fn margin_tags(&mut self, mut ends: Vec<(&Series, Point)>) {
        let (outer, pitch) = (self.frame.outer, 1.08 * self.theme.font_size());
        ends.truncate((self.frame.area.height() / pitch) as usize);
        ends.sort_unstable_by(|a, b| a.1.1.total_cmp(&b.1.1));
        let mut rows: Vec<f64> = ends.iter().map(|(_, end)| end.1).collect();
        for _ in 0..20 * rows.len() {
            for k in 1..rows.len() {
                let push = 0.5 * (pitch - (rows[k] - rows[k - 1])).max(0.0);
                rows[k - 1] = (rows[k - 1] - push).max(outer.top + 0.6 * pitch);
                rows[k] = (rows[k] + push).min(self.frame.area.bottom);
            }
        }
        for ((series, end), y) in ends.into_iter().zip(rows) {
            let style = Type { bold: series.weight == Weight::Bold, align: HPos::Left, ..self.style(series) };
            let x = end.0 + 0.9 * style.size;
            self.surface.stroke(&[(end.0 + 2.0, end.1), (x - 2.0, y)], style.colour.mix(0.5), 0.8);
            self.surface.text(&series.tag, (x, y), style);
            self.taken.push(Rect { left: x, top: y - 0.5 * pitch, right: outer.right, bottom: y + 0.5 * pitch });
        }
    }

    /// Names a line beside its `end`, if there is room.
    pub fn tag(&mut self, series: &Series, end: Point) {
        let style = Type { bold: series.weight == Weight::Bold, ..self.style(series) };
        let (em, half) = (style.size, 0.5 * style.width(&series.tag));
        if series.role == Role::Backdrop {
            let area = self.frame.area;
            let x = (end.0 - half - 0.2 * em).max(area.left + half + 0.2 * em);
            self.place(&series.tag, style, &[(x, (end.1 + 0.7 * em).min(area.bottom - 0.7 * em))], &area, true);
        } else {
            let places =
                [0.0, 0.3, -0.3, 0.6, -0.6, 1.0, -1.0].map(|shift| (end.0 + 0.5 * em + half, end.1 + shift * em));
            self.place(&series.tag, style, &places, &self.frame.outer, false);
        }
    }

    /// Keeps writing off the labelled points of `series`.
    pub fn avoid(&mut self, series: &Series) {
        let reach = 0.25 * self.theme.font_size();
        let points = series.vertices().take(series.labels.len()).filter(|_| series.mark != Mark::Text);
        let spots = points.map(|point| self.frame.pixel(point));
        self.taken.extend(spots.map(|(x, y)| Rect {
            left: x - reach,
            top: y - reach,
            right: x + reach,
            bottom: y + reach,
        }));
    }

    /// Labels each point, on the side away from zero if there is room.
    pub fn labels(&mut self, series: &Series) {
        let style = Type { bold: series.weight == Weight::Bold, ..self.style(series) };
        for (label, point) in series.labels.iter().zip(series.vertices()) {
            let (x, y) = self.frame.pixel(point);
            let (dx, dy) =
                (0.5 * style.width(label) + 0.6 * style.size, style.size * if point.1 < 0.0 { 1.05 } else { -1.05 });
            let around =
                [(x, y + dy), (x + dx, y + 0.6 * dy), (x - dx, y + 0.6 * dy), (x + dx, y), (x - dx, y), (x, y - dy)];
            let places = if series.mark == Mark::Text { &[(x, y)][..] } else { &around };
            if self.frame.area.contains((x, y)) {
                let bounds = Rect { left: self.frame.area.left, ..self.frame.outer };
                self.place(label, style, places, &bounds, style.bold && series.mark != Mark::Text);
            }
        }
    }

    /// Labels a guide that covers `region`.
    pub fn guide(&mut self, guide: &Guide, region: Rect) {
        let style = Type::new(0.92 * self.theme.font_size(), self.theme.colour(guide.colour), HPos::Center);
        let (em, area) = (style.size, self.frame.area);
        let half = 0.5 * style.width(&guide.label) + 0.35 * em;
        let places: Vec<Point> = if guide.on_x {
            let middle = 0.5 * (region.left + region.right);
            let columns = if region.width() > 0.0 {
                [middle, region.left + half, region.right - half]
            } else {
                [middle + half, middle - half, middle]
            };
            [0.8, 2.0, 3.2].iter().flat_map(|row| columns.map(|x| (x, area.top + row * em))).collect()
        } else {
            let rows = if region.height() > em { [0.8, 0.8] } else { [-0.75, 0.85] };
            [area.right - half, area.left + half]
                .iter()
                .flat_map(|&x| rows.map(|row| (x, region.top + row * em)))
                .collect()
        };
        self.place(&guide.label, style, &places, &area, region.width() * region.height() == 0.0);
    }

    fn style(&self, series: &Series) -> Type {
        let size = if series.role == Role::Backdrop && series.labels.is_empty() { 0.8 } else { 0.95 };
        Type::new(size * self.theme.font_size(), self.theme.colour(series.colour), HPos::Center)
    }

    /// Writes `text` at the first of `places` that is free and within `bounds`, or nowhere.
    fn place(&mut self, text: &str, style: Type, places: &[Point], bounds: &Rect, on_paper: bool) {
        let (dx, dy) = (0.5 * style.width(text) + 0.1 * style.size, 0.5 * style.size);
        let around = |&(x, y): &Point| Rect { left: x - dx, top: y - dy, right: x + dx, bottom: y + dy };
        let is_free = |rect: &Rect| {
            rect.corners().iter().all(|&corner| bounds.contains(corner))
                && !self.taken.iter().any(|other| other.overlaps(rect))
        };
        if let Some(place) = places.iter().find(|place| !text.is_empty() && is_free(&around(place))) {
            if on_paper {
                self.surface.fill(&around(place).corners(), self.theme.paper().mix(0.75));
            }
            self.surface.text(text, *place, style);
            self.taken.push(around(place));
        }
    }
}
