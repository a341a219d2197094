//! Rounding to a unit or to a step, which needs the `std` or the `libm` feature.

use crate::engine::check::Is;
use crate::engine::kind::Kind;
use crate::number::float::{Float, floats_apart, is_near};
use crate::number::written::{written_count, written_quotient};
use crate::quantity::Quantity;
use crate::unit::argument::{Converts, UnitFor};

/// What a `Quantity<K, V>` can be rounded to: a unit, or a step of its own type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a unit nor a step for a `Quantity<{K}, {V}>`",
    note = "round to a unit, as in `round_to(mm)`, or to a quantity of the same type, as in `round_to(mm!(0.05))`"
)]
pub trait StepFor<K, V>: Copy {
    /// Applies `round` to the count of steps in a stored number.
    #[doc(hidden)]
    fn __round(self, stored: V, round: fn(V) -> V) -> V;
}

impl<U: Converts + UnitFor<K>, K: Kind, V: Float> StepFor<K, V> for U {
    #[inline]
    fn __round(self, stored: V, round: fn(V) -> V) -> V {
        let count = self.__load::<K, V>(stored);
        if !count.__is_finite() {
            return stored;
        }
        let store = |count| self.__store::<K, V>(count);
        let distance = |count| floats_apart(&stored, &store(count));
        store(round(written_count(count, self.__is_stored(), distance)))
    }
}

// With `Quantity<K, V>` here, the error for a step of another kind would list every type of unit.
#[diagnostic::do_not_recommend]
impl<K: Kind, J: Is<K>, V: Float> StepFor<K, V> for Quantity<J, V> {
    #[inline]
    fn __round(self, stored: V, round: fn(V) -> V) -> V {
        let step = self.value.__abs();
        // 3 / 10 is the float nearest to 0.3, and 3 × 0.1 is not.
        let divisor = whole_reciprocal(step);
        let count = divisor.map_or(stored / step, |divisor| stored * divisor);
        if !count.__is_finite() {
            return if step.__is_nan() { step } else { stored };
        }
        let whole = round(written_quotient(count));
        divisor.map_or(whole * step, |divisor| whole / divisor)
    }
}

/// The whole number of these steps in a stored unit, if the float is fine enough to tell.
#[inline]
fn whole_reciprocal<V: Float>(step: V) -> Option<V> {
    let reciprocal = V::__ONE / step;
    let whole = reciprocal.__round();
    let is_telling = whole >= V::__ONE && whole < V::of((V::__WHOLES >> 7) as f64);
    (is_telling && is_near(&reciprocal, &whole)).then_some(whole)
}
