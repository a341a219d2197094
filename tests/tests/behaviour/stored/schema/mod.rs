//! A schema admits what serde writes and reads, and refuses the common slips.

mod bare;
mod pattern;

use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use units_si::prelude::*;
use units_si::serde::{In, stored, text};
use units_si::units::{degC, kW, mV, percent};
use units_si::{AnyQuantity, InUnit, tensor, vector};

fn has_type(value: &Value, name: &Value) -> bool {
    match name.as_str() {
        Some("string") => value.is_string(),
        Some("number") => value.is_number(),
        Some("integer") => value.as_f64().is_some_and(|number| number.fract() == 0.0),
        Some("array") => value.is_array(),
        Some("object") => value.is_object(),
        Some("null") => value.is_null(),
        _ => name.as_array().unwrap().iter().any(|name| has_type(value, name)),
    }
}

/// Validates by JSON Schema 2020-12, and panics at a keyword that it does not know.
fn admits(schema: &Value, value: &Value) -> bool {
    let items = value.as_array();
    let fields = value.as_object();
    schema.as_object().unwrap().iter().all(|(keyword, rule)| match keyword.as_str() {
        "$schema" | "title" | "description" | "examples" | "format" | "default" => true,
        "type" => has_type(value, rule),
        "not" => !admits(rule, value),
        "anyOf" => rule.as_array().unwrap().iter().any(|schema| admits(schema, value)),
        "pattern" => value.as_str().is_none_or(|it| pattern::is_match(rule.as_str().unwrap(), it)),
        "minimum" => !value.is_number() || value.as_f64() >= rule.as_f64(),
        "maximum" => !value.is_number() || value.as_f64() <= rule.as_f64(),
        "minItems" => items.is_none_or(|items| items.len() as u64 >= rule.as_u64().unwrap()),
        "maxItems" => items.is_none_or(|items| items.len() as u64 <= rule.as_u64().unwrap()),
        "items" => items.into_iter().flatten().all(|item| admits(rule, item)),
        "prefixItems" => {
            items.into_iter().flatten().zip(rule.as_array().unwrap()).all(|(it, by)| admits(by, it))
        }
        "required" => fields.is_none_or(|fields| {
            rule.as_array().unwrap().iter().all(|name| fields.contains_key(name.as_str().unwrap()))
        }),
        "properties" => fields.into_iter().flatten().all(|(name, it)| admits(&rule[name], it)),
        "additionalProperties" => fields.into_iter().flatten().all(|(_, it)| admits(rule, it)),
        other => panic!("unknown keyword {other}"),
    })
}

fn schema_of<T: JsonSchema>() -> Value {
    schemars::schema_for!(T).to_value()
}

/// Checks that serde and the schema both take each of `good`, and both refuse each of `bad`.
#[track_caller]
fn assert_agree<T: JsonSchema + Serialize + DeserializeOwned>(good: Value, bad: Value) {
    let schema = schema_of::<T>();
    for value in good.as_array().unwrap().iter().chain(schema["examples"].get(0)) {
        let written = json!(T::deserialize(value).unwrap());
        assert!(admits(&schema, value), "{value} in {schema}");
        assert!(admits(&schema, &written), "{written} in {schema}");
    }
    for value in bad.as_array().unwrap() {
        assert!(T::deserialize(value).is_err(), "{value}");
        assert!(!admits(&schema, value), "{value} in {schema}");
    }
}

#[test]
fn a_scalar_is_text_with_a_number_and_a_unit() {
    assert_agree::<Length>(
        json!(["12.5 m", "5 ft 11 in", "½ in", "⅞ in", "-1e300km", "-inf m", "∞ m", "NaN m", "5'"]),
        json!([5, "5", " -1.5e3 ", "m", "", null, [1.0]]),
    );
}

#[test]
fn a_point_is_text() {
    assert_agree::<TemperaturePoint>(json!(["20 °C"]), json!([20, "20"]));
}

#[test]
fn a_level_is_text() {
    type Signal = units_si::Level<units_si::levels::units::dBm>;
    assert_agree::<Signal>(json!(["-70 dBm", "1 W", "-inf dBm"]), json!([-70, "-70"]));
    assert_eq!(schema_of::<Signal>()["title"], "Power level");
}

