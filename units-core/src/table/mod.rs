//! The static data that the macros emit, and the dimensions in it.

mod const_lookup;
pub(crate) mod dimension;
pub(crate) mod found;
pub(crate) mod index;
pub(crate) mod measurand;
pub(crate) mod rank;
pub(crate) mod spelling;
pub(crate) mod system;
pub(crate) mod term;
pub(crate) mod unit_row;
