//! Dimensional analysis in the type system. Nothing here exists at run time, and none of it is API.
//!
//! Each trait is a set of functions from types to types, written as generic associated types.
//! Every function is total, so a caller never has to repeat a bound. A product goes through three
//! of them: add the two lists of exponents (`list`), look the sum up among the names (`class`,
//! `names`), and spell it out as powers if it has none (`powers`).

#![allow(missing_docs, reason = "only `Pow` is API")]

mod check;
mod class;
mod depth;
mod exponent;
mod lineage;
mod list;
mod names;
mod powers;
mod scale;

pub use check::{Check, Message};
pub use class::{Class, Plain, Special};
pub use depth::Depth;
pub use exponent::*;
pub use lineage::Lineage;
pub use list::{Axis, Bases, List};
pub use names::{
    Answer, Either, Found, Missing, Named, Names, Only, Search, Table, Trie, Unusual, Zeros,
};
pub(crate) use powers::PAST_LIMIT;
pub use powers::{ExponentPastLimit, Pow, Powers};
pub use scale::{Degree, RootDegree, WholePower};
