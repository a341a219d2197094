//! The row `serde stored;`: bare numbers as the default form of a system.

use super::formats::{Format, assert_says, from_csv};
use crate::support::for_all;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::collections::BTreeMap;
use std::fmt::{self, Debug};
use units_si::numbers::{FromDigits, Storable};
use units_si::prelude::{m, s};
use units_si::{AnyQuantity, Conversion, InUnit, Number, Point, Quantity, Uncertain, Vector};

pub mod lab {
    units_si::quantity! {
        pub system Lab;
        serde stored;
        base Mass = "Da";
        base Charge = "e";
        origin Blank: Mass;
        vector Spread: Mass;
    }

    units_si::unit! {
        pub mod units for Lab;
        Mass { dalton "Da" = 1, prefixes [kilo]; }
        Charge { elementary_charge "e" = 1; }
    }
}

mod survey {
    units_si::quantity! {
        pub system Survey: units_si::Si;
        serde stored;
        kind Depth: Length;
        origin SeaLevel: Length;
        origin vector Site: Length;
        origin vector Shaft: Depth;
    }
}

use lab::{Charge, Mass};

type Place = Point<survey::Shaft, [f64; 2]>;

fn mass(daltons: f64) -> Mass {
    Mass::from_stored(daltons)
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Field<T> {
    field: T,
}

/// In every format, `value` gives the bytes that `bare` gives, and is read from them.
#[track_caller]
fn assert_like<T, B>(value: T, bare: B)
where
    T: Debug + PartialEq + Serialize + DeserializeOwned,
    B: Serialize + DeserializeOwned,
{
    let (value, bare) = (Field { field: value }, Field { field: bare });
    let mut formats = 0;
    for (format, name) in Format::ALL {
        let Ok(bytes) = format.write(&bare) else { continue };
        if format.read::<Field<B>>(&bytes).is_ok() {
            assert_eq!(format.write(&value).unwrap(), bytes, "{name}");
            assert_eq!(format.read::<Field<T>>(&bytes).expect(name), value, "{name}");
            formats += 1;
        }
    }
    assert!(formats >= 6, "only {formats} formats take the bare value");
}

#[test]
fn a_quantity_is_its_number_in_every_format() {
    for_all(200, (-1e6..1e6_f32, -4000..4000_i32), |(float, whole)| {
        assert_like(Mass::from_stored(float), float);
        assert_like(mass(f64::from(whole) / 8.0), f64::from(whole) / 8.0);
        assert_like(Charge::from_stored(whole), whole);
    });
}

#[test]
fn the_largest_integers_keep_their_digits() {
    assert_like(Charge::from_stored(u64::MAX), u64::MAX);
    assert_like(Charge::from_stored(i128::MIN), i128::MIN);
}

#[test]
fn a_dimension_with_no_name_follows_its_bases() {
    assert_like(mass(3.0) / Charge::from_stored(2.0), 1.5);
}

#[test]
fn points_vectors_and_places_are_numbers() {
    assert_like(Point::<lab::Blank>::from_stored(0.5), 0.5);
    assert_like(Quantity::<Vector<lab::kind::Mass>, _>::from_stored([1.0, 2.5]), [1.0, 2.5]);
    assert_like(Place::from_stored([1.0, 2.5]), [1.0, 2.5]);
    // The vector from this origin is one of the SI's.
    let site = Point::<survey::Site, _>::from_stored([1.0, 2.5]);
    assert_eq!(json!(site), json!("[1, 2.5] m"));
}

#[test]
fn an_uncertain_number_is_its_pair() {
    let pair = Format::ALL.map(|(format, _)| (format, format.write(&Field { field: (2.0, 0.5) })));
    let text = (Format::Json, Format::Json.write(&Field { field: "2 ± 0.5 Da" }));
    for (format, bytes) in pair.into_iter().chain([text]) {
        let read: Field<Mass<Uncertain>> = format.read(&bytes.unwrap()).unwrap();
        assert_eq!(json!(read.field), json!([2.0, 0.5]), "{format:?}");
    }
}

#[test]
fn a_number_type_of_ones_own_keeps_its_form() {
    #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
    struct Wrapped(f64);
    macro_rules! operators {
        ($($operator:ident $method:ident)*) => {$(
            impl std::ops::$operator for Wrapped {
                type Output = Self;
                fn $method(self, other: Self) -> Self {
                    Self(self.0.$method(other.0))
                }
            }
        )*};
    }
    operators!(Add add Sub sub Mul mul Div div);
    impl Number for Wrapped {
        fn one(&self) -> Self {
            Self(1.0)
        }
        fn scale(self, by: &Conversion) -> Self {
            Self(self.0.scale(by))
        }
    }
    impl FromDigits for Wrapped {
        type Digits = f64;
        fn from_digits(digits: f64, _: u32) -> Option<Self> {
            Some(Self(digits))
        }
    }
    impl fmt::Display for Wrapped {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::Display::fmt(&self.0, f)
        }
    }
    impl Storable for Wrapped {}
    assert_like(Mass::from_stored(Wrapped(1.5)), Wrapped(1.5));
}

