//! The comparison behind `is_close`.

use crate::number::float::Float;

/// Compares two values pair by pair of their components. The tolerance follows the largest of all,
/// since a rotation leaves its rounding in components that should be zero.
pub(crate) struct Closeness<V> {
    largest_size: V,
    largest_gap: V,
    is_comparable: bool,
}

impl<V: Float> Closeness<V> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { largest_size: V::ZERO, largest_gap: V::ZERO, is_comparable: true }
    }

    #[inline]
    pub(crate) fn add(&mut self, left: V, right: V) {
        if left.__is_finite() && right.__is_finite() {
            self.largest_size = self.largest_size.__max(left.__abs()).__max(right.__abs());
            self.largest_gap = self.largest_gap.__max((left - right).__abs());
        } else {
            self.is_comparable &= left == right;
        }
    }

    #[inline]
    pub(crate) fn holds(&self) -> bool {
        let tolerance = V::__EPSILON * V::of(4.0);
        self.is_comparable && self.largest_gap <= self.largest_size * tolerance
    }
}

#[inline]
pub(crate) fn is_close<V: Float>(left: V, right: V) -> bool {
    let mut closeness = Closeness::new();
    closeness.add(left, right);
    closeness.holds()
}
