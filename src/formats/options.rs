//! What the user supplies or overrules when a file is read.

use super::format::Layout;
use crate::record::Unit;

/// What a file leaves unsaid, or says wrongly. Each overrides the file, with a warning if the two disagree.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ReadOptions {
    pub(super) unit: Option<Unit>,
    pub(super) dt: Option<f64>,
    pub(super) layout: Option<Layout>,
    pub(super) as_acceleration: bool,
}

impl ReadOptions {
    /// Sets the unit of the file's values.
    pub fn with_unit(self, unit: impl Into<Option<Unit>>) -> Self {
        Self { unit: unit.into(), ..self }
    }

    /// Sets the time step, in s.
    pub fn with_dt(self, dt: impl Into<Option<f64>>) -> Self {
        Self { dt: dt.into(), ..self }
    }

    /// Sets what the columns of plain text hold. Other formats fix their own layout.
    pub fn with_layout(self, layout: impl Into<Option<Layout>>) -> Self {
        Self { layout: layout.into(), ..self }
    }

    /// Reads text, a workbook or SAC as acceleration even where it seems to hold velocity, displacement or a spectrum.
    pub fn with_as_acceleration(self, as_acceleration: bool) -> Self {
        Self { as_acceleration, ..self }
    }
}
