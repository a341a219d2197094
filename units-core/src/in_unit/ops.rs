//! Arithmetic on numbers in a unit. Sums need the same unit; in a product the units multiply.

use crate::in_unit::InUnit;
use crate::number::digits::ToDigits;
use crate::number::primitive::Primitive;
use crate::unit::LinearUnit;
use crate::unit::compound::{Per, Times};
use crate::unit::declared::{Delta, Scale, ScaleDefinition};
use core::iter::Sum;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

/// Operators whose result has the type of the left side.
macro_rules! operators {
    (@each $generics:tt, $unit:ty, $right:ty, |$name:ident| $number:expr, [$($operator:tt)*]) => {$(
        operators!(@one $generics, $unit, $right, |$name| $number, $operator);
    )*};
    (@one [$($generics:tt)*], $unit:ty, $right:ty, |$name:ident| $number:expr,
        ($trait:ident $method:ident $assign:ident $assign_method:ident)) => {
        impl<$($generics)*, V: ToDigits> $trait<$right> for InUnit<$unit, V> {
            type Output = Self;

            #[inline]
            fn $method(self, $name: $right) -> Self {
                Self::raw(self.value.$method($number))
            }
        }

        impl<$($generics)*, V: ToDigits> $assign<$right> for InUnit<$unit, V> {
            #[inline]
            fn $assign_method(&mut self, right: $right) {
                *self = (*self).$method(right);
            }
        }
    };
    ($($generics:tt $unit:ty, $right:ty, |$name:ident| $number:expr, $operators:tt;)*) => {$(
        operators!(@each $generics, $unit, $right, |$name| $number, $operators);
    )*};
}

operators! {
    [U: LinearUnit] U, InUnit<U, V>, |right| right.value,
        [(Add add AddAssign add_assign) (Sub sub SubAssign sub_assign)];
    [D: ScaleDefinition] Scale<D>, InUnit<Delta<D>, V>, |right| right.value,
        [(Add add AddAssign add_assign) (Sub sub SubAssign sub_assign)];
    [U: LinearUnit] U, V, |right| right,
        [(Mul mul MulAssign mul_assign) (Div div DivAssign div_assign)];
}

impl<D: ScaleDefinition, V: ToDigits> Sub for InUnit<Scale<D>, V> {
    type Output = InUnit<Delta<D>, V>;

    #[inline]
    fn sub(self, right: Self) -> Self::Output {
        InUnit::raw(self.value - right.value)
    }
}

impl<A: LinearUnit, B: LinearUnit, V: ToDigits> Mul<InUnit<B, V>> for InUnit<A, V> {
    type Output = InUnit<Times<A, B>, V>;

    #[inline]
    fn mul(self, right: InUnit<B, V>) -> Self::Output {
        InUnit::raw(self.value * right.value)
    }
}

impl<A: LinearUnit, B: LinearUnit, V: ToDigits> Div<InUnit<B, V>> for InUnit<A, V> {
    type Output = InUnit<Per<A, B>, V>;

    #[inline]
    fn div(self, right: InUnit<B, V>) -> Self::Output {
        InUnit::raw(self.value / right.value)
    }
}

impl<U: LinearUnit, V: Primitive> Rem for InUnit<U, V> {
    type Output = Self;

    #[inline]
    fn rem(self, divisor: Self) -> Self {
        Self::raw(self.value.__rem(divisor.value))
    }
}

impl<U: LinearUnit, V: Primitive> RemAssign for InUnit<U, V> {
    #[inline]
    fn rem_assign(&mut self, divisor: Self) {
        *self = *self % divisor;
    }
}

macro_rules! numbers_on_the_left {
    ($($number:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<U: LinearUnit> Mul<InUnit<U, $number>> for $number {
            type Output = InUnit<U, $number>;

            #[inline]
            fn mul(self, right: InUnit<U, $number>) -> Self::Output {
                right * self
            }
        }
    )*};
}

numbers_on_the_left!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl<U: LinearUnit, V: ToDigits + Neg<Output = V>> Neg for InUnit<U, V> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::raw(-self.value)
    }
}

impl<U: LinearUnit, V: ToDigits> Sum for InUnit<U, V> {
    fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
        items.fold(Self::default(), Add::add)
    }
}

impl<'a, U: LinearUnit, V: ToDigits> Sum<&'a Self> for InUnit<U, V> {
    fn sum<I: Iterator<Item = &'a Self>>(items: I) -> Self {
        items.copied().sum()
    }
}
