//! One unit's spelling, which may be several words, and which of its meanings is taken.

use crate::dynamic::measure::Measure;
use crate::dynamic::part::{Atom, Part};
use crate::table::characters::{is_letter, is_numeral, is_quote, is_slash, is_space};
use crate::table::found::Found;
use crate::table::index::Tables;
use crate::table::label::Usage;
use crate::table::lookup::{Meaning, Meanings};
use crate::table::unit_row::Zero;
use crate::text::read::choices::Doubt;
use crate::text::read::cursor::Cursor;
use crate::text::read::error::{Problem, excerpt};
use crate::text::read::unit::{Place, Reader, Stop};
use crate::text::read::vocabulary::{Own, Vocabulary};
use crate::text::read::{expression, numeral};
use crate::text::write::buffer::Buffer;

/// How each quote is typed, and then the spellings that it may stand for: inches or seconds of arc,
/// and feet or minutes of arc.
const QUOTES: [(&[&str], [&str; 2]); 4] = [
    (&["\"", "”", "''", "’’"], ["\"", "″"]),
    (&["″", "′′"], ["″", "\""]),
    (&["'", "’"], ["'", "′"]),
    (&["′"], ["′", "'"]),
];

/// Whether a unit's spelling starts here.
pub(super) fn starts(cursor: Cursor<'_>) -> bool {
    cursor.sees(|c| is_letter(c) && !is_numeral(c) || is_quote(c))
}

pub(super) fn is_quoted(word: &str) -> bool {
    word.starts_with(is_quote)
}

/// The units that a spelling may mean here, no two of which mean the same.
#[derive(Default)]
pub(super) struct Options {
    meanings: [Option<Meaning>; 4],
}

impl Options {
    /// The established meaning comes first. Beside one, only a whole word that a table declares is
    /// another, and only if that table is no further away. So `ft` is no femtotonne.
    pub(super) fn of(meanings: &Meanings, is_usable: &dyn Fn(&Meaning) -> bool) -> Self {
        let newer = || meanings.newer.iter().flatten().filter(|meaning| is_usable(meaning));
        let nearest = meanings
            .established
            .map(|meaning| meaning.depth)
            .or(newer().map(|meaning| meaning.depth).min());
        let stands = |meaning: &&Meaning| {
            Some(meaning.depth) <= nearest
                && (meanings.established.is_none() || meaning.unit.prefix.is_none())
        };
        let mut options = Self::default();
        for meaning in meanings.established.iter().chain(newer().filter(stands)) {
            let is_known = options.units().any(|unit| mean_the_same(unit, meaning.unit));
            if let Some(free) =
                options.meanings.iter_mut().find(|option| option.is_none() && !is_known)
            {
                *free = Some(*meaning);
            }
        }
        options
    }

    pub(super) fn units(&self) -> impl Iterator<Item = Found> {
        self.meanings.iter().flatten().map(|meaning| meaning.unit)
    }
}

