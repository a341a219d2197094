//! `UnitOf`. `builds::chosen` holds each one in the catalogue to its type.

use crate::support::hash_of;
use ndarray::array;
use num_rational::Rational64;
use std::fmt::Debug;
use units_si::bounds::Measurable;
use units_si::gauge::{GaugePressurePoint, literals::*, units::psig};
use units_si::prelude::*;
use units_si::text::{DisplayAmong, UnitList};
use units_si::units::{B, KiB, MiB, degC, degF, ft, inch, km, m, mi};
use units_si::{
    DimensionErrorKind, Glossary, InUnit, Kind, ParseError, ParseErrorKind, Quantity, REGISTRY,
    Uncertain, Unit, UnitOf, isq, vector,
};

#[track_caller]
fn unit<Q: Measurable>(text: &str) -> UnitOf<Q> {
    text.parse().unwrap()
}

fn listed<Q: Measurable>() -> Vec<String> {
    UnitOf::<Q>::all().map(|unit| unit.to_string()).collect()
}

mod game {
    units_si::quantity! {
        pub system Game;
        base Distance = "px";
        base Ticks = "tick";
        Pace = Distance / Ticks;
        origin vector Screen: Distance;
    }

    units_si::unit! {
        pub mod units for Game;
        Distance { pixel "px" = 1, prefixes [kilo]; tile "tile" = 16, text prefixes [kilo]; text keep "ktile" = 7; text screen "scr" = 640; }
        Ticks { tick "tick" = 1; }
    }
}

#[test]
fn it_makes_and_reads_either_float() {
    let feet: UnitOf<Length> = unit("feet");
    assert_eq!(Length::new(10.0, feet), m!(3.048));
    assert_eq!(yd!(2.0_f32).value_in(feet), 6.0);
}

#[test]
fn a_compound_gives_the_bits_of_its_type() {
    let parsed: UnitOf<Density> = unit("lb/ft³");
    for number in [0.1, 62.4, -7e-9] {
        assert_eq!(Density::new(number, parsed), Density::new(number, q!(lb / ft ^ 3)));
        let density = Density::from_stored(number);
        assert_eq!(density.value_in(parsed), density.value_in(q!(lb / ft ^ 3)));
    }
}

#[test]
fn it_serves_vectors() {
    let kilometres: UnitOf<Length> = km.into();
    let position = vector::Position::new([1.0_f32, 2.5], kilometres);
    assert_eq!(position.stored(), [1000.0, 2500.0]);
    assert_eq!(position.value_in(UnitOf::<vector::Position>::new(m)), [1000.0, 2500.0]);
    assert_eq!(position.display(kilometres).to_string(), "[1, 2.5] km");
}

#[test]
fn generic_code_needs_no_further_bound() {
    fn field<K: Kind>(number: f64, from: UnitOf<Quantity<K>>, to: UnitOf<Quantity<K>>) -> String {
        let value = Quantity::<K>::new(number, from).round_to(to);
        format!("{}, {}, {}", value.value_in(to), value.display(to), value.display_among([to]))
    }
    assert_eq!(field::<kind::Length>(1.0, mi.into(), km.into()), "2, 2 km, 2 km");
}

#[test]
fn a_released_function_that_takes_a_list_keeps_its_types() {
    fn among<K: Kind>(value: Quantity<K>, units: impl UnitList<K>) -> DisplayAmong<K, f64> {
        value.display_among(units)
    }
    assert_eq!(among(m!(1500.0), (m, km)).to_string(), "1.5 km");
}

#[test]
fn it_serves_numbers_that_are_made_of_floats() {
    assert_eq!(
        Length::new(array![1.0, 2.5], unit::<Length>("km")).into_stored(),
        array![1e3, 2.5e3]
    );
    let scale: UnitOf<TemperaturePoint> = unit("°F");
    let readings = TemperaturePoint::new(array![68.5, -40.0], scale);
    assert_eq!(readings, TemperaturePoint::new(array![68.5, -40.0], degF));
    assert_eq!(readings.clone().value_in(scale), readings.value_in(degF));
    let measured = TemperaturePoint::new(Uncertain::new(68.0, 0.9), scale).value_in(degC);
    assert_eq!(measured.nominal(), 20.0);
    assert!((measured.uncertainty() - 0.5).abs() < 1e-15);
}

