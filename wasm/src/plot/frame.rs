//! Where a chart's data lands on the surface.

use super::axis::{Span, Tick, is_drawable};
use super::geometry::{Point, Rect};
use super::surface::Type;
use super::theme::Theme;
use crate::figures::{Chart, Mark, Role, Scale, Side};
use plotters::style::text_anchor::HPos;

#[derive(Clone, Copy, Debug)]
pub struct Frame {
    /// The chart with its ticks and labels.
    pub outer: Rect,
    /// The part that holds data.
    pub area: Rect,
    /// With the scene too, if there is one.
    whole: Rect,
    pub(super) x: Span,
    pub(super) y: Span,
}

impl Frame {
    /// Fits axes around `chart` and its pinned `ghost`. Those of a `held` frame move only if they must.
    pub fn new(chart: &Chart, ghost: Option<&Chart>, outer: Rect, theme: &Theme, held: Option<&Frame>) -> Self {
        let series = || chart.series.iter().chain(ghost.into_iter().flat_map(|ghost| &ghost.series));
        let data = || series().filter(|series| series.role != Role::Backdrop);
        let (mut xs, mut ys) = (None, None);
        for series in data() {
            let half = if series.mark == Mark::Bars { 0.5 * series.bar_width() } else { 0.0 };
            for (x, _) in series.vertices().filter(|&(x, y)| is_drawable(chart.x.scale, x) && y.is_finite()) {
                xs = widen(widen(xs, x - half), x + half);
            }
        }
        let x = Span::fit(&chart.x, xs, held.map(|held| held.x));
        let in_range = x.value(-1e-9)..=x.value(1.0 + 1e-9);
        for series in data() {
            let shown = series.vertices().filter(|(x, y)| in_range.contains(x) && is_drawable(chart.y.scale, *y));
            ys = shown.fold(ys, |ys, (_, y)| widen(ys, y));
        }
        let y = Span::fit(&chart.y, ys, held.map(|held| held.y));

        let whole = outer;
        let outer = match chart.scene {
            None => whole,
            Some((Side::Left, _)) => {
                Rect { left: whole.left + (0.21 * whole.width()).min(whole.height()).round(), ..whole }
            }
            Some((Side::Above, _)) => Rect { top: whole.top + (0.36 * whole.height()).round(), ..whole },
        };
        let mut frame = Self { outer, area: outer, whole, x, y };
        frame.area = frame.inside_margins(chart, theme);
        if chart.to_scale {
            frame.equalise();
        }
        frame
    }

    /// The frame of a `scene` on that `side` of this one.
    pub(super) fn of_scene(&self, side: Side, scene: &Chart) -> Self {
        let [x, y] = [&scene.x, &scene.y].map(|axis| Span::fit(axis, None, None));
        let (area, x) = match side {
            Side::Left => {
                // A tall canvas must not stretch the drawing.
                let top = self.whole.top.max(self.area.bottom - 1.9 * (self.outer.left - self.whole.left));
                let bottom = if top > self.whole.top { self.area.bottom } else { self.whole.bottom };
                (Rect { right: self.outer.left - 4.0, top, bottom, ..self.whole }, x)
            }
            Side::Above => (Rect { top: self.whole.top, bottom: self.outer.top, ..self.area }, self.x),
        };
        Self { outer: area, area, whole: area, x, y }
    }

    fn inside_margins(&self, chart: &Chart, theme: &Theme) -> Rect {
        let (em, outer) = (theme.font_size(), self.outer);
        let style = Type::new(em, theme.label(), HPos::Left);
        let top = (outer.top + 0.8 * em).round();
        let bottom = (outer.bottom - if self.x.scale == Scale::Hidden { em } else { 3.3 * em }).round().max(top + 10.0);
        let ticks = Self { area: Rect { top, bottom, ..outer }, ..*self }.y_ticks(theme);
        // The floor on the ticks' width keeps the axis in place as their digits come and go.
        let ticks = ticks.iter().map(|tick| style.width(&tick.label)).fold(2.4 * em, f64::max);
        let tags = chart.series.iter().filter(|series| series.role != Role::Backdrop && !series.tag.is_empty());
        let tags = tags.filter(|series| series.x.last().is_some_and(|&x| self.x.fraction(x) > 0.9));
        // So does the floor on a tag, unless it is a lone symbol.
        let tags = tags
            .map(|series| style.width(&series.tag))
            .map(|width| em + if width < em { em } else { width.max(4.0 * em) })
            .fold(1.3 * em, f64::max);
        let left = (outer.left + if self.y.scale == Scale::Hidden { em } else { ticks + 2.1 * em }).round();
        let right = outer.right - tags.min(0.3 * outer.width());
        Rect { left, top, right: right.round().max(left + 10.0), bottom }
    }

    pub(super) fn y_ticks(&self, theme: &Theme) -> Vec<Tick> {
        self.y.ticks(self.area.height() / (2.3 * theme.font_size()))
    }

    /// Widens whichever axis has more pixels to its unit.
    fn equalise(&mut self) {
        let (width, height) = (self.area.width(), self.area.height());
        let per_pixel = ((self.x.high - self.x.low) / width).max((self.y.high - self.y.low) / height);
        for (span, pixels) in [(&mut self.x, width), (&mut self.y, height)] {
            let (middle, half) = (0.5 * (span.low + span.high), 0.5 * per_pixel * pixels);
            (span.low, span.high) = (middle - half, middle + half);
        }
    }

    /// The pixel for a data point, which may lie outside the area, or be not a number.
    pub fn pixel(&self, (x, y): Point) -> Point {
        (
            self.area.left + self.x.fraction(x) * self.area.width(),
            self.area.bottom - self.y.fraction(y) * self.area.height(),
        )
    }

    /// The x under a pixel column, kept within the axis.
    pub fn x_at(&self, pixel: f64) -> f64 {
        self.x.value(((pixel - self.area.left) / self.area.width()).clamp(0.0, 1.0))
    }

    /// The ends of the x axis and then of the y axis.
    pub fn ranges(&self) -> [f64; 4] {
        [self.x.low, self.x.high, self.y.low, self.y.high]
    }
}

fn widen(extent: Option<(f64, f64)>, value: f64) -> Option<(f64, f64)> {
    Some(extent.map_or((value, value), |(low, high)| (low.min(value), high.max(value))))
}
