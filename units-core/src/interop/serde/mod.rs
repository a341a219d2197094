//! `Serialize` and `Deserialize`, with the `serde` feature.
//!
//! In a readable format a value is text with its unit, `"12.5 m"`, and any fitting unit is read.
//! In a binary one it is the bare stored number, or a tuple of them, since the type gives the unit.
//! A field can ask for one form in every format:
//!
//! | `#[serde(with = "…")]` | form |
//! |---|---|
//! | [`text`] | text with its unit |
//! | [`stored`] | bare numbers in the stored unit |
//! | [`In::<kW>`](In) | bare numbers in the unit that you name |
//!
//! All three reach through `Option`, arrays, tuples, `Box`, the sequences and sets of the standard
//! library, and the values of its maps, to any depth.

#[cfg(feature = "alloc")]
mod collections;
pub(super) mod containers;
pub(super) mod fixed;
mod float;
pub(super) mod form;
mod format;
pub(super) mod numbers;
pub(crate) mod storable;
pub mod stored;
pub mod text;
pub(super) mod text_form;
mod types;

pub use fixed::{FixedUnit, In};
