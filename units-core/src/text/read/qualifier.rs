//! A bracket after a unit that says which variant is meant: `gallons (US)`, `Btu (59 °F)`.

use crate::dynamic::part::Atom;
use crate::table::characters::{is_letter, is_numeral, is_space};
use crate::table::spelling::MAX_SPELLING;
use crate::table::unit_row::Zero;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{Problem, excerpt};
use crate::text::read::unit::{Reader, Stop};
use crate::text::write::buffer::Buffer;
use core::fmt::Write;

impl<'a> Reader<'a, '_> {
    /// The unit from `start` to the cursor, or its variant if a qualifier follows.
    pub(super) fn qualified(&mut self, atom: Atom<'a>, start: usize) -> Result<Atom<'a>, Stop> {
        let mut ahead = self.cursor;
        ahead.eat(".");
        ahead.spaces();
        if ahead.sees(|c| c == '(') { self.with_bracket(atom, start, ahead) } else { Ok(atom) }
    }

    #[inline(never)]
    fn with_bracket(
        &mut self,
        atom: Atom<'a>,
        start: usize,
        opening: Cursor<'_>,
    ) -> Result<Atom<'a>, Stop> {
        let is_glued = opening.position == self.cursor.position;
        let rest = opening.rest();
        let Some(close) = rest.bytes().take(MAX_SPELLING).position(|byte| byte == b')') else {
            return Ok(atom);
        };
        let end = opening.position + close + 1;
        if let Some(variant) = self.variant(atom, &rest[..=close]) {
            self.cursor.position = end;
            return Ok(variant);
        }
        if self.looks_like_qualifier(rest[1..close].trim_matches(is_space), is_glued) {
            return self
                .stop(start..end, Problem::UnknownVariant(excerpt(&opening.text[start..end])));
        }
        Ok(atom)
    }

    /// A table gives a qualifier after the symbol, and it holds for every spelling of that unit.
    fn variant(&self, atom: Atom<'a>, bracket: &str) -> Option<Atom<'a>> {
        let Atom::Unit(unit) = atom else { return None };
        let mut spelling = Buffer::<{ 3 * MAX_SPELLING }>::new();
        for piece in
            [unit.prefix().map_or("", |prefix| prefix.symbol), unit.row.label.symbol(), bracket]
        {
            spelling.write_str(piece).ok()?;
        }
        self.usual_atom(spelling.as_str())
    }

    /// Such a bracket might be read as a factor, but is never meant as one.
    fn looks_like_qualifier(&self, inside: &str, is_glued: bool) -> bool {
        let is_initial =
            |piece: &str| matches!(piece.trim_matches(is_space).as_bytes(), [b'A'..=b'Z']);
        let is_abbreviation =
            inside.ends_with('.') || inside.contains('.') && inside.split('.').all(is_initial);
        let is_one_letter =
            is_glued && inside.chars().count() == 1 && inside.starts_with(is_letter);
        let word =
            inside.trim_start_matches(|c| is_numeral(c) || is_space(c) || matches!(c, '.' | '-'));
        let established = self.vocabulary.established(word).map(|(measure, _)| measure.zero);
        let is_reading = word != inside && matches!(established, Some(Zero::Reading(..)));
        // A short word that only text has is more likely a qualifier: `psi (a)`.
        let is_newer_word = word == inside
            && word.len() <= 3
            && established.is_none()
            && self.usual_atom(word).is_some();
        is_abbreviation || is_one_letter || is_reading || is_newer_word
    }
}
