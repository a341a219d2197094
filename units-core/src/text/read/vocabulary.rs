//! The words that a text may use.

use crate::dynamic::measure::Measure;
use crate::dynamic::part::Atom;
use crate::table::characters::is_letter;
use crate::table::dimension::Dimension;
use crate::table::index::Tables;
use crate::table::lookup::Meanings;
use crate::table::system::QuantityRow;

/// A registry's tables, and the words that were laid over them while the program ran.
#[derive(Clone, Copy)]
pub struct Vocabulary<'a> {
    pub(crate) tables: &'static Tables,
    pub(crate) overlay: Option<&'a dyn Overlay>,
}

pub(crate) trait Overlay {
    /// The length and the meaning of the longest word that `text` starts with. `known` is the length
    /// of the spelling that the tables have there.
    fn find(&self, text: &str, known: usize) -> Option<(usize, Atom<'_>)>;

    /// The hint for an unknown word, if that is one of these and none of the tables'.
    fn hint(&self, word: &str, dimension: Option<Dimension>, tables: &Tables) -> Option<&str>;
}

impl<'a> Vocabulary<'a> {
    pub(crate) fn of(tables: &'static Tables) -> Self {
        Self { tables, overlay: None }
    }

    /// The word of the overlay that `text` starts with, unless the tables' `meanings` are longer.
    pub(crate) fn own_word(&self, text: &str, meanings: &Meanings) -> Option<(usize, Atom<'a>)> {
        let overlay = self.overlay?;
        // The plural of an own word wins over a spelling that is not established.
        let yields = meanings.established.is_none() && text[..meanings.length].ends_with('s');
        overlay.find(text, meanings.length - usize::from(yields))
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
