//! How a chosen unit is written.

use crate::dynamic::measure::Measure;
use crate::dynamic::part::{Atom, Parts};
use crate::table::term::{Multiplier, Spelling, Term, Word};
use crate::text::read::MAX_LENGTH;
use crate::text::read::unit::read_words;
use crate::text::read::vocabulary::Vocabulary;
use crate::text::write::buffer::Buffer;
use crate::text::write::unit::{Style, Terms, write_suffix};
use core::fmt::{self, Write};

/// The most bytes in a unit that is kept as it was typed. They take no more room than its parts.
const MAX_VERBATIM: usize = 256;

#[derive(Clone, Copy)]
pub(super) enum Label {
    Typed(&'static Spelling),
    Parsed(Parts<'static>, Option<Multiplier>),
    /// It has a word of a glossary, which may be gone by the time it is printed.
    Verbatim(Buffer<MAX_VERBATIM>),
}

impl Label {
    /// The label of these parts, unless one is a glossary's word or they would not read back as a
    /// unit of this `measure`. A symbol that would be read as another unit is spelled out.
    pub(super) fn of_parts(
        parts: &Parts<'_>,
        multiplier: Option<Multiplier>,
        measure: &Measure,
        vocabulary: Vocabulary<'_>,
    ) -> Option<Self> {
        let mut kept = Parts::EMPTY;
        for (place, part) in parts.as_slice().iter().enumerate() {
            kept.push(match part.atom {
                Atom::Unit(unit) => Atom::Unit(unit),
                Atom::Printer(row) => Atom::Printer(row),
                Atom::Defined(_) | Atom::Unknown => return None,
            })?;
            let kept = &mut kept.as_mut_slice()[place];
            kept.power = part.power;
            kept.count = part.count;
        }
        let in_symbols = Self::Parsed(kept, multiplier);
        if in_symbols.reads_as(measure, vocabulary) {
            return Some(in_symbols);
        }
        kept.as_mut_slice().iter_mut().for_each(|part| part.spell_out_if_needed(vocabulary.tables));
        let spelled = Self::Parsed(kept, multiplier);
        // Only a glossary can take a long name too.
        (vocabulary.overlay.is_none() || spelled.reads_as(measure, vocabulary)).then_some(spelled)
    }

    fn reads_as(&self, measure: &Measure, vocabulary: Vocabulary<'_>) -> bool {
        let read = read_words(suffix(self).as_str(), vocabulary, &measure.measurand.dimension);
        read.is_ok_and(|(read, ..)| {
            read.factor == measure.factor
                && read.zero.offset() == measure.zero.offset()
                && read.measurand.fits(&measure.measurand)
        })
    }

    /// A unit that starts with a number gets the brackets that it needs after another number.
    pub(super) fn of_text(text: &str, is_multiplied: bool) -> Option<Self> {
        let needs_brackets = is_multiplied && !text.starts_with('(');
        let (open, close) = if needs_brackets { ("(", ")") } else { ("", "") };
        let mut kept = Buffer::new();
        write!(kept, "{open}{text}{close}").ok().map(|()| Self::Verbatim(kept))
    }

    /// Its text with no symbol spelled out, which is the same however the unit was made.
    pub(super) fn symbols(&self) -> Buffer<MAX_LENGTH> {
        suffix(&Symbols(self))
    }
}

/// What a unit prints after a number, or as much of that as the longest text may have.
fn suffix(unit: &dyn Terms) -> Buffer<MAX_LENGTH> {
    let mut text = Buffer::new();
    let _ = write_suffix(&mut text, unit, Style::Plain);
    text
}

struct Symbols<'a>(&'a Label);

impl Terms for Symbols<'_> {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        self.0.each(&mut |mut term| {
            if let Word::Unit { spelled, .. } = &mut term.word {
                *spelled = false;
            }
            visit(term)
        })
    }

    fn multiplier(&self) -> Option<Multiplier> {
        self.0.multiplier()
    }

    fn verbatim(&self) -> Option<&str> {
        self.0.verbatim()
    }
}

impl Terms for Label {
    fn each(&self, visit: &mut dyn FnMut(Term) -> fmt::Result) -> fmt::Result {
        match self {
            Self::Typed(spelling) => spelling.each(visit),
            Self::Parsed(parts, _) => {
                parts.as_slice().iter().try_for_each(|part| visit(part.term()))
            }
            Self::Verbatim(_) => Ok(()),
        }
    }

    fn multiplier(&self) -> Option<Multiplier> {
        if let Self::Parsed(_, multiplier) = self { *multiplier } else { None }
    }

    fn verbatim(&self) -> Option<&str> {
        if let Self::Verbatim(text) = self { Some(text.as_str()) } else { None }
    }
}
