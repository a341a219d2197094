//! The forms as types, for the bounds of generic fields and for [`Keys`](super::Keys).
//! [`In<U>`](super::In) and `Keys` are forms themselves.

use ::serde::{Deserializer, Serializer};

/// The form of [`stored`](super::stored).
#[derive(Debug)]
pub enum Stored {}

/// The form of [`text`](super::text).
#[derive(Debug)]
pub enum Text {}

/// For the keys or the values of a map: what the type's own `Serialize` and `Deserialize` do.
#[derive(Debug)]
pub enum Own {}

/// A field that can be written in the form `F`. Only this crate implements it.
///
/// ```
/// use serde::Serializer;
/// use units_core::serde::{WriteAs, form::Stored, stored};
///
/// fn write<T: WriteAs<Stored>, S: Serializer>(ends: [T; 2], to: S) -> Result<S::Ok, S::Error> {
///     stored::serialize(&ends, to)
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be written in the form `{F}`",
    note = "the field is a quantity or a point, or an `Option`, a sequence, a tuple or a map of them",
    note = "`In` needs primitive numbers and a unit that fits; an `AnyQuantity` is always text"
)]
pub trait WriteAs<F> {
    #[doc(hidden)]
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
}

/// A field that can be read from the form `F`. Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read from the form `{F}`",
    note = "the field is a quantity or a point, or an `Option`, a sequence, a tuple or a map of them",
    note = "`In` needs primitive numbers and a unit that fits; an `AnyQuantity` is always text"
)]
pub trait ReadAs<'de, F>: Sized {
    #[doc(hidden)]
    fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
}
