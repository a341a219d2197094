//! What `m!(5.0)` expands to.
//!
//! A literal must be `const` for primitives, and must work for any other value too, which takes a
//! trait's method. So the macro calls `select(unit, &value).__make(value)`, and method lookup goes down a
//! chain of `Deref`s until it meets a `__make` that takes the value's type.

use crate::engine::character::{Tensor, Vector};
use crate::engine::value::Value;
use crate::number::components::{Components, OneAxis};
use crate::number::conversion::Stays;
use crate::number::primitive::Primitive;
use crate::number::{Number, constant};
use crate::point::Point;
use crate::quantity::Quantity;
use crate::unit::Unit;
use crate::unit::conversion::{Readings, ToStored};
use crate::unit::declared::{Scale, ScaleDefinition};
use core::marker::PhantomData;
use core::ops::Deref;

macro_rules! links {
    ($($link:ident $(-> $next:ident)?;)*) => {$(
        pub struct $link<U, V>(PhantomData<fn() -> (U, V)>);

        $(impl<U, V> Deref for $link<U, V> {
            type Target = $next<U, V>;

            #[inline(always)]
            fn deref(&self) -> &$next<U, V> {
                &$next(PhantomData)
            }
        })?
    )*};
}

links! {
    Constant -> AnyTensor;
    AnyTensor -> AnyVector;
    AnyVector -> AnyNumber;
    AnyNumber;
    ConstantPoint -> AnyPoint;
    AnyPoint;
}

#[inline(always)]
pub const fn select<U: Copy, V>(_: U, _: &V) -> Constant<U, V> {
    Constant(PhantomData)
}

#[inline(always)]
pub const fn select_point<U: Copy, V>(_: U, _: &V) -> ConstantPoint<U, V> {
    ConstantPoint(PhantomData)
}

#[inline(always)]
#[track_caller]
pub(crate) const fn row<U: Unit, P: Primitive, const N: usize>(mut row: [P; N]) -> [P; N] {
    let mut index = 0;
    while index < N {
        row[index] = constant::convert::<P, ToStored<U>>(row[index]);
        index += 1;
    }
    row
}

impl<U: Unit, P: Primitive> Constant<U, P> {
    #[inline(always)]
    #[track_caller]
    pub const fn __make(self, value: P) -> Quantity<U::Kind, P> {
        let () = Stays::<P, ToStored<U>>::WHOLE;
        Quantity::raw(constant::convert::<P, ToStored<U>>(value))
    }
}

impl<U: Unit, P: Primitive> Constant<U, OneAxis<P>> {
    #[inline(always)]
    #[track_caller]
    pub const fn __make(self, value: OneAxis<P>) -> Quantity<Vector<U::Kind>, OneAxis<P>> {
        let () = Stays::<P, ToStored<U>>::WHOLE;
        Quantity::raw(OneAxis(constant::convert::<P, ToStored<U>>(value.0)))
    }
}

impl<U: Unit, P: Primitive, const N: usize> Constant<U, [P; N]> {
    #[inline(always)]
    #[track_caller]
    pub const fn __make(self, value: [P; N]) -> Quantity<Vector<U::Kind>, [P; N]> {
        let () = Stays::<P, ToStored<U>>::WHOLE;
        Quantity::raw(row::<U, P, N>(value))
    }
}

impl<U: Unit, P: Primitive, const N: usize> Constant<U, [[P; N]; N]> {
    #[inline]
    #[track_caller]
    pub const fn __make(self, mut rows: [[P; N]; N]) -> Quantity<Tensor<U::Kind>, [[P; N]; N]> {
        let () = Stays::<P, ToStored<U>>::WHOLE;
        let mut index = 0;
        while index < N {
            rows[index] = row::<U, P, N>(rows[index]);
            index += 1;
        }
        Quantity::raw(rows)
    }
}

macro_rules! any_value {
    ($link:ident [$($generics:tt)*] $character:ty, $component:ty { $($bound:tt)* }) => {
        impl<U: Unit, $($generics)*> $link<U, V> {
            #[inline]
            #[track_caller]
            pub fn __make(&self, value: V) -> Quantity<$character, V>
            where
                $($bound)*
            {
                let () = Stays::<$component, ToStored<U>>::WHOLE;
                Quantity::raw(Value::<$character>::__converted::<ToStored<U>>(value))
            }
        }
    };
}

any_value!(AnyTensor [V: Components<Array: Square>] Tensor<U::Kind>, V::Component { V: Value<Tensor<U::Kind>> });
any_value!(AnyVector [V: Components] Vector<U::Kind>, V::Component { V: Value<Vector<U::Kind>> });
// The bound is on the method, so that a value of no fitting type gets `Number`'s message.
any_value!(AnyNumber [V] U::Kind, V { V: Number });

/// An array of rows.
pub trait Square {}

impl<T, const N: usize> Square for [[T; N]; N] {}

impl<D: ScaleDefinition, P: Primitive> ConstantPoint<Scale<D>, P> {
    #[inline]
    #[track_caller]
    pub const fn __make(self, reading: P) -> Point<D::Origin, P> {
        let () = Stays::<P, ToStored<Scale<D>>>::WHOLE;
        let () = Stays::<P, Readings<Scale<D>>>::WHOLE;
        Point::raw(if !P::WHOLE {
            Readings::<Scale<D>>::FLOATS.store(reading)
        } else if Readings::<Scale<D>>::SHIFTED {
            let scaled = constant::convert::<P, ToStored<Scale<D>>>(reading);
            let offset = constant::convert::<P, Readings<Scale<D>>>(P::__ONE);
            constant::shift_integer(scaled, offset, D::OFFSET.negative)
        } else {
            constant::convert::<P, ToStored<Scale<D>>>(reading)
        })
    }
}

impl<D: ScaleDefinition, V> AnyPoint<Scale<D>, V> {
    #[inline]
    #[track_caller]
    pub fn __make(&self, reading: V) -> Point<D::Origin, V>
    where
        V: Number,
    {
        Point::new(reading, Scale::<D>::VALUE)
    }
}
