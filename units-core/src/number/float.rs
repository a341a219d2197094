//! `f32` and `f64`, with their mathematics from `std` or else from `libm`.

use crate::exact::error::ConversionError;
use crate::exact::rational::Exact;
use crate::exact::rounding::Rounding;
use crate::number::conversion::{Conversion, Converter};
use crate::number::in_place::float_methods;
use crate::number::primitive::{Primitive, Sealed, Tag};
use crate::number::{ConstZero, Number, constant};
use core::cmp::Ordering;
use core::fmt::LowerExp;
use core::iter::Sum;
use core::num::FpCategory;
use core::ops::{Neg, Rem};
use core::str::FromStr;

/// A primitive float of either width.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum FloatValue {
    /// An `f32`.
    F32(f32),
    /// An `f64`.
    F64(f64),
}

/// A number that has a square root, and so gives quantities `sqrt` and vectors `magnitude`.
///
/// `f32` and `f64` have one with the `std` or the `libm` feature.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no square root",
    note = "floats need the `std` or the `libm` feature; a type of your own implements `Sqrt`"
)]
pub trait Sqrt: Number {
    /// The square root.
    #[must_use]
    fn sqrt(self) -> Self;

    /// A number to divide the components by before they are squared, where `squares`, the sum of
    /// their squares, has lost its value to the type's range.
    #[doc(hidden)]
    #[inline(always)]
    fn __rescue(_squares: &Self) -> Option<Self> {
        None
    }

    /// The length of a vector that is zero, for a type that holds more of it than its squares keep.
    #[doc(hidden)]
    #[inline(always)]
    fn __length_at_zero(_components: &[Self]) -> Option<Self> {
        None
    }
}

// Not a supertrait of `Float`, which would make `x.sqrt()` ambiguous beside `num_traits::Float`.
#[cfg(any(feature = "std", feature = "libm"))]
#[diagnostic::do_not_recommend]
impl<V: Float> Sqrt for V {
    #[inline(always)]
    fn sqrt(self) -> Self {
        self.__sqrt()
    }

    #[inline(always)]
    fn __rescue(squares: &Self) -> Option<Self> {
        V::__rescue_by(*squares)
    }
}

