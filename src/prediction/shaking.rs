//! The envelope of an excitation, reduced to how its energy builds up.

use crate::excitation::Excitation;
use crate::numerics::quadrature::GaussLegendre;
use crate::numerics::roots::last_above_zero;

/// The equal cells in which the energy is tabulated.
const CELLS: usize = 1024;

/// Shaking weaker than this fraction of its strongest is left off both ends.
const NEGLIGIBLE: f64 = 1e-4;

/// An envelope a(t) scaled to a largest value of 1, with time counted from where it stops being negligible.
pub struct Shaking<'a> {
    excitation: &'a Excitation,
    /// When the envelope stops being negligible, in s.
    start: f64,
    /// What the envelope was divided by.
    pub largest: f64,
    /// How long it lasts, in s.
    pub span: f64,
    /// ∫a² dt up to each cell boundary.
    energy: Vec<f64>,
}

impl<'a> Shaking<'a> {
    pub fn new(excitation: &'a Excitation) -> Self {
        let largest = excitation.largest_amplitude(excitation.duration());
        let excess = |time: f64| excitation.amplitude(time) / largest - NEGLIGIBLE;
        let breaks = excitation.breaks();
        let first = breaks.iter().position(|&time| excess(time) > 0.0).unwrap_or(0);
        let last = breaks.iter().rposition(|&time| excess(time) > 0.0).unwrap_or(0);
        let edge = |inside: usize, outside: Option<&f64>| {
            outside.map_or(breaks[inside], |&outside| last_above_zero(&excess, breaks[inside], outside, 1e-12))
        };
        let start = edge(first, breaks[..first].last());
        let span = (edge(last, breaks.get(last + 1)) - start).max(1e-9);

        let mut shaking = Self { excitation, start, largest, span, energy: vec![0.0] };
        for (k, cell) in shaking.cell_energies(CELLS).into_iter().enumerate() {
            shaking.energy.push(shaking.energy[k] + cell);
        }
        shaking
    }

    /// ∫a² dt over each of `count` equal cells.
    pub fn cell_energies(&self, count: usize) -> Vec<f64> {
        let square = |time: f64| (self.excitation.amplitude(time) / self.largest).powi(2);
        cell_integrals(&square, &self.excitation.breaks(), self.start, self.span / count as f64, count)
    }

    /// ∫a² dt over the whole span, in s: the duration of steady shaking with the same energy.
    pub fn energy(&self) -> f64 {
        self.energy[CELLS]
    }

    fn energy_until(&self, time: f64) -> f64 {
        let position = (time / self.span).clamp(0.0, 1.0) * CELLS as f64;
        let cell = (position as usize).min(CELLS - 1);
        self.energy[cell] + (position - cell as f64) * (self.energy[cell + 1] - self.energy[cell])
    }

    /// The mean of a² over `length` seconds from `start`.
    pub fn mean_square(&self, start: f64, length: f64) -> f64 {
        (self.energy_until(start + length) - self.energy_until(start)).max(0.0) / length
    }

    /// When `fraction` of the energy has arrived.
    pub fn time_of(&self, fraction: f64) -> f64 {
        last_above_zero(&|time| fraction * self.energy() - self.energy_until(time), 0.0, self.span, 1e-12 * self.span)
    }
}

/// The integrals of `f`, which is smooth between `breaks`, over `count` cells of one `width` from `start`.
pub fn cell_integrals(f: &dyn Fn(f64) -> f64, breaks: &[f64], start: f64, width: f64, count: usize) -> Vec<f64> {
    let rule = GaussLegendre::new(2);
    let mut kinks = breaks.iter().copied().filter(|&at| at > start).peekable();
    let mut from = start;
    let cell = |index: usize| {
        let (end, mut total) = (start + width * index as f64, 0.0);
        while from < end {
            let to = kinks.next_if(|&at| at < end).unwrap_or(end);
            total += rule.integrate(f, from, to);
            from = to;
        }
        total
    };
    (1..=count).map(cell).collect()
}
