//! The prefixes that a table knows, and those that a row asks for.

use crate::errors::{Errors, unknown};
use crate::factor::Factor;
use crate::syntax::long_name_text;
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
    let mut prefixes = built_in();
    let built_in_count = prefixes.len();
    for prefix in &table.prefixes {
        let (built_in, own) = prefixes.split_at(built_in_count);
        let name = &prefix.name;
        if built_in
            .iter()
            .any(|other| other.long_name == prefix.long_name || other.set == prefix.set)
        {
            errors.add(name.span(), "this prefix, or its set, has the name of a built-in one");
        } else if let Some(first) = own.iter().find(|other| other.long_name == prefix.long_name) {
            errors.twice(&format!("the prefix `{name}`"), first.name.span(), name.span());
        } else {
            prefixes.push(prefix.clone());
        }
    }
    prefixes
}

pub fn built_in() -> Vec<Prefix> {
    let prefix = |set: &str, name: &str, symbol: &str, factor: Factor| {
        let rust = if name == "micro" { "u" } else { symbol };
        Prefix {
            set: set.into(),
            name: Ident::new(name, Span::call_site()),
            is_built_in: true,
            long_name: name.into(),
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

/// The places of the prefixes that a row asks for.
#[derive(Default)]
pub struct Chosen {
    pub named: Vec<usize>,
    pub for_text: Vec<usize>,
}

pub fn chosen(row: &Row, prefixes: &[Prefix], errors: &mut Errors) -> Chosen {
    let mut chosen = Chosen::default();
    let named = row.prefixes.iter().map(|word| (word, !row.names.is_text));
    for (word, is_named) in named.chain(row.text_prefixes.iter().map(|word| (word, false))) {
        if row.level.is_some() {
            let cure = "give the other reference a row of its own";
            errors.add(word.span(), format!("a level takes no prefixes: {cure}"));
            return Chosen::default();
        }
        if row.zero.is_some() {
            let cure = "give the smaller scale a row and a `zero` of its own";
            errors.add(word.span(), format!("a scale with an offset takes no prefixes: {cure}"));
            return Chosen::default();
        }
        for place in meant_by(word, prefixes, errors) {
            if !chosen.named.contains(&place) && !chosen.for_text.contains(&place) {
                if is_named { &mut chosen.named } else { &mut chosen.for_text }.push(place);
            }
        }
        if chosen.named.len() + chosen.for_text.len() > MAX_PER_UNIT {
            errors
                .add(word.span(), format!("past the limit of {MAX_PER_UNIT} prefixes on one unit"));
            return Chosen::default();
        }
    }
    chosen
}

/// The prefix of this name, or those of this set.
fn meant_by(word: &Ident, prefixes: &[Prefix], errors: &mut Errors) -> Vec<usize> {
    let text = long_name_text(word);
    let is_meant = |prefix: &Prefix| *word == prefix.set || prefix.long_name == text;
    let meant = Vec::from_iter((0..prefixes.len()).filter(|&place| is_meant(&prefixes[place])));
    if meant.is_empty() {
        let known = prefixes.iter().flat_map(|prefix| [&prefix.set, &prefix.long_name]);
        errors.add(word.span(), unknown("prefix", &text, &Vec::from_iter(known)));
    }
    meant
}
