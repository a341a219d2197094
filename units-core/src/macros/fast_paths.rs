//! Tests that the fast paths of text are taken. One that gives up changes no result, so no test of
//! behaviour can tell. They stand here because they call the macros.

#![allow(non_camel_case_types, non_upper_case_globals, reason = "here the macros are our own")]
#![allow(dead_code, unused_imports, reason = "the tests use only some of the tables")]

use crate::table::measurand::Measurand;
use crate::text::read::recent::recall;
use crate::text::read::target::Target;
use crate::text::read::vocabulary::Vocabulary;
use crate::text::write::suffix::Suffix;
use crate::{System, Unit, q};
use std::format;
use units::literals::*;

crate::quantity! {
    pub system Road;
    base Length = "m";
    base Time = "s";
    base Angle = "rad", radians 1;
}

crate::unit! {
    pub mod units for Road;
    Length { metre "m" = 1, prefixes si; nautical_mile "n mi" as nmi = 1852; }
    Time { second "s" = 1; hour "h" = 3600; }
    Angle { radian "rad" = 1; degree "°" as deg = pi/180, prefixes [milli]; }
}

fn suffix<U: Unit>(_: U) -> Option<&'static str> {
    Suffix::of_unit::<U>()
}

#[test]
fn a_unit_of_plain_symbols_has_its_suffix_ready() {
    assert_eq!(suffix(q!(km)), Some(" km"));
    assert_eq!(suffix(q!(km / h)), Some(" km/h"));
    assert_eq!(suffix(q!(km * s ^ 9)), Some(" km*s^9"));
    assert_eq!(suffix(q!(m / (s * h))), Some(" m/(s*h)"));
    assert_eq!(suffix(q!(s ^ -2)), Some(" 1/s^2"));
    assert_eq!(suffix(q!(deg)), Some("°"));
    assert_eq!(suffix(q!(deg / s)), Some(" °/s"));
}

#[test]
fn any_other_unit_is_left_to_its_terms() {
    assert_eq!(suffix(q!(m ^ 10)), None);
    assert_eq!(suffix(q!(m ^ (1 / 2))), None);
    assert_eq!(suffix(q!(nmi / h)), None);
    assert_eq!(suffix(q!(deg ^ 2)), None);
    assert_eq!(suffix(q!(mdeg)), None);
}

static LENGTH: Target = Target::of(Measurand::of::<kind::Length>());

const SYMBOLS: [&str; 17] = [
    "m",
    "km",
    "mm",
    "cm",
    "dm",
    "dam",
    "hm",
    "Mm",
    "Gm",
    "nm",
    "pm",
    "n mi",
    "metre",
    "metres",
    "kilometres",
    "km*s/h",
    "nautical miles",
];

fn read(symbol: &str) -> f64 {
    LENGTH.read_often(&format!("2 {symbol}"), Vocabulary::of(Road::TABLES)).unwrap()
}

fn recalled(symbol: &str) -> Option<f64> {
    recall(&format!("2 {symbol}"), Road::TABLES, &LENGTH)
}

#[test]
fn a_thread_keeps_sixteen_units_and_then_starts_afresh() {
    let [first @ .., last] = SYMBOLS;
    assert_eq!(first.map(recalled), [None; 16]);
    let lengths = first.map(read);
    assert_eq!(first.map(recalled), lengths.map(Some));
    assert_eq!(read(last), 3704.0);
    assert_eq!((first.map(recalled), recalled(last)), ([None; 16], Some(3704.0)));
}

#[test]
fn a_unit_is_kept_for_integers_too() {
    assert_eq!(LENGTH.read_often("2 km", Vocabulary::of(Road::TABLES)), Ok(2000_i32));
    let recalled = |text| recall::<i32>(text, Road::TABLES, &LENGTH);
    assert_eq!(
        ["-1.5 km", "3e2 km", "0.0001 km"].map(recalled),
        [Some(-1500), Some(300_000), None]
    );
}
