//! A thread keeps the units that it has resolved. No result may depend on that.

use crate::support::for_all;
use proptest::collection::vec;
use proptest::sample::select;
use std::fmt::Debug;
use std::str::FromStr;
use units_si::prelude::*;
use units_si::units::{degF, ft, mV};
use units_si::{InUnit, ParseError};

/// With a space in front, a text is always read in full.
#[track_caller]
fn assert_as_in_full<T: FromStr<Err = ParseError> + Debug>(text: &str) {
    let outcome =
        |text: &str| text.parse::<T>().map(|it| format!("{it:?}")).map_err(|it| it.kind());
    assert_eq!(outcome(text), outcome(&format!(" {text}")), "{text}");
}

#[test]
fn a_text_gives_the_same_whatever_was_read_before() {
    let numbers = r"-?(0|5|10|0\.125|[0-9]{1,21}(\.[0-9]{1,20})?)(e-?[0-9]{1,3})?";
    let units = [
        " km",
        "km",
        " ft",
        " °F",
        " K",
        " mV",
        " V",
        " 1/s",
        "/2 s",
        " 1/2 s",
        " 234 m",
        " min",
        " mm",
        " kilometres",
        " kilo metres",
        " kilometrez",
        " ft 3 in",
        "³ m",
        ":30 h",
        " dBV",
        "",
        " %",
        " Em",
    ];
    for_all(150, vec((numbers, select(units.to_vec())), 30), |texts| {
        for text in texts.iter().map(|(number, unit)| format!("{number}{unit}")) {
            assert_as_in_full::<Length>(&text);
            assert_as_in_full::<Length<f32>>(&text);
            assert_as_in_full::<Length<u32>>(&text);
            assert_as_in_full::<Time>(&text);
            assert_as_in_full::<Frequency>(&text);
            assert_as_in_full::<TemperaturePoint<f32>>(&text);
            assert_as_in_full::<InUnit<mV, i16>>(&text);
            assert_as_in_full::<InUnit<ft>>(&text);
            assert_as_in_full::<InUnit<degF, i32>>(&text);
        }
    });
}

#[test]
fn a_known_unit_does_not_take_the_rest_of_a_number() {
    assert_eq!("5.5/2 s".parse(), Ok(Hz!(2.75)));
    assert_eq!("5/2 s".parse::<Frequency>().unwrap_err().span(), 4..5);
    for (text, feet) in
        [("1/2 ft", 0.5), ("3/2 ft", 1.5), ("1 234 ft", 1234.0), ("2 234 ft", 2234.0)]
    {
        assert_eq!(text.parse(), Ok(InUnit::<ft>::new(feet)), "{text}");
    }
}

#[test]
fn long_units_that_start_and_end_alike_are_kept_apart() {
    for _ in 0..2 {
        assert_eq!("2 millimetres".parse(), Ok(mm!(2.0)));
        assert_eq!("2 millometres".parse::<Length>().ok(), None);
    }
}

#[test]
fn each_table_keeps_its_own_meaning() {
    units_si::unit! {
        mod yard;
        Length { double_foot "ft" = 0.6096; }
    }
    for _ in 0..2 {
        assert_eq!("1 ft".parse(), Ok(m!(0.3048)));
        assert_eq!(yard::REGISTRY.parse_as("1 ft"), Ok(m!(0.6096)));
    }
}
