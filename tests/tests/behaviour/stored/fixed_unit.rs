//! `In`: which number is written, and what is refused.

use super::formats::assert_says;
use crate::support::for_all;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::value::Serializer;
use serde_json::{Value, json};
use units_si::prelude::*;
use units_si::serde::{FixedUnit, In};
use units_si::unit::Per;
use units_si::units::{degC, degF, h, kW, km, mm};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Load(#[serde(with = "In::<kW>")] Power);

fn through_postcard<T: Serialize + DeserializeOwned>(value: &T) -> T {
    postcard::from_bytes(&postcard::to_allocvec(value).unwrap()).unwrap()
}

#[test]
fn a_binary_format_changes_no_value_that_a_float_in_the_unit_gives() {
    for_all(2000, -1e6..1e6_f64, |kilowatts| {
        let load = Load(Power::new(kilowatts, kW));
        assert_eq!(through_postcard(&load), load);
    });
}

#[test]
fn a_binary_format_changes_no_reading() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Readings(
        #[serde(with = "In::<degF>")] TemperaturePoint,
        #[serde(with = "In::<degF>")] TemperaturePoint<f32>,
    );
    for_all(2000, (-450.0..450_f64, 0..4), |(reading, smallness)| {
        let reading = reading / 10_f64.powi(smallness);
        let readings = Readings(degF!(reading), degF!(reading as f32));
        assert_eq!(through_postcard(&readings), readings);
    });
}

#[test]
fn a_value_that_no_float_in_the_unit_gives_comes_back_as_its_neighbour() {
    for_all(2000, 1.0..1e6_f64, |watts| {
        let Load(read) = through_postcard(&Load(W!(watts)));
        assert!(read.stored().to_bits().abs_diff(watts.to_bits()) <= 1);
    });
}

#[test]
fn a_number_that_overflows_the_stored_unit_is_an_error() {
    assert_says(serde_json::from_str::<Load>("1e307"), &["1e307 kW", "range of `f64`"]);
}

#[test]
fn a_number_that_vanishes_in_the_stored_unit_is_an_error() {
    assert_says(In::<mm>::deserialize::<Length<f32>, _>(json!(1e-44)), &["range of `f32`"]);
}

#[test]
fn a_value_that_overflows_the_unit_is_not_written() {
    assert_says(In::<mm>::serialize(&m!(1e307), Serializer), &["1e307", "in mm"]);
}

#[test]
fn a_value_that_vanishes_in_the_unit_is_not_written() {
    let outcome = In::<units_si::units::pc>::serialize(&m!(1e-30_f32), Serializer);
    assert_says(outcome, &["range of `f32`"]);
}

#[test]
fn a_value_that_has_decayed_to_a_subnormal_is_written_as_zero() {
    assert_eq!(serde_json::to_string(&Load(W!(5e-324))).unwrap(), "0.0");
}

#[test]
fn a_number_that_was_rounded_up_from_the_largest_float_is_read() {
    let above = f64::from_bits((f64::MAX / 1000.0).to_bits() + 1);
    let Load(read) = serde_json::from_value(json!(above)).unwrap();
    assert!(f64::MAX.to_bits() - read.stored().to_bits() <= 4);
}

#[test]
fn infinity_survives() {
    assert_eq!(through_postcard(&Load(W!(f64::INFINITY))), Load(W!(f64::INFINITY)));
}

#[test]
fn the_zero_of_a_scale_and_of_its_origin_are_in_range() {
    assert_eq!(In::<degC>::serialize(&degC!(0.0), Serializer).unwrap(), 0.0);
    let coldest: TemperaturePoint = In::<degC>::deserialize(json!(-273.15)).unwrap();
    assert_eq!(coldest.stored(), 0.0);
}

#[test]
fn the_unit_may_be_a_compound() {
    assert_eq!(In::<Per<km, h>>::serialize(&q!(25.0 m/s), Serializer).unwrap(), 90.0);
}

#[test]
fn none_goes_through_toml_with_a_default() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Oven {
        #[serde(with = "In::<degC>", default)]
        limit: Option<TemperaturePoint>,
    }
    let text = toml::to_string(&Oven { limit: None }).unwrap();
    assert_eq!(toml::from_str::<Oven>(&text).unwrap(), Oven { limit: None });
}

#[test]
fn generic_code_is_bounded_by_fixed_unit() {
    fn write<U: units_si::Unit, T: FixedUnit<U, Bare: Serialize>>(field: &T) -> Value {
        In::<U>::serialize(field, Serializer).unwrap()
    }
    fn read<T: FixedUnit<kW, Bare = Vec<Option<f64>>>>(value: Value) -> T {
        In::<kW>::deserialize(value).unwrap()
    }
    let loads = vec![Some(W!(1500.0)), None];
    assert_eq!(write::<kW, _>(&loads), json!([1.5, null]));
    assert_eq!(read::<Vec<Option<Power>>>(json!([1.5, null])), loads);
}
