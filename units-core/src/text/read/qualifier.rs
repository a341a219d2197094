//! What follows a unit to say which variant is meant: `gallons (US)`, `Btu[IT]`, `bar g`.

use crate::dynamic::part::Atom;
use crate::table::characters::{is_letter, is_numeral, is_space};
use crate::table::found::Found;
use crate::table::spelling::MAX_SPELLING;
use crate::table::unit_row::Zero;
use crate::text::read::choices::Doubt;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{Problem, excerpt};
use crate::text::read::expression::is_grammar;
use crate::text::read::unit::{Reader, Stop};
use crate::text::read::word::power_follows;
use crate::text::write::buffer::Buffer;

impl<'a> Reader<'a, '_> {
    /// The unit from `start` to the cursor, or its variant if a qualifier follows.
    pub(super) fn qualified(&mut self, atom: Atom<'a>, start: usize) -> Result<Atom<'a>, Stop> {
        let mut ahead = self.cursor;
        ahead.eat(".");
        let is_spaced = ahead.spaces();
        match (atom, ahead.peek()) {
            (_, Some('(')) => self.with_bracket(atom, start, ahead, b')'),
            (Atom::Unit(_), Some('[')) => self.with_bracket(atom, start, ahead, b']'),
            (Atom::Unit(unit), Some('a'..='z' | 'A'..='Z')) if is_spaced => {
                self.with_word(unit, start, ahead)
            }
            _ => Ok(atom),
        }
    }

    #[inline(never)]
    fn with_bracket(
        &mut self,
        atom: Atom<'a>,
        start: usize,
        opening: Cursor<'_>,
        closing: u8,
    ) -> Result<Atom<'a>, Stop> {
        let is_glued = opening.position == self.cursor.position;
        let rest = opening.rest();
        let Some(close) = rest.bytes().take(MAX_SPELLING).position(|byte| byte == closing) else {
            return Ok(atom);
        };
        let end = opening.position + close + 1;
        let inside = rest[1..close].trim_matches(is_space);
        let variant = |unit| {
            let by_name = || self.variant_by_name(unit, self.cursor.since(start), inside);
            self.variant(unit, &rest[1..close]).or_else(by_name)
        };
        if let Some(variant) = if let Atom::Unit(unit) = atom { variant(unit) } else { None } {
            self.cursor.position = end;
            return Ok(variant);
        }
        if closing == b')' && self.looks_like_qualifier(inside, is_glued) {
            return self
                .stop(start..end, Problem::UnknownVariant(excerpt(&opening.text[start..end])));
        }
        Ok(atom)
    }

    /// A qualifier may stand with no bracket. If it is also a unit, as the `g` of `bar g` is, only
    /// an expected dimension tells which was meant.
    #[inline(never)]
    fn with_word(
        &mut self,
        unit: Found,
        start: usize,
        mut ahead: Cursor<'_>,
    ) -> Result<Atom<'a>, Stop> {
        let rest = ahead.rest();
        let word = ahead.eat_while(|c| is_letter(c) && !is_numeral(c));
        let is_open = self.expected.is_none();
        let variant = self.variant(unit, word);
        let is_qualifier = variant.is_some() || is_open && self.marks_a_gauge(unit, word);
        // It may start the next unit's name: `horsepower metric tons`.
        let starts_name = || self.is_unit(rest, word.len() + 1);
        if !is_qualifier
            || starts_name()
            || power_follows(ahead)
            || self.vocabulary.own(word).is_some()
        {
            return Ok(Atom::Unit(unit));
        }
        let span = start..ahead.position;
        let is_unit = self.is_unit(rest, word.len());
        if is_unit && is_open {
            let text = excerpt(&ahead.text[span.clone()]);
            return self.stop(span, Problem::FalseProduct(text, "a unit and its qualifier"));
        }
        let is_taken = !is_unit || self.choices.pick(2, true, Doubt { span, split: None }) == 1;
        let Some(variant) = variant.filter(|_| is_taken) else { return Ok(Atom::Unit(unit)) };
        self.cursor.position = ahead.position;
        self.has_newer_word = true;
        Ok(variant)
    }

    /// Whether a letter qualifies the stored unit of this one's quantity: `atm g`, since `Pa(g)` is
    /// a unit.
    fn marks_a_gauge(&self, unit: Found, word: &str) -> bool {
        let stored = (word.len() == 1).then(|| unit.row.measurand.row()).flatten();
        stored.is_some_and(|row| self.with_qualifier("", row.symbol[0], word).is_some())
    }

    /// A table gives a qualifier after the symbol, and it holds for every spelling of that unit.
    fn variant(&self, unit: Found, qualifier: &str) -> Option<Atom<'a>> {
        let prefix = unit.prefix().map_or("", |prefix| prefix.symbol);
        self.with_qualifier(prefix, unit.row.label.symbol(), qualifier)
    }

    fn with_qualifier(&self, prefix: &str, symbol: &str, qualifier: &str) -> Option<Atom<'a>> {
        self.spelled(&[prefix, symbol, "(", qualifier, ")"])
    }

    /// The first word of a long name is a qualifier too: `cup (US)`, `mi (nautical)`.
    fn variant_by_name(&self, unit: Found, typed: &str, qualifier: &str) -> Option<Atom<'a>> {
        let is_factor = self.is_unit(qualifier, qualifier.len()) || is_grammar(qualifier);
        let name = unit.row.label.name();
        let last_word = name.bytes().rposition(|byte| byte == b' ').map_or(0, |space| space + 1);
        let noun = name.get(last_word..).filter(|_| unit.prefix.is_none());
        let mut variants = [Some(typed), noun].into_iter().flatten().filter(|_| !is_factor);
        variants.find_map(|noun| {
            let variant = self.spelled(&[qualifier, " ", noun])?;
            let dimension = variant.measure()?.measurand.dimension;
            (dimension == unit.row.measurand.dimension).then_some(variant)
        })
    }

    fn spelled(&self, pieces: &[&str]) -> Option<Atom<'a>> {
        self.usual_atom(Buffer::<{ 3 * MAX_SPELLING }>::of(pieces)?.as_str())
    }

    /// Such a bracket might be read as a factor, but is never meant as one.
    fn looks_like_qualifier(&self, inside: &str, is_glued: bool) -> bool {
        let is_abbreviation = inside.ends_with('.') || are_initials(inside);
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

/// `U.S`, or `U. S`
fn are_initials(text: &str) -> bool {
    let mut signs = text.chars().filter(|&c| !is_space(c));
    let mut count = 0;
    while signs.next().is_some_and(|c| c.is_ascii_uppercase()) {
        count += 1;
        match signs.next() {
            Some('.') => {}
            next => return next.is_none() && count > 1,
        }
    }
    false
}
