//! The parts of a complex quantity.

use crate::kinds::workshop;
use crate::support::for_all;
use num_complex::{Complex, Complex64};
use units_si::prelude::*;

#[test]
fn the_parts_are_real_quantities() {
    let impedance = kohm!(Complex::new(3, -4));
    assert_eq!((impedance.re(), impedance.im()), (ohm!(3000), ohm!(-4000)));
}

#[test]
fn the_conjugate_and_the_polar_form_are_those_of_num_complex() {
    for_all(200, (-1e3..1e3, -1e3..1e3), |(re, im)| {
        let number = Complex64::new(re, im);
        let voltage = V!(number);
        assert_eq!(voltage.conj(), V!(number.conj()));
        assert_eq!((voltage.norm(), voltage.arg()), (V!(number.norm()), rad!(number.arg())));
    });
}

#[test]
fn the_phase_is_in_the_angle_of_a_users_own_system() {
    let phase: workshop::Turn = workshop::Size::from_stored(Complex64::new(0.0, -2.0)).arg();
    assert_eq!(phase.stored(), -90.0);
}

#[test]
fn the_phase_of_an_extensions_quantity_is_its_parents_angle() {
    units_si::quantity! { system Finance: units_si::Si; base Money = "EUR"; }
    assert_eq!(Money::from_stored(Complex64::new(-2.0, 0.0)).arg(), deg!(180.0));
}

#[test]
fn the_phase_is_a_number_of_radians_in_a_system_with_no_angle() {
    units_si::quantity! { system Flat; base Size = "m"; }
    let phase: Dimensionless = Size::from_stored(Complex64::new(-2.0, 0.0)).arg();
    assert_eq!(phase.stored(), std::f64::consts::PI);
}

#[test]
fn a_real_number_scales_both_parts() {
    let voltage = V!(Complex64::new(2.0, -6.0));
    assert_eq!(voltage.mul_scalar(3.0), V!(Complex64::new(6.0, -18.0)));
    assert_eq!(voltage.div_scalar(2.0), V!(Complex64::new(1.0, -3.0)));
}

#[test]
fn a_real_quantity_scales_both_parts_and_changes_the_kind() {
    let voltage = V!(Complex64::new(2.0, -6.0));
    assert_eq!(voltage.mul_scalar(A!(3.0)), W!(Complex64::new(6.0, -18.0)));
    assert_eq!(voltage.div_scalar(ohm!(2.0)), A!(Complex64::new(1.0, -3.0)));
}
