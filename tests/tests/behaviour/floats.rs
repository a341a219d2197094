//! Each method and operator that mirrors a float's, beside the float's own, in `f32` and `f64`.

#![allow(clippy::op_ref, reason = "the operators on references are under test")]

mod closeness;
mod edges;
mod last_bits;

use std::fmt::Debug;
use units_si::prelude::*;
use units_si::{Float, InUnit, units};

const VALUES: [f32; 13] = [
    f32::NEG_INFINITY,
    -7.25,
    -2.5,
    -0.4,
    -0.0,
    0.0,
    0.3,
    0.5,
    1.0,
    2.7,
    1e30,
    f32::INFINITY,
    f32::NAN,
];

/// Results are compared as text, in which NaN equals NaN and the two zeros differ.
fn compare<V: Float + From<f32>, R: Debug>(
    typed: fn(Length<V>, Length<V>) -> R,
    bare: fn(V, V) -> R,
) {
    for a in VALUES.map(V::from) {
        for b in VALUES.map(V::from) {
            let found = typed(Length::from_stored(a), Length::from_stored(b));
            assert_eq!(format!("{found:?}"), format!("{:?}", bare(a, b)), "of {a:?} and {b:?}");
        }
    }
}

fn ratio<V: Float>(length: Length<V>) -> Dimensionless<V> {
    Dimensionless::from_stored(length.stored())
}

fn angle<V: Float>(length: Length<V>) -> Angle<V> {
    Angle::from_stored(length.stored())
}

fn kelvins<V: Float>(length: Length<V>) -> Temperature<V> {
    Temperature::from_stored(length.stored())
}

fn point<V: Float>(length: Length<V>) -> TemperaturePoint<V> {
    TemperaturePoint::from_stored(length.stored())
}

fn feet<V: Float>(length: Length<V>) -> InUnit<units::ft, V> {
    InUnit::new(length.stored())
}

macro_rules! comparisons {
    ($a:expr, $b:expr) => {
        ($a.partial_cmp(&$b), [$a == $b, $a != $b, $a < $b, $a <= $b, $a > $b, $a >= $b])
    };
}

/// The value of `$left` after the assignment.
macro_rules! after {
    ($left:expr, $operator:tt $right:expr) => {{
        let mut left = $left;
        left $operator $right;
        left
    }};
}

macro_rules! mirrors {
    ($($name:ident: $typed:expr, $bare:expr;)*) => {$(
        #[test]
        fn $name() {
            compare::<f32, _>($typed, $bare);
            compare::<f64, _>($typed, $bare);
        }
    )*};
}

