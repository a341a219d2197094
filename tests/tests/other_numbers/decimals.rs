//! `rust_decimal`.

use crate::oracle::{self, exact, ratio};
use crate::support::for_all;
use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use units_si::prelude::*;
use units_si::{ConversionError, InUnit, Rounding, units, vector};

fn dec(text: &str) -> Decimal {
    text.parse().unwrap()
}

/// Decimals of every length and scale.
fn decimals() -> impl Strategy<Value = Decimal> {
    (any::<i128>(), 32_u32..127, 0_u32..=28).prop_filter_map("too long", |(bits, shift, scale)| {
        Decimal::try_from_i128_with_scale(bits >> shift, scale).ok()
    })
}

/// The decimal with the most places that is nearest to `number`, as its shortest text.
fn nearest(number: &BigRational) -> Option<String> {
    (0..=28).rev().find_map(|scale| {
        let digits = oracle::nearest(&(number * BigInt::from(10).pow(scale)));
        let decimal = Decimal::try_from_i128_with_scale(digits.try_into().ok()?, scale).ok()?;
        Some(decimal.normalize().to_string())
    })
}

fn text(result: Result<Decimal, ConversionError>) -> Option<String> {
    result.ok().map(|decimal| decimal.to_string())
}

#[test]
fn a_conversion_gives_the_nearest_decimal() {
    for_all(150, decimals(), |x| {
        let number = exact(&x.to_string());
        macro_rules! check {
            ($quantity:ident, $unit:expr, $size:expr) => {
                let found = $quantity::from_stored(x).try_value_in($unit, Rounding::Nearest);
                assert_eq!(text(found), nearest(&(&number / $size)), "{}", stringify!($unit));
                if let Some(expected) = nearest(&(&number * $size)) {
                    assert_eq!($quantity::new(x, $unit).stored().to_string(), expected);
                }
            };
        }
        check!(Length, units::km, exact("1000"));
        check!(Length, units::ft, exact("0.3048"));
        check!(Volume, units::gal, exact("0.003785411784"));
        check!(Speed, units::km / units::h, ratio(5, 18));
        check!(Energy, units::eV, exact("0.0000000000000000001602176634"));
        check!(Angle, units::deg, oracle::degree());
    });
}

#[test]
fn a_reading_gives_the_nearest_decimal() {
    for_all(150, decimals(), |x| {
        let number = exact(&x.to_string());
        let stored = nearest(&oracle::kelvins_of_fahrenheit(&number));
        assert_eq!(Some(degF!(x).stored().to_string()), stored);
        let reading = TemperaturePoint::from_stored(x).try_value_in(units::degF, Rounding::Nearest);
        assert_eq!(text(reading), nearest(&oracle::fahrenheit_of_kelvins(&number)));
    });
}

#[test]
fn a_text_gives_what_its_conversion_does() {
    for_all(120, decimals(), |x| {
        assert_eq!(format!("{x} m").parse(), Ok(m!(x)));
        assert_eq!(format!("{x} °F").parse(), Ok(degF!(x)));
        if !ft!(x).stored().is_zero() {
            assert_eq!(format!("{x} ft").parse(), Ok(ft!(x)));
        }
    });
}

#[test]
fn a_scale_is_exact_where_its_steps_would_not_be() {
    assert_eq!(degF!(dec("98.6")).display(units::degC).to_string(), "37 °C");
    assert_eq!(degC!(dec("-40.00")).value_in(units::degF).to_string(), "-40");
}

#[test]
fn a_text_keeps_digits_that_a_float_would_lose() {
    let read = |text: &str| text.parse::<Length<Decimal>>().map(|length| length.to_string());
    assert_eq!(
        read("1234567890.123456789012345678 km").unwrap(),
        "1234567890123.456789012345678 m"
    );
    assert_eq!(read("1.500 m").unwrap(), "1.5 m");
    assert_eq!(read("5 ft 11 in").unwrap(), "1.8034 m");
    assert_eq!(read("2/3 m").unwrap(), "0.6666666666666666666666666667 m");
    assert_eq!(read("-0 m").unwrap(), "0 m");
    for unfit in ["8e28 m", "1e-29 m", "inf m", "1e400 m"] {
        assert!(read(unfit).is_err(), "{unfit}");
    }
}

#[test]
fn the_largest_decimal_rounds_to_one_place_fewer() {
    let length: Length<Decimal> = "7.92281625142643375935439503356 m".parse().unwrap();
    assert_eq!(length.to_string(), "7.922816251426433759354395034 m");
}

#[test]
#[should_panic = "outside the range of its type"]
fn an_overflow_panics() {
    let _ = km!(Decimal::MAX);
}

#[test]
fn a_conversion_rounds_as_it_is_told_to() {
    let feet = |metres, rounding| m!(dec(metres)).try_value_in(units::ft, rounding);
    assert_eq!(feet("0.762", Rounding::Exact), Ok(dec("2.5")));
    assert_eq!(feet("1", Rounding::Exact), Err(ConversionError::Inexact));
    assert_eq!(feet("-1", Rounding::Floor), Ok(dec("-3.2808398950131233595800524935")));
    assert_eq!(feet("-1", Rounding::Ceiling), Ok(dec("-3.2808398950131233595800524934")));
    let too_many = m!(Decimal::MAX).try_value_in(units::ft, Rounding::Exact);
    assert_eq!(too_many, Err(ConversionError::Overflow));
}

