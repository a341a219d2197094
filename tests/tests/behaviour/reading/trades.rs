//! Spellings that trades and other software write, and those that have several meanings.

use std::f64::consts::PI;
use units_si::ParseErrorKind as Kind;
use units_si::prelude::*;
use units_si::{ParseError, REGISTRY, units};

const FOOT_POUND: f64 = 0.3048 * 0.453_592_37 * 9.806_65;
const INCH_OUNCE: f64 = FOOT_POUND / 12.0 / 16.0;

#[track_caller]
fn assert_converts(cases: &[(&str, &str, f64)]) {
    for &(text, target, expected) in cases {
        let found =
            REGISTRY.convert(text, target).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert!((found / expected - 1.0).abs() < 1e-14, "{text} is {found} {target}");
    }
}

#[track_caller]
fn assert_names(error: ParseError, kind: Kind, readings: &[&str]) {
    assert_eq!(error.kind(), kind, "{error}");
    assert!(readings.iter().all(|reading| error.to_string().contains(reading)), "{error}");
}

#[test]
fn a_power_after_a_joined_symbol_goes_where_the_dimension_says() {
    assert_converts(&[
        ("72 mNm⁻¹", "N/m", 0.072),
        ("9 kNm2", "N*m^2", 9000.0),
        ("9 kNm²", "N^2*m^2", 9e6),
        ("2 kmh-1", "km/h", 2.0),
    ]);
}

#[test]
fn a_power_after_a_joined_symbol_is_refused_with_nothing_expected() {
    assert_names(REGISTRY.parse("9 kNm2").unwrap_err(), Kind::Ambiguous, &["kN*m2", "(kNm)2"]);
    assert_eq!(REGISTRY.convert("72 mNm⁻¹", "Nm⁻¹").unwrap_err().kind(), Kind::Ambiguous);
}

#[test]
fn a_normal_cubic_metre_is_no_cubed_torque() {
    assert!(REGISTRY.parse("9 Nm3/h").is_err());
    assert!("9 Nm3/h".parse::<VolumeFlowRate>().is_err());
}

#[test]
fn a_qualifier_picks_the_variant() {
    assert_converts(&[
        ("5 gal (U.S.)", "in^3", 1155.0),
        ("5 gal (US)", "in^3", 1155.0),
        ("5 gal (imp.)", "L", 22.730_45),
        ("5 gallons (UK) per minute", "L/min", 22.730_45),
        ("2 kgal (imp)", "m^3", 9.092_18),
        ("1 Btu (59 °F)", "J", 1054.804),
        ("1 hp(M)", "W", 735.498_75),
    ]);
}

#[test]
fn a_qualifier_that_no_table_has_is_refused() {
    for text in ["1 tbsp (A.U.)", "1 hp(H)", "1 Btu (40 °F)", "2 bar(g)", "3 m (U.S.)"] {
        assert!(REGISTRY.parse(text).is_err(), "{text}");
    }
}

#[test]
fn any_other_bracket_is_a_factor() {
    assert_converts(&[
        ("2 (kg) (m)", "g*m", 2000.0),
        ("2 N (m/s)", "W", 2.0),
        ("2 kg (m)", "g*m", 2000.0),
    ]);
}

#[test]
fn degrees_before_a_scale_are_no_angle() {
    assert_converts(&[
        ("2 degrees Kelvin", "K", 2.0),
        ("2 deg K", "K", 2.0),
        ("300 °K", "K", 300.0),
        ("20 deg Celsius", "K", 293.15),
        ("68 deg Fahrenheit", "K", 293.15),
    ]);
}

#[test]
fn a_whole_word_wins_over_a_power_a_prefix_or_a_product() {
    assert_converts(&[
        ("3 g0", "m/s^2", 3.0 * 9.806_65),
        ("1 asec", "rad", PI / 648_000.0),
        ("1 lb-mol", "mol", 453.592_37),
    ]);
    assert_eq!(REGISTRY.parse("1 lb-mol").unwrap().name(), Some("AmountOfSubstance"));
}

#[test]
fn pounds_and_ounces_are_forces_in_a_torque_an_energy_or_a_pressure() {
    for (text, joules) in [
        ("100 ft-lb", 100.0 * FOOT_POUND),
        ("1 lb·ft", FOOT_POUND),
        ("12 in-lb", FOOT_POUND),
        ("1 oz-in", INCH_OUNCE),
        ("2 foot-pounds", 2.0 * FOOT_POUND),
    ] {
        assert_converts(&[(text, "J", joules), (text, "Nm", joules)]);
    }
    assert_eq!("1 lb/in²".parse(), Ok(psi!(1.0)));
}

