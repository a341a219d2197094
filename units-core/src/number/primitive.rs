//! The primitive numbers, and the integers among them.

use crate::exact::error::ConversionError;
use crate::exact::rational::Exact;
use crate::exact::rounding::Rounding;
use crate::number::conversion::{Conversion, Converter};
use crate::number::{ConstZero, Number, constant};
use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::ops::Sub;

pub trait Sealed {}

/// A primitive float or integer. This trait is sealed.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a primitive float or integer")]
pub trait Primitive:
    Sealed + Number + ConstZero + Copy + Default + PartialOrd + Debug + Display + 'static
{
    #[doc(hidden)]
    const TAG: Tag;
    #[doc(hidden)]
    const __ONE: Self;
    #[doc(hidden)]
    const __MIN: Self;
    #[doc(hidden)]
    const __MAX: Self;
    #[doc(hidden)]
    fn __to_exact(self) -> Result<Exact, ConversionError>;
    #[doc(hidden)]
    fn __from_exact(exact: Exact, rounding: Rounding) -> Result<Self, ConversionError>;
    /// The sign and the magnitude, if this is an integer.
    #[doc(hidden)]
    fn __to_whole(self) -> Option<(bool, u128)>;
    /// The inverse of `__to_whole`, if it fits.
    #[doc(hidden)]
    fn __from_whole(negative: bool, magnitude: u128) -> Option<Self>;
    /// The nearest `f64`.
    #[doc(hidden)]
    fn __to_f64(self) -> f64;
    #[doc(hidden)]
    fn __abs(self) -> Self;
    #[doc(hidden)]
    fn __signum(self) -> Self;
    #[doc(hidden)]
    fn __min(self, other: Self) -> Self;
    #[doc(hidden)]
    fn __max(self, other: Self) -> Self;
    #[doc(hidden)]
    fn __rem_euclid(self, divisor: Self) -> Self;
    #[doc(hidden)]
    fn __div_euclid(self, divisor: Self) -> Self;
    #[doc(hidden)]
    fn __rem(self, divisor: Self) -> Self;
}

macro_rules! integers {
    ($($tag:ident $int:ident)*; $methods:tt) => {
        /// Which primitive a type is, for `const fn`s, which cannot call a trait's methods.
        #[derive(Clone, Copy)]
        pub enum Tag { F32, F64, $($tag),* }

        integers!(@trait $methods);
        $(integers!(@impl $tag $int $methods);)*
    };
    (@trait { $($method:ident -> $out:ty,)* }) => {
        /// A primitive integer. This trait is sealed.
        #[diagnostic::on_unimplemented(message = "`{Self}` is not a primitive integer")]
        pub trait Integer: Primitive + Ord + Hash {
            $(#[doc(hidden)] fn $method(self, other: Self) -> $out;)*
        }
    };
    (@impl $tag:ident $int:ident { $($method:ident -> $out:ty,)* }) => {
        impl Sealed for $int {}

        impl ConstZero for $int {
            const ZERO: Self = 0;
        }

        #[diagnostic::do_not_recommend]
        impl Number for $int {
            const WHOLE: bool = true;
            const __IS_INTEGER: bool = true;

            #[inline]
            fn __integer(&self) -> Option<(bool, u128)> {
                self.__to_whole()
            }

            #[inline]
            fn one(&self) -> Self {
                1
            }

            #[inline]
            #[track_caller]
            fn scale(self, by: &Conversion) -> Self {
                constant::scale_integer(self, constant::multiplier(by))
            }

            #[inline]
            #[track_caller]
            fn __shift(self, offset: Self, down: bool) -> Self {
                constant::shift_integer(self, offset, down)
            }

            #[inline]
            #[track_caller]
            fn __convert<C: Converter>(self) -> Self {
                constant::convert::<Self, C>(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl Primitive for $int {
            const TAG: Tag = Tag::$tag;
            const __ONE: Self = 1;
            const __MIN: Self = Self::MIN;
            const __MAX: Self = Self::MAX;

            #[inline]
            fn __to_exact(self) -> Result<Exact, ConversionError> {
                Ok(Exact::whole(self < Self::ZERO, self.abs_diff(0) as u128))
            }

            #[inline]
            fn __from_exact(exact: Exact, rounding: Rounding) -> Result<Self, ConversionError> {
                whole_from_exact(exact, rounding)
            }

            #[inline]
            fn __to_whole(self) -> Option<(bool, u128)> {
                Some((self < Self::ZERO, self.abs_diff(0) as u128))
            }

            #[inline]
            fn __from_whole(negative: bool, magnitude: u128) -> Option<Self> {
                from_whole(negative, magnitude)
            }

            #[inline]
            fn __to_f64(self) -> f64 {
                self as f64
            }

            #[inline]
            fn __abs(self) -> Self {
                if self < Self::ZERO { Sub::sub(Self::ZERO, self) } else { self }
            }

            #[inline]
            fn __signum(self) -> Self {
                self.cmp(&0) as Self
            }

            #[inline]
            fn __min(self, other: Self) -> Self {
                self.min(other)
            }

            #[inline]
            fn __max(self, other: Self) -> Self {
                self.max(other)
            }

            #[inline]
            fn __rem_euclid(self, divisor: Self) -> Self {
                self.rem_euclid(divisor)
            }

            #[inline]
            fn __div_euclid(self, divisor: Self) -> Self {
                self.div_euclid(divisor)
            }

            #[inline]
            fn __rem(self, divisor: Self) -> Self {
                self % divisor
            }
        }

        #[diagnostic::do_not_recommend]
        impl Integer for $int {
            $(#[inline] fn $method(self, other: Self) -> $out { $int::$method(self, other) })*
        }
    };
}

integers! {
    I8 i8 I16 i16 I32 i32 I64 i64 I128 i128 Isize isize
    U8 u8 U16 u16 U32 u32 U64 u64 U128 u128 Usize usize;
    {
        checked_add -> Option<Self>, checked_sub -> Option<Self>,
        checked_mul -> Option<Self>, checked_div -> Option<Self>,
        saturating_add -> Self, saturating_sub -> Self, saturating_mul -> Self,
        wrapping_add -> Self, wrapping_sub -> Self, wrapping_mul -> Self,
    }
}

#[inline]
fn from_whole<I: TryFrom<u128> + TryFrom<i128>>(negative: bool, magnitude: u128) -> Option<I> {
    if negative {
        0_i128.checked_sub_unsigned(magnitude)?.try_into().ok()
    } else {
        magnitude.try_into().ok()
    }
}

/// A value that is out of range and inexact is reported as out of range: no rounding would help.
fn whole_from_exact<I: Primitive>(exact: Exact, rounding: Rounding) -> Result<I, ConversionError> {
    let fit = |(negative, size)| I::__from_whole(negative, size).ok_or(ConversionError::Overflow);
    if rounding == Rounding::Exact {
        fit(exact.clone().round(Rounding::TowardZero)?)?;
    }
    fit(exact.round(rounding)?)
}
