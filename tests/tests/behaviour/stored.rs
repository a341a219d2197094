//! The stored forms. What a release wrote must open in every later one, so fixtures are only added to.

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

#[test]
fn the_stored_forms() {
    let (sensor, dose, limit) = (InUnit::new(7), Sv!(2.0).into(), Some(degC!(2.0)));
    let pump = Pump {
        head: m!(12.5),
        thrust: N!([1.0, -2.0]),
        water: degC!(0.0),
        sensor,
        dose,
        steps: vec![W!(1500.0)],
        limit,
    };
    let binary =
        postcard::to_allocvec(&(12.5, [1.0_f32, -2.0], 273.15, 7_u8, "2 Sv", vec![1.5], Some(2.0)))
            .unwrap();
    assert_eq!(serde_json::to_string(&pump).unwrap(), JSON);
    assert_eq!(toml::to_string(&pump).unwrap(), TOML);
    assert_eq!(postcard::to_allocvec(&pump).unwrap(), binary);
    assert_eq!(serde_json::from_str::<Pump>(&JSON.replace("12.5 m", "1250 cm")).unwrap(), pump);
    assert_eq!(toml::from_str::<Pump>(TOML).unwrap(), pump);
    assert_eq!(postcard::from_bytes::<Pump>(&binary).unwrap(), pump);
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
