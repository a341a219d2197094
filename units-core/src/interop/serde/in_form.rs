//! Lets serde's own impls for containers carry a form.

use crate::interop::serde::field::{ReadAs, WriteAs};
use ::serde::{Deserialize, Deserializer, Serialize, Serializer};
use core::marker::PhantomData;

/// Hands a `T` to serde in the form `F`.
pub struct InForm<F, T>(pub(super) T, PhantomData<F>);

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
