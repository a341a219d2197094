//! What a point has when it holds a primitive float or integer.

use crate::engine::origin::Origin;
use crate::exact::error::ConversionError;
use crate::exact::rounding::Rounding;
use crate::number::constant;
use crate::number::digits::{FromDigits, ToDigits};
use crate::number::float::Float;
use crate::number::primitive::{Integer, Primitive};
use crate::number::recode::recode;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::quantity::shared::{float_methods, integer_sums, order_methods};
use crate::unit::conversion::Loading;
use crate::unit::gauge_check::GaugeCheck;
use crate::unit::measure::Reads;

/// The methods that floats and integers share.
impl<O: Origin, V: Primitive> Point<O, V> {
    order_methods!();

    /// The same point in the nearest float of the type `W`, as in [`Quantity::to_float`].
    #[inline(always)]
    pub const fn to_float<W: Float>(self) -> Point<O, W> {
        Point::raw(constant::to_float(self.value))
    }

    /// `self + other`, in a `const` item.
    #[inline]
    #[track_caller]
    pub const fn const_add(self, other: Quantity<O::Kind, V>) -> Self {
        Self::raw(constant::add(self.value, other.value))
    }

    /// `self - other`, in a `const` item.
    #[inline]
    #[track_caller]
    pub const fn const_sub(self, other: Quantity<O::Kind, V>) -> Self {
        Self::raw(constant::sub(self.value, other.value))
    }
}

impl<O: Origin, V: ToDigits> Point<O, V> {
    /// The same point in another number type. It is the distance from the origin that is
    /// rounded; [`InUnit::try_from_point`](crate::InUnit::try_from_point) rounds a reading.
    ///
    /// # Errors
    /// As for [`Quantity::try_into_number`].
    #[inline]
    pub fn try_into_number<W: FromDigits>(
        self,
        rounding: Rounding,
    ) -> Result<Point<O, W>, ConversionError> {
        self.above_origin().try_into_number(rounding).map(|distance| Point::raw(distance.value))
    }
}

/// The methods of floats.
impl<O: Origin, V: Float> Point<O, V> {
    float_methods!();
}

/// Integers. The operators behave on overflow as the primitive's do; these say what should happen.
impl<O: Origin, V: Integer> Point<O, V> {
    integer_sums!(Quantity<O::Kind, V>);
}

/// Integers, fixed-point numbers and decimals.
impl<O: Origin, V: ToDigits<Digits: Integer>> Point<O, V> {
    /// The reading in `unit`, as in [`Quantity::try_value_in`].
    ///
    /// # Errors
    /// If the result is out of range, or is inexact under [`Rounding::Exact`].
    #[inline]
    pub fn try_value_in<U: Reads<O>>(
        self,
        unit: U,
        rounding: Rounding,
    ) -> Result<V, ConversionError> {
        let () = GaugeCheck::<U, O>::READS;
        let _ = unit;
        recode::<V, V, Loading<U>>(self.value, rounding)
    }
}
