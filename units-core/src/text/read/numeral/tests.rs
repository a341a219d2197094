use super::*;
use crate::exact::oracle::seeded;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{ParseError, ParseErrorKind};
use proptest::prelude::*;
use std::format;

/// The numeral at the start of the text, and what follows it.
fn read(text: &str, commas: bool) -> Result<(Numeral<'_>, &str), ParseError> {
    let mut cursor = Cursor::start(text, usize::MAX)?;
    Numeral::read(&mut cursor, commas).map(|numeral| (numeral, cursor.rest()))
}

fn nearest(numeral: Numeral<'_>) -> f64 {
    let exact = numeral.to_exact().unwrap();
    exact.to_float(f64::MANTISSA_DIGITS, f64::MAX_EXP, Rounding::Nearest).unwrap()
}

/// Checks the value, and what the number leaves of the text.
#[track_caller]
fn assert_leaves(text: &str, value: f64, rest: &str) {
    let (numeral, left) = read(text, true).unwrap();
    assert_eq!((nearest(numeral), left), (value, rest), "for {text}");
}

#[track_caller]
fn assert_all_are(value: f64, texts: &[&str]) {
    for text in texts {
        assert_leaves(text, value, "");
    }
}

#[track_caller]
fn assert_all_fail(kind: ParseErrorKind, texts: &[&str]) {
    for text in texts {
        assert_eq!(read(text, true).err().map(|error| error.kind()), Some(kind), "for {text}");
    }
}

#[test]
fn a_sign_has_several_forms() {
    assert_all_are(-5.0, &["-5", "\u{2212}5", "\u{2013}5", "- 5"]);
    assert_all_are(5.0, &["+5"]);
}

#[test]
fn the_decimal_mark_is_a_point_or_a_comma() {
    assert_all_are(0.5, &["0.5", ".5", "0,5", "0,500"]);
    assert_all_are(1234.567, &["1234,567", "1 234,567"]);
    assert_all_are(5.0, &["5."]);
}

#[test]
fn thousands_can_be_grouped() {
    let texts = ["1 234 567", "1_234_567", "1'234'567", "1,234,567", "1.234.567"];
    assert_all_are(1_234_567.0, &texts);
    assert_all_are(1234.5, &["1,234.5", "1.234,5", "1\u{202F}234.5"]);
}

#[test]
fn decimals_can_be_grouped() {
    assert_all_are(0.123_456_7, &["0.123 456 7", "0.123 4567", "0.123_456_7"]);
}

#[test]
fn digits_that_are_no_group_are_left() {
    assert_leaves("1 23", 1.0, " 23");
    assert_leaves("1234 567", 1234.0, " 567");
    assert_leaves("0 123", 0.0, " 123");
    assert_leaves("1\t234", 1.0, "\t234");
    assert_leaves("1\n234", 1.0, "\n234");
    assert_leaves("0.12 3", 0.12, " 3");
}

#[test]
fn the_digits_of_a_unit_are_left() {
    assert_leaves("0.125 1/s", 0.125, " 1/s");
    assert_leaves("5'100\"", 5.0, "'100\"");
}

#[test]
fn a_comma_that_could_be_either_mark_is_refused() {
    assert_all_fail(ParseErrorKind::Ambiguous, &["1,234", "999,000"]);
}

#[test]
fn a_comma_in_a_list_ends_the_number() {
    let (numeral, rest) = read("1,234", false).unwrap();
    assert_eq!((nearest(numeral), rest), (1.0, ",234"));
}

#[test]
fn uneven_groups_are_refused() {
    let texts = ["1.2.3", "1,23,456", "1,234,5", "1234,567.8", "1 234,567.8", "1,234.567,8"];
    assert_all_fail(ParseErrorKind::InvalidNumber, &texts);
}

#[test]
fn a_power_of_ten_has_several_forms() {
    assert_all_are(0.002, &["2e-3", "2E-3", "2×10⁻³", "2 x 10^-3", "2*10**-3", "2·10^(-3)"]);
    assert_all_are(1000.0, &["10³", "10^3"]);
}

#[test]
fn what_is_no_whole_power_of_ten_is_left() {
    assert_leaves("5eV", 5.0, "eV");
    assert_leaves("5 x 3", 5.0, " x 3");
    assert_leaves("10^0.5", 10.0, "^0.5");
}

