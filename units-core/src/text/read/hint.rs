//! What an unknown word may have been meant as.
//!
//! People follow a hint without thought, so it must not lead to a wrong value. It has the expected
//! dimension, and mends only a slip of the pen: the case of a symbol, or a letter or two of a name.
//! Where two units are as near, there is none.

use crate::dynamic::measure::Measure;
use crate::table::characters::{canonical, lowercase};
use crate::table::dimension::Dimension;
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::label::Usage;
use crate::table::spelling::{Case, spelled_length};
use crate::text::write::buffer::Buffer;
use core::fmt;

/// The longest word that is compared, in characters.
const LONGEST: usize = 40;

/// A prefix and a spelling.
#[derive(Clone, Copy)]
pub(crate) struct Hint<'a>(pub(crate) &'a str, pub(crate) &'a str);

impl fmt::Display for Hint<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)?;
        f.write_str(self.1)
    }
}

/// How far a spelling is from the word. Less is better.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Distance {
    edits: usize,
    changes_prefix: bool,
    /// How many `include`s away its table is, counted from 1. A glossary's words have 0.
    depth: u8,
}

pub(crate) struct HintSearch<'w> {
    word: &'w str,
    dimension: Option<Dimension>,
    best: Option<(Distance, Option<Measure>)>,
    is_tied: bool,
    /// The best of the tables' spellings.
    hint: Option<Hint<'static>>,
}

impl<'w> HintSearch<'w> {
    /// A search that has seen all spellings of the tables.
    pub(crate) fn after_tables(
        word: &'w str,
        dimension: Option<Dimension>,
        tables: &Tables,
    ) -> Self {
        let mut search = Self { word, dimension, best: None, is_tied: false, hint: None };
        for table in tables.included {
            for row in table.rows {
                if search.dimension.is_none_or(|wanted| wanted == row.measurand.dimension) {
                    Found::all_of(row).for_each(|unit| search.offer_unit(unit, table.depth + 1));
                }
            }
        }
        search
    }

    pub(crate) fn hint(&self) -> Option<Hint<'static>> {
        self.hint.filter(|_| !self.is_tied)
    }

    fn offer_unit(&mut self, unit: Found, depth: u8) {
        let entries = unit
            .row
            .label
            .entries()
            .filter(|entry| matches!(entry.usage(), Usage::Established | Usage::Text));
        for entry in entries {
            let head = unit
                .prefix()
                .map_or("", |prefix| if entry.is_name() { prefix.name } else { prefix.symbol });
            for hint in entry.forms().map(|tail| Hint(head, tail)) {
                let distance = self.distance(hint, entry.is_name(), depth);
                if distance
                    .is_some_and(|distance| self.take(distance, Some(Measure::of_unit(unit))))
                {
                    self.hint = Some(hint);
                }
            }
        }
    }

    /// Offers a glossary's word, and tells whether it is the best so far.
    #[cfg(feature = "alloc")]
    pub(crate) fn offer_own(&mut self, word: &str, measure: Option<&Measure>) -> bool {
        let fits = self
            .dimension
            .is_none_or(|wanted| measure.is_some_and(|own| own.measurand.dimension == wanted));
        fits && self
            .distance(Hint("", word), true, 0)
            .is_some_and(|distance| self.take(distance, measure.copied()))
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn is_tied(&self) -> bool {
        self.is_tied
    }

    fn take(&mut self, distance: Distance, measure: Option<Measure>) -> bool {
        match &self.best {
            Some((least, _)) if *least < distance => false,
            Some((least, best)) if *least == distance => {
                self.is_tied |=
                    !best.zip(measure).is_some_and(|(best, other)| best.means_the_same(&other));
                false
            }
            _ => {
                self.best = Some((distance, measure));
                self.is_tied = false;
                true
            }
        }
    }

    fn distance(&self, Hint(head, tail): Hint<'_>, is_name: bool, depth: u8) -> Option<Distance> {
        let word = self.word;
        let length = word.chars().count();
        let allowed = if is_name && length >= 4 && tail.len() >= 4 { 1 + length / 12 } else { 0 };
        if length > LONGEST
            || (head.chars().count() + tail.chars().count()).abs_diff(length) > allowed
        {
            return None;
        }
        let edits = edit_distance(folded(word), folded(head).chain(folded(tail)));
        // A first letter is seldom a slip. Letters before or after a whole name are a prefix or a
        // qualifier, and those of another prefix are meant.
        let is_slip = folded(word).next() == folded(head).chain(folded(tail)).next()
            && !(length > head.chars().count() + tail.chars().count()
                && is_around(word, Hint(head, tail)));
        // In `Mpa` the capital is deliberate, while in `mhz` and `MV` case says nothing.
        let is_deliberate = word.starts_with(|c: char| c.is_ascii_uppercase())
            && word.contains(|c: char| c.is_ascii_lowercase());
        let changes_prefix = is_deliberate && !is_name && !word.starts_with(head);
        (edits == 0 || edits <= allowed && is_slip).then_some(Distance {
            edits,
            changes_prefix,
            depth,
        })
    }
}

fn folded(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|c| if matches!(c, '_' | '-') { ' ' } else { lowercase(canonical(c)) })
}

/// Whether `word` starts with the whole hint, or ends with it.
fn is_around(word: &str, Hint(head, tail): Hint<'_>) -> bool {
    let starts_with =
        |text: &str, start: &str| spelled_length(start.as_bytes(), text.as_bytes(), Case::Ignored);
    let has_hint = |text: &str| {
        starts_with(text, head).and_then(|end| starts_with(text.get(end..)?, tail)).is_some()
    };
    word.char_indices().any(|(start, _)| has_hint(&word[start..]))
}

