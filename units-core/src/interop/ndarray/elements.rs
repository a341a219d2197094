//! The elements of an array as scalar quantities.

use crate::engine::kind::Kind;
use crate::number::Number;
use crate::number::float::Float;
use crate::quantity::Quantity;
use core::iter::{Cloned, Map};
use ndarray::iter::{IntoIter, Iter};
use ndarray::{Array, Array1, Dimension, LinalgScalar, NdIndex};

type Quantities<I, K, T> = Map<I, fn(T) -> Quantity<K, T>>;

/// Arrays, with the `ndarray` feature.
impl<K: Kind, T: Number, D: Dimension> Quantity<K, Array<T, D>> {
    /// The element at `index`, or `None` if that is out of bounds.
    #[inline]
    #[must_use]
    pub fn get(&self, index: impl NdIndex<D>) -> Option<Quantity<K, T>> {
        self.value.get(index).cloned().map(Quantity::raw)
    }

    /// The elements, with the last index changing fastest.
    #[inline]
    pub fn iter(&self) -> Quantities<Cloned<Iter<'_, T, D>>, K, T> {
        self.value.iter().cloned().map(Quantity::raw)
    }

    /// The sum of all elements, as ndarray adds them.
    #[inline]
    pub fn sum(&self) -> Quantity<K, T>
    where
        T: LinalgScalar,
    {
        Quantity::raw(self.value.sum())
    }

    /// The arithmetic mean of all elements, or `None` if there are none.
    #[inline]
    #[must_use]
    pub fn mean(&self) -> Option<Quantity<K, T>>
    where
        T: Float + LinalgScalar,
    {
        let count = self.value.len();
        (count > 0).then(|| self.sum() / T::of(count as f64))
    }
}

impl<'a, K: Kind, T: Number, D: Dimension> IntoIterator for &'a Quantity<K, Array<T, D>> {
    type Item = Quantity<K, T>;
    type IntoIter = Quantities<Cloned<Iter<'a, T, D>>, K, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<K: Kind, T: Number, D: Dimension> IntoIterator for Quantity<K, Array<T, D>> {
    type Item = Quantity<K, T>;
    type IntoIter = Quantities<IntoIter<T, D>, K, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.value.into_iter().map(Quantity::raw)
    }
}

impl<K: Kind, T: Number> FromIterator<Quantity<K, T>> for Quantity<K, Array1<T>> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = Quantity<K, T>>>(elements: I) -> Self {
        Self::raw(elements.into_iter().map(Quantity::into_stored).collect())
    }
}
