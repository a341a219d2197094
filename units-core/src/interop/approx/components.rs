//! The primitive numbers inside two values, pair by pair.

use crate::engine::character::{Tensor, Vector};
use crate::engine::kind::Kind;
use crate::engine::origin::Origin;
use crate::in_unit::InUnit;
use crate::level::Level;
use crate::number::components::Components;
use crate::number::primitive::Primitive;
use crate::point::Point;
use crate::quantity::Quantity;

/// A value that is made of primitive numbers.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be compared component by component",
    note = "for a number type of your own, compare what `as_stored()` gives"
)]
pub trait Paired {
    type Number;

    /// Whether the two have one shape, and `agree` holds for the numbers at each place.
    fn __all_pairs(&self, other: &Self, agree: &Agree<'_, Self::Number>) -> bool;
}

type Agree<'a, N> = dyn Fn(&N, &N) -> bool + 'a;

impl<T: Primitive> Paired for T {
    type Number = T;

    fn __all_pairs(&self, other: &T, agree: &Agree<'_, T>) -> bool {
        agree(self, other)
    }
}

impl<T: Paired, const N: usize> Paired for [T; N] {
    type Number = T::Number;

    fn __all_pairs(&self, other: &Self, agree: &Agree<'_, T::Number>) -> bool {
        self.iter().zip(other).all(|(a, b)| a.__all_pairs(b, agree))
    }
}

#[cfg(feature = "num-complex")]
impl<T: Paired> Paired for num_complex::Complex<T> {
    type Number = T::Number;

    fn __all_pairs(&self, other: &Self, agree: &Agree<'_, T::Number>) -> bool {
        self.re.__all_pairs(&other.re, agree) && self.im.__all_pairs(&other.im, agree)
    }
}

#[cfg(feature = "ndarray")]
impl<T: Paired, D: ndarray::Dimension> Paired for ndarray::Array<T, D> {
    type Number = T::Number;

    fn __all_pairs(&self, other: &Self, agree: &Agree<'_, T::Number>) -> bool {
        self.shape() == other.shape()
            && self.iter().zip(other).all(|(a, b)| a.__all_pairs(b, agree))
    }
}

macro_rules! scalars {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<$($generics)*, V: Paired> Paired for $type {
            type Number = V::Number;

            fn __all_pairs(&self, other: &Self, agree: &Agree<'_, V::Number>) -> bool {
                self.value.__all_pairs(&other.value, agree)
            }
        }
    )*};
}

scalars! {
    [K: Kind] Quantity<K, V>;
    [O: Origin] Point<O, V>;
    [U] InUnit<U, V>;
    [U] Level<U, V>;
}

macro_rules! directed {
    ($($type:ty;)*) => {$(
        impl<K, V: Components<Array: Paired>> Paired for $type {
            type Number = <V::Array as Paired>::Number;

            fn __all_pairs(&self, other: &Self, agree: &Agree<'_, Self::Number>) -> bool {
                let others = other.value.clone().into_array();
                self.value.clone().into_array().__all_pairs(&others, agree)
            }
        }
    )*};
}

directed! {
    Quantity<Vector<K>, V>;
    Quantity<Tensor<K>, V>;
    Point<Vector<K>, V>;
}

/// A quantity or a point that approx compares component by component. `by_component` makes one.
/// It needs the `approx` or the `approx-05` feature.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct ByComponent<'a, T>(&'a T);

impl<T: Paired> Paired for ByComponent<'_, T> {
    type Number = T::Number;

    fn __all_pairs(&self, other: &Self, agree: &Agree<'_, T::Number>) -> bool {
        self.0.__all_pairs(other.0, agree)
    }
}

/// Approximate comparison, with the `approx` or the `approx-05` feature.
impl<K, V> Quantity<K, V> {
    /// Lets approx 0.7 compare a value that lacks its traits, such as one of glam, nalgebra or
    /// ndarray. approx 0.5 needs no such call.
    pub fn by_component(&self) -> ByComponent<'_, Self> {
        ByComponent(self)
    }
}

/// Approximate comparison, with the `approx` or the `approx-05` feature.
impl<O, V> Point<O, V> {
    /// Lets approx 0.7 compare a value that lacks its traits, such as one of glam, nalgebra or
    /// ndarray. approx 0.5 needs no such call.
    pub fn by_component(&self) -> ByComponent<'_, Self> {
        ByComponent(self)
    }
}
