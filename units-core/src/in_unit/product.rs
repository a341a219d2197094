//! Products and quotients of integers that are worked out wide, and rounded once.

use crate::engine::algebra::{Product, Quotient};
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::exact::rational::Exact;
use crate::exact::rounding::Rounding;
use crate::in_unit::InUnit;
use crate::number::primitive::{Integer, Primitive};
use crate::number::rescale::rounded_quotient;
use crate::quantity::Quantity;
use crate::unit::LinearUnit;
use crate::unit::measure::Measures;
use core::marker::PhantomData;

/// An amount that an integer counts: a [`Quantity`] or an [`InUnit`] of integers.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Quantity` or an `InUnit` of integers",
    note = "floats need only `*` and `/`, and a bare integer is `Dimensionless::from(number)`"
)]
pub trait IntegerAmount: Copy {
    /// What it measures.
    type Kind: Kind;
    #[doc(hidden)]
    type Number: Integer;
    /// The size of what it counts, in stored units.
    #[doc(hidden)]
    const FACTOR: Factor;
    #[doc(hidden)]
    fn __number(self) -> Self::Number;
    #[doc(hidden)]
    fn __of(number: Self::Number) -> Self;
}

/// An [`IntegerAmount`] that can hold an amount of the kind `K`.
#[diagnostic::on_unimplemented(
    message = "the result measures `{K}`, which `{Self}` cannot hold",
    label = "this gives `{K}`",
    note = "the result goes into a `Quantity` of that kind, or an `InUnit` of one of its units, with an integer type"
)]
pub trait IntegerAmountOf<K>: IntegerAmount {}

#[diagnostic::do_not_recommend]
impl<K: Kind, V: Integer> IntegerAmount for Quantity<K, V> {
    type Kind = K;
    type Number = V;
    const FACTOR: Factor = Factor::ONE;

    #[inline(always)]
    fn __number(self) -> V {
        self.value
    }

    #[inline(always)]
    fn __of(number: V) -> Self {
        Self::raw(number)
    }
}

#[diagnostic::do_not_recommend]
impl<U: LinearUnit, V: Integer> IntegerAmount for InUnit<U, V> {
    type Kind = U::Kind;
    type Number = V;
    const FACTOR: Factor = U::FACTOR;

    #[inline(always)]
    fn __number(self) -> V {
        self.value
    }

    #[inline(always)]
    fn __of(number: V) -> Self {
        Self::raw(number)
    }
}

#[diagnostic::do_not_recommend]
impl<K: Kind, V: Integer> IntegerAmountOf<K> for Quantity<K, V> {}

#[diagnostic::do_not_recommend]
impl<K, U: LinearUnit + Measures<K>, V: Integer> IntegerAmountOf<K> for InUnit<U, V> {}

/// `A` times `B`, or over it, as a `T`.
struct Formula<A, B, T, const DIVIDES: bool>(PhantomData<(A, B, T)>);

impl<A: IntegerAmount, B: IntegerAmount, T: IntegerAmount, const DIVIDES: bool>
    Formula<A, B, T, DIVIDES>
{
    const FACTOR: Factor =
        A::FACTOR.times(if DIVIDES { B::FACTOR.recip() } else { B::FACTOR }).over(T::FACTOR);
    const RATIO: Option<(u128, u128)> = Self::FACTOR.to_ratio();

    /// The bits that the dividend or the divisor can need, or `u32::MAX` if the factor is no ratio.
    const BITS: u32 = match Self::RATIO {
        Some((numerator, denominator)) => {
            let left_bits = 8 * size_of::<A::Number>() as u32;
            let right_bits = 8 * size_of::<B::Number>() as u32;
            let above = bits_added_by(numerator) + left_bits + if DIVIDES { 0 } else { right_bits };
            let below = bits_added_by(denominator) + if DIVIDES { right_bits } else { 1 };
            if above > below { above } else { below }
        }
        None => u32::MAX,
    };

    /// Where the compiler can tell that a machine integer holds every step, the long arithmetic
    /// stays out of the binary.
    #[inline]
    fn apply(left: A, right: B, rounding: Rounding) -> Result<T, ConversionError> {
        let (left_negative, left) = left.__number().__to_whole().unwrap_or_default();
        let (right_negative, right) = right.__number().__to_whole().unwrap_or_default();
        let negative = left_negative != right_negative;
        let (multiplier, divisor) = if DIVIDES { (1, right) } else { (right, 1) };
        if divisor == 0 {
            return Err(ConversionError::DivisionByZero);
        }
        let (numerator, denominator) = Self::RATIO.unwrap_or_default();
        let number = if const { Self::BITS <= 64 } {
            let above = left as u64 * multiplier as u64 * numerator as u64;
            rounded_quotient(negative, above, divisor as u64 * denominator as u64, rounding)
        } else if const { Self::BITS <= 128 } {
            rounded_quotient(
                negative,
                left * multiplier * numerator,
                divisor * denominator,
                rounding,
            )
        } else {
            let above = left.checked_mul(multiplier).and_then(|it| it.checked_mul(numerator));
            match (Self::RATIO, above, divisor.checked_mul(denominator)) {
                (Some(_), Some(above), Some(below)) => {
                    rounded_quotient(negative, above, below, rounding)
                }
                _ => {
                    let exact = Exact::whole(negative, left).times_ratio(multiplier, divisor)?;
                    T::Number::__from_exact(exact.times(Self::FACTOR)?, rounding)
                }
            }
        };
        number.map(T::__of)
    }
}