mirrors! {
    add: |a, b| [a + b, &a + b, a + &b, after!(a, += b)].map(Length::stored), |a, b| [a + b; 4];
    sub: |a, b| [a - b, &a - b, a - &b, after!(a, -= b)].map(Length::stored), |a, b| [a - b; 4];
    rem: |a, b| [a % b, &a % b, a % &b, after!(a, %= b)].map(Length::stored), |a, b| [a % b; 4];
    mul: |a, b| [a * b, &a * b, a * &b, a.const_mul(b)].map(Area::stored), |a, b| [a * b; 4];
    div: |a, b| [a / b, &a / b, a / &b, a.const_div(b)].map(|it| it.stored()), |a, b| [a / b; 4];
    neg: |a, _| [-a, -&a, a.const_neg()].map(Length::stored), |a, _| [-a; 3];
    times_a_number: |a, b| {
        let by = b.stored();
        [a * by, a * &by, by * a, by * &a, after!(a, *= by), a.const_scale(by)].map(Length::stored)
    }, |a, b| [a * b; 6];
    over_a_number: |a, b| {
        let by = b.stored();
        [a / by, a / &by, after!(a, /= by), after!(a, /= ratio(b))].map(Length::stored)
    }, |a, b| [a / b; 4];
    a_number_over_a_quantity:
        |a, b| [a.stored() / b, a.stored() / &b].map(ReciprocalLength::stored), |a, b| [a / b; 2];
    const_add: |a, b| a.const_add(b).stored(), |a, b| a + b;
    const_sub: |a, b| a.const_sub(b).stored(), |a, b| a - b;
    sum: |a, b| [[a, b].into_iter().sum(), [a, b].iter().sum()].map(Length::stored), |a, b| [a + b; 2];
    order: |a, b| comparisons!(a, b), |a, b| comparisons!(a, b);
    total_cmp: |a, b| a.total_cmp(&b), |a, b| a.total_cmp(&b);
    is_finite: |a, _| a.is_finite(), |a, _| a.is_finite();
    is_nan: |a, _| a.is_nan(), |a, _| a.is_nan();
    is_infinite: |a, _| a.is_infinite(), |a, _| a.is_infinite();
    is_normal: |a, _| a.is_normal(), |a, _| a.is_normal();
    is_subnormal: |a, _| a.next_up().is_subnormal(), |a, _| a.next_up().is_subnormal();
    classify: |a, _| a.classify(), |a, _| a.classify();
    is_sign_positive: |a, _| a.is_sign_positive(), |a, _| a.is_sign_positive();
    is_sign_negative: |a, _| a.is_sign_negative(), |a, _| a.is_sign_negative();
    copysign: |a, b| a.copysign(kelvins(b)).stored(), |a, b| a.copysign(b);
    midpoint: |a, b| a.midpoint(b).stored(), |a, b| a.midpoint(b);
    next_up: |a, _| a.next_up().stored(), |a, _| a.next_up();
    next_down: |a, _| a.next_down().stored(), |a, _| a.next_down();
    div_euclid: |a, b| a.div_euclid(b), |a, b| a.div_euclid(b);
    fract_to: |a, _| a.fract_to(units::m).stored(), |a, _| a.fract();
    abs: |a, _| a.abs().stored(), |a, _| a.abs();
    signum: |a, _| a.signum(), |a, _| a.signum();
    min: |a, b| a.min(b).stored(), |a, b| a.min(b);
    max: |a, b| a.max(b).stored(), |a, b| a.max(b);
    clamp: |a, _| a.clamp(m!(0.0), m!(0.5)).stored(), |a, _| a.clamp(0.0, 0.5);
    clamp_to_zero: |a, _| a.clamp(m!(0.0), m!(0.0)).stored(), |a, _| a.clamp(0.0, 0.0);
    rem_euclid: |a, b| a.rem_euclid(b).stored(), |a, b| a.rem_euclid(b);
    hypot: |a, b| a.hypot(b).stored(), |a, b| a.hypot(b);
    mul_add: |a, b| a.mul_add(b, -(a * b)).stored(), |a, b| a.mul_add(b, -(a * b));
    round_to: |a, _| a.round_to(units::m).stored(), |a, _| a.round();
    floor_to: |a, _| a.floor_to(units::m).stored(), |a, _| a.floor();
    ceil_to: |a, _| a.ceil_to(units::m).stored(), |a, _| a.ceil();
    trunc_to: |a, _| a.trunc_to(units::m).stored(), |a, _| a.trunc();
    recip: |a, _| a.recip().stored(), |a, _| a.recip();
    sqrt: |a, _| a.sqrt().stored(), |a, _| a.sqrt();
    cbrt: |a, _| a.cbrt().stored(), |a, _| a.cbrt();
    // The float's `powi` may round in any way, so the powers are written as products.
    powi: |a, _| [a.powi::<0>().stored(), a.powi::<2>().stored(), a.powi::<5>().stored(), a.powi::<-3>().stored()],
        |a, _| [1.0, a * a, a * (a * a * (a * a)), 1.0 / (a * (a * a))];
    const_powi: |a, _| [a.const_powi::<0>().stored(), a.const_powi::<5>().stored(), a.const_powi::<-3>().stored()],
        |a, _| [1.0, a * (a * a * (a * a)), 1.0 / (a * (a * a))];

    exp: |a, _| ratio(a).exp(), |a, _| a.exp();
    ln: |a, _| ratio(a).ln(), |a, _| a.ln();
    exp2: |a, _| ratio(a).exp2(), |a, _| a.exp2();
    exp_m1: |a, _| ratio(a).exp_m1(), |a, _| a.exp_m1();
    ln_1p: |a, _| ratio(a).ln_1p(), |a, _| a.ln_1p();
    log: |a, b| ratio(a).log(b.stored()), |a, b| a.log(b);
    asinh: |a, _| ratio(a).asinh(), |a, _| a.asinh();
    acosh: |a, _| ratio(a).acosh(), |a, _| a.acosh();
    atanh: |a, _| ratio(a).atanh(), |a, _| a.atanh();
    a_ratio_rounds_to_one: |a, _| ratio(a).round_to(q!(1)).stored(), |a, _| a.round();
    log2: |a, _| ratio(a).log2(), |a, _| a.log2();
    log10: |a, _| ratio(a).log10(), |a, _| a.log10();
    powf: |a, b| ratio(a).powf(b.stored()), |a, b| a.powf(b);
    sinh: |a, _| ratio(a).sinh(), |a, _| a.sinh();
    cosh: |a, _| ratio(a).cosh(), |a, _| a.cosh();
    tanh: |a, _| ratio(a).tanh(), |a, _| a.tanh();
    a_ratio_and_a_number_add:
        |a, b| [(ratio(a) + b.stored()).stored(), (a.stored() + ratio(b)).stored()], |a, b| [a + b; 2];
    a_ratio_and_a_number_subtract:
        |a, b| [(ratio(a) - b.stored()).stored(), (a.stored() - ratio(b)).stored()], |a, b| [a - b; 2];
    a_ratio_and_a_number_compare: |a, b| comparisons!(ratio(a), b.stored()), |a, b| comparisons!(a, b);

    sin: |a, _| angle(a).sin(), |a, _| a.sin();
    cos: |a, _| angle(a).cos(), |a, _| a.cos();
    tan: |a, _| angle(a).tan(), |a, _| a.tan();
    sin_cos: |a, _| angle(a).sin_cos(), |a, _| (a.sin(), a.cos());
    asin: |a, _| Angle::asin(ratio(a)).stored(), |a, _| a.asin();
    acos: |a, _| Angle::acos(ratio(a)).stored(), |a, _| a.acos();
    atan: |a, _| Angle::atan(ratio(a)).stored(), |a, _| a.atan();
    atan2: |a, b| Angle::atan2(a, b).stored(), |a, b| a.atan2(b);

    point_plus_quantity: |a, b| (point(a) + kelvins(b)).stored(), |a, b| a + b;
    point_minus_quantity: |a, b| (point(a) - kelvins(b)).stored(), |a, b| a - b;
    point_minus_point: |a, b| (point(a) - point(b)).stored(), |a, b| a - b;
    point_add_assign: |a, b| after!(point(a), += kelvins(b)).stored(), |a, b| a + b;
    point_sub_assign: |a, b| after!(point(a), -= kelvins(b)).stored(), |a, b| a - b;
    point_min: |a, b| point(a).min(point(b)).stored(), |a, b| a.min(b);
    point_max: |a, b| point(a).max(point(b)).stored(), |a, b| a.max(b);
    point_clamp: |a, _| point(a).clamp(point(m!(0.0)), point(m!(0.5))).stored(), |a, _| a.clamp(0.0, 0.5);
    point_is_finite: |a, _| point(a).is_finite(), |a, _| a.is_finite();
    point_const_add: |a, b| point(a).const_add(kelvins(b)).stored(), |a, b| a + b;
    point_const_sub: |a, b| point(a).const_sub(kelvins(b)).stored(), |a, b| a - b;
    point_floor_to: |a, _| point(a).floor_to(units::K).stored(), |a, _| a.floor();
    point_order: |a, b| comparisons!(point(a), point(b)), |a, b| comparisons!(a, b);
    point_total_cmp: |a, b| point(a).total_cmp(&point(b)), |a, b| a.total_cmp(&b);

    in_unit_add: |a, b| [feet(a) + feet(b), after!(feet(a), += feet(b))].map(InUnit::value), |a, b| [a + b; 2];
    in_unit_sub: |a, b| [feet(a) - feet(b), after!(feet(a), -= feet(b))].map(InUnit::value), |a, b| [a - b; 2];
    in_unit_mul: |a, b| (feet(a) * feet(b)).value(), |a, b| a * b;
    in_unit_div: |a, b| (feet(a) / feet(b)).value(), |a, b| a / b;
    in_unit_times_a_number:
        |a, b| [feet(a) * b.stored(), after!(feet(a), *= b.stored())].map(InUnit::value), |a, b| [a * b; 2];
    in_unit_over_a_number:
        |a, b| [feet(a) / b.stored(), after!(feet(a), /= b.stored())].map(InUnit::value), |a, b| [a / b; 2];
    in_unit_neg: |a, _| (-feet(a)).value(), |a, _| -a;
    in_unit_order: |a, b| comparisons!(feet(a), feet(b)), |a, b| comparisons!(a, b);
    in_unit_rem: |a, b| [feet(a) % feet(b), after!(feet(a), %= feet(b))].map(InUnit::value), |a, b| [a % b; 2];
    a_number_times_in_unit: |a, b| (a.stored() * feet(b)).value(), |a, b| a * b;
    in_unit_copysign: |a, b| feet(a).copysign(feet(b)).value(), |a, b| a.copysign(b);
    in_unit_hypot: |a, b| feet(a).hypot(feet(b)).value(), |a, b| a.hypot(b);
    in_unit_abs: |a, _| feet(a).abs().value(), |a, _| a.abs();
    in_unit_classify: |a, _| feet(a).classify(), |a, _| a.classify();
    in_unit_min: |a, b| feet(a).min(feet(b)).value(), |a, b| a.min(b);
    in_unit_midpoint: |a, b| feet(a).midpoint(feet(b)).value(), |a, b| a.midpoint(b);
    in_unit_round_to: |a, _| feet(a).round_to(units::ft).value(), |a, _| a.round();
    in_unit_fract_to: |a, _| feet(a).fract_to(units::ft).value(), |a, _| a.fract();
}

