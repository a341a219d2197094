//! Sums, differences, remainders and negation.

use crate::engine::character::Character;
use crate::engine::kind::Kind;
use crate::engine::value::Value;
use crate::number::Number;
use crate::quantity::Quantity;
use crate::unit::measure::Unitless;
use core::iter::{self, Sum};
use core::ops::{Add, AddAssign, Neg, Rem, RemAssign, Sub, SubAssign};

/// What can stand on the right of `+`, `-` and `%` with a `Quantity<K, V>`: the same type, a
/// reference to it, or a number if `K` is dimensionless.
#[diagnostic::on_unimplemented(
    message = "cannot add or subtract `{Self}` and `Quantity<{K}, {V}>`",
    label = "both sides need the same type",
    note = "a number needs a unit, as in `m!(1.0)`; between kinds of one dimension, `cast()` crosses",
    note = "where the kind is a parameter, `cancel()` brings a formula back to it",
    note = "if one side is a vector and one a scalar: take `magnitude()` or `components()`; if one is a point: `point + quantity`"
)]
pub trait Addend<K, V> {
    #[doc(hidden)]
    fn number(self) -> V;
}

#[diagnostic::do_not_recommend]
impl<K, V> Addend<K, V> for Quantity<K, V> {
    #[inline(always)]
    fn number(self) -> V {
        self.value
    }
}

#[diagnostic::do_not_recommend]
impl<K, V: Clone> Addend<K, V> for &Quantity<K, V> {
    #[inline(always)]
    fn number(self) -> V {
        self.value.clone()
    }
}

#[diagnostic::do_not_recommend]
impl<K: Unitless, V: Number> Addend<K, V> for V {
    #[inline(always)]
    fn number(self) -> V {
        self
    }
}

macro_rules! sums {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident [$($bounds:tt)*] $apply:path, $update:path;)*) => {$(
        impl<$($bounds)*, R: Addend<K, V>> $trait<R> for Quantity<K, V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, right: R) -> Self {
                Self { value: $apply(self.value, right.number()), kind: self.kind }
            }
        }

        impl<$($bounds)*, R: Addend<K, V>> $trait<R> for &Quantity<K, V> {
            type Output = Quantity<K, V>;

            #[inline(always)]
            fn $method(self, right: R) -> Quantity<K, V> {
                self.clone().$method(right)
            }
        }

        impl<$($bounds)*, R: Addend<K, V>> $assign<R> for Quantity<K, V> {
            #[inline(always)]
            fn $assign_method(&mut self, right: R) {
                let right = right.number();
                if const { <V as Value<K>>::Component::__SHAPED } {
                    Value::<K>::__each_pair(&self.value, &right, Number::__assert_assignable);
                }
                $update(&mut self.value, right);
            }
        }
    )*};
}

sums! {
    Add add AddAssign add_assign [K: Character, V: Value<K>] V::__plus, V::__shift_by::<'+'>;
    Sub sub SubAssign sub_assign [K: Character, V: Value<K>] V::__minus, V::__shift_by::<'-'>;
    Rem rem RemAssign rem_assign [K: Kind, V: Number + Rem<Output = V>] V::rem, keep_remainder;
}

#[inline(always)]
fn keep_remainder<V: Clone + Rem<Output = V>>(dividend: &mut V, divisor: V) {
    *dividend = dividend.clone() % divisor;
}

/// Interpolation.
impl<K: Character, V: Value<K>> Quantity<K, V> {
    /// The quantity that lies the fraction `t` of the way to `other`: `self` at 0, and `other` at 1.
    #[inline]
    pub fn lerp(self, other: Self, t: V::Component) -> Self {
        let remaining = self.value.__scaled::<'*'>(t.one() - t.clone());
        Self::raw(remaining.__plus(other.value.__scaled::<'*'>(t)))
    }
}

impl<K: Character, V: Value<K, Component: Neg<Output = V::Component>>> Neg for Quantity<K, V> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::raw(self.value.__each(Neg::neg))
    }
}

impl<K: Character, V: Value<K, Component: Neg<Output = V::Component>>> Neg for &Quantity<K, V> {
    type Output = Quantity<K, V>;

    #[inline(always)]
    fn neg(self) -> Quantity<K, V> {
        -self.clone()
    }
}

impl<K: Character, V: Value<K, Component: Sum>> Sum for Quantity<K, V> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
        let zero = V::__build(|| iter::empty::<V::Component>().sum());
        Self::raw(items.fold(zero, |sum, item| sum.__plus(item.value)))
    }
}

impl<'a, K: Character, V: Value<K, Component: Sum>> Sum<&'a Self> for Quantity<K, V> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(items: I) -> Self {
        let zero = iter::empty::<Self>().sum::<Self>().value;
        Self::raw(items.fold(zero, |sum, item| sum.__plus(item.value.clone())))
    }
}
