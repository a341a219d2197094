//! Printing: the formatter's options, other units, words and prefixes.

mod digits;
mod integers;
mod several_units;

use units_si::prelude::*;
use units_si::{DimensionErrorKind, InUnit, REGISTRY, units};

#[test]
fn the_sign_and_the_precision_go_to_the_number() {
    let length = m!(1250.0);
    assert_eq!(
        format!("{length:+}|{length:.1}|{length:+.1e}|{length:.2E}"),
        "+1250 m|1250.0 m|+1.2e3 m|1.25E3 m"
    );
    assert_eq!(format!("{length:+?}|{length:.2?}|{length:+E}"), "+1250.0 m|1250.00 m|+1.25E3 m");
}

#[test]
fn the_width_counts_characters_of_the_whole() {
    let area = q!(2.0 m^2);
    assert_eq!(format!("{area:#6}|{area:_^#7}|{area:2}"), "  2 m²|_2 m²__|2 m^2");
}

#[test]
fn zeros_go_before_the_first_digit() {
    assert_eq!(format!("{:06}|{:+06}", m!(-2.0), m!(2.0)), "-002 m|+002 m");
    assert_eq!(format!("{:010}|{:07}", m!([1.0, 2.0]), m!(f64::NAN)), "[001, 2] m|  NaN m");
}

#[test]
fn spaces_go_before_the_sign_of_what_has_no_digits() {
    let text = format!("{:012}", m!(f64::NEG_INFINITY));
    assert_eq!(text, "      -inf m");
    assert_eq!(text.parse(), Ok(m!(f64::NEG_INFINITY)));
    assert_eq!(format!("{:+015}", m!([f64::INFINITY, 1.0])), "[   +inf, +1] m");
}

#[test]
fn a_long_row_of_zeros_becomes_an_exponent() {
    let texts = ["0 m", "0.000001 m", "-9e-7 m", "900000000000 m", "1e12 m"];
    assert_eq!([0.0_f64, 1e-6, -9e-7, 9e11, 1e12].map(|it| m!(it).to_string()), texts);
    assert_eq!([0.0_f32, 1e-6, -9e-7, 9e11, 1e12].map(|it| m!(it).to_string()), texts);
}

#[test]
fn a_precision_or_an_integer_has_no_exponent() {
    assert_eq!(format!("{:.0}|{}", m!(1e12), Tm!(1_i64)), "1000000000000 m|1000000000000 m");
}

#[test]
fn points_and_numbers_in_a_unit_have_every_notation() {
    let (point, feet) = (TemperaturePoint::from_stored(250.0), InUnit::<units::ft>::new(250.0));
    assert_eq!(format!("{point}|{point:?}|{point:e}|{point:E}"), "250 K|250.0 K|2.5e2 K|2.5E2 K");
    assert_eq!(format!("{feet}|{feet:?}|{feet:e}|{feet:E}"), "250 ft|250.0 ft|2.5e2 ft|2.5E2 ft");
    let shown = km!(250.0).display(units::km);
    assert_eq!(format!("{shown:?}|{shown:e}|{shown:E}"), "250.0 km|2.5e2 km|2.5E2 km");
}

#[test]
fn a_ratio_has_no_unit() {
    assert_eq!((m!(1.0) / m!(4.0)).to_string(), "0.25");
}

#[test]
fn the_options_go_to_each_component() {
    assert_eq!(format!("{:+.1}", m!([[1.0, -2.0], [3.0, 4.0]])), "[[+1.0, -2.0], [+3.0, +4.0]] m");
}

#[test]
fn only_a_lone_mark_of_arc_stands_close_to_its_number() {
    assert_eq!(arcsec!(2.0).display(units::arcsec).to_string(), "2″");
    assert_eq!(q!(2.0 deg/s).display(q!(deg / s)).to_string(), "2 °/s");
    assert_eq!(deg!(2.0).display(units::deg).long().to_string(), "2 degrees");
}

#[test]
fn only_one_is_singular() {
    let words = |number: f64| ft!(number).display(units::ft).long();
    assert_eq!(
        [1.0, -1.0, 0.0, 10.0, 1.5].map(|it| words(it).to_string()),
        ["1 foot", "-1 foot", "0 feet", "10 feet", "1.5 feet"]
    );
    assert_eq!(format!("{:+}|{:.1}", words(1.0), words(1.0)), "+1 foot|1.0 feet");
}

