//! Holds what `unit!` packs to what `table` unpacks: labels, keys and shortcuts.

#![allow(non_camel_case_types, non_upper_case_globals, reason = "here the macros are our own")]
#![allow(dead_code, unused_imports, reason = "the tests read the data alone")]

extern crate std;

use crate::System;
use crate::table::index::Tables;
use crate::table::label::Usage;
use crate::table::spelling::stem_hash;
use std::vec::Vec;

crate::quantity! {
    pub system Twins;
    base Length = "m";
}

crate::unit! {
    pub mod first;
    Length {
        metre "m" = 1, prefixes [kilo, micro];
        foot "′" as ft = 0.3048, plural "feet", also "Ft", "pace", also symbol "foots",
            text "t", text "f" for Length, text "s" in sums, splits "F t",
            refuses "Fd" because "it varies";
        doodad "dud" = 5, prefixes [exa];
    }
}

crate::unit! {
    pub mod all for Twins;
    include first;
    Length {
        angstrom "Å" as Ao = 1e-10, also "ångström", "aÅ";
        abcdefghijklmnopqrstuvwxyz "ZyXwVu" = 2, also "ABCDEFG", "x2";
        rival "t" = 3, also "km", "exadud";
    }
}

const TABLES: &Tables = Twins::TABLES;

#[test]
fn a_label_gives_back_every_form_and_usage() {
    let label = &TABLES.included[1].rows[1].label;
    let entries = label.entries().map(|entry| (entry.text(), entry.is_name(), entry.usage() as u8));
    let expected = [
        ("′", false, Usage::Established),
        ("foot", true, Usage::Established),
        ("feet", true, Usage::Established),
        ("ft", false, Usage::Established),
        ("Ft", false, Usage::Established),
        ("foots", false, Usage::Established),
        ("paces", true, Usage::Established),
        ("t", false, Usage::Text),
        ("f", false, Usage::ForDimensions),
        ("s", false, Usage::InSums),
        ("F t", false, Usage::Split),
        ("Fd", false, Usage::Refused),
        ("it varies", false, Usage::Reason),
    ];
    assert_eq!(
        Vec::from_iter(entries),
        expected.map(|(text, is_name, usage)| (text, is_name, usage as u8))
    );
    assert_eq!(
        [label.symbol(), label.name(), label.plural(), label.rust_name()],
        ["′", "foot", "feet", "ft"]
    );
    let regular = &TABLES.included[1].rows[0].label;
    assert_eq!([regular.name(), regular.plural()], ["metre", "metres"]);
}

#[test]
fn the_hash_of_each_spelling_leads_to_its_row() {
    let mut spellings = 0;
    for (table, included) in TABLES.included.iter().enumerate() {
        for (row, unit) in included.rows.iter().enumerate() {
            let entries = unit.label.entries();
            let searched = entries.filter(|it| !matches!(it.usage(), Usage::Split | Usage::Reason));
            for spelling in searched.flat_map(|entry| entry.forms()) {
                let mut probe = TABLES.probe(stem_hash(spelling.as_bytes()));
                let mut slots = core::iter::from_fn(|| probe.next());
                assert!(slots.any(|slot| (slot.table(), slot.row()) == (table, row)), "{spelling}");
                spellings += 1;
            }
        }
    }
    assert!(spellings > 25);
}

#[test]
#[cfg(feature = "std")]
fn a_shortcut_gives_back_its_row_and_its_prefix() {
    let find = |word: &str| {
        let (length, found) = TABLES.find_shortcut(word.as_bytes())?;
        Some((length, found.prefix().map(|prefix| prefix.name), found.row.label.symbol()))
    };
    assert_eq!(find("ZyXwVu/m"), Some((6, None, "ZyXwVu")));
    assert_eq!(find("feet"), Some((4, None, "′")));
    assert_eq!(find("um"), Some((2, Some("micro"), "m")));
    assert_eq!(find("t"), Some((1, None, "t")));
    for without in ["km", "exadud", "ABCDEFG", "Fd", "zyxwvu"] {
        assert_eq!(find(without), None, "{without}");
    }
}
