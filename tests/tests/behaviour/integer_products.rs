//! Integers that are multiplied, divided or read with one rounding, and integers in a `const`.

use crate::support::for_all;
use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;
use std::hint::black_box;
use std::panic::catch_unwind;
use units_si::ConversionError::{self, DivisionByZero, Inexact, Overflow};
use units_si::Rounding::{self, Ceiling, Exact, Floor, Nearest, TowardZero};
use units_si::prelude::*;
use units_si::unit::Per;
use units_si::{InUnit, Integer, units};

fn fraction(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

fn rounded<W: TryFrom<BigInt>>(exact: &BigRational, how: Rounding) -> Result<W, ConversionError> {
    let is_tie = exact.denom() == &BigInt::from(2);
    let whole = match how {
        Floor => exact.floor(),
        Ceiling => exact.ceil(),
        Nearest if is_tie => (exact / fraction(2, 1)).round() * fraction(2, 1),
        Nearest => exact.round(),
        _ => exact.trunc(),
    };
    let number = W::try_from(whole.to_integer()).map_err(|_| Overflow)?;
    if how == Exact && !exact.is_integer() { Err(Inexact) } else { Ok(number) }
}

/// Checks formulas whose factors are 1, a whole number and a fraction, for one choice of types.
#[track_caller]
fn check<V, W>(a: V, b: V, how: Rounding)
where
    V: Integer + Into<BigInt>,
    W: Integer + TryFrom<BigInt>,
{
    let product = fraction(a, 1) * fraction(b, 1);
    let found = Length::from_stored(a).try_mul(Length::from_stored(b), how);
    assert_eq!(found.map(Area::<W>::stored), rounded(&product, how));
    let found = Force::from_stored(a).try_mul(InUnit::<units::ft, V>::new(b), how);
    let expected = rounded(&(product * fraction(3048, 10)), how);
    assert_eq!(found.map(InUnit::<units::mJ, W>::value), expected);

    let quotient = |factor| {
        if b == V::ZERO { Err(DivisionByZero) } else { rounded(&(fraction(a, b) * factor), how) }
    };
    let found = InUnit::<units::mV, V>::new(a).try_div(InUnit::<units::ohm, V>::new(b), how);
    assert_eq!(found.map(InUnit::<units::uA, W>::value), quotient(fraction(1000, 1)));
    let found = InUnit::<units::mm, V>::new(a).try_div(InUnit::<units::h, V>::new(b), how);
    assert_eq!(found.map(Speed::<W>::stored), quotient(fraction(1, 3_600_000)));
}

fn roundings() -> impl Strategy<Value = Rounding> {
    prop::sample::select(vec![Exact, Floor, Ceiling, TowardZero, Nearest])
}

#[test]
fn a_product_or_a_quotient_is_the_exact_one_rounded_once() {
    let numbers = || (any::<i128>(), 0..128).prop_map(|(bits, shift)| bits >> shift);
    for_all(400, (numbers(), numbers(), roundings()), |(a, b, how)| {
        check::<i8, i16>(a as i8, b as i8, how);
        check::<i32, u32>(a as i32, b as i32, how);
        check::<u32, i128>(a as u32, b as u32, how);
        check::<u64, u128>(a as u64, b as u64, how);
        check::<i128, i128>(a, b, how);
    });
}

#[test]
fn no_step_overflows_at_the_ends_of_a_type() {
    for how in [Exact, Floor, Ceiling, TowardZero, Nearest] {
        check::<u32, u128>(u32::MAX, u32::MAX, how);
        check::<i32, i128>(i32::MIN, -1, how);
        check::<u64, u128>(u64::MAX, u64::MAX, how);
        check::<u128, u128>(u128::MAX, u128::MAX, how);
        check::<i128, i128>(i128::MIN, 1, how);
        check::<i32, u8>(0, -7, how);
    }
}

#[test]
fn a_factor_with_pi_in_it_is_never_exact() {
    let turn = InUnit::<units::rev, u16>::new(100);
    let speed =
        |how| turn.try_div(s!(2_u8), how).map(InUnit::<Per<units::rad, units::s>, i32>::value);
    assert_eq!([Floor, Ceiling, Exact].map(speed), [Ok(314), Ok(315), Err(Inexact)]);
}

#[test]
fn a_divisor_of_zero_is_named() {
    let speed: Result<Speed<i32>, _> = m!(1).try_div(s!(0), Nearest);
    assert_eq!(speed.unwrap_err().to_string(), "the divisor is zero");
}

#[test]
fn try_value_in_rounds_as_it_is_told_to() {
    for_all(200, (any::<i32>(), roundings()), |(number, how)| {
        let in_feet = rounded(&(fraction(number, 1) / fraction(3048, 10_000)), how);
        assert_eq!(Length::from_stored(number).try_value_in(units::ft, how), in_feet);
        let in_volts = rounded(&fraction(number, 1000), how);
        assert_eq!(InUnit::<units::mV, _>::new(number).try_value_in(units::V, how), in_volts);
        let in_celsius = rounded(&(fraction(number, 1) - fraction(27_315, 100)), how);
        let point = TemperaturePoint::from_stored(number);
        assert_eq!(point.try_value_in(units::degC, how), in_celsius);
    });
}

#[test]
fn integers_compute_in_a_const() {
    const SIDE: Length<i32> = m!(7);
    const LENGTHS: [Length<i32>; 4] =
        [SIDE.const_add(m!(2)), SIDE.const_sub(m!(2)), SIDE.const_scale(3), SIDE.const_neg()];
    assert_eq!(LENGTHS.map(Length::stored), [9, 5, 21, -7]);
    assert_eq!(const { SIDE.const_mul(m!(2)) }, Area::from_stored(14));
    assert_eq!(const { SIDE.const_neg().const_div(s!(2)) }, Speed::from_stored(-3));

    type Sample = InUnit<units::mV, i16>;
    const LOW: Sample = Sample::new(7);
    const SAMPLES: [Sample; 4] =
        [LOW.const_add(LOW), LOW.const_sub(Sample::ONE), LOW.const_scale(3), LOW.const_neg()];
    assert_eq!(SAMPLES.map(Sample::value), [14, 6, 21, -7]);

    const ROOM: TemperaturePoint<u16> = TemperaturePoint::from_stored(293);
    const POINTS: [TemperaturePoint<u16>; 2] = [ROOM.const_add(K!(5)), ROOM.const_sub(K!(5))];
    assert_eq!(POINTS.map(TemperaturePoint::stored), [298, 288]);
}

#[test]
fn a_const_power_reaches_the_end_of_its_type() {
    assert_eq!(const { m!(15_u8).const_powi::<2>() }.stored(), 225);
    assert_eq!(const { m!(-2_i8).const_powi::<7>() }.stored(), i8::MIN);
}

#[test]
fn a_const_method_never_wraps() {
    let operations: [fn(Length<u8>) -> u8; 7] = [
        |length| length.const_add(length).stored(),
        |length| m!(1).const_sub(length).stored(),
        |length| length.const_scale(2).stored(),
        |length| length.const_neg().stored(),
        |length| length.const_mul(length).stored(),
        |length| length.const_div(s!(0)).stored(),
        |length| length.const_powi::<2>().stored(),
    ];
    for (index, operation) in operations.into_iter().enumerate() {
        assert!(catch_unwind(|| operation(black_box(m!(128)))).is_err(), "operation {index}");
    }
}
