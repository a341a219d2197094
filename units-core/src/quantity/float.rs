//! The methods of a float that keep a quantity's type.

use crate::engine::character::Character;
use crate::engine::kind::Kind;
use crate::engine::value::Value;
use crate::number::closeness::Closeness;
use crate::number::float::Float;
use crate::number::primitive::Primitive;
use crate::quantity::Quantity;
use core::cmp::Ordering;

/// Comparison that forgives rounding.
impl<K: Character, V: Value<K>> Quantity<K, V> {
    /// Whether the two differ only by rounding: by at most 4 × `EPSILON` of the larger, which is 4
    /// to 8 ulp. For a vector or a tensor, every component is held to that share of the largest.
    ///
    /// The tolerance is relative, so it suits an electron's mass as well as a star's, and only zero
    /// is close to zero. An infinity is close to itself, and NaN to nothing.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_ne!(inch!(12.0), ft!(1.0));
    /// assert!(inch!(12.0).is_close(ft!(1.0)));
    /// assert!(!eV!(1.0).is_close(eV!(1.000_001)));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_close(self, other: Self) -> bool
    where
        V::Component: Float,
    {
        let mut closeness = Closeness::new();
        self.value.__each_pair(&other.value, |&left, &right| closeness.add(left, right));
        closeness.holds()
    }
}

/// The methods of floats.
impl<K: Kind, V: Float> Quantity<K, V> {
    /// Whether the number is neither infinite nor NaN.
    #[inline]
    #[must_use]
    pub fn is_finite(self) -> bool {
        self.value.__is_finite()
    }

    /// Whether the number is NaN.
    #[inline]
    #[must_use]
    pub fn is_nan(self) -> bool {
        self.value.__is_nan()
    }

    /// The order of [`f64::total_cmp`], for sorting.
    #[inline]
    #[must_use]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.value.__total_cmp(other.value)
    }
}

/// The methods that floats and integers share. Each does what the primitive's does.
impl<K: Kind, V: Primitive> Quantity<K, V> {
    /// The size, without its sign.
    #[inline]
    pub fn abs(self) -> Self {
        Self::raw(self.value.__abs())
    }

    /// The sign, as a bare number.
    #[inline]
    #[must_use]
    pub fn signum(self) -> V {
        self.value.__signum()
    }

    /// The lesser of the two. A NaN is passed over.
    #[inline]
    pub fn min(self, other: Self) -> Self {
        Self::raw(self.value.__min(other.value))
    }

    /// The greater of the two. A NaN is passed over.
    #[inline]
    pub fn max(self, other: Self) -> Self {
        Self::raw(self.value.__max(other.value))
    }

    /// The nearest quantity from `min` to `max`.
    ///
    /// # Panics
    /// If `min > max`, or either is NaN.
    #[inline]
    #[track_caller]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        assert!(min <= max, "`clamp` needs `min <= max`, and neither may be NaN");
        let at_least = if self < min { min } else { self };
        if at_least > max { max } else { at_least }
    }

    /// The remainder that is not negative.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(h!(-1.0).rem_euclid(h!(24.0)), h!(23.0));
    /// ```
    ///
    /// # Panics
    /// Where an integer's `rem_euclid` does.
    #[inline]
    pub fn rem_euclid(self, divisor: Self) -> Self {
        Self::raw(self.value.__rem_euclid(divisor.value))
    }
}
