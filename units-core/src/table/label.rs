//! All the spellings of a unit, in one string. As a slice of strings, the SI's would take 40 KiB
//! more of a microcontroller's flash. Its twin, `unit/expand/label.rs` of the macros, writes it.

use crate::table::spelling::{Case, spelled_length};

/// The spellings of a unit. Each is a tag, a length and that many bytes. The symbol comes first,
/// then the long name, and then the plural unless the name's tag covers it.
pub struct Label(pub &'static str);

/// Where a spelling is read. `unit!` writes these numbers, in bits 2 to 4 of a tag.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Usage {
    /// Everywhere, and before any other.
    Established,
    /// Where no established spelling fits.
    Text,
    /// Where one of the row's dimensions is expected.
    ForDimensions,
    /// As one part of a sum.
    InSums,
    /// Nowhere. It parts a symbol into the two that it is made of: `N m`.
    Split,
    /// Nowhere. It is an error, which the next entry explains.
    Refused,
    /// No spelling, but why the entry before it is refused.
    Reason,
}

/// One of a label's spellings.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    label: &'static str,
    start: usize,
    end: usize,
    tag: u8,
}

/// The two low bits of a tag.
const RUST_NAME: u8 = 1;
const NAME: u8 = 2;
/// A plural that stands for the name without its `s` too.
const NAME_AND_PLURAL: u8 = 3;

impl Label {
    #[inline]
    pub(crate) const fn first(&self) -> Entry {
        Entry::at(self.0, 0)
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = Entry> + use<> {
        core::iter::successors(Some(self.first()), |entry| entry.next())
    }

    pub(crate) fn symbol(&self) -> &'static str {
        self.first().text()
    }

    pub(crate) fn name(&self) -> &'static str {
        Entry::at(self.0, self.first().end).singular()
    }

    pub(crate) fn plural(&self) -> &'static str {
        let name = Entry::at(self.0, self.first().end);
        if name.has_plural() { name.text() } else { Entry::at(self.0, name.end).text() }
    }

    pub(crate) fn rust_name(&self) -> &'static str {
        self.entries().find(|entry| entry.tag & 3 == RUST_NAME).unwrap_or(self.first()).text()
    }

    /// Why `word`, which is among the spellings, is refused.
    pub(crate) fn reason_against(&self, word: &str) -> Option<&'static str> {
        let mut entries = self.entries();
        entries.find(|entry| entry.usage() == Usage::Refused && word.ends_with(entry.text()))?;
        entries.next().map(Entry::text)
    }

    /// The two symbols that `word` ends with, if people write this unit by joining them.
    pub(crate) fn split_of(&self, word: &str) -> Option<(&'static str, &'static str)> {
        let splits = self.entries().filter(|entry| entry.usage() == Usage::Split);
        splits
            .filter_map(|entry| entry.text().split_once(' '))
            .find(|(first, last)| word.strip_suffix(last).is_some_and(|head| head.ends_with(first)))
    }
}

impl Entry {
    #[inline]
    const fn at(label: &'static str, position: usize) -> Self {
        let bytes = label.as_bytes();
        let start = position + 2;
        Self { label, start, end: start + bytes[position + 1] as usize, tag: bytes[position] }
    }

    #[inline]
    pub(crate) const fn next(self) -> Option<Self> {
        if self.end < self.label.len() { Some(Self::at(self.label, self.end)) } else { None }
    }

    /// The first entry from this one on that has at least so many bytes.
    #[inline]
    pub(crate) const fn at_least(mut self, length: usize) -> Option<Self> {
        while self.end - self.start < length {
            let Some(next) = self.next() else { return None };
            self = next;
        }
        Some(self)
    }

    #[inline]
    pub(crate) const fn usage(self) -> Usage {
        match self.tag >> 2 & 7 {
            0 => Usage::Established,
            1 => Usage::Text,
            2 => Usage::ForDimensions,
            3 => Usage::InSums,
            4 => Usage::Split,
            5 => Usage::Refused,
            _ => Usage::Reason,
        }
    }

    #[inline]
    pub(crate) const fn is_name(self) -> bool {
        self.tag & NAME != 0
    }

    #[inline]
    const fn has_plural(self) -> bool {
        self.tag & 3 == NAME_AND_PLURAL
    }

    #[inline]
    pub(crate) const fn bytes(self) -> &'static [u8] {
        self.label.as_bytes().split_at(self.end).0.split_at(self.start).1
    }

    pub(crate) fn text(self) -> &'static str {
        self.label.get(self.start..self.end).unwrap_or_default()
    }

    pub(crate) fn singular(self) -> &'static str {
        Self { end: self.end - usize::from(self.has_plural()), ..self }.text()
    }

    /// The spelling, and its plural if the entry stands for both.
    pub(crate) fn forms(self) -> impl Iterator<Item = &'static str> {
        [self.singular(), self.text()].into_iter().take(1 + usize::from(self.has_plural()))
    }

    /// How many bytes at the start of `text` spell this entry.
    #[inline]
    pub(crate) const fn spelled_length(self, text: &[u8], case: Case) -> Option<usize> {
        let singular = self.bytes().split_at(self.end - self.start - self.has_plural() as usize).0;
        match spelled_length(singular, text, case) {
            Some(length) if self.has_plural() && length < text.len() => {
                Some(length + matches!(text[length], b's' | b'S') as usize)
            }
            length => length,
        }
    }
}
