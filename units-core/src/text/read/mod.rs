//! Parsing.

mod choices;
mod components;
pub(crate) mod convert;
pub(crate) mod cursor;
#[cfg(feature = "alloc")]
pub(crate) mod definition;
mod digits;
pub(crate) mod dimension;
pub(crate) mod dots;
pub(crate) mod error;
pub(crate) mod expression;
mod false_product;
pub(crate) mod from_str;
pub(crate) mod hint;
mod level;
pub(crate) mod numeral;
pub(crate) mod own_unit;
mod qualifier;
#[cfg(feature = "std")]
pub(crate) mod recent;
mod second_look;
pub(crate) mod short_decimal;
mod sixtieths;
pub(crate) mod sum;
pub(crate) mod target;
pub(crate) mod total;
pub(crate) mod unit;
pub(crate) mod vocabulary;
mod word;

/// The most bytes in the text of a quantity or a unit, and for each component of a vector.
pub(crate) const MAX_LENGTH: usize = 1024;
/// The most bytes in a number, so that `Exact` has room for all its digits and for a unit's factor.
const MAX_NUMBER: usize = 512;
/// The most brackets and roots inside each other.
pub(crate) const MAX_NESTING: usize = 16;

/// The longest start of `text` that has at most `limit` bytes.
pub(crate) fn truncated(text: &str, limit: usize) -> &str {
    (0..=limit).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}
