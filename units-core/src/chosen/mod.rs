//! Units that a person or a file chooses while the program runs.

mod among;
mod arguments;
pub(crate) mod as_written;
mod catalogue;
mod change;
pub mod columns;
mod label;
pub(crate) mod measurable;
mod read;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
mod serde;
pub(crate) mod unit_of;
