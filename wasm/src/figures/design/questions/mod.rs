//! The Design view's two questions, answered by integration: what will this structure do, and how strong must it be?

pub mod behaviour;
pub mod by_intensity;
pub mod by_period;
pub mod density;
pub mod required;
pub mod sheet;
pub mod source;
pub mod suite;
pub mod wording;

mod compared;
mod curves;
mod margins;
mod subject;
