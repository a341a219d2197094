//! What the unit tests compare with: the same arithmetic on fractions of any length.

use crate::exact::error::ConversionError;
use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::exact::rounding::Rounding;
use crate::exact::wide::Wide;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// The same cases in every run. They are few, since long fractions are slow in a debug build.
pub(crate) fn seeded() -> ProptestConfig {
    ProptestConfig {
        cases: 128,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

pub(crate) fn ratio(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

pub(crate) fn power(base: u8, exponent: i32) -> BigRational {
    ratio(base, 1).pow(exponent)
}

/// π to 60 decimals.
pub(crate) fn pi() -> BigRational {
    let digits = "3141592653589793238462643383279502884197169399375105820974944";
    ratio(digits.parse::<BigInt>().unwrap(), 1) / power(10, 60)
}

pub(crate) fn of_float(float: impl Into<f64>) -> BigRational {
    BigRational::from_float(float.into()).unwrap()
}

pub(crate) fn of_wide(wide: Wide) -> BigRational {
    ratio(wide.mantissa, 1) * power(2, wide.exponent)
}

pub(crate) fn of_factor(factor: Factor) -> BigRational {
    let rational =
        ratio(factor.numerator, factor.denominator) * power(2, factor.two) * power(5, factor.five);
    if factor.pi == 0 { rational } else { rational * pi().pow(factor.pi) }
}

/// A number in the unit `from`, in the unit `to`, by way of the stored unit.
pub(crate) fn restated(
    value: BigRational,
    from: (Factor, Offset),
    to: (Factor, Offset),
) -> BigRational {
    let zero = |offset: Offset| {
        let size = offset.size.map_or_else(BigRational::zero, of_factor);
        if offset.negative { -size } else { size }
    };
    (value * of_factor(from.0) + zero(from.1) - zero(to.1)) / of_factor(to.0)
}

pub(crate) fn rounded(value: &BigRational, rounding: Rounding) -> Result<BigInt, ConversionError> {
    let whole = match rounding {
        _ if value.is_integer() => value.clone(),
        Rounding::Exact => return Err(ConversionError::Inexact),
        Rounding::Floor => value.floor(),
        Rounding::Ceiling => value.ceil(),
        Rounding::TowardZero => value.trunc(),
        Rounding::Nearest if *value.denom() == 2.into() => {
            (value / ratio(2, 1)).round() * ratio(2, 1)
        }
        Rounding::Nearest => value.round(),
    };
    Ok(whole.to_integer())
}

/// Whether the two agree in their first `bits` bits.
pub(crate) fn agree(found: &BigRational, expected: &BigRational, bits: i32) -> bool {
    (found - expected).abs() <= expected.abs() * power(2, -bits)
}

/// The factor of a fraction, neither of whose terms is zero.
pub(crate) const fn factor(numerator: u128, denominator: u128) -> Factor {
    Factor::whole(numerator).over(Factor::whole(denominator))
}

pub(crate) fn ten_to_the(power: i32) -> Factor {
    Factor::from_parts(1, 1, power, power, 0)
}

/// Numbers above zero, of every length up to `bits`.
pub(crate) fn terms(bits: u32) -> impl Strategy<Value = u128> {
    (any::<u128>(), 1..=bits).prop_map(|(random, length)| (random | 1 << 127) >> (128 - length))
}

/// Rational factors, with terms of up to `bits` bits before their twos and fives.
pub(crate) fn factors(bits: u32) -> impl Strategy<Value = Factor> {
    (terms(bits), terms(bits), -9..9, -9..9).prop_map(|(numerator, denominator, two, five)| {
        factor(numerator, denominator).times(Factor::from_parts(1, 1, two, five, 0))
    })
}

/// Units with and without an offset, each as its factor and its zero.
pub(crate) fn units(bits: u32) -> impl Strategy<Value = (Factor, Offset)> {
    let offsets = (any::<bool>(), proptest::option::of(factors(bits)));
    (factors(bits), offsets.prop_map(|(negative, size)| Offset { negative, size }))
}

pub(crate) fn roundings() -> impl Strategy<Value = Rounding> {
    use Rounding::{Ceiling, Exact, Floor, Nearest, TowardZero};
    select(&[Exact, Floor, Ceiling, TowardZero, Nearest])
}
