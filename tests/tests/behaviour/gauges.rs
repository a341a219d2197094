//! Gauge pressure, and that no road leads from it to an absolute one.

use crate::support::for_all;
use serde::{Deserialize, Serialize};
use serde_json::{from_str, to_string};
use std::fmt::Debug;
use units_si::gauge::units::*;
use units_si::gauge::{Ambient, GaugePressurePoint};
use units_si::prelude::*;
use units_si::units::psi;
use units_si::{AnyQuantity, DimensionErrorKind, Glossary, InUnit, ParseError, ParseErrorKind};
use units_si::{Point, REGISTRY, Rounding, Uncertain};

units_si::quantity! {
    pub system Flight: units_si::Si;
    origin Ground: Length, relative "AGL";
    origin Wind: Speed, relative "air";
}

#[track_caller]
fn assert_refused<T: Debug>(result: Result<T, ParseError>) {
    let error = result.unwrap_err();
    assert_eq!(error.kind(), ParseErrorKind::WrongScale, "{error}");
    assert!(error.to_string().contains("gauge"), "{error}");
}

#[test]
fn each_scale_has_the_step_of_its_plain_unit() {
    let readings = [Pag!(1.0), kPag!(1.0), MPag!(1.0), mbarg!(1.0), barg!(1.0), psig!(1.0)];
    let steps = [Pa!(1.0), kPa!(1.0), MPa!(1.0), mbar!(1.0), bar!(1.0), psi!(1.0)];
    for (reading, step) in readings.into_iter().zip(steps) {
        assert!((reading - Ambient).is_close(step), "{reading}");
    }
}

#[test]
fn psia_and_bara_are_plain_pressures() {
    assert_eq!([psia!(30.0), bara!(2.0)], [psi!(30.0), bar!(2.0)]);
}

#[test]
fn a_reading_is_restated_on_another_gauge() {
    assert_eq!(barg!(-0.5).value_in(kPag), -50.0);
    assert_eq!(barg!(2.0).display(kPag).to_string(), "200 kPag");
    assert_eq!(InUnit::<barg, i32>::new(2).rescale::<kPag>().value(), 200);
    assert_eq!(REGISTRY.convert("2 barg", "kPa(g)"), Ok(200.0));
}

#[test]
fn a_reading_goes_to_and_from_an_integer_on_a_gauge() {
    let whole = InUnit::<kPag, i16>::try_from_point(barg!(2.5), Rounding::Exact).unwrap();
    assert_eq!((whole.value(), whole.to_point()), (250, barg!(2.5)));
}

#[test]
fn a_reading_prints_with_its_qualifier() {
    let reading = kPag!(1.5);
    let printed = format!("{reading}|{reading:?}|{reading:e}|{reading:>12}");
    assert_eq!(printed, "1500 Pa(g)|1500.0 Pa(g)|1.5e3 Pa(g)|  1500 Pa(g)");
}

#[test]
fn what_a_reading_prints_reads_back() {
    for_all(256, -1e5..1e8, |number: f64| {
        let reading = GaugePressurePoint::from_stored(number);
        assert_eq!(reading.to_string().parse(), Ok(reading));
        assert_eq!(REGISTRY.convert(&reading.to_string(), "Pag"), Ok(number));
    });
}

#[test]
fn a_gauge_is_read_as_people_spell_it() {
    let spellings = [
        (psig!(2.0), &["psig", "PSIG", "psi(g)", "psi (G)", "psi g", "psi gauge"][..]),
        (psig!(2.0), &["PSI (gauge)", "pounds per square inch gauge"]),
        (barg!(2.0), &["barg", "barG", "bar(g)", "bar (g)", "bar g", "bar gauge", "bars (g)"]),
        (kPag!(2.0), &["kPag", "kPaG", "kPa(g)", "kPa g", "kPa gauge", "kilopascals (gauge)"]),
        (MPag!(2.0), &["MPag", "MPa(g)"]),
        (mbarg!(2.0), &["mbarg", "mbar(g)"]),
    ];
    for (reading, units) in spellings {
        for unit in units {
            assert_eq!(format!("2 {unit}").parse(), Ok(reading), "{unit}");
            assert_refused(format!("2 {unit}").parse::<Pressure>());
        }
    }
}

#[test]
fn an_absolute_pressure_is_read_as_people_spell_it() {
    for text in ["2 bara", "2 bar(a)", "2 bar (abs)", "200 kPa(a)", "0.2 MPa(a)", "2000 mbara"] {
        assert_eq!(text.parse(), Ok(bar!(2.0)), "{text}");
    }
    assert_eq!("30 psia".parse(), Ok(psi!(30.0)));
}

