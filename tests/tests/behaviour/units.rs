//! Units as values and types, and their exact factors.

mod one;

use crate::support::hash_of;
use std::f64::consts::PI;
use units_si::prelude::*;
use units_si::units::{cm, deg, degC, delta_degF, ft, h, inch, kg, km, lb};
use units_si::{Factor, Kind, REGISTRY, Unit, kind, units};

fn factor(text: &str) -> Factor {
    REGISTRY.unit(text).unwrap().factor()
}

fn factor_of<U: Unit>(_: U) -> Factor {
    U::FACTOR
}

#[test]
fn a_number_times_a_unit_is_a_quantity() {
    assert_eq!([2.0 * km, 2.0 * ft].map(Length::stored), [2000.0, 0.6096]);
    assert_eq!((36.0 * (km / h)).stored(), 10.0);
    assert_eq!((9.0 * delta_degF).stored(), 5.0);
}

#[test]
fn a_number_over_a_unit_is_a_reciprocal() {
    assert_eq!(7200.0 / h, Hz!(2.0));
}

#[test]
fn a_unit_multiplies_and_divides_a_quantity() {
    assert_eq!(N!(2.0) * km, J!(2000.0));
    assert_eq!(m!(7200.0) / h, q!(2.0 m/s));
    assert_eq!((N!([2.0, 3.0]) * km).stored(), [2000.0, 3000.0]);
}

#[test]
fn units_multiply_and_divide_exactly() {
    assert_eq!(factor_of(ft * lb).to_ratio(), Some((17_281_869_297, 125_000_000_000)));
    assert_eq!(factor_of(ft / inch).to_ratio(), Some((12, 1)));
    assert_eq!(factor_of(q!(inch ^ -2)).to_ratio(), Some((25_000_000, 16_129)));
}

#[test]
fn a_compound_measures_the_kind_of_its_dimension() {
    fn name<U: Unit>(_: U) -> Option<&'static str> {
        U::Kind::NAME
    }
    assert_eq!([name(km / h), name(cm * ft), name(q!(m ^ 7))], [Some("Speed"), Some("Area"), None]);
    assert_eq!(kind::Torque::NAME, Some("Torque"));
}

#[test]
fn a_unit_prints_its_symbol() {
    assert_eq!(format!("{km} {km:?} {degC} {delta_degF} {}", km::default()), "km km °C Δ°F km");
    assert_eq!(format!("{km:4}|{km:>4}|{km:-^5}"), "km  |  km|-km--");
}

#[test]
fn a_compound_prints_with_one_slash() {
    let compound = kg / (cm * h) * ft / q!(s ^ 12);
    assert_eq!(format!("{compound} {compound:#}"), "kg*ft/(cm*h*s^12) kg·ft/(cm·h·s¹²)");
    assert_eq!(format!("{} {}", q!(1 / s), q!((m ^ 2 / s) ^ (1 / 2))), "1/s m/s^(1/2)");
}

#[test]
fn a_factor_is_a_ratio_in_lowest_terms() {
    let ratios = ["ft", "km/h", "KiB", "ms"].map(|it| factor(it).to_ratio());
    assert_eq!(ratios, [(381, 1250), (5, 18), (8192, 1), (1, 1000)].map(Some));
    assert_eq!(Factor::ONE.to_ratio(), Some((1, 1)));
}

#[test]
fn a_factor_that_is_irrational_or_too_long_is_no_ratio() {
    assert_eq!(["deg", "km^(1/2)", "Qm^2", "qm^2"].map(|it| factor(it).to_ratio()), [None; 4]);
}

#[test]
fn the_reciprocal_of_a_factor() {
    assert_eq!(ft::FACTOR.recip().to_ratio(), Some((1250, 381)));
    assert_eq!(deg::FACTOR.recip().to_f64(), 1_f64.to_degrees());
}

#[test]
fn a_root_is_exact_where_it_can_be() {
    for (text, same) in
        [("(ft^2)^(1/2)", "ft"), ("L^(1/3)", "dm"), ("((deg*km/h)^3)^(1/3)", "deg*km/h")]
    {
        assert_eq!(factor(text), factor(same), "{text}");
        assert!(factor(text).is_exact());
    }
}

#[test]
fn any_other_root_is_near() {
    // Each lacks one thing for an exact root: twos, fives, a numerator, a denominator, π.
    for (text, square) in
        [("B", 8.0), ("km/B", 125.0), ("wk/d", 7.0), ("d/wk", 1.0 / 7.0), ("rev*B", 16.0 * PI)]
    {
        let root = factor(&format!("({text})^(1/2)"));
        assert!(!root.is_exact(), "{text}");
        assert!((root.to_f64() / f64::sqrt(square) - 1.0).abs() < 3e-16, "{text}");
    }
}

#[test]
fn a_ratio_past_38_digits_is_near() {
    let long = factor("lb^8");
    assert!(!long.is_exact() && !factor("km*lb^8").is_exact());
    assert!((long.to_f64() / 0.453_592_37_f64.powi(8) - 1.0).abs() < 2e-15);
}

#[test]
fn equal_sizes_are_equal_factors() {
    assert_eq!((factor("L"), hash_of(&factor("L"))), (factor("dm^3"), hash_of(&factor("dm^3"))));
    assert_ne!(units::L::FACTOR, units::mL::FACTOR);
}

#[test]
fn a_factor_prints_as_a_definition() {
    for (unit, text) in [
        ("m", "1"),
        ("ft", "0.3048"),
        ("mi", "1609.344"),
        ("Mm", "1000000"),
        ("Mm*dam", "1e7"),
        ("mm*dm", "0.0001"),
        ("mm*cm", "1e-5"),
        ("eV", "1.602176634e-19"),
        ("ft*Tm", "3.048e11"),
        ("km/h", "5/18"),
        ("nm/wk", "3.125e-13/189"),
        ("deg", "1/180*pi"),
        ("1/rev", "0.5/pi"),
        ("rev^2", "4*pi^2"),
        ("B^(1/2)", "~2.8284271247461903e0"),
    ] {
        assert_eq!(factor(unit).to_string(), text, "{unit}");
    }
    assert_eq!(format!("{:?}", ft::FACTOR), "Factor(0.3048)");
}
