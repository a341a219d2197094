//! Times and `core::time::Duration`.

use crate::engine::algebra::{Product, Quotient, TimeOf};
use crate::engine::character::Character;
use crate::engine::check::Check;
use crate::engine::value::Value;
use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::exact::fault::Fault;
use crate::exact::offset::Offset;
use crate::exact::rounding::Rounding;
use crate::exact::step::Step;
use crate::in_unit::InUnit;
use crate::number::constant;
use crate::number::float::Float;
use crate::number::primitive::Primitive;
use crate::number::rescale::{Route, rescale};
use crate::quantity::Quantity;
use crate::quantity::bounds::{Temporal, marked_factor};
use crate::quantity::multiply::{DivBy, MulBy};
use crate::unit::LinearUnit;
use core::marker::PhantomData;
use core::time::Duration;

const NANOS_PER_SECOND: u128 = 1_000_000_000;
const NANOSECOND: (Factor, Offset) = (Factor::ONE, Offset::NONE);

/// A type whose number counts a unit of time.
trait Ticks {
    /// The nanoseconds in that unit.
    const NANOS: Factor;
}

impl<K: Temporal, V> Ticks for Quantity<K, V> {
    const NANOS: Factor = marked_factor::<K>(false).times(Factor::whole(NANOS_PER_SECOND));
}

impl<U: LinearUnit<Kind: Temporal>, V> Ticks for InUnit<U, V> {
    const NANOS: Factor = U::FACTOR.times(Quantity::<U::Kind, V>::NANOS);
}

struct ToNanos<T>(PhantomData<T>);
struct FromNanos<T>(PhantomData<T>);

impl<T: Ticks> Route for ToNanos<T> {
    const FROM: (Factor, Offset) = (T::NANOS, Offset::NONE);
    const TO: (Factor, Offset) = NANOSECOND;
}

impl<T: Ticks> Route for FromNanos<T> {
    const FROM: (Factor, Offset) = NANOSECOND;
    const TO: (Factor, Offset) = (T::NANOS, Offset::NONE);
}

fn to_duration<T: Ticks, V: Primitive>(count: V) -> Result<Duration, ConversionError> {
    let nanos = rescale::<V, u128, ToNanos<T>>(count, Rounding::Nearest)?;
    match u64::try_from(nanos / NANOS_PER_SECOND) {
        Ok(seconds) if count >= V::ZERO => {
            Ok(Duration::new(seconds, (nanos % NANOS_PER_SECOND) as u32))
        }
        _ => Err(ConversionError::Overflow),
    }
}

// These are written out, since the compiler would quote a macro around them in its errors.

/// Gives the nearest nanosecond. Fails for a time that is negative, too long or not finite.
impl<K: Temporal, V: Primitive> TryFrom<Quantity<K, V>> for Duration {
    type Error = ConversionError;

    fn try_from(time: Quantity<K, V>) -> Result<Self, ConversionError> {
        to_duration::<Quantity<K, V>, V>(time.value)
    }
}

/// Gives the nearest nanosecond, as for a [`Quantity`].
impl<U: LinearUnit<Kind: Temporal>, V: Primitive> TryFrom<InUnit<U, V>> for Duration {
    type Error = ConversionError;

    fn try_from(time: InUnit<U, V>) -> Result<Self, ConversionError> {
        to_duration::<InUnit<U, V>, V>(time.value)
    }
}

#[inline]
fn float_count<T: Ticks, V: Float>(duration: Duration) -> V {
    let step = const { Step::of(T::NANOS).reversed() };
    constant::from_f64(step.apply_f64(duration.as_nanos() as f64))
}

macro_rules! conversions {
    ($type:ident, $bound:path) => {
        /// Times.
        impl<T: $bound, V: Primitive> $type<T, V> {
            /// `duration`, rounded once to the number type.
            ///
            /// # Errors
            /// If the result is out of range, or is inexact under [`Rounding::Exact`].
            pub fn try_from_duration(
                duration: Duration,
                rounding: Rounding,
            ) -> Result<Self, ConversionError> {
                rescale::<u128, V, FromNanos<Self>>(duration.as_nanos(), rounding).map(Self::raw)
            }
        }

        conversions!($type, $bound, floats f32 f64);
        conversions!($type, $bound, integers i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    };
    ($type:ident, $bound:path, floats $($float:ident)*) => {$(
        impl<T: $bound> From<Duration> for $type<T, $float> {
            #[inline]
            fn from(duration: Duration) -> Self {
                Self::raw(float_count::<Self, $float>(duration))
            }
        }
    )*};
    ($type:ident, $bound:path, integers $($int:ident)*) => {$(
        /// Fails unless the duration is a whole number of the units that are counted, and fits.
        impl<T: $bound> TryFrom<Duration> for $type<T, $int> {
            type Error = ConversionError;

            fn try_from(duration: Duration) -> Result<Self, ConversionError> {
                Self::try_from_duration(duration, Rounding::Exact)
            }
        }
    )*};
}

conversions!(Quantity, Temporal);
conversions!(InUnit, LinearUnit<Kind: Temporal>);

// A `Duration` stands on the right alone: it has one `Mul` of its own, and with a second,
// `duration * text.parse()?` would not infer.
macro_rules! operands {
    ($($by:ident $result:ident $sign:literal;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<K: Character, V: Value<K, Component: Float>> $by<K, V> for Duration
        where
            TimeOf<K::Scalar>: Temporal,
        {
            type Output = Quantity<K::With<$result<K::Scalar, TimeOf<K::Scalar>>>, V>;
            const FAULT: Fault =
                Check::<K::Scalar, K::Scalar, $result<K::Scalar, TimeOf<K::Scalar>>>::FAULT;

            #[inline]
            fn apply(self, left: V) -> Self::Output {
                let time = float_count::<Quantity<TimeOf<K::Scalar>>, V::Component>(self);
                Quantity::raw(left.__scaled::<$sign>(time))
            }
        }
    )*};
}

operands! {
    MulBy Product '*';
    DivBy Quotient '/';
}
