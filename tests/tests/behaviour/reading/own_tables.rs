//! A user's table has all that the SI's have, and keeps its spellings as the SI grows.

use units_si::ParseErrorKind as Kind;
use units_si::prelude::*;

units_si::unit! {
    mod land;
    Area { allotment "a" as plot = 250 m^2; }
}

units_si::unit! {
    mod farm;
    include crate::reading::own_tables::land;
}

units_si::unit! {
    mod county;
    include crate::reading::own_tables::farm;
}

units_si::unit! {
    mod office;
    include units_si::units;
    include crate::reading::own_tables::county;
}

units_si::unit! {
    mod yard;
    include units_si::tables::metric;

    Mass {
        sack "sk" = 25 kg, text "sk (UK)", "bg", text prefixes [kilo];
        text American_sack "sk_US" = 45 kg, text "sk (US)";
    }
    Volume { bag "bag" = 50 dm^3, text "bg", text "sk" for Volume; }
    Time {
        shift "shift" = 28_800 s;
        spell "spell" = 600 s, text "m" in sums, also symbol "asec";
    }
}

#[test]
fn an_own_symbol_three_includes_deep_wins_over_a_newer_one() {
    assert_eq!(office::REGISTRY.parse("4 a").unwrap().try_into(), Ok(q!(1000.0 m^2)));
}

#[test]
fn an_own_qualifier_holds_for_the_long_name_too() {
    assert_eq!(yard::REGISTRY.convert("2 sacks (U.S.)", "kg"), Ok(90.0));
    assert_eq!(yard::REGISTRY.convert("2 sk(UK)", "kg"), Ok(50.0));
}

#[test]
fn an_own_spelling_of_two_units_is_settled_by_the_dimension() {
    assert_eq!(yard::REGISTRY.parse_as("2 bg"), Ok(kg!(50.0)));
    assert_eq!(yard::REGISTRY.parse_as("20 bg"), Ok(q!(1.0 m^3)));
    assert_eq!(yard::REGISTRY.parse("2 bg").unwrap_err().kind(), Kind::Ambiguous);
}

#[test]
fn a_spelling_with_for_is_read_only_there() {
    assert_eq!(yard::REGISTRY.parse_as("20 sk"), Ok(q!(1.0 m^3)));
    assert!(yard::REGISTRY.parse_as::<VolumeFlowRate>("20 sk/s").is_err());
}

#[test]
fn an_own_spelling_for_sums_is_read_only_there() {
    assert_eq!(yard::REGISTRY.convert("1 shift 2 m", "s"), Ok(30_000.0));
    assert!(yard::REGISTRY.convert("2 m", "s").is_err());
}

#[test]
fn a_prefix_for_text_is_read_and_not_listed() {
    assert_eq!(yard::REGISTRY.convert("2 ksk", "kg"), Ok(50_000.0));
    let sack = yard::REGISTRY.units().find(|unit| unit.name() == "sack").unwrap();
    assert_eq!(sack.prefixes().count(), 0);
}

#[test]
fn a_row_for_text_is_not_listed() {
    assert!(yard::REGISTRY.units().all(|unit| unit.symbol() != "sk_US"));
}

#[test]
fn a_spelling_that_is_marked_as_a_symbol_keeps_its_case() {
    assert_eq!(yard::REGISTRY.convert("1 asec", "s"), Ok(600.0));
    assert!(yard::REGISTRY.convert("1 ASEC", "s").is_err());
}

units_si::unit! {
    mod rivals;
    include units_si::units;

    prefixes odd { mi "z" = 7; fo "y" = 11; }
    Length {
        le "lq" = 1 m, prefixes [mi];
        ot "oq" = 1 m, prefixes [fo];
        Yard "yq" = 3 m;
    }
}

#[test]
fn a_nearer_name_takes_a_short_word_from_an_included_table() {
    assert_eq!(rivals::REGISTRY.parse_as("1 mile"), Ok(m!(7.0)));
    assert_eq!(rivals::REGISTRY.parse_as("1 foot"), Ok(m!(11.0)));
    assert_eq!(rivals::REGISTRY.parse_as("1 yard"), Ok(m!(3.0)));
    assert_eq!(rivals::REGISTRY.parse_as("1 inch"), Ok(m!(0.0254)));
}
