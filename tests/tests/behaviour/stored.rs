//! The stored forms. What a release wrote must open in every later one, so fixtures are only added to.

mod bare_numbers;
mod by_system;
mod containers;
mod fixed_integers;
mod fixed_unit;
mod formats;
mod keys;
mod matrix;
mod own_units;
mod program;
mod schema;

use serde::{Deserialize, Serialize};
use units_si::prelude::*;
use units_si::serde::In;
use units_si::units::{degC, kW, mV};
use units_si::{AnyQuantity, InUnit, vector};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Pump {
    head: Length,
    thrust: vector::Force<[f32; 2]>,
    water: TemperaturePoint,
    sensor: InUnit<mV, u8>,
    dose: AnyQuantity,
    #[serde(with = "In::<kW>")]
    steps: Vec<Power>,
    #[serde(with = "In::<degC>")]
    limit: Option<TemperaturePoint>,
}

const JSON: &str = r#"{"head":"12.5 m","thrust":"[1, -2] N","water":"273.15 K","sensor":"7 mV","dose":"2 Sv","steps":[1.5],"limit":2.0}"#;
const TOML: &str = "head = \"12.5 m\"\nthrust = \"[1, -2] N\"\nwater = \"273.15 K\"\nsensor = \"7 mV\"\ndose = \"2 Sv\"\nsteps = [1.5]\nlimit = 2.0\n";

fn pump() -> Pump {
    let (sensor, dose, limit) = (InUnit::new(7), Sv!(2.0).into(), Some(degC!(2.0)));
    Pump {
        head: m!(12.5),
        thrust: N!([1.0, -2.0]),
        water: degC!(0.0),
        sensor,
        dose,
        steps: vec![W!(1500.0)],
        limit,
    }
}

#[test]
fn the_form_in_json() {
    let pump = pump();
    assert_eq!(serde_json::to_string(&pump).unwrap(), JSON);
    assert_eq!(serde_json::from_str::<Pump>(JSON).unwrap(), pump);
}

#[test]
fn any_fitting_unit_is_read() {
    let pump = pump();
    assert_eq!(serde_json::from_str::<Pump>(&JSON.replace("12.5 m", "1250 cm")).unwrap(), pump);
}

#[test]
fn the_form_in_toml() {
    let pump = pump();
    assert_eq!(toml::to_string(&pump).unwrap(), TOML);
    assert_eq!(toml::from_str::<Pump>(TOML).unwrap(), pump);
}

#[test]
fn the_binary_form() {
    let pump = pump();
    let binary =
        postcard::to_allocvec(&(12.5, [1.0_f32, -2.0], 273.15, 7_u8, "2 Sv", vec![1.5], Some(2.0)))
            .unwrap();
    assert_eq!(postcard::to_allocvec(&pump).unwrap(), binary);
    assert_eq!(postcard::from_bytes::<Pump>(&binary).unwrap(), pump);
}

/// A binary format that has these numbers in a sequence. Unlike postcard, it can end a tuple early.
struct Sequence<'a>(&'a [f64]);

impl<'de> serde::Deserializer<'de> for Sequence<'_> {
    type Error = serde::de::value::Error;

    fn deserialize_any<V: serde::de::Visitor<'de>>(
        self,
        visitor: V,
    ) -> Result<V::Value, Self::Error> {
        visitor.visit_seq(serde::de::value::SeqDeserializer::new(self.0.iter().copied()))
    }

    fn is_human_readable(&self) -> bool {
        false
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}

#[test]
fn a_tuple_that_is_too_short_is_refused() {
    let force = |numbers| vector::Force::<[f64; 3]>::deserialize(Sequence(numbers));
    assert_eq!(force(&[1.0, 2.0, 3.0]), Ok(N!([1.0, 2.0, 3.0])));
    assert_eq!(
        force(&[1.0, 2.0]).unwrap_err().to_string(),
        "invalid length 2, expected 3 components"
    );
}

#[test]
fn a_tensor_is_a_tuple_row_by_row() {
    let stress = Pa!([[1, 2, 3], [4, 5, 6], [7, 8, 9_u8]]);
    let binary = [1, 2, 3, 4, 5, 6, 7, 8, 9];
    assert_eq!(postcard::to_allocvec(&stress).unwrap(), binary);
    assert_eq!(postcard::from_bytes(&binary), Ok(stress));
}