impl<'a> Reader<'a, '_> {
    /// Takes the longest spelling that is known. `is_raised` says that a word such as `square` stands
    /// before it.
    #[inline(never)]
    pub(super) fn word(&mut self, is_raised: bool) -> Result<Atom<'a>, Stop> {
        let rest = self.cursor.rest().as_bytes();
        let ends_word = |length| matches!(rest[length..], [] | [b'/' | b'*' | b'^' | b')', ..]);
        let wants_usual = !self.is_thorough && self.vocabulary.overlay.is_none();
        match self.vocabulary.tables.find_shortcut(rest) {
            Some((length, unit)) if wants_usual && ends_word(length) => {
                self.cursor.position += length;
                Ok(Atom::Unit(unit))
            }
            _ => self.any_word(is_raised),
        }
    }

    #[inline(never)]
    fn any_word(&mut self, is_raised: bool) -> Result<Atom<'a>, Stop> {
        let start = self.cursor.position;
        if let Some(symbol) =
            (self.is_lenient && !is_raised).then(|| self.joined_symbol()).flatten()
        {
            return Ok(symbol);
        }
        let atom = match self.cursor.sees(is_quote) {
            true => self.quote(),
            false => self.longest_spelling(is_raised)?,
        };
        let Some(atom) = atom.or_else(|| self.difference()) else {
            let word = self.cursor.eat_while(is_letter);
            self.cursor.position -=
                word.len() - word.trim_end_matches(|c: char| c.is_ascii_digit()).len();
            self.unknown.get_or_insert(start..self.cursor.position);
            return Ok(Atom::Unknown);
        };
        self.qualified(atom, start)
    }

    /// Takes `deltaC`, `delta F` or `ΔC`, where the tables have `Δ°C`.
    #[cold]
    #[inline(never)]
    fn difference(&mut self) -> Option<Atom<'a>> {
        let mut ahead = self.cursor;
        (ahead.eat("delta") || ahead.eat_one(|c| matches!(c, 'Δ' | '∆'))).then_some(())?;
        ahead.eat_one(|c| matches!(c, '_' | ' '));
        let symbol = ahead.eat_while(|c| is_letter(c) && !is_numeral(c));
        let spelled = |sign| self.usual_atom(Buffer::<16>::of(&[sign, symbol])?.as_str());
        let atom = ["Δ°", "Δ"].into_iter().find_map(spelled)?;
        self.cursor = ahead;
        self.has_newer_word = true;
        Some(atom)
    }

    /// Whether some spelling takes at least the first `length` bytes of `text`.
    pub(super) fn is_unit(&self, text: &str, length: usize) -> bool {
        let meanings = self.vocabulary.tables.meanings(text, text.len());
        let own = self.vocabulary.own_word(text, &meanings).map_or(0, |(length, _)| length);
        length > 0 && meanings.length.max(own) >= length
            || text.get(..length).is_some_and(|word| self.vocabulary.printer_of(word).is_some())
    }

    #[inline(never)]
    fn quote(&mut self) -> Option<Atom<'a>> {
        let start = self.cursor.position;
        let (_, spellings) =
            QUOTES.iter().find(|(forms, _)| forms.iter().any(|form| self.cursor.eat(form)))?;
        let atoms = spellings.map(|spelling| self.usual_atom(spelling));
        let choice = self.choices.pick(atoms.iter().flatten().count(), true, self.doubt(start));
        atoms.into_iter().flatten().nth(choice)
    }

    fn doubt(&self, start: usize) -> Doubt {
        Doubt { span: start..self.cursor.position, split: None }
    }

    fn longest_spelling(&mut self, is_raised: bool) -> Result<Option<Atom<'a>>, Stop> {
        let before = self.cursor;
        let text = before.rest();
        let mut limit = text.len();
        loop {
            let meanings = self.vocabulary.tables.meanings(text, limit);
            if let Some((length, own)) = self.vocabulary.own_word(text, &meanings) {
                self.cursor.position = before.position + length;
                let span = before.position..self.cursor.position;
                return match own {
                    Own::Defined(measure) => Ok(Some(Atom::Defined(measure))),
                    Own::Awaited(place) => self.stop(span, Problem::Awaited(place)),
                };
            }
            if let Some((length, atom)) = self.printed(text, &meanings) {
                self.cursor.position = before.position + length;
                return Ok(Some(atom));
            }
            if meanings.length == 0 {
                self.cursor = before;
                return Ok(None);
            }
            self.cursor.position = before.position + meanings.length;
            if let (Some(first), Some(rival)) = (meanings.established, meanings.rival) {
                return self.stop(
                    before.position..self.cursor.position,
                    Problem::TwoUnits(first.unit, rival),
                );
            }
            if let Some(unit) = self.choose(&meanings, before.position, is_raised) {
                return Ok(Some(Atom::Unit(unit)));
            }
            self.refuse_if_declared(&meanings, before.position)?;
            limit = meanings.length - 1;
        }
    }

    /// Stops if a table refuses the spelling from `start` to the cursor.
    #[cold]
    fn refuse_if_declared(&mut self, meanings: &Meanings, start: usize) -> Result<(), Stop> {
        let word = self.cursor.since(start);
        let mut refusals = meanings.newer.iter().flatten().filter(|it| it.usage == Usage::Refused);
        match refusals.find_map(|meaning| meaning.unit.row.label.reason_against(word)) {
            Some(reason) => {
                self.stop(start..self.cursor.position, Problem::Refused(excerpt(word), reason))
            }
            None => Ok(()),
        }
    }

    /// The symbol of a quantity, where no established spelling is as long and no other is longer.
    fn printed(&self, text: &str, meanings: &Meanings) -> Option<(usize, Atom<'a>)> {
        let shortest = meanings.length + usize::from(meanings.established.is_some());
        let word = Cursor { text, position: 0 }.eat_while(is_letter);
        if word.len() < shortest {
            return None;
        }
        // Digits may be part of it, or follow it.
        let ends = (shortest.max(1)..=word.len()).rev();
        let mut words =
            ends.filter_map(|end| word.split_at_checked(end)).filter(|(head, digits)| {
                digits.is_empty() || digits.starts_with(is_numeral) && !head.ends_with(is_numeral)
            });
        words.find_map(|(head, _)| {
            Some((head.len(), Atom::Printer(self.vocabulary.printer_of(head)?)))
        })
    }

    /// One meaning of the spelling from `start` to the cursor, or `None` to take a shorter one.
    fn choose(&mut self, meanings: &Meanings, start: usize, is_raised: bool) -> Option<Found> {
        let spelling = self.cursor.since(start);
        let meaning = match meanings.established.filter(|_| !self.is_thorough) {
            Some(meaning) => meaning,
            None => self.choose_among(meanings, start)?,
        };
        let has_several_words = spelling.bytes().any(|byte| !byte.is_ascii_alphanumeric())
            && spelling.contains(|c| !is_letter(c));
        if has_several_words
            && !matches!(spelling.as_bytes(), [.., b')' | b']'])
            && self.is_meant_apart(meaning, start, is_raised)
        {
            return None;
        }
        self.has_newer_word |= meaning.usage != Usage::Established;
        self.needs_sum |= meaning.usage == Usage::InSums;
        Some(meaning.unit)
    }

    #[inline(never)]
    fn choose_among(&mut self, meanings: &Meanings, start: usize) -> Option<Meaning> {
        let options = Options::of(meanings, &|meaning| self.is_usable(meaning));
        let has_usual = meanings.established.is_some();
        let choice = self.choices.pick(options.units().count(), has_usual, self.doubt(start));
        options.meanings.get(choice).copied()?
    }

    fn is_usable(&self, meaning: &Meaning) -> bool {
        match meaning.usage {
            Usage::ForDimensions => {
                let options = meaning.unit.row.options;
                // Under a slash, the `F` of `Btu/lb-F` is the step of a scale.
                let is_step =
                    matches!(options.zero, Zero::Reading(..)) && options.zero.gauge().is_none();
                self.expected.is_some_and(|expected| options.dimensions.contains(expected))
                    || self.is_lenient && self.is_below && is_step
            }
            Usage::InSums => match self.place {
                Place::Alone => false,
                Place::AfterNumber => another_part_follows(self.cursor),
                Place::LaterInSum => true,
            },
            Usage::Established | Usage::Text | Usage::Split => true,
            Usage::Refused | Usage::Reason => false,
        }
    }

    /// Whether the words from `start` to the cursor are each a unit, though together they name one.
    #[inline(never)]
    fn is_meant_apart(&mut self, meaning: Meaning, start: usize, is_raised: bool) -> bool {
        let spelling = self.cursor.since(start);
        let row = meaning.unit.row;
        let words = Words::of(spelling, self.vocabulary);
        // In `watt hour squared` the power is the hour's.
        let may_part = matches!(row.options.zero, Zero::Nothing) && row.label.symbol() != spelling;
        let has_power = is_raised || power_follows(self.cursor);
        let is_newer = meaning.usage != Usage::Established;
        if may_part && has_power && !is_newer && words.are_units || self.shares_per(start) {
            return true;
        }
        let follows_slash =
            self.cursor.text[..start].trim_end_matches(is_space).ends_with(is_slash);
        // A hyphen binds more closely than a power: `lb-mol^-1`.
        let is_hyphenated = spelling.bytes().any(|byte| byte == b'-')
            && meaning.usage == Usage::Text
            && !words.end_in_divisor;
        let is_usually_apart = has_power && !is_hyphenated || words.end_in_divisor && follows_slash;
        let can_be_apart = words.are_units || words.end_in_divisor && is_usually_apart;
        if !is_newer || !can_be_apart {
            return false;
        }
        // A newer name takes no product away that has a user's own word in it, or that is expected.
        // Nor does it usually change the reach of a power or a slash: `litres per hour squared`.
        words.are_units && words.least_depth < meaning.depth
            || (self.choices.pick(2, true, self.doubt(start)) == 1) != is_usually_apart
    }

    /// Whether the words from `start` to the cursor are one unit per another, with a "per" that also
    /// bears on words beside them: `bits per second hertz`, `joules per bit per second`.
    fn shares_per(&self, start: usize) -> bool {
        let is_gap = |c: char| !is_letter(c);
        let words = self.cursor.since(start);
        let mut sides = words.match_indices(is_gap).filter_map(|(position, gap)| {
            let (word, rest) = words[position + gap.len()..].split_once(is_gap)?;
            is_per(word).then_some([&words[..position], rest])
        });
        let Some(sides) = sides.next() else { return false };
        let earlier = &self.cursor.text[..start];
        let follows_per = earlier.rsplit(is_gap).find(|word| !word.is_empty()).is_some_and(is_per)
            && !earlier.trim_ascii_end().ends_with('(');
        let mut ahead = self.cursor;
        ahead.eat("-");
        ahead.spaces();
        let is_unit =
            |side: &&str| self.vocabulary.established(side.trim_matches(is_gap)).is_some();
        (follows_per || expression::starts(ahead)) && sides.iter().all(is_unit)
    }

    /// The one meaning that all of `word` has with nothing expected.
    pub(super) fn usual_atom(&self, word: &str) -> Option<Atom<'a>> {
        usual_unit(word, self.vocabulary.tables).map(Atom::Unit)
    }
}

