//! Levels through serde.

use serde::{Deserialize, Serialize};
use serde_json::{from_str, to_string};
use units_si::Level;
use units_si::levels::units::*;

#[test]
fn a_readable_format_has_the_text() {
    assert_eq!(to_string(&dBm!(-3.5)).unwrap(), r#""-3.5 dBm""#);
    assert_eq!(from_str::<Level<dBm>>(r#""-33.5 dBW""#).unwrap(), dBm!(-3.5));
}

#[test]
fn silence_survives_json() {
    let silence = Level::<dB_SPL, f32>::NEG_INFINITY;
    assert_eq!(from_str::<Level<dB_SPL, f32>>(&to_string(&silence).unwrap()).unwrap(), silence);
}

#[test]
fn a_binary_format_has_the_number_in_the_unit() {
    let bytes = postcard::to_allocvec(&dBm!(-3.5_f32)).unwrap();
    assert_eq!(bytes, (-3.5_f32).to_le_bytes());
    assert_eq!(postcard::from_bytes::<Level<dBm, f32>>(&bytes).unwrap(), dBm!(-3.5));
}

#[test]
fn a_bare_number_is_refused_where_text_is_due() {
    assert!(from_str::<Level<dBm>>("20").unwrap_err().to_string().contains("needs a unit"));
}

#[test]
fn a_field_can_ask_for_bare_numbers() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Scan(#[serde(with = "units_si::serde::stored")] Vec<Level<dBm>>);

    let scan = Scan(vec![dBm!(-70.0), dBm!(-82.5)]);
    assert_eq!(to_string(&scan).unwrap(), "[-70.0,-82.5]");
    assert_eq!(from_str::<Scan>("[-70,-82.5]").unwrap(), scan);
}