#[test]
fn an_exact_number_stays_exact() {
    let reading = TemperaturePoint::new(Rational64::from(33), unit::<TemperaturePoint>("°F"));
    assert_eq!(reading.value_in(unit::<TemperaturePoint>("°C")), Rational64::new(5, 9));
}

#[test]
fn a_point_takes_a_scale_or_a_plain_unit() {
    assert_eq!(TemperaturePoint::new(212.0, unit::<TemperaturePoint>("°F")), degC!(100.0));
    assert_eq!(degC!(0.0).value_in(unit::<TemperaturePoint>("mK")), 273_150.0);
    assert_eq!(degC!(-40.0_f32).display(unit::<TemperaturePoint>("degF")).to_string(), "-40 °F");
}

#[test]
fn a_gauge_takes_only_its_scales() {
    assert_eq!(barg!(2.0).value_in(unit::<GaugePressurePoint>("kPa(g)")), 200.0);
    assert_eq!(GaugePressurePoint::new(30.0, UnitOf::<GaugePressurePoint>::new(psig)), psig!(30.0));
    assert_eq!(listed::<GaugePressurePoint>(), ["Pa(g)", "mbarg", "kPag", "psig", "barg", "MPag"]);
}

#[test]
fn it_works_in_a_system_of_your_own() {
    type Place = units_si::Point<game::Screen, [f64; 2]>;
    assert_eq!(game::Pace::new(2.0, unit::<game::Pace>("tiles per tick")).stored(), 32.0);
    assert_eq!(listed::<game::Distance>(), ["px", "tile", "kpx"]);
    assert_eq!(Place::new([1.0, 2.0], unit::<Place>("tile")).stored(), [16.0, 32.0]);
}

#[test]
fn it_rounds_as_its_type_does() {
    let feet: UnitOf<Length> = ft.into();
    let length = inch!(-18.0);
    let all =
        [length.round_to(feet), length.floor_to(feet), length.ceil_to(feet), length.trunc_to(feet)];
    assert_eq!(all, [ft!(-2.0), ft!(-2.0), ft!(-1.0), ft!(-1.0)]);
    assert!(length.fract_to(feet).is_close(inch!(-6.0)));
    assert_eq!(degC!(20.2).floor_to(unit::<TemperaturePoint>("°F")), degF!(68.0));
    // Nothing is forgiven in the stored unit, and a conversion is in any other.
    assert_eq!(m!(3.0).next_down().floor_to(unit::<Length>("m")), m!(2.0));
    assert_eq!(ft!(3.0).next_down().floor_to(feet), ft!(3.0));
    assert_eq!(degC!(21.0).next_down().floor_to(unit::<TemperaturePoint>("°C")), degC!(21.0));
}

#[test]
fn a_list_of_them_prints_in_the_one_that_suits() {
    let units: [UnitOf<Length>; 3] = [mi.into(), inch.into(), ft.into()];
    let list = units.to_vec();
    assert_eq!(inch!(30.0).display_among(units).to_string(), "2.5 ft");
    assert_eq!(inch!(0.5).display_among(&units).long().to_string(), "0.5 inches");
    assert_eq!(ft!(7920.0_f32).display_among(&list[..]).to_string(), "1.5 mi");
    assert_eq!(format!("{:.0}", inch!(11.9).display_among(&list)), "1 ft");
    assert_eq!(yd!(1.0).display_among((units[0], units[2])).to_string(), "3 ft");
    let sizes: [UnitOf<Information>; 3] = [B.into(), KiB.into(), MiB.into()];
    assert_eq!(InUnit::<B, u32>::new(1536).display_among(sizes).to_string(), "1.5 KiB");
}

#[test]
fn an_empty_list_prints_the_stored_unit() {
    assert_eq!(km!(2.0).display_among(&Vec::<UnitOf<Length>>::new()).to_string(), "2000 m");
}

