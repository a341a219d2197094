//! How the compiler builds the index of a table and of all that it includes. None of this is in a
//! program.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::table::index::{Included, PrefixLengths, Slot};
use crate::table::spelling::stem_hash;
use crate::table::unit_row::{Prefix, RowDetails, UnitRow};

const MAX_TABLES: usize = 64;

/// One `unit!` table, without what it includes.
pub struct Table {
    pub id: u64,
    pub rows: &'static [UnitRow],
    /// For the rows that have Rust names, which come first.
    pub details: &'static [RowDetails],
    pub prefixes: &'static [&'static Prefix],
    /// For each stem of a row: its hash in the upper half, and the prefix and the row as in a `Slot`.
    /// An established symbol of ASCII letters has `Slot::DIRECT`, and its capitals from bit 27 on.
    pub keys: &'static [u64],
}

/// The key of a spelling whose stem `unit!` cannot tell, since it is not all ASCII.
pub const fn key(spelling: &str, row: u64) -> u64 {
    (stem_hash(spelling.as_bytes()) as u64) << 32 | row << Slot::ROW
}

#[derive(Clone, Copy)]
struct Member {
    table: &'static Table,
    depth: u8,
    is_for_text: bool,
}

/// A table and all that it includes, each once.
pub struct TableList {
    members: [Member; MAX_TABLES],
    pub length: usize,
}

impl TableList {
    #[track_caller]
    pub const fn new(root: &'static Table, includes: &[&Self], for_text: &[&Self]) -> Self {
        let root = Member { table: root, depth: 0, is_for_text: false };
        let mut list = Self { members: [root; MAX_TABLES], length: 1 };
        list.include(includes, false);
        list.include(for_text, true);
        list
    }

    #[track_caller]
    const fn include(&mut self, mut lists: &[&Self], is_for_text: bool) {
        while let [list, more @ ..] = lists {
            let mut members = list.members.split_at(list.length).0;
            while let [member, rest @ ..] = members {
                // A table for text adds to those beside it, however it is split up.
                self.add(Member {
                    table: member.table,
                    depth: if is_for_text { 1 } else { member.depth + 1 },
                    is_for_text: is_for_text || member.is_for_text,
                });
                members = rest;
            }
            lists = more;
        }
    }

    #[track_caller]
    const fn add(&mut self, member: Member) {
        let mut place = 0;
        while place < self.length && self.members[place].table.id != member.table.id {
            place += 1;
        }
        assert!(
            place < MAX_TABLES,
            "past the limit: a table and all that it includes are at most 64 tables"
        );
        if place == self.length {
            self.length += 1;
        } else if self.members[place].distance() <= member.distance() {
            return;
        }
        self.members[place] = member;
    }

    pub const fn included<const LENGTH: usize>(&self) -> [Included; LENGTH] {
        let mut included = [Included { rows: &[], depth: 0, is_for_text: false }; LENGTH];
        let mut place = 0;
        while place < LENGTH {
            let Member { table, depth, is_for_text } = self.members[place];
            included[place] = Included { rows: table.rows, depth, is_for_text };
            place += 1;
        }
        included
    }

    pub const fn details<const LENGTH: usize>(&self) -> [&'static [RowDetails]; LENGTH] {
        let mut details: [&[RowDetails]; LENGTH] = [&[]; LENGTH];
        let mut place = 0;
        while place < LENGTH {
            details[place] = self.members[place].table.details;
            place += 1;
        }
        details
    }

    pub const fn prefix_lengths(&self) -> PrefixLengths {
        let mut lengths = [0; 32];
        let mut members = self.members.split_at(self.length).0;
        while let [member, rest @ ..] = members {
            let mut prefixes = member.table.prefixes;
            while let [prefix, more @ ..] = prefixes {
                note_length(&mut lengths, prefix.name.as_bytes());
                note_length(&mut lengths, prefix.symbol.as_bytes());
                note_length(&mut lengths, prefix.also.as_bytes());
                prefixes = more;
            }
            members = rest;
        }
        lengths
    }

    /// The size of the index, which is two thirds full.
    pub const fn slot_count(&self) -> usize {
        let mut keys = 0;
        let mut members = self.members.split_at(self.length).0;
        while let [member, rest @ ..] = members {
            keys += member.table.keys.len();
            members = rest;
        }
        keys + keys / 2 + 1
    }

    pub const fn slots<const COUNT: usize>(&self) -> [u32; COUNT] {
        let mut slots = [0; COUNT];
        // For a symbol that may be direct, its hash and its capitals. Two that agree in those are
        // taken for the same, which at worst sends a word to the full lookup.
        let mut symbols = [0; COUNT];
        let mut table = 0;
        while table < self.length {
            let Member { table: Table { keys, .. }, is_for_text, .. } = self.members[table];
            let mut keys = *keys;
            while let [key, rest @ ..] = keys {
                let hash = (*key >> 32) as u32;
                let mut direct = if is_for_text { 0 } else { *key as u32 & Slot::DIRECT };
                let symbol = if direct == 0 { 0 } else { *key >> Slot::TAG | 1 << 63 };
                let mut place = Slot::home(hash, COUNT);
                while slots[place] != 0 {
                    if symbol != 0 && symbols[place] == symbol {
                        slots[place] &= !Slot::DIRECT;
                        direct = 0;
                    }
                    place = (place + 1) % COUNT;
                }
                let unit = (*key as u32 % (1 << Slot::TABLE)) | ((table as u32) << Slot::TABLE);
                slots[place] = Slot::tag(hash) << Slot::TAG | direct | unit;
                symbols[place] = symbol;
                keys = rest;
            }
            table += 1;
        }
        slots
    }
}

impl Member {
    const fn distance(self) -> usize {
        self.is_for_text as usize * MAX_TABLES + self.depth as usize
    }
}

const fn note_length(lengths: &mut PrefixLengths, spelling: &[u8]) {
    // A Rust name may be longer than the limit on spellings, and is then not read.
    if let Some(bit) = 1_u64.checked_shl(spelling.len() as u32 - 1) {
        lengths[spelling[0] as usize % 32] |= bit;
    }
}
