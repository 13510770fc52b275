//! A frame, its modes, and the value of any quantity in them.

use std::f64::consts::TAU;
use std::ops::RangeInclusive;

use num_complex::Complex64;

use super::layout::{self, Storey};
use super::matrix;
use super::modes::{self, Shape};
use crate::error::{Error, Result, quote, within};
use crate::spectra::stationary::{Mode, stationary_damping};

/// Something that a frame does. Storeys and floors count from 0 upwards, so floor k tops storey k; bays and column
/// lines count from 0 at the left.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Quantity {
    /// A floor's displacement from the ground, in m.
    Floor(usize),
    /// A storey's drift, in m.
    Drift(usize),
    /// A storey's shear, in N.
    Shear(usize),
    /// The clockwise rotation, in rad, of the joint at a floor and a column line.
    Rotation(usize, usize),
    /// The curvature, in 1/m, of the beam at a floor and a bay, at a fraction of its span from the left.
    Beam(usize, usize, f64),
    /// The same by Eq. 34 as published, which has the right size only at the ends.
    PublishedBeam(usize, usize, f64),
    /// The curvature, in 1/m, of the column in a storey and a column line, at a fraction of its height.
    Column(usize, usize, f64),
}

/// A frame and its modes.
///
/// ```
/// use peakscope::frame::{Frame, Quantity, Storey};
/// use peakscope::excitation::Psd;
///
/// let storey = Storey { height: 4.2, mass: 40e3, column_ei: 160e6, beam_ei: 110e6 };
/// let portal = Frame::new(&[storey], &[6.0], &[0.05])?;
/// assert!((portal.periods()[0] - 0.2323).abs() < 1e-4);
///
/// let response = portal.response(&Psd::kanai_tajimi(0.03, 15.6, 0.6)?);
/// assert!((response.moments(Quantity::Floor(0))?.rms() - 2.33e-3).abs() < 1e-5);
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub(crate) storeys: Vec<Storey>,
    pub(crate) spans: Vec<f64>,
    pub(super) shapes: Vec<Shape>,
    pub(crate) modes: Vec<Mode>,
}

impl Frame {
    /// `storeys` run from the ground up and `spans`, in m, from the left. `damping` is one ratio for all modes, or one
    /// for each mode, longest period first. The longest period must come out from 10⁻⁴ to 1,000 s.
    pub fn new(storeys: &[Storey], spans: &[f64], damping: &[f64]) -> Result<Self> {
        layout::check(storeys, spans)?;
        let ratios = layout::one_or_each("damping", damping, storeys.len(), "mode")?;
        let shapes = modes::shapes(storeys, spans)?;
        check_first_period(TAU / shapes[0].omega, 1e-4..=1e3)?;
        let mode = |(k, shape): (usize, &Shape)| {
            let name = if damping.len() == 1 { "damping".to_owned() } else { format!("damping[{k}]") };
            Ok(Mode { omega: shape.omega, damping: stationary_damping(&name, ratios[k])? })
        };
        let modes = shapes.iter().enumerate().map(mode).collect::<Result<_>>()?;
        Ok(Self { storeys: storeys.to_vec(), spans: spans.to_vec(), shapes, modes })
    }

    /// The same shapes, at other periods and dampings.
    pub(crate) fn with_modes(&self, modes: Vec<Mode>) -> Self {
        Self { modes, ..self.clone() }
    }

    /// The storeys, from the ground up.
    pub fn storeys(&self) -> &[Storey] {
        &self.storeys
    }

    /// The spans, in m, from the left.
    pub fn spans(&self) -> &[f64] {
        &self.spans
    }

    /// The height of the roof, in m.
    pub fn height(&self) -> f64 {
        self.storeys.iter().map(|storey| storey.height).sum()
    }

    /// The natural periods, in s, longest first.
    pub fn periods(&self) -> Vec<f64> {
        self.modes.iter().map(|mode| mode.period()).collect()
    }

    /// The share of the total mass that each mode moves. They add up to 1.
    pub fn mass_shares(&self) -> Vec<f64> {
        let total: f64 = self.storeys.iter().map(|storey| storey.mass).sum();
        self.shapes.iter().map(|shape| shape.participation.powi(2) / total).collect()
    }

