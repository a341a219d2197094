//! From one number type to another, and to and from `Duration`.

use crate::support::for_all;
use proptest::prelude::*;
use std::time::Duration;
use units_si::ConversionError::{self, Inexact, NotFinite, Overflow};
use units_si::Rounding::{self, Ceiling, Exact, Floor, Nearest, TowardZero};
use units_si::prelude::*;

fn whole(number: f64, rounding: Rounding) -> Result<i32, ConversionError> {
    m!(number).try_into_number::<i32>(rounding).map(Length::stored)
}

fn narrow(number: f64, rounding: Rounding) -> Result<f32, ConversionError> {
    m!(number).try_into_number::<f32>(rounding).map(Length::stored)
}

#[test]
fn into_number_widens() {
    assert_eq!(m!(-7_i8).into_number::<f64>(), m!(-7.0));
}

#[test]
fn a_float_rounds_to_an_integer_as_its_own_methods_do() {
    for number in (-14..=14).map(|quarters| f64::from(quarters) / 4.0) {
        let expected = [number.floor(), number.ceil(), number.trunc(), number.round_ties_even()];
        let found = [Floor, Ceiling, TowardZero, Nearest].map(|it| whole(number, it));
        assert_eq!(found, expected.map(|it| Ok(it as i32)), "{number}");
        assert_eq!(whole(number, Exact).is_ok(), number.fract() == 0.0, "{number}");
    }
}

#[test]
fn a_float_that_no_integer_holds_says_why() {
    let found = [0.5, 3e9, 3e9 + 0.5, f64::INFINITY, f64::NAN].map(|it| whole(it, Exact));
    assert_eq!(found, [Inexact, Overflow, Overflow, NotFinite, NotFinite].map(Err));
}

#[test]
fn the_least_float_is_above_zero() {
    assert_eq!([Floor, Ceiling].map(|it| whole(f64::from_bits(1), it)), [Ok(0), Ok(1)]);
}

#[test]
fn a_wide_float_narrows_as_a_cast_does() {
    let numbers = (-2.0..2.0, -155..130).prop_map(|(size, two): (f64, i32)| size * 2_f64.powi(two));
    for_all(1000, numbers, |number| {
        let expected = Some(number as f32).filter(|it| it.is_finite()).ok_or(Overflow);
        assert_eq!(narrow(number, Nearest), expected);
    });
}

#[test]
fn the_ends_of_a_floats_range_survive() {
    for number in [f64::MAX, f64::MIN_POSITIVE, f64::MIN_POSITIVE.next_down(), -5e-324] {
        assert_eq!(m!(number).try_into_number::<f64>(Exact), Ok(m!(number)));
    }
    assert_eq!(
        [f32::MAX.into(), 2_f64.powi(128)].map(|it| narrow(it, Exact)),
        [Ok(f32::MAX), Err(Overflow)]
    );
}

#[test]
fn infinity_nan_and_the_sign_of_zero_pass_between_floats() {
    let found = [f64::NEG_INFINITY, f64::NAN, -0.0].map(|it| narrow(it, Exact).unwrap());
    assert_eq!(format!("{found:?}"), "[-inf, NaN, -0.0]");
}

#[test]
fn an_integer_becomes_a_float_as_a_cast_does() {
    for_all(500, (any::<i128>(), 0..128), |(bits, shift)| {
        let number: i128 = bits >> shift;
        assert_eq!(m!(number).try_into_number::<f32>(Nearest), Ok(m!(number as f32)));
    });
}

#[test]
fn an_integer_changes_its_type_as_try_from_does() {
    for number in [i16::MIN, -1, 0, 255, 256] {
        let expected = u8::try_from(number).map_err(|_| Overflow);
        assert_eq!(m!(number).try_into_number::<u8>(Exact).map(Length::stored), expected);
    }
}

#[test]
fn each_error_has_its_message() {
    assert_eq!(Overflow.to_string(), "the result is outside the range of its type");
    assert_eq!(Inexact.to_string(), "the result cannot be held exactly");
    assert_eq!(NotFinite.to_string(), "the number is not finite");
}

#[test]
fn a_duration_becomes_a_time() {
    assert_eq!(Time::<f64>::from(Duration::from_millis(1500)), s!(1.5));
    assert_eq!(Time::<f32>::from(Duration::from_millis(1500)), s!(1.5));
    assert_eq!(Time::<u8>::try_from(Duration::from_secs(255)), Ok(s!(255)));
}

#[test]
fn a_duration_that_the_integer_cannot_hold_is_refused() {
    assert_eq!(Time::<u8>::try_from(Duration::from_secs(256)), Err(ConversionError::Overflow));
    assert_eq!(Time::<u8>::try_from(Duration::from_millis(1)), Err(ConversionError::Inexact));
}

#[test]
fn a_time_becomes_the_nearest_duration() {
    assert_eq!(Duration::try_from(min!(2.0_f64)).unwrap(), Duration::from_secs(120));
    assert_eq!(Duration::try_from(s!(u64::MAX)), Ok(Duration::from_secs(u64::MAX)));
    assert_eq!(Duration::try_from(s!(2.000_000_006_7)), Ok(Duration::new(2, 7)));
    assert_eq!(Duration::try_from(s!(0.0)), Ok(Duration::ZERO));
}

#[test]
fn a_time_that_no_duration_holds_is_refused() {
    assert!(Duration::try_from(s!(-1.0_f64)).is_err());
    assert_eq!(Duration::try_from(s!(f64::NAN)), Err(ConversionError::NotFinite));
    assert_eq!([-1e-12, 2e19].map(|it| Duration::try_from(s!(it))), [Err(Overflow); 2]);
}
