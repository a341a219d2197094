//! The catalogue, a file for each field. It is public because the literal macros name their units
//! by these paths; use `units` instead.

pub mod customary;
pub mod everyday;
pub mod metric;
