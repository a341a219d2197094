//! The methods that `Quantity`, `Point`, `InUnit` and `Level` have alike, so that one idea has one
//! name.
//!
//! Each macro fills an impl of a type that has a field `value` of the type `V`, and a `raw`. What
//! depends on where zero lies is for amounts alone, and not for readings on a scale.

/// The order of a primitive.
macro_rules! order_methods {
    () => {
        /// The least finite value.
        pub const MIN: Self = Self::raw(V::__MIN);
        /// The greatest finite value.
        pub const MAX: Self = Self::raw(V::__MAX);

        /// The lesser of the two. A NaN is passed over.
        #[inline]
        pub fn min(self, other: Self) -> Self {
            Self::raw(self.value.__min(other.value))
        }

        /// The greater of the two. A NaN is passed over.
        #[inline]
        pub fn max(self, other: Self) -> Self {
            Self::raw(self.value.__max(other.value))
        }

        /// The nearest value from `min` to `max`.
        ///
        /// # Panics
        /// If `min > max`, or either is NaN.
        #[inline]
        #[track_caller]
        pub fn clamp(self, min: Self, max: Self) -> Self {
            assert!(min.value <= max.value, "`clamp` needs `min <= max`, and neither may be NaN");
            let at_least = if self.value < min.value { min } else { self };
            if at_least.value > max.value { max } else { at_least }
        }
    };
}
pub(crate) use order_methods;

/// What an amount of any primitive has.
macro_rules! amount_methods {
    () => {
        /// The sign, as a bare number.
        #[inline]
        #[must_use]
        pub fn signum(self) -> V {
            self.value.__signum()
        }

        /// The remainder that is not negative: -1 h in a day of 24 h is 23 h.
        ///
        /// # Panics
        /// Where an integer's `rem_euclid` does.
        #[inline]
        pub fn rem_euclid(self, divisor: Self) -> Self {
            Self::raw(self.value.__rem_euclid(divisor.value))
        }

        /// The whole number of times that `divisor` fits, leaving [`rem_euclid`](Self::rem_euclid).
        ///
        /// # Panics
        /// Where an integer's `div_euclid` does.
        #[inline]
        #[must_use]
        pub fn div_euclid(self, divisor: Self) -> V {
            self.value.__div_euclid(divisor.value)
        }
    };
}
pub(crate) use amount_methods;

/// What any float has.
macro_rules! float_methods {
    () => {
        /// Positive infinity.
        pub const INFINITY: Self = Self::raw($crate::number::constant::from_f64(f64::INFINITY));
        /// Negative infinity.
        pub const NEG_INFINITY: Self =
            Self::raw($crate::number::constant::from_f64(f64::NEG_INFINITY));
        /// Not a number.
        pub const NAN: Self = Self::raw($crate::number::constant::from_f64(f64::NAN));

        /// Whether the number is neither infinite nor NaN.
        #[inline]
        #[must_use]
        pub fn is_finite(self) -> bool {
            self.value.__is_finite()
        }

        /// Whether the number is an infinity of either sign.
        #[inline]
        #[must_use]
        pub fn is_infinite(self) -> bool {
            self.value.__abs() == Self::INFINITY.value
        }

        /// Whether the number is NaN.
        #[inline]
        #[must_use]
        pub fn is_nan(self) -> bool {
            self.value.__is_nan()
        }

        /// The order of [`f64::total_cmp`], for sorting.
        #[inline]
        #[must_use]
        pub fn total_cmp(&self, other: &Self) -> core::cmp::Ordering {
            self.value.__total_cmp(other.value)
        }

        /// The value half way to `other`. It does not overflow.
        #[inline]
        pub fn midpoint(self, other: Self) -> Self {
            Self::raw(self.value.__midpoint(other.value))
        }

        /// The least value that is greater.
        #[inline]
        pub fn next_up(self) -> Self {
            Self::raw(self.value.__next_up())
        }

        /// The greatest value that is less.
        #[inline]
        pub fn next_down(self) -> Self {
            Self::raw(-(-self.value).__next_up())
        }
    };
}
pub(crate) use float_methods;

/// What an amount of a float has.
macro_rules! float_amount_methods {
    () => {
        /// The least positive value that has the float's full precision.
        pub const MIN_POSITIVE: Self = Self::raw(V::__MIN_POSITIVE);

        /// Whether the number is none of zero, subnormal, infinite and NaN.
        #[inline]
        #[must_use]
        pub fn is_normal(self) -> bool {
            self.value.__is_normal()
        }

        /// Whether the number is so near zero that it has lost precision.
        #[inline]
        #[must_use]
        pub fn is_subnormal(self) -> bool {
            self.classify() == core::num::FpCategory::Subnormal
        }

        /// The category of the number that is held.
        #[inline]
        #[must_use]
        pub fn classify(self) -> core::num::FpCategory {
            self.value.__classify()
        }

        /// Whether the sign is positive, as that of `0.0` is.
        #[inline]
        #[must_use]
        pub fn is_sign_positive(self) -> bool {
            !self.is_sign_negative()
        }

        /// Whether the sign is negative, as that of `-0.0` is.
        #[inline]
        #[must_use]
        pub fn is_sign_negative(self) -> bool {
            self.value.__is_sign_negative()
        }
    };
}
pub(crate) use float_amount_methods;

