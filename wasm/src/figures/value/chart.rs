//! Axes, and what is drawn against them.

use serde::{Deserialize, Serialize};

use super::motion::{Film, Motion};
use super::series::{Colour, Mark, Role, Series};
use crate::parameters::Parameter;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    /// Drawn in order, so the last is on top.
    pub series: Vec<Series>,
    pub guides: Vec<Guide>,
    /// Whether a unit is as long on one axis as on the other, as a drawing needs.
    pub to_scale: bool,
    /// The key of the parameter that a click sets to its x.
    pub pick: Option<String>,
    /// The keys of the parameters that a drag sets to its lower and upper x.
    pub zoom: Option<(String, String)>,
    pub film: Option<Film>,
    /// A drawing with no axes that shares the canvas, and the film.
    pub scene: Option<(Side, Box<Chart>)>,
}

/// Where a chart's scene stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    Left,
    /// There it shares the chart's x axis.
    Above,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Scale {
    Linear,
    Log,
    /// Linear, with ticks at whole numbers only.
    Whole,
    /// Linear, with no line, ticks or label.
    Hidden,
}

/// Where one end of an axis lies.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Bound {
    /// At a round number beyond the data.
    Data,
    /// At a round number beyond the data and this value.
    Including(f64),
    /// At a round number beyond this value, whatever the data.
    Near(f64),
    /// At this value, even during a drag. The others hold still while a slider moves, unless they must grow.
    Exact(f64),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Axis {
    pub label: String,
    pub unit: String,
    pub scale: Scale,
    pub bounds: [Bound; 2],
}

/// A labelled line or shaded strip that crosses the whole chart.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Guide {
    pub on_x: bool,
    /// A line if the two are equal.
    pub extent: (f64, f64),
    pub label: String,
    pub colour: Colour,
}

impl Axis {
    fn new(scale: Scale, label: &str, unit: &str) -> Self {
        Self { label: label.to_owned(), unit: unit.to_owned(), scale, bounds: [Bound::Data; 2] }
    }

    pub fn linear(label: &str, unit: &str) -> Self {
        Self::new(Scale::Linear, label, unit)
    }

    pub fn log(label: &str, unit: &str) -> Self {
        Self::new(Scale::Log, label, unit)
    }

    pub fn whole(label: &str) -> Self {
        Self::new(Scale::Whole, label, "")
    }

    /// The label and unit still head the column in a CSV file.
    pub fn hidden(label: &str, unit: &str) -> Self {
        Self::new(Scale::Hidden, label, unit)
    }

    /// Fixes both ends.
    pub fn range(self, from: f64, to: f64) -> Self {
        self.from(from).to(to)
    }

    pub fn from(mut self, from: f64) -> Self {
        self.bounds[0] = Bound::Exact(from);
        self
    }

    pub fn to(mut self, to: f64) -> Self {
        self.bounds[1] = Bound::Exact(to);
        self
    }

    /// Spans the data and also `from..to`.
    pub fn including(mut self, from: f64, to: f64) -> Self {
        self.bounds = [Bound::Including(from), Bound::Including(to)];
        self
    }

    /// Spans `from..to`, rounded outwards, whatever the data.
    pub fn near(mut self, from: f64, to: f64) -> Self {
        self.bounds = [Bound::Near(from), Bound::Near(to)];
        self
    }

    /// The label with its unit.
    pub fn heading(&self) -> String {
        if self.unit.is_empty() { self.label.clone() } else { format!("{} ({})", self.label, self.unit) }
    }
}

impl Chart {
    pub fn new(x: Axis, y: Axis) -> Self {
        Self {
            x,
            y,
            series: Vec::new(),
            guides: Vec::new(),
            to_scale: false,
            pick: None,
            zoom: None,
            film: None,
            scene: None,
        }
    }

    pub fn with(mut self, series: Series) -> Self {
        self.series.push(series);
        self
    }

    /// Adds the series in a list or an `Option`.
    pub fn with_all(mut self, series: impl IntoIterator<Item = Series>) -> Self {
        self.series.extend(series);
        self
    }

    pub fn x_line(self, x: f64, label: impl Into<String>, colour: Colour) -> Self {
        self.guide(true, (x, x), label.into(), colour)
    }

    pub fn y_line(self, y: f64, label: impl Into<String>, colour: Colour) -> Self {
        self.guide(false, (y, y), label.into(), colour)
    }

    pub fn x_strip(self, from: f64, to: f64, label: impl Into<String>, colour: Colour) -> Self {
        self.guide(true, (from, to), label.into(), colour)
    }

    pub fn y_strip(self, from: f64, to: f64, label: impl Into<String>, colour: Colour) -> Self {
        self.guide(false, (from, to), label.into(), colour)
    }

    fn guide(mut self, on_x: bool, extent: (f64, f64), label: String, colour: Colour) -> Self {
        self.guides.push(Guide { on_x, extent, label, colour });
        self
    }

    /// Lets the chart be played through `duration` seconds, in real time.
    pub fn filmed(self, duration: f64) -> Self {
        self.filmed_over(duration, "s", duration)
    }

    /// Lets the chart be played from 0 to `duration` of any `unit`, which takes `seconds` to watch.
    pub fn filmed_over(self, duration: f64, unit: &str, seconds: f64) -> Self {
        Self { film: Some(Film { duration, origin: 0.0, unit: unit.to_owned(), seconds }), ..self }
    }

    /// Lets the chart be played from the time `from` to the time `to`. Its series count time from `from`.
    pub fn filmed_between(self, from: f64, to: f64) -> Self {
        let chart = self.filmed(to - from);
        Self { film: chart.film.map(|film| Film { origin: from, ..film }), ..chart }
    }

    pub fn with_scene(self, side: Side, scene: Chart) -> Self {
        Self { scene: Some((side, Box::new(scene))), ..self }
    }

    /// The chart as it stands at `time`, with a pen at the head of each line that is being drawn.
    pub fn at(&self, time: f64) -> Self {
        let mut series: Vec<Series> = self.series.iter().map(|series| series.at(time)).collect();
        for (k, whole) in self.series.iter().enumerate() {
            let is_drawn =
                matches!((&whole.motion, whole.mark, whole.role), (Motion::Arriving(_), Mark::Line, Role::Data));
            let head = series[k].vertices().last().filter(|_| is_drawn);
            series.extend(head.map(|(x, y)| Series::marker(&whole.name, x, y).colour(whole.colour)));
        }
        let scene = self.scene.as_ref().map(|(side, scene)| (*side, Box::new(scene.at(time))));
        Self { series, scene, guides: self.guides.clone(), ..Self::new(self.x.clone(), self.y.clone()) }
    }

    pub fn drawn_to_scale(mut self) -> Self {
        self.to_scale = true;
        self
    }

    pub fn picks(mut self, parameter: &Parameter) -> Self {
        self.pick = Some(parameter.key.to_owned());
        self
    }

    pub fn zooms(mut self, from: &Parameter, to: &Parameter) -> Self {
        self.zoom = Some((from.key.to_owned(), to.key.to_owned()));
        self
    }
}
