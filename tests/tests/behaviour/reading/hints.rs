//! What an error offers in place of an unknown word.

use std::fmt::Debug;
use std::str::FromStr;
use units_si::prelude::*;
use units_si::{AnyQuantity, ParseError};

#[track_caller]
fn hint<T: FromStr<Err = ParseError> + Debug>(text: &str) -> Option<String> {
    text.parse::<T>().unwrap_err().suggestion().map(|hint| hint.to_string())
}

#[test]
fn a_hint_mends_the_case_of_a_symbol() {
    assert_eq!(hint::<Mass>("5 Kg").unwrap(), "kg");
    assert_eq!(hint::<Pressure>("5 Mpa").unwrap(), "MPa");
    assert_eq!(hint::<Speed>("5 Km/h").unwrap(), "km");
}

#[test]
fn a_hint_mends_a_letter_of_a_name() {
    assert_eq!(hint::<Length>("5 kilomter").unwrap(), "kilometer");
}

#[test]
fn a_hint_has_the_expected_dimension() {
    assert_eq!(hint::<Length>("5 Kg"), None);
}

#[test]
fn a_hint_drops_no_prefix_or_qualifier_and_is_no_neighbour_of_a_symbol() {
    for word in ["scfm", "gpw", "ppz", "psiv", "hbar", "°X", "kkm", "millistone"] {
        assert_eq!(hint::<AnyQuantity>(&format!("1 {word}")), None, "{word}");
    }
}

#[test]
fn there_is_no_hint_where_two_units_are_as_near() {
    // Millihertz or megahertz.
    assert_eq!(hint::<Frequency>("5 mhz"), None);
}
