//! Fields that are bare numbers in a fixed unit.

use crate::engine::character::Character;
use crate::engine::kind::Kind;
use crate::engine::origin::Origin;
use crate::engine::value::Value;
use crate::interop::serde::field::{ReadAs, WriteAs};
use crate::interop::serde::fixed_number::FixedNumber;
use crate::interop::serde::numbers::{self, ReadsNumber, WritesNumber};
use crate::point::Point;
use crate::quantity::Quantity;
use crate::unit::Unit;
use crate::unit::gauge_check::GaugeCheck;
use crate::unit::measure::{Measures, Reads};
use ::serde::{Deserializer, Serializer};
use core::marker::PhantomData;

/// Stores a field as bare numbers of the unit `U`: `#[serde(with = "In::<kW>")]`.
///
/// The field is a quantity or a point, or [a container](crate::serde) of such. In a readable format,
/// a float is the one that `display` prints. In a binary one, it is a number that reads back bit
/// for bit, wherever there is one. An integer is converted exactly, or is an error.
#[derive(Debug)]
pub struct In<U>(PhantomData<U>);

impl<U: Unit> In<U> {
    /// Writes the field.
    ///
    /// # Errors
    /// If the number type cannot hold a value in the unit `U`, or the serializer fails.
    pub fn serialize<T: WriteAs<Self> + ?Sized, S: Serializer>(
        field: &T,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        field.__write(serializer)
    }

    /// Reads the field.
    ///
    /// # Errors
    /// If the input is not a number, or the number type cannot hold it in the stored unit.
    pub fn deserialize<'de, T: ReadAs<'de, Self>, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<T, D::Error> {
        T::__read(deserializer)
    }

    /// The schema of a field of the type `T`:
    /// `#[schemars(schema_with = "In::<kW>::schema::<Power>")]`.
    #[cfg(feature = "schemars")]
    pub fn schema<T: crate::interop::schemars::SchemaAs<Self> + ?Sized>(
        generator: &mut ::schemars::SchemaGenerator,
    ) -> ::schemars::Schema {
        T::__schema(generator)
    }
}

macro_rules! fields {
    ($([$($generics:tt)*] $type:ty, $character:ty $(, $check:expr)?;)*) => {$(
        impl<$($generics)*> WriteAs<In<U>> for $type {
            fn __write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                $(let () = $check;)?
                numbers::write::<In<U>, $character, V, S>(&self.value, serializer)
            }
        }

        impl<'de, $($generics)*> ReadAs<'de, In<U>> for $type {
            fn __read<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                $(let () = $check;)?
                numbers::read::<In<U>, $character, V, D>(deserializer).map(Self::raw)
            }
        }
    )*};
}

fields! {
    [K: Character, V: Value<K, Component: FixedNumber>, U: Measures<K::Scalar>] Quantity<K, V>, K;
    [O: Origin, V: FixedNumber, U: Reads<O>] Point<O, V>, O::Kind, GaugeCheck::<U, O>::READS;
}

impl<U: Unit, N: FixedNumber> WritesNumber<N> for In<U> {
    fn write<S: Serializer>(&stored: &N, serializer: S) -> Result<S::Ok, S::Error> {
        N::write_in::<U, S>(stored, serializer)
    }
}

impl<'de, U: Unit, N: FixedNumber> ReadsNumber<'de, N> for In<U> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<N, D::Error> {
        N::read_in::<U, D>(deserializer)
    }
}

/// A scalar, or an `Option` or a `Vec` of such, that [`In`] can store in the unit `U`. It is the
/// bound for generic code. Only this crate implements it.
pub trait FixedUnit<U>: WriteAs<In<U>> + for<'de> ReadAs<'de, In<U>> {
    /// What is stored.
    type Bare;
}

impl<K: Kind, V: FixedNumber, U: Measures<K>> FixedUnit<U> for Quantity<K, V> {
    type Bare = V;
}

impl<O: Origin, V: FixedNumber, U: Reads<O>> FixedUnit<U> for Point<O, V> {
    type Bare = V;
}

impl<T: FixedUnit<U>, U> FixedUnit<U> for Option<T> {
    type Bare = Option<T::Bare>;
}

#[cfg(feature = "std")]
impl<T: FixedUnit<U>, U> FixedUnit<U> for std::vec::Vec<T> {
    type Bare = std::vec::Vec<T::Bare>;
}
