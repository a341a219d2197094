//! `Serialize` and `Deserialize`, with the `serde` feature.
//!
//! In a readable format a value is text with its unit, `"12.5 m"`, and any fitting unit is read.
//! In a binary one it is the bare stored number, or a tuple of them, since the type gives the unit.
//! A system whose table has the row `serde stored;` has bare numbers in both.
//! A field can ask for one form in every format:
//!
//! | `#[serde(with = "…")]` | form |
//! |---|---|
//! | [`text`] | text with its unit |
//! | [`stored`] | bare numbers in the stored unit |
//! | [`In::<kW>`](In) | bare numbers in the unit that you name |
//!
//! All three reach through `Option`, arrays, tuples, `Box`, the sequences and sets of the standard
//! library, and the values of its maps, to any depth. [`Keys`] gives a form to the keys of a map.
//! A generic field needs the bounds [`WriteAs`] and [`ReadAs`].

#[cfg(feature = "alloc")]
mod collections;
pub(super) mod containers;
pub(super) mod default_form;
mod digits;
pub(super) mod field;
pub(super) mod fixed;
mod fixed_number;
mod float;
pub mod form;
pub(crate) mod format;
pub(super) mod in_form;
#[cfg(feature = "alloc")]
mod keys;
#[cfg(feature = "alloc")]
pub(super) mod map_parts;
pub(super) mod numbers;
pub(crate) mod storable;
pub mod stored;
pub mod text;
pub(super) mod text_form;
mod types;

#[cfg(feature = "schemars")]
pub use crate::interop::schemars::SchemaAs;
pub use field::{ReadAs, WriteAs};
pub use fixed::{FixedUnit, In};
#[cfg(feature = "alloc")]
pub use keys::Keys;