    /// The value of `quantity` in each mode's shape, times that mode's participation factor: CⱼFⱼ in Eq. 27.
    pub fn modal_coefficients(&self, quantity: Quantity) -> Result<Vec<f64>> {
        let (level, across, limit, along) = match quantity {
            Quantity::Floor(level) | Quantity::Drift(level) | Quantity::Shear(level) => (level, 0, 0, 0.0),
            Quantity::Rotation(level, line) => (level, line, self.spans.len(), 0.0),
            Quantity::Column(level, line, along) => (level, line, self.spans.len(), along),
            Quantity::Beam(level, bay, along) | Quantity::PublishedBeam(level, bay, along) => {
                (level, bay, self.spans.len() - 1, along)
            }
        };
        if level >= self.storeys.len() || across > limit || !(0.0..=1.0).contains(&along) {
            let given = format!("at level {level}, place {across} and fraction {}", quote(along));
            let allowed = format!("at most {}, {limit} and 1, and not negative", self.storeys.len() - 1);
            return Err(Error::invalid("quantity", given, allowed));
        }
        Ok(self.coefficients(quantity))
    }

    /// The transfer function from ground acceleration to `quantity` (Eq. 27) at each of `omegas`, in rad/s.
    pub fn transfer(&self, quantity: Quantity, omegas: &[f64]) -> Result<Vec<Complex64>> {
        let coefficients = self.modal_coefficients(quantity)?;
        let at = |&omega: &f64| {
            let omega = within("omegas", omega, 0.0..=1e6)?;
            let terms = self.modes.iter().map(|mode| mode.transfer(omega)).zip(&coefficients);
            // The ground's acceleration acts as a force of the opposite sign.
            Ok(terms.map(|((real, imaginary), c)| -c * Complex64::new(real, imaginary)).sum())
        };
        omegas.iter().map(at).collect()
    }

    /// [`Frame::modal_coefficients`] of a quantity known to be in the frame.
    #[doc(hidden)]
    pub fn coefficients(&self, quantity: Quantity) -> Vec<f64> {
        self.shapes.iter().map(|shape| shape.participation * self.value(shape, quantity)).collect()
    }

    /// The value of `quantity` in one mode's shape, at a modal mass of 1 kg and with the roof to the right.
    #[doc(hidden)]
    pub fn in_mode(&self, mode: usize, quantity: Quantity) -> f64 {
        self.value(&self.shapes[mode], quantity)
    }

    /// The function that gives any quantity under static `forces` on the floors. The sum over all modes is exact.
    pub(crate) fn under_forces(&self, forces: &[f64]) -> impl Fn(Quantity) -> f64 {
        let amplitudes: Vec<f64> =
            self.shapes.iter().map(|shape| matrix::dot(&shape.floors, forces) / shape.omega.powi(2)).collect();
        move |quantity| self.shapes.iter().zip(&amplitudes).map(|(shape, q)| q * self.value(shape, quantity)).sum()
    }

    fn value(&self, shape: &Shape, quantity: Quantity) -> f64 {
        let rotation = |floor: usize, line: usize| shape.rotations[floor * (self.spans.len() + 1) + line];
        let drift = |k: usize| shape.floors[k] - k.checked_sub(1).map_or(0.0, |below| shape.floors[below]);
        let curvature =
            |length: f64, a: f64, b: f64, x: f64| 2.0 / length * ((3.0 * x - 2.0) * a + (3.0 * x - 1.0) * b);
        match quantity {
            Quantity::Floor(floor) => shape.floors[floor],
            Quantity::Drift(storey) => drift(storey),
            Quantity::Shear(storey) => {
                let above = self.storeys.iter().zip(&shape.floors).skip(storey);
                shape.omega.powi(2) * above.map(|(storey, x)| storey.mass * x).sum::<f64>()
            }
            Quantity::Rotation(floor, line) => rotation(floor, line),
            Quantity::Beam(floor, bay, x) => {
                curvature(self.spans[bay], rotation(floor, bay), rotation(floor, bay + 1), x)
            }
            Quantity::PublishedBeam(floor, bay, x) => {
                2.0 / self.spans[bay] * ((2.0 - x) * rotation(floor, bay) + (1.0 + x) * rotation(floor, bay + 1))
            }
            Quantity::Column(storey, line, x) => {
                let height = self.storeys[storey].height;
                let (chord, foot) = (drift(storey) / height, storey.checked_sub(1).map_or(0.0, |k| rotation(k, line)));
                curvature(height, foot - chord, rotation(storey, line) - chord, x)
            }
        }
    }
}

pub(crate) fn check_first_period(period: f64, range: RangeInclusive<f64>) -> Result<()> {
    if range.contains(&period) {
        return Ok(());
    }
    let given = if (0.001..1e4).contains(&period) { format!("{period:.4} s") } else { format!("{period:.2e} s") };
    let allowed = format!("from {} to {} s: check the stiffnesses and masses", range.start(), range.end());
    Err(Error::invalid("the frame's first period", given, allowed).at("column_ei"))
}
