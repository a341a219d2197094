//! Printing.

pub(crate) mod buffer;
mod dimension;
mod dynamic;
mod layout;
pub(crate) mod number;
mod padding;
pub(crate) mod typed;
pub(crate) mod unit;
