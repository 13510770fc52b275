//! The paper's closed forms, for spectra with no band.
//!
//! Each is written with divided differences of the exponential, which stay accurate where the printed forms are 0/0:
//! at h = 0, at α = 2hω, and where a pole of the spectrum meets that of the oscillator.

use std::f64::consts::PI;

use num_complex::Complex64;

use super::complex_moments::ComplexMoments;
use crate::excitation::{Excitation, Factor, Profile, Shape};

pub enum ClosedForm {
    /// A step, and the correlation `white`·δ(τ) + Σ weight·e^(−rate·τ): Eqs. 134, 181–183, 210 and 215–217.
    Step { white: f64, terms: Vec<Term> },
    /// White noise under √τ·e^(−ατ/2): Eqs. 267, 268.
    SqrtExp { level: f64, alpha: f64 },
}

/// What one pole of the spectrum adds to the correlation.
pub struct Term {
    weight: Complex64,
    rate: Complex64,
}

impl ClosedForm {
    pub fn of(excitation: &Excitation) -> Option<Self> {
        let (psd, level) = (excitation.psd(), excitation.psd().level());
        match (&psd.shape, &excitation.envelope().0) {
            _ if psd.band().is_some() => None,
            (Shape::White, Profile::Step) => Some(Self::Step { white: level, terms: Vec::new() }),
            (Shape::White, &Profile::SqrtExp { alpha }) => Some(Self::SqrtExp { level, alpha }),
            (Shape::Rational(factors), Profile::Step) => {
                let white = if psd.decay_order() == Some(0) { psd.density(1e50) } else { 0.0 };
                Some(Self::Step { white, terms: residues(factors, level) })
            }
            _ => None,
        }
    }

    /// The moments at a `time` during the shaking, or `None` if there is no closed form for them that keeps its digits.
    pub fn at(&self, pole: Complex64, time: f64, with_square: bool) -> Option<ComplexMoments> {
        let (zero, fading) = (Complex64::ZERO, Complex64::from(2.0 * pole.re * time));
        let (energy, supplied, square) = match *self {
            Self::SqrtExp { level, alpha } => {
                let envelope = Complex64::from(-alpha * time);
                let moment = |exponent| level * time * time * second_difference([envelope, envelope, exponent]);
                (moment(fading).re, level * time * envelope.re.exp(), moment(2.0 * pole * time))
            }
            Self::Step { ref terms, .. } if with_square && !terms.is_empty() => return None,
            Self::Step { white, ref terms } => {
                let (mut energy, mut supplied) = (white * time * first_difference(zero, fading).re, white);
                let mut size = energy;
                for (term, pole) in terms.iter().flat_map(|term| [(term, pole), (term, pole.conj())]) {
                    let exponent = (pole - term.rate) * time;
                    let added = term.weight * time * time * second_difference([zero, fading, exponent]);
                    (energy, size) = (energy + added.re, size + added.norm());
                    supplied += (term.weight * time * first_difference(zero, exponent)).re;
                }
                // Poles that coincide, or nearly, have huge residues that cancel.
                if !(size.is_finite() && size <= 1e7 * energy) {
                    return None;
                }
                (energy, supplied, white * time * first_difference(zero, 2.0 * pole * time))
            }
        };
        let square = if with_square { square } else { zero };
        Some(ComplexMoments { energy, power: supplied + 2.0 * pole.re * energy, square })
    }
}

/// The terms from the poles of Eq. 194 in the upper half plane (Eqs. 196, 198).
fn residues(factors: &[Factor], level: f64) -> Vec<Term> {
    let mut terms = Vec::new();
    for (index, own) in factors.iter().enumerate() {
        for k in 0..own.alpha {
            let at = own.omega * Complex64::cis(PI * f64::from(2 * k + 1) / f64::from(2 * own.alpha));
            let mut residue = Complex64::from(level);
            for (other, factor) in factors.iter().enumerate() {
                let bracket = |order: i32| 1.0 + (at / factor.omega).powi(2 * order);
                let below = if other == index { -f64::from(2 * own.alpha) / at } else { bracket(factor.alpha) };
                // Rounding can leave a double pole looking simple, with a residue that means nothing.
                let is_double = other != index && below.norm() < 1e-3;
                residue *= if is_double { f64::INFINITY.into() } else { bracket(factor.beta) / below };
            }
            terms.push(Term { weight: Complex64::I * residue, rate: -Complex64::I * at });
        }
    }
    terms
}

/// (eᵃ − eᵇ)/(a − b).
fn first_difference(a: Complex64, b: Complex64) -> Complex64 {
    let gap = b - a;
    if gap.norm_sqr() > 0.01 { (b.exp() - a.exp()) / gap } else { a.exp() * (1.0 + gap * series(Complex64::ZERO, gap)) }
}

/// The divided difference of the exponential at three points.
fn second_difference(mut points: [Complex64; 3]) -> Complex64 {
    let gap = |p: &[Complex64; 3]| (p[2] - p[0]).norm_sqr();
    let widest = (0..3).fold(points, |widest, _| {
        points.rotate_left(1);
        if gap(&points) > gap(&widest) { points } else { widest }
    });
    let [a, b, c] = widest;
    if gap(&widest) > 0.01 {
        (first_difference(b, c) - first_difference(a, b)) / (c - a)
    } else {
        a.exp() * series(b - a, c - a)
    }
}

/// The divided difference of the exponential at 0, `x` and `y`, all within 0.1 of one another.
fn series(x: Complex64, y: Complex64) -> Complex64 {
    let (mut power, mut symmetric, mut factorial, mut sum) = (Complex64::ONE, Complex64::ONE, 2.0, Complex64::ZERO);
    for order in 3..14 {
        sum += symmetric / factorial;
        power *= x;
        symmetric = symmetric * y + power;
        factorial *= f64::from(order);
    }
    sum
}
