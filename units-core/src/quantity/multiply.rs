//! Products and quotients.
//!
//! `Mul` and `Div` have one impl each, and the choice among right-hand sides is left to a trait of
//! ours, which can say in its own words why there is none. Stable Rust shows a trait's notes for
//! every operand, so each note says which operands it is for.

use crate::engine::algebra::{KindProduct, KindQuotient, Product, Quotient, Reciprocal};
use crate::engine::character::{Character, Tensor, Vector};
use crate::engine::check::Check;
use crate::engine::kind::Kind;
use crate::engine::value::Value;
use crate::exact::fault::Fault;
use crate::number::Number;
use crate::quantity::Quantity;
use core::marker::PhantomData;
use core::ops::{Div, DivAssign, Mul, MulAssign};

/// What can stand on the right of `*` with a `Quantity<K, V>`: a quantity, an `InUnit`, a number or
/// a unit; with floats also a `Duration`; and for a scalar also a plain vector.
#[diagnostic::on_unimplemented(
    message = "cannot multiply `Quantity<{K}, {V}>` by `{Self}`",
    label = "`*` needs a scalar on one side, and the same number type on both",
    note = "`to_float()` changes a number type; a `Duration` needs floats, and a system that marks its `seconds`",
    note = "if a side is a vector: write `a.dot(b)`, `a.cross(b)` or `a.outer(b)`, and the type `vector::Force<Vec3>` for `Force<Vec3>`; if it is a point: `above_origin()`"
)]
pub trait MulBy<K, V> {
    /// The product.
    type Output;
    #[doc(hidden)]
    const FAULT: Fault = Fault::NONE;
    #[doc(hidden)]
    const OK: () = Self::FAULT.report();
    #[doc(hidden)]
    fn apply(self, left: V) -> Self::Output;
    /// Panics if the result, assigned to `left`, would change its shape.
    #[doc(hidden)]
    #[inline(always)]
    fn __assert_assignable_to(&self, _left: &V) {}
}

/// What can stand on the right of `/` with a `Quantity<K, V>`: a scalar, an `InUnit`, a number or
/// a unit, and with floats also a `Duration`.
#[diagnostic::on_unimplemented(
    message = "cannot divide `Quantity<{K}, {V}>` by `{Self}`",
    label = "`/` needs a scalar on the right, and the same number type on both sides",
    note = "`to_float()` changes a number type; a `Duration` needs floats, and a system that marks its `seconds`",
    note = "if a side is a vector: write `b.magnitude()`, `a.dot(b)` or `a.cross(b)`, and the type `vector::Force<Vec3>` for `Force<Vec3>`; if it is a point: `above_origin()`"
)]
pub trait DivBy<K, V> {
    /// The quotient.
    type Output;
    #[doc(hidden)]
    const FAULT: Fault = Fault::NONE;
    #[doc(hidden)]
    const OK: () = Self::FAULT.report();
    #[doc(hidden)]
    fn apply(self, left: V) -> Self::Output;
    /// Panics if the result, assigned to `left`, would change its shape.
    #[doc(hidden)]
    #[inline(always)]
    fn __assert_assignable_to(&self, _left: &V) {}
}

// These are written out, since the compiler would quote a macro around them in its errors.
impl<K, V, R: MulBy<K, V>> Mul<R> for Quantity<K, V> {
    type Output = R::Output;

    #[inline(always)]
    fn mul(self, right: R) -> R::Output {
        let () = R::OK;
        right.apply(self.value)
    }
}

impl<K, V: Clone, R: MulBy<K, V>> Mul<R> for &Quantity<K, V> {
    type Output = R::Output;

    #[inline(always)]
    fn mul(self, right: R) -> R::Output {
        let () = R::OK;
        right.apply(self.value.clone())
    }
}

impl<K, V: Clone, R: MulBy<K, V, Output = Self>> MulAssign<R> for Quantity<K, V> {
    #[inline(always)]
    fn mul_assign(&mut self, right: R) {
        let () = R::OK;
        right.__assert_assignable_to(&self.value);
        *self = right.apply(self.value.clone());
    }
}

impl<K, V, R: DivBy<K, V>> Div<R> for Quantity<K, V> {
    type Output = R::Output;

    #[inline(always)]
    fn div(self, right: R) -> R::Output {
        let () = R::OK;
        right.apply(self.value)
    }
}

impl<K, V: Clone, R: DivBy<K, V>> Div<R> for &Quantity<K, V> {
    type Output = R::Output;

    #[inline(always)]
    fn div(self, right: R) -> R::Output {
        let () = R::OK;
        right.apply(self.value.clone())
    }
}

impl<K, V: Clone, R: DivBy<K, V, Output = Self>> DivAssign<R> for Quantity<K, V> {
    #[inline(always)]
    fn div_assign(&mut self, right: R) {
        let () = R::OK;
        right.__assert_assignable_to(&self.value);
        *self = right.apply(self.value.clone());
    }
}

