//! The methods of a float that keep a quantity's type.

use crate::engine::character::Character;
use crate::engine::kind::Kind;
use crate::engine::value::Value;
use crate::number::closeness::Closeness;
use crate::number::float::Float;
use crate::number::primitive::Primitive;
use crate::quantity::Quantity;
use crate::quantity::shared::{amount_methods, float_amount_methods, float_methods, order_methods};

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
    float_methods!();
    float_amount_methods!();

    /// This size with the sign of `sign`, which may be of any kind.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let velocity = q!(3.0 m/s);
    /// let friction = N!(2.0).copysign(-velocity);
    /// assert_eq!(friction, N!(-2.0));
    /// ```
    #[inline]
    pub fn copysign<B: Kind>(self, sign: Quantity<B, V>) -> Self {
        Self::raw(self.value.__copysign(sign.value))
    }
}

/// The methods that floats and integers share. Each does what the primitive's does.
impl<K: Kind, V: Primitive> Quantity<K, V> {
    order_methods!();
    amount_methods!();
}
