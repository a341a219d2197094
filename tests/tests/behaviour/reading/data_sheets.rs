//! The spellings that only an expected dimension makes clear, and others of the trades.

use std::fmt::Debug;
use std::str::FromStr;
use units_si::ParseErrorKind::*;
use units_si::gauge::{GaugePressurePoint, literals::*};
use units_si::prelude::*;
use units_si::units::{K, mK};
use units_si::{InUnit, ParseError, REGISTRY};

/// Each unit is read as the one after it, which leaves nothing to settle.
#[track_caller]
fn assert_same<T: FromStr<Err = ParseError> + PartialEq + Debug>(pairs: &[(&str, &str)]) {
    for (typed, meant) in pairs {
        let read =
            |unit| format!("2.5 {unit}").parse::<T>().unwrap_or_else(|e| panic!("{unit}: {e}"));
        assert_eq!(read(typed), read(meant), "{typed}");
    }
}

#[test]
fn a_slash_reaches_to_the_end_where_only_that_fits() {
    let conductivity = ["W/m·K", "W/m K", "W/m*K", "W/m.K", "W/m-K", "W/m-°C", "W/m-C"];
    assert_same::<ThermalConductivity>(&conductivity.map(|typed| (typed, "W/(m*K)")));
    assert_same::<HeatTransfer>(&[
        ("W/m²K", "W/(m^2*K)"),
        ("W/m2K", "W/(m^2*K)"),
        ("Btu/hr-ft2-F", "Btu/(h*ft^2*degR)"),
        ("kcal/m2h°C", "kcal/(m^2*h*K)"),
    ]);
    assert_eq!(REGISTRY.convert("1 W/(cm*K)", "W/m·K"), Ok(100.0));
}

#[test]
fn a_slash_stays_unclear_where_no_dimension_settles_it() {
    assert_eq!(REGISTRY.parse("1 W/m·K").unwrap_err().kind(), Ambiguous);
    assert_eq!("1 m/s·s".parse::<Length>().unwrap_err().kind(), Ambiguous);
    assert_eq!("1 m/s·%".parse::<Speed>().unwrap_err().kind(), Ambiguous);
    assert_eq!("1 m/s·kg-1".parse::<Momentum>().unwrap_err().kind(), Ambiguous);
}

#[test]
fn symbols_are_parted_where_one_size_fits() {
    assert_same::<ThermalConductivity>(&[("W/mK", "W/(m*K)"), ("W/m°C", "W/(m*K)")]);
    assert_same::<SpecificHeatCapacity>(&[
        ("J/kgK", "J/(kg*K)"),
        ("J/kg°K", "J/(kg*K)"),
        ("J/(kgK)", "J/(kg*K)"),
        ("kJ/kg°C", "kJ/(kg*K)"),
        ("Btu/lbF", "Btu/(lb*degR)"),
    ]);
    assert_same::<DynamicViscosity>(&[("mPas", "mPa*s"), ("Ns/m2", "Pa*s"), ("kg/ms", "Pa*s")]);
    assert_same::<MassRate>(&[("Ns/m", "N*s/m"), ("kgs-1", "kg/s")]);
    assert_same::<ElectricalResistivity>(&[("Ωcm", "ohm*cm"), ("µΩm", "uohm*m")]);
    assert_same::<Energy>(&[("kWmin", "kW*min"), ("kgm2s-2", "J")]);
    assert_eq!(REGISTRY.convert("1 kgm2", "g*m^2"), Ok(1000.0));
    assert_eq!(REGISTRY.convert("1 m2K/W", "m^2*mK/W"), Ok(1000.0));
}

#[test]
fn a_plain_mistake_is_not_parted() {
    assert!("5 mm".parse::<Area>().is_err());
    assert!("5 ft2in".parse::<Volume>().is_err());
    assert!("5 mN".parse::<Energy>().is_err());
    assert!("5 ms-1".parse::<Speed>().is_err());
    assert!("5 kg/Pa".parse::<Length>().is_err());
    assert!("5 m%".parse::<Length>().is_err());
    assert!(REGISTRY.convert("5 kgs", "kg*s").is_err());
    assert!(REGISTRY.convert("5 J/kgs", "J/(kg*s)").is_err());
    assert_eq!(REGISTRY.parse("1 J/kgK").unwrap_err().kind(), UnknownUnit);
    assert_eq!(REGISTRY.parse("1 W/mK"), REGISTRY.parse("1000 W/K"));
}

#[test]
fn a_qualifier_has_several_forms() {
    assert_same::<Volume>(&[
        ("gal[US]", "gal"),
        ("gal [UK]", "imp_gal"),
        ("cup (US)", "cup"),
        ("bbl (US)", "bbl"),
        ("pints (imperial)", "imp_pt"),
    ]);
    assert_same::<Energy>(&[("Btu[IT]", "Btu"), ("cal[th]", "cal"), ("kcal[IT]", "kcal_IT")]);
    assert_same::<Mass>(&[("ton[short]", "short ton")]);
    assert_same::<Pressure>(&[("cm Hg", "cmHg"), ("bar a", "bar")]);
    assert_eq!("2 MPa g".parse::<GaugePressurePoint>(), Ok(MPag!(2.0)));
    assert_eq!("2 MPa g".parse::<Pressure>().unwrap_err().kind(), WrongScale);
    assert!("2 gal[XY]".parse::<Volume>().is_err());
}

