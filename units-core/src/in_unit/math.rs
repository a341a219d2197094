//! The methods of floats that need the `std` or the `libm` feature.

use crate::in_unit::InUnit;
use crate::number::float::Float;
use crate::number::rescale::Route;
use crate::number::written::written_count;
use crate::quantity::shared::{math_amount_methods, rounding_methods};
use crate::unit::conversion::Between;
use crate::unit::gauge_check::GaugeCheck;
use crate::unit::measure::ConvertsTo;
use crate::unit::{LinearUnit, Unit};

/// Rounding, which needs the `std` or the `libm` feature. The result stays in the unit `U`.
impl<U: Unit, V: Float> InUnit<U, V> {
    rounding_methods!(check GaugeCheck::<U, T>::CONVERTS, where T: Unit, U: ConvertsTo<T>);

    #[inline]
    fn rounded<T: Unit>(self, _: T, round: fn(V) -> V) -> Self {
        let count = Between::<U, T>::restate(self.value);
        if !count.__is_finite() {
            return self;
        }
        let distance = |count| Between::<U, T>::floats_apart(self.value, count);
        let as_written = written_count(count, Between::<U, T>::IS_SAME, distance);
        Self::raw(Between::<T, U>::restate(round(as_written)))
    }
}

/// The methods of an amount that need the `std` or the `libm` feature.
impl<U: LinearUnit, V: Float> InUnit<U, V> {
    math_amount_methods!(where T: LinearUnit, U: ConvertsTo<T>);
}
