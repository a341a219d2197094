//! The stored forms and the schemas of `UnitOf` and `AsWritten`.

use serde::{Deserialize, Serialize};
use serde_json::{from_str, json};
use units_si::prelude::*;
use units_si::{AsWritten, UnitOf};

#[derive(Debug, PartialEq, Serialize, Deserialize, schemars::JsonSchema)]
struct Settings {
    speed: UnitOf<Speed>,
    air: AsWritten<TemperaturePoint>,
    share: AsWritten<Dimensionless>,
}

const FILE: &str = "speed = \"km/h\"\nair = \"68.1 °F\"\nshare = \"0.25\"\n";

#[test]
fn a_file_is_rewritten_as_it_was() {
    let settings: Settings = toml::from_str(FILE).unwrap();
    assert_eq!(toml::to_string(&settings).unwrap(), FILE);
}

#[test]
fn a_binary_format_keeps_the_units() {
    let settings: Settings = toml::from_str(FILE).unwrap();
    let bytes = postcard::to_allocvec(&settings).unwrap();
    assert_eq!(postcard::from_bytes(&bytes), Ok(("km/h", "68.1 °F", "0.25")));
    assert_eq!(postcard::from_bytes(&bytes), Ok(settings));
}

#[test]
fn only_a_ratio_may_be_a_bare_number() {
    for (text, number) in [("0.25", 0.25), ("3", 3.0), ("-3", -3.0)] {
        assert_eq!(from_str::<AsWritten<Dimensionless>>(text).unwrap().get(), number);
    }
    let error = from_str::<AsWritten<Length>>("6").unwrap_err().to_string();
    assert!(error.contains("expected text with a number and its unit"), "{error}");
}

#[test]
fn a_unit_that_does_not_fit_is_refused() {
    let error = from_str::<UnitOf<Speed>>(r#""kg""#).unwrap_err().to_string();
    assert!(error.contains("expected Speed, found Mass"), "{error}");
}

#[test]
fn a_schema_says_text_and_offers_the_units() {
    let schema = schemars::schema_for!(Settings).to_value();
    let speed = &schema["properties"]["speed"];
    assert_eq!((&speed["type"], &speed["title"]), (&json!("string"), &json!("Unit of Speed")));
    assert!(speed["examples"].as_array().unwrap().contains(&json!("kn")));
    let air = &schema["properties"]["air"];
    assert_eq!(air["pattern"], schemars::schema_for!(TemperaturePoint).to_value()["pattern"]);
    assert_eq!(air["type"], "string");
    assert_eq!(schema["properties"]["share"]["type"], json!(["string", "number"]));
}
