//! Text that is refused: the kind of each error, its place and its words.

use std::fmt::Debug;
use std::ops::Range;
use std::str::FromStr;
use units_si::ParseErrorKind::{self, *};
use units_si::prelude::*;
use units_si::{ParseError, REGISTRY, tensor, vector};

#[track_caller]
fn refuses<T: FromStr<Err = ParseError> + Debug>(
    cases: &[(&str, ParseErrorKind, Range<usize>, &str)],
) {
    for (text, kind, span, words) in cases {
        let error = text.parse::<T>().expect_err(text);
        assert_eq!((error.kind(), error.span()), (*kind, span.clone()), "{text}: {error}");
        assert!(error.to_string().contains(words), "{text}: {error}");
    }
}

fn error(text: &str) -> ParseError {
    text.parse::<Length>().unwrap_err()
}

#[test]
fn a_number_that_is_not_well_formed() {
    refuses::<Length>(&[
        ("-", MissingNumber, 1..1, "but the text ends"),
        ("1.2.3 m", InvalidNumber, 0..5, "one decimal mark"),
        ("1,23,456.7 m", InvalidNumber, 0..10, "three digits in each group"),
        ("1,234,56 m", InvalidNumber, 0..8, "one decimal mark"),
        ("1 234,567.8 m", InvalidNumber, 0..11, "one decimal mark"),
        ("1/0 m", InvalidNumber, 0..3, "a divisor above zero"),
        ("1 2/2 m", InvalidNumber, 0..5, "less than 1"),
    ]);
}

#[test]
fn a_number_outside_the_range_of_a_float() {
    refuses::<Length>(&[
        (" 1e-999 m ", OutOfRange, 1..9, "outside the range"),
        ("1e300 Qm", OutOfRange, 0..8, "outside the range"),
        ("1e-300 qm", OutOfRange, 0..9, "outside the range"),
    ]);
    refuses::<Length<f32>>(&[("1e39 m", OutOfRange, 0..6, "outside the range")]);
}

#[test]
fn a_number_that_the_integer_cannot_hold() {
    refuses::<Length<u8>>(&[
        ("4 cm", Inexact, 0..4, "not a whole number"),
        ("256 m", OutOfRange, 0..5, "outside the range"),
        ("-1 m", OutOfRange, 0..4, "outside the range"),
        ("inf m", OutOfRange, 0..5, "outside the range"),
    ]);
}

#[test]
fn a_sum_that_is_out_of_order() {
    refuses::<Length>(&[
        ("11 in 5 ft", Syntax, 8..10, "smaller than the one before"),
        ("1 m 2 m", Syntax, 6..7, "smaller than the one before"),
        ("1 m 2 g", WrongDimension, 6..7, "expected Length, found Mass"),
    ]);
}

#[test]
fn readings_that_are_summed() {
    refuses::<TemperaturePoint>(&[
        ("20 °C 5 mK", Syntax, 3..6, "cannot be summed"),
        ("1 kK 5 °C", Syntax, 7..10, "cannot be summed"),
    ]);
}

#[test]
fn a_reading_for_a_difference_and_the_reverse() {
    refuses::<Temperature>(&[("20 °F", WrongScale, 3..6, "`Δ°F` or `delta_degF`")]);
    refuses::<TemperaturePoint>(&[("20 Δ°C", WrongScale, 3..8, "found a difference")]);
}

#[test]
fn a_count_of_more_than_one_unit() {
    refuses::<Area>(&[("1 L/100 km^2", Syntax, 4..12, "only one unit with no power")]);
}

#[test]
fn a_vector_of_the_wrong_shape() {
    refuses::<vector::Position<[f64; 2]>>(&[
        ("1 m", Syntax, 0..1, "expected `[`"),
        ("[1] m", Syntax, 2..3, "another component"),
        ("[1, 2, 3] m", Syntax, 5..6, "after the last component"),
        ("[1, 2] m)", Syntax, 8..9, "the end"),
        ("[1, 2]", MissingUnit, 6..6, "Length"),
        ("[1, 1e999] m", OutOfRange, 4..9, "range"),
    ]);
    refuses::<tensor::Stress<[[f64; 2]; 2]>>(&[("[[1, 2, 3, 4]] Pa", Syntax, 6..7, "`]`")]);
}

#[test]
fn the_message_ends_with_the_place() {
    assert_eq!(error("5 s").to_string(), "expected Length, found Time (at bytes 2..3)");
    assert_eq!(error("").to_string(), "the text is empty (at byte 0)");
}

#[test]
fn debug_shows_the_kind_and_the_message() {
    assert_eq!(format!("{:?}", error("")), "ParseError(Empty: the text is empty (at byte 0))");
}

#[test]
fn an_error_in_the_target_unit_says_so() {
    let in_target = REGISTRY.convert("1 m", "m/").unwrap_err();
    assert_eq!((in_target.is_in_target(), in_target.span()), (true, 2..2));
    assert!(in_target.to_string().ends_with("(at byte 2 of the target unit)"), "{in_target}");
    assert!(!REGISTRY.convert("1 m/", "m").unwrap_err().is_in_target());
}

#[test]
fn errors_are_equal_by_kind_and_place() {
    assert_eq!(error("5 s"), error("6 A"));
    assert_ne!(error("5 s"), error("5 kg"));
    assert_ne!(error("5 s"), error("5 §"));
}

#[test]
fn a_slip_of_the_pen_gets_a_hint() {
    for (word, hint) in
        [("metr", "metre"), ("kilomter", "kilometer"), ("furlonng", "furlong"), ("KM", "km")]
    {
        let error = error(&format!("5 {word}"));
        assert_eq!(error.suggestion().map(|it| it.to_string()).as_deref(), Some(hint));
        assert!(error.to_string().contains(&format!("did you mean `{hint}`?")), "{error}");
    }
}

#[test]
fn nothing_else_gets_a_hint() {
    for text in ["5 xyzzyq", "5 §", "5 tons", "5 s"] {
        assert!(error(text).suggestion().is_none(), "{text}");
    }
}

#[test]
fn a_long_word_is_quoted_in_part() {
    let error = error(&format!("5 {}", "é".repeat(100)));
    assert_eq!((error.kind(), error.span()), (UnknownUnit, 2..202));
    assert!(error.to_string().contains("éé…`"), "{error}");
}

#[test]
fn a_long_unclear_division_still_names_the_cure() {
    let error = error(&format!("1 W/m{}K", " ".repeat(100)));
    assert!(error.to_string().contains("put brackets around the divisor"), "{error}");
}
