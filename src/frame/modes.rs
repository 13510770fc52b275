//! A frame's stiffness, by slope-deflection (Basu and Gupta, Eqs. 26, 31 and 32), and its modes.
//!
//! Rotations are clockwise and sway is to the right. The joints carry no rotary inertia, so condensing their
//! rotations out is exact, and leaves one mode for each floor.

use super::layout::Storey;
use super::matrix::{Banded, dot, eigenpairs};
use crate::error::{Error, Result};

/// One mode of vibration. Its shape is scaled to a modal mass of 1 kg, with the roof to the right.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Shape {
    pub omega: f64,
    /// The participation factor Σmφ, whose square is the effective mass.
    pub participation: f64,
    pub floors: Vec<f64>,
    /// Floor by floor, from the left.
    pub rotations: Vec<f64>,
}

/// The moments at the joints for unit rotations, with the floors held.
fn joint_stiffness(storeys: &[Storey], spans: &[f64]) -> Banded {
    let lines = spans.len() + 1;
    let mut matrix = Banded::zero(storeys.len() * lines, lines);
    let mut member = |start: Option<usize>, end: usize, stiffness: f64| {
        *matrix.entry(end, end) += 4.0 * stiffness;
        if let Some(start) = start {
            *matrix.entry(start, start) += 4.0 * stiffness;
            *matrix.entry(end, start) += 2.0 * stiffness;
        }
    };
    for (floor, storey) in storeys.iter().enumerate() {
        for joint in floor * lines..(floor + 1) * lines {
            member(joint.checked_sub(lines), joint, storey.column_ei / storey.height);
        }
        for (left, span) in (floor * lines..).zip(spans) {
            member(Some(left), left + 1, storey.beam_ei / span);
        }
    }
    matrix
}

/// The joints' rotations, and the forces on the floors, that go with given floor displacements.
fn sway(storeys: &[Storey], lines: usize, solve: &dyn Fn(&mut [f64]), floors: &[f64]) -> (Vec<f64>, Vec<f64>) {
    let joints = |k: usize| k.saturating_sub(1) * lines..(k + 1) * lines;
    let chord = |k: usize| (floors[k] - k.checked_sub(1).map_or(0.0, |below| floors[below])) / storeys[k].height;
    let mut rotations = vec![0.0; storeys.len() * lines];
    for (k, storey) in storeys.iter().enumerate() {
        let fixed_end_moment = 6.0 * storey.column_ei / storey.height * chord(k);
        rotations[joints(k)].iter_mut().for_each(|moment| *moment += fixed_end_moment);
    }
    solve(&mut rotations);
    let mut forces = vec![0.0; storeys.len()];
    for (k, storey) in storeys.iter().enumerate() {
        let bending = 2.0 * lines as f64 * chord(k) - rotations[joints(k)].iter().sum::<f64>();
        let shear = 6.0 * storey.column_ei / storey.height.powi(2) * bending;
        forces[k] += shear;
        if k > 0 {
            forces[k - 1] -= shear;
        }
    }
    (rotations, forces)
}

/// Every mode, longest period first.
pub(super) fn shapes(storeys: &[Storey], spans: &[f64]) -> Result<Vec<Shape>> {
    let (count, lines) = (storeys.len(), spans.len() + 1);
    let mut joints = joint_stiffness(storeys, spans);
    joints.factorise();
    let solve = |moments: &mut [f64]| joints.solve(moments);
    let roots: Vec<f64> = storeys.iter().map(|storey| storey.mass.sqrt()).collect();
    let unweighted = |vector: &[f64]| -> Vec<f64> { vector.iter().zip(&roots).map(|(x, root)| x / root).collect() };

    // M^(−1/2)·K·M^(−1/2), column by column.
    let column = |k: usize| {
        let unit: Vec<f64> = (0..count).map(|floor| f64::from(floor == k)).collect();
        unweighted(&sway(storeys, lines, &solve, &unweighted(&unit)).1)
    };
    let pairs = eigenpairs((0..count).map(column).collect());

    // Condensing subtracts from the stiffness with the joints held, so rounding is relative to that.
    let held = |k: usize| {
        let lightest = storeys[k].mass.min(storeys[k.saturating_sub(1)].mass);
        12.0 * lines as f64 * storeys[k].column_ei / storeys[k].height.powi(3) / lightest
    };
    let contrast = pairs[0].0 / (0..count).map(held).fold(0.0, f64::max);
    if contrast.is_nan() || contrast < 1e-11 {
        let name = "the frame's softest mode, over its stiffest storey (in stiffness per mass),";
        let allowed = "at least 1e-11 to be resolved: make the storeys less unlike";
        return Err(Error::invalid(name, format!("{:.1e}", contrast.max(0.0)), allowed).at("column_ei"));
    }
    let shape = |(value, vector): (f64, Vec<f64>)| {
        let vector: Vec<f64> = vector.iter().map(|x| x * vector[count - 1].signum()).collect();
        let floors = unweighted(&vector);
        let rotations = sway(storeys, lines, &solve, &floors).0;
        Shape { omega: value.sqrt(), participation: dot(&vector, &roots), floors, rotations }
    };
    Ok(pairs.into_iter().map(shape).collect())
}
