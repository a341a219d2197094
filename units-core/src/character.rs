//! Scalars, vectors and tensors, and the value types that fit each.

use crate::number::{ConstZero, Converter};
use crate::{Kind, Number};
use core::marker::PhantomData;

/// The kind `K` with a direction: `vector::Force` is `Quantity<Vector<kind::Force>, [f64; 3]>`.
pub struct Vector<K>(PhantomData<K>);

/// The kind `K` as a tensor of the second order, whose value is a square matrix.
pub struct Tensor<K>(PhantomData<K>);

pub trait Sealed {}

#[diagnostic::do_not_recommend]
impl<K: Kind> Sealed for K {}
impl<K: Kind> Sealed for Vector<K> {}
impl<K: Kind> Sealed for Tensor<K> {}

/// Any first parameter of a [`Quantity`](crate::Quantity): a [`Kind`], a [`Vector`] or a [`Tensor`].
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the kind of a quantity",
    note = "the kind of the quantity `Length` is `kind::Length`"
)]
pub trait Character: Sealed + Sized + 'static {
    /// The kind of the components.
    type Scalar: Kind;
    /// The kind `J` with this character.
    type With<J: Kind>: Character;
}

#[diagnostic::do_not_recommend]
impl<K: Kind> Character for K {
    type Scalar = K;
    type With<J: Kind> = J;
}

impl<K: Kind> Character for Vector<K> {
    type Scalar = K;
    type With<J: Kind> = Vector<J>;
}

impl<K: Kind> Character for Tensor<K> {
    type Scalar = K;
    type With<J: Kind> = Tensor<J>;
}

/// Admits a type as the value of vector or tensor quantities, by saying which array it is.
///
/// ```
/// use units_si::{Components, prelude::*, vector};
///
/// #[derive(Clone, Copy)]
/// struct Xy { x: f32, y: f32 }
///
/// impl Components for Xy {
///     type Array = [f32; 2];
///
///     fn into_array(self) -> [f32; 2] {
///         [self.x, self.y]
///     }
///
///     fn from_array([x, y]: [f32; 2]) -> Self {
///         Self { x, y }
///     }
/// }
///
/// let push: vector::Force<Xy> = N!(Xy { x: 3.0, y: 4.0 });
/// assert_eq!(push.magnitude(), N!(5.0));
/// ```
pub trait Components: Clone {
    /// `[T; N]` for a vector, and `[[T; N]; N]`, row by row, for a tensor. `T` is a [`Number`].
    type Array;

    /// The components.
    fn into_array(self) -> Self::Array;

    /// The value that has these components.
    fn from_array(array: Self::Array) -> Self;

    /// Lends an array its own components, which saves a debug build the copies.
    #[doc(hidden)]
    #[inline(always)]
    fn __as_array(&mut self) -> Option<&mut Self::Array> {
        None
    }
}

impl<T: Clone, const N: usize> Components for [T; N] {
    type Array = Self;

    #[inline(always)]
    fn into_array(self) -> Self {
        self
    }

    #[inline(always)]
    fn from_array(array: Self) -> Self {
        array
    }

    #[inline(always)]
    fn __as_array(&mut self) -> Option<&mut Self> {
        Some(self)
    }
}

/// A plain number as the value of a vector, for motion along one axis.
///
/// ```
/// use units_si::{OneAxis, prelude::*, vector};
///
/// let down: vector::Velocity<OneAxis<f64>> = m!(OneAxis(-3.0)) / s!(1.0);
/// assert_eq!(down.magnitude(), q!(3.0 m/s));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct OneAxis<T>(pub T);

impl<T: Clone> Components for OneAxis<T> {
    type Array = [T; 1];

    #[inline(always)]
    fn into_array(self) -> [T; 1] {
        [self.0]
    }

    #[inline(always)]
    fn from_array([value]: [T; 1]) -> Self {
        Self(value)
    }
}

impl<T: ConstZero> ConstZero for OneAxis<T> {
    const ZERO: Self = Self(T::ZERO);
}

/// A value that fits the character `K`: a [`Number`] for a scalar, and a type with [`Components`]
/// for a vector or a tensor. It follows from those two traits.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of a `Quantity<{K}>`",
    label = "does not fit",
    note = "a scalar quantity holds a number, a vector holds an array like `[f64; 3]`, and a tensor holds rows like `[[f64; 3]; 3]`",
    note = "`OneAxis(x)` lets a plain number stand for a vector"
)]
pub trait Value<K>: Clone {
    /// The type of each component.
    type Component: Number;

    #[doc(hidden)]
    const __SHAPE: Shape;
    #[doc(hidden)]
    fn __each(self, change: impl FnMut(Self::Component) -> Self::Component) -> Self;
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
        let (mut array, mut at) = (self.into_array(), 0);
        while at < N {
            array[at] = change(array[at].clone());
            at += 1;
        }
        W::from_array(array)
    }

    #[inline(always)]
    fn __shift_by<const OP: char>(&mut self, mut other: W) {
        if let Some(row) = self.__as_array()
            && let Some(other) = other.__as_array()
        {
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
