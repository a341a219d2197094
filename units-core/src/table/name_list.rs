//! All the names of a `quantity!` table. Only a registry lists them, so a program that merely parses
//! does not hold them.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::table::rank::Rank;
use core::iter;

/// The names of a system, without those of its ancestors.
pub struct NameList {
    pub parent: Option<&'static NameList>,
    /// How many names its ancestors have.
    pub first_name: usize,
    /// A function, for the same reason as `SystemInfo::rows`.
    pub names: fn() -> &'static [NameRow],
}

pub struct NameRow {
    pub name: &'static str,
    pub meaning: Meaning,
    pub rank: Rank,
    /// The place of the name after the colon, among all names from the root's first one on.
    pub parent: Option<usize>,
}

/// The type that a name stands for.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    /// That of the `QuantityRow` at this place, which has this name.
    Owner(usize),
    /// The same, where the row has another name.
    Alias(usize),
    /// A dimension that an ancestor can express but has not named, in twelfths.
    Unnamed(&'static [i16]),
}

impl NameList {
    /// This list, and then those of the ancestors.
    pub(crate) fn lineage(&'static self) -> impl Iterator<Item = &'static Self> {
        iter::successors(Some(self), |list| list.parent)
    }
}
