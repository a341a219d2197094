//! The conversions of a unit, as types, so that the compiler works them out.

use crate::exact::error::or_panic;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::number::Number;
use crate::number::conversion::{Conversion, Converter};
use crate::number::digits::ToDigits;
use crate::number::float::{floats_apart, map_float};
use crate::number::reading::Reading;
use crate::number::recode::decode;
use crate::number::rescale::{Route, STORED};
use crate::number::unit_change::along;
use crate::unit::Unit;
use core::marker::PhantomData;

/// From the unit `U` to the stored unit. Code with no value of `U` must name `U::FACTOR` too:
///
/// ```compile_fail,E0080
/// units_si::quantity! { pub system Bakery; base Loaves = "loaf"; }
/// units_si::unit! { pub mod bakery; Loaves { loaf "loaf" = 1; } }
/// type Mixed = units_si::unit::Per<bakery::loaf, units_si::units::m>;
///
/// fn main() {
///     let _ = units_si::InUnit::<Mixed>::new(1.0).to_quantity::<f64>();
/// }
/// ```
pub struct ToStored<U>(PhantomData<U>);

/// From the stored unit to the unit `U`.
pub struct FromStored<U>(PhantomData<U>);

impl<U: Unit> Converter for ToStored<U> {
    const CONVERSION: Conversion = Conversion::by(U::UNCHECKED_FACTOR);
}

impl<U: Unit> Converter for FromStored<U> {
    const CONVERSION: Conversion = ToStored::<U>::CONVERSION.reversed();
}

/// From `U` to `T`.
pub(crate) struct Between<U, T>(PhantomData<(U, T)>);
/// From `U` to the stored unit.
pub(crate) struct Storing<U>(PhantomData<U>);
/// From the stored unit to `U`.
pub(crate) struct Loading<U>(PhantomData<U>);

impl<U: Unit, T: Unit> Route for Between<U, T> {
    const FROM: (Factor, Offset) = (U::FACTOR, U::OFFSET);
    const TO: (Factor, Offset) = (T::FACTOR, T::OFFSET);
}

impl<U: Unit> Route for Storing<U> {
    const FROM: (Factor, Offset) = (U::FACTOR, U::OFFSET);
    const TO: (Factor, Offset) = STORED;
}

impl<U: Unit> Route for Loading<U> {
    const FROM: (Factor, Offset) = STORED;
    const TO: (Factor, Offset) = (U::FACTOR, U::OFFSET);
}

impl<U: Unit, T: Unit> Converter for Between<U, T> {
    const CONVERSION: Conversion = Conversion::by(Self::FACTOR);
}

impl<U: Unit, T: Unit> Between<U, T> {
    pub(crate) const HAS_SCALE: bool = Readings::<U>::IS_SCALE || Readings::<T>::IS_SCALE;
    const FLOATS: Reading = Reading::between(Self::FROM, Self::TO);

    /// A number in `U`, as one in `T`.
    #[inline]
    #[track_caller]
    pub(crate) fn restate<V: ToDigits>(value: V) -> V {
        if const { V::Digits::WHOLE } {
            along::<V, Self>(value)
        } else if Self::HAS_SCALE {
            or_panic(decode(Self::FLOATS.restate(value.to_digits().0, &Between::<T, U>::FLOATS)))
        } else {
            value.__convert::<Self>()
        }
    }

    /// How many floats lie between `value` in `U` and `other` in `T`. It looks from both sides,
    /// since floats near the zero of a scale are finer than a shift can keep.
    #[inline]
    pub(crate) fn floats_apart<V: ToDigits>(value: V, other: V) -> u64 {
        let here = floats_apart(&value, &Between::<T, U>::restate(other));
        if Self::HAS_SCALE { here.min(floats_apart(&Self::restate(value), &other)) } else { here }
    }
}

/// The readings of the unit `U`. As a converter, it multiplies by the size of the offset.
pub(crate) struct Readings<U>(PhantomData<U>);

impl<U: Unit> Converter for Readings<U> {
    const CONVERSION: Conversion =
        Conversion::by(if let Some(size) = U::OFFSET.size { size } else { Factor::ONE });
}

impl<U: Unit> Readings<U> {
    pub(crate) const IS_SCALE: bool = U::ORIGIN.is_some();
    pub(crate) const SHIFTED: bool = U::OFFSET.size.is_some();
    /// Whether a number of `U` is the stored number itself.
    pub(crate) const IS_STORED: bool = U::FACTOR.is_one() && !Self::SHIFTED;
    pub(crate) const FLOATS: Reading = Reading::of(U::FACTOR, U::OFFSET);

    /// The stored number of a reading.
    #[inline]
    #[track_caller]
    pub(crate) fn store<V: Number>(reading: V) -> V {
        if !Self::IS_SCALE {
            return reading.__convert::<ToStored<U>>();
        }
        match map_float(&reading, |x| Self::FLOATS.store(x), |x| Self::FLOATS.store(x)) {
            Some(stored) => stored,
            None => reading.change_unit(&Storing::<U>(PhantomData)),
        }
    }

    /// The reading of a stored number.
    #[inline]
    #[track_caller]
    pub(crate) fn load<V: Number>(stored: V) -> V {
        if !Self::IS_SCALE {
            return stored.__convert::<FromStored<U>>();
        }
        match map_float(&stored, |x| Self::FLOATS.load(x), |x| Self::FLOATS.load(x)) {
            Some(reading) => reading,
            None => stored.change_unit(&Loading::<U>(PhantomData)),
        }
    }
}
