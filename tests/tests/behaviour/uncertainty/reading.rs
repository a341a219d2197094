//! Measurements from text.

use super::assert_is;
use crate::support::for_all;
use std::fmt::Debug;
use std::ops::Range;
use std::str::FromStr;
use units_si::ParseErrorKind::{self, *};
use units_si::prelude::*;
use units_si::uncertain::Notation;
use units_si::{ParseError, REGISTRY, Uncertain};

#[track_caller]
fn assert_lengths(texts: &[&str], metres: f64, uncertainty: f64) {
    for text in texts {
        let length: Length<Uncertain> = text.parse().unwrap_or_else(|e| panic!("{text}: {e}"));
        assert_is(length.as_stored(), metres, uncertainty);
    }
}

#[track_caller]
fn assert_refused<T>(cases: &[(&str, ParseErrorKind, Range<usize>)])
where
    T: FromStr<Err = ParseError> + Debug,
{
    for (text, kind, span) in cases {
        let error = text.parse::<T>().expect_err(text);
        assert_eq!((error.kind(), &error.span()), (*kind, span), "{text}: {error}");
    }
}

#[test]
fn every_separator_is_read() {
    let texts = ["-2.5 ± 0.1 km", "-2.5+/-0.1km", "−2.5 +- .1 km", " ( -2,5 ± 0,1 ) kilometres "];
    assert_lengths(&texts, -2500.0, 100.0);
}

#[test]
fn a_power_of_ten_after_the_bracket_applies_to_both() {
    let texts = ["(2.5 ± 0.1)e3 m", "(2.5+/-0.1)E+03 m", "2.5(1) × 10³ m", "2.5(1) x 10^(6) mm"];
    assert_lengths(&texts, 2500.0, 100.0);
}

#[test]
fn each_number_may_have_its_own_exponent() {
    let texts = ["2.5e3 ± 1e2 m", "(2.5e3 ± 100) m", "2500 ± 1e2 m", "2.5×10³ ± 1×10² m"];
    assert_lengths(&texts, 2500.0, 100.0);
}

#[test]
fn the_bracket_counts_the_last_digits() {
    assert_lengths(&["12.3(12) m", "12.30(120) m", "12.3(1.2) m", "1230 (120) cm"], 12.3, 1.2);
    assert_lengths(&["-1.672 621 925 95(52)e-27 m"], -1.672_621_925_95e-27, 5.2e-37);
}

#[test]
fn each_number_may_have_its_own_unit() {
    assert_lengths(&["5 ft 11 in ± 1/2 in", "5'11\" ± ½\"", "71 in ± 12.7 mm"], 1.8034, 0.0127);
}

#[test]
fn a_fraction_is_relative_to_the_size_of_the_value() {
    assert_lengths(&["-2 km ± 0.5 %", "-2 km ± 5000 ppm"], -2000.0, 10.0);
}

#[test]
fn a_unit_may_start_with_a_one() {
    assert_is("50 ± 2 1/s".parse::<Frequency<Uncertain>>().unwrap().as_stored(), 50.0, 2.0);
}

#[test]
fn the_uncertainty_of_a_reading_is_a_difference() {
    for text in ["20 ± 0.5 °C", "68.0(9) °F", "20 °C ± 0.9 °F", "20 °C ± 500 mK", "20 °C ± 0.5 Δ°C"]
    {
        assert_is(text.parse::<TemperaturePoint<Uncertain>>().unwrap().as_stored(), 293.15, 0.5);
    }
}

#[test]
fn a_reading_may_lie_on_the_origin() {
    let point: TemperaturePoint<Uncertain> = "-273.15 ± 1 °C".parse().unwrap();
    assert_is(point.as_stored(), 0.0, 1.0);
}

#[test]
fn a_reading_and_a_difference_are_kept_apart() {
    assert_refused::<Temperature<Uncertain>>(&[("20 +- 1 °C", WrongScale, 8..11)]);
    assert_refused::<TemperaturePoint<Uncertain>>(&[
        ("20 +- 1 Δ°C", WrongScale, 8..13),
        ("20 °C +- 1 %", Syntax, 12..13),
    ]);
}

#[test]
fn a_ratio_takes_a_percentage_that_has_one_meaning() {
    for text in ["(50 ± 2) %", "50(2) %", "50 % ± 2 %", "0.5 ± 0.02"] {
        assert_is(text.parse::<Ratio<Uncertain>>().unwrap().as_stored(), 0.5, 0.02);
    }
    assert_refused::<Ratio<Uncertain>>(&[
        ("0.5 +- 2 %", Syntax, 9..10),
        ("400 ppm +- 2 %", Syntax, 13..14),
        ("50 % +- 2", Syntax, 9..9),
    ]);
}

#[test]
fn a_bad_uncertainty_is_refused_in_its_place() {
    assert_refused::<Length<Uncertain>>(&[
        ("5 +- -1 m", InvalidNumber, 5..7),
        ("5 +- inf m", InvalidNumber, 5..8),
        ("5 +- NaN m", InvalidNumber, 5..8),
        ("5 m +- -1 %", InvalidNumber, 7..9),
        ("0 m +- -1 %", InvalidNumber, 7..9),
        ("5.0(-1) m", InvalidNumber, 0..6),
        ("5 +- 1e308 km", OutOfRange, 5..10),
        ("5 +- 1e-320 nm", OutOfRange, 5..11),
    ]);
}

