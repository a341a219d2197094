//! The methods of primitive floats and integers, for a number in a unit.

use crate::exact::error::ConversionError;
use crate::exact::rounding::Rounding;
use crate::in_unit::InUnit;
use crate::number::abs::Abs;
use crate::number::digits::ToDigits;
use crate::number::float::Float;
use crate::number::primitive::{Integer, Primitive};
use crate::number::recode::recode;
use crate::number::rescale::Same;
use crate::number::{ConstZero, constant};
use crate::quantity::shared::{
    amount_methods, float_amount_methods, float_methods, integer_amount_methods, order_methods,
};
use crate::unit::compound::{Per, Times};
use crate::unit::{LinearUnit, Unit};

/// The methods that floats and integers share.
impl<U: Unit, V: Primitive> InUnit<U, V> {
    order_methods!();

    /// The same number in the nearest float of the type `W`, which is infinite if `W` is too narrow.
    #[inline(always)]
    pub const fn to_float<W: Float>(self) -> InUnit<U, W> {
        InUnit::raw(constant::to_float(self.value))
    }
}

/// From one number type to another.
impl<U: Unit, V: ToDigits> InUnit<U, V> {
    /// The same number in a type that holds every `V`.
    ///
    /// ```
    /// use units_si::{InUnit, units::mV};
    ///
    /// let sample = InUnit::<mV, i16>::new(30_000);
    /// assert_eq!((sample.into_number::<i32>() * 2).value(), 60_000);
    /// ```
    #[inline]
    pub fn into_number<W: ToDigits + From<V>>(self) -> InUnit<U, W> {
        InUnit::raw(self.value.into())
    }

    /// The same number in any primitive, fixed-point or decimal type.
    ///
    /// # Errors
    /// As for [`try_rescale`](Self::try_rescale).
    #[inline]
    pub fn try_into_number<W: ToDigits>(
        self,
        rounding: Rounding,
    ) -> Result<InUnit<U, W>, ConversionError> {
        recode::<V, W, Same>(self.value, rounding).map(InUnit::raw)
    }
}

/// The methods of an amount, which a reading on a scale does not have.
impl<U: LinearUnit, V: Primitive> InUnit<U, V> {
    /// One `U`.
    pub const ONE: Self = Self::raw(V::__ONE);

    amount_methods!();
}

/// Arithmetic in `const` items, as for a [`Quantity`](crate::Quantity::const_add).
impl<U: LinearUnit, V: Primitive> InUnit<U, V> {
    /// `self + other`
    #[inline]
    #[track_caller]
    pub const fn const_add(self, other: Self) -> Self {
        Self::raw(constant::add(self.value, other.value))
    }

    /// `self - other`
    #[inline]
    #[track_caller]
    pub const fn const_sub(self, other: Self) -> Self {
        Self::raw(constant::sub(self.value, other.value))
    }

    /// `self * number`
    #[inline]
    #[track_caller]
    pub const fn const_scale(self, number: V) -> Self {
        Self::raw(constant::mul(self.value, number))
    }

    /// `-self`
    #[inline]
    #[track_caller]
    pub const fn const_neg(self) -> Self {
        Self::raw(constant::neg(self.value))
    }
}

impl<U: LinearUnit, V: ToDigits + ConstZero> InUnit<U, V> {
    /// Zero, which is the same in every unit.
    pub const ZERO: Self = Self::raw(V::ZERO);
}

impl<U: LinearUnit, V: Abs> InUnit<U, V> {
    /// The size, without its sign.
    #[inline]
    pub fn abs(self) -> Self {
        Self::raw(self.value.abs())
    }
}

/// The methods of floats.
impl<U: Unit, V: Float> InUnit<U, V> {
    float_methods!();

    /// The value that lies the fraction `t` of the way to `other`: `self` at 0, and `other` at 1.
    #[inline]
    pub fn lerp(self, other: Self, t: V) -> Self {
        Self::raw(self.value * (V::__ONE - t) + other.value * t)
    }
}

/// The methods of floats, for an amount.
impl<U: LinearUnit, V: Float> InUnit<U, V> {
    float_amount_methods!();

    /// This size with the sign of `sign`, which may be in any unit.
    #[inline]
    pub fn copysign<T: LinearUnit>(self, sign: InUnit<T, V>) -> Self {
        Self::raw(self.value.__copysign(sign.value))
    }
}

/// Integers. The operators behave on overflow as the primitive's do; these say what should happen.
impl<U: LinearUnit, V: Integer> InUnit<U, V> {
    integer_amount_methods!();

    /// `self * other`, or `None` on overflow.
    #[inline]
    #[must_use]
    pub fn checked_mul<T: LinearUnit>(self, other: InUnit<T, V>) -> Option<InUnit<Times<U, T>, V>> {
        self.value.checked_mul(other.value).map(InUnit::raw)
    }

    /// `self / other`, or `None` on overflow or for a divisor of zero.
    #[inline]
    #[must_use]
    pub fn checked_div<T: LinearUnit>(self, other: InUnit<T, V>) -> Option<InUnit<Per<U, T>, V>> {
        self.value.checked_div(other.value).map(InUnit::raw)
    }

    /// `self * other`, held within the range of `V`.
    #[inline]
    pub fn saturating_mul<T: LinearUnit>(self, other: InUnit<T, V>) -> InUnit<Times<U, T>, V> {
        InUnit::raw(self.value.saturating_mul(other.value))
    }

    /// `self * other`, wrapping around at the ends of the range of `V`.
    #[inline]
    pub fn wrapping_mul<T: LinearUnit>(self, other: InUnit<T, V>) -> InUnit<Times<U, T>, V> {
        InUnit::raw(self.value.wrapping_mul(other.value))
    }
}
