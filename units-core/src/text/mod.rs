//! Quantities as text: the types that printing and parsing give.

mod auto;
mod cursor;
mod dimension;
mod display;
pub(crate) mod error;
mod expression;
mod numeral;
mod parse;
mod plain;
pub(crate) mod print;
mod read;
mod suggest;
mod word;
pub(crate) mod write;

pub use auto::DisplayAuto;
pub(crate) use dimension::read_dimension;
pub use display::DisplayIn;

pub use parse::Parse;
pub(crate) use read::{convert, read_any, read_unit};

/// The most bytes in the text of a quantity or a unit, and for each component of a vector.
pub(crate) const MAX_LENGTH: usize = 1024;
/// The most brackets and roots inside each other.
pub(crate) const MAX_NESTING: usize = 16;
/// The most units in one compound.
pub(crate) const MAX_UNITS: usize = 16;
