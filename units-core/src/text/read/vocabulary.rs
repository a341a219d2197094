//! The words that a text may use.

use crate::dynamic::measure::Measure;
use crate::dynamic::part::Atom;
use crate::table::characters::is_letter;
use crate::table::dimension::Dimension;
use crate::table::index::Tables;
use crate::table::lookup::Meanings;
use crate::table::system::QuantityRow;
use crate::text::write::buffer::Buffer;

/// A registry's tables, and the words that were laid over them while the program ran.
#[derive(Clone, Copy)]
pub struct Vocabulary<'a> {
    pub(crate) tables: &'static Tables,
    pub(crate) overlay: Option<&'a dyn Overlay>,
}

/// A word of an overlay.
#[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "there is then no glossary"))]
pub(crate) enum Own<'a> {
    Defined(&'a Measure),
    /// The one at this place, whose definition is yet to be read.
    Awaited(usize),
}

pub(crate) trait Overlay {
    /// The length and the meaning of the longest word that `text` starts with. `known` is the length
    /// of the spelling that the tables have there.
    fn find(&self, text: &str, known: usize) -> Option<(usize, Own<'_>)>;

    /// The hint for an unknown word, if that is one of these and none of the tables'.
    fn hint(&self, word: &str, dimension: Option<Dimension>, tables: &Tables) -> Option<&str>;
}

impl<'a> Vocabulary<'a> {
    pub(crate) fn of(tables: &'static Tables) -> Self {
        Self { tables, overlay: None }
    }

    /// Without `alloc` there is none, and saying so spares firmware the code for one.
    #[inline]
    pub(super) fn overlay(&self) -> Option<&'a dyn Overlay> {
        self.overlay.filter(|_| cfg!(feature = "alloc"))
    }

    /// The word of the overlay that `text` starts with, unless the tables' `meanings` are longer.
    pub(crate) fn own_word(&self, text: &str, meanings: &Meanings) -> Option<(usize, Own<'a>)> {
        let overlay = self.overlay()?;
        // The plural of an own word wins over a spelling that is not established.
        let yields = meanings.established.is_none() && text[..meanings.length].ends_with('s');
        let own = overlay.find(text, meanings.length - usize::from(yields));
        own.or_else(|| Some((meanings.length, self.redefined_plural(text, meanings)?)))
    }

    /// The word of the overlay that is spelled as `word`, and not as its singular.
    pub(super) fn own(&self, word: &str) -> Option<Own<'a>> {
        self.overlay()?.find(word, word.len()).map(|(_, own)| own)
    }

    /// The new meaning of the long name whose plural `text` starts with: `days`, `feet`.
    #[cold]
    fn redefined_plural(&self, text: &str, meanings: &Meanings) -> Option<Own<'a>> {
        let meaning = meanings.established.or(meanings.newer[0]).filter(|it| it.is_name)?;
        let label = &meaning.unit.row.label;
        let names = label.entries().filter(|entry| entry.is_name());
        let forms = names.map(|name| (name.singular(), name.text()));
        let mut forms = forms.chain([(label.name(), label.plural())]);
        forms.find_map(|(singular, plural)| {
            let prefix = text[..meanings.length].strip_suffix(plural)?;
            self.own(Buffer::<128>::of(&[prefix, singular])?.as_str())
        })
    }

    /// The unit that has `word` as an established symbol, or else the overlay's.
    pub(crate) fn symbol(&self, word: &str) -> Option<Atom<'a>> {
        if let Some(Own::Defined(measure)) = self.own(word) {
            return Some(Atom::Defined(measure));
        }
        let meanings = self.tables.meanings(word, word.len());
        let is_clear = meanings.length == word.len() && meanings.rival.is_none();
        match meanings.established.filter(|_| is_clear) {
            Some(meaning) => (!meaning.is_name).then_some(Atom::Unit(meaning.unit)),
            None => self.printer_of(word).map(Atom::Printer),
        }
    }

    /// The quantity that prints with `word`. What a system prints must read back, even where no
    /// table has a unit for it.
    pub(crate) fn printer_of(&self, word: &str) -> Option<&'static QuantityRow> {
        self.tables
            .system
            .printer_of(word)
            .filter(|_| !word.is_empty() && word.chars().all(is_letter))
    }

    /// The meaning of all of `word` that no newer spelling can take from it, and how many `include`s
    /// away that is.
    pub(crate) fn established(&self, word: &str) -> Option<(Measure, u8)> {
        let meanings = self.tables.meanings(word, word.len());
        match meanings.established.filter(|_| meanings.length == word.len()) {
            Some(meaning) => Some((Measure::of_unit(meaning.unit), meaning.depth)),
            None => Some((Measure::of_printer(self.printer_of(word)?), 0)),
        }
    }
}
