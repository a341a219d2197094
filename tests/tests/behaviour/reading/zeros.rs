//! A unit that has a zero of its own never gives a reading from another zero.

use crate::support::for_all;
use proptest::sample::select;
use units_si::ParseErrorKind::WrongScale;
use units_si::gauge::GaugePressurePoint;
use units_si::prelude::*;
use units_si::units::degC;
use units_si::{Glossary, InUnit, REGISTRY};

#[test]
fn a_multiple_of_a_scale_is_no_reading() {
    let tenths = REGISTRY.unit("0.1 °C").unwrap();
    let messages = [
        REGISTRY.convert("21.5 °C", "0.1 °C").unwrap_err().to_string(),
        REGISTRY.convert("2150 (1e-2 °C)", "°C").unwrap_err().to_string(),
        "2150 (1e-2 °C)".parse::<TemperaturePoint>().unwrap_err().to_string(),
        degC!(21.5).try_display(tenths).err().unwrap().to_string(),
        serde_json::from_str::<TemperaturePoint>(r#""2150 (1e-2 °C)""#).unwrap_err().to_string(),
    ];
    for message in messages {
        assert!(message.contains("`cdegC`"), "{message}");
    }
}

#[test]
fn a_multiple_of_a_scale_is_still_a_difference() {
    assert_eq!("2150 (1e-2 °C)".parse(), Ok(K!(21.5)));
    assert_eq!(REGISTRY.convert("21.5 Δ°C", "0.1 °C"), Ok(215.0));
    assert_eq!(REGISTRY.convert("2150 (1e-2 °C)", "0.1 °C"), Ok(215.0));
    assert_eq!(REGISTRY.convert("18 °F/min", "0.1 °C/min"), Ok(100.0));
}

#[test]
fn a_glossary_makes_no_reading_of_one() {
    let mut words = Glossary::new(&REGISTRY);
    words.load("tick = 1 (1e-2 °C)\nnotch = 10 ticks").unwrap();
    for text in ["2150 ticks", "215 notches", "215 (1e1 tick)"] {
        assert_eq!(words.parse_as::<TemperaturePoint>(text).unwrap_err().kind(), WrongScale);
        assert_eq!(words.convert(text, "°C").unwrap_err().kind(), WrongScale);
    }
    assert_eq!(words.convert("21.5 °C", "tick").unwrap_err().kind(), WrongScale);
}

#[test]
fn a_scale_in_any_compound_gives_no_reading() {
    let scales =
        ["°C", "degF", "m°C", "degrees Celsius", "psig", "bar(g)", "kPa g", "dBm", "dB SPL"];
    let compounds = [
        "(1e-1 @)",
        "(0.5 @)",
        "(10 @)",
        "@*m/m",
        "@ m/m",
        "@·%",
        "@/%",
        "% @",
        "@ (ppm)",
        "@/s*s",
        "(@/s) s",
        "@^2/K",
        "@^2/Pa",
        "K*@/°C",
        "Pa*@/psig",
        "sqrt(@^2)",
        "1/(1/@)",
        "@*1",
        "@/1",
        "(@)^(1/2)*(@)^(1/2)",
        "@ per percent",
    ];
    let plain = ["K", "°C", "°F", "Pa", "barg", "W", "dBW"];
    let cases = (select(scales.to_vec()), select(compounds.to_vec()), select(plain.to_vec()));
    for_all(1500, cases, |(scale, compound, other)| {
        let unit = compound.replace('@', scale);
        // A scale over another dimension is no longer of its own, and so has no zero to lose.
        let is_of_scale = |unit: &str| REGISTRY.unit(unit).ok().map(|unit| unit.dimension());
        if is_of_scale(&unit).is_some() && is_of_scale(&unit) != is_of_scale(scale) {
            return;
        }
        let text = format!("20 {unit}");
        assert!(text.parse::<TemperaturePoint>().is_err(), "{text}");
        assert!(text.parse::<GaugePressurePoint>().is_err(), "{text}");
        assert!(text.parse::<InUnit<degC>>().is_err(), "{text}");
        assert!(REGISTRY.convert(&text, other).is_err(), "{text} in {other}");
        assert!(REGISTRY.convert(&format!("20 {other}"), &unit).is_err(), "{other} in {unit}");
    });
}
