//! Stores a field as bare numbers in the stored unit, in every format:
//! `#[serde(with = "units_si::serde::stored")]`.
//!
//! A vector or a tensor is a tuple, row by row. An [`InUnit`](crate::InUnit) or a
//! [`Level`](crate::Level) is its own number.

use crate::interop::serde::field::{ReadAs, WriteAs};
use crate::interop::serde::form::Stored;
use ::serde::{Deserializer, Serializer};

/// Writes the field.
///
/// # Errors
/// If the serializer fails.
pub fn serialize<T: WriteAs<Stored> + ?Sized, S: Serializer>(
    field: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    field.__write(serializer)
}

/// Reads the field.
///
/// # Errors
/// If the input is not a number, or is one that the field's type cannot hold.
pub fn deserialize<'de, T: ReadAs<'de, Stored>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    T::__read(deserializer)
}

/// The schema of a field of the type `T`:
/// `#[schemars(schema_with = "units_si::serde::stored::schema::<Length>")]`.
#[cfg(feature = "schemars")]
pub fn schema<T: crate::interop::schemars::SchemaAs<Stored> + ?Sized>(
    generator: &mut ::schemars::SchemaGenerator,
) -> ::schemars::Schema {
    T::__schema(generator)
}
