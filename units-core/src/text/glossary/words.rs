//! The words of a glossary, and how a text finds them.

use crate::dynamic::measure::Measure;
use crate::table::dimension::Dimension;
use crate::table::index::Tables;
use crate::table::spelling::{Case, ends_word, spelled_length, spells, start_hashes};
use crate::text::read::hint::HintSearch;
use crate::text::read::truncated;
use crate::text::read::vocabulary::{Overlay, Own, Vocabulary};
use crate::text::write::buffer::Buffer;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

/// In bytes.
pub(super) const MAX_NAME: usize = 64;

#[derive(Clone)]
pub(super) struct Word {
    pub(super) name: String,
    /// `None` while the file that defines it is still being loaded.
    pub(super) measure: Option<Measure>,
}

#[derive(Clone, Default)]
pub(super) struct Words {
    pub(super) all: Vec<Word>,
    /// The hash of each word, with its place, in order.
    hashes: Vec<(u32, usize)>,
}

impl Words {
    pub(super) fn over(&self, tables: &'static Tables) -> Vocabulary<'_> {
        Vocabulary { tables, overlay: Some(self) }
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.all.iter().map(|word| word.name.as_str())
    }

    pub(super) fn push(&mut self, name: &str, measure: Option<Measure>) {
        if let Some((_, hash)) = start_hashes(name).last() {
            self.hashes.insert(self.with_hash(hash).end, (hash, self.all.len()));
        }
        self.all.push(Word { name: name.into(), measure });
    }

    pub(super) fn truncate(&mut self, length: usize) {
        self.all.truncate(length);
        self.hashes.retain(|&(_, place)| place < length);
    }

    /// The entries of `hashes` that have this one.
    fn with_hash(&self, hash: u32) -> Range<usize> {
        let start = self.hashes.partition_point(|entry| entry.0 < hash);
        start..start + self.hashes[start..].iter().take_while(|entry| entry.0 == hash).count()
    }

    /// The places of the words that `text` may start with.
    fn candidates(&self, text: &str) -> impl Iterator<Item = usize> {
        let may_end =
            |length| ends_word(text.as_bytes(), length) || text[length..].starts_with(['s', 'e']);
        let starts = start_hashes(text).take(MAX_NAME).filter(move |&(length, _)| may_end(length));
        starts.flat_map(|(_, hash)| self.with_hash(hash)).map(|entry| self.hashes[entry].1)
    }

    /// The place of the word that has this very name.
    pub(super) fn place_of(&self, name: &str) -> Option<usize> {
        self.candidates(name)
            .find(|&place| spells(self.all[place].name.as_bytes(), name.as_bytes(), Case::Kept))
    }

    /// The length and the place of the longest word that `text` starts with. A plural must be longer
    /// than `known` bytes, and any other word as long.
    pub(super) fn longest(&self, text: &str, known: usize) -> Option<(usize, usize)> {
        let bytes = text.as_bytes();
        let matches = self.candidates(text).filter_map(|place| {
            let name = self.all[place].name.as_str();
            let length = spelled_length(name.as_bytes(), bytes, Case::Kept)?;
            let is_next = |ending: &&str| {
                text[length..].starts_with(ending) && ends_word(bytes, length + ending.len())
            };
            let ending = endings(name).iter().copied().find(is_next)?;
            // Of two words that reach as far, the one that needs less of an ending wins.
            (length >= known).then_some((length + ending.len(), length, place))
        });
        let longest = matches.chain(self.plural_in_ies(text, known)).max();
        longest.map(|(end, _, place)| (end, place))
    }

    /// The end of a plural such as `batteries` at the start of `text`, the length of its stem, and
    /// its word's place.
    fn plural_in_ies(&self, text: &str, known: usize) -> Option<(usize, usize, usize)> {
        truncated(text, MAX_NAME + 2).rmatch_indices("ies").find_map(|(stem, ending)| {
            let end = stem + ending.len();
            let singular = Buffer::<MAX_NAME>::of(&[&text[..stem], "y"])?;
            let place = self.place_of(singular.as_str())?;
            let is_plural = endings(singular.as_str()).len() > 1 && ends_word(text.as_bytes(), end);
            (is_plural && end > known).then_some((end, stem, place))
        })
    }
}

/// What may follow a name. Only one that ends in three small letters has a plural.
fn endings(name: &str) -> &'static [&'static str] {
    match name.as_bytes() {
        [.., b'a'..=b'z', b'a'..=b'z', b's'] => &["", "es"],
        [.., b'a'..=b'z', b'a'..=b'z', b'x' | b'z' | b'o']
        | [.., b'a'..=b'z', b'c' | b's', b'h'] => &["", "s", "es"],
        [.., b'a'..=b'z', b'a'..=b'z', b'a'..=b'z'] => &["", "s"],
        _ => &[""],
    }
}

impl Overlay for Words {
    fn find(&self, text: &str, known: usize) -> Option<(usize, Own<'_>)> {
        let (length, place) = self.longest(text, known)?;
        Some((length, self.all[place].measure.as_ref().map_or(Own::Awaited(place), Own::Defined)))
    }

    fn hint(&self, word: &str, dimension: Option<Dimension>, tables: &Tables) -> Option<&str> {
        let mut search = HintSearch::after_tables(word, dimension, tables);
        let mut best = None;
        for Word { name, measure } in &self.all {
            if search.offer_own(name, measure.as_ref()) {
                best = Some(name.as_str());
            }
        }
        best.filter(|_| !search.is_tied())
    }
}
