//! Printing.

pub(crate) mod among;
pub(crate) mod amount;
pub(crate) mod buffer;
mod decimal;
mod dimension;
pub(crate) mod display_in;
mod dynamic;
mod fraction;
pub(crate) mod layout;
mod level;
mod line;
pub(crate) mod mixed;
mod natural;
pub(crate) mod number;
pub(crate) mod padding;
mod positional;
pub(crate) mod shortest;
pub(crate) mod suffix;
pub(crate) mod typed;
pub(crate) mod unit;
pub(crate) mod unit_list;
