//! Parsing.

mod compound;
mod cursor;
pub(crate) mod dimension;
pub(crate) mod error;
mod expression;
mod fast_path;
pub(crate) mod from_str;
mod numeral;
mod suggest;
pub(crate) mod sum;
mod word;

/// The most bytes in the text of a quantity or a unit, and for each component of a vector.
pub(crate) const MAX_LENGTH: usize = 1024;
/// The most brackets and roots inside each other.
pub(crate) const MAX_NESTING: usize = 16;

/// The longest start of `text` that has at most `limit` bytes.
pub(crate) fn truncated(text: &str, limit: usize) -> &str {
    (0..=limit).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}
