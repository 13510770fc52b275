//! Draws a figure on any plotters backend, or writes it as CSV.

mod annotations;
mod axis;
mod canvas;
mod chart;
mod frame;
mod geometry;
mod marks;
mod probe;
mod sheet;
mod surface;
mod theme;

pub mod data;

pub use canvas::Canvas;
pub use chart::{draw_axes, draw_data};
pub use frame::Frame;
pub use geometry::Rect;
pub use probe::{Reading, probe};
pub use sheet::{Sheet, legend};
pub use surface::SUBPIXELS;
pub use theme::Theme;
