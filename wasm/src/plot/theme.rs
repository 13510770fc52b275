//! Colours and sizes.

use plotters::style::RGBColor;

use crate::figures::{Colour, Dash, Weight};

#[derive(Clone, Copy, Debug)]
pub struct Theme {
    pub dark: bool,
    /// Multiplies type sizes and line widths.
    pub zoom: f64,
}

impl Theme {
    pub fn font_size(&self) -> f64 {
        12.0 * self.zoom
    }

    /// Matches `--surface` in the page's style sheet.
    pub fn paper(&self) -> RGBColor {
        self.pick(0xffffff, 0x1a1f27)
    }

    pub fn grid(&self) -> RGBColor {
        self.pick(0xe9ecf0, 0x2a313c)
    }

    pub fn label(&self) -> RGBColor {
        self.pick(0x505a68, 0xaab4c2)
    }

    /// The named hues follow Okabe and Ito's palette, deepened for white paper and lightened for dark.
    pub fn colour(&self, colour: Colour) -> RGBColor {
        match colour {
            Colour::Blue => self.pick(0x0066b0, 0x5aaef5),
            Colour::Orange => self.pick(0xd05700, 0xff9147),
            Colour::Green => self.pick(0x008a64, 0x35cfa0),
            Colour::Purple => self.pick(0xb4559a, 0xe59bcd),
            Colour::Amber => self.pick(0xb98400, 0xf0cf52),
            Colour::Sky => self.pick(0x3a9bd6, 0xb0e0ff),
            Colour::Ink => self.pick(0x1b222c, 0xe8ecf2),
            Colour::Grey => self.pick(0x7d8795, 0x8a95a5),
            Colour::Ramp(place) => {
                let stops = [(0x20308c, 0x6f8cff), (0x8b2fa0, 0xc77ce8), (0xd4456a, 0xff8595), (0xe08a00, 0xffd15c)];
                let place = 3.0 * f64::from(place).clamp(0.0, 1.0);
                let k = (place as usize).min(2);
                let [from, to] = [stops[k], stops[k + 1]].map(|(light, dark)| self.pick(light, dark));
                let mix =
                    |a: u8, b: u8| (f64::from(a) + (f64::from(b) - f64::from(a)) * (place - k as f64)).round() as u8;
                RGBColor(mix(from.0, to.0), mix(from.1, to.1), mix(from.2, to.2))
            }
        }
    }

    /// A line's width in CSS pixels, and its opacity.
    pub fn stroke(&self, weight: Weight) -> (f64, f64) {
        let (width, opacity) = match weight {
            Weight::Faint => (1.1, 0.45),
            Weight::Thin => (1.2, 1.0),
            Weight::Normal => (1.9, 1.0),
            Weight::Bold => (2.8, 1.0),
        };
        (width * self.zoom, opacity)
    }

    /// The lengths of the strokes and the spaces in turn, in CSS pixels.
    pub fn dashes(&self, dash: Dash) -> Vec<f64> {
        let pattern: &[f64] = match dash {
            Dash::Solid => &[],
            Dash::Dashed => &[7.0, 4.0],
            Dash::Dotted => &[2.0, 3.0],
            Dash::DashDot => &[9.0, 3.0, 2.0, 3.0],
        };
        pattern.iter().map(|length| length * self.zoom).collect()
    }

    fn pick(&self, light: u32, dark: u32) -> RGBColor {
        let [_, red, green, blue] = if self.dark { dark } else { light }.to_be_bytes();
        RGBColor(red, green, blue)
    }
}