#[test]
fn a_pound_is_a_mass_with_nothing_expected() {
    assert_eq!(
        REGISTRY.parse("5 ft-lb").unwrap().dimension(),
        REGISTRY.unit("kg*m").unwrap().dimension()
    );
}

#[test]
fn the_expected_dimension_settles_a_symbol_with_several_meanings() {
    assert_eq!("250 kt".parse(), Ok(kn!(250.0)));
    assert_eq!("250 kt".parse(), Ok(t!(250_000.0)));
    assert_eq!("150 PS".parse(), Ok(hp_metric!(150.0)));
    assert_eq!("20 C".parse(), Ok(degC!(20.0)));
    assert_eq!("68 F".parse(), Ok(degF!(68.0)));
    assert_eq!("20 C".parse(), Ok(C!(20.0)));
}

#[test]
fn the_expected_dimension_excuses_no_mistake() {
    assert_eq!("5 m".parse::<Time>().unwrap_err().kind(), Kind::WrongDimension);
    assert_eq!("3 g".parse::<Acceleration>().unwrap_err().kind(), Kind::WrongDimension);
    assert_eq!("3 lb".parse::<Force>().unwrap_err().kind(), Kind::WrongDimension);
    assert_eq!("20 min".parse::<Angle>().unwrap_err().kind(), Kind::WrongDimension);
}

#[test]
fn a_word_that_nothing_settles_is_refused_with_its_readings() {
    for (text, readings) in [
        ("250 kt", ["knot", "kilotonne"]),
        ("3 months", ["Julian month", "thirty day month"]),
        ("2 MBtu", ["thousand Btu", "million Btu"]),
        ("5 ppt", ["permille", "part per trillion"]),
    ] {
        assert_names(REGISTRY.parse(text).unwrap_err(), Kind::Ambiguous, &readings);
    }
    assert_names(
        "1 a".parse::<Time>().unwrap_err(),
        Kind::Ambiguous,
        &["Julian year", "common year"],
    );
}

#[test]
fn minutes_have_more_spellings_inside_a_sum() {
    assert_converts(&[
        ("3 deg 20 min", "arcmin", 200.0),
        ("3 deg 20 min 30 s", "arcmin", 200.5),
        ("3h 20m", "min", 200.0),
        ("1m30s", "s", 90.0),
        ("1m30cm", "cm", 130.0),
    ]);
}

#[test]
fn a_metric_style_unit_takes_any_clear_prefix() {
    assert_converts(&[
        ("100 Mb/s", "bit/s", 1e8),
        ("500 uAh", "C", 1.8),
        ("3 Mt", "kg", 3e9),
        ("10 dbar", "Pa", 1e5),
        ("5 mVA", "VA", 0.005),
        ("2 kvarh", "var*s", 7.2e6),
        ("12 kBtu/h", "Btu/h", 12_000.0),
        ("4 MMBtu", "Btu", 4e6),
        ("8 cNm", "Nm", 0.08),
        ("3 Nmm", "Nm", 0.003),
        ("5 msec", "s", 0.005),
        ("2 EeV", "PeV", 2000.0),
        ("2 nanoamp hours", "mAh", 2e-6),
    ]);
}

#[test]
fn a_prefix_that_would_be_a_slip_is_refused() {
    for text in ["1 mbps", "1 mB", "1 myr", "1 hbar", "1 mt", "1 Mlb"] {
        assert_eq!(REGISTRY.parse(text).unwrap_err().kind(), Kind::UnknownUnit, "{text}");
    }
}

#[test]
fn the_spellings_of_trades_are_read() {
    assert_converts(&[
        ("5 \u{2206}K", "K", 5.0),
        ("2 inH₂O", "Pa", 2.0 * 25.4 * 9.806_65),
        ("3 mH2O", "Pa", 3.0 * 9806.65),
        ("900 r/min", "rad/s", 30.0 * PI),
        ("4 mm/a", "mm/d", 4.0 / 365.25),
        ("1 M⊙", "M_sun", 1.0),
        ("12 degrees_north", "deg", 12.0),
        ("9 sqft", "yd^2", 1.0),
        ("1013 mb", "hPa", 1013.0),
        ("2 Sv", "m^3/s", 2e6),
    ]);
}

