//! How a chosen unit is written.

use crate::dynamic::part::{Atom, Parts};
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::term::{Multiplier, Spelling, Term};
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
    /// The label of these parts, which reads back with `tables`, unless one is a glossary's word.
    pub(super) fn of_parts(
        parts: &Parts<'_>,
        multiplier: Option<Multiplier>,
        tables: &Tables,
    ) -> Option<Self> {
        let mut kept = Parts::EMPTY;
        for part in parts.as_slice() {
            kept.push(match part.atom {
                Atom::Unit(unit) => Atom::Unit(unit),
                Atom::Printer(row) => Atom::Printer(row),
                Atom::Defined(_) | Atom::Unknown => return None,
            })?;
        }
        for (kept, part) in kept.as_mut_slice().iter_mut().zip(parts.as_slice()) {
            kept.power = part.power;
            kept.count = part.count;
            kept.spell_out_if_needed(tables);
        }
        Some(Self::Parsed(kept, multiplier))
    }

    pub(super) fn of_unit(unit: Found, tables: &Tables) -> Option<Self> {
        let mut parts = Parts::EMPTY;
        parts.push(Atom::Unit(unit))?;
        Self::of_parts(&parts, None, tables)
    }

    /// A unit that starts with a number gets the brackets that it needs after another number.
    pub(super) fn of_text(text: &str, is_multiplied: bool) -> Option<Self> {
        let needs_brackets = is_multiplied && !text.starts_with('(');
        let (open, close) = if needs_brackets { ("(", ")") } else { ("", "") };
        let mut kept = Buffer::new();
        write!(kept, "{open}{text}{close}").ok().map(|()| Self::Verbatim(kept))
    }

    /// What it prints after a number, or as much of that as the longest text may have.
    pub(super) fn suffix(&self) -> Buffer<1024> {
        let mut text = Buffer::new();
        let _ = write_suffix(&mut text, self, Style::Plain);
        text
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