/// Rounding to a unit `T` that meets the bound, and passes the check. The type has a method `rounded`
/// that does the work.
#[cfg(any(feature = "std", feature = "libm"))]
macro_rules! rounding_methods {
    ($(check $check:path,)? where $($bound:tt)*) => {
        /// The nearest whole number of `unit`s, with a half going away from zero.
        ///
        /// Within 2 ulp of a whole number or of a half, the value counts as that, so the
        /// rounding of a conversion decides nothing. In the unit that the number is held in,
        /// this is the float's own `round`.
        ///
        /// ```
        /// use units_si::{prelude::*, units::degC};
        ///
        /// assert_eq!(degC!(21.6).round_to(degC), degC!(22.0));
        /// ```
        #[inline]
        pub fn round_to<T>(self, unit: T) -> Self where $($bound)* {
            $(let () = $check;)?
            self.rounded(unit, V::__round)
        }

        /// The greatest whole number of `unit`s that is no more, as in [`round_to`](Self::round_to).
        #[inline]
        pub fn floor_to<T>(self, unit: T) -> Self where $($bound)* {
            $(let () = $check;)?
            self.rounded(unit, V::__floor)
        }

        /// The least whole number of `unit`s that is no less, as in [`round_to`](Self::round_to).
        #[inline]
        pub fn ceil_to<T>(self, unit: T) -> Self where $($bound)* {
            $(let () = $check;)?
            self.rounded(unit, V::__ceil)
        }

        /// The whole number of `unit`s that lies toward zero, as in [`round_to`](Self::round_to).
        #[inline]
        pub fn trunc_to<T>(self, unit: T) -> Self where $($bound)* {
            $(let () = $check;)?
            self.rounded(unit, V::__trunc)
        }
    };
}
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) use rounding_methods;

/// What an amount of a float has with `std` or `libm`. `T` is as in `rounding_methods`.
#[cfg(any(feature = "std", feature = "libm"))]
macro_rules! math_amount_methods {
    (where $($bound:tt)*) => {
        /// The hypotenuse of a right triangle with these legs.
        #[inline]
        pub fn hypot(self, other: Self) -> Self {
            Self::raw(self.value.__hypot(other.value))
        }

        /// The part that [`trunc_to`](Self::trunc_to) drops.
        #[inline]
        pub fn fract_to<T>(self, unit: T) -> Self
        where
            $($bound)*
        {
            let is_whole = self.floor_to(unit).value == self.ceil_to(unit).value;
            self - if is_whole { self } else { self.trunc_to(unit) }
        }
    };
}
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) use math_amount_methods;

/// An operation of integers, in the three forms that say what happens on overflow.
macro_rules! overflow_forms {
    (
        $what:literal, $checked:ident $saturating:ident $wrapping:ident,
        |$number:ident $(, $operand:ident: $type:ty)?|
        $checked_body:expr, $saturating_body:expr, $wrapping_body:expr
    ) => {
        #[doc = concat!($what, ", or `None` on overflow.")]
        #[inline]
        #[must_use]
        pub fn $checked(self $(, $operand: $type)?) -> Option<Self> {
            let $number = self.value;
            $checked_body.map(Self::raw)
        }

        #[doc = concat!($what, ", held within the range of `V`.")]
        #[inline]
        pub fn $saturating(self $(, $operand: $type)?) -> Self {
            let $number = self.value;
            Self::raw($saturating_body)
        }

        #[doc = concat!($what, ", wrapping around at the ends of the range of `V`.")]
        #[inline]
        pub fn $wrapping(self $(, $operand: $type)?) -> Self {
            let $number = self.value;
            Self::raw($wrapping_body)
        }
    };
}
pub(crate) use overflow_forms;

/// The sum and the difference of an integer and an amount of the type `$amount`.
macro_rules! integer_sums {
    ($amount:ty) => {
        $crate::quantity::shared::overflow_forms! {
            "`self + other`", checked_add saturating_add wrapping_add,
            |number, other: $amount|
            number.checked_add(other.value),
            number.saturating_add(other.value),
            number.wrapping_add(other.value)
        }
        $crate::quantity::shared::overflow_forms! {
            "`self - other`", checked_sub saturating_sub wrapping_sub,
            |number, other: $amount|
            number.checked_sub(other.value),
            number.saturating_sub(other.value),
            number.wrapping_sub(other.value)
        }
    };
}
pub(crate) use integer_sums;

/// What an amount of an integer has.
macro_rules! integer_amount_methods {
    () => {
        $crate::quantity::shared::integer_sums!(Self);
        $crate::quantity::shared::overflow_forms! {
            "`self` times a bare number", checked_scale saturating_scale wrapping_scale,
            |number, by: V|
            number.checked_mul(by),
            number.saturating_mul(by),
            number.wrapping_mul(by)
        }
        $crate::quantity::shared::overflow_forms! {
            "`-self`", checked_neg saturating_neg wrapping_neg,
            |number|
            V::ZERO.checked_sub(number),
            V::ZERO.saturating_sub(number),
            V::ZERO.wrapping_sub(number)
        }
        $crate::quantity::shared::overflow_forms! {
            "`self.abs()`", checked_abs saturating_abs wrapping_abs,
            |number|
            if number < V::ZERO { V::ZERO.checked_sub(number) } else { Some(number) },
            if number < V::ZERO { V::ZERO.saturating_sub(number) } else { number },
            if number < V::ZERO { V::ZERO.wrapping_sub(number) } else { number }
        }

        /// `self % divisor`, or `None` on overflow or for a divisor of zero.
        #[inline]
        #[must_use]
        pub fn checked_rem(self, divisor: Self) -> Option<Self> {
            self.value.checked_div(divisor.value)?;
            Some(Self::raw(self.value.__rem(divisor.value)))
        }

        /// Whether it is greater than zero.
        #[inline]
        #[must_use]
        pub fn is_positive(self) -> bool {
            self.value > V::ZERO
        }

        /// Whether it is less than zero.
        #[inline]
        #[must_use]
        pub fn is_negative(self) -> bool {
            self.value < V::ZERO
        }
    };
}
pub(crate) use integer_amount_methods;
