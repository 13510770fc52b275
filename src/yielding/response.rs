//! What one ground motion does to one yielding oscillator.

/// The outcome of one ground motion, free vibration included.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct YieldingResponse {
    /// The largest |u|, in m.
    pub peak_displacement: f64,
    /// The peak displacement over the yield displacement. Below 1 the oscillator stayed elastic.
    pub ductility: f64,
    /// How many times it began to yield along its backbone, in either direction.
    pub excursions: usize,
    /// The displacement, in m, at which it comes to rest.
    pub residual_displacement: f64,
    /// Whether it collapsed. The response then ends there, and both displacements are that of collapse.
    pub collapsed: bool,
    /// The largest velocity relative to the ground, in m/s.
    pub peak_velocity: f64,
    /// The largest absolute acceleration, in m/s².
    pub peak_acceleration: f64,
    /// The energies at the end.
    pub energy: Energy,
}

/// Where the energy has gone, in J/kg, measured relative to the ground.
///
/// Each is summed on its own, so it is a check on the integration that `input` is the total of the other four.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Energy {
    /// The work of the ground motion, −∫a du, and with P–Δ that of gravity, ½θω²u².
    pub input: f64,
    /// Lost to viscous damping.
    pub damping: f64,
    /// Lost to yielding.
    pub hysteretic: f64,
    /// ½u̇².
    pub kinetic: f64,
    /// What unloading would give back.
    pub strain: f64,
}

/// One instant of a response.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct HysteresisPoint {
    /// In s.
    pub time: f64,
    /// From the ground, in m.
    pub displacement: f64,
    /// The spring's restoring force over the yield force, before P–Δ is taken off.
    pub force: f64,
    /// Whether the oscillator is yielding along its backbone.
    pub yielding: bool,
    /// Relative to the ground, in m/s.
    pub velocity: f64,
    /// The absolute acceleration, in m/s².
    pub acceleration: f64,
    /// The energies so far.
    pub energy: Energy,
}

/// One unbroken spell of yielding.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Excursion {
    /// When it ended, in s.
    pub time: f64,
    /// Where it ended, in m.
    pub displacement: f64,
    /// How far the mass moved while yielding, in m, with the sign of its direction.
    pub size: f64,
}

/// A response, with its course in time.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct YieldingHistory {
    /// The outcome.
    pub response: YieldingResponse,
    /// About 4,000 evenly spaced points, and every corner and turning point up to 40,000.
    pub path: Vec<HysteresisPoint>,
    /// Each excursion in turn.
    pub excursions: Vec<Excursion>,
}