#[test]
fn what_is_missing_is_named_in_its_place() {
    assert_refused::<Length<Uncertain>>(&[
        (" ", Empty, 0..1),
        ("5 m", Syntax, 3..3),
        ("+- 1 m", MissingNumber, 1..1),
        ("5 +- m", MissingNumber, 5..5),
        ("5 +- 1", MissingUnit, 6..6),
        ("5 m +- 1", MissingUnit, 8..8),
        ("(5 +- 1 m", Syntax, 8..9),
    ]);
}

#[test]
fn a_wrong_unit_is_named_in_its_place() {
    assert_refused::<Length<Uncertain>>(&[
        ("(5 +- 1) s", WrongDimension, 9..10),
        ("5 s +- 1 m", WrongDimension, 2..3),
        ("5 m +- 1 s", WrongDimension, 9..10),
        ("5(1) kilomter", UnknownUnit, 5..13),
    ]);
}

#[test]
fn what_has_two_readings_is_refused() {
    assert_refused::<Length<Uncertain>>(&[
        ("6.6 +- 0.1 x 10^3 m", Syntax, 10..17),
        ("(1e3 +- 1)e3 m", InvalidNumber, 2..4),
        ("1.5e3(2) m", InvalidNumber, 3..5),
        ("1/2(1) m", InvalidNumber, 0..5),
        ("1,500 +- 2 m", Ambiguous, 0..5),
    ]);
    assert!("5 ± 1 ft 3 in".parse::<Length<Uncertain>>().is_err());
}

#[test]
fn a_number_is_read_with_no_unit() {
    for text in ["1.50 ± 0.02", "1.50(2)", "(15.0 +/- 0.2)e-1"] {
        assert_is(&text.parse().unwrap(), 1.5, 0.02);
    }
    assert_refused::<Uncertain>(&[
        ("1 +- 2 m", Syntax, 7..8),
        ("1 m +- 2", Syntax, 2..3),
        ("1 +- 1e-999", OutOfRange, 5..11),
        ("1.2.3 +- 1", InvalidNumber, 0..5),
    ]);
}

#[test]
fn a_registry_reads_measurements() {
    let length: Length<Uncertain> = REGISTRY.parse_as("2 ± 0.5 km").unwrap();
    assert_is(length.as_stored(), 2000.0, 500.0);
}

#[test]
fn every_notation_reads_back_to_its_last_digit() {
    for_all(500, (-10.0..10.0_f64, 1.0..10.0_f64, -40..40, -20..3), |(value, spread, ten, gap)| {
        let uncertainty = m!(spread * 10_f64.powi(ten + gap));
        let length = m!(value * 10_f64.powi(ten)).with_uncertainty(uncertainty);
        for notation in [Notation::PlusMinus, Notation::Ascii, Notation::Concise] {
            let read: Length<Uncertain> = length.styled(notation).to_string().parse().unwrap();
            assert!((read.nominal() - length.nominal()).abs() <= uncertainty * 0.1);
            assert!((read.uncertainty() - uncertainty).abs() <= uncertainty * 0.05);
        }
    });
}

#[test]
fn any_text_gives_a_measurement_or_an_error_within_it() {
    let pieces = r"(5|0\.1|1/2|½|,|\.| |±|\+/-|-|\(|\)|e3|e|×10|\^|³|m|°C|%|inf|'){0,9}";
    for_all(1000, pieces, |text: String| {
        let outcomes = [
            text.parse().map(Length::<Uncertain>::into_stored),
            text.parse().map(Ratio::<Uncertain>::into_stored),
            text.parse().map(TemperaturePoint::<Uncertain>::into_stored),
            text.parse(),
        ];
        for outcome in outcomes {
            match outcome {
                Ok(number) => assert!(number.uncertainty().is_finite()),
                Err(error) => assert!(text.get(error.span()).is_some(), "{error}"),
            }
        }
    });
}

#[test]
fn a_fraction_before_the_unit_is_relative() {
    let texts = ["100 ± 2% km", "100 ± 2 % km", "(100 ± 2 %) km", "100 ± 20‰ km", "(1 ± 2%)e5 m"];
    assert_lengths(&texts, 100_000.0, 2000.0);
    assert_is("5 ± 1 % s-1".parse::<Frequency<Uncertain>>().unwrap().as_stored(), 0.05, 0.01);
    assert_refused::<Frequency<Uncertain>>(&[("5 +- 1% s-1", Syntax, 6..7)]);
    assert_refused::<TemperaturePoint<Uncertain>>(&[("20 +- 1% K", Syntax, 7..8)]);
    assert_refused::<Length<Uncertain>>(&[("(5 +- 1 s) m", Syntax, 8..9)]);
}

#[test]
fn one_number_can_make_the_other_unclear() {
    assert_refused::<Length<Uncertain>>(&[
        ("12.345,6 +- 1.250 m", Ambiguous, 12..17),
        ("1.250 +- 0,5 m", Ambiguous, 0..5),
        ("1.23+-0.04E5 m", Syntax, 10..12),
        ("(1.23+-0.04e5) m", Syntax, 11..13),
    ]);
    assert_lengths(&["5 ± 2e-2 m", "5.000 ± 0.020 m"], 5.0, 0.02);
}

#[test]
fn the_concise_form_may_have_grouped_digits() {
    assert_lengths(&["1,234.5(12) m", "1.234,5(12) m", "1'234.5(12) m"], 1234.5, 1.2);
}
