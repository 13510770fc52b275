//! An axis's range and ticks. Whatever the data, a range comes out finite, rising, and positive if logarithmic.

use crate::figures::{Axis, Bound, Scale};
use crate::text::{fixed, short, superscript};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub low: f64,
    pub high: f64,
    pub scale: Scale,
}

/// A grid line, with no label if it is a minor one.
pub struct Tick {
    pub value: f64,
    pub label: String,
}

/// Whether `value` has a place on an axis of this scale. The limits keep every difference and ratio finite.
pub fn is_drawable(scale: Scale, value: f64) -> bool {
    value.abs() < 1e150 && (scale != Scale::Log || value > 1e-150)
}

impl Span {
    /// The range that `axis` asks for, given the extent of the `data`.
    ///
    /// An end of the `held` range stays where it is unless it has to move outwards.
    pub fn fit(axis: &Axis, data: Option<(f64, f64)>, held: Option<Span>) -> Self {
        let (scale, is_log) = (axis.scale, axis.scale == Scale::Log);
        let wanted = |bound: Bound, data: Option<f64>, outer: fn(f64, f64) -> f64| {
            let drawable = |value: f64| is_drawable(scale, value).then_some(value);
            match bound {
                Bound::Data => data,
                Bound::Including(value) => drawable(value).into_iter().chain(data).reduce(outer),
                Bound::Near(value) | Bound::Exact(value) => drawable(value).or(data),
            }
        };
        let low = wanted(axis.bounds[0], data.map(|data| data.0), f64::min);
        let high = wanted(axis.bounds[1], data.map(|data| data.1), f64::max);
        let low = low.or(high).unwrap_or(if is_log { 1.0 } else { 0.0 });
        let tight = Self::guarded(low, high.unwrap_or(low), scale);
        let round = tight.rounded();

        let held = held.filter(|held| held.scale == scale);
        let end = |bound: Bound, tight: f64, round: f64, held: Option<f64>| match bound {
            Bound::Exact(_) => tight,
            _ => held.unwrap_or(round),
        };
        Self {
            low: end(axis.bounds[0], tight.low, round.low, held.map(|held| held.low).filter(|&low| low <= tight.low)),
            high: end(
                axis.bounds[1],
                tight.high,
                round.high,
                held.map(|held| held.high).filter(|&high| high >= tight.high),
            ),
            scale,
        }
    }

    fn guarded(low: f64, high: f64, scale: Scale) -> Self {
        let is_wide_enough =
            high - low > (1e-9 * low.abs().max(high.abs())).max(if scale == Scale::Whole { 1e-6 } else { 1e-149 });
        let (low, high) = match scale {
            _ if is_wide_enough => (low, high),
            Scale::Log => (low / 2.0, low * 2.0),
            Scale::Whole if low.abs() < 1e6 => (low - 1.0, low + 1.0),
            _ if low.abs() < 1e-140 => (0.0, 1.0),
            _ => (low - 0.5 * low.abs(), low + 0.5 * low.abs()),
        };
        Self { low, high, scale }
    }

    fn rounded(self) -> Self {
        let (low, high) = match self.scale {
            Scale::Hidden => (self.low, self.high),
            Scale::Log => (1.0 / round_up(1.0 / self.low), round_up(self.high)),
            Scale::Linear | Scale::Whole => {
                let step = self.step(10.0);
                ((self.low / step + 1e-9).floor() * step, (self.high / step - 1e-9).ceil() * step)
            }
        };
        Self { low, high, ..self }
    }

    /// How far along the axis `value` lies, from 0 to 1 if it is in range. Not a number if it has no place.
    pub fn fraction(&self, value: f64) -> f64 {
        match self.scale {
            _ if !is_drawable(self.scale, value) => f64::NAN,
            Scale::Log => (value / self.low).ln() / (self.high / self.low).ln(),
            _ => (value - self.low) / (self.high - self.low),
        }
    }

    /// The inverse of [`Self::fraction`].
    pub fn value(&self, fraction: f64) -> f64 {
        match self.scale {
            Scale::Log => self.low * (self.high / self.low).powf(fraction),
            _ => self.low + fraction * (self.high - self.low),
        }
    }

    pub fn contains(&self, value: f64) -> bool {
        (-1e-9..=1.0 + 1e-9).contains(&self.fraction(value))
    }

