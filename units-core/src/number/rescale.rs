//! A primitive from one unit and type to another, rounded once.

use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::exact::natural::gcd;
use crate::exact::offset::Offset;
use crate::exact::rounding::Rounding;
use crate::number::constant;
use crate::number::primitive::{Integer, Primitive};

/// The two units of a rescaling, each as its factor and its zero.
pub(crate) trait Route {
    const FROM: (Factor, Offset);
    const TO: (Factor, Offset);

    const FACTOR: Factor = Self::FROM.0.over(Self::TO.0);
    /// The terms of the result, `(multiplier × value + shift) / divisor`, if all three are short.
    const LINE: Option<(i128, i128, i128)> = line(Self::FROM, Self::TO);
    /// Whether the two units have the same size and the same zero.
    const IS_SAME: bool = matches!(Self::LINE, Some((1, 0, 1)));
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
        match offset.over(unit).to_ratio() {
            Some((numerator, denominator)) if (numerator.abs() | denominator) >> bits == 0 => {
                Some((numerator, denominator))
            }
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
            rounded_quotient(
                sum < 0,
                sum.unsigned_abs(),
                (divisor as $int).unsigned_abs(),
                rounding,
            )
        }};
    }
    if const { W::WHOLE && line_bits::<V, R>() < 64 } {
        short!(i64)
    } else if const { W::WHOLE && line_bits::<V, R>() < 128 } {
        short!(i128)
    } else {
        let float = value.__to_f64();
        // Infinities and NaN have no exact form.
        if !W::WHOLE && !float.is_finite() {
            return Ok(constant::from_f64(float));
        }
        W::__from_exact(value.__to_exact()?.rescaled(R::FROM, R::TO)?, rounding)
    }
}