#[test]
fn compounds_in_symbols_and_in_words() {
    for (unit, symbols, words) in [
        ("N*m", "2 N*m", "2 newton metres"),
        ("m^3/s^2", "2 m^3/s^2", "2 metres cubed per second squared"),
        ("m^4", "2 m^4", "2 metres^4"),
        ("s^-1", "2 1/s", "2 per second"),
        ("L/100 km", "2 L/(100 km)", "2 litres per 100 kilometres"),
        ("nmi^2", "2 nmi^2", "2 (nautical miles) squared"),
        ("rpm/s", "2 rpm/s", "2 (revolutions per minute) per second"),
    ] {
        let unit = REGISTRY.unit(unit).unwrap();
        let shown = units_si::AnyQuantity::new(2.0, unit).unwrap().try_display(unit).unwrap();
        assert_eq!(shown.to_string(), symbols);
        assert_eq!(shown.long().to_string(), words);
    }
}

#[test]
fn a_typed_unit_prints_after_a_number_as_a_parsed_one_does() {
    macro_rules! assert_alike {
        ($([$($unit:tt)*] $text:literal,)*) => {$(
            let quantity = q!(2.0 $($unit)*);
            let parsed = REGISTRY.unit(&q!($($unit)*).to_string()).unwrap();
            assert_eq!(quantity.display(q!($($unit)*)).to_string(), $text);
            assert_eq!(quantity.try_display(parsed).unwrap().to_string(), $text);
        )*};
    }
    assert_alike! {
        [km] "2 km",
        [km/h] "2 km/h",
        [1/ms] "2 1/ms",
        [1/(m*s)] "2 1/(m*s)",
        [kg*m^2/s^3] "2 kg*m^2/s^3",
        [W/(m^2*K)] "2 W/(m^2*K)",
        [m/(s/kg)] "2 m*kg/s",
        [(m/s)^2] "2 m^2/s^2",
        [deg] "2°",
        [arcmin] "2′",
        [deg*s] "2 °*s",
        [1/deg] "2 1/°",
        [Nm^2] "2 (Nm)^2",
        [m^10] "2 m^10",
        [V/Hz^(1/2)] "2 V/Hz^(1/2)",
        [kcal*mmHg*inHg*mmol/(kPa^2*min^2*kWh)] "2 kcal*mmHg*inHg*mmol/(kPa^2*min^2*kWh)",
    }
}

#[test]
fn a_vector_prints_in_a_unit_that_was_parsed() {
    let position = m!([1500.0, 20.0]);
    assert_eq!(
        position.try_display(REGISTRY.unit("km").unwrap()).unwrap().to_string(),
        "[1.5, 0.02] km"
    );
    let error = position.try_display(REGISTRY.unit("kg").unwrap()).unwrap_err();
    assert_eq!(error.kind(), DimensionErrorKind::WrongDimension);
}

#[test]
fn the_zero_of_a_scale_prints_as_zero() {
    assert_eq!(degF!(0.0).display(units::degF).to_string(), "0 °F");
}

#[test]
fn the_automatic_prefix_is_a_power_of_a_thousand() {
    let shown = [0.05, 999.0, 1000.0, 2.5e7].map(|it| m!(it).display_auto().to_string());
    assert_eq!(shown, ["50 mm", "999 m", "1 km", "25 Mm"]);
}

#[test]
fn the_automatic_prefix_takes_the_power_of_its_unit() {
    assert_eq!(q!(3e6 m^2).display_auto().to_string(), "3 km^2");
}

#[test]
fn the_automatic_prefix_leaves_a_divisor_and_a_ratio_alone() {
    assert_eq!(q!(3000.0 1/m).display_auto().to_string(), "3000 1/m");
    assert_eq!(Dimensionless::from(3000.0).display_auto().to_string(), "3000");
}

#[test]
fn the_automatic_prefix_stops_at_the_last_one() {
    assert_eq!([1e-31, 1e34].map(|it| m!(it).display_auto().to_string()), ["0.1 qm", "10000 Qm"]);
    assert_eq!(m!(f64::INFINITY).display_auto().to_string(), "inf m");
}

#[test]
fn the_automatic_prefix_is_chosen_after_rounding() {
    assert_eq!(
        [999.94, 999.96].map(|it| format!("{:.1}", m!(it).display_auto())),
        ["999.9 m", "1.0 km"]
    );
    assert_eq!(
        [999_400.0, 999_600.0].map(|it| format!("{:.0}", m!(it).display_auto())),
        ["999 km", "1 Mm"]
    );
}

#[test]
fn the_automatic_prefix_in_words() {
    assert_eq!(W!(2500.0).display_auto().long().to_string(), "2.5 kilowatts");
}
