//! Measurements as text.

use units_si::prelude::*;
use units_si::uncertain::Notation;
use units_si::{Uncertain, units};

#[track_caller]
fn assert_prints(cases: &[(f64, f64, &str, &str)]) {
    for &(value, uncertainty, usual, concise) in cases {
        let number = Uncertain::new(value, uncertainty);
        assert_eq!(number.to_string(), usual);
        assert_eq!(number.styled(Notation::Concise).to_string(), concise);
    }
}

#[test]
fn the_value_ends_at_the_second_digit_of_the_uncertainty() {
    assert_prints(&[
        (9.8107, 0.0527, "(9.811 ± 0.053)", "9.811(53)"),
        (-0.5, 0.02, "(-0.500 ± 0.020)", "-0.500(20)"),
        (12_345.6, 1234.0, "(12300 ± 1200)", "12300(1200)"),
        (0.0, 0.25, "(0.00 ± 0.25)", "0.00(25)"),
    ]);
}

#[test]
fn rounding_carries_into_a_new_digit() {
    assert_prints(&[
        (1.0, 0.0996, "(1.00 ± 0.10)", "1.00(10)"),
        (999.96, 1.2, "(1000.0 ± 1.2)", "1000.0(12)"),
        (9.9996e20, 1.2e18, "(1.0000 ± 0.0012)e21", "1.0000(12)e21"),
    ]);
}

#[test]
fn a_value_below_its_uncertainty_is_rounded_once() {
    assert_prints(&[
        (14.6, 250.0, "(10 ± 250)", "10(250)"),
        (7.0, 250.0, "(10 ± 250)", "10(250)"),
        (4.9, 250.0, "(0 ± 250)", "0(250)"),
        (0.7, 250.0, "(0 ± 250)", "0(250)"),
    ]);
}

#[test]
fn large_and_small_numbers_share_an_exponent() {
    assert_prints(&[
        (6.02e23, 3e20, "(6.0200 ± 0.0030)e23", "6.0200(30)e23"),
        (0.0, 2.5e-9, "(0.0 ± 2.5)e-9", "0.0(25)e-9"),
    ]);
}

#[test]
fn a_value_shows_no_more_digits_than_its_float_has() {
    assert_prints(&[
        (0.1, 0.0, "(0.1 ± 0)", "0.1(0)"),
        (1.5e-9, 0.0, "(1.5e-9 ± 0)", "(1.5e-9 +/- 0)"),
        (0.1, 1e-25, "(0.1 ± 1.0e-25)", "(0.1 +/- 1.0e-25)"),
    ]);
}

#[test]
fn what_is_not_finite_prints_as_a_float_does() {
    assert_eq!(Uncertain::new(0.0, 0.1).sqrt().to_string(), "(0 ± inf)");
    assert_eq!(Uncertain::exact(f64::NAN).to_string(), "(NaN ± 0)");
}

#[test]
fn a_precision_sets_the_places_of_both() {
    let length = m!(1234.5678).with_uncertainty(m!(2.345_67));
    assert_eq!(format!("{length:.3}"), "(1234.568 ± 2.346) m");
    assert_eq!(format!("{length:.3?}"), "(1234.568 ± 2.346) m");
    assert_eq!(format!("{length:.3e}"), "(1.235 ± 0.002)e3 m");
    assert_eq!(format!("{:.1}", m!(1.26).exact()), "(1.3 ± 0.0) m");
}

#[test]
fn an_exponent_can_be_asked_for() {
    let length = m!(1234.5678).with_uncertainty(m!(2.345));
    assert_eq!(format!("{length:e}"), "(1.2346 ± 0.0023)e3 m");
    assert_eq!(format!("{length:+E}"), "(+1.2346 ± 0.0023)E3 m");
    assert_eq!(format!("{:E}", m!(1200.0).exact()), "(1.2E3 ± 0) m");
}

#[test]
fn the_width_counts_characters() {
    let number = Uncertain::new(1.0, 0.5);
    assert_eq!(format!("{number:15.1}"), "    (1.0 ± 0.5)");
    assert_eq!(format!("{number:*<13.1}"), "(1.0 ± 0.5)**");
    assert_eq!(format!("{number:*^13.1}"), "*(1.0 ± 0.5)*");
    assert_eq!(format!("{:08.1}", number.styled(Notation::Concise)), "001.0(5)");
    assert_eq!(format!("{:15.1}", m!(number)), "  (1.0 ± 0.5) m");
}

#[test]
fn debug_has_every_digit() {
    let length = m!(1.234_567_89).with_uncertainty(m!(0.123_456));
    assert_eq!(format!("{length:?}"), "(1.23456789 ± 0.123456) m");
}

#[test]
fn a_notation_reaches_through_a_unit() {
    let room = degC!(20.0).with_uncertainty(K!(0.5));
    assert_eq!(room.styled(Notation::Concise).display(units::degF).to_string(), "68.00(90) °F");
    let length = km!(2.0).with_uncertainty(m!(15.0)).styled(Notation::Ascii);
    assert_eq!(length.display(units::km).long().to_string(), "(2.000 +/- 0.015) kilometres");
}

#[test]
fn a_whole_reading_stays_whole_on_every_scale() {
    let room = degC!(Uncertain::exact(20.0));
    assert_eq!(room.nominal(), degF!(68.0));
    assert_eq!(room.display(units::degF).to_string(), "(68 ± 0) °F");
    assert_eq!(room.styled(Notation::Concise).display(units::degF).to_string(), "68(0) °F");
    assert_eq!(degF!(Uncertain::new(-40.0, 1.0)).nominal(), degC!(-40.0));
}

#[test]
fn the_rounding_of_a_conversion_does_not_show() {
    let length = inch!(3.0).exact();
    assert_eq!(length.display(q!(inch)).to_string(), "(3 ± 0) in");
    assert_eq!(length.styled(Notation::Concise).display(q!(inch)).to_string(), "3(0) in");
    assert_eq!(degC!(21.3).exact().display(q!(degC)).to_string(), "(21.3 ± 0) °C");
    let measured = inch!(3.0).with_uncertainty(inch!(1.0));
    assert_eq!(format!("{:?}", measured.display(q!(inch))), "(3.0 ± 1.0) in");
}

#[test]
fn every_digit_takes_a_plus() {
    assert_eq!(format!("{:+?}", m!(Uncertain::new(1.5, 0.25))), "(+1.5 ± 0.25) m");
}
