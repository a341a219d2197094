//! Arithmetic on integers that says what happens on overflow.

use crate::engine::algebra::{Product, Quotient};
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::exact::error::ConversionError;
use crate::exact::rounding::Rounding;
use crate::number::digits::ToDigits;
use crate::number::primitive::Integer;
use crate::number::recode::recode;
use crate::quantity::Quantity;
use crate::quantity::shared::integer_amount_methods;
use crate::unit::conversion::Loading;
use crate::unit::measure::Measures;

/// Integers. The operators behave on overflow as the primitive's do; these say what should happen.
impl<K: Kind, V: Integer> Quantity<K, V> {
    integer_amount_methods!();

    /// `self * other`, or `None` on overflow.
    #[inline]
    #[must_use]
    pub fn checked_mul<B: Kind>(self, other: Quantity<B, V>) -> Option<Quantity<Product<K, B>, V>> {
        let () = Check::<K, B, Product<K, B>>::OK;
        self.value.checked_mul(other.value).map(Quantity::raw)
    }

    /// `self / other`, or `None` on overflow or for a divisor of zero.
    #[inline]
    #[must_use]
    pub fn checked_div<B: Kind>(
        self,
        other: Quantity<B, V>,
    ) -> Option<Quantity<Quotient<K, B>, V>> {
        let () = Check::<K, B, Quotient<K, B>>::OK;
        self.value.checked_div(other.value).map(Quantity::raw)
    }

    /// `self * other`, held within the range of `V`.
    #[inline]
    pub fn saturating_mul<B: Kind>(self, other: Quantity<B, V>) -> Quantity<Product<K, B>, V> {
        let () = Check::<K, B, Product<K, B>>::OK;
        Quantity::raw(self.value.saturating_mul(other.value))
    }

    /// `self * other`, wrapping around at the ends of the range of `V`.
    #[inline]
    pub fn wrapping_mul<B: Kind>(self, other: Quantity<B, V>) -> Quantity<Product<K, B>, V> {
        let () = Check::<K, B, Product<K, B>>::OK;
        Quantity::raw(self.value.wrapping_mul(other.value))
    }
}

/// Integers, fixed-point numbers and decimals.
impl<K: Kind, V: ToDigits<Digits: Integer>> Quantity<K, V> {
    /// The number of `unit`s, rounded once. It serves where [`value_in`](Self::value_in) could
    /// leave a fraction, and so does not build.
    ///
    /// ```
    /// use units_si::{ConversionError, Rounding, prelude::*, units::KiB};
    ///
    /// let size: Information<u64> = B!(1536);
    /// assert_eq!(size.try_value_in(KiB, Rounding::Ceiling), Ok(2));
    /// assert_eq!(size.try_value_in(KiB, Rounding::Exact), Err(ConversionError::Inexact));
    /// ```
    ///
    /// # Errors
    /// If the result is out of range, or is inexact under [`Rounding::Exact`].
    #[inline]
    pub fn try_value_in<U: Measures<K>>(
        self,
        unit: U,
        rounding: Rounding,
    ) -> Result<V, ConversionError> {
        let _ = unit;
        recode::<V, V, Loading<U>>(self.value, rounding)
    }
}