#[test]
fn a_ratio_may_be_a_number() {
    assert_agree::<Dimensionless>(json!([0.5, 2, "0.5", "50 %"]), json!(["%", true]));
    assert_agree::<AnyQuantity>(json!([0.5, "0.5", "2 Sv"]), json!(["Sv", true]));
}

#[test]
fn a_whole_ratio_may_be_an_integer() {
    assert_agree::<Dimensionless<i32>>(json!([2, 2.0, "200 %"]), json!([0.5]));
}

#[test]
fn a_ratio_of_128_bits_is_text() {
    assert_agree::<Dimensionless<u128>>(json!(["2"]), json!([2]));
}

#[test]
fn a_number_of_percent_needs_its_unit() {
    assert_agree::<InUnit<percent>>(json!(["50 %"]), json!([50, "50"]));
}

#[test]
fn a_vector_has_its_count_of_components() {
    assert_agree::<vector::Force>(
        json!(["[1, 2, 3] N", " [ 1,-2e3 , ½ ]kN"]),
        json!(["[1, 2] N", "[1, 2, 3, 4] N", "1 N", "[[1, 2, 3]] N", [1, 2, 3]]),
    );
}

#[test]
fn a_tensor_has_its_rows() {
    assert_agree::<tensor::Stress<[[f64; 2]; 2]>>(
        json!(["[[1, 2], [3, 4]] Pa", "[ [1,2] , [3,4] ] bar"]),
        json!(["[1, 2, 3, 4] Pa", "[[1, 2]] Pa", "[[1, 2], [3]] Pa"]),
    );
}

#[test]
fn an_option_may_be_null() {
    assert_agree::<Option<Length>>(json!([null, "1 m"]), json!([1, "1"]));
}

#[test]
fn the_title_names_the_quantity() {
    assert_eq!(schema_of::<Length>()["title"], "Length");
    assert_eq!(schema_of::<TemperaturePoint>()["title"], "Temperature from AbsoluteZero");
}

#[derive(Serialize, Deserialize, JsonSchema)]
struct Log {
    #[serde(with = "stored")]
    #[schemars(schema_with = "stored::schema::<(vector::Force<[f32; 2]>, InUnit<mV, u8>, Speed)>")]
    probe: (vector::Force<[f32; 2]>, InUnit<mV, u8>, Speed),
    #[serde(with = "In::<kW>")]
    #[schemars(schema_with = "In::<kW>::schema::<BTreeMap<String, Vec<Power>>>")]
    loads: BTreeMap<String, Vec<Power>>,
    #[serde(with = "In::<degC>", default)]
    #[schemars(schema_with = "In::<degC>::schema::<Option<TemperaturePoint>>")]
    limit: Option<TemperaturePoint>,
    #[serde(with = "text")]
    #[schemars(schema_with = "text::schema::<[Length; 1]>")]
    heads: [Length; 1],
}

#[test]
fn each_form_has_its_schema_through_containers() {
    let log = |name: &str, field: Value| {
        let mut log = json!({ "probe": [[1, 2], 7, 3], "loads": { "a": [1.5] }, "heads": ["1 m"] });
        log[name] = field;
        log
    };
    assert_agree::<Log>(
        json!([log("limit", json!(20.5)), log("limit", json!(null)), log("loads", json!({}))]),
        json!([
            log("probe", json!([[1], 7, 3])),
            log("probe", json!([[1, 2], 256, 3])),
            log("probe", json!([[1, 2], 7, "3 m/s"])),
            log("loads", json!({ "a": ["1.5 kW"] })),
            log("limit", json!("20 °C")),
            log("heads", json!([1])),
            log("heads", json!([])),
        ]),
    );
}

#[test]
fn a_bare_number_is_described_with_its_unit() {
    let schema = schema_of::<Log>();
    let unit = |path| schema.pointer(&format!("/properties/{path}/description")).unwrap();
    assert_eq!(unit("probe/prefixItems/0"), "In N.");
    assert_eq!(unit("probe/prefixItems/1"), "In mV.");
    assert_eq!(unit("probe/prefixItems/2"), "In m/s.");
    assert_eq!(unit("loads/additionalProperties/items"), "In kW.");
}
