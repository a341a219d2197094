//! How the compiler builds the index of a table and of all that it includes. None of this is in a
//! program.

#![allow(missing_docs, reason = "only the macros name these")]

use crate::table::index::{Included, PrefixLengths, Slot};
use crate::table::shortcut::{HAS_SHORTCUTS, Shortcut};
use crate::table::spelling::{Case, stem_hash};
use crate::table::unit_row::{Prefix, RowDetails, UnitRow};

const MAX_TABLES: usize = 64;
/// On average. Firmware needs the flash more than the speed.
const KEYS_IN_BUCKET: usize = if HAS_SHORTCUTS { 3 } else { 48 };

/// One `unit!` table, without what it includes.
pub struct Table {
    pub id: u64,
    pub rows: &'static [UnitRow],
    /// For the rows that have Rust names, which come first.
    pub details: &'static [RowDetails],
    pub prefixes: &'static [&'static Prefix],
    /// For each stem of a row, its hash in the upper half and the row in the lower. The twin of
    /// this format is `unit/expand/keys.rs` of the macros.
    pub keys: &'static [u64],
    /// `Shortcut`s, whose places lack the table.
    pub shortcuts: &'static [u64],
}

/// The key of a spelling whose stem `unit!` cannot tell, since it is not all ASCII.
pub const fn key(spelling: &str, row: u64) -> u64 {
    (stem_hash(spelling.as_bytes()) as u64) << 32 | row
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
        let mut lengths = [0; 64];
        let mut members = self.members.split_at(self.length).0;
        while let [member, rest @ ..] = members {
            let mut prefixes = member.table.prefixes;
            while let [prefix, more @ ..] = prefixes {
                note_length(&mut lengths, prefix.name, Case::Ignored);
                note_length(&mut lengths, prefix.symbol, Case::Kept);
                note_length(&mut lengths, prefix.also, prefix.case_of_also());
                prefixes = more;
            }
            members = rest;
        }
        lengths
    }

    const fn key_count(&self) -> usize {
        let mut keys = 0;
        let mut members = self.members.split_at(self.length).0;
        while let [member, rest @ ..] = members {
            keys += member.table.keys.len();
            members = rest;
        }
        keys
    }

    /// The size of the index.
    pub const fn slot_count(&self) -> usize {
        self.key_count() + self.key_count() / KEYS_IN_BUCKET + 2
    }

    /// An index with no slots yet, in which each bucket starts at its end.
    const fn empty_buckets<const COUNT: usize>(&self, buckets: usize) -> [u32; COUNT] {
        let mut slots = [0; COUNT];
        slots[0] = buckets as u32 + 1;
        let mut members = self.members.split_at(self.length).0;
        while let [member, others @ ..] = members {
            let mut keys = member.table.keys;
            while let [key, rest @ ..] = keys {
                slots[Slot::bucket((*key >> 32) as u32, buckets)] += 1;
                keys = rest;
            }
            members = others;
        }
        let mut bucket = 0;
        while bucket < buckets {
            slots[bucket + 1] += slots[bucket];
            bucket += 1;
        }
        slots
    }

    /// Each bucket is filled from its end, so the last table goes in first.
    pub const fn slots<const COUNT: usize>(&self) -> [u32; COUNT] {
        let buckets = COUNT - self.key_count() - 1;
        let mut slots = self.empty_buckets(buckets);
        let mut members = self.members.split_at(self.length).0;
        while let [others @ .., member] = members {
            let table = (others.len() as u32) << Slot::TABLE;
            let mut keys = member.table.keys;
            while let [rest @ .., key] = keys {
                let hash = (*key >> 32) as u32;
                let bucket = Slot::bucket(hash, buckets);
                slots[bucket] -= 1;
                slots[slots[bucket] as usize] = Slot::tag(hash) << Slot::TAG | table | *key as u32;
                keys = rest;
            }
            members = others;
        }
        slots
    }

    /// The size of the table of shortcuts, half of which stays free.
    pub const fn shortcut_count(&self) -> usize {
        let mut words = 0;
        let mut members = self.members.split_at(self.length).0;
        while let [member, rest @ ..] = members {
            words += member.shortcuts().len();
            members = rest;
        }
        2 * words
    }

    /// A word that finds no free entry before the end has no shortcut, and nor has its rival.
    pub const fn shortcuts<const COUNT: usize>(&self) -> [u64; COUNT] {
        let mut entries = [0; COUNT];
        let mut members = self.members.split_at(self.length).0;
        while let [others @ .., member] = members {
            let table = (others.len() as u64) << Slot::TABLE << Shortcut::PLACE;
            let mut words = member.shortcuts();
            while let [word, rest @ ..] = words {
                let letters = *word >> Shortcut::LETTERS;
                let mut position = Shortcut::home(letters, COUNT);
                while position < COUNT {
                    if entries[position] == 0 {
                        entries[position] = *word | table;
                        break;
                    } else if entries[position] >> Shortcut::LETTERS == letters {
                        entries[position] |= Shortcut::CONTESTED;
                        break;
                    }
                    position += 1;
                }
                words = rest;
            }
            members = others;
        }
        entries
    }
}

impl Member {
    const fn shortcuts(self) -> &'static [u64] {
        if HAS_SHORTCUTS && !self.is_for_text { self.table.shortcuts } else { &[] }
    }

    const fn distance(self) -> usize {
        self.is_for_text as usize * MAX_TABLES + self.depth as usize
    }
}

const fn note_length(lengths: &mut PrefixLengths, spelling: &str, case: Case) {
    // A Rust name may be longer than the limit on spellings, and is then not read.
    let Some(bit) = 1_u64.checked_shl(spelling.len() as u32 - 1) else { return };
    let first = spelling.as_bytes()[0] as usize % 64;
    lengths[first] |= bit;
    if matches!(case, Case::Ignored) {
        lengths[first ^ 0x20] |= bit;
    }
}
