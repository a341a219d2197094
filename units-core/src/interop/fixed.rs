//! Fixed-point numbers as scalars. Only the types that hold 1 are numbers.

mod decimal;

use crate::interop::fixed::decimal::Binary;
use crate::interop::left_operand::number_on_the_left;
use crate::number::abs::Abs;
use crate::number::conversion::Conversion;
use crate::number::digits::{FromDigits, Places, ToDigits};
use crate::number::float::Sqrt;
use crate::number::unit_change::UnitChange;
use crate::number::{ConstZero, Number};
use core::convert::identity;
use core::fmt::Display;
use fixed::types::extra::{self, IsLessOrEqual, True};

macro_rules! fixed_points {
    ($($type:ident $bits:ident $fits:ident $most_places:ident $abs:expr;)*) => {$(
        fixed_points!(
            @one fixed::$type<Frac>, $bits, $abs,
            [Frac: extra::$fits + IsLessOrEqual<extra::$most_places, Output = True>]
        );
    )*};
    (@one $type:ty, $bits:ident, $abs:expr, [$($generics:tt)*]) => {
        /// A conversion is worked out in wider integers, and rounds to the nearest. It panics on
        /// overflow, in every build.
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Number for $type {
            #[inline]
            fn one(&self) -> Self {
                Self::ONE
            }

            #[track_caller]
            fn scale(self, by: &Conversion) -> Self {
                by.exactly(self)
            }

            #[inline]
            fn change_unit(self, by: &impl UnitChange) -> Self {
                by.exactly(self)
            }

            #[inline]
            fn printed_as(&self) -> Option<impl Display> {
                let size = self.to_bits().abs_diff(0).into();
                Some(Binary { negative: *self < Self::ZERO, size, places: Self::FRAC_NBITS })
            }
        }

        impl<$($generics)*> ConstZero for $type {
            const ZERO: Self = Self::from_bits(0);
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> FromDigits for $type {
            type Digits = $bits;
            const PLACES: Places = Places::Binary(Self::FRAC_NBITS);

            #[inline]
            fn from_digits(digits: $bits, _: u32) -> Option<Self> {
                Some(Self::from_bits(digits))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ToDigits for $type {
            #[inline]
            fn to_digits(self) -> ($bits, u32) {
                (self.to_bits(), Self::FRAC_NBITS)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Abs for $type {
            #[inline]
            fn abs(self) -> Self {
                Self::from_bits($abs(self.to_bits()))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Sqrt for $type {
            #[inline]
            #[track_caller]
            fn sqrt(self) -> Self {
                Self::sqrt(self)
            }
        }

        #[cfg(feature = "serde")]
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> crate::interop::serde::storable::Storable for $type {
            const OUTGROWS_F64: bool = $bits::BITS > f64::MANTISSA_DIGITS;
        }

        number_on_the_left!([$($generics)*] $type);
    };
}

fixed_points! {
    FixedI8 i8 LeEqU8 U6 i8::abs;
    FixedI16 i16 LeEqU16 U14 i16::abs;
    FixedI32 i32 LeEqU32 U30 i32::abs;
    FixedI64 i64 LeEqU64 U62 i64::abs;
    FixedI128 i128 LeEqU128 U126 i128::abs;
    FixedU8 u8 LeEqU8 U7 identity;
    FixedU16 u16 LeEqU16 U15 identity;
    FixedU32 u32 LeEqU32 U31 identity;
    FixedU64 u64 LeEqU64 U63 identity;
    FixedU128 u128 LeEqU128 U127 identity;
}
