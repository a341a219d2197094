//! Taking a conversion's rounding out of a float, before it is formatted.

use crate::number::Number;
use crate::number::float::{FloatValue, NEAR, floats_apart, is_near, map_float};
use crate::text::write::decimal::{Decimal, Leading};
use crate::text::write::number::Precision;

/// A shorter decimal is never closer to a number than a longer one. So the search ends at one that
/// is this many floats away, which allows for floats that are twice as coarse on the other side.
const FAR: u64 = 4 * NEAR;

/// The float with the shortest decimal that `store` takes to within 2 ulp of `stored`. `converted`
/// is `stored` in the unit, with the conversion's rounding in its last digits.
pub(crate) fn shortest<T: Number>(converted: T, stored: &T, store: impl Fn(T) -> T) -> T {
    tidy(converted, stored, &store, Precision::Free)
}

/// The float to print with this precision. That is the [`shortest`], unless the precision asks for
/// digits that it has turned to zeros, and they are the number's own.
pub(crate) fn tidy<T: Number>(
    converted: T,
    stored: &T,
    store: &dyn Fn(T) -> T,
    precision: Precision,
) -> T {
    let Some((float, stored_float)) = converted.__float().zip(stored.__float()) else {
        return converted;
    };
    if float.to_f64() == 0.0 || !float.to_f64().is_finite() {
        return converted;
    }
    let error = |number: &T| floats_apart(&store(number.clone()), stored);
    // The reading on a scale may be a zero, which has no digits at all.
    let zero = map_float(&converted, |_| 0.0, |_| 0.0);
    if let Some(zero) = zero.filter(|zero| is_near(&store(zero.clone()), stored)) {
        return zero;
    }
    let Some((short, decimal)) = search(&converted, float, error) else { return converted };
    // Nearly any float is near a decimal that is as long as its type can keep.
    let is_chance = || decimal.length() >= digits_of(float).kept;
    let has_lost_digits = shows_all(precision, decimal)
        && (is_chance() || differ_by_a_power_of_two(float, stored_float))
        && error(&converted) < error(&short);
    if has_lost_digits { converted } else { short }
}

/// Rounds to ever fewer digits, and gives the last result whose `error` is small.
#[inline]
fn search<T: Number>(
    converted: &T,
    float: FloatValue,
    error: impl Fn(&T) -> u64,
) -> Option<(T, Decimal)> {
    let leading = Leading::of(float.to_f64(), digits_of(float).needed);
    let mut place = leading.last_place();
    let mut found = None;
    while let Some(decimal) = leading.rounded(place + 1) {
        let size = decimal.to_wide();
        let candidate =
            map_float(converted, |x| size.to_f32().copysign(x), |x| size.to_f64().copysign(x))?;
        match error(&candidate) {
            ..=NEAR => found = Some((candidate, decimal)),
            error if error > FAR && floats_apart(&candidate, converted) > FAR => break,
            _ => {}
        }
        place = decimal.ten;
    }
    found
}

/// The decimal digits of a type of float.
struct Digits {
    /// Every decimal of this length survives the float.
    kept: usize,
    /// Every float survives a decimal of this length.
    needed: i32,
}

fn digits_of(float: FloatValue) -> Digits {
    match float {
        FloatValue::F32(_) => Digits { kept: f32::DIGITS as usize, needed: 9 },
        FloatValue::F64(_) => Digits { kept: f64::DIGITS as usize, needed: 17 },
    }
}

/// Whether the precision reaches the last digit of `decimal`, or goes past it.
fn shows_all(precision: Precision, decimal: Decimal) -> bool {
    match precision {
        Precision::Free => false,
        Precision::Places(places) => decimal.ten.min(0).unsigned_abs() as usize <= places,
        Precision::Mantissa(places) => decimal.length() - 1 <= places,
    }
}

/// If so, the conversion from one to the other has not rounded.
fn differ_by_a_power_of_two(first: FloatValue, second: FloatValue) -> bool {
    first.to_f64().to_bits() << 12 == second.to_f64().to_bits() << 12
}

/// The size that `float` prints as with so many places. One that is below the last place is left as
/// it is.
pub(super) fn size_as_printed(float: f64, places: usize) -> f64 {
    if float == 0.0 || !float.is_finite() {
        return float.abs();
    }
    let leading = Leading::of(float, 17);
    let place = i32::try_from(places).ok().map(|places| -places);
    let rounded = place.filter(|&it| it > leading.last_place()).and_then(|it| leading.rounded(it));
    rounded.map_or(float.abs(), |decimal| decimal.to_wide().to_f64())
}
