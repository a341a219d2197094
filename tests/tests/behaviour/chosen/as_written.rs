//! `AsWritten`.

use crate::support::for_all;
use clap::Parser;
use std::fmt::Debug;
use std::str::FromStr;
use units_si::bounds::FloatScalar;
use units_si::gauge::GaugePressurePoint;
use units_si::prelude::*;
use units_si::units::{degF, ft};
use units_si::{AsWritten, Glossary, ParseError, ParseErrorKind, REGISTRY, Reciprocal};

#[track_caller]
fn written<Q: FloatScalar>(text: &str) -> AsWritten<Q> {
    text.parse().unwrap()
}

/// Also checks that the printed text is read as the same.
#[track_caller]
fn prints<Q: FloatScalar>(text: &str, printed: &str) {
    assert_eq!(written::<Q>(text).to_string(), printed);
    assert_eq!(written::<Q>(printed), written(text));
}

#[test]
fn it_has_a_number_a_unit_and_a_value() {
    let height: AsWritten<Length> = written("6 feet");
    assert_eq!((height.number(), height.unit(), height.get()), (6.0, ft.into(), ft!(6.0)));
    assert_eq!(height, AsWritten::new(6.0, ft));
    assert_eq!(format!("{height:>8.1}|{height:?}"), "  6.0 ft|6.0 ft");
}

#[test]
fn it_keeps_any_number_and_reads_as_its_quantity_does() {
    fn holds<Q: FloatScalar + FromStr<Err: Debug> + PartialEq + Debug>(text: &str) {
        assert_eq!(written::<Q>(text).to_string(), text);
        assert_eq!(written::<Q>(text).get(), text.parse().unwrap());
    }
    for_all(300, 0.001..1e6_f64, |number| {
        holds::<Length>(&format!("{number} ft"));
        holds::<Speed<f32>>(&format!("-{} km/h", number as f32));
        holds::<TemperaturePoint>(&format!("{number} °F"));
        holds::<GaugePressurePoint>(&format!("{number} psig"));
        holds::<Dimensionless>(&format!("{number}"));
    });
}

#[test]
fn it_prints_the_usual_spelling() {
    prints::<Length>("6.50 feet", "6.5 ft");
    prints::<Length>("1 1/2\"", "1.5 in");
    prints::<Length>("1,5 km", "1.5 km");
    prints::<Length>("11 km", "11 km");
    prints::<Angle>("45 degrees", "45°");
    prints::<Dimensionless>("50%", "50 %");
    prints::<Frequency>("5/min", "5 1/min");
    prints::<Area>("6.5 L/100 km", "6.5 L/(100 km)");
    prints::<Mass>("2 (1e-3 kg)", "2 (1e-3 kg)");
    prints::<Time>("inf h", "inf h");
}

#[test]
fn a_sum_keeps_its_total_in_its_last_unit() {
    prints::<Length>("5 ft 11 in", "71 in");
    prints::<Length>("-5'-11 1/2\"", "-71.5 in");
    prints::<Time>("1h 30m", "90 min");
    prints::<Time>("3:45:00", "3.75 h");
    prints::<Reciprocal<Speed>>("5:15 min/km", "5.25 min/km");
    prints::<Angle>("48° 30′", "2910′");
    prints::<Speed>("1 km/h, 5 m/h", "1005 m/h");
}

#[test]
fn set_keeps_the_unit_and_no_trace_of_the_conversion() {
    let mut gap: AsWritten<Length> = written("1 in");
    for (value, printed) in [(inch!(3.0), "3 in"), (mm!(38.1), "1.5 in"), (ft!(0.1), "1.2 in")] {
        gap.set(value);
        assert_eq!(gap.to_string(), printed);
    }
    let mut air = AsWritten::<TemperaturePoint<f32>>::new(0.0, degF);
    air.set(degC!(37.0));
    assert_eq!(air.to_string(), "98.6 °F");
}

#[test]
fn set_keeps_the_number_that_display_prints() {
    for_all(300, -1e4..1e4_f64, |metres| {
        let mut gap: AsWritten<Length> = written("1 in");
        gap.set(m!(metres));
        assert_eq!(gap.to_string(), m!(metres).display(q!(inch)).to_string());
    });
}

#[test]
fn setting_its_own_value_changes_nothing() {
    let mut air: AsWritten<TemperaturePoint> = written("0.12345678901234568 °C");
    air.set(air.get());
    assert_eq!(air.to_string(), "0.12345678901234568 °C");
}

#[test]
fn equal_amounts_in_two_units_differ() {
    assert_ne!(written::<Length>("1 km"), written("1000 m"));
    assert_ne!(written::<Length>("1 km"), written("1 m"));
    assert_ne!(written::<Length>("1 km"), written("2 km"));
}

#[test]
fn it_fails_as_its_quantity_does() {
    for text in ["", "6", "6 kg", "1,500 m", "1e308 km", "11 in 5 ft", "m"] {
        let error: ParseError = text.parse::<AsWritten<Length>>().unwrap_err();
        assert_eq!(error.to_string(), text.parse::<Length>().unwrap_err().to_string());
    }
}

#[test]
fn a_level_is_refused_since_its_unit_could_not_be_kept() {
    assert_eq!("20 dBm".parse::<AsWritten<Power>>().unwrap_err().span(), 3..6);
    for text in ["20 dBm", "0 dBW"] {
        assert_eq!(
            text.parse::<AsWritten<Power>>().unwrap_err().kind(),
            ParseErrorKind::WrongScale
        );
    }
}

#[test]
fn it_keeps_the_word_of_a_glossary() {
    let mut words = Glossary::new(&REGISTRY);
    words.define("pallet", "750 kg").unwrap();
    let mut load: AsWritten<Mass> = words.parse_as("2 pallets").unwrap();
    assert_eq!(load.get(), t!(1.5));
    load.set(t!(3.0));
    assert_eq!(load.to_string(), "4 pallets");
}

#[test]
fn it_is_an_argument_of_a_command() {
    #[derive(Debug, Parser)]
    struct Arguments {
        #[arg(long, default_value_t = AsWritten::new(6.0, ft))]
        clearance: AsWritten<Length>,
        #[arg(long, default_value = "mph")]
        unit: units_si::UnitOf<Speed>,
    }
    let given = Arguments::try_parse_from(["plan", "--clearance", "2yd"]).unwrap();
    assert_eq!(format!("{}, {}", given.clearance, given.unit), "2 yd, mph");
    assert_eq!(Arguments::try_parse_from(["plan"]).unwrap().clearance.get(), ft!(6.0));
    assert!(Arguments::try_parse_from(["plan", "--clearance", "2 kg"]).is_err());
}