#[test]
fn a_key_is_its_number() {
    assert_like(BTreeMap::from([(Charge::from_stored(-2_i8), 7)]), BTreeMap::from([(-2_i8, 7)]));
}

#[test]
fn an_extension_changes_only_its_own_types() {
    assert_like(survey::Depth::from_stored(2.5), 2.5);
    assert_like(Point::<survey::SeaLevel>::from_stored(2.5), 2.5);
    assert_eq!(json!(survey::Depth::from_stored(2.5).widen()), "2.5 m");
    assert_eq!(json!(m!(2.0) * s!(1.0) * s!(1.0)), "2 m*s^2");
}

#[test]
fn types_that_are_not_in_the_stored_unit_stay_text() {
    assert_eq!(json!(InUnit::<lab::units::kDa, u8>::new(2)), "2 kDa");
    let any: AnyQuantity = m!(2.0).into();
    assert_eq!(json!(any), "2 m");
}

#[test]
fn a_field_can_still_ask_for_text() {
    #[derive(Serialize)]
    struct Peak(#[serde(with = "units_si::serde::text")] Mass);
    assert_eq!(json!(Peak(mass(2.0))), "2 Da");
}

#[test]
fn text_is_read_from_every_readable_format() {
    for format in [Format::Json, Format::Toml, Format::Yaml, Format::Ron, Format::Csv] {
        let bytes = format.write(&Field { field: "1.5 kDa" }).unwrap();
        assert_eq!(format.read::<Field<Mass>>(&bytes).unwrap().field, mass(1500.0), "{format:?}");
    }
    assert_eq!(Place::deserialize(json!("[1, 2] km")).unwrap().stored(), [1e3, 2e3]);
    let keyed: BTreeMap<Mass<u32>, u8> = serde_json::from_str(r#"{"2 kDa":1,"3":2}"#).unwrap();
    assert_eq!(Vec::from_iter(keyed.keys().map(|key| key.stored())), [3, 2000]);
}

#[test]
fn a_buffered_field_is_read_from_a_binary_format() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "sort")]
    enum Tolerance {
        Absolute { width: Mass, charge: Charge<i8> },
    }
    let value = Tolerance::Absolute { width: mass(0.02), charge: Charge::from_stored(-1) };
    for format in [Format::MessagePack, Format::Cbor] {
        assert_eq!(format.read::<Tolerance>(&format.write(&value).unwrap()).unwrap(), value);
    }
}

#[test]
fn a_number_that_the_type_cannot_hold_is_an_error() {
    assert_says(Mass::<f32>::deserialize(json!(1e300)), &["range of `f32`"]);
    assert_says(from_csv::<Mass>("1e400"), &["1e400", "range of `f64`"]);
    assert_says(Charge::<i8>::deserialize(json!(300)), &["300", "i8"]);
    assert_says(Charge::<i8>::deserialize(json!(1.5)), &["1.5", "i8"]);
    assert_says(from_csv::<Charge<i8>>("300"), &["300", "i8"]);
}

#[test]
fn anything_else_is_an_error() {
    assert_says(Mass::<f64>::deserialize(json!("2 e")), &["expected Mass", "Charge"]);
    assert_says(Mass::<f64>::deserialize(json!(true)), &["bare numbers", "text with a unit"]);
    assert_says(Mass::<f64>::deserialize(json!([1.0])), &["sequence", "a bare number"]);
    assert_says(Place::deserialize(json!(1.0)), &["2 components"]);
}

#[test]
fn a_place_needs_only_the_bounds_of_its_vector() {
    fn write<V: Clone>(place: &Point<survey::Site, V>) -> serde_json::Value
    where
        units_si::vector::Position<V>: serde::Serialize,
    {
        json!(place)
    }
    assert_eq!(write(&Point::from_stored([1.0, 2.0])), json!("[1, 2] m"));
}
