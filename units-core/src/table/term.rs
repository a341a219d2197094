//! A unit as the words and powers that it is written with.

use crate::table::label::Label;
use crate::table::unit_row::Prefix;

/// A unit in a compound, with its power.
#[derive(Clone, Copy)]
pub struct Term {
    pub(crate) word: Word,
    /// In twelfths.
    pub(crate) power: i16,
    /// The 100 of `L/100 km`.
    pub(crate) count: u32,
    /// Whether it is a count of a scale, such as `60 °F`.
    pub(crate) is_reading: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Word {
    /// With `spelled`, the symbol belongs to another unit.
    Unit { prefix: Option<&'static Prefix>, label: &'static Label, spelled: bool },
    /// A symbol from a `quantity!` table, which has no long name.
    Bare(&'static str),
}

impl Term {
    pub(crate) const fn of(
        prefix: Option<&'static Prefix>,
        label: &'static Label,
        spelled: bool,
    ) -> Self {
        Self { word: Word::Unit { prefix, label, spelled }, power: 12, count: 1, is_reading: false }
    }

    pub(crate) const fn bare(symbol: &'static str, power: i16) -> Self {
        Self { word: Word::Bare(symbol), power, count: 1, is_reading: false }
    }
}

/// A typed unit, as a tree that a `const` can hold.
pub enum Spelling {
    Word(Term),
    Times(&'static Spelling, &'static Spelling),
    Raised(&'static Spelling, i16, u8),
}

/// The number `digits × 10^ten`, which leads a unit such as `1e-3 kg`.
#[derive(Clone, Copy)]
pub struct Multiplier {
    pub(crate) digits: u64,
    pub(crate) ten: i16,
}
