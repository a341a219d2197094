//! The methods of a float that keep a quantity's type.

use super::Quantity;
use crate::{Float, Kind, Primitive};
use core::cmp::Ordering;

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

#[cfg(any(feature = "std", feature = "libm"))]
mod math {
    use crate::engine::Check;
    use crate::unit::Measures;
    use crate::{Float, Kind, Product, Quantity};

    macro_rules! roundings {
        ($($(#[$doc:meta])* $name:ident = $round:ident;)*) => {$(
            $(#[$doc])*
            #[inline]
            pub fn $name<U: Measures<K>>(self, unit: U) -> Self {
                self.rounded(unit, V::$round)
            }
        )*};
    }

    /// The methods of floats that need the `std` or the `libm` feature.
    impl<K: Kind, V: Float> Quantity<K, V> {
        /// The hypotenuse of a right triangle with these legs.
        #[inline]
        pub fn hypot(self, other: Self) -> Self {
            Self::raw(self.value.__hypot(other.value))
        }

        /// `self * a + b`, rounded once.
        #[inline]
        pub fn mul_add<A: Kind>(
            self,
            a: Quantity<A, V>,
            b: Quantity<Product<K, A>, V>,
        ) -> Quantity<Product<K, A>, V> {
            let () = Check::<K, A, Product<K, A>>::OK;
            Quantity::raw(self.value.__mul_add(a.value, b.value))
        }

        roundings! {
            /// The nearest whole number of `unit`s, with a half going away from zero.
            ///
            /// ```
            /// use units_si::{prelude::*, units::cm};
            ///
            /// assert_eq!(mm!(127.0).round_to(cm), cm!(13.0));
            /// assert_eq!(cm!(29.0).floor_to(cm), cm!(29.0));
            /// ```
            round_to = __round;
            /// The greatest whole number of `unit`s that is no more. A quantity within 2 ulp of a
            /// whole number counts as whole, so an earlier conversion's rounding loses no unit.
            floor_to = __floor;
            /// The least whole number of `unit`s that is no less, as in `floor_to`.
            ceil_to = __ceil;
            /// The whole number of `unit`s that lies toward zero, as in `floor_to`.
            trunc_to = __trunc;
        }

        #[inline]
        fn rounded<U: Measures<K>>(self, unit: U, round: fn(V) -> V) -> Self {
            let count = self.value_in(unit);
            if !count.__is_finite() {
                return self;
            }
            let nearest = Self::new(count.__round(), unit);
            let converted = !const { U::FACTOR.is_one() };
            if converted && crate::number::is_near(&self.value, &nearest.value) {
                nearest
            } else {
                Self::new(round(count), unit)
            }
        }
    }
}
