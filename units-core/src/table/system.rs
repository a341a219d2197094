//! What `quantity!` emits for a system and for each row of its table.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::exact::factor::Factor;
use crate::table::dimension::Dimension;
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
    /// Whether its own table has the row `serde stored;`.
    pub serde_stored: bool,
    /// How many rows its ancestors have.
    pub first_row: usize,
    /// One for each type. This is a function because the compiler checks everything that a const refers to, and does
    /// so again for each const.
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
    Gain,
}

/// A type in a `quantity!` table, under its first name. It is plain data, which costs the compiler
/// the least: rows refer to each other by their places among all rows, from the root's first one on.
pub struct QuantityRow {
    pub name: &'static str,
    /// The stored unit's symbol, plain and typographic. Empty where it prints in base units.
    pub symbol: [&'static str; 2],
    pub system: &'static SystemInfo,
    pub twelfths: &'static [i16],
    /// `None` for a plain quantity.
    pub kin: Option<&'static Kin>,
}

/// How a kind is related to others.
pub struct Kin {
    pub wider: Wider,
    /// The places of the rest of its family.
    pub relatives: &'static [usize],
}

/// What a kind narrows.
#[derive(Clone, Copy)]
pub enum Wider {
    Nothing,
    Plain,
    /// The kind at this place.
    Kind(usize),
}

pub struct OriginInfo {
    pub name: &'static str,
    /// What its points print in brackets, if it is `relative`: the g of `Pa(g)`.
    pub qualifier: Option<&'static str>,
}

impl SystemInfo {
    pub(crate) const NONE: Self = Self {
        name: "",
        id: 0,
        parent: None,
        inherited: 0,
        bases: &[],
        serde_stored: false,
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

    /// The first quantity that prints with this symbol.
    pub(crate) fn printer_of(&'static self, symbol: &str) -> Option<&'static QuantityRow> {
        self.all_rows().find(|row| row.symbol.contains(&symbol))
    }

    /// The row at this place, in this system or an ancestor.
    pub(crate) fn row(&'static self, place: usize) -> Option<&'static QuantityRow> {
        let mut systems = iter::successors(Some(self), |system| system.parent);
        let system = systems.find(|system| system.first_row <= place)?;
        (system.rows)().get(place - system.first_row)
    }

    pub(crate) fn all_rows(&'static self) -> impl Iterator<Item = &'static QuantityRow> {
        iter::successors(Some(self), |system| system.parent).flat_map(|system| (system.rows)())
    }
}

impl QuantityRow {
    pub(crate) const fn dimension(&self) -> Dimension {
        Dimension::from_twelfths(self.system, self.twelfths)
    }

    /// This row, if it is that of a kind.
    pub(crate) const fn as_kind(&'static self) -> Option<&'static Self> {
        if self.kin.is_some() { Some(self) } else { None }
    }
}

/// Two origins may have one name, and are the same only if they are one static.
impl PartialEq for OriginInfo {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self, other)
    }
}
