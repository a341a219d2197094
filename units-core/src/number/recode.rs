//! A number that has digits, from one unit and type to another, rounded once.

use crate::exact::error::{ConversionError, or_panic};
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::exact::rational::Exact;
use crate::exact::rounding::Rounding;
use crate::exact::truncated::Truncated;
use crate::number::digits::{FromDigits, Places, ToDigits};
use crate::number::primitive::Primitive;
use crate::number::rescale::{Route, Same, rescale};
use crate::number::written::rescale_written;
use crate::number::{Number, constant};
use core::cmp::Ordering;
use core::marker::PhantomData;

/// The route `R`, from the digits of a `V` to those of a `W`. A fixed point is thus an integer of a
/// smaller unit.
pub(crate) struct OfDigits<V, W, R>(PhantomData<(V, W, R)>);

impl<V: FromDigits, W: FromDigits, R: Route> Route for OfDigits<V, W, R> {
    const FROM: (Factor, Offset) = (R::FROM.0.times(V::PLACES.step()), R::FROM.1);
    const TO: (Factor, Offset) = (R::TO.0.times(W::PLACES.step()), R::TO.1);
}

/// `value` along the route `R`. For primitives this is [`rescale`].
#[inline(always)]
pub(crate) fn recode<V: ToDigits, W: FromDigits, R: Route>(
    value: V,
    rounding: Rounding,
) -> Result<W, ConversionError> {
    // The compiler works out the consts of every branch that a function names, even of a dead one.
    // This way it looks only at the function that is chosen.
    let chosen = const {
        if are_plain::<V, W>() { recode_plain::<V, W, R> } else { recode_with_places::<V, W, R> }
    };
    chosen(value, rounding)
}

/// As [`recode`], but a float that becomes an integer is [taken as written](rescale_written).
#[inline]
pub(crate) fn recode_written<V: ToDigits, W: FromDigits, R: Route>(
    value: V,
    rounding: Rounding,
    distance: impl Fn(V) -> u64,
) -> Result<W, ConversionError> {
    if const { are_plain::<V, W>() && !V::WHOLE } {
        let distance = |digits| V::from_digits(digits, 0).map_or(u64::MAX, &distance);
        decode(rescale_written::<_, _, R>(value.to_digits().0, rounding, distance)?)
    } else {
        recode::<V, W, R>(value, rounding)
    }
}

const fn are_plain<V: FromDigits, W: FromDigits>() -> bool {
    V::PLACES.is_none() && W::PLACES.is_none()
}

#[inline]
fn recode_plain<V: ToDigits, W: FromDigits, R: Route>(
    value: V,
    rounding: Rounding,
) -> Result<W, ConversionError> {
    decode(rescale::<_, _, R>(value.to_digits().0, rounding)?)
}

#[inline]
fn recode_with_places<V: ToDigits, W: FromDigits, R: Route>(
    value: V,
    rounding: Rounding,
) -> Result<W, ConversionError> {
    let (digits, places) = value.to_digits();
    if const { V::PLACES.vary() || W::PLACES.vary() } {
        let places = places - V::PLACES.least();
        short_decimal::<_, W>(digits, places, OfDigits::<V, W, R>::LINE, rounding)
            .unwrap_or_else(|| from_exact(to_exact(value)?.rescaled(R::FROM, R::TO)?, rounding))
    } else if const { is_short::<V>() && is_short::<W>() && is_by_pi::<R>() } {
        decode(short_irrational::<_, _, OfDigits<V, W, R>>(digits, rounding)?)
    } else {
        decode(rescale::<_, _, OfDigits<V, W, R>>(digits, rounding)?)
    }
}

/// The nearest `f64`.
#[inline]
pub(crate) fn to_f64<V: ToDigits>(value: V) -> f64 {
    if const { matches!(V::PLACES, Places::None | Places::Binary(_)) } {
        value.to_digits().0.__to_f64() * const { V::PLACES.step().to_f64() }
    } else {
        or_panic(recode::<V, f64, Same>(value, Rounding::Nearest))
    }
}

