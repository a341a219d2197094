//! The words of a glossary, and how a text finds them.

use crate::dynamic::measure::Measure;
use crate::dynamic::part::Atom;
use crate::table::dimension::Dimension;
use crate::table::index::Tables;
use crate::table::spelling::{Case, ends_word, spelled_length, spells, start_hashes};
use crate::text::read::hint::HintSearch;
use crate::text::read::vocabulary::{Overlay, Vocabulary};
use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;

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
    /// The hash of each word, with its place.
    hashes: BTreeSet<(u32, usize)>,
}

impl Words {
    pub(super) fn over(&self, tables: &'static Tables) -> Vocabulary<'_> {
        Vocabulary { tables, overlay: Some(self) }
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.all.iter().map(|word| word.name.as_str())
    }

    pub(super) fn push(&mut self, name: &str, measure: Option<Measure>) {
        self.hashes.extend(start_hashes(name).last().map(|(_, hash)| (hash, self.all.len())));
        self.all.push(Word { name: name.into(), measure });
    }

    pub(super) fn truncate(&mut self, length: usize) {
        self.all.truncate(length);
        self.hashes.retain(|&(_, place)| place < length);
    }

    /// The places of the words that `text` may start with.
    fn candidates(&self, text: &str) -> impl Iterator<Item = usize> {
        let may_end =
            |length| ends_word(text.as_bytes(), length) || text[length..].starts_with('s');
        let starts = start_hashes(text).take(MAX_NAME).filter(move |&(length, _)| may_end(length));
        let words = starts.flat_map(|(_, hash)| self.hashes.range((hash, 0)..=(hash, usize::MAX)));
        words.map(|&(_, place)| place)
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
            let name = self.all[place].name.as_bytes();
            let length = spelled_length(name, bytes, Case::Kept)?;
            let has_plural =
                matches!(name, [.., b'a'..=b'z', b'a'..=b'z', b'a'..=b'r' | b't'..=b'z']);
            let is_plural = has_plural && bytes.get(length) == Some(&b's');
            let end = length + usize::from(is_plural);
            (length >= known && ends_word(bytes, end)).then_some((end, !is_plural, place))
        });
        matches.max().map(|(length, _, place)| (length, place))
    }
}

impl Overlay for Words {
    fn find(&self, text: &str, known: usize) -> Option<(usize, Atom<'_>)> {
        let (length, place) = self.longest(text, known)?;
        Some((length, self.all[place].measure.as_ref().map_or(Atom::Unknown, Atom::Defined)))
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
