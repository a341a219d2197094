//! Exact comparison across units.

use crate::in_unit::InUnit;
use crate::number::closeness::is_close;
use crate::number::float::Float;
use crate::number::primitive::{Integer, Primitive};
use crate::number::rescale::{Route, line_bits};
use crate::unit::Unit;
use crate::unit::conversion::{Between, Readings};
use crate::unit::gauge_check::GaugeCheck;
use crate::unit::measure::ConvertsTo;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

#[inline]
pub(super) fn compare<V: Primitive, R: Route>(a: V, b: V) -> Option<Ordering> {
    if const { R::IS_SAME } {
        a.partial_cmp(&b)
    } else if const { line_bits::<V, R>().saturating_add(8 * size_of::<V>() as u32) < 128 } {
        let wide = |value: V| {
            let (negative, size) = value.__to_whole()?;
            Some(if negative { -(size as i128) } else { size as i128 })
        };
        let (slope, shift, divisor) = R::LINE?;
        Some((slope * wide(a)? + shift).cmp(&(divisor * wide(b)?)))
    } else {
        let (Ok(exact), Ok(other)) = (a.__to_exact(), b.__to_exact()) else {
            // An infinity or a NaN is the same in every unit.
            return a.partial_cmp(&b);
        };
        let difference = exact.rescaled(R::FROM, R::TO).and_then(|a| a.plus(&other.negated()));
        Some(difference.map_or_else(
            |_| far_apart(a, b, R::FACTOR.rough_log2() > 0),
            |difference| difference.sign(),
        ))
    }
}

/// The order of two numbers whose units are far apart. Any number of the larger unit but zero then
/// outweighs every number of the smaller.
fn far_apart<V: Primitive>(a: V, b: V, first_is_larger: bool) -> Ordering {
    let sign = |value: V| value.partial_cmp(&V::ZERO).unwrap_or(Ordering::Equal);
    let by_first = sign(a);
    let by_second = sign(b).reverse();
    if first_is_larger { by_first.then(by_second) } else { by_second.then(by_first) }
}

impl<U: ConvertsTo<T>, T: Unit, V: Primitive> PartialEq<InUnit<T, V>> for InUnit<U, V> {
    #[inline]
    fn eq(&self, other: &InUnit<T, V>) -> bool {
        let () = GaugeCheck::<U, T>::CONVERTS;
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<U: ConvertsTo<T>, T: Unit, V: Primitive> PartialOrd<InUnit<T, V>> for InUnit<U, V> {
    #[inline]
    fn partial_cmp(&self, other: &InUnit<T, V>) -> Option<Ordering> {
        let () = GaugeCheck::<U, T>::CONVERTS;
        compare::<V, Between<U, T>>(self.value, other.value)
    }

    // The provided methods would do, but an error in one of those would not show the user's line.
    #[inline]
    fn lt(&self, other: &InUnit<T, V>) -> bool {
        let () = GaugeCheck::<U, T>::CONVERTS;
        self.partial_cmp(other).is_some_and(Ordering::is_lt)
    }

    #[inline]
    fn le(&self, other: &InUnit<T, V>) -> bool {
        let () = GaugeCheck::<U, T>::CONVERTS;
        self.partial_cmp(other).is_some_and(Ordering::is_le)
    }

    #[inline]
    fn gt(&self, other: &InUnit<T, V>) -> bool {
        let () = GaugeCheck::<U, T>::CONVERTS;
        self.partial_cmp(other).is_some_and(Ordering::is_gt)
    }

    #[inline]
    fn ge(&self, other: &InUnit<T, V>) -> bool {
        let () = GaugeCheck::<U, T>::CONVERTS;
        self.partial_cmp(other).is_some_and(Ordering::is_ge)
    }
}

impl<U: Unit, V: Float> InUnit<U, V> {
    /// Whether the two differ only by rounding, as in [`Quantity::is_close`](crate::Quantity::is_close).
    /// Readings on a scale are compared as points are.
    #[inline]
    #[must_use]
    pub fn is_close<T: Unit>(self, other: InUnit<T, V>) -> bool
    where
        U: ConvertsTo<T>,
    {
        let () = GaugeCheck::<U, T>::CONVERTS;
        if Between::<U, T>::HAS_SCALE {
            is_close(Readings::<U>::store(self.value), Readings::<T>::store(other.value))
        } else {
            is_close(Between::<U, T>::restate(self.value), other.value)
        }
    }
}

impl<U: ConvertsTo<U>, V: Integer> Eq for InUnit<U, V> {}

impl<U: ConvertsTo<U>, V: Integer> Ord for InUnit<U, V> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}

impl<U, V: Integer> Hash for InUnit<U, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}
