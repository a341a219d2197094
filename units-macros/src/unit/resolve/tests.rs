use super::*;
use crate::factor::Factor;
use crate::testing::{messages, tokens};

/// Resolves a table, and gives its errors.
fn resolve(parts: &str, check: impl FnOnce(&Units<'_>)) -> Vec<String> {
    let mut errors = Errors::default();
    let source = tokens(&format!("mod m; {parts}"));
    let table = Table::parse(source, &mut errors).unwrap();
    check(&units(&table, &mut errors));
    messages(errors)
}

fn good(rows: &str, check: impl FnOnce(&Units<'_>)) {
    assert_eq!(resolve(&format!("Heading {{ {rows} }}"), check), [""; 0]);
}

#[test]
fn a_size_is_worked_out_from_rows_in_any_order() {
    good(r#"sack "sack" = 100 kg; gram "g" = 1/10, prefixes [kilo];"#, |all| {
        let size = &all.units[0].size;
        assert_eq!(size.number, Factor::power_of_ten(4));
        assert!(size.others.is_empty() && !size.needs_check);
    });
}

#[test]
fn a_unit_of_another_table_is_left_to_the_compiler() {
    good(r#"rack "RU" = 2 inch; shelf "shelf" = 4 RU;"#, |all| {
        let [rack, shelf] = [0, 1].map(|place| &all.units[place].size);
        assert!(rack.others[0].name == "inch" && rack.needs_check);
        assert!(shelf.others[0].name == "RU" && !shelf.needs_check);
    });
}

#[test]
fn a_prefixed_name_yields_to_a_keyword_and_to_a_row() {
    good(r#"second "s" = 1, prefixes [atto, milli, micro]; moment "ms" = 90 s;"#, |all| {
        let prefixed = &all.units[0].prefixed;
        let names = Vec::from_iter(prefixed.iter().map(|it| (&*it.rust_name, it.is_spelled_out)));
        assert_eq!(names, [("attosecond", false), ("millisecond", true), ("us", false)]);
        assert_eq!(prefixed[2].symbols, ["µs", "us"]);
    });
}

#[test]
fn other_spellings_are_symbols_or_names() {
    good(r#"long_ton "LT" = 1, also "lt", "imperial ton";"#, |all| {
        let unit = &all.units[0];
        assert_eq!((&*unit.name, &*unit.plural), ("long ton", "long tons"));
        assert_eq!(unit.symbols, ["lt"]);
        assert_eq!(unit.names, ["imperial ton", "imperial tons"]);
    });
}

#[test]
fn each_mistake_has_its_message() {
    let cases = [
        (r#"T { a "a" = b; b "b" = a; }"#, "these units form a cycle: a -> b -> a"),
        (r#"T { a "x" = 1; b "x" = 1; }"#, "the symbol `x` is given twice"),
        (r#"T { long_a "a" = 1; b "b" = 1, also "Long-A"; }"#, "the name `long a` is given twice"),
        (r#"T { inch "in" = 1; }"#, "`in` cannot be a unit's Rust name"),
        (r#"T { line "line" = 1; }"#, "`line` cannot be a unit's Rust name"),
        (r#"T { a "a" = 1, prefixes [kila]; }"#, "did you mean `kilo`?"),
        (r#"T { a "a" = 1, prefixes si, zero O; }"#, "takes no prefixes"),
        (r#"T { a "a" = 1, level 10 log10, prefixes si; }"#, "a level takes no prefixes"),
        (r#"T { a "a" = 1, level 10 log10, zero O; }"#, "a level has no `zero`"),
        (r#"T { a "a" = 1, zero O, level 10 log10; }"#, "a level has no `zero`"),
        (r#"T { a "a" = 1, level 1 log10, level 2 log10; }"#, "`level` is given twice"),
        (r#"T { a "a" = 1, level 10 log10; b "b" = 30 a; }"#, "`a` is a level, and has no size"),
        (r#"T { a "a/b" as a = 1; }"#, "no operator or bracket"),
        (r#"T { a "a" = 1e200 b; b "b" = 1e200; }"#, "past the limit"),
        (
            r#"T { a "am" = 1, prefixes [deci]; b "m" = 1, prefixes [deca]; }"#,
            "`dam` is given twice",
        ),
        (r#"prefixes p { kilo "K" = 1024; }"#, "the name of a built-in one"),
        (r#"prefixes p { a "a" = 2; a "b" = 3; }"#, "the prefix `a` is given twice"),
    ];
    for (parts, message) in cases {
        let errors = resolve(parts, |_| {});
        assert!(errors[0].contains(message), "{parts}: {errors:?}");
    }
}
