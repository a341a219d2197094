//! One hash table over the spellings of a table and of all that it includes.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::table::system::SystemInfo;
use crate::table::unit_row::UnitRow;

/// All that parsing needs of a registry.
pub struct Tables {
    pub system: &'static SystemInfo,
    pub included: &'static [Included],
    /// Where each bucket starts, where the last one ends, and then the `Slot`s of each bucket.
    pub slots: &'static [u32],
    pub prefix_lengths: &'static PrefixLengths,
    /// A second hash table, of `Shortcut`s.
    pub shortcuts: &'static [u64],
}

/// One table among those of a registry.
#[derive(Clone, Copy)]
pub struct Included {
    pub(crate) rows: &'static [UnitRow],
    /// How many `include`s away it is.
    pub(crate) depth: u8,
    /// Whether it is included `for text`, so that none of its spellings is established.
    pub(crate) is_for_text: bool,
}

/// For the low six bits of a word's first byte, the lengths that its prefix may have: bit 0 for one
/// byte, and so on.
pub type PrefixLengths = [u64; 64];

/// A row that has a spelling with some stem. From the low end, it has the row, the table, and a tag
/// from the hash.
#[derive(Clone, Copy)]
pub(crate) struct Slot(pub(crate) u32);

impl Slot {
    pub(crate) const TABLE: u32 = 13;
    pub(crate) const TAG: u32 = 19;

    /// Some bits of a hash that do not choose its bucket.
    #[inline]
    pub(crate) const fn tag(hash: u32) -> u32 {
        hash << Self::TAG >> Self::TAG
    }

    /// The bucket of a hash, among this many.
    #[inline]
    pub(crate) const fn bucket(hash: u32, count: usize) -> usize {
        ((hash as u64 * count as u64) >> 32) as usize
    }

    /// The table and the row together.
    #[inline]
    pub(crate) const fn place(self) -> u32 {
        self.0 % (1 << Self::TAG)
    }

    #[inline]
    pub(crate) const fn row(self) -> usize {
        (self.0 % (1 << Self::TABLE)) as usize
    }

    #[inline]
    pub(crate) const fn table(self) -> usize {
        (self.place() >> Self::TABLE) as usize
    }
}

/// The slots whose spellings may have one stem.
pub(crate) struct Probe {
    slots: &'static [u32],
    tag: u32,
}

impl Probe {
    #[inline]
    pub(crate) const fn next(&mut self) -> Option<Slot> {
        while let [slot, rest @ ..] = self.slots {
            self.slots = rest;
            if *slot >> Slot::TAG == self.tag {
                return Some(Slot(*slot));
            }
        }
        None
    }
}

impl Tables {
    /// The tables of a system that has no `unit!` table.
    pub const fn without_units(system: &'static SystemInfo) -> Self {
        Self { system, included: &[], slots: &[2, 2], prefix_lengths: &[0; 64], shortcuts: &[] }
    }

    /// The same units, for a system that extends theirs.
    pub const fn inherited_by(&self, system: &'static SystemInfo) -> Self {
        Self { system, ..*self }
    }

    #[inline]
    pub(crate) const fn probe(&self, hash: u32) -> Probe {
        let bucket = Slot::bucket(hash, self.slots[0] as usize - 1);
        let (start, end) = (self.slots[bucket] as usize, self.slots[bucket + 1] as usize);
        Probe { slots: self.slots.split_at(end).0.split_at(start).1, tag: Slot::tag(hash) }
    }
}
