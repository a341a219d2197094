//! Dimensional analysis in the type system. Only what the crate's root exports is API.
//!
//! Each trait is a set of functions from types to types, written as generic associated types.
//! Every function is total, so a caller never has to repeat a bound. A product goes through three
//! of them: add the two lists of exponents (`list`), look the sum up among the names (`naming`,
//! `names`), and spell it out as powers if it has none (`powers`).

pub(crate) mod algebra;
pub(crate) mod character;
pub(crate) mod check;
pub(crate) mod depth;
pub(crate) mod kind;
pub(crate) mod lineage;
pub(crate) mod list;
pub(crate) mod names;
pub(crate) mod naming;
pub(crate) mod origin;
pub(crate) mod powers;
pub(crate) mod raise;
pub(crate) mod reach;
mod reflect;
pub(crate) mod symbol_check;
pub(crate) mod twelfths;
pub(crate) mod value;
