//! The operators of `Uncertain`.
//!
//! Each impl names `Uncertain` itself as one operand, and so applies to no other program. One for
//! `Quantity<K, Uncertain>` and `f64` would leave the number type of `Length::ZERO * 2.0` open.

use crate::engine::algebra::Reciprocal;
use crate::engine::kind::Kind;
use crate::quantity::Quantity;
use crate::quantity::multiply::{DivBy, MulBy};
use crate::uncertain::number::Uncertain;
use crate::unit::measure::Unitless;
use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

fn add(left: Uncertain, right: Uncertain) -> Uncertain {
    let contributions = left.contributions.plus(&right.contributions);
    Uncertain { nominal: left.nominal + right.nominal, contributions }
}

fn sub(left: Uncertain, right: Uncertain) -> Uncertain {
    add(left, -right)
}

fn mul(left: Uncertain, right: Uncertain) -> Uncertain {
    let from_left = left.contributions.times(right.nominal);
    let from_right = right.contributions.times(left.nominal);
    Uncertain { nominal: left.nominal * right.nominal, contributions: from_left.plus(&from_right) }
}

fn div(left: Uncertain, right: Uncertain) -> Uncertain {
    let nominal = left.nominal / right.nominal;
    // With the division last, `x / x` is exact, and no square of the divisor overflows.
    let undivided = left.contributions.plus(&right.contributions.times(-nominal));
    Uncertain { nominal, contributions: undivided.scaled(&|amount| amount / right.nominal) }
}

macro_rules! operators {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident,)*) => {$(
        operators!(@pairs $trait $method:
            Uncertain, Uncertain; Uncertain, &Uncertain; Uncertain, f64;
            &Uncertain, Uncertain; &Uncertain, &Uncertain; &Uncertain, f64;
            f64, Uncertain; f64, &Uncertain;
        );

        impl<R: Into<Self>> $assign<R> for Uncertain {
            fn $assign_method(&mut self, right: R) {
                *self = $method(self.clone(), right.into());
            }
        }
    )*};
    (@pairs $trait:ident $method:ident: $($left:ty, $right:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl $trait<$right> for $left {
            type Output = Uncertain;

            fn $method(self, right: $right) -> Uncertain {
                $method(self.into(), right.into())
            }
        }
    )*};
}

operators! {
    Add add AddAssign add_assign,
    Sub sub SubAssign sub_assign,
    Mul mul MulAssign mul_assign,
    Div div DivAssign div_assign,
}

impl<N: Into<Self>> Sum<N> for Uncertain {
    fn sum<I: Iterator<Item = N>>(terms: I) -> Self {
        terms.map(N::into).fold(Self::exact(0.0), add)
    }
}

impl<N: Into<Self>> Product<N> for Uncertain {
    fn product<I: Iterator<Item = N>>(factors: I) -> Self {
        factors.map(N::into).fold(Self::exact(1.0), mul)
    }
}

#[diagnostic::do_not_recommend]
impl<K: Unitless> From<Quantity<K, Self>> for Uncertain {
    fn from(quantity: Quantity<K, Self>) -> Self {
        quantity.value
    }
}

macro_rules! owned_and_borrowed {
    ($($number:ty),*) => {$(
        impl Neg for $number {
            type Output = Uncertain;

            fn neg(self) -> Uncertain {
                self.chained(-self.nominal, -1.0)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<K: Kind> MulBy<K, f64> for $number {
            type Output = Quantity<K, Uncertain>;

            fn apply(self, left: f64) -> Self::Output {
                Quantity::raw(left * self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<K: Kind> DivBy<K, f64> for $number {
            type Output = Quantity<K, Uncertain>;

            fn apply(self, left: f64) -> Self::Output {
                Quantity::raw(left / self)
            }
        }

        owned_and_borrowed!(@left $number, Quantity<K, V>);
        owned_and_borrowed!(@left $number, &Quantity<K, V>);
    )*};
    (@left $number:ty, $quantity:ty) => {
        #[diagnostic::do_not_recommend]
        impl<K: Kind, V: Clone + Into<Uncertain>> Mul<$quantity> for $number {
            type Output = Quantity<K, Uncertain>;

            fn mul(self, right: $quantity) -> Self::Output {
                Quantity::raw(mul(self.into(), right.value.clone().into()))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<K: Kind, V: Clone + Into<Uncertain>> Div<$quantity> for $number {
            type Output = Quantity<Reciprocal<K>, Uncertain>;

            fn div(self, right: $quantity) -> Self::Output {
                Quantity::raw(div(self.into(), right.value.clone().into()))
            }
        }
    };
}

owned_and_borrowed!(Uncertain, &Uncertain);
