//! `is_close`.

use crate::support::for_all;
use units_si::prelude::*;
use units_si::units::{degC, degF, ft, inch, pc};
use units_si::{InUnit, units};

#[test]
fn the_tolerance_is_four_epsilons_at_every_size() {
    for_all(200, -900..900, |power| {
        let size = 2_f64.powi(power);
        let off_by = |count: f64| m!(size).is_close(m!(size * (1.0 + count * f64::EPSILON)));
        assert_eq!([-4.0, 0.0, 4.0, 5.0, -5.0].map(off_by), [true, true, true, false, false]);
    });
}

#[test]
fn the_tolerance_of_an_f32_is_its_own() {
    let off_by = |count: f32| m!(-1.0_f32).is_close(m!(-1.0 - count * f32::EPSILON));
    assert_eq!([4.0, 5.0].map(off_by), [true, false]);
}

#[test]
fn lengths_that_are_equal_on_paper_are_close() {
    for_all(500, 0..1_000_000, |hundredths| {
        let inches = f64::from(12 * hundredths) / 100.0;
        assert!(inch!(inches).is_close(ft!(f64::from(hundredths) / 100.0)));
    });
}

#[test]
fn only_zero_is_close_to_zero() {
    assert!(m!(0.0).is_close(m!(-0.0)));
    assert!(!m!(0.0).is_close(m!(5e-324)));
}

#[test]
fn an_infinity_is_close_only_to_itself() {
    let others = [f64::INFINITY, f64::NEG_INFINITY, f64::MAX, f64::NAN];
    assert_eq!(others.map(|it| m!(f64::INFINITY).is_close(m!(it))), [true, false, false, false]);
}

#[test]
fn nan_is_close_to_nothing() {
    assert!(!m!(f64::NAN).is_close(m!(f64::NAN)));
    assert!(!m!([1.0, f64::NAN]).is_close(m!([1.0, 2.0])));
}

#[test]
fn the_two_ends_of_the_range_are_not_close() {
    assert!(!m!(f64::MAX).is_close(m!(f64::MIN)));
}

#[test]
fn a_vector_is_held_to_its_largest_component() {
    assert!(m!([6e-17, 1.0]).is_close(m!([0.0, 1.0])));
    assert!(!m!([1.0, 1e-14]).is_close(m!([1.0, 0.0])));
}

#[test]
fn an_infinite_component_excuses_no_other() {
    assert!(!m!([f64::INFINITY, 1.0]).is_close(m!([f64::INFINITY, 2.0])));
}

#[test]
fn a_tensor_is_compared_in_every_component() {
    let stress = |corner: f64| Pa!([[1.0, 2.0], [3.0, corner]]);
    assert_eq!([1e-16, 1e-13].map(|it| stress(0.0).is_close(stress(it))), [true, false]);
}

#[test]
fn points_are_compared_by_their_distance_from_the_origin() {
    assert!(degC!(0.1).is_close(degF!(32.18)) && degC!(0.0).is_close(degC!(1e-13)));
    assert!(!degC!(0.0).is_close(degC!(1e-11)));
}

#[test]
fn numbers_in_two_units_are_compared_as_amounts() {
    let feet = InUnit::<ft>::new(0.1);
    assert_eq!([1.2, 0.1].map(|it| feet.is_close(InUnit::<inch>::new(it))), [true, false]);
}

#[test]
fn numbers_in_a_unit_are_compared_past_the_range_of_the_stored_one() {
    assert!(!InUnit::<pc, f32>::new(1e30).is_close(InUnit::<pc, f32>::new(2e30)));
}

#[test]
fn readings_in_two_units_are_compared_as_points() {
    let reading = InUnit::<degC>::new(0.001);
    assert!(InUnit::<degF>::new(32.0018).is_close(reading));
    assert!(!reading.is_close(InUnit::<units::K>::new(0.001)));
}