/// Visits a symbol for each unit that `word` spells in another case, or with no `i` after its binary
/// prefix. In a word that has capitals, the case after the prefix counts if any unit has it.
pub(super) fn symbols_like(
    word: &str,
    dimension: Option<Dimension>,
    tables: &Tables,
    visit: &mut dyn FnMut(Hint<'_>) -> fmt::Result,
) -> fmt::Result {
    let each = |visit: &mut dyn FnMut(Hint<'_>) -> fmt::Result| {
        let rows = tables.included.iter().flat_map(|table| table.rows);
        let fitting = rows.filter(|row| dimension.is_none_or(|it| it == row.measurand.dimension));
        fitting.flat_map(Found::all_of).try_for_each(|unit| {
            let head = unit.prefix().map_or("", |prefix| prefix.symbol);
            let is_like = |tail: &&str| {
                let is_binary =
                    head.len() == 2 && word.strip_suffix(tail) == head.strip_suffix('i');
                folded(word).eq(folded(head).chain(folded(tail)))
                    || is_binary && word.ends_with(tail)
            };
            let symbols = unit.row.label.entries().filter(|entry| {
                !entry.is_name() && matches!(entry.usage(), Usage::Established | Usage::Text)
            });
            symbols
                .map(|entry| entry.text())
                .find(is_like)
                .map_or(Ok(()), |tail| visit(Hint(head, tail)))
        })
    };
    let mut is_case_meant = false;
    each(&mut |Hint(_, tail)| {
        is_case_meant |= word.ends_with(tail) && word.contains(|c: char| c.is_ascii_uppercase());
        Ok(())
    })?;
    each(&mut |hint| if is_case_meant && !word.ends_with(hint.1) { Ok(()) } else { visit(hint) })
}

/// Whether `word` lacks only the `i` of a binary prefix, as `Kbyte` does. Then no one hint is safe.
pub(super) fn may_be_binary(word: &str, tables: &Tables) -> bool {
    let binary =
        word.split_at_checked(1).and_then(|(head, tail)| Buffer::<64>::of(&[head, "i", tail]));
    binary.is_some_and(|binary| {
        let meanings = tables.meanings(binary.as_str(), usize::MAX);
        let prefix = meanings.established.or(meanings.newer[0]).and_then(|it| it.unit.prefix());
        meanings.length > word.len() && prefix.is_some_and(|prefix| prefix.symbol.ends_with('i'))
    })
}

/// For each unit, a name whose last word is `word`: "short ton", for "ton".
pub(super) fn names_ending_in(word: &str, tables: &Tables) -> impl Iterator<Item = &'static str> {
    let ends_in_word = move |name: &&str| {
        name.rsplit_once(' ').is_some_and(|(_, last)| last.eq_ignore_ascii_case(word))
    };
    // In "inch of mercury" and "degree C" the last word is no unit's.
    let is_noun = move |name: &&str| {
        word.len() > 2 && !name.split(' ').any(|word| matches!(word, "of" | "at" | "per"))
    };
    let established =
        tables.included.iter().filter(|table| !table.is_for_text).flat_map(|table| table.rows);
    established.filter_map(move |row| {
        let names = row
            .label
            .entries()
            .filter(|entry| entry.is_name() && entry.usage() == Usage::Established);
        names.flat_map(|entry| entry.forms()).filter(is_noun).find(ends_in_word)
    })
}

/// How many insertions, deletions, replacements and swaps of neighbours make `to` of `from`, of which
/// only the first `LONGEST` characters count.
fn edit_distance(from: impl Iterator<Item = char>, to: impl Iterator<Item = char>) -> usize {
    let mut letters = ['\0'; LONGEST];
    let length = letters.iter_mut().zip(from).map(|(place, letter)| *place = letter).count();
    let mut row: [u8; LONGEST + 1] = core::array::from_fn(|column| column as u8);
    let mut row_before = row;
    let mut previous = None;
    for letter in to {
        let mut next = [row[0] + 1; LONGEST + 1];
        for column in 0..length {
            let replaced = row[column] + u8::from(letters[column] != letter);
            next[column + 1] = replaced.min(next[column] + 1).min(row[column + 1] + 1);
            if column > 0 && letters[column - 1] == letter && Some(letters[column]) == previous {
                next[column + 1] = next[column + 1].min(row_before[column - 1] + 1);
            }
        }
        (row_before, row, previous) = (row, next, Some(letter));
    }
    row[length].into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::oracle::seeded;
    use proptest::prelude::*;

    /// The definition of the optimal string alignment distance.
    fn by_definition(from: &[u8], to: &[u8]) -> usize {
        let ([from_rest @ .., a], [to_rest @ .., b]) = (from, to) else {
            return from.len() + to.len();
        };
        let swapped = match (from_rest, to_rest) {
            ([from_rest @ .., c], [to_rest @ .., d]) if a == d && b == c => {
                by_definition(from_rest, to_rest) + 1
            }
            _ => usize::MAX,
        };
        let replaced = by_definition(from_rest, to_rest) + usize::from(a != b);
        replaced
            .min(swapped)
            .min(by_definition(from_rest, to) + 1)
            .min(by_definition(from, to_rest) + 1)
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_distance_is_that_of_its_definition(from in "[abc]{0,5}", to in "[abc]{0,5}") {
            assert_eq!(edit_distance(from.chars(), to.chars()), by_definition(from.as_bytes(), to.as_bytes()));
        }
    }
}
