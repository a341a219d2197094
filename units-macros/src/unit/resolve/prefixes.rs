//! The prefixes that a table knows, and those that a row asks for.

use crate::errors::{Errors, unknown};
use crate::factor::Factor;
use crate::unit::model::Prefix;
use crate::unit::parse::{Row, Table};
use proc_macro2::{Ident, Span};

const MAX_PER_UNIT: usize = 64;

/// The name, the symbol and the power of ten.
#[rustfmt::skip]
const SI: [(&str, &str, i32); 24] = [
    ("quetta", "Q", 30), ("ronna", "R", 27), ("yotta", "Y", 24), ("zetta", "Z", 21),
    ("exa", "E", 18), ("peta", "P", 15), ("tera", "T", 12), ("giga", "G", 9),
    ("mega", "M", 6), ("kilo", "k", 3), ("hecto", "h", 2), ("deca", "da", 1),
    ("deci", "d", -1), ("centi", "c", -2), ("milli", "m", -3), ("micro", "µ", -6),
    ("nano", "n", -9), ("pico", "p", -12), ("femto", "f", -15), ("atto", "a", -18),
    ("zepto", "z", -21), ("yocto", "y", -24), ("ronto", "r", -27), ("quecto", "q", -30),
];

/// The name, the symbol and the power of two.
#[rustfmt::skip]
const BINARY: [(&str, &str, i32); 8] = [
    ("kibi", "Ki", 10), ("mebi", "Mi", 20), ("gibi", "Gi", 30), ("tebi", "Ti", 40),
    ("pebi", "Pi", 50), ("exbi", "Ei", 60), ("zebi", "Zi", 70), ("yobi", "Yi", 80),
];

/// The built-in prefixes, and then the table's own.
pub fn all(table: &Table, errors: &mut Errors) -> Vec<Prefix> {
    let mut prefixes = built_in(table.header.name.span());
    let built_in_count = prefixes.len();
    for prefix in &table.prefixes {
        let (built_in, own) = prefixes.split_at(built_in_count);
        let name = &prefix.name;
        if built_in.iter().any(|other| other.name == *name || other.set == prefix.set) {
            errors.add(name.span(), "this prefix, or its set, has the name of a built-in one");
        } else if let Some(first) = own.iter().find(|other| other.name == *name) {
            errors.twice(&format!("the prefix `{name}`"), first.name.span(), name.span());
        } else {
            prefixes.push(prefix.clone());
        }
    }
    prefixes
}

fn built_in(span: Span) -> Vec<Prefix> {
    let prefix = |set: &str, name: &str, symbol: &str, factor: Factor| {
        let rust = if name == "micro" { "u" } else { symbol };
        Prefix {
            set: set.into(),
            name: Ident::new(name, span),
            symbol: symbol.into(),
            also: if name == "deca" { "deka" } else { rust }.into(),
            rust: rust.into(),
            factor,
        }
    };
    let si =
        SI.map(|(name, symbol, power)| prefix("si", name, symbol, Factor::power_of_ten(power)));
    let binary = BINARY
        .map(|(name, symbol, power)| prefix("binary", name, symbol, Factor::power_of_two(power)));
    si.into_iter().chain(binary).collect()
}

/// The places of the prefixes that a row asks for, by their own names or by their sets'.
pub fn chosen(row: &Row, prefixes: &[Prefix], errors: &mut Errors) -> Vec<usize> {
    if let (Some(first), Some(_)) = (row.prefixes.first(), &row.zero) {
        let cure = "give the smaller scale a row and a `zero` of its own";
        errors.add(first.span(), format!("a scale with an offset takes no prefixes: {cure}"));
        return Vec::new();
    }
    let mut chosen = Vec::new();
    for word in &row.prefixes {
        let text = word.to_string();
        let is_meant = |prefix: &Prefix| prefix.set == text || prefix.name == text;
        let meant = Vec::from_iter((0..prefixes.len()).filter(|&place| is_meant(&prefixes[place])));
        if meant.is_empty() {
            let known =
                prefixes.iter().flat_map(|prefix| [prefix.set.clone(), prefix.name.to_string()]);
            errors.add(word.span(), unknown("prefix", &text, &Vec::from_iter(known)));
        }
        for place in meant {
            if !chosen.contains(&place) {
                chosen.push(place);
            }
        }
        if chosen.len() > MAX_PER_UNIT {
            errors
                .add(word.span(), format!("past the limit of {MAX_PER_UNIT} prefixes on one unit"));
            return Vec::new();
        }
    }
    chosen
}