/// What the words of a name are, each on its own.
struct Words {
    /// Whether all but "per" are established units.
    are_units: bool,
    /// Whether a "per" is among them, and the last is an established unit.
    end_in_divisor: bool,
    /// How many `include`s away the nearest unit is.
    least_depth: u8,
}

impl Words {
    fn of(name: &str, vocabulary: Vocabulary<'_>) -> Self {
        let mut words = Self { are_units: true, end_in_divisor: false, least_depth: u8::MAX };
        let mut has_per = false;
        let mut last_is_unit = false;
        for word in name.split(|c| !is_letter(c)).filter(|word| !word.is_empty()) {
            if is_per(word) {
                has_per = true;
                continue;
            }
            let depth = vocabulary.established(word).map(|(_, depth)| depth);
            last_is_unit = depth.is_some();
            words.are_units &= last_is_unit;
            words.least_depth = words.least_depth.min(depth.unwrap_or(u8::MAX));
        }
        Self { end_in_divisor: has_per && last_is_unit, ..words }
    }
}

fn usual_unit(word: &str, tables: &Tables) -> Option<Found> {
    let meanings = tables.meanings(word, word.len());
    let options = Options::of(&meanings, &|meaning| {
        meanings.established.is_none() && meaning.usage == Usage::Text
    });
    let mut units = options.units();
    let is_clear = meanings.length == word.len() && meanings.rival.is_none();
    units.next().filter(|_| is_clear && units.next().is_none())
}