/// How a conversion rounds when it is not told.
pub(crate) const fn usual_rounding<V: FromDigits>() -> Rounding {
    if V::PLACES.is_none() && V::WHOLE { Rounding::Exact } else { Rounding::Nearest }
}

/// The number with these digits and the least places.
#[inline(always)]
pub(crate) fn decode<W: FromDigits>(digits: W::Digits) -> Result<W, ConversionError> {
    match W::from_digits(digits, const { W::PLACES.least() }) {
        Some(number) => Ok(number),
        None if const { W::Digits::WHOLE } => Err(ConversionError::Overflow),
        None if constant::is_finite(digits) => Err(ConversionError::Overflow),
        None => Err(ConversionError::NotFinite),
    }
}

pub(crate) fn to_exact<V: ToDigits>(value: V) -> Result<Exact, ConversionError> {
    let (digits, places) = value.to_digits();
    digits.__to_exact()?.times_power(radix::<V>(), -(places as i32))
}

pub(crate) fn from_exact<W: FromDigits>(
    exact: Exact,
    rounding: Rounding,
) -> Result<W, ConversionError> {
    if let Places::DecimalUpTo(limit) = W::PLACES {
        return Truncated::of_exact(exact, limit)?.round(limit, rounding, decimal);
    }
    let digits = exact.times_power(radix::<W>(), W::PLACES.least() as i32)?;
    decode(W::Digits::__from_exact(digits, rounding)?)
}

const fn radix<V: FromDigits>() -> u128 {
    if matches!(V::PLACES, Places::Binary(_)) { 2 } else { 10 }
}

fn decimal<W: FromDigits>(negative: bool, digits: u128, places: u32) -> Option<W> {
    W::from_digits(W::Digits::__from_whole(negative, digits)?, places)
}

/// `digits × 10^-places` along a line, if 128 bits hold every step and `W` is a decimal whose places
/// vary.
#[inline]
fn short_decimal<D: Primitive, W: FromDigits>(
    digits: D,
    places: u32,
    line: Option<(i128, i128, i128)>,
    rounding: Rounding,
) -> Option<Result<W, ConversionError>> {
    let Places::DecimalUpTo(limit) = W::PLACES else { return None };
    let (multiplier, shift, divisor) = line?;
    let (negative, size) = digits.__to_whole()?;
    let product = i128::try_from(size).ok()?.checked_mul(multiplier)?;
    let shift = shift.checked_mul(10_i128.checked_pow(places)?)?;
    let sum = if negative { shift.checked_sub(product) } else { shift.checked_add(product) }?;
    let quotient =
        Truncated::of_quotient(sum < 0, sum.unsigned_abs(), divisor as u128, places, limit)?;
    Some(quotient.round(limit, rounding, decimal))
}

const fn is_short<V: FromDigits>() -> bool {
    V::Digits::WHOLE && size_of::<V::Digits>() <= 4
}

const fn is_by_pi<R: Route>() -> bool {
    R::FACTOR.pi != 0 && R::FROM.1.size.is_none() && R::TO.1.size.is_none()
}

/// An integer of up to 32 bits times an irrational factor, as one product with the factor's first 96
/// bits. It keeps the long arithmetic out of firmware that turns degrees into radians.
#[inline]
fn short_irrational<D: Primitive, E: Primitive, R: Route>(
    digits: D,
    rounding: Rounding,
) -> Result<E, ConversionError> {
    let factor = const { R::FACTOR.to_wide() };
    let (negative, size) = digits.__to_whole().unwrap_or_default();
    if size == 0 {
        return Ok(E::ZERO);
    }
    let halves = size * (factor.mantissa >> 32);
    let shift = u32::try_from(-factor.exponent - 33).map_err(|_| ConversionError::Overflow)?;
    let halves = halves.checked_shr(shift).unwrap_or(0);
    // The true product is irrational, so it is never a tie.
    let fraction = if halves % 2 == 1 { Ordering::Greater } else { Ordering::Less };
    let fit = |size| E::__from_whole(negative, size).ok_or(ConversionError::Overflow);
    match rounding.goes_up(negative, false, fraction) {
        Some(up) => fit(halves / 2 + u128::from(up)),
        None => fit(halves / 2).and(Err(ConversionError::Inexact)),
    }
}
