//! The data that the macros emit.

use super::{Rank, Sort};
use crate::unit::declared::{Definition, Offset, ScaleDefinition};
use crate::{Dimension, Factor, Kind, Origin};
use core::iter;

/// A system, without the rows of its ancestors.
pub struct SystemInfo {
    pub name: &'static str,
    /// Tells systems apart in `const` code, which cannot compare addresses. Zero for none.
    pub id: u64,
    pub parent: Option<&'static SystemInfo>,
    /// How many bases its ancestors have.
    pub inherited: usize,
    pub bases: &'static [Base],
    /// How many rows its ancestors have.
    pub first_row: usize,
    /// A function, since the compiler checks all that a const refers to, anew for each const.
    pub rows: fn() -> &'static [QuantityRow],
}

pub struct Base {
    pub name: &'static str,
    pub symbol: &'static str,
    pub mark: Mark,
}

/// What a base is known to be, and the size of its stored unit in radians, steradians or seconds.
#[derive(Clone, Copy)]
pub enum Mark {
    None,
    Angle(Factor),
    Time(Factor),
}

/// A name in a `quantity!` table. It is plain data, which costs the compiler the least: rows refer
/// to each other by their places among all rows, from the root's first one on.
pub struct QuantityRow {
    pub name: &'static str,
    /// The stored unit's symbol, plain and typographic. Empty where it prints in base units.
    pub symbol: [&'static str; 2],
    pub system: &'static SystemInfo,
    pub twelfths: &'static [i16],
    pub rank: Rank,
    /// Whether it is the first name of its type.
    pub owner: bool,
    /// The row that declares this row's type, or `NO_ROW` for a plain quantity.
    pub kind: usize,
    /// The row after the colon, or `NO_ROW`.
    pub parent: usize,
    /// The rest of its family, if it declares a kind.
    pub relatives: &'static [usize],
}

pub const NO_ROW: usize = usize::MAX;

pub struct OriginInfo {
    pub name: &'static str,
}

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
    /// No amount; or the origin, if it is used for a point.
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
    pub sort: Sort,
    pub zero: Zero,
    pub words: Words,
}

/// The rest of what a row says.
pub struct Words {
    pub rust_name: &'static str,
    pub definition: &'static str,
    /// Other spellings that keep their case.
    pub symbols: &'static [&'static str],
    /// Other spellings, and their plurals, that do not.
    pub names: &'static [&'static str],
    pub prefixes: &'static [&'static Prefix],
    /// A bit for each prefix with which the symbol belongs to another unit.
    pub spelled: u64,
}

impl UnitRow {
    pub const fn of<D: Definition>(words: Words) -> Self {
        Self {
            label: D::LABEL,
            factor: D::FACTOR,
            sort: Sort::of::<D::Kind>(),
            zero: Zero::Nothing,
            words,
        }
    }

    pub const fn scale<D: ScaleDefinition>(words: Words) -> Self {
        Self { zero: Zero::Reading(D::Origin::INFO, D::OFFSET), ..Self::of::<D>(words) }
    }

    pub const fn delta<D: ScaleDefinition>(words: Words) -> Self {
        Self { label: D::DELTA, zero: Zero::Interval, ..Self::of::<D>(words) }
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = &'static str> + use<> {
        [self.label.symbol, self.words.rust_name]
            .into_iter()
            .chain(self.words.symbols.iter().copied())
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        [self.label.name, self.label.plural].into_iter().chain(self.words.names.iter().copied())
    }
}

impl SystemInfo {
    pub(crate) const NONE: Self = Self {
        name: "",
        id: 0,
        parent: None,
        inherited: 0,
        bases: &[],
        first_row: 0,
        rows: || &[],
    };

    pub(crate) const fn base_count(&self) -> usize {
        self.inherited + self.bases.len()
    }

    pub(crate) const fn base(&self, axis: usize) -> &'static Base {
        match self.parent {
            Some(parent) if axis < self.inherited => parent.base(axis),
            _ => &self.bases[axis - self.inherited],
        }
    }

    /// The one of the two that is, or extends, the other.
    pub(crate) const fn join(&'static self, other: &'static Self) -> Option<&'static Self> {
        if self.extends(other) {
            Some(self)
        } else if other.extends(self) {
            Some(other)
        } else {
            None
        }
    }

    const fn extends(&self, other: &Self) -> bool {
        self.id == other.id || matches!(self.parent, Some(parent) if parent.extends(other))
    }

    pub(crate) fn all_rows(&'static self) -> impl Iterator<Item = &'static QuantityRow> {
        iter::successors(Some(self), |system| system.parent).flat_map(|system| (system.rows)())
    }
}

impl QuantityRow {
    pub(crate) const fn dimension(&self) -> Dimension {
        Dimension::from_twelfths(self.system, self.twelfths)
    }

    /// The row at this place, or `None` for `NO_ROW`.
    pub(crate) fn linked(&self, place: usize) -> Option<&'static Self> {
        let mut systems = iter::successors(Some(self.system), |system| system.parent);
        let system = systems.find(|system| system.first_row <= place)?;
        (system.rows)().get(place - system.first_row)
    }

    /// The printed symbol of `K`, if it has one of its own.
    pub(crate) const fn symbol_of<K: Kind>() -> [&'static str; 2] {
        match K::ROW {
            Some(row) => row.symbol,
            None => ["", ""],
        }
    }
}

/// Mixes the path of a module into the hash of a table, since a macro can declare one table twice.
pub const fn id(mut hash: u64, path: &str) -> u64 {
    let mut rest = path.as_bytes();
    while let [byte, more @ ..] = rest {
        (hash, rest) = ((hash ^ *byte as u64).wrapping_mul(0x100_0000_01B3), more);
    }
    hash | 1
}

/// Checks the `in` of a `unit!` table, whose literal macros would otherwise fail at each use.
/// `claimed` is the path after `crate`.
#[track_caller]
pub const fn check_place(actual: &str, claimed: &str) {
    let mut inside = actual.as_bytes();
    while let [first, rest @ ..] = inside
        && *first != b':'
    {
        inside = rest;
    }
    if let Ok(inside) = str::from_utf8(inside)
        && id(0, inside) != id(0, claimed)
    {
        let parts = ["say where this table stands: write `in crate", inside, "` after its name"];
        crate::engine::Message::of(&parts).fail();
    }
}
