//! What a field must be to take a form.

use ::serde::{Deserializer, Serializer};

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
