//! One number, between the stored unit and the unit of an `In`.

use crate::exact::rounding::Rounding;
use crate::interop::serde::float::{self, has_size, is_f32, nearest};
use crate::number::float::Float;
use crate::number::primitive::Primitive;
use crate::number::rescale::rescale;
use crate::text::write::shortest::shortest;
use crate::unit::Unit;
use crate::unit::conversion::{Loading, Readings, Storing};
use ::serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use core::any::type_name;

/// A primitive number. A float is rounded in a conversion, and an integer never is.
#[diagnostic::on_unimplemented(message = "`In` takes primitive numbers, and `{Self}` is not one")]
pub trait FixedNumber: Primitive {
    #[doc(hidden)]
    fn write_in<U: Unit, S: Serializer>(stored: Self, serializer: S) -> Result<S::Ok, S::Error>;
    #[doc(hidden)]
    fn read_in<'de, U: Unit, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
}

macro_rules! integers {
    ($($int:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl FixedNumber for $int {
            fn write_in<U: Unit, S: Serializer>(stored: Self, to: S) -> Result<S::Ok, S::Error> {
                load_whole::<U, Self, S::Error>(stored)?.serialize(to)
            }

            fn read_in<'de, U: Unit, D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                store_whole::<U, Self, D::Error>(Self::deserialize(from)?)
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

fn load_whole<U: Unit, I: Primitive, E: ser::Error>(stored: I) -> Result<I, E> {
    rescale::<I, I, Loading<U>>(stored, Rounding::Exact).map_err(|error| {
        let (unit, integer) = (U::VALUE, type_name::<I>());
        E::custom(format_args!("the stored number {stored} is no `{integer}` in {unit}: {error}"))
    })
}

fn store_whole<U: Unit, I: Primitive, E: de::Error>(number: I) -> Result<I, E> {
    rescale::<I, I, Storing<U>>(number, Rounding::Exact).map_err(|error| {
        let (unit, integer) = (U::VALUE, type_name::<I>());
        E::custom(format_args!("{number} {unit} is no `{integer}` in the stored unit: {error}"))
    })
}

#[diagnostic::do_not_recommend]
impl<F: Float> FixedNumber for F {
    fn write_in<U: Unit, S: Serializer>(stored: F, serializer: S) -> Result<S::Ok, S::Error> {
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

    fn read_in<'de, U: Unit, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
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
