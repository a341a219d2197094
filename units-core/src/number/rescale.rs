//! A primitive from one unit and type to another, rounded once.

use crate::exact::error::ConversionError;
use crate::exact::factor::{Factor, gcd};
use crate::exact::offset::Offset;
use crate::exact::rounding::Rounding;
use crate::number::constant;
use crate::number::primitive::Primitive;

/// The two units of a rescaling, each as its factor and its zero.
pub(crate) trait Route {
    const FROM: (Factor, Offset);
    const TO: (Factor, Offset);

    const FACTOR: Factor = Self::FROM.0.over(Self::TO.0);
    /// The terms of the result, `(multiplier × value + shift) / divisor`, if all three are short.
    const LINE: Option<(i128, i128, i128)> = line(Self::FROM, Self::TO);
}

/// The stored unit, as one end of a route.
pub(crate) const STORED: (Factor, Offset) = (Factor::ONE, Offset::NONE);

/// No change of unit.
pub(crate) struct Same;
impl Route for Same {
    const FROM: (Factor, Offset) = STORED;
    const TO: (Factor, Offset) = STORED;
}

const fn line(from: (Factor, Offset), to: (Factor, Offset)) -> Option<(i128, i128, i128)> {
    const fn ratio(offset: Offset, unit: Factor, bits: u32) -> Option<(i128, i128)> {
        let Some(size) = offset.size else { return Some((0, 1)) };
        match size.over(unit).to_ratio() {
            Some((numerator, denominator)) if (numerator | denominator) >> bits == 0 => Some((
                if offset.negative { -(numerator as i128) } else { numerator as i128 },
                denominator as i128,
            )),
            _ => None,
        }
    }
    // Three terms are multiplied below, and the products must fit.
    let bits = if from.1.size.is_none() && to.1.size.is_none() { 127 } else { 40 };
    let scale = Offset { negative: false, size: Some(from.0) };
    let Some(slope) = ratio(scale, to.0, bits) else { return None };
    let Some(from_zero) = ratio(from.1, to.0, bits) else { return None };
    let Some(to_zero) = ratio(to.1, to.0, bits) else { return None };
    // `slope × value + from_zero - to_zero`, over one denominator.
    let zeros_denominator = from_zero.1 * to_zero.1;
    let multiplier = slope.0 * zeros_denominator;
    let shift = (from_zero.0 * to_zero.1 - to_zero.0 * from_zero.1) * slope.1;
    let divisor = slope.1 * zeros_denominator;
    let common = gcd(gcd(multiplier as u128, shift.unsigned_abs()), divisor as u128) as i128;
    Some((multiplier / common, shift / common, divisor / common))
}

/// The bits that the steps of `R::LINE` can need for an integer `V`. It is `u32::MAX` for a float,
/// and where there is no line.
pub(crate) const fn line_bits<V: Primitive, R: Route>() -> u32 {
    match R::LINE {
        Some((multiplier, shift, divisor)) if V::WHOLE => {
            let product = multiplier.ilog2() + 1 + 8 * size_of::<V>() as u32;
            let others = (shift.unsigned_abs() | divisor as u128).ilog2() + 1;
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
            let (multiplier, shift, divisor) = R::LINE.unwrap_or_default();
            let (negative, size) = value.__to_whole().unwrap_or_default();
            let value = if negative { -(size as $int) } else { size as $int };
            let sum = multiplier as $int * value + shift as $int;
            let divisor = (divisor as $int).unsigned_abs();
            let whole = sum.unsigned_abs() / divisor;
            let rest = sum.unsigned_abs() % divisor;
            let fit = |size| W::__from_whole(sum < 0, size).ok_or(ConversionError::Overflow);
            match rounding.goes_up(sum < 0, whole % 2 == 1, rest.cmp(&(divisor - rest))) {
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
        let passes_through = !float.is_finite() || float == 0.0 && R::FROM.1 == R::TO.1;
        if !W::WHOLE && passes_through {
            return Ok(constant::from_f64(float));
        }
        W::__from_exact(value.__to_exact()?.rescaled(R::FROM, R::TO)?, rounding)
    }
}
