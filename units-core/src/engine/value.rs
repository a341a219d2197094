//! Which value types fit a scalar, a vector and a tensor.

use crate::engine::character::{Tensor, Vector};
use crate::engine::kind::Kind;
use crate::number::Number;
use crate::number::components::Components;
use crate::number::conversion::Converter;

/// A value that fits the character `K`: a [`Number`] for a scalar, and a type with [`Components`]
/// for a vector or a tensor. It follows from those two traits.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of a `Quantity<{K}>`",
    label = "does not fit",
    note = "a scalar quantity holds a number, a vector holds an array like `[f64; 3]`, and a tensor holds rows like `[[f64; 3]; 3]`",
    note = "a quantity that holds a vector is in the module `vector`: `vector::Force<Vec3>`, and not `Force<Vec3>`",
    note = "`OneAxis(x)` lets a plain number stand for a vector"
)]
pub trait Value<K>: Clone {
    /// The type of each component.
    type Component: Number;

    #[doc(hidden)]
    const __SHAPE: Shape;
    #[doc(hidden)]
    fn __each(self, change: impl FnMut(Self::Component) -> Self::Component) -> Self;
    /// Visits each component together with the one in the same place of `other`.
    #[doc(hidden)]
    fn __each_pair(&self, other: &Self, visit: impl FnMut(&Self::Component, &Self::Component));
    /// `self += other` or `self -= other`
    #[doc(hidden)]
    fn __shift_by<const OP: char>(&mut self, other: Self);
    /// The product or the quotient of each component and `by`.
    #[doc(hidden)]
    fn __scaled<const OP: char>(self, by: Self::Component) -> Self;
    /// Makes each component in turn, row by row.
    #[doc(hidden)]
    fn __build(next: impl FnMut() -> Self::Component) -> Self;

    #[doc(hidden)]
    #[inline(always)]
    fn __plus(mut self, other: Self) -> Self {
        self.__shift_by::<'+'>(other);
        self
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __minus(mut self, other: Self) -> Self {
        self.__shift_by::<'-'>(other);
        self
    }

    #[doc(hidden)]
    #[inline(always)]
    #[track_caller]
    fn __converted<C: Converter>(self) -> Self {
        self.__each(Number::__convert::<C>)
    }

    /// Unlike a closure, `M` lets a scalar's panic name the caller's line.
    #[doc(hidden)]
    #[inline(always)]
    #[track_caller]
    fn __mapped<M: NumberMap>(self) -> Self {
        self.__each(M::apply)
    }
}

/// A function of any number, as a type.
pub trait NumberMap {
    #[track_caller]
    fn apply<N: Number>(number: N) -> N;
}

/// How a value's components are nested.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Shape {
    Single,
    Row(usize),
    Square(usize),
}

#[diagnostic::do_not_recommend]
impl<K: Kind, V: Number> Value<K> for V {
    type Component = V;
    const __SHAPE: Shape = Shape::Single;

    #[inline(always)]
    fn __each(self, mut change: impl FnMut(V) -> V) -> V {
        change(self)
    }

    #[inline(always)]
    fn __each_pair(&self, other: &V, mut visit: impl FnMut(&V, &V)) {
        visit(self, other);
    }

    #[inline(always)]
    fn __shift_by<const OP: char>(&mut self, other: V) {
        self.__update::<OP>(other);
    }

    #[inline(always)]
    fn __scaled<const OP: char>(mut self, by: V) -> V {
        self.__update::<OP>(by);
        self
    }

    #[inline(always)]
    fn __build(mut next: impl FnMut() -> V) -> V {
        next()
    }

    #[inline(always)]
    fn __plus(self, other: V) -> V {
        self.__add(other)
    }

    #[inline(always)]
    fn __minus(self, other: V) -> V {
        self.__sub(other)
    }

    #[inline(always)]
    #[track_caller]
    fn __converted<C: Converter>(self) -> V {
        self.__convert::<C>()
    }

    #[inline(always)]
    #[track_caller]
    fn __mapped<M: NumberMap>(self) -> V {
        M::apply(self)
    }
}

#[diagnostic::do_not_recommend]
impl<K: Kind, W, T: Number, const N: usize> Value<Vector<K>> for W
where
    W: Components<Array = [T; N]>,
{
    type Component = T;
    const __SHAPE: Shape = Shape::Row(N);

    // Plain loops, since iterators and `array::map` are many calls deep in a debug build.
    #[inline(always)]
    fn __each(self, mut change: impl FnMut(T) -> T) -> W {
        let mut array = self.into_array();
        let mut index = 0;
        while index < N {
            array[index] = change(array[index].clone());
            index += 1;
        }
        W::from_array(array)
    }

    #[inline]
    fn __each_pair(&self, other: &W, mut visit: impl FnMut(&T, &T)) {
        for (left, right) in self.clone().into_array().iter().zip(&other.clone().into_array()) {
            visit(left, right);
        }
    }

    #[inline(always)]
    fn __shift_by<const OP: char>(&mut self, mut other: W) {
        if let (Some(row), Some(other)) = (self.__as_array(), other.__as_array()) {
            return T::__update_row::<OP, N>(row, other);
        }
        let mut row = self.clone().into_array();
        T::__update_row::<OP, N>(&mut row, &other.into_array());
        *self = W::from_array(row);
    }

    #[inline(always)]
    fn __scaled<const OP: char>(mut self, by: T) -> W {
        if let Some(row) = self.__as_array() {
            T::__scale_row::<OP, N>(row, by);
            return self;
        }
        let mut row = self.into_array();
        T::__scale_row::<OP, N>(&mut row, by);
        W::from_array(row)
    }

    #[inline]
    fn __build(mut next: impl FnMut() -> T) -> W {
        W::from_array(core::array::from_fn(|_| next()))
    }
}

#[diagnostic::do_not_recommend]
impl<K: Kind, W, T: Number, const N: usize> Value<Tensor<K>> for W
where
    W: Components<Array = [[T; N]; N]>,
{
    type Component = T;
    const __SHAPE: Shape = Shape::Square(N);

    #[inline]
    fn __each(self, mut change: impl FnMut(T) -> T) -> W {
        W::from_array(self.into_array().map(|row| row.map(&mut change)))
    }

    #[inline]
    fn __each_pair(&self, other: &W, mut visit: impl FnMut(&T, &T)) {
        let left_rows = self.clone().into_array();
        let right_rows = other.clone().into_array();
        for (left, right) in left_rows.as_flattened().iter().zip(right_rows.as_flattened()) {
            visit(left, right);
        }
    }

    #[inline]
    fn __shift_by<const OP: char>(&mut self, other: W) {
        let mut rows = self.clone().into_array();
        for (row, other) in rows.iter_mut().zip(&other.into_array()) {
            T::__update_row::<OP, N>(row, other);
        }
        *self = W::from_array(rows);
    }

    #[inline]
    fn __scaled<const OP: char>(self, by: T) -> W {
        let mut rows = self.into_array();
        for row in &mut rows {
            T::__scale_row::<OP, N>(row, by.clone());
        }
        W::from_array(rows)
    }

    #[inline]
    fn __build(mut next: impl FnMut() -> T) -> W {
        W::from_array(core::array::from_fn(|_| core::array::from_fn(|_| next())))
    }
}
