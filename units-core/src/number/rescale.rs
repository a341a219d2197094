//! A primitive from one unit and type to another, rounded once.

use super::{Primitive, Rounding, constant};
use crate::unit::Offset;
use crate::{ConversionError, Factor, Unit};
use core::marker::PhantomData;

/// The two units of a rescaling, each as its factor and its zero.
pub(crate) trait Route {
    const FROM: (Factor, Offset);
    const TO: (Factor, Offset);

    const FACTOR: Factor = Self::FROM.0.over(Self::TO.0);
    /// `(a, b, c)` such that the result is `(a × value + b) / c`, if all three are short.
    const LINE: Option<(i128, i128, i128)> = line(Self::FROM, Self::TO);
}

const STORED: (Factor, Offset) = (Factor::ONE, Offset::NONE);

/// No change of unit.
pub(crate) struct Same;
/// From `U` to `T`.
pub(crate) struct Between<U, T>(PhantomData<(U, T)>);
/// From `U` to the stored unit.
pub(crate) struct Storing<U>(PhantomData<U>);
/// From the stored unit to `U`.
pub(crate) struct Loading<U>(PhantomData<U>);

impl Route for Same {
    const FROM: (Factor, Offset) = STORED;
    const TO: (Factor, Offset) = STORED;
}

impl<U: Unit, T: Unit> Route for Between<U, T> {
    const FROM: (Factor, Offset) = (U::FACTOR, U::OFFSET);
    const TO: (Factor, Offset) = (T::FACTOR, T::OFFSET);
}

impl<U: Unit> Route for Storing<U> {
    const FROM: (Factor, Offset) = (U::FACTOR, U::OFFSET);
    const TO: (Factor, Offset) = STORED;
}

impl<U: Unit> Route for Loading<U> {
    const FROM: (Factor, Offset) = STORED;
    const TO: (Factor, Offset) = (U::FACTOR, U::OFFSET);
}

const fn line(from: (Factor, Offset), to: (Factor, Offset)) -> Option<(i128, i128, i128)> {
    const fn ratio(offset: Offset, unit: Factor, bits: u32) -> Option<(i128, i128)> {
        let Some(size) = offset.size else { return Some((0, 1)) };
        match size.over(unit).to_ratio() {
            Some((above, below)) if (above | below) >> bits == 0 => Some((
                if offset.negative { -(above as i128) } else { above as i128 },
                below as i128,
            )),
            _ => None,
        }
    }
    // Three terms are multiplied below, and the products must fit.
    let bits = if from.1.size.is_none() && to.1.size.is_none() { 127 } else { 40 };
    let slope = ratio(Offset { negative: false, size: Some(from.0) }, to.0, bits);
    let (Some((a, c)), Some((p, q)), Some((r, s))) =
        (slope, ratio(from.1, to.0, bits), ratio(to.1, to.0, bits))
    else {
        return None;
    };
    let (a, b, c) = (a * q * s, (p * s - r * q) * c, c * q * s);
    let common =
        crate::factor::gcd(crate::factor::gcd(a as u128, b.unsigned_abs()), c as u128) as i128;
    Some((a / common, b / common, c / common))
}

/// The bits that `a × value + b` and `c` can need for an integer `V`, or `u32::MAX`.
pub(crate) const fn line_bits<V: Primitive, R: Route>() -> u32 {
    match R::LINE {
        Some((a, b, c)) if V::WHOLE => {
            let product = a.ilog2() + 1 + 8 * size_of::<V>() as u32;
            let others = (b.unsigned_abs() | c as u128).ilog2() + 1;
            1 + if product > others { product } else { others }
        }
        _ => u32::MAX,
    }
}

/// `value` along the route `R`. Where the compiler can tell that a machine integer holds every
/// step, it keeps only that branch, and the long arithmetic stays out of the binary.
#[inline]
pub(crate) fn rescale<V: Primitive, W: Primitive, R: Route>(
    value: V,
    rounding: Rounding,
) -> Result<W, ConversionError> {
    macro_rules! short {
        ($int:ident) => {{
            let (a, b, c) = R::LINE.unwrap_or_default();
            let (negative, size) = value.__to_whole().unwrap_or_default();
            let value = if negative { -(size as $int) } else { size as $int };
            let (sum, c) = (a as $int * value + b as $int, (c as $int).unsigned_abs());
            let (whole, rest) = (sum.unsigned_abs() / c, sum.unsigned_abs() % c);
            let fit = |size| W::__from_whole(sum < 0, size).ok_or(ConversionError::Overflow);
            match rounding.goes_up(sum < 0, whole % 2 == 1, rest.cmp(&(c - rest))) {
                _ if rest == 0 => fit(whole as u128),
                Some(up) => fit(whole as u128 + u128::from(up)),
                None => fit(whole as u128).and(Err(ConversionError::Inexact)),
            }
        }};
    }
    if const { W::WHOLE && line_bits::<V, R>() < 64 } {
        short!(i64)
    } else if const { W::WHOLE && line_bits::<V, R>() < 128 } {
        short!(i128)
    } else {
        let float = value.__to_f64();
        // These have no exact form: infinities, NaN, and the sign of a zero.
        let keeps = !float.is_finite() || float == 0.0 && R::FROM.1 == R::TO.1;
        if !W::WHOLE && keeps {
            return Ok(constant::from_f64(float));
        }
        W::__from_exact(value.__to_exact()?.rescaled(R::FROM, R::TO)?, rounding)
    }
}