#[test]
fn a_plain_pressure_is_no_reading() {
    for text in ["2 bar", "2 bara", "2 N/m^2", "94 dB SPL", "2 bar 5 kPa"] {
        assert_refused(text.parse::<GaugePressurePoint>());
        assert_refused(text.parse::<InUnit<psig>>());
        assert_refused(REGISTRY.convert(text, "psig"));
    }
}

#[test]
fn a_reading_converts_to_no_plain_pressure() {
    for target in ["psi", "psia", "N/m^2", "dB SPL", "delta_psig"] {
        assert_refused(REGISTRY.convert("30 psig", target));
    }
    assert_refused("30 psig".parse::<InUnit<psi>>());
}

#[test]
fn a_reading_is_no_quantity_of_any_dimension() {
    assert_refused("30 psig".parse::<AnyQuantity>());
    let error = AnyQuantity::new(30.0, REGISTRY.unit("psig").unwrap()).unwrap_err();
    assert_eq!(error.kind(), DimensionErrorKind::WrongScale);
}

#[test]
fn a_unit_of_run_time_keeps_to_its_side() {
    let [gauge, plain] = ["barg", "bar"].map(|text| REGISTRY.unit(text).unwrap());
    assert_eq!(kPag!(200.0).try_display(gauge).unwrap().to_string(), "2 barg");
    assert!(kPag!(200.0).try_display(plain).is_err());
    assert!(kPa!(200.0).try_display(gauge).is_err());
    assert!(AnyQuantity::from(kPa!(200.0)).try_value_in(gauge).is_err());
}

#[test]
fn a_compound_does_not_make_a_reading_a_pressure() {
    for unit in ["psig*1", "psig*m/m", "(1e3 psig)", "(psig^2)^(1/2)"] {
        assert_refused(format!("30 {unit}").parse::<Pressure>());
    }
    assert_refused("30 (psig)".parse::<Pressure>());
    assert_refused(REGISTRY.convert("1 atm", "1000 psig"));
}

#[test]
fn a_rate_is_in_the_steps_of_a_gauge() {
    assert_eq!(REGISTRY.convert("2 barg/s", "kPa/s"), Ok(200.0));
}

#[test]
fn a_glossary_opens_no_road() {
    let mut words = Glossary::new(&REGISTRY);
    for definition in ["30 psig", "psig", "psig*1"] {
        assert!(words.define("tyre", definition).is_err(), "{definition}");
    }
    words.define("tyre", "2 bar").unwrap();
    assert_refused(words.convert("1 tyre", "barg"));
    assert_refused(words.convert("2 barg", "tyre"));
    assert_refused(words.parse_as::<GaugePressurePoint>("1 tyre"));
    assert_eq!(words.parse_as("2 barg"), Ok(barg!(2.0)));
}

#[test]
fn an_uncertainty_opens_no_road() {
    let reading = barg!(2.0).with_uncertainty(kPa!(5.0));
    let read: GaugePressurePoint<Uncertain> = reading.to_string().parse().unwrap();
    assert_eq!(read.nominal(), barg!(2.0));
    for text in ["(2.0 ± 0.1) barg", "2 barg ± 5 kPa"] {
        assert_refused(text.parse::<Pressure<Uncertain>>());
    }
    assert_refused("(2.0 ± 0.1) bar".parse::<GaugePressurePoint<Uncertain>>());
}

#[test]
fn the_si_lists_no_gauge_among_its_pressures() {
    for unit in REGISTRY.quantity("Pressure").unwrap().units() {
        assert!(!unit.name().contains("gauge"), "{unit:?}");
    }
}

#[test]
fn serde_keeps_a_reading_a_reading() {
    let json = to_string(&barg!(2.0)).unwrap();
    assert_eq!(json, r#""200000 Pa(g)""#);
    assert_eq!(from_str::<GaugePressurePoint>(&json).unwrap(), barg!(2.0));
    assert!(from_str::<Pressure>(&json).unwrap_err().to_string().contains("gauge"));
    assert!(from_str::<AnyQuantity>(&json).is_err());
    assert!(from_str::<GaugePressurePoint>(r#""200000 Pa""#).is_err());
}

#[test]
fn a_field_is_stored_as_a_number_on_a_gauge() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Tyre(#[serde(with = "units_si::serde::In::<barg>")] GaugePressurePoint);

    assert_eq!(to_string(&Tyre(kPag!(250.0))).unwrap(), "2.5");
    assert_eq!(from_str::<Tyre>("2.5").unwrap(), Tyre(kPag!(250.0)));
}

#[test]
fn an_origin_with_no_scales_reads_what_it_prints() {
    let height = Ground + m!(300.0);
    let speed = Wind + q!(40.0 m/s);
    assert_eq!(format!("{height}, {speed}"), "300 m(AGL), 40 m/s(air)");
    assert_eq!(("300 m(AGL)".parse(), "40 m/s(air)".parse()), (Ok(height), Ok(speed)));
    assert_refused("300 m".parse::<Point<Ground>>());
}
