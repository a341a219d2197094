//! A ratio as a whole number.

use crate::number::float::Float;
use crate::quantity::Quantity;
use crate::unit::measure::Unitless;

/// A kind that can be rounded with no unit named.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has a dimension, so it is rounded to a unit or a step",
    label = "this needs a dimensionless quantity",
    note = "write `round_to(mm)`, or `floor_to`, `ceil_to`, `trunc_to` or `fract_to`"
)]
pub trait RoundsAlone {}

#[diagnostic::do_not_recommend]
impl<K: Unitless> RoundsAlone for K {}

/// Rounding of a dimensionless quantity, which needs the `std` or the `libm` feature.
///
/// Each gives a bare number, and is the float's own method, so a last bit can decide it: a foot is
/// a little more than 12 inches in `f64`. [`ceil_to`](Self::ceil_to) and its relatives forgive that.
// The bound is on the impl, so that a user's trait can give a length methods of these names.
impl<K: RoundsAlone, V: Float> Quantity<K, V> {
    /// The nearest whole number, with a half going away from zero.
    #[inline]
    #[must_use]
    pub fn round(self) -> V {
        self.value.__round()
    }

    /// The greatest whole number that is no more.
    #[inline]
    #[must_use]
    pub fn floor(self) -> V {
        self.value.__floor()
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
        self.value.__ceil()
    }

    /// The whole number that lies toward zero.
    #[inline]
    #[must_use]
    pub fn trunc(self) -> V {
        self.value.__trunc()
    }

    /// The part that [`trunc`](Self::trunc) drops.
    #[inline]
    #[must_use]
    pub fn fract(self) -> V {
        self.value - self.trunc()
    }
}