#[test]
fn a_fraction_has_several_forms() {
    assert_all_are(2.75, &["11/4", "2 3/4", "2-3/4", "2 3⁄4", "2¾", "2 ¾"]);
}

#[test]
fn each_vulgar_fraction_has_its_value() {
    let fractions = "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9 1/10";
    for (glyph, fraction) in "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒".chars().zip(fractions.split(' '))
    {
        let (numerator, denominator) = fraction.split_once('/').unwrap();
        let value = numerator.parse::<f64>().unwrap() / denominator.parse::<f64>().unwrap();
        assert_leaves(&format!("{glyph}"), value, "");
    }
}

#[test]
fn a_bad_fraction_is_refused() {
    let texts = ["1/0", "1 3/2", "1 2/2", "1/99999999999999999999"];
    assert_all_fail(ParseErrorKind::InvalidNumber, &texts);
}

#[test]
fn a_fraction_is_no_decimal() {
    assert_eq!(read("1/2", true).unwrap().0.to_float::<f64>(), None);
}

#[test]
fn infinity_and_nan_are_floats_with_no_exact_form() {
    for (text, expected) in [("∞", "inf"), ("-Infinity", "-inf"), ("NaN", "NaN")] {
        let numeral = read(text, true).unwrap().0;
        assert_eq!(format!("{}", numeral.to_float::<f64>().unwrap()), expected);
        assert_eq!(numeral.to_exact().err(), Some(ConversionError::NotFinite));
    }
}

#[test]
fn a_word_is_no_number() {
    assert_all_fail(ParseErrorKind::MissingNumber, &["m", ".", "-", "info"]);
}

#[test]
fn zero_is_known_in_every_form() {
    let is_zero = |text| read(text, true).unwrap().0.is_zero();
    assert_eq!(["0", "0.00e5", "0/3"].map(is_zero), [true; 3]);
    assert_eq!(["10", "0.01", "1/3", "inf"].map(is_zero), [false; 4]);
}

#[test]
fn zero_takes_any_power_of_ten() {
    assert_all_are(0.0, &["0e99999", "0e-99999"]);
}

#[test]
#[cfg(feature = "alloc")]
fn a_long_or_grouped_decimal_is_an_exact_factor() {
    let ratio = |text: &str| read(text, true).unwrap().0.to_factor()?.to_ratio();
    assert_eq!(ratio("1 609.344"), Some((201_168, 125)));
    assert_eq!(ratio("0,050 20 × 10³"), Some((251, 5)));
    assert_eq!(ratio("100000000000000000003000"), Some((100_000_000_000_000_000_003_000, 1)));
    assert_eq!(ratio(&format!("7.{}", "0".repeat(60))), Some((7, 1)));
    assert_eq!(ratio("0,000 000"), None);
    assert_eq!(ratio(&"7".repeat(39)), None);
}

#[test]
fn a_number_has_at_most_512_bytes() {
    let longest = format!("-{:0>512}", 7);
    assert_leaves(&longest, -7.0, "");
    assert_eq!(read(&longest, true).unwrap().0.to_float(), Some(-7.0));
    assert_all_fail(ParseErrorKind::PastLimit, &[&format!("{longest}0")]);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_decimal_is_the_float_that_rust_reads(
        text in r"-?[0-9]{1,30}(\.[0-9]{1,30})?(e-?[0-9]{1,2})?",
    ) {
        let (numeral, rest) = read(&text, true).unwrap();
        assert_eq!(rest, "");
        assert_eq!(numeral.to_float::<f32>(), text.parse().ok());
        assert_eq!(numeral.to_float_exactly(), text.parse::<f32>().ok().filter(|it| it.is_finite()));
        assert_eq!(nearest(numeral), text.parse::<f64>().unwrap());
    }

    #[test]
    fn a_numeral_that_is_read_has_one_value(text in "[-+]?[0-9.,_' e/½]{1,12}") {
        let Ok((numeral, _)) = read(&text, true) else { return Ok(()) };
        if let Some(float) = numeral.to_float::<f64>().filter(|float| float.is_normal()) {
            assert_eq!(nearest(numeral), float);
        }
    }
}