macro_rules! floats {
    ($($tag:ident $float:ident $convert:ident $by:ident $apply:ident $rescue:literal,)*; $core:tt $math:tt) => {
        floats!(@trait $core $math);
        $(floats!(@impl $tag $float $convert $by $apply $rescue $core $math);)*
    };
    (@trait { $($name:ident($($arg:ident),*) -> $out:ty = $body:expr;)* }
            { $($math:ident($($operand:ident),*) = $std:ident, $libm:ident;)* }) => {
        /// `f32` or `f64`. This trait is sealed.
        ///
        /// It is the only bound that code needs to be generic over the float. [`of`](Self::of) makes
        /// a number, and [`to_float`](crate::Quantity::to_float) brings in a literal or a constant.
        ///
        /// ```
        /// use units_si::{Float, constants::STANDARD_GRAVITY, prelude::*};
        ///
        /// fn fall_time<V: Float>(height: Length<V>) -> Time<V> {
        ///     (height * V::of(2.0) / STANDARD_GRAVITY.to_float::<V>()).sqrt()
        /// }
        ///
        /// assert_eq!(format!("{:.2}", fall_time(m!(20.0_f32))), "2.02 s");
        /// ```
        #[diagnostic::on_unimplemented(message = "`{Self}` is not `f32` or `f64`")]
        pub trait Float:
            Primitive + Neg<Output = Self> + Rem<Output = Self> + Sum + LowerExp + FromStr
        {
            /// The float of this type that is nearest to `number`.
            #[inline(always)]
            #[must_use]
            fn of(number: f64) -> Self {
                constant::from_f64(number)
            }

            /// Every whole number below this is exact.
            #[doc(hidden)]
            const __WHOLES: u64;
            #[doc(hidden)]
            const __EPSILON: Self;
            #[doc(hidden)]
            const __MIN_POSITIVE: Self;
            #[doc(hidden)]
            fn __rescue_by(squares: Self) -> Option<Self>;
            $(#[doc(hidden)] fn $name(self $(, $arg: Self)*) -> $out;)*
            $(
                #[doc(hidden)]
                #[cfg(any(feature = "std", feature = "libm"))]
                fn $math(self $(, $operand: Self)*) -> Self;
            )*
            #[doc(hidden)]
            #[cfg(any(feature = "std", feature = "libm"))]
            #[inline(always)]
            fn __log(self, base: Self) -> Self { self.__ln() / base.__ln() }
        }
    };
    (@impl $tag:ident $float:ident $convert:ident $by:ident $apply:ident $rescue:literal
            { $($name:ident($($arg:ident),*) -> $out:ty = $body:expr;)* }
            { $($math:ident($($operand:ident),*) = $std:ident, $libm:ident;)* }) => {
        /// Applies `C`. All tests are on constants, so a debug build keeps one operation too.
        #[inline(always)]
        pub(super) const fn $convert<C: Converter>(value: $float) -> $float {
            if const { C::CONVERSION.step.jumps != 0 || C::CONVERSION.step.$by == 0.0 } {
                const { &C::CONVERSION.step }.$apply(value)
            } else if const { C::CONVERSION.step.$by == 1.0 } {
                value
            } else if const { C::CONVERSION.step.divide } {
                value / const { C::CONVERSION.step.$by }
            } else {
                value * const { C::CONVERSION.step.$by }
            }
        }

        impl Sealed for $float {}

        impl ConstZero for $float {
            const ZERO: Self = 0.0;
        }

        #[diagnostic::do_not_recommend]
        impl Number for $float {
            #[inline(always)]
            fn one(&self) -> Self { 1.0 }
            #[inline]
            fn scale(self, by: &Conversion) -> Self { by.step.$apply(self) }
            #[inline(always)]
            fn __convert<C: Converter>(self) -> Self { $convert::<C>(self) }
            #[inline(always)]
            fn __add(self, other: Self) -> Self { self + other }
            #[inline(always)]
            fn __sub(self, other: Self) -> Self { self - other }
            #[inline(always)]
            fn __mul(self, other: Self) -> Self { self * other }
            #[inline(always)]
            fn __div(self, other: Self) -> Self { self / other }
            float_methods!();
            #[inline(always)]
            fn wrapped_float(&self) -> Option<FloatValue> { Some(FloatValue::$tag(*self)) }
            #[inline(always)]
            fn from_wrapped_float(float: FloatValue) -> Option<Self> {
                if let FloatValue::$tag(value) = float { Some(value) } else { None }
            }
        }

        #[diagnostic::do_not_recommend]
        impl Primitive for $float {
            const TAG: Tag = Tag::$tag;
            const __ONE: Self = 1.0;
            const __MIN: Self = Self::MIN;
            const __MAX: Self = Self::MAX;

            #[inline]
            fn __to_exact(self) -> Result<Exact, ConversionError> {
                Exact::of_f64(self.into())
            }

            #[inline]
            fn __from_exact(exact: Exact, rounding: Rounding) -> Result<Self, ConversionError> {
                Ok(exact.to_float(Self::MANTISSA_DIGITS, Self::MAX_EXP, rounding)? as Self)
            }

            #[inline]
            fn __to_whole(self) -> Option<(bool, u128)> { None }
            #[inline]
            fn __from_whole(_: bool, _: u128) -> Option<Self> { None }
            #[inline(always)]
            fn __to_f64(self) -> f64 { self.into() }
            #[inline(always)]
            fn __abs(self) -> Self { self.abs() }
            #[inline(always)]
            fn __signum(self) -> Self { self.signum() }
            #[inline(always)]
            fn __min(self, other: Self) -> Self { self.min(other) }
            #[inline(always)]
            fn __max(self, other: Self) -> Self { self.max(other) }

            #[inline]
            fn __rem_euclid(self, divisor: Self) -> Self {
                let rest = self % divisor;
                if rest < 0.0 { rest + divisor.abs() } else { rest }
            }

            #[inline]
            fn __div_euclid(self, divisor: Self) -> Self {
                let quotient = self / divisor;
                // `trunc` needs `std`.
                let has_fraction = quotient.abs() < Self::__WHOLES as Self;
                let whole = if has_fraction { (quotient as i64 as Self).copysign(quotient) } else { quotient };
                if self % divisor < 0.0 { whole - divisor.signum() } else { whole }
            }

            #[inline(always)]
            fn __rem(self, divisor: Self) -> Self { self % divisor }
        }

        #[diagnostic::do_not_recommend]
        impl Float for $float {
            const __WHOLES: u64 = 1 << Self::MANTISSA_DIGITS;
            const __EPSILON: Self = Self::EPSILON;
            const __MIN_POSITIVE: Self = Self::MIN_POSITIVE;
            $(#[inline(always)] fn $name(self $(, $arg: Self)*) -> $out { $body(self $(, $arg)*) })*
            $(
                #[cfg(any(feature = "std", feature = "libm"))]
                #[inline(always)]
                fn $math(self $(, $operand: Self)*) -> Self {
                    #[cfg(feature = "std")]
                    return $float::$std(self $(, $operand)*);
                    #[cfg(not(feature = "std"))]
                    return libm::Libm::<$float>::$libm(self $(, $operand)*);
                }
            )*

            #[inline(always)]
            fn __rescue_by(squares: Self) -> Option<Self> {
                // A power of two, so that dividing by it is exact.
                const BY: $float = crate::exact::wide::power_of_two($rescue) as $float;
                if squares > Self::MAX {
                    Some(BY)
                } else if squares < Self::MIN_POSITIVE / Self::EPSILON {
                    Some(1.0 / BY)
                } else {
                    None
                }
            }
        }
    };
}

floats! {
    F32 f32 convert_f32 by_f32 apply_f32 100,
    F64 f64 convert_f64 by apply_f64 600,;
    {
        __is_finite() -> bool = Self::is_finite;
        __is_normal() -> bool = Self::is_normal;
        __is_nan() -> bool = Self::is_nan;
        __is_sign_negative() -> bool = Self::is_sign_negative;
        __classify() -> FpCategory = Self::classify;
        __copysign(sign) -> Self = Self::copysign;
        __midpoint(other) -> Self = Self::midpoint;
        // The floats' own `next_up` is newer than the oldest Rust that we support.
        __next_up() -> Self = |number: Self| match number {
            0.0 => Self::from_bits(1),
            ..0.0 => Self::from_bits(number.to_bits() - 1),
            ..Self::INFINITY => Self::from_bits(number.to_bits() + 1),
            _ => number,
        };
        __total_cmp(other) -> Ordering = |a: Self, b| a.total_cmp(&b);
    }
    {
        __sqrt() = sqrt, sqrt;
        __cbrt() = cbrt, cbrt;
        __hypot(other) = hypot, hypot;
        __mul_add(a, b) = mul_add, fma;
        __floor() = floor, floor;
        __ceil() = ceil, ceil;
        __round() = round, round;
        __trunc() = trunc, trunc;
        __exp() = exp, exp;
        __exp2() = exp2, exp2;
        __exp_m1() = exp_m1, expm1;
        __ln_1p() = ln_1p, log1p;
        __ln() = ln, log;
        __log2() = log2, log2;
        __log10() = log10, log10;
        __powf(power) = powf, pow;
        __sin() = sin, sin;
        __cos() = cos, cos;
        __tan() = tan, tan;
        __tanh() = tanh, tanh;
        __sinh() = sinh, sinh;
        __cosh() = cosh, cosh;
        __asinh() = asinh, asinh;
        __acosh() = acosh, acosh;
        __atanh() = atanh, atanh;
        __asin() = asin, asin;
        __acos() = acos, acos;
        __atan() = atan, atan;
        __atan2(x) = atan2, atan2;
    }
}

impl FloatValue {
    /// The value, widened if need be.
    pub(crate) fn to_f64(self) -> f64 {
        match self {
            Self::F32(value) => value.into(),
            Self::F64(value) => value,
        }
    }
}

/// How many floats apart a conversion and its way back may leave a number.
pub(crate) const NEAR: u64 = 2;

/// Whether `a` and `b` are finite primitive floats, at most two floats apart.
#[inline]
pub(crate) fn is_near<V: Number>(a: &V, b: &V) -> bool {
    floats_apart(a, b) <= NEAR
}

/// The number of steps from one float to the other, or `u64::MAX` unless both are finite floats.
#[inline]
pub(crate) fn floats_apart<V: Number>(a: &V, b: &V) -> u64 {
    let place = |value: &V| {
        let float = value.wrapped_float().filter(|float| float.to_f64().is_finite())?;
        let size = match float {
            FloatValue::F32(value) => value.abs().to_bits().into(),
            FloatValue::F64(value) => value.abs().to_bits() as i64,
        };
        Some(if float.to_f64() < 0.0 { -size } else { size })
    };
    place(a).zip(place(b)).map_or(u64::MAX, |(a, b)| a.abs_diff(b))
}

/// Applies the function for `V`, if that is a primitive float.
#[inline(always)]
pub(crate) fn map_float<V: Number>(
    value: &V,
    narrow: impl FnOnce(f32) -> f32,
    wide: impl FnOnce(f64) -> f64,
) -> Option<V> {
    V::from_wrapped_float(match value.wrapped_float()? {
        FloatValue::F32(value) => FloatValue::F32(narrow(value)),
        FloatValue::F64(value) => FloatValue::F64(wide(value)),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    #[test]
    fn floats_are_near_up_to_two_places_apart() {
        assert!(is_near(&1.0, &(1.0 + 2.0 * f64::EPSILON)));
        assert!(!is_near(&1.0, &(1.0 + 3.0 * f64::EPSILON)));
        assert!(is_near(&-1.0, &(-1.0 - 2.0 * f32::EPSILON)));
        assert!(!is_near(&-1.0, &(-1.0 - 3.0 * f32::EPSILON)));
    }

    #[test]
    fn nearness_is_counted_through_zero() {
        let least = f64::from_bits(1);
        assert!(is_near(&-least, &least));
        assert!(!is_near(&-least, &(2.0 * least)));
    }

    #[test]
    fn only_finite_floats_are_near() {
        assert!(!is_near(&f64::MAX, &f64::INFINITY));
        assert!(!is_near(&f64::NAN, &f64::NAN));
        assert!(!is_near(&1, &1));
    }
}
