//! From the start of a text to the units that it may mean.

use crate::table::found::Found;
use crate::table::index::{Included, Slot, Tables};
use crate::table::label::{Entry, Usage};
use crate::table::spelling::{
    Case, ends_word, initial, is_plain_pair, letters_hash, plain_stem, spells, stem_hash,
};
use crate::table::unit_row::{Prefix, RowOptions};

/// The most meanings that are kept of those that are not established.
const MAX_NEWER: usize = 6;

/// A unit that has a spelling.
#[derive(Clone, Copy)]
pub(crate) struct Meaning {
    pub(crate) unit: Found,
    /// How many `include`s away its table is.
    pub(crate) depth: u8,
    pub(crate) usage: Usage,
    pub(crate) is_name: bool,
    /// Its table, row and prefix, since `const` code cannot compare addresses.
    id: u32,
}

/// The meanings of the longest spelling that a text starts with.
pub(crate) struct Meanings {
    /// The bytes of that spelling, or zero if there is none.
    pub(crate) length: usize,
    pub(crate) established: Option<Meaning>,
    /// Another unit that has as good a claim.
    pub(crate) rival: Option<Found>,
    pub(crate) newer: [Option<Meaning>; MAX_NEWER],
}

impl Meaning {
    /// A symbol wins over a long name. Then a nearer table wins, so that a table keeps its own
    /// spellings whatever it includes. Then a whole word wins over a prefixed one.
    const fn rank(self) -> u32 {
        (self.is_name as u32) << 9 | (self.depth as u32) << 1 | self.unit.prefix.is_some() as u32
    }
}

impl Meanings {
    const NONE: Self = Self { length: 0, established: None, rival: None, newer: [None; MAX_NEWER] };

    const fn offer(&mut self, length: usize, meaning: Meaning) {
        if length < self.length {
            return;
        }
        if length > self.length && self.length > 0 {
            *self = Self::NONE;
        }
        self.length = length;
        if !matches!(meaning.usage, Usage::Established) {
            return self.add_newer(meaning);
        }
        match self.established {
            Some(best) if best.rank() < meaning.rank() => {}
            Some(best) if best.rank() == meaning.rank() => {
                if best.id != meaning.id {
                    self.rival = Some(meaning.unit);
                }
            }
            _ => (self.established, self.rival) = (Some(meaning), None),
        }
    }

    const fn add_newer(&mut self, meaning: Meaning) {
        let mut place = 0;
        while let Some(earlier) = self.newer[place] {
            let is_known = earlier.id == meaning.id && earlier.usage as u8 == meaning.usage as u8;
            if is_known || place + 1 == MAX_NEWER {
                return;
            }
            place += 1;
        }
        self.newer[place] = Some(meaning);
    }
}

/// A text that is being looked up.
struct Word<'a> {
    text: &'a [u8],
    /// Its `plain_stem`.
    stem: &'a [u8],
    /// The most bytes of it that a spelling may take.
    limit: usize,
}

/// One way to part a text into a prefix and the rest.
struct Parting<'a> {
    /// Empty for no prefix.
    head: &'a [u8],
    tail: &'a [u8],
    /// Where the tail starts, which is after the hyphen of `milli-ampere`.
    start: usize,
    /// How many letters the tail is known to start with. No shorter spelling ends its word.
    letters: usize,
}

impl Tables {
    /// The meanings of the longest spelling of up to `limit` bytes that `text` starts with.
    #[inline]
    pub(crate) const fn meanings(&self, text: &str, limit: usize) -> Meanings {
        let mut meanings = Meanings::NONE;
        self.gather(text.as_bytes(), limit, &mut meanings);
        meanings
    }

    #[inline(never)]
    const fn gather(&self, text: &[u8], limit: usize, meanings: &mut Meanings) {
        let [first, ..] = *text else { return };
        let word = Word { text, stem: plain_stem(text), limit };
        self.search(&word, 0, 0, meanings);
        // A look-alike of a prefix may start with another byte, and have another length.
        let mut lengths =
            if first.is_ascii() { self.prefix_lengths[first as usize % 64] } else { u64::MAX };
        while lengths != 0 {
            let length = lengths.trailing_zeros() as usize + 1;
            lengths &= lengths - 1;
            if length >= text.len() || text[length - 1] == b' ' {
                break;
            }
            self.search(&word, length, length + (text[length] == b'-') as usize, meanings);
            // A prefix may lose its last vowel before another: megohm, kilohm.
            if length > 1 && is_elidable(text[length - 1]) {
                self.search(&word, length - 1, length - 1, meanings);
            }
        }
    }

