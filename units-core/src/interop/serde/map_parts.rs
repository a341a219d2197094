//! What a form makes of the keys and the values of a map.
//!
//! [`Own`] takes every type, so it would overlap the impls of `WriteAs` for containers. The traits
//! here are therefore implemented by the form, and not by the field.

use crate::interop::serde::field::{ReadAs, WriteAs};
use crate::interop::serde::fixed::In;
use crate::interop::serde::form::{Own, Stored, Text};
use crate::interop::serde::keys::Keys;
use ::serde::{Deserialize, Deserializer, Serialize, Serializer};
use core::marker::PhantomData;

/// A form of a field, with the forms that it gives to the parts of a map.
pub trait Form {
    type Keys;
    type Values;
}

impl Form for Stored {
    type Keys = Own;
    type Values = Self;
}

impl Form for Text {
    type Keys = Own;
    type Values = Self;
}

impl<U> Form for In<U> {
    type Keys = Own;
    type Values = Self;
}

impl<K, V> Form for Keys<K, V> {
    type Keys = K;
    type Values = V;
}

/// A form that can write a key or a value of the type `T`.
pub trait WritesPart<T> {
    fn write<S: Serializer>(part: &T, serializer: S) -> Result<S::Ok, S::Error>;
}

/// A form that can read a key or a value of the type `T`.
pub trait ReadsPart<'de, T> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error>;
}

impl<F: Form, T: WriteAs<F>> WritesPart<T> for F {
    fn write<S: Serializer>(part: &T, serializer: S) -> Result<S::Ok, S::Error> {
        part.__write(serializer)
    }
}

impl<'de, F: Form, T: ReadAs<'de, F>> ReadsPart<'de, T> for F {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
        T::__read(deserializer)
    }
}

impl<T: Serialize> WritesPart<T> for Own {
    fn write<S: Serializer>(part: &T, serializer: S) -> Result<S::Ok, S::Error> {
        part.serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de>> ReadsPart<'de, T> for Own {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
        T::deserialize(deserializer)
    }
}

/// Hands a key or a value to serde in the form `F`.
pub(crate) struct Part<F, T>(pub(super) T, PhantomData<F>);

impl<F, T> Part<F, T> {
    pub(super) fn new(part: T) -> Self {
        Self(part, PhantomData)
    }
}

impl<F: WritesPart<T>, T> Serialize for Part<F, &T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        F::write(self.0, serializer)
    }
}

impl<'de, F: ReadsPart<'de, T>, T> Deserialize<'de> for Part<F, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        F::read(deserializer).map(Self::new)
    }
}
