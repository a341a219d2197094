//! One hash table over a table's spellings and those of all that it includes, built by the compiler.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::table::found::Found;
use crate::table::system::SystemInfo;
use crate::table::unit_row::UnitRow;

const MAX_TABLES: usize = 64;

/// One `unit!` table, without what it includes.
pub struct Table {
    pub id: u64,
    pub rows: &'static [UnitRow],
    /// For each spelling: `hash << 64 | letters << 32 | row << 7 | prefix`. The letters are those of
    /// a symbol of up to four, and otherwise zero. The prefix counts from 1; long names have none.
    pub keys: &'static [u128],
}

/// A table and all that it includes, each once, with how many `include`s away it is.
pub struct TableList {
    tables: [(&'static Table, u8); MAX_TABLES],
    length: usize,
}

/// A registry without its type.
pub struct Tables {
    pub(crate) system: &'static SystemInfo,
    pub(crate) list: &'static TableList,
    /// Open addressing. From the top: the letters, `SHARED`, a set bit, 4 bits of the hash, 6 of the
    /// table, 13 of the row and 7 of the prefix.
    pub(crate) slots: &'static [u64],
}

/// Says that a later slot has the same letters.
const SHARED: u64 = 1 << 31;

impl TableList {
    #[track_caller]
    pub const fn new(root: &'static Table, mut includes: &[&Tables]) -> Self {
        let mut list = Self { tables: [(root, 0); MAX_TABLES], length: 1 };
        while let [included, more @ ..] = includes {
            let mut tables = included.list.tables.split_at(included.list.length).0;
            while let [(table, depth), rest @ ..] = tables {
                list.add(table, *depth + 1);
                tables = rest;
            }
            includes = more;
        }
        list
    }

    #[track_caller]
    const fn add(&mut self, table: &'static Table, depth: u8) {
        let mut index = 0;
        while index < self.length && self.tables[index].0.id != table.id {
            index += 1;
        }
        assert!(
            index < MAX_TABLES,
            "past the limit: a table and all that it includes are at most 64 tables"
        );
        if index == self.length || depth < self.tables[index].1 {
            self.tables[index] = (table, depth);
        }
        if index == self.length {
            self.length += 1;
        }
    }

    /// The size of the index, which is at most two thirds full.
    pub const fn slot_count(&self) -> usize {
        let (mut keys, mut index) = (0, 0);
        while index < self.length {
            keys += self.tables[index].0.keys.len();
            index += 1;
        }
        (keys + keys / 2 + 1).next_power_of_two()
    }

    // The compiler interprets this for every table, so the loop makes no calls.
    pub const fn index<const SLOTS: usize>(&self) -> [u64; SLOTS] {
        let (mut slots, mut table) = ([0; SLOTS], 0);
        while table < self.length {
            let (mut keys, table_bits) =
                (self.tables[table].0.keys, 1 << 30 | (table as u64) << 20);
            while let [key, rest @ ..] = keys {
                let (hash, key_bits) = ((*key >> 64) as u64, *key as u64);
                let mut slot = hash as usize % SLOTS;
                while slots[slot] != 0 {
                    slots[slot] |= SHARED * (slots[slot] >> 32 == key_bits >> 32) as u64;
                    slot = (slot + 1) % SLOTS;
                }
                slots[slot] = (hash >> 28) << 26 | table_bits | key_bits;
                keys = rest;
            }
            table += 1;
        }
        slots
    }
}

/// A row that may have a spelling, with the prefix that it would take.
pub(crate) struct Candidate {
    pub(crate) row: &'static UnitRow,
    pub(crate) prefix: Option<usize>,
    pub(crate) depth: u8,
}

impl Tables {
    /// The tables of a system that has no `unit!` table.
    pub const fn without_units(system: &'static SystemInfo) -> Self {
        const EMPTY: &Table = &Table { id: 0, rows: &[], keys: &[] };
        Self { system, list: const { &TableList::new(EMPTY, &[]) }, slots: &[0] }
    }

    /// The same units, for a system that extends theirs.
    pub const fn inherited_by(&self, system: &'static SystemInfo) -> Self {
        Self { system, ..*self }
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = &'static UnitRow> + use<> {
        self.list.tables[..self.list.length].iter().flat_map(|(table, _)| table.rows)
    }

    /// The slots that a key with this hash may be in.
    #[inline]
    fn run(&self, hash: u32) -> impl Iterator<Item = u64> {
        let slot = move |step: usize| {
            self.slots[(hash as usize).wrapping_add(step) & (self.slots.len() - 1)]
        };
        (0..).map(slot).take_while(|&slot| slot != 0)
    }

    #[inline]
    pub(crate) const fn candidate(&self, slot: u64) -> Candidate {
        let (table, depth) = self.list.tables[(slot >> 20) as usize % MAX_TABLES];
        let row = &table.rows[(slot >> 7) as usize % (1 << 13)];
        Candidate { row, prefix: (slot as usize % (1 << 7)).checked_sub(1), depth }
    }

    /// Calls `visit` for each key that may have this hash.
    pub(crate) fn probe(&self, hash: u32, visit: impl FnMut(Candidate)) {
        let tagged = self.run(hash).filter(|&slot| (slot >> 26) as u32 % 16 == hash >> 28);
        tagged.map(|slot| self.candidate(slot)).for_each(visit);
    }

    /// The one unit whose symbol has these letters and this hash.
    #[inline]
    pub(crate) fn find_short(&self, letters: u32, hash: u32) -> Option<Found> {
        let slot = self.run(hash).find(|&slot| (slot >> 32) as u32 == letters)?;
        let Candidate { row, prefix, .. } = self.candidate(slot);
        (slot & SHARED == 0).then_some(Found { row, prefix })
    }
}