/// The most bits by which a number grows when it is multiplied by `factor`, which is not zero.
const fn bits_added_by(factor: u128) -> u32 {
    u128::BITS - (factor - 1).leading_zeros()
}

/// Products and quotients of integers, into the unit and the integer type that are wanted.
impl<U: LinearUnit, V: Integer> InUnit<U, V> {
    /// `self * other`, as the [`Quantity`] or the [`InUnit`] that the context asks for. The
    /// exact result is rounded once, and no step on the way overflows. The three integer
    /// types may differ.
    ///
    /// ```
    /// use units_si::{InUnit, Rounding, prelude::*, units::us};
    ///
    /// let clock: Frequency<u32> = MHz!(72);
    /// let pulse = InUnit::<us, u32>::new(1500);
    /// let ticks: Dimensionless<u32> = pulse.try_mul(clock, Rounding::Exact)?;
    /// assert_eq!(ticks, 108_000);
    /// # Ok::<(), units_si::ConversionError>(())
    /// ```
    ///
    /// # Errors
    /// If the result is out of range, or is inexact under [`Rounding::Exact`].
    #[inline]
    pub fn try_mul<T: IntegerAmountOf<Product<U::Kind, B::Kind>>, B: IntegerAmount>(
        self,
        other: B,
        rounding: Rounding,
    ) -> Result<T, ConversionError> {
        let () = Check::<U::Kind, B::Kind, Product<U::Kind, B::Kind>>::OK;
        Formula::<Self, B, T, false>::apply(self, other, rounding)
    }

    /// `self / other`, as in [`try_mul`](Self::try_mul).
    ///
    /// ```
    /// use units_si::{InUnit, Rounding, units::{mV, ohm, uA}};
    ///
    /// let supply = InUnit::<mV, i32>::new(3300);
    /// let load = InUnit::<ohm, i32>::new(4700);
    /// let current: InUnit<uA, i32> = supply.try_div(load, Rounding::Nearest)?;
    /// assert_eq!(current.value(), 702);
    /// # Ok::<(), units_si::ConversionError>(())
    /// ```
    ///
    /// # Errors
    /// As for `try_mul`, and if `other` is zero.
    #[inline]
    pub fn try_div<T: IntegerAmountOf<Quotient<U::Kind, B::Kind>>, B: IntegerAmount>(
        self,
        other: B,
        rounding: Rounding,
    ) -> Result<T, ConversionError> {
        let () = Check::<U::Kind, B::Kind, Quotient<U::Kind, B::Kind>>::OK;
        Formula::<Self, B, T, true>::apply(self, other, rounding)
    }
}

/// Products and quotients of integers, into the unit and the integer type that are wanted.
impl<K: Kind, V: Integer> Quantity<K, V> {
    /// `self * other`, rounded once, as in [`InUnit::try_mul`].
    ///
    /// # Errors
    /// If the result is out of range, or is inexact under [`Rounding::Exact`].
    #[inline]
    pub fn try_mul<T: IntegerAmountOf<Product<K, B::Kind>>, B: IntegerAmount>(
        self,
        other: B,
        rounding: Rounding,
    ) -> Result<T, ConversionError> {
        let () = Check::<K, B::Kind, Product<K, B::Kind>>::OK;
        Formula::<Self, B, T, false>::apply(self, other, rounding)
    }

    /// `self / other`, rounded once, as in [`InUnit::try_div`].
    ///
    /// # Errors
    /// As for `try_mul`, and if `other` is zero.
    #[inline]
    pub fn try_div<T: IntegerAmountOf<Quotient<K, B::Kind>>, B: IntegerAmount>(
        self,
        other: B,
        rounding: Rounding,
    ) -> Result<T, ConversionError> {
        let () = Check::<K, B::Kind, Quotient<K, B::Kind>>::OK;
        Formula::<Self, B, T, true>::apply(self, other, rounding)
    }
}
