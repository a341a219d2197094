//! The static data that the macros emit, and how a spelling is found in it.

pub(crate) mod characters;
pub(crate) mod dimension;
pub(crate) mod found;
pub(crate) mod index;
pub(crate) mod label;
pub(crate) mod list;
pub(crate) mod lookup;
pub(crate) mod measurand;
pub(crate) mod name_list;
pub(crate) mod rank;
pub(crate) mod shortcut;
pub(crate) mod spelling;
pub(crate) mod system;
pub(crate) mod term;
pub(crate) mod unit_row;
