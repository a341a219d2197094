//! One hash table over the spellings of a table and of all that it includes.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::table::found::Found;
use crate::table::spelling::stem_hash;
use crate::table::system::SystemInfo;
use crate::table::unit_row::UnitRow;

/// All that parsing needs of a registry.
pub struct Tables {
    pub system: &'static SystemInfo,
    pub included: &'static [Included],
    /// Open addressing, where zero is a free slot.
    pub slots: &'static [u32],
    pub prefix_lengths: &'static PrefixLengths,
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

/// For the low five bits of a word's first byte, the lengths that its prefix may have: bit 0 for one
/// byte, and so on.
pub type PrefixLengths = [u64; 32];

/// A row that has a spelling with some stem. From the low end, it has the prefix counted from 1, the
/// row, the table, whether it is direct, and a tag from the hash.
#[derive(Clone, Copy)]
pub(crate) struct Slot(pub(crate) u32);

impl Slot {
    pub(crate) const ROW: u32 = 7;
    pub(crate) const TABLE: u32 = 20;
    /// An established symbol of ASCII letters that no other unit has.
    pub(crate) const DIRECT: u32 = 1 << 26;
    pub(crate) const TAG: u32 = 27;

    /// Some bits of a hash, which are never all zero.
    #[inline]
    pub(crate) const fn tag(hash: u32) -> u32 {
        (hash & 0xFFFF) % 31 + 1
    }

    /// Where the search for a hash starts among this many slots.
    #[inline]
    pub(crate) const fn home(hash: u32, count: usize) -> usize {
        ((hash as u64 * count as u64) >> 32) as usize
    }

    #[inline]
    pub(crate) const fn prefix(self) -> Option<u8> {
        (self.0 as u8 % (1 << Self::ROW)).checked_sub(1)
    }

    #[inline]
    pub(crate) const fn row(self) -> usize {
        ((self.0 % (1 << Self::TABLE)) >> Self::ROW) as usize
    }

    #[inline]
    pub(crate) const fn table(self) -> usize {
        ((self.0 % Self::DIRECT) >> Self::TABLE) as usize
    }
}

/// The slots whose spellings may have one stem.
pub(crate) struct Probe {
    slots: &'static [u32],
    place: usize,
    tag: u32,
}

impl Probe {
    #[inline]
    pub(crate) const fn next(&mut self) -> Option<Slot> {
        loop {
            let slot = self.slots[self.place];
            if slot == 0 {
                return None;
            }
            self.place = if self.place + 1 == self.slots.len() { 0 } else { self.place + 1 };
            if slot >> Slot::TAG == self.tag {
                return Some(Slot(slot));
            }
        }
    }
}

impl Tables {
    /// The tables of a system that has no `unit!` table.
    pub const fn without_units(system: &'static SystemInfo) -> Self {
        Self { system, included: &[], slots: &[0], prefix_lengths: &[0; 32] }
    }

    /// The same units, for a system that extends theirs.
    pub const fn inherited_by(&self, system: &'static SystemInfo) -> Self {
        Self { system, ..*self }
    }

    #[inline]
    pub(crate) const fn probe(&self, text: &[u8]) -> Probe {
        let hash = stem_hash(text);
        Probe { slots: self.slots, place: Slot::home(hash, self.slots.len()), tag: Slot::tag(hash) }
    }

    /// The unit whose own symbol is these ASCII letters, if no other has them as an established
    /// spelling. It gives what a full lookup would, in a fraction of the time.
    #[inline]
    pub(crate) fn find_direct(&self, word: &[u8]) -> Option<Found> {
        let mut probe = self.probe(word);
        loop {
            let slot = probe.next()?;
            if slot.0 & Slot::DIRECT == 0 {
                continue;
            }
            let row = &self.included[slot.table()].rows[slot.row()];
            let unit = Found { row, prefix: slot.prefix() };
            let head = unit.prefix().map_or(&[][..], |prefix| prefix.symbol.as_bytes());
            let tail = row.label.first().bytes();
            // A call to compare so few bytes would take longer than the loop.
            let mut pairs = head.iter().chain(tail).zip(word);
            if head.len() + tail.len() == word.len() && pairs.all(|(a, b)| a == b) {
                return Some(unit);
            }
        }
    }
}
