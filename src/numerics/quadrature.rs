//! Gauss–Legendre quadrature, fixed and adaptive.

use std::f64::consts::PI;
use std::sync::LazyLock;

use crate::error::{Error, Result};

/// A Gauss–Legendre rule, exact for polynomials of degree below twice its order.
pub struct GaussLegendre {
    /// Nodes on −1..1 in rising order, each with its weight.
    nodes: Vec<(f64, f64)>,
}

impl GaussLegendre {
    /// The rule with `order` nodes, found by Newton's method on the Legendre polynomial.
    pub fn new(order: usize) -> Self {
        let n = order as f64;
        let node = |k: usize| {
            let mut x = -(PI * (k as f64 + 0.75) / (n + 0.5)).cos();
            let mut slope = 1.0;
            for _ in 0..8 {
                let (mut previous, mut value) = (1.0, x);
                for j in (2..=order).map(|j| j as f64) {
                    (previous, value) = (value, ((2.0 * j - 1.0) * x * value - (j - 1.0) * previous) / j);
                }
                slope = n * (x * value - previous) / (x * x - 1.0);
                x -= value / slope;
            }
            (x, 2.0 / ((1.0 - x * x) * slope * slope))
        };
        Self { nodes: (0..order).map(node).collect() }
    }

    /// The nodes and weights for the interval `from..to`.
    pub fn on(&self, from: f64, to: f64) -> impl Iterator<Item = (f64, f64)> + '_ {
        let (middle, half) = (0.5 * (from + to), 0.5 * (to - from));
        self.nodes.iter().map(move |&(x, weight)| (middle + half * x, half * weight))
    }

    /// The integral of `f` over `from..to`.
    pub fn integrate(&self, f: &dyn Fn(f64) -> f64, from: f64, to: f64) -> f64 {
        self.on(from, to).map(|(x, weight)| weight * f(x)).sum()
    }
}

/// The outcome of adaptive quadrature, or a quantity derived from one.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Integral {
    value: f64,
    converged: bool,
}

impl Integral {
    /// A value that needed no quadrature.
    pub fn exact(value: f64) -> Self {
        Self { value, converged: true }
    }

    pub fn map(self, f: impl FnOnce(f64) -> f64) -> Self {
        Self { value: f(self.value), ..self }
    }

    /// The value, or an error if the quadrature did not converge.
    pub fn checked(self) -> Result<f64> {
        self.converged.then_some(self.value).ok_or_else(|| Error::new("an integral does not converge for these inputs"))
    }

    /// The best value reached, for a released method that cannot return an error. Each has a twin that can.
    pub fn unchecked(self) -> f64 {
        self.value
    }
}

/// The integral of `f` from the first of `breaks` to the last, to a relative `tolerance`.
///
/// The panel whose halves disagree most with it is split until the disagreements add up to less than the tolerance.
/// A feature much narrower than its panel can be missed, so put a break at every peak and kink.
pub fn integrate(f: &dyn Fn(f64) -> f64, breaks: &[f64], tolerance: f64) -> Integral {
    /// Bounds the work on an integrand that is noisy or singular.
    const MOST_SPLITS: usize = 400;
    /// Rounding in the integrand can keep a tighter tolerance out of reach. This much error is then accepted.
    const NOISE: f64 = 1e-7;
    static RULE: LazyLock<GaussLegendre> = LazyLock::new(|| GaussLegendre::new(8));

    struct Panel {
        ends: [f64; 3],
        halves: [f64; 2],
        error: f64,
    }
    let panel = |from: f64, to: f64, whole: f64| {
        let middle = 0.5 * (from + to);
        let halves = [RULE.integrate(f, from, middle), RULE.integrate(f, middle, to)];
        Panel { ends: [from, middle, to], halves, error: (halves[0] + halves[1] - whole).abs() }
    };

    let mut panels: Vec<Panel> = breaks.windows(2).map(|w| panel(w[0], w[1], RULE.integrate(f, w[0], w[1]))).collect();
    let is_within = |panels: &[Panel], tolerance: f64| {
        let size: f64 = panels.iter().map(|p| p.halves[0].abs() + p.halves[1].abs()).sum();
        panels.iter().map(|p| p.error).sum::<f64>() <= tolerance * size
    };
    for _ in 0..MOST_SPLITS {
        if is_within(&panels, tolerance) {
            break;
        }
        let worst = (0..panels.len()).fold(0, |worst, k| if panels[k].error > panels[worst].error { k } else { worst });
        let Panel { ends, halves, .. } = panels.swap_remove(worst);
        panels.extend([panel(ends[0], ends[1], halves[0]), panel(ends[1], ends[2], halves[1])]);
    }
    let value = panels.iter().map(|p| p.halves[0] + p.halves[1]).sum();
    Integral { value, converged: is_within(&panels, tolerance.max(NOISE)) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_is_exact_for_polynomials_below_twice_its_order() {
        for order in [1, 2, 5, 8, 32] {
            let degree = 2 * order as i32 - 1;
            let integral = GaussLegendre::new(order).integrate(&|x| x.powi(degree), 0.0, 1.0);
            assert!((integral * f64::from(degree + 1) - 1.0).abs() < 1e-13, "order {order}");
        }
    }

    #[test]
    fn an_integral_that_diverges_is_an_error() {
        assert!(integrate(&|x| x.recip(), &[0.0, 1.0], 1e-8).checked().is_err());
        assert!(integrate(&|_| f64::NAN, &[0.0, 1.0], 1e-8).checked().is_err());
    }

    #[test]
    fn splitting_resolves_a_sharp_resonance() {
        let integral = integrate(&|x| 1e-4 / (1e-8 + x * x), &[-1.0, 0.0, 1.0], 1e-10).checked().unwrap();
        assert!((integral - 2.0 * 1e4_f64.atan()).abs() < 1e-9);
    }
}
