//! Printing.

pub(crate) mod among;
pub(crate) mod buffer;
mod dimension;
mod dynamic;
pub(crate) mod layout;
mod level;
pub(crate) mod mixed;
pub(crate) mod number;
pub(crate) mod padding;
pub(crate) mod typed;
pub(crate) mod unit;
pub(crate) mod unit_list;
