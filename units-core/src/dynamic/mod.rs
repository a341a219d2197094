//! The rules of the types, for units and quantities that are known only at run time.

pub(crate) mod any_quantity;
pub(crate) mod any_unit;
mod dimension;
pub(crate) mod error;
mod measurand;
pub(crate) mod measure;
pub(crate) mod part;
pub(crate) mod steps;
