//! What every view's figures of a yielding structure share.

pub mod path;
pub mod structure;
pub mod thumb;