/// The integer of this sign whose size is `dividend / divisor`. The divisor is not zero.
#[inline]
pub(crate) fn rounded_quotient<N: Integer + Into<u128>, W: Primitive>(
    negative: bool,
    dividend: N,
    divisor: N,
    rounding: Rounding,
) -> Result<W, ConversionError> {
    let whole: u128 = (dividend / divisor).into();
    let rest = dividend.__rem(divisor);
    let fit = |size| W::__from_whole(negative, size).ok_or(ConversionError::Overflow);
    match rounding.goes_up(negative, whole % 2 == 1, rest.cmp(&(divisor - rest))) {
        _ if rest == N::ZERO => fit(whole),
        Some(up) => fit(whole + u128::from(up)),
        None => fit(whole).and(Err(ConversionError::Inexact)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::{
        factor, of_float, ratio, restated, rounded, roundings, seeded, units,
    };
    use num_bigint::BigInt;
    use num_traits::ToPrimitive;
    use proptest::prelude::*;

    const fn linear(numerator: u128, denominator: u128) -> (Factor, Offset) {
        (factor(numerator, denominator), Offset::NONE)
    }

    const CELSIUS: (Factor, Offset) =
        (Factor::ONE, Offset { negative: false, size: Some(factor(27_315, 100)) });
    const FAHRENHEIT: (Factor, Offset) =
        (factor(5, 9), Offset { negative: false, size: Some(factor(45_967, 180)) });

    macro_rules! routes {
        ($($name:ident: $from:expr => $to:expr;)*) => {$(
            struct $name;

            impl Route for $name {
                const FROM: (Factor, Offset) = $from;
                const TO: (Factor, Offset) = $to;
            }
        )*};
    }

    routes! {
        Halve: linear(1, 2) => STORED;
        FeetToMetres: linear(3048, 10_000) => STORED;
        CelsiusToFahrenheit: CELSIUS => FAHRENHEIT;
        // With an `i32`, these need just under and just over the 63 bits of an `i64`.
        Longest: linear((1 << 30) - 1, 7) => STORED;
        TooLong: linear((1 << 33) - 1, 1 << 34) => STORED;
        LongDivisor: linear(1, (1 << 64) + 1) => STORED;
        NoLine: linear((1 << 127) + 1, (1 << 127) + 3) => STORED;
    }

    #[track_caller]
    fn assert_rescales<V, W, R>(value: V, rounding: Rounding)
    where
        V: Primitive + Into<BigInt>,
        W: Primitive + TryFrom<BigInt>,
        R: Route,
    {
        let exact = restated(ratio(value, 1), R::FROM, R::TO);
        let fit = |whole| W::try_from(whole).map_err(|_| ConversionError::Overflow);
        // Where no rounding could bring a result into range, that is the error.
        let expected = rounded(&exact, rounding)
            .map_or_else(|inexact| fit(exact.to_integer()).and(Err(inexact)), fit);
        assert_eq!(rescale::<V, W, R>(value, rounding), expected, "for {value}");
    }

    #[track_caller]
    fn assert_every_route_rescales<V, W>(value: V, rounding: Rounding)
    where
        V: Primitive + Into<BigInt>,
        W: Primitive + TryFrom<BigInt>,
    {
        assert_rescales::<V, W, Same>(value, rounding);
        assert_rescales::<V, W, Halve>(value, rounding);
        assert_rescales::<V, W, FeetToMetres>(value, rounding);
        assert_rescales::<V, W, CelsiusToFahrenheit>(value, rounding);
        assert_rescales::<V, W, Longest>(value, rounding);
        assert_rescales::<V, W, TooLong>(value, rounding);
        assert_rescales::<V, W, LongDivisor>(value, rounding);
        assert_rescales::<V, W, NoLine>(value, rounding);
    }

    #[test]
    fn the_line_from_celsius_to_fahrenheit_is_in_lowest_terms() {
        assert_eq!(CelsiusToFahrenheit::LINE, Some((9, 32 * 5, 5)));
    }

    #[test]
    fn an_everyday_route_needs_only_a_machine_word() {
        assert!(line_bits::<i32, FeetToMetres>() < 64);
        assert!(line_bits::<i32, CelsiusToFahrenheit>() < 64);
    }

    #[test]
    fn an_infinity_passes_to_a_float_and_not_to_an_integer() {
        let to_float = rescale::<f64, f32, Halve>(f64::NEG_INFINITY, Rounding::Exact);
        assert_eq!(to_float, Ok(f32::NEG_INFINITY));
        let to_integer = rescale::<f64, i32, Halve>(f64::NEG_INFINITY, Rounding::Nearest);
        assert_eq!(to_integer, Err(ConversionError::NotFinite));
    }

    #[test]
    fn a_finite_float_is_scaled() {
        assert_eq!(rescale::<f64, f32, Halve>(3.0, Rounding::Exact), Ok(1.5));
    }

    #[test]
    fn a_zero_keeps_its_sign() {
        for zero in [0.0, -0.0_f64] {
            for rounding in [Rounding::Exact, Rounding::Floor, Rounding::Ceiling] {
                let found = rescale::<f64, f64, Halve>(zero, rounding);
                assert_eq!(found.map(f64::to_bits), Ok(zero.to_bits()));
            }
        }
    }

    #[test]
    fn a_zero_on_a_scale_is_shifted() {
        assert_eq!(rescale::<f64, f64, CelsiusToFahrenheit>(0.0, Rounding::Exact), Ok(32.0));
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_line_gives_the_exact_result(from in units(9), to in units(9), value: i16) {
            let terms = line(from, to);
            prop_assume!(terms.is_some());
            let (multiplier, shift, divisor) = terms.unwrap();
            let found = ratio(BigInt::from(multiplier) * value + shift, divisor);
            assert_eq!(found, restated(ratio(value, 1), from, to));
        }

        #[test]
        fn a_narrow_result_is_rounded_or_refused(value in -600..600_i16, rounding in roundings()) {
            assert_every_route_rescales::<i16, i8>(value, rounding);
            assert_every_route_rescales::<i16, u8>(value, rounding);
        }

        #[test]
        fn no_step_overflows_for_32_bits(
            value in prop_oneof![Just(i32::MIN), Just(i32::MAX), any::<i32>()],
            rounding in roundings(),
        ) {
            assert_every_route_rescales::<i32, i64>(value, rounding);
            assert_every_route_rescales::<u32, i64>(value as u32, rounding);
        }

        #[test]
        fn no_step_overflows_for_longer_integers(
            value in prop_oneof![Just(i128::MIN), Just(-1), any::<i128>()],
            rounding in roundings(),
        ) {
            assert_every_route_rescales::<u64, u64>(value as u64, rounding);
            assert_every_route_rescales::<i128, i128>(value, rounding);
        }

        #[test]
        fn a_float_is_rounded_once(value in -1e3..1e3) {
            let expected = restated(of_float(value), CELSIUS, FAHRENHEIT).to_f64();
            let found = rescale::<f64, f64, CelsiusToFahrenheit>(value, Rounding::Nearest);
            assert_eq!(found.ok(), expected);
        }
    }
}
