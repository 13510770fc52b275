//! Roots and maxima of functions of one variable.

use crate::error::{Error, Result, quote};

/// The root of `f` between `low` and `high`, to an absolute `tolerance`, by Chandrupatla's method (1997).
///
/// `f` may be infinite. It is an error if `f` does not change sign between the ends.
pub fn root(f: &dyn Fn(f64) -> f64, low: f64, high: f64, tolerance: f64) -> Result<f64> {
    let (a, b) = ((low, f(low)), (high, f(high)));
    if (a.1 <= 0.0 && b.1 >= 0.0) || (a.1 >= 0.0 && b.1 <= 0.0) {
        return Ok(close_in(f, a, b, tolerance));
    }
    Err(Error::new(format!("no solution lies between {} and {} for these inputs", quote(low), quote(high))))
}

/// How far from `low` towards `high` a falling `f` stays above zero.
///
/// This is for a search whose ends are answers in their own right, such as a mode at the edge of its range.
pub fn last_above_zero(f: &dyn Fn(f64) -> f64, low: f64, high: f64, tolerance: f64) -> f64 {
    let a = (low, f(low));
    if a.1 <= 0.0 {
        return low;
    }
    let b = (high, f(high));
    if b.1 >= 0.0 { high } else { close_in(f, a, b, tolerance) }
}

/// Narrows a bracket. `a` is the newest point, `b` brackets the root with it, and `c` is the point dropped last.
fn close_in(f: &dyn Fn(f64) -> f64, mut a: (f64, f64), mut b: (f64, f64), tolerance: f64) -> f64 {
    let nearer = |a: (f64, f64), b: (f64, f64)| if a.1.abs() <= b.1.abs() { a.0 } else { b.0 };
    if a.1 == 0.0 || b.1 == 0.0 {
        return nearer(a, b);
    }
    let mut fraction = 0.5;
    for _ in 0..200 {
        let x = a.0 + fraction * (b.0 - a.0);
        let new = (x, f(x));
        let c = if (new.1 > 0.0) == (a.1 > 0.0) { a } else { std::mem::replace(&mut b, a) };
        a = new;
        let margin = (0.5 * tolerance + 2.0 * f64::EPSILON * a.0.abs()) / (b.0 - a.0).abs();
        if margin >= 0.5 || a.1 == 0.0 {
            break;
        }
        let (xi, phi) = ((a.0 - b.0) / (c.0 - b.0), (a.1 - b.1) / (c.1 - b.1));
        let parabola_fits = phi * phi < xi && (1.0 - phi).powi(2) < 1.0 - xi;
        fraction = if parabola_fits {
            a.1 / (b.1 - a.1) * c.1 / (b.1 - c.1) + (c.0 - a.0) / (b.0 - a.0) * a.1 / (c.1 - a.1) * b.1 / (c.1 - b.1)
        } else {
            0.5
        }
        .clamp(margin, 1.0 - margin);
    }
    nearer(a, b)
}

/// Where `f`, with a single maximum between `low` and `high`, is largest, by golden section.
///
/// Rounding limits this to about eight digits. For more, find the root of the derivative.
pub fn maximum(f: &dyn Fn(f64) -> f64, mut low: f64, mut high: f64, tolerance: f64) -> f64 {
    const GOLDEN: f64 = 0.618_033_988_749_894_9;
    let at = |x: f64| (x, f(x));
    let (mut left, mut right) = (at(high - GOLDEN * (high - low)), at(low + GOLDEN * (high - low)));
    for _ in 0..100 {
        if high - low <= tolerance {
            break;
        }
        if left.1 >= right.1 {
            (high, right) = (right.0, left);
            left = at(high - GOLDEN * (high - low));
        } else {
            (low, left) = (left.0, right);
            right = at(low + GOLDEN * (high - low));
        }
    }
    0.5 * (low + high)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn root_copes_with_an_infinite_end() {
        assert!((root(&|x| x.ln() - 1.0, 0.0, 100.0, 1e-14).unwrap() - std::f64::consts::E).abs() < 1e-13);
    }

    #[test]
    fn a_root_with_no_bracket_is_an_error() {
        assert!(root(&|x| x * x + 1.0, -1.0, 2.0, 1e-9).is_err());
        assert!(root(&|_| f64::NAN, -1.0, 2.0, 1e-9).is_err());
    }

    #[test]
    fn maximum_finds_the_mode_of_a_gamma_density() {
        assert!((maximum(&|x| x.powi(3) * (-x).exp(), 0.0, 20.0, 1e-8) - 3.0).abs() < 1e-6);
    }
}
