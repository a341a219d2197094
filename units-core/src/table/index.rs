//! One hash table over the spellings of a table and of all that it includes.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::table::found::Found;
use crate::table::spelling::letters_hash;
use crate::table::system::SystemInfo;
use crate::table::unit_row::UnitRow;

/// All that parsing needs of a registry.
pub struct Tables {
    pub system: &'static SystemInfo,
    pub included: &'static [Included],
    /// Where each bucket starts, where the last one ends, and then the `Slot`s of each bucket.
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

    /// Some bits of a hash that do not choose its bucket.
    #[inline]
    pub(crate) const fn tag(hash: u32) -> u32 {
        hash >> 8 & 31
    }

    /// The bucket of a hash, among this many.
    #[inline]
    pub(crate) const fn bucket(hash: u32, count: usize) -> usize {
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
        Self { system, included: &[], slots: &[2, 2], prefix_lengths: &[0; 32] }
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

    /// How many ASCII letters `text` starts with, and the unit whose own symbol they are, if no other
    /// has them as an established spelling. A full lookup of those letters would give the same.
    #[inline(always)]
    pub(crate) const fn find_direct(&self, text: &[u8]) -> (usize, Option<Found>) {
        let (length, hash) = letters_hash(text);
        let word = text.split_at(length).0;
        let wanted = Slot::tag(hash) << Slot::TAG | Slot::DIRECT;
        let mut slots = self.probe(hash).slots;
        while let [slot, others @ ..] = slots {
            slots = others;
            if *slot & !(Slot::DIRECT - 1) != wanted {
                continue;
            }
            let slot = Slot(*slot);
            let row = &self.included[slot.table()].rows[slot.row()];
            let unit = Found { row, prefix: slot.prefix() };
            let tail = match unit.prefix() {
                Some(prefix) => without(word, prefix.symbol.as_bytes()),
                None => Some(word),
            };
            if matches!(tail, Some(tail) if matches!(without(tail, row.label.first().bytes()), Some([])))
            {
                return (length, Some(unit));
            }
        }
        (length, None)
    }
}

/// `strip_prefix`, whose call would take longer than a loop over so few bytes.
#[inline(always)]
const fn without<'a>(mut word: &'a [u8], mut start: &[u8]) -> Option<&'a [u8]> {
    while let [wanted, more @ ..] = start {
        match word {
            [first, rest @ ..] if *first == *wanted => (word, start) = (rest, more),
            _ => return None,
        }
    }
    Some(word)
}
