//! Prefixes, and the two sets that are built in.

use super::factor::Factor;
use crate::tokens::Text;
use proc_macro::Span;

#[derive(Clone)]
pub struct Prefix {
    pub set: String,
    pub name: Text,
    pub symbol: String,
    /// A second spelling, or the symbol again. One of up to three letters is a symbol.
    pub also: String,
    /// What it adds to a Rust name.
    pub rust: String,
    pub factor: Factor,
}

#[rustfmt::skip]
const SI: [(&str, &str, i32); 24] = [
    ("quetta", "Q", 30), ("ronna", "R", 27), ("yotta", "Y", 24), ("zetta", "Z", 21), ("exa", "E", 18), ("peta", "P", 15),
    ("tera", "T", 12), ("giga", "G", 9), ("mega", "M", 6), ("kilo", "k", 3), ("hecto", "h", 2), ("deca", "da", 1),
    ("deci", "d", -1), ("centi", "c", -2), ("milli", "m", -3), ("micro", "µ", -6), ("nano", "n", -9), ("pico", "p", -12),
    ("femto", "f", -15), ("atto", "a", -18), ("zepto", "z", -21), ("yocto", "y", -24), ("ronto", "r", -27), ("quecto", "q", -30),
];

#[rustfmt::skip]
const BINARY: [(&str, &str, i32); 8] = [
    ("kibi", "Ki", 10), ("mebi", "Mi", 20), ("gibi", "Gi", 30), ("tebi", "Ti", 40),
    ("pebi", "Pi", 50), ("exbi", "Ei", 60), ("zebi", "Zi", 70), ("yobi", "Yi", 80),
];

pub fn built_in(span: Span) -> Vec<Prefix> {
    let mut prefixes = Vec::new();
    for (set, rows, fives) in [("si", &SI[..], 1), ("binary", &BINARY[..], 0)] {
        for &(name, symbol, power) in rows {
            let rust = if name == "micro" { "u" } else { symbol };
            prefixes.push(Prefix {
                set: set.into(),
                name: Text { value: name.into(), span },
                symbol: symbol.into(),
                also: if name == "deca" { "deka" } else { rust }.into(),
                rust: rust.into(),
                factor: Factor::powers(power, power * fives),
            });
        }
    }
    prefixes
}
