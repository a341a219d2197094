//! Checked arithmetic on integers, and casts between number types.

use crate::engine::algebra::{Product, Quotient};
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::exact::error::ConversionError;
use crate::exact::rounding::Rounding;
use crate::number::Number;
use crate::number::primitive::{Integer, Primitive};
use crate::number::rescale::{Same, rescale};
use crate::quantity::Quantity;

/// The sums of an integer that say what happens on overflow, for a type with a `value` and a `raw`.
macro_rules! integer_sums {
    () => {
        integer_sums!("`self + other`", checked_add, saturating_add, wrapping_add);
        integer_sums!("`self - other`", checked_sub, saturating_sub, wrapping_sub);
    };
    ($what:literal, $checked:ident, $saturating:ident, $wrapping:ident) => {
        #[doc = concat!($what, ", or `None` on overflow.")]
        #[inline]
        #[must_use]
        pub fn $checked(self, other: Self) -> Option<Self> {
            self.value.$checked(other.value).map(Self::raw)
        }

        #[doc = concat!($what, ", held within the range of `V`.")]
        #[inline]
        pub fn $saturating(self, other: Self) -> Self {
            Self::raw(self.value.$saturating(other.value))
        }

        #[doc = concat!($what, ", wrapping around at the ends of the range of `V`.")]
        #[inline]
        pub fn $wrapping(self, other: Self) -> Self {
            Self::raw(self.value.$wrapping(other.value))
        }
    };
}
pub(crate) use integer_sums;

/// Integers. The operators behave on overflow as the primitive's do; these say what should happen.
/// To multiply by a bare number, make it dimensionless: `Dimensionless::from(3)`.
impl<K: Kind, V: Integer> Quantity<K, V> {
    integer_sums!();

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

/// From one number type to another.
impl<K: Kind, V> Quantity<K, V> {
    /// The same quantity in a number type that holds every `V`.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(km!(5_i32).into_number::<f64>(), km!(5.0));
    /// ```
    #[inline]
    pub fn into_number<W: Number + From<V>>(self) -> Quantity<K, W> {
        Quantity::raw(self.value.into())
    }

    /// The same quantity in any primitive number type.
    ///
    /// ```
    /// use units_si::{ConversionError, Rounding, prelude::*};
    ///
    /// assert_eq!(m!(2.5).try_into_number::<i32>(Rounding::Nearest), Ok(m!(2)));
    /// assert_eq!(m!(2.5).try_into_number::<i32>(Rounding::Exact), Err(ConversionError::Inexact));
    /// ```
    ///
    /// # Errors
    /// If the result is out of range, is inexact under [`Rounding::Exact`], or is not finite and
    /// `W` is an integer.
    #[inline]
    pub fn try_into_number<W: Primitive>(
        self,
        rounding: Rounding,
    ) -> Result<Quantity<K, W>, ConversionError>
    where
        V: Primitive,
    {
        rescale::<V, W, Same>(self.value, rounding).map(Quantity::raw)
    }
}
