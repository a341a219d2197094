//! Taking a conversion's rounding out of a float.

use crate::engine::value::{Shape, Value};
use crate::number::float::{Float, FloatValue, NEAR, floats_apart, is_near, map_float};
use crate::number::{Number, Precision};
use crate::text::write::decimal::{Decimal, Leading, TENS};
use crate::text::write::number::is_positional;
use crate::text::write::positional::Positional;

/// A shorter decimal is never closer to a number than a longer one. So the search ends at one that
/// is this many floats away, which allows for floats that are twice as coarse on the other side.
const FAR: u64 = 4 * NEAR;

/// The float with the shortest decimal that `store` takes to within 2 ulp of `stored`. `converted`
/// is `stored` in the unit, with the conversion's rounding in its last digits.
pub(crate) fn shortest<T: Number>(converted: T, stored: &T, store: impl Fn(T) -> T) -> T {
    tidy(converted, stored, store, None).value
}

/// A value in the unit that it prints in.
pub(crate) struct Tidied<V> {
    pub(super) value: V,
    /// What `Display` would write for it, where the search has found that out on the way.
    pub(super) text: Option<Positional>,
}

impl<V> Tidied<V> {
    fn bare(value: V) -> Self {
        Self { value, text: None }
    }

    /// Tidies each component.
    #[inline]
    pub(super) fn of_each<K>(value: V, tidy: impl Fn(V::Component) -> Tidied<V::Component>) -> Self
    where
        V: Value<K>,
    {
        let mut text = None;
        let value = value.__each(|component| {
            let tidied = tidy(component);
            text = tidied.text.filter(|_| matches!(V::__SHAPE, Shape::Single));
            tidied.value
        });
        Self { value, text }
    }
}

/// The float to print with this precision. That is the [`shortest`], unless the precision asks for
/// digits that it has turned to zeros, and they are the number's own.
pub(crate) fn tidy<T: Number>(
    converted: T,
    stored: &T,
    store: impl Fn(T) -> T,
    precision: Option<Precision>,
) -> Tidied<T> {
    let Some((float, stored_float)) = converted.wrapped_float().zip(stored.wrapped_float()) else {
        return Tidied::bare(converted);
    };
    let size = float.to_f64().abs();
    if size == 0.0 || !size.is_finite() {
        return Tidied::bare(converted);
    }
    // The reading on a scale may be a zero, which has no digits at all.
    let zero = map_float(&converted, |_| 0.0, |_| 0.0);
    if let Some(zero) = zero.filter(|zero| is_near(&store(zero.clone()), stored)) {
        return Tidied::bare(zero);
    }
    let negative = float.to_f64() < 0.0;
    let error = |number: &T| floats_apart(&store(number.clone()), stored);
    let is_far = |number: &T, error: u64| error > FAR && floats_apart(number, &converted) > FAR;

    // All numbers between two ties print alike, so mostly there is nothing to look for.
    if let Some((tie, Decimal { digits, ten })) = nearest_tie(size, precision) {
        let tie =
            map_float(&converted, |sign| (tie as f32).copysign(sign), |sign| tie.copysign(sign));
        if tie.is_some_and(|tie| is_far(&tie, error(&tie))) {
            return Tidied { value: converted, text: Some(Positional { negative, digits, ten }) };
        }
    }

    let leading = Leading::of(size, digits_of(float).needed);
    let mut found = None;
    for decimal in leading.roundings() {
        let narrow = |sign| decimal.to_f32().copysign(sign);
        let wide = |sign| decimal.to_f64().copysign(sign);
        let Some(candidate) = map_float(&converted, narrow, wide) else { break };
        match error(&candidate) {
            ..=NEAR => found = Some((candidate, decimal)),
            error if is_far(&candidate, error) => break,
            _ => {}
        }
    }
    let Some((short, decimal)) = found else { return Tidied::bare(converted) };
    let Some(precision) = precision else {
        let is_known =
            short.wrapped_float().is_some_and(|it| is_displayed_as(it, decimal, leading));
        let text = Positional { negative, digits: decimal.digits, ten: decimal.ten };
        return Tidied { value: short, text: is_known.then_some(text) };
    };
    let has_lost_digits = shows_all(precision, decimal)
        && (differ_by_a_power_of_two(float, stored_float) || is_round_by_chance(float, decimal))
        && error(&converted) < error(&short);
    Tidied::bare(if has_lost_digits { converted } else { short })
}

/// The nearest number that lies half way between two texts with so many places, to within an ulp.
/// With it comes the text on the side of `size`.
#[inline]
fn nearest_tie(size: f64, precision: Option<Precision>) -> Option<(f64, Decimal)> {
    let Some(Precision::Places(places)) = precision else { return None };
    let power = TENS.get(places)?;
    let below = Some(size * power).filter(|&count| count < 1e15)? as i64;
    let tie = (below as f64 + 0.5) / power;
    Some((tie, Decimal { digits: below as u64 + u64::from(size > tie), ten: -(places as i32) }))
}

/// Whether `Display` writes `float` as `decimal`, which is the shortest rounding of `leading` that
/// gives it. Two long decimals may give one float. `Display` takes the nearer one too, but it has
/// its own rules for a tie, and for a power of two, below which floats are closer together.
#[inline]
fn is_displayed_as(float: FloatValue, decimal: Decimal, leading: Leading) -> bool {
    let has_no_rival = || leading.has_more && float.to_f64().to_bits() << 12 != 0;
    is_positional(float) && (has_no_rival() || decimal.length() <= digits_of(float).kept)
}

/// The decimal digits of a type of float.
struct Digits {
    /// Every decimal of this length survives the float.
    kept: usize,
    /// Every float survives a decimal of this length.
    needed: i32,
    /// Every whole number up to this is a float.
    wholes: u64,
}

#[inline]
fn digits_of(float: FloatValue) -> Digits {
    match float {
        FloatValue::F32(_) => {
            Digits { kept: f32::DIGITS as usize, needed: 9, wholes: f32::__WHOLES }
        }
        FloatValue::F64(_) => {
            Digits { kept: f64::DIGITS as usize, needed: 17, wholes: f64::__WHOLES }
        }
    }
}

/// Whether the precision reaches the last digit of `decimal`, or goes past it.
fn shows_all(precision: Precision, decimal: Decimal) -> bool {
    match precision {
        Precision::Places(places) => decimal.ten.min(0).unsigned_abs() as usize <= places,
        Precision::Significant(digits) => decimal.length() <= digits,
    }
}

/// If so, the conversion from one to the other has not rounded.
fn differ_by_a_power_of_two(first: FloatValue, second: FloatValue) -> bool {
    first.to_f64().to_bits() << 12 == second.to_f64().to_bits() << 12
}

/// Whether `float` is a count that its type holds to the last digit, and `decimal` is so long that
/// nearly any such count has one near it.
fn is_round_by_chance(float: FloatValue, decimal: Decimal) -> bool {
    let digits = digits_of(float);
    let size = float.to_f64().abs();
    let count = size as u64;
    count as f64 == size && count <= digits.wholes && decimal.length() >= digits.kept
}

/// The size that `float` prints as with so many places. It is left as it is if the last of them
/// is not among its digits.
pub(super) fn size_as_printed(float: f64, places: usize) -> f64 {
    if float == 0.0 || !float.is_finite() {
        return float.abs();
    }
    let rounded = Leading::of(float, 17).rounded(-(places.min(1000) as i32));
    rounded.map_or(float.abs(), Decimal::to_f64)
}