#[test]
fn a_decimal_changes_its_type() {
    assert_eq!(m!(dec("0.1")).try_into_number::<f64>(Rounding::Nearest), Ok(m!(0.1)));
    assert_eq!(m!(dec("2.5")).try_into_number::<i8>(Rounding::Nearest), Ok(m!(2)));
    assert_eq!(m!(0.375).try_into_number(Rounding::Exact), Ok(m!(dec("0.375"))));
    assert_eq!(m!(-7_i64).try_into_number(Rounding::Exact), Ok(m!(dec("-7"))));
}

#[test]
fn a_precision_rounds() {
    let length = m!(dec("2.679"));
    assert_eq!(format!("{length:.2} {length:.0} {length:.5}"), "2.68 m 3 m 2.67900 m");
    assert_eq!(format!("{length:.2?} {length:.1e} {length:.4E}"), "2.68 m 2.7e0 m 2.6790E0 m");
    assert_eq!(format!("{:.1e}", m!(dec("9960"))), "1.0e4 m");
    assert_eq!(format!("{:.1}", m!(dec("0.25"))), "0.2 m");
    assert_eq!(format!("{:.1}", length.display(units::ft)), "8.8 ft");
}

#[test]
fn a_precision_may_ask_for_more_places_than_a_decimal_has() {
    assert_eq!(format!("{:+.28}", m!(dec("12345.5"))), format!("+12345.5{} m", "0".repeat(27)));
    assert_eq!(format!("{:+.2} {:.0}", m!(dec("-7")), m!(dec("7"))), "-7.00 m 7 m");
}

#[test]
fn a_decimal_stays_in_its_unit() {
    let speed: InUnit<units_si::unit::Per<units::km, units::h>, Decimal> =
        "100 km/h".parse().unwrap();
    let trip = speed * InUnit::<units::min, _>::new(dec("45"));
    assert_eq!(trip.rescale::<units::km>().to_string(), "75 km");
    assert!(trip == InUnit::<units::m, _>::new(dec("75000.00")));
    assert!(trip < InUnit::<units::mi, _>::new(dec("46.61")));
    assert_eq!(speed.to_quantity::<f64>(), q!(100.0 km/h));
}

#[test]
fn decimals_have_arithmetic() {
    assert_eq!(dec("1.5") * m!(dec("-2")).abs(), m!(dec("3")));
    assert_eq!(dec("1") / s!(dec("8")), Hz!(dec("0.125")));
    assert_eq!([m!(dec("0.1")); 3].into_iter().sum::<Length<_>>(), m!(dec("0.3")));
    assert_eq!(Length::ZERO, m!(dec("0")));
    let push: vector::Force<[Decimal; 2]> = "[0.3, 0.4] N".parse().unwrap();
    assert_eq!(push.magnitude().to_string(), "0.5 N");
}

#[test]
fn a_root_is_right_to_its_last_digit_or_two() {
    for_all(120, decimals(), |x| {
        let root = exact(&units_si::Sqrt::sqrt(x.abs()).to_string());
        let slack = (&root + exact("1")) * exact("0.000000000000000000000000001");
        let square = exact(&x.abs().to_string());
        assert!((&root + &slack).pow(2) >= square);
        assert!(root <= slack || (&root - &slack).pow(2) <= square);
    });
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Delivery {
    volume: Volume<Decimal>,
    temperature: TemperaturePoint<Decimal>,
    #[serde(with = "units_si::serde::stored")]
    mass: Mass<Decimal>,
}

#[test]
fn a_decimal_is_stored_with_every_digit() {
    let delivery = Delivery {
        volume: L!(dec("1234567890.1234567890123")),
        temperature: degC!(dec("15")),
        mass: kg!(dec("0.1000000000000000000001")),
    };
    let json = serde_json::to_string(&delivery).unwrap();
    assert_eq!(
        json,
        r#"{"volume":"1234567.8901234567890123 m^3","temperature":"288.15 K","mass":"0.1000000000000000000001"}"#
    );
    assert_eq!(serde_json::from_str::<Delivery>(&json).unwrap(), delivery);
    let bytes = postcard::to_allocvec(&delivery).unwrap();
    assert_eq!(postcard::from_bytes::<Delivery>(&bytes).unwrap(), delivery);
    assert_eq!(postcard::to_allocvec(&m!(dec("-1.5"))).unwrap(), b"\x04-1.5");
}

#[test]
fn a_ratio_is_not_read_through_a_float() {
    #[derive(Debug, Deserialize)]
    struct Tax {
        rate: Ratio<Decimal>,
    }
    assert_eq!(toml::from_str::<Tax>(r#"rate = "19 %""#).unwrap().rate, dec("0.19"));
    let error = toml::from_str::<Tax>("rate = 0.19000000000000000001").unwrap_err();
    assert!(error.to_string().contains("write it as text"), "{error}");
    assert!(serde_json::from_str::<Tax>(r#"{"rate": 0.19}"#).is_err());
}
