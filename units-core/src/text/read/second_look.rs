//! The readings that are tried only once the ordinary one has failed, so that they take no text from
//! it: words with underscores between them, a slash that reaches to the end, and symbols that are
//! written together. The last two need an expected dimension, which exactly one size must have.

use crate::dynamic::measure::Measure;
use crate::dynamic::part::{Atom, product};
use crate::table::characters::{is_letter, is_numeral};
use crate::text::read::choices::Doubt;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::ParseError;
use crate::text::read::expression::is_grammar;
use crate::text::read::unit::{Fit, Reader};
use crate::text::write::buffer::Buffer;
use core::fmt::Write;

/// The most bytes in symbols that are written together.
const MAX_JOINED: usize = 16;

impl<'a, 't> Reader<'a, 't> {
    /// The unit from `start` on, where the `ordinary` reading is an error or has the wrong dimension.
    #[cold]
    #[inline(never)]
    pub(super) fn look_again(
        &mut self,
        start: Cursor<'t>,
        ordinary: Result<Measure, ParseError>,
    ) -> Result<Measure, ParseError> {
        let is_unknown = self.unknown.is_some();
        let spaced = with_spaces(start.rest(), self.expected.is_some()).filter(|_| is_unknown);
        let (cursor, offset) = match &spaced {
            _ if ordinary.as_ref().is_err_and(|error| error.awaited().is_some()) => {
                return ordinary;
            }
            Some(spaced) => (Cursor { text: spaced.as_str(), position: 0 }, start.position),
            None if self.expected.is_some() => (start, 0),
            None => return ordinary,
        };
        let mut second = Reader::new(self.vocabulary, cursor, self.expected, self.place);
        let measure = match spaced {
            Some(_) => second.read(),
            None => {
                second.is_lenient = true;
                let Fit::One(combination) = second.search(cursor) else { return ordinary };
                second.read_combination(cursor, combination)
            }
        };
        match measure {
            Ok(measure) if second.is_expected(&measure) => {
                self.cursor.position = offset + second.cursor.position;
                self.parts = second.parts;
                self.multiplier = second.multiplier;
                self.has_newer_word = true;
                Ok(measure)
            }
            Err(error) if error.awaited().is_some() => Err(error),
            // Of `feet_per_secnd`, the last word is the one to report.
            Err(error) if error.has_unknown_word() && error.span().start > 0 => {
                Err(error.moved_by(offset))
            }
            _ => ordinary,
        }
    }

    /// Whether the parts from `first` on, which stand after a divisor, can only divide too. If they
    /// have no dimension, the slash may as well stop before them.
    pub(super) fn must_divide(&self, first: usize) -> bool {
        let parts = &self.parts.as_slice()[first..];
        let dimension =
            product(parts, self.vocabulary.tables.system).map(|(_, dimension)| dimension);
        dimension.is_ok_and(|dimension| !dimension.is_dimensionless())
            && parts.iter().all(|part| part.power < 0)
    }

    /// Whether symbols that are written together, which are the parts from `first` on, each add a
    /// dimension of their own. `mm` is no area.
    pub(super) fn may_be_joined(&self, first: usize) -> bool {
        let parts = &self.parts.as_slice()[first..];
        let dimension = |place: usize| Some(parts[place].atom.measure()?.measurand.dimension);
        (0..parts.len()).all(|place| {
            dimension(place).is_some_and(|own| !own.is_dimensionless())
                && (0..place).all(|earlier| dimension(earlier) != dimension(place))
        })
    }

    /// Takes a symbol from the start of the next word, if this reading parts that word.
    #[inline(never)]
    pub(super) fn joined_symbol(&mut self) -> Option<Atom<'a>> {
        let start = self.cursor.position;
        let mut after = self.cursor;
        let word = after.eat_while(|c| is_letter(c) && !is_numeral(c));
        let is_inside_word =
            self.cursor.text[..start].ends_with(|c| is_letter(c) && !is_numeral(c));
        let is_unit = self.is_unit(self.cursor.rest(), word.len());
        let may_part =
            is_inside_word || (self.is_below || !is_unit) && !self.is_plural(word, after);
        if !may_part || word.len() > MAX_JOINED {
            return None;
        }
        let symbols = |reader: &Self| {
            let vocabulary = reader.vocabulary;
            let starts = (1..word.len()).filter_map(move |end| word.get(..end));
            starts.filter_map(move |symbol| Some((symbol.len(), vocabulary.symbol(symbol)?)))
        };
        // What is left of a word must be a symbol too, or a scale such as `F` or `°K`.
        let is_symbol = || {
            matches!(word.as_bytes(), [b'A'..=b'Z'] | [0xC2, 0xB0, _])
                || self.vocabulary.symbol(word).is_some()
        };
        let whole = usize::from(is_unit && (!is_inside_word || is_symbol()));
        let doubt = Doubt { span: start..after.position, split: None };
        let choice = self.choices.pick(whole + symbols(self).count(), true, doubt);
        let Some((length, atom)) = symbols(self).nth(choice.checked_sub(whole)?) else {
            self.unknown.get_or_insert(start..after.position);
            return None;
        };
        self.cursor.position += length;
        Some(atom)
    }

    /// Whether `word` is a symbol with an `s`, such as `kgs`. After a slash `ms` is not, and nor is
    /// `kgs-1` anywhere.
    fn is_plural(&self, word: &str, after: Cursor<'_>) -> bool {
        let Some(stem) = word.strip_suffix('s') else { return false };
        stem.bytes().all(|letter| letter.is_ascii_lowercase())
            && self.is_unit(stem, stem.len())
            && !after.sees_negative_power()
            && !(self.is_below && stem.len() == 1)
    }
}

/// The text with a space for each underscore that parts words, if it has any: `feet_per_second`. One
/// between short words is a subscript, as in `m_e`. Without a word of the grammar beside it, it makes
/// a product only if `is_checked`.
fn with_spaces(text: &str, is_checked: bool) -> Option<Buffer<128>> {
    let mut spaced = Buffer::new();
    let mut has_changed = false;
    let mut cursor = Cursor { text, position: 0 };
    let is_in_word = |c| is_letter(c) && c != '_';
    while !cursor.is_done() {
        let start = cursor.position;
        let before = cursor.eat_while(is_in_word);
        spaced.write_str(before).ok()?;
        let is_underscore = cursor.eat_if(|_| true) == Some('_');
        let after = cursor.clone().eat_while(is_in_word);
        let are_words = (is_checked || has_changed) && before.len().min(after.len()) >= 3;
        let is_gap = is_underscore && (are_words || is_keyword(before) || is_keyword(after));
        spaced.write_str(if is_gap { " " } else { cursor.since(start + before.len()) }).ok()?;
        has_changed |= is_gap;
    }
    has_changed.then_some(spaced)
}

fn is_keyword(word: &str) -> bool {
    // A word for a power counts only before an operand.
    Buffer::<16>::of(&[word, " ("]).is_some_and(|text| is_grammar(text.as_str()))
}
