//! Stores a field as text with its unit, in every format:
//! `#[serde(with = "units_si::serde::text")]`.

use crate::interop::serde::field::{ReadAs, WriteAs};
use crate::interop::serde::form::Text;
use ::serde::{Deserializer, Serializer};

/// Writes the field.
///
/// # Errors
/// If the serializer fails.
pub fn serialize<T: WriteAs<Text> + ?Sized, S: Serializer>(
    field: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    field.__write(serializer)
}

/// Reads the field.
///
/// # Errors
/// If the text is not a value of the field's type.
pub fn deserialize<'de, T: ReadAs<'de, Text>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    T::__read(deserializer)
}

/// The schema of a field of the type `T`:
/// `#[schemars(schema_with = "units_si::serde::text::schema::<Length>")]`.
#[cfg(feature = "schemars")]
pub fn schema<T: crate::interop::schemars::SchemaAs<Text> + ?Sized>(
    generator: &mut ::schemars::SchemaGenerator,
) -> ::schemars::Schema {
    T::__schema(generator)
}
