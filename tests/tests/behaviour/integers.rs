//! Each method and operator that mirrors an integer's, beside the integer's own, at its edges.

use crate::support::hash_of;
use std::fmt::Debug;
use std::hint::black_box;
use units_si::prelude::*;
use units_si::{InUnit, Integer, units};

fn compare<V: Integer, R: Debug + PartialEq>(
    values: [V; 8],
    typed: fn(Length<V>, Length<V>) -> R,
    bare: fn(V, V) -> R,
) {
    for a in values {
        for b in values {
            let found = typed(Length::from_stored(a), Length::from_stored(b));
            assert_eq!(found, bare(a, b), "of {a} and {b}");
        }
    }
}

fn feet<V: Integer>(length: Length<V>) -> InUnit<units::ft, V> {
    InUnit::new(length.stored())
}

fn point<V: Integer>(length: Length<V>) -> TemperaturePoint<V> {
    TemperaturePoint::from_stored(length.stored())
}

/// One macro of the library makes all twelve types, so a signed and an unsigned one stand for them.
macro_rules! mirrors {
    ($($name:ident: $typed:expr, $bare:expr;)*) => {$(
        #[test]
        fn $name() {
            compare([i8::MIN, i8::MIN + 1, -7, -1, 0, 1, 3, i8::MAX], $typed, $bare);
            compare([0, 1, 2, 3, 7, 1 << 64, u128::MAX - 1, u128::MAX], $typed, $bare);
        }
    )*};
}

mirrors! {
    checked_add: |a, b| a.checked_add(b).map(Length::stored), |a, b| a.checked_add(b);
    checked_sub: |a, b| a.checked_sub(b).map(Length::stored), |a, b| a.checked_sub(b);
    checked_mul: |a, b| a.checked_mul(b).map(Area::stored), |a, b| a.checked_mul(b);
    checked_div: |a, b| a.checked_div(b).map(Dimensionless::stored), |a, b| a.checked_div(b);
    saturating_add: |a, b| a.saturating_add(b).stored(), |a, b| a.saturating_add(b);
    saturating_sub: |a, b| a.saturating_sub(b).stored(), |a, b| a.saturating_sub(b);
    saturating_mul: |a, b| a.saturating_mul(b).stored(), |a, b| a.saturating_mul(b);
    wrapping_add: |a, b| a.wrapping_add(b).stored(), |a, b| a.wrapping_add(b);
    wrapping_sub: |a, b| a.wrapping_sub(b).stored(), |a, b| a.wrapping_sub(b);
    wrapping_mul: |a, b| a.wrapping_mul(b).stored(), |a, b| a.wrapping_mul(b);
    checked_scale: |a, b| a.checked_scale(b.stored()).map(Length::stored), |a, b| a.checked_mul(b);
    saturating_scale: |a, b| a.saturating_scale(b.stored()).stored(), |a, b| a.saturating_mul(b);
    wrapping_scale: |a, b| a.wrapping_scale(b.stored()).stored(), |a, b| a.wrapping_mul(b);
    checked_rem: |a, b| a.checked_rem(b).map(Length::stored), |a, b| a.checked_rem(b);
    checked_neg: |a, _| a.checked_neg().map(Length::stored), |a, _| a.checked_neg();
    wrapping_neg: |a, _| a.wrapping_neg().stored(), |a, _| a.wrapping_neg();
    div_euclid: |a, _| a.div_euclid(m!(5)), |a, _| a.div_euclid(5);
    min: |a, b| a.min(b).stored(), |a, b| a.min(b);
    max: |a, b| a.max(b).stored(), |a, b| a.max(b);
    clamp: |a, _| a.clamp(m!(1), m!(3)).stored(), |a, _| a.clamp(1, 3);
    rem_euclid: |a, _| a.rem_euclid(m!(5)).stored(), |a, _| a.rem_euclid(5);
    rem: |a, _| (a % m!(5)).stored(), |a, _| a % 5;
    div: |a, _| (a / 5).stored(), |a, _| a / 5;
    cmp: |a, b| a.cmp(&b), |a, b| a.cmp(&b);
    hash: |a, _| hash_of(&a), |a, _| hash_of(&a);

    point_checked_add: |a, b| point(a).checked_add(K!(b.stored())).map(|it| it.stored()), |a, b| a.checked_add(b);
    point_saturating_sub: |a, b| point(a).saturating_sub(K!(b.stored())).stored(), |a, b| a.saturating_sub(b);
    point_max: |a, b| point(a).max(point(b)).stored(), |a, b| a.max(b);
    point_cmp: |a, b| point(a).cmp(&point(b)), |a, b| a.cmp(&b);
    point_hash: |a, _| hash_of(&point(a)), |a, _| hash_of(&a);

    in_unit_checked_add: |a, b| feet(a).checked_add(feet(b)).map(InUnit::value), |a, b| a.checked_add(b);
    in_unit_checked_sub: |a, b| feet(a).checked_sub(feet(b)).map(InUnit::value), |a, b| a.checked_sub(b);
    in_unit_checked_mul: |a, b| feet(a).checked_mul(feet(b)).map(InUnit::value), |a, b| a.checked_mul(b);
    in_unit_checked_div: |a, b| feet(a).checked_div(feet(b)).map(InUnit::value), |a, b| a.checked_div(b);
    in_unit_saturating_add: |a, b| feet(a).saturating_add(feet(b)).value(), |a, b| a.saturating_add(b);
    in_unit_saturating_sub: |a, b| feet(a).saturating_sub(feet(b)).value(), |a, b| a.saturating_sub(b);
    in_unit_wrapping_add: |a, b| feet(a).wrapping_add(feet(b)).value(), |a, b| a.wrapping_add(b);
    in_unit_wrapping_sub: |a, b| feet(a).wrapping_sub(feet(b)).value(), |a, b| a.wrapping_sub(b);
    in_unit_saturating_mul: |a, b| feet(a).saturating_mul(feet(b)).value(), |a, b| a.saturating_mul(b);
    in_unit_wrapping_mul: |a, b| feet(a).wrapping_mul(feet(b)).value(), |a, b| a.wrapping_mul(b);
    in_unit_checked_scale: |a, b| feet(a).checked_scale(b.stored()).map(InUnit::value), |a, b| a.checked_mul(b);
    in_unit_rem: |a, _| (feet(a) % InUnit::new(5)).value(), |a, _| a % 5;
    in_unit_clamp: |a, _| feet(a).clamp(InUnit::new(1), InUnit::new(3)).value(), |a, _| a.clamp(1, 3);
    in_unit_cmp: |a, b| feet(a).cmp(&feet(b)), |a, b| a.cmp(&b);
    in_unit_hash: |a, _| hash_of(&feet(a)), |a, _| hash_of(&a);
}

