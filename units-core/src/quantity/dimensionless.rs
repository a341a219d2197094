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
