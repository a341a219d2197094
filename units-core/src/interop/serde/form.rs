//! The forms that a field can take, and the traits of the types that can take them.

use ::serde::{Deserialize, Deserializer, Serialize, Serializer};
use core::marker::PhantomData;

/// The form of [`stored`](super::stored).
pub enum Stored {}

/// The form of [`text`](super::text).
pub enum Text {}

/// A field that can be written in the form `F`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be written in the form `{F}`",
    note = "the field is a quantity or a point, or an `Option`, a sequence, a tuple or a map of them",
    note = "`In` needs floats and a unit that fits; an `AnyQuantity` is always text"
)]
pub trait WriteAs<F> {
    fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
}

/// A field that can be read from the form `F`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read from the form `{F}`",
    note = "the field is a quantity or a point, or an `Option`, a sequence, a tuple or a map of them",
    note = "`In` needs floats and a unit that fits; an `AnyQuantity` is always text"
)]
pub trait ReadAs<'de, F>: Sized {
    fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
}

/// Hands a `T` to serde in the form `F`.
pub(crate) struct InForm<F, T>(pub(super) T, PhantomData<F>);

impl<F, T> InForm<F, T> {
    pub(super) fn new(field: T) -> Self {
        Self(field, PhantomData)
    }
}

impl<F, T: WriteAs<F> + ?Sized> Serialize for InForm<F, &T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        T::__write(self.0, serializer)
    }
}

impl<'de, F, T: ReadAs<'de, F>> Deserialize<'de> for InForm<F, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::__read(deserializer).map(Self::new)
    }
}
