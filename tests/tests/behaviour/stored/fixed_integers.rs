//! `In` converts an integer exactly, or not at all.

use super::formats::assert_says;
use crate::support::for_all;
use serde_json::json;
use serde_json::value::Serializer;
use units_si::prelude::*;
use units_si::serde::{FixedUnit, In};
use units_si::units::{B, cdegC, deg, degC, ft, km, mm};

#[test]
fn a_whole_number_of_the_unit_is_written_and_read() {
    for_all(500, -2_000_000..2_000_000_i32, |count| {
        assert_eq!(In::<km>::serialize(&m!(count * 1000), Serializer).unwrap(), count);
        assert_eq!(In::<mm>::serialize(&m!(count), Serializer).unwrap(), count * 1000);
        let from_km: Length<i32> = In::<km>::deserialize(json!(count)).unwrap();
        let from_mm: Length<i32> = In::<mm>::deserialize(json!(count * 1000)).unwrap();
        assert_eq!((from_km, from_mm), (m!(count * 1000), m!(count)));
    });
}

#[test]
fn a_factor_need_not_be_whole() {
    assert_eq!(
        In::<ft>::serialize(&m!([381_i32, -762]), Serializer).unwrap(),
        json!([1250, -2500])
    );
}

#[test]
fn no_digit_is_lost_in_a_float() {
    let bytes = (1_u64 << 60) + 1;
    assert_eq!(In::<B>::serialize(&bit!(8 * bytes), Serializer).unwrap(), bytes);
}

#[test]
fn a_point_is_a_reading() {
    let room = TemperaturePoint::from_stored(293_i32);
    assert_eq!(In::<cdegC>::serialize(&room, Serializer).unwrap(), 1985);
    assert_eq!(In::<cdegC>::deserialize::<TemperaturePoint<i32>, _>(json!(1985)).unwrap(), room);
    assert_says(In::<degC>::serialize(&room, Serializer), &["293", "exactly"]);
}

#[test]
fn a_fraction_is_an_error() {
    assert_says(In::<km>::serialize(&m!(1500_i32), Serializer), &["1500", "in km", "exactly"]);
    assert_says(In::<deg>::serialize(&rad!(1_i32), Serializer), &["exactly"]);
    assert_says(In::<mm>::deserialize::<Length<i32>, _>(json!(1500)), &["1500 mm", "exactly"]);
    assert_says(In::<km>::deserialize::<Length<i32>, _>(json!(1.5)), &["1.5", "i32"]);
}

#[test]
fn an_overflow_is_an_error() {
    assert_says(In::<mm>::serialize(&m!(66_u16), Serializer), &["66", "`u16`", "range"]);
    assert_says(In::<km>::deserialize::<Length<u16>, _>(json!(66)), &["66 km", "`u16`", "range"]);
}

#[test]
fn fixed_unit_names_the_integer() {
    fn read<T: FixedUnit<km, Bare = Option<u16>>>() -> T {
        In::<km>::deserialize(json!(2)).unwrap()
    }
    assert_eq!(read::<Option<Length<u16>>>(), Some(m!(2000)));
}
