//! Units that are defined while the program runs.

use crate::support::for_all;
use units_si::GlossaryErrorKind as Kind;
use units_si::prelude::*;
use units_si::{Glossary, ParseErrorKind, REGISTRY, Si};
use units_tests::laws::check_definitions;

fn loaded(text: &str) -> Glossary<Si> {
    let mut words = Glossary::new(&REGISTRY);
    words.load(text).unwrap();
    words
}

#[test]
fn a_file_is_read_as_people_save_it() {
    let words =
        loaded("\u{FEFF}# Ours\r\n\r\n  sack=25 kg  # full\r\nload = 40 sacks\rbale = 3 kg");
    assert_eq!(words.convert("1 load", "t"), Ok(1.0));
    assert_eq!(words.convert("1 bale", "kg"), Ok(3.0));
}

#[test]
fn a_definition_may_name_a_later_one() {
    assert_eq!(loaded("load = 40 sack\nsack = 25 kg").convert("1 load", "t"), Ok(1.0));
}

#[test]
fn a_definition_is_held_exactly() {
    let words = loaded("tenth = 0.1 m\nthird = 1/3 tenth\nspan = 90 third");
    assert_eq!(words.parse_as("2 span"), Ok(m!(6)));
}

#[test]
fn a_word_keeps_its_kind() {
    let error = loaded("shot = 2 Gy").parse_as::<DoseEquivalent>("1 shot").unwrap_err();
    assert_eq!(error.kind(), ParseErrorKind::WrongKind);
}

#[test]
fn a_bad_line_is_named_and_changes_nothing() {
    for (line, kind, words) in [
        ("box 3 kg", Kind::Syntax, "="),
        ("2box = 3 kg", Kind::InvalidName, "2box"),
        ("per = 3 kg", Kind::InvalidName, "per"),
        ("sqrt%x = 3 kg", Kind::InvalidName, "sqrt%x"),
        ("cubic box = 3 kg", Kind::InvalidName, "cubic box"),
        ("km = 3 kg", Kind::Taken, "km"),
        ("sack = 3 kg", Kind::Taken, "sack"),
        ("bale = 3 kg", Kind::Taken, "bale"),
        ("box = 3 xyzzy", Kind::InvalidDefinition, "xyzzy"),
        ("box = 20 °C", Kind::InvalidDefinition, "°C"),
        ("box = 2 box", Kind::Cycle, "box"),
        ("box = 0 kg", Kind::InvalidSize, "box"),
        ("box = -1 kg", Kind::InvalidSize, "box"),
        ("box = inf kg", Kind::InvalidDefinition, "inf"),
    ] {
        let mut glossary = loaded("sack = 25 kg");
        let error = glossary.load(&format!("bale = 3 kg\n\n{line}")).unwrap_err();
        assert_eq!((error.kind(), error.line()), (kind, Some(3)), "{error}");
        assert!(
            error.to_string().contains("line 3") && error.to_string().contains(words),
            "{error}"
        );
        assert_eq!(format!("{glossary:?}"), r#"Glossary {"sack"}"#);
    }
}

#[test]
fn a_cycle_is_named_in_full() {
    let error = loaded("").load("box = 2 crate\ncrate = 3 tray\ntray = 4 box").unwrap_err();
    assert!(
        ["box", "crate", "tray"].iter().all(|name| error.to_string().contains(name)),
        "{error}"
    );
}

#[test]
fn an_error_of_one_definition_has_the_readers_error_and_no_line() {
    let error = loaded("").define("box", "3 kg/xyzzy").unwrap_err();
    assert_eq!((error.line(), error.parse_error().unwrap().span()), (None, 5..10));
}

#[test]
fn a_bad_redefinition_keeps_the_old_meaning() {
    let mut words = loaded("sack = 25 kg");
    assert!(words.redefine("sack", "0 kg").is_err());
    assert_eq!(words.parse("2 sack").unwrap().stored(), 50.0);
}

#[test]
fn a_spelling_that_only_text_has_is_free() {
    assert_eq!(loaded("month = 30 d").convert("2 months", "d"), Ok(60.0));
}

#[test]
fn a_clone_has_the_words_and_goes_its_own_way() {
    let words = loaded("sack = 25 kg");
    let mut other = words.clone();
    other.redefine("sack", "2 sack").unwrap();
    assert_eq!([words, other].map(|it| it.convert("1 sack", "kg")), [Ok(25.0), Ok(50.0)]);
}

#[test]
fn the_longest_chain_is_taken_and_one_more_name_is_not() {
    let lines = (1..10_000).map(|number| format!("w_{number} = w_{}\n", number + 1));
    let mut words = loaded(&(String::from_iter(lines) + "w_10000 = 2 m"));
    assert_eq!(words.convert("1 w_1", "m"), Ok(2.0));
    assert_eq!(words.define("more", "1 m").unwrap_err().kind(), Kind::PastLimit);
}

#[test]
fn a_size_that_grows_past_the_limit_is_refused() {
    let error = loaded("").load("big = 1e100\nbigger = big^16\nbiggest = bigger^16").unwrap_err();
    assert_eq!((error.kind(), error.line()), (Kind::PastLimit, Some(2)));
}

#[test]
fn any_file_is_taken_or_refused() {
    let line = "(box|bag|m|µ|) ?=? ?(2|0|1e9|1/3|) ?(box|bag|kg|°C|m/s|\\()(\\^2|s| #|)\r?\n";
    for_all(300, proptest::collection::vec(line, 0..4), |lines| check_definitions(&lines.concat()));
}

#[test]
fn the_plural_of_a_long_name_follows_its_new_meaning() {
    let mut words = Glossary::new(&REGISTRY);
    for (name, definition) in [("day", "8 h"), ("foot", "30 cm"), ("hr", "50 min"), ("m", "2 km")] {
        words.redefine(name, definition).unwrap();
    }
    assert_eq!(words.convert("3 days", "h"), Ok(24.0));
    assert_eq!(words.convert("2 feet", "cm"), Ok(60.0));
    assert_eq!(words.convert("2 hrs", "min"), Ok(120.0));
    assert_eq!(words.convert("2000 ms", "s"), Ok(2.0));
}

#[test]
fn a_name_has_its_regular_plural() {
    let mut words = Glossary::new(&REGISTRY);
    words.load("box = 2 batches\nbatch = 3 glasses\nglass = 5 caddies\ncaddy = 7 g").unwrap();
    assert_eq!(words.convert("2 boxes", "g"), Ok(420.0));
    assert!(words.parse("2 caddyes").is_err());
}

#[test]
fn a_long_chain_of_plurals_loads_in_any_order() {
    let name = |place: usize| format!("w{place}crate");
    let lines = (0..2000).map(|place| format!("{} = 1 {}s\n", name(place), name(place + 1)));
    let mut words = Glossary::new(&REGISTRY);
    words.load(&format!("{}{} = 3 kg", String::from_iter(lines), name(2000))).unwrap();
    assert_eq!(words.convert("1 w0crate", "kg"), Ok(3.0));
}
