//! Trigonometry.

use crate::engine::algebra::One;
use crate::engine::kind::Kind;
use crate::number::elementary::Elementary;
use crate::quantity::Quantity;
use crate::quantity::bounds::{Angular, SameDimension};
use crate::quantity::kinds::ToRadians;
use crate::quantity::sum::Addend;

/// Trigonometry. For floats it needs the `std` or the `libm` feature.
impl<K: Kind, V: Elementary> Quantity<K, V> {
    /// The sine.
    #[inline]
    #[must_use]
    pub fn sin(self) -> V
    where
        K: Angular,
    {
        self.radians().__sin()
    }

    /// The angle with this sine, which is a number or a dimensionless quantity.
    #[inline]
    pub fn asin(ratio: impl Addend<One<K>, V>) -> Self
    where
        K: Angular,
    {
        Self::from_radians(ratio.number().__asin())
    }

    /// The cosine.
    #[inline]
    #[must_use]
    pub fn cos(self) -> V
    where
        K: Angular,
    {
        self.radians().__cos()
    }

    /// The angle with this cosine, which is a number or a dimensionless quantity.
    #[inline]
    pub fn acos(ratio: impl Addend<One<K>, V>) -> Self
    where
        K: Angular,
    {
        Self::from_radians(ratio.number().__acos())
    }

    /// The tangent.
    #[inline]
    #[must_use]
    pub fn tan(self) -> V
    where
        K: Angular,
    {
        self.radians().__tan()
    }

    /// The angle with this tangent, which is a number or a dimensionless quantity.
    #[inline]
    pub fn atan(ratio: impl Addend<One<K>, V>) -> Self
    where
        K: Angular,
    {
        Self::from_radians(ratio.number().__atan())
    }

    /// The sine and the cosine.
    #[inline]
    #[must_use]
    pub fn sin_cos(self) -> (V, V)
    where
        K: Angular,
    {
        (self.clone().sin(), self.cos())
    }

    /// The angle from the x axis to the point (`x`, `y`), from minus half a turn to half a turn.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// assert_eq!(Angle::atan2(m!(1.0), m!(-1.0)), deg!(135.0));
    /// ```
    #[inline]
    pub fn atan2<Y: Kind, X: SameDimension<Y>>(y: Quantity<Y, V>, x: Quantity<X, V>) -> Self
    where
        K: Angular,
    {
        Self::from_radians(y.value.__atan2(x.value))
    }

    #[inline(always)]
    fn radians(self) -> V {
        self.value.__convert::<ToRadians<K>>()
    }
}
