//! What a number with no unit means to each type.

use super::formats::{Format, assert_says, from_csv};
use serde::{Deserialize, Serialize};
use units_si::prelude::*;
use units_si::units::{percent, ppm};
use units_si::{AnyQuantity, InUnit};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Record<T> {
    field: T,
}

/// A record of each readable format, with `number` bare in its field.
fn records(number: &str) -> [(Format, Vec<u8>); 5] {
    [
        (Format::Json, format!(r#"{{"field": {number}}}"#).into()),
        (Format::Toml, format!("field = {number}").into()),
        (Format::Yaml, format!("field: {number}").into()),
        (Format::Ron, format!("(field: {number})").into()),
        (Format::Csv, number.into()),
    ]
}

#[test]
fn a_bare_number_of_percent_has_two_readings() {
    for (format, bytes) in ["50", "0.5", "-5e1"].into_iter().flat_map(records) {
        let outcome = format.read::<Record<InUnit<percent>>>(&bytes);
        assert_says(outcome, &["two readings", "serde::stored"]);
    }
}

#[test]
fn a_quoted_bare_number_has_two_readings_too() {
    for json in [r#""50""#, r#"" 1 000 ""#, r#""1/2""#, r#""½""#, r#""10^3""#] {
        assert_says(serde_json::from_str::<InUnit<ppm, u128>>(json), &["two readings"]);
    }
}

#[test]
fn a_ratio_with_its_unit_has_one_reading() {
    let share: InUnit<percent> = serde_json::from_str(r#""5000 ppm""#).unwrap();
    assert_eq!(share.value(), 0.5);
}

#[test]
fn a_bare_number_has_one_reading_in_a_unit_of_size_one() {
    type MetrePerMetre = units_si::unit::Per<units_si::units::m, units_si::units::m>;
    assert_eq!(serde_json::from_str::<InUnit<MetrePerMetre>>("0.5").unwrap().value(), 0.5);
}

#[test]
fn a_bare_number_is_a_dimensionless_any_quantity_in_every_readable_format() {
    let half = AnyQuantity::from(Dimensionless::from(0.5));
    for (format, bytes) in records("0.5") {
        assert_eq!(format.read::<Record<AnyQuantity>>(&bytes).unwrap().field, half, "{format:?}");
    }
}

#[test]
fn a_bare_length_names_the_cure_in_json_toml_yaml_and_csv() {
    for (format, bytes) in records("5").into_iter().filter(|&(format, _)| format != Format::Ron) {
        assert_says(format.read::<Record<Length>>(&bytes), &["serde::text", "serde::stored"]);
    }
}

#[test]
fn a_csv_ratio_out_of_range_is_an_error() {
    for text in ["1e400", "-1e400", "1e-400"] {
        assert!(from_csv::<Dimensionless>(text).is_err(), "{text}");
        assert!(from_csv::<AnyQuantity>(text).is_err(), "{text}");
    }
}

#[test]
fn a_ratio_may_be_a_long_row_of_digits() {
    let long = "100000000000000000000";
    assert_eq!(from_csv::<Dimensionless>(long).unwrap(), 1e20);
    assert_eq!(serde_yaml_ng::from_str::<Dimensionless>(long).unwrap(), 1e20);
    assert_eq!(serde_yaml_ng::from_str::<Dimensionless>(&format!("-{long}")).unwrap(), -1e20);
}

#[test]
fn an_integer_is_not_read_from_a_float_that_may_have_lost_digits() {
    let read = serde_json::from_str::<Dimensionless<i64>>;
    assert_says(read("9007199254740993.0"), &["lost digits"]);
    assert_eq!(read("1e15").unwrap(), 1_000_000_000_000_000);
}

#[derive(Debug, PartialEq, Deserialize)]
struct Stored<T: units_si::Primitive + serde::de::DeserializeOwned>(
    #[serde(with = "units_si::serde::stored", bound = "")] Length<T>,
);

#[test]
fn a_stored_number_that_f32_cannot_hold_is_an_error() {
    for number in [1e39, -1e39, 1e-60] {
        let bytes = rmp_serde::to_vec(&number).unwrap();
        assert_says(rmp_serde::from_slice::<Length<f32>>(&bytes), &["range of `f32`"]);
        assert_says(from_csv::<Stored<f32>>(&format!("{number:e}")), &["range of `f32`"]);
    }
}

#[test]
fn a_stored_number_in_csv_is_infinite_only_if_it_says_so() {
    assert_says(from_csv::<Stored<f64>>("1e400"), &["1e400 is out of the range"]);
    assert_eq!(from_csv::<Stored<f64>>("inf").unwrap().0, m!(f64::INFINITY));
    assert_eq!(from_csv::<Stored<f64>>("0e5").unwrap().0, m!(0.0));
}

#[test]
fn a_stored_float_may_be_written_as_an_integer() {
    assert_eq!(serde_json::from_str::<Stored<f64>>("-3").unwrap().0, m!(-3.0));
    assert_eq!(serde_json::from_str::<Stored<f32>>("3").unwrap().0, m!(3.0));
}

#[test]
fn a_stored_number_is_not_read_from_text() {
    let quoted = toml::Value::from("1.5");
    assert_says(Stored::<f64>::deserialize(quoted), &["expected a bare number"]);
}

#[test]
fn a_stored_integer_keeps_every_digit() {
    let read: Stored<u64> = serde_json::from_str("18446744073709551615").unwrap();
    assert_eq!(read.0.stored(), u64::MAX);
}
