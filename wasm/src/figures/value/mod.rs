//! A figure as a plain value, which knows nothing of how it was computed or how it will be drawn.

mod chart;
mod figure;
mod motion;
mod series;

pub use chart::{Axis, Bound, Chart, Guide, Scale, Side};
pub use figure::{Action, Cell, Figure, Formula, Table};
pub use motion::{Drive, Film, Motion, Poses};
pub use series::{Colour, Dash, Mark, Role, Series, Weight};
