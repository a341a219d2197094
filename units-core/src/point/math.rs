//! Rounding of a reading, which needs the `std` or the `libm` feature.

use crate::engine::origin::Origin;
use crate::number::float::{Float, floats_apart};
use crate::number::written::written_count;
use crate::point::Point;
use crate::quantity::shared::rounding_methods;
use crate::unit::argument::UnitForPoint;
use crate::unit::gauge_check::GaugeCheck;

/// Rounding of the reading in a unit, which needs the `std` or the `libm` feature.
impl<O: Origin, V: Float> Point<O, V> {
    rounding_methods!(check GaugeCheck::<T::__Checked, O>::READS, where T: UnitForPoint<O>);

    #[inline]
    fn rounded<U: UnitForPoint<O>>(self, unit: U, round: fn(V) -> V) -> Self {
        let reading = self.value_in(unit);
        if !reading.__is_finite() {
            return self;
        }
        let distance = |reading| floats_apart(&self.value, &Self::new(reading, unit).value);
        Self::new(round(written_count(reading, unit.__is_stored(), distance)), unit)
    }
}