impl Part<'_> {
    /// Has it print its long name, unless its symbol reads back.
    pub(crate) fn spell_out_if_needed(&mut self, tables: &Tables) {
        let Atom::Unit(unit) = self.atom else { return };
        let pieces = [unit.prefix().map_or("", |prefix| prefix.symbol), unit.row.label.symbol()];
        let symbol = Buffer::<128>::of(&pieces).unwrap_or(Buffer::new());
        let symbol = symbol.as_str();
        let read = match tables.find_shortcut(symbol.as_bytes()) {
            Some((length, read)) if length == symbol.len() => Some(read),
            _ => usual_unit(symbol, tables),
        };
        self.is_spelled_out = !read.is_some_and(|read| mean_the_same(read, unit));
    }
}

fn mean_the_same(first: Found, second: Found) -> bool {
    let is_same_row = core::ptr::eq(first.row, second.row) && first.prefix == second.prefix;
    is_same_row || Measure::of_unit(first).means_the_same(&Measure::of_unit(second))
}

fn is_per(word: &str) -> bool {
    word.eq_ignore_ascii_case("per")
}

pub(super) fn power_follows(mut cursor: Cursor<'_>) -> bool {
    let is_marked = !matches!(cursor.marked_power(), Ok(None)) || cursor.integer().is_some();
    is_marked || cursor.spaces() && cursor.eat_word(&["squared", "cubed"])
}

/// Whether a number and a unit are next, and not a power.
fn another_part_follows(mut cursor: Cursor<'_>) -> bool {
    cursor.spaces();
    let has_number = numeral::scan::starts(cursor);
    cursor.eat_while(|c| is_numeral(c) || matches!(c, '.' | ',' | ' ' | '/'));
    has_number && starts(cursor)
}