#[test]
#[should_panic = "`clamp` needs `min <= max`"]
fn clamp_refuses_bounds_in_the_wrong_order() {
    let _ = m!(1.0).clamp(m!(2.0), m!(0.0));
}

#[test]
#[should_panic = "neither may be NaN"]
fn clamp_refuses_a_bound_that_is_nan() {
    let _ = m!(1.0).clamp(m!(0.0), m!(f64::NAN));
}

#[test]
fn rounding_counts_the_unit_that_it_is_given() {
    let roundings = |it: Length| {
        [
            it.round_to(units::km),
            it.floor_to(units::km),
            it.ceil_to(units::km),
            it.trunc_to(units::km),
        ]
    };
    assert_eq!(roundings(m!(2700.0)).map(Length::stored), [3000.0, 2000.0, 3000.0, 2000.0]);
    assert_eq!(roundings(m!(-2200.0)).map(Length::stored), [-2000.0, -3000.0, -2000.0, -2000.0]);
}

#[test]
fn rounding_forgives_two_ulp_of_a_conversion_and_no_more() {
    for whole in [3000.0_f64, -3000.0] {
        let inward = |ulp| m!(f64::from_bits(whole.to_bits() - ulp)).trunc_to(units::km).stored();
        assert_eq!([inward(2), inward(3)], [whole, 2000_f64.copysign(whole)]);
    }
    let below = |ulp| m!(f32::from_bits(3000_f32.to_bits() - ulp)).floor_to(units::km).stored();
    assert_eq!([below(2), below(3)], [3000.0, 2000.0]);
}