    /// Offers every spelling that starts at `start`, under the prefix that ends at `head_end`.
    #[inline]
    const fn search(
        &self,
        word: &Word<'_>,
        head_end: usize,
        start: usize,
        meanings: &mut Meanings,
    ) {
        let Word { text, stem, limit } = *word;
        let is_inside_character = start < text.len() && text[start] & 0xC0 == 0x80;
        if start >= limit || start >= text.len() || is_inside_character {
            return;
        }
        let tail = text.split_at(start).1;
        let letters = stem.len().saturating_sub(start);
        let hash = if letters > 0 { letters_hash(stem.split_at(start).1) } else { stem_hash(tail) };
        let mut probe = self.probe(hash);
        while let Some(slot) = probe.next() {
            let parting = Parting { head: text.split_at(head_end).0, tail, start, letters };
            search_row(&self.included[slot.table()], slot, &parting, limit, meanings);
        }
    }
}

#[inline(never)]
const fn search_row(
    table: &Included,
    slot: Slot,
    parting: &Parting<'_>,
    limit: usize,
    meanings: &mut Meanings,
) {
    let row = &table.rows[slot.row()];
    if !parting.head.is_empty() && row.options.prefixes.is_empty() {
        return;
    }
    let mut next = Some(row.label.first());
    while let Some(entry) = next {
        let Some(entry) = entry.at_least(parting.letters) else { return };
        next = entry.next();
        // Most of a row's spellings start with another letter.
        let (wanted, typed) = (entry.bytes()[0], parting.tail[0]);
        if is_plain_pair(wanted, typed) && wanted | 0x20 != typed | 0x20 {
            continue;
        }
        let Some((length, prefix, is_name)) = parting.spells(entry, row.options) else { continue };
        let has_text_prefix =
            matches!(prefix, Some(place) if place as usize >= row.options.named_prefixes);
        let usage = match entry.usage() {
            Usage::Established if table.is_for_text || has_text_prefix => Usage::Text,
            Usage::Split | Usage::Reason => continue,
            Usage::InSums if prefix.is_some() => continue,
            usage => usage,
        };
        if parting.start + length <= limit {
            let prefix_bits = if let Some(place) = prefix { place as u32 + 1 } else { 0 };
            let id = slot.place() << u8::BITS | prefix_bits;
            let meaning =
                Meaning { unit: Found { row, prefix }, depth: table.depth, usage, is_name, id };
            meanings.offer(parting.start + length, meaning);
        }
    }
}

impl Parting<'_> {
    /// The length of the tail that spells `entry`, the place of the prefix, and whether the two make
    /// a long name.
    #[inline]
    const fn spells(
        &self,
        entry: Entry,
        options: &RowOptions,
    ) -> Option<(usize, Option<u8>, bool)> {
        if !entry.is_name() && self.start == self.head.len() {
            if let Some((length, prefix)) = self.spells_as(entry, options, Case::Kept) {
                return Some((length, prefix, false));
            }
        }
        // After a prefix in words, a symbol that reads as a word is a name too: milliamp.
        if entry.is_name() || !self.head.is_empty() && reads_as_word(entry.bytes()) {
            if let Some((length, prefix)) = self.spells_as(entry, options, Case::Ignored) {
                return Some((length, prefix, true));
            }
        }
        None
    }

    #[inline]
    const fn spells_as(
        &self,
        entry: Entry,
        options: &RowOptions,
        case: Case,
    ) -> Option<(usize, Option<u8>)> {
        let Some(length) = entry.spelled_length(self.tail, case) else { return None };
        if !ends_word(self.tail, length) {
            return None;
        }
        if self.head.is_empty() {
            return Some((length, None));
        }
        let initial = initial(self.head);
        let mut place = 0;
        while place < options.prefixes.len() {
            let prefix = options.prefixes[place];
            if prefix.initials & initial != 0 && self.has_prefix(prefix, case) {
                return Some((length, Some(place as u8)));
            }
            place += 1;
        }
        None
    }

    #[inline]
    const fn has_prefix(&self, prefix: &Prefix, case: Case) -> bool {
        if prefix.case_of_also() as u8 == case as u8
            && spells(prefix.also.as_bytes(), self.head, case)
        {
            return true;
        }
        match (case, prefix.name.as_bytes()) {
            (Case::Kept, _) => spells(prefix.symbol.as_bytes(), self.head, case),
            (Case::Ignored, [short @ .., last])
                if short.len() == self.head.len()
                    && is_elidable(*last)
                    && is_elidable(self.tail[0]) =>
            {
                spells(short, self.head, case)
            }
            (Case::Ignored, name) => spells(name, self.head, case),
        }
    }
}

const fn is_elidable(letter: u8) -> bool {
    matches!(letter, b'a' | b'o' | b'A' | b'O')
}

const fn reads_as_word(mut symbol: &[u8]) -> bool {
    let is_long = symbol.len() >= 3;
    while let [b'a'..=b'z', rest @ ..] = symbol {
        symbol = rest;
    }
    is_long && symbol.is_empty()
}
