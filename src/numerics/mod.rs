//! Quadrature, roots, grids, special functions and the tallies of simulations.

pub mod batching;
pub mod beta;
pub mod grid;
pub mod hump;
pub mod normal;
pub mod quadrature;
pub mod random;
pub mod roots;
pub mod statistics;
pub mod tally;
