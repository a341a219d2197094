//! Exact comparison across units.

use crate::in_unit::InUnit;
use crate::number::closeness::is_close;
use crate::number::digits::ToDigits;
use crate::number::float::Float;
use crate::number::primitive::Primitive;
use crate::number::recode::{OfDigits, to_exact};
use crate::number::rescale::{Route, line_bits};
use crate::unit::Unit;
use crate::unit::conversion::{Between, Readings};
use crate::unit::gauge_check::GaugeCheck;
use crate::unit::measure::ConvertsTo;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

#[inline]
pub(super) fn compare<V: ToDigits, R: Route>(a: V, b: V) -> Option<Ordering> {
    if const { R::IS_SAME } {
        a.partial_cmp(&b)
    } else if const { has_short_line::<V, R>() } {
        let wide = |value: V| {
            let (negative, size) = value.to_digits().0.__to_whole()?;
            Some(if negative { -(size as i128) } else { size as i128 })
        };
        let (slope, shift, divisor) = OfDigits::<V, V, R>::LINE?;
        Some((slope * wide(a)? + shift).cmp(&(divisor * wide(b)?)))
    } else {
        let (Ok(exact), Ok(other)) = (to_exact(a), to_exact(b)) else {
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

/// Whether an `i128` holds both sides of a comparison along `R`.
const fn has_short_line<V: ToDigits, R: Route>() -> bool {
    let bits = line_bits::<V::Digits, OfDigits<V, V, R>>();
    !V::PLACES.vary() && bits.saturating_add(8 * size_of::<V::Digits>() as u32) < 128
}

/// The order of two numbers whose units are far apart. Any number of the larger unit but zero then
/// outweighs every number of the smaller.
fn far_apart<V: ToDigits>(a: V, b: V, first_is_larger: bool) -> Ordering {
    let sign = |value: V| value.partial_cmp(&V::default()).unwrap_or(Ordering::Equal);
    let by_first = sign(a);
    let by_second = sign(b).reverse();
    if first_is_larger { by_first.then(by_second) } else { by_second.then(by_first) }
}

impl<U: ConvertsTo<T>, T: Unit, V: ToDigits> PartialEq<InUnit<T, V>> for InUnit<U, V> {
    #[inline]
    fn eq(&self, other: &InUnit<T, V>) -> bool {
        let () = GaugeCheck::<U, T>::CONVERTS;
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<U: ConvertsTo<T>, T: Unit, V: ToDigits> PartialOrd<InUnit<T, V>> for InUnit<U, V> {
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

impl<U: ConvertsTo<U>, V: ToDigits + Eq> Eq for InUnit<U, V> {}

impl<U: ConvertsTo<U>, V: ToDigits + Ord> Ord for InUnit<U, V> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}

impl<U, V: Hash> Hash for InUnit<U, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}
