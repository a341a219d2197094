//! A ratio as a whole number.

use crate::number::float::Float;
use crate::number::written::written_quotient;
use crate::quantity::Quantity;
use crate::unit::measure::Unitless;

/// Rounding of a dimensionless quantity, which needs the `std` or the `libm` feature.
///
/// Each gives a bare number. A ratio that [`is_close`](Self::is_close) to a whole number or to a half
/// counts as that, so the rounding of a conversion decides nothing: a foot takes 12 inches, and
/// not 13. For the float's own methods, take the number with `f64::from`.
// The bound is on the impl, so that a user's trait can give a length methods of these names.
impl<K: Unitless, V: Float> Quantity<K, V> {
    /// The nearest whole number, with a half going away from zero.
    #[inline]
    #[must_use]
    pub fn round(self) -> V {
        written_quotient(self.value).__round()
    }

    /// The greatest whole number that is no more.
    #[inline]
    #[must_use]
    pub fn floor(self) -> V {
        written_quotient(self.value).__floor()
    }

    /// The least whole number that is no less.
    ///
    /// ```
    /// use units_si::prelude::*;
    ///
    /// let frames = (s!(1.0) / ms!(30.0)).ceil() as usize;
    /// assert_eq!(frames, 34);
    /// ```
    #[inline]
    #[must_use]
    pub fn ceil(self) -> V {
        written_quotient(self.value).__ceil()
    }

    /// The whole number that lies toward zero.
    #[inline]
    #[must_use]
    pub fn trunc(self) -> V {
        written_quotient(self.value).__trunc()
    }

    /// The part that [`trunc`](Self::trunc) drops.
    #[inline]
    #[must_use]
    pub fn fract(self) -> V {
        written_quotient(self.value) - self.trunc()
    }
}
