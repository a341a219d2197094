//! One unit's spelling, which may be several words.

use crate::dynamic::any_unit::AnyUnit;
use crate::table::dimension::Dimension;
use crate::table::index::Tables;
use crate::table::measurand::Measurand;
use crate::table::spelling::is_space;
use crate::table::unit_row::Zero;
use crate::text::read::cursor::{Cursor, MINUS, SLASH, TIMES};
use crate::text::read::error::{ParseError, Problem, excerpt, fail};
use crate::text::read::expression;
use crate::text::write::unit::SUPERSCRIPTS;

/// The most words in one spelling: the seven that `unit!` allows, after "delta".
const MAX_WORDS: usize = 8;
/// The most bytes in one. Longer text is not looked up, which keeps the time linear.
const LONGEST: usize = 80;

/// Feet and inches, or minutes and seconds of arc: each plain mark, then its typographic twin.
const MARKS: [(&[&str], [&str; 2]); 4] = [
    (&["\"", "”", "''", "’’"], ["\"", "″"]),
    (&["″", "′′"], ["″", "\""]),
    (&["'", "’"], ["'", "′"]),
    (&["′"], ["′", "'"]),
];

fn is_mark(c: char) -> bool {
    matches!(c, '\'' | '"' | '′' | '″' | '’' | '”')
}

fn is_letter(c: char) -> bool {
    !(is_space(c)
        || c.is_control()
        || is_mark(c)
        || "()[]{}^.,+=;:<>√⁻⁺".contains(c)
        || [&MINUS[..], &TIMES, &SLASH, &SUPERSCRIPTS].iter().any(|set| set.contains(&c)))
}

/// Whether a unit's spelling starts here.
pub(super) fn starts(cursor: Cursor<'_>) -> bool {
    cursor.sees(|c| is_mark(c) || is_letter(c) && !c.is_numeric())
}

/// What the place of a spelling tells about it.
pub(super) struct Context {
    pub(super) tables: &'static Tables,
    /// Decides between feet and minutes of arc.
    pub(super) expected: Option<Dimension>,
}

impl Context {
    /// Takes the longest spelling that is known. `raised` says that a word such as `square` is
    /// before it. The second result says whether digits right after it can be a power.
    pub(super) fn read(
        &self,
        cursor: &mut Cursor<'_>,
        raised: bool,
    ) -> Result<(AnyUnit, bool), ParseError> {
        let start = cursor.position;
        if let Some((_, twins)) =
            MARKS.iter().find(|(forms, _)| forms.iter().any(|form| cursor.eat(form)))
        {
            let [first, second] = twins.map(|mark| self.tables.find(mark).found.map(AnyUnit::of));
            let second_fits = second.is_some_and(|unit| Some(unit.dimension()) == self.expected);
            let unit = if second_fits { second } else { first.or(second) };
            return unit.map_or_else(|| self.unknown(start, cursor), |unit| Ok((unit, false)));
        }
        let mut ends = [0; MAX_WORDS];
        let mut count = 0;
        let mut ahead = *cursor;
        while count < MAX_WORDS && (count == 0 || next_word(&mut ahead)) {
            ahead.eat_while(is_letter);
            (ends[count], count) = (ahead.position, count + 1);
        }
        for &end in ends[..count].iter().rev() {
            let text = &cursor.text[start..end];
            let several = end != ends[0];
            // Digits end the spelling unless they are part of it, as in `cmH2O`: `s2`, `1h30min`.
            let last_word = text.rfind(|c| !is_letter(c)).unwrap_or(0);
            let digits = text.char_indices().rev().filter(|&(at, c)| {
                at > last_word
                    && c.is_numeric()
                    && text[..at].ends_with(|c: char| is_letter(c) && !c.is_numeric())
            });
            for length in
                [text.len()].into_iter().chain(digits.map(|(at, _)| at)).filter(|&it| it <= LONGEST)
            {
                let after = Cursor { position: start + length, ..*cursor };
                let Some(unit) = self.find(&text[..length], start)? else { continue };
                // In `watt hour squared` the power is the hour's, though `watt hour` is a name.
                let is_step = matches!(unit.zero, Zero::Reading(..) | Zero::Interval);
                let is_symbol = unit.row.is_some_and(|row| row.label.symbol == &text[..length]);
                if several
                    && !is_symbol
                    && !is_step
                    && (raised || has_power(after))
                    && self.is_product(&text[..length])
                {
                    continue;
                }
                if several && self.shares_per(start, after) {
                    continue;
                }
                *cursor = after;
                return Ok((unit, !text[..length].ends_with(['°', 'º', '˚'])));
            }
        }
        let word = cursor.eat_while(is_letter);
        cursor.position = start + word.trim_end_matches(|c: char| c.is_ascii_digit()).len();
        self.unknown(start, cursor)
    }

