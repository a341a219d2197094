//! The catalogue, a file for each field. It is public because the literal macros name their units
//! by these paths; use `units` instead.

pub mod astronomy;
pub mod capacity;
pub mod cgs;
pub mod chemistry;
pub mod customary;
pub mod energy;
pub mod everyday;
pub mod information;
pub mod light;
pub mod metric;
pub mod particles;
pub mod pressure;
pub mod survey;
pub mod temperature;
pub mod trades;