#[test]
fn it_prints_in_each_style() {
    let typed = UnitOf::<Acceleration>::new(q!(ft / s ^ 2));
    for unit in [typed, unit("feet per second squared")] {
        assert_eq!(
            format!("{unit}|{unit:#}|{unit:>8}|{unit:?}"),
            "ft/s^2|ft/s²|  ft/s^2|UnitOf(ft/s^2)"
        );
        assert_eq!(unit.long().to_string(), "foot per second squared");
        assert_eq!(
            Acceleration::new(2.0, unit).display(unit).long().to_string(),
            "2 feet per second squared"
        );
    }
    assert_eq!(typed.factor(), ft::FACTOR);
}

#[test]
fn what_it_prints_reads_back() {
    #[track_caller]
    fn reads_back<Q: Measurable>(text: &str) {
        let first: UnitOf<Q> = unit(text);
        for printed in [first.to_string(), format!("{first:#}"), first.long().to_string()] {
            assert_eq!(unit::<Q>(&printed).factor(), first.factor(), "{text} as {printed}");
        }
        assert_eq!(unit::<Q>(&first.to_string()), first);
    }
    reads_back::<Mass>("1e-3 kg");
    reads_back::<ThermalConductivity>("W/mK");
    reads_back::<HeatTransferCoefficient>("W/m²·K");
    reads_back::<Area>("L/100 km");
    reads_back::<Dimensionless>("1");
    reads_back::<Length>("mil");
    reads_back::<Angle>("mil");
    reads_back::<Temperature>("Δ°F");
    reads_back::<Frequency>("/min");
}

#[test]
fn the_quantity_settles_a_word_with_two_meanings() {
    assert!(Length::new(1000.0, unit::<Length>("mil")).is_close(inch!(1.0)));
    assert!(Angle::new(1600.0, unit::<Angle>("mil")).is_close(deg!(90.0)));
}

#[test]
fn a_symbol_is_kept_where_the_quantity_tells_it_from_another() {
    assert_eq!(unit::<Mass>("kilotonnes").to_string(), "kt");
    let spelled_out = UnitOf::<Mass>::try_from(REGISTRY.unit("kilotonnes").unwrap());
    assert_eq!(spelled_out, Ok(units_si::extra::kilotonne.into()));
}

#[test]
fn a_symbol_of_another_unit_of_the_quantity_is_spelled_out() {
    let kilotiles: UnitOf<game::Distance> = unit("kilotiles");
    assert_eq!(kilotiles.to_string(), "kilotile");
}

#[test]
fn units_are_equal_if_they_convert_and_print_alike() {
    let typed: UnitOf<Speed> = q!(km / h).into();
    assert_eq!(typed, unit("kilometres per hour"));
    assert_eq!(hash_of(&typed), hash_of(&unit::<Speed>("km h⁻¹")));
    assert_ne!(hash_of(&typed), hash_of(&unit::<Speed>("m/s")));
    assert_ne!(unit::<Volume>("mL"), unit("cm^3"));
    assert_ne!(unit::<TemperaturePoint>("K"), unit("°C"));
}

#[test]
fn a_unit_that_does_not_fit_fails_as_in_a_value() {
    #[track_caller]
    fn fails_alike<Q>(text: &str, kind: ParseErrorKind)
    where
        Q: Measurable + Debug + std::str::FromStr<Err = ParseError>,
    {
        let of_unit = format!("  {text}").parse::<UnitOf<Q>>().unwrap_err();
        let of_value = format!("1 {text}").parse::<Q>().unwrap_err();
        assert_eq!((of_unit.kind(), of_unit.to_string()), (kind, of_value.to_string()));
    }
    fails_alike::<Speed>("kg", ParseErrorKind::WrongDimension);
    fails_alike::<DoseEquivalent>("Gy", ParseErrorKind::WrongKind);
    fails_alike::<Length>("kilomter", ParseErrorKind::UnknownUnit);
    fails_alike::<Information>("mb", ParseErrorKind::Ambiguous);
    fails_alike::<Mass>("ton", ParseErrorKind::Ambiguous);
    fails_alike::<Temperature>("°C", ParseErrorKind::WrongScale);
    fails_alike::<TemperaturePoint>("Δ°C", ParseErrorKind::WrongScale);
    fails_alike::<Pressure>("psig", ParseErrorKind::WrongScale);
    fails_alike::<GaugePressurePoint>("psi", ParseErrorKind::WrongScale);
}

