//! Turns the page's parameters into figures.

mod blame;
mod building;
mod citation;
mod context;
mod design;
mod ductility;
mod experiment;
mod frame;
mod histogram;
mod origin;
mod overview;
mod peaks;
mod record;
mod spectra;
pub mod suite;
mod units;
mod value;
mod yielding;

pub mod examples;

pub use context::Context;
pub use experiment::{Batches, Experiment};
pub use origin::Origin;
pub use value::*;

use crate::IS_WHOLE;
use crate::error::{Error, Result};

/// A figure that the page can ask for.
pub struct Entry {
    pub id: &'static str,
    /// Whether it can miss a frame, and so is always computed in a worker.
    pub slow: bool,
    /// Whether it is so heavy that it has a worker apart, where it cannot hold up the other slow figures.
    pub background: bool,
    pub build: fn(&Context) -> Result<Figure>,
}

impl Entry {
    /// A figure that takes a few milliseconds at most. The page still moves it to a worker if it proves slow.
    pub const fn fast(id: &'static str, build: fn(&Context) -> Result<Figure>) -> Self {
        Self { id, slow: false, background: false, build }
    }

    pub const fn slow(id: &'static str, build: fn(&Context) -> Result<Figure>) -> Self {
        Self { id, slow: true, background: false, build }
    }

    pub const fn background(id: &'static str, build: fn(&Context) -> Result<Figure>) -> Self {
        Self { id, slow: true, background: true, build }
    }
}

/// Every figure.
pub fn entries() -> impl Iterator<Item = &'static Entry> {
    const GROUPS: &[&[Entry]] = if IS_WHOLE {
        &[
            overview::FIRST,
            overview::FIGURES,
            peaks::FIGURES,
            ductility::FIGURES,
            spectra::FIGURES,
            record::FIGURES,
            suite::FIGURES,
            design::FIGURES,
            frame::FIGURES,
        ]
    } else {
        &[overview::FIRST]
    };
    GROUPS.iter().copied().flatten()
}

/// Every experiment.
pub fn experiments() -> impl Iterator<Item = &'static Experiment> {
    const GROUPS: &[&[Experiment]] = if IS_WHOLE {
        &[
            peaks::EXPERIMENTS,
            ductility::EXPERIMENTS,
            spectra::EXPERIMENTS,
            record::EXPERIMENTS,
            design::EXPERIMENTS,
            frame::EXPERIMENTS,
        ]
    } else {
        &[]
    };
    GROUPS.iter().copied().flatten()
}

/// Computes the figure with this id.
pub fn build(id: &str, cx: &Context) -> Result<Figure> {
    let entry = entries().find(|entry| entry.id == id).ok_or_else(|| Error::new(format!("{id} is not a figure")))?;
    (entry.build)(cx).map(|figure| citation::credited(id, figure))
}

/// Sets up the experiment with this id.
pub fn prepare(id: &str, cx: &Context) -> Result<Batches> {
    let found = experiments().find(|experiment| experiment.id == id);
    (found.ok_or_else(|| Error::new(format!("{id} is not an experiment")))?.prepare)(cx)
}
