//! The schemas of a system that stores bare numbers, and of keys that have a form.

use super::super::by_system::lab;
use super::{assert_agree, schema_of};
use schemars::generate::SchemaSettings;
use serde_json::json;
use std::collections::BTreeMap;
use units_si::prelude::*;
use units_si::serde::{In, Keys};
use units_si::units::{km, min};
use units_si::{Point, Quantity, Vector};

#[test]
fn numbers_and_text_are_admitted() {
    assert_agree::<lab::Mass>(json!([1.5, 2, "2 kDa"]), json!(["kDa", true, [1.0]]));
    assert_agree::<lab::Charge<u8>>(json!([255, "2 e"]), json!([256, -1, 1.5]));
    assert_agree::<Point<lab::Blank>>(json!([1.5, "2 kDa"]), json!([null]));
    type Pair = Quantity<Vector<lab::kind::Mass>, [f32; 2]>;
    assert_agree::<Pair>(json!([[1, 2], "[1, 2] Da"]), json!([1, [1], "[1] Da"]));
}

#[test]
fn a_long_integer_is_only_a_number() {
    assert_agree::<lab::Charge<i128>>(json!([2]), json!(["2 e"]));
}

#[test]
fn what_is_written_is_only_a_number() {
    let generator = SchemaSettings::default().for_serialize().into_generator();
    let schema = generator.into_root_schema_for::<lab::Mass<f32>>().to_value();
    assert_eq!([&schema["type"], &schema["format"]], ["number", "float"]);
    assert_eq!(schema["description"], "In Da.");
}

#[test]
fn keys_in_a_unit_are_those_of_the_integer() {
    type Splits = BTreeMap<Time<u32>, Length>;
    let schema = Keys::<In<min>, In<km>>::schema::<Splits>(&mut Default::default()).to_value();
    let bare = schema_of::<BTreeMap<u32, f64>>();
    let pattern = bare["patternProperties"].as_object().unwrap().keys().next().unwrap();
    assert_eq!(schema["patternProperties"][pattern]["description"], "In km.");
}
