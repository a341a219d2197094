//! Levels and gains as text.

use super::assert_near;
use crate::support::for_all;
use proptest::num::f64::{INFINITE, NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
use units_si::levels::units::*;
use units_si::levels::{self, Gain, GainPerLength};
use units_si::prelude::*;
use units_si::units::{mW, uW};
use units_si::{
    AnyQuantity, Glossary, InUnit, Level, ParseError, ParseErrorKind, REGISTRY, vector,
};

#[track_caller]
fn assert_says<T: std::fmt::Debug>(result: Result<T, ParseError>, words: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}

#[test]
fn a_level_prints_in_its_own_unit_with_the_options_of_a_number() {
    let level = dBuV!(12.25);
    let printed = format!("{level}|{level:?}|{level:+.1}|{level:e}|{level:E}|{level:>12}");
    assert_eq!(printed, "12.25 dBµV|12.25 dBµV|+12.2 dBµV|1.225e1 dBµV|1.225E1 dBµV|  12.25 dBµV");
}

#[test]
fn a_unit_prints_its_symbol() {
    assert_eq!(format!("{dB_SPL}|{dBm_per_Hz:?}"), "dB SPL|dBm/Hz");
}

#[test]
fn another_unit_prints_without_the_rounding_of_the_offset() {
    assert_eq!(dBW!(-29.9).display(dBm).to_string(), "0.1 dBm");
    assert_eq!(dBW!(0.0).display(dBm).long().to_string(), "30 decibel milliwatts");
}

#[test]
fn what_a_level_prints_reads_back_bit_for_bit() {
    for_all(256, POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO | INFINITE, |number| {
        let read: Level<dBm_per_Hz> = dBm_per_Hz!(number).to_string().parse().unwrap();
        assert_eq!(read.value().to_bits(), number.to_bits());
    });
}

#[test]
fn another_level_is_read_as_the_types_convert_it() {
    for_all(256, -200.0..200.0, |number: f64| {
        let read: Level<dBV> = dBu!(number).to_string().parse().unwrap();
        assert_eq!(read.value(), dBu!(number).value_in(dBV));
    });
}

#[test]
fn a_level_is_read_as_its_quantity() {
    for_all(256, -200.0..200.0, |number: f64| {
        let read: Pressure = dB_SPL!(number).to_string().parse().unwrap();
        assert_near(read.stored() / (20e-6 * 10_f64.powf(number / 20.0)), 1.0);
    });
}

#[test]
fn a_quantity_is_read_as_its_level() {
    assert_eq!(["1 W", "1 J/s", "0.5 W 500 mW"].map(str::parse), [(); 3].map(|()| Ok(dBm!(30.0))));
    assert_eq!("-173.15 °C".parse(), Ok(dBK!(20.0_f32)));
}

#[test]
fn whole_decades_are_exact() {
    assert_eq!("-10 dBm".parse(), Ok(InUnit::<uW, i32>::new(100)));
    assert_eq!(REGISTRY.convert("-90 dBm", "W"), Ok(1e-12));
    assert_eq!("3 dBm".parse::<InUnit<mW, i32>>().unwrap_err().kind(), ParseErrorKind::Inexact);
}

#[test]
fn a_quantity_of_any_dimension_reads_a_level() {
    assert_eq!("30 dBm".parse(), Ok(AnyQuantity::from(W!(1.0))));
}

#[test]
fn each_spelling_means_its_unit() {
    let spellings = [
        ("dBm", &["dBmW", "decibel milliwatts", "decibel-milliwatt"][..]),
        ("dBW", &["dB(W)"]),
        ("dBµV", &["dBuV", "dBμV", "dB(µV)", "dB(uV)"]),
        ("dBµA", &["dBuA", "dB(µA)"]),
        ("dB SPL", &["dBSPL", "dB(SPL)", "dB (SPL)", "dB_SPL"]),
        ("dB SWL", &["dBSWL", "dB PWL"]),
        ("dBHz", &["dB-Hz", "dB Hz", "dB(Hz)"]),
        ("dBm/Hz", &["dBmW/Hz", "dBm_per_Hz"]),
        ("ABmag", &["AB mag", "mag AB", "mag(AB)", "AB magnitudes"]),
    ];
    for (symbol, others) in spellings {
        for text in others.iter().map(|other| format!("7 {other}")) {
            assert_eq!(levels::REGISTRY.convert(&text, symbol), Ok(7.0), "{text}");
            assert_eq!(REGISTRY.convert(&text, symbol), Ok(7.0), "{text}");
        }
    }
}

#[test]
fn a_density_of_noise_has_a_row_of_its_own() {
    assert_eq!(levels::REGISTRY.convert("-170 dBm/Hz", "W/Hz"), Ok(1e-20));
}

#[test]
fn zero_is_minus_infinity_in_text() {
    assert_eq!(REGISTRY.convert("0 W", "dBm"), Ok(f64::NEG_INFINITY));
    assert_eq!("-inf dBm".parse(), Ok(W!(0.0)));
}

#[test]
fn a_negative_quantity_is_an_error() {
    assert_says("-1 W".parse::<Level<dBm>>(), "a negative quantity has no level");
    assert_says(REGISTRY.convert("-1 W", "dBm"), "a negative quantity has no level");
}

#[test]
fn a_value_past_the_range_of_its_float_is_an_error() {
    for text in ["4000 dBW", "-4000 dBW", "1e300 dBW"] {
        assert_eq!(text.parse::<Power>().unwrap_err().kind(), ParseErrorKind::OutOfRange, "{text}");
    }
    let error = "1e60 dBW".parse::<Level<dBm, f32>>().unwrap_err();
    assert_eq!(error.kind(), ParseErrorKind::OutOfRange);
}

#[test]
fn a_level_stands_in_no_compound() {
    for unit in ["dBm/m", "m/dBm", "dBm*s", "dBm^2", "dBm2", "dBm/Hz/s", "dBm/kHz", "(1e3 dBm)"] {
        assert_says(levels::REGISTRY.parse(&format!("10 {unit}")), "a level stands alone");
    }
    assert_says(levels::REGISTRY.parse_as::<Energy>("10 dBW/Hz"), "a level stands alone");
}

#[test]
fn a_level_stands_in_no_sum() {
    for text in ["1 dBW 3 dBm", "1 W 3 dBm", "1 dBW 3 mW"] {
        assert_says(text.parse::<Power>(), "a level stands alone");
        assert_says(text.parse::<Level<dBm>>(), "a level stands alone");
    }
}

#[test]
fn a_level_stands_after_no_vector() {
    assert_says("[1, 2, 3] dB SIL".parse::<vector::PoyntingVector<[f64; 3]>>(), "found a level");
}

#[test]
fn a_level_takes_no_prefix() {
    assert_eq!(levels::REGISTRY.parse("1 kdBm").unwrap_err().kind(), ParseErrorKind::UnknownUnit);
}

#[test]
fn a_level_of_another_quantity_is_refused() {
    for text in ["0 dBV", "3 dB", "1 m"] {
        let error = text.parse::<Level<dBm>>().unwrap_err();
        assert_eq!(error.kind(), ParseErrorKind::WrongDimension, "{text}");
    }
    assert_eq!("3 dBm".parse::<Gain>().unwrap_err().kind(), ParseErrorKind::WrongDimension);
}

#[test]
fn a_bare_number_is_no_level() {
    assert_eq!("20".parse::<Level<dBm>>().unwrap_err().kind(), ParseErrorKind::MissingUnit);
}

#[test]
fn a_weighted_level_is_not_taken_for_a_plain_one() {
    for text in ["80 dB(A)", "80 dBA", "80 dB (A)"] {
        assert!(text.parse::<Level<dB_SPL>>().is_err() && text.parse::<Gain>().is_err(), "{text}");
    }
}

#[test]
fn a_level_is_no_unit_at_run_time() {
    assert_says(levels::REGISTRY.unit("dBm"), "found a level");
}

#[test]
fn only_the_registry_of_levels_lists_gains_and_none_lists_levels() {
    let is_ours = |symbol: &&str| symbol.starts_with("dB") || *symbol == "Np";
    let listed = levels::REGISTRY.units().map(|unit| unit.symbol()).filter(is_ours);
    assert_eq!(Vec::from_iter(listed), ["dB", "Np"]);
    assert_eq!(REGISTRY.units().map(|unit| unit.symbol()).find(is_ours), None);
}

#[test]
fn a_glossary_reads_levels_and_defines_nothing_by_one() {
    let mut words = Glossary::new(&levels::REGISTRY);
    words.define("lamp", "10 W").unwrap();
    assert_eq!(words.parse_as("1 lamp"), Ok(dBm!(40.0)));
    assert_eq!(words.convert("50 dBm", "lamp"), Ok(10.0));
    assert!(words.define("loud", "dBm").is_err());
}

#[test]
fn gains_are_read_and_printed_as_any_quantity_is() {
    let fibre: GainPerLength = "0.25 dB/km".parse().unwrap();
    assert_eq!(fibre.to_string(), "0.00025 dB/m");
    assert_eq!("3 decibels".parse(), Ok(dB!(3.0)));
}

#[test]
fn a_level_is_not_taken_for_its_reference_beside_an_uncertainty() {
    for text in ["1 W ± 3 dBm", "(30 ± 1) dBm"] {
        assert_says(text.parse::<Power<units_si::Uncertain>>(), "found a level");
    }
}
