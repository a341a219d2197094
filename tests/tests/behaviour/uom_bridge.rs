//! The bridge to uom, and the page for those who port from it, against uom itself.

mod pairs;
mod quantities;
mod unit_names;

use crate::support::for_all;
use proptest::num;
use quantities::every_quantity;
use units_si::constants::{ATOMIC_UNIT_OF_CHARGE, VACUUM_PERMEABILITY, VACUUM_PERMITTIVITY};
use units_si::prelude::*;
use units_si::uom_bridge::{FromUom, IntoUom};
use uom::si::{self, f64 as old};
use uom::typenum::{self, Z0};

const DEGREE: f64 = std::f64::consts::PI / 180.0;

/// uom has many factors to seven digits.
#[track_caller]
fn assert_near(found: f64, expected: f64, what: &str) {
    assert!((found / expected - 1.0).abs() < 1e-6, "{what}: {found:e}, and not {expected:e}");
}

#[test]
fn every_quantity_converts_both_ways_in_both_floats() {
    macro_rules! check {
        ($($module:ident $name:ident $(as $ours:ident)?: $unit:ident = $value:expr;)*) => {$(
            check!(@ $module $name $unit $value, $($ours)? $name);
        )*};
        (@ $module:ident $name:ident $unit:ident $value:expr, $ours:ident $($unused:ident)?) => {{
            let ours: $ours = $value;
            let (name, stored) = (stringify!($name), ours.stored());
            let theirs = old::$name::new::<si::$module::$unit>(1.0);
            assert_near($ours::from_uom(theirs).stored(), stored, name);
            let back: old::$name = ours.into_uom();
            assert_near(back.get::<si::$module::$unit>(), 1.0, name);

            // An atom's moments are below the range of `f32`, so these are of many.
            let count = if stored < 1e-30 { 1e20 } else { 1.0 };
            let ours = $ours::from_stored((stored * count) as f32);
            let theirs = si::f32::$name {
                value: (theirs.value * count) as f32,
                ..Default::default()
            };
            assert_near($ours::from_uom(theirs).stored().into(), stored * count, name);
            let back: si::f32::$name = ours.into_uom();
            assert_near(back.value.into(), theirs.value.into(), name);
        }};
    }
    every_quantity!(check);
}

#[test]
fn the_list_has_every_quantity_of_uom() {
    macro_rules! count {
        ($($module:ident $name:ident $(as $ours:ident)?: $unit:ident = $value:expr;)*) => {
            std::collections::BTreeSet::from([$(stringify!($name)),*]).len()
        };
    }
    assert_eq!(every_quantity!(count), 117);
}

#[test]
fn a_number_keeps_its_bits() {
    for_all(500, num::f64::ANY, |number| {
        let theirs: old::Pressure = Pressure::from_stored(number).into_uom();
        assert_eq!(theirs.value.to_bits(), number.to_bits());
        assert_eq!(Pressure::from_uom(theirs).stored().to_bits(), number.to_bits());
    });
}

#[test]
fn a_byte_is_exactly_eight_bits() {
    for_all(500, 0.0..1e18_f64, |bytes| {
        let theirs = old::Information::new::<si::information::byte>(bytes);
        assert_eq!(Information::from_uom(theirs).stored(), 8.0 * bytes);
        assert_eq!(IntoUom::<old::Information>::into_uom(bit!(8.0 * bytes)), theirs);
    });
}

#[test]
fn a_product_with_no_name_converts() {
    let length = old::Length::new::<si::length::meter>(2.0);
    let current = old::ElectricCurrent::new::<si::electric_current::ampere>(4.0);
    let theirs = length * length * length * length * length / current;
    let ours = m!(2.0).powi::<5>() / A!(4.0);
    assert_eq!([ours, FromUom::from_uom(theirs)], [ours; 2]);
    assert_eq!([theirs, ours.into_uom()], [theirs; 2]);
}

#[test]
fn every_exponent_has_its_value() {
    macro_rules! check {
        ($($name:ident $value:literal)*) => {$({
            type Theirs = si::Quantity<si::ISQ<typenum::$name, Z0, Z0, Z0, Z0, Z0, Z0>, si::SI<f64>, f64>;
            let theirs: Theirs = m!(2.0).powi::<$value>().into_uom();
            assert_eq!(theirs.value, 2_f64.powi($value));
        })*};
    }
    check! {
        Z0 0 P1 1 P2 2 P3 3 P4 4 P5 5 P6 6 P7 7 P8 8 P9 9 P10 10 P11 11 P12 12 P13 13 P14 14 P15 15 P16 16
        N1 -1 N2 -2 N3 -3 N4 -4 N5 -5 N6 -6 N7 -7 N8 -8 N9 -9 N10 -10 N11 -11 N12 -12 N13 -13 N14 -14
        N15 -15 N16 -16
    }
}

#[test]
fn an_f32_reading_has_the_bias_that_the_page_gives() {
    use si::thermodynamic_temperature::degree_celsius;
    use units_si::units::degC;
    let mean_error = |round_trip: fn(f32) -> f32| {
        let readings = (0..100_000).map(|step| (-10.0 + f64::from(step) * 0.000_512_345) as f32);
        readings.map(|reading| f64::from(round_trip(reading) - reading)).sum::<f64>() / 1e5
    };
    let ours = mean_error(|reading| degC!(reading).value_in(degC));
    let theirs = mean_error(|reading| {
        si::f32::ThermodynamicTemperature::new::<degree_celsius>(reading).get::<degree_celsius>()
    });
    assert_eq!([ours, theirs].map(|error| (error * 1e6).round()), [6.0, 0.0]);
}
