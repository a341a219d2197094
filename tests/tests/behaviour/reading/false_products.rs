//! Units side by side that nobody meant as a product, and the products that look like them.

use units_si::ParseErrorKind::*;
use units_si::prelude::*;
use units_si::{REGISTRY, levels};

#[track_caller]
fn assert_unclear(texts: &[&str]) {
    for text in texts {
        let error = REGISTRY.parse(text).expect_err(text);
        assert_eq!(error.kind(), Ambiguous, "{text}: {error}");
        assert!(error.to_string().contains("write `*`"), "{text}: {error}");
    }
}

#[track_caller]
fn assert_read_as(pairs: &[(&str, &str)]) {
    for (text, meant) in pairs {
        let read = REGISTRY.parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(read, REGISTRY.parse(meant).unwrap(), "{text}");
    }
}

#[test]
fn a_reference_after_a_gain_is_no_factor() {
    let conversions = [
        ("60 dB(µV/m)", "dB(mV/m)"),
        ("20 dB (1 mW)", "dB (1 W)"),
        ("60 dB µV", "dB mV"),
        ("60 decibels µV", "dB*mV"),
        ("60 dB-µV", "dB*mV"),
        ("60 dB µV/m", "dB*mV/m"),
        ("94 dBA", "dB*mA"),
        ("-100 dBc/Hz", "dBc/kHz"),
    ];
    for (text, target) in conversions {
        assert!(REGISTRY.convert(text, target).is_err(), "{text}");
    }
    assert_unclear(&["94 dB (A)", "94 dB (C)", "3 Np (1 m)", "20 dB (1/m)"]);
    assert_read_as(&[
        ("2 dB·W", "2 dB*W"),
        ("2 decibel metres", "2 dB*m"),
        ("2 decibel (watt days)^2", "2 dB*W^2*d^2"),
        ("0.5 dB cm-1 MHz-1", "0.5 dB/(cm*MHz)"),
    ]);
}

#[test]
fn a_gain_over_a_dipole_names_its_offset() {
    let error = "6 dBd".parse::<levels::Gain>().unwrap_err();
    assert_eq!(error.span(), 2..5);
    assert!(error.to_string().contains("2.15"), "{error}");
}

#[test]
fn an_abbreviation_is_no_product() {
    assert_unclear(&["1 a.u.", "1 a.u", "1 A.U.", "1 A. U.", "1 U.S. gallon", "1 U.S gallon"]);
    assert_unclear(&["1200 m a.s.l.", "1200 m a.s.l", "3 a.m.u"]);
    assert_read_as(&[("1 kg.m", "1 kg*m"), ("1 N.m.s", "1 N*m*s"), ("1 m.s-1", "1 m/s")]);
    assert_eq!("5 N.m.".parse(), Ok(J!(5.0)));
}

#[test]
fn what_follows_a_degree_is_no_factor() {
    assert_unclear(&["45° N", "45 deg S", "122.5 degrees W", "1 degs C", "1 degs Celsius"]);
    assert_unclear(&["1 deg K^2", "1 W m-2 deg K-1", "1 degree-day"]);
    assert_read_as(&[("5 deg s-1", "5 deg/s"), ("5 degree seconds", "5 deg*s")]);
}

#[test]
fn a_gloss_in_brackets_is_no_factor() {
    assert_unclear(&["1 tex (g/km)", "5 N m (J)", "3 km (mi)", "5 ppm (mg/kg)"]);
    assert_eq!("5 ppm (mg/kg)".parse::<Ratio>().unwrap_err().kind(), Ambiguous);
    assert_read_as(&[("1 N (m/s)", "1 W"), ("5 % (m/m)", "5 %")]);
}

#[test]
fn a_qualifier_with_no_bracket_is_no_factor() {
    assert_unclear(&["2 bar g", "2 MPa g", "2 bar a", "2 atm g"]);
    assert_read_as(&[("2 bar g-1", "2 bar/g"), ("2 gal US", "2 gal"), ("2 kPa abs", "2 kPa")]);
}

#[test]
fn a_percentage_of_something_is_no_product() {
    assert_unclear(&["5 mol %", "5 % mol", "20 at %", "2 ‰ kPa"]);
    assert!("5 mol %".parse::<AmountOfSubstance>().is_err());
    assert_read_as(&[("5 % m/m", "5 %"), ("5 % h-1", "5 %/h"), ("5 ppm m", "5 ppm*m")]);
}

#[test]
fn a_request_to_convert_is_no_product() {
    assert_unclear(&["5 m in ft", "5 kg in lb", "60 mi h-1 in kph"]);
    assert_read_as(&[("12 ft in", "12 ft*in"), ("5 lbf in s", "5 lbf*in*s")]);
}

#[test]
fn a_hyphenated_name_is_one_unit() {
    assert_read_as(&[
        ("1 gram-mole", "1 mol"),
        ("1 kg-mol", "1 kmol"),
        ("2 kilogram-moles", "2 kmol"),
        ("1 gram-calorie", "1 cal"),
        ("1 lb-mol^-1", "1 /lbmol"),
        ("2 gram moles", "2 g*mol"),
    ]);
}

#[test]
fn an_m_is_a_minute_only_next_to_hours_or_seconds() {
    for text in ["1yr 6m", "2wk 1m", "1d 6m"] {
        let error = text.parse::<Time>().unwrap_err();
        assert_eq!(error.span(), text.len() - 1..text.len(), "{text}: {error}");
    }
    for (text, seconds) in [("3h 20m", 12_000.0), ("1d 6m 30s", 86_790.0), ("1m 500ms", 60.5)] {
        assert_eq!(text.parse(), Ok(s!(seconds)), "{text}");
    }
    assert_eq!("1d 6min".parse(), Ok(s!(86_760.0)));
}

#[test]
fn a_dot_is_unclear_beside_a_decimal_comma() {
    let error = "1,5 km 1.250 m".parse::<Length>().unwrap_err();
    assert_eq!((error.kind(), error.span()), (Ambiguous, 7..12));
    assert_eq!("1.5 km 1.250 m".parse(), Ok(m!(1501.25)));
}