#[test]
fn a_tuple_that_cannot_be_written_is_an_error() {
    assert!(postcard::to_slice(&N!([1_u8, 2, 3]), &mut [0; 2]).is_err());
}

#[test]
fn a_ratio_of_128_bits_is_always_text() {
    // As a bare number, JSON would pass this on as a float, and lose its last digit.
    let read =
        |json| serde_json::from_str::<Dimensionless<u128>>(json).ok().map(Dimensionless::stored);
    assert_eq!(read("\"100000000000000000001\""), Some(100_000_000_000_000_000_001));
    assert_eq!(read("100000000000000000001"), None);
}

#[test]
fn a_ratio_of_64_bits_may_be_a_bare_integer() {
    assert_eq!(
        serde_json::from_str::<Dimensionless<i64>>("-9007199254740993").unwrap(),
        -9_007_199_254_740_993
    );
    assert_eq!(
        serde_json::from_str::<Dimensionless<u64>>("18446744073709551615").unwrap(),
        u64::MAX
    );
}

#[test]
fn a_field_in_a_fixed_unit_hides_the_rounding_of_its_conversion_and_no_other() {
    #[derive(Serialize)]
    struct Sizes(
        #[serde(with = "In::<units_si::units::inch>")] Length,
        #[serde(with = "In::<units_si::units::m>")] Length,
    );
    let sizes = Sizes(ft!(1.0), m!(0.1 + 0.2));
    assert_eq!(serde_json::to_string(&sizes).unwrap(), "[12.0,0.30000000000000004]");
}

#[test]
fn a_bare_number_needs_a_unit_unless_it_is_a_ratio() {
    let json = serde_json::from_str::<Length>("5").unwrap_err().to_string();
    let toml = toml::from_str::<Pump>("head = 5").unwrap_err().to_string();
    assert!(json.contains("needs a unit") && toml.contains("needs a unit"), "{json} {toml}");
    assert_eq!(serde_json::from_str::<Dimensionless>("0.5").unwrap(), 0.5);
}

#[test]
fn every_float_survives_csv() {
    for number in [-0.0, f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, 5e-324, 0.1 + 0.2] {
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.serialize((m!(number), Dimensionless::from(number))).unwrap();
        let text = writer.into_inner().unwrap();
        let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&text[..]);
        let (length, ratio): (Length, Dimensionless) =
            reader.deserialize().next().unwrap().unwrap();
        assert_eq!([length.stored(), ratio.stored()].map(f64::to_bits), [number.to_bits(); 2]);
    }
}

#[test]
fn printed_text_keeps_its_form_and_its_meaning() {
    macro_rules! fixtures {
        ($($value:expr, $printed:expr => $text:literal;)*) => {$(
            assert_eq!($printed, $text);
            assert_eq!($text.parse(), Ok($value));
        )*};
    }
    let (heat, noise) = (q!(2.0 W/(m*K)), q!(4.0 V/Hz^(1/2)));
    fixtures! {
        ohm!(1e-7), ohm!(1e-7).to_string() => "1e-7 ohm";
        ohm!(50.0), format!("{:#}", ohm!(50.0)) => "50 Ω";
        heat, format!("{heat:#}") => "2 W/(m·K)";
        noise, noise.to_string() => "4 kg*m^2/(s^(5/2)*A)";
        Pa!([[1.0, 0.0], [0.0, 2.0]]), Pa!([[1.0, 0.0], [0.0, 2.0]]).to_string() => "[[1, 0], [0, 2]] Pa";
        deg!(45.0), deg!(45.0).display(q!(deg)).to_string() => "45°";
        degF!(68.0), degF!(68.0).display(q!(degF)).to_string() => "68 °F";
        delta_degF!(9.0), delta_degF!(9.0).display(q!(delta_degF)).to_string() => "9 Δ°F";
        ft!(3.0), ft!(3.0).display(q!(ft)).long().to_string() => "3 feet";
        uA!(2.0), uA!(2.0).display_auto().to_string() => "2 µA";
    }
}
