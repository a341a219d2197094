//! A form for the keys of a map.

use crate::interop::serde::field::{ReadAs, WriteAs};
use crate::interop::serde::form::Own;
use ::serde::{Deserializer, Serializer};
use core::marker::PhantomData;

/// Stores a map with its keys in the [form](super::form) `K` and its values in the form `V`:
/// `#[serde(with = "Keys::<Stored>")]`, or `#[serde(with = "Keys::<In<km>, In<degC>>")]`.
///
/// The field is a map, or [a container](crate::serde) of maps. For a map of maps, `V` is another
/// `Keys`.
#[derive(Debug)]
pub struct Keys<K, V = Own>(PhantomData<(K, V)>);

impl<K, V> Keys<K, V> {
    /// Writes the field.
    ///
    /// # Errors
    /// If one of the two forms fails, or the format does not take such a key.
    pub fn serialize<T: WriteAs<Self> + ?Sized, S: Serializer>(
        field: &T,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        field.__write(serializer)
    }

    /// Reads the field.
    ///
    /// # Errors
    /// If a key or a value is not in its form.
    pub fn deserialize<'de, T: ReadAs<'de, Self>, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<T, D::Error> {
        T::__read(deserializer)
    }

    /// The schema of a field of the type `T`:
    /// `#[schemars(schema_with = "Keys::<Stored>::schema::<BTreeMap<Time<u32>, String>>")]`.
    #[cfg(feature = "schemars")]
    pub fn schema<T: crate::interop::schemars::SchemaAs<Self> + ?Sized>(
        generator: &mut ::schemars::SchemaGenerator,
    ) -> ::schemars::Schema {
        T::__schema(generator)
    }
}