#[test]
fn steps_of_a_scale_read_no_point() {
    assert!("0.1 °C".parse::<UnitOf<TemperaturePoint>>().is_err());
}

#[test]
fn a_level_or_an_empty_text_is_no_unit() {
    assert_eq!("dBm".parse::<UnitOf<Power>>().unwrap_err().kind(), ParseErrorKind::WrongScale);
    assert_eq!(" ".parse::<UnitOf<Power>>().unwrap_err().kind(), ParseErrorKind::Empty);
}

#[test]
fn it_comes_from_a_unit_of_any_dimension() {
    let fahrenheit = REGISTRY.unit("degF").unwrap();
    assert_eq!(UnitOf::<TemperaturePoint>::try_from(fahrenheit), Ok(degF.into()));
    let error = UnitOf::<Temperature>::try_from(fahrenheit).unwrap_err();
    assert_eq!(error.kind(), DimensionErrorKind::WrongScale);
    assert!(UnitOf::<Mass>::try_from(REGISTRY.unit("km").unwrap()).is_err());
}

#[test]
fn it_comes_from_any_registry() {
    let registry = &units_si::tables::metric::REGISTRY;
    assert_eq!(registry.parse_as::<UnitOf<Length>>("km"), Ok(km.into()));
    assert!(registry.parse_as::<UnitOf<Length>>("furlong").is_err());
}

#[test]
fn it_outlives_the_glossary_that_it_came_from() {
    let mut words = Glossary::new(&REGISTRY);
    words.define("pallet", "750 kg").unwrap();
    let [pallets, hundreds, tonnes]: [UnitOf<Mass>; 3] =
        [" pallet ", "1e2 pallet", "tonnes"].map(|text| words.parse_as(text).unwrap());
    assert_eq!(words.parse_as(&t!(150.0).display(hundreds).to_string()), Ok(t!(150.0)));
    assert_eq!(words.parse_as(&hundreds.to_string()), Ok(hundreds));
    drop(words);
    assert_eq!(t!(3.0).display(pallets).to_string(), "4 pallet");
    assert_eq!(format!("{pallets:>7}|{}|{tonnes}", pallets.long()), " pallet|pallet|t");
}

#[test]
fn it_does_not_print_a_symbol_that_its_glossary_has_taken() {
    let mut words = Glossary::new(&REGISTRY);
    words.redefine("d", "8 h").unwrap();
    let calendar: UnitOf<Time> = words.parse_as("days").unwrap();
    assert_eq!(words.parse_as(&h!(48.0).display(calendar).to_string()), Ok(h!(48.0)));
}

#[test]
fn a_long_unit_of_a_glossary_is_an_error() {
    let mut words = Glossary::new(&REGISTRY);
    words.define("pallet", "750 kg").unwrap();
    let text = format!("pallet{}/s", " ".repeat(300));
    let error = words.parse_as::<UnitOf<MassFlowRate>>(&text).unwrap_err();
    assert_eq!(error.kind(), ParseErrorKind::PastLimit);
}

#[test]
fn the_catalogue_is_listed_from_small_to_large() {
    let sizes: Vec<f64> = UnitOf::<Length>::all().map(|unit| unit.factor().to_f64()).collect();
    assert!(sizes.len() > 30 && sizes.is_sorted());
    let lengths = listed::<Length>();
    let everyday = ["mm", "cm", "in", "ft", "yd", "m", "km", "mi"];
    assert!(lengths.iter().filter(|unit| everyday.contains(&unit.as_str())).eq(everyday));
}

#[test]
fn the_list_has_only_what_fits() {
    let has = |list: &[String], symbol: &str| list.iter().any(|unit| unit == symbol);
    let (points, differences) = (listed::<TemperaturePoint>(), listed::<Temperature>());
    assert!(has(&points, "°C") && has(&points, "K") && !has(&points, "Δ°C"));
    assert!(has(&differences, "Δ°C") && has(&differences, "K") && !has(&differences, "°C"));
    assert!(has(&listed::<Frequency>(), "kHz") && !has(&listed::<Frequency>(), "Bq"));
    assert!(has(&listed::<isq::Radius>(), "mm"));
    assert!(!has(&listed::<Pressure>(), "psig") && !has(&listed::<Power>(), "dBm"));
}