macro_rules! operands {
    ($($by:ident $result:ident $of_kinds:ident $op:ident $sign:literal;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<A: Kind, B: Kind, V: Number> $by<A, V> for Quantity<B, V> {
            type Output = Quantity<$of_kinds<A, B>, V>;
            const FAULT: Fault = Check::<A, B, $result<A, B>>::FAULT;

            #[inline(always)]
            fn apply(self, left: V) -> Self::Output {
                Quantity { value: left.$op(self.value), kind: PhantomData }
            }

            #[inline(always)]
            fn __assert_assignable_to(&self, left: &V) {
                left.__assert_assignable(&self.value);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<K, V, B, W: Clone> $by<K, V> for &Quantity<B, W>
        where
            Quantity<B, W>: $by<K, V>,
        {
            type Output = <Quantity<B, W> as $by<K, V>>::Output;
            const FAULT: Fault = <Quantity<B, W> as $by<K, V>>::FAULT;

            #[inline(always)]
            fn apply(self, left: V) -> Self::Output {
                $by::apply(self.clone(), left)
            }

            #[inline(always)]
            fn __assert_assignable_to(&self, left: &V) {
                $by::<K, V>::__assert_assignable_to(*self, left);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<K: Kind, V: Number> $by<K, V> for V {
            type Output = Quantity<K, V>;

            #[inline(always)]
            fn apply(self, left: V) -> Self::Output {
                Quantity::raw(left.$op(self))
            }

            #[inline(always)]
            fn __assert_assignable_to(&self, left: &V) {
                left.__assert_assignable(self);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<K: Kind, V: Number> $by<K, V> for &V {
            type Output = Quantity<K, V>;

            #[inline(always)]
            fn apply(self, left: V) -> Self::Output {
                Quantity::raw(left.$op(self.clone()))
            }

            #[inline(always)]
            fn __assert_assignable_to(&self, left: &V) {
                left.__assert_assignable(self);
            }
        }

        operands!(@ $by $result $sign Vector);
        operands!(@ $by $result $sign Tensor);
    )*};
    (@ $by:ident $result:ident $sign:literal $character:ident) => {
        #[diagnostic::do_not_recommend]
        impl<K: Kind, W, T: Number> $by<$character<K>, W> for T
        where
            W: Value<$character<K>, Component = T>,
        {
            type Output = Quantity<$character<K>, W>;

            #[inline(always)]
            fn apply(self, left: W) -> Self::Output {
                Quantity::raw(left.__scaled::<$sign>(self))
            }

            #[inline(always)]
            fn __assert_assignable_to(&self, left: &W) {
                assert_scalable::<$character<K>, W>(left, self);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<A: Kind, B: Kind, W, T: Number> $by<$character<A>, W> for Quantity<B, T>
        where
            W: Value<$character<A>, Component = T>,
        {
            type Output = Quantity<$character<$result<A, B>>, W>;
            const FAULT: Fault = Check::<A, B, $result<A, B>>::FAULT;

            #[inline(always)]
            fn apply(self, left: W) -> Self::Output {
                Quantity { value: left.__scaled::<$sign>(self.value), kind: PhantomData }
            }

            #[inline(always)]
            fn __assert_assignable_to(&self, left: &W) {
                assert_scalable::<$character<A>, W>(left, &self.value);
            }
        }
    };
}

operands! {
    MulBy Product KindProduct __mul '*';
    DivBy Quotient KindQuotient __div '/';
}

/// Panics if scaling `value` in place would change the shape of one of its components.
#[inline(always)]
fn assert_scalable<K, V: Value<K>>(value: &V, by: &V::Component) {
    if const { V::Component::__SHAPED } {
        value.__each_pair(value, |component, _| component.__assert_assignable(by));
    }
}

macro_rules! scalar_times {
    ($($character:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<A: Kind, B: Kind, W, T: Number> MulBy<A, T> for Quantity<$character<B>, W>
        where
            W: Value<$character<B>, Component = T>,
        {
            type Output = Quantity<$character<Product<A, B>>, W>;
            const FAULT: Fault = Check::<A, B, Product<A, B>>::FAULT;

            #[inline(always)]
            fn apply(self, left: T) -> Self::Output {
                Quantity { value: self.value.__scaled::<'·'>(left), kind: PhantomData }
            }
        }
    )*};
}

scalar_times!(Vector Tensor);

// The orphan rule asks for an impl for each type that can stand on the left.
macro_rules! numbers_on_the_left {
    ($($number:ident)*) => {$(
        numbers_on_the_left!($number, Quantity<K, V>, Quantity<K, $number>);
        numbers_on_the_left!($number, &Quantity<K, V>, &Quantity<K, $number>);
    )*};
    ($number:ident, $any:ty, $scalar:ty) => {
        #[diagnostic::do_not_recommend]
        impl<K: Character, V: Value<K, Component = $number>> Mul<$any> for $number {
            type Output = Quantity<K, V>;

            #[inline(always)]
            fn mul(self, right: $any) -> Quantity<K, V> {
                Quantity { value: right.value.clone().__scaled::<'*'>(self), kind: PhantomData }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<K: Kind> Div<$scalar> for $number {
            type Output = Quantity<Reciprocal<K>, $number>;

            #[inline(always)]
            fn div(self, right: $scalar) -> Self::Output {
                Quantity::raw(self / right.value)
            }
        }
    };
}

numbers_on_the_left!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
