//! `stored`, `text` and `In` reach through containers.

use super::formats::assert_says;
use serde_json::json;
use serde_json::value::Serializer;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};
use units_si::prelude::*;
use units_si::serde::{In, stored, text};
use units_si::units::km;

#[track_caller]
fn assert_same<T: PartialEq + std::fmt::Debug>(read: T, value: T) {
    assert_eq!(read, value);
}

/// Checks that the value is written as the JSON, and read from it.
macro_rules! assert_form {
    ([$($with:tt)*], $value:expr, $json:tt) => {
        assert_eq!($($with)*::serialize(&$value, Serializer).unwrap(), json!($json));
        assert_same($($with)*::deserialize(json!($json)).unwrap(), $value);
    };
}

#[test]
fn each_form_reaches_to_any_depth() {
    let tree = || {
        let leaves = vec![(Some(m!(500.0)), [m!([250.0, 2000.0])]), (None, [m!([0.0, 0.0])])];
        BTreeMap::from([("a".to_owned(), leaves)])
    };
    assert_form!([stored], tree(), { "a": [[500.0, [[250.0, 2000.0]]], [null, [[0.0, 0.0]]]] });
    assert_form!([In::<km>], tree(), { "a": [[0.5, [[0.25, 2.0]]], [null, [[0.0, 0.0]]]] });
    assert_form!([text], tree(), { "a": [["500 m", ["[250, 2000] m"]], [null, ["[0, 0] m"]]] });
}

#[test]
fn sequences_keep_their_order() {
    assert_form!([stored], VecDeque::from([m!(2_i32), m!(1)]), [2, 1]);
    assert_form!([stored], LinkedList::from([m!(2_i32), m!(1)]), [2, 1]);
    assert_form!([stored], Box::<[Length<i32>]>::from([m!(2), m!(1)]), [2, 1]);
}

#[test]
fn sets_are_sequences() {
    assert_form!([stored], BTreeSet::from([m!(2_i32), m!(1)]), [1, 2]);
    assert_form!([stored], HashSet::from([m!(2_i32)]), [2]);
    let heap: BinaryHeap<Length<i32>> = stored::deserialize(json!([1, 2])).unwrap();
    assert_eq!(stored::serialize(&heap, Serializer).unwrap(), json!([2, 1]));
}

#[test]
fn the_keys_of_a_map_keep_their_own_form() {
    assert_form!([stored], HashMap::from([(s!(3_i32), m!(2.0))]), { "3 s": 2.0 });
}

#[test]
fn a_box_is_its_content() {
    assert_form!([In::<km>], Box::new(m!(500.0)), 0.5);
}

#[test]
fn borrowed_fields_can_be_written() {
    let lengths = [m!(500.0)];
    let borrowed = BTreeMap::from([("a", &lengths[..])]);
    assert_eq!(In::<km>::serialize(&borrowed, Serializer).unwrap(), json!({ "a": [0.5] }));
}

#[test]
fn a_tuple_may_mix_quantities() {
    assert_form!([stored], (m!(1.0), s!(2_u8), degC!(0.0)), [1.0, 2, 273.15]);
}

#[test]
fn an_array_may_be_longer_than_serde_allows() {
    assert_form!([stored], [m!(1_u8); 40], (vec![1; 40]));
}

#[test]
fn an_array_that_is_too_short_is_refused() {
    let outcome = stored::deserialize::<[Length; 3], _>(json!([1.0, 2.0]));
    assert_says(outcome, &["invalid length 2", "length 3"]);
}

#[test]
fn a_tensor_is_its_rows_in_one_tuple() {
    assert_form!([stored], Pa!([[1_u8, 2], [3, 4]]), [1, 2, 3, 4]);
}

#[test]
fn a_component_out_of_range_fails_its_vector() {
    assert_says(In::<units_si::units::mm>::serialize(&m!([1.0, 1e307]), Serializer), &["range"]);
    let outcome = In::<km>::deserialize(json!([1e307, 1.0]));
    assert_says(outcome.map(|read| assert_same(read, m!([0.0, 0.0]))), &["range"]);
}

#[test]
fn text_is_text_in_a_binary_format() {
    #[derive(serde::Serialize)]
    struct Head(#[serde(with = "text")] Length);
    assert_eq!(postcard::to_allocvec(&Head(m!(12.5))), postcard::to_allocvec("12.5 m"));
}
