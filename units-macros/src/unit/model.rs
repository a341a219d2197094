//! A checked table of units.

use super::parse::{Row, TextSpelling};
use crate::factor::Factor;
use crate::syntax::UnitPower;
use proc_macro2::Ident;
use std::collections::HashMap;

pub struct Units<'a> {
    /// The built-in prefixes, and then the table's own.
    pub prefixes: Vec<Prefix>,
    /// Those with Rust names, and then those that only text has.
    pub units: Vec<Unit<'a>>,
    pub by_rust_name: HashMap<String, Form>,
}

/// A unit, with one of its prefixes or with none, by their places in `Units`.
#[derive(Clone, Copy, PartialEq)]
pub struct Form {
    pub unit: usize,
    pub prefix: Option<usize>,
}

#[derive(Clone)]
pub struct Prefix {
    pub set: String,
    pub name: Ident,
    /// The same as text has it.
    pub long_name: String,
    /// Whether its type is in the core, and not in the table.
    pub is_built_in: bool,
    pub symbol: String,
    /// A second spelling, or the symbol again. One of up to three letters is a symbol.
    pub also: String,
    /// What it adds to a Rust name.
    pub rust: String,
    pub factor: Factor,
}

pub struct Unit<'a> {
    pub row: &'a Row,
    /// The long name, with spaces between its words.
    pub name: String,
    pub plural: String,
    /// The other spellings that keep their case.
    pub symbols: Vec<String>,
    /// The other long names, and their plurals.
    pub names: Vec<String>,
    pub prefixed: Vec<Prefixed>,
    /// The places of the prefixes that it has only in text.
    pub text_prefixes: Vec<usize>,
    /// The spellings that rank below all others, with the plurals of the long names among them.
    pub text: Vec<TextSpelling>,
    pub size: Size,
    /// The distance of a scale's zero from its origin.
    pub offset: Option<Size>,
}

pub struct Prefixed {
    pub prefix: usize,
    pub rust_name: String,
    /// Whether its symbol belongs to another unit, so that it prints its long name.
    pub is_spelled_out: bool,
    pub symbols: Vec<String>,
}

/// A definition, with what this table knows of it worked out.
pub struct Size {
    pub number: Factor,
    /// The units that the compiler multiplies in.
    pub others: Vec<UnitPower>,
    /// Whether the compiler has to compare its dimension with that of the heading.
    pub needs_check: bool,
}

impl Size {
    pub const ONE: Self = Self { number: Factor::ONE, others: Vec::new(), needs_check: false };
}

impl Units<'_> {
    pub fn find(&self, rust_name: &Ident) -> Option<Form> {
        self.by_rust_name.get(&rust_name.to_string()).copied()
    }

    /// The prefixes that the table declares, and that some unit takes.
    pub fn own_prefixes(&self) -> impl Iterator<Item = &Prefix> {
        self.used_prefixes().map(|place| &self.prefixes[place]).filter(|prefix| !prefix.is_built_in)
    }

    /// The places of the prefixes that some unit takes.
    pub fn used_prefixes(&self) -> impl Iterator<Item = usize> {
        let mut is_used = vec![false; self.prefixes.len()];
        for prefix in self.units.iter().flat_map(Unit::prefixes) {
            is_used[prefix] = true;
        }
        (0..is_used.len()).filter(move |&prefix| is_used[prefix])
    }
}

impl Unit<'_> {
    /// The places of its prefixes: those with Rust names, and then the others.
    pub fn prefixes(&self) -> impl Iterator<Item = usize> {
        self.prefixed
            .iter()
            .map(|prefixed| prefixed.prefix)
            .chain(self.text_prefixes.iter().copied())
    }

    /// The Rust name of a scale's step.
    pub fn delta_name(&self) -> Option<String> {
        self.row.zero.as_ref().map(|_| format!("delta_{}", self.row.names.rust.value))
    }
}
