//! Fields that are bare numbers in a fixed unit.

use crate::engine::character::Character;
use crate::engine::kind::Kind;
use crate::engine::origin::Origin;
use crate::engine::value::Value;
use crate::interop::serde::float::{self, has_size, is_f32, nearest};
use crate::interop::serde::form::{ReadAs, WriteAs};
use crate::interop::serde::numbers::{self, ReadsNumber, WritesNumber};
use crate::number::float::Float;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::text::write::number::shortest;
use crate::unit::Unit;
use crate::unit::conversion::Readings;
use crate::unit::gauge_check::GaugeCheck;
use crate::unit::measure::{Measures, Reads};
use ::serde::{Deserializer, Serializer, de, ser};
use core::any::type_name;
use core::marker::PhantomData;

/// Stores a field as bare numbers of the unit `U`: `#[serde(with = "In::<kW>")]`.
///
/// The field is a quantity or a point of floats, or [a container](crate::serde) of such. In a
/// readable format, the number is the one that `display` prints. In a binary one, it is a number
/// that reads back bit for bit, wherever there is one.
#[derive(Debug)]
pub struct In<U>(PhantomData<U>);

impl<U: Unit> In<U> {
    /// Writes the field.
    ///
    /// # Errors
    /// If a number is out of the float's range in the unit `U`, or the serializer fails.
    pub fn serialize<T: WriteAs<Self> + ?Sized, S: Serializer>(
        field: &T,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        field.__write(serializer)
    }

    /// Reads the field.
    ///
    /// # Errors
    /// If the input is not a number, or is out of the float's range in the stored unit.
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
    [K: Character, V: Value<K, Component: Float>, U: Measures<K::Scalar>] Quantity<K, V>, K;
    [O: Origin, V: Float, U: Reads<O>] Point<O, V>, O::Kind, GaugeCheck::<U, O>::READS;
}

impl<U: Unit, F: Float> WritesNumber<F> for In<U> {
    fn write<S: Serializer>(&stored: &F, serializer: S) -> Result<S::Ok, S::Error> {
        // Where nothing is converted, no digit is dropped.
        if U::FACTOR.is_one() && !Readings::<U>::SHIFTED {
            return float::write(stored, serializer);
        }
        let converted = Readings::<U>::load(stored);
        // A value that has decayed to a subnormal may round to zero, as it would in any arithmetic.
        let smallest = if is_f32::<F>() { f32::MIN_POSITIVE.into() } else { f64::MIN_POSITIVE };
        if is_lost::<U, F>(stored, converted) && stored.__to_f64().abs() >= smallest {
            return Err(ser::Error::custom(format_args!(
                "the stored number {stored:e} is out of the range of `{}` in {}",
                type_name::<F>(),
                U::VALUE
            )));
        }
        let store = Readings::<U>::store;
        let tidy = shortest(converted, &stored, store);
        if serializer.is_human_readable() {
            return float::write(tidy, serializer);
        }
        let exact = [tidy, converted].into_iter().find(|&number| store(number) == stored);
        float::write(exact.or_else(|| invert(store, stored)).unwrap_or(converted), serializer)
    }
}

impl<'de, U: Unit, F: Float> ReadsNumber<'de, F> for In<U> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
        let number: F = float::read(deserializer)?;
        let stored = Readings::<U>::store(number);
        if !is_lost::<U, F>(number, stored) {
            return Ok(stored);
        }
        // The largest floats can round up when they are written, and must still be read.
        let epsilon = if is_f32::<F>() { f32::EPSILON.into() } else { f64::EPSILON };
        let nudged = Readings::<U>::store(number * nearest(1.0 - 2.0 * epsilon));
        if has_size(nudged.__to_f64()) {
            return Ok(nudged);
        }
        Err(de::Error::custom(format_args!(
            "{number:e} {} is out of the range of `{}` in the stored unit",
            U::VALUE,
            type_name::<F>()
        )))
    }
}

/// Whether a conversion made a number infinite, or zero. On a scale, zero is a number like any other.
fn is_lost<U: Unit, F: Float>(before: F, after: F) -> bool {
    let is_scale_zero = Readings::<U>::SHIFTED && after == F::ZERO;
    has_size(before.__to_f64()) && !has_size(after.__to_f64()) && !is_scale_zero
}

/// A float that the rising function `store` takes to exactly `stored`, if there is one.
///
/// It bisects all floats, since near the zero of a scale the answer is many floats from the reading.
fn invert<F: Float>(store: fn(F) -> F, stored: F) -> Option<F> {
    // The bits of a float's size rise with it, so signed they number the floats in order.
    let float_at = |rank: i64| {
        let size = f64::from_bits(rank.unsigned_abs());
        nearest::<F>(if rank < 0 { -size } else { size })
    };
    let mut high = f64::MAX.to_bits() as i64;
    let mut low = -high;
    while low < high {
        let middle = low + (high.abs_diff(low) / 2) as i64;
        if store(float_at(middle)) < stored {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    Some(float_at(low)).filter(|&number| store(number) == stored)
}

/// A scalar, or an `Option` or a `Vec` of such, that [`In`] can store in the unit `U`. It is the
/// bound for generic code. Only this crate implements it.
pub trait FixedUnit<U>: WriteAs<In<U>> + for<'de> ReadAs<'de, In<U>> {
    /// What is stored.
    type Bare;
}

impl<K: Kind, V: Float, U: Measures<K>> FixedUnit<U> for Quantity<K, V> {
    type Bare = V;
}

impl<O: Origin, V: Float, U: Reads<O>> FixedUnit<U> for Point<O, V> {
    type Bare = V;
}

impl<T: FixedUnit<U>, U> FixedUnit<U> for Option<T> {
    type Bare = Option<T::Bare>;
}

#[cfg(feature = "std")]
impl<T: FixedUnit<U>, U> FixedUnit<U> for std::vec::Vec<T> {
    type Bare = std::vec::Vec<T::Bare>;
}
