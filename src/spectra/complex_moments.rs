//! The second moments of an oscillator's complex response Z.

use num_complex::Complex64;

/// The moments at one time.
#[derive(Clone, Copy, Debug, Default)]
pub struct ComplexMoments {
    /// S_E = E|Z|².
    pub energy: f64,
    /// S_H = dS_E/dt.
    pub power: f64,
    /// E[Z²], if it was asked for.
    pub square: Complex64,
}
