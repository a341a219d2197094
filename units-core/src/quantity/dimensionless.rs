//! A dimensionless quantity as a number.

use crate::number::Number;
use crate::quantity::{Quantity, comparisons};
use crate::unit::measure::Unitless;
use core::cmp::Ordering;
use core::ops::{Add, Sub};

#[diagnostic::do_not_recommend]
impl<K: Unitless, V: Number> From<V> for Quantity<K, V> {
    #[inline(always)]
    fn from(number: V) -> Self {
        Self::raw(number)
    }
}

impl<K: Unitless, V: Number + PartialEq> PartialEq<V> for Quantity<K, V> {
    #[inline(always)]
    fn eq(&self, number: &V) -> bool {
        self.value == *number
    }
}

impl<K: Unitless, V: Number + PartialOrd> PartialOrd<V> for Quantity<K, V> {
    comparisons!(V, |a, b| &a.value, b);
}

macro_rules! numbers {
    ($($number:ident)*) => {$(
        impl<K: Unitless> From<Quantity<K, $number>> for $number {
            #[inline(always)]
            fn from(quantity: Quantity<K, $number>) -> Self {
                quantity.value
            }
        }

        numbers!($number, Add add, Sub sub);
    )*};
    ($number:ident, $($trait:ident $method:ident),*) => {$(
        impl<K: Unitless> $trait<Quantity<K, $number>> for $number {
            type Output = Quantity<K, $number>;

            #[inline(always)]
            fn $method(self, right: Quantity<K, $number>) -> Self::Output {
                Quantity::raw($trait::$method(self, right.value))
            }
        }
    )*};
}

numbers!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident($($argument:ident)?) = $float:ident;)*) => {
        /// Functions of a dimensionless quantity. Each gives a bare number.
        impl<K: crate::engine::kind::Kind, V: crate::number::elementary::Elementary> Quantity<K, V> {$(
            $(#[$doc])*
            #[inline]
            #[must_use]
            pub fn $name(self $(, $argument: V)?) -> V
            where
                K: Unitless,
            {
                self.value.$float($($argument)?)
            }
        )*}
    };
}

functions! {
    /// e to this power.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let left: Voltage = V!(5.0) * (-ms!(2.0) / ms!(1.0)).exp();
    /// assert_eq!(format!("{left:.2}"), "0.68 V");
    /// ```
    exp() = __exp;
    /// 2 to this power.
    exp2() = __exp2;
    /// `exp() - 1`, which keeps its precision near zero.
    exp_m1() = __exp_m1;
    /// The natural logarithm.
    ln() = __ln;
    /// The natural logarithm of 1 more than this, which keeps its precision near zero.
    ln_1p() = __ln_1p;
    /// The logarithm to any base.
    log(base) = __log;
    /// The logarithm to the base 2.
    log2() = __log2;
    /// The logarithm to the base 10.
    log10() = __log10;
    /// This number to any power.
    powf(power) = __powf;
    /// The hyperbolic sine.
    sinh() = __sinh;
    /// The hyperbolic cosine.
    cosh() = __cosh;
    /// The hyperbolic tangent.
    tanh() = __tanh;
    /// The inverse hyperbolic sine.
    asinh() = __asinh;
    /// The inverse hyperbolic cosine.
    acosh() = __acosh;
    /// The inverse hyperbolic tangent.
    atanh() = __atanh;
}