#[test]
fn a_newer_name_changes_the_reach_of_no_power_or_slash() {
    for (words, symbols) in [
        ("litres per hour^6", "L/h^6"),
        ("revolutions per second squared", "rev/s^2"),
        ("cubic feet per second squared", "ft^3/s^2"),
        ("US gallons per hour squared", "gal/h^2"),
        ("microwatt hour squared", "uW*h^2"),
        ("m/litre per hour", "m/L/h"),
        ("square watt day", "W^2*d"),
    ] {
        let factor = |text| REGISTRY.unit(text).unwrap().factor();
        assert_eq!(factor(words), factor(symbols), "{words}");
    }
}

#[test]
fn a_newer_name_takes_a_power_where_the_dimension_says() {
    assert_converts(&[("453.59237 J lb-mol^-1", "J/mol", 1.0)]);
}

#[test]
fn a_difference_is_no_reading() {
    assert!("5 ΔK".parse::<TemperaturePoint>().is_err());
}

#[test]
fn a_unit_may_have_a_factor() {
    for (text, ratio) in
        [("1e-3", (1, 1000)), ("1e6 km2", (10_u128.pow(12), 1)), ("1e-3 kg m-2", (1, 1000))]
    {
        assert_eq!(REGISTRY.unit(text).unwrap().factor().to_ratio(), Some(ratio), "{text}");
    }
}

#[test]
fn a_quantity_in_a_unit_with_a_factor_reads_back() {
    let text = kg!(2.0).try_display(REGISTRY.unit("1e-3 kg").unwrap()).unwrap().to_string();
    assert_eq!(text, "2000 (1e-3 kg)");
    assert_eq!(text.parse(), Ok(kg!(2.0)));
}

#[test]
fn the_text_settles_a_target_whose_usual_meaning_does_not_fit() {
    assert_eq!(REGISTRY.convert("3 ft*lbf", "ft lb"), Ok(3.0));
}

#[test]
fn a_decimal_power_has_its_whole_part() {
    assert_eq!(REGISTRY.convert("2 m^1.5", "m^(3/2)"), Ok(2.0));
    assert_eq!(REGISTRY.convert("2 s^-2.25", "s^(-9/4)"), Ok(2.0));
}

#[test]
fn a_counted_scale_in_words_is_not_printed_as_a_qualifier() {
    let cases = [
        ("Btu*(60 °F)", "2 British thermal unit times (60 degrees Fahrenheit)"),
        ("J/(kg*(10 °C))", "2 joules per kilogram per (10 degrees Celsius)"),
    ];
    for (text, words) in cases {
        let unit = REGISTRY.unit(text).unwrap();
        let quantity = units_si::AnyQuantity::new(2.0, unit).unwrap();
        assert_eq!(quantity.try_display(unit).unwrap().long().to_string(), words);
        assert_eq!(words.parse(), Ok(quantity));
    }
}

#[test]
fn the_si_reads_every_extra_unit_and_lists_none() {
    for unit in units_si::extra::REGISTRY.units() {
        for spelling in [unit.name(), unit.plural(), unit.rust_name()] {
            assert_eq!(REGISTRY.unit(spelling).unwrap().factor(), unit.factor(), "{spelling}");
            assert!(units_tests::laws::check_text(&format!("2 {spelling}")), "{spelling}");
        }
        assert!(REGISTRY.units().all(|listed| listed.name() != unit.name()));
    }
}

#[test]
fn the_extra_units_have_the_sizes_of_their_definitions() {
    use units_si::extra::{Mt, board_ft, kvarh, rutherford, uAh, uWh};
    assert_eq!(uAh!(1000.0).value_in(units::C), 3.6);
    assert_eq!(uWh!(1000.0).value_in(units::J), 3.6);
    assert_eq!(Mt!(1.0).value_in(units::kg), 1e9);
    assert_eq!(kvarh!(1.0).stored(), 3.6e6);
    assert_eq!(rutherford!(1.0).value_in(units::Bq), 1e6);
    assert_converts(&[
        ("1 board foot", "in^3", 144.0),
        ("1 MGD", "gal/d", 1e6),
        ("1 gsm", "kg/m^2", 1e-3),
    ]);
    assert_eq!(board_ft!(12.0).display(board_ft).to_string(), "12 board_ft");
}
