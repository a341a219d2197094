//! Rounding of the number that the user wrote, and not of what a conversion has left of it.
//!
//! A last bit changes a rounded result only at a whole number and at a half, so those are the
//! numbers to recover.

use crate::exact::error::ConversionError;
use crate::exact::rounding::Rounding;
use crate::number::constant;
use crate::number::float::{Float, NEAR};
use crate::number::primitive::Primitive;
use crate::number::rescale::{Route, Same, rescale};

/// `whole`, or a half next to it, if `distance` puts that within a conversion's rounding of the
/// value at hand. Where floats are so coarse that several are, it is the nearest of them.
#[inline]
pub(crate) fn written<V: Primitive>(whole: V, distance: impl Fn(V) -> u64) -> Option<V> {
    let half = constant::from_f64(0.5);
    [whole, whole - half, whole + half]
        .into_iter()
        .map(|candidate| (distance(candidate), candidate))
        .min_by_key(|&(distance, _)| distance)
        .and_then(|(distance, candidate)| (distance <= NEAR).then_some(candidate))
}

/// The number of a unit that was written, where `count` is what a conversion has made of it.
/// `is_held` says that the value is held in that very unit, so that there was none.
#[cfg(any(feature = "std", feature = "libm"))]
#[inline]
pub(crate) fn written_count<V: Float>(count: V, is_held: bool, distance: impl Fn(V) -> u64) -> V {
    if is_held { count } else { written(count.__round(), distance).unwrap_or(count) }
}

/// The whole number or the half that is nearest to `number`, if it is no further than `slack`.
#[inline]
pub(crate) fn half_within<V: Float>(number: V, slack: V) -> Option<V> {
    // `round` needs `std`. The sum is so large that its floats are a half apart.
    let coarse = V::of((V::__WHOLES / 4) as f64);
    let size = number.__abs();
    let nearest = if size < coarse { size + coarse - coarse } else { size };
    ((nearest - size).__abs() <= slack).then(|| nearest.__copysign(number))
}

/// The whole number or the half that a quotient of two amounts stands for, or else the quotient.
#[cfg(any(feature = "std", feature = "libm"))]
#[inline]
pub(crate) fn written_quotient<V: Float>(quotient: V) -> V {
    // The amounts were each rounded up to three times, and the quotient once more.
    let slack = quotient.__abs() * V::__EPSILON * V::of(4.0);
    half_within(quotient, slack).unwrap_or(quotient)
}

/// As [`rescale`], but a float that becomes an integer of another unit counts as what was
/// [`written`]. `distance` says how many floats lie between `value` and a number of that unit.
#[inline]
pub(crate) fn rescale_written<V: Primitive, W: Primitive, R: Route>(
    value: V,
    rounding: Rounding,
    distance: impl Fn(V) -> u64,
) -> Result<W, ConversionError> {
    if const { V::WHOLE || !W::WHOLE || R::IS_SAME } {
        return rescale::<V, W, R>(value, rounding);
    }
    let Ok(nearest) = rescale::<V, i128, R>(value, Rounding::Nearest) else {
        return rescale::<V, W, R>(value, rounding);
    };
    let whole = constant::from_f64(nearest as f64);
    match written(whole, distance) {
        Some(number) if number == whole => rescale::<i128, W, Same>(nearest, rounding),
        Some(half) => rescale::<V, W, Same>(half, rounding),
        None => rescale::<V, W, R>(value, rounding),
    }
}
