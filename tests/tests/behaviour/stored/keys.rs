//! `Keys` gives a form to the keys of a map.

use super::formats::{Format, assert_says};
use serde::{Deserialize, Serialize};
use serde_json::json;
use serde_json::value::Serializer;
use std::collections::{BTreeMap, HashMap};
use units_si::prelude::*;
use units_si::serde::form::{Own, Stored, Text};
use units_si::serde::{In, Keys};
use units_si::units::{km, min};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Race {
    #[serde(with = "Keys::<Stored>")]
    names: BTreeMap<Length<u32>, String>,
    #[serde(with = "Keys::<In<min>, In<km>>")]
    splits: Vec<HashMap<Time<i32>, Length>>,
    #[serde(with = "Keys::<Own, Keys<Text, Stored>>")]
    by_runner: BTreeMap<String, BTreeMap<Time<u8>, Length>>,
}

fn race() -> Race {
    Race {
        names: BTreeMap::from([(m!(400), "lap".into())]),
        splits: vec![HashMap::from([(s!(120), m!(500.0))])],
        by_runner: BTreeMap::from([("a".into(), BTreeMap::from([(s!(9), m!(80.0))]))]),
    }
}

#[test]
fn keys_and_values_each_take_their_form() {
    let expected = json!({
        "names": { "400": "lap" },
        "splits": [{ "2": 0.5 }],
        "by_runner": { "a": { "9 s": 80.0 } },
    });
    assert_eq!(json!(race()), expected);
}

#[test]
fn every_format_with_maps_reads_them_back() {
    for (format, name) in Format::ALL.into_iter().filter(|it| it.0 != Format::Csv) {
        let bytes = format.write(&race()).expect(name);
        assert_eq!(format.read::<Race>(&bytes).expect(name), race(), "{name}");
    }
}

#[test]
fn the_values_keep_their_own_form_by_default() {
    let map = BTreeMap::from([(s!(3_i32), m!(2.0))]);
    assert_eq!(Keys::<Stored>::serialize(&map, Serializer).unwrap(), json!({ "3": "2 m" }));
}

#[test]
fn a_key_that_is_not_whole_in_its_unit_is_an_error() {
    let map = BTreeMap::from([(s!(90_i32), 1)]);
    assert_says(Keys::<In<min>>::serialize(&map, Serializer), &["90", "in min", "exactly"]);
}