/// The same for the methods that only a signed integer has.
macro_rules! signed_mirrors {
    ($($name:ident: $typed:expr, $bare:expr;)*) => {$(
        #[test]
        fn $name() {
            compare([i8::MIN, i8::MIN + 1, -7, -1, 0, 1, 3, i8::MAX], $typed, $bare);
        }
    )*};
}

signed_mirrors! {
    saturating_neg: |a, _| a.saturating_neg().stored(), |a, _| a.saturating_neg();
    checked_abs: |a, _| a.checked_abs().map(Length::stored), |a, _| a.checked_abs();
    saturating_abs: |a, _| a.saturating_abs().stored(), |a, _| a.saturating_abs();
    wrapping_abs: |a, _| a.wrapping_abs().stored(), |a, _| a.wrapping_abs();
    is_positive: |a, _| a.is_positive(), |a, _| a.is_positive();
    is_negative: |a, _| a.is_negative(), |a, _| a.is_negative();
}

#[test]
fn the_constants_are_those_of_the_integer() {
    type Feet = InUnit<units::ft, i8>;
    assert_eq!([Feet::MIN, Feet::ZERO, Feet::ONE, Feet::MAX].map(InUnit::value), [-128, 0, 1, 127]);
}

#[test]
fn abs_and_signum() {
    for value in -i8::MAX..=i8::MAX {
        assert_eq!((m!(value).abs().stored(), m!(value).signum()), (value.abs(), value.signum()));
    }
    assert_eq!((m!(u8::MAX).abs().stored(), m!(u8::MAX).signum()), (u8::MAX, 1));
}

#[test]
fn arithmetic_is_that_of_the_integer() {
    let (a, b): (Length<i32>, Length<i32>) = (m!(7), m!(-3));
    assert_eq!([a + b, a - b, -a, 2 * a, a * 3].map(Length::stored), [4, 10, -7, 14, 21]);
    assert_eq!([(a * b).stored(), (a / b).stored(), (20 / a).stored()], [-21, -2, 2]);
    assert_eq!([b.powi::<3>().stored(), Length::<i32>::ONE.stored()], [-27, 1]);
}

#[test]
fn a_power_that_fits_does_not_overflow_on_the_way() {
    assert_eq!(m!(5_i8).powi::<3>().stored(), 125);
}

#[test]
fn a_whole_factor_converts_both_ways() {
    assert_eq!(Length::new(-3_i32, units::km).stored(), -3000);
    assert_eq!(m!(-3_i32).value_in(units::mm), -3000);
}

#[test]
fn zero_converts_by_a_factor_that_the_type_cannot_hold() {
    assert_eq!(km!(black_box(0_u8)).stored(), 0);
}

#[test]
#[should_panic = "does not fit"]
fn a_factor_that_the_type_cannot_hold_is_not_cut_to_fit() {
    let _ = km!(black_box(1_u8));
}

#[test]
#[should_panic = "does not fit"]
fn a_factor_is_not_taken_for_a_negative_number() {
    let _ = KiB!(black_box(1_i8));
}