    /// Ticks at 1, 2 or 5 times a power of ten, with about `room` labels at most.
    pub fn ticks(&self, room: f64) -> Vec<Tick> {
        let room = room.clamp(2.5, 12.0);
        match self.scale {
            Scale::Hidden => Vec::new(),
            Scale::Log if self.high / self.low >= 8.0 => self.log_ticks(room),
            _ => {
                let step = self.step(room);
                let decimals = (-(step * 1.001).log10().floor()).max(0.0) as usize;
                let is_ordinary = decimals <= 4 && self.low.abs().max(self.high.abs()) < 1e6;
                let multiples = (self.low / step - 1e-9).ceil() as i64..=(self.high / step + 1e-9).floor() as i64;
                let tick =
                    |value: f64| Tick { value, label: if is_ordinary { fixed(value, decimals) } else { short(value) } };
                multiples.map(|k| tick(k as f64 * step)).collect()
            }
        }
    }

    fn step(&self, room: f64) -> f64 {
        round_up((self.high - self.low) / room).max(if self.scale == Scale::Whole { 1.0 } else { 0.0 })
    }

    fn log_ticks(&self, room: f64) -> Vec<Tick> {
        let decades = (self.high / self.low).log10();
        let stride = (decades / room / 1.3).ceil() as i32;
        let labels_all = 3.0 * decades <= 1.3 * room || decades < 1.5;
        let digits: &[f64] = if decades <= 1.3 * room { &[1.0, 2.0, 5.0] } else { &[1.0] };
        let mut ticks = Vec::new();
        for exponent in (self.low.log10().floor() as i32..=self.high.log10().ceil() as i32).filter(|e| e % stride == 0)
        {
            for &digit in digits {
                let value = digit * 10_f64.powi(exponent);
                let label = match exponent {
                    _ if digit != 1.0 && !labels_all => String::new(),
                    ..-3 | 4.. if digit == 1.0 => format!("10{}", superscript(exponent)),
                    _ => short(value),
                };
                ticks.extend(self.contains(value).then_some(Tick { value, label }));
            }
        }
        ticks
    }
}

/// The least of 1, 2 or 5 times a power of ten that is not below `value`.
fn round_up(value: f64) -> f64 {
    let power = 10_f64.powi(value.log10().floor() as i32);
    power * [1.0, 2.0, 5.0].into_iter().find(|digit| digit * power >= value * (1.0 - 1e-9)).unwrap_or(10.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: &Axis) -> Vec<String> {
        Span::fit(axis, None, None)
            .ticks(6.0)
            .into_iter()
            .map(|tick| tick.label)
            .filter(|label| !label.is_empty())
            .collect()
    }

    #[test]
    fn ticks_are_round_and_never_missing() {
        assert_eq!(labels(&Axis::log("", "").range(0.2, 0.8)), ["0.2", "0.3", "0.4", "0.5", "0.6", "0.7", "0.8"]);
        assert_eq!(labels(&Axis::log("", "").range(0.1, 10.0)), ["0.1", "0.2", "0.5", "1", "2", "5", "10"]);
        assert_eq!(labels(&Axis::log("", "").range(1.0, 1e5)), ["1", "10", "100", "1000", "10⁴", "10⁵"]);
        assert_eq!(labels(&Axis::whole("").range(1.0, 3.0)), ["1", "2", "3"]);
    }

    #[test]
    fn any_bounds_give_a_usable_range() {
        let values = [f64::NAN, f64::INFINITY, -1e300, -1.0, 0.0, 1e-320, 1e-145, 1.0, 1.0 + 1e-15, 1e149];
        for axis in [Axis::linear("", ""), Axis::log("", ""), Axis::whole("")] {
            for (from, to) in values.iter().flat_map(|&from| values.map(|to| (from, to))) {
                for axis in [axis.clone().range(from, to), axis.clone().near(from, to)] {
                    let span = Span::fit(&axis, None, None);
                    assert!(span.low < span.high && span.fraction(span.value(0.5)).is_finite(), "{axis:?}");
                    assert!(span.ticks(8.0).len() < 60, "{axis:?}");
                }
            }
        }
    }

    #[test]
    fn a_held_axis_moves_only_when_the_data_would_leave_it() {
        let axis = Axis::linear("", "").from(0.0);
        let held = Span::fit(&axis, Some((0.0, 9.3)), None);
        assert_eq!(Span::fit(&axis, Some((0.0, 2.0)), Some(held)), held);
        assert_eq!(Span::fit(&axis, Some((0.0, 13.0)), Some(held)).high, 14.0);
    }
}