#[test]
fn the_names_of_programs_are_read() {
    assert_same::<Temperature>(&[("deltaC", "K"), ("deltaF", "degR"), ("ΔF", "degR")]);
    assert_eq!("5 deltaC".parse::<TemperaturePoint>().unwrap_err().kind(), WrongScale);
    assert_same::<Information>(&[("Mbyte", "MB"), ("Kibyte", "KiB"), ("Gbytes", "GB")]);
    assert_same::<Area>(&[("square_meter", "m^2"), ("sq_ft", "ft^2")]);
    assert_same::<Speed>(&[("feet_per_second", "ft/s"), ("m_per_s", "m/s")]);
    assert_same::<Acceleration>(&[("meter_per_second_squared", "m/s^2")]);
    assert_same::<Momentum>(&[("newton_second", "N*s")]);
    assert_eq!(REGISTRY.parse("2 feet_per_second"), REGISTRY.parse("2 ft/s"));
    assert_eq!(REGISTRY.parse("2 lb_s").unwrap_err().kind(), UnknownUnit);
    assert_eq!("2 feet_per_secnd".parse::<Speed>().unwrap_err().span(), 11..16);
}

#[test]
fn a_factor_in_brackets_may_be_a_plain_decimal() {
    assert_eq!("2 (0.1 kg)".parse::<Mass>(), "2 (1e-1 kg)".parse());
    assert_eq!("2 (0.1 kg)".parse(), Ok(kg!(0.2)));
    assert!("2.0 (0.1) kg".parse::<Mass>().is_err());
    assert!("2.0 (0.1)".parse::<Ratio>().is_err());
}

#[test]
fn a_reading_for_a_plain_unit_names_the_type_that_takes_it() {
    let errors = [
        "20 °C".parse::<InUnit<K>>().unwrap_err(),
        "20 °C".parse::<InUnit<mK, i32>>().unwrap_err(),
    ];
    for message in errors.map(|error| error.to_string()) {
        assert!(message.contains("`InUnit<degC>`") && message.contains("`rescale`"), "{message}");
    }
}

#[test]
fn colons_count_sixtieths() {
    let times =
        [("3:45:00", 13_500.0), ("1:30 h", 5400.0), ("-0:01:02.5", -62.5), ("5:15 min", 315.0)];
    for (text, seconds) in times {
        assert_eq!(text.parse(), Ok(s!(seconds)), "{text}");
    }
    assert_eq!("100:00:01".parse(), Ok(s!(360_001_u32)));
    assert_eq!(REGISTRY.convert("5:15 min/km", "s/km"), Ok(315.0));
    assert_eq!(REGISTRY.convert("48:30:45°", "arcsec"), Ok(174_645.0));
}

#[test]
fn other_colons_are_refused() {
    for text in
        ["1:5 h", "1:60 h", "1:030 h", "1.5:30 h", "1:02:03:04", "1:30 s", "1:30 d", "1:30:00 min"]
    {
        assert_eq!(text.parse::<Time>().unwrap_err().kind(), InvalidNumber, "{text}");
    }
    // With no digit after it, a colon is no part of the number.
    assert_eq!("1: h".parse::<Time>().unwrap_err().span(), 1..2);
    assert!("1:30 h 5 s".parse::<Time>().is_err());
    assert!("1:30 m".parse::<Length>().is_err());
    assert!("48:30:45".parse::<Angle>().is_err());
    let error = "5:15".parse::<Time>().unwrap_err();
    assert_eq!((error.kind(), error.span()), (Ambiguous, 0..4));
    assert!(error.to_string().contains("`5:15 h` or `5:15 min`"), "{error}");
}

#[test]
fn a_symbol_in_the_wrong_case_names_what_it_may_be() {
    let message = |text: &str| text.parse::<Information>().unwrap_err().to_string();
    assert!(message("10 KB").contains("may stand for `kB` or `KiB` ("), "{}", message("10 KB"));
    assert!(message("10 mb").contains("may stand for `Mb` or `MB` ("), "{}", message("10 mb"));
    assert!(message("10 Kbyte").contains("`kbyte` or `Kibyte` ("), "{}", message("10 Kbyte"));
    let rate = "10 mb/s".parse::<InformationRate>().unwrap_err().to_string();
    assert!(rate.contains("may stand for `Mb` or `MB` ("), "{rate}");
    assert!(!message("10 mm").contains("may stand"), "{}", message("10 mm"));
}

mod mill {
    units_core::quantity! {
        pub system Mill;
        base Cloth = "bolt";
        base Shift = "min", seconds 60;
        base Loom = "L";
        Output = Cloth / (Shift * Loom);
    }

    units_core::unit! {
        pub mod units for Mill;
        Cloth { bolt "bolt" = 1; }
        Shift { minute "min" = 1; hour "h" = 60 min; }
        Loom { loom "L" = 1; }
    }
}

#[test]
fn a_system_of_ones_own_has_the_same_rules() {
    for text in ["120 bolt/h·L", "120 bolt/hL", "120 bolts_per_hour_loom"] {
        assert_eq!(text.parse(), Ok(mill::Output::from_stored(2.0)), "{text}");
    }
    assert_eq!("1:30:30".parse(), Ok(mill::Shift::from_stored(90.5)));
}