#[test]
fn rounding_in_the_stored_unit_forgives_nothing() {
    assert_eq!(m!(3_f64.next_down()).floor_to(units::m), m!(2.0));
}

#[test]
fn rounding_keeps_a_quantity_whose_count_overflows() {
    assert_eq!(m!(f64::MAX).floor_to(units::nm), m!(f64::MAX));
}

#[test]
fn the_constants_are_those_of_the_float() {
    type Single = Length<f32>;
    let found =
        [Single::INFINITY, Single::NEG_INFINITY, Single::MIN, Single::MAX, Single::MIN_POSITIVE];
    let expected = [f32::INFINITY, f32::NEG_INFINITY, f32::MIN, f32::MAX, f32::MIN_POSITIVE];
    assert_eq!(found.map(Length::stored), expected);
    assert!(Single::NAN.stored().is_nan());
}

#[test]
fn the_turns_are_multiples_of_pi() {
    use std::{f32, f64};
    assert_eq!(
        [Angle::<f64>::HALF_TURN, Angle::FULL_TURN].map(Angle::stored),
        [f64::consts::PI, f64::consts::TAU]
    );
    assert_eq!(
        [Angle::<f32>::HALF_TURN, Angle::FULL_TURN].map(Angle::stored),
        [f32::consts::PI, f32::consts::TAU]
    );
}

#[test]
fn the_fraction_is_of_the_unit_that_it_is_given() {
    assert_eq!([m!(2700.0), m!(-2200.0)].map(|it| it.fract_to(units::km)), [m!(700.0), m!(-200.0)]);
}

#[test]
fn a_whole_number_that_was_written_has_no_fraction() {
    assert_eq!(inch!(12.0).fract_to(units::ft), m!(0.0));
}

#[test]
fn lerp_goes_a_fraction_of_the_way() {
    assert_eq!([0.0, 0.25, 1.0].map(|t| m!(2.0).lerp(m!(10.0), t).stored()), [2.0, 4.0, 10.0]);
    assert_eq!(m!([2.0, 4.0]).lerp(m!([10.0, 0.0]), 0.25), m!([4.0, 3.0]));
    assert_eq!(feet(m!(2.0)).lerp(feet(m!(10.0)), 0.25).value(), 4.0);
}
