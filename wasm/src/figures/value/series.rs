//! One set of points, and how it is marked.

use serde::{Deserialize, Serialize};

use super::motion::{Drive, Motion, Poses, interpolated};

/// A point that is not finite leaves a gap.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Series {
    /// Heads its column, and names it under the pointer.
    pub name: String,
    pub x: Vec<f64>,
    pub y: Vec<f64>,
    /// The lower edge of a band.
    pub lower: Vec<f64>,
    pub mark: Mark,
    pub colour: Colour,
    pub dash: Dash,
    pub weight: Weight,
    pub role: Role,
    /// Its entry in the legend, if not empty. Series with the same entry share it.
    pub legend: String,
    /// Written where the line ends.
    pub tag: String,
    /// Written beside each point.
    pub labels: Vec<String>,
    /// Multiplies each point's radius, if not empty.
    pub sizes: Vec<f64>,
    pub motion: Motion,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    Line,
    Points,
    /// Points joined by a line.
    Joined,
    /// Text alone, centred on each point.
    Text,
    /// Text alone, beside each point.
    Caption,
    /// A bar centred on each x, as wide as the spacing.
    Bars,
    /// The region between `lower` and `y`.
    Band,
}

/// The named colours stay apart under the common kinds of colour blindness. Vary the dash as well.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Colour {
    Blue,
    Orange,
    Green,
    Purple,
    Amber,
    Sky,
    Ink,
    Grey,
    /// A place from 0 to 1 on a scale of even lightness steps, for ordered families and for demand.
    Ramp(f32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Dash {
    Solid,
    Dashed,
    Dotted,
    DashDot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Weight {
    /// Thin and pale.
    Faint,
    Thin,
    Normal,
    Bold,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    /// Sets the axes, answers the pointer and is exported.
    Data,
    /// Sets the axes and answers the pointer, but repeats what other series hold.
    Highlight,
    /// Is only drawn, such as a tripartite grid.
    Backdrop,
}

impl Colour {
    /// The k-th of a set of unordered series.
    pub fn nth(k: usize) -> Self {
        [Self::Blue, Self::Orange, Self::Green, Self::Purple, Self::Amber, Self::Sky][k % 6]
    }

    /// The k-th of `count` ordered series.
    pub fn ramp(k: usize, count: usize) -> Self {
        Self::Ramp(k as f32 / count.saturating_sub(1).max(1) as f32)
    }
}

impl Dash {
    pub fn nth(k: usize) -> Self {
        [Self::Solid, Self::Dashed, Self::DashDot, Self::Dotted][k % 4]
    }
}

impl Series {
    fn new(mark: Mark, name: String, x: Vec<f64>, y: Vec<f64>) -> Self {
        let (colour, dash, weight, role) = (Colour::Blue, Dash::Solid, Weight::Normal, Role::Data);
        let (legend, lower, tag, labels) = (name.clone(), Vec::new(), String::new(), Vec::new());
        let (sizes, motion) = (Vec::new(), Motion::Still);
        Self { name, x, y, lower, mark, colour, dash, weight, role, legend, tag, labels, sizes, motion }
    }

    pub fn line(name: impl Into<String>, x: Vec<f64>, y: Vec<f64>) -> Self {
        Self::new(Mark::Line, name.into(), x, y)
    }

    /// The line through `f` at each of `x`.
    pub fn curve(name: impl Into<String>, x: &[f64], f: &dyn Fn(f64) -> f64) -> Self {
        Self::line(name, x.to_vec(), x.iter().map(|&x| f(x)).collect())
    }

    pub fn points(name: impl Into<String>, x: Vec<f64>, y: Vec<f64>) -> Self {
        Self::new(Mark::Points, name.into(), x, y)
    }

    /// One large point that marks the current value.
    pub fn marker(name: impl Into<String>, x: f64, y: f64) -> Self {
        Self::points(name, vec![x], vec![y]).weight(Weight::Bold).role(Role::Highlight).unlisted()
    }

    pub fn text(text: impl Into<String>, x: f64, y: f64) -> Self {
        let series = Self::new(Mark::Text, String::new(), vec![x], vec![y]);
        series.labels(vec![text.into()]).colour(Colour::Ink).role(Role::Backdrop)
    }

    pub fn caption(text: impl Into<String>, x: f64, y: f64) -> Self {
        Self { mark: Mark::Caption, ..Self::text(text, x, y) }
    }

    pub fn bars(name: impl Into<String>, x: Vec<f64>, y: Vec<f64>) -> Self {
        Self::new(Mark::Bars, name.into(), x, y)
    }

    pub fn band(name: impl Into<String>, x: Vec<f64>, lower: Vec<f64>, upper: Vec<f64>) -> Self {
        Self { lower, ..Self::new(Mark::Band, name.into(), x, upper) }
    }

    /// Shades from zero up to this line.
    pub fn shaded(self) -> Self {
        Self { lower: vec![0.0; self.x.len()], mark: Mark::Band, role: Role::Backdrop, ..self }
    }

    pub fn joined(self) -> Self {
        Self { mark: Mark::Joined, ..self }
    }

    pub fn colour(self, colour: Colour) -> Self {
        Self { colour, ..self }
    }

    pub fn dash(self, dash: Dash) -> Self {
        Self { dash, ..self }
    }

    pub fn weight(self, weight: Weight) -> Self {
        Self { weight, ..self }
    }

    pub fn role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub fn legend(self, legend: impl Into<String>) -> Self {
        Self { legend: legend.into(), ..self }
    }

    pub fn unlisted(self) -> Self {
        self.legend("")
    }

    pub fn tag(self, tag: impl Into<String>) -> Self {
        Self { tag: tag.into(), ..self }
    }

    pub fn labels(self, labels: Vec<String>) -> Self {
        Self { labels, ..self }
    }

    /// Multiplies each point's radius by its size. At 0 it does not show.
    pub fn sized(self, sizes: Vec<f64>) -> Self {
        Self { sizes, ..self }
    }

    /// While the chart is played, each point shows from its time on.
    pub fn arriving(self, times: Vec<f64>) -> Self {
        Self { motion: Motion::Arriving(times), ..self }
    }

    /// While the chart is played, the points follow `poses`. Their own places show at rest, and set the axes.
    pub fn posed(self, poses: Poses) -> Self {
        Self { motion: Motion::Posed(poses), ..self }
    }

    /// While the chart is played, `drives` move the points sideways.
    pub fn driven(self, drives: Vec<Drive>) -> Self {
        Self { motion: Motion::Driven(drives), ..self }
    }

    /// The series as it stands at `time`.
    pub fn at(&self, time: f64) -> Self {
        let (x, y, lower, sizes) = (self.x.clone(), self.y.clone(), self.lower.clone(), self.sizes.clone());
        let [name, legend, tag] = [&self.name, &self.legend, &self.tag].map(String::clone);
        let (labels, motion) = (self.labels.clone(), Motion::Still);
        let mut still = Self { name, legend, tag, x, y, lower, sizes, labels, motion, ..*self };
        match &self.motion {
            Motion::Still => {}
            Motion::Arriving(times) => still.keep_until(times, time),
            Motion::Driven(drives) => {
                for Drive { step, signal, weights } in drives {
                    let value = interpolated(signal, 1, *step, time).map_or(0.0, |values| values[0]);
                    still.x.iter_mut().zip(weights).for_each(|(x, weight)| *x += weight * value);
                }
            }
            Motion::Posed(poses) => {
                let lists = [(&mut still.x, &poses.x), (&mut still.y, &poses.y), (&mut still.sizes, &poses.sizes)];
                for (own, posed) in lists {
                    if let Some(values) = interpolated(posed, self.x.len(), poses.step, time) {
                        *own = values;
                    }
                }
            }
        }
        still
    }

    /// Hides the points that come after `time`. A line or a band runs on part of the way to its next point.
    fn keep_until(&mut self, times: &[f64], time: f64) {
        if !matches!(self.mark, Mark::Line | Mark::Band) {
            self.y.iter_mut().zip(times).filter(|(_, due)| **due > time).for_each(|(y, _)| *y = f64::NAN);
            return;
        }
        let next = times.partition_point(|&due| due <= time);
        for values in [&mut self.x, &mut self.y, &mut self.lower].into_iter().filter(|values| next < values.len()) {
            values.truncate(if next == 0 { 0 } else { next + 1 });
            if let (Some(&due), [.., before, head]) = (times.get(next), &mut values[..]) {
                *head = *before + (*head - *before) * (time - times[next - 1]) / (due - times[next - 1]);
            }
        }
    }

    /// The spacing of a series of bars.
    pub fn bar_width(&self) -> f64 {
        self.x.get(1).map_or(1.0, |second| (second - self.x[0]).abs())
    }

    /// Each point, then each point of a band's lower edge.
    pub fn vertices(&self) -> impl Iterator<Item = (f64, f64)> + '_ {
        self.x.iter().zip(&self.y).chain(self.x.iter().zip(&self.lower)).map(|(&x, &y)| (x, y))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_drawn_as_far_as_its_time() {
        let line = Series::line("", vec![0.0, 2.0, 4.0], vec![0.0, 10.0, 0.0]).arriving(vec![0.0, 1.0, 2.0]);
        assert_eq!(line.at(1.5).vertices().collect::<Vec<_>>(), [(0.0, 0.0), (2.0, 10.0), (3.0, 5.0)]);
        assert_eq!((line.at(-1.0).x.len(), line.at(9.0).x.len()), (0, 3));
    }

    #[test]
    fn points_move_between_poses_and_stop_at_the_last() {
        let poses = Poses { step: 0.5, x: vec![0.0, 1.0, 2.0, 5.0], ..Poses::default() };
        let points = Series::points("", vec![0.0; 2], vec![7.0, 8.0]).posed(poses);
        assert_eq!(points.at(0.25).vertices().collect::<Vec<_>>(), [(1.0, 7.0), (3.0, 8.0)]);
        assert_eq!(points.at(9.0).x, [2.0, 5.0]);
    }
}
