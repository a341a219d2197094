//! What `unit!` emits for each row of its table.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::exact::factor::Factor;
use crate::exact::offset::Offset;
use crate::table::measurand::Measurand;
use crate::table::system::OriginInfo;

/// How a unit prints.
pub struct Label {
    pub symbol: &'static str,
    pub name: &'static str,
    pub plural: &'static str,
}

pub struct Prefix {
    pub name: &'static str,
    pub symbol: &'static str,
    /// A second spelling, or the symbol again: `u` for micro, `deka` for deca.
    pub also: &'static str,
    pub factor: Factor,
}

/// What a unit's zero means.
#[derive(Clone, Copy)]
pub enum Zero {
    /// No amount. For a point, it is the origin.
    Nothing,
    /// No difference.
    Interval,
    /// A place on a scale.
    Reading(&'static OriginInfo, Offset),
}

/// A row of a `unit!` table.
pub struct UnitRow {
    pub label: &'static Label,
    pub factor: Factor,
    pub measurand: Measurand,
    pub zero: Zero,
    pub words: Words,
}

/// The rest of what a row says.
pub struct Words {
    pub rust_name: &'static str,
    pub definition: &'static str,
    /// Other spellings that keep their case.
    pub symbols: &'static [&'static str],
    /// Other long names and their plurals, which are read in any case.
    pub names: &'static [&'static str],
    pub prefixes: &'static [&'static Prefix],
    /// A bit for each prefix. It is set if the prefixed symbol belongs to another unit.
    pub spelled: u64,
}

impl UnitRow {
    pub(crate) fn symbols(&self) -> impl Iterator<Item = &'static str> + use<> {
        [self.label.symbol, self.words.rust_name]
            .into_iter()
            .chain(self.words.symbols.iter().copied())
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        [self.label.name, self.label.plural].into_iter().chain(self.words.names.iter().copied())
    }
}