    fn unknown<T>(&self, start: usize, cursor: &Cursor<'_>) -> Result<T, ParseError> {
        fail(
            start..cursor.position,
            Problem::UnknownUnit(excerpt(cursor.since(start)), self.tables),
        )
    }

    /// Whether these words are also units one by one.
    fn is_product(&self, words: &str) -> bool {
        let known = |word: &str| {
            word.is_empty()
                || word.eq_ignore_ascii_case("per")
                || self.tables.find(word).found.is_some()
        };
        words.split(|c| !is_letter(c)).all(known)
    }

    /// Whether the words from `start` to the cursor are one unit per another, with a "per" that also
    /// bears on words beside them: `bits per second hertz`, `joules per bit per second`.
    fn shares_per(&self, start: usize, mut cursor: Cursor<'_>) -> bool {
        let is_per = |word: &str| word.eq_ignore_ascii_case("per");
        let is_gap = |c: char| !is_letter(c);
        let words = cursor.since(start);
        let mut sides = words.match_indices(is_gap).filter_map(|(at, gap)| {
            let (word, rest) = words[at + gap.len()..].split_once(is_gap)?;
            is_per(word).then_some([&words[..at], rest])
        });
        let is_unit = |side: &str| self.tables.find(side.trim_matches(is_gap)).found.is_some();
        let before = cursor.text[..start].rsplit(is_gap).find(|word| !word.is_empty());
        let is_bracketed = cursor.text[..start].trim_end().ends_with('(');
        cursor.eat("-");
        cursor.spaces();
        let is_followed = expression::starts(cursor);
        sides.next().is_some_and(|sides| sides.into_iter().all(is_unit))
            && (before.is_some_and(is_per) && !is_bracketed || is_followed)
    }

    fn find(&self, word: &str, start: usize) -> Result<Option<AnyUnit>, ParseError> {
        let best = self.tables.find(word);
        if let (Some(a), Some(b)) = (best.found, best.rival) {
            return fail(start..start + word.len(), Problem::TwoUnits(a, b));
        }
        // What a system prints must read back, even where no table has a unit for it.
        let printed = || {
            word.chars().all(is_letter).then_some(())?;
            let row = self.tables.system.all_rows().find(|row| row.symbol.contains(&word))?;
            Some(AnyUnit::bare(row.symbol[0], Measurand::of_row(row)))
        };
        Ok(best.found.map(AnyUnit::of).or_else(printed))
    }
}

/// Moves to the next word of what may be one name.
fn next_word(cursor: &mut Cursor<'_>) -> bool {
    let parted = cursor.eat("-") || cursor.eat(".") | cursor.spaces();
    parted && cursor.sees(is_letter)
}

fn has_power(mut cursor: Cursor<'_>) -> bool {
    let marked = !matches!(cursor.marked_power(), Ok(None)) || cursor.integer().is_some();
    marked || cursor.spaces() && cursor.eat_word(&["squared", "cubed"])
}
